"""Every common point's shift in the datum of the stable points, with its precision and its test."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...survey.arrays import Bools, Floats
from ...survey.log import Log
from ...survey.survey import Role
from ..lsq.equations import EAST, HEIGHT, NORTH
from ..lsq.precision import Covariances, Ellipses
from .congruence import Congruence, find_stable
from .differences import Differences
from .epoch import Epoch
from .testing import QuadraticFormTest

# Metres. A shift that is known better than this is set by the datum, and cannot be tested.
_LEAST_SD = 1e-6
# Metres. After shifts so large that the S-transformation is out by more, the later epoch is aligned with the first.
_NEGLIGIBLE = 5e-5
_MOST_ALIGNMENTS = 4
# If it stays out by so much, as when an id is used again far away, no points count as agreeing.
_NOT_ALIGNED = 0.01


@dataclass(frozen=True)
class EpochComparison:
    """Arrays have an entry for each common point. A shift is tested in the plane and in height apart."""

    differences: Differences
    candidates: Bools
    congruence: Congruence
    # Later minus first, shaped (point, axis), and their cofactors. There are no shifts if an epoch is not sound.
    shifts: Floats
    cofactors: Covariances
    # For one shift. All of them together keep the level that the user chose.
    test: QuadraticFormTest

    @property
    def epochs(self) -> tuple[Epoch, Epoch]:
        return self.differences.epochs

    @cached_property
    def ids(self) -> list[str]:
        ids = self.epochs[0].adjustment.survey.points.ids
        return [ids[point] for point in self.differences.points[0].tolist()]

    @property
    def is_held(self) -> Bools:
        return np.isnan(self.cofactors.east) & np.isnan(self.cofactors.height)

    @property
    def is_judged(self) -> bool:
        return all(epoch.is_sound for epoch in self.epochs)

    @property
    def covariances(self) -> Covariances:
        return self.cofactors.times(self.test.variance)

    @property
    def ellipses(self) -> Ellipses:
        """A shift that leaves its ellipse fails the test in the plane."""
        return self.cofactors.ellipses().times(math.sqrt(self.test.limit(2)))

    @cached_property
    def share(self) -> Floats:
        """The shift over the largest one of its direction that passes, in the plane or in height, whichever is more."""
        standard, (east, north, up) = self.cofactors.ellipses(), self.shifts[:, [EAST, NORTH, HEIGHT]].T
        turned = (north + 1j * east) * np.exp(-1j * standard.azimuth)
        along, across = _over(turned.real, standard.major), _over(turned.imag, standard.minor)
        in_plane = np.hypot(along, np.nan_to_num(across)) / math.sqrt(self.test.limit(2))
        in_height = np.abs(_over(up, np.sqrt(self.cofactors.height))) / math.sqrt(self.test.limit(1))
        return np.fmax(in_plane, in_height)

    @property
    def moved(self) -> Bools:
        return self.share > 1

    @property
    def detectable_in_plane(self) -> Floats:
        """In the point's weakest direction."""
        return self.cofactors.ellipses().major * math.sqrt(self.test.detectable(2))

    @property
    def detectable_in_height(self) -> Floats:
        return np.sqrt(self.cofactors.height * self.test.detectable(1))


def compare_epochs(differences: Differences, log: Log) -> EpochComparison:
    test = QuadraticFormTest.of(
        [epoch.fit for epoch in differences.epochs], differences.epochs[0].solution.problem.method.testing
    )
    candidates = _candidates(differences)
    congruence = find_stable(differences, candidates, test, log)
    datum = candidates & congruence.stable[:, None]
    for _ in range(_MOST_ALIGNMENTS if all(epoch.is_sound for epoch in differences.epochs) else 0):
        if differences.linearisation_error(datum) <= _NEGLIGIBLE:
            break
        differences = differences.aligned(datum, log)
        congruence = find_stable(differences, candidates, test, log)
        datum = candidates & congruence.stable[:, None]
    # An alignment may fail to converge.
    is_judged = all(epoch.is_sound for epoch in differences.epochs)
    if is_judged and differences.linearisation_error(datum) > _NOT_ALIGNED:
        congruence = Congruence(congruence.stable, congruence.strained)
    cofactors = differences.covariances_in_datum(datum)
    count = int((cofactors.east + cofactors.north > _LEAST_SD**2).sum() + (cofactors.height > _LEAST_SD**2).sum())
    shifts = differences.in_datum(datum) * (1.0 if is_judged else np.nan)
    return EpochComparison(differences, candidates.any(axis=1), congruence, shifts, cofactors, test.shared_by(count))


def _candidates(differences: Differences) -> Bools:
    """Shaped (point, axis): the datum points, or all common points if those cannot carry the datum."""
    first, points = differences.epochs[0].solution, differences.points[0]
    possible = differences.left_to_datum & (differences.columns[0] >= 0) & (differences.columns[1] >= 0)
    possible[:, [EAST, NORTH]] = possible[:, [EAST, NORTH]].any(axis=1, keepdims=True)
    is_datum = first.problem.roles(first.reweighting.freed)[points] == Role.DATUM
    named = possible & is_datum
    for axes in ([EAST, NORTH], [HEIGHT]):
        if not named[:, axes].any():
            # A datum point with no height in the control is still the user's choice of a stable point.
            chosen = possible[:, axes] & is_datum.any(axis=1, keepdims=True)
            named[:, axes] = chosen if chosen.any() else possible[:, axes]
    return named if differences.carried_by(named) else possible


def _over(values: Floats, deviations: Floats) -> Floats:
    return values / np.where(deviations > _LEAST_SD, deviations, np.nan)
