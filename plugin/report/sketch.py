"""A small plan of the survey, as inline SVG."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from html import escape

import numpy as np

from ..survey.arrays import Bools, Complexes, Floats, Ints, group, line_keys
from ..survey.language import tr
from ..survey.units import Units, round_down
from ..tables.output import Shapes
from .page import Page

# The parts of the page that a text covers, each about a letter wide.
Cells = set[tuple[int, int]]

_WIDTH, _TALLEST, _MARGIN = 720, 460, 44
_MOST_LABELS, _MOST_SYMBOLS, _MOST_LINES = 120, 1_500, 12_000
# Where a label may go, the best first, as angles on the page: its y runs down.
_SIDES = np.radians([-45, -135, 45, 135, 0, 180, -90, 90])
_LETTER = 7.5
_MOST_FAR_NAMES, _SHORTEST_SEEN = 24, 6
_SUSPECT = '<circle cx="{:g}" cy="{:g}" r="12" fill="#f0e442" stroke="#d55e00" stroke-width="2.5"/>'
_STROKES = {
    "sight": 'stroke="#777" stroke-width=".8" stroke-dasharray="4 3"',
    "good": 'stroke="#0072b2" stroke-width="1.3"',
    "bad": 'stroke="#d55e00" stroke-width="3"',
}


@dataclass(frozen=True)
class Plan:
    ids: Sequence[str]
    east: Floats
    north: Floats
    is_control: Bools
    # The lines, as indices of their two points, and which of them failed or are suspect.
    start: Ints
    end: Ints
    bad: Bools
    # Lines that are only sights, drawn dashed and not fitted into the frame: rows of (station, target).
    sights: Ints | None = None
    # The points that are suspect.
    suspect: Bools | None = None
    # Error ellipses.
    rings: Shapes | None = None
    # Each point's arrow, shaped (point, 2): east and north as drawn. The points that are `moved` get theirs in orange.
    arrows: Floats | None = None
    moved: Bools | None = None


def add_sketch(page: Page, plan: Plan, *notes: str) -> None:
    """The caption explains only what is there."""
    sentences = {
        tr("Sketch, north up."): True,
        tr("Triangles are control."): plan.is_control.any(),
        tr("Dashed lines are sights."): len(_only_sighted(plan)),
        tr("What failed or is suspect is thick and orange."): plan.bad.any(),
        tr("Points on a yellow disc are suspect."): plan.suspect is not None and plan.suspect.any(),
    }
    page.figure(_svg(plan, page.units), " ".join([*(text for text, applies in sentences.items() if applies), *notes]))


def _only_sighted(plan: Plan) -> Ints:
    """The sights that no line covers."""
    sights = np.empty((0, 2), dtype=int) if plan.sights is None else plan.sights
    pair = np.array([len(plan.ids), 1])
    return sights[~np.isin(np.sort(sights) @ pair, np.sort(np.column_stack([plan.start, plan.end])) @ pair)]


def add_figure(page: Page, plan: Plan, caption: str, *, to_scale: bool) -> None:
    """A sketch of something that has a shape, but no orientation."""
    page.figure(_svg(plan, page.units if to_scale else None, north_up=False), caption)


def _svg(plan: Plan, units: Units | None, *, north_up: bool = True) -> str:
    placed = np.isfinite(plan.east + plan.north)
    framed, sights = placed.copy(), _only_sighted(plan)
    if (~plan.bad).any():
        # Control that is only sighted can be a steeple, miles from the work.
        visited = np.concatenate([plan.start, plan.end, sights[:, 0]])
        framed[np.setdiff1d(sights[plan.is_control[sights]], visited)] = False
    if framed.sum() < 2:
        return ""
    east, north = plan.east[framed], plan.north[framed]
    scale = min((_WIDTH - 2 * _MARGIN) / max(np.ptp(east), 1e-3), (_TALLEST - 2 * _MARGIN) / max(np.ptp(north), 1e-3))
    height = round(max(np.ptp(north) * scale, 40)) + 2 * _MARGIN
    middle = (east.min() + east.max()) / 2, (north.min() + north.max()) / 2

    def on_page(east: Floats, north: Floats) -> tuple[Floats, Floats]:
        across, up = (east - middle[0]) * scale, (north - middle[1]) * scale
        return np.round(_WIDTH / 2 + across, 1), np.round(height / 2 - up, 1)

    x, y = on_page(plan.east, plan.north)
    lines = {
        "sight": (sights[:, 0], sights[:, 1]),
        "good": (plan.start[~plan.bad], plan.end[~plan.bad]),
        "bad": (plan.start[plan.bad], plan.end[plan.bad]),
    }
    visible = np.flatnonzero(placed & (x > 0) & (x < _WIDTH) & (y > 0) & (y < height))
    suspects = [] if plan.suspect is None else visible[plan.suspect[visible]].tolist()
    leaving = sights[np.isin(sights[:, 0], visible) & ~np.isin(sights[:, 1], visible)]
    rings = plan.rings and plan.rings.part(slice(0, len(plan.rings.starts)))
    # Labels keep off the scale bar and the north arrow, and then off each other.
    taken = _cells(0, 220, height - 9) | _cells(_WIDTH - 27, _WIDTH - 14, 18) | _cells(_WIDTH - 27, _WIDTH - 14, 32)
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{_WIDTH}" height="{height}" viewBox="0 0 {_WIDTH} {height}">',
        *(f'<path fill="none" {_STROKES[kind]} d="{_path(x, y, *ends)}"/>' for kind, ends in lines.items()),
        _rings(*on_page(rings.east, rings.north), rings.starts) if rings else "",
        *(_SUSPECT.format(x[at], y[at]) for at in suspects),
        *_symbols(plan, x, y, visible, taken),
        _too_short_to_see(x, y, *lines["bad"]),
        "" if plan.arrows is None else _arrows(x + 1j * y, plan.arrows @ [scale, -1j * scale], plan.moved),
        _far_names(plan, x, y, height, leaving, taken),
        _scale_bar(scale, height, units) if units else "",
        f'<path d="M{_WIDTH - 20} 12l6 22-6-5-6 5z"/>' if north_up else "",
        f'<rect x=".5" y=".5" width="{_WIDTH - 1}" height="{height - 1}" fill="none" stroke="#ccc"/></svg>',
    ]
    return "".join(parts)


def _path(x: Floats, y: Floats, start: Ints, end: Ints) -> str:
    """Each line once. A large survey is drawn on ever coarser pixels, so that the page stays small."""
    is_placed, pixel = np.isfinite(x[start] + y[start] + x[end] + y[end]), 1
    start, end = start[is_placed], end[is_placed]
    while True:
        spot, first = group(x, y)
        x, y, start, end = x[first], y[first], spot[start], spot[end]
        start, end = np.divmod(np.unique(line_keys(start, end, len(x))[start != end]), len(x))
        if len(start) <= _MOST_LINES:
            break
        x, y, pixel = np.round(x / pixel) * pixel, np.round(y / pixel) * pixel, pixel * 2
    lines = np.column_stack([x[start], y[start], x[end], y[end]])
    return ("M%g %gL%g %g" * len(lines)) % tuple(lines.ravel().tolist())


def _rings(x: Floats, y: Floats, starts: Ints) -> str:
    rings = np.split(np.column_stack([x, y]), starts[1:-1])
    drawn = (ring.tolist() for ring in rings if np.isfinite(ring).all())
    outline = "".join("M" + "L".join("{:g} {:g}".format(*vertex) for vertex in ring) for ring in drawn)
    return f'<path fill="#009e73" fill-opacity=".15" stroke="#009e73" d="{outline}"/>'


def _arrows(tails: Complexes, spans: Complexes, moved: Bools) -> str:
    """A moved point also gets a spot, which shows a movement in height alone."""
    parts = []
    for chosen, pen in ((~moved & (len(moved) <= _MOST_LABELS), 'stroke="#222"'), (moved, _STROKES["bad"])):
        drawn = np.flatnonzero(chosen & (np.abs(spans) > _SHORTEST_SEEN))[:_MOST_SYMBOLS]
        tips, back = (tails + spans)[drawn], -_SHORTEST_SEEN * np.exp(1j * np.angle(spans[drawn]))
        corners = np.column_stack([tails[drawn], tips, tips + back * (1 + 0.5j), tips, tips + back * (1 - 0.5j)])
        outline = "".join("M" + "L".join(f"{at.real:.1f} {at.imag:.1f}" for at in row) for row in corners.tolist())
        parts.append(f'<path fill="none" {pen} stroke-linejoin="round" d="{outline}"/>')
    spotted = tails[moved & np.isfinite(tails)][:_MOST_SYMBOLS].tolist()
    spots = "".join(f'<circle cx="{at.real:g}" cy="{at.imag:g}" r="4" fill="#d55e00"/>' for at in spotted)
    return "".join(parts) + spots


def _too_short_to_see(x: Floats, y: Floats, start: Ints, end: Ints) -> str:
    """A ring round each such line that failed."""
    short = start[np.hypot(x[end] - x[start], y[end] - y[start]) < _SHORTEST_SEEN]
    places = np.unique(np.round(np.column_stack([x[short], y[short]]) / 8) * 8, axis=0)[:_MOST_SYMBOLS].tolist()
    circles = "".join('<circle cx="{:g}" cy="{:g}" r="10"/>'.format(*place) for place in places)
    return "".join(f'<g fill="none" {pen}>{circles}</g>' for pen in ('stroke="#fff" stroke-width="6"', _STROKES["bad"]))


def _far_names(plan: Plan, x: Floats, y: Floats, height: int, sights: Ints, taken: Cells) -> str:
    """Where a sight leaves the frame, its target's name."""
    sights = np.unique(sights[np.isfinite(x[sights[:, 1]])], axis=0)
    names = []
    for station, target in sights.tolist() if len(sights) <= _MOST_FAR_NAMES else ():
        start, step = np.array([x[station], y[station]]), np.array([x[target] - x[station], y[target] - y[station]])
        edge = np.where(step > 0, [_WIDTH - 8, height - 18], [8, 18])
        at = start + step * np.min((edge - start)[step != 0] / step[step != 0])
        along = math.atan2(step[1], step[0])
        names.append(_label(f"({plan.ids[target][:12]})", at[0], at[1], np.array([along, along + math.pi]), taken))
    return f'<g fill="#555">{"".join(names)}</g>'


