"""The covariance matrix of a Gama cluster, and how it is shared out among the rows of a table."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import count
from typing import NamedTuple

import numpy as np
from scipy import linalg

from ....survey.arrays import Floats
from ....survey.survey import Role
from ..book.field_book import FieldBook
from ..book.points import Point
from ..book.values import NOT_GIVEN
from .shared.xml_events import Element


class Value(NamedTuple):
    """One of a cluster's values: its member, its axis there or -1, and the sign that the import gives it."""

    member: int
    axis: int = -1
    sign: float = 1.0


class Share(NamedTuple):
    """What one member gets of the matrix, in the file's units."""

    # By axis, with NaN for those that it lacks. A single value has the first.
    covariance: Floats
    cov_id: str = ""
    correlations: str = ""


class Clusters:
    def __init__(self, book: FieldBook) -> None:
        self._book, self._ids = book, count(1)

    def shares(self, matrix: Element | None, values: Sequence[Value], members: int) -> list[Share]:
        """`values` are in the order of the matrix."""
        own = np.tile(np.diag([np.nan] * 3), (members, 1, 1))
        band = self._band(matrix, len(values)) if matrix else None
        if band is None:
            return [Share(block) for block in own]
        across = []
        for first, offset in zip(*(each.tolist() for each in np.nonzero(band))):
            one, other = values[first], values[first + offset]
            term = band[first, offset] * one.sign * other.sign
            if one.member == other.member:
                row, column = max(one.axis, 0), max(other.axis, 0)
                own[one.member, row, column] = own[one.member, column, row] = term
            else:
                across.append((one, other, term / np.sqrt(band[first, 0] * band[first + offset, 0])))
        linked = sorted({value.member for one, other, _ in across for value in (one, other)})
        ids = {member: str(next(self._ids)) for member in linked}
        entries: dict[int, list[str]] = {}
        for one, other, coefficient in across:
            ours, theirs = ("x:", "y:", "z:", "")[one.axis], (".x", ".y", ".z", "")[other.axis]
            entries.setdefault(one.member, []).append(f"{ours}{ids[other.member]}{theirs}={coefficient:.12g}")
        return [Share(block, ids.get(at, ""), " ".join(entries.get(at, ()))) for at, block in enumerate(own)]

    def _band(self, matrix: Element, size: int) -> Floats | None:
        """Each row from its diagonal on, as the file writes it. None for a matrix that cannot be a covariance."""
        book = self._book
        book.move_to(matrix.line)
        terms, width = list(map(book.values.number, matrix.words())), book.values.number(matrix["band"])
        widths = [min(int(width), size - 1 - row) + 1 for row in range(size)] if width >= 0 else []
        if not book.values.fault and len(widths) == size and sum(widths) == len(terms):
            band = np.zeros((size, max(widths, default=1)))
            band[np.arange(band.shape[1]) < np.array(widths)[:, None]] = terms
            if not size or _is_positive_definite(band):
                return band
        book.not_read("cov-mat")
        return None


def with_observed(point: Point, observed: Sequence[Point]) -> Point:
    """A point whose coordinates are observed again, or with correlations, gets a row for each observation."""
    if len(observed) < 2 and not any(row.cov_id or np.isfinite(row.covariance).any() for row in observed):
        return point
    in_plane, in_height = point.role is Role.WEIGHTED, point.role_h is Role.WEIGHTED
    rows = [
        _part(row, in_plane and row.role is Role.WEIGHTED, in_height and row.role_h is Role.WEIGHTED)
        for row in observed
    ]
    rows = [row for row in (*rows, _part(point, not in_plane, not in_height)) if row.role or row.role_h]
    return replace(rows[-1], earlier=tuple(rows[:-1])) if rows else point


def _part(point: Point, plane: bool, height: bool) -> Point:
    if not plane:
        point = replace(point, east=NOT_GIVEN, north=NOT_GIVEN, role=Role.NEW, sd_east=NOT_GIVEN, sd_north=NOT_GIVEN)
    return point if height else replace(point, height=NOT_GIVEN, role_h=Role.NEW, sd_height=NOT_GIVEN)


def _is_positive_definite(band: Floats) -> bool:
    try:
        linalg.cholesky_banded(band.T, lower=True)
    except (linalg.LinAlgError, ValueError):
        return False
    return bool((band[:, 0] > 1e-100).all())
