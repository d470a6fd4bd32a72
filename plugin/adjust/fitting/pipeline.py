"""A fit as a PROJ pipeline."""

from __future__ import annotations

import numpy as np

from ...survey.crs.grid import Grid
from .fit import ControlFit


def proj_pipeline(fit: ControlFit, grid: Grid, local_units: tuple[float, float], height_unit: float) -> str:
    """From the input's coordinates to the control's, or to degrees where the grid is a stand-in.

    `local_units` are the metres in a unit of the input's positions and of its heights.
    """
    plane, origin = fit.plane.transformation, np.zeros(1, dtype=complex)
    columns = np.array([plane.per_east, plane.per_north, 0, plane(origin)[0]])
    up = np.array([0.0, 0.0, 1.0, 0.0])
    if fit.heights:
        rise = fit.heights.transformation
        up += np.real([rise.per_east, rise.per_north, 0, rise(origin)[0]])
    matrix = np.vstack([np.linalg.solve(grid.matrix, [columns.real, columns.imag]), up / height_unit])
    matrix *= [local_units[0], local_units[0], local_units[1], 1]
    terms = [f"+{axis}off={offset:.6f}" for axis, offset in zip("xyz", matrix[:, 3])]
    for (row, column), value in np.ndenumerate(matrix[:, :3]):
        terms += [f"+s{row + 1}{column + 1}={value:.15f}"] if value != (row == column) else []
    steps = [" ".join(["+proj=affine", *terms])]
    if grid.stand_in:
        steps += [f"+inv {grid.stand_in}", "+proj=unitconvert +xy_in=rad +xy_out=deg"]
    return " +step ".join(["+proj=pipeline", *steps])
