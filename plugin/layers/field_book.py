"""Makes an empty field book: a GeoPackage with observations and control, each with a form that checks what is typed."""

from __future__ import annotations

from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import (
    QgsDefaultValue,
    QgsEditorWidgetSetup,
    QgsFieldConstraints,
    QgsFields,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ..survey.language import tr, tr_noop
from ..survey.options import AngleUnit, DistanceUnit
from ..survey.problems import InputError
from ..tables.codes import word_for
from .compat import make_field
from .styles.points import style_control
from .typed_control import FOLLOWS_TYPING, FORMAT

# As an angle_unit field holds them. Angles are text, so 123-45-06 can be typed under any.
ANGLE_CODES = {AngleUnit.NOT_STATED: "", AngleUnit.DEGREES: "deg", AngleUnit.GON: "gon"}
_SEXAGESIMAL = "^ *[-+]?[0-9]{1,3}[-° ] *[0-5]?[0-9][-\\'′ ] *[0-5]?[0-9]([.,][0-9]+)?[\"″]? *$"
_DECIMAL = "^ *[-+]?[0-9]{1,3}([.,][0-9]+)? *$"


class Entry(NamedTuple):
    name: str
    kind: type
    title: str
    # An expression in which @field is the field, and what it asks of the user.
    check: tuple[str, str] | None = None
    default: str = ""
    unit: str = ""


def create_field_book(path: Path, crs: Any, angle_unit: AngleUnit, distance_unit: DistanceUnit) -> list[Any]:
    """The control layer and the observations' table."""
    if path.exists():
        raise InputError(tr("{source} exists already. Choose another name.", source=path.name))
    control = _create(path, "control", _control_entries(crs, distance_unit), QgsWkbTypes.Type.Point, crs)
    control.setName(tr("Control points"))
    control.setCustomProperty(FOLLOWS_TYPING, FORMAT)
    roles = [{word_for("role", role): role} for role in ("fixed", "weighted", "datum", "free")]
    control.setEditorWidgetSetup(control.fields().indexOf("role"), QgsEditorWidgetSetup("ValueMap", {"map": roles}))
    style_control(control)
    entries = _observation_entries(angle_unit, distance_unit)
    observations = _create(path, "observations", entries, QgsWkbTypes.Type.NoGeometry, crs)
    observations.setName(tr("Observations"))
    observations.setDisplayExpression("concat(from_id, ' → ', to_id)")
    form = observations.editFormConfig()
    for name in ("from_id", "hi", "traverse"):
        form.setReuseLastValue(observations.fields().indexOf(name), True)
    observations.setEditFormConfig(form)
    for layer in (control, observations):
        # QGIS 3.44 has the first, and deprecates the second.
        save_style = getattr(layer, "saveStyleToDatabaseV2", None) or layer.saveStyleToDatabase
        save_style("Traverse Adjustment", "", True, "")
    return [control, observations]


def _observation_entries(angle_unit: AngleUnit, distance_unit: DistanceUnit) -> list[Entry]:
    code, length = ANGLE_CODES[angle_unit], distance_unit.code
    pattern = {"": _SEXAGESIMAL, "deg": f"{_SEXAGESIMAL}|{_DECIMAL}", "gon": _DECIMAL}[code]
    example = {"": "123-45-06.7", "deg": "123.75186", "gon": "137.50207"}[code]
    angle = (
        f"coalesce(@field, '') = '' OR regexp_match(@field, '{pattern}')",
        tr("Such as {example}", example=example),
    )
    positive = ("@field IS NULL OR @field > 0", tr("More than 0"))
    target = ("trim(coalesce(to_id, '')) NOT IN ('', coalesce(from_id, ''))", tr("Needed, and not the station itself"))
    backsight = ("coalesce(angle, '') = '' OR coalesce(back_id, '') <> ''", tr("Needed for an angle"))
    return [
        Entry("from_id", str, tr_noop("Station"), _needed()),
        Entry("back_id", str, tr_noop("Backsight"), backsight),
        Entry("to_id", str, tr_noop("Target"), target),
        Entry("angle", str, tr_noop("Angle"), angle, unit=code or "D-M-S"),
        Entry("direction", str, tr_noop("Direction"), angle, unit=code or "D-M-S"),
        Entry("distance", float, tr_noop("Horizontal distance"), positive, unit=length),
        Entry("slope_dist", float, tr_noop("Slope distance"), positive, unit=length),
        Entry("zenith", str, tr_noop("Zenith angle"), angle, unit=code or "D-M-S"),
        Entry("hi", float, tr_noop("Instrument height"), unit=length),
        Entry("ht", float, tr_noop("Target height"), unit=length),
        Entry("dh", float, tr_noop("Height difference"), unit=length),
        Entry("traverse", str, tr_noop("Traverse")),
        Entry("enabled", bool, tr_noop("Used"), default="true"),
        Entry("angle_unit", str, tr_noop("Angle unit"), default=f"'{code}'" if code else ""),
        Entry("dist_unit", str, tr_noop("Distance unit"), default=f"'{length}'"),
    ]


def _control_entries(crs: Any, distance_unit: DistanceUnit) -> list[Entry]:
    decimals = 9 if crs.isGeographic() else 3
    weight = ("role <> 'weighted' OR coalesce(@field, 0) > 0", tr("More than 0"))
    return [
        Entry("id", str, tr_noop("Point"), _needed()),
        Entry("easting", float, tr_noop("Easting"), _needed(), f"round($x, {decimals})"),
        Entry("northing", float, tr_noop("Northing"), _needed(), f"round($y, {decimals})"),
        Entry("height", float, tr_noop("Height"), unit=distance_unit.code),
        Entry("role", str, tr_noop("Role"), default="'fixed'"),
        Entry("sd_east", float, tr_noop("SD east"), weight, unit="mm"),
        Entry("sd_north", float, tr_noop("SD north"), weight, unit="mm"),
        Entry("sd_height", float, tr_noop("SD height"), unit="mm"),
        Entry("dist_unit", str, tr_noop("Distance unit"), default=f"'{distance_unit.code}'"),
    ]


def _needed() -> tuple[str, str]:
    return "trim(coalesce(to_string(@field), '')) <> ''", tr("Needed")


def _create(path: Path, table: str, entries: list[Entry], wkb_type: Any, crs: Any) -> Any:
    fields, options = QgsFields(), QgsVectorFileWriter.SaveVectorOptions()
    for entry in entries:
        fields.append(make_field(entry.name, entry.kind))
    options.driverName, options.layerName = "GPKG", table
    if path.exists():
        options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
    writer = QgsVectorFileWriter.create(
        str(path), fields, wkb_type, crs, QgsProject.instance().transformContext(), options
    )
    if writer.hasError() != QgsVectorFileWriter.WriterError.NoError:
        raise InputError(tr("{output} could not be written: {cause}", output=path, cause=writer.errorMessage()))
    del writer
    opening = QgsVectorLayer.LayerOptions()
    opening.skipCrsValidation = True
    layer = QgsVectorLayer(f"{path}|layername={table}", table, "ogr", opening)
    layer.setCrs(crs)
    for name in ("fid", "angle_unit", "dist_unit"):
        layer.setEditorWidgetSetup(layer.fields().indexOf(name), QgsEditorWidgetSetup("Hidden", {}))
    for entry in entries:
        _set_up(layer, entry)
    return layer


def _set_up(layer: Any, entry: Entry) -> None:
    index = layer.fields().indexOf(entry.name)
    layer.setFieldAlias(index, f"{tr(entry.title)} [{entry.unit}]" if entry.unit else tr(entry.title))
    if entry.kind is float:
        # The default spin box would round to its own number of decimals.
        layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("TextEdit", {}))
    if entry.default:
        layer.setDefaultValueDefinition(index, QgsDefaultValue(entry.default))
    if entry.check:
        expression, advice = entry.check
        layer.setConstraintExpression(index, expression.replace("@field", f'"{entry.name}"'), advice)
        strength = QgsFieldConstraints.ConstraintStrength.ConstraintStrengthHard
        layer.setFieldConstraint(index, QgsFieldConstraints.Constraint.ConstraintExpression, strength)
