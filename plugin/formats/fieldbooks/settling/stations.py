"""A station is held only if it is known: finds those whose coordinates a file gives but the surveyor did not know."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import combinations

import numpy as np

from ....survey.angles import wrap
from ....survey.language import tr, tr_noop
from ....survey.problems import MOST_LISTED, listed
from ....survey.survey import Role
from ....survey.units import ARCSECOND, DEGREE
from ..book.field_book import FieldBook
from ..book.points import Point
from ..book.positions import Origin, Position
from ..book.sights import Array, Sights, first_of
from ..book.values import given
from .links import Links, is_round
from .station_heights import contradicted_heights

_RESECTED = tr_noop("These stations were computed by the instrument, and are not held: {points}.")
_DUMMY = tr_noop(
    "The coordinates of these points are dummies, left over from another setup, or far from where the measurements "
    "put them. They are left out, and the points are not held: {points}."
)
_HEIGHT = tr_noop("The measurements contradict the heights of these points, which are left out: {points}.")
_KEYED_AS_SIGHTED = tr_noop(
    "These stations are marked as keyed in and are held, but lie just where an earlier sight put them. Make them free "
    "if their coordinates came from that sight: {points}."
)
_LAST_DIGIT = 0.00005
# An instrument's own result is repeated to its rounding.
_SAME, _RECOMPUTED, _RECOMPUTED_ANGLE = 0.0006, 0.0015, 2 * ARCSECOND
_MOST_TARGETS = 8
# An approximation may well be in whole metres, but hardly in hundreds.
_ROUND_STEP = 100.0


def release_unknown_stations(book: FieldBook, sights: Sights) -> None:
    """Only coordinates from an instrument's records are doubted. A program's input says itself what is held."""
    points = book.points
    # Each point's first record of its own.
    own = np.flatnonzero(~sights.positions.is_result)
    first = np.sort(own[np.unique(sights.positions.point[own], return_index=True)[1]])
    resected = [name for name in book.stored.resected if name in points]
    was_held = [name for name in resected if Role.FIXED in (points[name].role, points[name].role_h)]
    if len(was_held) < len(resected):
        book.log.info(tr(_RESECTED, points=listed(name for name in resected if name not in was_held)))
    for name in resected:
        points.release(name)
    computed = _computed_from_a_sight(book, sights, first) if len(sights) else []
    for name in computed:
        points.release(name)
    _say(book, _RESECTED, [*was_held, *computed])
    if not (len(sights) and len(first)):
        return

    links = Links(book, sights, sights.positions.point[first])
    dummies = [sights.names[point] for point in (*_dummies(links), *_dummy_approximations(book, links))]
    _say(book, _DUMMY, dummies)
    for name in dummies:
        book.stored.not_known[name] = complex(points[name].north, points[name].east)
        points.forget(name)
    heights = [sights.names[point] for point in contradicted_heights(book, links)]
    _say(book, _HEIGHT, heights)
    for name in heights:
        points.forget_height(name)


def _say(book: FieldBook, sentence: str, names: list[str]) -> None:
    if names:
        book.say([("", book.points[name].src_line) for name in names], tr(sentence, points=listed(names, MOST_LISTED)))


def _computed_from_a_sight(book: FieldBook, sights: Sights, first_records: Array) -> list[str]:
    """Stations recalled from the instrument's memory, which some formats flag as keyed in."""
    rows, points = book.rows, book.points
    point = sights.positions.point[first_records]
    first_sight = first_of(sights.target, point)
    was_sighted = (first_sight >= 0) & (first_sight <= sights.positions.row[first_records])
    is_fixed = ~np.isnan(points.fixed_places(sights.number)[point])
    records = first_records[was_sighted & is_fixed & np.isin(point, sights.station)].tolist()
    suspects = {
        record.name: record
        for record in map(book.stored.positions.__getitem__, records)
        if abs(points[record.name].east - record.east) + abs(points[record.name].north - record.north) <= 2 * _SAME
    }
    if not suspects:
        return []
    results = np.flatnonzero(sights.positions.is_result & np.isin(sights.positions.point, sights.numbers(suspects)))
    gaps = [
        (result.name, np.abs(_place(result) - _place(suspects[result.name])))
        for result in map(book.stored.positions.__getitem__, book.log.each(results.tolist()))
        if result.place.line < suspects[result.name].place.line
    ]
    computed = {name for name, gap in gaps if gap <= 2 * _SAME}
    # Without a stored result, the sight is recomputed, with the orientation of any other placed point of its setup.
    place = points.places(sights.number)
    offset = place[sights.target] - place[sights.station]
    turn = np.angle(offset) - sights.face_one
    scale = book.grid_scale if given(book.grid_scale) else 1.0
    fits = np.fmin(*(np.abs(np.abs(offset) - sights.horizontal * each) for each in (1.0, scale))) <= _RECOMPUTED
    backsight = first_of(np.where(np.isnan(turn), -1, sights.circle), sights.circle)
    slack = _RECOMPUTED / np.abs(offset) + _RECOMPUTED_ANGLE
    aside = np.where(sights.target[backsight] != sights.target, wrap(turn - turn[backsight]), np.inf)
    fits &= (np.abs(aside) <= slack + slack[backsight]) | (np.abs(wrap(turn)) <= slack)
    for index in np.flatnonzero(fits).tolist():
        record = suspects.get(rows[index].to_id)
        # A point's record that is not the station's own was typed or uploaded.
        if record and index <= record.place.row and record.place.line in book.stored.station_lines:
            computed.add(record.name)
    # Closing control may fit by chance, but hardly twice in a job, or to the last digit of a stored result.
    keyed = [name for name in computed if suspects[name].origin is Origin.KEYED]
    if len(keyed) == 1 and not any(name == keyed[0] and gap < _LAST_DIGIT for name, gap in gaps):
        computed.remove(keyed[0])
        _say(book, _KEYED_AS_SIGHTED, keyed)
    return [name for name in suspects if name in computed]


