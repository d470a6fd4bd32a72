"""The menu, the samples, batch runs and the new field book, in real QGIS Desktop."""

import shutil

import catalogues
import qgis.utils
import user
from every_job import ALGORITHMS, job_for
from headless import SAMPLES
from in_desktop import clear_project, iface, inside, pause
from qgis.core import (
    QgsApplication,
    QgsGeometry,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProject,
    QgsVectorLayerUtils,
)
from qgis.PyQt.QtCore import QCoreApplication, QEvent
from qgis.PyQt.QtWidgets import QDialog, QDockWidget, QMenu, QTextEdit, QToolBar

PLUGIN = "traverse_adjustment"


def footprint():
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    window = iface().mainWindow()
    return (
        sum(menu.title() == "Traverse Adjustment" for menu in window.findChildren(QMenu)),
        len(window.findChildren(QToolBar, "TraverseAdjustmentToolbar")),
        len(window.findChildren(QDockWidget, "TraverseAdjustmentPanel")),
        int(QgsApplication.processingRegistry().providerById("traverse") is not None),
    )


@inside
def test_it_unloads_without_a_trace_and_loads_again(folder):
    user.run_sample("A first traverse")
    form = user.open_panel()
    user.click(form.pick)
    assert footprint() == (1, 1, 1, 1)
    form.run_again.click()
    assert qgis.utils.unloadPlugin(PLUGIN)
    pause(1)
    assert footprint() == (0, 0, 0, 0)
    assert qgis.utils.loadPlugin(PLUGIN) and qgis.utils.startPlugin(PLUGIN)
    assert footprint() == (1, 1, 0, 1)
    user.choose("Inspect a run")
    assert user.settled_panel().verdict.text().startswith("Passed")


@inside
def test_a_run_loads_styled_in_a_group_with_points_on_top(folder):
    assert user.run_sample("A first traverse")["PASSED"] is True
    (name, layers), _ = user.groups()
    assert name.startswith("Adjust traverses · observations.csv")
    assert [layer.name() for layer in layers] == ["Findings", "Adjusted points", "Angles", "Legs", "Traverses"]
    assert all(layer.renderer().type() == "RuleRenderer" and layer.labelsEnabled() for layer in layers[1:])
    assert len(QgsProject.instance().layerTreeRoot().findLayers()) == 7


@inside
def test_every_sample_runs_from_its_dialog_and_loads_styled_in_its_own_group(folder):
    from traverse_adjustment.plugin.gui.samples import SAMPLES as TITLES

    for title in (title for title in TITLES if not title.startswith(("Model", "Point description", "Export"))):
        clear_project()
        assert user.run_sample(title).get("PASSED", True) is not any(map(title.count, ("blunder", "wrong"))), title
        (_, layers), (inputs, _) = user.groups()
        assert inputs == f"Sample: {title}"
        assert_styled(layers)


@inside
def test_every_algorithm_loads_styled_from_a_model_and_from_a_batch(folder):
    import processing
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    for name in ALGORITHMS:
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"traverse:{name}")
        outputs = [each.name() for each in algorithm.destinationParameterDefinitions() if each.type() == "sink"]
        if not outputs:
            continue
        clear_project()
        job, model = job_for(name, folder / name), QgsProcessingModelAlgorithm()
        step = QgsProcessingModelChildAlgorithm(algorithm.id())
        step.setChildId("step")
        for key, value in job.items():
            step.addParameterSources(key, [QgsProcessingModelChildParameterSource.fromStaticValue(value)])
        step.setModelOutputs({output: model_output(output) for output in outputs})
        model.addChildAlgorithm(step)
        model.updateDestinationParameters()
        processing.runAndLoadResults(
            model, {each.name(): "memory:" for each in model.destinationParameterDefinitions()}
        )

        dialog = BatchAlgorithmDialog(algorithm, iface().mainWindow())
        # Not GeoPackages, which would bring their own style.
        user.fill_batch_row(dialog.mainWidget(), 0, job, {each: folder / name / f"out_{each}.shp" for each in outputs})
        dialog.mainWidget().checkLoadLayersOnCompletion.setChecked(True)
        user.run_batch(dialog)
        dialog.close()
        assert [len(layers) for _, layers in user.groups()] == [len(outputs)] * 2, name
        for _, layers in user.groups():
            assert_styled(layers)


def model_output(name):
    output = QgsProcessingModelOutput(name, name)
    output.setChildId("step")
    output.setChildOutputName(name)
    return output


def assert_styled(layers):
    assert layers
    for layer in layers:
        assert any(layer.attributeAliases().values()), layer.name()
        assert not layer.isSpatial() or layer.renderer().type() == "RuleRenderer", layer.name()


@inside
def test_writing_over_a_loaded_output_leaves_no_old_verdict_on_it(folder):
    for sample in ("blunder", "traverse"):
        job = {"OBSERVATIONS": SAMPLES / sample / "observations.csv", "CONTROL": SAMPLES / sample / "control.geojson"}
        skipped = dict.fromkeys(("POINTS", "ANGLES", "TRAVERSES", "FINDINGS"))
        given = {name: str(path) for name, path in {**job, "LEGS": folder / "legs.gpkg"}.items()}
        user.run_and_load("adjusttraverses", {**given, **skipped})
    form = user.open_panel()
    assert (form.runs.count(), len(user.groups()), user.gui().panel.loaded.run.passed) == (1, 1, True)


