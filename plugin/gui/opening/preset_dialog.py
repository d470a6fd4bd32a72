"""Edits a named preset. Its fields are the algorithms' own parameters, as Processing shows them."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication, QgsProcessingContext
from qgis.gui import QgsGui, QgsProcessingGui
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QLabel, QLineEdit

from ...layers.compat import is_null
from ...survey.language import tr
from ...survey.problems import InputError
from .presets import PARAMETERS, load_presets, save_presets


class PresetDialog(QDialog):
    """Saving under another name makes a new preset. The one saved becomes the one last used."""

    def __init__(self, parent: Any, name: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Precision and tolerance"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._opened, self._context = name, QgsProcessingContext()
        self.name, self.problem = QLineEdit(name), QLabel()
        self.problem.setWordWrap(True)
        self.problem.setTextFormat(Qt.TextFormat.PlainText)
        self.fields: dict[str, Any] = {}
        # Copies, since the fields point into them and a change of language renews the registry's.
        self._algorithms = [QgsApplication.processingRegistry().createAlgorithmById(each) for each in PARAMETERS]
        form, values = QFormLayout(self), load_presets().named.get(name, {})
        form.addRow(tr("Name"), self.name)
        for algorithm in self._algorithms:
            form.addRow(QLabel(f"<b>{algorithm.displayName()}</b>"))
            for key in (key for key in PARAMETERS[algorithm.id()] if key not in self.fields):
                self._add_field(form, algorithm.parameterDefinition(key), values)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Save | QDialogButtonBox.StandardButton.Cancel)
        self.delete = buttons.addButton(tr("Delete"), QDialogButtonBox.ButtonRole.DestructiveRole)
        self.delete.setEnabled(bool(name))
        self.delete.clicked.connect(lambda: self._store(self._opened, None))
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        form.addRow(self.problem)
        form.addRow(buttons)

    def _add_field(self, form: Any, definition: Any, values: dict[str, float]) -> None:
        registry = QgsGui.processingGuiRegistry()
        field = registry.createParameterWidgetWrapper(definition, QgsProcessingGui.WidgetType.Standard)
        field.setParent(self)
        form.addRow(definition.description(), field.createWrappedWidget(self._context))
        if definition.name() in values:
            field.setParameterValue(values[definition.name()], self._context)
        self.fields[definition.name()] = field

    def accept(self) -> None:
        values = {key: field.parameterValue() for key, field in self.fields.items()}
        if name := self.name.text().strip():
            self._store(name, {key: value for key, value in values.items() if not is_null(value)})
        else:
            self.problem.setText(f"{tr('Name')}: {tr('Needed')}")

    def _store(self, name: str, values: dict[str, float] | None) -> None:
        try:
            presets = load_presets()
            if name != self._opened and name in presets.named:
                raise InputError(tr("{source} exists already. Choose another name.", source=name))
            presets.named.pop(name, None)
            presets.named.update({} if values is None else {name: values})
            presets.last = "" if values is None else name
            save_presets(presets)
        except InputError as error:
            self.problem.setText(str(error))
            return
        super().accept()
