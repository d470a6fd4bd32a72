"""The window's work in the background: looking into a job's inputs, and adjusting it."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessing,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsTask,
)

from ...layers.runs import mark_of
from ...survey.language import tr
from ..feedback import ErrorCollector
from ..job_zoom import adopt_crs

# It takes every kind of measurement, with or without control.
_READER = "traverse:adjustnetwork"
# A task needs its Python objects to its end, even if the window has been closed.
_running: set[Any] = set()


class _Work:
    """`done` gets the result and an empty text, or None and the reason."""

    def __init__(self, parameters: dict[str, Any], done: Callable[[Any, str], None]) -> None:
        self._parameters, self._done, self._project = parameters, done, QgsProject.instance()
        self._context = QgsProcessingContext()
        self._context.setProject(self._project)
        self._task: Any = None

    def cancel(self) -> None:
        if self in _running:
            self._task.cancel()

    def abandon(self) -> None:
        self._done = lambda result, reason: None
        self.cancel()

    def _start(self, task: Any) -> None:
        self._task = task
        _running.add(self)
        self._project.layersWillBeRemoved.connect(self._let_go_of_inputs)
        QgsApplication.taskManager().addTask(task)

    def _let_go_of_inputs(self, layer_ids: list[str]) -> None:
        """QGIS crashes if a layer is deleted while the task reads it."""
        if any(value in layer_ids for value in self._parameters.values() if isinstance(value, str)):
            self._task.cancel()
            self._task.waitForFinished()

    def _end(self, result: Any, reason: str) -> None:
        _running.discard(self)
        self._project.layersWillBeRemoved.disconnect(self._let_go_of_inputs)
        # Now, since the garbage collector might free them on another thread, which crashes QGIS.
        self._context.temporaryLayerStore().removeAllMapLayers()
        self._done(result, "" if result else reason or tr("The run was cancelled, and nothing was kept."))


class _ReadingTask(QgsTask):
    def __init__(self, read: Callable[[Any], Any], end: Callable[[Any, str], None]) -> None:
        super().__init__(tr("Adjust a job"), QgsTask.Flag.CanCancel)
        self._read, self._end = read, end
        self._preview, self._reason = None, ""

    def run(self) -> bool:
        try:
            self._preview = self._read(self)
        except QgsProcessingException as error:
            self._reason = str(error)
        # Anything else would be lost on this thread, and leave the window waiting.
        except Exception as error:
            self._reason = repr(error)
        # The reason is shown in the window, so QGIS need not announce a failed task.
        return True

    def finished(self, succeeded: bool) -> None:
        self._end(self._preview, self._reason)


class Looking(_Work):
    """Its result is a Preview."""

    def __init__(self, parameters: dict[str, Any], done: Callable[[Any, str], None]) -> None:
        super().__init__(parameters, done)
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(_READER)
        self._start(_ReadingTask(algorithm.preview_reader(parameters, self._context), self._end))


class Adjusting(_Work):
    """Loads the usual outputs as temporary layers. Its result is the run's id."""

    def __init__(self, algorithm_id: str, parameters: dict[str, Any], done: Callable[[Any, str], None]) -> None:
        super().__init__(parameters, done)
        algorithm = QgsApplication.processingRegistry().algorithmById(algorithm_id)
        outputs = {
            each.name(): self._destination(each)
            for each in algorithm.destinationParameterDefinitions()
            if each.createByDefault()
        }
        self.feedback = ErrorCollector()
        task = QgsProcessingAlgRunnerTask(algorithm, {**parameters, **outputs}, self._context, self.feedback)
        task.executed.connect(self._finish)
        self._start(task)

    def _destination(self, definition: Any) -> Any:
        if definition.type() != "sink":
            return QgsProcessing.TEMPORARY_OUTPUT
        return QgsProcessingOutputLayerDefinition(QgsProcessing.TEMPORARY_OUTPUT, self._project)

    def _finish(self, succeeded: bool, results: dict[str, Any]) -> None:
        run_id = self._load() if succeeded and not self.feedback.isCanceled() else ""
        self._end(run_id, "\n".join(self.feedback.errors))

    def _load(self) -> str:
        context, run_id, wanted = self._context, "", self._context.layersToLoadOnCompletion()
        store = context.temporaryLayerStore()
        layers = [store.takeMapLayer(QgsProcessingUtils.mapLayerFromString(place, context)) for place in wanted]
        adopt_crs(self._project, layers)
        for layer, details in zip(layers, wanted.values()):
            layer.setName(details.name)
            self._project.addMapLayer(layer)
            details.postProcessor().postProcessLayer(layer, context, self.feedback)
            if marked := mark_of(layer):
                run_id = marked[0].id
        return run_id
