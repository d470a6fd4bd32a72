"""Opens the bundled samples, each with its dialog filled in and ready to run."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from html import escape
from pathlib import Path
from typing import Any

from qgis.core import Qgis, QgsApplication, QgsProcessingModelAlgorithm, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QCoreApplication, QTimer

from ..layers.styles.points import style_control, style_positions
from ..survey.about import ROOT
from ..survey.language import tr, tr_noop

FOLDER = ROOT / "plugin" / "samples"
MODELS = FOLDER / "models"
# These open in Adjust a job.
FIELD_FILES = {tr_noop("An instrument's file with a typo"): FOLDER / "fieldbook" / "typo.gsi"}
FIELD_FILES_CRS = "EPSG:3765"
_NOT_LOADED = "Could not load selected layer/table. Dependent field could not be populated"
# Each file is named for its parameter. A sample's points come first.
_INPUTS = {
    "control.geojson": tr_noop("Control points"),
    "benchmarks.geojson": tr_noop("Benchmarks"),
    "positions.geojson": tr_noop("Positions of the points"),
    "points.geojson": tr_noop("Points"),
    "lines.geojson": tr_noop("Lines"),
    "detail.geojson": tr_noop("Detail"),
    "observations.csv": tr_noop("Observations"),
}


def show_dialog(algorithm: Any, parameters: dict[str, Any]) -> None:
    """`algorithm` is an id or a model. Given any parameters, the dialog guesses no further inputs."""
    # QGIS's own package, which is not ready before QGIS has started.
    import processing

    if parameters and isinstance(algorithm, str):
        definitions = QgsApplication.processingRegistry().algorithmById(algorithm).parameterDefinitions()
        parameters = {**{each.name(): None for each in definitions if each.type() == "source"}, **parameters}
    dialog = processing.createAlgorithmDialog(algorithm, parameters)
    # Since QGIS 4.2 it is a widget in a dialog or a dock, and `show` would leave that hidden.
    getattr(dialog, "showWidget", dialog.show)()
    _hide_false_alarms(dialog)
    _warn_of_lost_files(dialog, parameters)


def _hide_false_alarms(dialog: Any) -> None:
    """QGIS's dialog says that it could not load an instrument's file or a deed, which the run reads itself."""
    bar = dialog.messageBar()

    def remove() -> None:
        for item in bar.items():
            if item.text() == QCoreApplication.translate("QObject", _NOT_LOADED):
                bar.popWidget(item)

    # Not while the bar is still adding it. The dialog holds the timer, or Python would collect its connections.
    dialog.false_alarm_timer = later = QTimer(bar)
    later.setSingleShot(True)
    later.timeout.connect(remove)
    bar.widgetAdded.connect(lambda: later.start(0))
    remove()


def _warn_of_lost_files(dialog: Any, parameters: dict[str, Any]) -> None:
    """A list of layers in QGIS's dialog drops, without a word, the files that QGIS cannot open itself."""
    for name, given in parameters.items():
        field = dialog.mainWidget().wrappers.get(name) if isinstance(given, list) else None
        if field is not None and len(field.parameterValue() or ()) < len(given):
            text = tr(
                "{label}: QGIS has not taken over all the files. Choose them again: {files}.",
                label=field.parameterDefinition().description(),
                files=", ".join(Path(each).name for each in given if isinstance(each, str)),
            )
            dialog.messageBar().pushMessage(escape(text), Qgis.MessageLevel.Warning, 0)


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


def _open(algorithm: str, folder: str, iface: Any, title: str, **settings: Any) -> None:
    show_dialog(f"traverse:{algorithm}", {**_load(iface, title, folder), **settings})


def _open_with_gnss(iface: Any, title: str) -> None:
    folder = FOLDER / "gnss"
    more = [str(folder / name) for name in ("sightings.csv", "levelling.csv")]
    _open("adjustnetwork", "gnss", iface, title, MORE_OBSERVATIONS=more, GEOID=str(folder / "geoid.asc"))


def _open_fit(iface: Any, title: str) -> None:
    folder = FOLDER / "fit"
    _open("fitpoints", "fit", iface, title, INPUT=str(folder / "local.csv"), CARRY=str(folder / "buildings.geojson"))


def _open_instrument_model(iface: Any, title: str) -> None:
    show_dialog(_model("instrument_file_to_points"), {"FILE": str(FOLDER / "fieldbook" / "traverse.gsi")})


def _open_branching_model(iface: Any, title: str) -> None:
    show_dialog(_model("accept_or_review"), _load(iface, title, "blunder"))


SAMPLES: dict[str, Callable[[Any, str], None]] = {
    tr_noop("A first traverse"): partial(_open, "adjusttraverses", "traverse"),
    tr_noop("A traverse with a blunder to find"): partial(_open, "adjusttraverses", "blunder"),
    tr_noop("A network with free stations"): partial(_open, "adjustnetwork", "network"),
    tr_noop("A network with a blunder to find"): partial(_open, "adjustnetwork", "network_blunder"),
    tr_noop("GNSS, total station and level together"): _open_with_gnss,
    tr_noop("A levelling network"): partial(_open, "adjustlevelling", "levelling"),
    tr_noop("Adjust drawn lines"): partial(_open, "adjustlines", "lines"),
    tr_noop("Adjust stations (sets and angles)"): partial(_open, "adjuststations", "stations"),
    tr_noop("A deed with a wrong call"): partial(
        _open, "closeparcels", "parcels", CALLS=str(FOLDER / "parcels" / "deed.txt")
    ),
    tr_noop("Indirect direction"): partial(_open, "indirectdirection", "indirect", FROM_ID="A", TO_ID="B"),
    tr_noop("Compare rules"): partial(_open, "comparerules", "traverse", CHECK=str(FOLDER / "traverse" / "check.csv")),
    tr_noop("Compare epochs"): partial(_open, "compareepochs", "epochs", LATER=str(FOLDER / "epochs" / "later.csv")),
    tr_noop("A fit with a blunder to find"): _open_fit,
    tr_noop("Plan a network"): partial(_open, "plannetwork", "plan"),
    tr_noop("Point description sheets"): partial(_open, "pointsheets", "sheets"),
    tr_noop("Export points"): partial(_open, "exportpoints", "export"),
    tr_noop("Model: from an instrument file to points"): _open_instrument_model,
    tr_noop("Model: accept or review"): _open_branching_model,
}
