"""What happens to an output layer as QGIS loads it into the project."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingLayerPostProcessorInterface, QgsVectorLayer

# QGIS never calls a post-processor that Python has let go of.
_waiting: set[Any] = set()


class _Finisher(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, aliases: dict[str, str]) -> None:
        super().__init__()
        self._aliases = aliases

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        if isinstance(layer, QgsVectorLayer):
            for name, alias in self._aliases.items():
                layer.setFieldAlias(layer.fields().indexOf(name), alias)
        _waiting.discard(self)


def finish_on_load(context: Any, destination: str, aliases: dict[str, str]) -> None:
    if context.willLoadLayerOnCompletion(destination):
        finisher = _Finisher(aliases)
        _waiting.add(finisher)
        context.layerToLoadOnCompletionDetails(destination).setPostProcessor(finisher)
