"""A fit onto control as layers."""

from __future__ import annotations

import numpy as np

from ...adjust.fitting.fit import ControlFit
from ...diagnosis.findings import Diagnosis
from ...survey.arrays import Bools, blank
from ...survey.reading.exclusions import quoted_id
from ..output import Output, Shapes
from ..schemas import fits as schemas


def is_used(fit: ControlFit) -> Bools:
    return np.bincount(np.concatenate([part.used for part in fit.parts]), minlength=len(fit.local)) > 0


def points_layer(fit: ControlFit, diagnosis: Diagnosis) -> Output:
    east, north, height = fit.positions.real, fit.positions.imag, fit.fitted_heights(fit.source, fit.local.height)
    named = {finding.point for finding, _ in diagnosis.with_rivals() if finding.source}
    columns = {
        "id": fit.local.ids,
        "role": np.where(is_used(fit), "datum", "adjusted").astype(object),
        "easting": east,
        "northing": north,
        "height": height,
        "suspected": np.array([name in named for name in fit.local.ids], dtype=bool),
        "outside": fit.is_far_outside(fit.source),
    }
    return Output(schemas.POINTS, columns, Shapes.even(east, north, height))


def residuals_layer(fit: ControlFit, points: Output) -> Output:
    plane, heights, none = fit.plane, fit.heights, blank(len(fit.local))
    share, in_plane = np.fmax(plane.share, heights.share if heights else none), np.isfinite(plane.residual)
    columns = {
        "id": np.array(fit.local.ids, dtype=object),
        "diff_e": plane.residual.real,
        "diff_n": plane.residual.imag,
        "diff_h": heights.residual.real if heights else none,
        "miss": np.abs(plane.miss),
        "miss_h": heights.miss.real if heights else none,
        "share": share,
        "ok": np.where(np.isnan(share), np.nan, share <= 1),
        "suspected": points.columns["suspected"],
        "used": is_used(fit),
    }
    common = np.flatnonzero(in_plane | np.isfinite(columns["diff_h"]))
    rows = {name: column[common] for name, column in columns.items()}
    rows["source"] = [f"control:{quoted_id(name)}" for name in rows["id"]]
    return Output(schemas.RESIDUALS, rows, Shapes.even(fit.positions.real[common], fit.positions.imag[common]))
