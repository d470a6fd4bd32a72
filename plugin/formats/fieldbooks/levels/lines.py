"""A level's lines as recorded, and the places where the staff stood along them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

from ....survey.survey import Role
from ..book.field_book import FieldBook
from ..book.values import NOT_GIVEN, given

# The frame of the known heights.
GROUND = 0
# Two readings on one staff from one position differ by less, in metres.
_SAME_READING, _SAME_DISTANCE = 0.005, 1.0
# Two levellings of one point differ by less: in metres, and in metres over a kilometre.
_LEAST_GAP, _GAP_PER_KILOMETRE = 0.003, 0.012
_USUAL_POSITION_LENGTH = 60.0


@dataclass(eq=False)
class Staff:
    """The readings on one staff from one instrument position."""

    point: str
    line: int
    readings: tuple[float, ...] = ()
    distances: tuple[float, ...] = ()
    fault: str = ""

    @property
    def distance(self) -> float:
        distances = self.distances
        if len(distances) == 1 and distances[0] > 0:
            return distances[0]
        return _mean([value for value in distances if value > 0])

    @property
    def is_discordant(self) -> bool:
        return len(self.readings) > 1 and max(self.readings) - min(self.readings) > _SAME_READING

    def is_like(self, reading: float, distance: float) -> bool:
        """A value that is missing contradicts nothing."""
        moved = abs(reading - self.readings[-1]) > _SAME_READING or abs(distance - self.distances[-1]) > _SAME_DISTANCE
        return not moved


@dataclass(eq=False)
class Leg:
    back: Staff
    fore: Staff
    is_intermediate: bool = False
    # The level's own height of the foresight, and the line that holds it.
    height: float = NOT_GIVEN
    height_line: int = 0

    @property
    def dh(self) -> float:
        return _mean(self.back.readings) - _mean(self.fore.readings)

    @property
    def length(self) -> float:
        return self.back.distance + self.fore.distance


@dataclass(eq=False)
class Visit:
    """One placing of the staff. Heights of one frame can be compared; `rise` is the height in it."""

    name: str
    line: Line
    src_line: int
    frame: int
    rise: float = 0.0
    is_end: bool = False
    is_intermediate: bool = False
    stored_height: float = NOT_GIVEN
    # The id that the point gets.
    id: str = ""


@dataclass(eq=False)
class Line:
    legs: list[Leg] = field(default_factory=list)
    # What the level was told of the two ends, and the lines of the file that say so.
    start: str = ""
    start_height: float = NOT_GIVEN
    start_line: int = 0
    is_keyed: bool = False
    end: str = ""
    end_height: float = NOT_GIVEN
    end_line: int = 0
    visits: list[Visit] = field(default_factory=list)
    sections: list[tuple[Leg, Visit, Visit]] = field(default_factory=list)
    last: Visit | None = None
    length: float = 0.0
    # The start height is a benchmark's; or the level took it over from this visit of an earlier line.
    is_known: bool = False
    carried_from: Visit | None = None

    def clear(self) -> None:
        """Its visits refer back to it, so nothing else frees them at once."""
        self.legs, self.visits, self.sections, self.last, self.carried_from = [], [], [], None, None


class Network:
    """All lines, and which of their heights can be compared so far."""

    def __init__(self) -> None:
        self.lines: list[Line] = []
        # The heights that the file lists apart from any line.
        self.benchmarks: list[Visit] = []
        self._parent, self._offset = [GROUND], [0.0]

    def new_frame(self) -> int:
        self._parent.append(len(self._parent))
        self._offset.append(0.0)
        return self._parent[-1]

    def locate(self, visit: Visit) -> tuple[int, float]:
        """The frame that the visit has been tied to, and its height in that."""
        parent, offset = self._parent, self._offset
        frame, height = visit.frame, visit.rise
        while parent[frame] != frame:
            above = parent[frame]
            parent[frame], offset[frame] = parent[above], offset[frame] + offset[above]
            frame, height = parent[frame], height + offset[frame]
        return frame, height

    def gap(self, one: Visit, other: Visit) -> float:
        """NaN if the two heights cannot be compared."""
        (frame, height), (other_frame, other_height) = self.locate(one), self.locate(other)
        return abs(height - other_height) if frame == other_frame else NOT_GIVEN

    def tie(self, one: Visit, other: Visit) -> None:
        """Take the two to be at one height, unless their heights can be compared already."""
        (first, height), (second, second_height) = sorted((self.locate(one), self.locate(other)))
        if first != second:
            self._parent[second], self._offset[second] = first, height - second_height

    def ground(self, visit: Visit, height: float) -> None:
        self.tie(visit, Visit(visit.name, visit.line, visit.src_line, GROUND, height))


def allowed_gap(*lines: Line) -> float:
    return _LEAST_GAP + _GAP_PER_KILOMETRE * math.sqrt(sum(line.length for line in set(lines)) / 1000)


def trace(lines: list[Line], book: FieldBook) -> Network:
    """Follow the staff along each line, and tell the known start heights from the others."""
    network = Network()
    for line in book.log.each(lines):
        if line.legs:
            _follow(line, network)
            network.lines.append(line)
    levelled = {visit.name for line in network.lines for visit in line.visits}
    for line in lines:
        if line.legs and line.start in (line.visits[0].name, ""):
            continue
        # A height that no line starts from is a benchmark, unless it is a result, or the zero of an abandoned line.
        is_idle = bool(levelled) and line.start_height == 0
        is_result = not line.is_keyed and (line.start in levelled or not book.is_new(line.start))
        if given(line.start_height) and not (is_idle or is_result):
            with book.remarks.about(line.start_line):
                book.store(line.start, NOT_GIVEN, NOT_GIVEN, line.start_height, keyed=True)
                book.move_to(line.start_line)
        elif given(line.start_height):
            book.remarks.skip("Z")
        line.start_height = NOT_GIVEN
    network.benchmarks = [
        Visit(name, Line(), point.src_line, GROUND, point.height, is_end=True)
        for name, point in book.points.items()
        if name in levelled and point.role_h is Role.FIXED
    ]
    _judge_starts(network)
    return network


def _follow(line: Line, network: Network) -> None:
    stood: dict[Staff, Visit] = {}
    # The backsight goes to the last foresight, or again to the last backsight or an intermediate sight.
    recent: dict[str, Visit] = {}
    for leg in line.legs:
        back = stood.get(leg.back)
        if back is None:
            back = recent.get(leg.back.point) or (None if leg.back.point else line.last)
            if back is None:
                if line.last:
                    line.last.is_end = True
                back = Visit(leg.back.point, line, leg.back.line, network.new_frame(), is_end=True)
                line.visits.append(back)
            stood[leg.back], recent = back, {back.name: back}
        dh, length = leg.dh, leg.length
        frame, rise = (back.frame, back.rise + dh) if given(dh) else (network.new_frame(), 0.0)
        fore = Visit(leg.fore.point, line, leg.fore.line, frame, rise, False, leg.is_intermediate, leg.height)
        line.visits.append(fore)
        line.sections.append((leg, back, fore))
        if leg.is_intermediate:
            recent.setdefault(fore.name, fore)
        else:
            recent[fore.name] = line.last = fore
            line.length += length if given(length) else _USUAL_POSITION_LENGTH
    if line.last:
        line.last.is_end = True


def _judge_starts(network: Network) -> None:
    """A start is not known if it is 0, a result of an earlier line, or the height of another start as well."""
    names_at: dict[float, set[str]] = {}
    for line in network.lines:
        names_at.setdefault(line.start_height, set()).add(line.visits[0].name)
    starts = {line.visits[0].name for line in network.lines}
    results: dict[tuple[str, float], Visit] = {}
    known = set()
    for line in network.lines:
        first, height = line.visits[0], line.start_height
        if given(height) and height != 0:
            key = (first.name, round(height, 5))
            line.carried_from = None if key in known else results.get(key)
            line.is_known = not line.carried_from and len(names_at[height]) == 1
            if line.is_known:
                known.add(key)
                network.ground(first, height)
        for visit in line.visits:
            if visit.name in starts and given(visit.stored_height):
                results.update({(visit.name, round(visit.stored_height, places)): visit for places in (3, 4, 5)})


def _mean(values: Sequence[float]) -> float:
    return sum(values) / len(values) if values else NOT_GIVEN
