"""The places that a run's outputs are to go to, and the store behind each."""

from __future__ import annotations

import os
import threading
import uuid
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
)

from ...plugin.layers.capture import reference_in
from ...plugin.layers.locations import Location
from ...plugin.layers.stores.direct import DirectStore
from ...plugin.layers.stores.files import FileStore
from ...plugin.layers.stores.geopackage import GeoPackageStore, WholeGeoPackageStore
from ...plugin.layers.stores.postgis import PostgisStore
from ...plugin.layers.stores.publishing import publish, settle_earlier_runs
from ...plugin.layers.stores.store import NEW_KEYS, Store, Structure, not_written
from ...plugin.survey.language import tr
from ...plugin.survey.log import Log
from ...plugin.survey.problems import InputError
from ..parameters.common import JOB_FILE
from ..parameters.declaration import Declaration

_PAUSE = 0.1
_turn = threading.RLock()


@dataclass(frozen=True)
class Destination:
    location: Location
    store: Store
    # What the store calls it, if it holds several.
    table: str = ""


@dataclass(frozen=True)
class _Sinks:
    """Apart from Destinations, so that no cycle holds the context: freeing it on another thread crashes QGIS."""

    algorithm: Declaration
    parameters: dict[str, Any]
    context: Any

    def for_file(self, name: str, path: str, structure: Structure) -> Any:
        draft = QgsProcessingOutputLayerDefinition(path)
        options = dict(getattr(self.parameters[name], "createOptions", {}))
        # The system's code page would lose the letters of other alphabets.
        if options.get("fileEncoding", "System") in ("System", ""):
            options["fileEncoding"] = "UTF-8"
        draft.createOptions = options
        return self.at(name, draft, structure)[0]

    def at(self, name: str, place: Any, structure: Structure) -> tuple[Any, str]:
        return self.algorithm.parameterAsSink(
            {name: place}, name, self.context, structure.fields, structure.wkb_type, structure.crs, NEW_KEYS
        )


