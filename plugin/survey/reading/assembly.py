"""Reads a job's tables into one Survey, or refuses them with one message."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import chain

import numpy as np

from ..arrays import NO_POINT
from ..crs.grid import Grid
from ..language import tr
from ..log import Log
from ..options import Reading
from ..problems import InputError, Problems, listed
from ..row_keys import input_of, listed_rows, row_key
from ..survey import InputName, Layout, Points, Role, Sightings, Survey, is_known
from ..table import Table
from ..units import Units
from .codes import first_codes
from .control import check_area_of_use, point_cells, read_codes
from .ellipsoidal_heights import check_against_geoid
from .exclusions import HEIGHT, POSITION, Exclusions
from .known_points import read_known_points, under_own_ids
from .layouts import Ends
from .observation_input import ObservationInput
from .role_changes import parse_roles, with_roles
from .same_points import parse_same_points
from .setup_checks import warn_of_respelt_control, warn_of_unchecked_metres
from .sightings import numbered

_EVERY = slice(None)


def read_survey(
    tables: Mapping[str, Table], reading: Reading, log: Log, more: Sequence[Table] = (), chosen: slice = _EVERY
) -> Survey:
    """`tables` holds OBSERVATIONS and any of CONTROL, BENCHMARKS and POSITIONS, with geometry in `reading.crs`.

    `more` are further tables of observations. Only the `chosen` of all these are read, and keep their numbers.
    """
    problems, exclusions = Problems(), Exclusions.parse(reading.exclude)
    same_points = parse_same_points(reading.same_points)
    _require_inputs(exclusions, 1 + len(more))
    observed = [tables["OBSERVATIONS"], *more]
    if reading.tests_control and not any(map(len, observed)):
        return _of_positions_alone(tables, observed, reading, log)
    inputs = [
        ObservationInput(number, table, reading, exclusions, problems, log)
        for number, table in list(enumerate(observed, 1))[chosen]
    ]
    log.progress(12)

    units = inputs[0].measured.units
    reading = replace(reading, distance_unit=units.distance)
    stored = [each.table.stored for each in inputs if each.table.stored]
    known = read_known_points(tables, reading, problems, log, stored)
    names = _Names(same_points)
    # Lines without ids snap to the control, and to the lines of the inputs before them.
    snapped_to = known
    for each in inputs:
        snapped_to = each.find_ends(snapped_to, reading)
        each.build(names.renamed(each.ends))
    problems.raise_if_any()
    for each in inputs:
        each.require_angle_unit()
    log.progress(16)
    known = with_roles(under_own_ids(known, same_points, names.met), parse_roles(reading.roles))
    known = without_control_roles(known, exclusions)
    parts = [names.merged(each) for each in inputs]
    sightings, unused = (Sightings.joined([part[at] for part in parts]) for at in (1, 2))
    if str(exclusions):
        log.info(tr("Left out on request: {entries}.", entries=exclusions))
    source = ", ".join(each.table.name for each in inputs)
    if not len(sightings):
        raise InputError(tr("{source} holds no observations that can be used.", source=source))

    log.progress()
    points = known.for_ids(list(names.points))
    for each, (own, _, _) in zip(inputs, parts):
        points = each.with_sketch(points, own)
    _require_common_ids(tables, source, known, points)
    if stored:
        _warn_of_idle_control(tables, reading, source, {*names.points, *names.met}, log)
    if "CONTROL" in tables:
        check_area_of_use(reading.crs, tables["CONTROL"].name, points)
    layouts = {each.layout for each in inputs}
    if layouts != {Layout.LINES}:
        warn_of_respelt_control(known, points, log)
    if any(each.measured.metres_assumed for each in inputs):
        warn_of_unchecked_metres(reading.crs, points, sightings, log)
    check_against_geoid(points, reading.geoid, log)
    grid, points = into_plane(points, reading)
    unobserved = np.flatnonzero([name not in names.points for name in known.ids])
    log.progress(20)
    return Survey(
        points,
        sightings,
        unused,
        grid,
        units,
        layouts.pop() if len(layouts) == 1 else Layout.SIGHTINGS,
        tuple(names.traverses),
        tuple(names.setups),
        elevation_angles=inputs[0].has_elevation_angles,
        inputs=tuple(InputName(table.name, table.by_line, table.origins) for table in observed),
        unobserved=in_grid(known.take(unobserved), grid),
        correlations=tuple(link for each in inputs for link in each.correlations),
        codes=_codes(inputs, tables, stored, reading, same_points),
    )


def _of_positions_alone(tables: Mapping[str, Table], observed: Sequence[Table], reading: Reading, log: Log) -> Survey:
    """A job with no sightings, whose observations are its weighted positions, as from repeated RTK occupations."""
    problems, stored = Problems(), [table.stored for table in observed if table.stored]
    known = read_known_points(tables, reading, problems, log, stored)
    problems.raise_if_any()
    same_points = parse_same_points(reading.same_points)
    known = with_roles(under_own_ids(known, same_points, set()), parse_roles(reading.roles))
    known = without_control_roles(known, Exclusions.parse(reading.exclude))
    if not (known.role == Role.WEIGHTED).any():
        raise InputError(tr("{source} holds no observations.", source=observed[0].name))
    grid, points = into_plane(known.take(np.flatnonzero(is_known(known.role))), reading)
    nothing = Sightings.of([], [])
    return Survey(
        points,
        nothing,
        nothing,
        grid,
        Units(reading.distance_unit),
        inputs=tuple(InputName(table.name, table.by_line) for table in observed),
        codes=_codes((), tables, stored, reading, same_points),
    )


def _codes(
    inputs: Sequence[ObservationInput],
    tables: Mapping[str, Table],
    stored: Sequence[Table],
    reading: Reading,
    same_points: Mapping[str, str],
) -> dict[str, str]:
    """The observations' codes, or else the control's. A point's own id comes before its other names."""
    listed_codes = [
        read_codes(table, reading.fields.get(name, {})) for name, table in tables.items() if name != "OBSERVATIONS"
    ]
    listed_codes += [read_codes(table, {}) for table in stored]
    codes = first_codes(chain(*(each.coded() for each in inputs), *(each.items() for each in listed_codes)))
    return {**first_codes((own, codes.get(other, "")) for other, own in same_points.items()), **codes}


