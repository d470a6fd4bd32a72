"""Which placings of a level's staff under one name are one point.

Levels call every turning point alike, or number them anew in each line. Splitting a true common point would hide a
mistake, so the ends of lines and points with a name of their own stay one point unless the file shows otherwise.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable
from itertools import count
from typing import NamedTuple

from ....adjust.graph.spurs import find_spurs
from ....survey.language import tr, tr_noop
from ....survey.problems import MOST_LISTED, listed, shortened
from ..book.field_book import FieldBook
from ..book.values import given
from .lines import GROUND, Line, Network, Visit, allowed_gap

# What turning points are called in several languages.
_TURNING = re.compile(r"(TP|CP|WP|ZD|PC|PP|PV|W|T|Z|X)?[ ._-]?([0-9]{1,9})?", re.IGNORECASE)
# In metres: a difference that no ordinary error explains, and one that chance hardly does.
_GROSS, _EXACT = 0.05, 0.001
_MOST_COMPARED = 12


def name_points(network: Network, book: FieldBook) -> None:
    """Give every visit its id."""
    _Naming(network, book).run()


class _Shared(NamedTuple):
    """The numbers that two lines share, and whether they agree in height: all, and those that no level counted up."""

    size: int
    all_agree: bool
    uncounted_agree: bool


class _Naming:
    def __init__(self, network: Network, book: FieldBook) -> None:
        self._network, self._book = network, book
        self._visits = [visit for line in network.lines for visit in line.visits]
        self._taken = {visit.name for visit in self._visits} | book.points.keys()
        self._suffixes: defaultdict[str, count[int]] = defaultdict(lambda: count(2))
        # By name: the first visit of each point that has it.
        self._points: defaultdict[str, list[Visit]] = defaultdict(list)
        self._generic = _generic_names(book.log.each(network.lines))
        self._numbered = {visit for line in network.lines for visit in _numbered(line)}
        self._numbered.update(visit for visit in network.benchmarks if visit.name.isdigit())
        self._came_from = {fore: back for line in network.lines for _, back, fore in line.sections}
        self._numbers = {
            line: {visit.name: visit for visit in line.visits if visit.name.isdigit() or visit in self._numbered}
            for line in network.lines
        }
        self._shared: dict[tuple[Line, ...], _Shared] = {}
        self._retraced: dict[tuple[Line, Line], bool] = {}
        self._renamed: list[Visit] = []
        self._all_close = True

    def run(self) -> None:
        network = self._network
        for visit in network.benchmarks:
            self._new_point(visit)
        self._join_ends()
        checked = _closed_lines(network) if self._all_close else set()
        inner = [visit for visit in self._visits if not (visit in self._numbered or visit.name in self._generic)]
        for visit in self._book.log.each(inner):
            if not (visit.id or visit.name.isdigit()):
                self._join_named(visit, checked)
        self._ground_likely_starts()
        for visit in self._book.log.each(inner):
            if not visit.id:
                self._join_named(visit, checked)
        for line in self._book.log.each(network.lines):
            self._join_numbered([visit for visit in line.visits if not visit.id and visit.name not in self._generic])
        for visit in self._visits:
            if not visit.id:
                self._new_point(visit)
        self._tell()

    def _ground_likely_starts(self) -> None:
        """A start height with decimals is believed before a mere number that the line shares with another."""
        for line in self._network.lines:
            first = line.visits[0]
            if line.start_height % 1 > 0 and not line.carried_from and self._network.locate(first)[0] != GROUND:
                line.is_known = True
                self._network.ground(first, line.start_height)

    def _join_ends(self) -> None:
        latest: dict[str, Visit] = {}
        for visit in self._book.log.each(self._visits):
            if visit.is_end:
                earlier = self._resumed(visit, latest.get(visit.name))
                if earlier and not earlier.id:
                    self._new_point(earlier)
                self._join_end(visit, earlier)
            latest[visit.name] = visit

    def _resumed(self, visit: Visit, latest: Visit | None) -> Visit | None:
        """The earlier visit from which a line goes on, where its name alone does not tell."""
        line = visit.line
        is_first = visit is line.visits[0]
        if is_first and (line.carried_from or line.is_known):
            return line.carried_from
        if visit in self._came_from or latest is None or not visit.name:
            return None
        if visit.name in self._generic:
            return latest if latest.is_end else None
        is_reused = latest in self._numbered and not self._shared_numbers(line, latest.line).all_agree
        return None if self._points[visit.name] or (is_reused and is_first and given(line.start_height)) else latest

    def _join_end(self, visit: Visit, earlier: Visit | None) -> None:
        points = self._points[visit.name]
        if earlier is None and visit.name in self._generic:
            earlier = self._agreeing(visit) if visit.name else None
        elif earlier is None and points:
            earlier = points[0]
        if earlier is None or self._is_next_to(visit, earlier):
            self._new_point(visit)
            return
        if self._network.gap(visit, earlier) > allowed_gap(visit.line, earlier.line):
            self._all_close = False
        self._join(visit, earlier)

    def _join_named(self, visit: Visit, checked: set[Line]) -> None:
        points = self._points[visit.name]
        if not points:
            self._new_point(visit)
            return
        same = self._agreeing(visit) or points[0]
        gap = self._network.gap(visit, same)
        # Where the lines close, no mistake explains the difference.
        is_sure = all(one.line in checked and not one.is_intermediate for one in (visit, same))
        if (gap > _GROSS and is_sure) or (visit.name.isdigit() and not self._may_share(visit, same)):
            self._split(visit)
            return
        if gap > _GROSS:
            self._warn(
                visit,
                tr_noop(
                    "{point} was levelled before, at another height, and is taken as the same point. If it is "
                    "another, rename it."
                ),
                point=visit.name,
            )
        self._join(visit, same)

    def _join_numbered(self, visits: list[Visit]) -> None:
        """Where most of a line's numbers fall on other heights than before, the rest agree by chance."""
        met = [visit for visit in visits if self._points[visit.name]]
        is_anew = 2 * sum(self._is_retraced(visit, self._agreeing(visit)) for visit in met) < len(met)
        for visit in visits:
            points, same = self._points[visit.name], self._agreeing(visit)
            # Among many points of one number, even a close match may be chance.
            is_exact = len(points) == 1 and self._network.gap(visit, points[0]) <= _EXACT
            if not points:
                self._new_point(visit)
            elif same and (same.line is visit.line or is_exact or (not is_anew and self._is_retraced(visit, same))):
                self._join(visit, same)
            elif not given(self._network.gap(visit, points[0])) and self._may_share(visit, points[0]):
                self._join(visit, points[0])
            else:
                self._split(visit)

    def _is_retraced(self, visit: Visit, same: Visit | None) -> bool:
        """Whether most of the numbers that the two lines share agree. On flat ground, some line always has one."""
        if same is None or same.line is visit.line:
            return same is not None
        lines = visit.line, same.line
        if lines not in self._retraced:
            gaps = [self._network.gap(*pair) for pair in self._pairs(*lines)]
            allowed = allowed_gap(*lines)
            self._retraced[lines] = 2 * sum(gap > allowed for gap in gaps) <= len(gaps)
        return self._retraced[lines]

    def _pairs(self, *lines: Line) -> list[tuple[Visit, Visit]]:
        mine, theirs = sorted((self._numbers.get(line, {}) for line in lines), key=len)
        return [(one, theirs[name]) for name, one in mine.items() if name in theirs]

    def _may_share(self, visit: Visit, other: Visit) -> bool:
        """Whether a number can be one point of two lines, going by the other numbers that the two share."""
        if visit.line is other.line or self._network.gap(visit, other) <= _GROSS:
            return True
        shared = self._shared_numbers(visit.line, other.line)
        counted = (visit in self._numbered) + (other in self._numbered)
        if counted == 0:
            return shared.uncounted_agree
        return shared.all_agree and (counted == 1 or shared.size > 1)

    def _shared_numbers(self, *lines: Line) -> _Shared:
        if lines not in self._shared:
            pairs = self._pairs(*lines)
            uncounted = [pair for pair in pairs if not self._numbered.issuperset(pair)]
            allowed = allowed_gap(*lines)
            self._shared[lines] = _Shared(len(pairs), _are_parallel(pairs, allowed), _are_parallel(uncounted, allowed))
        return self._shared[lines]

    def _agreeing(self, visit: Visit) -> Visit | None:
        points, gap = self._points[visit.name], self._network.gap
        gaps = {point: gap(visit, point) for point in points[:1] + points[-_MOST_COMPARED:]}
        near = [point for point, size in gaps.items() if size <= allowed_gap(visit.line, point.line)]
        return min(near, key=gaps.__getitem__) if near else None

    def _is_next_to(self, visit: Visit, other: Visit) -> bool:
        return visit in self._came_from and self._came_from[visit].id == other.id

    def _join(self, visit: Visit, same: Visit) -> None:
        visit.id = same.id
        self._network.tie(visit, same)

    def _split(self, visit: Visit) -> None:
        self._new_point(visit)
        self._warn(
            visit,
            tr_noop(
                "The name occurs elsewhere, and the heights do not show that it is the same point, so it gets a new "
                "id. If it is the same, set SAME_POINTS."
            ),
        )

    def _new_point(self, visit: Visit) -> None:
        name, points = visit.name, self._points[visit.name]
        if not name:
            visit.id = self._book.made_up_id("PT")
        elif not points:
            visit.id = name
        else:
            ids = (f"{name}_{number}" for number in self._suffixes[name])
            visit.id = next(fresh for fresh in ids if fresh not in self._taken)
            self._renamed.append(visit)
        points.append(visit)

    def _warn(self, visit: Visit, sentence: str, **values: str) -> None:
        with self._book.remarks.about(visit.src_line):
            self._book.remarks.warn(sentence, **values)

    def _tell(self) -> None:
        if self._renamed:
            visits = sorted(self._renamed, key=lambda visit: visit.src_line)
            names = (f"{shortened(visit.name)} → {shortened(visit.id)} ({visit.src_line})" for visit in visits)
            self._book.log.info(
                tr(
                    "Levelled points that share a name are renamed, each with its line in the file: {names}.",
                    names=listed(names, 5 * MOST_LISTED),
                )
            )


