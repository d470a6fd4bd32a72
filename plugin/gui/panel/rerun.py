"""Runs a job again in the background."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsVectorLayer,
)

from ...layers.references import recall
from ...layers.runs import LoadedRun, Run, mark, mark_of
from ...survey.language import tr
from ...survey.problems import InputError
from ..feedback import ErrorCollector
from .held_files import HeldFiles
from .next_places import same_places

# A task needs its context and feedback to its end, even if the panel has been closed.
_running: set[Any] = set()


def algorithm_of(run: Run) -> Any:
    """None unless it is one of ours: a project file can name anything."""
    ours = run.algorithm.startswith("traverse:")
    return QgsApplication.processingRegistry().algorithmById(run.algorithm) if ours else None


def _required_algorithm(run: Run) -> Any:
    algorithm = algorithm_of(run)
    if algorithm is None:
        raise InputError(tr("This version of the plugin lacks {algorithm}.", algorithm=run.algorithm))
    return algorithm


def parameters_of(loaded: LoadedRun) -> dict[str, Any]:
    """The run's settings and inputs, with destinations for the next run."""
    outputs = {definition.name() for definition in _required_algorithm(loaded.run).destinationParameterDefinitions()}
    parameters = {name: value for name, value in loaded.run.parameters.items() if name not in outputs}
    for name, given in loaded.run.inputs.items():
        parameter, in_list, _ = name.partition("/")
        if in_list:
            parameters.setdefault(parameter, []).append(recall(given, loaded.project))
        else:
            parameters[name] = recall(given, loaded.project)
    places = same_places(loaded, with_findings="FINDINGS" in outputs)
    return {**parameters, **{name: places.get(name) for name in outputs}}


class Rerun:
    """`done` gets the new layers by output, styled but in no project; or none, and the reason."""

    def __init__(
        self, loaded: LoadedRun, changes: Mapping[str, Any], done: Callable[[dict[str, Any], str], None]
    ) -> None:
        """`changes` are the parameters that differ from the run's."""
        algorithm = _required_algorithm(loaded.run)
        self._before, self._done = loaded.run, done
        self._names = {output: layer.name() for output, layer in loaded.layers().items()}
        self._context, self.feedback = QgsProcessingContext(), ErrorCollector()
        self._context.setProject(loaded.project)
        self._parameters = {**parameters_of(loaded), **changes}
        self._held = HeldFiles(loaded)
        self._task = task = QgsProcessingAlgRunnerTask(algorithm, self._parameters, self._context, self.feedback)
        task.executed.connect(self._finish)
        _running.add(self)
        self._project = loaded.project
        self._project.layersWillBeRemoved.connect(self._let_go_of_inputs)
        QgsApplication.taskManager().addTask(task)

    def abandon(self) -> None:
        self._done = lambda layers, reason: None
        self.feedback.cancel()

    def _let_go_of_inputs(self, layer_ids: list[str]) -> None:
        """QGIS crashes if a layer is deleted while the task reads it."""
        if any(given.layer_id in layer_ids for given in self._before.inputs.values()):
            self._task.cancel()
            self._task.waitForFinished()

    def _finish(self, succeeded: bool, results: dict[str, Any]) -> None:
        _running.discard(self)
        self._project.layersWillBeRemoved.disconnect(self._let_go_of_inputs)
        self._held.take_back()
        layers = self._take_layers() if succeeded else {}
        # Now, since the garbage collector might free them on another thread, which crashes QGIS.
        self._context.temporaryLayerStore().removeAllMapLayers()
        self._done(layers, "\n".join(self.feedback.errors) or tr("The run was cancelled, and nothing was kept."))

    def _take_layers(self) -> dict[str, Any]:
        context, layers = self._context, {}
        for place, details in context.layersToLoadOnCompletion().items():
            layer = _opened(place, context)
            if not layer.isValid():
                self.feedback.reportError(tr("{source} cannot be opened as a layer.", source=details.name))
                return {}
            layer.setName(self._names.get(details.outputName, details.name))
            details.postProcessor().postProcessLayer(layer, context, self.feedback)
            if marked := mark_of(layer):
                mark(layer, replace(marked[0], before=self._before.verdict), marked[1])
                layers[details.outputName] = layer
        return layers


def _opened(place: str, context: Any) -> Any:
    """A layer of its own, though the project still has the earlier run's on the same file."""
    store = context.temporaryLayerStore()
    if (temporary := store.mapLayer(place)) is not None:
        return store.takeMapLayer(temporary)
    options = QgsVectorLayer.LayerOptions(context.transformContext(), False)
    options.skipCrsValidation = True
    layer = QgsVectorLayer(place, "", "ogr", options)
    # QGIS shares open files between layers, and may hold the one that has been replaced.
    layer.reload()
    return layer
