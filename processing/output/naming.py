"""Refuses an output whose file could not be what its extension says, before the work starts."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ...plugin.layers.capture import reference_in
from ..parameters.declaration import Declaration
from ..parameters.extensions import check_file_extension, check_layer_extension


def check_extensions(algorithm: Declaration, parameters: dict[str, Any], context: Any) -> None:
    for schema in algorithm.LAYERS:
        check_layer_extension(schema.name, str(reference_in(parameters.get(schema.name), context) or ""))
    for file in algorithm.FILES:
        if reference_in(parameters.get(file.name), context) is not None:
            check_file_extension(file.name, Path(file.value(algorithm, parameters, context)), file.file_filter)
