"""Windows' rule that a file which is open can be neither renamed nor deleted, imitated for this process."""

import errno
import os
import sys
from contextlib import contextmanager, suppress
from functools import cache

_in_force = []


def _open_files():
    for descriptor in os.listdir("/proc/self/fd"):
        with suppress(OSError):
            yield os.readlink(f"/proc/self/fd/{descriptor}")


def _refuse(event, arguments):
    if _in_force and event in ("os.rename", "os.remove"):
        names, folder = (arguments[:2], -1) if event == "os.rename" else (arguments[:1], arguments[1])
        for name in names:
            path = os.path.realpath(name if folder < 0 else f"/proc/self/fd/{folder}/{name}")
            if any(held == path or held.startswith(f"{path}/") for held in _open_files()):
                raise PermissionError(errno.EACCES, "The file is being used by another process", name)


@cache
def _install():
    sys.addaudithook(_refuse)


@contextmanager
def windows_rule():
    _install()
    _in_force.append(True)
    try:
        yield
    finally:
        _in_force.pop()
