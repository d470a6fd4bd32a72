"""Reads a job's survey so that a missing angle unit is refused with the unit that fits."""

from __future__ import annotations

from ...plugin.adjust.network.adjustment import closes
from ...plugin.adjust.network.problem import network_problem
from ...plugin.survey.language import tr
from ...plugin.survey.log import Log
from ...plugin.survey.problems import InputError
from ...plugin.survey.survey import Survey
from ..parameters import classical, common, least_squares
from .job import Job

# A misread angle unit leaves a far worse fit than this, and an optimistic precision a far better one.
_ROUGH_FIT = 30.0


def traverse_survey(job: Job) -> Survey:
    """The job's survey; a refusal for want of an angle unit names the one under which its traverses close."""
    if common.CONTROL.name not in job.inputs and not job.has_stored_points():
        raise InputError(tr("Choose a layer for: {label}.", label=common.CONTROL.title()))

    def fits(survey: Survey, log: Log) -> bool:
        # A network's run need not load the classical methods.
        from ...plugin.adjust.traverse.adjustment import adjust_traverses

        return adjust_traverses(survey, classical.method_of(job, survey.units), log).closes()

    return job.survey(fits)


def network_survey(job: Job, *, later: bool = False) -> Survey:
    """The job's survey; a refusal for want of an angle unit names the one under which the network fits."""

    def fits(survey: Survey, log: Log) -> bool:
        return closes(network_problem(survey, least_squares.method_of(job, survey.units)), log, _ROUGH_FIT)

    return job.survey(fits, later=later)
