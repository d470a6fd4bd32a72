"""One error-free traverse in the forms that people save, and the shortest way from text to a Survey."""

import math
import tempfile
from pathlib import Path

from traverse_adjustment.plugin.formats.delimited import read_delimited
from traverse_adjustment.plugin.survey.log import Log
from traverse_adjustment.plugin.survey.options import Reading
from traverse_adjustment.plugin.survey.reading import columns
from traverse_adjustment.plugin.survey.reading.assembly import read_survey

# North from A, then east, and north again to B.
TRUTH = {
    "O": (469_900.0, 5_040_000.0),
    "A": (470_000.0, 5_040_000.0),
    "007": (470_000.0, 5_040_120.5),
    "7": (470_080.25, 5_040_120.5),
    "B": (470_080.25, 5_040_220.5),
    "Z": (470_180.25, 5_040_220.5),
}
SIGHTINGS = [
    ["from_id", "back_id", "to_id", "angle", "distance"],
    ["A", "O", "007", "90-00-00", "120.5"],
    ["007", "A", "7", "270-00-00", "80.25"],
    ["7", "007", "B", "90-00-00", "100.0"],
    ["B", "7", "Z", "270-00-00", ""],
]
CONTROL = [["id", "easting", "northing"], *([name, *map(str, TRUTH[name])] for name in "OABZ")]


def as_text(rows, separator=","):
    return "".join(separator.join(row) + "\n" for row in rows)


def table_of(content, vocabulary=columns.OBSERVATIONS, log=None, *, name="book.csv", encoding="", named=None):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_delimited(path, vocabulary, named or {}, encoding, log or Log())


def survey_of(observations, control=None, benchmarks=None, log=None, **reading):
    """Each input is a Table, or the text or bytes of a file."""
    log, reading = log or Log(), Reading(**reading)
    tables = {}
    for name, given in (("OBSERVATIONS", observations), ("CONTROL", control), ("BENCHMARKS", benchmarks)):
        vocabulary = columns.OBSERVATIONS if name == "OBSERVATIONS" else columns.POINTS
        if isinstance(given, (str, bytes)):
            given = table_of(given, vocabulary, log, name=f"{name.lower()}.csv", named=reading.fields.get(name))
        if given is not None:
            tables[name] = given
    return read_survey(tables, reading, log)


def ends_of(survey):
    rows, names = survey.sightings, survey.points.names
    return list(zip(names(rows.back), names(rows.station), names(rows.target)))


def values_of(survey, column):
    """In degrees or metres, to nine places; None where empty."""
    angular = column in ("angle", "direction", "azimuth", "zenith")
    values = getattr(survey.sightings, column).tolist()
    return [None if math.isnan(value) else round(math.degrees(value) if angular else value, 9) for value in values]


def assert_is_the_traverse(survey):
    assert ends_of(survey) == [(back, station, target) for station, back, target, *_ in SIGHTINGS[1:]]
    assert values_of(survey, "angle") == [90, 270, 90, 270]
    assert values_of(survey, "distance") == [120.5, 80.25, 100, None]


def assert_meets_the_truth(points, within=1e-6):
    """`points` holds the rows of a POINTS layer."""
    found = {point["id"]: (point["easting"], point["northing"]) for point in points}
    for name in ("007", "7"):
        assert math.dist(found[name], TRUTH[name]) < within, (name, found[name])


def straight_traverse(legs):
    """Observations and control, as text, of a long traverse that runs east."""
    rows = "".join(f"P{n},P{n - 1},P{n + 1},180-00-00,{10 if n < legs else ''}\n" for n in range(legs + 1))
    control = "".join(f"P{n},{10 * n},0\n" for n in (-1, 0, legs, legs + 1))
    return {"OBSERVATIONS": as_text(SIGHTINGS[:1]) + rows, "CONTROL": as_text(CONTROL[:1]) + control}