def _symbols(plan: Plan, x: Floats, y: Floats, visible: Ints, taken: Cells) -> list[str]:
    """Control is named first, then stations, then the rest: as many of these kinds as there is room for."""
    # A vertex with no id only shapes a curve.
    visible = visible[np.array([bool(plan.ids[point]) for point in visible.tolist()], dtype=bool)]
    rank = np.full(len(plan.ids), 2)
    rank[plan.start if plan.sights is None else np.append(plan.start, plan.sights[:, 0])] = 1
    rank[plan.is_control] = 0
    counts = np.cumsum(np.bincount(rank[visible], minlength=3))
    drawn, named = counts <= _MOST_SYMBOLS, counts <= _MOST_LABELS
    visible = visible[drawn[rank[visible]] | plan.is_control[visible]][:_MOST_SYMBOLS]
    ends = np.column_stack([plan.start, plan.end])
    ends = ends if plan.sights is None else np.concatenate([ends, plan.sights])
    ends = ends[np.isin(ends, visible[named[rank[visible]]]).any(axis=1)]
    symbols, labels = [], []
    for point in sorted(visible.tolist(), key=rank.__getitem__):
        at_x, at_y, size = x[point], y[point], 1.0 if named[rank[point]] else 0.45
        if plan.is_control[point]:
            outline = f"M{at_x:g} {at_y - 7 * size:g}l{6 * size:g} {11 * size:g}h{-12 * size:g}z"
            symbols.append(f'<path d="{outline}" fill="#e69f00" stroke="#222"/>')
        else:
            symbols.append(f'<circle cx="{at_x:g}" cy="{at_y:g}" r="{3 * size:g}" fill="#fff" stroke="#222"/>')
        if named[rank[point]]:
            labels.append(_label(plan.ids[point][:14], at_x, at_y, _bearings(ends, x, y, point), taken))
    return [*reversed(symbols), '<g stroke="#fff" stroke-width="3" paint-order="stroke">', *labels, "</g>"]


