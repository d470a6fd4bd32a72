"""Outputs into QGIS's feature sinks."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from itertools import count, islice, repeat
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsFeatureSink, QgsField, QgsFields, QgsGeometry, QgsWkbTypes

from ..survey.language import tr
from ..survey.problems import InputError
from ..survey.units import Quantity
from .compat import make_field
from .crs import Transform
from .output import Output, Presentation
from .schema import Shape

BATCH = 5_000
_LONGEST_NAME = 10
_KINDS: dict[Quantity, type] = {Quantity.TEXT: str, Quantity.INTEGER: int, Quantity.FLAG: bool}
_FORMULA_STARTS = ("=", "+", "-", "@")


def fields_of(output: Output, presentation: Presentation) -> Any:
    fields = QgsFields()
    for carried in output.carried.fields if output.carried else ():
        fields.append(QgsField(carried))
    for declared in output.schema.fields:
        taken = {name.lower() for name in fields.names()}
        numbered = (f"{declared.name[: _LONGEST_NAME - len(str(n)) - 1]}_{n}" for n in count(1))
        name = declared.name if declared.name not in taken else next(name for name in numbered if name not in taken)
        field = make_field(name, _KINDS.get(declared.quantity, float))
        field.setAlias(declared.alias(presentation.units, presentation.coordinate_unit))
        fields.append(field)
    return fields


def wkb_type_of(output: Output) -> Any:
    if output.carried:
        return output.carried.wkb_type
    if not _is_drawn(output):
        return QgsWkbTypes.Type.NoGeometry
    types = QgsWkbTypes.Type
    flat = {Shape.POINT: types.Point, Shape.LINE: types.LineString, Shape.POLYGON: types.Polygon}[output.schema.shape]
    return QgsWkbTypes.addZ(flat) if output.shapes and output.shapes.height is not None else flat


def write_features(
    sink: Any,
    fields: Any,
    output: Output,
    presentation: Presentation,
    transform: Transform,
    *,
    for_spreadsheet: bool,
    advance: Callable[[int], None],
) -> None:
    """`transform` serves carried geometry. `advance` is told of each batch's size."""
    geometries = _geometries(output, presentation, transform)
    # Building a feature costs more than refilling one.
    batch = [QgsFeature(fields) for _ in range(min(BATCH, len(output)))]
    nothing = QgsGeometry()
    for start in range(0, len(output), BATCH):
        rows = slice(start, start + BATCH)
        columns = [presentation.column(output, field.name, rows) for field in output.schema.fields]
        attributes: Iterable[list[Any]] = map(list, zip(*columns))
        if output.carried:
            attributes = map(list.__add__, output.carried.attributes[rows], attributes)
        if for_spreadsheet:
            attributes = ([_as_text(value) for value in row] for row in attributes)
        features = batch[: len(columns[0])]
        for feature, values, geometry in zip(features, attributes, islice(geometries, len(features))):
            feature.setAttributes(values)
            feature.setGeometry(nothing if geometry is None else geometry)
        if not sink.addFeatures(features, QgsFeatureSink.Flag.FastInsert):
            raise _not_written(output, sink)
        advance(len(features))
    if not sink.flushBuffer():
        raise _not_written(output, sink)


def _not_written(output: Output, sink: Any) -> InputError:
    return InputError(
        tr("{output} could not be written: {cause}", output=tr(output.schema.title), cause=sink.lastError())
    )


def _is_drawn(output: Output) -> bool:
    shapes = output.shapes
    return shapes is not None and (not len(output) or bool(np.isfinite(shapes.east).any()))


def _geometries(output: Output, presentation: Presentation, transform: Transform) -> Iterator[Any]:
    if output.carried:
        for original in output.carried.geometries:
            geometry = QgsGeometry(original)
            transform.apply(geometry)
            yield geometry
    elif output.shapes and _is_drawn(output):
        x, y = presentation.locate(output.shapes.east, output.shapes.north)
        geometry = QgsGeometry()
        for wkb in output.shapes.as_wkb(output.schema.shape, x, y, presentation.units.distance.metres):
            if wkb is not None:
                geometry.fromWkb(wkb)
            yield None if wkb is None else geometry
    else:
        yield from repeat(None)


def _as_text(value: Any) -> Any:
    """Keep a spreadsheet from running text as a formula. Our readers take the apostrophe off again."""
    return f"'{value}" if isinstance(value, str) and value.startswith(_FORMULA_STARTS) else value
