"""Points, with their ids, heights and codes, written for a CAD program or an instrument."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessing

from ...plugin.formats.exports.points.options import EXTENSIONS, PointFormat, format_for
from ...plugin.survey.language import tr, tr_noop
from ...plugin.tables.schema import Shape
from ..algorithm import Algorithm
from ..parameters import common
from ..parameters.extensions import not_kept_to, promises_other
from ..parameters.types import Choice, FileOutput, Number, Source

if TYPE_CHECKING:
    from ..output.outcome import Outcome
    from ..run.job import Job

POINTS = Source(
    "POINTS",
    tr_noop("Points"),
    tr_noop("A point layer with an id, or a table with id, easting and northing. Heights and codes are optional."),
    advanced=False,
    columns=("id", "easting", "northing", "height", "code", "dist_unit"),
)
LINES = Source(
    "LINES",
    tr_noop("Lines"),
    tr_noop("Drawn with the points in a DXF file, such as the legs of a traverse."),
    advanced=False,
    optional=True,
    shape=Shape.LINE,
)
FORMAT = Choice(
    "FORMAT",
    tr_noop("Format"),
    tr_noop("PNEZD and PENZD are lists of id, northing and easting in that order, height and code, with no header."),
    advanced=False,
    options=PointFormat,
)
DECIMALS = Number(
    "DECIMALS",
    tr_noop("Decimals"),
    tr_noop("If not set: 3 in point lists, GSI and the labels of a DXF file, 4 in SDR, and 6 in LandXML."),
    maximum=9,
    whole=True,
)
TEXT_HEIGHT = Number(
    "TEXT_HEIGHT",
    tr_noop("Text height in DXF"),
    tr_noop("In the unit of the coordinates. If not set, it suits the distance between the points."),
    minimum=0.001,
    maximum=10_000,
)
DISTANCE_UNIT = replace(common.DISTANCE_UNIT, advanced=True)
CRS = replace(common.CRS, help=tr_noop("If not set, that of the points. Heights stay on their vertical datum."))


@dataclass(frozen=True)
class _PointFile(FileOutput):
    """Its extension goes with FORMAT."""

    def value(self, algorithm: Any, parameters: dict[str, Any], context: Any) -> str:
        path = Path(super().value(algorithm, parameters, context))
        chosen: Any = FORMAT.value(algorithm, parameters, context)
        given: Any = parameters.get(self.name)
        given = given.sink.staticValue() if hasattr(given, "sink") else given
        unnamed = given == QgsProcessing.TEMPORARY_OUTPUT or (isinstance(given, str) and not Path(given).suffix)
        if chosen not in EXTENSIONS:
            if format_for(path.suffix) is None:
                raise not_kept_to(self.name, path, list(dict.fromkeys(each[0] for each in EXTENSIONS.values())))
        elif unnamed:
            path = path.with_suffix(EXTENSIONS[chosen][0])
        # All of these formats are text.
        elif promises_other(path.suffix, (*EXTENSIONS[chosen], ".txt")):
            raise not_kept_to(self.name, path, EXTENSIONS[chosen][:2])
        return str(path)


FILE = _PointFile(
    "FILE",
    tr_noop("Exported file"),
    tr_noop("Its extension chooses the format, unless you choose one. A .txt or .csv file is then PNEZD."),
    file_filter="PNEZD, PENZD (*.txt *.csv);;DXF (*.dxf);;Leica GSI-16 (*.gsi);;Sokkia SDR33 (*.sdr);;LandXML (*.xml)",
)


class ExportPoints(Algorithm):
    ID = "exportpoints"
    TITLE = tr_noop("Export points")
    GROUP = "exchange"
    HELP = (
        tr_noop(
            "Writes points with their ids, heights and codes for a CAD program or an instrument: as a point list, "
            "DXF, Leica GSI-16, Sokkia SDR33 or LandXML. In a DXF file the points, ids, heights, codes and lines are "
            "on layers of their own."
        ),
        tr_noop("An id or a coordinate that the format cannot hold stops the export. Nothing is cut."),
    )
    PARAMETERS = (
        POINTS,
        LINES,
        FORMAT,
        CRS,
        DECIMALS,
        TEXT_HEIGHT,
        DISTANCE_UNIT,
        replace(common.GRID_CRS, advanced=True),
        common.AXES,
        common.ENCODING,
    )
    FILES = (FILE,)
    RESULTS = ()

    def compute(self, job: Job) -> Outcome:
        from ...plugin.formats.exports.points.registry import write_points
        from ...plugin.report.page import Verdict
        from ...plugin.survey.crs.grid import Grid
        from ...plugin.survey.units import Units
        from ..output.outcome import Outcome
        from ..run.export_inputs import read_contents

        contents = replace(read_contents(job, POINTS, LINES), decimals=job[DECIMALS], text_height=job[TEXT_HEIGHT])

        def write(path: Path) -> None:
            chosen = job[FORMAT] if job[FORMAT] in EXTENSIONS else format_for(path.suffix) or PointFormat.PNEZD
            write_points(contents, chosen, job.log, path)
            job.log.info(f"{path.name}: {chosen.title}" + (f", {contents.unit.title}." if contents.unit else "."))

        summary = tr("Exported points: {points}.", points=len(contents.points))
        return Outcome(Verdict(None, summary), Grid(), Units(), files={FILE.name: write})


ALGORITHM = ExportPoints