class Destinations:
    def __init__(self, algorithm: Declaration, parameters: dict[str, Any], context: Any) -> None:
        self._algorithm, self._parameters, self._context = algorithm, parameters, context
        self.run_id = uuid.uuid4().hex
        self._sinks = _Sinks(algorithm, parameters, context)
        self._databases: dict[str, Store] = {}
        self._geopackages: dict[Path, GeoPackageStore] = {}
        self._by_name: dict[str, Destination] = {}
        self._files: dict[str, FileStore] = {}
        # The job file, if the run is to be kept as one, and its table for each layer.
        self.job: GeoPackageStore | None = None
        self.in_job: dict[str, Destination] = {}
        self._place_layers()
        for file in algorithm.FILES:
            if reference_in(parameters.get(file.name), context) is not None:
                path = Path(file.value(algorithm, parameters, context)).absolute()
                self._files[file.name] = FileStore(path, partial(self._sinks.for_file, file.name))
                self._by_name[file.name] = Destination(Location(path), self._files[file.name])

    def __contains__(self, name: str) -> bool:
        return name in self._by_name

    def __getitem__(self, name: str) -> Destination:
        return self._by_name[name]

    def check(self, inputs: list[tuple[str, Location]], log: Log) -> None:
        """Refuse places that would destroy an input or each other, or that cannot be written.

        Each input comes with its name, which another may share.
        """
        earlier: dict[str, Location] = {}
        copies = [(JOB_FILE.name, each) for name, each in self.in_job.items() if each is not self[name]]
        for name, destination in [*self._by_name.items(), *copies]:
            _refuse_overwriting(name, destination.location, inputs, earlier)
            earlier[name] = destination.location
        stores = self._stores(list(self._by_name))
        settle_earlier_runs(stores, log)
        for store in stores:
            store.check()

    @contextmanager
    def writing(self, names: list[str], log: Log) -> Iterator[None]:
        """Publish the outputs that the block drafts: all of them or, if anything fails, none."""
        stores = self._stores(names)
        try:
            yield
            publish(stores, self.run_id, log)
        except BaseException:
            for store in stores:
                store.discard()
            raise
        finally:
            for store in stores:
                store.close()

    def every(self, name: str) -> list[Destination]:
        """A layer that has a place of its own is also written to the job file."""
        return list(dict.fromkeys([self[name], self.in_job.get(name, self[name])]))

    def drafted_file(self, name: str) -> Path:
        return self._files[name].draft()

    def write_file(self, name: str, writer: Callable[[Path], None]) -> None:
        self._files[name].write(writer)

    def announce(self, name: str) -> str:
        """Where a published output is. A layer that the user wants in the project is queued for loading."""
        destination, wish = self[name], self._parameters.get(name)
        place = destination.store.destination(destination.table)
        project = getattr(wish, "destinationProject", None)
        if project is not None and name not in self._files and not self._context.willLoadLayerOnCompletion(place):
            title = getattr(wish, "destinationName", "") or self._algorithm.parameterDefinition(name).description()
            details = QgsProcessingContext.LayerDetails(title, project, name, QgsProcessingUtils.LayerHint.Vector)
            self._context.addLayerToLoadOnCompletion(place, details)
        return place

    def _stores(self, names: list[str]) -> list[Store]:
        return list(dict.fromkeys([*(self[name].store for name in names), *filter(None, [self.job])]))

    def _place_layers(self) -> None:
        """Outputs that name one GeoPackage, and no table in it, each get a table of their own name."""
        job = self._job_path()
        given = {
            schema.name: reference_in(self._parameters.get(schema.name), self._context)
            for schema in self._algorithm.LAYERS
        }
        placed = {
            name: Location.of_destination(str(place))
            for name, place in given.items()
            if place not in (None, QgsProcessing.TEMPORARY_OUTPUT)
        }
        sharers = Counter(os.path.realpath(path) for path in (job, *(each.path for each in placed.values())) if path)
        self.job = self._geopackage(job) if job else None
        for schema in self._algorithm.LAYERS:
            name, table = schema.name, schema.name.lower()
            location = placed.get(name, Location(job))
            if location.path and location.suffix == ".gpkg" and not location.layer:
                is_shared = name not in placed or sharers[os.path.realpath(location.path)] > 1
                location = Location(location.path, table) if is_shared else location
            if given[name] is not None or job:
                self._by_name[name] = self._for_layer(name, tr(schema.title), location)
            if self.job:
                own = self[name]
                self.in_job[name] = own if own.store is self.job else Destination(Location(job, table), self.job, table)

    def _job_path(self) -> Path | None:
        if reference_in(self._parameters.get(JOB_FILE.name), self._context) is None or not self._algorithm.LAYERS:
            return None
        path = Location.of_destination(JOB_FILE.value(self._algorithm, self._parameters, self._context)).path
        if path is None or path.suffix.lower() != ".gpkg":
            raise not_written(str(path), tr("it is not a GeoPackage."))
        return path

    def _for_layer(self, name: str, title: str, location: Location) -> Destination:
        wish = self._parameters.get(name)
        if not getattr(wish, "useRemapping", bool)() and (drafted := self._drafted(name, location)):
            return drafted
        return Destination(location, DirectStore(title, partial(self._sinks.at, name, wish), self._context))

    def _drafted(self, name: str, location: Location) -> Destination | None:
        """None where the output cannot be drafted out of sight."""
        path = location.path
        if location.provider == "postgres":
            store = self._databases.setdefault(location.database, PostgisStore(location.uri))
            return Destination(location, store, location.uri)
        if path is None:
            return None
        if location.suffix != ".gpkg":
            return (
                None if location.layer else Destination(location, FileStore(path, partial(self._sinks.for_file, name)))
            )
        if not location.layer:
            return Destination(location, WholeGeoPackageStore(path, self._context.transformContext()), path.stem)
        return Destination(location, self._geopackage(path), location.layer)

    def _geopackage(self, path: Path) -> GeoPackageStore:
        return self._geopackages.setdefault(path.resolve(), GeoPackageStore(path, self._context.transformContext()))


@contextmanager
def in_turn(log: Log) -> Iterator[None]:
    """Runs in one QGIS write one after another, since two of them may share a database."""
    while not _turn.acquire(timeout=_PAUSE):
        log.progress()
    try:
        yield
    finally:
        _turn.release()


def _refuse_overwriting(
    name: str, location: Location, inputs: list[tuple[str, Location]], outputs: dict[str, Location]
) -> None:
    for source, stored in inputs:
        if location.overwrites(stored):
            raise InputError(
                tr(
                    "The output {output} would overwrite the input {source}. Choose another place for it.",
                    output=name,
                    source=source,
                )
            )
    for other, stored in outputs.items():
        if location.overwrites(stored):
            raise InputError(
                tr(
                    "The outputs {first} and {second} would overwrite each other. Give each its own file or table.",
                    first=other,
                    second=name,
                )
            )
