"""A point's description sheet as strokes and texts on paper. Places are x + i·y in millimetres, with y downwards."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import Enum
from string import ascii_lowercase

import numpy as np

from ..adjust.detail_ties import DetailTie, Surroundings
from ..survey.angles import azimuth_of
from ..survey.arrays import Complexes
from ..survey.language import tr
from ..survey.units import Units, round_down

WIDTH, HEIGHT = 184.0, 87.0
_TABLE_WIDTH, _CAPTION_WIDTH, _LINE_HEIGHT = 84.0, 24.0, 3.9
_CENTRE = complex((_TABLE_WIDTH + WIDTH) / 2, HEIGHT / 2)
_HALF = complex((WIDTH - _TABLE_WIDTH) / 2, HEIGHT / 2)
_NORTH_ARROW = complex(WIDTH - 7, 10)
# The longest tie is drawn no longer than this.
_TIE_ROOM = 30.0
_USUAL_SCALE = 500
_MOST_SEGMENTS = 1_500


class Pen(Enum):
    """Width in millimetres, colour, and whether it is dashed."""

    FRAME = (0.35, "#000000", False)
    RULE = (0.1, "#777777", False)
    DETAIL = (0.3, "#666666", False)
    TIE = (0.25, "#0072b2", False)
    SIGHT = (0.15, "#000000", True)
    SYMBOL = (0.3, "#000000", False)


@dataclass(frozen=True)
class Text:
    words: str
    corner: complex
    size: complex
    points: float = 8.0
    bold: bool = False
    # On a white ground, in the middle of its box.
    in_sketch: bool = False


@dataclass
class Sheet:
    point: str
    strokes: list[tuple[Pen, list[complex]]] = field(default_factory=list)
    texts: list[Text] = field(default_factory=list)


@dataclass(frozen=True)
class Description:
    id: str
    # Caption and value: the coordinates.
    position: Sequence[tuple[str, str]]
    mark: str
    date: str
    remarks: str
    ties: Sequence[DetailTie]
    tie_labels: Sequence[str]
    # Id and offset.
    neighbours: Sequence[tuple[str, complex]]
    # A length in the plane over that on the ground.
    scale: float
    # The azimuth of true north in the plane.
    north: float


def tie_length(description: Description, offset: complex, units: Units) -> str:
    return f"{abs(offset) / description.scale / units.distance.metres:.2f}"


def tie_lines(description: Description, units: Units) -> list[str]:
    return [
        f"{letter}) {tie_length(description, tie.offset, units)} {units.distance.code}  "
        + (tr("{detail} (square to it)", detail=label) if tie.perpendicular else label).strip()
        for letter, tie, label in zip(ascii_lowercase, description.ties, description.tie_labels)
    ]


def sketch_radius(longest_tie: float) -> float:
    """How far from its point a sketch can reach, in metres. A round scale is at most twice the one needed."""
    return abs(_HALF) * max(2 * longest_tie / _TIE_ROOM, _USUAL_SCALE / 1000)


def draw_sheet(description: Description, around: Surroundings, units: Units) -> Sheet:
    sheet = Sheet(description.id)
    _add_table(sheet, description, units)
    denominator = _scale_for(description)
    # North is up, and east to the right.
    to_paper = -1j * 1000 / denominator / description.scale
    _add_detail(sheet, around, to_paper)
    labels = _Labels(sheet)
    _add_north_arrow(sheet, labels, description.north)
    _add_scale(sheet, labels, denominator, units)
    _add_ties(sheet, labels, description, to_paper, units)
    _add_neighbours(sheet, labels, description, to_paper)
    sheet.strokes += [(Pen.SYMBOL, _ring(_CENTRE, 1.3)), (Pen.SYMBOL, _ring(_CENTRE, 0.2))]
    sheet.strokes.append((Pen.FRAME, [0j, WIDTH + 0j, complex(WIDTH, HEIGHT), HEIGHT * 1j, 0j]))
    sheet.strokes.append((Pen.FRAME, [_TABLE_WIDTH + 0j, complex(_TABLE_WIDTH, HEIGHT)]))
    return sheet


def _add_table(sheet: Sheet, point: Description, units: Units) -> None:
    neighbours = [
        f"{name}: {tie_length(point, offset, units)} {units.distance.code}, {_whole_angle(offset, units)}"
        for name, offset in point.neighbours
    ]
    rows = [
        *((caption, value, 1) for caption, value in point.position),
        (tr("Marked by"), point.mark, 2),
        (tr("Date"), point.date, 1),
        (tr("Ties"), "\n".join(tie_lines(point, units)), max(len(point.ties), 3)),
        (tr("Neighbours"), "\n".join(neighbours), max(len(neighbours), 1)),
    ]
    top = 9.0
    sheet.texts.append(Text(tr("Point"), 1.5 + 3j, complex(_CAPTION_WIDTH - 2, 4), 7))
    sheet.texts.append(Text(point.id, _CAPTION_WIDTH + 1j, complex(_TABLE_WIDTH - _CAPTION_WIDTH - 1, 7.5), 15, True))
    for caption, value, lines in (*rows, (tr("Remarks"), point.remarks, 0)):
        height = lines * _LINE_HEIGHT + 0.6 if lines else HEIGHT - top
        sheet.strokes.append((Pen.RULE, [top * 1j, complex(_TABLE_WIDTH, top)]))
        sheet.texts.append(Text(caption, complex(1.5, top + 0.6), complex(_CAPTION_WIDTH - 2, height - 0.6), 7))
        box = complex(_TABLE_WIDTH - _CAPTION_WIDTH - 1, height - 0.4)
        sheet.texts.append(Text(value, complex(_CAPTION_WIDTH, top + 0.4), box))
        top += height


def _whole_angle(offset: complex, units: Units) -> str:
    turns = float(azimuth_of(offset)) / math.tau
    return f"{round(turns * 400) % 400} gon" if units.gon else f"{round(turns * 360) % 360}°"


def _scale_for(point: Description) -> int:
    if not point.ties:
        return _USUAL_SCALE
    needed = max(max(abs(tie.offset) for tie in point.ties) / point.scale * 1000 / _TIE_ROOM, 50)
    power = 10 ** math.floor(math.log10(needed))
    return round(next(step * power for step in (1, 2, 2.5, 5, 10) if step * power >= needed))


def _add_detail(sheet: Sheet, around: Surroundings, to_paper: complex) -> None:
    nearest = np.sort(np.argsort(np.abs(around.nearest()))[:_MOST_SEGMENTS])
    start, end = around.start[nearest] * to_paper, around.end[nearest] * to_paper
    lone = start[(start == end) & (np.abs(start.real) < _HALF.real - 1) & (np.abs(start.imag) < _HALF.imag - 1)]
    sheet.strokes += [(Pen.DETAIL, _ring(_CENTRE + place, 0.7)) for place in lone.tolist()]
    path: list[complex] = []
    for tail, head in zip(*(_CENTRE + ends for ends in _clipped(start[start != end], end[start != end], _HALF))):
        if not path or abs(path[-1] - tail) > 1e-6:
            path = [complex(tail)]
            sheet.strokes.append((Pen.DETAIL, path))
        path.append(complex(head))


def _clipped(start: Complexes, end: Complexes, half: complex) -> tuple[Complexes, Complexes]:
    """The parts of segments that lie in a box around the origin."""
    enters, leaves = np.zeros(len(start)), np.ones(len(start))
    along = end - start
    for origin, step, limit in ((start.real, along.real, half.real), (start.imag, along.imag, half.imag)):
        low, high = ((edge - origin) / np.where(np.abs(step) < 1e-12, 1e-12, step) for edge in (-limit, limit))
        enters, leaves = np.maximum(enters, np.minimum(low, high)), np.minimum(leaves, np.maximum(low, high))
    inside = enters < leaves
    return (start + enters * along)[inside], (start + leaves * along)[inside]


def _add_ties(sheet: Sheet, labels: _Labels, point: Description, to_paper: complex, units: Units) -> None:
    for letter, tie in zip(ascii_lowercase, point.ties):
        reach = tie.offset * to_paper
        way, end = reach / abs(reach), _CENTRE + reach
        barb = way * min(2.0, abs(reach) / 2)
        sheet.strokes.append((Pen.TIE, [_CENTRE, end, end - barb * (1 + 0.3j), end, end - barb * (1 - 0.3j)]))
        words = f"{letter}) {tie_length(point, tie.offset, units)}"
        beside = [_CENTRE + reach * share for share in (0.6, 0.8, 0.4)] if abs(reach) > 14 else []
        labels.add(words, [*beside, *(end + way * step * 1j**turn for step in (7, 11, 16) for turn in (0, 0.5, -0.5))])


def _add_neighbours(sheet: Sheet, labels: _Labels, point: Description, to_paper: complex) -> None:
    for name, offset in point.neighbours:
        if not offset:
            continue
        reach = offset * to_paper
        shown = complex(_clipped(np.zeros(1, dtype=complex), np.array([reach]), _HALF - (3 + 3j))[1][0])
        if abs(shown - reach) > 1e-6 and abs(_CENTRE + shown - _NORTH_ARROW) < 14:
            shown *= 0.72
        way, end = reach / abs(reach), _CENTRE + shown
        sheet.strokes.append((Pen.SIGHT, [_CENTRE, end]))
        if abs(shown - reach) < 1e-6:
            sheet.strokes.append((Pen.SYMBOL, _ring(end, 1.0)))
            places = [end + 4.5 * way * 1j**turn for turn in (0, 1, -1)]
        else:
            sheet.strokes.append((Pen.SYMBOL, [end - way * (2 + 0.7j), end, end - way * (2 - 0.7j)]))
            places = [end - way * step for step in (8, 13, 18, 23)]
        labels.add(name[:16], places, bold=True)


def _add_north_arrow(sheet: Sheet, labels: _Labels, azimuth: float) -> None:
    middle, way = _NORTH_ARROW, -1j * cmath.exp(1j * azimuth)
    labels.add(tr("N"), [middle + 6 * way], bold=True)
    labels.reserve(middle, 5 + 9j)
    sheet.strokes.append((Pen.SYMBOL, [middle + way * corner for corner in (4, -4 + 1.8j, -2, -4 - 1.8j, 4)]))


def _add_scale(sheet: Sheet, labels: _Labels, denominator: int, units: Units) -> None:
    per_unit = 1000 / denominator * units.distance.metres
    length = round_down(25.001 / per_unit)
    left, bar = complex(_TABLE_WIDTH + 3, HEIGHT - 2), length * per_unit
    sheet.strokes.append((Pen.SYMBOL, [left - 1j, left, left + bar, left + bar - 1j]))
    labels.add(f"{length:g} {units.distance.code}", [left + bar / 2 - 3j])
    labels.add(f"1:{denominator}", [left + bar + 8 - 1j])


def _ring(centre: complex, radius: float) -> list[complex]:
    return [centre + cmath.rect(radius, step * math.tau / 16) for step in range(17)]


class _Labels:
    """Puts each of a sketch's labels in the first of its places that is free."""

    def __init__(self, sheet: Sheet) -> None:
        self._sheet = sheet
        self._taken = [(_CENTRE, 4 + 4j)]

    def reserve(self, middle: complex, size: complex) -> None:
        self._taken.append((middle, size))

    def add(self, words: str, places: Sequence[complex], *, bold: bool = False) -> None:
        size = complex(len(words) * (1.9 if bold else 1.55) + 1, 3.4)
        room = _HALF - size / 2 - (0.4 + 0.4j)
        inside = [
            _CENTRE + complex(np.clip(offset.real, -room.real, room.real), np.clip(offset.imag, -room.imag, room.imag))
            for offset in (place - _CENTRE for place in places)
        ]
        middle = next((place for place in inside if self._is_free(place, size)), inside[0])
        self.reserve(middle, size)
        self._sheet.texts.append(Text(words, middle - size / 2, size, 7, bold, in_sketch=True))

    def _is_free(self, middle: complex, size: complex) -> bool:
        return all(
            2 * abs((middle - other).real) >= (size + extent).real
            or 2 * abs((middle - other).imag) >= (size + extent).imag
            for other, extent in self._taken
        )
