"""The layer that every algorithm with a verdict has."""

from __future__ import annotations

from ...survey.language import tr_noop
from ...survey.units import Quantity
from ..schema import Field, Schema, Shape
from . import common

FINDINGS = Schema(
    "FINDINGS",
    tr_noop("Findings"),
    tr_noop("What is wrong or unchecked, and where, in the order in which to read it."),
    Shape.POINT,
    (
        Field("seq", Quantity.INTEGER, tr_noop("Order")),
        Field("severity", Quantity.TEXT, tr_noop("Severity")),
        Field("cause", Quantity.TEXT, tr_noop("Cause")),
        common.ID,
        common.TO_ID,
        common.ROW,
        # Angles and lengths share it, so it is filled in the row's own `unit`.
        Field("size", Quantity.NUMBER, tr_noop("Size"), decimals=1),
        Field("unit", Quantity.TEXT, tr_noop("Unit")),
        Field("rival_of", Quantity.INTEGER, tr_noop("Rival of")),
        Field("text", Quantity.TEXT, tr_noop("Finding")),
        Field("source", Quantity.TEXT, tr_noop("Source rows and values")),
        # For the panel, which reads no sentence. results/remedies.py says what they hold.
        Field("remedy", Quantity.TEXT, tr_noop("Remedy")),
        Field("cells", Quantity.TEXT, tr_noop("Values to check")),
    ),
)
