"""The steps of a working day in Desktop, with each action of the user's written down.

An action is a click, a drop, a choice from a list, or a text typed and ended with Enter.
"""

from unittest.mock import patch

import opening
import user
from in_desktop import pause
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QFileDialog, QLineEdit


class Day:
    def __init__(self):
        self.actions = {}

    def counts(self):
        return {step: len(actions) for step, actions in self.actions.items()}

    def adjust(self, path):
        self._do("adjust", opening.drop, path)
        return self._do("adjust", opening.press_run, opening.settled_window())

    def mend(self, value):
        form = user.settled_panel()
        self._do("mend", user.click_row, form.tabs.currentWidget(), 0)
        self._do("mend", _type, form.focusWidget(), value)
        user.settled_panel()

    def save(self, path):
        def name_file(*_):
            return str(path), ""

        # Qt's own file dialog, which does not return until it is answered.
        with patch.object(QFileDialog, "getSaveFileName", lambda *_: self._do("save", name_file)):
            self._do("save", user.click, _job_button("Save"))
        user.settled_panel()

    def reopen(self, path):
        self._do("reopen", opening.drop, path)
        user.settled_panel()

    def export(self, path):
        self._do("export", user.click, _job_button("Export"))
        self._do("export", _name_file, path)
        pause()

    def print_pdf(self):
        """Under the name that is proposed, which it returns."""
        self._do("pdf", user.click, _job_button("PDF"))
        dialog = user.dialog_in_front(QDialog)
        path = dialog.file.filePath()
        self._do("pdf", user.click, dialog.findChild(QDialogButtonBox).button(QDialogButtonBox.StandardButton.Save))
        return path

    def _do(self, step, act, *arguments):
        self.actions.setdefault(step, []).append(act.__name__)
        return act(*arguments)


def _job_button(title):
    return next(button for action, button in user.gui().panel.form.job_buttons.items() if title in action.title)


def _type(box, text):
    QTest.keyClicks(box, text)
    QTest.keyClick(box, Qt.Key.Key_Return)


def _name_file(path):
    dialog = user.dialog_in_front(QFileDialog)
    dialog.findChild(QLineEdit, "fileNameEdit").setText(str(path))
    dialog.accept()
