"""Fields that several layers share."""

from __future__ import annotations

from ...survey.language import tr_noop
from ...survey.units import Quantity
from ..schema import Field

ID = Field("id", Quantity.TEXT, tr_noop("Point"))
ROLE = Field("role", Quantity.TEXT, tr_noop("Role"))
CODE = Field("code", Quantity.TEXT, tr_noop("Code"))
FROM_ID = Field("from_id", Quantity.TEXT, tr_noop("From"))
TO_ID = Field("to_id", Quantity.TEXT, tr_noop("To"))
BACK_ID = Field("back_id", Quantity.TEXT, tr_noop("Backsight"))
EASTING = Field("easting", Quantity.EASTING, tr_noop("Easting"))
NORTHING = Field("northing", Quantity.NORTHING, tr_noop("Northing"))
HEIGHT = Field("height", Quantity.LENGTH, tr_noop("Height"))
H_ELLIPS = Field(
    "h_ellips",
    Quantity.LENGTH,
    tr_noop("Height above the ellipsoid"),
    help="height plus the geoid's height; empty in a job with no geoid, no GNSS vectors and no such control",
)
ROW = Field("row", Quantity.INTEGER, tr_noop("Source row"))
LENGTH = Field("length", Quantity.LENGTH, tr_noop("Length"))
F_HEIGHT = Field("f_height", Quantity.SMALL_LENGTH, tr_noop("Height misclosure"))
TOL_HEIGHT = Field("tol_height", Quantity.SMALL_LENGTH, tr_noop("Height misclosure allowed"))
OK = Field("ok", Quantity.FLAG, tr_noop("Within tolerance"))
# 1 is exactly at the limit; NULL is "not checked". Styles and the panel sort and colour by it.
SHARE = Field("share", Quantity.NUMBER, tr_noop("Share of tolerance"))
NOTES = Field("notes", Quantity.TEXT, tr_noop("Notes"))
# The writer fills these two, so that a layer can be the next run's input with nothing to set.
ANGLE_UNIT = Field("angle_unit", Quantity.TEXT, tr_noop("Angle unit"))
DIST_UNIT = Field("dist_unit", Quantity.TEXT, tr_noop("Distance unit"))

POSITION = (ID, ROLE, EASTING, NORTHING, HEIGHT)
