"""Slips of everyday size. Each changes a job and returns the culprit, or returns None if that job cannot have it."""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable
from dataclasses import dataclass
from random import Random

from everyday_jobs import ARCSECOND, Job, Row

_IDS = ("from_id", "to_id", "back_id", "id")


@dataclass(frozen=True)
class Culprit:
    """A finding names it if it has one of the causes and, where they are given, one of the points and both ends."""

    causes: tuple[str, ...]
    points: tuple[str, ...] = ()
    ends: tuple[str, ...] = ()

    def is_named_by(self, finding: Row) -> bool:
        named = {finding["id"], finding["to_id"]}
        at_point = not self.points or finding["id"] in self.points
        return finding["cause"] in self.causes and at_point and named >= set(self.ends)


def _rows(job: Job, *columns: str) -> list[Row]:
    return [row for row in job.rows if any(column in row for column in columns)]


def _length_column(job: Job) -> str:
    return "slope_dist" if job.has_heights else "distance"


def _mistyped(value: float, random: Random, amounts: tuple[float, ...]) -> float:
    """Two digits transposed, or out by a round or any amount."""
    way, digits = random.random(), f"{round(value * 1000):04d}"
    places = [at for at in range(max(len(digits) - 5, 0), len(digits) - 2) if digits[at] != digits[at + 1]]
    if way < 0.35 and places:
        at = random.choice(places)
        return int(digits[:at] + digits[at + 1] + digits[at] + digits[at + 2 :]) / 1000
    amount = random.choice(amounts) * (1 if way < 0.7 else random.uniform(0.5, 2))
    return round(value + amount * random.choice((-1, 1) if value > amount else (1,)), 3)


def angle(job: Job, random: Random) -> Culprit:
    row = random.choice(_rows(job, "angle", "direction"))
    size = random.choice((60, 120, 300, 600, 1800, 3600, 36_000)) * random.choice((1, random.uniform(0.6, 1.5)))
    row["angle" if "angle" in row else "direction"] += size * ARCSECOND * random.choice((-1, 1))
    return Culprit(("angle",), (row["from_id"],))


def distance(job: Job, random: Random) -> Culprit:
    column = _length_column(job)
    row = random.choice(_rows(job, column))
    row[column] = _mistyped(row[column], random, (0.05, 0.1, 0.5, 1, 10))
    return Culprit(("distance",), ends=(row["from_id"], row["to_id"]))


def zenith(job: Job, random: Random) -> Culprit | None:
    if not job.has_heights:
        return None
    row = random.choice(_rows(job, "zenith"))
    row["zenith"] += random.choice((120, 600, 3600)) * ARCSECOND * random.choice((-1, 1))
    return Culprit(("height",), ends=(row["from_id"], row["to_id"]))


def tripod_height(job: Job, random: Random) -> Culprit | None:
    if not job.has_heights:
        return None
    chosen, column = random.choice(_rows(job, "zenith")), random.choice(("hi", "ht"))
    value = _mistyped(chosen[column], random, (0.05, 0.1, 0.3))
    for row in _rows(job, "zenith"):
        if row["setup"] == chosen["setup"] and (column == "hi" or row["to_id"] == chosen["to_id"]):
            row[column] = value
    return Culprit(("height",), (chosen["from_id"],))


def prism(job: Job, random: Random) -> Culprit:
    column, size = _length_column(job), random.choice((0.0344, 0.03, -0.03, 0.0175))
    chosen = random.choice(_rows(job, column))
    for row in _rows(job, column):
        if all(row.get(key) == chosen.get(key) for key in ("from_id", "to_id", "setup")):
            row[column] = round(row[column] + size, 3)
    return Culprit(("distance",), ends=(chosen["from_id"], chosen["to_id"]))


def _setup_rows(job: Job, row: Row) -> list[Row]:
    return [other for other in job.rows if other is row or ("setup" in row and other["setup"] == row["setup"])]


def backsight_id(job: Job, random: Random) -> Culprit:
    own = _setup_rows(job, random.choice(job.rows))
    column = "back_id" if "back_id" in own[0] else "to_id"
    meant, named = own[0][column], {row.get(key) for row in own for key in _IDS}
    wrong = random.choice([name for name in job.places if name not in named])
    for row in own:
        row[column] = wrong if row[column] == meant else row[column]
    return Culprit(("wrong_id", "angle"), (own[0]["from_id"],))


def swapped_sights(job: Job, random: Random) -> Culprit:
    own = _setup_rows(job, random.choice(job.rows))
    one, other = (own[0]["back_id"], own[0]["to_id"]) if "back_id" in own[0] else (own[0]["to_id"], own[1]["to_id"])
    for row in own:
        row.update(
            {key: {one: other, other: one}.get(row[key], row[key]) for key in ("to_id", "back_id") if key in row}
        )
    return Culprit(("wrong_id", "angle"), (own[0]["from_id"],))


def reused_id(job: Job, random: Random) -> Culprit | None:
    near = {(a, b) for route in job.routes for gap in (1, 2) for a, b in zip(route, route[gap:])}
    around = {name: {b if a == name else a for a, b in near if name in (a, b)} for name in job.new_points}
    pairs = [(a, b) for a in job.new_points for b in job.new_points if a < b and b not in around[a]]
    pairs = [(a, b) for a, b in pairs if job.shape != "system" or not around[a] & around[b]]
    if not pairs:
        return None
    kept, lost = random.choice(pairs)
    for row in job.rows:
        row.update({key: kept for key in _IDS if row.get(key) == lost})
    job.renamed[kept] = ""
    return Culprit(("reused_id",), (kept,))


