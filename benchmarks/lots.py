"""A subdivision of lots whose areas are known: rectangles with three cut corners and a rounded one."""

from __future__ import annotations

import math
from dataclasses import dataclass
from pathlib import Path

import numpy as np

LOTS = 10_000
_CUT, _RADIUS = 3.0, 6.0


@dataclass(frozen=True)
class Subdivision:
    depth: np.ndarray
    width: np.ndarray
    # Of the first side, in whole seconds.
    azimuth: np.ndarray

    @property
    def areas(self) -> np.ndarray:
        return self.depth * self.width - 1.5 * _CUT**2 - (1 - math.pi / 4) * _RADIUS**2

    def write(self, folder: Path) -> None:
        lines, cut = ["parcel,bearing,distance,turn,radius,arc"], _CUT * math.sqrt(2)
        for lot, (depth, width, azimuth) in enumerate(zip(self.depth, self.width, self.azimuth.tolist())):
            rounded = _CUT + _RADIUS
            lengths = (depth - rounded, 0, width - rounded, cut, depth - 2 * _CUT, cut, width - 2 * _CUT, cut)
            for side, length in enumerate(lengths):
                line = f"{_bearing(azimuth + side * 45 * 3600)},{length:.3f},,,"
                lines.append(f"Lot {lot + 1}," + (line if length else f",,R,{_RADIUS},{_RADIUS * math.pi / 2:.3f}"))
        (folder / "calls.csv").write_text("\n".join(lines), encoding="utf-8")


def simulate() -> Subdivision:
    chance = np.random.default_rng(1)
    return Subdivision(*chance.uniform(20, 60, (2, LOTS)).round(2), chance.integers(0, 360 * 3600, LOTS))


def _bearing(seconds: int) -> str:
    quadrant, size = divmod(seconds % (360 * 3600), 90 * 3600)
    size = 90 * 3600 - size if quadrant % 2 else size
    return f"{'NSSN'[quadrant]}{size // 3600:02d}-{size // 60 % 60:02d}-{size % 60:02d}{'EEWW'[quadrant]}"
