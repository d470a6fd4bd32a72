"""Mending a job in the panel, in real QGIS Desktop."""

import user
from headless import SAMPLES
from in_desktop import iface, inside, pause
from qgis.core import QgsProject, QgsRectangle, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest

# The sample's blunder.
LINE, WRITTEN, MEANT = 27, "163.051", "163.501"


@inside
def test_a_value_is_typed_or_applied_and_taken_back_while_the_map_stays(folder):
    canvas = iface().mapCanvas()
    assert user.run_sample("A network with a blunder to find")["PASSED"] is False
    form = user.open_panel()
    assert canvas.extent().contains(user.shown().layer("POINTS").extent())

    user.click_row(form.tabs.currentWidget(), 0)
    # The extent that was asked for. What is visible also follows the window's layout.
    view = canvas.mapSettings().extent()
    assert form.mending.cell.currentText() == f"line {LINE}: Slope distance {WRITTEN}"
    QTest.keyClicks(form.focusWidget(), MEANT)
    QTest.keyClick(form.focusWidget(), Qt.Key.Key_Return)
    user.settled_panel()
    entry, listed = f"{LINE}:slope_dist={WRITTEN}->{MEANT}", f"line {LINE}: Slope distance {WRITTEN} → {MEANT}"
    assert (user.shown().run.passed, user.shown().run.parameters["CORRECTIONS"]) == (True, entry)
    assert form.changes.texts() == [listed]
    assert canvas.mapSettings().extent() == view

    user.click(form.settings)
    dialog = user.dialog_in_front()
    assert dialog.createProcessingParameters()["CORRECTIONS"] == entry
    dialog.close()
    pause()

    user.click(form.changes.remove)
    user.click(form.run_again)
    user.settled_panel()
    assert (user.shown().run.passed, form.changes.texts()) == (False, [])

    user.click_row(form.tabs.currentWidget(), 0)
    assert form.mending.remedy.text() == listed
    user.click(form.mending.apply)
    user.settled_panel()
    assert (user.shown().run.passed, form.changes.texts()) == (True, [listed])


@inside
def test_a_new_job_is_zoomed_to_but_not_when_it_is_run_again(folder):
    job = {
        "OBSERVATIONS": str(SAMPLES / "traverse/observations.csv"),
        "CONTROL": str(SAMPLES / "traverse/control.geojson"),
    }
    canvas, elsewhere = iface().mapCanvas(), QgsRectangle(0, 0, 10, 10)
    QgsProject.instance().addMapLayer(QgsVectorLayer(job["CONTROL"]))
    pause()
    for is_new in (True, False):
        canvas.setExtent(elsewhere)
        points = QgsProject.instance().mapLayer(user.run_and_load("adjusttraverses", job)["POINTS"])
        assert canvas.extent().contains(points.extent()) is is_new


@inside
def test_a_run_with_no_control_says_that_it_is_free(folder):
    (folder / "book.csv").write_text("from,to,dh,length\nA,B,1.001,100\nB,C,1,100\nC,A,-2,100\n")
    user.run_and_load("adjustlevelling", {"OBSERVATIONS": str(folder / "book.csv")})
    assert "free network" in user.open_panel().datum.text()


@inside
def test_a_deed_is_mended_by_typing_the_value_that_its_finding_names(folder):
    user.choose("Open a sample", "A deed with a wrong call")
    dialog = user.dialog_in_front()
    assert not dialog.messageBar().items()
    user.run_and_close(dialog)
    form = user.open_panel()
    user.click_row(form.tabs.currentWidget(), 0)
    assert form.mending.cell.currentText() == "line 6: Distance 207.17 ft"
    QTest.keyClicks(form.focusWidget(), "270.17")
    QTest.keyClick(form.focusWidget(), Qt.Key.Key_Return)
    user.settled_panel()
    (parcel,) = user.shown().layer("PARCELS").getFeatures()
    # As the deed states it.
    assert user.shown().run.passed and abs(parcel["acres"] - 1.773) < 0.001
