"""What output layers remember of the run that made them. It is saved with the project, for the inspection panel."""

from __future__ import annotations

import json
from collections.abc import Callable
from dataclasses import asdict, dataclass, field, replace
from functools import cache
from os.path import isfile
from pathlib import Path
from typing import Any

from qgis.core import QgsVectorLayer

from ..survey.language import tr
from ..survey.units import Quantity
from .moves import Move, stamp_of
from .stores.default_styles import runs_in_geopackage
from .whereabouts import Whereabouts, saved_at

# Raise it when a change would make an older plugin misread a record. Such a plugin then ignores the layer.
FORMAT = 2
_PROPERTY = "traverse_adjustment/run"


@dataclass(frozen=True)
class Column:
    # The field's name in the layer, which has a suffix where it clashed with an input's field.
    stored: str
    alias: str
    # The name of a Quantity.
    kind: str
    decimals: int

    @property
    def quantity(self) -> Quantity:
        return Quantity[self.kind]


@dataclass(frozen=True)
class Content:
    """One output layer as it was written."""

    output: str
    count: int
    # By the schema's field names.
    columns: dict[str, Column]
    gon: bool = False
    # The usual distance between neighbouring points, in the layer's coordinates.
    spacing: float = 0.0
    distance_unit: str = "m"
    # The file that it was written to, by which a move is told.
    file: str = ""
    # Size and checksum of a file that cannot hold the record itself, by which a later run onto it is told.
    stamp: str = ""


@dataclass(frozen=True)
class InputReference:
    """Finds an input again. A database's address is never kept, since it can hold a password."""

    name: str
    layer_id: str = ""
    provider: str = ""
    # Only for a file.
    uri: str = ""
    # A digest of the selected features' ids, where only those were used.
    selection: str = ""
    limit: int = -1
    filter: str = ""
    # Size and checksum of a file whose rows are known by their line.
    stamp: str = ""
    # The job file that holds a copy, and the copy's name there. Known only once that file has been found.
    job: str = ""
    kept_as: str = ""


@dataclass(frozen=True)
class Run:
    id: str
    algorithm: str
    title: str
    # As in 2024-05-31T14:05:09.123456, so that runs sort by it.
    time: str
    verdict: str
    passed: bool | None
    # The first few things to look at.
    details: list[str] = field(default_factory=list)
    # SIGMA0 and the like.
    results: dict[str, Any] = field(default_factory=dict)
    # Everything but inputs and outputs.
    parameters: dict[str, Any] = field(default_factory=dict)
    # A list of inputs is kept as NAME/2, NAME/3.
    inputs: dict[str, InputReference] = field(default_factory=dict)
    outputs: list[str] = field(default_factory=list)
    report: str = ""
    # The verdict of the run that this one replaced.
    before: str = ""
    cautions: int = 0
    # Size and checksum, so that another run's report is never taken for this one's.
    report_stamp: str = ""
    # The files of the job, if it was kept as one, and of the project, if that had been saved.
    job: str = ""
    project: str = ""

    @property
    def passed_with_cautions(self) -> bool:
        return bool(self.passed and self.cautions)

    @property
    def excluded(self) -> str:
        return str(self.parameters.get("EXCLUDE", ""))

    @property
    def observations(self) -> list[InputReference]:
        """In the order in which their rows' keys number them."""
        names = [name for name in self.inputs if name.partition("/")[0].endswith("OBSERVATIONS")]
        return [self.inputs[name] for name in (*names, "LATER") if name in self.inputs]

    @property
    def numbered_inputs(self) -> list[InputReference]:
        """Those whose rows a correction can name: the observations, or else the calls or the points to fit."""
        return self.observations or [self.inputs[name] for name in ("CALLS", "INPUT") if name in self.inputs]

    @property
    def name(self) -> str:
        first = next(iter(self.inputs.values()), None)
        doubt = [tr("Passed, with cautions")] if self.passed_with_cautions else []
        return " · ".join([self.title, *([first.name] if first else []), *doubt, self.time[11:19]])


def mark(layer: Any, run: Run, content: Content) -> None:
    layer.setCustomProperty(_PROPERTY, json.dumps({"format": FORMAT, "run": asdict(run), "content": asdict(content)}))


