"""Uses each of the plugin's windows under PyQt6. tests/gui/test_qt6.py runs it, in a process of its own."""

import ast
import importlib
import sys
import time
import traceback
from functools import reduce
from pathlib import Path
from unittest.mock import patch

from PyQt6.QtCore import QEvent, QPoint, Qt, QtMsgType, qInstallMessageHandler
from PyQt6.QtGui import QColor
from PyQt6.QtTest import QTest
from PyQt6.QtWidgets import QDialog, QDialogButtonBox, QFileDialog, QLabel, QMessageBox, QPushButton
from stand_in import (
    ROOT,
    QgsProcessingAlgRunnerTask,
    QgsProject,
    application,
    dialogs,
    iface,
    provider,
    recording,
    runs,
)

from traverse_adjustment.plugin.gui.lifecycle import Plugin
from traverse_adjustment.plugin.layers import loading
from traverse_adjustment.plugin.layers.styles.symbols import SKY, VERMILION

BUTTON = QDialogButtonBox.StandardButton
# The sample's blunder.
LINE, WRITTEN, MEANT = 27, "163.051", "163.501"
plugin = Plugin(iface, provider)
faults = []


def settle(condition=lambda: True):
    deadline = time.monotonic() + 30
    while True:
        QTest.qWait(5)
        application.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        if condition():
            return
        assert time.monotonic() < deadline and not faults


def choose(*titles):
    menu = plugin.gui.menu
    for title in titles:
        action = next(action for action in menu.actions() if action.text() == title)
        menu = action.menu()
    action.trigger()
    settle()


def click(widget, at=None):
    assert widget.isVisible() and widget.isEnabled()
    QTest.mouseClick(widget, Qt.MouseButton.LeftButton, pos=at or widget.rect().center())
    settle()


def colours_of(widget):
    """Paints it."""
    assert widget.isVisible()
    picture = widget.grab().toImage()
    return set(memoryview(picture.constBits().asstring(picture.sizeInBytes())).cast("I"))


def in_front(kind=QDialog):
    dialog = [each for each in iface.mainWindow().findChildren(kind) if each.isVisible()][-1]
    assert len(colours_of(dialog)) > 10
    return dialog


def press(dialog, button):
    click(dialog.findChild(QDialogButtonBox).button(button))


def said_in(widget):
    return " ".join(label.text() for label in widget.findChildren(QLabel))


def panel_with_the_job():
    QgsProject.instance().clear()
    with patch.object(QFileDialog, "getOpenFileName", return_value=(str(recording["job"]), "")):
        choose("Open a job…")
    settle(lambda: not plugin.gui.panel.is_busy())
    return plugin.gui.panel.form


def job_button(form, word):
    return next(button for action, button in form.job_buttons.items() if word in action.title)


def scene_every_name_from_qt_exists():
    """In all the source, since a scene reaches only some of its lines."""
    tried = 0
    for path in (*ROOT.glob("plugin/**/*.py"), *ROOT.glob("processing/**/*.py")):
        nodes = list(ast.walk(ast.parse(path.read_text(encoding="utf-8"))))
        imports = [node for node in nodes if isinstance(node, ast.ImportFrom) and "PyQt" in (node.module or "")]
        known = {each.name: getattr(sys.modules[node.module], each.name) for node in imports for each in node.names}
        # Only QGIS before 3.38 gets QVariant's types.
        known.pop("QVariant" if path.name == "compat.py" else "", None)
        for node in (node for node in nodes if known and isinstance(node, ast.Attribute)):
            first, *rest = ast.unparse(node).split(".")
            if first in known and all(map(str.isidentifier, rest)):
                reduce(getattr, rest, known[first])
                tried += 1
    assert tried > 100
    for path in ROOT.glob("plugin/gui/**/[a-z]*.py"):
        importlib.import_module(".".join(["traverse_adjustment", *path.relative_to(ROOT).with_suffix("").parts]))


