"""The inspection panel, in real QGIS Desktop."""

import re
import shutil

import user
from headless import SAMPLES
from in_desktop import iface, inside, open_dialog, pause
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer
from qgis.gui import QgsMessageBarItem
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtWidgets import QPushButton, QTextEdit
from user import leave_out_top_row_and_run, shown, shown_source

BLUNDER = "A traverse with a blunder to find"
# The sample's blunder: 206.675 was booked for 197.675, on this line.
BAD_LEG, BAD_LINE, BAD_VALUE = ("104", "105"), 14, "206.675"


def copy_of_blunder(folder):
    shutil.copytree(SAMPLES / "blunder", folder / "job")
    return {"OBSERVATIONS": str(folder / "job/observations.csv"), "CONTROL": str(folder / "job/control.geojson")}


@inside
def test_from_a_failed_sample_to_a_passing_run_and_back(folder):
    original = (SAMPLES / "blunder" / "observations.csv").read_bytes()
    if user.gui().panel:
        user.gui().panel.hide()
    assert user.run_sample(BLUNDER)["PASSED"] is False
    notice = iface().messageBar().findChildren(QgsMessageBarItem)[-1]
    user.click(notice.findChild(QPushButton))
    form = user.settled_panel()
    failed, table = shown(), form.tabs.currentWidget()
    assert form.verdict.text().startswith("Not passed")
    assert (form.tabs.currentIndex(), user.row_of(table, 0)["Severity"]) == (0, "Fault")
    assert "-".join(BAD_LEG) in user.row_of(table, 0)["Finding"]
    top = user.row_of(user.go_to_tab(form, "Legs"), 0)
    user.go_to_tab(form, "Findings")
    assert (top["Verdict"], top["From"], top["To"]) == ("Suspect", *BAD_LEG)

    wide = iface().mapCanvas().extent()
    user.click_row(table, 0)
    leg = next(feature for feature in failed.layer("LEGS").getFeatures() if feature["suspected"]).geometry()
    close = iface().mapCanvas().extent()
    assert close.width() < wide.width() / 2
    assert close.center().distance(leg.centroid().asPoint()) < 1
    user.click(form.show_source)
    assert shown_source(form) == [BAD_VALUE]
    assert f"line {BAD_LINE}" in form.source.caption.text()
    user.click(form.show_source)

    leave_out_top_row_and_run(form)
    assert (shown().run.passed, shown().run.excluded) == (True, f"{BAD_LINE}:slope_dist")
    assert form.verdict.text().startswith("Passed")
    assert failed.run.verdict in form.before.text()
    assert not failed.layers()
    assert [len(layers) for _, layers in user.groups()] == [5, 2]
    assert (SAMPLES / "blunder" / "observations.csv").read_bytes() == original

    user.click(form.undo)
    user.settled_panel()
    assert (shown().run, len(failed.layers()), form.changes.texts()) == (failed.run, 5, [])
    assert [len(layers) for _, layers in user.groups()] == [5, 2]
    assert not form.undo.isEnabled()


@inside
def test_a_reopened_project_runs_again_into_the_same_files_and_can_undo_it(folder):
    tables = {name: f"ogr:dbname='{folder}/out.gpkg' table=\"{name}\" (geom)" for name in ("POINTS", "LEGS")}
    places = {**tables, "TRAVERSES": str(folder / "traverses.shp"), "REPORT": str(folder / "report.html")}
    user.run_and_load("adjusttraverses", {**copy_of_blunder(folder), **places, "LINEAR_RULE": 1, "CRS": "EPSG:4326"})
    report, project = (folder / "report.html").read_bytes(), QgsProject.instance()
    assert project.write(str(folder / "job.qgz"))
    project.clear()
    assert project.read(str(folder / "job.qgz"))
    form = user.open_panel()
    assert '"Angles" no longer holds' in form.problem.text()
    leave_out_top_row_and_run(form)
    assert shown().run.passed
    assert (shown().run.parameters["LINEAR_RULE"], shown().layer("POINTS").crs().authid()) == (1, "EPSG:4326")
    assert shown().layer("LEGS").source() == f"{folder}/out.gpkg|layername=LEGS"
    assert shown().layer("TRAVERSES").source() == str(folder / "traverses.shp")
    assert all(feature["ok"] != 0 for feature in shown().layer("TRAVERSES").getFeatures())
    assert shown().run.report == str(folder / "report.html")
    assert (folder / "report.html").read_bytes() != report
    assert not form.problem.isVisible()
    user.click(form.undo)
    user.settled_panel()
    assert (shown().run.passed, shown().run.excluded, form.undo.isEnabled()) == (False, "", False)
    assert any(feature["ok"] == 0 for feature in shown().layer("TRAVERSES").getFeatures())
    assert {path.stem for path in folder.iterdir()} == {"job", "out", "traverses", "report"}


@inside
def test_rows_sort_and_filter_and_follow_the_map(folder):
    user.run_sample(BLUNDER)
    form = user.open_panel()
    table, legs = user.go_to_tab(form, "Legs"), shown().layer("LEGS")
    table.sortByColumn(list(user.row_of(table, 0)).index("Horizontal distance [m]"), Qt.SortOrder.DescendingOrder)
    lengths = [user.row_of(table, row)["Horizontal distance [m]"] for row in range(table.model().rowCount())]
    assert lengths == [f"{length:.3f}" for length in sorted(legs.uniqueValues(5), reverse=True)]
    form.search.setText("104")
    user.settled_panel()
    assert table.model().rowCount() == 2

    legs.selectByExpression("from_id = '201'")
    assert (form.search.text(), user.row_of(table, table.currentIndex().row())["From"]) == ("", "201")

    user.zoom_to(legs)
    pause(0.3)
    user.click(form.pick)
    canvas = iface().mapCanvas()
    side_shot = next(shown().layer("POINTS").getFeatures("id = 'D2'"))
    at = canvas.getCoordinateTransform().transform(side_shot.geometry().asPoint())
    user.click(canvas.viewport(), QPoint(round(at.x()), round(at.y())))
    points = form.tabs.currentWidget()
    assert user.row_of(points, points.currentIndex().row())["Point"] == "D2"
    user.click(form.pick)


