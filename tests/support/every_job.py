"""A small job for each algorithm, for the tests of what must hold in all of them."""

import csv
import json
from html import escape
from pathlib import Path

from headless import SAMPLES

_NAMES = ("id", "from_id", "to_id", "name", "label", "parcel", "mark", "remarks")
_LEVELLING = [("K2", "1", -0.5), ("1", "2", 4.0), ("2", "K3", 5.154), ("K2", "2", 3.501), ("8", "9", 1.0)]
_FIELD_BOOK = """<gama-local><network><points-observations><point id="{0}" x="0" y="0" fix="xy"/>
<obs from="{0}"><direction to="{1}" val="0"/><distance to="{1}" val="-5"/></obs>
</points-observations></network></gama-local>"""
_SURVEY = {"OBSERVATIONS": "blunder/observations.csv", "CONTROL": "blunder/control.geojson"}
_GOOD_SURVEY = {"OBSERVATIONS": "traverse/observations.csv", "CONTROL": "traverse/control.geojson"}
# Several hold a mistake, so that their messages name points.
_SAMPLES = {
    "adjusttraverses": _SURVEY,
    "adjustnetwork": _SURVEY,
    "adjustlevelling": {"BENCHMARKS": "traverse/control.geojson"},
    "adjustlines": {"LINES": "lines/lines.geojson", "CONTROL": "lines/control.geojson"},
    "adjuststations": {"OBSERVATIONS": "stations/observations.csv", "CONTROL": "stations/control.geojson"},
    "indirectdirection": {"OBSERVATIONS": "indirect/observations.csv", "CONTROL": "indirect/control.geojson"},
    "comparerules": {**_GOOD_SURVEY, "CHECK": "traverse/check.csv"},
    "compareepochs": {
        "OBSERVATIONS": "epochs/observations.csv",
        "LATER": "epochs/later.csv",
        "CONTROL": "epochs/control.geojson",
    },
    "fitpoints": {"INPUT": "fit/local.csv", "CONTROL": "fit/control.geojson", "CARRY": "fit/buildings.geojson"},
    "plannetwork": {"LINES": "plan/lines.geojson", "CONTROL": "plan/control.geojson"},
    "pointsheets": {"POINTS": "sheets/points.geojson", "DETAIL": "sheets/detail.geojson"},
    "closeparcels": {"CALLS": "parcels/calls.csv", "CONTROL": "parcels/control.geojson"},
    "importfieldbook": {},
    "exportnetwork": _GOOD_SURVEY,
    "exportpoints": {"POINTS": "export/points.geojson", "LINES": "export/lines.geojson"},
}
ALGORITHMS = tuple(_SAMPLES)


def job_for(algorithm, folder, prefix=""):
    """Its inputs, saved in `folder`, with `prefix` before every id, name and note."""
    folder.mkdir(exist_ok=True)
    job = {name: _copy(SAMPLES / file, folder, prefix) for name, file in _SAMPLES[algorithm].items()}
    if algorithm == "adjustlevelling":
        rows = [{"from_id": start, "to_id": end, "dh": dh, "length": 300} for start, end, dh in _LEVELLING]
        job["OBSERVATIONS"] = _save(rows, folder / "levelling.csv", prefix)
    if algorithm == "indirectdirection":
        job.update(FROM_ID=f"{prefix}A", TO_ID=f"{prefix}B")
    if algorithm == "importfieldbook":
        job["FILE"] = str(folder / "book.xml")
        Path(job["FILE"]).write_text(_FIELD_BOOK.format(escape(f"{prefix}A"), escape(f"{prefix}B")), encoding="utf-8")
    return job


def _copy(sample, folder, prefix):
    text, path = sample.read_text(encoding="utf-8"), folder / sample.name
    if sample.suffix == ".csv":
        return _save(list(csv.DictReader(text.splitlines())), path, prefix)
    collection = json.loads(text)
    for feature in collection["features"]:
        feature["properties"] = _renamed(feature["properties"], prefix)
    path.write_text(json.dumps(collection), encoding="utf-8")
    return str(path)


def _save(rows, path, prefix):
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, list(rows[0]))
        writer.writeheader()
        writer.writerows(_renamed(row, prefix) for row in rows)
    return str(path)


def _renamed(row, prefix):
    return {key: prefix + value if key in _NAMES and value else value for key, value in row.items()}
