"""`make release-record`: saves this version's interface, and what a user would store with it, in tests/released/."""

import configparser
import json
import re
import shutil
import sqlite3
import sys
import tempfile
import zipfile
from contextlib import closing
from pathlib import Path

sys.path.insert(0, str(Path(__file__).with_name("support")))

from headless import ROOT, SAMPLES, Profile

# Each holds one blunder, so that a later version has something to leave out and run again.
JOBS = {"adjusttraverses": "blunder", "adjustnetwork": "network_blunder"}


def store_everything(folder):
    import user
    from interface import algorithms, interface
    from qgis.core import QgsCoordinateReferenceSystem, QgsProject, QgsSettings, QgsVectorLayer

    from traverse_adjustment.plugin.gui.opening import presets
    from traverse_adjustment.plugin.layers.field_book import create_field_book
    from traverse_adjustment.plugin.survey.options import AngleUnit, DistanceUnit

    (folder / "interface.json").write_text(json.dumps(interface(), indent=1, ensure_ascii=False) + "\n", "utf-8")
    shutil.copytree(SAMPLES / "models", folder / "models")
    project, crs = QgsProject.instance(), QgsCoordinateReferenceSystem("EPSG:3765")
    for name, sample in JOBS.items():
        files = shutil.copytree(SAMPLES / sample, folder / sample).iterdir()
        inputs = {file.stem.upper(): project.addMapLayer(QgsVectorLayer(str(file), file.stem)).id() for file in files}
        schemas = next(algorithm for algorithm in algorithms() if algorithm.name() == name).LAYERS
        outputs = {schema.name: f"{folder / name}.gpkg|layername={schema.name.lower()}" for schema in schemas}
        user.run_and_load(name, {**inputs, **outputs, "REPORT": None})
    project.addMapLayers(create_field_book(folder / "book.gpkg", crs, AngleUnit.GON, DistanceUnit.METRES))
    project.write(str(folder / "project.qgs"))
    project.clear()
    inputs = {file.stem.upper(): str(file) for file in (folder / "blunder").iterdir()}
    user.run_and_load("adjusttraverses", {**inputs, "JOB": str(folder / "job.gpkg"), "REPORT": None})
    project.clear()
    presets.save_presets(presets.Presets({"Office": {"SD_DIRECTION": 2.0, "TOLERANCE": 1}}, "Office"))
    (folder / "settings.json").write_text(json.dumps({presets.SETTING: QgsSettings().value(presets.SETTING)}) + "\n")


def keep(scratch, release):
    """Without the paths and the user's name of the machine that made them."""
    for package in scratch.glob("*.gpkg"):
        with closing(sqlite3.connect(package, isolation_level=None)) as database:
            database.execute("UPDATE layer_styles SET styleQML = replace(styleQML, ?, '.'), owner = ''", [str(scratch)])
            database.execute("UPDATE layer_styles SET f_table_catalog = ''")
            database.execute("PRAGMA journal_mode = DELETE")
            database.execute("VACUUM")
    text = (scratch / "project.qgs").read_text("utf-8").replace(str(scratch), ".")
    shutil.copytree(scratch, release, ignore=shutil.ignore_patterns("project*"))
    with zipfile.ZipFile(release / "project.qgz", "w", zipfile.ZIP_DEFLATED) as project:
        project.writestr("project.qgs", re.sub(r' saveUser(Full)?="[^"]*"|<author>[^<]*</author>', "", text))


if __name__ == "__main__":
    from desktop import Desktop

    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", "utf-8")
    release = ROOT / "tests" / "released" / metadata["general"]["version"]
    if release.exists():
        sys.exit(f"{release.relative_to(ROOT)} exists. A release's record is never rewritten: raise the version first.")
    with tempfile.TemporaryDirectory() as home, tempfile.TemporaryDirectory() as scratch:
        with Desktop(Profile(home)) as desktop:
            desktop.call(store_everything, Path(scratch))
        keep(Path(scratch), release)
