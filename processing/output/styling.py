"""Gives a run's layers their styles and their record of the run."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem

from ...plugin.layers.capture import reference_in
from ...plugin.layers.crs import wkt_of
from ...plugin.layers.loading import finish_on_load, style_of
from ...plugin.layers.moves import stamp_of
from ...plugin.layers.runs import InputReference, Run, stamp_of_rows
from ...plugin.layers.stores.geopackage import GeoPackageStore
from ...plugin.layers.stores.store import Structure
from ...plugin.layers.styles.facts import StyleFacts
from ...plugin.layers.styles.measuring import Measures
from ...plugin.layers.writing import fields_of
from ...plugin.tables.output import Output, Presentation
from ..parameters.common import REPORT
from ..parameters.declaration import Declaration
from ..parameters.types import Source, Sources
from ..run.job import Job
from ..run.plain_words import PlainWords
from .destinations import Destination, Destinations
from .outcome import Outcome

_DETAILS_KEPT = 2


class Styling:
    def __init__(
        self, run: Run, outcome: Outcome, presentation: Presentation, destinations: Destinations, context: Any
    ) -> None:
        self._run, self._destinations, self._context = run, destinations, context
        self._measures = Measures(outcome.layers, presentation, has_crs=bool(presentation.crs_name))
        self._known: dict[str, StyleFacts] = {}

    def draft(self, layer: Output, structure: Structure) -> None:
        """A GeoPackage holds a layer's style, which is published with it."""
        for destination in self._destinations.every(layer.schema.name):
            if isinstance(destination.store, GeoPackageStore):
                qml = style_of(structure, self._run, self._facts(layer, destination))
                destination.store.set_style(destination.table, qml, self._run.id)

    def on_load(self, layer: Output, place: str) -> None:
        if self._context.willLoadLayerOnCompletion(place):
            destination = self._destinations[layer.schema.name]
            facts = self._facts(layer, destination)
            stamped = replace(facts.content, stamp=stamp_of_rows(destination.location.path))
            finish_on_load(self._context, place, self._run, replace(facts, content=stamped))

    def _facts(self, layer: Output, destination: Destination) -> StyleFacts:
        name = layer.schema.name
        if name not in self._known:
            self._known[name] = self._measures.facts(layer, fields_of(layer).names())
        facts = self._known[name]
        return replace(facts, content=replace(facts.content, file=str(destination.location.path or "")))


def record_of(
    algorithm: Declaration,
    job: Job,
    parameters: dict[str, Any],
    outcome: Outcome,
    destinations: Destinations,
    drafted: Sequence[str],
) -> Run:
    """`drafted` names the outputs that the run writes."""
    report, project = REPORT.name in drafted, job.context.project()
    settings, inputs = {}, dict(job.references)
    for parameter in algorithm.inputs():
        if isinstance(parameter, (Source, Sources)):
            continue
        given = reference_in(parameters.get(parameter.name), job.context)
        if given is not None:
            settings[parameter.name] = _plain(given, job[parameter])
        if parameter.name in job.files:
            path = job.files[parameter.name].resolve()
            settings[parameter.name] = str(path)
            inputs[parameter.name] = InputReference(path.name, provider="ogr", uri=str(path), stamp=stamp_of(path))
    details = list(dict.fromkeys([*outcome.verdict.details, *job.log.warnings]))[:_DETAILS_KEPT]
    return Run(
        id=destinations.run_id,
        algorithm=algorithm.id(),
        title=algorithm.displayName(),
        time=datetime.now().isoformat(timespec="microseconds"),
        verdict=outcome.verdict.sentence,
        passed=None if outcome.verdict.passed is None else bool(outcome.verdict.passed),
        details=PlainWords(algorithm, job, outcome.has_id)(details),
        results=dict(outcome.results),
        parameters=settings,
        inputs=inputs,
        outputs=[schema.name for schema in algorithm.LAYERS if schema.name in drafted],
        report=str(destinations[REPORT.name].location.path) if report else "",
        report_stamp=stamp_of(destinations.drafted_file(REPORT.name)) if report else "",
        job=destinations.job.name if destinations.job else "",
        project=project.absoluteFilePath() if project else "",
        cautions=outcome.verdict.cautions,
    )


def _plain(given: Any, value: Any) -> Any:
    """A parameter as JSON can hold it. A CRS may have been given as "the project's", which can change."""
    if isinstance(value, QgsCoordinateReferenceSystem):
        portable = value.authid() and not value.authid().startswith("USER:")
        return value.authid() if portable else wkt_of(value) and f"WKT:{wkt_of(value)}"
    if isinstance(given, (list, tuple)):
        return ",".join(map(str, given))
    return given if isinstance(given, (str, int, float)) else str(given)
