"""A record's numbers into metres and radians, in the units that the file has declared so far."""

from __future__ import annotations

import math
from math import isnan

from ....survey.angles import TURN
from ....survey.language import tr, tr_noop
from ....survey.log import Log
from ....survey.options import AngleUnit, DistanceUnit
from ....survey.units import DEGREE, GON, Units
from .remarks import Remarks
from .true_units import TrueAngleUnit, TrueDistanceUnit

NOT_GIVEN = math.nan
# An angle's unit is its size in radians; D.MMSS has none.
PACKED = 0.0
MIL = TURN / 6400
_LARGEST = 1e9
_CHOSEN_ANGLES = {AngleUnit.DEGREES: DEGREE, AngleUnit.GON: GON, AngleUnit.PACKED: PACKED}
_TRUE_ANGLES = {
    TrueAngleUnit.DEGREES: DEGREE,
    TrueAngleUnit.GON: GON,
    TrueAngleUnit.PACKED: PACKED,
    TrueAngleUnit.MILS: MIL,
}
# Whether a value is not NOT_GIVEN. A function of our own would take a tenth of an import's time.
given = math.isfinite


def from_packed(value: float) -> float:
    """D.MMSS in radians, or NaN. Instruments round up to 60 seconds, or to 60 minutes, and do not carry."""
    # In whole millionths of a second, since 12.3 is 12.2999… as a float and must be 30 minutes.
    degrees, rest = divmod(round(abs(value) * 1e10), 10**10)
    minutes, seconds = divmod(rest, 10**8)
    if seconds > 60_000_000 or rest > 60 * 10**8:
        return NOT_GIVEN
    return math.copysign((degrees + minutes / 60 + seconds / 1e6 / 3600) * DEGREE, value)


def angle_unit_title(unit: float) -> str:
    return next(option.title for option, size in _TRUE_ANGLES.items() if size == unit)


class Values:
    """Text that cannot be read gives NaN and is kept in `fault`, for the record that it belongs to."""

    def __init__(self, remarks: Remarks, distance_unit: DistanceUnit, angle_unit: AngleUnit) -> None:
        """The two units are the user's, and serve where the file states none."""
        self._remarks = remarks
        self.chosen_distance, self.chosen_angle = distance_unit, angle_unit
        self.distance_unit: DistanceUnit | None = None
        self.angle_unit: float | None = None
        # What the format is likeliest to hold, if neither the file nor the user says.
        self.usual_angles = AngleUnit.PACKED
        # These hold whatever the file states.
        self.true_distance: DistanceUnit | None = None
        self.true_angle: float | None = None
        # The real unit, by the stated one that the file's numbers rule out.
        self.corrected_angles: dict[float, float] = {}
        self.fault = ""
        self._first_distance: DistanceUnit | None = None
        self._first_angle: float | None = None
        # The stated unit of the last length, and the size in metres that it was given.
        self._last_distance: object = object()
        self._metres = NOT_GIVEN

    def override(self, distance: TrueDistanceUnit, angle: TrueAngleUnit, log: Log) -> None:
        self.true_distance, self.true_angle = DistanceUnit.__members__.get(distance.name), _TRUE_ANGLES.get(angle)
        for unit, parameter in ((distance, "TRUE_DISTANCE_UNIT"), (angle, "TRUE_ANGLE_UNIT")):
            if unit.name != "AS_STATED":
                text = tr("{parameter} overrides the file's unit with: {unit}.", parameter=parameter, unit=unit.title)
                log.info(text)

    @property
    def has_chosen_angle(self) -> bool:
        return self.chosen_angle in _CHOSEN_ANGLES

    @property
    def foot(self) -> DistanceUnit:
        """For formats that do not say which foot they mean."""
        return DistanceUnit.US_FEET if self.chosen_distance is DistanceUnit.US_FEET else DistanceUnit.FEET

    def show_in(self, unit: DistanceUnit) -> None:
        """For a job that has a unit of its own, whatever its records are in."""
        self._first_distance = unit

    def shown_units(self) -> Units:
        """Those of the file's first values."""
        distance = self.true_distance or self._first_distance or self.distance_unit or self.chosen_distance
        return Units(distance, self._first_angle == GON)

    def damaged(self, text: str) -> float:
        self.fault = self.fault or text.strip() or "?"
        return NOT_GIVEN

    def take_fault(self) -> str:
        fault, self.fault = self.fault, ""
        return fault

    def number(self, text: str) -> float:
        if not text:
            return NOT_GIVEN
        try:
            value = float(text)
        except ValueError:
            return self.damaged(text) if text.strip() else NOT_GIVEN
        return value if -_LARGEST < value < _LARGEST and "_" not in text else self.damaged(text)

    def length(self, text: str) -> float:
        value = self.number(text)
        return value * self._metres if self.distance_unit is self._last_distance else self.metres(value)

    def angle(self, text: str, stated: float | None = None) -> float:
        """`stated` is this value's own unit, in a format that has several."""
        return self.radians(self.number(text), stated)

    def metres(self, value: float) -> float:
        if isnan(value):
            return value
        if self.true_distance is None:
            if self.distance_unit is None:
                self.distance_unit = self.chosen_distance
                self._assume(self.distance_unit.title, "DISTANCE_UNIT")
            self._first_distance = self._first_distance or self.distance_unit
        if self.distance_unit is not self._last_distance:
            self._last_distance = self.distance_unit
            self._metres = (self.true_distance or self.distance_unit or self.chosen_distance).metres
        return value * self._metres

    def radians(self, value: float, stated: float | None = None) -> float:
        if isnan(value):
            return value
        unit = self.settled_angle_unit(stated)
        if unit != PACKED:
            return value * unit
        radians = from_packed(value)
        return self.damaged(repr(value)) if isnan(radians) else radians

    def settled_angle_unit(self, stated: float | None = None) -> float:
        unit = self.true_angle if self.true_angle is not None else self.angle_unit if stated is None else stated
        if unit is None:
            assumed = self.chosen_angle if self.has_chosen_angle else self.usual_angles
            unit = self.angle_unit = _CHOSEN_ANGLES[assumed]
            if unit not in self.corrected_angles:
                self._assume(assumed.title, "ANGLE_UNIT")
        unit = self.corrected_angles.get(unit, unit)
        if self._first_angle is None:
            self._first_angle = unit
        return unit

    def _assume(self, unit: str, parameter: str) -> None:
        self._remarks.warn(
            tr_noop("The file does not state its unit, which is taken to be: {unit}. If it is not, set {parameter}."),
            unit=tr(unit),
            parameter=parameter,
        )
