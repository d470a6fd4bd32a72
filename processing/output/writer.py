"""Writes a run's layers and files."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException, QgsWkbTypes

from ...plugin.layers.crs import presentation_for, require_map_crs
from ...plugin.layers.frames import height_warnings, north_note
from ...plugin.layers.locations import Location
from ...plugin.layers.stores import bulk
from ...plugin.layers.stores.geopackage import GeoPackageStore
from ...plugin.layers.stores.keeping_crs import reopens_in_place
from ...plugin.layers.stores.store import Structure
from ...plugin.layers.vertical import vertical_of
from ...plugin.layers.writing import NotWritten, Rows, fields_of, fitted_to, wkb_type_of, write_features
from ...plugin.report.amendments import write_amendments
from ...plugin.report.page import Page, RunRecord
from ...plugin.survey.language import tr
from ...plugin.survey.problems import listed
from ...plugin.tables.output import Output, Presentation
from ..parameters.common import CRS, GRID_CRS, JOB_FILE, REPORT
from ..parameters.declaration import Declaration
from ..run.job import Job
from .destinations import Destination, Destinations, in_turn
from .keeping import keep_job
from .naming import check_extensions
from .outcome import Outcome
from .reporting import save_report
from .styling import Styling, record_of

_GIVING_HEIGHTS = ("CONTROL", "BENCHMARKS", "LINES", "POINTS", "CHECK")


class Writer:
    def __init__(self, algorithm: Declaration, job: Job, parameters: dict[str, Any], context: Any) -> None:
        """Refuses destinations that would destroy an input or each other, before any work is done."""
        self._algorithm, self._job, self._parameters, self._context = algorithm, job, parameters, context
        check_extensions(algorithm, parameters, context)
        self._destinations = Destinations(algorithm, parameters, context)
        inputs = [(given.name, given.location) for given in job.inputs.values()]
        inputs += [(str(path), Location(path)) for path in job.files.values()]
        self._destinations.check(inputs, job.log)
        for parameter in (CRS, GRID_CRS):
            require_map_crs(job.get(parameter, QgsCoordinateReferenceSystem()))

    def write(self, outcome: Outcome) -> dict[str, Any]:
        self._job.corrector.require_all_made()
        log, verdict, destinations = self._job.log, outcome.verdict, self._destinations
        presentation = self._presentation(outcome)
        layers = [layer for layer in outcome.layers if layer.schema.name in destinations]
        self._notes: list[str] = []
        self._tell_of_frames(outcome, layers, presentation)
        files = {name: writer for name, writer in outcome.files.items() if name in destinations}
        if outcome.report and REPORT.name in destinations:
            files[REPORT.name] = partial(self._write_report, outcome.report, outcome, presentation)
        names = [*(layer.schema.name for layer in layers), *files]
        copies = [(layer, place) for layer in layers for place in destinations.every(layer.schema.name)]
        self._written, self._total = 0, sum(len(layer) for layer, _ in copies)
        log.progress(60)
        with in_turn(log), destinations.writing(names, log):
            for layer, place in copies:
                self._write_layer(layer, place, presentation)
            for name, writer in files.items():
                destinations.write_file(name, writer)
            run = record_of(self._algorithm, self._job, self._parameters, outcome, destinations, names)
            styling = Styling(run, outcome, presentation, destinations, self._context)
            for layer in layers:
                styling.draft(layer, self._structure(layer))
            if destinations.job:
                tables = {layer.schema.name: destinations.in_job[layer.schema.name].table for layer in layers}
                keep_job(destinations.job, self._job, run.id, tables, self._html(outcome, presentation))
        places = {name: destinations.announce(name) for name in names}
        for layer in layers:
            styling.on_load(layer, places[layer.schema.name])
        if destinations.job:
            places[JOB_FILE.name] = destinations.job.name
        if log.is_cancelled():
            log.warn(tr("The cancel came after the outputs were written. They are complete, and were kept."))
        results: dict[str, Any] = {**outcome.results, **places, "VERDICT": verdict.sentence}
        if "PASSED" in self._algorithm.RESULTS:
            results.update(PASSED=bool(verdict.passed), CAUTIONS=verdict.cautions)
        log.conclude(verdict.sentence, verdict.passed)
        return results

    def _presentation(self, outcome: Outcome) -> Presentation:
        """Also settles the output CRS, and the way to it."""
        # An imported file may name a CRS where the user has not.
        named = outcome.grid.crs
        own_crs = self._job.crs if named and self._job.crs.isValid() else QgsCoordinateReferenceSystem(named)
        drawn = any(layer.shapes or layer.carried for layer in outcome.layers)
        self._crs = self._job.output_crs(own_crs, drawn=drawn)
        self._transform = self._job.transform(own_crs, self._crs)
        self._reprojected = own_crs.isValid() and own_crs != self._crs
        self._vertical = vertical_of(self._crs)
        presentation = presentation_for(outcome.grid, outcome.units, self._crs, self._transform)
        return replace(presentation, vertical_unit=self._vertical.unit if self._vertical else None)

    def _tell_of_frames(self, outcome: Outcome, written: list[Output], presentation: Presentation) -> None:
        """Say which north and which heights the outputs use, and which files will not keep their CRS."""
        job, site = self._job, _site(outcome.layers)
        if site and self._reprojected:
            self._notes.append(north_note(outcome.grid, presentation, site))
            job.log.info(self._notes[0])
        has_z = any(QgsWkbTypes.hasZ(wkb_type_of(layer)) for layer in written)
        if has_z or any(np.isfinite(layer.columns.get("height", ())).any() for layer in outcome.layers):
            given = {job.inputs[name].name: job.vertical(name) for name in _GIVING_HEIGHTS if name in job.inputs}
            if outcome.grid.geoid and outcome.grid.geoid.raster:
                # Those above the ellipsoid have been brought onto the geoid.
                given = {name: None if each and each.ellipsoidal else each for name, each in given.items()}
            given = given or {"": vertical_of(job.crs)}
            for warning in height_warnings(given, self._vertical, outcome.units, has_z=has_z):
                job.log.warn(warning)
        if site:
            x, y = presentation.locate(np.array(site[:1]), np.array(site[1:]))
            self._warn_of_lost_crs(written, (float(x[0]), float(y[0])), presentation)

    def _warn_of_lost_crs(self, written: list[Output], site: tuple[float, float], presentation: Presentation) -> None:
        by_format: dict[str, list[str]] = {}
        for layer in written:
            location = self._destinations[layer.schema.name].location
            if wkb_type_of(layer) != QgsWkbTypes.Type.NoGeometry and location.path:
                by_format.setdefault(location.suffix, []).append(location.path.name)
        sentence = (
            tr("{files}: this format cannot hold the CRS, {crs}. Assign it when you open them, or use a GeoPackage.")
            if self._crs.isValid()
            else tr("{files}: this format will pass the local coordinates off as degrees. Use a GeoPackage.")
        )
        for suffix, files in by_format.items():
            if not reopens_in_place(suffix, self._crs, site, self._context.transformContext()):
                self._job.log.warn(sentence.format(files=listed(files), crs=presentation.crs_name))

    def _write_report(
        self, fill: Callable[[Page], None], outcome: Outcome, presentation: Presentation, path: Path
    ) -> None:
        job, page = self._job, Page(presentation)
        write_amendments(page, job.corrector, job.reading())
        fill(page)
        first_input = next((given.name for given in job.inputs.values()), "")
        statements = [transform.statement for transform in job.transforms.values()]
        frames = [statement.text for statement in statements if statement and not statement.is_warning]
        record = RunRecord(self._algorithm.id(), job.settings(), job.log.warnings, first_input, frames + self._notes)
        save_report(page, record, self._algorithm, job, outcome, path)

    def _html(self, outcome: Outcome, presentation: Presentation) -> bytes | None:
        """The report that a job file keeps, whether or not it is also an output."""
        destinations = self._destinations
        if not (outcome.report and destinations.job):
            return None
        if REPORT.name in destinations and destinations[REPORT.name].location.suffix == ".html":
            return destinations.drafted_file(REPORT.name).read_bytes()
        with destinations.job.failing_on(OSError), TemporaryDirectory() as folder:
            path = Path(folder) / "report.html"
            self._write_report(outcome.report, outcome, presentation, path)
            return path.read_bytes()

    def _structure(self, layer: Output) -> Structure:
        return Structure(fields_of(layer), wkb_type_of(layer), self._crs, len(layer))

    def _write_layer(self, layer: Output, destination: Destination, presentation: Presentation) -> None:
        store, suffix = destination.store, destination.location.suffix
        layer = fitted_to(suffix, layer)
        structure = self._structure(layer)
        table, fields = destination.table, structure.fields
        if isinstance(store, GeoPackageStore) and Rows.can_hold(layer) and bulk.can_fill():
            store.fill(table, structure, Rows(layer, presentation), self._advance)
        else:
            with store.failing_on(QgsProcessingException, NotWritten), store.drafting(table, structure) as sink:
                write_features(sink, fields, layer, presentation, self._transform, suffix=suffix, advance=self._advance)
        if store.count(table) not in (None, len(layer)):
            raise store.failure(tr("not all rows arrived. The disk may be full, or the database out of reach."))

    def _advance(self, count: int) -> None:
        self._written += count
        self._job.log.progress(60 + 40 * self._written / self._total)


def _site(layers: Sequence[Output]) -> tuple[float, float] | None:
    """Some position of the job, in the plane of computation."""
    for shapes in (layer.shapes for layer in layers if layer.shapes):
        placed = np.flatnonzero(np.isfinite(shapes.east + shapes.north))
        if len(placed):
            middle = placed[len(placed) // 2]
            return float(shapes.east[middle]), float(shapes.north[middle])
    return None
