"""The differences between two epochs' coordinates, and their S-transformation into the datum of chosen points."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from scipy import linalg, sparse

from ...survey.arrays import Bools, Floats, Ints
from ...survey.log import Log
from ..lsq.equations import EAST, HEIGHT, NORTH
from ..lsq.gauss_newton import adjust
from ..lsq.precision import Covariances, relative_covariances
from .epoch import Epoch

# Of the largest singular value. Each epoch turns about its own coordinates, so one motion never agrees exactly.
_SAME_MOTION = 0.3
_NOT_CARRIED = 1e-7


@dataclass(frozen=True)
class Differences:
    """Later minus first, for the points that both epochs have. Cofactors are a priori."""

    epochs: tuple[Epoch, Epoch]
    # For each epoch, the common points' indices in it.
    points: tuple[Ints, Ints]
    # Shaped (point, axis); NaN where either epoch lacks the coordinate.
    values: Floats

    @classmethod
    def of(cls, first: Epoch, later: Epoch) -> Differences:
        in_later = {name: at for at, name in enumerate(later.adjustment.survey.points.ids)}
        other = np.array([in_later.get(name, -1) for name in first.adjustment.survey.points.ids], dtype=np.int64)
        own = np.flatnonzero(other >= 0)
        values = later.coordinates()[other[own]] - first.coordinates()[own]
        kept = ~np.isnan(values).all(axis=1)
        return cls((first, later), (own[kept], other[own][kept]), values[kept])

    @cached_property
    def columns(self) -> tuple[Ints, ...]:
        """For each epoch, the unknown of each compared coordinate, shaped (point, axis); -1 where there is none."""
        return tuple(
            np.where(np.isnan(self.values), -1, epoch.fit.unknowns.of_points[points])
            for epoch, points in zip(self.epochs, self.points)
        )

    @cached_property
    def motions(self) -> Floats:
        """G, shaped (point, axis, motion): orthonormal, the motions that either epoch's datum leaves open."""
        bases = [np.zeros((self.values.size, 0))]
        for epoch, picked in zip(self.epochs, self._pickers):
            defect = epoch.fit.normal_equations.defect
            if len(defect.held):
                spread = sparse.csc_matrix(picked @ defect.spread(defect.null_space))
                spread = spread[:, np.flatnonzero(np.diff(spread.indptr))].toarray()
                bases += [linalg.orth(spread, _NOT_CARRIED)] if spread.size else []
        both = np.hstack(bases)
        basis = linalg.orth(both, _SAME_MOTION) if both.size else both
        return basis.reshape(*self.values.shape, basis.shape[1])

    @property
    def left_to_datum(self) -> Bools:
        """Shaped (point, axis): the coordinates that the fixed control does not settle."""
        return np.linalg.norm(self.motions, axis=2) > _NOT_CARRIED

    def carried_by(self, datum: Bools) -> bool:
        """Whether these coordinates, shaped (point, axis), settle every motion."""
        rows = self.motions[datum]
        count = rows.shape[1]
        return not count or (len(rows) >= count and linalg.svdvals(rows)[-1] > _NOT_CARRIED)

    def in_datum(self, datum: Bools) -> Floats:
        """d − G·Bᵀ·d: the differences whose sum of squares over the `datum` coordinates is least."""
        return self.values - self.motions @ np.einsum("pam,pa->m", self._projector(datum), np.nan_to_num(self.values))

    def linearisation_error(self, datum: Bools) -> float:
        """About how far `in_datum` is out, in metres: it takes a turn as small, and does not turn the shifts."""
        placed = ~np.isnan(self.values[:, EAST])
        if placed.sum() < 2 or not self.left_to_datum[:, :HEIGHT].any():
            return 0.0
        shifts = self.in_datum(datum)[placed, :HEIGHT]
        positions = self.epochs[0].fit.coordinates[self.points[0][placed], :HEIGHT]
        swing, size = (np.hypot(*np.ptp(each, axis=0)) for each in (self.values[placed, :HEIGHT] - shifts, positions))
        if np.hypot(*self.values[placed, :HEIGHT].T).max() >= size / 2:
            # The two epochs' turns are then no longer known for one motion.
            return np.inf
        return float(swing * (np.hypot(*shifts.T).max() + swing) / size)

    def aligned(self, datum: Bools, log: Log) -> Differences:
        """With the later epoch adjusted again, as near to the first as it can lie on the `datum` coordinates."""
        first, later = self.epochs
        chosen, reference = np.zeros_like(later.solution.model.datum), later.fit.coordinates.copy()
        chosen[self.points[1]] = datum
        reference[self.points[1]] -= np.where(datum, self.values, 0)
        model = replace(later.solution.model, coordinates=later.fit.coordinates, datum=chosen, reference=reference)
        solution = replace(later.solution, model=model, fit=adjust(model, log))
        return Differences.of(first, replace(later, solution=solution))

    def covariances_in_datum(self, datum: Bools) -> Covariances:
        """Of `in_datum`, from one solution for each motion: the whole cofactor matrix is never formed."""
        motions, projector = self.motions, self._projector(datum)
        carried = np.zeros_like(motions)
        for epoch, picked in zip(self.epochs, self._pickers) if motions.size else ():
            right = picked.T @ projector.reshape(self.values.size, -1)
            carried += (picked @ epoch.fit.normal_equations.cofactors_times(right)).reshape(motions.shape)
        carried -= motions @ np.einsum("pam,pan->mn", projector, carried) / 2
        terms = np.einsum("pam,pbm->pab", motions, carried)
        terms = terms + terms.transpose(0, 2, 1)
        compared = np.where((self.columns[0] >= 0) | (self.columns[1] >= 0), 1.0, np.nan)

        def entry(name: str, one: int, other: int) -> Floats:
            summed = sum(np.nan_to_num(getattr(own, name)) for own in self.own_covariances)
            value = (summed - terms[:, one, other]) * compared[:, one]
            return np.maximum(value, 0) if one == other else value

        return Covariances(
            entry("east", EAST, EAST),
            entry("north", NORTH, NORTH),
            entry("east_north", EAST, NORTH),
            entry("height", HEIGHT, HEIGHT),
        )

    @cached_property
    def own_covariances(self) -> list[Covariances]:
        """Of the common points in each epoch, in its own datum."""
        return [relative_covariances(epoch.fit, None, points) for epoch, points in zip(self.epochs, self.points)]

    @cached_property
    def _pickers(self) -> list[Any]:
        """For each epoch, the matrix that takes its unknowns to the flattened coordinates."""
        pickers = []
        for epoch, columns in zip(self.epochs, self.columns):
            rows = np.flatnonzero(columns.ravel() >= 0)
            shape = columns.size, epoch.fit.unknowns.count
            pickers.append(sparse.csr_matrix((np.ones(len(rows)), (rows, columns.ravel()[rows])), shape=shape))
        return pickers

    def _projector(self, datum: Bools) -> Floats:
        projector = np.zeros_like(self.motions)
        if projector.size:
            projector[datum] = np.linalg.pinv(self.motions[datum], _NOT_CARRIED).T
        return projector