def _place(point: Point | Position) -> complex:
    return complex(point.north, point.east)


def _dummies(links: Links) -> list[int]:
    """One contradiction could be a blunder, which the adjustment must find; so each rule asks for more."""
    doubted = links.is_station & links.doubtable & ~links.confirmed
    copied = links.twin >= 0
    suspect = links.round | copied
    dummy = doubted & (_resected_elsewhere(links) | (suspect & _contradicted_by_angles(links)))
    dummy |= doubted & copied & ~links.shares_targets_with_twin
    # Round numbers that miss a point which other control bears out.
    for mine, other in ((links.start, links.end), (links.end, links.start)):
        missed = mine[links.gross & links.confirmed[other]]
        dummy[missed] |= (doubted & suspect)[missed]
    dummy |= doubted & links.out_of_keeping(~dummy & ~suspect & ~(doubted & ~links.first_station), suspect)
    # A local job rests on its first station.
    origin = links.first_station & ~dummy
    dummy |= doubted & suspect & ~origin & links.out_of_keeping(origin, suspect)
    for mine, other in ((links.start, links.end), (links.end, links.start)):
        missed = mine[links.gross & origin[other] & links.round[other]]
        dummy[missed] |= (links.doubtable & ~links.confirmed & suspect & ~origin)[missed]
    return sorted(np.flatnonzero(dummy).tolist(), key=links.first_row.__getitem__)


def _dummy_approximations(book: FieldBook, links: Links) -> list[int]:
    """Stations that are not held, with an earlier one's coordinates or with round ones that a distance contradicts."""
    sights = links.sights
    rough = links.is_station & links.recorded & np.isnan(links.place)
    place = np.where(rough, book.points.places(sights.number), links.place)
    stations = np.flatnonzero(links.is_station & ~np.isnan(place))
    stations = stations[np.argsort(links.first_row[stations])]
    spot = np.unique(np.round(place[stations], 3), return_inverse=True)[1]
    plain = is_round(place.real, links.unit, _ROUND_STEP) & is_round(place.imag, links.unit, _ROUND_STEP)
    keyed, ends = np.abs(place[sights.target] - place[sights.station]), np.stack([sights.station, sights.target])
    dummy = np.zeros(len(place), dtype=bool)
    dummy[ends[:, links.is_gross(keyed, sights.horizontal)]] = True
    dummy &= plain
    dummy[stations[first_of(spot, spot) != np.arange(len(spot))]] = True
    dummy[ends[:, links.agree(keyed, sights.horizontal)]] = False
    return stations[(dummy & rough)[stations]].tolist()


def _setups_to_doubt(links: Links, rows: Array, stations: Array) -> Iterable[tuple[int, Array]]:
    """Of these stations' setups, each with one of `rows` for each of its first few targets."""
    sights = links.sights
    rows = rows[stations[sights.station[rows]]]
    rows = rows[np.argsort(sights.circle[rows], kind="stable")]
    for part in np.split(rows, np.flatnonzero(np.diff(sights.circle[rows])) + 1) if len(rows) else ():
        yield int(sights.station[part[0]]), part[:_MOST_TARGETS]


def _resected_elsewhere(links: Links) -> Array:
    """Stations that miss two known points which, as measured from there, fit each other."""
    sights, place = links.sights, links.place
    elsewhere, missing = np.zeros(len(place), dtype=bool), np.zeros(len(place), dtype=bool)
    missing[links.start[links.gross]] = True
    for station, rows in _setups_to_doubt(links, links.polar_rows, missing):
        known, lengths = place[sights.target[rows]], sights.horizontal[rows]
        polar, keyed = lengths * np.exp(1j * sights.face_one[rows]), np.abs(known - place[station])
        misses = links.is_gross(keyed, lengths)
        for one, other in combinations(range(len(rows)), 2):
            fit = links.agree(abs(known[one] - known[other]), abs(polar[one] - polar[other]))
            swapped = links.agree(keyed[one], lengths[other]) and links.agree(keyed[other], lengths[one])
            if fit and (misses[one] or misses[other]) and not swapped and abs(known[one] - known[other]) > 1:
                elsewhere[station] = True
    return elsewhere


def _contradicted_by_angles(links: Links) -> Array:
    """Stations that see three or more known points, and no two of them under the angle that their coordinates give."""
    sights, place = links.sights, links.place
    contradicted = np.zeros(len(place), dtype=bool)
    stations = links.doubtable & ~links.confirmed & (links.round | (links.twin >= 0))
    for station, rows in _setups_to_doubt(links, links.direction_rows, stations):
        turn = np.angle(place[sights.target[rows]] - place[station]) - sights.face_one[rows]
        if len(rows) > 2 and all(abs(wrap(one - other)) > DEGREE / 2 for one, other in combinations(turn, 2)):
            contradicted[station] = True
    return contradicted
