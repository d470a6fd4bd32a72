"""Description sheets by which points are found again."""

from __future__ import annotations

import time
from dataclasses import replace
from typing import TYPE_CHECKING, Any

import qgis.utils

from ...plugin.survey.language import tr, tr_noop
from ..algorithm import Algorithm
from ..parameters import common
from ..parameters.types import FileOutput, Number, Source, Text

if TYPE_CHECKING:
    from ..output.outcome import Outcome
    from ..run.job import Job

POINTS = Source(
    "POINTS",
    tr_noop("Points"),
    tr_noop("The points to describe, with their ids. Fields named mark, date and remarks are printed too."),
    advanced=False,
    columns=("id", "easting", "northing", "height", "dist_unit", "mark", "date", "remarks"),
)
DETAIL = Source(
    "DETAIL",
    tr_noop("Detail"),
    tr_noop(
        "Buildings, kerbs, poles and the like, as points, lines or polygons. A field named label says what each is."
    ),
    advanced=False,
    optional=True,
    columns=("label", "easting", "northing"),
)
HEADING = Text("HEADING", tr_noop("Heading"), tr_noop("Printed on every page, such as the job's name."), advanced=False)
MARK = Text("MARK", tr_noop("Marked by"), tr_noop("For the points whose own field is empty."), advanced=False)
DATE = Text("DATE", tr_noop("Date"), tr_noop("For the points whose own field is empty."), advanced=False)
TIES = Number(
    "TIES",
    tr_noop("Ties for each point"),
    tr_noop("The nearest detail is taken, in different directions where there is a choice."),
    default=3,
    minimum=1,
    maximum=6,
    whole=True,
)
TIE_REACH = Number(
    "TIE_REACH",
    tr_noop("Longest tie [m]"),
    tr_noop("Detail further away than this is not tied to."),
    default=50,
    minimum=0.1,
    maximum=1000,
)
SHEETS = FileOutput(
    "SHEETS", tr_noop("Sheets"), tr_noop("A4 pages, three points to a page."), file_filter=tr_noop("PDF files (*.pdf)")
)


class PointSheets(Algorithm):
    ID = "pointsheets"
    TITLE = tr_noop("Point description sheets")
    GROUP = "prepare"
    HELP = (
        tr_noop(
            "Prints a sheet for each point, by which it can be found again: its number, coordinates, how it is "
            "marked, date and remarks, and a sketch with its neighbours and tie distances to the nearest detail."
        ),
        tr_noop(
            "Choose the points, such as those of an adjustment, and a layer of detail. Ties go to corners and "
            "objects, or square to a line. They are computed from the map, so check them with a tape."
        ),
    )
    PARAMETERS = (
        POINTS,
        DETAIL,
        HEADING,
        MARK,
        DATE,
        common.DISTANCE_UNIT,
        replace(common.CRS, help=tr_noop("The CRS of the printed coordinates. If not set, the points'.")),
        common.GRID_CRS,
        TIES,
        TIE_REACH,
        common.AXES,
        common.ENCODING,
    )
    FILES = (SHEETS, common.REPORT)
    RESULTS = ()

    def flags(self) -> Any:
        return super().flags() | self.Flag.FlagNoThreading

    def processAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> dict[str, Any]:
        results = super().processAlgorithm(parameters, context, feedback)
        if SHEETS.name in results and qgis.utils.iface is not None:
            # QGIS lists only HTML files in its results viewer, and a temporary PDF would be hard to find.
            from processing.core.ProcessingResults import resultsList

            resultsList.addResult(self.icon(), SHEETS.title(), time.localtime(), results[SHEETS.name])
        return results

    def compute(self, job: Job) -> Outcome:
        from ...plugin.layers.printing import EACH_PAGE, print_sheets
        from ...plugin.report.sheet_contents import describe_points, fill_report, sheets_of, verdict_on
        from ..output.outcome import Outcome
        from ..run.sheet_inputs import read_site

        site = read_site(job, POINTS, DETAIL, job[TIE_REACH], {"mark": job[MARK], "date": job[DATE]})
        points = describe_points(site, job[TIES], job.log)
        heading = " · ".join(filter(None, (job[HEADING] or tr(self.TITLE), site.presentation.crs_name)))
        return Outcome(
            verdict_on(site, points, job.log),
            site.grid,
            site.presentation.units,
            report=lambda page: fill_report(page, points, EACH_PAGE),
            files={
                SHEETS.name: lambda path: print_sheets(path, sheets_of(site, points), len(points), heading, job.log)
            },
        )


ALGORITHM = PointSheets
