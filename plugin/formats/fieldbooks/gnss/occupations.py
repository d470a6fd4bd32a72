"""A point that a receiver occupied several times becomes weighted control, with a row for each time."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....survey.arrays import first_given
from ....survey.language import tr_noop
from ....survey.survey import Role
from ..book.field_book import FieldBook
from ..book.points import Point
from ..book.satellites import Occupation
from ..book.values import NOT_GIVEN, given

# Metres, in east, north and height, where the file states no precision.
_USUAL = (0.01, 0.01, 0.02)
# Metres. Further apart, the id was used again for another place, or the first position was overwritten as wrong.
_SAME_POINT = 0.25


def weigh_repeated_positions(book: FieldBook) -> None:
    for name, every in book.gnss.occupations.items():
        point = book.points.get(name)
        distinct = list({(each.east, each.north, str(each.height)): each for each in every}.values())
        if len(distinct) < 2 or point is None:
            continue
        near = [each for each in distinct if _is_at(each, point)]
        with book.remarks.about(every[-1].line):
            if len(near) < len(distinct) or point.role is not Role.FIXED:
                book.remarks.warn(
                    tr_noop("Point {point} has GNSS positions that are not all used; check the one in the control."),
                    point=name,
                )
            if len(near) > 1 and point.role is Role.FIXED:
                book.remarks.warn(
                    tr_noop("A point that was occupied again is weighted control, with a row for each position.")
                )
                *earlier, last = (_row(each) for each in near)
                book.points[name] = replace(last, earlier=tuple(earlier))


def _is_at(occupation: Occupation, point: Point) -> bool:
    offsets = occupation.east - point.east, occupation.north - point.north, occupation.height - point.height
    return given(offsets[0]) and not any(abs(offset) > _SAME_POINT for offset in offsets)


def _row(occupation: Occupation) -> Point:
    stated = np.array([occupation.sd_plane, occupation.sd_plane, occupation.sd_height])
    sd_east, sd_north, sd_height = first_given(np.where(stated > 0, stated, np.nan), np.array(_USUAL)).tolist()
    has_height = given(occupation.height)
    return Point(
        occupation.line,
        occupation.east,
        occupation.north,
        occupation.height,
        Role.WEIGHTED,
        Role.WEIGHTED if has_height else Role.NEW,
        sd_east,
        sd_north,
        sd_height if has_height else NOT_GIVEN,
    )
