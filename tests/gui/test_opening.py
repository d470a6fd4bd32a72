"""Adjust a job, dropped files and the layers that dialogs start with, in real QGIS Desktop."""

import csv
import json
import shutil

import user
from headless import SAMPLES
from in_desktop import inside, open_dialog, pause, wait_until
from opening import drop, is_open, pick, press_run, settled_window
from qgis.core import QgsCoordinateReferenceSystem, QgsProject, QgsSettings, QgsVectorLayer
from qgis.PyQt.QtWidgets import QComboBox, QDialog, QFileDialog, QLineEdit

RAW = SAMPLES / "fieldbook" / "traverse.gsi"
PRESETS = "traverse_adjustment/presets"


def load(*files):
    return [QgsProject.instance().addMapLayer(QgsVectorLayer(str(SAMPLES / file), file)) for file in files]


def roles(loaded):
    return {point["id"]: point["role"] for point in loaded.layer("POINTS").getFeatures()}


@inside
def test_a_dropped_file_is_described_and_a_changed_role_holds_in_the_next_run_too(folder):
    QgsProject.instance().setCrs(QgsCoordinateReferenceSystem("EPSG:3765"))
    drop(RAW)
    window = settled_window()
    for fact in ("Leica GSI", "Stations: 6", "Control points: 4", "Metres, Gon", "HTRS96", "no results of its own"):
        assert fact in window.told.toPlainText()
    listed = {window.points.item(row, 0).text(): window.points.item(row, 1).text() for row in range(4)}
    assert (listed["T1"], window.method.currentText()) == ("599620.415", "Adjust traverses")
    pick(window.points.role_box("T4"), "Approximate")
    pick(window.method, "Adjust network")
    assert "Control points: 3" in settled_window().told.toPlainText()
    first = press_run(window)
    assert (first.run.algorithm, first.layer("POINTS").crs().authid()) == ("traverse:adjustnetwork", "EPSG:3765")
    user.click(user.gui().panel.form.run_again)
    user.settled_panel()
    assert user.shown().run.id != first.run.id
    assert (roles(user.shown())["T3"], roles(user.shown())["T4"]) == ("fixed", "adjusted")


@inside
def test_two_dropped_files_are_one_job_and_go_on_to_the_full_dialog(folder):
    load("traverse/control.geojson")
    days = [shutil.copy(RAW, folder / name) for name in ("day1.gsi", "day2.gsi")]
    drop(*days)
    assert [given.name for given in press_run(settled_window()).run.inputs.values()] == ["day1.gsi", "day2.gsi"]
    drop(*days)
    user.click(settled_window().all_settings)
    dialog = user.dialog_in_front()
    fields, notices = dialog.mainWidget().wrappers, [item.text() for item in dialog.messageBar().items()]
    assert (fields["OBSERVATIONS"].parameterValue(), fields["CONTROL"].parameterValue() or None) == (str(days[0]), None)
    assert fields["MORE_OBSERVATIONS"].parameterValue() or "day2.gsi" in notices[0]
    assert not is_open() and user.run_and_close(dialog)["PASSED"]


@inside
def test_other_files_are_left_to_qgis(folder):
    # Its ids are record types of RW5.
    (folder / "control.csv").write_text("id,easting,northing\nG1,10,20\nG2,30,40\nG3,50,60\n")
    drop(SAMPLES / "traverse" / "observations.csv", SAMPLES / "traverse" / "control.geojson", folder / "control.csv")
    wait_until(lambda: len(QgsProject.instance().mapLayers()) == 3)
    assert not is_open()


@inside
def test_a_crs_that_cannot_be_the_jobs_is_not_proposed_and_is_refused_in_the_window(folder):
    for crs in ("EPSG:3857", "EPSG:2263"):
        QgsProject.instance().setCrs(QgsCoordinateReferenceSystem(crs))
        user.gui().adjust_a_job([str(RAW)])
        window = settled_window()
        assert not window.crs.crs().isValid()
    window.crs.setCrs(QgsProject.instance().crs())
    assert press_run(settled_window()) is None
    assert "whose unit is not the file's" in window.told.toPlainText()
    window.close()


