"""Tells apart the turning points that share a name: all called TP, or numbered anew in each line."""

from __future__ import annotations

import math
import re
from collections import Counter, deque
from collections.abc import Container, Mapping, Sequence

from ..language import tr
from ..problems import listed
from .cells import Cells
from .columns import words

_TURNING_POINT = re.compile(
    r"(?:tp|cp|turn|turningpoint|turningpt|changepoint|changept|wp|w|wechselpunkt|pc|pdc|cambio|puntodecambio|pl|pm"
    r"|mudanca|vt|vezna|veznatocka|veznatacka|izmenisce|x|iks)([0-9]*)"
)
# Metres within which two visits are taken for one point, by whether its name has a number.
_SAME_HEIGHT = {False: 0.01, True: 0.05}
_CLOSES = 0.1

# A point's name, and which visit to it this is; 0 for a name that is one point.
_Visit = tuple[str, int]
_Sight = tuple[_Visit, _Visit]


def separate_turning_points(
    cells: Cells,
    ends: tuple[list[str], list[str]],
    dh: Sequence[float],
    order: Sequence[int],
    heights: Mapping[str, float],
    *,
    in_sequence: bool,
    number: int,
) -> tuple[list[str], list[str]]:
    """Stations and targets with a name for each turning point. `order` holds the levelled rows, in order.

    `heights` are the known ones. Unless the rows are `in_sequence` by their layout, they must be seen to run on.
    """
    stems = {name.rstrip("0123456789") for name in set(ends[1])}
    if not any(_TURNING_POINT.fullmatch("".join(words(stem))) for stem in cells.log.each(stems)):
        return ends
    station, target = _in_one_spelling(ends, heights)
    arrivals = Counter(target[row] for row in order)
    matches = {
        name: _TURNING_POINT.fullmatch("".join(words(name))) for name, n in arrivals.items() if n > 1 or number > 1
    }
    numbered = {name: bool(match[1]) for name, match in matches.items() if match and name not in heights}
    if not in_sequence:
        for before, row in zip([None, *order], order) if numbered else ():
            if before is None or station[row] not in (station[before], target[before]):
                numbered.pop(station[row], None)
    if not numbered:
        return ends
    sights = _visits([(station[row], target[row]) for row in order], numbered)
    apart = _names_of_several_points(sights, [dh[row] for row in order], numbered, heights)
    if number > 1:
        # A further table's bare TP is not the first table's, even if each has only one.
        through = {start[0] for start, _ in sights} & set(arrivals)
        apart |= {name for name in through if numbered.get(name) is False}
    if not apart:
        return ends
    taken = {*station, *target, *heights}
    names: dict[_Visit, str] = {}
    mark, last = "." if number == 1 else f".{number}.", dict.fromkeys(apart, 0)
    station, target = list(ends[0]), list(ends[1])
    for row, sight in zip(order, sights):
        for column, visit in zip((station, target), sight):
            if visit[0] in apart:
                while visit not in names:
                    last[visit[0]] += 1
                    if (name := f"{visit[0]}{mark}{last[visit[0]]}") not in taken:
                        names[visit] = name
                column[row] = names[visit]
    tell = cells.log.warn if any(numbered[name] for name in apart) else cells.log.info
    tell(
        tr(
            "{source}: several turning points share a name ({names}). They are kept apart as: {points}.",
            source=cells.table.name,
            names=listed(sorted(apart)),
            points=listed(names.values()),
        )
    )
    return station, target


def _in_one_spelling(ends: tuple[list[str], list[str]], known: Container[str]) -> tuple[list[str], list[str]]:
    """TP, tp and T.P. are one word, so long as it has no number."""
    first: dict[str, str] = {}
    spelling = {}
    for name in dict.fromkeys([*ends[1], *ends[0]]):
        word = "" if name in known or name[-1:].isdigit() else "".join(words(name))
        if len(word) > 1 and _TURNING_POINT.fullmatch(word):
            spelling[name] = first.setdefault(word, name)
    station, target = ([spelling.get(name, name) for name in names] for names in ends)
    return station, target


def _visits(sights: list[tuple[str, str]], numbered: Mapping[str, bool]) -> list[_Sight]:
    """Each arrival at one of the names is a new visit, unless it repeats the sight before it."""
    latest = dict.fromkeys(numbered, 1)
    visits: list[_Sight] = []
    for station, target in sights:
        start = (station, latest.get(station, 0))
        if target in latest and not (visits and visits[-1] == (start, (target, latest[target]))):
            latest[target] += 1
        visits.append((start, (target, latest.get(target, 0))))
    # A line that ends on a numbered turning point closes on it.
    left = {start for start, _ in visits}
    passed: dict[str, _Visit] = {start[0]: start for start, _ in reversed(visits)}
    for position, (start, end) in enumerate(visits):
        passed[start[0]] = start
        if numbered.get(end[0]) and end not in left:
            visits[position] = (start, passed.get(end[0], (end[0], 0)))
    return visits


def _names_of_several_points(
    sights: list[_Sight], dh: list[float], numbered: Mapping[str, bool], known: Mapping[str, float]
) -> set[str]:
    heights = _carried_heights(sights, dh, known)
    passed: dict[str, list[tuple[int, float]]] = {}
    for visit in dict.fromkeys(start for start, _ in sights):
        if visit[0] in numbered:
            passed.setdefault(visit[0], []).append(heights[visit])
    apart = {start[0] for start, end in sights if start[0] == end[0] and numbered.get(start[0]) is False}
    gaps = {}
    for name, visits in passed.items():
        parts, levels = zip(*visits)
        gap = max(levels) - min(levels) if len(set(parts)) == 1 and math.isfinite(sum(levels)) else math.nan
        if len(visits) > 1 and numbered[name]:
            gaps[name] = gap
        elif len(visits) > 1 and not gap <= _SAME_HEIGHT[False]:
            apart.add(name)
    # A blunder also puts two visits apart, but then the lines do not close, or every later visit is out by the same.
    wide = [gap for gap in gaps.values() if gap > _SAME_HEIGHT[True]]
    misses = (heights[end][1] - heights[start][1] - rise for (start, end), rise in zip(sights, dh))
    closes = all(abs(miss) <= _CLOSES for miss in misses)
    varied = len(wide) == 1 or (len(wide) > 1 and max(wide) - min(wide) > _SAME_HEIGHT[False])
    return apart | set(gaps) if closes and varied and 2 * len(wide) >= len(gaps) else apart


def _carried_heights(
    sights: list[_Sight], dh: list[float], known: Mapping[str, float]
) -> dict[_Visit, tuple[int, float]]:
    """For each visit, the part of the network that it is in (0 is that of the benchmarks) and a rough height."""
    neighbours: dict[_Visit, list[tuple[_Visit, float]]] = {}
    for (start, end), rise in zip(sights, dh):
        neighbours.setdefault(start, []).append((end, rise))
        neighbours.setdefault(end, []).append((start, -rise))
    heights = {visit: (0, known[visit[0]]) for visit in neighbours if visit[0] in known}
    waiting = deque(heights)
    for part, seed in enumerate([None, *neighbours]):
        if seed is not None and seed not in heights:
            heights[seed] = (part, 0.0)
            waiting.append(seed)
        while waiting:
            visit = waiting.popleft()
            for neighbour, rise in neighbours[visit]:
                if neighbour not in heights:
                    heights[neighbour] = (part, heights[visit][1] + rise)
                    waiting.append(neighbour)
    return heights
