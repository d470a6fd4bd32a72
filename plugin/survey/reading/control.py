"""Reads control, benchmarks and other tables of points. Positions stay in the CRS's own coordinates here."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import fields, replace

import numpy as np

from ..arrays import Bools, Floats, Ints, blank, first_given
from ..crs import projection
from ..language import tr
from ..log import Log
from ..options import Axes, DeviationUnit, Reading
from ..problems import InputError, Problems, listed
from ..survey import Points, Role
from ..table import Table
from .cells import Cells, metres_in
from .codes import code_column, first_codes
from .columns import POINTS, Column
from .correlations import correlation_columns
from .covariances import control_covariances
from .deviations import read_deviations
from .ellipsoidal_heights import with_ellipsoidal
from .field_log import log_fields, log_fields_taken
from .numbers import is_empty
from .point_heights import read_heights
from .point_lists import has_no_header, listed_fields, warn_if_heights_may_be_codes
from .repeated_positions import with_fixes
from .roles import role_columns, stated_roles

# Degrees. Grids are used well past their official edges, so only control far outside is refused.
_FAR_OUTSIDE = 4.0
_JUST_OUTSIDE = 0.5
_PLANE_DEVIATIONS = ("sd_east", "sd_north", "sd_x", "sd_y", "sd_plane")


def read_points(
    table: Table, name: str, reading: Reading, problems: Problems, log: Log, *, named: bool = True
) -> Points:
    """Read the input called `name`. Unless `named`, rows need no id and are numbered."""
    columns = point_columns(table, reading.fields.get(name, {}))
    columns.update(role_columns(table, columns, log))
    columns.update(correlation_columns(table))
    log_fields(table, {**columns, **code_column(table, columns)}, log)
    if not len(table):
        log.warn(tr("{source} holds no points.", source=table.name))
    cells = Cells(table, columns, problems, log)
    ids = cells.ids("id")
    cells.describe = ids.__getitem__
    cells.refuse_dates("id")
    if not named:
        ids = [point or str(row) for point, row in zip(ids, table.rows.tolist())]
    else:
        _require_id_field(cells)
    metres = metres_in(cells.distance_units(reading.distance_unit))
    x, y, axes = _positions(cells, reading, metres, name == "BENCHMARKS", log)
    height, ellipsoidal = with_ellipsoidal(cells, read_heights(cells, metres, log), x, y, metres, reading.geoid)
    if has_no_header(table) and "height" in columns and "height" not in reading.fields.get(name, {}):
        warn_if_heights_may_be_codes(table, columns["height"].header, log)
    # A coordinate that cannot be read is refused with its own cause.
    if name == "CONTROL" and not problems:
        _warn_of_empty_points(cells, x, height, log)
    for index in np.flatnonzero(~np.isnan(x) | ~np.isnan(height)).tolist():
        if not ids[index]:
            cells.row_fault(index, tr("the point has no id"))
    in_plane = blank(len(table)) if name in ("BENCHMARKS", "POSITIONS") else x
    weighted = _has_deviation(cells, _PLANE_DEVIATIONS), _has_deviation(cells, ("sd_height",))
    covariances = control_covariances(cells, axes)
    own = np.sqrt(np.einsum("rii->ir", covariances))
    weighted = weighted[0] | ~np.isnan(own[0]), weighted[1] | ~np.isnan(own[2])
    role, role_h = stated_roles(cells, in_plane, height, weighted)
    deviations = _deviations(cells, role, role_h, axes, metres, reading.deviation_unit)
    deviations = {column: first_given(sd, deviations[column]) for column, sd in zip(deviations, own)}
    points = Points.of(ids, east=x, north=y, height=height, sketch_east=x, sketch_north=y, **deviations)
    points = replace(points, ellipsoidal=ellipsoidal)
    points = _with_roles(points, cells, role, role_h)
    return _without_repeats(points if problems else with_fixes(points, covariances, cells, reading), cells)


def read_coordinates(table: Table, name: str, reading: Reading, log: Log) -> Points:
    """A point for every row, as it stands: roles are not read, and an id may be repeated."""
    problems, columns = Problems(), point_columns(table, reading.fields.get(name, {}))
    log_fields_taken(table.name, {**columns, **code_column(table, columns)}, log)
    cells = Cells(table, columns, problems, log)
    _require_id_field(cells)
    ids = cells.ids("id")
    cells.describe = ids.__getitem__
    cells.refuse_dates("id")
    metres = metres_in(cells.distance_units(reading.distance_unit))
    x, y, _ = _positions(cells, reading, metres, False, log)
    height = read_heights(cells, metres, log)
    for index in np.flatnonzero(~np.isnan(x)).tolist():
        if not ids[index]:
            cells.row_fault(index, tr("the point has no id"))
    problems.raise_if_any()
    return Points.of(ids, east=x, north=y, height=height)


def _require_id_field(cells: Cells) -> None:
    table = cells.table
    if "id" not in cells.columns and len(table):
        raise InputError(
            tr(
                "{source} has no field for the points' ids. Its fields are: {fields}. Name one of them id, or choose "
                "it under the advanced parameters.",
                source=table.name,
                fields=listed(table.headers, 40),
            )
        )


def point_columns(table: Table, chosen: Mapping[str, str]) -> dict[str, Column]:
    """The fields that the user has `chosen`, then the layer's own, then those that their names or their order tell."""
    named = {**table.known_fields, **chosen}
    by_order = {column: header for column, header in listed_fields(table).items() if header not in named.values()}
    return POINTS.find(table.name, table.headers, {**by_order, **named}, cut_off=not table.by_line)


