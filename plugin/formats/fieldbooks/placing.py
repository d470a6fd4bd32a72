"""Gives a file's coordinates the CRS that the user names for them."""

from __future__ import annotations

import math

import numpy as np

from ...survey.crs import projection
from ...survey.crs.grid import Grid
from ...survey.language import tr
from ...survey.problems import InputError
from ...survey.reading.control import check_area_of_use
from ...survey.survey import Points
from .book.field_book import FieldBook

# The two feet differ by less; collectors do not always say which they mean.
_SAME_UNIT = 1e-5


def grid_of(book: FieldBook, crs: str) -> Grid:
    """The coordinates keep the numbers that the file gives them. `crs` is WKT, or empty for a local plane."""
    unit = book.values.shown_units().distance
    local = Grid.local(unit)
    if not crs:
        return local
    facts = projection.describe(crs)
    if facts.geographic or not math.isclose(facts.unit, unit.metres, rel_tol=_SAME_UNIT):
        raise InputError(
            tr(
                "The coordinates of {source} cannot be in {crs}, whose unit is not the file's ({unit}).",
                source=book.remarks.source,
                crs=facts.name,
                unit=unit.title,
            )
        )
    east, north = np.array([(point.east, point.north) for point in book.points.values()]).reshape(-1, 2).T
    x, y = local.from_plane(east, north)
    check_area_of_use(crs, book.remarks.source, Points.of(list(book.points), east=x, north=y))
    return Grid(crs, facts.name, matrix=local.matrix)
