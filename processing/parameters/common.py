"""The parameters that several algorithms share. Their names, defaults and option order are released."""

from __future__ import annotations

from ...plugin.adjust.options import HeightRule, Measured, OnExceed
from ...plugin.survey.language import later
from ...plugin.survey.options import AngleUnit, Axes, BookLengths, DeviationUnit, DistanceUnit, SheetLegs
from ...plugin.survey.reading.synonyms import OBSERVATION_NAMES
from ...plugin.survey.units import ARCSECOND, MILLIMETRE
from .types import Choice, Crs, FieldChoice, FileOutput, Number, Source, Sources, Text

POINT_COLUMNS = (
    "id",
    "easting",
    "northing",
    "height",
    "role",
    "role_h",
    "sd_east",
    "sd_north",
    "sd_height",
    "dist_unit",
)

OBSERVATIONS = Source(
    "OBSERVATIONS",
    later("Observations"),
    later(
        "A table or layer of measurements: a row for each sighting (from_id, to_id), a traverse sheet (id, angle, "
        "distance), lines without ids, or a level book. Fields are recognised by name."
    ),
    advanced=False,
    columns=tuple(column for column in OBSERVATION_NAMES if column != "src_line"),
)
MORE_OBSERVATIONS = Sources(
    "MORE_OBSERVATIONS",
    later("More observations"),
    later(
        "Further tables of the same job, such as other days, each with its own layout and units. Row 14 of the first "
        "of them is called 2/14."
    ),
    first=OBSERVATIONS.name,
)
CONTROL = Source(
    "CONTROL",
    later("Control points"),
    later("Known points: a point layer with an id, or a table with id, easting and northing. Heights are optional."),
    advanced=False,
    columns=POINT_COLUMNS,
)
CONTROL_FOR_DRAWING = Source(
    CONTROL.name,
    CONTROL.label,
    later("Used only to put the results on the map, and to name the ends of lines that have no ids."),
    advanced=False,
    optional=True,
    columns=POINT_COLUMNS,
)
BENCHMARKS = Source(
    "BENCHMARKS",
    later("Benchmarks"),
    later("Points of known height: id and height. A benchmark's position is used only for drawing."),
    advanced=False,
    optional=True,
    columns=POINT_COLUMNS,
)
ANGLE_UNIT = Choice(
    "ANGLE_UNIT",
    later("Unit of angles given as plain numbers"),
    later("Angles that show their unit, such as 123-45-06.7 or N 45°30' E, are read as written under any option."),
    advanced=False,
    options=AngleUnit,
)
DISTANCE_UNIT = Choice(
    "DISTANCE_UNIT",
    later("Distance unit"),
    later("The unit of distances and heights, and of coordinates that have no CRS. A dist_unit field overrides it."),
    advanced=False,
    options=DistanceUnit,
)
HEIGHT_RULE = Choice(
    "HEIGHT_RULE",
    later("Height rule"),
    later("How a height misclosure is shared among the legs. By length is the usual choice."),
    advanced=False,
    options=HeightRule,
)
DH_ANGLE_ERROR = Number(
    "DH_ANGLE_ERROR",
    later("δh: error of a slope angle [″]"),
    later("A constant of the expected height error δh. The two ways of a leg may differ by 2·δh."),
    default=30,
    minimum=0.01,
    size=ARCSECOND,
)
DH_DISTANCE_ERROR = Number(
    "DH_DISTANCE_ERROR",
    later("δh: error of a 100 m distance [mm]"),
    later("The other constant of the expected height error δh. It grows with the root of the distance."),
    default=30,
    size=MILLIMETRE,
)
TOL_HEIGHT = Number(
    "TOL_HEIGHT",
    later("Own height tolerance [mm × √km]"),
    later("If not set: 158 in traverses and 12 in levelling. Usual levelling classes are 4, 8, 12 and 32."),
    minimum=0.001,
    size=MILLIMETRE,
)
TOL_HEIGHT_Q = Number(
    "TOL_HEIGHT_Q",
    later("Own height tolerance: systematic term q"),
    later("The q of k·√(S + q·S²), with S in km."),
    default=0,
)
ON_EXCEED = Choice(
    "ON_EXCEED",
    later("When a tolerance is exceeded"),
    later("Either write the results with the failure flagged, or stop and write nothing."),
    options=OnExceed,
)
CRS = Crs(
    "CRS",
    later("Output CRS"),
    later(
        "The CRS of the outputs' coordinates and geometry. If not set, the control's. Azimuths and differences east "
        "and north stay in the control's grid, and heights on the control's vertical datum."
    ),
    advanced=False,
)
GRID_CRS = Crs(
    "GRID_CRS",
    later("CRS of coordinates that have none"),
    later("For control in a plain table. If not set, its coordinates are taken to be in a local plane."),
    advanced=False,
)
REDUCTIONS = Choice(
    "REDUCTIONS",
    later("Reductions"),
    later(
        "Ground measurements get curvature and refraction and, where there is a CRS, the reductions for height, "
        "scale and arc-to-chord. Choose none if the instrument or the office has already applied them."
    ),
    options=Measured,
)
REFRACTION = Number(
    "REFRACTION",
    later("Refraction coefficient"),
    later("The k of trigonometric heights."),
    default=0.13,
    minimum=-10,
    maximum=10,
)
GEOID_HEIGHT = Number(
    "GEOID_HEIGHT",
    later("Geoid height [m]"),
    later("The geoid's height above the CRS's ellipsoid. It is added to heights when distances are reduced."),
    default=0,
    minimum=-1000,
    maximum=1000,
)
MEAN_HEIGHT = Number(
    "MEAN_HEIGHT",
    later("Height of points that have none"),
    later("In the distance unit; used only to reduce distances. If not set, estimated from known heights, or 0."),
    minimum=-20_000,
    maximum=40_000,
)
AXES = Choice(
    "AXES",
    later("Meaning of fields named X and Y"),
    later(
        "Many surveyors write Y for east. In a point list with no header, X is the first coordinate. Where the CRS's "
        "area of use cannot tell, the run asks."
    ),
    options=Axes,
)
DEVIATION_UNIT = Choice(
    "DEVIATION_UNIT",
    later("Unit of standard deviations in tables"),
    later("For lengths whose field names no unit. They are millimetres, unless that is too fine to be true."),
    options=DeviationUnit,
    optional=True,
)
BOOK_LENGTHS = Choice(
    "BOOK_LENGTHS",
    later("Distances of a level book"),
    later("Distances that grow with every setup are taken to run on from the start of the line."),
    options=BookLengths,
    optional=True,
)
SHEET_LEGS = Choice(
    "SHEET_LEGS",
    later("Legs of a traverse sheet"),
    later("A row's distance and dh lead to the next row, unless only the other reading gives every leg its value."),
    options=SheetLegs,
    optional=True,
)
SNAP = Number(
    "SNAP",
    later("Snapping distance [m]"),
    later("Within this distance a line's end is taken to be a control point, or another line's end."),
    default=0.5,
)
EXCLUDE = Text(
    "EXCLUDE",
    later("Leave out"),
    later("Rows, single values or a point's standing as control, as in: 14, 16-18, 22:distance, control:T5"),
)
SAME_POINTS = Text(
    "SAME_POINTS",
    later("Same points"),
    later("Ids that are other names of a point, as in: 1087=103, 12A=12. The point keeps the second id."),
)
ENCODING = Text(
    "ENCODING",
    later("Encoding of text files"),
    later("Such as cp1250 or cp1251. Needed only if letters come out wrong; Unicode is always recognised."),
)
REPORT = FileOutput(
    "REPORT",
    later("Report"),
    later("One self-contained HTML file, which prints on A4."),
    file_filter=later("HTML files (*.html)"),
)

REDUCTION_PARAMETERS = (REDUCTIONS, REFRACTION, GEOID_HEIGHT, MEAN_HEIGHT)
_TABLE_READINGS = (DEVIATION_UNIT, BOOK_LENGTHS, SHEET_LEGS)
READING_PARAMETERS = (MORE_OBSERVATIONS, SAME_POINTS, EXCLUDE, AXES, SNAP, ENCODING, *_TABLE_READINGS)


def field_choices(source: Source) -> list[FieldChoice]:
    prefix = "FIELD_" if source.name == OBSERVATIONS.name else f"FIELD_{source.name}_"
    return [
        FieldChoice(
            prefix + column.upper(),
            later("{source}: field for {column}"),
            later("Needed only where the field's name is not recognised."),
            source=source.name,
            source_label=source.label,
            column=column,
        )
        for column in source.columns
    ]
