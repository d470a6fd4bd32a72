"""The places that a run's outputs are to go to, and the store behind each."""

from __future__ import annotations

import threading
import time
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
from ...plugin.layers.stores.store import NEW_KEYS, Store, Structure
from ...plugin.survey.language import tr
from ...plugin.survey.log import Log
from ...plugin.survey.problems import InputError
from ..parameters.declaration import Declaration

_SECONDS_FOR_A_LOCK = 3.0
_PAUSE = 0.1
_turn = threading.RLock()


@dataclass(frozen=True)
class Destination:
    location: Location
    store: Store
    # What the store calls it, if it holds several.
    table: str = ""


class Destinations:
    def __init__(self, algorithm: Declaration, parameters: dict[str, Any], context: Any) -> None:
        self._algorithm, self._parameters, self._context = algorithm, parameters, context
        self._shared: dict[object, Store] = {}
        self._by_name: dict[str, Destination] = {}
        self._files: dict[str, FileStore] = {}
        for schema in algorithm.LAYERS:
            given = reference_in(parameters.get(schema.name), context)
            if given is not None:
                self._by_name[schema.name] = self._for_layer(schema.name, tr(schema.title), str(given))
        for file in algorithm.FILES:
            if reference_in(parameters.get(file.name), context) is not None:
                path = Path(file.value(algorithm, parameters, context))
                self._files[file.name] = FileStore(path, partial(self._file_sink, file.name))
                self._by_name[file.name] = Destination(Location(path), self._files[file.name])

    def __contains__(self, name: str) -> bool:
        return name in self._by_name

    def __getitem__(self, name: str) -> Destination:
        return self._by_name[name]

    def check(self, inputs: list[tuple[str, Location]]) -> None:
        """Refuse places that would destroy an input or each other, or that cannot be written.

        Each input comes with its name, which another may share.
        """
        earlier: dict[str, Location] = {}
        for name, destination in self._by_name.items():
            _refuse_overwriting(name, destination.location, inputs, earlier)
            earlier[name] = destination.location
        for store in self._stores(list(self._by_name)):
            store.check()

    @contextmanager
    def writing(self, names: list[str], log: Log) -> Iterator[None]:
        """Publish the outputs that the block drafts: all of them or, if anything fails, none."""
        stores = self._stores(names)
        try:
            for store in stores:
                _wait_for(store, log)
            yield
            log.progress()
            final = [store for store in stores if not store.is_reversible()]
            for store in [*(store for store in stores if store not in final), *final]:
                # Once something cannot be taken back, it is too late to cancel.
                store.publish(Log() if store in final[1:] else log)
        except BaseException:
            for store in stores:
                store.discard()
            raise
        finally:
            for store in stores:
                store.close()

    def write_file(self, name: str, writer: Callable[[Path], None]) -> None:
        self._files[name].write(writer)

    def announce(self, name: str) -> str:
        """Where a published output is. A layer that the user wants in the project is queued for loading."""
        destination, wish = self[name], self._parameters[name]
        place = destination.store.destination(destination.table)
        project = getattr(wish, "destinationProject", None)
        if project is not None and name not in self._files and not self._context.willLoadLayerOnCompletion(place):
            title = wish.destinationName or self._algorithm.parameterDefinition(name).description()
            details = QgsProcessingContext.LayerDetails(title, project, name, QgsProcessingUtils.LayerHint.Vector)
            self._context.addLayerToLoadOnCompletion(place, details)
        return place

    def _stores(self, names: list[str]) -> list[Store]:
        return list(dict.fromkeys(self[name].store for name in names))

    def _for_layer(self, name: str, title: str, given: str) -> Destination:
        location = Location() if given == QgsProcessing.TEMPORARY_OUTPUT else Location.of_destination(given)
        appended = getattr(self._parameters[name], "useRemapping", bool)()
        if not appended and (drafted := self._drafted(name, location)):
            return drafted
        return Destination(
            location, DirectStore(title, partial(self._sink, name, self._parameters[name]), self._context)
        )

    def _drafted(self, name: str, location: Location) -> Destination | None:
        """None where the output cannot be drafted out of sight."""
        path = location.path
        if location.provider == "postgres":
            store = self._shared.setdefault(location.database, PostgisStore(location.uri))
            return Destination(location, store, location.uri)
        if path is None:
            return None
        if location.suffix != ".gpkg":
            return None if location.layer else Destination(location, FileStore(path, partial(self._file_sink, name)))
        if not location.layer:
            return Destination(location, WholeGeoPackageStore(path, self._context.transformContext()), path.stem)
        store = self._shared.setdefault(path.resolve(), GeoPackageStore(path, self._context.transformContext()))
        return Destination(location, store, location.layer)

    def _file_sink(self, name: str, path: str, structure: Structure) -> Any:
        draft = QgsProcessingOutputLayerDefinition(path)
        options = dict(getattr(self._parameters[name], "createOptions", {}))
        # The system's code page would lose the letters of other alphabets.
        if options.get("fileEncoding", "System") in ("System", ""):
            options["fileEncoding"] = "UTF-8"
        draft.createOptions = options
        return self._sink(name, draft, structure)[0]

    def _sink(self, name: str, place: Any, structure: Structure) -> tuple[Any, str]:
        return self._algorithm.parameterAsSink(
            {name: place}, name, self._context, structure.fields, structure.wkb_type, structure.crs, NEW_KEYS
        )


@contextmanager
def in_turn(log: Log) -> Iterator[None]:
    """Runs in one QGIS write one after another, since two of them may share a GeoPackage."""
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


def _wait_for(store: Store, log: Log) -> None:
    deadline = time.monotonic() + _SECONDS_FOR_A_LOCK
    while store.is_busy():
        log.progress()
        if time.monotonic() > deadline:
            raise store.failure(tr("it is locked. Close it in other programs, or save the edits in it."))
        time.sleep(_PAUSE)
