"""The plugin's windows under PyQt6, which QGIS 4 has. Real QGIS adjusts the job that they show: see support/qt6."""

import importlib.util
import pickle
import subprocess
import sys

import pytest
from headless import ROOT, SAMPLES
from qgis.core import QgsApplication, QgsFeedback, QgsProcessingContext, QgsVectorLayer
from running import plain

from traverse_adjustment.plugin.layers.job_file import contents_of

JOB = {
    "OBSERVATIONS": str(SAMPLES / "network_blunder" / "observations.csv"),
    "CONTROL": str(SAMPLES / "network_blunder" / "control.geojson"),
}


def recorded_layer(source):
    layer = QgsVectorLayer(source)
    return {
        "names": layer.fields().names(),
        "rows": {feature.id(): list(map(plain, feature.attributes())) for feature in layer.getFeatures()},
        "properties": {key: layer.customProperty(key) for key in layer.customPropertyKeys() if "traverse" in key},
        "spatial": layer.isSpatial(),
    }


def answers_of(thing, *questions):
    return {question: getattr(thing, question)() for question in questions}


def recorded_algorithm(algorithm):
    parameters = [
        answers_of(each, "name", "description", "type", *(["createByDefault"] if each.isDestination() else []))
        for each in algorithm.parameterDefinitions()
    ]
    return answers_of(algorithm, "id", "name", "displayName", "groupId"), parameters


@pytest.mark.skipif(not importlib.util.find_spec("PyQt6"), reason="needs PyQt6, which `make tools` installs")
def test_every_window_is_filled_painted_and_used(run, tmp_path):
    job, registry, context = tmp_path / "job.gpkg", QgsApplication.processingRegistry(), QgsProcessingContext()
    run("adjustnetwork", **JOB, JOB=job)
    sources = [f"{job}|layername={table}" for table in contents_of(job).layers.values()]
    reader = registry.createAlgorithmById("traverse:adjustnetwork")
    recording = {
        "job": job,
        "inputs": JOB,
        "layers": {source: recorded_layer(source) for source in sources},
        "algorithms": [recorded_algorithm(each) for each in registry.providerById("traverse").algorithms()],
        "preview": reader.preview_reader(JOB, context)(QgsFeedback()),
    }
    (tmp_path / "recording").write_bytes(pickle.dumps(recording))
    command = [sys.executable, "-B", ROOT / "tests" / "support" / "qt6" / "scenes.py"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=240)
    assert (done.returncode, done.stdout.splitlines()[-1:]) == (0, ["All scenes passed."]), done.stdout + done.stderr
