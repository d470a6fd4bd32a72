"""How collectors set up a station: by resection, on a backsight with no name, or on a shot that has another number."""

from __future__ import annotations

import re

from ...survey.language import later
from ...survey.survey import Role
from .book import FieldBook, Row
from .values import NOT_GIVEN, given

# As in T157 or ST157, for the station 157.
_CODED_STATION = re.compile(r"[^\W\d]{1,3}[ .-]?(\d+)")


class Resections:
    """Gathers a resection's readings, which come before the station has a name."""

    def __init__(self, book: FieldBook) -> None:
        self._book = book
        self._start = 0
        self._lines: set[int] = set()
        self._solved: list[tuple[int, set[str]]] = []

    def reading(self, hi: float = NOT_GIVEN) -> None:
        """Call before each reading is added."""
        self._lines.add(self._book.remarks.line)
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
                book.remarks.warn(later("The resection was begun again; the row is not enabled."))
        self._start = len(book.rows)
        book.new_setup()

    def solved(self, name: str) -> None:
        """Call before the station is occupied."""
        book = self._book
        book.resected(name)
        if book.in_resection:
            self._solved.append((book.remarks.line, {row.to_id for row in book.rows[self._start :]}))

    def finish(self) -> None:
        book = self._book
        if not self._solved:
            return
        shots = {row.to_id for row in book.rows if row.src_line not in self._lines and given(row.slope_dist)}
        for line, targets in self._solved:
            for target in sorted(targets):
                if not (book.points.is_placed(target) or target in shots):
                    with book.remarks.about(line):
                        book.remarks.warn(
                            later("The resection uses {point}, which has no coordinates here. Add it to the control."),
                            point=target,
                        )


def backsight_id(book: FieldBook, name: str, reading: float, azimuth: float) -> str:
    """An azimuth that was keyed in at a known station needs a point to lead to, or the survey loses its north."""
    station = book.points.get(book.station)
    if name not in ("", book.station) or not (given(reading) and given(azimuth)):
        return name
    if station is None or station.role is not Role.FIXED or book.station in book.stored.resected:
        return name
    book.remarks.warn(later("The backsight has no name, and gets a made-up one that begins with PT."))
    return book.made_up_id("PT")


def tell_stations_from_shots(book: FieldBook) -> None:
    """Shots are numbered as they come, and the next station's own number may then stand only in a shot's code."""
    # The last backsight record gets its row.
    book.new_setup()
    rows = book.rows
    unknown = {row.from_id for row in rows if not book.points.is_placed(row.from_id)}
    coded: dict[str, Row] = {}
    for row in rows if unknown else ():
        code = _CODED_STATION.fullmatch(row.code) if row.code else None
        if code and code[1] in unknown and code[1] not in (row.to_id, row.from_id):
            coded.setdefault(code[1], row)
    # A code may hold any number, so the station must also look back to where its shot was taken from.
    lines = {(row.from_id, row.to_id) for row in rows if row.from_id in coded}
    coded = {station: row for station, row in coded.items() if (station, row.from_id) in lines}
    if not coded:
        return
    for station, row in coded.items():
        with book.remarks.about(row.src_line):
            book.remarks.warn(
                later("By its code this shot is the station {point}. If it is, add {pair} to SAME_POINTS."),
                point=station,
                pair=f"{row.to_id}={station}",
            )
    _rename_running_numbers(book, unknown if len(coded) > 1 else set(coded))


def _rename_running_numbers(book: FieldBook, stations: set[str]) -> None:
    rows = book.rows
    taken = {row.to_id for row in rows} | stations | set(book.points)
    last = ""
    for index, row in enumerate(rows):
        if not given(row.slope_dist):
            continue
        running = last.isdecimal() and len(last) < 10 and row.to_id == str(int(last) + 1)
        if running and row.to_id in stations and not row.code.endswith(row.to_id):
            renamed = f"{row.to_id}_shot"
            if renamed not in taken:
                rows[index] = row._replace(to_id=renamed)
                with book.remarks.about(row.src_line):
                    book.remarks.warn(
                        later("The shot's running number is also that of a station, so it is renamed {point}."),
                        point=renamed,
                    )
        last = row.to_id
