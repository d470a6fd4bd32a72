"""The layers of a comparison of rules."""

from __future__ import annotations

from ...survey.language import later
from ...survey.units import Quantity
from ..schema import Field, Schema, Shape
from . import common

_RULE = (Field("rule", Quantity.TEXT, later("Parameter")), Field("name", Quantity.TEXT, later("Rule")))

DIFFERENCES = Schema(
    "DIFFERENCES",
    later("Differences"),
    later("For each rule and point: the result minus the check."),
    Shape.POINT,
    (
        common.ID,
        *_RULE,
        Field("diff_e", Quantity.SMALL_LENGTH, later("Difference east")),
        Field("diff_n", Quantity.SMALL_LENGTH, later("Difference north")),
        Field("diff_h", Quantity.SMALL_LENGTH, later("Difference in height")),
    ),
)
SUMMARY = Schema(
    "SUMMARY",
    later("Summary of the rules"),
    later("For each rule: its RMS and its largest difference, in the plane and in height."),
    Shape.NONE,
    (
        *_RULE,
        Field("points", Quantity.INTEGER, later("Points compared")),
        Field("rms_plane", Quantity.SMALL_LENGTH, later("RMS in the plane")),
        Field("max_plane", Quantity.SMALL_LENGTH, later("Largest in the plane")),
        Field("rms_h", Quantity.SMALL_LENGTH, later("RMS in height")),
        Field("max_h", Quantity.SMALL_LENGTH, later("Largest in height")),
        Field("best", Quantity.FLAG, later("Best of its kind")),
        common.NOTES,
    ),
)
