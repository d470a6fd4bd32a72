"""What a user does with the plugin in QGIS Desktop. These run inside it: see desktop.py."""

import qgis.utils
from in_desktop import iface, pause, press_run, wait_until
from qgis.core import QgsApplication, QgsLayerTree, QgsProcessingContext, QgsProject
from qgis.gui import QgsProcessingAlgorithmDialogBase
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest


def gui():
    return qgis.utils.plugins["traverse_adjustment"].gui


def choose(*titles):
    """An entry of the plugin's menu."""
    menu = gui().menu
    for title in titles:
        action = next(action for action in menu.actions() if action.text() == title)
        menu = action.menu()
    action.trigger()
    pause()


def dialog_in_front(kind=QgsProcessingAlgorithmDialogBase):
    return [dialog for dialog in iface().mainWindow().findChildren(kind) if dialog.isVisible()][-1]


def run_and_close(dialog):
    results = press_run(dialog)
    dialog.close()
    pause()
    return results


def run_sample(title):
    choose("Open a sample", title)
    return run_and_close(dialog_in_front())


def run_and_load(algorithm_id, parameters):
    """With no dialog. Outputs that are not given are temporary."""
    import processing

    algorithm = QgsApplication.processingRegistry().algorithmById(f"traverse:{algorithm_id}")
    outputs = {
        output.name(): "TEMPORARY_OUTPUT"
        for output in algorithm.destinationParameterDefinitions()
        if output.createByDefault()
    }
    results = processing.runAndLoadResults(algorithm.id(), {**outputs, **parameters})
    pause()
    return results


def settled_panel():
    """The panel's form, once it has nothing left to do."""
    pause()
    wait_until(lambda: not gui().panel.is_busy())
    return gui().panel.form


def open_panel():
    gui().open_panel()
    return settled_panel()


def click(widget, at=None):
    QTest.mouseClick(widget, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier, at or widget.rect().center())
    pause()


def click_row(table, row):
    click(table.viewport(), table.visualRect(table.model().index(row, 1)).center())


def click_tick_box(table, row):
    box = table.visualRect(table.model().index(row, 0))
    click(table.viewport(), QPoint(box.left() + 10, box.center().y()))


def go_to_tab(form, title):
    form.tabs.setCurrentIndex(next(n for n in range(form.tabs.count()) if form.tabs.tabText(n).startswith(title)))
    return form.tabs.currentWidget()


def row_of(table, row):
    """The cells' texts by their headers."""
    model = table.model()
    headers = (model.headerData(column, Qt.Orientation.Horizontal) for column in range(model.columnCount()))
    return {header.replace("\n", " "): model.index(row, column).data() for column, header in enumerate(headers)}


def leave_out_top_row_and_run(form):
    click_tick_box(form.tabs.currentWidget(), 0)
    click(form.run_again)
    settled_panel()


def shown():
    return gui().panel.loaded


def shown_source(form):
    wait_until(form.source.grid.isVisible)
    grid = form.source.grid
    cells = (grid.item(row, column) for row in range(grid.rowCount()) for column in range(grid.columnCount()))
    return [cell.text() for cell in cells if cell.font().bold()]


def is_unfolded(node):
    """As the Layers panel shows it."""
    view = iface().layerTreeView()
    return view.isExpanded(view.model().mapFromSource(view.layerTreeModel().node2index(node)))


def groups():
    """The layers in each of the project's groups, from the top."""
    nodes = filter(QgsLayerTree.isGroup, QgsProject.instance().layerTreeRoot().children())
    return [(node.name(), [child.layer() for child in node.findLayers()]) for node in nodes]


def zoom_to(layer, margin=1.15):
    canvas = iface().mapCanvas()
    extent = canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent())
    extent.scale(margin)
    canvas.setExtent(extent)
    canvas.refresh()


def run_batch(dialog):
    """QGIS 3.22 runs the rows at once, and later versions in the background."""
    dialog.show()
    dialog.runButton().click()
    wait_until(dialog.runButton().isEnabled)
    pause()


def fill_batch_row(panel, row, inputs, outputs):
    if row >= panel.batchRowCount():
        panel.addRow()
    for name, value in inputs.items():
        panel.wrappers[row][panel.parameter_to_column[name]].setParameterValue(str(value), QgsProcessingContext())
    for name, path in outputs.items():
        panel.tblParameters.cellWidget(row + 1, panel.parameter_to_column[name]).setValue(str(path))
