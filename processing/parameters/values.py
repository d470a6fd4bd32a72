"""The values of one run's parameters, and the options that the common ones make up."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ...plugin.adjust.options import HeightErrors, Measured, Reductions
from ...plugin.adjust.tolerances import HeightLimit
from ...plugin.survey.options import Reading
from ...plugin.survey.units import Units
from . import common
from .types import FieldChoice, Parameter


class Values:
    def __init__(self, declared: Sequence[Parameter], values: Mapping[str, Any]) -> None:
        """`values` holds, by name, those of all the `declared` parameters that are not layers."""
        self._declared, self._values = declared, values

    def __getitem__(self, parameter: Parameter) -> Any:
        """Its value: an option, text, a CRS, or a number in metres and radians."""
        return self._values[parameter.name]

    def get(self, parameter: Parameter, default: Any) -> Any:
        """Its value, or `default` if the algorithm lacks it or it is not set."""
        value = self._values.get(parameter.name)
        return default if value is None else value

    def reading_in(self, crs: str) -> Reading:
        """`crs` is the WKT of the CRS that the inputs are brought into."""
        fields: dict[str, dict[str, str]] = {}
        for choice in self._declared:
            if isinstance(choice, FieldChoice) and self[choice]:
                fields.setdefault(choice.source, {})[choice.column] = self[choice]
        usual, declared = Reading(), {each.name for each in self._declared}
        is_network = "DIMENSION" in declared
        return Reading(
            self.get(common.ANGLE_UNIT, usual.angle_unit),
            self.get(common.DISTANCE_UNIT, usual.distance_unit),
            self.get(common.AXES, usual.axes),
            self.get(common.SNAP, usual.snap),
            self.get(common.EXCLUDE, ""),
            crs,
            self.get(common.REDUCTIONS, None) is Measured.IN_PLANE,
            fields,
            self.get(common.SAME_POINTS, ""),
            deviation_unit=self.get(common.DEVIATION_UNIT, usual.deviation_unit),
            book_lengths=self.get(common.BOOK_LENGTHS, usual.book_lengths),
            sheet_legs=self.get(common.SHEET_LEGS, usual.sheet_legs),
            gnss=self.get(common.GNSS, usual.gnss),
            takes_every_kind=is_network,
            tests_control=is_network,
            stored_as="CONTROL" if "CONTROL" in declared else "BENCHMARKS",
            roles=self.get(common.ROLES, ""),
        )

    def reductions(self, units: Units) -> Reductions:
        mean_height = self[common.MEAN_HEIGHT]
        return Reductions(
            self[common.REDUCTIONS] is Measured.ON_GROUND,
            self[common.REFRACTION],
            self[common.GEOID_HEIGHT],
            None if mean_height is None else mean_height * units.distance.metres,
        )

    def height_errors(self) -> HeightErrors:
        return HeightErrors(self[common.DH_ANGLE_ERROR], self[common.DH_DISTANCE_ERROR])

    def height_limit(self, usual: float) -> HeightLimit:
        return HeightLimit(self.get(common.TOL_HEIGHT, usual), self.get(common.TOL_HEIGHT_Q, 0.0))
