"""Reads an instrument's file that was given as observations, and places the points that it stores."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...plugin.formats.fieldbooks.placing import grid_of
from ...plugin.layers.crs import wkt_of
from ...plugin.layers.inputs import Input
from ...plugin.layers.vertical import vertical_of
from ...plugin.survey.language import tr
from ...plugin.survey.log import Log
from ...plugin.survey.options import Reading
from ...plugin.survey.problems import InputError
from ...plugin.survey.table import Table
from ...plugin.tables.imported import observations_table, points_table


class InstrumentFile:
    def __init__(self, given: Input, reading: Reading, encoding: str, log: Log) -> None:
        """`reading.crs` is the one that the user has named for coordinates that have none."""
        self._book, self._log = given.read_book(reading, encoding, log), log
        # The user's, or else the one that the file names.
        self.crs = QgsCoordinateReferenceSystem(self._book.crs)

    def table(self, crs: Any, transform_to: Any, *, has_control: bool) -> Table:
        """The rows, with the stored points in the run's `crs`. A file that has no CRS is taken to be in that one."""
        book, own = self._book, self.crs if self.crs.isValid() else crs
        rows, points = observations_table(book), points_table(book)
        if not len(points):
            return rows
        ends: Any = points.ends
        if not np.isnan(ends).all():
            try:
                grid_of(book, wkt_of(own))
            except InputError:
                if self.crs.isValid() or not has_control:
                    raise
                # A job is often begun on assumed coordinates, and tied to the grid in the office.
                self._log.warn(
                    tr("{source}: its coordinates are not in the control's system, and are not used.", source=rows.name)
                )
                return rows
            x, y = transform_to(own, crs)(ends[:, 0, 0], ends[:, 0, 1])
            ends[:, :, 0], ends[:, :, 1] = x[:, None], y[:, None]
        return replace(rows, stored=replace(points, vertical=vertical_of(own)))
