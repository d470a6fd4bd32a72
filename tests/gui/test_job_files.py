"""Saving a job as one file and opening it again, in Desktop."""

import shutil
from pathlib import Path
from unittest.mock import patch

import user
from headless import SAMPLES
from in_desktop import clear_project, iface, inside, pause
from qgis.core import QgsProject
from qgis.PyQt.QtWidgets import QFileDialog, QLabel, QPushButton
from user import shown
from windows import windows_rule


def warning_button():
    item = iface().messageBar().currentItem()
    warns = item and any("will be empty" in label.text() for label in item.findChildren(QLabel))
    return item.findChild(QPushButton) if warns else None


@inside
def test_a_temporary_job_is_warned_of_saved_and_mended_on_another_machine(folder):
    here, there = shutil.copytree(SAMPLES / "blunder", folder / "here"), folder / "there"
    inputs = {"OBSERVATIONS": str(here / "observations.csv"), "CONTROL": str(here / "control.geojson")}
    user.run_and_load("adjusttraverses", inputs)
    assert QgsProject.instance().write(str(here / "project.qgz"))
    with patch.object(QFileDialog, "getSaveFileName", return_value=(str(here / "job"), "")):
        user.click(warning_button())
    form = user.settled_panel()
    assert (form.problem.text(), warning_button()) == ("", None)
    assert {layer.source().split("|")[0] for layer in shown().layers().values()} == {str(here / "job.gpkg")}
    verdict, names = shown().run.verdict, [layer.name() for layer in user.groups()[0][1]]
    clear_project()
    there.mkdir()
    shutil.copy(here / "job.gpkg", there / "sent.gpkg")
    shutil.rmtree(here)

    with patch.object(QFileDialog, "getOpenFileName", return_value=(str(there / "sent.gpkg"), "")):
        user.choose("Open a job…")
    form = user.settled_panel()
    assert (form.verdict.text(), [layer.name() for layer in user.groups()[0][1]]) == (verdict, names)
    assert iface().mapCanvas().extent().contains(shown().layer("POINTS").extent())
    assert form.report.isEnabled() and "Not passed" in Path(shown().run.report).read_text("utf-8")
    user.leave_out_top_row_and_run(form)
    assert (shown().run.passed, shown().run.job, form.problem.text()) == (True, str(there / "sent.gpkg"), "")
    assert "Not passed" not in Path(shown().run.report).read_text("utf-8")
    clear_project()
    pause()
    assert [path.name for path in there.iterdir()] == ["sent.gpkg"]


@inside
def test_a_moved_project_refills_its_temporary_layers(folder):
    here = shutil.copytree(SAMPLES / "blunder", folder / "here")
    project = QgsProject.instance()
    assert project.write(str(here / "project.qgz"))
    inputs = {"OBSERVATIONS": str(here / "observations.csv"), "CONTROL": str(here / "control.geojson")}
    user.run_and_load("adjusttraverses", {**inputs, "REPORT": str(here / "report.html")})
    assert project.write()
    clear_project()
    there = here.rename(folder / "there")
    assert project.read(str(there / "project.qgz"))
    form = user.open_panel()
    assert shown().run.report == str(there / "report.html")
    user.click(form.run_again)
    user.settled_panel()
    assert form.problem.text() == "" and shown().layer("POINTS").featureCount()


@inside
def test_under_windows_rule_the_panel_runs_again_onto_files_that_it_has_loaded(folder):
    import processing

    inputs = {"OBSERVATIONS": "observations.csv", "CONTROL": "control.geojson"}
    places = {"POINTS": "points.gpkg", "LEGS": "legs.shp", "ANGLES": "angles.geojson", "REPORT": "report.html"}
    job = {name: str(SAMPLES / "blunder" / file) for name, file in inputs.items()}
    job.update((name, str(folder / file)) for name, file in places.items())
    with windows_rule():
        user.run_and_load("adjusttraverses", job)
        form = user.open_panel()
        user.leave_out_top_row_and_run(form)
        assert (form.problem.text(), shown().run.passed) == ("", True), form.problem.text()
        assert shown().layer("LEGS").source() == job["LEGS"]
        assert not any(feature["suspected"] for feature in shown().layer("LEGS").getFeatures())
    assert {path.stem for path in folder.iterdir()} == {"points", "legs", "angles", "report"}
    assert QgsProject.instance().write(str(folder / "project.qgz"))
    clear_project()
    processing.run("traverse:adjusttraverses", {**job, "POINTS": None, "REPORT": None, "LINEAR_RULE": 1})
    assert QgsProject.instance().read(str(folder / "project.qgz"))
    for output in ("TRAVERSES", "FINDINGS"):
        QgsProject.instance().removeMapLayer(user.open_panel() and shown().layer(output))
    assert "no longer holds" in user.settled_panel().problem.text()