def _bearings(ends: Ints, x: Floats, y: Floats, point: int) -> Floats:
    """Of the lines that leave a point, as angles on the page."""
    others = ends[:, ::-1][ends == point]
    bearings = np.arctan2(y[others] - y[point], x[others] - x[point])
    return bearings[np.isfinite(bearings)]


def _label(name: str, x: float, y: float, lines: Floats, taken: Cells) -> str:
    """On the side that is furthest from the point's lines and free of other labels; left out if there is none."""
    clearance = np.abs((_SIDES[:, None] - lines + math.pi) % math.tau - math.pi).min(axis=1, initial=math.pi / 3)
    half_width = _LETTER * len(name) / 2
    for side in _SIDES[np.argsort(-clearance, kind="stable")]:
        across, down = round(math.cos(side)), round(math.sin(side))
        middle, base = x + across * (half_width + 7), y + 4 + down * (10 if across else 14)
        cells = _cells(middle - half_width, middle + half_width, base)
        if not cells & taken and half_width < middle < _WIDTH - half_width:
            taken |= cells
            return f'<text x="{middle:.1f}" y="{base:.1f}" text-anchor="middle">{escape(name)}</text>'
    return ""


def _cells(left: float, right: float, base: float) -> Cells:
    columns = range(int(left // _LETTER), int(right // _LETTER) + 1)
    return {(column, int(base // 7) + row) for column in columns for row in (0, 1)}


def _scale_bar(scale: float, height: int, units: Units) -> str:
    per_unit = scale * units.distance.metres
    length = round_down(150.001 / per_unit)
    return (
        f'<path d="M12 {height - 16}v6h{length * per_unit:.1f}v-6" fill="none" stroke="#222"/>'
        f'<text x="{18 + length * per_unit:.1f}" y="{height - 9}">{length:g} {units.distance.code}</text>'
    )
