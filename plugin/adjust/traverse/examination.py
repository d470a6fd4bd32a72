"""Adjusts the rows of classical traverses by least squares, only to fit the hypotheses. No coordinate comes from it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache, partial

import numpy as np
from scipy import special

from ...survey.arrays import Ints, first_given
from ...survey.log import Log, QuietLog
from ...survey.options import AngleUnit
from ...survey.survey import Survey, is_known
from ...survey.value_columns import IN_RADIANS
from ..lsq.options import Dimension, StochasticModel
from ..network.external_reliability import UncheckedControl
from ..network.hypotheses.hypothesis import Slip
from ..network.hypotheses.misreadings import Rereader
from ..network.hypotheses.search import Suspects
from ..network.problem import NetworkMethod, NetworkProblem, network_problem
from ..network.solving import NetworkSolution
from .adjustment import Adjustment
from .control_reliability import unchecked_classical_control
from .neighbourhoods import Neighbourhood, Neighbourhoods
from .rough_work import first_solution_of, suspects_allowing_for_rough_work
from .screening import sd_of_dh, standardised_misclosures
from .traverse import Traverse

# Legs. A job of no more is examined whatever its closures, since spare values may show what they do not.
_SMALL_JOB = 300
# Of the screening of a whole job.
_FALSE_ALARMS = 0.002
# Counted in points, so that a run gives the same answer on any computer.
_EFFORT, _OVERHEAD, _MOST_POINTS = 4_000, 120, 5_000
JOB_WIDE = (
    Slip.CONSTANT,
    Slip.SCALE,
    Slip.SLOPE_AS_HORIZONTAL,
    Slip.ANGLE_UNIT,
    Slip.DISTANCE_UNIT,
    Slip.COORDINATE_UNIT,
    Slip.ANTICLOCKWISE,
    Slip.SWAPPED_AXES,
    Slip.REDUCTIONS,
)


@dataclass(frozen=True)
class Examination:
    """Of one neighbourhood, whose own numbers the points and observations have."""

    neighbourhood: Neighbourhood
    # With all the observations, at their stated precision.
    first: NetworkSolution
    suspects: Suspects
    # The suspects are those of a precision that is coarser than the stated one.
    is_rough: bool


@dataclass(frozen=True)
class Examinations:
    each: tuple[Examination, ...]
    # For each point, a number that those share which measurements join.
    part_of: Ints
    # For each traverse, its largest misclosure in standard deviations.
    standardised: dict[Traverse, float]
    # Of the whole job, examined or not.
    unchecked_control: UncheckedControl


def examine(
    result: Adjustment, failed: Sequence[Traverse], model: StochasticModel, reread: Rereader, log: Log
) -> Examinations:
    """The neighbourhoods of the traverses that failed or stand out, as far as the effort goes."""
    traverses, neighbourhoods, reread = result.traverses, Neighbourhoods(result), lru_cache(None)(reread)
    misclosures, has_failed = standardised_misclosures(result, model), set(failed)
    fails = np.array([traverse in has_failed for traverse in traverses], dtype=bool)
    limit = math.sqrt(special.chdtri(2, _FALSE_ALARMS / max(len(traverses), 1)))
    is_small = sum(len(traverse.legs) for traverse in traverses) <= _SMALL_JOB
    order = np.lexsort((-misclosures, ~fails))
    seen, effort, found = np.zeros(len(result.survey.points), dtype=bool), _EFFORT, []
    method, quiet = NetworkMethod(model, reductions=result.method.reductions), QuietLog(log)
    for at in order[(fails | (misclosures > limit) | is_small)[order]].tolist():
        traverse = traverses[at]
        if seen[traverse.points].all() or len(traverse.legs) > _MOST_POINTS:
            continue
        log.progress()
        neighbourhood = neighbourhoods.around(traverse, _MOST_POINTS)
        seen[neighbourhood.core] = True
        effort -= len(neighbourhood.points) + _OVERHEAD
        found.append(_examined(result, neighbourhood, traverse, traverse in has_failed, method, reread, quiet))
        misreading = found[-1].suspects.misreading
        if effort <= 0 or (misreading and misreading.hypothesis.slip in JOB_WIDE):
            break
    unchecked = unchecked_classical_control(result, neighbourhoods, model, quiet, is_small=is_small)
    return Examinations(tuple(found), neighbourhoods.part_of, dict(zip(traverses, misclosures.tolist())), unchecked)


def _examined(
    result: Adjustment,
    neighbourhood: Neighbourhood,
    traverse: Traverse,
    has_failed: bool,
    method: NetworkMethod,
    reread: Rereader,
    log: Log,
) -> Examination:
    first = first_solution_of(_problem(result, neighbourhood, method), log)
    own_reread = partial(_reread, reread, result.survey, neighbourhood, first.problem.survey)
    suspects, is_rough = suspects_allowing_for_rough_work(
        first, traverse, result.method.tolerances, own_reread, log, has_failed=has_failed
    )
    return Examination(neighbourhood, first, replace(suspects, same_point=None), is_rough)


def _problem(result: Adjustment, neighbourhood: Neighbourhood, method: NetworkMethod) -> NetworkProblem:
    """In the plane alone, unless heights were computed, and from zenith angles only with their tripod heights."""
    survey, legs = neighbourhood.survey, result.plane.legs
    rows, leg = survey.sightings, legs.of_sighting[neighbourhood.sightings]
    computed = ~np.isnan(result.heights.values[neighbourhood.points]) & ~is_known(survey.points.role_h)
    bears = ~np.isnan(legs.dh[leg]) & (computed[rows.station] | computed[rows.target])
    spatial = bears.any() and not legs.lacks_tripod_heights[leg[bears]].any()
    # As in the classical heights, a zenith angle with no distance gives none: it is aimed at a steeple or a mark.
    zenith = np.where(np.isnan(legs.distance[leg]) & np.isnan(rows.slope_dist), np.nan, rows.zenith)
    sd_dh = first_given(rows.sd_dh, sd_of_dh(legs.distance[leg], method.stochastic_model) / np.sqrt(rows.weight))
    survey = replace(survey, sightings=replace(rows, zenith=zenith, sd_dh=sd_dh))
    dimension = Dimension.AS_DATA_ALLOW if spatial else Dimension.PLANE
    return network_problem(survey, replace(method, dimension=dimension))


def _reread(
    reread: Rereader, whole: Survey, neighbourhood: Neighbourhood, own: Survey, unit: AngleUnit
) -> Survey | None:
    other = reread(unit)
    if other is None or not np.array_equal(other.sightings.row, whole.sightings.row):
        return None
    angles = {
        name: np.where(
            np.isnan(getattr(own.sightings, name)), np.nan, getattr(other.sightings, name)[neighbourhood.sightings]
        )
        for name in IN_RADIANS
    }
    return replace(own, sightings=replace(own.sightings, **angles))
