"""Gives a run's layers their styles and their record of the run, once everything is written."""

from __future__ import annotations

import uuid
from collections.abc import Mapping
from datetime import datetime
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem

from ...plugin.layers.capture import reference_in
from ...plugin.layers.crs import wkt_of
from ...plugin.layers.loading import finish_on_load, save_default_style
from ...plugin.layers.runs import InputReference, Run
from ...plugin.layers.styles.measuring import Measures
from ...plugin.layers.writing import fields_of
from ...plugin.survey.language import tr
from ...plugin.tables.output import Presentation
from ..parameters.common import REPORT
from ..parameters.declaration import Declaration
from ..parameters.types import File, Source, Sources
from ..run.job import Job
from .outcome import Outcome

_DETAILS_KEPT = 2


def finish_layers(
    algorithm: Declaration,
    job: Job,
    parameters: dict[str, Any],
    outcome: Outcome,
    places: Mapping[str, str],
    presentation: Presentation,
) -> None:
    """`places` holds the destination of each output that was written. Their sinks must be closed."""
    run = _record(algorithm, job, parameters, outcome, places)
    measures = Measures(outcome.layers, presentation, has_crs=bool(presentation.crs_name))
    for layer in outcome.layers:
        destination = places.get(layer.schema.name)
        if not destination:
            continue
        in_geopackage = destination.split("|")[0].lower().endswith(".gpkg")
        if not (in_geopackage or job.context.willLoadLayerOnCompletion(destination)):
            continue
        facts = measures.facts(layer, fields_of(layer).names())
        finish_on_load(job.context, destination, run, facts)
        if in_geopackage and (cause := save_default_style(destination, run, facts)):
            job.log.warn(tr("The style could not be saved in {output}: {cause}", output=destination, cause=cause))


def _record(
    algorithm: Declaration, job: Job, parameters: dict[str, Any], outcome: Outcome, places: Mapping[str, str]
) -> Run:
    settings, inputs = {}, dict(job.references)
    for parameter in algorithm.inputs():
        if isinstance(parameter, (Source, Sources)):
            continue
        given = reference_in(parameters.get(parameter.name), job.context)
        if given is not None:
            settings[parameter.name] = _plain(given, job[parameter])
        if isinstance(parameter, File):
            path = Path(job[parameter]).resolve()
            settings[parameter.name] = str(path)
            inputs[parameter.name] = InputReference(path.name, provider="ogr", uri=str(path))
    return Run(
        id=uuid.uuid4().hex,
        algorithm=algorithm.id(),
        title=algorithm.displayName(),
        time=datetime.now().isoformat(timespec="microseconds"),
        verdict=outcome.verdict.sentence,
        passed=None if outcome.verdict.passed is None else bool(outcome.verdict.passed),
        details=list(dict.fromkeys([*outcome.verdict.details, *job.log.warnings]))[:_DETAILS_KEPT],
        results=dict(outcome.results),
        parameters=settings,
        inputs=inputs,
        outputs=[schema.name for schema in algorithm.LAYERS if places.get(schema.name)],
        report=str(Path(places[REPORT.name]).resolve()) if REPORT.name in places else "",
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
