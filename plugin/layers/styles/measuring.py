"""Measures a run's outputs, so that styles suit a garden as well as a county."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...survey.arrays import Floats
from ...survey.units import MILLIMETRE, round_down
from ...tables.output import Output, Presentation, Shapes
from ...tables.schema import Shape
from ...tables.schemas.findings import FINDINGS
from ..runs import Column, Content
from .facts import FEW_POINTS, Arrows, StyleFacts

_SAMPLE = 5_000
# A label's rule lists them by id.
_MOST_STATIONS = 300
_VECTORS = (("shift_e", "shift_n"), ("diff_e", "diff_n"))
_LEGEND_FIELDS = ("role", "rule", "name", "magnified", "confidence", "suspected", "severity", "kind")
_LONGEST_LEGEND = 24


class Measures:
    def __init__(self, outputs: Sequence[Output], presentation: Presentation, has_crs: bool) -> None:
        self._presentation, self._has_crs = presentation, has_crs
        # Where the findings lie says nothing of the job's size.
        measured = (output for output in outputs if output.schema is not FINDINGS)
        drawn = [(output.schema.shape, output.shapes) for output in measured if output.shapes is not None]
        points = next((shapes for shape, shapes in drawn if shape is Shape.POINT), drawn[0][1] if drawn else None)
        placed = _placed(points)
        if any(output.schema.name == "DIFFERENCES" for output in outputs):
            # It repeats each point for every rule.
            placed = np.unique(placed, axis=0)
        width, height = np.ptp(placed, axis=0) if len(placed) else (0.0, 0.0)
        size, count = max(width, height), max(len(placed), 1)
        lengths = (_usual_length(shapes) for shape, shapes in drawn if shape is Shape.LINE)
        self._spacing = float(next(filter(None, lengths), max(math.sqrt(width * height / count), size / count)) or 50)
        self._room = float(max(self._spacing, 0.3 * size if count <= FEW_POINTS else 0))
        self._stations = _few_stations(outputs, count)
        self._per_east, self._per_north = self._metre_in_layer(placed)

    def facts(self, output: Output, stored_names: Sequence[str]) -> StyleFacts:
        """`stored_names` ends with the layer's names for the schema's fields."""
        fields, units = output.schema.fields, self._presentation.units
        columns = {
            field.name: Column(
                stored, field.alias(units, self._presentation.coordinate_unit), field.quantity.name, field.decimals
            )
            for field, stored in zip(fields, stored_names[-len(fields) :])
        }
        spacing_in_layer = self._spacing * math.hypot(*self._per_north)
        content = Content(output.schema.name, len(output), columns, units.gon, spacing_in_layer, units.distance.code)
        values = {name: self._values(output, name) for name in _LEGEND_FIELDS if name in output.columns}
        if output.schema is FINDINGS:
            rows = zip(output.columns["severity"], output.columns["rival_of"])
            values["rival_severity"] = list({severity for severity, lead in rows if not math.isnan(lead)})
        if "moved" in output.columns:
            rises = np.abs(output.columns["shift_h"][output.columns["moved"] == 1]) / MILLIMETRE
            values["largest_rise"] = [float(np.fmax.reduce(rises, initial=0))]
        arrows, levelled = self._arrows(output), _is_levelled(output)
        stations = self._stations if output.schema.name == "POINTS" and not levelled else ()
        return StyleFacts(content, self._has_crs, self._spacing, self._room, values, arrows, levelled, stations)

    def _values(self, output: Output, name: str) -> list[object]:
        column = self._presentation.column(output, name, slice(None))
        return [value for value in dict.fromkeys(column) if value is not None][:_LONGEST_LEGEND]

    def _metre_in_layer(self, placed: Floats) -> tuple[tuple[float, float], tuple[float, float]]:
        if not len(placed):
            return (1.0, 0.0), (0.0, 1.0)
        east, north = placed[len(placed) // 2]
        x, y = self._presentation.locate(east + np.array([0.0, 1.0, 0.0]), north + np.array([0.0, 0.0, 1.0]))
        return (float(x[1] - x[0]), float(y[1] - y[0])), (float(x[2] - x[0]), float(y[2] - y[0]))

    def _arrows(self, output: Output) -> Arrows | None:
        names = next((pair for pair in _VECTORS if set(pair) <= set(output.columns)), None)
        if names is None:
            return None
        lengths = np.hypot(*(np.asarray(output.columns[name], dtype=float) for name in names))
        longest = lengths[np.isfinite(lengths)].max(initial=0)
        # Less is rounding, and magnifying it would show an error where there is none.
        if longest < 0.05 * MILLIMETRE:
            return None
        stated = output.columns.get("magnified")
        magnified = round_down(max(0.6 * self._spacing / longest, 1)) if stated is None else float(stated[0])
        east, north = (
            (x * magnified * MILLIMETRE, y * magnified * MILLIMETRE) for x, y in (self._per_east, self._per_north)
        )
        return Arrows(*names, magnified, east, north)


def _few_stations(outputs: Sequence[Output], points: int) -> tuple[str, ...]:
    """Least squares calls side shots new points too, so only the observations tell the stations from them."""
    residuals = next((output.columns for output in outputs if output.schema.name == "RESIDUALS"), {})
    stations = set(residuals.get("from_id", ())) if FEW_POINTS < points <= _SAMPLE else set()
    return tuple(sorted(filter(None, stations))) if len(stations) <= min(_MOST_STATIONS, points / 3) else ()


def _is_levelled(output: Output) -> bool:
    in_height, in_plane = (np.isfinite(output.columns.get(name, ())).any() for name in ("sd_height", "sd_east"))
    return bool(in_height and not in_plane)


def _placed(shapes: Shapes | None) -> Floats:
    vertices = np.empty((0, 2)) if shapes is None else np.column_stack([shapes.east, shapes.north])
    return vertices[np.isfinite(vertices).all(axis=1)]


def _usual_length(lines: Shapes) -> float:
    """The median of the lines' first segments."""
    first = lines.starts[:-1][np.diff(lines.starts) > 1]
    first = first[:: len(first) // _SAMPLE + 1]
    lengths = np.hypot(lines.east[first + 1] - lines.east[first], lines.north[first + 1] - lines.north[first])
    lengths = lengths[lengths > 0]
    return float(np.median(lengths)) if len(lengths) else 0.0
