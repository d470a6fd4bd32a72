"""The GNSS vectors and positions of a file, which wait until its other records have been settled."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ....survey.arrays import Floats
from ....survey.language import tr, tr_noop
from ....survey.log import Log
from ....survey.options import GnssResults
from ....survey.problems import check_row_limit
from ....survey.survey import Role
from .ellipsoid import Geodetic
from .remarks import Remarks
from .rows import Row, Vector
from .values import NOT_GIVEN, Values, given

# Metres. Two records of a base that are further apart are of two places.
_SAME_BASE = 0.005


@dataclass
class Occupation:
    """A position in the job's grid. The standard deviations are of one coordinate."""

    line: int
    east: float
    north: float
    height: float
    sd_plane: float = NOT_GIVEN
    sd_height: float = NOT_GIVEN


class Mark(NamedTuple):
    """A point that is given by latitude and longitude. A weighted one has its covariance in east, north and up."""

    line: int
    place: Geodetic
    role: Role
    covariance: Any = None


class VectorCheck(NamedTuple):
    """The marks that the file puts at the two ends of the vector with this index."""

    vector: int
    start: Geodetic
    end: Geodetic


def upper_triangle(matrix: Floats) -> tuple[float, ...]:
    return tuple(np.asarray(matrix)[np.triu_indices(3)].tolist())


def symmetric(upper: Sequence[float]) -> Floats:
    return np.array(upper, dtype=float)[[0, 1, 2, 1, 3, 4, 2, 4, 5]].reshape(3, 3)


def from_correlations(deviations: Sequence[float], correlations: Sequence[float]) -> tuple[float, ...]:
    """The upper triangle, from the standard deviations in X, Y and Z and the correlations XY, XZ and YZ."""
    (x, y, z), (xy, xz, yz) = deviations, correlations
    return x * abs(x), xy * x * y, xz * x * z, y * abs(y), yz * y * z, z * abs(z)


def is_covariance(upper: Sequence[float]) -> bool:
    """Whether the matrix is positive definite, by Sylvester's criterion."""
    xx, xy, xz, yy, yz, zz = upper
    if not all(1e-14 < variance < 1e12 for variance in (xx, yy, zz)):
        return False
    a, b, c = xy / math.sqrt(xx * yy), xz / math.sqrt(xx * zz), yz / math.sqrt(yy * zz)
    return max(abs(a), abs(b), abs(c)) < 1 and 1 + 2 * a * b * c - a * a - b * b - c * c > 1e-8


class Satellites:
    def __init__(self, remarks: Remarks, values: Values) -> None:
        self._remarks, self._values = remarks, values
        self.chosen = GnssResults.POSITIONS
        self.vectors: list[Row] = []
        self.reached: set[str] = set()
        self.marks: dict[str, Mark] = {}
        self.occupations: dict[str, list[Occupation]] = {}
        self.checks: list[VectorCheck] = []
        # By a vector's index, the distance in space between its ends as the file stores them in its grid.
        self.stored_lengths: dict[int, float] = {}
        self._bases: dict[str, list[tuple[str, Floats]]] = {}

    def takes_vectors(self, *, has_vectors: bool, has_positions: bool) -> bool:
        """The user's choice counts only where the file has both."""
        return has_vectors and (self.chosen is GnssResults.VECTORS or not has_positions)

    def pass_over_vector(self) -> None:
        self._remarks.warn(
            tr_noop("The receiver's positions are imported, and not its vectors. To adjust those, set GNSS to vectors.")
        )

    def tell_of_centring(self, log: Log) -> None:
        """For the input of a program, whose covariances are already all that it uses."""
        if self.vectors:
            log.warn(tr("To repeat the other program's adjustment, set the centring error (SD_CENTRING) to 0."))

    def warn_of_solution(self, kind: str) -> None:
        self._remarks.warn(
            tr_noop("The GNSS solution is not a fixed one ({kind}), and may be off by decimetres or more."), kind=kind
        )

    def add_vector(self, start: str, end: str, vector: Vector, **others: Any) -> bool:
        """Of the current line. Returns whether it makes an enabled row."""
        remarks, fault = self._remarks, self._values.take_fault()
        if not (start and end and all(map(given, vector.components))):
            remarks.warn(tr_noop('"{text}" cannot be read, and is left out.'), text=fault or f"{start}-{end}")
            return False
        is_possible = not any(map(given, vector.covariance)) or is_covariance(vector.covariance)
        if fault:
            remarks.warn(tr_noop('"{text}" cannot be read; the row is not enabled.'), text=fault)
        elif start == end or not is_possible:
            column = "to_id" if is_possible else "covariance"
            remarks.warn(tr_noop("The {column} is impossible; the row is not enabled."), column=column)
        enabled = bool(others.pop("enabled", True) and is_possible and start != end and not fault)
        self.vectors.append(
            Row(start, end, 0, remarks.line, enabled=enabled, src_file=remarks.file, vector=vector, **others)
        )
        if enabled:
            self.reached.add(end)
        check_row_limit(remarks.source, len(self.vectors))
        return enabled

    def check_last(self, start: Geodetic | None, end: Geodetic | None) -> None:
        if start and end and start.exists and end.exists:
            self.checks.append(VectorCheck(len(self.vectors) - 1, start, end))

    def check_last_length(self, metres: float) -> None:
        if metres > 0:
            self.stored_lengths[len(self.vectors) - 1] = metres

    def add_mark(self, name: str, place: Geodetic, role: Role, covariance: Any = None) -> None:
        """An approximation never replaces another record."""
        if not (name and place.exists):
            self._values.damaged(name)
        elif role is not Role.FREE or name not in self.marks:
            self.marks[name] = Mark(self._remarks.line, place, role, covariance)

    def add_base(self, name: str, place: Geodetic) -> str:
        """Returns its id. A base is held, unless a vector has led to it; one that has moved is another point."""
        if not (name and place.exists):
            self._values.damaged(name)
            return name
        if name in self.reached:
            return name
        earlier, position = self._bases.setdefault(name, []), place.geocentric()
        for own, other in earlier[-100:]:
            if math.dist(position, other) <= _SAME_BASE:
                return own
        own = f"{name}@{len(earlier) + 1}" if earlier else name
        if earlier:
            self._remarks.warn(
                tr_noop("The base {point} is stored again at another position, which gets the id {id}."),
                point=name,
                id=own,
            )
        earlier.append((own, position))
        self.add_mark(own, place, Role.FIXED)
        return own
