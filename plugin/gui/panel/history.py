"""Puts one run's layers in the place of another's, and keeps the old ones so that this can be undone."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

from ...layers.loading import drop_if_empty, group_of, new_group, place_in_group
from ...layers.runs import LoadedRun, Run, mark_of
from ...layers.whereabouts import saved_at

# Temporary layers hold their rows in memory.
_MOST_KEPT = 10


@dataclass(frozen=True)
class _Earlier:
    run: Run
    # Empty if the later run has written over them.
    layers: dict[str, Any]


class History:
    def __init__(self) -> None:
        # By the id of the run that replaced them.
        self._replaced: dict[str, _Earlier] = {}

    def clear(self) -> None:
        self._replaced.clear()

    def can_undo(self, loaded: LoadedRun) -> bool:
        return loaded.run.id in self._replaced

    def replace(self, old: LoadedRun, layers: dict[str, Any]) -> str:
        """Returns the id of the run that is now in the project."""
        overwritten = _files_of(old.layers()) & _files_of(layers)
        run_id, removed = _swap(old, layers)
        self._replaced[run_id] = _Earlier(old.run, {} if overwritten else removed)
        for oldest in list(self._replaced)[:-_MOST_KEPT]:
            del self._replaced[oldest]
        return run_id

    def to_repeat(self, loaded: LoadedRun) -> LoadedRun | None:
        """Where the earlier layers have been written over, undoing is running again with the earlier settings."""
        earlier = self._replaced[loaded.run.id]
        return None if earlier.layers else replace(loaded, run=replace(loaded.run, parameters=earlier.run.parameters))

    def undo(self, loaded: LoadedRun, repeated: dict[str, Any] | None = None) -> str:
        """`repeated` are the layers that `to_repeat` has given."""
        earlier = self._replaced.pop(loaded.run.id)
        run_id = _swap(loaded, repeated or earlier.layers)[0]
        if earlier.run.id in self._replaced:
            self._replaced[run_id] = self._replaced.pop(earlier.run.id)
        return run_id


def _files_of(layers: dict[str, Any]) -> set[Any]:
    return {path.resolve() for layer in layers.values() if (path := saved_at(layer).path)}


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
