"""An imported file as layers."""

from __future__ import annotations

from operator import itemgetter
from typing import Any

import numpy as np

from ...formats.fieldbooks.book.field_book import FieldBook, Row
from ...survey.survey import Role
from ..output import Output, Shapes
from ..schemas import fieldbooks as schemas

_TEXTS = ("from_id", "to_id", "back_id", "code", "src_file")


def observations(book: FieldBook) -> Output:
    columns = {}
    for index, name in enumerate(Row._fields):
        columns[name] = np.array(list(map(itemgetter(index), book.rows)), dtype=object if name in _TEXTS else float)
        book.log.progress()
    columns["src_file"][columns["src_file"] == ""] = book.remarks.source
    return Output(schemas.OBSERVATIONS, columns)


def control(book: FieldBook) -> Output:
    points = list(book.points.values())

    def numbers(name: str) -> Any:
        return np.array([getattr(point, name) for point in points], dtype=float)

    def roles(name: str) -> list[str]:
        return ["" if getattr(point, name) is Role.NEW else getattr(point, name).name.lower() for point in points]

    east, north = numbers("east"), numbers("north")
    columns = {
        "id": list(book.points),
        # A benchmark has only the one role.
        "role": [plane or height for plane, height in zip(roles("role"), roles("role_h"))],
        "src_file": [point.src_file or book.remarks.source for point in points],
        "code": [book.codes.get(name, "") for name in book.points],
        "role_h": roles("role_h"),
        "easting": east,
        "northing": north,
        **{name: numbers(name) for name in ("height", "sd_east", "sd_north", "sd_height", "src_line")},
    }
    return Output(schemas.CONTROL, columns, Shapes.even(east, north))
