"""The non-linear Gauss–Markov model, solved by Gauss–Newton iteration."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from scipy import sparse

from ...survey.arrays import Bools, Floats, first_given
from ...survey.log import Log
from .datum import Datum
from .design import computed, design_matrix, misclosures, orientations_for, with_parameters
from .equations import Kind
from .normal_equations import LinearSolution, NormalEquations
from .observations import Observations
from .unknowns import AdditionalParameter, Unknowns, similarity_motions

CONVERGED = 1e-5
MOST_ITERATIONS = 40
_MOST_HALVINGS = 8
# A step this small cannot overshoot, and may not lower the sum of squares by more than its rounding.
_SURE_STEP = 1e-3
# Coefficients that change by less than this share change no printed figure.
_SAME_DESIGN = 1e-6
# Keeps a point that runs away from overflowing.
_LONGEST_STEP = 1e6


@dataclass(frozen=True)
class GaussMarkovModel:
    """What is to be adjusted. Arrays are shaped (point, axis), with the axes east, north and height."""

    observations: Observations
    # To start from. NaN only where no observation depends on it.
    coordinates: Floats
    # A coordinate that no observation depends on is no unknown, whatever this says.
    adjustable: Bools
    # What fixed coordinates leave open is settled by keeping the `datum` ones nearest to `reference`; in a part
    # that has too few of them, all its coordinates.
    datum: Bools
    reference: Floats
    # Gives the observations their reductions for these coordinates.
    reduce: Callable[[Observations, Floats], Observations] | None = None
    parameters: tuple[AdditionalParameter, ...] = ()

    @classmethod
    def of(
        cls, observations: Observations, coordinates: Floats, adjustable: Bools, datum: Bools = False
    ) -> GaussMarkovModel:
        coordinates = np.asarray(coordinates, dtype=float)
        adjustable, datum = (np.array(np.broadcast_to(mask, coordinates.shape), bool) for mask in (adjustable, datum))
        return cls(observations, coordinates, adjustable, datum, coordinates)

    def reduced(self, coordinates: Floats) -> Observations:
        return self.reduce(self.observations, coordinates) if self.reduce else self.observations


@dataclass(frozen=True)
class Fit:
    """The estimated unknowns of a GaussMarkovModel, with their residuals and a priori precision."""

    # With their reductions, and the effect of the additional parameters.
    observations: Observations
    unknowns: Unknowns
    coordinates: Floats
    # By setup: the azimuth of the circle's zero.
    orientations: Floats
    last_step: LinearSolution
    iterations: int = 0
    converged: bool = True
    parameters: tuple[AdditionalParameter, ...] = ()
    parameter_values: Floats = field(default_factory=lambda: np.zeros(0))

    @property
    def normal_equations(self) -> NormalEquations:
        return self.last_step.normal_equations

    @property
    def residuals(self) -> Floats:
        return self.last_step.residuals

    @property
    def redundancy(self) -> Floats:
        return self.normal_equations.redundancy

    @property
    def dof(self) -> int:
        return self.normal_equations.dof

    @property
    def sigma0(self) -> float | None:
        return self.last_step.sigma0

    @property
    def vtpv(self) -> float:
        """Ω at the final coordinates. Unlike the last step's, it holds even if the iteration has not converged."""
        return self.normal_equations.covariance.vtpv(
            misclosures(self.observations, self.coordinates, self.orientations)
        )

    def with_parameters(self, observations: Observations) -> Observations:
        """Reduced observations that are not the fit's own, with the effect of its additional parameters."""
        return with_parameters(observations, self.coordinates, self.parameters, self.parameter_values)

    def computed(self, observations: Observations) -> Floats:
        """What these observations, measured or not, would read between the adjusted points."""
        return computed(observations, self.coordinates, self.orientations)

    def derivatives(self, observations: Observations) -> Any:
        """The same as linear functions of the unknowns, for their variances."""
        return design_matrix(observations, self.coordinates, self.unknowns, self.parameters)

    def variances(self, functions: Any) -> Floats:
        """A priori, of each row of a sparse matrix of linear functions of the unknowns."""
        return self.normal_equations.variances(functions)


def predict(model: GaussMarkovModel, log: Log | None = None) -> Fit:
    """The precision that the observations would give at the model's coordinates. Their values are not read."""
    observations, values = model.observations, np.zeros(len(model.parameters))
    unknowns = Unknowns.of(observations, model.adjustable, len(values))
    normal_equations = normal_equations_at(model, observations, model.coordinates, unknowns, log)
    step = LinearSolution(normal_equations, np.zeros(unknowns.count), np.zeros(len(observations)))
    orientations = np.zeros(len(unknowns.of_setups))
    return Fit(observations, unknowns, model.coordinates, orientations, step, 0, True, model.parameters, values)


def undetermined_coordinates(fit: Fit) -> Bools:
    """Shaped (point, axis): the coordinates that neither the observations nor the datum hold."""
    return fit.unknowns.scatter(fit.normal_equations.undetermined())[0]


