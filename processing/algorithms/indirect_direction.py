"""The direction between two points that cannot see each other."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from ...plugin.survey.language import tr_noop
from ...plugin.tables.schemas import stations
from ...plugin.tables.schemas.findings import FINDINGS
from ..algorithm import Algorithm
from ..parameters import common, least_squares
from ..parameters.types import Number, Source, Text

if TYPE_CHECKING:
    from ...plugin.survey.survey import Survey
    from ..output.outcome import Outcome
    from ..run.job import Job

_END = tr_noop("The id of one of the two points that cannot see each other.")
FROM_ID = Text("FROM_ID", tr_noop("From"), _END, advanced=False, optional=False)
TO_ID = Text("TO_ID", tr_noop("To"), _END, advanced=False, optional=False)
NETWORK = Source(
    "NETWORK",
    tr_noop("Network to add them to"),
    tr_noop("The observations of the network that needs the directions. If not set, the figure's own table."),
    advanced=False,
    optional=True,
)
ERROR_SHARE = Number(
    "ERROR_SHARE",
    tr_noop("Share of reading error in a network direction's variance"),
    tr_noop("Pinkwart's r. At 1 the weight is Kerl's. Lower it where refraction and control cause most of the error."),
    default=1,
    maximum=1,
)


class IndirectDirection(Algorithm):
    ID = "indirectdirection"
    TITLE = tr_noop("Indirect direction")
    GROUP = "prepare"
    HELP = (
        tr_noop(
            "Derives what two stations that cannot see each other would have read, from a figure measured between "
            "them: a broken ray, a rhombus, or a ray closed by a lateral point. No coordinates are needed."
        ),
        tr_noop(
            "Choose the figure's observations and name its two ends. If you also choose the network's observations, "
            "you get them back with the two derived rows in place of the figure, ready to adjust with their weight."
        ),
    )
    PARAMETERS = (
        common.OBSERVATIONS,
        FROM_ID,
        TO_ID,
        NETWORK,
        common.CONTROL_FOR_DRAWING,
        common.ANGLE_UNIT,
        common.DISTANCE_UNIT,
        ERROR_SHARE,
        *least_squares.PLANE_PRECISIONS,
        least_squares.CONFIDENCE,
        replace(common.CRS, advanced=True),
        replace(common.GRID_CRS, advanced=True),
        *common.READING_PARAMETERS,
    )
    LAYERS = (stations.DIRECTIONS, stations.COMBINED, FINDINGS)

    def compute(self, job: Job) -> Outcome:
        from ...plugin.adjust.indirect.derivation import derive
        from ...plugin.adjust.indirect.figure import find_figure
        from ...plugin.adjust.indirect.network import insert_into
        from ...plugin.diagnosis.indirect import check_figure, diagnose_figure
        from ...plugin.report.indirect import write_report
        from ...plugin.report.messages.verdict import wording_in
        from ...plugin.tables.results.indirect import combined_layer, directions_layer
        from ..output.outcome import Outcome

        survey, stochastic_model = job.survey(), least_squares.stochastic_model_of(job)
        figure = find_figure(survey, job[FROM_ID], job[TO_ID], stochastic_model)
        result = derive(survey, figure, stochastic_model, job.log)
        checks = check_figure(survey, result, least_squares.testing_of(job))
        network = _read_network(job) if NETWORK.name in job.inputs else survey
        insertion = insert_into(network, survey, result)
        diagnosis, points = diagnose_figure(survey, result, checks, insertion), survey.points
        verdict, findings = job.judge(diagnosis, network.units, points.ids, points.sketch_east, points.sketch_north)

        layer = directions_layer(survey, result, checks, job[ERROR_SHARE], wording_in(network.units))
        return Outcome(
            verdict,
            survey.grid,
            network.units,
            [layer, combined_layer(insertion, layer), findings],
            lambda page: write_report(page, survey, result, checks.tests, layer),
        )


def _read_network(job: Job) -> Survey:
    from ...plugin.survey.reading.assembly import read_survey

    tables = {common.OBSERVATIONS.name: job.table(NETWORK.name)}
    if common.CONTROL.name in job.inputs:
        tables[common.CONTROL.name] = job.table(common.CONTROL.name)
    # EXCLUDE and the FIELD_ parameters speak of the figure's table.
    reading = job.reading()
    fields = {name: chosen for name, chosen in reading.fields.items() if name != common.OBSERVATIONS.name}
    return read_survey(tables, replace(reading, exclude="", fields=fields, same_points=""), job.log)


ALGORITHM = IndirectDirection
