"""Tells which of a project's layers suits an algorithm's input, from its fields and the ids in it."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from functools import cached_property
from typing import Any

from qgis.core import QgsFeatureRequest, QgsVectorLayer, QgsWkbTypes

from ..survey.reading import columns
from ..survey.reading.cells import cell_text
from ..survey.value_columns import HORIZONTAL_ANGLES, IN_METRES
from .compat import is_null
from .runs import mark_of

_ROWS_LOOKED_AT = 2000
_ANGLES = set(HORIZONTAL_ANGLES)
_LEVELS = {"dh", "backsight", "foresight"}
_LENGTHS = {*IN_METRES, "dx", "vec_e"}
_COORDINATES = ({"easting", "northing"}, {"x", "y"}, {"longitude", "latitude"})
# Of our own outputs. The others only report on measurements.
_MEASURED_OUTPUTS = ("", "OBSERVATIONS", "REDUCED", "DIRECTIONS")


class _Candidate:
    def __init__(self, layer: Any) -> None:
        self.layer = layer
        marked = mark_of(layer)
        self.output = marked[1].output if marked else ""
        self._measured, self._listed = (self._fields(words) for words in (columns.OBSERVATIONS, columns.POINTS))
        self.is_line = layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry
        self.is_point = layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry
        self.has_angles, self.has_levels = (bool(kind & set(self._measured)) for kind in (_ANGLES, _LEVELS))
        self.has_sights = {"from_id", "to_id"} <= set(self._measured)
        has_lengths = self.has_sights and bool(_LENGTHS & set(self._measured))
        self.measures = self.output in _MEASURED_OUTPUTS and (self.has_angles or self.has_levels or has_lengths)
        self.has_position = self.is_point or any(pair <= set(self._listed) for pair in _COORDINATES)
        self.has_height = "height" in self._listed or (self.is_point and QgsWkbTypes.hasZ(layer.wkbType()))
        self.lists_points = "id" in self._listed and not (self.has_sights or self.is_line)

    def _fields(self, vocabulary: columns.Vocabulary) -> dict[str, list[int]]:
        found: dict[str, list[int]] = {}
        for index, name in enumerate(self.layer.fields().names()):
            if known := vocabulary.recognise(name, cut_off=True):
                found.setdefault(known[0], []).append(index)
        return found

    @cached_property
    def ids(self) -> set[str]:
        fields = {
            at for found in (self._measured, self._listed) for name in columns.ID_COLUMNS for at in found.get(name, ())
        }
        fields -= set(self.layer.primaryKeyAttributes()) if len(fields) > 1 else set()
        request = QgsFeatureRequest().setLimit(_ROWS_LOOKED_AT).setSubsetOfAttributes(list(fields))
        cells = (feature[at] for feature in self.layer.getFeatures(request) for at in fields)
        return {cell_text(cell) for cell in cells if not is_null(cell)} - {""}


def suited_layers(
    project: Any, inputs: Sequence[str], *, levelling: bool, active: Any = None, ids: Collection[str] = ()
) -> dict[str, Any]:
    """By input, for those that some layer suits. No layer serves two.

    Of equals the `active` layer wins, and then the one nearest the top. Control must share ids with the observations,
    which are the `ids` given, or else those of the layer that was chosen for them.
    """
    listed = (node.layer() for node in project.layerTreeRoot().findLayers())
    left = [_Candidate(layer) for layer in listed if isinstance(layer, QgsVectorLayer) and layer.isValid()]
    left.sort(key=lambda each: each.layer is not active)
    chosen, observed = {}, set(ids)
    for name in inputs:
        # A benchmark's height overrides the control's, so beside control it is left to the user.
        if name == "BENCHMARKS" and "CONTROL" in inputs:
            continue
        rated = [(rating, each) for each in left if (rating := _rating(name, each, observed, levelling))]
        if rated:
            best = max(rated, key=lambda pair: pair[0])[1]
            left.remove(best)
            chosen[name] = best.layer
            observed = best.ids if name in ("OBSERVATIONS", "NETWORK", "INPUT") else observed
    return chosen


def _rating(name: str, layer: _Candidate, observed: set[str], levelling: bool) -> tuple[float, ...]:
    """Empty for a layer that does not suit the input; else the higher the better."""
    if name in ("OBSERVATIONS", "NETWORK"):
        of_kind = (layer.has_levels and not layer.has_angles) if levelling else layer.has_angles
        return (of_kind, layer.has_sights or not layer.is_point) if layer.measures else ()
    if name == "LINES":
        return (1,) if layer.is_line and layer.output == "" else ()
    if not layer.lists_points:
        return ()
    if name == "INPUT":
        # A survey to fit has more points than its control.
        return (len(layer.ids),) if layer.has_position and layer.output in ("", "CONTROL", "POINTS") else ()
    if name == "POINTS":
        return (layer.output == "POINTS",) if layer.has_position and layer.output in ("", "CONTROL", "POINTS") else ()
    # Adjusted points would hold every station where it is, so they are never control unasked.
    if name not in ("CONTROL", "BENCHMARKS", "POSITIONS") or layer.output not in ("", "CONTROL"):
        return ()
    if not (layer.has_height if name == "BENCHMARKS" else layer.has_position):
        return ()
    shared = len(observed & layer.ids)
    if observed and not shared:
        return ()
    # A list that knows every point is more likely a result or a sketch than control.
    return (shared,) if name == "POSITIONS" else (shared < len(observed), shared)
