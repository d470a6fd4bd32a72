"""How collectors set up a station: by resection, on a backsight with no name, or on a shot that has another number."""

from __future__ import annotations

import math
import re
from itertools import islice

from .....survey.angles import TURN
from .....survey.language import tr, tr_noop
from .....survey.reading.same_points import same_points_hint, same_points_in_words
from .....survey.survey import Role
from ...book.field_book import FieldBook
from ...book.values import NOT_GIVEN, given

# As in T157 or ST157, for the station 157.
_CODED_STATION = re.compile(r"[^\W\d]{1,3}[ .-]?(\d+)")
_MOST_PAIRS = 500


class Resections:
    """Gathers a resection's readings, which come before the station has a name."""

    def __init__(self, book: FieldBook) -> None:
        self._book = book
        self._start = 0
        # Targets that the file had not mentioned before a resection used them.
        self._foreign: set[str] = set()
        # The line and the targets of each station that stays held.
        self._held: dict[str, tuple[int, set[str]]] = {}

    def reading(self, target: str, hi: float = NOT_GIVEN) -> None:
        """Call before each reading is added."""
        if self._book.is_new(target):
            self._foreign.add(target)
        if not self._book.in_resection:
            self._book.begin_resection(hi)
            self._start = len(self._book.rows)

    def start_again(self) -> None:
        """The readings so far led to no station, and the instrument may have been moved since."""
        book = self._book
        if not book.in_resection:
            return
        for index in range(self._start, len(book.rows)):
            book.disable(index)
            with book.remarks.about(book.rows[index].src_line):
                book.remarks.warn(tr_noop("The resection was begun again; the row is not enabled."))
        self._start = len(book.rows)
        book.new_setup()

    def solved(self, name: str) -> bool:
        """Call before the station is occupied. It is let go, and True returned, unless nothing else could place it."""
        book = self._book
        rows = book.rows[self._start :] if book.in_resection else []
        targets = {row.to_id for row in rows if row.enabled}
        if not self._lacking(targets):
            book.resected(name)
            return True
        self._held[name] = book.remarks.line, targets
        point = book.points.get(name)
        if point:
            book.points.put_position(name, point.east, point.north, Role.FIXED)
            book.points.put_height(name, point.height, Role.FIXED)
        return False

    def finish(self) -> None:
        book = self._book
        held = set()
        for name, (line, targets) in self._held.items():
            with book.remarks.about(line):
                lacking = self._lacking(targets)
                if not lacking:
                    book.resected(name)
                    continue
                held.add(name)
                book.remarks.warn(
                    tr_noop(
                        "The station was resected from points that have no coordinates here: {points}. It is held and "
                        "oriented as the collector computed it; to adjust it, add them to the control and make it free."
                    ),
                    points=", ".join(sorted(lacking)),
                )

        if held:
            self._keep_orientation(held)

    def _keep_orientation(self, held: set[str]) -> None:
        """The collector's orientation is as much its result as the position, and the file has nothing else for it."""
        book = self._book
        book.new_setup()
        azimuths = {(record.place.setup, record.name): record.azimuth for record in book.stored.orientations}
        for index, row in enumerate(book.rows):
            if row.from_id in held and row.to_id in self._foreign and row.enabled and not row.zenith > math.pi:
                azimuth = azimuths.pop((row.setup, row.to_id), NOT_GIVEN)
                if 0 <= azimuth <= TURN and not book.points.is_placed(row.to_id):
                    book.rows[index] = row._replace(azimuth=azimuth)

    def _lacking(self, targets: set[str]) -> set[str]:
        """The targets with no coordinates, if fewer than two others are left."""
        lacking = {name for name in targets if name in self._foreign and not self._book.points.is_placed(name)}
        return lacking if len(targets - lacking) < 2 else set()


def backsight_id(book: FieldBook, name: str, reading: float, azimuth: float) -> str:
    """An azimuth that was keyed in at a known station needs a point to lead to, or the survey loses its north."""
    station = book.points.get(book.station)
    if name not in ("", book.station) or not (given(reading) and given(azimuth)):
        return name
    if station is None or station.role is not Role.FIXED or book.station in book.stored.resected:
        return name
    book.remarks.warn(tr_noop("The backsight has no name, and gets a made-up one that begins with PT."))
    return book.made_up_id("PT")


def tell_stations_from_shots(book: FieldBook) -> None:
    """Shots are numbered as they come, and the next station's own number may then stand only in a shot's code."""
    # The last backsight record gets its row.
    book.new_setup()
    rows = book.rows
    unknown = {row.from_id for row in rows if not book.points.is_placed(row.from_id)}
    codes = ((row, _CODED_STATION.fullmatch(row.code)) for row in (rows if unknown else ()) if row.code)
    shots = [(row, code[1]) for row, code in codes if code and code[1] in unknown and code[1] != row.to_id]
    # A code may hold any number, so one of the two stations must also have sighted the other.
    lines = {(row.from_id, row.to_id) for row in rows} if shots else set()
    same = {row.to_id: name for row, name in shots if (name, row.from_id) in lines or (row.from_id, name) in lines}
    if same:
        pairs = list(islice(same.items(), _MOST_PAIRS))
        text = tr(
            "By their codes, some shots of {source} are stations. Check whether {pairs}.",
            source=book.remarks.source,
            pairs=same_points_in_words(pairs),
        )
        book.log.warn(text, f"{text} {same_points_hint(pairs)}")
        coded = set(same.values())
        _rename_running_numbers(book, unknown if len(coded) > 1 else coded)


def _rename_running_numbers(book: FieldBook, stations: set[str]) -> None:
    rows = book.rows
    taken = {row.to_id for row in rows} | stations | set(book.points)
    names: dict[int, str] = {}
    last = ""
    for index, row in enumerate(rows):
        # The other face, or a repetition, of a shot that is renamed.
        repeats = index - 1 in names and (row.setup, row.to_id) == (rows[index - 1].setup, last)
        if not (repeats or given(row.slope_dist)):
            continue
        running = last.isdecimal() and len(last) < 10 and row.to_id == str(int(last) + 1)
        last, renamed = row.to_id, f"{row.to_id}_shot"
        if repeats or (running and last in stations and not row.code.endswith(last) and renamed not in taken):
            names[index] = renamed
            with book.remarks.about(row.src_line):
                book.remarks.warn(
                    tr_noop("The shot's running number is also that of a station, so it is renamed {point}."),
                    point=renamed,
                )
    book.rename_targets(names)