def point_cells(table: Table, chosen: Mapping[str, str]) -> Cells:
    """For the texts of a table that `read_points` checks."""
    columns = point_columns(table, chosen)
    return Cells(table, {**columns, **code_column(table, columns)}, Problems())


def read_codes(table: Table, chosen: Mapping[str, str]) -> dict[str, str]:
    """The codes of a table of points, by id."""
    cells = point_cells(table, chosen)
    return first_codes(zip(cells.ids("id"), cells.texts("code")))


def check_area_of_use(crs: str, source: str, points: Points) -> None:
    placed = np.flatnonzero(~np.isnan(points.east))
    if not crs or not len(placed):
        return
    outside = placed[~projection.within_area(crs, points.east[placed], points.north[placed], _FAR_OUTSIDE)]
    if len(outside):
        raise InputError(
            tr(
                "{source}: the points {points} lie far outside the area where {crs} is used ({first} is at {x}, {y}). "
                "They may be local coordinates, or in another CRS, or have east and north swapped.",
                source=source,
                points=listed(points.names(outside), 6),
                crs=projection.describe(crs).name,
                first=points.ids[outside[0]],
                x=f"{points.east[outside[0]]:.3f}",
                y=f"{points.north[outside[0]]:.3f}",
            )
        )


def _has_deviation(cells: Cells, columns: tuple[str, ...]) -> Bools:
    """Whether each row gives one that is not zero."""
    rows = zip(*map(cells.texts, columns))
    return np.array([any(text.strip("0.,") and not is_empty(text) for text in row) for row in rows], dtype=bool)


def _deviations(
    cells: Cells, role: Ints, role_h: Ints, axes: Axes, metres: Floats, unit: DeviationUnit
) -> dict[str, Floats]:
    """A standard deviation may be zero, and is dropped, where the row says that it is not weighted."""

    def read(column: str, stated: Ints) -> Floats:
        if column not in cells.columns:
            return blank(len(cells.table))
        counts = np.isin(stated, (Role.NEW, Role.WEIGHTED))
        return cells.positive(column, read_deviations(cells, column, metres, unit, counts))

    east, north, x, y, both = (read(column, role) for column in _PLANE_DEVIATIONS)
    if axes is Axes.DECIDE and (np.abs(x - y) > 0).any():
        raise InputError(_axes_question(cells.table, cells.columns["sd_x"], cells.columns["sd_y"]))
    x, y = (y, x) if axes is Axes.X_NORTH else (x, y)
    return {
        "sd_east": first_given(east, x, both),
        "sd_north": first_given(north, y, both),
        "sd_height": read("sd_height", np.where(role_h == Role.NEW, role, role_h)),
    }


