"""What an algorithm takes and gives, as QGIS's dialogs, models and command line see it."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingOutputBoolean,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProject,
)
from qgis.PyQt.QtGui import QIcon

from ...plugin.survey.about import ICON
from ...plugin.survey.language import tr, tr_noop
from ...plugin.tables.schema import Schema
from .common import JOB_FILE, REPORT, TITLE_BLOCK, field_choices
from .types import FileOutput, Parameter, Raster, Source, Sources, sink_definition

GROUPS = {"adjust": tr_noop("Adjust"), "prepare": tr_noop("Prepare and plan"), "exchange": tr_noop("Import and export")}


class _TextOutput(QgsProcessingOutputString):
    def valueAsFormattedString(self, value: Any, context: Any) -> tuple[str, bool]:
        """QGIS 3.40 puts this in the log as HTML, and a verdict can name a point."""
        return escape(str(value)), True


RESULTS = {
    "PASSED": (QgsProcessingOutputBoolean, tr_noop("Passed")),
    "SIGMA0": (QgsProcessingOutputNumber, tr_noop("Standard deviation of unit weight, a posteriori over a priori")),
    "DOF": (QgsProcessingOutputNumber, tr_noop("Degrees of freedom")),
    "OUTLIERS": (QgsProcessingOutputNumber, tr_noop("Outliers")),
    "MOVED": (QgsProcessingOutputNumber, tr_noop("Moved")),
    "SCALE": (QgsProcessingOutputNumber, tr_noop("Scale")),
    "ROTATION": (QgsProcessingOutputNumber, tr_noop("Rotation, clockwise")),
    "CAUTIONS": (QgsProcessingOutputNumber, tr_noop("Cautions")),
    "VERDICT": (_TextOutput, tr_noop("Verdict")),
}


class Declaration(QgsProcessingAlgorithm):
    ID = ""
    # TITLE and the paragraphs of HELP are English, marked with `tr_noop`.
    TITLE = ""
    HELP: Sequence[str] = ()
    GROUP = "adjust"
    PARAMETERS: Sequence[Parameter] = ()
    LAYERS: Sequence[Schema] = ()
    FILES: Sequence[FileOutput] = (REPORT,)
    # Keys of RESULTS. Every algorithm also returns its VERDICT, and with PASSED its CAUTIONS.
    RESULTS: Sequence[str] = ("PASSED",)

    def name(self) -> str:
        return self.ID

    def displayName(self) -> str:
        return tr(self.TITLE)

    def groupId(self) -> str:
        return self.GROUP

    def group(self) -> str:
        return tr(GROUPS[self.GROUP])

    def icon(self) -> Any:
        return QIcon(str(ICON))

    def shortHelpString(self) -> str:
        return "\n".join(escape(tr(paragraph), quote=False) for paragraph in self.HELP)

    def createInstance(self) -> Declaration:
        return type(self)()

    def inputs(self) -> list[Parameter]:
        sources = [parameter for parameter in self.PARAMETERS if isinstance(parameter, Source)]
        choices = [choice for source in sources for choice in field_choices(source)]
        return [*self.PARAMETERS, *choices, *(TITLE_BLOCK if REPORT in self.FILES else ())]

    def file_outputs(self) -> list[FileOutput]:
        """A run is recorded on its layers, so any that has layers can be kept as one file."""
        return [*self.FILES, *([JOB_FILE] if self.LAYERS else [])]

    def initAlgorithm(self, config: Any = None) -> None:
        for parameter in self.inputs():
            self.addParameter(parameter.definition())
        for schema in self.LAYERS:
            self.addParameter(sink_definition(schema))
        for file in self.file_outputs():
            self.addParameter(file.definition())
        for name in (*self.RESULTS, "VERDICT", *(["CAUTIONS"] if "PASSED" in self.RESULTS else [])):
            kind, title = RESULTS[name]
            self.addOutput(kind(name, tr(title)))

    def createCustomParametersWidget(self, parent: Any = None) -> None:
        """QGIS asks for this just before it makes its usual dialog, which then starts with the layers that suit."""
        try:
            from qgis.utils import iface

            from ...plugin.layers.suiting import suited_layers
        except ImportError:
            return
        names = [parameter.name for parameter in self.PARAMETERS if isinstance(parameter, Source)]
        levelling = "BENCHMARKS" in names and "CONTROL" not in names
        found = suited_layers(QgsProject.instance(), names, levelling=levelling, active=iface and iface.activeLayer())
        for name, layer in found.items():
            self.parameterDefinition(name).setGuiDefaultValueOverride(layer.id())

    def checkParameterValues(self, parameters: dict[str, Any], context: Any) -> tuple[bool, str]:
        """As QGIS does, but an input that it cannot open is left to the run, which reads files itself or says why."""
        sources = {parameter.name for parameter in self.PARAMETERS if isinstance(parameter, (Source, Raster))}
        lists = {parameter.name for parameter in self.PARAMETERS if isinstance(parameter, Sources)}
        for definition in self.parameterDefinitions():
            value = parameters.get(definition.name())
            if definition.name() in lists or (definition.name() in sources and isinstance(value, str) and value):
                continue
            if not definition.checkValueIsAcceptable(value, context):
                return False, tr(
                    "{label} ({name}) has no value, or one that it cannot take.",
                    label=definition.description(),
                    name=definition.name(),
                )
        return True, ""
