"""What every algorithm shares. An algorithm declares its parameters and outputs, and implements `compute`.

Nothing that loads with the provider imports numpy, scipy, shapely or pyproj, so a missing library never stops
the plugin from loading. `compute` imports what it needs.
"""

from __future__ import annotations

from collections.abc import Sequence
from html import escape
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingException,
    QgsProcessingOutputBoolean,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
)
from qgis.PyQt.QtGui import QIcon

from ...plugin.adjust.refusal import NoResult
from ...plugin.survey.about import ICON
from ...plugin.survey.language import later, tr
from ...plugin.survey.log import Cancelled
from ...plugin.survey.problems import InputError
from ...plugin.tables.schema import Schema
from ..parameters.common import REPORT, field_choices
from ..parameters.types import FileOutput, Parameter, Source, Sources, sink_definition
from .libraries import advice_for

if TYPE_CHECKING:
    from ..output.outcome import Outcome
    from .job import Job

GROUPS = {"adjust": later("Adjust"), "prepare": later("Prepare and plan"), "exchange": later("Import and export")}


class _TextOutput(QgsProcessingOutputString):
    def valueAsFormattedString(self, value: Any, context: Any) -> tuple[str, bool]:
        """QGIS 3.40 puts this in the log as HTML, and a verdict can name a point."""
        return escape(str(value)), True


RESULTS = {
    "PASSED": (QgsProcessingOutputBoolean, later("Passed")),
    "SIGMA0": (QgsProcessingOutputNumber, later("Standard deviation of unit weight, a posteriori over a priori")),
    "DOF": (QgsProcessingOutputNumber, later("Degrees of freedom")),
    "OUTLIERS": (QgsProcessingOutputNumber, later("Outliers")),
    "CAUTIONS": (QgsProcessingOutputNumber, later("Cautions")),
    "VERDICT": (_TextOutput, later("Verdict")),
}


class Algorithm(QgsProcessingAlgorithm):
    ID = ""
    # TITLE and the paragraphs of HELP are English, marked with `later`.
    TITLE = ""
    HELP: Sequence[str] = ()
    GROUP = "adjust"
    PARAMETERS: Sequence[Parameter] = ()
    LAYERS: Sequence[Schema] = ()
    FILES: Sequence[FileOutput] = (REPORT,)
    # Keys of RESULTS. Every algorithm also returns its VERDICT, and with PASSED its CAUTIONS.
    RESULTS: Sequence[str] = ("PASSED",)

    def compute(self, job: Job) -> Outcome:
        """Read and adjust. Nothing is written until this returns."""
        raise NotImplementedError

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

    def createInstance(self) -> Algorithm:
        return type(self)()

    def inputs(self) -> list[Parameter]:
        sources = [parameter for parameter in self.PARAMETERS if isinstance(parameter, Source)]
        return [*self.PARAMETERS, *(choice for source in sources for choice in field_choices(source))]

    def initAlgorithm(self, config: Any = None) -> None:
        for parameter in self.inputs():
            self.addParameter(parameter.definition())
        for schema in self.LAYERS:
            self.addParameter(sink_definition(schema))
        for file in self.FILES:
            self.addParameter(file.definition())
        for name in (*self.RESULTS, "VERDICT", *(["CAUTIONS"] if "PASSED" in self.RESULTS else [])):
            kind, title = RESULTS[name]
            self.addOutput(kind(name, tr(title)))

    def checkParameterValues(self, parameters: dict[str, Any], context: Any) -> tuple[bool, str]:
        """As QGIS does, but an input that it cannot open is left to the run, which reads files itself or says why."""
        sources = {parameter.name for parameter in self.PARAMETERS if isinstance(parameter, Source)}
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

    def prepareAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> bool:
        # An error raised here would reach callers without its text, so it waits for processAlgorithm.
        self._job: Job | None = None
        self._refusal = ""
        try:
            from .job import Job

            self._job = Job(self, parameters, context)
        except (InputError, ImportError) as error:
            self._refusal = _message_for(error)
        return True

    def processAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> dict[str, Any]:
        job, self._job = self._job, None
        if job is None:
            raise QgsProcessingException(self._refusal)
        try:
            from ..output.writer import Delivery

            job.start(context, feedback)
            delivery = Delivery(self, job, parameters, context)
            return delivery.write(self.compute(job))
        except (InputError, NoResult, ImportError, Cancelled, MemoryError) as error:
            message = _message_for(error)
        raise QgsProcessingException(message)


def _message_for(error: Exception) -> str:
    if isinstance(error, NoResult):
        from ...plugin.report.messages.verdict import wording_in

        return "\n".join(map(wording_in(error.units), error.evidence))
    if isinstance(error, ImportError):
        return advice_for(error)
    if isinstance(error, Cancelled):
        return tr("The run was cancelled, and nothing was kept.")
    if isinstance(error, MemoryError):
        return tr("The computer ran out of memory. Split the job, or close other programs.")
    return str(error)
