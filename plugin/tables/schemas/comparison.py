"""The layers of a comparison of rules."""

from __future__ import annotations

from ...survey.language import tr_noop
from ...survey.units import Quantity
from ..schema import Field, Schema, Shape
from . import common

_RULE = (Field("rule", Quantity.TEXT, tr_noop("Parameter")), Field("name", Quantity.TEXT, tr_noop("Rule")))

DIFFERENCES = Schema(
    "DIFFERENCES",
    tr_noop("Differences"),
    tr_noop("For each rule and point: the result minus the check."),
    Shape.POINT,
    (
        common.ID,
        *_RULE,
        Field("diff_e", Quantity.SMALL_LENGTH, tr_noop("Difference east")),
        Field("diff_n", Quantity.SMALL_LENGTH, tr_noop("Difference north")),
        Field("diff_h", Quantity.SMALL_LENGTH, tr_noop("Difference in height")),
    ),
)
SUMMARY = Schema(
    "SUMMARY",
    tr_noop("Summary of the rules"),
    tr_noop("For each rule: its RMS and its largest difference, in the plane and in height."),
    Shape.NONE,
    (
        *_RULE,
        Field("points", Quantity.INTEGER, tr_noop("Points compared")),
        Field("rms_plane", Quantity.SMALL_LENGTH, tr_noop("RMS in the plane")),
        Field("max_plane", Quantity.SMALL_LENGTH, tr_noop("Largest in the plane")),
        Field("rms_h", Quantity.SMALL_LENGTH, tr_noop("RMS in height")),
        Field("max_h", Quantity.SMALL_LENGTH, tr_noop("Largest in height")),
        Field("best", Quantity.FLAG, tr_noop("Best of its kind")),
        common.NOTES,
    ),
)
