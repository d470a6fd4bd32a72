"""The kinds of parameter: how each is offered in a dialog, and how its value is read back."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessing,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
    QgsProcessingUtils,
    QgsProperty,
)

from ...plugin.layers.compat import is_null
from ...plugin.report.messages.options import title_of
from ...plugin.survey.language import tr
from ...plugin.survey.problems import InputError
from ...plugin.tables.schema import Schema, Shape

_SOURCE_TYPES = {
    Shape.NONE: QgsProcessing.SourceType.TypeVector,
    Shape.POINT: QgsProcessing.SourceType.TypeVectorPoint,
    Shape.LINE: QgsProcessing.SourceType.TypeVectorLine,
    Shape.POLYGON: QgsProcessing.SourceType.TypeVectorPolygon,
}


@dataclass(frozen=True)
class Parameter:
    """`label` and `help` are English, marked with `tr_noop`."""

    name: str
    label: str
    help: str
    advanced: bool = True

    def definition(self) -> Any:
        definition = self._bare(self.title())
        definition.setHelp(tr(self.help))
        if self.advanced:
            definition.setFlags(definition.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
        return definition

    def title(self) -> str:
        return tr(self.label)

    def value(self, algorithm: Any, parameters: dict[str, Any], context: Any) -> Any:
        return algorithm.parameterAsString(parameters, self.name, context).strip()

    def shown(self, value: Any) -> str:
        """For the report's list of settings; empty if there is nothing to repeat."""
        return str(value)

    def _bare(self, title: str) -> Any:
        raise NotImplementedError


@dataclass(frozen=True)
class Text(Parameter):
    optional: bool = True

    def _bare(self, title: str) -> Any:
        return QgsProcessingParameterString(self.name, title, optional=self.optional)


@dataclass(frozen=True)
class File(Parameter):
    def _bare(self, title: str) -> Any:
        # QGIS's own filter, *.*, refuses a name with no extension.
        return QgsProcessingParameterFile(self.name, title, fileFilter=f"{tr('All files')} (*)")

    def value(self, algorithm: Any, parameters: dict[str, Any], context: Any) -> str:
        return algorithm.parameterAsFile(parameters, self.name, context)


@dataclass(frozen=True)
class RasterSource:
    # What GDAL opens.
    source: str
    # Of a layer; the id only if it is in the project.
    crs: Any = None
    layer_id: str = ""


@dataclass(frozen=True)
class Raster(Parameter):
    def _bare(self, title: str) -> Any:
        return QgsProcessingParameterRasterLayer(self.name, title, optional=True)

    def value(self, algorithm: Any, parameters: dict[str, Any], context: Any) -> RasterSource | None:
        """A path is not loaded as a layer, for which QGIS would read the raster's statistics."""
        given = parameters.get(self.name)
        if isinstance(given, QgsProperty):
            given = given.valueAsString(context.expressionContext(), "")[0]
        if is_null(given) or given == "":
            return None
        is_layer = isinstance(given, QgsMapLayer)
        layer = given if is_layer else QgsProcessingUtils.mapLayerFromString(str(given), context, False)
        if layer is None:
            return RasterSource(str(given))
        in_project = context.project() and context.project().mapLayer(layer.id()) is not None
        return RasterSource(layer.source(), layer.crs(), layer.id() if in_project else "")

    def shown(self, value: RasterSource | None) -> str:
        return Path(value.source).name if value else ""


@dataclass(frozen=True)
class Choice(Parameter):
    options: type[Enum] = Enum
    # For one that is added to a released algorithm: a saved model that lacks a mandatory parameter is invalid.
    optional: bool = False

    def _bare(self, title: str) -> Any:
        return QgsProcessingParameterEnum(
            self.name, title, [title_of(option) for option in self.options], defaultValue=0, optional=self.optional
        )

    def value(self, algorithm: Any, parameters: dict[str, Any], context: Any) -> Enum:
        return list(self.options)[algorithm.parameterAsEnum(parameters, self.name, context)]

    def shown(self, value: Enum) -> str:
        return title_of(value)


