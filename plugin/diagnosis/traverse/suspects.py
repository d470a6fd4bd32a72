"""The mistakes that would explain a failed traverse, and the rows of the input behind them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...adjust.traverse import blunder_limits
from ...adjust.traverse.adjustment import Adjustment
from ...adjust.traverse.traverse import Traverse
from ...survey.arrays import Floats, Ints, first_given
from ...survey.row_keys import row_label
from ...survey.units import Quantity
from ..findings import Cause, Finding, Severity
from ..misclosures import EquallyLikely


@dataclass(frozen=True)
class Suspect:
    cause: Cause
    # The position in its traverse of the station or the leg, if it is one measurement.
    point: int | None = None
    leg: int | None = None
    # By how much the measurement is too large, or repeated ones differ: radians for an angle, else metres.
    size: float = math.nan
    # What to say of it as a rival, if not its name.
    evidence: object = None


@dataclass(frozen=True)
class Explanation:
    """Why a traverse fails."""

    notes: tuple[object, ...] = ()
    # The likeliest first, then those that the data cannot tell from it.
    suspects: tuple[Suspect, ...] = ()
    # The first suspect is to be marked in the layers and on the sheet.
    is_marked: bool = True

    @property
    def marked(self) -> Suspect | None:
        return self.suspects[0] if self.suspects and self.is_marked else None


def leg_name(traverse: Traverse, leg: int, ids: Sequence[str]) -> str:
    return f"{ids[traverse.points[leg]]}-{ids[traverse.points[leg + 1]]}"


def suspect_name(traverse: Traverse, suspect: Suspect, ids: Sequence[str]) -> str:
    """Of one that is a station or a leg."""
    return ids[traverse.points[suspect.point or 0]] if suspect.leg is None else leg_name(traverse, suspect.leg, ids)


def quantity_of(cause: Cause) -> Quantity:
    return Quantity.SMALL_ANGLE if cause is Cause.ANGLE else Quantity.LENGTH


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

    def finding(self, traverse: Traverse, suspect: Suspect) -> Finding:
        """The suspect as a fault, with its ids and its row."""
        rows, ids = self._survey.sightings, self._survey.points.ids
        evidence = suspect.evidence or EquallyLikely((suspect_name(traverse, suspect, ids),))
        finding = Finding(
            Severity.FAULT, suspect.cause, evidence, size=suspect.size, quantity=quantity_of(suspect.cause)
        )
        if suspect.point is not None:
            row, source = (
                (None, "") if math.isnan(traverse.angles[suspect.point]) else self.of_angle(traverse, suspect.point)
            )
            return replace(finding, point=ids[traverse.points[suspect.point]], row=row, source=source)
        if suspect.leg is None:
            return finding
        at, source = self._of_leg(traverse, suspect.leg, suspect.cause)
        return replace(
            finding, point=ids[rows.station[at]], target=ids[rows.target[at]], row=int(rows.row[at]), source=source
        )

    def _of_leg(self, traverse: Traverse, index: int, cause: Cause) -> tuple[int, str]:
        leg, rows = traverse.route.legs[index], self._survey.sightings
        if cause not in (Cause.ANGLE, Cause.HEIGHT):
            shortfall = (traverse.misclosure * np.conj(traverse.legs[index])).real / traverse.distance[index]
            sightings, entries = self.of_distances(np.array([leg]), np.array([shortfall]))
            return sightings[0], entries[0]
        own = self._rows_of_legs[leg]
        measured = own[~np.isnan((rows.azimuth if cause is Cause.ANGLE else self._legs.row_dh)[own])]
        azimuths = rows.row[measured].tolist() if cause is Cause.ANGLE else []
        return int((measured if len(measured) else own)[0]), ", ".join(f"{row_label(row)}:azimuth" for row in azimuths)

    @cached_property
    def _rows_of_legs(self) -> RowsOf:
        return RowsOf(self._legs.of_sighting)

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
