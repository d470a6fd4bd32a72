"""Real QGIS Desktop on a virtual screen, with this plugin loaded.

    with Desktop(Profile(folder)) as desktop:
        names = desktop.call(layer_names)

`call` runs a module-level function inside Desktop, on its main thread. Arguments and results cross by pickle, so
keep them plain. in_desktop.py has what such functions need: waiting, clicking, dialogs and pictures.
"""

import inspect
import os
import signal
import subprocess
import sys
from multiprocessing import Pipe
from pathlib import Path

PATIENCE = 240


class DesktopError(Exception):
    """A call raised, something raised in Desktop's event loop meanwhile, or Desktop died or hung."""


class Desktop:
    def __init__(self, profile, *, screen="1500x950", arguments=()):
        self.profile = profile
        self._log = profile.folder / "desktop.log"
        self._screen, display = _start_screen(screen)
        self._pipe, far_end = Pipe()
        environment = {
            **profile.environment(),
            "DISPLAY": display,
            "QT_QPA_PLATFORM": "xcb",
            "DESKTOP_PIPE": str(far_end.fileno()),
            "DESKTOP_PATH": os.pathsep.join([str(Path(__file__).parent), *_test_libraries()]),
        }
        start = profile.folder / "start.py"
        start.write_text(
            "import os, sys\n"
            "sys.path.extend(os.environ['DESKTOP_PATH'].split(os.pathsep))\n"
            "import in_desktop\n"
            "in_desktop.serve()\n"
        )
        command = ["qgis", "--nologo", "--noversioncheck", "--profiles-path", profile.folder, "--code", start]
        with self._log.open("w") as log:
            self._qgis = subprocess.Popen(
                [*command, *arguments],
                env=environment,
                cwd=profile.folder,
                stdout=log,
                stderr=log,
                pass_fds=[far_end.fileno()],
                start_new_session=True,
            )
        far_end.close()

    def call(self, function, *arguments):
        try:
            self._pipe.send((inspect.getfile(function), function.__name__, arguments))
            if not self._pipe.poll(PATIENCE):
                raise DesktopError(f"Desktop did not answer in {PATIENCE} s.\n{self._log.read_text()[-3000:]}")
            result, failure = self._pipe.recv()
        except (EOFError, OSError):
            raise DesktopError(f"Desktop died.\n{self._log.read_text()[-3000:]}") from None
        if failure:
            raise DesktopError(failure)
        return result

    def close(self):
        if self._qgis.poll() is None:
            os.killpg(self._qgis.pid, signal.SIGKILL)
        self._screen.terminate()
        self._qgis.wait()
        self._screen.wait()

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.close()


def _start_screen(size):
    reading, writing = os.pipe()
    command = ["Xvfb", "-displayfd", str(writing), "-screen", "0", f"{size}x24", "-nolisten", "tcp", "-dpi", "96"]
    screen = subprocess.Popen(command, pass_fds=[writing], stderr=subprocess.DEVNULL)
    os.close(writing)
    with os.fdopen(reading) as announced:
        return screen, f":{announced.readline().strip()}"


def _test_libraries():
    """Test modules are imported inside Desktop too, where pytest must be found."""
    return [entry for entry in sys.path if entry.endswith("site-packages")]