def _positions(
    cells: Cells, reading: Reading, metres: Floats, only_drawn: bool, log: Log
) -> tuple[Floats, Floats, Axes]:
    """East, north, and what X means in this table."""
    table, columns = cells.table, cells.columns
    if table.ends is not None and not np.isnan(table.ends[:, 0, 0]).all():
        _check_geometry(cells, table.ends)
        size = 1.0 if reading.crs else metres / reading.distance_unit.metres
        return table.ends[:, 0, 0] * size, table.ends[:, 0, 1] * size, _x_of_layer(cells, reading)
    pairs = (("easting", "northing"), ("x", "y"), ("longitude", "latitude"))
    pair = next((pair for pair in pairs if pair[0] in columns and pair[1] in columns), None)
    if pair is None:
        return blank(len(table)), blank(len(table)), Axes.X_EAST
    facts = projection.describe(reading.crs) if reading.crs else None
    if pair[0] == "longitude" and not (facts and facts.geographic):
        raise InputError(
            tr("{source} holds longitudes and latitudes. Choose their geographic CRS (GRID_CRS).", source=table.name)
        )
    if facts and facts.geographic:
        first, second = (cells.numbers(column) for column in pair)
    else:
        size = facts.unit if facts else reading.distance_unit.metres
        first, second = (cells.lengths(column, size if facts else metres) / size for column in pair)
    for index in range(len(table)) if (np.isnan(first) != np.isnan(second)).any() else ():
        if is_empty(cells.raw(pair[0])[index]) != is_empty(cells.raw(pair[1])[index]):
            cells.row_fault(index, tr("the point has only one of its two coordinates"))
    first, second = np.where(np.isnan(first) | np.isnan(second), np.nan, [first, second])
    axes = _decide_axes(first, second, reading) if pair[0] == "x" else Axes.X_EAST
    if axes is Axes.DECIDE:
        message = _axes_question(table, columns["x"], columns["y"])
        if not only_drawn:
            raise InputError(message)
        log.warn(message)
        return blank(len(table)), blank(len(table)), Axes.X_EAST
    if pair[0] == "x":
        log.info(f"{table.name}: {axes.title}.")
    east, north = (first, second) if axes is Axes.X_EAST else (second, first)
    return east, north, axes if pair[0] == "x" else reading.axes


def _x_of_layer(cells: Cells, reading: Reading) -> Axes:
    """A text layer's own settings may say which way its field X runs."""
    for column, axes in (("easting", Axes.X_EAST), ("northing", Axes.X_NORTH)):
        known = POINTS.recognise(cells.table.known_fields.get(column, ""))
        if known and known[0] == "x":
            return axes
    return reading.axes


def _check_geometry(cells: Cells, ends: Floats) -> None:
    table = cells.table
    drawn = ~np.isnan(ends[:, 0, 0])
    for index in np.flatnonzero(drawn & (table.has_lines | (ends[:, 0, :2] != ends[:, 1, :2]).any(axis=1))).tolist():
        cells.row_fault(index, tr("the geometry is not a single point"))
    # A text layer drops the rows whose X or Y it cannot read.
    for column in ("easting", "northing") if table.known_fields and not drawn.all() else ():
        for index in np.flatnonzero(~drawn & cells.given(column)).tolist():
            cells.fault(index, column, tr("gives the layer no point"))


def _warn_of_empty_points(cells: Cells, x: Floats, height: Floats, log: Log) -> None:
    """A height alone makes a benchmark, unless the fields show that the point has lost its geometry."""
    empty = np.isnan(x) & (np.isnan(height) | cells.given("easting"))
    if "role" in cells.columns:
        # A free point is not held, so nothing is lost with its position. The importer writes dummy stations so.
        empty &= np.array([role.lower() != "free" for role in cells.texts("role")], dtype=bool)
    names = [name for name, lacking in zip(cells.ids("id"), empty.tolist()) if name and lacking]
    if names and not np.isnan(x).all():
        log.warn(tr("{source}: points with no position: {points}.", source=cells.table.name, points=listed(names)))


