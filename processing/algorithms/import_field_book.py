"""An instrument's or a program's file into observations and control."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from ...plugin.formats.fieldbooks.book.true_units import CodeHeightUnit, TrueAngleUnit, TrueDistanceUnit
from ...plugin.formats.fieldbooks.options import BookFormat
from ...plugin.survey.language import tr_noop
from ...plugin.tables.schemas import fieldbooks as schemas
from ..algorithm import Algorithm
from ..parameters import common
from ..parameters.types import Choice, File

if TYPE_CHECKING:
    from ..output.outcome import Outcome
    from ..run.job import Job

FILE = File(
    "FILE",
    tr_noop("Instrument or program file"),
    tr_noop("The raw file as it came from the instrument, the data collector or another adjustment program."),
    advanced=False,
)
FORMAT = Choice(
    "FORMAT",
    tr_noop("Format"),
    tr_noop("Needed only where the content does not tell. The file's extension is never looked at."),
    options=BookFormat,
)
GRID_CRS = replace(
    common.GRID_CRS,
    help=tr_noop("The CRS of the file's coordinates. If not set, they are taken to be in a local plane."),
)
DISTANCE_UNIT = replace(
    common.DISTANCE_UNIT,
    help=tr_noop("Serves where the file states no unit. US survey feet also serve where the file says only feet."),
    advanced=True,
)
ANGLE_UNIT = replace(
    common.ANGLE_UNIT,
    help=tr_noop("Serves where the file states no unit. If neither does, angles are read as D.MMSS (in SDR, degrees)."),
    advanced=True,
)
TRUE_DISTANCE_UNIT = Choice(
    "TRUE_DISTANCE_UNIT",
    tr_noop("Distance unit, if the file states it wrongly"),
    tr_noop("Overrides the unit that the file states."),
    options=TrueDistanceUnit,
    optional=True,
)
TRUE_ANGLE_UNIT = Choice(
    "TRUE_ANGLE_UNIT",
    tr_noop("Angle unit, if the file states it wrongly"),
    tr_noop("Overrides the unit that the file states, and one that the import chooses from the numbers."),
    options=TrueAngleUnit,
    optional=True,
)
CODE_HEIGHT_UNIT = Choice(
    "CODE_HEIGHT_UNIT",
    tr_noop("Unit of the instrument height in GSI code blocks"),
    tr_noop("Word 43 states no unit. The log says which one was chosen from its numbers."),
    options=CodeHeightUnit,
    optional=True,
)


class ImportFieldBook(Algorithm):
    ID = "importfieldbook"
    TITLE = tr_noop("Import field book")
    GROUP = "exchange"
    HELP = (
        tr_noop(
            "Turns a raw file into observations and control, which every adjustment takes as they are. It reads "
            "Leica GSI, Sokkia SDR, Carlson and TDS RW5, Nikon RAW, Topcon GTS-7, Trimble and Zeiss M5, "
            "Trimble JobXML, LandXML, GNU Gama XML, STAR*NET data, RTKLIB solutions and NGS GVX."
        ),
        tr_noop(
            "Each row keeps its line in the file. A damaged record is written with enabled = 0, and the log names "
            "every record that was left out and may bear on the result."
        ),
    )
    PARAMETERS = (
        FILE,
        GRID_CRS,
        FORMAT,
        DISTANCE_UNIT,
        ANGLE_UNIT,
        common.ENCODING,
        TRUE_DISTANCE_UNIT,
        TRUE_ANGLE_UNIT,
        CODE_HEIGHT_UNIT,
        common.GNSS,
    )
    LAYERS = (schemas.OBSERVATIONS, schemas.CONTROL)
    FILES = ()
    RESULTS = ()

    def compute(self, job: Job) -> Outcome:
        from ...plugin.formats.fieldbooks.book.field_book import FieldBook
        from ...plugin.formats.fieldbooks.placing import grid_of
        from ...plugin.formats.fieldbooks.registry import read_field_book, summary_of
        from ...plugin.formats.text import read_bytes
        from ...plugin.report.page import Verdict
        from ...plugin.tables.results import fieldbooks as layers
        from ..output.outcome import Outcome

        path = Path(job[FILE])
        book = FieldBook(path.name, job.log, job[DISTANCE_UNIT], job[ANGLE_UNIT])
        book.values.override(job[TRUE_DISTANCE_UNIT], job[TRUE_ANGLE_UNIT], job.log)
        book.code_height_unit = job[CODE_HEIGHT_UNIT]
        book.gnss.chosen = job[common.GNSS]
        book.crs = job.reading().crs
        found = read_field_book(read_bytes(path), book, job[FORMAT], job[common.ENCODING], path)
        return Outcome(
            Verdict(None, summary_of(book, found)),
            grid_of(book, book.crs),
            book.values.shown_units(),
            [layers.observations(book), layers.control(book)],
        )


ALGORITHM = ImportFieldBook
