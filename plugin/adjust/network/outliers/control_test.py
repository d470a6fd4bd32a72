"""Whether one wrong control point explains a misfit better than one wrong observation."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse, special

from ....survey.arrays import Bools
from ....survey.log import Log
from ...lsq.design import design_matrix
from ...lsq.equations import HEIGHT, PLANE
from ...lsq.gauss_newton import Fit
from ...lsq.statistics import LEAST_REDUNDANCY, OutlierTest
from ...lsq.unknowns import Unknowns

_MOST_TRIED = 8


@dataclass(frozen=True)
class ControlTest:
    point: int
    # Its position, or its height.
    axes: tuple[int, ...]
    # How much the sum of squares would fall if it were not held, and by how many degrees of freedom.
    omega_reduction: float
    rank: int
    # The variance factor that would be left; at least 1, so that a too optimistic precision accuses no control.
    variance: float

    def is_significant(self, test: OutlierTest) -> bool:
        return bool(self.omega_reduction / self.variance > special.chdtri(self.rank, test.level))


def test_control(fit: Fit, fixed: Bools, log: Log) -> list[ControlTest]:
    """The fixed points that the residuals pull at most, likeliest first. `fixed` is shaped (point, axis)."""
    step, observations = fit.last_step, fit.observations
    held = Unknowns.of(observations, fixed)
    pulls = sparse.csc_matrix(sparse.diags(1 / observations.sd) @ design_matrix(observations, fit.coordinates, held))
    forces = pulls.T @ step.weighted_residuals
    stiffness = pulls.power(2).T @ step.normal_equations.detectability
    rough = held.scatter(np.divide(forces**2, stiffness, out=np.zeros(len(forces)), where=stiffness > 0))[0]
    scores = np.column_stack([rough[:, list(PLANE)].sum(axis=1), rough[:, HEIGHT]]).ravel()
    control_tests = []
    for best in np.argsort(-scores)[: min(_MOST_TRIED, int((scores > 0).sum()))].tolist():
        log.progress()
        point, axes = best // 2, (HEIGHT,) if best % 2 else PLANE
        columns = held.of_points[point, list(axes)]
        errors = pulls[:, columns].toarray()
        sizes, directions = np.linalg.eigh(errors.T @ step.normal_equations.apply_redundancy_matrix(errors))
        seen = sizes > LEAST_REDUNDANCY * np.sum(errors**2)
        omega_reduction, rank = (
            float(np.sum((forces[columns] @ directions[:, seen]) ** 2 / sizes[seen])),
            int(seen.sum()),
        )
        left = (step.vtpv - omega_reduction) / (step.dof - rank) if step.dof > rank else 0.0
        if rank:
            control_tests.append(ControlTest(point, axes, omega_reduction, rank, max(left, 1.0)))
    return sorted(control_tests, key=lambda control_test: -control_test.omega_reduction)