@dataclass(frozen=True)
class Number(Parameter):
    # None makes the parameter optional.
    default: float | None = None
    minimum: float = 0.0
    maximum: float = 1e9
    whole: bool = False
    # Metres or radians in the unit that the user types; `value` returns metres and radians.
    size: float = 1.0
    decimals: int = 3
    # As for a Choice. Left empty, it has its default.
    optional: bool = False

    def _bare(self, title: str) -> Any:
        types = QgsProcessingParameterNumber.Type
        kind = types.Integer if self.whole else types.Double
        definition = QgsProcessingParameterNumber(
            self.name, title, kind, self.default, self.optional or self.default is None, self.minimum, self.maximum
        )
        definition.setMetadata({"widget_wrapper": {"decimals": self.decimals}})
        return definition

    def value(self, algorithm: Any, parameters: dict[str, Any], context: Any) -> float | None:
        given = parameters.get(self.name)
        if is_null(given) or given == "":
            typed = self.default
        else:
            typed = algorithm.parameterAsDouble(parameters, self.name, context)
            if typed is None or not self.minimum <= typed <= self.maximum:
                raise InputError(
                    tr(
                        "{name} must be between {low} and {high}.",
                        name=self.name,
                        low=f"{self.minimum:g}",
                        high=f"{self.maximum:g}",
                    )
                )
        return None if typed is None else round(typed) if self.whole else typed * self.size

    def shown(self, value: float | None) -> str:
        return "" if value is None else f"{value / self.size:.10g}"


@dataclass(frozen=True)
class Crs(Parameter):
    def _bare(self, title: str) -> Any:
        return QgsProcessingParameterCrs(self.name, title, optional=True)

    def value(self, algorithm: Any, parameters: dict[str, Any], context: Any) -> Any:
        # Not at the top, since it needs numpy.
        from ...plugin.layers.crs import real_crs

        crs, given = real_crs(algorithm.parameterAsCrs(parameters, self.name, context)), parameters.get(self.name)
        if isinstance(given, str) and given.strip() and given != "ProjectCrs" and not crs.isValid():
            raise InputError(tr('{name}: "{text}" is not a CRS that QGIS knows.', name=self.name, text=given[:60]))
        return crs

    def shown(self, value: Any) -> str:
        return (value.authid() or value.toProj()) if value.isValid() else ""


@dataclass(frozen=True)
class FieldChoice(Parameter):
    """Names the input's field for a column whose header is not recognised."""

    source: str = ""
    source_label: str = ""
    column: str = ""

    def title(self) -> str:
        return tr(self.label, source=tr(self.source_label), column=self.column)

    def _bare(self, title: str) -> Any:
        return QgsProcessingParameterField(self.name, title, parentLayerParameterName=self.source, optional=True)


@dataclass(frozen=True)
class Source(Parameter):
    optional: bool = False
    # NONE takes any layer or table.
    shape: Shape = Shape.NONE
    # The columns that get a FIELD_ parameter.
    columns: Sequence[str] = ()

    def _bare(self, title: str) -> Any:
        return QgsProcessingParameterFeatureSource(
            self.name, title, [_SOURCE_TYPES[self.shape]], optional=self.optional
        )


@dataclass(frozen=True)
class Sources(Parameter):
    """Further inputs of the same kind as the Source named `first`. They count on from it: NAME/2, NAME/3."""

    first: str = ""

    def _bare(self, title: str) -> Any:
        return QgsProcessingParameterMultipleLayers(self.name, title, _SOURCE_TYPES[Shape.NONE], optional=True)

    def by_name(self, parameters: dict[str, Any]) -> dict[str, Any]:
        given = parameters.get(self.name)
        listed = given if isinstance(given, (list, tuple)) else [given]
        values = [value for value in listed if not is_null(value) and value != ""]
        return {f"{self.name}/{number}": value for number, value in enumerate(values, 2)}


@dataclass(frozen=True)
class FileOutput(Parameter):
    advanced: bool = False
    # As in "HTML files (*.html)", marked with `tr_noop`.
    file_filter: str = ""
    by_default: bool = True

    def _bare(self, title: str) -> Any:
        return QgsProcessingParameterFileDestination(
            self.name, title, tr(self.file_filter), optional=True, createByDefault=self.by_default
        )

    def value(self, algorithm: Any, parameters: dict[str, Any], context: Any) -> str:
        return algorithm.parameterAsFileOutput(parameters, self.name, context)


def sink_definition(schema: Schema) -> Any:
    definition = QgsProcessingParameterFeatureSink(
        schema.name, tr(schema.title), _SOURCE_TYPES[schema.shape], optional=True, createByDefault=True
    )
    definition.setHelp(tr(schema.help))
    return definition
