"""Reads the points and the detail that description sheets show."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsRectangle, QgsWkbTypes

from ...plugin.layers.crs import presentation_for
from ...plugin.layers.features import plain_cells
from ...plugin.layers.linework import Linework, outline_bytes
from ...plugin.report.sheet_contents import Site
from ...plugin.report.sheets import sketch_radius
from ...plugin.survey.arrays import blank
from ...plugin.survey.crs.grid import Grid
from ...plugin.survey.drawing import Drawing
from ...plugin.survey.options import DistanceUnit
from ...plugin.survey.problems import Problems
from ...plugin.survey.reading.assembly import into_plane
from ...plugin.survey.reading.cells import Cells
from ...plugin.survey.reading.control import point_columns
from ...plugin.survey.reading.descriptions import DETAIL_WORDS, POINT_WORDS, as_words, find_words
from ...plugin.survey.survey import Points
from ...plugin.survey.units import Units
from ..parameters.types import Source
from .job import Job


def read_site(job: Job, points_input: Source, detail_input: Source, reach: float, usual: Mapping[str, str]) -> Site:
    """`usual` holds the words for the points that have none of their own."""
    points, table, reading = job.points(points_input), job.table(points_input.name), job.reading()
    job.require_positions(points_input, points)
    placed = [name for name, east in zip(points.ids, points.east) if not np.isnan(east)]
    chosen = reading.fields.get(points_input.name, {})
    cells = Cells(table, point_columns(table, chosen), Problems())
    unit = max(DistanceUnit, key=cells.distance_units(reading.distance_unit).count)
    grid, shown = into_plane(points.for_ids(placed), replace(reading, distance_unit=unit))
    if not np.isnan(shown.height).all():
        job.warn_if_heights_may_be_feet(unit)
    row_of = {name: row for row, name in reversed(list(enumerate(cells.texts("id"))))}
    found = find_words(table.name, table.headers, POINT_WORDS, chosen, job.log)
    words = {
        column: [
            (as_words(table.columns[found[column]][row_of[name]]) if column in found else "") or usual.get(column, "")
            for name in placed
        ]
        for column in POINT_WORDS
    }
    detail, labels = _read_detail(job, detail_input, _window(shown, grid, sketch_radius(reach)))
    crs = job.output_crs(job.crs)
    presentation = presentation_for(grid, Units(unit), crs, job.transform(job.crs, crs))
    unplaced = sorted(set(points.ids) - set(placed))
    return Site(shown, words, unplaced, detail.in_grid(grid, 1.0), labels, reach, grid, presentation)


def _window(points: Points, grid: Grid, margin: float) -> Any:
    """A rectangle in the run's CRS that holds every sketch."""
    x, y = grid.from_plane(
        np.add.outer(points.east, [-margin, -margin, margin, margin]).ravel(),
        np.add.outer(points.north, [-margin, margin, -margin, margin]).ravel(),
    )
    return QgsRectangle(float(x.min()), float(y.min()), float(x.max()), float(y.max()))


def _read_detail(job: Job, source: Source, window: Any) -> tuple[Drawing, list[str]]:
    """The detail in the run's CRS, and each of its features' label."""
    given = job.inputs.get(source.name)
    chosen = job.reading().fields.get(source.name, {})
    if given is None:
        return _as_drawing(Points.of([]), ""), []
    if given.source is None or given.source.wkbType() == QgsWkbTypes.Type.NoGeometry:
        points, table = job.points(source, named=False), job.table(source.name)
        found = find_words(table.name, table.headers, DETAIL_WORDS, chosen, job.log)
        labelled = found and len(points) == len(table)
        labels = [as_words(cell) for cell in table.columns[found["label"]]] if labelled else points.ids
        return _as_drawing(points, given.name), labels
    linework = Linework(
        given,
        job.transform(given.crs, job.crs),
        job.log,
        lambda geometry: outline_bytes(geometry) if window.intersects(geometry.boundingBox()) else b"",
    )
    found = find_words(given.name, linework.fields.names(), DETAIL_WORDS, chosen, job.log)
    cells = plain_cells([row[found["label"]] if found else None for row in linework.attributes])
    return linework.drawing, [as_words(cell) for cell in cells]


def _as_drawing(points: Points, source: str) -> Drawing:
    placed = np.flatnonzero(~np.isnan(points.east))
    rows = np.arange(len(points))
    return Drawing(points.east[placed], points.north[placed], blank(len(placed)), placed, placed, rows, source)
