"""The rows of the input behind the angles and distances of traverses."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ...adjust.traverse import blunder_limits
from ...adjust.traverse.adjustment import Adjustment
from ...survey.arrays import Floats, Ints, first_given, group, rows_with
from ...survey.row_keys import row_label


class RowsOf:
    """The rows behind each leg or mean reading, found without a search."""

    def __init__(self, groups: Ints) -> None:
        self._order = np.argsort(groups, kind="stable")
        self._starts = np.searchsorted(groups[self._order], np.arange(groups.max(initial=0) + 2))

    def __getitem__(self, number: int) -> Ints:
        return self._order[self._starts[number] : self._starts[number + 1]]


class Sources:
    """The rows that angles and distances were measured in, and the EXCLUDE entries that leave them out."""

    def __init__(self, result: Adjustment) -> None:
        self._survey, self._legs, self._circles = result.survey, result.plane.legs, result.plane.circles

    def of_angles(self, station: Ints, back: Ints, fore: Ints) -> tuple[Ints, list[str]]:
        """For each angle: the key of its first row, and its entries."""
        circles = self._circles
        angle, mean = circles.readings_of(station, back, fore)
        which, reading = rows_with(circles.mean_of, mean)
        angle, key, is_direction = (
            angle[which],
            self._survey.sightings.row[circles.sighting[reading]],
            circles.is_direction[reading],
        )
        distinct = group(angle, key, is_direction)[1]
        entry, first = group(key[distinct], is_direction[distinct])
        named = zip(key[distinct[first]].tolist(), is_direction[distinct[first]].tolist())
        labels = [f"{row_label(row)}:{'direction' if was_read else 'angle'}" for row, was_read in named]
        entries = np.array(labels, dtype=object)[entry].tolist()
        bounds = np.searchsorted(angle[distinct], np.arange(len(station) + 1)).tolist()
        return key[distinct[bounds[:-1]]], [", ".join(entries[start:end]) for start, end in zip(bounds, bounds[1:])]

    def of_distances(self, chosen: Ints, shortfall: Floats) -> tuple[list[int], list[str]]:
        """Each leg's first sighting and its entries. Of distances that disagree, only the one that fits worst."""
        legs, (of_leg, numbers, kinds) = self._legs, self._distances
        found = [of_leg[leg] for leg in chosen.tolist()]
        should_be, spread = legs.distance[chosen] + first_given(shortfall, 0.0), legs.distance_range[chosen]
        for at in np.flatnonzero(spread > blunder_limits.distance_limit(legs.distance[chosen])).tolist():
            misfit = np.abs(legs.row_distance[found[at]] - should_be[at])
            found[at] = np.array(found[at])[misfit > misfit.max() - spread[at] / 10].tolist()
        entries = [", ".join(f"{row_label(numbers[i])}:{kinds[i]}" for i in each) for each in found]
        return [each[0] for each in found], entries

    @cached_property
    def _distances(self) -> tuple[dict[int, list[int]], list[int], list[str]]:
        rows, measured = self._survey.sightings, np.flatnonzero(~np.isnan(self._legs.row_distance))
        of_leg: dict[int, list[int]] = {}
        for index, leg in zip(measured.tolist(), self._legs.of_sighting[measured].tolist()):
            of_leg.setdefault(leg, []).append(index)
        return of_leg, rows.row.tolist(), np.where(np.isnan(rows.distance), "slope_dist", "distance").tolist()
