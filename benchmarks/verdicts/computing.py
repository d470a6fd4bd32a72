"""Takes a simulated job from its CSV files to its findings, by an algorithm's own code. No output is written."""

from __future__ import annotations

import atexit
import csv
import importlib
import importlib.util
import os
import shutil
import sys
import tempfile
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

from everyday_jobs import Job, Row, written

ROOT = Path(__file__).resolve().parents[2]
PACKAGE = "traverse_adjustment"


@dataclass(frozen=True)
class Computed:
    passed: bool
    # The rows of FINDINGS; of a refusal, the slips that it names.
    findings: list[Row] = field(default_factory=list)
    # By id: east, north and height.
    points: dict[str, tuple[float, float, float]] = field(default_factory=dict)
    results: dict[str, Any] = field(default_factory=dict)
    refusal: str = ""


def plugin_module(name: str) -> Any:
    start_qgis()
    return importlib.import_module(f"{PACKAGE}.{name}")


@cache
def start_qgis() -> Any:
    """With the checkout's plugin. Under the tests, both are there already."""
    if PACKAGE in sys.modules:
        return None
    home = tempfile.mkdtemp()
    atexit.register(shutil.rmtree, home, ignore_errors=True)
    os.environ.update(QT_QPA_PLATFORM="offscreen", QGIS_CUSTOM_CONFIG_PATH=home, XDG_RUNTIME_DIR=home)
    from qgis.core import QgsApplication

    app = QgsApplication([], False)
    app.initQgis()
    spec = importlib.util.spec_from_file_location(PACKAGE, ROOT / "__init__.py", submodule_search_locations=[str(ROOT)])
    sys.modules[PACKAGE] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules[PACKAGE])
    plugin = sys.modules[PACKAGE].classFactory(None)
    plugin.initProcessing()
    return app, plugin


def leave(status: int) -> None:
    """QGIS can crash while Python tears it down, which would change the exit status."""
    sys.stdout.flush()
    atexit._run_exitfuncs()
    os._exit(status)


def algorithms_for(job: Job) -> tuple[str, ...]:
    return ("adjustlevelling",) if job.shape == "levelling" else ("adjusttraverses", "adjustnetwork")


def write_inputs(job: Job, folder: Path) -> dict[str, Any]:
    """The parameters that give an algorithm this job."""
    parameters = dict(job.settings)
    known = "BENCHMARKS" if job.shape == "levelling" else "CONTROL"
    for name, rows in (("OBSERVATIONS", written(job)), (known, job.control)):
        parameters[name] = str(folder / f"{name.lower()}.csv")
        with open(parameters[name], "w", newline="", encoding="utf-8") as file:
            writer = csv.DictWriter(file, list(dict.fromkeys(column for row in rows for column in row)))
            writer.writeheader()
            writer.writerows(rows)
    return parameters


def started(algorithm_id: str, parameters: dict[str, Any]) -> tuple[Any, Any]:
    """The algorithm, and its run up to where it would compute."""
    start_qgis()
    from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback

    algorithm, context = _algorithm(QgsApplication.processingRegistry(), algorithm_id), QgsProcessingContext()
    run = plugin_module("processing.run.job").Job(algorithm, algorithm.inputs(), parameters, context)
    run.start(context, QgsProcessingFeedback(False))
    return algorithm, run


@cache
def _algorithm(registry: Any, algorithm_id: str) -> Any:
    return registry.createAlgorithmById(f"traverse:{algorithm_id}")


def compute(algorithm_id: str, parameters: dict[str, Any]) -> Computed:
    no_result = plugin_module("plugin.adjust.refusal").NoResult
    try:
        algorithm, run = started(algorithm_id, parameters)
        outcome = algorithm.compute(run)
    except plugin_module("plugin.survey.problems").InputError as error:
        return Computed(passed=False, refusal=str(error))
    except no_result as error:
        word = plugin_module("plugin.report.messages.verdict").wording_in(error.units)
        return Computed(False, _slips_in(error.evidence), refusal=" ".join(map(word, error.evidence)))
    layers = {layer.schema.name: layer for layer in outcome.layers}
    findings, points = layers["FINDINGS"].columns, layers["POINTS"]
    places = zip(points.shapes.east, points.shapes.north, points.columns["height"])
    return Computed(
        bool(outcome.verdict.passed),
        [dict(zip(findings, values)) for values in zip(*findings.values())],
        dict(zip(points.columns["id"], places)),
        dict(outcome.results),
    )


def _slips_in(evidence: tuple[Any, ...]) -> list[Row]:
    rows = []
    for named in (named for each in evidence if hasattr(each, "standing") for named in (each.named, *each.rivals)):
        sighting = named.measurement and named.measurement.sighting
        point, target, *_ = (*(named.points or ((sighting.station, sighting.target) if sighting else ())), "", "")
        rows.append({"severity": "fault", "cause": named.cause.value, "id": point, "to_id": target, "text": "refused"})
    return rows
