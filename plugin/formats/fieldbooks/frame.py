"""Keeps the north that the surveyor set, in a survey that nothing else orients."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np

from ...survey.angles import TURN, wrap
from ...survey.language import later
from ...survey.survey import Role
from .links import parts_of
from .sights import Array, Sights, first_of
from .stored import Origin
from .values import NOT_GIVEN, given

if TYPE_CHECKING:
    from .book import FieldBook

_KEYED = later("The azimuth keyed in for the backsight {point} is imported. Clear it if it was arbitrary.")
_FROM_CIRCLE = later(
    "Nothing else orients the survey, so the azimuth to {point} is imported as the instrument had it. Clear it if you "
    "add control."
)
# A stored position confirms that the circle's zero was north if it lies this near to that.
_ROUNDING = 0.003


def keep_frame(book: FieldBook, sights: Sights) -> None:
    """A keyed azimuth other than 0 is an observation. Any other serves only where one point alone is held."""
    stored, rows = book.stored, book.rows
    # The readings of each setup that are in face I.
    readings = np.flatnonzero(~np.isnan(sights.direction) & ~(sights.zenith > math.pi))
    for index in np.flatnonzero(~np.isnan(sights.azimuth)).tolist() if stored.keyed_azimuths else ():
        row = rows[index]
        line = stored.keyed_azimuths.get((row.setup, row.to_id))
        if line is None:
            continue
        if row.from_id in stored.not_known:
            # An azimuth that was typed with dummy coordinates is a dummy too.
            rows[index], sights.azimuth[index] = row._replace(azimuth=NOT_GIVEN), NOT_GIVEN
        else:
            with book.remarks.about(line):
                book.remarks.warn(_KEYED, point=row.to_id)
    used = set()
    if stored.positions:
        part = parts_of(sights)
        held = [name for name, point in book.points.items() if point.role not in (Role.FREE, Role.NEW)]
        turnable = np.bincount(part[sights.numbers(held)], minlength=part.max() + 1) == 1
        turnable[part[sights.station[~np.isnan(sights.azimuth)]]] = False
        readings = readings[turnable[part[sights.station[readings]]]]
        for index, azimuth, line, sentence in _azimuths(book, sights, readings) if len(readings) else ():
            if turnable[part[sights.station[index]]]:
                turnable[part[sights.station[index]]] = False
                rows[index] = rows[index]._replace(azimuth=azimuth % TURN)
                used.add(line)
                with book.remarks.about(line):
                    book.remarks.warn(sentence, point=rows[index].to_id)
    for line in stored.unnamed_azimuths:
        if line not in used:
            with book.remarks.about(line):
                book.remarks.warn(later("The azimuth is left out, since no backsight point is named for it."))


def _azimuths(book: FieldBook, sights: Sights, readings: Array) -> Iterator[tuple[int, float, int, str]]:
    """Rows whose azimuth the file gives, the most direct first, each with the line that gives it and what to say."""
    stored, rows, count = book.stored, book.rows, len(sights.names)
    orientations = [record for record in stored.orientations if given(record.azimuth)]
    setups = np.array([record.place.setup for record in orientations], dtype=np.int64)
    targets = sights.numbers(record.name for record in orientations)
    named = first_of(sights.setup[readings] * (count + 1) + sights.target[readings], setups * (count + 1) + targets)
    for record, backsight, first in zip(orientations, named, first_of(sights.setup[readings], setups)):
        if first < 0 or rows[readings[first]].from_id in stored.not_known:
            continue
        if backsight >= 0:
            yield readings[backsight], record.azimuth, record.place.line, _KEYED
        elif given(record.reading):
            index = readings[first]
            yield index, rows[index].direction + record.azimuth - record.reading, record.place.line, _FROM_CIRCLE

    # A backsight that was keyed in only for its direction, and the instrument's results, show the frame as well.
    places = {name: (place, book.points[name].src_line) for name, place in stored.not_known.items()}
    places = {name: found for name, found in places.items() if sights.number[name] not in sights.station[readings]}
    for position in stored.positions:
        if position.origin is not Origin.KEYED and given(position.east) and position.name not in stored.not_known:
            places.setdefault(position.name, (complex(position.north, position.east), position.place.line))
    fixed = book.points.fixed_places(sights.number)
    readings = readings[~np.isnan(fixed[sights.station[readings]])]
    # The first setup on the held point, and its longest sight.
    for index in readings[np.lexsort((-np.nan_to_num(sights.horizontal[readings]), sights.setup[readings]))].tolist():
        row = rows[index]
        place, line = places.get(row.to_id, (NOT_GIVEN, 0))
        offset = place - fixed[sights.station[index]]
        if abs(offset) > 1:
            from_north = abs(wrap(cmath.phase(offset) - row.direction) * offset) <= _ROUNDING
            yield index, row.direction if from_north else cmath.phase(offset), line, _FROM_CIRCLE