@inside
def test_an_office_table_from_the_menu_finds_its_benchmarks_and_takes_a_preset(folder):
    _, benchmarks = load("traverse/control.geojson", "levelling/benchmarks.geojson")
    user.choose("Adjust a job…")
    files = user.dialog_in_front(QFileDialog)
    files.findChild(QLineEdit, "fileNameEdit").setText(shutil.copy(SAMPLES / "levelling" / "observations.csv", folder))
    files.accept()
    window = settled_window()
    assert (window.method.currentText(), window.control.sources()) == ("Adjust levelling", [benchmarks.id()])
    try:
        user.click(window.edit_preset)
        preset = next(each for each in window.findChildren(QDialog) if hasattr(each, "fields"))
        preset.name.setText("Ниво 2")
        preset.fields["TOL_HEIGHT"].wrappedWidget().setValue(0.01)
        preset.accept()
        run = press_run(window).run
        assert (run.parameters["TOL_HEIGHT"], run.passed) == (0.01, False)
        user.gui().adjust_a_job([str(RAW)])
        window = settled_window()
        assert window.preset.currentText() == "Ниво 2"
        assert press_run(window).run.parameters.get("TOL_HEIGHT") is None

        later = json.dumps({**json.loads(QgsSettings().value(PRESETS)), "format": 2})
        QgsSettings().setValue(PRESETS, later)
        user.gui().adjust_a_job([str(RAW)])
        assert "cannot read the saved presets" in settled_window().told.toPlainText()
        assert press_run(settled_window()) and QgsSettings().value(PRESETS) == later
    finally:
        QgsSettings().remove(PRESETS)


@inside
def test_every_fault_of_a_table_is_shown(folder):
    with (folder / "bad.csv").open("w", newline="") as file:
        rows = [("A", f"<b>{n}", "10-61-00") for n in range(30)]
        csv.writer(file).writerows([("from_id", "to_id", "direction"), *rows])
    user.gui().adjust_a_job([str(folder / "bad.csv")])
    window = settled_window()
    assert window.told.toPlainText().count("61 minutes") == 30 and "<b>29" in window.told.toPlainText()
    window.close()


@inside
def test_a_dialog_starts_with_the_layers_that_suit(folder):
    names = ("control.geojson", "observations.csv")
    control, observations = load(*(f"traverse/{name}" for name in names))
    levels, benchmarks, positions, _ = load(
        "levelling/observations.csv",
        "levelling/benchmarks.geojson",
        "levelling/positions.geojson",
        "lines/lines.geojson",
    )
    user.run_and_load("adjusttraverses", {"OBSERVATIONS": observations.id(), "CONTROL": control.id()})
    for algorithm, expected in {
        "adjustnetwork": {"OBSERVATIONS": observations.id(), "CONTROL": control.id(), "BENCHMARKS": None},
        "adjustlevelling": {"OBSERVATIONS": levels.id(), "BENCHMARKS": benchmarks.id(), "POSITIONS": positions.id()},
    }.items():
        dialog = open_dialog(f"traverse:{algorithm}", {})
        shown = {name: dialog.mainWidget().wrappers[name].parameterValue() or None for name in expected}
        dialog.close()
        pause()
        assert shown == expected


@inside
def test_a_layers_crs_is_offered_in_a_project_in_degrees_and_a_job_with_none_reopens_with_none(folder):
    load("traverse/control.geojson")
    pause()
    QgsProject.instance().setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    user.gui().adjust_a_job([str(RAW)])
    window = settled_window()
    choices = window.crs.findChild(QComboBox)
    offered = [choices.itemText(number) for number in range(choices.count())]
    assert not window.crs.crs().isValid()
    assert any("Layer CRS: EPSG:3765" in text for text in offered), offered
    window.close()
    import processing

    processing.run("traverse:adjusttraverses", {"OBSERVATIONS": str(RAW), "JOB": str(folder / "job.gpkg")})
    drop(folder / "job.gpkg")
    user.settled_panel()
    assert not any(layer.crs().isValid() for layer in user.shown().layers().values())
