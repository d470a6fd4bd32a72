"""The plane similarity (Helmert) transformation, with positions as complex numbers."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..survey.arrays import Complexes

# Square metres. Points that coincide give the factor 0.
_LEAST_SPREAD = 1e-12


@dataclass(frozen=True)
class Similarity:
    source_centre: complex
    target_centre: complex
    # Its modulus is the scale, and its argument the rotation.
    factor: complex

    def __call__(self, positions: Complexes) -> Complexes:
        return self.target_centre + self.factor * (positions - self.source_centre)


def fit_similarity(source: Complexes, target: Complexes) -> Similarity:
    """The shift, rotation and scale that take `source` onto `target` with the least sum of squared distances."""
    centred = source - source.mean()
    factor = np.vdot(centred, target - target.mean()) / max(np.vdot(centred, centred).real, _LEAST_SPREAD)
    return Similarity(source.mean(), target.mean(), factor)
