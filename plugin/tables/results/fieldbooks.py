"""An imported file as layers."""

from __future__ import annotations

from operator import itemgetter
from typing import Any

import numpy as np

from ...formats.fieldbooks.book.field_book import FieldBook, Row
from ...survey.survey import COVARIANCES, GEOCENTRIC, IN_JOB_FRAME, Role
from ..output import Output, Shapes
from ..schemas import fieldbooks as schemas

_TEXTS = ("from_id", "to_id", "back_id", "code", "src_file", "cov_id", "correlations")


def observations(book: FieldBook) -> Output:
    columns = {}
    for index, name in enumerate(Row._fields):
        values = list(map(itemgetter(index), book.rows))
        if name == "vector":
            columns.update(_vector_columns(values))
        elif name not in ("cov_id", "correlations") or any(values):
            columns[name] = np.array(values, dtype=object if name in _TEXTS else float)
        book.log.progress()
    if "correlations" in columns:
        columns["correl"] = columns.pop("correlations")
    columns["src_file"][columns["src_file"] == ""] = book.remarks.source
    return Output(schemas.OBSERVATIONS, columns)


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

    def numbers(name: str) -> Any:
        return np.array([getattr(point, name) for point in points], dtype=float)

    def roles(name: str) -> list[str]:
        return ["" if getattr(point, name) is Role.NEW else getattr(point, name).name.lower() for point in points]

    east, north = numbers("east"), numbers("north")
    columns = {
        "id": ids,
        # A benchmark has only the one role.
        "role": [plane or height for plane, height in zip(roles("role"), roles("role_h"))],
        "src_file": [point.src_file or book.remarks.source for point in points],
        "code": [book.codes.get(name, "") for name in ids],
        "role_h": roles("role_h"),
        "easting": east,
        "northing": north,
        **{name: numbers(name) for name in ("height", "h_ellips", "sd_east", "sd_north", "sd_height", "src_line")},
        **dict(zip(COVARIANCES, numbers("covariance").reshape(-1, 6).T)),
        "cov_id": [point.cov_id for point in points],
        "correl": [point.correlations for point in points],
    }
    return Output(schemas.CONTROL, columns, Shapes.even(east, north))
