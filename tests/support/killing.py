"""Runs an algorithm in a forked process, which can be killed at a chosen step of its writing."""

import os
import signal
import sqlite3
import sys
import warnings
from contextlib import closing

from osgeo import gdal

_CHANGES = ("os.rename", "os.remove", "os.rmdir", "os.mkdir")
_COPIES = ("_table_like", "_copy_rows", "_copy_features")
_PATIENCE = 120


def forked(work):
    """Returns a function that waits for the child's exit code."""
    with warnings.catch_warnings():
        # Of the threads that QGIS keeps, none of which a run uses.
        warnings.simplefilter("ignore", DeprecationWarning)
        child = os.fork()
    if not child:
        code = 1
        try:
            signal.signal(signal.SIGALRM, signal.SIG_DFL)
            signal.alarm(_PATIENCE)
            work()
            code = 0
        except BaseException:
            sys.excepthook(*sys.exc_info())
        finally:
            os._exit(code)
    return lambda: os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])


def killed_at(step, work, *, after="_exchange"):
    """Whether it died before it was done. A step is a change to a folder, or the copying of a table.

    They are counted from the first call of the function that is named `after`.
    """

    def counted():
        steps = []

        def count():
            steps.append(None)
            if len(steps) > step + 1:
                os.kill(os.getpid(), signal.SIGKILL)

        def on_call(frame, event, _):
            if event != "call" or "stores" not in frame.f_code.co_filename:
                return
            name = frame.f_code.co_name
            if name in _COPIES if steps else name == after:
                count()

        sys.addaudithook(lambda event, _: steps and event in _CHANGES and count())
        sys.setprofile(on_call)
        work()

    code = forked(counted)()
    assert code in (0, -signal.SIGKILL)
    return bool(code)


def rows_in(path):
    """By table, as any program that only reads finds them."""
    dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR)
    return {dataset.GetLayer(n).GetName(): sum(1 for _ in dataset.GetLayer(n)) for n in range(dataset.GetLayerCount())}


def is_sound(path):
    with closing(sqlite3.connect(path)) as database:
        return database.execute("PRAGMA integrity_check").fetchone() == ("ok",)
