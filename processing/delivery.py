"""Writes a run's layers and files."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsCoordinateReferenceSystem, QgsFeatureSink, QgsProcessing, QgsProcessingException

from ..plugin.layers.capture import reference_in
from ..plugin.layers.crs import presentation_for
from ..plugin.layers.loading import finish_on_load
from ..plugin.layers.locations import Location
from ..plugin.layers.output import Output, Presentation
from ..plugin.layers.writing import fields_of, wkb_type_of, write_features
from ..plugin.report.page import Page, RunRecord
from ..plugin.survey.language import tr
from ..plugin.survey.problems import InputError
from .job import Job
from .kinds import File
from .outcome import Outcome
from .parameters import CRS, REPORT

if TYPE_CHECKING:
    from .base import Algorithm

_SPREADSHEET_SUFFIXES = (".csv", ".tsv", ".txt")


class Delivery:
    def __init__(self, algorithm: Algorithm, job: Job, parameters: dict[str, Any], context: Any) -> None:
        """Refuses destinations that would destroy an input or each other, before any work is done."""
        self._algorithm, self._job, self._parameters, self._context = algorithm, job, parameters, context
        self._locations: dict[str, Location] = {}
        inputs = {given.name: given.location for given in job.inputs.values()}
        inputs.update({job[file]: Location(Path(job[file])) for file in algorithm.PARAMETERS if isinstance(file, File)})
        for name in (*(schema.name for schema in algorithm.LAYERS), *(file.name for file in algorithm.FILES)):
            destination = reference_in(parameters.get(name), context)
            if destination is None:
                continue
            temporary = destination == QgsProcessing.TEMPORARY_OUTPUT
            location = Location() if temporary else Location.of_destination(str(destination))
            for source, stored in inputs.items():
                if location.overwrites(stored):
                    raise InputError(
                        tr(
                            "The output {output} would overwrite the input {source}. Choose another place for it.",
                            output=name,
                            source=source,
                        )
                    )
            for other, stored in self._locations.items():
                if location.overwrites(stored):
                    raise InputError(
                        tr(
                            "The outputs {first} and {second} would overwrite each other. "
                            "Give each its own file or table.",
                            first=other,
                            second=name,
                        )
                    )
            self._locations[name] = location

    def write(self, outcome: Outcome) -> dict[str, Any]:
        job, verdict = self._job, outcome.verdict
        own_crs = job.crs if outcome.grid.crs else QgsCoordinateReferenceSystem()
        self._crs = job.get(CRS, own_crs) if job.get(CRS, own_crs).isValid() else own_crs
        if (
            self._crs.isValid()
            and not own_crs.isValid()
            and any(layer.shapes or layer.carried for layer in outcome.layers)
        ):
            raise InputError(
                tr(
                    "The coordinates have no CRS, so they cannot be transformed to the output CRS. Set the CRS of "
                    "coordinates that have none (GRID_CRS), or leave the output CRS empty."
                )
            )
        self._transform = job.transform(own_crs, self._crs)
        presentation = presentation_for(outcome.grid, outcome.units, self._crs, self._transform)
        files = dict(outcome.files)
        if outcome.report and REPORT.name in self._locations:
            html = self._report(outcome.report, outcome, presentation)
            files[REPORT.name] = lambda path: _write_text(path, html)
        layers = [layer for layer in outcome.layers if layer.schema.name in self._locations]
        self._written, self._total = 0, sum(map(len, layers))
        results: dict[str, Any] = {**outcome.results, "VERDICT": verdict.sentence}
        if "PASSED" in self._algorithm.RESULTS:
            results["PASSED"] = bool(verdict.passed)
        job.log.progress(60)
        for layer in layers:
            results[layer.schema.name] = self._write_layer(layer, presentation)
        for file in self._algorithm.FILES:
            if file.name in files and file.name in self._locations:
                results[file.name] = _write_file(
                    file.value(self._algorithm, self._parameters, self._context), files[file.name]
                )
        job.log.conclude(verdict.sentence, verdict.passed)
        return results

    def _report(self, fill: Callable[[Page], None], outcome: Outcome, presentation: Presentation) -> str:
        page = Page(presentation)
        fill(page)
        record = RunRecord(self._algorithm.id(), self._job.settings(), self._job.log.warnings)
        return page.html(self._algorithm.displayName(), outcome.verdict, record)

    def _write_layer(self, layer: Output, presentation: Presentation) -> str:
        name, fields = layer.schema.name, fields_of(layer, presentation)
        try:
            sink, destination = self._algorithm.parameterAsSink(
                self._parameters,
                name,
                self._context,
                fields,
                wkb_type_of(layer),
                self._crs,
                QgsFeatureSink.SinkFlags(QgsFeatureSink.SinkFlag.RegeneratePrimaryKey),
            )
        except QgsProcessingException as error:
            raise InputError(
                tr("{output} could not be written: {cause}", output=tr(layer.schema.title), cause=error)
            ) from None
        path = self._locations[name].path
        for_spreadsheet = path is not None and path.suffix.lower() in _SPREADSHEET_SUFFIXES
        write_features(
            sink, fields, layer, presentation, self._transform, for_spreadsheet=for_spreadsheet, advance=self._advance
        )
        finish_on_load(self._context, destination, {field.name(): field.alias() for field in fields})
        return str(destination)

    def _advance(self, count: int) -> None:
        self._written += count
        self._job.log.progress(60 + 40 * self._written / self._total)


def _write_text(path: Path, text: str) -> None:
    path.write_text(text, encoding="utf-8")


def _write_file(destination: str, write: Callable[[Path], None]) -> str:
    try:
        write(Path(destination))
    except OSError as error:
        raise InputError(
            tr("{output} could not be written: {cause}", output=destination, cause=error.strerror)
        ) from None
    return destination
