"""What the outputs' azimuths and heights refer to, where the output CRS might suggest something else."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping

import numpy as np

from ..survey.crs.grid import Grid
from ..survey.crs.projection import Vertical
from ..survey.language import tr
from ..survey.problems import listed
from ..survey.reading.point_heights import same_unit
from ..survey.units import Units
from ..tables.output import Presentation

# Metres along the grid's north, over which its direction in the output CRS is taken.
_STEP = 10.0


def north_note(grid: Grid, presentation: Presentation, site: tuple[float, float]) -> str:
    """`site` is in the plane of computation."""
    east, north = site
    x, y = presentation.locate(np.array([east, east]), np.array([north - _STEP, north + _STEP]))
    shrink = math.cos(math.radians(y.mean())) if presentation.coordinate_unit == "°" else 1.0
    turn = math.atan2((x[1] - x[0]) * shrink, y[1] - y[0])
    return tr(
        "Azimuths, ell_az and all differences east and north use the north of the grid that the job was computed in: "
        "{grid}. In {crs} that north has the azimuth {angle}. The points' coordinates and all geometry, ellipses "
        "included, are transformed; a computation sheet is not.",
        grid=grid.description(),
        crs=presentation.crs_name,
        angle=presentation.units.angle(turn) + (" gon" if presentation.units.gon else ""),
    )


def height_warnings(
    given: Mapping[str, Vertical | None], wanted: Vertical | None, units: Units, *, has_z: bool
) -> Iterator[str]:
    """`given` holds what each input's CRS says of its heights, by the input's name, and `wanted` is the outputs'."""
    stated = {name: vertical for name, vertical in given.items() if vertical}
    datums = {vertical.datum: _described(vertical) for vertical in stated.values()}
    if len(datums) > 1:
        sources = listed(f"{name} ({_described(vertical)})" for name, vertical in stated.items())
        yield tr(
            "These inputs have different vertical datums, and no height was converted: {sources}.", sources=sources
        )
    if wanted is None:
        for name in (name for name, vertical in stated.items() if vertical.ellipsoidal):
            yield tr(
                "The CRS of {source} says that its heights are above the ellipsoid. They were not converted to "
                "heights above the geoid.",
                source=name,
            )
        return
    if wanted.ellipsoidal and len(stated) < len(given):
        datums[""] = tr("its vertical datum is not stated")
    if set(datums) != {wanted.datum}:
        yield tr(
            "The output CRS stands for {wanted}, but the heights are those of the input ({given}), and were not "
            "converted. If the two differ, choose an output CRS without a vertical part.",
            wanted=_described(wanted),
            given=listed(datums.values()) or tr("its vertical datum is not stated"),
        )
    if has_z and not same_unit(wanted.unit, np.array(units.distance.metres)):
        yield tr(
            "The geometry's Z is in the unit of the output CRS ({unit}), and the height field in the distance unit "
            "({distance}).",
            unit=wanted.unit_name,
            distance=units.distance.code,
        )


def _described(vertical: Vertical) -> str:
    return tr("heights above the ellipsoid of {crs}", crs=vertical.name) if vertical.ellipsoidal else vertical.name
