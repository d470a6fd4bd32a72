"""A digital level's staff readings into height differences, one for each instrument position."""

from __future__ import annotations

from ....survey.language import tr_noop
from ..book.field_book import FieldBook
from ..book.values import NOT_GIVEN, given
from .datum import hold_heights
from .lines import Leg, Line, Staff, trace
from .names import name_points

_BACK, _FORE = 0, 1


class Levelling:
    """Takes readings in any of the usual orders: BF, BFFB, BBFF, BFBF and their alternating forms.

    Nothing reaches the book before `finish`, since only the whole file tells which names are one point.
    """

    def __init__(self, book: FieldBook) -> None:
        self._book = book
        self._lines = [Line()]
        # The open instrument position's two staffs, and the backsight that intermediate sights refer to.
        self._open: list[Staff | None] = [None, None]
        self._reference: Staff | None = None
        self._last_read: Staff | None = None
        # The line's order of observation, like "aBFFB", if the file states it.
        self._method = ""

    @property
    def is_under_way(self) -> bool:
        """Whether the line has a start height or a reading."""
        return self._last_read is not None or given(self._lines[-1].start_height)

    def start_line(self, method: str = "") -> None:
        self.end_line()
        self._method = method

    def resume_line(self) -> None:
        """The last line goes on, so the height that was given for its end is void."""
        if not self.is_under_way and len(self._lines) > 1 and self._lines[-2].legs:
            self._lines.pop()
            self._lines[-1].end_height = NOT_GIVEN

    def end_line(self) -> None:
        self._end_position()
        self._reference = self._last_read = None
        self._lines.append(Line())

    def backsight(self, point: str, reading: float, distance: float, *, second: bool = False) -> None:
        self._reference = self._take(_BACK, point, reading, distance, second)

    def foresight(self, point: str, reading: float, distance: float, *, second: bool = False) -> None:
        fore = self._take(_FORE, point, reading, distance, second)
        if self._method.startswith("B") and self._reference and not self._open[_BACK]:
            # No position begins with its foresight, so the level has not moved.
            self._open[_FORE] = None
            self._lines[-1].legs.append(Leg(self._reference, fore))

    def intermediate(self, point: str, reading: float, distance: float) -> None:
        staff = Staff(point, self._book.remarks.line)
        self._read(staff, reading, distance)
        if self._reference:
            self._lines[-1].legs.append(Leg(self._reference, staff, is_intermediate=True))
        else:
            self._warn_of_lone(staff)

    def height(self, point: str, height: float, *, keyed: bool = False) -> None:
        """The level's result for the staff that it has just read, or else the height from which a line starts."""
        if not keyed and self.running_height(point, height):
            return
        if self._book.values.fault or not given(height):
            return
        self.end_line()
        line = self._lines[-1]
        line.start, line.start_height, line.start_line, line.is_keyed = point, height, self._book.remarks.line, keyed

    def running_height(self, point: str, height: float) -> bool:
        """Whether the height belongs to a reading. The readings after it come from another position."""
        back, fore = self._open
        legs = self._lines[-1].legs
        if back and fore and not (legs and legs[-1].fore is self._last_read):
            if len(back.readings) != len(fore.readings) and point == fore.point:
                return True
            self._end_position()
        if legs and point in (legs[-1].fore.point, "") and not given(legs[-1].height):
            legs[-1].height, legs[-1].height_line = height, self._book.remarks.line
            return True
        staff = self._last_read
        return staff is not None and staff.point == point and staff in self._open

    def closing_height(self, point: str, height: float) -> None:
        """The height that the level was given for the end of its line."""
        self._end_position()
        if self._book.values.fault or not given(height):
            return
        line = next((line for line in self._lines[:-3:-1] if line.legs), None)
        if line:
            line.end, line.end_height, line.end_line = point, height, self._book.remarks.line
        else:
            self.height(point, height, keyed=True)

    def repeat(self, *, whole_position: bool) -> None:
        """Take back the last reading, or all from the last instrument position."""
        staff, legs = self._last_read, self._lines[-1].legs
        if staff is None:
            return
        if staff not in self._open and legs and staff in (legs[-1].back, legs[-1].fore):
            leg = legs.pop()
            if not leg.is_intermediate:
                self._open = [leg.back, leg.fore]
        staff.readings, staff.distances = staff.readings[:-1], staff.distances[:-1]
        self._open = [kept if kept and kept.readings and not whole_position else None for kept in self._open]
        self._last_read = None
        if self._reference and not self._reference.readings:
            self._reference = None
        with self._book.remarks.about(staff.line):
            self._book.remarks.warn(tr_noop("The level marks this record as repeated, and it is left out."))

    def finish(self) -> None:
        book = self._book
        book.move_to(book.remarks.line)
        self.end_line()
        network = trace(self._lines, book)
        name_points(network, book)
        hold_heights(network, book)
        for line in book.log.each(network.lines):
            with book.remarks.about(line.start_line):
                if given(line.start_height):
                    book.start_running_height(line.visits[0].id, line.start_height)
                for leg, back, fore in line.sections:
                    self._add(leg, back.id, fore.id)
            line.clear()

    def _take(self, side: int, point: str, reading: float, distance: float, second: bool) -> Staff:
        staff = self._open[side]
        if staff and not (staff.point == point and (second or self._is_read_again(side, staff, reading, distance))):
            self._end_position()
        staff = self._open[side] = self._open[side] or Staff(point, self._book.remarks.line)
        self._read(staff, reading, distance)
        return staff

    def _is_read_again(self, side: int, staff: Staff, reading: float, distance: float) -> bool:
        """Whether a reading under the same name comes from the same position. Every turning point may have it."""
        other, count = self._open[1 - side], len(staff.readings)
        wanted = self._method.count("B")
        if count < wanted or (other and count < len(other.readings)):
            return True
        if other and wanted and (side == _BACK or self._method.startswith("a")):
            return False
        return staff.is_like(reading, distance)

    def _end_position(self) -> None:
        (back, fore), legs = self._open, self._lines[-1].legs
        self._open = [None, None]
        if back and fore:
            legs.append(Leg(back, fore))
        elif fore:
            self._warn_of_lone(fore)
        elif back and not (legs and legs[-1].back is back):
            self._warn_of_lone(back)

    def _read(self, staff: Staff, reading: float, distance: float) -> None:
        if self._book.values.fault:
            staff.fault = self._book.values.take_fault()
        staff.readings += (reading,)
        staff.distances += (distance,)
        self._last_read = staff

    def _add(self, leg: Leg, start: str, end: str) -> None:
        """Leaves the book at the leg's line."""
        book = self._book
        book.remarks.line = leg.fore.line
        if not (leg.back.point and leg.fore.point):
            book.remarks.warn(tr_noop("The reading names no target, and gets a made-up one that begins with PT."))
        if leg.back.is_discordant or leg.fore.is_discordant:
            book.remarks.warn(tr_noop("The readings on one staff differ by more than 5 mm. Their mean is used."))
        book.values.fault = leg.back.fault or leg.fore.fault
        book.observe(start, end, dh=leg.dh, length=leg.length)
        if given(leg.height):
            book.remarks.line = leg.height_line
            book.store_running_height(end, leg.height)

    def _warn_of_lone(self, staff: Staff) -> None:
        with self._book.remarks.about(staff.line):
            self._book.remarks.warn(tr_noop("The staff reading lacks its backsight or foresight, and is left out."))
