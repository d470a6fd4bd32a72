"""The half of desktop.py that runs inside QGIS Desktop, and what functions called there need."""

import faulthandler
import importlib.util
import os
import sys
import time
import traceback
import warnings
from functools import cache
from multiprocessing.connection import Connection
from pathlib import Path

import qgis.utils
from headless import ROOT
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QEventLoop, QTimer

_uncaught = []


def serve():
    faulthandler.enable(sys.__stderr__)
    pipe = Connection(int(os.environ["DESKTOP_PIPE"]))
    # QGIS would show these in a message bar, where no test looks.
    sys.excepthook = lambda *error: _uncaught.append("".join(traceback.format_exception(*error)))
    warnings.showwarning = _note_warning

    def answer():
        if pipe.poll():
            try:
                request = pipe.recv()
            except EOFError:
                os._exit(0)
            pipe.send(_outcome(*request))
        QTimer.singleShot(10, answer)

    QTimer.singleShot(0, answer)


def _note_warning(message, category, file, line, *_):
    """One that the plugin's own lines cause fails the test. QGIS would only log it."""
    source = Path(file).resolve()
    ours = source.is_relative_to(ROOT / "plugin") or source.is_relative_to(ROOT / "processing")
    # A file that was left open is reported at whichever line is running when it is collected.
    if ours and category is not ResourceWarning:
        _uncaught.append(warnings.formatwarning(message, category, file, line))


def _outcome(file, name, arguments):
    result = None
    try:
        result = getattr(_module(file), name)(*arguments)
    except BaseException:
        _uncaught.append(traceback.format_exc())
    failure = "\n".join(_uncaught)
    _uncaught.clear()
    return result, failure


@cache
def _module(file):
    spec = importlib.util.spec_from_file_location(f"called_{Path(file).stem}", file)
    sys.modules[spec.name] = module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


def iface():
    return qgis.utils.iface


def pause(seconds=0.05):
    """Let Desktop work."""
    loop = QEventLoop()
    QTimer.singleShot(round(seconds * 1000), loop.quit)
    loop.exec()


def wait_until(condition, seconds=120):
    """The condition's value, once it is true."""
    deadline = time.monotonic() + seconds
    while not (value := condition()):
        if _uncaught or time.monotonic() > deadline:
            raise TimeoutError("The condition never came true.")
        pause(0.02)
    return value


def inside(test):
    """Decorates a test whose body is to run in Desktop, on an empty project. It gets a folder of its own."""

    def outside(desktop, tmp_path):
        desktop.call(test, tmp_path)

    def in_here(folder):
        clear_project()
        test(folder)

    return in_here if "DESKTOP_PIPE" in os.environ else outside


def clear_project():
    QgsProject.instance().clear()
    iface().messageBar().clearWidgets()
    pause()


def open_dialog(algorithm_id, parameters):
    """An algorithm's dialog, shown and filled in."""
    import processing

    dialog = processing.createAlgorithmDialog(algorithm_id, parameters)
    dialog.show()
    pause()
    return dialog


def press_run(dialog):
    """Press Run, wait for the end, and return the results: empty if the run failed."""
    finished = []
    dialog.algorithmFinished.connect(lambda _, results: finished.append(results))
    dialog.runButton().click()
    wait_until(lambda: finished)
    pause()
    return finished[0]


def save_picture(widget, path):
    """Once the map has been drawn."""
    pause(0.4)
    wait_until(lambda: not iface().mapCanvas().isDrawing() and not QgsApplication.taskManager().countActiveTasks())
    pause(0.2)
    if not widget.grab().save(str(path)):
        raise OSError(f"{path} was not written")