@inside
def test_a_model_loads_styled_and_can_be_run_again(folder):
    user.choose("Open a sample", "Model: from an instrument file to points")
    dialog = user.dialog_in_front()
    user.run_and_close(dialog)
    assert sorted(len(layers) for _, layers in user.groups()) == [2, 4]
    assert all(
        layer.renderer().type() == "RuleRenderer" for _, found in user.groups() for layer in found if layer.isSpatial()
    )
    form = user.open_panel()
    first = user.gui().panel.loaded.run
    user.click(form.run_again)
    user.settled_panel()
    again = user.gui().panel.loaded.run
    assert (again.algorithm, again.verdict) == ("traverse:adjusttraverses", first.verdict)
    assert again.id != first.id


@inside
def test_a_batch_finishes_the_good_jobs_and_keeps_them_apart(folder):
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    jobs = {"first": "traverse", "bad": "traverse", "third": "blunder"}
    for name, sample in jobs.items():
        shutil.copy(SAMPLES / sample / "observations.csv", folder / f"{name}.csv")
    with (folder / "bad.csv").open("a") as file:
        file.write("X1,X2,181-61-20\n")
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("traverse:adjusttraverses")
    dialog = BatchAlgorithmDialog(algorithm, iface().mainWindow())
    dialog.show()
    for row, (name, sample) in enumerate(jobs.items()):
        inputs = {"OBSERVATIONS": folder / f"{name}.csv", "CONTROL": SAMPLES / sample / "control.geojson"}
        outputs = {output: folder / f"{name}_{output}.gpkg" for output in ("POINTS", "TRAVERSES")}
        user.fill_batch_row(dialog.mainWidget(), row, inputs, outputs)
    dialog.mainWidget().checkLoadLayersOnCompletion.setChecked(True)
    user.run_batch(dialog)
    log = dialog.findChild(QTextEdit, "txtLog").toPlainText()
    dialog.close()
    assert "61 minutes" in log and "Traceback" not in log
    assert not list(folder.glob("bad_*"))
    for (title, layers), name, traverses in zip(user.groups(), ("third", "first"), (3, 1), strict=True):
        assert f"{name}.csv" in title
        assert [layer.source() for layer in layers] == [f"{folder}/{name}_{o}.gpkg" for o in ("POINTS", "TRAVERSES")]
        assert layers[1].featureCount() == traverses
        assert layers[0].renderer().type() == "RuleRenderer"


def typed(layer, geometry=None, **values):
    """Adds a feature as its form would, and returns the fields that the form would refuse."""
    attributes = {layer.fields().indexOf(name): value for name, value in values.items()}
    feature = QgsVectorLayerUtils.createFeature(layer, geometry or QgsGeometry())
    for index, value in attributes.items():
        feature.setAttribute(index, value)
    checked = range(1, len(layer.fields()))
    refused = [
        layer.fields()[n].name() for n in checked if not QgsVectorLayerUtils.validateAttribute(layer, feature, n)[0]
    ]
    if not refused:
        layer.addFeature(feature)
    return refused


def new_field_book(path):
    user.choose("New field book…")
    dialog = next(each for each in iface().mainWindow().findChildren(QDialog) if each.isVisible() and each.isModal())
    dialog.file.setFilePath(str(path))
    dialog.accept()
    return dialog


@inside
def test_a_new_field_book_checks_what_is_typed_and_can_be_adjusted(folder):
    new_field_book(folder / "book")
    ((_, (control, book)),) = user.groups()
    control.startEditing()
    book.startEditing()
    # Due north and then due east, 100 m each: the new point can only be at (1000, 2100).
    for name, east, north in (("A", 1000, 1900), ("B", 1000, 2000), ("C", 1100, 2100), ("D", 1200, 2100)):
        assert typed(control, QgsGeometry.fromWkt("Point (5 5)"), id=name, easting=east, northing=north) == []
    for back, station, target, angle, distance in (
        ("A", "B", "P", "180-00-00", 100),
        ("B", "P", "C", "270°00'00\"", 100),
        ("P", "C", "D", "180 00 00", None),
    ):
        assert typed(book, back_id=back, from_id=station, to_id=target, angle=angle, distance=distance) == []
    assert typed(book, from_id="B", to_id="B", angle="181-61-20", distance=-1) == [
        "back_id",
        "to_id",
        "angle",
        "distance",
    ]
    pause()
    assert [feature.geometry().asWkt() for feature in control.getFeatures("id = 'C'")] == ["Point (1100 2100)"]
    assert control.commitChanges() and book.commitChanges()
    results = user.run_and_load("adjusttraverses", {"OBSERVATIONS": book.id(), "CONTROL": control.id()})
    point = next(user.groups()[0][1][1].getFeatures("id = 'P'"))
    assert (results["PASSED"], round(point["easting"], 4), round(point["northing"], 4)) == (True, 1000, 2100)

    dialog = new_field_book(folder / "book.gpkg")
    assert "exists already" in dialog.problem.text()
    dialog.reject()


@inside
def test_the_menu_switches_the_language_at_once(folder):
    croatian = catalogues.read(catalogues.path_of("hr"))
    user.open_panel()
    user.choose("Language", "Hrvatski")
    try:
        algorithm = QgsApplication.processingRegistry().algorithmById("traverse:adjusttraverses")
        assert algorithm.parameterDefinition("CONTROL").description() == croatian["Control points"]
        assert user.settled_panel().run_again.text() == croatian["Run again"]
    finally:
        user.choose(user.gui().menu.actions()[-1].text(), "English")
    assert user.settled_panel().run_again.text() == "Run again"
