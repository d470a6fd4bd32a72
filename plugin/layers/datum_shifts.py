"""Which transformation QGIS uses between two datums at a site, and how far it can be trusted."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsDatumTransform,
    QgsPointXY,
)

from ..survey.language import tr
from ..survey.problems import listed

# Metres. What a survey with a total station reaches.
_SURVEY_ACCURACY = 0.01
# In a CRS's own units, two operations that are one and the same differ by less.
_SAME_PLANE, _SAME_DEGREES = 1e-6, 1e-11


@dataclass(frozen=True)
class Statement:
    text: str
    is_warning: bool


def describe_shift(transform: Any, site: tuple[float, float], source: str, target: str) -> Statement:
    """`site` is in the transform's source CRS. `source` and `target` are the CRSs' names."""
    point = QgsPointXY(*site)
    known = QgsDatumTransform.operations(transform.sourceCrs(), transform.destinationCrs())
    degrees = _in_degrees(transform.sourceCrs(), point)
    here = [operation for operation in known if degrees is None or _covers(operation.bounds, degrees)]
    used = _operation_used(transform, point, [*here, *known])
    name = _short_name(used) if used else transform.coordinateOperation() or "?"
    accuracy = used.accuracy if used else -1
    sentences = [
        tr("The transformation from {source} to {target} is: {name}.", source=source, target=target, name=name)
    ]
    if _is_ballpark(name):
        sentences.append(tr("It is a ballpark that shifts no datum, so positions may be hundreds of metres out."))
    elif accuracy < 0:
        sentences.append(tr("It states no accuracy."))
    else:
        sentences.append(tr("Its stated accuracy is {accuracy} m.", accuracy=f"{accuracy:g}"))
    coarse = accuracy > _SURVEY_ACCURACY
    if coarse:
        sentences.append(tr("That is coarser than a survey, and all transformed positions share its error."))
    elsewhere = bool(used and degrees is not None and not _covers(used.bounds, degrees))
    if elsewhere:
        sentences.append(tr("It is not meant for the area of this site."))
    is_unreliable = coarse or accuracy < 0 or elsewhere
    better = [one for one in here if one.accuracy >= 0 and (accuracy < 0 or elsewhere or one.accuracy < accuracy)]
    if is_unreliable and better:
        sentences.append(_advice(min(better, key=lambda operation: operation.accuracy)))
    return Statement(" ".join(sentences), is_unreliable)


def _advice(best: Any) -> str:
    text = tr(
        "A better one can be chosen under Project Properties, Transformations: {name} ({accuracy} m).",
        name=_short_name(best),
        accuracy=f"{best.accuracy:g}",
    )
    missing = [grid.shortName for grid in best.grids if not grid.isAvailable]
    return f"{text} {tr('It needs a grid that is not installed: {files}.', files=listed(missing))}" if missing else text


def _operation_used(transform: Any, point: Any, known: list[Any]) -> Any:
    """The one that gives the same position. QGIS has no name for the user's own choice, nor for a fallback."""
    moved = transform.transform(point)
    named = None if transform.fallbackOperationOccurred() else transform.instantiatedCoordinateOperationDetails()
    source, target = transform.sourceCrs(), transform.destinationCrs()
    available = [operation for operation in known if operation.isAvailable]
    # Several may move nothing, and then only the name tells them apart.
    available.sort(key=lambda operation: not (named and named.name.startswith(operation.name)))
    for operation in available:
        context = QgsCoordinateTransformContext()
        context.addCoordinateOperation(source, target, operation.proj, False)
        trial = QgsCoordinateTransform(source, target, context)
        trial.setAllowFallbackTransforms(False)
        try:
            miss = trial.transform(point).distance(moved)
        except QgsCsException:
            miss = math.inf
        if miss < (_SAME_DEGREES if target.isGeographic() else _SAME_PLANE):
            return operation
    return None


def _short_name(operation: Any) -> str:
    """Without the map projections at either end."""
    steps = [step for step in operation.name.split(" + ") if " to " in step and not step.startswith("Null ")]
    return " + ".join(steps) or operation.name


def _is_ballpark(name: str) -> bool:
    return "ballpark geo" in name.lower()


def _in_degrees(crs: Any, point: Any) -> Any:
    transform = QgsCoordinateTransform(crs, QgsCoordinateReferenceSystem("EPSG:4326"), QgsCoordinateTransformContext())
    transform.setBallparkTransformsAreAppropriate(True)
    try:
        return transform.transform(point)
    except QgsCsException:
        return None


def _covers(bounds: Any, degrees: Any) -> bool:
    """An area that is not stated covers everything. One across the date line has its west beyond its east."""
    if bounds.isNull():
        return True
    width = (bounds.xMaximum() - bounds.xMinimum()) % 360 or 360
    return bool(
        (degrees.x() - bounds.xMinimum()) % 360 <= width and bounds.yMinimum() <= degrees.y() <= bounds.yMaximum()
    )
