"""One table of observations on its way into a Survey, in whichever layout it has."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from itertools import compress

import numpy as np

from ..arrays import NO_POINT, Floats, blank, first_given
from ..correlations import Correlation
from ..crs.grid import Grid
from ..language import tr
from ..log import Log
from ..options import Reading
from ..problems import AngleUnitNeeded, InputError, Problems, listed
from ..row_keys import row_key
from ..survey import COVARIANCES, Layout, Points, Sightings, covariance_matrices
from ..table import Table
from ..value_columns import VALUE_COLUMNS
from .cells import Cells
from .codes import code_column
from .correlations import correlation_columns, has_correlations, read_correlations
from .exclusions import Exclusions
from .field_log import log_fields
from .layouts import Ends, filled_down, line_ends, settle_layout, sheet_ends, sighting_ends
from .levelled_rows import levelled_ends
from .measurements import read_measurements
from .sheet_legs import with_arriving_legs
from .sightings import LeftOut, build_sightings, describe_row, numbered
from .vectors import observation_columns, read_vectors


class ObservationInput:
    """Its values are read at once; `find_ends` and `build` follow, since lines take their ids from the control."""

    def __init__(
        self, number: int, table: Table, reading: Reading, exclusions: Exclusions, problems: Problems, log: Log
    ) -> None:
        if not len(table):
            raise InputError(tr("{source} holds no observations.", source=table.name))
        self.number, self.table, self._log = number, table, log
        named = reading.fields.get("OBSERVATIONS", {})
        if number > 1 and not set(named.values()) <= set(table.headers):
            # The FIELD_ parameters serve a further table only if it has the same fields.
            named = {}
        self.layout, columns = settle_layout(table, observation_columns(table, named, reading))
        columns = {**columns, **code_column(table, columns), **correlation_columns(table)}
        log_fields(table, columns, log, warn_unused=True)
        if self.layout is Layout.SHEET:
            table, columns = with_arriving_legs(table, columns, reading, log)
            self.table = table
        self.has_elevation_angles = "vertical" in columns and "zenith" not in columns
        self._cells = cells = Cells(table, columns, problems, log)
        self._left_out = LeftOut(cells, exclusions.of_input(number))
        cells.forgiven = self._left_out.covers
        self._traverses = _traverse_names(cells, self.layout)
        self.ends = _ends_by_id(cells, self.layout, self._traverses)
        cells.describe = lambda index: describe_row(self.ends, index)
        cells.refuse_dates("id", "from_id", "to_id", "back_id")
        self.measured = read_measurements(cells, reading, log)
        self.measured.values.update(read_vectors(cells, self.measured.metres, reading))
        self.measured.values["side_shot"] = cells.given("side_shot") & cells.flags("side_shot")
        self.correlations = self._correlations(reading) if has_correlations(cells) else []

    def _correlations(self, reading: Reading) -> list[Correlation]:
        """Between the rows' keys."""
        table, values = self.table, self.measured.values
        if not reading.takes_every_kind:
            text = tr("{source}: correlations between rows are used only in a network adjustment.", source=table.name)
            self._log.warn(text)
            return []
        covariances = covariance_matrices([values.get(name, blank(len(table))) for name in COVARIANCES])
        counts = np.sum([~np.isnan(values[name]) for name in VALUE_COLUMNS], axis=0)
        keys = row_key(self.number, table.rows).tolist()
        links = read_correlations(self._cells, covariances, counts == 1)
        return [link._replace(row=keys[link.row], other_row=keys[link.other_row]) for link in links]

    def find_ends(self, drawn: Points, reading: Reading) -> Points:
        """`drawn` are the points that lines snap to. Returns them with those that this input adds."""
        cells = self._cells
        if self.layout is Layout.LINES:
            self.ends = _ends_by_geometry(cells, drawn, reading)
            index = {name: at for at, name in enumerate(drawn.ids)}
            station, target = (numbered(ids, index) for ids in (self.ends.station, self.ends.target))
            return self.with_sketch(drawn.for_ids(list(index)), Sightings.of(station, target))
        self.ends = levelled_ends(
            cells, self.layout, self.ends, self._traverses, self.measured, drawn, reading, number=self.number
        )
        return drawn

    def build(self, ends: Ends) -> None:
        self.rows, self._usable, self.ids, self.traverse_names, self.setup_names = build_sightings(
            self._cells, self.layout, ends, self.measured.values, self._traverses, self._log
        )

    def coded(self) -> Iterable[tuple[str, str]]:
        """The id and the code of each row in the run. A code describes the row's own point, or else its target."""
        cells = self._cells
        if "code" not in cells.columns:
            return ()
        own = self.layout in (Layout.SHEET, Layout.LEVEL_BOOK) and "id" in cells.columns
        return compress(zip(cells.ids("id") if own else self.ends.target, cells.texts("code")), ~self._left_out.rows)

    def require_angle_unit(self) -> None:
        cells = self._cells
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

    def split(self, every: Sightings) -> tuple[Sightings, Sightings]:
        """Its rows, numbered in any way, as those in the run and those left out."""
        if self._left_out.disabled.any():
            self._log.warn(
                tr(
                    "{source}: rows left out because they are not enabled: {rows}.",
                    source=self.table.name,
                    rows=listed(dict.fromkeys(self.table.rows[self._left_out.disabled].tolist())),
                )
            )
        return self._left_out.split(every, self._usable)

    def with_sketch(self, points: Points, rows: Sightings) -> Points:
        """Fill in positions for drawing from the observations' own geometry."""
        table = self.table
        if table.ends is None:
            return points
        east, north = blank(len(points)), blank(len(points))
        # A level book's row stands at the point that it reads; any other row at its station.
        own = rows.target if self.layout is Layout.LEVEL_BOOK else rows.station
        drawn = [(rows.target, 1), (rows.station, 0)] if table.has_lines else [(own, 0)]
        for point, end in drawn:
            given = (point != NO_POINT) & ~np.isnan(table.ends[:, end, 0])
            east[point[given]], north[point[given]] = table.ends[given, end, 0], table.ends[given, end, 1]
        return replace(
            points,
            sketch_east=first_given(points.sketch_east, east),
            sketch_north=first_given(points.sketch_north, north),
        )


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
