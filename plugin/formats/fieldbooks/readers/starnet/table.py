"""A job's rows as columns, with the length and slope of each sight, for what depends on the whole job."""

from __future__ import annotations

import math
from functools import cached_property
from operator import attrgetter, itemgetter
from typing import Any

import numpy as np

from .....adjust.approximate.start import Given, find_start
from .....adjust.lsq.equations import EQUATIONS, Kind
from .....adjust.lsq.observations import Observations
from .....survey.arrays import NO_POINT, Floats, Ints, first_given, group, group_mean
from .....survey.survey import Role
from ...book.field_book import FieldBook, Row
from .options import Conditions

_CHANGED = ("distance", "slope_dist", "zenith", "sd_angle", "sd_zenith", "sd_dist", "sd_dh")
# Any plausible weights serve to find approximate coordinates.
_ROUGH_ANGLE, _ROUGH_LENGTH = 1e-4, 0.02


class Table:
    def __init__(self, book: FieldBook, conditions: list[Conditions], freed_zeniths: dict[int, float]) -> None:
        """`conditions` has an entry for each row; `freed_zeniths` those that * took out of a row, by its index."""
        self.book = book
        self._columns = {name: list(map(itemgetter(at), book.rows)) for at, name in enumerate(Row._fields)}
        self.values = {
            name: np.array(self._columns[name], dtype=float)
            for name in (*_CHANGED, "direction", "angle", "azimuth", "dh")
        }
        self._as_read = dict(self.values)
        self.enabled = np.array(self._columns["enabled"], dtype=bool)
        self.freed_zenith = np.full(len(book.rows), np.nan)
        self.freed_zenith[list(freed_zeniths)] = list(freed_zeniths.values())
        # Neighbouring rows share one object.
        self._condition, first = group(np.array(list(map(id, conditions))))
        self._conditions = [conditions[row] for row in first]
        self.index = {name: number for number, name in enumerate(book.points)}
        self.station, self.target, self.back = (
            np.array([self.index.setdefault(name, len(self.index)) for name in self._columns[column]])
            for column in ("from_id", "to_id", "back_id")
        )

    def condition(self, name: str) -> Any:
        """One of the conditions, as `instrument.angle`, for each row."""
        return np.array(list(map(attrgetter(name), self._conditions)))[self._condition]

    def of_points(self, name: str, missing: Any = math.nan) -> Any:
        """A stored value for each point that is named anywhere."""
        stored = [getattr(point, name) for point in self.book.points.values()]
        return np.array(stored + [missing] * (len(self.index) - len(stored)))

    def write_back(self) -> None:
        changed = [
            name for name in _CHANGED if not np.array_equal(self.values[name], self._as_read[name], equal_nan=True)
        ]
        if changed:
            self._columns.update({name: self.values[name].tolist() for name in changed})
            self.book.rows[:] = map(Row._make, zip(*self._columns.values()))

    @cached_property
    def sine(self) -> Floats:
        """Of each sight's zenith angle: its own, or another's between the same points, or else 1."""
        own = np.abs(np.sin(first_given(self.values["zenith"], self.freed_zenith)))
        return first_given(own, self._between(self.station, self.target, own), 1.0)

    def lengths(self, ends: Ints, wanted: Any) -> Floats:
        """The horizontal length from each station to `ends`, where `wanted`; NaN where nothing tells it."""
        measured = first_given(self.values["distance"], self.values["slope_dist"] * self.sine)
        length = first_given(
            np.where(ends == self.target, measured, np.nan), self._between(self.station, ends, measured)
        )
        length = first_given(length, _apart(self._given.known, self.station, ends))
        if (np.isnan(length) & wanted & self.enabled).any():
            length = first_given(
                length, *(_apart(at, self.station, ends) for at in (self._approximate, self._given.hints))
            )
        return length

    def approximate_heights(self) -> Floats:
        """Of every point, carried from those that are given; NaN where nothing leads to one."""
        values, count = self.values, len(self.index)
        hi, ht = (np.nan_to_num(np.array(self._columns[name], dtype=float)) for name in ("hi", "ht"))
        length = self.lengths(self.target, ~np.isnan(values["zenith"]))
        rise = first_given(values["dh"], length * np.cos(values["zenith"]) / np.maximum(self.sine, 1e-3) + hi - ht)
        rows = np.flatnonzero(self.enabled & ~np.isnan(rise))
        steps: list[list[tuple[int, float]]] = [[] for _ in range(count)]
        for start, end, step in zip(self.station[rows].tolist(), self.target[rows].tolist(), rise[rows].tolist()):
            steps[start].append((end, step))
            steps[end].append((start, -step))
        heights = self.of_points("height").tolist()
        reached = [point for point in range(count) if not math.isnan(heights[point])]
        for point in reached:
            for other, step in steps[point]:
                if math.isnan(heights[other]):
                    heights[other] = heights[point] + step
                    reached.append(other)
        return np.array(heights)

    def _between(self, start: Ints, end: Ints, values: Floats) -> Floats:
        """The mean of the rows' `values` between each two points, either way."""
        usable = ~np.isnan(values) & self.enabled
        one, other = np.append(start, self.station[usable]), np.append(end, self.target[usable])
        pairs, first = group(np.minimum(one, other), np.maximum(one, other))
        asked, known = pairs[: len(start)], pairs[len(start) :]
        return group_mean(known, values[usable], len(first))[asked]

    @cached_property
    def _given(self) -> Given:
        places = np.column_stack([self.of_points("east"), self.of_points("north"), np.full(len(self.index), np.nan)])
        rough = (self.of_points("role", Role.NEW) == Role.FREE)[:, None]
        return Given(np.where(rough, np.nan, places), np.where(rough, places, np.nan))

    @cached_property
    def _approximate(self) -> Floats:
        """Coordinates as an adjustment would start from them, from each setup's first reading of each target."""
        values = {
            **self.values,
            "distance": first_given(self.values["distance"], self.values["slope_dist"] * self.sine),
        }
        setup = group(np.array(self._columns["setup"]), self.station)[0]
        parts = []
        for kind in (Kind.DIRECTION, Kind.ANGLE, Kind.AZIMUTH, Kind.DISTANCE):
            definition = EQUATIONS[kind]
            back = self.back if kind is Kind.ANGLE else np.full(len(setup), NO_POINT)
            rows = np.flatnonzero(self.enabled & ~np.isnan(values[definition.column]))
            rows = rows[group(setup[rows], self.target[rows], back[rows])[1]] if len(rows) else rows
            parts.append(
                Observations.of(
                    kind,
                    self.station[rows],
                    self.target[rows],
                    back=back[rows],
                    setup=setup[rows],
                    sighting=rows,
                    value=values[definition.column][rows],
                    sd=_ROUGH_ANGLE if definition.angular else _ROUGH_LENGTH,
                )
            )
        observations = Observations.joined(parts)
        if not len(observations):
            return self._given.known
        return find_start(observations, self._given, 0.0, False, self.book.log, quick=True).coordinates


def _apart(coordinates: Floats, start: Ints, end: Ints) -> Floats:
    return np.hypot(*(coordinates[end, :2] - coordinates[start, :2]).T)
