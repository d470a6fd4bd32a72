"""The rows of the input behind the angles and distances of traverses."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ...adjust.traverse import blunder_limits
from ...adjust.traverse.adjustment import Adjustment
from ...adjust.traverse.traverse import Traverse
from ...survey.arrays import Floats, Ints, first_given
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

    def of_angle(self, traverse: Traverse, index: int) -> tuple[int | None, str]:
        """The key of its first row, and its entries."""
        readings_of, readings = self._readings
        means = self._circles.readings_of(traverse.points[index], *traverse.neighbours(index))
        entries = sorted({readings[at] for mean in means for at in readings_of[mean].tolist()})
        return entries[0][0] if entries else None, ", ".join(f"{row_label(row)}:{kind}" for row, kind in entries)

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
    def _readings(self) -> tuple[RowsOf, list[tuple[int, str]]]:
        circles = self._circles
        kinds = np.where(circles.is_direction, "direction", "angle").tolist()
        return RowsOf(circles.mean_of), list(zip(self._survey.sightings.row[circles.sighting].tolist(), kinds))

    @cached_property
    def _distances(self) -> tuple[dict[int, list[int]], list[int], list[str]]:
        rows, measured = self._survey.sightings, np.flatnonzero(~np.isnan(self._legs.row_distance))
        of_leg: dict[int, list[int]] = {}
        for index, leg in zip(measured.tolist(), self._legs.of_sighting[measured].tolist()):
            of_leg.setdefault(leg, []).append(index)
        return of_leg, rows.row.tolist(), np.where(np.isnan(rows.distance), "slope_dist", "distance").tolist()
