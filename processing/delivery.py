"""Writes a run's layers and files."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException

from ..plugin.layers.crs import presentation_for
from ..plugin.layers.locations import Location
from ..plugin.layers.output import Output, Presentation
from ..plugin.layers.stores.store import Structure
from ..plugin.layers.writing import NotWritten, fields_of, fitted_to, wkb_type_of, write_features
from ..plugin.report.page import Page, RunRecord
from ..plugin.survey.language import tr
from .destinations import Destinations, in_turn
from .finishing import finish_layers
from .job import Job
from .kinds import File
from .outcome import Outcome
from .parameters import REPORT

if TYPE_CHECKING:
    from .base import Algorithm


class Delivery:
    def __init__(self, algorithm: Algorithm, job: Job, parameters: dict[str, Any], context: Any) -> None:
        """Refuses destinations that would destroy an input or each other, before any work is done."""
        self._algorithm, self._job, self._parameters, self._context = algorithm, job, parameters, context
        self._destinations = Destinations(algorithm, parameters, context)
        inputs = [(given.name, given.location) for given in job.inputs.values()]
        inputs += [(job[file], Location(Path(job[file]))) for file in algorithm.PARAMETERS if isinstance(file, File)]
        self._destinations.check(inputs)

    def write(self, outcome: Outcome) -> dict[str, Any]:
        log, verdict, destinations = self._job.log, outcome.verdict, self._destinations
        presentation = self._presentation(outcome)
        files = {name: writer for name, writer in outcome.files.items() if name in destinations}
        if outcome.report and REPORT.name in destinations:
            files[REPORT.name] = partial(_write_text, self._report(outcome.report, outcome, presentation))
        layers = [layer for layer in outcome.layers if layer.schema.name in destinations]
        names = [*(layer.schema.name for layer in layers), *files]
        self._written, self._total = 0, sum(map(len, layers))
        log.progress(60)
        with in_turn(log):
            with destinations.writing(names, log):
                for layer in layers:
                    self._write_layer(layer, presentation)
                for name, writer in files.items():
                    destinations.write_file(name, writer)
            places = {name: destinations.announce(name) for name in names}
            finish_layers(self._algorithm, self._job, self._parameters, outcome, places, presentation)
        if log.is_cancelled():
            log.warn(tr("The cancel came after the outputs were written. They are complete, and were kept."))
        results: dict[str, Any] = {**outcome.results, **places, "VERDICT": verdict.sentence}
        if "PASSED" in self._algorithm.RESULTS:
            results["PASSED"] = bool(verdict.passed)
        log.conclude(verdict.sentence, verdict.passed)
        return results

    def _presentation(self, outcome: Outcome) -> Presentation:
        """Also settles the output CRS, and the way to it."""
        own_crs = self._job.crs if outcome.grid.crs else QgsCoordinateReferenceSystem()
        drawn = any(layer.shapes or layer.carried for layer in outcome.layers)
        self._crs = self._job.output_crs(own_crs, drawn=drawn)
        self._transform = self._job.transform(own_crs, self._crs)
        return presentation_for(outcome.grid, outcome.units, self._crs, self._transform)

    def _report(self, fill: Callable[[Page], None], outcome: Outcome, presentation: Presentation) -> str:
        page = Page(presentation)
        fill(page)
        first_input = next((given.name for given in self._job.inputs.values()), "")
        record = RunRecord(self._algorithm.id(), self._job.settings(), self._job.log.warnings, first_input)
        return page.html(self._algorithm.displayName(), outcome.verdict, record)

    def _write_layer(self, layer: Output, presentation: Presentation) -> None:
        destination, fields = self._destinations[layer.schema.name], fields_of(layer)
        store, suffix = destination.store, destination.location.suffix
        layer = fitted_to(suffix, layer)
        structure = Structure(fields, wkb_type_of(layer), self._crs, len(layer))
        with store.failing_on(QgsProcessingException, NotWritten), store.drafting(destination.table, structure) as sink:
            write_features(sink, fields, layer, presentation, self._transform, suffix=suffix, advance=self._advance)
        if store.count(destination.table) not in (None, len(layer)):
            raise store.failure(tr("not all rows arrived. The disk may be full, or the database out of reach."))

    def _advance(self, count: int) -> None:
        self._written += count
        self._job.log.progress(60 + 40 * self._written / self._total)


def _write_text(text: str, path: Path) -> None:
    path.write_text(text, encoding="utf-8")
