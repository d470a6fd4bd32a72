"""Scalar observations: one for each measured value, with the two faces of a pair as one."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, fields, replace
from typing import Any

import numpy as np

from ...survey.angles import TURN, wrap
from ...survey.arrays import NO_POINT, Bools, Floats, Ints, blank, first_given
from ...survey.survey import Points, Role, Sightings
from ...survey.units import DEGREE
from ..reductions.faces import face_pairs, in_first_face, in_second_face
from .equations import EQUATIONS, MEASURED, Kind, axes_of

_INTEGER_COLUMNS = ("kind", "station", "target", "back", "setup", "sighting", "partner")
# Two faces further apart than this hold a blunder. They stay separate, so that the wrong one can be told.
_ANGLES_AGREE, _LENGTHS_AGREE = DEGREE / 5, 0.05


@dataclass(frozen=True)
class Observations:
    kind: Ints
    # NO_POINT for a coordinate of weighted control.
    station: Ints
    target: Ints
    back: Ints
    # Directions with the same number share an orientation.
    setup: Ints
    # Which of the sightings it came from, and which gave its other face; -1 for none.
    sighting: Ints
    partner: Ints
    value: Floats
    sd: Floats
    # From the coordinates to what the instrument saw: the line's plane differences are divided by `scale`, its
    # height difference gains `rise`, and the computed value loses `turn`.
    scale: Floats
    rise: Floats
    turn: Floats

    @classmethod
    def of(cls, kind: Any, station: Any, target: Any, **given: Any) -> Observations:
        """Any column but `target` may be one value for all."""
        columns = {"kind": kind, "station": station, "target": target, "back": NO_POINT, "setup": station}
        columns.update(sighting=-1, partner=-1, value=np.nan, sd=np.nan, scale=1.0, rise=0.0, turn=0.0)
        return cls(
            **{
                name: np.array(
                    np.broadcast_to(values, len(target)), dtype=np.int64 if name in _INTEGER_COLUMNS else float
                )
                for name, values in {**columns, **given}.items()
            }
        )

    @classmethod
    def joined(cls, parts: Sequence[Observations]) -> Observations:
        return cls(
            **{field.name: np.concatenate([getattr(part, field.name) for part in parts]) for field in fields(cls)}
        )

    def __len__(self) -> int:
        return len(self.kind)

    def take(self, chosen: Ints | Bools) -> Observations:
        return Observations(**{field.name: getattr(self, field.name)[chosen] for field in fields(self)})

    def renumbered(self) -> tuple[Ints, Observations]:
        """The points that they name, and the same observations with points and setups numbered among themselves."""
        ends = {name: getattr(self, name) for name in ("station", "target", "back")}
        points = np.setdiff1d(np.concatenate(list(ends.values())), [NO_POINT])
        local = {name: np.where(end == NO_POINT, NO_POINT, np.searchsorted(points, end)) for name, end in ends.items()}
        return points, replace(self, setup=np.unique(self.setup, return_inverse=True)[1], **local)

    def among(self, *kinds: Kind) -> Bools:
        return np.isin(self.kind, kinds)

    def reach(self, count: int) -> Bools:
        """Shaped (point, axis): the coordinates that some observation depends on."""
        reached = np.zeros((count + 1, 3), dtype=bool)
        for axis, depends in enumerate(axes_of(self.kind).T):
            for points in (self.station, self.target, self.back):
                reached[points[depends], axis] = True
        return reached[:count]

    def needing(self, coordinates: Bools) -> Bools:
        """Which observations depend on any of these coordinates, shaped (point, axis)."""
        padded = np.vstack([coordinates, np.zeros(3, dtype=bool)])
        return ((padded[self.station] | padded[self.target] | padded[self.back]) & axes_of(self.kind)).any(axis=1)


def observations_of(sightings: Sightings, kinds: Sequence[Kind] = MEASURED) -> Observations:
    """In the order of the rows, in face I, and not yet weighted."""
    second, sightings = in_second_face(sightings), in_first_face(sightings)
    every = Observations.joined([_of_kind(kind, sightings, second) for kind in kinds])
    return every.take(np.argsort(every.sighting, kind="stable"))


def control_observations(points: Points) -> Observations:
    """The coordinates of weighted control."""
    parts = []
    for kind, roles, values, sd in (
        (Kind.EASTING, points.role, points.east, points.sd_east),
        (Kind.NORTHING, points.role, points.north, points.sd_north),
        (Kind.HEIGHT, points.role_h, points.height, points.sd_height),
    ):
        chosen = np.flatnonzero(roles == Role.WEIGHTED)
        parts.append(Observations.of(kind, NO_POINT, chosen, value=values[chosen], sd=sd[chosen]))
    return Observations.joined(parts)


def of_sightings(observations: Observations, column: Floats) -> Floats:
    """A column of the sightings for each observation: the mean of the faces that give it, and NaN for control."""
    padded = np.append(column, blank(1))
    own, other = padded[observations.sighting], padded[observations.partner]
    return first_given((own + other) / 2, own, other)


def _of_kind(kind: Kind, sightings: Sightings, second: Bools) -> Observations:
    equation = EQUATIONS[kind]
    values = getattr(sightings, equation.column)
    rows = np.flatnonzero(~np.isnan(values))
    back = sightings.back if equation.from_backsight else np.full(len(sightings), NO_POINT)
    rise = sightings.ht - sightings.hi if len(equation.axes) == 3 else np.zeros(len(sightings))
    earlier, later = face_pairs(rows, second, (sightings.setup, sightings.target, back, rise))
    apart = wrap(values[later] - values[earlier]) if equation.angular else values[later] - values[earlier]
    agree = np.abs(apart) < (_ANGLES_AGREE if equation.angular else _LENGTHS_AGREE)
    earlier, later = earlier[agree], later[agree]
    values, partner = values.copy(), np.full(len(sightings), -1)
    values[earlier] += apart[agree] / 2
    partner[earlier] = later
    rows = np.setdiff1d(rows, later, assume_unique=True)
    return Observations.of(
        kind,
        sightings.station[rows],
        sightings.target[rows],
        back=back[rows],
        setup=sightings.setup[rows],
        sighting=rows,
        partner=partner[rows],
        value=values[rows] % TURN if equation.angular else values[rows],
        rise=rise[rows],
    )
