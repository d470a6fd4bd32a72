"""Tolerance classes as data. The presets are second-hand and claim no legal standing."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import Enum, auto
from typing import TYPE_CHECKING

from ..survey.units import ARCSECOND, MILLIMETRE

if TYPE_CHECKING:
    from ..survey.arrays import Floats

TRAVERSE_HEIGHT = 158 * MILLIMETRE
LEVELLING_HEIGHT = 12 * MILLIMETRE


class Preset(Enum):
    ORDINARY = auto()
    PRECISE = auto()
    RATIO_5_000 = auto()
    RATIO_10_000 = auto()
    RATIO_20_000 = auto()
    RATIO_50_000 = auto()
    RATIO_100_000 = auto()


@dataclass(frozen=True)
class Limit:
    """constant + per_root·√x + per_unit·x, with x a number of angles or a length in metres."""

    constant: float = 0.0
    per_root: float = 0.0
    per_unit: float = 0.0

    def __call__(self, amount: Floats) -> Floats:
        return self.constant + self.per_root * amount**0.5 + self.per_unit * amount


@dataclass(frozen=True)
class HeightLimit:
    """k·√(S + q·S²), with S in km."""

    k: float = TRAVERSE_HEIGHT
    q: float = 0.0

    def __call__(self, metres: Floats) -> Floats:
        kilometres = metres / 1000
        return self.k * (kilometres + self.q * kilometres**2) ** 0.5


@dataclass(frozen=True)
class Tolerances:
    angle: Limit
    linear: Limit
    height: HeightLimit = field(default_factory=HeightLimit)


def _preset(seconds_per_root: float, linear: Limit) -> Tolerances:
    return Tolerances(Limit(per_root=seconds_per_root * ARCSECOND), linear)


PRESETS = {
    Preset.ORDINARY: _preset(45, Limit(0.05, 0.0045, 0.0003)),
    Preset.PRECISE: _preset(20, Limit(0.03, 0.0010, 0.00012)),
    Preset.RATIO_5_000: _preset(30, Limit(per_unit=1 / 5_000)),
    Preset.RATIO_10_000: _preset(10, Limit(per_unit=1 / 10_000)),
    Preset.RATIO_20_000: _preset(4.5, Limit(per_unit=1 / 20_000)),
    Preset.RATIO_50_000: _preset(3, Limit(per_unit=1 / 50_000)),
    Preset.RATIO_100_000: _preset(1.7, Limit(per_unit=1 / 100_000)),
}
