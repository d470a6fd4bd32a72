"""A record's numbers into metres and radians, in the units that the file has declared so far."""

from __future__ import annotations

import math

from ...survey.angles import TURN, BadAngle, from_number
from ...survey.language import later, tr
from ...survey.options import AngleUnit, DistanceUnit
from ...survey.units import DEGREE, GON, Units
from .remarks import Remarks

NOT_GIVEN = math.nan
# An angle's unit is its size in radians; D.MMSS has none.
PACKED = 0.0
MIL = TURN / 6400
_LARGEST = 1e9
_CHOSEN_ANGLES = {AngleUnit.DEGREES: DEGREE, AngleUnit.GON: GON, AngleUnit.PACKED: PACKED}


def given(value: float) -> bool:
    return not math.isnan(value)


class Values:
    """Text that cannot be read gives NaN and is kept in `fault`, for the record that it belongs to."""

    def __init__(self, remarks: Remarks, distance_unit: DistanceUnit, angle_unit: AngleUnit) -> None:
        """The two units are the user's, and serve where the file states none."""
        self._remarks = remarks
        self._chosen_distance, self._chosen_angle = distance_unit, angle_unit
        self.distance_unit: DistanceUnit | None = None
        self.angle_unit: float | None = None
        # What the format is likeliest to hold, if neither the file nor the user says.
        self.usual_angles = AngleUnit.PACKED
        self.fault = ""
        self._first_distance: DistanceUnit | None = None
        self._first_angle: float | None = None
        self._metres = {unit: unit.metres for unit in DistanceUnit}

    @property
    def foot(self) -> DistanceUnit:
        """For formats that do not say which foot they mean."""
        return DistanceUnit.US_FEET if self._chosen_distance is DistanceUnit.US_FEET else DistanceUnit.FEET

    def shown_units(self) -> Units:
        """Those of the file's first values."""
        return Units(self._first_distance or self.distance_unit or self._chosen_distance, self._first_angle == GON)

    def damaged(self, text: str) -> float:
        self.fault = self.fault or text.strip() or "?"
        return NOT_GIVEN

    def take_fault(self) -> str:
        fault, self.fault = self.fault, ""
        return fault

    def number(self, text: str) -> float:
        try:
            value = float(text)
        except ValueError:
            return self.damaged(text) if text.strip() else NOT_GIVEN
        return value if abs(value) < _LARGEST and "_" not in text else self.damaged(text)

    def length(self, text: str) -> float:
        return self.metres(self.number(text))

    def angle(self, text: str, stated: float | None = None) -> float:
        """`stated` is this value's own unit, in a format that has several."""
        return self.radians(self.number(text), stated)

    def metres(self, value: float) -> float:
        if math.isnan(value):
            return value
        if self.distance_unit is None:
            self.distance_unit = self._chosen_distance
            self._assume(self.distance_unit.title, "DISTANCE_UNIT")
        self._first_distance = self._first_distance or self.distance_unit
        return value * self._metres[self.distance_unit]

    def radians(self, value: float, stated: float | None = None) -> float:
        if math.isnan(value):
            return value
        unit = self.settled_angle_unit(stated)
        if unit != PACKED:
            return value * unit
        try:
            return from_number(value, AngleUnit.PACKED)
        except BadAngle:
            return self.damaged(repr(value))

    def settled_angle_unit(self, stated: float | None = None) -> float:
        unit = self.angle_unit if stated is None else stated
        if unit is None:
            assumed = self._chosen_angle if self._chosen_angle in _CHOSEN_ANGLES else self.usual_angles
            unit = self.angle_unit = _CHOSEN_ANGLES[assumed]
            self._assume(assumed.title, "ANGLE_UNIT")
        if self._first_angle is None:
            self._first_angle = unit
        return unit

    def _assume(self, unit: str, parameter: str) -> None:
        self._remarks.warn(
            later("The file does not state its unit, which is taken to be: {unit}. If it is not, set {parameter}."),
            unit=tr(unit),
            parameter=parameter,
        )