class _Names:
    """Numbers the points, traverses and setups of all inputs together. Only setups are never shared."""

    def __init__(self, same_points: Mapping[str, str]) -> None:
        self.same_points = same_points
        self.points: dict[str, int] = {}
        self.traverses: dict[str, int] = {}
        self.setups: list[str] = []
        # The ids of SAME_POINTS that the observations have.
        self.met: set[str] = set()

    def renamed(self, ends: Ends) -> Ends:
        if not self.same_points:
            return ends
        columns = {name: getattr(ends, name) for name in ("station", "target", "back")}
        self.met.update(*columns.values())
        return replace(ends, **{key: [self.same_points.get(n, n) for n in ids] for key, ids in columns.items()})

    def merged(self, one: ObservationInput) -> tuple[Sightings, Sightings, Sightings]:
        """All its rows, those in the run and those left out, in the job's numbers."""
        # The last entry serves NO_POINT, and a row of no traverse.
        point = np.append(numbered(one.ids, self.points), NO_POINT)
        traverse, rows = np.append(numbered(one.traverse_names, self.traverses), -1), one.rows
        every = replace(
            rows,
            row=row_key(one.number, rows.row),
            station=point[rows.station],
            target=point[rows.target],
            back=point[rows.back],
            traverse=traverse[rows.traverse],
            setup=rows.setup + len(self.setups),
        )
        self.setups += one.setup_names
        return (every, *one.split(every))


def into_plane(points: Points, reading: Reading) -> tuple[Grid, Points]:
    """The plane of computation around these points, and the points in it."""
    placed = not np.isnan(points.east).all()
    x, y = (points.east, points.north) if placed else (points.sketch_east, points.sketch_north)
    grid = replace(Grid.around(reading.crs, x, y, reading.distance_unit, reading.in_plane), geoid=reading.geoid)
    return grid, in_grid(points, grid)


def in_grid(points: Points, grid: Grid) -> Points:
    east, north = grid.to_plane(points.east, points.north)
    sketch_east, sketch_north = grid.to_plane(points.sketch_east, points.sketch_north)
    return replace(points, east=east, north=north, sketch_east=sketch_east, sketch_north=sketch_north)


def without_control_roles(points: Points, exclusions: Exclusions) -> Points:
    """The points with those that EXCLUDE names made new ones: in position, in height, or in both."""
    absent = exclusions.every_point() - set(points.ids)
    if absent:
        raise InputError(
            tr("Leave out (EXCLUDE) names control that does not exist: {points}.", points=listed(sorted(absent)))
        )
    for part, role, coordinates in ((POSITION, "role", ("east", "north")), (HEIGHT, "role_h", ("height",))):
        names = exclusions.freed(part)
        gone = np.array([name in names for name in points.ids], dtype=bool)
        blanks = {role: Role.NEW, **dict.fromkeys(coordinates, np.nan)}
        points = replace(points, **{name: np.where(gone, new, getattr(points, name)) for name, new in blanks.items()})
    return points


def _require_inputs(exclusions: Exclusions, count: int) -> None:
    absent = sorted(row for row in exclusions.every_row() if input_of(row) > count)
    if absent:
        raise InputError(
            tr(
                "Leave out (EXCLUDE) names rows that {source} does not have: {rows}.",
                source="MORE_OBSERVATIONS",
                rows=listed_rows(absent),
            )
        )


def _warn_of_idle_control(
    tables: Mapping[str, Table], reading: Reading, source: str, observed: set[str], log: Log
) -> None:
    """The points stored in an instrument's file would hide that the control's ids are spelt otherwise."""
    table = tables.get(reading.stored_as)
    if table and observed.isdisjoint(point_cells(table, reading.fields.get(reading.stored_as, {})).ids("id")):
        log.warn(
            tr(
                "No point of {control} occurs in {source}, so only the points stored in that file are held.",
                control=table.name,
                source=source,
            )
        )


def _require_common_ids(tables: Mapping[str, Table], source: str, known: Points, points: Points) -> None:
    sources = [tables[name].name for name in ("CONTROL", "BENCHMARKS") if name in tables and len(tables[name])]
    if sources and not set(known.ids) & set(points.ids):
        raise InputError(
            tr(
                "No point of {control} occurs in {source}. The first has ids such as {known}; the observations have "
                "{observed}. Ids must match exactly, with their case and leading zeros.",
                control=", ".join(sources),
                source=source,
                known=listed(known.ids, 6),
                observed=listed(points.ids, 6),
            )
        )
