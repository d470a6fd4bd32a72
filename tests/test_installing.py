"""The plugin as it reaches a desk: from the zip, from a clone, and where a library is missing."""

import os
import subprocess
import sys
from configparser import ConfigParser
from pathlib import Path, PurePosixPath
from zipfile import ZipFile

import pytest
from desktop import Desktop
from every_job import ALGORITHMS, job_for
from headless import ROOT, Profile
from pdf_text import pages_of

LIBRARIES = ("numpy", "scipy", "shapely", "pyproj")
WITHOUT_QGIS = """
import importlib, pkgutil, sys, types
sys.modules.update(dict.fromkeys(("qgis", "PyQt5", "PyQt6", "osgeo")))
sys.modules["checkout"] = types.ModuleType("checkout")
sys.modules["checkout"].__path__ = [sys.argv[1]]
for name in sys.argv[2:]:
    importlib.import_module("checkout." + name)
"""


@pytest.fixture(scope="module")
def package(tmp_path_factory):
    folder = tmp_path_factory.mktemp("package")
    subprocess.run([sys.executable, "-I", ROOT / ".ci" / "package.py", folder], check=True)
    (built,) = folder.iterdir()
    return built


def clean_profile(folder):
    profile = Profile(folder, linked=False)
    profile.settings.write_text(profile.settings.read_text().replace("traverse_adjustment=true\n", ""))
    return profile


def test_the_package_keeps_the_repository_s_rules(package):
    with ZipFile(package) as archive:
        paths = [PurePosixPath(name) for name in archive.namelist()]
        parser = ConfigParser()
        parser.read_string(archive.read("traverse_adjustment/metadata.txt").decode())
        assert b"GNU GENERAL PUBLIC LICENSE" in archive.read("traverse_adjustment/LICENSE")
        metadata = dict(parser["general"])
        assert archive.read(f"traverse_adjustment/{metadata['icon']}")
        for name in archive.namelist():
            assert name.endswith(".qm") or b"\0" not in archive.read(name), name
    assert package.name == f"traverse_adjustment-{metadata['version']}.zip"
    assert all(metadata[key] for key in ("name", "qgisminimumversion", "description", "about", "author"))
    assert {path.parts[0] for path in paths} == {"traverse_adjustment"}
    assert not [path for path in paths if {"tests", "benchmarks", "__pycache__", ".git"} & set(path.parts)]
    assert sum(path.suffix == ".qm" for path in paths) == len(list(ROOT.glob("i18n/*.ts")))


def install_and_run_the_sample(package):
    import pyplugin_installer
    import qgis.utils
    import user

    assert "traverse_adjustment" not in qgis.utils.available_plugins
    pyplugin_installer.instance().installFromZipFile(package)
    passed = user.run_sample("A first traverse")["PASSED"]
    # An upgrade goes over the running plugin.
    pyplugin_installer.instance().installFromZipFile(package)
    return passed, user.run_sample("A first traverse")["PASSED"], sys.modules["traverse_adjustment"].__file__


def test_the_zip_installs_through_qgis_and_adjusts_a_traverse(package, tmp_path):
    profile = clean_profile(tmp_path / "Мој профил")
    with Desktop(profile) as desktop:
        first, second, file = desktop.call(install_and_run_the_sample, str(package))
    assert (first, second, Path(file).resolve().parents[1]) == (True, True, profile.plugins.resolve())


@pytest.mark.skipif(not (ROOT / ".git").exists(), reason="needs a git checkout")
def test_a_clone_of_any_name_adjusts_a_traverse(tmp_path):
    profile = clean_profile(tmp_path)
    clone = profile.plugins / "traverse-adjustment"
    subprocess.run(["git", "clone", "--quiet", ROOT, clone], check=True)
    program = profile.command("", {})[0]
    subprocess.run([program, "plugins", "enable", clone.name], env=profile.environment(), cwd=tmp_path, check=True)
    sample = clone / "plugin" / "samples" / "traverse"
    inputs = {"OBSERVATIONS": sample / "observations.csv", "CONTROL": sample / "control.geojson"}
    assert profile.run("traverse:adjusttraverses", **inputs, POINTS="points.gpkg", REPORT="report.pdf")["PASSED"]
    assert (tmp_path / "points.gpkg").exists() and "Passed" in pages_of(tmp_path / "report.pdf")[0]


def refusals_without(libraries, folder):
    """Each algorithm's message, if it has one, in a plugin that was loaded while the libraries were missing."""
    import qgis.utils
    import user
    from running import Refused, Runner

    qgis.utils.unloadPlugin("traverse_adjustment")
    for name in [name for name, module in sys.modules.items() if module is None and name in LIBRARIES]:
        del sys.modules[name]
    hidden = {name: module for name, module in sys.modules.items() if name.split(".")[0] in libraries}
    sys.modules.update(dict.fromkeys([*hidden, *libraries]))
    assert qgis.utils.loadPlugin("traverse_adjustment") and qgis.utils.startPlugin("traverse_adjustment")
    user.gui().open_panel()
    folder.mkdir()
    run, refusals = Runner(folder), {}
    for algorithm in ALGORITHMS:
        try:
            run(algorithm, **job_for(algorithm, folder / algorithm))
        except Refused as refusal:
            refusals[algorithm] = str(refusal)
    sys.modules.update(hidden)
    return refusals


def has_started():
    import qgis.utils

    return "traverse_adjustment" in qgis.utils.active_plugins


def test_without_a_library_it_loads_and_says_how_to_install_it(tmp_path, monkeypatch):
    (tmp_path / "sitecustomize.py").write_text(f"import sys\nsys.modules.update(dict.fromkeys({LIBRARIES[1:]}))\n")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path), prepend=os.pathsep if "PYTHONPATH" in os.environ else None)
    with Desktop(Profile(tmp_path)) as desktop:
        assert desktop.call(has_started)
        everything = desktop.call(refusals_without, LIBRARIES, tmp_path / "none")
        assert set(everything) == set(ALGORITHMS)
        assert all("python3-numpy python3-scipy python3-pyproj" in text for text in everything.values())
        refusals = desktop.call(refusals_without, ("shapely",), tmp_path / "shapely")
        assert list(refusals) == ["pointsheets", "closeparcels"]
        assert all("apt install python3-shapely." in text for text in refusals.values())
        for library in ("scipy", "pyproj"):
            refusals = desktop.call(refusals_without, (library,), tmp_path / library)
            assert refusals and all(f"apt install python3-{library}." in text for text in refusals.values()), refusals


def test_an_older_python_is_told_what_it_needs(monkeypatch):
    monkeypatch.setattr(sys, "version_info", (3, 8, 10, "final", 0))
    with pytest.raises(RuntimeError, match=r"needs Python 3\.9 or later, and this QGIS has Python 3\.8\."):
        sys.modules["traverse_adjustment"].classFactory(None)


def test_the_computing_packages_never_import_qgis():
    files = [path for name in ("survey", "formats", "adjust", "report") for path in ROOT.glob(f"plugin/{name}/**/*.py")]
    modules = [".".join(path.relative_to(ROOT).with_suffix("").parts) for path in files if path.stem != "__init__"]
    subprocess.run([sys.executable, "-I", "-B", "-c", WITHOUT_QGIS, ROOT, *modules], check=True)
    # An import inside a function is not run above.
    lines = [line.split() for path in files for line in path.read_text(encoding="utf-8").splitlines()]
    imported = {words[1].split(".")[0] for words in lines if len(words) > 1 and words[0] in ("import", "from")}
    assert "numpy" in imported and not imported & {"qgis", "PyQt5", "PyQt6", "osgeo"}
