"""What users stored with any release opens whole. Each release's files are in tests/released/."""

import json
import shutil
from unittest.mock import patch

import user
from headless import ROOT
from in_desktop import clear_project, inside, pause
from qgis.core import QgsProcessingModelAlgorithm, QgsProject, QgsSettings, QgsVectorLayer
from qgis.PyQt.QtWidgets import QFileDialog

RELEASES = sorted(file.parent for file in (ROOT / "tests" / "released").glob("*/project.qgz"))


def copies(folder, holding="project.qgz"):
    releases = [release for release in RELEASES if (release / holding).exists()]
    assert releases
    for release in releases:
        clear_project()
        yield shutil.copytree(release, folder / release.name, copy_function=shutil.copy)


@inside
def test_a_saved_project_shows_its_runs_and_can_run_them_again(folder):
    from traverse_adjustment.plugin.layers.runs import runs_in
    from traverse_adjustment.plugin.layers.typed_control import FOLLOWS_TYPING

    for release in copies(folder):
        project = QgsProject.instance()
        assert project.read(str(release / "project.qgz"))
        assert all(layer.isValid() for layer in project.mapLayers().values())
        assert sum(bool(layer.customProperty(FOLLOWS_TYPING)) for layer in project.mapLayers().values()) == 1
        runs, released = runs_in(project), json.loads((release / "interface.json").read_text("utf-8"))
        assert [each.run.passed for each in runs] == [False, False]
        assert all(set(each.layers()) == set(released[each.run.algorithm]["fields"]) for each in runs)
        for each in runs:
            user.open_panel()
            user.gui().panel.show_run(each.run.id)
            user.leave_out_top_row_and_run(user.settled_panel())
            shown = user.shown().run
            assert (shown.algorithm, shown.passed) == (each.run.algorithm, True), shown.verdict
            assert user.shown().layer("FINDINGS").isValid()


@inside
def test_saved_layers_open_styled_with_every_field_and_serve_as_control(folder):
    from traverse_adjustment.plugin.layers.runs import mark_of

    for release in copies(folder):
        released = json.loads((release / "interface.json").read_text("utf-8"))
        for name in ("adjusttraverses", "adjustnetwork"):
            for output, fields in released[f"traverse:{name}"]["fields"].items():
                layer = QgsVectorLayer(f"{release / name}.gpkg|layername={output.lower()}")
                run, content = mark_of(layer)
                assert (run.algorithm, content.output, content.count) == (f"traverse:{name}", output, len(layer))
                assert set(fields) <= set(layer.fields().names())
                assert output == "ESTIMATES" or layer.renderer().type() == "RuleRenderer"
        observations = str(release / "network_blunder" / "observations.csv")
        control = f"{release / 'adjustnetwork'}.gpkg|layername=points"
        assert user.run_and_load("adjustnetwork", {"OBSERVATIONS": observations, "CONTROL": control})["DOF"] > 60


@inside
def test_a_job_file_opens_and_can_be_mended_with_no_other_file(folder):
    for release in copies(folder, "job.gpkg"):
        shutil.rmtree(release / "blunder")
        with patch.object(QFileDialog, "getOpenFileName", return_value=(str(release / "job.gpkg"), "")):
            user.choose("Open a job…")
        form = user.settled_panel()
        assert (user.shown().run.passed, form.report.isEnabled()) == (False, True)
        user.leave_out_top_row_and_run(form)
        assert user.shown().run.passed


@inside
def test_saved_presets_are_read(folder):
    from traverse_adjustment.plugin.gui.opening.presets import load_presets

    for release in copies(folder, "settings.json"):
        settings = json.loads((release / "settings.json").read_text("utf-8"))
        for key, value in settings.items():
            QgsSettings().setValue(key, value)
        try:
            presets = load_presets()
        finally:
            for key in settings:
                QgsSettings().remove(key)
        assert presets.parameters(presets.last, "traverse:adjustnetwork") == {"SD_DIRECTION": 2.0}


@inside
def test_a_saved_model_runs(folder):
    import processing

    for release in copies(folder):
        models = {}
        for file in (release / "models").iterdir():
            models[file.stem] = QgsProcessingModelAlgorithm()
            assert models[file.stem].fromFile(str(file))
            assert models[file.stem].validate()[0], models[file.stem].validate()
        model, job = models["accept_or_review"], release / "blunder"
        outputs = {
            each.name(): str(job / f"{each.description()}.gpkg")
            for each in model.destinationParameterDefinitions()
            if each.type() == "sink"
        }
        inputs = {"OBSERVATIONS": str(job / "observations.csv"), "CONTROL": str(job / "control.geojson")}
        processing.run(model, {**inputs, **outputs, "ANGLE_UNIT": 0, "TOLERANCE": 0})
        pause()
        assert {file.stem for file in job.glob("*.gpkg")} == {"Points", "Legs", "Angles", "Traverses"}
