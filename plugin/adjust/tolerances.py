"""Tolerance classes as data. The presets are second-hand and claim no legal standing."""

from __future__ import annotations

from dataclasses import dataclass, field

from ..survey.language import later, tr
from ..survey.options import Option
from ..survey.units import ARCSECOND, MILLIMETRE

TRAVERSE_HEIGHT = 158 * MILLIMETRE
LEVELLING_HEIGHT = 12 * MILLIMETRE


class Preset(Option):
    ORDINARY = later("Ordinary: 45″·√n; 0.0045·√D + 0.0003·D + 0.05 m")
    PRECISE = later("Precise: 20″·√n; 0.0010·√D + 0.00012·D + 0.03 m")
    RATIO_5_000 = later("1:5,000 and 30″·√n")
    RATIO_10_000 = later("1:10,000 and 10″·√n")
    RATIO_20_000 = later("1:20,000 and 4.5″·√n")
    RATIO_50_000 = later("1:50,000 and 3″·√n")
    RATIO_100_000 = later("1:100,000 and 1.7″·√n")


@dataclass(frozen=True)
class Limit:
    """constant + per_root·√x + per_unit·x, with x a number of angles or a length in metres."""

    constant: float = 0.0
    per_root: float = 0.0
    per_unit: float = 0.0

    def __call__(self, amount: float) -> float:
        return self.constant + self.per_root * amount**0.5 + self.per_unit * amount

    def formula(self, variable: str, size: float, unit: str) -> str:
        terms = ((self.per_root, f"·√{variable}"), (self.per_unit, f"·{variable}"), (self.constant, ""))
        return " + ".join(f"{value / size:.6g}{unit}{factor}" for value, factor in terms if value) or "0"


@dataclass(frozen=True)
class HeightLimit:
    """k·√(S + q·S²), with S in km."""

    k: float = TRAVERSE_HEIGHT
    q: float = 0.0

    def __call__(self, metres: float) -> float:
        kilometres = metres / 1000
        return self.k * (kilometres + self.q * kilometres**2) ** 0.5

    def formula(self) -> str:
        under_root = f"(S + {self.q:g}·S²)" if self.q else "S"
        return tr("{formula}, with S in km", formula=f"{self.k / MILLIMETRE:g} mm·√{under_root}")


@dataclass(frozen=True)
class Tolerances:
    angle: Limit
    linear: Limit
    height: HeightLimit = field(default_factory=HeightLimit)

    def angle_formula(self) -> str:
        return tr("{formula}, with n angles", formula=self.angle.formula("n", ARCSECOND, "″"))

    def linear_formula(self) -> str:
        if self.linear.per_unit and not (self.linear.constant or self.linear.per_root):
            return f"1:{1 / self.linear.per_unit:.0f}"
        return tr("{formula} m, with D in m", formula=self.linear.formula("D", 1, ""))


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
