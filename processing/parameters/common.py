"""The parameters that several algorithms share. Their names, defaults and option order are released."""

from __future__ import annotations

from ...plugin.adjust.options import HeightRule, Measured, OnExceed
from ...plugin.report.title_block import ENTRIES
from ...plugin.survey.language import tr_noop
from ...plugin.survey.options import AngleUnit, Axes, BookLengths, DeviationUnit, DistanceUnit, GnssResults, SheetLegs
from ...plugin.survey.reading.synonyms import OBSERVATION_NAMES
from ...plugin.survey.units import ARCSECOND, MILLIMETRE
from .types import Choice, Crs, FieldChoice, FileOutput, Number, Raster, Source, Sources, Text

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
    "code",
)

OBSERVATIONS = Source(
    "OBSERVATIONS",
    tr_noop("Observations"),
    tr_noop(
        "A table or layer of measurements: a row for each sighting (from_id, to_id), a traverse sheet (id, angle, "
        "distance), lines without ids, or a level book. Fields are recognised by name. Or an instrument's file, whose "
        "keyed-in points then serve as control."
    ),
    advanced=False,
    columns=(*(column for column in OBSERVATION_NAMES if column != "src_line"), "code"),
)
MORE_OBSERVATIONS = Sources(
    "MORE_OBSERVATIONS",
    tr_noop("More observations"),
    tr_noop(
        "Further tables of the same job, such as other days, each with its own layout and units. Row 14 of the first "
        "of them is called 2/14."
    ),
    first=OBSERVATIONS.name,
)
LATER = Source(
    "LATER",
    tr_noop("Later epoch"),
    tr_noop(
        "The later survey's observations, as a table or an instrument's file. Its rows are numbered as one more "
        "table of observations: its row 14 is 2/14."
    ),
    advanced=False,
)
CONTROL = Source(
    "CONTROL",
    tr_noop("Control points"),
    tr_noop("Known points: a point layer with an id, or a table with id, easting and northing. Heights are optional."),
    advanced=False,
    columns=POINT_COLUMNS,
)
CONTROL_FOR_DRAWING = Source(
    CONTROL.name,
    CONTROL.label,
    tr_noop("Used only to put the results on the map, and to name the ends of lines that have no ids."),
    advanced=False,
    optional=True,
    columns=POINT_COLUMNS,
)
BENCHMARKS = Source(
    "BENCHMARKS",
    tr_noop("Benchmarks"),
    tr_noop("Points of known height: id and height. A benchmark's position is used only for drawing."),
    advanced=False,
    optional=True,
    columns=POINT_COLUMNS,
)
ANGLE_UNIT = Choice(
    "ANGLE_UNIT",
    tr_noop("Unit of angles given as plain numbers"),
    tr_noop("Angles that show their unit, such as 123-45-06.7 or N 45°30' E, are read as written under any option."),
    advanced=False,
    options=AngleUnit,
)
DISTANCE_UNIT = Choice(
    "DISTANCE_UNIT",
    tr_noop("Distance unit"),
    tr_noop("The unit of distances and heights, and of coordinates that have no CRS. A dist_unit field overrides it."),
    advanced=False,
    options=DistanceUnit,
)
HEIGHT_RULE = Choice(
    "HEIGHT_RULE",
    tr_noop("Height rule"),
    tr_noop("How a height misclosure is shared among the legs. By length is the usual choice."),
    advanced=False,
    options=HeightRule,
)
DH_ANGLE_ERROR = Number(
    "DH_ANGLE_ERROR",
    tr_noop("δh: error of a slope angle [″]"),
    tr_noop("A constant of the expected height error δh. The two ways of a leg may differ by 2·δh."),
    default=30,
    minimum=0.01,
    size=ARCSECOND,
)
DH_DISTANCE_ERROR = Number(
    "DH_DISTANCE_ERROR",
    tr_noop("δh: error of a 100 m distance [mm]"),
    tr_noop("The other constant of the expected height error δh. It grows with the root of the distance."),
    default=30,
    size=MILLIMETRE,
)
TOL_HEIGHT = Number(
    "TOL_HEIGHT",
    tr_noop("Own height tolerance [mm × √km]"),
    tr_noop("If not set: 158 in traverses and 12 in levelling. Usual levelling classes are 4, 8, 12 and 32."),
    minimum=0.001,
    size=MILLIMETRE,
)
TOL_HEIGHT_Q = Number(
    "TOL_HEIGHT_Q",
    tr_noop("Own height tolerance: systematic term q"),
    tr_noop("The q of k·√(S + q·S²), with S in km."),
    default=0,
)
ON_EXCEED = Choice(
    "ON_EXCEED",
    tr_noop("When a tolerance is exceeded"),
    tr_noop("Either write the results with the failure flagged, or stop and write nothing."),
    options=OnExceed,
)
CRS = Crs(
    "CRS",
    tr_noop("Output CRS"),
    tr_noop(
        "The CRS of the outputs' coordinates and geometry. If not set, the control's, or else another input's. "
        "Azimuths, differences east and north and computation sheets stay in the grid in which the job is computed, "
        "and heights on their vertical datum."
    ),
    advanced=False,
)
GRID_CRS = Crs(
    "GRID_CRS",
    tr_noop("CRS of coordinates that have none"),
    tr_noop("For control in a plain table. If not set, its coordinates are taken to be in a local plane."),
    advanced=False,
)
REDUCTIONS = Choice(
    "REDUCTIONS",
    tr_noop("Reductions"),
    tr_noop(
        "Ground measurements get curvature and refraction and, where there is a CRS, the reductions for height, "
        "scale and arc-to-chord. Choose none if the instrument or the office has already applied them."
    ),
    options=Measured,
)
REFRACTION = Number(
    "REFRACTION",
    tr_noop("Refraction coefficient"),
    tr_noop("The k of trigonometric heights."),
    default=0.13,
    minimum=-10,
    maximum=10,
)
GEOID_HEIGHT = Number(
    "GEOID_HEIGHT",
    tr_noop("Geoid height [m]"),
    tr_noop("The geoid's height above the CRS's ellipsoid. It is added to heights when distances are reduced."),
    default=0,
    minimum=-1000,
    maximum=1000,
)
GEOID = Raster(
    "GEOID",
    tr_noop("Geoid"),
    tr_noop(
        "A raster of the geoid's heights above the CRS's ellipsoid, such as a GeoTIFF or GTX file. It replaces the "
        "geoid height, and joins GNSS heights to levelled ones."
    ),
)
MEAN_HEIGHT = Number(
    "MEAN_HEIGHT",
    tr_noop("Height of points that have none"),
    tr_noop("In the distance unit; used only to reduce distances. If not set, estimated from known heights, or 0."),
    minimum=-20_000,
    maximum=40_000,
)
AXES = Choice(
    "AXES",
    tr_noop("Meaning of fields named X and Y"),
    tr_noop(
        "Many surveyors write Y for east. In a point list with no header, X is the first coordinate. Where the CRS's "
        "area of use cannot tell, the run asks."
    ),
    options=Axes,
)
DEVIATION_UNIT = Choice(
    "DEVIATION_UNIT",
    tr_noop("Unit of standard deviations in tables"),
    tr_noop("For lengths whose field names no unit. They are millimetres, unless that is too fine to be true."),
    options=DeviationUnit,
    optional=True,
)
BOOK_LENGTHS = Choice(
    "BOOK_LENGTHS",
    tr_noop("Distances of a level book"),
    tr_noop("Distances that grow with every setup are taken to run on from the start of the line."),
    options=BookLengths,
    optional=True,
)
SHEET_LEGS = Choice(
    "SHEET_LEGS",
    tr_noop("Legs of a traverse sheet"),
    tr_noop("A row's distance and dh lead to the next row, unless only the other reading gives every leg its value."),
    options=SheetLegs,
    optional=True,
)
SNAP = Number(
    "SNAP",
    tr_noop("Snapping distance [m]"),
    tr_noop("Within this distance a line's end is taken to be a control point, or another line's end."),
    default=0.5,
)
EXCLUDE = Text(
    "EXCLUDE",
    tr_noop("Leave out"),
    tr_noop(
        "Rows, single values or a point's standing as control, as in: 14, 16-18, 22:distance, control:T5, "
        "control:T6:height"
    ),
)
CORRECTIONS = Text(
    "CORRECTIONS",
    tr_noop("Corrections"),
    tr_noop(
        "Values or ids to read otherwise in this run, each with the old value and the new, as in: "
        "14:distance=206.675->197.675, 9:to_id=12->21, control:T5:height=101.25->110.25. The input is not changed."
    ),
)
SAME_POINTS = Text(
    "SAME_POINTS",
    tr_noop("Same points"),
    tr_noop("Ids that are other names of a point, as in: 1087=103, 12A=12. The point keeps the second id."),
)
ROLES = Text(
    "ROLES",
    tr_noop("Roles"),
    tr_noop("Other roles for control points than their input gives them, as in: T1=free, T2=fixed, T3=datum"),
)
GNSS = Choice(
    "GNSS",
    tr_noop("GNSS results to read"),
    tr_noop("Where an instrument's file has both. Vectors can be adjusted, and need the job's CRS."),
    options=GnssResults,
    optional=True,
)
ENCODING = Text(
    "ENCODING",
    tr_noop("Encoding of text files"),
    tr_noop("Such as cp1250 or cp1251. Needed only if letters come out wrong; Unicode is always recognised."),
)
REPORT = FileOutput(
    "REPORT",
    tr_noop("Report"),
    tr_noop("One self-contained HTML file or, if the name ends in .pdf, A4 pages to sign."),
    file_filter=tr_noop("HTML files (*.html);;PDF files (*.pdf)"),
)
# Every algorithm that has a REPORT takes these.
TITLE_BLOCK = tuple(Text(name, label, tr_noop("For the report's title block.")) for name, label in ENTRIES.items())