def two_ids(job: Job, random: Random) -> Culprit:
    """From its own setup on, a point goes by another name."""
    name, occupied = random.choice(job.new_points), False
    for row in job.rows:
        occupied = occupied or row["from_id"] == name
        row.update({key: f"{name}A" for key in _IDS if row.get(key) == name and occupied})
    job.renamed[f"{name}A"] = name
    return Culprit(("same_point",), ends=(name, f"{name}A"))


def control(job: Job, random: Random) -> Culprit:
    point, way = random.choice(job.control), random.random()
    if job.shape == "levelling" or (job.has_heights and way < 0.2 and point["id"].startswith("K")):
        point["height"] = _mistyped(point["height"], random, (0.02, 0.05, 0.1, 1))
    elif way < 0.6:
        column = random.choice(("easting", "northing"))
        point[column] = _mistyped(point[column], random, (0.1, 1, 10, 100))
    else:
        shift = cmath.rect(random.uniform(0.05, 0.5), random.uniform(0, 6.3))
        point.update(easting=round(point["easting"] + shift.imag, 3), northing=round(point["northing"] + shift.real, 3))
    return Culprit(("control",), (point["id"],))


def swapped_control(job: Job, random: Random) -> Culprit | None:
    if len(job.control) < 2:
        return None
    one, other = random.sample(job.control, 2)
    one["id"], other["id"] = other["id"], one["id"]
    return Culprit(("control",), (one["id"], other["id"]))


def _every_length(job: Job, change: Callable[[Row, float], float]) -> None:
    for row in _rows(job, column := _length_column(job)):
        row[column] = round(change(row, row[column]), 3)


def constant(job: Job, random: Random) -> Culprit:
    size = random.choice((0.0344, 0.03, -0.03, 0.0175))
    _every_length(job, lambda _, length: length + size)
    return Culprit(("constant",))


def scale(job: Job, random: Random) -> Culprit:
    factor = 1 + random.uniform(100e-6, 500e-6) * random.choice((-1, 1))
    _every_length(job, lambda _, length: length * factor)
    return Culprit(("scale",))


def slope_as_horizontal(job: Job, random: Random) -> Culprit | None:
    for row in _rows(job, "slope_dist"):
        row["distance"] = row.pop("slope_dist")
    return Culprit(("slope_as_horizontal",)) if job.has_heights else None


def feet(job: Job, random: Random) -> Culprit:
    for row in job.rows:
        lengths = ("distance", "slope_dist", "hi", "ht")
        row.update({column: round(row[column] / 0.3048, 3) for column in lengths if column in row})
    return Culprit(("unit",))


def angle_unit(job: Job, random: Random) -> Culprit:
    """D.MMSS is read as decimal degrees."""
    job.settings["ANGLE_UNIT"] = 1
    return Culprit(("unit",))


def anticlockwise(job: Job, random: Random) -> Culprit:
    for row in job.rows:
        row.update({column: -row[column] % math.tau for column in ("angle", "direction") if column in row})
    return Culprit(("anticlockwise",))


def swapped_axes(job: Job, random: Random) -> Culprit:
    for point in job.control:
        point["easting"], point["northing"] = point["northing"], point["easting"]
    return Culprit(("swapped_axes",))


def staff_reading(job: Job, random: Random) -> Culprit:
    column = random.choice(("backsight", "foresight"))
    at = random.choice([at for at, row in enumerate(job.rows) if column in row])
    job.rows[at][column] = _mistyped(job.rows[at][column], random, (0.01, 0.05, 0.1, 1))
    other = job.rows[at + (1 if column == "backsight" else -1)]
    return Culprit(("height",), ends=(job.rows[at]["id"], other["id"]))


def swapped_staves(job: Job, random: Random) -> Culprit:
    at = random.choice([at for at, row in enumerate(job.rows) if "backsight" in row])
    behind, ahead = job.rows[at : at + 2]
    behind["backsight"], ahead["foresight"] = ahead["foresight"], behind["backsight"]
    return Culprit(("height",), ends=(behind["id"], ahead["id"]))


Slip = Callable[[Job, Random], "Culprit | None"]
# A slip that is listed more than once is made that much more often.
OF_TRAVERSES: tuple[Slip, ...] = (
    *(angle, angle, distance, distance, zenith, tripod_height, prism, backsight_id, swapped_sights, reused_id, two_ids),
    *(control, control, swapped_control, constant, scale, slope_as_horizontal, feet, angle_unit, anticlockwise),
    swapped_axes,
)
OF_LEVELLING: tuple[Slip, ...] = (*[staff_reading] * 3, swapped_staves, reused_id, control, control, swapped_control)


def make_a_slip(job: Job, random: Random) -> tuple[str, Culprit]:
    while True:
        slip = random.choice(OF_LEVELLING if job.shape == "levelling" else OF_TRAVERSES)
        if culprit := slip(job, random):
            return slip.__name__, culprit
