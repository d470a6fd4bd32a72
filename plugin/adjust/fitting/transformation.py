"""Least-squares transformations about the centroids. A position is east + i·north, and a change of height is real."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Union

import numpy as np

from ...survey.arrays import Bools, Complexes, Floats
from ..similarity import fit_similarity
from .options import HeightFit, PlaneFit

Model = Union[PlaneFit, HeightFit]
PARAMETERS: dict[Model, int] = {
    PlaneFit.SIMILARITY: 4,
    PlaneFit.RIGID: 3,
    PlaneFit.AFFINE: 6,
    HeightFit.SHIFT: 1,
    HeightFit.TILTED_PLANE: 3,
}
_NEEDING_AREA = (PlaneFit.AFFINE, HeightFit.TILTED_PLANE)
# Points lie in a line if their width is this share of their length, and coincide within so many metres.
_THINNEST, _SHORTEST = 1e-3, 1e-3
_NO_REDUNDANCY = 1e-9


def axis_count(model: Model) -> int:
    return 2 if isinstance(model, PlaneFit) else 1


def points_needed(model: Model) -> int:
    return math.ceil(PARAMETERS[model] / axis_count(model))


def is_determined(model: Model, source: Complexes) -> bool:
    if len(source) < points_needed(model):
        return False
    if model is HeightFit.SHIFT:
        return True
    length, width = np.linalg.svd(_columns(source - source.mean()), compute_uv=False)
    return bool(length > _SHORTEST and (model not in _NEEDING_AREA or width > _THINNEST * length))


@dataclass(frozen=True)
class Transformation:
    """target_centre + per_east·Δeast + per_north·Δnorth, with the differences taken from source_centre."""

    model: Model
    source_centre: complex
    target_centre: complex
    per_east: complex
    per_north: complex
    count: int
    # Of per_east and per_north, shaped (2, 2).
    cofactors: Floats
    sum_of_squares: float

    def __call__(self, positions: Complexes) -> Complexes:
        centred = positions - self.source_centre
        return self.target_centre + self.per_east * centred.real + self.per_north * centred.imag

    @property
    def dof(self) -> int:
        return axis_count(self.model) * self.count - PARAMETERS[self.model]

    @property
    def sigma(self) -> float:
        """The standard deviation of one coordinate, from the residuals."""
        return math.sqrt(self.sum_of_squares / self.dof) if self.dof else math.nan

    @property
    def determinant(self) -> float:
        return (self.per_east.conjugate() * self.per_north).imag

    @property
    def scale(self) -> float:
        return math.sqrt(abs(self.determinant))

    @property
    def rotation(self) -> float:
        """The azimuth of the local north."""
        return math.atan2(self.per_north.real, self.per_north.imag)

    def leverage(self, positions: Complexes) -> Floats:
        """The cofactor of a transformed position, less that of the centroid."""
        centred = _columns(positions - self.source_centre)
        return np.asarray(((centred @ self.cofactors) * centred).sum(axis=1))

    def misses(self, source: Complexes, target: Complexes, fitted: Bools) -> tuple[Complexes, Floats, Floats]:
        """Each point against the fit of the others; `fitted` are those that this one was made from.

        Returns the miss, its length freed of that fit's own uncertainty, and the point's redundancy.
        """
        sign = np.where(fitted, -1, 1)
        across = 1 + sign * (1 / self.count + self.leverage(source))
        # With the scale held, only the centroid's uncertainty acts along the radius.
        along = 1 + sign / self.count if self.model is PlaneFit.RIGID else across
        placed = self(source)
        radius = np.exp(1j * np.angle(placed - self.target_centre))
        residual = (target - placed) / radius
        weights = [np.where(each > _NO_REDUNDANCY, 1 / np.maximum(each, _NO_REDUNDANCY), 0) for each in (along, across)]
        size = np.sqrt(residual.real**2 * weights[0] + residual.imag**2 * weights[1])
        miss = np.where(fitted, residual.real * weights[0] + 1j * residual.imag * weights[1], residual) * radius
        is_tested = weights[0] > 0
        return np.where(is_tested, miss, np.nan), np.where(is_tested, size, np.nan), across


def fit_transformation(model: Model, source: Complexes, target: Complexes) -> Transformation:
    centre, target_centre = complex(source.mean()), complex(target.mean())
    centred, per_axis, cofactors = _columns(source - centre), np.zeros(2, dtype=complex), np.zeros((2, 2))
    if model in _NEEDING_AREA:
        cofactors = np.linalg.inv(centred.T @ centred)
        per_axis = cofactors @ (centred.T @ (target - target_centre))
    elif model is not HeightFit.SHIFT:
        factor = fit_similarity(source, target).factor
        per_axis = (np.exp(1j * np.angle(factor)) if model is PlaneFit.RIGID else factor) * np.array([1, 1j])
        cofactors = np.eye(2) / (centred**2).sum()
    squares = float((np.abs(target - target_centre - centred @ per_axis) ** 2).sum())
    per_east, per_north = map(complex, per_axis)
    return Transformation(model, centre, target_centre, per_east, per_north, len(source), cofactors, squares)


def _columns(positions: Complexes) -> Floats:
    return np.column_stack([positions.real, positions.imag])
