"""The layers of a comparison of two epochs."""

from __future__ import annotations

from dataclasses import replace

from ...survey.language import tr_noop
from ...survey.units import Quantity
from ..schema import FROM_GRID_NORTH, Field, Schema, Shape
from . import common, networks

SHIFTS = Schema(
    "SHIFTS",
    tr_noop("Shifts"),
    tr_noop("Each common point's shift, later minus first, with its test. The moved points come first."),
    Shape.POINT,
    (
        common.ID,
        replace(common.ROLE, help="fixed; datum, for a stable point that the shifts refer to; or compared"),
        Field("shift_e", Quantity.SMALL_LENGTH, tr_noop("Shift east")),
        Field("shift_n", Quantity.SMALL_LENGTH, tr_noop("Shift north"), help=FROM_GRID_NORTH),
        Field("shift_h", Quantity.SMALL_LENGTH, tr_noop("Shift in height")),
        *networks.DEVIATIONS,
        Field("moved", Quantity.FLAG, tr_noop("Moved"), help="empty where the shift could not be tested"),
        replace(common.SHARE, help="the shift over the largest one that passes the test"),
        Field("detect_pl", Quantity.SMALL_LENGTH, tr_noop("Detectable in the plane"), help="four times in five"),
        Field("detect_h", Quantity.SMALL_LENGTH, tr_noop("Detectable in height"), help="four times in five"),
        networks.ELLIPSES.field("magnified"),
        common.CODE,
    ),
)
ELLIPSES = replace(
    networks.ELLIPSES, help=tr_noop("Each shift's confidence ellipse, magnified like its arrow, about its point.")
)
