"""How an output layer is declared. The sink, the report and the manual all draw on one declaration."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

from ..survey.language import tr
from ..survey.units import Quantity, Units

FROM_GRID_NORTH = "from the north of the control's grid, whatever the output CRS"


class Shape(Enum):
    NONE = 0
    POINT = 1
    LINE = 2
    POLYGON = 3


@dataclass(frozen=True)
class Field:
    name: str
    quantity: Quantity
    # English, marked with `tr_noop`.
    title: str
    # Shown in reports, for a NUMBER.
    decimals: int = 2
    # For the reference, which is in English only.
    help: str = ""

    def alias(self, units: Units, coordinate_unit: str) -> str:
        is_coordinate = self.quantity in (Quantity.EASTING, Quantity.NORTHING)
        symbol = coordinate_unit if is_coordinate else units.symbol(self.quantity)
        return f"{tr(self.title)} [{symbol}]" if symbol else tr(self.title)


@dataclass(frozen=True)
class Schema:
    # The output's parameter name.
    name: str
    title: str
    help: str
    # A run that knows no positions writes the layer with no geometry.
    shape: Shape
    fields: tuple[Field, ...]

    def field(self, name: str) -> Field:
        return {field.name: field for field in self.fields}[name]