def _decide_axes(x: Floats, y: Floats, reading: Reading) -> Axes:
    placed = ~np.isnan(x)
    if reading.axes is not Axes.DECIDE or not placed.any():
        return Axes.X_NORTH if reading.axes is Axes.X_NORTH else Axes.X_EAST
    for margin in (_JUST_OUTSIDE, _FAR_OUTSIDE) if reading.crs else ():
        x_east, x_north = (
            projection.within_area(reading.crs, a[placed], b[placed], margin).mean() > 0.5 for a, b in ((x, y), (y, x))
        )
        if x_east != x_north:
            return Axes.X_EAST if x_east else Axes.X_NORTH
        if x_east:
            return Axes.DECIDE
    # Neither way fits the CRS: the check of its area of use says so.
    return Axes.X_EAST if reading.crs else Axes.DECIDE


def _axes_question(table: Table, x: Column, y: Column) -> str:
    if has_no_header(table):
        return tr(
            "{source} has no header, and nothing tells whether its first coordinate is north (PNEZD) or east (PENZD). "
            "Set the meaning of X and Y (AXES): X is the first coordinate.",
            source=table.name,
        )
    return tr(
        '{source} has the fields "{x}" and "{y}", and nothing tells which is east: surveyors often use Y for it. '
        "Set the meaning of X and Y (AXES), or name the fields easting and northing.",
        source=table.name,
        x=x.header,
        y=y.header,
    )


def _with_roles(points: Points, cells: Cells, role: Ints, role_h: Ints) -> Points:
    def settled(role: Ints, value: Floats, deviation: Floats, lack: str) -> Ints:
        role = np.where(role == Role.NEW, np.where(np.isnan(deviation), Role.FIXED, Role.WEIGHTED), role)
        role = np.where(np.isnan(value), Role.NEW, role)
        for index in np.flatnonzero((role == Role.WEIGHTED) & np.isnan(deviation)).tolist():
            cells.row_fault(index, tr("a weighted point needs {fields}, in mm", fields=lack))
        return role

    sd_east, sd_north = first_given(points.sd_east, points.sd_north), first_given(points.sd_north, points.sd_east)
    # A point that is weighted in the plane alone keeps its height fixed, and the other way round.
    inherited = np.where((role == Role.WEIGHTED) & np.isnan(points.sd_height) & ~np.isnan(sd_east), Role.FIXED, role)
    role = np.where((role == Role.WEIGHTED) & np.isnan(sd_east) & ~np.isnan(points.sd_height), Role.FIXED, role)
    return replace(
        points,
        sd_east=sd_east,
        sd_north=sd_north,
        role=settled(role, points.east, sd_east, "sd_east, sd_north"),
        role_h=settled(np.where(role_h == Role.NEW, inherited, role_h), points.height, points.sd_height, "sd_height"),
    )


def _without_repeats(points: Points, cells: Cells) -> Points:
    """Merge rows of one id that agree, and refuse those that do not."""
    plane = ("east", "north", "role", "sd_east", "sd_north", "sketch_east", "sketch_north")
    columns = {column.name: np.array(getattr(points, column.name)) for column in fields(points)[1:]}

    def differ(one: int, other: int, names: tuple[str, ...]) -> bool:
        return any(abs(columns[name][one] - columns[name][other]) > 1e-9 for name in names)

    first: dict[str, int] = {}
    for index, name in cells.log.each(enumerate(points.ids)):
        earlier = first.setdefault(name, index) if name else index
        if earlier == index:
            continue
        row = int(cells.table.rows[earlier])
        for role, values, deviations, copied in (
            ("role", ("east", "north"), ("sd_east", "sd_north"), plane),
            ("role_h", ("height",), ("sd_height",), ("height", "role_h", "ellipsoidal", "sd_height")),
        ):
            if columns[role][earlier] == Role.NEW:
                for column in copied:
                    columns[column][earlier] = columns[column][index]
            elif differ(earlier, index, values):
                cells.row_fault(index, tr("row {row} gives this point other coordinates or another height", row=row))
                break
            elif columns[role][index] != Role.NEW and differ(earlier, index, (role, *deviations)):
                cells.row_fault(index, tr("row {row} gives this point another role or standard deviation", row=row))
                break
    kept = np.array(list(first.values()), dtype=np.int64)
    return Points(list(first), **{name: values[kept] for name, values in columns.items()})
