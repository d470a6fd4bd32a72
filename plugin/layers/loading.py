"""What happens to an output layer once it is written: its style, its record of the run, and its place in a group."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any
from urllib.parse import quote

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsLayerTree,
    QgsProcessingLayerPostProcessorInterface,
    QgsProject,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtXml import QDomDocument

from .runs import Run, mark, mark_of
from .stores.store import Structure
from .styles.facts import StyleFacts
from .styles.outputs import HIDDEN_AT_FIRST, apply_style, drawing_order

_GROUP_PROPERTY = "traverse_adjustment/group"
# Each is called with the Run whenever one of its layers has arrived in the project.
listeners: list[Callable[[Run], None]] = []
# QGIS never calls a post-processor that Python has let go of.
_waiting: set[Any] = set()


class _PostProcessor(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, run: Run, facts: StyleFacts) -> None:
        super().__init__()
        self._run, self._facts = run, facts

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        if isinstance(layer, QgsVectorLayer):
            if not self._facts.has_crs:
                # A file gives such a layer a CRS in degrees, in which it would be projected off the map.
                layer.setCrs(QgsCoordinateReferenceSystem())
            _style_and_mark(layer, self._run, self._facts)
            layer.triggerRepaint()
            place_in_group(context.project() or QgsProject.instance(), layer)
            for listener in listeners:
                listener(self._run)
        _waiting.discard(self)


def finish_on_load(context: Any, destination: str, run: Run, facts: StyleFacts) -> None:
    if context.willLoadLayerOnCompletion(destination):
        post_processor = _PostProcessor(run, facts)
        _waiting.add(post_processor)
        context.layerToLoadOnCompletionDetails(destination).setPostProcessor(post_processor)


def style_of(structure: Structure, run: Run, facts: StyleFacts) -> str:
    """The QML, with the record in it, by which a stored layer opens as the run loaded it."""
    # Not by createMemoryLayer: PyQt hears late of the end of an object that C++ made on another thread, and then takes
    # the next one at its address for deleted.
    fields = "&".join(f"field={quote(field.name(), safe='')}:{_type_of(field)}" for field in structure.fields)
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layer = QgsVectorLayer(f"{QgsWkbTypes.displayString(structure.wkb_type)}?{fields}", "", "memory", options)
    layer.setCrs(structure.crs)
    _style_and_mark(layer, run, facts)
    document = QDomDocument()
    layer.exportNamedStyle(document)
    return str(document.toString())


def _type_of(field: Any) -> str:
    return "double" if field.isNumeric() else "string"


def _style_and_mark(layer: Any, run: Run, facts: StyleFacts) -> None:
    apply_style(layer, facts)
    mark(layer, run, facts.content)


def group_of(project: Any, run_id: str) -> Any:
    waiting = [project.layerTreeRoot()]
    for node in waiting:
        if node.customProperty(_GROUP_PROPERTY) == run_id:
            return node
        waiting.extend(child for child in node.children() if QgsLayerTree.isGroup(child))
    return None


def new_group(parent: Any, index: int, run: Run) -> Any:
    group = parent.insertGroup(index, run.name)
    group.setCustomProperty(_GROUP_PROPERTY, run.id)
    return group


def place_in_group(project: Any, layer: Any) -> None:
    """Move a layer of the project into its run's group, points above lines."""
    marked, root = mark_of(layer), project.layerTreeRoot()
    if marked is None or project.mapLayer(layer.id()) is None:
        return
    run, content = marked
    loose = root.findLayer(layer.id())
    group = group_of(project, run.id)
    if group is None:
        group = new_group(root, 0, run)
    siblings = (mark_of(node.layer()) for node in group.findLayers())
    above = sum(drawing_order(other[1].output) <= drawing_order(content.output) for other in siblings if other)
    node = group.insertLayer(above, layer)
    node.setItemVisibilityChecked(content.output not in HIDDEN_AT_FIRST)
    for unfolded, expanded in ((group, True), (node, content.output not in HIDDEN_AT_FIRST)):
        # The Layers panel follows only a change.
        unfolded.setExpanded(False)
        unfolded.setExpanded(expanded)
    if loose is not None:
        # Only now, since a layer that has no node left is removed from the project.
        parent = loose.parent()
        parent.removeChildNode(loose)
        drop_if_empty(parent)


def drop_if_empty(group: Any) -> None:
    if group is not None and group.customProperty(_GROUP_PROPERTY) and not group.children():
        group.parent().removeChildNode(group)
