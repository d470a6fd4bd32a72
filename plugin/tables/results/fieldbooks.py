"""An imported file as layers."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import fields
from itertools import islice
from operator import attrgetter
from typing import Any

import numpy as np

from ...formats.fieldbooks.book.field_book import FieldBook, Row
from ...formats.fieldbooks.book.points import Point
from ...survey.log import Log
from ...survey.survey import COVARIANCES, GEOCENTRIC, IN_JOB_FRAME, Role
from ..output import Output, Shapes
from ..schemas import fieldbooks as schemas

# So few records stay in the processor's cache while they are turned into columns.
_BLOCK = 1000
_ROLE_NAMES = np.array(["" if role is Role.NEW else role.name.lower() for role in sorted(Role)], dtype=object)


def observations(book: FieldBook) -> Output:
    columns = _columns(book.rows, len(book.rows), Row("", "", 0, 0)._asdict(), book.log)
    columns.update(_vector_columns(columns.pop("vector")))
    columns["correl"] = columns.pop("correlations")
    for name in ("cov_id", "correl"):
        if not any(columns[name]):
            del columns[name]
    columns["src_file"] = _or_else(columns["src_file"], book.remarks.source)
    return Output(schemas.OBSERVATIONS, columns)


def _columns(records: Iterable[tuple[Any, ...]], count: int, blank: Mapping[str, Any], log: Log) -> dict[str, Any]:
    """`blank` is an empty record, by its fields' names. Numbers and texts become arrays, and anything else a list."""
    columns = {name: _repeated(value, count) for name, value in blank.items()}
    remaining, filled = iter(records), set()
    for start in range(0, count, _BLOCK):
        log.progress()
        for (name, value), values in zip(blank.items(), zip(*islice(remaining, _BLOCK))):
            # Most columns are empty, which is far quicker to see than to convert.
            if values[0] is value and values.count(value) == len(values):
                continue
            if name not in filled:
                filled.add(name)
                columns[name] = columns[name].copy()
            is_number = isinstance(value, (int, float))
            columns[name][start : start + _BLOCK] = np.fromiter(values, float, len(values)) if is_number else values
    return columns


def _repeated(value: Any, count: int) -> Any:
    """An array takes no memory, and must be copied to be written to."""
    if not isinstance(value, (str, int, float)):
        return [value] * count
    return np.broadcast_to(np.array(value, dtype=object if isinstance(value, str) else float), count)


def _or_else(texts: Any, other: Any) -> Any:
    return np.where(texts == "", np.asarray(other, dtype=object), texts)


def _vector_columns(vectors: list[Any]) -> dict[str, Any]:
    if not any(vectors):
        return {}
    values = np.full((len(vectors), 12), np.nan)
    for row, vector in zip(values, vectors):
        if vector:
            first = 0 if vector.is_geocentric else 3
            row[first : first + 3], row[6:] = vector.components, vector.covariance
    return dict(zip((*GEOCENTRIC, *IN_JOB_FRAME, *COVARIANCES), values.T))


def control(book: FieldBook) -> Output:
    ids = [name for name, point in book.points.items() for _ in range(1 + len(point.earlier))]
    points = [row for point in book.points.values() for row in (*point.earlier, point)]
    empty = Point(0)
    blank = {field.name: getattr(empty, field.name) for field in fields(Point)}
    columns = _columns(map(attrgetter(*blank), points), len(points), blank, book.log)
    del columns["earlier"]
    covariances = np.full((len(points), len(COVARIANCES)), np.nan)
    for index, covariance in enumerate(columns.pop("covariance")):
        if covariance is not empty.covariance:
            covariances[index] = covariance
    roles, roles_h = (_ROLE_NAMES[columns[name].astype(int)] for name in ("role", "role_h"))
    columns.update(
        zip(COVARIANCES, covariances.T),
        id=ids,
        # A benchmark has only the one role.
        role=_or_else(roles, roles_h),
        role_h=roles_h,
        src_file=_or_else(columns["src_file"], book.remarks.source),
        code=[book.codes.get(name, "") for name in ids],
        easting=columns.pop("east"),
        northing=columns.pop("north"),
        correl=columns.pop("correlations"),
    )
    return Output(schemas.CONTROL, columns, Shapes.even(columns["easting"], columns["northing"]))
