"""The reductions to the grid, in words."""

from __future__ import annotations

from ...adjust.options import Reductions
from ...adjust.reductions.grid import AssumedHeight
from ...survey.crs.grid import Grid
from ...survey.language import tr
from ...survey.units import Units
from .dispatch import sentence


@sentence.register
def _assumed_height(evidence: AssumedHeight, units: Units) -> str:
    if evidence.lowest is None:
        return tr(
            "No heights are known, so distances are reduced as if measured at sea level. Each 100 m of height "
            "is 16 mm per km: set the mean height (MEAN_HEIGHT)."
        )
    return tr(
        "No point with a measured distance has a height, so distances are reduced at the lowest known "
        "height, {height} m. Each 100 m of height is 16 mm per km: set the mean height (MEAN_HEIGHT).",
        height=f"{evidence.lowest:.0f}",
    )


def describe_reductions(reductions: Reductions, grid: Grid, units: Units) -> str:
    if not reductions.on_ground:
        return tr("None: the measurements lie in the plane of the coordinates")
    text = tr(
        "Curvature and refraction (k = {k}, R = {radius} km)",
        k=f"{reductions.refraction:g}",
        radius=f"{grid.radius / 1000:.1f}",
    )
    if grid.scale_field is None:
        return text
    mean = (
        tr("estimated from the known heights, else 0")
        if reductions.mean_height is None
        else units.length(reductions.mean_height)
    )
    if grid.geoid and grid.geoid.raster:
        return tr(
            "{curvature}; height, projection scale and arc-to-chord. Geoid: {geoid}. Points without a height: {mean}",
            curvature=text,
            geoid=grid.geoid.raster.name,
            mean=mean,
        )
    return tr(
        "{curvature}; height, projection scale and arc-to-chord. Geoid height: {geoid} m. "
        "Points without a height: {mean}",
        curvature=text,
        geoid=f"{reductions.geoid_height:g}",
        mean=mean,
    )
