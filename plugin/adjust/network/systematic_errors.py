"""The systematic errors that the user asks for: whether the network determines them, and their estimates."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import Enum, auto

import numpy as np
from scipy import sparse, special

from ...survey.units import ARCSECOND, MILLIMETRE, PPM
from ..lsq.options import Estimate
from ..lsq.statistics import TestResults
from ..lsq.unknowns import AdditionalParameter
from ..refusal import NoResult
from ..vectors.datum_parameters import datum_parameters
from .additional_parameters import CONSTANT, SCALE, refraction_on
from .problem import NetworkProblem
from .solving import NetworkSolution

# A fit that is better than this share of its stated precision is rounding, and makes nothing significant.
_LEAST_SCALE = 0.1


@dataclass(frozen=True)
class Estimated:
    """One row of ESTIMATES. `value` and `sd` are in `unit`."""

    name: str
    value: float
    sd: float
    unit: str
    # It differs from what the run would have assumed, at the confidence level.
    is_significant: bool
    # It is surely larger than an instrument or the air can make it, so it hides a mistake.
    is_implausible: bool = False


class Obstacle(Enum):
    NOT_MEASURED = auto()
    # The coordinates can take it up, all or nearly all.
    ABSORBED = auto()
    LIKE_ANOTHER = auto()
    LITTLE_REDUNDANCY = auto()


@dataclass(frozen=True)
class NotEstimable:
    estimate: Estimate
    obstacle: Obstacle


@dataclass(frozen=True)
class SystematicError:
    estimate: Estimate
    parameter: AdditionalParameter
    unit: str
    # The parameter's value for one `unit`.
    size: float
    # In `unit`: the largest standard deviation that is of any use, the largest plausible value, and the value that
    # the parameter is added to.
    weakest: float
    largest: float
    assumed: float = 0.0


def systematic_errors(problem: NetworkProblem) -> list[SystematicError]:
    """Those that the problem's method asks for."""
    reductions = problem.method.reductions
    # Without reductions a sight is parallel to the level surface, as it is with a coefficient of 1.
    assumed = reductions.refraction if reductions.on_ground else 1.0
    scale, turn, *tilts = datum_parameters(problem.survey.grid)
    every = [
        SystematicError(Estimate.CONSTANT, CONSTANT, "mm", MILLIMETRE, 100, 200),
        SystematicError(Estimate.SCALE, SCALE, "ppm", PPM, 1000, 1000),
        SystematicError(Estimate.REFRACTION, refraction_on(problem.survey.grid.radius), "", 1.0, 2, 5, assumed),
        SystematicError(Estimate.VECTOR_SCALE_AND_TURN, scale, "ppm", PPM, 1000, 200),
        SystematicError(Estimate.VECTOR_SCALE_AND_TURN, turn, "″", ARCSECOND, 200, 60),
        *(SystematicError(Estimate.VECTOR_TILTS, tilt, "″", ARCSECOND, 200, 60) for tilt in tilts),
    ]
    return [each for each in every if each.estimate in problem.method.estimated]


def require_estimable(plain: NetworkSolution) -> None:
    """Raises NoResult unless the adjustment `plain`, which lacks them, could determine all that is asked for."""
    problem, fit = plain.problem, plain.fit
    errors = systematic_errors(problem)
    # With the adjusted values, no misfit can pass for something that determines them.
    adjusted = replace(fit.observations, value=fit.observations.value + fit.residuals)
    columns = np.zeros((len(adjusted), len(errors)))
    for column, each in zip(columns.T, errors):
        column[:] = each.parameter.coefficients(adjusted, fit.coordinates) * each.size * each.weakest / adjusted.sd
    information = columns.T @ fit.normal_equations.apply_redundancy_matrix(columns) if errors else np.zeros((0, 0))
    measured = {each.estimate for each, column in zip(errors, columns.T) if column.any()}
    obstacles = dict.fromkeys(problem.method.estimated - measured - {Estimate.PRECISION}, Obstacle.NOT_MEASURED)
    alone = np.diag(information) >= 1
    for each in (each for each, is_seen in zip(errors, alone) if not is_seen):
        obstacles.setdefault(each.estimate, Obstacle.ABSORBED)
    sizes, axes = np.linalg.eigh(information[alone][:, alone])
    variances = axes**2 @ (1 / np.maximum(sizes, 1e-9))
    for at in np.flatnonzero(alone)[variances > 1].tolist():
        obstacles.setdefault(errors[at].estimate, Obstacle.LIKE_ANOTHER)
    if obstacles:
        raise NoResult(*(NotEstimable(each, obstacles[each]) for each in Estimate if each in obstacles))


def estimates_of(solution: NetworkSolution, tests: TestResults) -> list[Estimated]:
    """With standard deviations scaled like those of the points, and Student's or the normal test."""
    fit, tail = solution.fit, (1 + solution.problem.method.testing.confidence) / 2
    critical = special.stdtrit(tests.dof, tail) if tests.a_posteriori else special.ndtri(tail)
    found = []
    for each in systematic_errors(solution.problem):
        at = fit.parameters.index(each.parameter)
        function = sparse.csr_matrix(([1.0], ([0], [fit.unknowns.of_parameters[at]])), shape=(1, fit.unknowns.count))
        value, sd = float(fit.parameter_values[at]) / each.size, float(np.sqrt(fit.variances(function)[0])) / each.size
        margin = critical * sd * max(tests.scale, _LEAST_SCALE)
        judged = bool(abs(value) > margin), bool(abs(value) - margin > each.largest)
        found.append(Estimated(each.parameter.name, each.assumed + value, sd * tests.scale, each.unit, *judged))
    return found