JOB_FILE = FileOutput(
    "JOB",
    tr_noop("Job as one file"),
    tr_noop(
        "A GeoPackage with every layer, its style, the settings, the report and the inputs, which opens and runs "
        "again with no other file. Outputs that are left temporary are loaded from it."
    ),
    file_filter=tr_noop("GeoPackage files (*.gpkg)"),
    by_default=False,
)

REDUCTION_PARAMETERS = (REDUCTIONS, REFRACTION, GEOID_HEIGHT, GEOID, MEAN_HEIGHT)
_TABLE_READINGS = (DEVIATION_UNIT, BOOK_LENGTHS, SHEET_LEGS)
READING_PARAMETERS = (
    MORE_OBSERVATIONS,
    SAME_POINTS,
    ROLES,
    EXCLUDE,
    CORRECTIONS,
    AXES,
    SNAP,
    ENCODING,
    *_TABLE_READINGS,
)


def field_choices(source: Source) -> list[FieldChoice]:
    prefix = "FIELD_" if source.name == OBSERVATIONS.name else f"FIELD_{source.name}_"
    return [
        FieldChoice(
            prefix + column.upper(),
            tr_noop("{source}: field for {column}"),
            tr_noop("Needed only where the field's name is not recognised."),
            source=source.name,
            source_label=source.label,
            column=column,
        )
        for column in source.columns
    ]
