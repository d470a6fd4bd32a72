"""A job's measurements and points, held as columns in metres and radians. NaN is "not given"."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, fields, replace
from enum import Enum, IntEnum, auto
from functools import cached_property
from typing import Any

import numpy as np

from .arrays import NO_POINT, Bools, Floats, Ints, blank, chosen_rows
from .correlations import Correlation
from .crs.grid import Grid
from .row_keys import input_of
from .table import place
from .units import Units
from .value_columns import VALUE_COLUMNS

# The measured values of a sighting, each of which can be left out by itself.
VALUES = (*VALUE_COLUMNS, "vector")
# The input columns of a GNSS vector, in either frame, and of its covariance.
GEOCENTRIC, IN_JOB_FRAME = ("dx", "dy", "dz"), ("vec_e", "vec_n", "vec_h")
COVARIANCES = ("cxx", "cxy", "cxz", "cyy", "cyz", "czz")


def covariance_matrices(upper: Sequence[Floats]) -> Floats:
    """Shaped (row, 3, 3), from the columns of COVARIANCES."""
    return np.column_stack(upper)[:, [0, 1, 2, 1, 3, 4, 2, 4, 5]].reshape(-1, 3, 3)


class VectorFrame(IntEnum):
    GEOCENTRIC = 1
    # Differences of the job's own coordinates.
    JOB = 2


class Role(IntEnum):
    """A point's standing, in the plane or in height."""

    NEW = 0
    FIXED = 1
    WEIGHTED = 2
    FREE = 3
    DATUM = 4


class Layout(Enum):
    SIGHTINGS = auto()
    SHEET = auto()
    LINES = auto()
    LEVEL_BOOK = auto()


@dataclass(frozen=True)
class Sightings:
    """One entry for each row that measures something. Points are indices into the survey's points."""

    # Its key, which also tells the input.
    row: Ints
    station: Ints
    target: Ints
    back: Ints
    # Equal for the rows that share a circle's zero, and never for two stations.
    setup: Ints
    # Index into the survey's traverse names, or -1.
    traverse: Ints
    # A field for each of VALUE_COLUMNS.
    angle: Floats
    direction: Floats
    azimuth: Floats
    distance: Floats
    slope_dist: Floats
    # As read, in either face; an elevation angle has been turned into a zenith angle.
    zenith: Floats
    dh: Floats
    length: Floats
    # The staff readings that a level book's dh comes from.
    backsight: Floats
    foresight: Floats
    # 0 where not given.
    hi: Floats
    ht: Floats
    sd_angle: Floats
    sd_zenith: Floats
    sd_dist: Floats
    sd_dh: Floats
    # 1 where not given.
    weight: Floats
    # The line of the instrument's file that an imported row came from.
    src_line: Floats
    # 1 for a row that is computed from the adjusted points and takes no part in adjusting them.
    side_shot: Floats
    # The VectorFrame of a GNSS vector between the antennas hi and ht; its components; their covariance in m².
    vector: Floats
    dx: Floats
    dy: Floats
    dz: Floats
    cxx: Floats
    cxy: Floats
    cxz: Floats
    cyy: Floats
    cyz: Floats
    czz: Floats

    @classmethod
    def of(cls, station: Any, target: Any, **given: Any) -> Sightings:
        """Sightings with the given columns, and the rest empty."""
        count = len(station)
        columns = {column.name: blank(count) for column in fields(cls) if column.name not in given}
        columns.update(hi=np.zeros(count), ht=np.zeros(count), weight=np.ones(count), side_shot=np.zeros(count))
        whole = {"station": station, "target": target, "row": np.arange(1, count + 1), "setup": station}
        whole.update(back=np.full(count, NO_POINT), traverse=np.full(count, -1))
        for name, values in {**whole, **given}.items():
            columns[name] = np.asarray(values, dtype=np.int64 if name in whole else float)
        return cls(**columns)

    @classmethod
    def joined(cls, parts: Sequence[Sightings]) -> Sightings:
        if len(parts) == 1:
            return parts[0]
        return cls(**{each.name: np.concatenate([getattr(part, each.name) for part in parts]) for each in fields(cls)})

    def __len__(self) -> int:
        return len(self.row)

    def take(self, chosen: Ints | Bools) -> Sightings:
        """If all are chosen nothing is copied, so no column may be changed in place."""
        if (rows := chosen_rows(chosen, len(self))) is None:
            return self
        return Sightings(**{column.name: getattr(self, column.name)[rows] for column in fields(self)})

    def has_value(self) -> Bools:
        return np.any([~np.isnan(getattr(self, name)) for name in VALUES], axis=0)

    def points(self) -> Ints:
        """Every point that some row names."""
        return np.unique(np.concatenate([self.station, self.target, self.back[self.back != NO_POINT]]))


