"""Covariance matrices of three components, from the six columns that hold their upper triangle."""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, Floats, first_given
from ..language import tr
from ..options import Axes
from ..survey import COVARIANCES, covariance_matrices
from .cells import Cells

# Of the smallest eigenvalue of the correlations.
_SINGULAR = 1e-9
# Square metres.
_LEAST_VARIANCE, _LARGEST_VARIANCE = 1e-14, 1e12


def control_covariances(cells: Cells, axes: Axes) -> Floats:
    """As `read_covariances`, in the order east, north, height. `axes` says what x means in the table."""
    if not any(name in cells.columns for name in COVARIANCES):
        return np.broadcast_to(np.diag([np.nan] * 3), (len(cells.table), 3, 3))
    order = [1, 0, 2] if axes is Axes.X_NORTH and "x" in cells.columns else [0, 1, 2]
    return read_covariances(cells)[:, order][:, :, order]


def read_covariances(cells: Cells) -> Floats:
    """Shaped (row, 3, 3), in m². A variance that is not given is NaN, and a covariance 0. Impossible ones are noted."""
    matrices = covariance_matrices([cells.numbers(name) for name in COVARIANCES])
    variances = np.einsum("rii->ri", matrices).copy()
    matrices = np.where(np.eye(3, dtype=bool), matrices, first_given(matrices, 0.0))
    is_sound = (variances > _LEAST_VARIANCE) & (variances < _LARGEST_VARIANCE)
    # A component with no variance can have no covariance.
    sd = np.sqrt(np.where(is_sound, variances, _LEAST_VARIANCE))
    correlations = np.where(np.eye(3, dtype=bool), 1.0, np.clip(matrices / (sd[:, :, None] * sd[:, None, :]), -2, 2))
    impossible = (~is_sound & ~np.isnan(variances)).any(axis=1) | _is_singular(correlations)
    for index in np.flatnonzero(impossible).tolist():
        if not cells.forgiven(index, "cxx"):
            cells.row_fault(
                index,
                tr(
                    "the covariance matrix cannot exist. cxx, cyy and czz must be variances greater than zero, and "
                    "cxy, cxz and cyz covariances, not correlations, all in m²"
                ),
            )
    matrices[impossible] = np.where(np.eye(3, dtype=bool), np.nan, 0.0)
    return matrices


def _is_singular(correlations: Floats) -> Bools:
    """Whether an eigenvalue is below _SINGULAR, by Sylvester's criterion."""
    one, (xy, xz, yz) = 1 - _SINGULAR, correlations[:, [0, 0, 1], [1, 2, 2]].T
    return (np.abs(xy) >= one) | ((one**2 - xy**2) * (one**2 - xz**2) <= (one * yz - xy * xz) ** 2)
