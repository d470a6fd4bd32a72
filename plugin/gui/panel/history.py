"""Puts one run's layers in the place of another's, and keeps the old ones so that this can be undone."""

from __future__ import annotations

from typing import Any

from ...layers.loading import drop_if_empty, group_of, new_group, place_in_group
from ...layers.runs import LoadedRun, mark_of

# Temporary layers hold their rows in memory.
_MOST_KEPT = 10


class History:
    def __init__(self) -> None:
        # By the id of the run that replaced them.
        self._replaced: dict[str, dict[str, Any]] = {}

    def clear(self) -> None:
        self._replaced.clear()

    def can_undo(self, loaded: LoadedRun) -> bool:
        return bool(self._replaced.get(loaded.run.id))

    def replace(self, old: LoadedRun, layers: dict[str, Any]) -> str:
        """Returns the id of the run that is now in the project."""
        run_id, removed = _swap(old, layers)
        self._replaced[run_id] = removed
        for oldest in list(self._replaced)[:-_MOST_KEPT]:
            del self._replaced[oldest]
        return run_id

    def undo(self, loaded: LoadedRun) -> str:
        return _swap(loaded, self._replaced.pop(loaded.run.id))[0]


def _swap(old: LoadedRun, layers: dict[str, Any]) -> tuple[str, dict[str, Any]]:
    project, root = old.project, old.project.layerTreeRoot()
    run = next(filter(None, map(mark_of, layers.values())))[0]
    old_group = group_of(project, old.run.id)
    if old_group is not None and group_of(project, run.id) is None:
        new_group(old_group.parent(), old_group.parent().children().index(old_group), run)
    for output, layer in layers.items():
        project.addMapLayer(layer, False)
        place_in_group(project, layer)
        if (old_node := root.findLayer(old.layer_ids.get(output, ""))) is not None:
            node = root.findLayer(layer.id())
            node.setItemVisibilityChecked(old_node.itemVisibilityChecked())
            node.setExpanded(old_node.isExpanded())
    removed = {output: project.takeMapLayer(layer) for output, layer in old.layers().items()}
    drop_if_empty(old_group)
    return run.id, removed
