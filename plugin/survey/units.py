"""The units that results are shown in. Inside, everything is metres and radians."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import Enum, auto

from .language import tr
from .options import DistanceUnit

DEGREE = math.pi / 180
GON = math.pi / 200
ARCSECOND = DEGREE / 3600
MILLIGON = GON / 1000
CC = GON / 10_000
MILLIMETRE = 0.001
PPM = 1e-6


class Quantity(Enum):
    TEXT = auto()
    INTEGER = auto()
    FLAG = auto()
    NUMBER = auto()
    EASTING = auto()
    NORTHING = auto()
    LENGTH = auto()
    ANGLE = auto()
    SMALL_LENGTH = auto()
    SMALL_ANGLE = auto()
    PPM = auto()


@dataclass(frozen=True)
class Units:
    distance: DistanceUnit = DistanceUnit.METRES
    gon: bool = False

    @property
    def angle_code(self) -> str:
        """As an angle_unit column holds it."""
        return "gon" if self.gon else "deg"

    def size(self, quantity: Quantity) -> float:
        """Metres or radians in one shown unit."""
        return {
            Quantity.LENGTH: self.distance.metres,
            Quantity.ANGLE: GON if self.gon else DEGREE,
            Quantity.SMALL_LENGTH: MILLIMETRE,
            Quantity.SMALL_ANGLE: CC if self.gon else ARCSECOND,
            Quantity.PPM: PPM,
        }.get(quantity, 1.0)

    def symbol(self, quantity: Quantity) -> str:
        return {
            Quantity.LENGTH: self.distance.code,
            Quantity.ANGLE: "gon" if self.gon else "°",
            Quantity.SMALL_LENGTH: "mm",
            Quantity.SMALL_ANGLE: "cc" if self.gon else "″",
            Quantity.PPM: "ppm",
        }.get(quantity, "")

    def length(self, metres: float) -> str:
        return f"{metres / self.distance.metres:.3f} {self.distance.code}"

    def angle(self, radians: float) -> str:
        """An angle as surveyors write it: 123°45′06.7″, or gon to five places."""
        if self.gon:
            return f"{radians / GON:.5f}"
        tenths = round(abs(radians) / ARCSECOND * 10)
        degrees, rest = divmod(tenths, 36_000)
        sign = "-" if radians < 0 and tenths else ""
        return f"{sign}{degrees}°{rest // 600:02d}′{rest % 600 / 10:04.1f}″"

    def small_angle(self, radians: float) -> str:
        """A misclosure or tolerance with its unit; a gross one in whole units."""
        if abs(radians) >= DEGREE / 6:
            return self.angle(radians) + (" gon" if self.gon else "")
        return f"{round(radians / CC, 0) + 0.0:.0f} cc" if self.gon else f"{round(radians / ARCSECOND, 1) + 0.0:.1f}″"

    def small_length(self, metres: float) -> str:
        return f"{round(metres / MILLIMETRE, 1) + 0.0:.1f} mm" if abs(metres) < 1 else self.length(metres)


def unit_name(quantity: Quantity) -> str:
    """A quantity's unit in words, for the reference of fields."""
    return {
        Quantity.EASTING: tr("output CRS"),
        Quantity.NORTHING: tr("output CRS"),
        Quantity.LENGTH: tr("distance unit"),
        Quantity.ANGLE: tr("degrees or gon"),
        Quantity.SMALL_LENGTH: "mm",
        Quantity.SMALL_ANGLE: tr("arcseconds or cc"),
    }.get(quantity, "")


def round_down(value: float) -> float:
    """To 1, 2 or 5 times a power of ten."""
    power = 10 ** math.floor(math.log10(value))
    return float(max(step * power for step in (0.5, 1, 2, 5) if step * power <= value))