def scene_the_menu_opens_algorithms_whose_dialog_is_no_dialog():
    plugin.gui.menu.popup(QPoint())
    assert len(colours_of(plugin.gui.menu)) > 10
    plugin.gui.menu.hide()
    for facts, _ in recording["algorithms"]:
        choose(facts["displayName"] + "…")
        assert dialogs[-1].algorithm == facts["id"] and dialogs[-1].isVisible()
        dialogs[-1].host.close()


def scene_the_language_is_switched():
    choose("Language", "Српски (ћирилица)")
    settle(lambda: plugin.gui.menu.actions()[0].text() != "Adjust a job…")
    languages = plugin.gui.menu.actions()[-1].menu().actions()
    assert [action.text() for action in languages if action.isChecked()] == ["Српски (ћирилица)"]
    languages[0].trigger()
    settle(lambda: plugin.gui.menu.actions()[0].text() == "Adjust a job…")


def scene_a_job_is_previewed_given_roles_and_a_preset_and_run():
    choose("Adjust a job…")
    window, files = plugin.gui.job_window, in_front(QFileDialog)
    files.filesSelected.emit([recording["inputs"]["OBSERVATIONS"], "second.gsi"])
    files.close()
    settle(lambda: not window.is_busy())
    first = recording["preview"].control[0].id
    assert recording["preview"].sentences[0] in window.told.toPlainText() and in_front() is window
    QTest.keyClick(window.points.role_box(first), Qt.Key.Key_Down)
    settle(lambda: not window.is_busy())

    click(window.edit_preset)
    preset = in_front()
    press(preset, BUTTON.Save)
    assert "Name" in preset.problem.text()
    QTest.keyClicks(preset.name, "Office")
    preset.fields["SD_DIRECTION"].box.setValue(3)
    press(preset, BUTTON.Save)

    click(window.run)
    settle(lambda: not window.is_busy())
    algorithm, given = runs[-1]
    assert (algorithm, given["SD_DIRECTION"], window.preset.currentText()) == ("traverse:adjustnetwork", 3, "Office")
    assert first in given["ROLES"] and QgsProcessingAlgRunnerTask.REASON in window.told.toPlainText()
    click(window.all_settings)
    assert dialogs[-1].isVisible() and "second.gsi" in said_in(dialogs[-1].messageBar())
    dialogs[-1].host.close()


def scene_the_tables_are_painted_sorted_searched_and_ticked():
    form = panel_with_the_job()
    assert "Not passed" in form.verdict.text() and form.tabs.count() > 3
    for table in form.tabs.tables():
        form.tabs.setCurrentWidget(table)
        assert table.model().rowCount() and len(colours_of(table.viewport())) > 10
    table = next(table for table in form.tabs.tables() if table.layer_rows.content.output == "RESIDUALS")
    form.tabs.setCurrentWidget(table)
    settle()
    assert {QColor(SKY).rgb(), QColor(VERMILION).rgb()} <= colours_of(form.histogram)

    model, box = table.model(), table.visualRect(table.model().index(0, 0))
    for count in (1, 0):
        click(table.viewport(), QPoint(box.left() + 10, box.center().y()))
        assert len(form.changes.texts()) == count
    worst_first = model.rows.tolist()
    click(table.horizontalHeader().viewport(), QPoint(10, 10))
    assert model.rows.tolist() == worst_first[::-1]
    QTest.keyClicks(form.search, str(LINE))
    settle(lambda: 0 < model.rowCount() < len(worst_first))
    form.search.clear()
    for _ in range(2):
        click(form.pick)


