"""Reads a job's inputs exactly as a run would, and stops there."""

from __future__ import annotations

from typing import Any

from ...plugin.layers.crs import name_of
from ...plugin.report.preview import Preview, preview_of
from ..parameters.declaration import Declaration
from .job import Job
from .plain_words import PlainWords
from .surveys import network_survey


class _Notes:
    """Stands in for Processing's feedback, and keeps what the reading tells."""

    def __init__(self, task: Any) -> None:
        self.told: list[str] = []
        self.pushInfo, self.isCanceled = self.told.append, task.isCanceled

    def pushWarning(self, text: str) -> None:
        """The job's log keeps these."""

    def setProgress(self, percent: float) -> None:
        """Nobody is shown it."""


def read_preview(algorithm: Declaration, job: Job, context: Any, task: Any) -> Preview:
    notes = _Notes(task)
    job.start(context, notes)
    # An import ends with its summary, which is read first here.
    imported, of_records = notes.told[::-1], len(job.log.warnings)
    survey = network_survey(job)
    # Which field was taken for what is news only for a table.
    told = imported or notes.told
    # What is wrong with the job as a whole comes before the remarks on single records.
    warnings = [*job.log.warnings[of_records:], *job.log.warnings[:of_records]]
    plain = PlainWords(algorithm, job, survey.points.ids.__contains__)
    return preview_of(survey, name_of(job.crs), plain(told), plain(warnings))