def mark_of(layer: Any) -> tuple[Run, Content] | None:
    """None for a layer that is not ours, or whose record we cannot read."""
    try:
        record = json.loads(layer.customProperty(_PROPERTY) or "")
        if record["format"] not in range(1, FORMAT + 1):
            return None
        run, content = record["run"], record["content"]
        run["inputs"] = {name: InputReference(**given) for name, given in run["inputs"].items()}
        content["columns"] = {name: Column(**column) for name, column in content["columns"].items()}
        found = Run(**run), Content(**content)
    except (ValueError, KeyError, TypeError, AttributeError):
        return None
    # Pasting our style onto another layer brings the record along.
    fields = layer.fields()
    belongs = not layer.isValid() or all(fields.lookupField(c.stored) >= 0 for c in found[1].columns.values())
    return found if belongs else None


@dataclass
class LoadedRun:
    """A run's layers in a project. They are held by id, since the user may remove one at any time."""

    run: Run
    project: Any
    layer_ids: dict[str, str] = field(default_factory=dict)
    contents: dict[str, Content] = field(default_factory=dict)

    def layer(self, output: str) -> Any:
        return self.project.mapLayer(self.layer_ids.get(output, ""))

    def layers(self) -> dict[str, Any]:
        return {output: layer for output in self.layer_ids if (layer := self.layer(output)) is not None}


def runs_in(project: Any) -> list[LoadedRun]:
    """The newest first, each with its files where they are now."""
    found: dict[str, LoadedRun] = {}
    writers_of = cache(runs_in_geopackage)
    for layer_id, layer in project.mapLayers().items():
        if marked := _present_mark(layer, writers_of):
            run, content = marked
            loaded = found.setdefault(run.id, LoadedRun(run, project))
            loaded.layer_ids.setdefault(content.output, layer_id)
            loaded.contents[content.output] = content
    for loaded in found.values():
        loaded.run = _as_found(loaded)
    return sorted(found.values(), key=lambda loaded: loaded.run.time, reverse=True)


def stamp_of_rows(path: Path | None) -> str:
    """Empty for a GeoPackage, which holds its own record, and for other databases, which change as they are opened."""
    suffix = path.suffix.lower() if path else ""
    if path is None or suffix in (".gpkg", ".sqlite"):
        return ""
    return stamp_of(path.with_suffix(".dbf") if suffix == ".shp" else path)


def is_as_written(layer: Any, content: Content) -> bool:
    """A temporary layer comes back empty when its project is reopened, and a file may have been written over."""
    if not layer.isValid() or not (layer.subsetString() or layer.featureCount() == content.count):
        return False
    return not content.stamp or content.stamp == stamp_of_rows(saved_at(layer).path)


def _present_mark(layer: Any, writers_of: Callable[[Path], dict[str, str]]) -> tuple[Run, Content] | None:
    """A project remembers the run that it loaded. If a later one has replaced the table, the layer takes its record."""
    marked = mark_of(layer)
    place = saved_at(layer) if marked else None
    if not (marked and place and place.path and place.suffix == ".gpkg"):
        return marked
    writers = writers_of(place.path)
    writer = writers.get(place.layer.lower()) if place.layer else next(iter(writers.values()), None)
    if writer in (None, marked[0].id):
        return marked
    options = QgsVectorLayer.LayerOptions(loadDefaultStyle=True)
    options.skipCrsValidation = True
    layer.setCustomProperty(_PROPERTY, QgsVectorLayer(layer.source(), "", "ogr", options).customProperty(_PROPERTY))
    layer.reload()
    return mark_of(layer)


def _as_found(loaded: LoadedRun) -> Run:
    run = loaded.run
    now = Whereabouts(run.id, run.job, _moves(loaded))
    inputs = {}
    for name, given in run.inputs.items():
        if now.is_kept(name):
            # Where the job has gone, a file of the same name may be another job's.
            inputs[name] = replace(given, job=now.job, kept_as=name, uri="" if now.job_has_moved else given.uri)
        else:
            inputs[name] = replace(given, uri=now.source(given.provider, given.uri, given.stamp))
    return replace(run, inputs=inputs, report=now.report(run.report, run.report_stamp), job=now.job)


def _moves(loaded: LoadedRun) -> list[Move]:
    places = {output: saved_at(layer).path for output, layer in loaded.layers().items()}
    moves = [Move(loaded.contents[output].file, path.absolute()) for output, path in places.items() if path]
    project, before = loaded.project.absoluteFilePath(), loaded.run.project
    # A project that was saved under another name has left its job's files where they were.
    return [*moves, Move("" if isfile(before) else before, Path(project))] if project else moves
