"""Reads a job's tables into one Survey, or refuses them with one message."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from .arrays import NO_POINT, Floats, blank, first_given
from .cells import Cells
from .columns import OBSERVATIONS
from .control import check_area_of_use, read_points
from .doubts import warn_of_respelt_control, warn_of_unchecked_metres
from .exclusions import Exclusions
from .field_log import log_fields
from .grid import Grid
from .language import tr
from .layouts import (
    Ends,
    filled_down,
    in_sequence,
    level_book_ends,
    line_ends,
    settle_layout,
    setup_lengths,
    sheet_ends,
    sighting_ends,
)
from .log import Log
from .measurements import read_measurements
from .observations import LeftOut, build_sightings, describe_row
from .options import Reading
from .problems import AngleUnitNeeded, InputError, Problems, listed
from .survey import Layout, Points, Role, Sightings, Survey, is_known
from .table import Table


def read_survey(tables: Mapping[str, Table], reading: Reading, log: Log) -> Survey:
    """`tables` holds OBSERVATIONS and any of CONTROL, BENCHMARKS and POSITIONS, with geometry in `reading.crs`."""
    table = tables["OBSERVATIONS"]
    if not len(table):
        raise InputError(tr("{source} holds no observations.", source=table.name))
    problems, exclusions = Problems(), Exclusions.parse(reading.exclude)
    named = reading.fields.get("OBSERVATIONS", {})
    layout, columns = settle_layout(
        table, OBSERVATIONS.find(table.name, table.headers, named, cut_off=not table.by_line)
    )
    log_fields(table, columns, log, warn_unused=True)
    cells = Cells(table, columns, problems, log)
    left_out = LeftOut(cells, exclusions)
    cells.forgiven = left_out.covers
    traverses = _traverse_names(cells, layout)
    ends = _ends_by_id(cells, layout, traverses)
    cells.describe = lambda index: describe_row(ends, index)
    cells.refuse_dates("id", "from_id", "to_id", "back_id")
    measured = read_measurements(cells, reading, log)
    log.progress(12)

    reading = replace(reading, distance_unit=measured.units.distance)
    known = _known_points(tables, reading, exclusions, problems, log)
    if layout is Layout.LEVEL_BOOK:
        runs = in_sequence(cells, traverses)
        ends, measured.values["dh"] = level_book_ends(cells, runs, measured.metres)
        measured.values["length"] = setup_lengths(cells, runs, measured.values["length"])
    elif layout is Layout.LINES:
        ends = _ends_by_geometry(cells, known, reading)
    every, usable, ids, traverse_names, setup_names = build_sightings(
        cells, layout, ends, measured.values, traverses, log
    )
    problems.raise_if_any()
    _require_angle_unit(cells)
    log.progress(16)
    sightings, unused = left_out.split(every, usable)
    _log_left_out(table, left_out, exclusions, log)
    if not len(sightings):
        raise InputError(tr("{source} holds no observations that can be used.", source=table.name))

    log.progress()
    points = _with_sketch(known.for_ids(ids), table, layout, every)
    _require_common_ids(tables, known, points)
    if "CONTROL" in tables:
        check_area_of_use(reading.crs, tables["CONTROL"].name, points)
    if layout is not Layout.LINES:
        warn_of_respelt_control(known, points, log)
    if measured.metres_assumed:
        warn_of_unchecked_metres(reading.crs, points, sightings, log)
    grid, points = into_plane(points, reading)
    log.progress(20)
    return Survey(
        points,
        sightings,
        unused,
        grid,
        measured.units,
        layout,
        traverse_names,
        setup_names,
        elevation_angles="vertical" in columns and "zenith" not in columns,
        source=table.name,
        by_line=table.by_line,
    )


def into_plane(points: Points, reading: Reading) -> tuple[Grid, Points]:
    """The plane of computation around these points, and the points in it."""
    placed = not np.isnan(points.east).all()
    x, y = (points.east, points.north) if placed else (points.sketch_east, points.sketch_north)
    grid = Grid.around(reading.crs, x, y, reading.distance_unit, reading.in_plane)
    return grid, in_grid(points, grid)


def in_grid(points: Points, grid: Grid) -> Points:
    east, north = grid.to_plane(points.east, points.north)
    sketch_east, sketch_north = grid.to_plane(points.sketch_east, points.sketch_north)
    return replace(points, east=east, north=north, sketch_east=sketch_east, sketch_north=sketch_north)


def without_standing(points: Points, names: set[str]) -> Points:
    """The points with those that EXCLUDE names made new ones."""
    absent = names - set(points.ids)
    if absent:
        raise InputError(
            tr("Leave out (EXCLUDE) names control that does not exist: {points}.", points=listed(sorted(absent)))
        )
    gone = np.array([name in names for name in points.ids], dtype=bool)
    blanked = {name: np.where(gone, np.nan, getattr(points, name)) for name in ("east", "north", "height")}
    roles = {name: np.where(gone, Role.NEW, getattr(points, name)) for name in ("role", "role_h")}
    return replace(points, **blanked, **roles)


def _traverse_names(cells: Cells, layout: Layout) -> list[str]:
    names = cells.texts("traverse")
    # A sheet often names its traverse on the first row alone; sightings and lines have no such order.
    return names if layout in (Layout.SIGHTINGS, Layout.LINES) else filled_down(names)


def _ends_by_id(cells: Cells, layout: Layout, traverses: list[str]) -> Ends:
    if layout is Layout.SIGHTINGS:
        return sighting_ends(cells)
    if layout is Layout.SHEET:
        return sheet_ends(cells, traverses)
    nothing = [""] * len(cells.table)
    return Ends(nothing, cells.ids("id"), nothing)


def _ends_by_geometry(cells: Cells, known: Points, reading: Reading) -> Ends:
    vertices: Floats = cells.table.ends
    x, y = vertices[:, :, 0].ravel(), vertices[:, :, 1].ravel()
    grid = Grid.around(reading.crs, x, y, reading.distance_unit)
    plane = np.column_stack(grid.to_plane(x, y)).reshape(-1, 2, 2)
    return line_ends(cells, plane, known.moved(*grid.to_plane(known.sketch_east, known.sketch_north)), reading.snap)


def _known_points(
    tables: Mapping[str, Table], reading: Reading, exclusions: Exclusions, problems: Problems, log: Log
) -> Points:
    """Control, with the benchmarks' heights, and with every position that can serve for drawing."""
    read = {
        name: read_points(tables[name], name, reading, problems, log) if name in tables else Points.of([])
        for name in ("CONTROL", "BENCHMARKS", "POSITIONS")
    }
    for name, column, lack in (
        (
            "CONTROL",
            "east",
            tr(
                "{source} gives no positions. It needs point geometry, or the fields easting and northing. "
                "Its fields are: {fields}."
            ),
        ),
        (
            "BENCHMARKS",
            "height",
            tr(
                "{source} gives no heights. It needs a field named height, or geometry with Z. "
                "Its fields are: {fields}."
            ),
        ),
    ):
        points = read[name]
        if len(points) and not problems and np.isnan(getattr(points, column)).all() and np.isnan(points.height).all():
            raise InputError(lack.format(source=tables[name].name, fields=listed(tables[name].headers, 40)))
    ids = list(dict.fromkeys(name for points in read.values() for name in points.ids))
    control, benchmarks, positions = (points.for_ids(ids) for points in read.values())
    levelled = benchmarks.role_h != Role.NEW
    differing = np.flatnonzero(is_known(control.role_h) & (np.abs(control.height - benchmarks.height) > 1e-4))
    if len(differing):
        log.warn(
            tr(
                "The control and the benchmarks give different heights for {points}; the benchmarks' are used.",
                points=listed(control.names(differing)),
            )
        )
    merged = replace(
        control,
        height=np.where(levelled, benchmarks.height, control.height),
        role_h=np.where(levelled, benchmarks.role_h, control.role_h),
        sd_height=np.where(levelled, benchmarks.sd_height, control.sd_height),
        sketch_east=first_given(control.east, positions.east, benchmarks.east),
        sketch_north=first_given(control.north, positions.north, benchmarks.north),
    )
    return without_standing(merged, exclusions.control)


