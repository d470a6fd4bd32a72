"""A simulated county of GNSS vectors whose true coordinates are known.

Points lie on a shaken lattice. Each has a vector to the next east, north and north-east, some are observed twice, and
every twentieth point of every twentieth row is control. The heights are above a geoid that comes as a raster.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from pyproj import CRS, Transformer
from towns import write_table

POINTS, VECTORS, EPSG = 10_000, 30_000, 3765
STEP, CONTROL_EVERY, SCATTER = 400.0, 20, 100.0
# Metres east, north and up.
SD = np.array([0.004, 0.005, 0.011])
_ORIGIN = np.array([480_000.0, 5_050_000.0])
_GEOID_CELL, _GEOID_CELLS = 1000.0, 50


@dataclass(frozen=True)
class County:
    ids: np.ndarray
    # Shaped (point, axis): east, north, height.
    truth: np.ndarray
    control: np.ndarray
    # Shaped (vector, 2): indices of points, and their antenna heights.
    lines: np.ndarray
    antennas: np.ndarray
    vectors: np.ndarray
    covariances: np.ndarray

    def write(self, folder: Path) -> None:
        """As control.csv, vectors.csv and geoid.asc."""
        known = dict(zip(("easting", "northing", "height"), self.truth[self.control].T))
        write_table(folder / "control.csv", id=self.ids[self.control], **known)
        names = ("from_id", "to_id", "hi", "ht", "dx", "dy", "dz", "cxx", "cxy", "cxz", "cyy", "cyz", "czz")
        upper = self.covariances.transpose(1, 2, 0)[np.triu_indices(3)].round(10)
        columns = *self.ids[self.lines].T, *self.antennas.T, *self.vectors.T, *upper
        write_table(folder / "vectors.csv", **dict(zip(names, columns)))
        west, south = _ORIGIN - 5 * _GEOID_CELL
        steps = np.arange(_GEOID_CELLS) * _GEOID_CELL
        header = f"ncols {len(steps)}\nnrows {len(steps)}\nxllcenter {west}\nyllcenter {south}\ncellsize {_GEOID_CELL}"
        heights = _geoid(*np.meshgrid(west + steps, south + steps[::-1]))
        np.savetxt(folder / "geoid.asc", heights, "%.5f", header=header, comments="")
        (folder / "geoid.prj").write_text(CRS.from_epsg(EPSG).to_wkt("WKT1_GDAL"))


def simulate(seed: int = 1) -> County:
    rng, side = np.random.default_rng(seed), math.isqrt(POINTS)
    number = np.arange(POINTS).reshape(side, side)
    cells = np.argwhere(number >= 0)
    plan = cells * STEP + rng.uniform(-SCATTER, SCATTER, cells.shape)
    hills = 300 + 120 * np.sin(plan[:, 0] / 4100) + 70 * np.sin(plan[:, 1] / 2900)
    truth = np.column_stack([plan + _ORIGIN, hills]).round(4)
    pairs = ((number[:-1], number[1:]), (number[:, :-1], number[:, 1:]), (number[:-1, :-1], number[1:, 1:]))
    lines = np.vstack([np.column_stack([start.ravel(), end.ravel()]) for start, end in pairs])
    lines = np.vstack([lines, rng.choice(lines, VECTORS - len(lines), replace=False)[:, ::-1]])

    marks, horizons = _geocentric(truth)
    antennas = rng.uniform(1.4, 2.1, lines.shape).round(3)
    ends, frames = marks[lines] + antennas[:, :, None] * horizons[lines, 2], horizons[lines[:, 0]]
    errors = np.einsum("va,vax->vx", rng.normal(0, SD, (len(lines), 3)), frames)
    covariances = frames.swapaxes(1, 2) @ np.diag(SD**2) @ frames
    ids = np.array([f"P{column}_{row}" for column, row in cells.tolist()])
    control = np.flatnonzero((cells % CONTROL_EVERY == CONTROL_EVERY // 2).all(axis=1))
    return County(ids, truth, control, lines, antennas, (ends[:, 1] - ends[:, 0] + errors).round(4), covariances)


def _geoid(east: np.ndarray, north: np.ndarray) -> np.ndarray:
    east, north = east - _ORIGIN[0], north - _ORIGIN[1]
    return 45 + 3e-5 * east - 2e-5 * north + 4e-10 * east * north


def _geocentric(truth: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Each point's X, Y and Z, and its unit vectors east, north and up."""
    crs = CRS.from_epsg(EPSG)
    lon, lat = np.radians(Transformer.from_crs(crs, crs.geodetic_crs, always_xy=True).transform(*truth.T[:2]))
    cartesian = Transformer.from_pipeline("+proj=cart +ellps=GRS80")
    marks = cartesian.transform(lon, lat, truth[:, 2] + _geoid(*truth.T[:2]), radians=True)
    east = np.column_stack([-np.sin(lon), np.cos(lon), 0 * lon])
    up = np.column_stack([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])
    return np.column_stack(marks), np.stack([east, np.cross(up, east), up], axis=1)
