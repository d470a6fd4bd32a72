"""Opens the bundled samples, each with its dialog filled in and ready to run."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingModelAlgorithm, QgsProject, QgsVectorLayer

from ..layers.styles.points import style_control, style_positions
from ..survey.about import ROOT
from ..survey.language import later, tr

FOLDER = ROOT / "plugin" / "samples"
MODELS = FOLDER / "models"
# Each file is named for its parameter. A sample's points come first.
_INPUTS = {
    "control.geojson": later("Control points"),
    "benchmarks.geojson": later("Benchmarks"),
    "positions.geojson": later("Positions of the points"),
    "points.geojson": later("Points"),
    "lines.geojson": later("Lines"),
    "detail.geojson": later("Detail"),
    "observations.csv": later("Observations"),
}


def show_dialog(algorithm: Any, parameters: dict[str, Any]) -> None:
    """`algorithm` is an id or a model."""
    # QGIS's own package, which is not ready before QGIS has started.
    import processing

    processing.createAlgorithmDialog(algorithm, parameters).show()


def _load(iface: Any, title: str, folder: str) -> dict[str, Any]:
    """The sample's layers as parameters. They are read-only, since their files are the plugin's own."""
    project = QgsProject.instance()
    layers = {
        Path(file).stem.upper(): QgsVectorLayer(str(FOLDER / folder / file), tr(name), "ogr")
        for file, name in _INPUTS.items()
        if (FOLDER / folder / file).exists()
    }
    control = next(iter(layers.values()))
    style_control(control)
    if "POSITIONS" in layers:
        style_positions(layers["POSITIONS"])
    if not project.mapLayers():
        project.setCrs(control.crs())
    group = project.layerTreeRoot().insertGroup(0, f"{tr('Sample')}: {title}")
    for layer in layers.values():
        layer.setReadOnly(True)
        group.addLayer(project.addMapLayer(layer, False))
    canvas = iface.mapCanvas()
    extent = canvas.mapSettings().layerExtentToOutputExtent(control, control.extent())
    extent.scale(1.3)
    canvas.setExtent(extent)
    canvas.refresh()
    return {name: layer.id() for name, layer in layers.items()}


def _model(name: str) -> Any:
    model = QgsProcessingModelAlgorithm()
    model.fromFile(str(MODELS / f"{name}.model3"))
    # The dialog crashes on an algorithm that has no provider.
    model.setProvider(QgsApplication.processingRegistry().providerById("native"))
    return model


def _open(algorithm: str, folder: str, iface: Any, title: str, **settings: str) -> None:
    show_dialog(f"traverse:{algorithm}", {**_load(iface, title, folder), **settings})


def _open_instrument_model(iface: Any, title: str) -> None:
    show_dialog(_model("instrument_file_to_points"), {"FILE": str(FOLDER / "fieldbook" / "traverse.gsi")})


def _open_branching_model(iface: Any, title: str) -> None:
    show_dialog(_model("accept_or_review"), _load(iface, title, "blunder"))


SAMPLES: dict[str, Callable[[Any, str], None]] = {
    later("A first traverse"): partial(_open, "adjusttraverses", "traverse"),
    later("A traverse with a blunder to find"): partial(_open, "adjusttraverses", "blunder"),
    later("A network with free stations"): partial(_open, "adjustnetwork", "network"),
    later("A network with a blunder to find"): partial(_open, "adjustnetwork", "network_blunder"),
    later("A levelling network"): partial(_open, "adjustlevelling", "levelling"),
    later("Adjust drawn lines"): partial(_open, "adjustlines", "lines"),
    later("Adjust stations (sets and angles)"): partial(_open, "adjuststations", "stations"),
    later("Indirect direction"): partial(_open, "indirectdirection", "indirect", FROM_ID="A", TO_ID="B"),
    later("Compare rules"): partial(_open, "comparerules", "traverse", CHECK=str(FOLDER / "traverse" / "check.csv")),
    later("Plan a network"): partial(_open, "plannetwork", "plan"),
    later("Point description sheets"): partial(_open, "pointsheets", "sheets"),
    later("Model: from an instrument file to points"): _open_instrument_model,
    later("Model: accept or review"): _open_branching_model,
}
