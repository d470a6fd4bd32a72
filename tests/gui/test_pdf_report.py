"""The report as a PDF, from Desktop's panel and its background tasks."""

import user
from every_job import job_for
from in_desktop import iface, inside, wait_until
from pdf_text import pages_of
from qgis.core import QgsApplication, QgsProcessingAlgRunnerTask, QgsProcessingContext
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox
from running import Feedback

# QGIS holds no reference to a task's context and feedback.
_alive = []


def opened_from_the_panel():
    user.click(next(button for action, button in user.open_panel().job_buttons.items() if "PDF" in action.title))
    dialogs = iface().mainWindow().findChildren(QDialog)
    (dialog,) = (each for each in dialogs if hasattr(each, "entries") and each.isVisible())
    return dialog, dialog.findChild(QDialogButtonBox).button(QDialogButtonBox.StandardButton.Save)


@inside
def test_the_panel_saves_a_pdf_with_the_title_block_that_is_typed(folder):
    user.run_and_load("adjusttraverses", {**job_for("adjusttraverses", folder), "REPORT_SURVEYOR": "Геодета"})
    dialog, save = opened_from_the_panel()
    dialog.file.setFilePath(str(folder / "cancelled.pdf"))
    QTimer.singleShot(0, dialog.reject)
    save.click()
    assert not (folder / "cancelled.pdf").exists()
    dialog, save = opened_from_the_panel()
    dialog.entries["REPORT_JOB"].setText("Parcel 12/3")
    dialog.file.setFilePath(str(folder / "nowhere" / "signed"))
    save.click()
    assert "signed.pdf" in dialog.problem.text()
    dialog.file.setFilePath(str(folder / "signed"))
    save.click()
    first = pages_of(folder / "signed.pdf")[0]
    assert "Job Parcel 12/3" in first and "Surveyor Геодета" in first and "Not passed" in first


@inside
def test_background_tasks_print_reports(folder):
    algorithm, ended = QgsApplication.processingRegistry().algorithmById("traverse:adjustnetwork"), []
    job = job_for("adjustnetwork", folder)
    for name in "ab":
        context, feedback = QgsProcessingContext(), Feedback()
        task = QgsProcessingAlgRunnerTask(algorithm, {**job, "REPORT": str(folder / f"{name}.pdf")}, context, feedback)
        task.executed.connect(lambda succeeded, _: ended.append(succeeded))
        _alive.append((task, context, feedback))
        QgsApplication.taskManager().addTask(task)
    wait_until(lambda: len(ended) == 2)
    assert all(ended) and all("Not passed" in pages_of(folder / f"{name}.pdf")[0] for name in "ab")
