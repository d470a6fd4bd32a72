"""Runs a job again in the background. Nothing that an earlier run wrote is overwritten, so it can be undone."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from itertools import count
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsDataSourceUri,
    QgsProcessing,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
)

from ...layers.locations import Location
from ...layers.references import recall
from ...layers.runs import LoadedRun, Run, mark, mark_of
from ...survey.language import tr
from ...survey.problems import InputError

_REPORT, _FINDINGS = "REPORT", "FINDINGS"
_RUN_NUMBER = re.compile(r"_run[0-9]+$")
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
            parameters.setdefault(name, recall(given, loaded.project))
    return {**parameters, **dict.fromkeys(outputs), **_destinations(loaded, with_findings=_FINDINGS in outputs)}


class _Feedback(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__()
        self.errors: list[str] = []

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.errors.append(error)


class Rerun:
    """`done` gets the new layers by output, styled but in no project; or none, and the reason."""

    def __init__(
        self, loaded: LoadedRun, changes: Mapping[str, Any], done: Callable[[dict[str, Any], str], None]
    ) -> None:
        """`changes` are the parameters that differ from the run's."""
        algorithm = _required_algorithm(loaded.run)
        self._before, self._done = loaded.run, done
        self._names = {output: layer.name() for output, layer in loaded.layers().items()}
        self._context, self.feedback = QgsProcessingContext(), _Feedback()
        self._context.setProject(loaded.project)
        self._parameters = {**parameters_of(loaded), **changes}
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
        layers = self._take_layers() if succeeded else {}
        self._done(layers, "\n".join(self.feedback.errors) or tr("The run was cancelled, and nothing was kept."))

    def _take_layers(self) -> dict[str, Any]:
        context, layers = self._context, {}
        for place, details in context.layersToLoadOnCompletion().items():
            layer = QgsProcessingUtils.mapLayerFromString(place, context)
            if layer is None:
                self.feedback.reportError(tr("{source} cannot be opened as a layer.", source=details.name))
                return {}
            layer = context.temporaryLayerStore().takeMapLayer(layer)
            layer.setName(self._names.get(details.outputName, details.name))
            details.postProcessor().postProcessLayer(layer, context, self.feedback)
            if marked := mark_of(layer):
                mark(layer, replace(marked[0], before=self._before.verdict), marked[1])
                layers[details.outputName] = layer
        return layers


def _destinations(loaded: LoadedRun, *, with_findings: bool) -> dict[str, Any]:
    """What was saved in a file is saved in a new one beside it. All else is temporary."""
    places = {output: _saved_at(layer) for output, layer in loaded.layers().items()}
    outputs = list(loaded.run.outputs)
    # The runs of 1.0.0 have none.
    if with_findings and _FINDINGS not in outputs:
        outputs.append(_FINDINGS)
        places[_FINDINGS] = _findings_beside(places.values())
    report = Path(loaded.run.report) if loaded.run.report and _is_lasting(Path(loaded.run.report)) else None
    paths = [place.path for place in places.values()]
    number = _free_number(filter(None, [report, *paths]))
    destinations: dict[str, Any] = {}
    for output in outputs:
        place = places.get(output, Location())
        destination = _destination(place, number, alone=paths.count(place.path) == 1)
        destinations[output] = QgsProcessingOutputLayerDefinition(destination, loaded.project)
    destinations[_REPORT] = str(_numbered(report, number)) if report else QgsProcessing.TEMPORARY_OUTPUT
    return destinations


def _findings_beside(places: Iterable[Location]) -> Location:
    saved = next((place for place in places if place.path), None)
    if saved is None or saved.path is None:
        return Location()
    if saved.layer and saved.path.suffix.lower() == ".gpkg":
        return Location(saved.path, "findings")
    return Location(saved.path.with_name(f"{_RUN_NUMBER.sub('', saved.path.stem)}_findings.gpkg"))


def _saved_at(layer: Any) -> Location:
    place = Location.of_layer(layer) if layer.providerType() == "ogr" else Location()
    return place if place.path and _is_lasting(place.path) else Location()


def _is_lasting(path: Path) -> bool:
    """Processing's folders are deleted as QGIS closes."""
    return path.is_file() and Path(QgsProcessingUtils.tempFolder()) not in path.parents


def _numbered(path: Path, number: int) -> Path:
    suffix = ".shp" if path.suffix.lower() == ".dbf" else path.suffix
    return path.with_name(f"{_RUN_NUMBER.sub('', path.stem)}_run{number}{suffix}")


def _free_number(paths: Iterable[Path]) -> int:
    every = list(paths)
    taken = (any(_numbered(path, number).with_suffix(path.suffix).exists() for path in every) for number in count(2))
    return next(number for number, is_taken in enumerate(taken, 2) if not is_taken)


def _destination(place: Location, number: int, *, alone: bool) -> str:
    """`alone`: none of the run's other layers is in its file."""
    if place.path is None:
        return str(QgsProcessing.TEMPORARY_OUTPUT)
    path = _numbered(place.path, number)
    if not place.layer or (alone and place.layer == place.path.stem):
        return str(path)
    table = QgsDataSourceUri()
    table.setDatabase(str(path))
    table.setDataSource("", place.layer, "geom")
    return f"ogr:{table.uri()}"
