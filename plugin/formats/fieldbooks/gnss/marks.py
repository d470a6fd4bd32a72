"""Puts the points that a file gives by latitude and longitude into the job's grid."""

from __future__ import annotations

import math

import numpy as np

from ....survey.arrays import Floats
from ....survey.crs import projection
from ....survey.language import tr, tr_noop
from ....survey.options import DistanceUnit
from ....survey.problems import MOST_LISTED, listed
from ....survey.survey import Role
from ..book.ellipsoid import SEMI_MAJOR, SEMI_MINOR, Geodetic
from ..book.field_book import FieldBook
from ..book.points import Point
from ..book.satellites import Mark

# Only its degrees serve: positions are on the datum of the job's CRS.
_DEGREES = "EPSG:4326"
# Radians: a few metres northwards, to find the grid's convergence.
_STEP = 1e-6


def map_grid(book: FieldBook) -> projection.CrsFacts | None:
    """The job's CRS, if it is a projection of the Earth."""
    facts = projection.describe(book.crs) if book.crs else None
    return None if facts is None or facts.local or facts.geographic else facts


def show_in_unit_of_crs(book: FieldBook) -> None:
    """For a format that is always in metres, and has no grid of its own."""
    facts = map_grid(book)
    fitting = (unit for unit in DistanceUnit if facts and math.isclose(unit.metres, facts.unit, rel_tol=1e-9))
    book.values.show_in(next(fitting, DistanceUnit.METRES))


def places_of_points(book: FieldBook) -> dict[str, Geodetic]:
    """Of the points that have grid coordinates, on the ellipsoid."""
    facts, names = map_grid(book), [name for name in book.points if book.points.is_placed(name)]
    if facts is None or not names:
        return {}
    x, y = np.array([(book.points[name].east, book.points[name].north) for name in names]).T / facts.unit
    longitudes, latitudes = np.radians(projection.to_degrees(book.crs, x, y)).tolist()
    places = (Geodetic(lat, lon + facts.prime_meridian, 0.0) for lat, lon in zip(latitudes, longitudes))
    return {name: place for name, place in zip(names, places) if place.exists}


def place_marks(book: FieldBook) -> None:
    marks, facts = book.gnss.marks, map_grid(book) if book.gnss.marks else None
    if facts is None:
        for mark in marks.values():
            with book.remarks.about(mark.line):
                book.remarks.warn(tr_noop("A latitude and longitude are left out, since they need GRID_CRS."))
        return
    latitude, longitude, _ = np.array([mark.place for mark in marks.values()]).T
    longitude = np.degrees((longitude - facts.prime_meridian + math.pi) % math.tau - math.pi)
    at, ahead = (
        np.column_stack(projection.convert(_DEGREES, book.crs, longitude, np.degrees(latitude + step)))
        * book.values.shown_units().distance.metres
        for step in (0.0, _STEP)
    )
    for (name, mark), position, further in zip(marks.items(), at, ahead):
        if not np.isfinite([position, further]).all():
            with book.remarks.about(mark.line):
                book.remarks.warn(tr_noop('"{text}" cannot be read, and is left out.'), text=name)
        elif mark.role is not Role.FREE or not book.points.is_placed(name):
            book.points[name] = _point(mark, position, further - position)
    known = [name for name, mark in marks.items() if mark.role is not Role.FREE]
    if known:
        is_modern = abs(facts.semi_major - SEMI_MAJOR) + abs(facts.semi_minor - SEMI_MINOR) < 0.01
        (book.log.info if is_modern else book.log.warn)(
            tr(
                "The latitudes and longitudes of {points} are taken to be on the datum of {crs}. If they are not, give "
                "these points their coordinates in the control.",
                points=listed(known, MOST_LISTED),
                crs=facts.name,
            )
        )


def _point(mark: Mark, position: Floats, northwards: Floats) -> Point:
    east, north = position.tolist()
    point = Point(mark.line, east, north, role=mark.role, role_h=mark.role, h_ellips=mark.place.height)
    if mark.covariance is not None:
        sine, cosine = northwards / (np.hypot(*northwards) or 1.0)
        turn = np.array([[cosine, sine, 0], [-sine, cosine, 0], [0, 0, 1]])
        point.weigh(turn @ mark.covariance @ turn.T)
    return point
