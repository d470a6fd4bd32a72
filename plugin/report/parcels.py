"""The closure sheet of parcels."""

from __future__ import annotations

import math

import numpy as np

from ..adjust.parcels.curves import fine_chords
from ..survey.arrays import first_given
from ..survey.calls import bearing_text, dms_text
from ..survey.crs.grid import Grid
from ..survey.language import tr
from ..tables.output import Output
from ..tables.results.parcels import ParcelLayers
from ..tables.schemas.parcels import LEGS
from .messages.options import linear_formula, title_of
from .messages.parcels import area_text, line_text
from .page import MOST_TABLE_ROWS, Page, number, outcome_word
from .sketch import Plan, add_sketch

_MOST_SHEETS = 50


def write_report(page: Page, layers: ParcelLayers, grid: Grid, parcels: Output, points: Output) -> None:
    closure = layers.closure
    page.heading(tr("Method"))
    page.facts(
        [
            (tr("Linear rule"), title_of(closure.rule)),
            (tr("Linear misclosure allowed"), linear_formula(closure.limit)),
            (tr("Computed in"), grid.description()),
        ]
    )
    order = np.lexsort([-first_given(closure.share, 1.0), layers.diagnosed.ok == 1])
    if len(order) > 1:
        page.heading(tr("Parcels"))
        page.layer_table(
            parcels, ["parcel", "area", "acres", "hectares", "perimeter", "f_linear", "ratio", "ok"], order
        )
    sheets = _Sheets(page, layers)
    for parcel in order[:_MOST_SHEETS].tolist() if len(order) > _MOST_SHEETS else range(len(order)):
        sheets.add(parcel, parcels, points)
    if len(order) > _MOST_SHEETS:
        page.cut_short(_MOST_SHEETS, len(order), parcels.schema.title)


class _Sheets:
    def __init__(self, page: Page, layers: ParcelLayers) -> None:
        self._page, self._layers, self._closure = page, layers, layers.closure
        self._written, self._offsets = layers.closure.corners(adjusted=False), layers.closure.sides.offsets

    def add(self, parcel: int, parcels: Output, points: Output) -> None:
        page, calls = self._page, self._closure.calls
        span = calls.span(parcel)
        page.heading(f"{tr('Parcel')}: {calls.names[parcel]}")
        self._sketch(span)
        if ties := calls.ties.get(calls.names[parcel]):
            page.paragraph(tr("The tie to the point of beginning, which is no part of the boundary:"), muted=True)
            page.bullets(ties)
        self._calls(span)
        self._closure_facts(parcel, parcels.columns["ratio"][parcel])
        if not math.isnan(self._layers.placement.origin[parcel].real + self._closure.area[parcel]):
            page.heading(tr("Coordinates"), 3)
            if page.presentation.crs_name:
                page.paragraph(page.presentation.crs_name, muted=True)
            page.layer_table(points, ("id", "easting", "northing"), np.arange(span.start, span.stop))

    def _sketch(self, span: slice) -> None:
        start = self._written[span]
        vertices, starts = fine_chords(start, start + self._offsets[span], self._closure.sides.bend[span])
        if np.isnan(vertices).any():
            return
        side = np.repeat(np.arange(len(start)), np.diff(starts))[:-1]
        ids, tail = [""] * len(vertices), np.arange(len(vertices) - 1)
        for at, corner in zip(starts.tolist(), self._closure.calls.corners[span]):
            ids[at] = corner
        bad = (self._layers.diagnosed.suspected[span] | self._closure.unread[span])[side]
        none = np.zeros(len(vertices), dtype=bool)
        add_sketch(self._page, Plan(ids, vertices.imag, vertices.real, none, tail, tail + 1, bad))

    def _calls(self, span: slice) -> None:
        page, closure, sides = self._page, self._closure, self._closure.sides
        unit, shown = page.units.distance, range(span.start, span.stop)[:MOST_TABLE_ROWS]

        def length(metres: float) -> str:
            return number(metres / unit.metres, 3)

        rows = []
        for call in shown:
            bend, is_read = sides.bend[call], not closure.unread[call]
            bearing = "?" if math.isnan(sides.azimuth[call]) else bearing_text(sides.azimuth[call])
            side = tr("To the right") if bend > 0 else tr("To the left")
            curve = f"{side}, R={length(sides.radius[call])}, L={length(sides.arc[call])}"
            rows.append(
                [
                    str(call - span.start + 1),
                    bearing if is_read else f"({bearing})",
                    length(sides.chord[call]),
                    f"{curve}, Δ={dms_text(bend)}" if bend else "",
                    length(self._offsets[call].real),
                    "" if np.isnan(self._offsets[call]) else length(self._offsets[call].imag),
                    closure.calls.words[call],
                ]
            )
        distance, north, east = (f"{title} [{unit.code}]" for title in (tr("Line or chord"), "ΔN", "ΔE"))
        marked = [at for at, call in enumerate(shown) if self._layers.diagnosed.suspected[call] or closure.unread[call]]
        headers = (tr("Call"), tr("Bearing"), distance, tr("Curve"), north, east, tr("Read from"))
        page.table(headers, rows, text=(1, 3, 6), marked=marked)
        if span.stop - span.start > len(shown):
            page.cut_short(len(shown), span.stop - span.start, LEGS.title)

    def _closure_facts(self, parcel: int, ratio: float) -> None:
        closure, units, placement = self._closure, self._page.units, self._layers.placement
        gap, ok, factor = closure.misclosure[parcel], self._layers.diagnosed.ok[parcel], placement.factor[parcel]
        stated, turn = closure.calls.areas.get(closure.calls.names[parcel]), float(np.angle(factor))
        missed = (
            "" if np.isnan(gap) else units.length(0) if math.isnan(ratio) else line_text(np.angle(gap), abs(gap), units)
        )
        self._page.facts(
            [
                (tr("Perimeter"), "" if math.isnan(closure.area[parcel]) else units.length(closure.perimeter[parcel])),
                (tr("Linear misclosure"), missed),
                (tr("Linear misclosure allowed"), missed and units.length(closure.allowed[parcel])),
                (tr("Closure 1:N"), number(ratio, 0)),
                (tr("Within tolerance"), outcome_word(None if math.isnan(ok) else bool(ok))),
                (tr("Area before adjustment"), area_text(closure.area_given[parcel], units)),
                (tr("Area"), area_text(closure.area[parcel], units)),
                (tr("Area stated"), stated.words if stated else ""),
                (tr("Turned onto the grid by"), units.angle(turn) if placement.known[parcel] > 1 else ""),
                (tr("Grid over ground"), number(abs(factor), 7) if abs(abs(factor) - 1) > 1e-9 else ""),
            ]
        )
