"""The tables of GNSS vectors."""

from __future__ import annotations

from ...survey.language import tr_noop
from ...survey.units import Quantity
from ..schema import Field, Schema, Shape
from . import common
from .networks import RESIDUALS

CLOSURES = Schema(
    "CLOSURES",
    tr_noop("Closures"),
    tr_noop("Each repeated GNSS vector and each short independent loop of vectors, against their stated precision."),
    Shape.LINE,
    (
        Field("route", Quantity.TEXT, tr_noop("Route")),
        Field("kind", Quantity.TEXT, tr_noop("Kind"), help="repeat or loop"),
        Field("rows", Quantity.TEXT, tr_noop("Source rows")),
        common.LENGTH,
        Field("f_east", Quantity.SMALL_LENGTH, tr_noop("Misclosure east")),
        Field("f_north", Quantity.SMALL_LENGTH, tr_noop("Misclosure north")),
        common.F_HEIGHT,
        Field("f_linear", Quantity.SMALL_LENGTH, tr_noop("Linear misclosure"), help="in space"),
        Field("ppm", Quantity.NUMBER, tr_noop("Misclosure [ppm]"), decimals=1),
        common.OK,
        common.SHARE,
    ),
)
# For the report, where a vector has one row for the three that it has in RESIDUALS.
VECTORS = Schema(
    "VECTORS",
    RESIDUALS.title,
    RESIDUALS.help,
    Shape.NONE,
    (
        Field("row", Quantity.TEXT, common.ROW.title),
        common.FROM_ID,
        common.TO_ID,
        common.LENGTH,
        Field("v_east", Quantity.SMALL_LENGTH, tr_noop("Residual east")),
        Field("v_north", Quantity.SMALL_LENGTH, tr_noop("Residual north")),
        Field("v_up", Quantity.SMALL_LENGTH, tr_noop("Residual up")),
        RESIDUALS.field("used"),
        RESIDUALS.field("outlier"),
        common.SHARE,
    ),
)
