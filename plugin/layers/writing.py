"""Outputs into QGIS's feature sinks, or as columns for a store that takes them whole."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial
from itertools import count, islice, repeat
from typing import Any, cast

import numpy as np
from qgis.core import QgsFeature, QgsFeatureSink, QgsField, QgsFields, QgsGeometry, QgsWkbTypes
from qgis.PyQt.QtGui import QTransform

from ..formats.formulas import SPREADSHEET_STARTS, as_text
from ..survey.arrays import Floats
from ..survey.units import Quantity
from ..tables.arcs import ArcShapes
from ..tables.blobs import blobs_of
from ..tables.output import Output, Presentation, Shapes
from ..tables.schema import Shape
from .compat import make_field
from .crs import Transform

_BATCH = 5_000
_LONGEST_NAME = 10
_KINDS: dict[Quantity, type] = {Quantity.TEXT: str, Quantity.INTEGER: int, Quantity.FLAG: bool}
# By a file's suffix, how text begins that a spreadsheet would run as a formula.
_FORMULA_STARTS = {".csv": SPREADSHEET_STARTS, ".tsv": SPREADSHEET_STARTS, ".ods": ("of:=",)}
# The formats in which a vertex can lack its Z. Temporary layers and database tables have no suffix.
_WITH_EMPTY_Z = ("", ".gpkg", ".sqlite", ".fgb")
# The formats that hold true arcs.
_WITH_ARCS = ("", ".gpkg")
# The bytes that a text field holds, in the formats that have a limit.
_LONGEST_TEXT = dict.fromkeys((".shp", ".dbf", ".tab", ".mif"), 254)


class NotWritten(Exception):
    """A sink refused rows. The message is the sink's own."""


class Rows:
    """An output as values for SQLite. NULL is NaN or an empty text, since None is slow to bind."""

    def __init__(self, output: Output, presentation: Presentation) -> None:
        self._output, self._presentation = output, presentation
        self.count = len(output)
        self.has_geometry = _is_drawn(output)

    @staticmethod
    def can_hold(output: Output) -> bool:
        """An input's own fields and geometry are left to QGIS."""
        return not output.carried

    def blobs(self, rows: slice, srs_id: int) -> tuple[list[bytearray | None], Floats]:
        """With their boxes."""
        shapes = cast(Shapes, self._output.shapes).part(rows)
        return blobs_of(shapes, self._output.schema.shape, self._presentation, srs_id)

    def columns(self, rows: slice) -> list[list[Any]]:
        column = partial(self._presentation.column, self._output, rows=rows)
        return [
            _storable(column(field.name, null=""))
            if field.quantity is Quantity.TEXT
            else column(field.name, null=math.nan)
            for field in self._output.schema.fields
        ]


def fitted_to(suffix: str, output: Output) -> Output:
    """Flat, if some vertex has no height and the format would refuse it, drop its geometry or store a 0.

    Arcs that it cannot hold become fine chords.
    """
    shapes = output.shapes
    if isinstance(shapes, ArcShapes) and suffix not in _WITH_ARCS:
        return replace(output, shapes=shapes.as_chords())
    if suffix in _WITH_EMPTY_Z or shapes is None or shapes.height is None:
        return output
    lacking = np.isnan(shapes.height) & np.isfinite(shapes.east)
    return replace(output, shapes=replace(shapes, height=None)) if lacking.any() else output


def fields_of(output: Output) -> Any:
    """Aliases come with the style. On a field, QGIS 3.40 warns of each one that the format cannot hold."""
    fields = QgsFields()
    for carried in output.carried.fields if output.carried else ():
        fields.append(QgsField(carried))
    for declared in output.schema.fields:
        taken = {name.lower() for name in fields.names()}
        numbered = (f"{declared.name[: _LONGEST_NAME - len(str(n)) - 1]}_{n}" for n in count(1))
        name = declared.name if declared.name not in taken else next(name for name in numbered if name not in taken)
        fields.append(make_field(name, _KINDS.get(declared.quantity, float)))
    return fields


