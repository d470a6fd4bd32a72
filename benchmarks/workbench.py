"""A folder with the towns' files and a fresh QGIS profile, in which jobs are run and checked."""

from __future__ import annotations

import compileall
import json
import shutil
import sys
from collections.abc import Mapping
from functools import partial
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import answers
import numpy as np
import towns
from jobs import SIGHTINGS, Job
from osgeo import ogr
from timing import Cost, Failed, timed

sys.path.append(str(Path(__file__).resolve().parents[1] / "tests" / "support"))
from headless import ROOT, Profile

_PACKAGE, _COPY = "outputs.gpkg", "floor.gpkg"
_OWN_TABLE, _OWN_FEATURES = "own_points", 1_000


class Workbench:
    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._towns: dict[Path, towns.Town] = {}
        # The floor is QGIS alone, so it has a profile without the plugin.
        self._with_plugin, self._bare = (Profile(folder / name, linked=False) for name in ("plugin", "bare"))
        _install(self._with_plugin.plugins / "traverse_adjustment")
        for profile in (self._with_plugin, self._bare):
            scripts = profile.plugins.parents[1] / "processing" / "scripts"
            scripts.mkdir(parents=True, exist_ok=True)
            shutil.copy(Path(__file__).with_name("floor.py"), scripts)
            # A profile's first start fills its databases.
            self._process(profile, "script:floor", {}, folder)

    def start_up(self) -> tuple[Cost, str]:
        """`qgis_process list`, with the plugin enabled."""
        program = self._with_plugin.command("", {})[0]
        cost, printed = timed([program, "list"], self._folder, self._with_plugin.environment())
        if "traverse:adjustnetwork" not in printed:
            raise Failed("the plugin's algorithms are not listed")
        return cost, ""

    def run(self, name: str, job: Job) -> tuple[Cost, str]:
        town, parameters = self._inputs(job)
        folder = self._folder / name
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir()
        package = folder / _PACKAGE
        parameters.update({layer: f"ogr:dbname='{package}' table=\"{layer}\" (geom)" for layer in job.layers})
        if job.report:
            parameters["REPORT"] = folder / "report.html"
        process = partial(self._process, self._with_plugin, f"traverse:{job.algorithm}", parameters, folder)
        if job.again:
            process()
            _add_own_table(package)
        cost, printed = process()
        answer = answers.Answer(printed["results"], package, printed.get("log", {}))
        if job.again and answer.count(_OWN_TABLE) != _OWN_FEATURES:
            raise Failed("the user's own table has lost features")
        if job.report and not (folder / "report.html").exists():
            raise Failed("the report is missing")
        return cost, job.check(town, answer)

    def floor(self, name: str, job: Job) -> tuple[Cost, str]:
        """The job must have been run."""
        folder = self._folder / name
        parameters = {"PATTERN": folder / _PACKAGE, "TABLES": " ".join(job.layers), "COPY": folder / _COPY}
        cost, printed = self._process(self._bare, "script:floor", parameters, folder)
        results = printed["results"]
        written = sum(map(answers.Answer({}, folder / _COPY).count, job.layers))
        if written != results["FEATURES"]:
            raise Failed(f"{written} features were written, of {results['FEATURES']}")
        return cost, f"{written:,} features"

    def gama(self, name: str, job: Job) -> tuple[Cost, str]:
        """Gama gets the plugin's export, and with it the approximate coordinates."""
        town, parameters = self._inputs(job)
        folder = self._folder / name
        self._process(self._with_plugin, "traverse:exportnetwork", {**parameters, "FILE": folder / "gama.xml"}, folder)
        cost, _ = timed(["gama-local", "gama.xml", "--cov-band", "1", "--xml", "adjusted.xml"], folder)
        listing = ElementTree.parse(folder / "adjusted.xml").find("{*}coordinates")
        points = [*listing.findall("{*}fixed/{*}point"), *listing.findall("{*}adjusted/{*}point")]
        found = np.array([[float(point.findtext(axis)) for axis in ("{*}y", "{*}x")] for point in points])
        ids = [point.findtext("{*}id").strip() for point in points]
        return cost, answers.positions(town, answers.in_town_order(town, ids, found))

    def _inputs(self, job: Job) -> tuple[towns.Town, dict[str, object]]:
        kind = (job.data or job.algorithm) if job.simulate else "town"
        folder = self._folder / f"{kind}-{job.points}-{job.blunders}"
        if folder not in self._towns:
            folder.mkdir(exist_ok=True)
            self._towns[folder] = (
                job.simulate() if job.simulate else towns.simulate(towns.SIDES[job.points], job.blunders)
            )
            self._towns[folder].write(folder)
        parameters = {
            key: folder / value if isinstance(value, str) and "." in value else value
            for key, value in job.parameters.items()
        }
        if "LATER" in parameters:
            towns.write_later_epoch(self._towns[folder], folder)
        if job.write:
            job.write(self._towns[folder], SIGHTINGS, parameters["FILE"])
        return self._towns[folder], parameters

    def _process(
        self, profile: Profile, algorithm: str, parameters: Mapping[str, object], folder: Path
    ) -> tuple[Cost, dict[str, Any]]:
        cost, printed = timed(profile.command(algorithm, parameters), folder, profile.environment())
        return cost, json.loads(printed[printed.index("{") :])


def _add_own_table(package: Path) -> None:
    source = ogr.Open(str(package), update=1)
    layer = source.CreateLayer(_OWN_TABLE, geom_type=ogr.wkbPoint)
    layer.StartTransaction()
    for number in range(_OWN_FEATURES):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkt(f"POINT ({number} {number})"))
        layer.CreateFeature(feature)
    layer.CommitTransaction()


def _install(folder: Path) -> None:
    """A copy, compiled as it is after a user's first run."""
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir()
    for name in ("__init__.py", "metadata.txt", "plugin", "processing", "i18n"):
        if (ROOT / name).exists():
            (shutil.copytree if (ROOT / name).is_dir() else shutil.copy)(ROOT / name, folder / name)
    compileall.compile_dir(folder, quiet=1)