def _with_sketch(points: Points, table: Table, layout: Layout, rows: Sightings) -> Points:
    """Fill in positions for drawing from the observations' own geometry."""
    if table.ends is None:
        return points
    east, north = blank(len(points)), blank(len(points))
    # A level book's row stands at the point that it reads; any other row at its station.
    own = rows.target if layout is Layout.LEVEL_BOOK else rows.station
    drawn = [(rows.target, 1), (rows.station, 0)] if table.has_lines else [(own, 0)]
    for point, end in drawn:
        given = (point != NO_POINT) & ~np.isnan(table.ends[:, end, 0])
        east[point[given]], north[point[given]] = table.ends[given, end, 0], table.ends[given, end, 1]
    return replace(
        points, sketch_east=first_given(points.sketch_east, east), sketch_north=first_given(points.sketch_north, north)
    )


def _require_angle_unit(cells: Cells) -> None:
    if cells.unitless:
        index, column = cells.unitless
        raise AngleUnitNeeded(
            tr(
                '{place}: the {column} "{text}" is a plain number, and its unit is not stated. Set the angle unit '
                "(ANGLE_UNIT) to decimal degrees, gon or packed D.MMSS.",
                place=cells.where(index),
                column=column,
                text=cells.found(index, column),
            )
        )


def _require_common_ids(tables: Mapping[str, Table], known: Points, points: Points) -> None:
    sources = [tables[name].name for name in ("CONTROL", "BENCHMARKS") if name in tables and len(tables[name])]
    if sources and not set(known.ids) & set(points.ids):
        raise InputError(
            tr(
                "No point of {control} occurs in {source}. The first has ids such as {known}; the observations have "
                "{observed}. Ids must match exactly, with their case and leading zeros.",
                control=", ".join(sources),
                source=tables["OBSERVATIONS"].name,
                known=listed(known.ids, 6),
                observed=listed(points.ids, 6),
            )
        )


def _log_left_out(table: Table, left_out: LeftOut, exclusions: Exclusions, log: Log) -> None:
    if left_out.disabled.any():
        log.warn(
            tr(
                "{source}: rows left out because they are not enabled: {rows}.",
                source=table.name,
                rows=listed(table.rows[left_out.disabled]),
            )
        )
    if str(exclusions):
        log.info(tr("Left out on request: {entries}.", entries=exclusions))