@inside
def test_control_can_be_left_out_and_taken_back(folder):
    user.run_sample(BLUNDER)
    form = user.open_panel()
    form.search.setText("K6")
    user.go_to_tab(form, "Adjusted points")
    user.settled_panel()
    leave_out_top_row_and_run(form)
    assert shown().run.excluded == "control:K6"
    form.search.clear()
    assert form.changes.texts() == ["Do not use K6 as control"]
    user.click_row(user.go_to_tab(form, "Findings"), 0)
    form.mending.value.setText("fourteen")
    user.click(form.run_again)
    user.settled_panel()
    assert '"fourteen" is not a number' in form.problem.text()
    assert (shown().run.excluded, len(form.changes.texts())) == ("control:K6", 2)
    user.click(form.changes.remove)
    user.click(form.changes.remove)
    user.click(form.run_again)
    user.settled_panel()
    assert shown().run.excluded == ""


@inside
def test_rows_are_not_left_out_of_a_file_that_has_changed(folder):
    user.run_and_load("adjusttraverses", copy_of_blunder(folder))
    form, file = user.open_panel(), folder / "job/observations.csv"
    file.write_text("Job 7\n" + file.read_text().replace(BAD_VALUE, "197.675"))
    leave_out_top_row_and_run(form)
    assert "has changed since this run" in form.problem.text()
    leave_out_top_row_and_run(form)
    assert (shown().run.passed, shown().run.excluded) == (True, "")
    file.unlink()
    user.click(form.run_again)
    assert "no longer in the project or on the disk" in form.problem.text()


@inside
def test_a_run_on_selected_rows_is_not_repeated_on_others(folder):
    job = copy_of_blunder(folder)
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(job["OBSERVATIONS"], "book"))
    layer.selectByExpression("to_id <> 'D1'")
    user.run_and_load(
        "adjusttraverses", {**job, "OBSERVATIONS": QgsProcessingFeatureSourceDefinition(layer.id(), True)}
    )
    form = user.open_panel()
    leave_out_top_row_and_run(form)
    assert shown().run.passed
    assert "D1" not in shown().layer("POINTS").uniqueValues(0)
    layer.selectAll()
    user.click(form.run_again)
    assert "the selection has changed" in form.problem.text()


@inside
def test_layers_can_be_removed_under_it(folder):
    user.run_sample(BLUNDER)
    form, project = user.open_panel(), QgsProject.instance()
    table = form.tabs.currentWidget()
    project.removeMapLayer(shown().layer("LEGS"))
    table.selectRow(1)
    user.settled_panel()
    assert form.tabs.count() == 4
    form.run_again.click()
    project.removeMapLayers(list(shown().layer_ids.values()))
    user.settled_panel()
    assert form.tabs.count() == 5
    form.run_again.click()
    project.clear()
    pause(1)
    user.settled_panel()
    assert (shown(), form.tabs.count(), project.count()) == (None, 0, 0)
    assert not form.run_again.isEnabled()


@inside
def test_ids_that_look_like_markup_stay_text(folder):
    job, name = copy_of_blunder(folder), "<b>[% 1+1 %]</b>"
    file = folder / "job/observations.csv"
    file.write_text(re.sub(r"(?<![.\d])104,", f"{name},", file.read_text()))
    dialog = open_dialog("traverse:adjusttraverses", job)
    user.press_run(dialog)
    assert name in dialog.findChild(QTextEdit, "txtLog").toPlainText()
    dialog.close()
    form = user.open_panel()
    assert name in user.row_of(form.tabs.currentWidget(), 0)["Finding"]
    assert name not in form.details.text()
    assert user.row_of(user.go_to_tab(form, "Legs"), 0)["From"] == name
    assert {label.textFormat() for label in (form.verdict, form.details, form.problem)} == {Qt.TextFormat.PlainText}


@inside
def test_a_run_that_passes_still_shows_its_warning(folder):
    (folder / "loop.csv").write_text("from,to,bearing,distance\n1,2,N90E,300\n2,3,N0E,400\n3,1,S36-52-12W,500\n")
    (folder / "corner.csv").write_text("id,easting,northing\n1,985000,200000\n")
    job = {"OBSERVATIONS": str(folder / "loop.csv"), "CONTROL": str(folder / "corner.csv"), "GRID_CRS": "EPSG:2263"}
    assert user.run_and_load("adjusttraverses", job)["PASSED"]
    assert "taken to be in metres" in user.open_panel().details.text()


@inside
def test_a_table_that_is_named_as_its_geopackage_stays_beside_the_others(folder):
    tables = {name: f"{folder}/points.gpkg|layername={name.lower()}" for name in ("POINTS", "LEGS")}
    user.run_and_load("adjusttraverses", {**copy_of_blunder(folder), **tables})
    form = user.open_panel()
    leave_out_top_row_and_run(form)
    assert form.problem.text() == ""
    assert shown().layer("POINTS").source() == f"{folder}/points.gpkg|layername=points"
