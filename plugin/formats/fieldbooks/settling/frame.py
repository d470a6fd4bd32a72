"""Keeps the north that the surveyor set, in a survey that nothing else orients."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ....survey.angles import TURN, wrap
from ....survey.language import tr, tr_noop
from ....survey.problems import listed
from ..book.field_book import FieldBook
from ..book.points import APPROXIMATE
from ..book.sights import Array, Sights, first_of, picked
from ..book.values import NOT_GIVEN, given
from .links import Links, parts_of

_KEYED = tr_noop("The azimuth keyed in for the backsight {point} is imported. Clear it if it was arbitrary.")
_FROM_CIRCLE = tr_noop(
    "Nothing else orients the survey, so the azimuth to {point} is imported as the instrument had it. Clear it if you "
    "add control."
)
# A stored position confirms that the circle's zero was north if it lies this near to that.
_ROUNDING = 0.003


class _Azimuth(NamedTuple):
    """For a row, with the line that gives it, and whether that is a backsight's record."""

    row: int
    value: float
    line: int
    keyed: bool = False


def keep_frame(book: FieldBook, sights: Sights) -> None:
    """A keyed azimuth other than 0 is an observation. Any other serves only where one point alone is held."""
    found = _observed(book, sights)
    if book.stored.positions:
        found += _for_unoriented_parts(book, sights)
    for azimuth in found:
        book.rows[azimuth.row] = book.rows[azimuth.row]._replace(azimuth=azimuth.value % TURN)
        if azimuth.keyed:
            with book.remarks.about(azimuth.line):
                book.remarks.warn(_KEYED, point=book.rows[azimuth.row].to_id)
    implied = [azimuth for azimuth in found if not azimuth.keyed]
    if implied:
        targets = listed(book.rows[azimuth.row].to_id for azimuth in implied)
        book.say([("", azimuth.line) for azimuth in implied], tr(_FROM_CIRCLE, point=targets))
    for line in sorted(set(book.stored.unnamed_azimuths) - {azimuth.line for azimuth in found}):
        with book.remarks.about(line):
            book.remarks.warn(tr_noop("The azimuth is left out, since no backsight point is named for it."))


def _observed(book: FieldBook, sights: Sights) -> list[_Azimuth]:
    """The keyed azimuths that the rows already have. One that was typed with dummy coordinates is a dummy too."""
    found = []
    for index in np.flatnonzero(~np.isnan(sights.azimuth)).tolist() if book.stored.keyed_azimuths else ():
        row = book.rows[index]
        line = book.stored.keyed_azimuths.get((row.setup, row.to_id))
        if line is not None and row.from_id in book.stored.not_known:
            book.rows[index], sights.azimuth[index] = row._replace(azimuth=NOT_GIVEN), NOT_GIVEN
        elif line is not None:
            found.append(_Azimuth(index, row.azimuth, line, True))
    return found


def _for_unoriented_parts(book: FieldBook, sights: Sights) -> list[_Azimuth]:
    """One for each part of the survey that can turn about its only held point."""
    held = np.zeros(len(sights.names), dtype=bool)
    held[sights.numbers(name for name, point in book.points.items() if point.role not in APPROXIMATE)] = True
    # A vector places its ends as control would.
    ends = {name for row in book.gnss.vectors if row.enabled for name in (row.from_id, row.to_id)}
    held[sights.numbers(name for name in ends if name in sights.number)] = True
    # Circles are joined by the points that they share. A held point is a hinge, and joins nothing.
    circle, point = np.tile(sights.circle[sights.enabled], 2), np.r_[sights.station, sights.target]
    point = point[np.tile(sights.enabled, 2)]
    joins = ~held[point]
    part = parts_of(point[joins], len(held) + circle[joins], len(held) + sights.circle.max() + 1)[len(held) :]
    hinges = np.unique(part[circle[~joins]].astype(np.int64) * len(held) + point[~joins]) // len(held)
    turnable = np.bincount(hinges, minlength=part.max() + 1) == 1
    part = part[sights.circle]
    turnable[part[~np.isnan(sights.azimuth)]] = False
    in_face_one = ~np.isnan(sights.direction) & ~(sights.zenith > math.pi)
    found = []
    for source in (_from_orientations, _from_coordinates):
        readings = np.flatnonzero(in_face_one & turnable[part])
        for azimuth in source(book, sights, readings) if len(readings) else ():
            if turnable[part[azimuth.row]]:
                turnable[part[azimuth.row]] = False
                found.append(azimuth)
    return found


def _from_orientations(book: FieldBook, sights: Sights, readings: Array) -> Iterator[_Azimuth]:
    rows, span = book.rows, len(sights.names) + 1
    records = [record for record in book.stored.orientations if given(record.azimuth)]
    setups = np.array([record.place.setup for record in records], dtype=np.int64)
    targets = sights.numbers(record.name for record in records)
    backsights = first_of(sights.setup[readings] * span + sights.target[readings], setups * span + targets)
    for record, backsight, first in zip(records, backsights, first_of(sights.setup[readings], setups)):
        if first < 0 or rows[readings[first]].from_id in book.stored.not_known:
            continue
        if backsight >= 0:
            yield _Azimuth(readings[backsight], record.azimuth, record.place.line, True)
        elif given(record.reading):
            azimuth = rows[readings[first]].direction + record.azimuth - record.reading
            yield _Azimuth(readings[first], azimuth, record.place.line)


def _from_coordinates(book: FieldBook, sights: Sights, readings: Array) -> Iterator[_Azimuth]:
    """The instrument's results show the frame too, as does a backsight that was keyed in only for its direction."""
    records, dummies = book.stored.positions, sights.numbers(book.stored.not_known)
    point, place, computed = sights.positions.point, sights.positions.place, ~sights.positions.is_keyed
    usable = np.where(np.isin(point, dummies), ~np.isin(point, sights.station), computed) & ~np.isnan(place)
    record = first_of(np.where(usable, point, -1), sights.target[readings])
    offset = picked(place, record) - book.points.fixed_places(sights.number)[sights.station[readings]]
    # A point's first position may be of another setup's sight.
    fits = Links.agree(np.abs(offset), sights.horizontal[readings]) | np.isin(sights.target[readings], dummies)
    # The longest sight of each setup, the first setup first.
    order = np.flatnonzero(fits & (np.abs(offset) > 1))
    order = order[np.argsort(-np.abs(offset[order]), kind="stable")]
    for at in order[np.unique(sights.setup[readings[order]], return_index=True)[1]].tolist():
        azimuth, direction = cmath.phase(offset[at]), book.rows[readings[at]].direction
        from_north = abs(wrap(azimuth - direction) * offset[at]) <= _ROUNDING
        yield _Azimuth(readings[at], direction if from_north else azimuth, records[record[at]].place.line)