def wkb_type_of(output: Output) -> Any:
    if output.carried:
        return output.carried.wkb_type
    if not _is_drawn(output):
        return QgsWkbTypes.Type.NoGeometry
    types = QgsWkbTypes.Type
    if isinstance(output.shapes, ArcShapes):
        return types.CurvePolygon if output.schema.shape is Shape.POLYGON else types.CompoundCurve
    flat = {Shape.POINT: types.Point, Shape.LINE: types.LineString, Shape.POLYGON: types.Polygon}[output.schema.shape]
    return QgsWkbTypes.addZ(flat) if output.shapes and output.shapes.height is not None else flat


def write_features(
    sink: Any,
    fields: Any,
    output: Output,
    presentation: Presentation,
    transform: Transform,
    *,
    suffix: str,
    advance: Callable[[int], None],
) -> None:
    """`transform` serves carried geometry, `suffix` is the file's, and `advance` is told of each batch's size."""
    geometries = _geometries(output, presentation, transform)
    # Building a feature costs more than refilling one.
    batch = [QgsFeature(fields) for _ in range(min(_BATCH, len(output)))]
    nothing = QgsGeometry()
    for start in range(0, len(output), _BATCH):
        rows = slice(start, start + _BATCH)
        columns = [presentation.column(output, field.name, rows) for field in output.schema.fields]
        columns = [
            _storable(column) if field.quantity is Quantity.TEXT else column
            for field, column in zip(output.schema.fields, columns)
        ]
        if suffix in _LONGEST_TEXT:
            columns = [[_cut_to(_LONGEST_TEXT[suffix], value) for value in column] for column in columns]
        attributes: Iterable[list[Any]] = map(list, zip(*columns))
        if output.carried:
            attributes = map(list.__add__, output.carried.attributes[rows], attributes)
        if suffix in _FORMULA_STARTS:
            attributes = ([as_text(value, _FORMULA_STARTS[suffix]) for value in row] for row in attributes)
        features = batch[: len(columns[0])]
        for feature, values, geometry in zip(features, attributes, islice(geometries, len(features))):
            feature.setAttributes(values)
            feature.setGeometry(nothing if geometry is None else geometry)
        if not sink.addFeatures(features, QgsFeatureSink.Flag.FastInsert):
            raise NotWritten(sink.lastError())
        advance(len(features))
    if not sink.flushBuffer():
        raise NotWritten(sink.lastError())


def _is_drawn(output: Output) -> bool:
    shapes = output.shapes
    return shapes is not None and (not len(output) or bool(np.isfinite(shapes.east).any()))


def _geometries(output: Output, presentation: Presentation, transform: Transform) -> Iterator[Any]:
    if output.carried:
        z_scale = (output.carried.z_unit or presentation.units.distance.metres) / presentation.z_unit
        for original in output.carried.geometries:
            geometry = QgsGeometry(original)
            transform.apply(geometry)
            if z_scale != 1:
                geometry.transform(QTransform(), 0, z_scale)
            yield geometry
    elif output.shapes and _is_drawn(output):
        geometry = QgsGeometry()
        for start in range(0, len(output), _BATCH):
            part = output.shapes.part(slice(start, start + _BATCH))
            for wkb in part.as_wkb(output.schema.shape, presentation.axes(part)):
                if wkb is not None:
                    geometry.fromWkb(bytes(wkb))
                yield None if wkb is None else geometry
    else:
        yield from repeat(None)


def _storable(values: list[Any]) -> list[Any]:
    """Text ends at a NUL. What is not Unicode, as a file's name may be, is left out: SQLite and PyQt refuse it."""
    with suppress(TypeError):
        text = "".join(filter(None, values))
        if (text.isascii() and "\0" not in text) or text.isprintable():
            return values
    return [value and str(value).partition("\0")[0].encode(errors="ignore").decode() for value in values]


def _cut_to(size: int, value: Any) -> Any:
    """Text that is too long ends in "…", so that a list of rows is never read with its last number cut in two."""
    if not isinstance(value, str) or len(value.encode()) <= size:
        return value
    return value.encode()[: size - len("…".encode())].decode(errors="ignore") + "…"
