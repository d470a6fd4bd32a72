"""A survey's sightings and control as observations: one for each value, with the two faces of a pair as one."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from scipy import sparse

from ..survey.angles import TURN, wrap
from ..survey.arrays import NO_POINT, Bools
from ..survey.fixes import Fix
from ..survey.survey import Points, Role, Sightings
from ..survey.units import DEGREE
from .lsq.equations import EAST, EQUATIONS, HEIGHT, IN_SPACE, MEASURED, NORTH, Kind
from .lsq.observations import Observations
from .reductions.faces import face_pairs, in_first_face, in_second_face

# Two faces further apart than this hold a blunder. They stay separate, so that the wrong one can be told.
_ANGLES_AGREE, _LENGTHS_AGREE = DEGREE / 5, 0.05


def observations_of(sightings: Sightings, kinds: Sequence[Kind] = MEASURED) -> Observations:
    """In the order of the rows, in face I, and not yet weighted."""
    second, sightings = in_second_face(sightings), in_first_face(sightings)
    every = Observations.joined([_of_kind(kind, sightings, second) for kind in kinds])
    return every.take(np.argsort(every.sighting, kind="stable"))


def control_observations(points: Points) -> Observations:
    """The coordinates of weighted control; of a point that has fixes, those of each."""
    parts = []
    for kind, roles, values, sd, fixes in (
        (Kind.EASTING, points.role, points.east, points.sd_east, points.plane_fixes),
        (Kind.NORTHING, points.role, points.north, points.sd_north, points.plane_fixes),
        (Kind.HEIGHT, points.role_h, points.height, points.sd_height, points.height_fixes),
    ):
        chosen = np.flatnonzero(roles == Role.WEIGHTED)
        chosen = chosen[np.array([each is None for each in fixes[chosen]], dtype=bool)]
        parts.append(Observations.of(kind, NO_POINT, chosen, value=values[chosen], sd=sd[chosen]))
    return Observations.joined([*parts, *_of_fixes(points)])


def fix_of(points: Points, observations: Observations, at: int) -> Fix | None:
    """The fix that an observation of control comes from, if its point has any."""
    fixes = (points.height_fixes if observations.kind[at] == Kind.HEIGHT else points.plane_fixes)[
        observations.target[at]
    ]
    return fixes[observations.setup[at]] if fixes else None


def _of_fixes(points: Points) -> list[Observations]:
    """The coordinates of repeated or correlated control. Their `setup` numbers the fixes of each point."""
    observed_axes: dict[tuple[int, int, Fix], list[int]] = {}
    for roles, fixes, axes in (
        (points.role, points.plane_fixes, [EAST, NORTH]),
        (points.role_h, points.height_fixes, [HEIGHT]),
    ):
        for point in np.flatnonzero(roles == Role.WEIGHTED).tolist():
            for number, fix in enumerate(fixes[point] or ()):
                if not np.isnan(fix.offset[axes[0]]):
                    observed_axes.setdefault((point, number, fix), []).extend(axes)
    if not observed_axes:
        return []
    point, setup, axis = np.array(
        [(point, number, axis) for (point, number, _), axes in observed_axes.items() for axis in axes]
    ).T
    offsets = np.concatenate([fix.offset[axes] for (_, _, fix), axes in observed_axes.items()])
    values = np.column_stack([points.east, points.north, points.height])[point, axis] + offsets
    covariance = sparse.block_diag([fix.covariance[np.ix_(axes, axes)] for (_, _, fix), axes in observed_axes.items()])
    covariance = _with_correlations(
        covariance, [(fix, axis) for (_, _, fix), axes in observed_axes.items() for axis in axes]
    )
    return [
        Observations.of(Kind.EASTING + axis, NO_POINT, point, setup=setup, value=values).with_covariance(covariance)
    ]


def _with_correlations(covariance: Any, values: list[tuple[Fix, int]]) -> Any:
    """Adds the terms between fixes. `values` has the fix and the axis of each row of the matrix."""
    place = {(fix.source, fix.row, axis): at for at, (fix, axis) in enumerate(values)}
    terms = [
        (at, place[other], link.coefficient)
        for at, (fix, axis) in enumerate(values)
        for link in fix.correlations
        if link.axis == axis and (other := (fix.source, link.other_row, link.other_axis)) in place
    ]
    if not terms:
        return covariance
    rows, columns, coefficients = map(np.array, zip(*terms))
    sd = np.sqrt(covariance.diagonal())
    across = sparse.csr_matrix((coefficients * sd[rows] * sd[columns], (rows, columns)), shape=covariance.shape)
    return covariance + across + across.T


def _of_kind(kind: Kind, sightings: Sightings, second: Bools) -> Observations:
    """The sightings are in face I, and `second` were read in face II. A pair that agrees gives its mean."""
    equation = EQUATIONS[kind]
    values = getattr(sightings, equation.column)
    rows = np.flatnonzero(~np.isnan(values))
    back = sightings.back if kind is Kind.ANGLE else np.full(len(sightings), NO_POINT)
    rise = sightings.ht - sightings.hi if kind in IN_SPACE else np.zeros(len(sightings))
    earlier, later = face_pairs(rows, second, (sightings.setup, sightings.target, back, rise))
    apart = wrap(values[later] - values[earlier]) if equation.angular else values[later] - values[earlier]
    agree = np.abs(apart) < (_ANGLES_AGREE if equation.angular else _LENGTHS_AGREE)
    earlier, later = earlier[agree], later[agree]
    values, partner = values.copy(), np.full(len(sightings), -1)
    values[earlier] += apart[agree] / 2
    partner[earlier] = later
    rows = np.setdiff1d(rows, later, assume_unique=True)
    return Observations.of(
        kind,
        sightings.station[rows],
        sightings.target[rows],
        back=back[rows],
        setup=sightings.setup[rows],
        sighting=rows,
        partner=partner[rows],
        value=values[rows] % TURN if equation.angular else values[rows],
        rise=rise[rows],
    )
