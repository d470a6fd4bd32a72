"""What every algorithm shares. An algorithm declares its parameters and outputs, and implements `compute`.

Nothing that loads with the provider imports numpy, scipy, shapely or pyproj, so a missing library never stops
the plugin from loading. `compute` imports what it needs.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingException,
)

from ..plugin.adjust.refusal import NoResult
from ..plugin.formats.files_read import noting_into
from ..plugin.survey.collector import collector_paused
from ..plugin.survey.language import tr
from ..plugin.survey.log import Cancelled
from ..plugin.survey.problems import InputError
from .parameters.declaration import Declaration
from .run.libraries import advice_for

if TYPE_CHECKING:
    from ..plugin.report.preview import Preview
    from .output.outcome import Outcome
    from .run.job import Job


class Algorithm(Declaration):
    def compute(self, job: Job) -> Outcome:
        """Read and adjust. Nothing is written until this returns."""
        raise NotImplementedError

    def prepareAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> bool:
        # An error raised here would reach callers without its text, so it waits for processAlgorithm.
        self._job: Job | None = None
        self._refusal = ""
        try:
            from .run.job import Job

            self._job = Job(self, self.inputs(), parameters, context)
        except (InputError, ImportError) as error:
            self._refusal = _message_for(error)
        return True

    @collector_paused()
    def processAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> dict[str, Any]:
        job, self._job = self._job, None
        if job is None:
            raise QgsProcessingException(self._refusal)
        try:
            from .output.writer import Writer

            with noting_into(job.files_read):
                job.start(context, feedback)
                writer = Writer(self, job, parameters, context)
                outcome = self.compute(job)
            return writer.write(outcome)
        except (InputError, NoResult, ImportError, Cancelled, MemoryError) as error:
            if isinstance(error, NoResult):
                job.warn_of(error.notes, error.units)
            message = _message_for(error)
        finally:
            # The garbage collector may free the job on another thread, where freeing a context crashes QGIS.
            job.context = None
        raise QgsProcessingException(message)

    def preview_reader(self, parameters: dict[str, Any], context: Any) -> Callable[[Any], Preview]:
        """Call it on the main thread, and what it returns in a task: that reads the inputs as a run would."""
        self.prepareAlgorithm(parameters, context, None)

        def read(task: Any) -> Preview:
            job, self._job = self._job, None
            if job is None:
                raise QgsProcessingException(self._refusal)
            try:
                from .run.preview import read_preview

                return read_preview(self, job, context, task)
            except (InputError, ImportError, Cancelled, MemoryError) as error:
                raise QgsProcessingException(_message_for(error)) from None

        return read


def _message_for(error: Exception) -> str:
    if isinstance(error, NoResult):
        from ..plugin.report.messages.verdict import for_log

        return "\n".join(for_log(evidence, error.units) for evidence in error.evidence)
    if isinstance(error, ImportError):
        return advice_for(error)
    if isinstance(error, Cancelled):
        return tr("The run was cancelled, and nothing was kept.")
    if isinstance(error, MemoryError):
        return tr("The computer ran out of memory. Split the job, or close other programs.")
    return str(error)
