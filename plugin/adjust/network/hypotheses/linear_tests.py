"""Tests of many hypotheses on one factorisation: Baarda's data snooping, widened to slips with q unknowns.

With C a hypothesis's columns and M the redundancy matrix, Ω falls by rᵀC(CᵀMC)⁺Cᵀr. For one observation that is w².
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse

from ....survey.arrays import NO_POINT, Floats, Ints, first_given
from ....survey.log import Log
from ....survey.survey import Role
from ...lsq.design import design_matrix, misclosures, orientations_for
from ...lsq.equations import HEIGHT, axes_of, is_angular
from ...lsq.gauss_newton import normal_equations_at
from ...lsq.normal_equations import LinearSolution
from ...lsq.observations import Observations
from ...lsq.statistics import LEAST_REDUNDANCY, baarda_w, largest_vtpv
from ...lsq.unknowns import Unknowns
from ..solving import NetworkSolution
from .hypothesis import FittedHypothesis, Hypothesis

_NUMBERS_AT_ONCE = 4_000_000


class Absorbed(NamedTuple):
    """An accepted hypothesis, in as many unknowns as the residuals could show."""

    rows: Ints
    columns: Floats
    # From those unknowns to its size.
    to_size: Floats


class LinearTests:
    """An adjustment, linearised. Observations are numbered as in its fit, and as in the problem in hypotheses."""

    def __init__(
        self, solution: NetworkSolution, step: LinearSolution, observations: Observations, coordinates: Floats, log: Log
    ) -> None:
        self.solution, self.observations, self.coordinates, self._log = solution, observations, coordinates, log
        self._normal_equations = step.normal_equations
        self.vtpv, self.dof = step.vtpv, step.dof
        self.residuals, self._detectability = step.weighted_residuals, step.normal_equations.detectability
        self.position = np.full(len(solution.observations), -1)
        self.position[solution.used] = np.arange(len(solution.used))
        self._first_residuals, self.absorbed = self.residuals, list[Absorbed]()
        # Unit vectors of the residuals' space that accepted hypotheses have taken.
        self._basis = np.zeros((len(observations), 0))

    @classmethod
    def of(cls, solution: NetworkSolution, log: Log) -> LinearTests:
        fit = solution.fit
        return cls(solution, fit.last_step, fit.observations, fit.coordinates, log)

    @classmethod
    def at(cls, solution: NetworkSolution, trial: NetworkSolution, log: Log) -> LinearTests:
        """`solution`'s observations and control, linearised at a trial's coordinates, which no gross error bends."""
        fit, model = solution.fit, solution.model
        coordinates = first_given(trial.fit.coordinates, fit.coordinates)
        observations = fit.with_parameters(model.reduced(coordinates))
        orientations = orientations_for(observations, coordinates)
        known = np.flatnonzero(trial.fit.unknowns.of_setups[: len(orientations)] >= 0)
        orientations[known] = trial.fit.orientations[known]
        misclosure = misclosures(observations, coordinates, orientations)
        held = Unknowns.of(observations, ~model.adjustable)
        misclosure += design_matrix(observations, coordinates, held) @ held.gather(coordinates - model.coordinates)
        step = normal_equations_at(model, observations, coordinates, fit.unknowns, log).solve(misclosure)
        return cls(solution, step, observations, coordinates, log)

    @property
    def w(self) -> Floats:
        """Baarda's w of each observation, with the accepted hypotheses allowed for; NaN where there is no check."""
        return baarda_w(self.residuals, self._detectability * (self.dof > 0))

    @property
    def largest_w(self) -> float:
        return float(np.fmax.reduce(np.abs(self.w), initial=0))

    def fails_global_test(self, fitted: FittedHypothesis | None = None) -> bool:
        """Of what a hypothesis leaves, or else of what the accepted ones do."""
        vtpv, dof = (fitted.vtpv, fitted.dof) if fitted else (self.vtpv, self.dof)
        return bool(dof > 0 and vtpv > largest_vtpv(dof, self.solution.problem.method.testing))

    def errors(self, rows: Ints) -> Floats:
        """By how much each of these observations is too large, were it alone wrong; NaN where there is no check."""
        shown = np.where(self._detectability[rows] > LEAST_REDUNDANCY, self._detectability[rows], np.nan)
        return -self.residuals[rows] * self.observations.sd[rows] / shown

    @cached_property
    def lever_arms(self) -> Floats:
        """What an error is divided by to give an angle or a share of its line's length; infinite in levelling."""
        observations, coordinates = self.observations, self.coordinates
        east, north, up = (coordinates[observations.target] - coordinates[observations.station]).T
        lengths = np.sqrt(east**2 + north**2 + np.nan_to_num(up) ** 2 * axes_of(observations.kind)[:, HEIGHT])
        measured = (observations.station != NO_POINT) & (lengths > 0)
        usual = np.median(lengths[measured]) if measured.any() else np.inf
        return np.where(is_angular(observations.kind), 1.0, np.where(measured, lengths, usual))

    @cached_property
    def control(self) -> tuple[Unknowns, Any]:
        """The fixed coordinates as if they were unknowns, and their columns, in standard deviations."""
        solution, observations = self.solution, self.observations
        held = Unknowns.of(observations, solution.problem.roles(solution.reweighting.freed) == Role.FIXED)
        columns = sparse.diags(1 / observations.sd) @ design_matrix(observations, self.coordinates, held)
        return held, sparse.csc_matrix(columns)

    def pull_on_control(self) -> Floats:
        """Shaped (point, axis): about how much Ω would fall if that coordinate were freed."""
        held, columns = self.control
        stiffness = columns.power(2).T @ self._detectability
        pull = np.divide((columns.T @ self.residuals) ** 2, stiffness, out=np.zeros(held.count), where=stiffness > 0)
        return held.scatter(pull)[0]

    def fit(self, hypotheses: Sequence[Hypothesis]) -> list[FittedHypothesis]:
        """Those that any residual can show."""
        columns = [self._columns(each) for each in hypotheses]
        grams = self._grams(columns)
        fitted = (self._fitted(each, *own, gram) for each, own, gram in zip(hypotheses, columns, grams))
        return [each for each in fitted if each]

    def overlaps(self, lead: FittedHypothesis, others: Sequence[FittedHypothesis]) -> Floats:
        """The correlation between what each of them explains and what `lead` does: near 1 for rivals."""
        rows, values = self._columns(lead.hypothesis)
        effect = self._shown(rows, values @ lead.size[:, None])[:, 0]
        products = [
            effect[own] @ (values @ each.size) for each in others for own, values in [self._columns(each.hypothesis)]
        ]
        sizes = np.sqrt([each.omega_reduction * lead.omega_reduction for each in others])
        return np.array(products) / np.maximum(sizes, 1e-300)

    def absorb(self, accepted: FittedHypothesis) -> None:
        """Go on as if the hypothesis's unknowns were part of the adjustment."""
        rows, values = self._columns(accepted.hypothesis)
        shown = self._shown(rows, values)
        scale = 1 / np.maximum(np.linalg.norm(values, axis=0), 1e-300)
        sizes, axes = np.linalg.eigh((values * scale).T @ (shown[rows] * scale))
        to_size = scale[:, None] * (axes / np.sqrt(np.maximum(sizes, 1e-300)))[:, -accepted.rank :]
        basis = shown @ to_size
        self.absorbed.append(Absorbed(rows, values @ to_size, to_size))
        self.residuals = self.residuals + shown @ accepted.size
        self._detectability = np.maximum(self._detectability - np.sum(basis**2, axis=1), 0)
        self._basis = np.hstack([self._basis, basis])
        self.vtpv, self.dof = accepted.vtpv, accepted.dof

    def absorbed_equations(self, count: int) -> tuple[Floats, Floats, Ints]:
        """CᵀMC and −Cᵀr of the first `count` absorbed hypotheses together, and the hypothesis of each unknown."""
        chosen = self.absorbed[:count]
        factor = np.hstack([self._basis[each.rows].T @ each.columns for each in chosen])
        forces = np.concatenate([-self._first_residuals[each.rows] @ each.columns for each in chosen])
        return factor.T @ factor, forces, np.repeat(np.arange(count), [each.columns.shape[1] for each in chosen])

    def _columns(self, hypothesis: Hypothesis) -> tuple[Ints, Floats]:
        """The observations that its unknowns bear on, and what one unit of each adds to them, in their deviations."""
        observations = self.observations
        if hypothesis.axes:
            held, every = self.control
            own = every[:, held.of_points[hypothesis.points[0], list(hypothesis.axes)]]
            rows = np.unique(own.indices)
            return rows, own[rows].toarray()
        rows = self.position[list(hypothesis.observations)]
        if not hypothesis.bias:
            return rows, np.diag(1 / observations.sd[rows])
        chosen = observations.take(rows) if len(rows) else observations
        values = np.column_stack(
            [each.coefficients(chosen, self.coordinates) / chosen.sd for each in hypothesis.biases]
        )
        return rows if len(rows) else np.arange(len(values)), values

    def _shown(self, rows: Ints, values: Floats) -> Floats:
        errors = np.zeros((len(self.observations), values.shape[1]))
        errors[rows] = values
        return self._times_redundancy(errors)

    def _times_redundancy(self, errors: Floats) -> Floats:
        self._log.progress()
        return self._normal_equations.apply_redundancy_matrix(errors) - self._basis @ (self._basis.T @ errors)

    def _grams(self, columns: list[tuple[Ints, Floats]]) -> list[Floats]:
        """CᵀMC of each. One observation's is at hand; the others are solved for together."""
        grams = [
            values.T @ values * self._detectability[rows[0]] if len(rows) == 1 else None for rows, values in columns
        ]
        waiting = [at for at, gram in enumerate(grams) if gram is None]
        batch = max(_NUMBERS_AT_ONCE // (3 * len(self.observations)), 1)
        for first in range(0, len(waiting), batch):
            chosen = waiting[first : first + batch]
            starts = np.cumsum([0, *(columns[at][1].shape[1] for at in chosen)])
            errors = np.zeros((len(self.observations), starts[-1]))
            for at, start, end in zip(chosen, starts, starts[1:]):
                errors[columns[at][0], start:end] = columns[at][1]
            shown = self._times_redundancy(errors)
            for at, start, end in zip(chosen, starts, starts[1:]):
                grams[at] = columns[at][1].T @ shown[columns[at][0], start:end]
        return grams

    def _fitted(self, hypothesis: Hypothesis, rows: Ints, values: Floats, gram: Floats) -> FittedHypothesis | None:
        scale = 1 / np.maximum(np.linalg.norm(values, axis=0), 1e-300)
        scale = np.full(len(scale), scale.min()) if hypothesis.axes else scale
        sizes, axes = np.linalg.eigh(gram * np.outer(scale, scale))
        seen = sizes > LEAST_REDUNDANCY
        rank = int(seen.sum())
        # No adjustment can be made with unknowns of which only a part is determined.
        if not max(len(hypothesis.biases), 1) <= rank <= self.dof:
            return None
        forces = -(self.residuals[rows] @ values * scale) @ axes[:, seen]
        size, drop = scale * (axes[:, seen] @ (forces / sizes[seen])), float(np.sum(forces**2 / sizes[seen]))
        relative = np.abs(values @ size) * self.observations.sd[rows] / self.lever_arms[rows]
        left = max(self.vtpv - drop, 0.0)
        return FittedHypothesis(hypothesis, left, self.dof - rank, rank, drop, size, gram, float(relative.max()))


def with_trial(fitted: FittedHypothesis, before: NetworkSolution, trial: NetworkSolution) -> FittedHypothesis:
    """A linear estimate, with the size and the Ω of the adjustment that was made under its hypothesis."""
    hypothesis, fit = fitted.hypothesis, trial.fit
    if hypothesis.bias:
        size = fit.parameter_values[-len(hypothesis.biases) :]
    elif hypothesis.axes:
        size = (fit.coordinates - before.model.coordinates)[hypothesis.points[0], list(hypothesis.axes)]
    else:
        size = trial.misclosures(np.array(hypothesis.observations))[1]
    size = np.where(fitted.rank == len(size), first_given(size, fitted.size), fitted.size)
    vtpv = fit.vtpv
    return replace(fitted, vtpv=vtpv, omega_reduction=before.fit.vtpv - vtpv, size=size, solution=trial)
