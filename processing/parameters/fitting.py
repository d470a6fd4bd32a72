"""The parameters of a fit onto control."""

from __future__ import annotations

from ...plugin.adjust.fitting.options import HeightFit, LocalUnit, PlaneFit
from ...plugin.survey.language import tr_noop
from ...plugin.survey.units import MILLIMETRE
from ...plugin.tables.schemas.fits import CARRIED
from .types import Choice, Number, Source

INPUT = Source(
    "INPUT",
    tr_noop("Local points"),
    tr_noop("A point layer with an id, or a table with id, easting and northing. Heights and codes are optional."),
    advanced=False,
    columns=("id", "easting", "northing", "height", "code", "dist_unit"),
)
CARRY = Source("CARRY", tr_noop("Layer to carry along"), CARRIED.help, advanced=False, optional=True)
METHOD = Choice(
    "METHOD",
    tr_noop("Method"),
    tr_noop("Shift and turn keeps the measured lengths. Affine also takes up the uneven shrinkage of an old plan."),
    advanced=False,
    options=PlaneFit,
)
HEIGHT_METHOD = Choice(
    "HEIGHT_METHOD",
    tr_noop("Height rule"),
    tr_noop("A tilted plane needs three common points with heights."),
    advanced=False,
    options=HeightFit,
)
TOLERANCE = Number(
    "TOLERANCE",
    tr_noop("Tolerance [mm]"),
    tr_noop("What a common point may miss the fit of the others by, beyond that fit's own uncertainty."),
    advanced=False,
    default=30,
    minimum=0.001,
    size=MILLIMETRE,
)
LOCAL_UNIT = Choice(
    "LOCAL_UNIT",
    tr_noop("Unit of the local points"),
    tr_noop("Of their coordinates and heights, and of the carried layer's."),
    options=LocalUnit,
)