def left_to_datum(fit: Fit) -> Bools:
    """Shaped (point, axis): the coordinates that the datum defect would move."""
    return fit.unknowns.scatter(np.linalg.norm(fit.normal_equations.defect.null_space, axis=1))[0] > 1e-6


def adjust(
    model: GaussMarkovModel,
    log: Log | None = None,
    most_iterations: int = MOST_ITERATIONS,
    stops_at_first: Callable[[Fit], bool] = lambda first: False,
) -> Fit:
    """Gauss–Newton iteration, until no coordinate moves by CONVERGED metres, or the first step shows it to be futile.

    A step that would raise Ω is halved, so that a gross error cannot run away.
    """
    coordinates, parameters, values = model.coordinates, model.parameters, np.zeros(len(model.parameters))
    reduced = model.reduced(coordinates)
    unknowns = Unknowns.of(reduced, model.adjustable, len(parameters))
    orientations = orientations_for(reduced, coordinates)
    is_linear = reduced.among(Kind.DH, Kind.HEIGHT).all()
    iterations = 0
    normal_equations: Any = None
    while True:
        iterations += 1
        misclosure = misclosures(with_parameters(reduced, coordinates, parameters, values), coordinates, orientations)
        design = design_matrix(reduced, coordinates, unknowns, parameters)
        # A free network's datum follows the coordinates. One that is held stays so, and needs none.
        may_be_free = normal_equations is None or len(normal_equations.defect.held) > 0
        if may_be_free or not _is_same(normal_equations.design, design):
            # The factor is the largest thing in memory: let it go before the next one is made.
            normal_equations = None
            datum = _datum(model, coordinates, unknowns) if may_be_free else None
            normal_equations = _normal_equations(reduced, design, datum, log)
        step = normal_equations.solve(misclosure)
        state, change = (coordinates, orientations, values), (*unknowns.scatter(step.x), step.x[unknowns.of_parameters])
        largest = np.abs(change[0]).max(initial=0)
        converged = bool(is_linear or largest < CONVERGED)
        part = 1.0
        if not converged and largest > _SURE_STEP:
            part = _step_length(model, reduced, state, change, step, misclosure)
        coordinates, orientations, values = (now + part * more for now, more in zip(state, change))
        observations = with_parameters(reduced, coordinates, parameters, values)
        fit = Fit(observations, unknowns, coordinates, orientations, step, iterations, converged, parameters, values)
        is_last = converged or iterations >= most_iterations or not np.isfinite(largest)
        if is_last or (iterations == 1 and stops_at_first(fit)):
            return fit
        del step, fit, observations
        reduced = model.reduced(coordinates)


def _is_same(before: Any, design: Any) -> bool:
    """Whether the normal equations of one design matrix will do for the other."""
    if not (np.array_equal(before.indptr, design.indptr) and np.array_equal(before.indices, design.indices)):
        return False
    # Each row's change is set against its own size, so that its unit does not matter.
    excess = np.abs(design.data - before.data) - _SAME_DESIGN * np.abs(design.data)
    by_row = sparse.csr_matrix((excess, design.indices, design.indptr), shape=design.shape) @ np.ones(design.shape[1])
    return bool((by_row <= 0).all())


def _step_length(
    model: GaussMarkovModel,
    reduced: Observations,
    state: tuple[Floats, ...],
    change: tuple[Floats, ...],
    step: LinearSolution,
    misclosure: Floats,
) -> float:
    covariance = step.normal_equations.covariance
    # A little slack lets a step through that only moves the datum, or that bends a stiff network slightly.
    allowed = covariance.vtpv(misclosure) * 1.01 + len(misclosure)
    part = min(1.0, _LONGEST_STEP / np.abs(change[0]).max())
    for _ in range(_MOST_HALVINGS):
        coordinates, orientations, values = (now + part * more for now, more in zip(state, change))
        observations = with_parameters(reduced, coordinates, model.parameters, values)
        if covariance.vtpv(misclosures(observations, coordinates, orientations)) <= allowed:
            break
        part /= 2
    return part


def normal_equations_at(
    model: GaussMarkovModel, observations: Observations, coordinates: Floats, unknowns: Unknowns, log: Log | None
) -> NormalEquations:
    design = design_matrix(observations, coordinates, unknowns, model.parameters)
    return _normal_equations(observations, design, _datum(model, coordinates, unknowns), log)


def _normal_equations(observations: Observations, design: Any, datum: Datum | None, log: Log | None) -> NormalEquations:
    covariance = observations.covariance()
    return NormalEquations(design, covariance.sd, datum, log, covariance.correlation)


def _datum(model: GaussMarkovModel, coordinates: Floats, unknowns: Unknowns) -> Datum:
    return Datum(
        similarity_motions(coordinates, unknowns),
        unknowns.gather(model.datum),
        unknowns.gather(1.0),
        unknowns.gather(first_given(coordinates - model.reference, 0.0)),
    )