def _are_parallel(pairs: list[tuple[Visit, Visit]], allowed: float) -> bool:
    """Whether two lines give these points the same differences of height."""
    shifts = [one.rise - other.rise for one, other in pairs]
    return not shifts or max(shifts) - min(shifts) <= allowed


def _generic_names(lines: Iterable[Line]) -> set[str]:
    """Names that stand for any turning point: TP and none, one that follows itself, and one at three heights."""
    names = {""}
    for line in lines:
        names.update(fore.name for _, back, fore in line.sections if back.name == fore.name)
        named = [visit.name for visit in line.visits]
        names.update(name for name in named if name.upper() in ("TP", "CP", "WP", "ZD"))
        heights = defaultdict(list)
        for visit in line.visits if len(set(named)) < len(named) else ():
            heights[visit.name, visit.frame].append(visit.rise)
        for (name, _), rises in heights.items():
            rises.sort()
            if sum(upper - lower > _GROSS for lower, upper in zip(rises, rises[1:])) >= 2:
                names.add(name)
    return names


def _numbered(line: Line) -> list[Visit]:
    """The visits whose names the level may have counted up: TP3, a small number, or one of a run of numbers."""
    matches = ((visit, _TURNING.fullmatch(visit.name)) for visit in line.visits)
    numbers = {visit: (match[1], int(match[2])) for visit, match in matches if match and match[2]}
    inner = {number for visit, number in numbers.items() if not visit.is_end}
    return [
        visit
        for visit, (prefix, number) in numbers.items()
        if number <= len(line.visits) or len(prefix or "") > 1 or inner & {(prefix, number - 1), (prefix, number + 1)}
    ]


def _closed_lines(network: Network) -> set[Line]:
    """The lines that lie in a loop or between known heights: those that are left when the spurs are cut away."""
    ends = {
        line: (line.visits[0].id, line.last.id)
        for line in network.lines
        if line.last and line.last.frame == line.visits[0].frame
    }
    known = {visit.id for visit in network.benchmarks} | {line.visits[0].id for line in ends if line.is_known}
    known.update(
        end
        for line, (_, end) in ends.items()
        if line.last and line.is_known and abs(line.start_height + line.last.rise - line.end_height) < allowed_gap(line)
    )
    number = {name: at for at, name in enumerate(dict.fromkeys(name for pair in ends.values() for name in pair))}
    numbered = [(number[start], number[end]) for start, end in ends.values()]
    spurs = set(find_spurs(numbered, [name in known for name in number]).values())
    return {line for at, line in enumerate(ends) if at not in spurs}
