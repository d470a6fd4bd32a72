"""Where a run's outputs go when it runs again: to the places that they have now."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessing, QgsProcessingOutputLayerDefinition, QgsProcessingUtils

from ...layers.capture import table_behind
from ...layers.locations import Location
from ...layers.runs import LoadedRun
from ...layers.whereabouts import saved_at

_REPORT, _FINDINGS, _JOB = "REPORT", "FINDINGS", "JOB"
_TEMPORARY = QgsProcessing.TEMPORARY_OUTPUT


def same_places(loaded: LoadedRun, *, with_findings: bool) -> dict[str, Any]:
    """What was not saved in a file is temporary, or joins the job file."""
    run, saved = loaded.run, {output: _lasting_place(layer) for output, layer in loaded.layers().items()}
    places = {output: saved.get(output, Location()) for output in run.outputs}
    # The runs of 1.0.0 have none.
    if with_findings and _FINDINGS not in places:
        places[_FINDINGS] = _findings_beside(places.values())
    return {
        **{output: _loaded(_destination(place), loaded) for output, place in places.items()},
        _REPORT: run.report if _is_lasting(Path(run.report)) else _TEMPORARY,
        _JOB: run.job or None,
    }


def one_file(loaded: LoadedRun, path: str) -> dict[str, Any]:
    """Every output in the job file. The files that the run has now are left as they are."""
    outputs = dict.fromkeys([*loaded.run.outputs, _FINDINGS])
    return {**{output: _loaded(_TEMPORARY, loaded) for output in outputs}, _REPORT: _TEMPORARY, _JOB: path}


def _loaded(destination: str, loaded: LoadedRun) -> Any:
    return QgsProcessingOutputLayerDefinition(destination, loaded.project)


def _findings_beside(places: Iterable[Location]) -> Location:
    path = next((place.path for place in places if place.suffix == ".gpkg"), None)
    return Location(path, "findings") if path else Location()


def _lasting_place(layer: Any) -> Location:
    place = saved_at(layer)
    if not (place.path and _is_lasting(place.path)):
        return Location()
    # As a table, since a GeoPackage that is open can be written to but not replaced.
    return replace(place, layer=(place.layer or table_behind(layer, place)) if place.suffix == ".gpkg" else "")


def _is_lasting(path: Path) -> bool:
    """Processing's folders are deleted as QGIS closes."""
    return path.is_absolute() and path.exists() and Path(QgsProcessingUtils.tempFolder()) not in path.parents


def _destination(place: Location) -> str:
    if place.path is None:
        return str(_TEMPORARY)
    if place.layer:
        return f"{place.path}|layername={place.layer}"
    return str(place.path.with_suffix(".shp") if place.suffix == ".dbf" else place.path)
