"""What has moved between two surveys of one network."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from ...plugin.survey.language import tr_noop
from ...plugin.tables.schemas import epochs as schemas
from ...plugin.tables.schemas.findings import FINDINGS
from ..algorithm import Algorithm
from ..parameters import common, least_squares
from .adjust_network import AdjustNetwork

if TYPE_CHECKING:
    from ..output.outcome import Outcome
    from ..run.job import Job


class CompareEpochs(Algorithm):
    ID = "compareepochs"
    TITLE = tr_noop("Compare epochs")
    HELP = (
        tr_noop(
            "Shows what has moved between two surveys of a dam, a wall, a tunnel or a line of benchmarks. Each is "
            "adjusted and checked by itself first, so that a blunder is not taken for movement."
        ),
        tr_noop(
            "Fixed control is held in both. Otherwise the stable points are found among those with the role datum, "
            "or among all, and every shift refers to them."
        ),
    )
    PARAMETERS = (common.OBSERVATIONS, common.LATER, *AdjustNetwork.PARAMETERS[1:])
    LAYERS = (schemas.SHIFTS, schemas.ELLIPSES, FINDINGS)
    RESULTS = ("MOVED", "PASSED")

    def compute(self, job: Job) -> Outcome:
        from ...plugin.adjust.epochs.comparison import compare_epochs
        from ...plugin.adjust.epochs.differences import Differences
        from ...plugin.adjust.epochs.epoch import (
            adjust_epoch,
            adjust_later_epoch,
            with_lone_station_freed,
            with_weighted_control_as_datum,
        )
        from ...plugin.diagnosis.epochs import diagnose_epochs, epoch_findings, naming_epoch, require_common_points
        from ...plugin.report.epochs import with_count_of_moved, write_report
        from ...plugin.tables.results import epochs as layers
        from ..output.outcome import Outcome
        from ..run.surveys import network_survey

        survey, later_survey, log = network_survey(job), network_survey(job, later=True), job.log
        if not ({common.CONTROL.name, common.BENCHMARKS.name} & job.inputs.keys() or job[common.ROLES]):
            survey = with_lone_station_freed(survey)
        method = least_squares.method_of(job, survey.units)
        with naming_epoch(is_later=False):
            first = adjust_epoch(with_weighted_control_as_datum(survey, method, log), method, log, job.survey_in)
        own = epoch_findings(first, is_later=False)
        with naming_epoch(is_later=True):
            later = adjust_later_epoch(later_survey, first, log, partial(job.survey_in, later=True))
        own += epoch_findings(later, is_later=True)
        differences = Differences.of(first, later)
        require_common_points(differences, own)
        result = compare_epochs(differences, log)
        diagnosis = diagnose_epochs(result, own)
        verdict, findings = job.judge(diagnosis, survey.units, *layers.every_position(result))
        for each in (first.adjustment, later.adjustment):
            survey.grid.require_geoid_under(each.survey.points.ids, each.east, each.north)
        magnified = job[least_squares.ELLIPSE_SCALE] or layers.magnification_of(result)
        shifts, ellipses = layers.shifts_layer(result, magnified), layers.ellipses_layer(result, magnified)
        return Outcome(
            with_count_of_moved(verdict, diagnosis, survey.units),
            first.adjustment.survey.grid,
            survey.units,
            [shifts, ellipses, findings],
            lambda page: write_report(page, result, shifts, ellipses),
            results={"MOVED": int(result.moved.sum())},
        )


ALGORITHM = CompareEpochs
