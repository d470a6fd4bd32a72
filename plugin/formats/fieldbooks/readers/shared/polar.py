"""A total station's reading, and the corrections that the XML formats leave to the office."""

from __future__ import annotations

import math
from typing import NamedTuple

from .....survey.angles import TURN
from .....survey.language import tr_noop
from ...book.field_book import FieldBook
from ...book.values import given

_HALF = TURN / 2


class Polar(NamedTuple):
    """In radians and metres. A zenith past half a turn is in face II."""

    direction: float
    zenith: float
    slope_dist: float

    @property
    def horizontal_distance(self) -> float:
        return self.slope_dist * abs(math.sin(self.zenith))

    def offset(self, away: float, right: float, up: float) -> Polar:
        """The reading to a point that lies so far from the prism, as seen from the instrument."""
        along, rise = self.horizontal_distance + away, self.slope_dist * math.cos(self.zenith) + up
        level = math.hypot(along, right)
        zenith = math.atan2(level, rise)
        return Polar(
            (self.direction + math.atan2(right, along)) % TURN,
            TURN - zenith if self.zenith > _HALF else zenith,
            math.hypot(level, rise),
        )


def other_face(direction: float) -> float:
    return (direction + _HALF) % TURN


def turn_between(start: float, end: float) -> float:
    """The shorter way round, clockwise positive."""
    return (end - start + _HALF) % TURN - _HALF


def add_azimuths(book: FieldBook, azimuths: dict[tuple[str, str], float]) -> None:
    """Put each azimuth on the first reading from its station to its target, unless a reading has one already."""
    if not azimuths:
        return
    missing = dict(azimuths)
    for row in book.rows:
        if given(row.azimuth):
            missing.pop((row.from_id, row.to_id), None)
    for index, row in enumerate(book.rows if missing else ()):
        if row.enabled and given(row.direction) and (row.from_id, row.to_id) in missing:
            book.rows[index] = row._replace(azimuth=missing.pop((row.from_id, row.to_id)) % TURN)
            with book.remarks.about(row.src_line):
                book.remarks.warn(
                    tr_noop(
                        "The azimuth keyed in for the backsight {point} is imported. Clear it if it was arbitrary."
                    ),
                    point=row.to_id,
                )
