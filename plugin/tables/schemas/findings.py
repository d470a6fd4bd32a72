"""The layer that every algorithm with a verdict has."""

from __future__ import annotations

from ...survey.language import later
from ...survey.units import Quantity
from ..schema import Field, Schema, Shape
from . import common

FINDINGS = Schema(
    "FINDINGS",
    later("Findings"),
    later("What is wrong or unchecked, and where, in the order in which to read it."),
    Shape.POINT,
    (
        Field("seq", Quantity.INTEGER, later("Order")),
        Field("severity", Quantity.TEXT, later("Severity")),
        Field("cause", Quantity.TEXT, later("Cause")),
        common.ID,
        common.TO_ID,
        common.ROW,
        # Angles and lengths share it, so it is filled in the row's own `unit`.
        Field("size", Quantity.NUMBER, later("Size"), decimals=1),
        Field("unit", Quantity.TEXT, later("Unit")),
        Field("rival_of", Quantity.INTEGER, later("Rival of")),
        Field("text", Quantity.TEXT, later("Finding")),
        Field("source", Quantity.TEXT, later("Source rows and values")),
    ),
)