def scene_a_finding_is_traced_to_its_row_and_mended():
    form = panel_with_the_job()
    table = form.tabs.currentWidget()
    click(table.viewport(), table.visualRect(table.model().index(0, 1)).center())
    click(form.show_source)
    settle(form.source.grid.isVisible)
    assert form.source.grid.findItems(WRITTEN, Qt.MatchFlag.MatchExactly)[0].font().bold()
    assert len(colours_of(plugin.gui.panel)) > 10
    click(form.show_source)

    QTest.keyClicks(form.mending.value, MEANT)
    QTest.keyClick(form.mending.value, Qt.Key.Key_Return)
    settle(lambda: not plugin.gui.panel.is_busy())
    entry = f"{LINE}:slope_dist={WRITTEN}->{MEANT}"
    assert (runs[-1][1]["CORRECTIONS"], form.problem.text()) == (entry, QgsProcessingAlgRunnerTask.REASON)
    click(form.changes.remove)
    assert not form.changes.texts()
    click(form.mending.apply)
    settle(lambda: not plugin.gui.panel.is_busy())
    click(form.settings)
    assert dialogs[-1].isVisible() and dialogs[-1].parameters["CORRECTIONS"] == entry
    dialogs[-1].host.close()


def scene_points_are_exported():
    click(job_button(panel_with_the_job(), "Export"))
    dialog = in_front(QFileDialog)
    dialog.setDirectory(str(Path.cwd()))
    dialog.focusWidget().setText("staked")
    press(dialog, BUTTON.Save)
    assert (runs[-1][0], Path(runs[-1][1]["FILE"]).name) == ("traverse:exportpoints", "staked.dxf")
    warning = in_front(QMessageBox)
    assert "Not passed" in warning.text() and "staked.dxf" in warning.text()
    press(warning, BUTTON.Ok)


def scene_the_report_is_printed():
    click(job_button(panel_with_the_job(), "PDF"))
    dialog = in_front()
    QTest.keyClicks(dialog.entries["REPORT_JOB"], "Parcel 12/3")
    dialog.file.setFilePath(str(Path("signed").absolute()))
    press(dialog, BUTTON.Save)
    assert Path("signed.pdf").read_bytes().startswith(b"%PDF")


def scene_notices_lead_to_the_panel_and_to_saving():
    panel_with_the_job()
    panel, bar = plugin.gui.panel, iface.messageBar()
    panel.hide()
    for listener in loading.listeners:
        listener(panel.loaded.run)
    settle()
    assert "Not passed" in said_in(bar)
    click(bar.findChildren(QPushButton)[-1])
    settle(panel.isVisible)
    QgsProject.instance().projectSaved.emit()
    settle()
    with patch.object(QFileDialog, "getSaveFileName", return_value=("kept", "")):
        click(bar.findChildren(QPushButton)[-1])
    assert runs[-1][1]["JOB"] == "kept.gpkg"


def scene_a_field_book_needs_a_new_file():
    choose("New field book…")
    dialog = in_front()
    press(dialog, BUTTON.Ok)
    assert "Choose a folder" in dialog.problem.text()
    dialog.file.setFilePath(str(recording["job"]))
    press(dialog, BUTTON.Ok)
    assert "exists already" in dialog.problem.text()
    press(dialog, BUTTON.Cancel)


def scene_unloading_leaves_nothing():
    plugin.unload()
    settle()
    assert not iface.vectorMenu().actions()
    assert not [each for each in iface.mainWindow().children() if "TraverseAdjustment" in each.objectName()]


def note_complaint(kind, context, text):
    """Qt only complains of a wrong use, such as a painter that is not active."""
    if kind is not QtMsgType.QtDebugMsg and text.startswith(("QPainter", "QObject", "QLayout", "QWidget", "QBackingS")):
        faults.append(text)


def main():
    # PyQt hands over here what is raised in a slot or a paint event.
    sys.excepthook = lambda *error: faults.append("".join(traceback.format_exception(*error)))
    qInstallMessageHandler(note_complaint)
    failed = False
    for scene in (plugin.initGui, *(each for name, each in globals().items() if name.startswith("scene_"))):
        try:
            scene()
        except Exception:
            faults.append(traceback.format_exc())
        print(f"{scene.__name__}: {'failed' if faults else 'passed'}", *faults, sep="\n", flush=True)
        failed = failed or bool(faults)
        faults.clear()
    print("A scene failed." if failed else "All scenes passed.", flush=True)


if __name__ == "__main__":
    main()