@dataclass(frozen=True)
class Points:
    """Coordinates are in the plane of computation, and NaN unless the point's role gives them."""

    ids: list[str]
    east: Floats
    north: Floats
    height: Floats
    role: Ints
    role_h: Ints
    sd_east: Floats
    sd_north: Floats
    sd_height: Floats
    # Where to draw the point if nothing computes its position. Never an input to an adjustment.
    sketch_east: Floats
    sketch_north: Floats
    # 1 where the height was given above the ellipsoid. `height` has the geoid's height taken off.
    ellipsoidal: Floats
    # For weighted control that is repeated or correlated, the tuple of Fix that observes its position, and its height.
    plane_fixes: Any
    height_fixes: Any

    @classmethod
    def of(cls, ids: list[str], **given: Any) -> Points:
        columns: dict[str, Any] = {column.name: blank(len(ids)) for column in fields(cls)}
        columns.update(ids=ids, role=np.zeros(len(ids), dtype=np.int64), role_h=np.zeros(len(ids), dtype=np.int64))
        columns.update(plane_fixes=np.full(len(ids), None), height_fixes=np.full(len(ids), None))
        return cls(**{**columns, **{name: np.asarray(values) for name, values in given.items()}})

    def __len__(self) -> int:
        return len(self.ids)

    def names(self, indices: Ints) -> list[str | None]:
        """Ids for an output column: None for NO_POINT."""
        return self._names.take(np.asarray(indices, dtype=np.int64)).tolist()

    @cached_property
    def _names(self) -> Any:
        return np.array([*self.ids, None], dtype=object)

    def for_ids(self, ids: list[str]) -> Points:
        """These points' values under another list of ids; an id that is not here is a new point."""
        index = {name: position for position, name in enumerate(self.ids)}
        source = np.array([index.get(name, NO_POINT) for name in ids], dtype=np.int64)
        found = source != NO_POINT
        result = Points.of(ids)
        for column in fields(self)[1:]:
            getattr(result, column.name)[found] = getattr(self, column.name)[source[found]]
        return result

    def take(self, chosen: Ints) -> Points:
        values = {column.name: getattr(self, column.name)[chosen] for column in fields(self)[1:]}
        return Points([self.ids[index] for index in chosen.tolist()], **values)

    def moved(self, east: Floats, north: Floats) -> Points:
        return replace(self, east=east, north=north)


def is_known(roles: Ints) -> Bools:
    """Whether coordinates are more than an approximation."""
    return (roles != Role.NEW) & (roles != Role.FREE)


@dataclass(frozen=True)
class InputName:
    name: str
    # Its rows are lines of a file, not features.
    by_line: bool = True
    # By row, the instrument's file and line of one that was imported.
    origins: dict[int, tuple[str, int]] = field(default_factory=dict, compare=False, repr=False)

    def place(self, row: int) -> str:
        return place(self.name, self.by_line, row, self.origins)


@dataclass(frozen=True)
class SightingRow:
    """A sighting as the user knows it. Messages about one begin with this."""

    source: InputName
    row: int
    station: str
    target: str
    # The line of the instrument's file that the row was imported from.
    src_line: int | None = None


@dataclass(frozen=True)
class Survey:
    # The points that the observations name, with what the control and benchmarks say of them.
    points: Points
    sightings: Sightings
    # The readable values that EXCLUDE or an `enabled` column leaves out.
    left_out: Sightings
    grid: Grid
    units: Units
    layout: Layout = Layout.SIGHTINGS
    traverse_names: tuple[str, ...] = ()
    # What the `setup` column called each of the sightings' setups; "" where it said nothing.
    setup_names: tuple[str, ...] = ()
    # Zenith angles came from a `vertical` column.
    elevation_angles: bool = False
    inputs: tuple[InputName, ...] = (InputName(""),)
    # The control that no observation names. A point that falls on it may be it under another id.
    unobserved: Points = field(default_factory=lambda: Points.of([]))
    # For a point that stands for one side shot, the point that the shot names.
    shot_copies: dict[int, int] = field(default_factory=dict)
    # By id, for the points that have one.
    codes: dict[str, str] = field(default_factory=dict)
    # Between the values of different sightings, by their rows' keys.
    correlations: tuple[Correlation, ...] = ()

    @property
    def source(self) -> str:
        return ", ".join(each.name for each in self.inputs)

    def has_ellipsoidal_heights(self) -> bool:
        """Whether a geoid, geocentric vectors or the control bring the ellipsoid into its heights."""
        geoid, has_vectors = self.grid.geoid, (self.sightings.vector == VectorFrame.GEOCENTRIC).any()
        return bool(geoid and (geoid.is_given or has_vectors or (self.points.ellipsoidal > 0).any()))

    def is_side_shot(self) -> Bools:
        """The points that rows marked as side shots lead to."""
        return np.bincount(self.sightings.target[self.sightings.side_shot > 0], minlength=len(self.points)) > 0

    def where(self, row: int, station: int, target: int) -> SightingRow:
        ids, lines = self.points.ids, self.sightings.src_line[self.sightings.row == row]
        src_line = int(lines[0]) if len(lines) and np.isfinite(lines[0]) else None
        return SightingRow(self.inputs[input_of(row) - 1], row, ids[station], ids[target], src_line)
