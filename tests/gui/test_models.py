"""The shipped models, through qgis_process."""

import sqlite3
from contextlib import closing

import pytest
from headless import ROOT, SAMPLES, Profile
from qgis.core import (
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelParameter,
    QgsProcessingParameterFile,
    QgsProcessingParameterString,
    QgsVectorLayer,
)
from running import rows_of


@pytest.fixture(scope="module")
def profile(tmp_path_factory):
    return Profile(tmp_path_factory.mktemp("profile"))


@pytest.fixture
def run_model(qgis_app, profile, tmp_path):
    """Sends every output to a file named after it, and returns the names of those that were written."""

    def run(name, **inputs):
        path, model = SAMPLES / "models" / f"{name}.model3", QgsProcessingModelAlgorithm()
        assert model.fromFile(str(path))
        assert model.validate() == (True, [])
        outputs = {
            output.name(): tmp_path / (output.description() + (".gpkg" if output.type() == "sink" else ".html"))
            for output in model.destinationParameterDefinitions()
        }
        profile.run(path, **inputs, **outputs)
        return {file.stem for file in outputs.values() if file.exists()}

    return run


def sample(name):
    return {"OBSERVATIONS": SAMPLES / name / "observations.csv", "CONTROL": SAMPLES / name / "control.geojson"}


def test_instrument_file_becomes_adjusted_and_styled_layers(run_model, tmp_path):
    written = run_model("instrument_file_to_points", FILE=SAMPLES / "fieldbook" / "traverse.gsi", TOLERANCE=0)
    assert written == {"Observations", "Control", "Points", "Legs", "Angles", "Traverses", "Report"}
    traverses = rows_of(QgsVectorLayer(str(tmp_path / "Traverses.gpkg")))
    assert [(row["kind"], row["ok"]) for row in traverses] == [("linked", True)]
    assert 'class="verdict passed"' in (tmp_path / "Report.html").read_text(encoding="utf-8")
    with closing(sqlite3.connect(tmp_path / "Points.gpkg")) as database:
        assert database.execute("SELECT useAsDefault FROM layer_styles").fetchall() == [(1,)]


def test_the_manual_s_command_runs(profile, tmp_path):
    manual = (ROOT / "docs" / "models.md").read_text(encoding="utf-8")
    command = manual.split("qgis_process run ")[1].split("```")[0]
    model, *words = (
        word.replace("=/tmp/", f"={tmp_path}/").replace("plugin/", f"{ROOT}/plugin/") for word in command.split()
    )
    profile.run(model, **dict(word.split("=") for word in words if "=" in word))
    assert 'class="verdict passed"' in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_work_that_passes_is_accepted(run_model):
    assert run_model("accept_or_review", **sample("traverse"), ANGLE_UNIT=0, TOLERANCE=0) == {"Accepted", "Report"}


def test_work_that_fails_goes_to_review(run_model):
    written = run_model("accept_or_review", **sample("blunder"), ANGLE_UNIT=0, TOLERANCE=0)
    assert written == {"Points", "Legs", "Angles", "Traverses"}


def test_a_model_takes_an_instruments_file_as_observations_and_corrects_it(qgis_app, profile, tmp_path):
    model, step = QgsProcessingModelAlgorithm("mend"), QgsProcessingModelChildAlgorithm("traverse:adjusttraverses")
    inputs = {
        "OBSERVATIONS": QgsProcessingParameterFile("OBSERVATIONS", fileFilter="All files (*)"),
        "CORRECTIONS": QgsProcessingParameterString("CORRECTIONS"),
    }
    for name, definition in inputs.items():
        model.addModelParameter(definition, QgsProcessingModelParameter(name))
        step.addParameterSources(name, [QgsProcessingModelChildParameterSource.fromModelParameter(name)])
    step.addParameterSources("GRID_CRS", [QgsProcessingModelChildParameterSource.fromStaticValue("EPSG:3765")])
    report = tmp_path / "report.html"
    step.addParameterSources("REPORT", [QgsProcessingModelChildParameterSource.fromStaticValue(str(report))])
    model.addChildAlgorithm(step)
    assert model.toFile(str(tmp_path / "mend.model3"))
    # The sample's typo, an instrument height, stands in every row of its setup.
    corrections = ", ".join(f"{line}:hi=1.846->1.486" for line in range(16, 20))
    profile.run(tmp_path / "mend.model3", OBSERVATIONS=SAMPLES / "fieldbook" / "typo.gsi", CORRECTIONS=corrections)
    assert all(text in report.read_text("utf-8") for text in ('class="verdict passed"', "typo.gsi, line 16", "1.486"))
