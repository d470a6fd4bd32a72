"""A digital level's staff readings into height differences, one for each instrument position."""

from __future__ import annotations

from dataclasses import dataclass, field

from ...survey.language import later
from .book import FieldBook
from .values import NOT_GIVEN


@dataclass
class _Mean:
    total: float = 0.0
    count: int = 0

    def add(self, value: float) -> None:
        self.total, self.count = self.total + value, self.count + 1

    @property
    def value(self) -> float:
        return self.total / self.count if self.count else NOT_GIVEN


@dataclass
class _Staff:
    """The readings on one staff from one instrument position."""

    point: str
    line: int
    reading: _Mean = field(default_factory=_Mean)
    distance: _Mean = field(default_factory=_Mean)
    fault: str = ""


class Levelling:
    """Takes readings in any of the usual orders: BF, BFFB, BBFF, BFBF and their alternating forms."""

    def __init__(self, book: FieldBook) -> None:
        self._book = book
        self._back: _Staff | None = None
        self._fore: _Staff | None = None
        # The backsight that intermediate sights refer to, and the last foresight's point.
        self._reference: _Staff | None = None
        self._reference_used = False
        self._reached = ""
        # Where the open line has turned, and where the lines before it did.
        self._turns: set[str] = set()
        self._earlier_turns: set[str] = set()

    def backsight(self, point: str, reading: float, distance: float) -> None:
        if self._back and point != self._back.point:
            self.end_position()
        if not self._back:
            self._back = self._reference = _Staff(point, self._book.remarks.line)
            self._reference_used = False
            self._note_turn(point)
        self._read(self._back, reading, distance)

    def foresight(self, point: str, reading: float, distance: float) -> None:
        if self._fore and point != self._fore.point:
            self.end_position()
        self._fore = self._fore or _Staff(point, self._book.remarks.line)
        self._read(self._fore, reading, distance)

    def intermediate(self, point: str, reading: float, distance: float) -> None:
        staff = _Staff(point, self._book.remarks.line)
        self._read(staff, reading, distance)
        if self._reference:
            self._reference_used = True
            self._add(self._reference, staff)
        else:
            self._warn_of_lone(staff)

    def height_computed(self) -> None:
        """The level has recorded a foresight's height, so the next readings come from another position."""
        if self._back and self._fore and self._back.reading.count == self._fore.reading.count:
            self.end_position()

    def end_position(self) -> None:
        back, fore = self._back, self._fore
        self._back = self._fore = None
        if back and fore:
            self._reached = self._add(back, fore)
        elif fore:
            self._warn_of_lone(fore)
        elif back and not self._reference_used:
            self._warn_of_lone(back)

    def end_line(self) -> None:
        self.end_position()
        self._reference, self._reached = None, ""
        self._earlier_turns |= self._turns
        self._turns = set()

    def _note_turn(self, point: str) -> None:
        if point.isdigit() and point == self._reached:
            self._turns.add(point)
            if point in self._earlier_turns:
                self._book.remarks.warn(
                    later(
                        "An earlier line has a turning point of this number, and the two are taken as one point. If "
                        "the level numbered each line anew, rename them."
                    )
                )

    def _read(self, staff: _Staff, reading: float, distance: float) -> None:
        staff.fault = self._book.values.take_fault() or staff.fault
        staff.reading.add(reading)
        if distance > 0:
            staff.distance.add(distance)

    def _add(self, back: _Staff, fore: _Staff) -> str:
        book = self._book
        start, end = back.point or self._reached or book.made_up_id("PT"), fore.point or book.made_up_id("PT")
        length = back.distance.value + fore.distance.value
        pending, book.values.fault = book.values.fault, back.fault or fore.fault
        with book.remarks.about(fore.line):
            if not (back.point and fore.point):
                book.remarks.warn(later("The reading names no target, and gets a made-up one that begins with PT."))
            book.observe(start, end, dh=back.reading.value - fore.reading.value, length=length)
        book.values.fault = pending
        return end

    def _warn_of_lone(self, staff: _Staff) -> None:
        with self._book.remarks.about(staff.line):
            self._book.remarks.warn(later("The staff reading lacks its backsight or foresight, and is left out."))
