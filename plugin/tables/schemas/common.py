"""Fields that several layers share."""

from __future__ import annotations

from ...survey.language import later
from ...survey.units import Quantity
from ..schema import Field

ID = Field("id", Quantity.TEXT, later("Point"))
ROLE = Field("role", Quantity.TEXT, later("Role"))
FROM_ID = Field("from_id", Quantity.TEXT, later("From"))
TO_ID = Field("to_id", Quantity.TEXT, later("To"))
BACK_ID = Field("back_id", Quantity.TEXT, later("Backsight"))
EASTING = Field("easting", Quantity.EASTING, later("Easting"))
NORTHING = Field("northing", Quantity.NORTHING, later("Northing"))
HEIGHT = Field("height", Quantity.LENGTH, later("Height"))
ROW = Field("row", Quantity.INTEGER, later("Source row"))
LENGTH = Field("length", Quantity.LENGTH, later("Length"))
F_HEIGHT = Field("f_height", Quantity.SMALL_LENGTH, later("Height misclosure"))
TOL_HEIGHT = Field("tol_height", Quantity.SMALL_LENGTH, later("Height misclosure allowed"))
OK = Field("ok", Quantity.FLAG, later("Within tolerance"))
# 1 is exactly at the limit; NULL is "not checked". Styles and the panel sort and colour by it.
SHARE = Field("share", Quantity.NUMBER, later("Share of tolerance"))
NOTES = Field("notes", Quantity.TEXT, later("Notes"))
# The writer fills these two, so that a layer can be the next run's input with nothing to set.
ANGLE_UNIT = Field("angle_unit", Quantity.TEXT, later("Angle unit"))
DIST_UNIT = Field("dist_unit", Quantity.TEXT, later("Distance unit"))

POSITION = (ID, ROLE, EASTING, NORTHING, HEIGHT)
