"""The layers of closed parcels."""

from __future__ import annotations

from ...survey.language import tr_noop
from ...survey.units import Quantity
from ..schema import Field, Schema, Shape
from . import common, traverses

PARCEL = Field("parcel", Quantity.TEXT, tr_noop("Parcel"))
_IN_SQUARES = "on the ground, in the square of the distance unit"
_CALL = Field("call", Quantity.TEXT, tr_noop("Call"), help="as on a plat")

PARCELS = Schema(
    "PARCELS",
    tr_noop("Parcels"),
    tr_noop("Each parcel as adjusted, with its area and its misclosure."),
    Shape.POLYGON,
    (
        PARCEL,
        Field("area", Quantity.NUMBER, tr_noop("Area"), help=_IN_SQUARES),
        Field("area_given", Quantity.NUMBER, tr_noop("Area before adjustment"), help="with the gap closed by a line"),
        Field("acres", Quantity.NUMBER, tr_noop("Acres"), decimals=4),
        Field("hectares", Quantity.NUMBER, tr_noop("Hectares"), decimals=4),
        Field("perimeter", Quantity.LENGTH, tr_noop("Perimeter"), help="as written, along the arcs"),
        *(field for field in traverses.LINEAR_MISCLOSURES if field.name not in ("f_along", "f_across")),
        common.OK,
        traverses.SUSPECT,
        common.SHARE,
        common.DIST_UNIT,
    ),
)
LEGS = Schema(
    "LEGS",
    tr_noop("Calls"),
    tr_noop("Each call as it was read. Those of a parcel that does not close are drawn unadjusted."),
    Shape.LINE,
    (
        PARCEL,
        traverses.SEQ,
        common.FROM_ID,
        common.TO_ID,
        _CALL,
        Field("azimuth", Quantity.ANGLE, tr_noop("Azimuth"), help="of a line or a chord, from the deed's own north"),
        Field("distance", Quantity.LENGTH, tr_noop("Distance"), help="of a line or a chord"),
        Field("turn", Quantity.TEXT, tr_noop("Turn")),
        Field("radius", Quantity.LENGTH, tr_noop("Radius")),
        Field("arc", Quantity.LENGTH, tr_noop("Arc")),
        Field("delta", Quantity.ANGLE, tr_noop("Central angle")),
        *map(traverses.LEGS.field, ("v_east", "v_north", "suspected")),
        common.SHARE,
        common.ROW,
        Field("words", Quantity.TEXT, tr_noop("Read from")),
    ),
)
POINTS = Schema(
    "POINTS",
    traverses.POINTS.title,
    tr_noop("The corners of the parcels."),
    Shape.POINT,
    (common.ID, common.ROLE, common.EASTING, common.NORTHING, PARCEL, common.DIST_UNIT),
)
GAPS = Schema(
    "GAPS",
    tr_noop("Gaps"),
    tr_noop("For each parcel that does not close, the line from the end of its calls to its beginning."),
    Shape.LINE,
    (PARCEL, _CALL, common.LENGTH),
)
