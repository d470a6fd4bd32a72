"""Slips in setting up a job that its misclosures would not give away."""

from __future__ import annotations

import re

import numpy as np

from ..arrays import Bools, components
from ..crs import projection
from ..language import tr
from ..log import Log
from ..problems import listed
from ..survey import Points, Role, Sightings, Survey, is_known
from .cells import is_foot

# Metres. Site grids seldom start this far out, and few places in a map grid are nearer to its origin.
_MAP_GRID_FROM = 150_000.0
_ID_PARTS = re.compile(r"[0-9]+|[^\W\d_]+")
_O_FOR_ZERO = re.compile(r"(?<=[0-9])o(?=[0-9])")


def warn_of_respelt_control(known: Points, points: Points, log: Log) -> None:
    """A control point under another spelling becomes a new point, and the job loses its check on it."""
    observed = set(points.ids)
    given = (known.role != Role.NEW) | (known.role_h != Role.NEW)
    unused = {_spelling(name): name for name in log.each(known.names(np.flatnonzero(given))) if name not in observed}
    new = observed.difference(known.ids) if unused else ()
    pairs = sorted(f'"{name}" ({unused[key]})' for name in log.each(new) if (key := _spelling(name)) in unused)
    if pairs:
        log.warn(
            tr(
                "These ids were taken for new points, but resemble the known points in brackets: {points}. Ids must "
                "match exactly.",
                points=listed(pairs),
            )
        )


def warn_of_unchecked_metres(crs: str, points: Points, rows: Sightings, log: Log) -> None:
    """For distances that are in metres only by default. A loop on one known point closes in any unit."""
    measured = _has_distance(rows)
    if not crs or not measured.any():
        return
    facts = projection.describe(crs)
    if is_foot(facts.unit) and not _joins_known_points(points, rows.take(measured)):
        log.warn(
            tr(
                "{crs} is in feet, but distances are taken to be in metres, and no second known point checks that. If "
                "they are in feet, set the distance unit (DISTANCE_UNIT).",
                crs=facts.name,
            )
        )


def warn_of_forgotten_crs(survey: Survey, log: Log) -> None:
    """For ground distances with no CRS. The scale that they lack would be laid to the measurements or the control."""
    far_out = np.hypot(survey.points.east, survey.points.north) > _MAP_GRID_FROM
    if not survey.grid.crs and far_out.any() and _has_distance(survey.sightings).any():
        log.warn(
            tr(
                "The coordinates look like a map grid's, but have no CRS, so distances get no scale factor. Set the "
                "CRS of coordinates that have none (GRID_CRS) or, if distances are already reduced, REDUCTIONS."
            )
        )


def _spelling(name: str | None) -> tuple[str, ...]:
    """Without case, separators and leading zeros. 1.2 stays apart from 12."""
    parts = _ID_PARTS.findall(_O_FOR_ZERO.sub("0", str(name).casefold()))
    return (*(part.lstrip("0") for part in parts), "'" * str(name).count("'")) if parts else (str(name),)


def _has_distance(rows: Sightings) -> Bools:
    return ~np.isnan(rows.distance) | ~np.isnan(rows.slope_dist)


def _joins_known_points(points: Points, rows: Sightings) -> bool:
    parts = components(len(points), rows.station, rows.target)[is_known(points.role)]
    return len(np.unique(parts)) < len(parts)
