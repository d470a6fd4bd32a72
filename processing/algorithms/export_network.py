"""An adjusted network's input, written for another program to check."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from ...plugin.formats.exports.options import NetworkFormat
from ...plugin.survey.language import tr, tr_noop
from ...plugin.survey.problems import MOST_LISTED, InputError
from ..algorithm import Algorithm
from ..parameters import common, least_squares
from ..parameters.types import Choice, FileOutput

if TYPE_CHECKING:
    from ..output.outcome import Outcome
    from ..run.job import Job

FORMAT = Choice(
    "FORMAT",
    tr_noop("Format"),
    tr_noop("The program that is to read the file. By extension, .dat is for STAR*NET and any other for GNU Gama."),
    advanced=False,
    options=NetworkFormat,
)
FILE = FileOutput(
    "FILE",
    tr_noop("Exported file"),
    tr_noop("Its head says which reductions the values carry, and lists any id that had to be renamed."),
    file_filter=tr_noop("GNU Gama XML (*.xml *.gkf);;STAR*NET data (*.dat)"),
)


class ExportNetwork(Algorithm):
    ID = "exportnetwork"
    TITLE = tr_noop("Export network")
    GROUP = "exchange"
    HELP = (
        tr_noop(
            "Writes a network for GNU Gama or STAR*NET, so that a checker can repeat the adjustment in another "
            "program. Each value has the standard deviation that Adjust network gives it, and each point its role."
        ),
        tr_noop(
            "Give it the same inputs and settings as the adjustment. The values are written after the reductions, "
            "so the other program must apply none."
        ),
    )
    PARAMETERS = (
        common.OBSERVATIONS,
        least_squares.CONTROL,
        common.BENCHMARKS,
        common.ANGLE_UNIT,
        common.DISTANCE_UNIT,
        common.GRID_CRS,
        FORMAT,
        least_squares.DIMENSION,
        *least_squares.PRECISIONS,
        replace(least_squares.BLUNDERS, advanced=True),
        least_squares.CONFIDENCE,
        *common.REDUCTION_PARAMETERS,
        *common.READING_PARAMETERS,
        *least_squares.VECTOR_PRECISIONS,
        common.GNSS,
    )
    FILES = (FILE,)
    RESULTS = ()

    def compute(self, job: Job) -> Outcome:
        from ...plugin.adjust.network.adjustment import adjust_network
        from ...plugin.diagnosis.network.diagnose import reduction_notes
        from ...plugin.formats.exports.flattening import flattened
        from ...plugin.formats.exports.notes import facts_of, warnings_of
        from ...plugin.formats.exports.registry import write_network
        from ...plugin.report.messages.reductions import describe_reductions
        from ...plugin.report.messages.verdict import wording_in
        from ...plugin.report.page import Verdict
        from ..output.outcome import Outcome
        from ..run.surveys import network_survey

        survey, log = network_survey(job), job.log
        result = adjust_network(survey, least_squares.method_of(job, survey.units), log, job.survey_in)
        log.progress()
        survey.grid.require_geoid_under(result.survey.points.ids, result.east, result.north)
        word = wording_in(survey.units)
        job.warn_of([note.evidence for note in reduction_notes(result)], survey.units)
        reductions = describe_reductions(result.problem.method.reductions, result.survey.grid, survey.units)
        facts, warnings = facts_of(result, reductions), warnings_of(result, word)
        plain = replace(flattened(result.solution), notes=[*facts, *warnings])
        log.progress()
        if not plain.count:
            raise InputError("\n".join([tr("There is nothing to export."), *warnings[:MOST_LISTED]]))
        for text in facts:
            log.info(text)
        for text in warnings:
            log.warn(text)
        summary = tr(
            "Exported points: {points}. Values: {values}.", points=len(plain.taking_part()), values=plain.count
        )
        files = {FILE.name: partial(write_network, plain, job[FORMAT], log)}
        return Outcome(Verdict(None, summary), result.survey.grid, survey.units, files=files)


ALGORITHM = ExportNetwork
