"""Registers the checkout as `traverse_adjustment` and starts one headless QGIS for the tests that need it."""

import importlib.util
import os
import sys
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

ROOT = Path(__file__).resolve().parents[1]
os.environ["QT_QPA_PLATFORM"] = "offscreen"
# Our processing/ would hide QGIS's own.
sys.path[:] = [entry for entry in sys.path if Path(entry or ".").resolve() != ROOT]
sys.path.insert(0, str(ROOT / "tests" / "support"))
_spec = importlib.util.spec_from_file_location(
    "traverse_adjustment", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
)
sys.modules["traverse_adjustment"] = importlib.util.module_from_spec(_spec)
_spec.loader.exec_module(sys.modules["traverse_adjustment"])

settings.register_profile(
    "quick", derandomize=True, max_examples=60, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("quick")
_alive = []


@pytest.fixture(scope="session")
def qgis_app(tmp_path_factory):
    home = tmp_path_factory.mktemp("qgis")
    os.environ["QGIS_CUSTOM_CONFIG_PATH"] = str(home)
    os.environ.setdefault("XDG_RUNTIME_DIR", str(home))
    from qgis.core import QgsApplication
    from qgis.PyQt.QtCore import QSettings

    QSettings.setDefaultFormat(QSettings.Format.IniFormat)
    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, str(home))
    app = QgsApplication([], True)
    app.initQgis()
    sys.path.append(str(Path(app.pkgDataPath()) / "python" / "plugins"))
    from processing.core.Processing import Processing

    Processing.initialize()
    plugin = sys.modules["traverse_adjustment"].classFactory(None)
    plugin.initProcessing()
    _alive.extend([app, plugin])
    return app


@pytest.fixture
def run(qgis_app, tmp_path):
    """Runs an algorithm by id: see support/running.py."""
    from running import Runner

    return Runner(tmp_path)


@pytest.fixture
def adjust(run):
    """Runs adjusttraverses on a simulated site: see support/traversing.py."""

    def call(site, rows, **parameters):
        return run(
            "adjusttraverses", **{"OBSERVATIONS": rows, "CONTROL": site.control(), "ANGLE_UNIT": 1, **parameters}
        )

    return call


@pytest.fixture(scope="session")
def desktop(tmp_path_factory):
    """One QGIS Desktop for all tests, since it is slow to start: see support/desktop.py."""
    from desktop import Desktop
    from headless import Profile

    with Desktop(Profile(tmp_path_factory.mktemp("desktop"))) as started:
        yield started


def pytest_configure(config):
    import numpy

    if numpy.__version__.startswith("1.20."):
        # It alone warns that the remainder of a NaN is a NaN.
        for operation in ("remainder", "double_scalars"):
            config.addinivalue_line("filterwarnings", f"ignore:invalid value encountered in {operation}")


def pytest_sessionfinish(session, exitstatus):
    session.config.stash[_STATUS] = int(exitstatus)


@pytest.hookimpl(trylast=True)
def pytest_unconfigure(config):
    # QGIS can crash while Python tears it down, which would turn a pass into a failure.
    if _alive and _STATUS in config.stash:
        sys.stdout.flush()
        os._exit(config.stash[_STATUS])


_STATUS = pytest.StashKey()
