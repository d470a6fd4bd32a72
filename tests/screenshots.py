"""Takes the manual's pictures from real QGIS Desktop and Poppler: `make screenshots`."""

import subprocess
import sys
import tempfile
from pathlib import Path

sys.path.insert(0, str(Path(__file__).with_name("support")))

WINDOW = (1440, 860)


def tidy_window():
    from in_desktop import iface, pause
    from qgis.PyQt.QtCore import Qt
    from qgis.PyQt.QtWidgets import QDockWidget, QToolBar

    window = iface().mainWindow()
    window.setGeometry(0, 0, *WINDOW)
    kept = ("Layers", "mFileToolBar", "mMapNavToolBar", "TraverseAdjustmentToolbar")
    for part in (*window.findChildren(QDockWidget), *window.findChildren(QToolBar)):
        if part.parent() is window and part.objectName() not in kept:
            part.hide()
    window.removeToolBarBreak(window.findChild(QToolBar, kept[-1]))
    window.resizeDocks([window.findChild(QDockWidget, "Layers")], [290], Qt.Orientation.Horizontal)
    pause(0.3)
    return window


def first_traverse(folder, pdf):
    import opening
    import user
    from in_desktop import pause, save_picture
    from qgis.PyQt.QtWidgets import QDialog

    tidy_window()
    user.choose("Open a sample", "An instrument's file with a typo")
    job = opening.settled_window()
    save_picture(job, folder / "first-dialog.png")
    opening.press_run(job)
    window, form = tidy_window(), user.open_panel()
    user.click_row(form.tabs.currentWidget(), 0)
    user.zoom_to(user.shown().layer("TRAVERSES"), 1.2)
    # Until the flash is over.
    pause(2)
    save_picture(window, folder / "first-map.png")
    user.click(form.mending.apply)
    user.settled_panel()
    user.click(next(button for action, button in form.job_buttons.items() if "PDF" in action.title))
    dialog = user.dialog_in_front(QDialog)
    dialog.file.setFilePath(str(pdf))
    dialog.accept()


def blunder(folder):
    import user
    from in_desktop import clear_project, pause, save_picture

    clear_project()
    user.run_sample("A traverse with a blunder to find")
    window = tidy_window()
    form = user.open_panel()
    user.click_row(form.tabs.currentWidget(), 0)
    user.click(form.show_source)
    user.zoom_to(user.groups()[0][1][-1], 1.12)
    # Until the flash is over.
    pause(2)
    save_picture(window, folder / "panel.png")


def network(folder):
    import user
    from in_desktop import clear_project, save_picture
    from qgis.core import QgsProject

    clear_project()
    user.run_sample("A network with a blunder to find")
    QgsProject.instance().layerTreeRoot().children()[1].setExpanded(False)
    window = tidy_window()
    form = user.open_panel()
    if not form.show_source.isChecked():
        user.click(form.show_source)
    layers = user.shown().layers()
    form.tabs.go_to("RESIDUALS", [row.id() for row in layers["RESIDUALS"].getFeatures("outlier")])
    user.shown_source(form)
    user.zoom_to(layers["ELLIPSES"], 1.14)
    save_picture(window, folder / "network.png")


def photograph_first_page(pdf, picture):
    subprocess.run(["pdftoppm", "-png", "-singlefile", "-r", "100", pdf, picture.with_suffix("")], check=True)


if __name__ == "__main__":
    from desktop import Desktop
    from headless import Profile

    images = Path(sys.argv[1]).resolve()
    images.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as home, Desktop(Profile(home)) as desktop:
        desktop.call(first_traverse, images, Path(home) / "report.pdf")
        photograph_first_page(Path(home) / "report.pdf", images / "first-report.png")
        desktop.call(blunder, images)
        desktop.call(network, images)
