"""Ordinary jobs with a known truth, as a surveyor would book them: traverses, loops, systems and level books."""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass, field
from itertools import product
from random import Random
from typing import Any

ARCSECOND = math.pi / 648_000
SD_DIRECTION, SD_ZENITH, SD_DISTANCE, SD_PPM, SD_LEVELLING = 5 * ARCSECOND, 5 * ARCSECOND, 0.002, 2e-6, 0.0015
SHAPES = ("linked", "loop", "system", "levelling")
STYLES = ("one face", "two faces", "directions", "angles")
_CURVATURE = (1 - 0.13) / (2 * 6_371_000)

Row = dict[str, Any]


@dataclass
class Job:
    shape: str
    style: str
    # Of the instrument at each setup, and of the target at each sight.
    centring: float
    # North + i·east, and height.
    places: dict[str, complex] = field(default_factory=dict)
    heights: dict[str, float] = field(default_factory=dict)
    known: list[str] = field(default_factory=list)
    routes: list[list[str]] = field(default_factory=list)
    # Angles are in radians until they are written.
    rows: list[Row] = field(default_factory=list)
    control: list[Row] = field(default_factory=list)
    settings: dict[str, Any] = field(default_factory=dict)
    # What a slip in an id has called a point, and the point's true name.
    renamed: dict[str, str] = field(default_factory=dict)

    @property
    def has_heights(self) -> bool:
        return self.style in ("one face", "two faces")

    @property
    def new_points(self) -> list[str]:
        return [name for name in self.heights if name not in self.known]


def everyday_job(random: Random) -> Job:
    shape = random.choice(SHAPES)
    job = Job(shape, "level book" if shape == "levelling" else random.choice(STYLES), random.uniform(0.001, 0.002))
    if shape == "levelling":
        _level(job, random)
        return job
    {"linked": _lay_linked, "loop": _lay_loop, "system": _lay_system}[shape](job, random)
    for route in job.routes:
        for back, station, fore in zip(route, route[1:], [*route[2:], ""]):
            if fore:
                _observe(job, random, station, [back, fore])
    return _with_control(job)


def town(random: Random, side: int) -> Job:
    """Streets of five legs between `side` by `side` crossings, in one face. Every fifth crossing is control."""
    job, last = Job("town", "one face", 0.001), 5 * (side - 1)
    names: dict[tuple[int, int], str] = {}
    for cell in product(range(last + 1), repeat=2):
        if cell[0] % 5 == 0 or cell[1] % 5 == 0:
            place = complex(*(5000 + 120 * step + random.uniform(-25, 25) for step in cell))
            near = names.get((cell[0] - 1, cell[1]), names.get((cell[0], cell[1] - 1), ""))
            names[cell] = _add(job, random, "K" if all(at % 25 == 0 or at == last for at in cell) else "P", place, near)
    for street in range(0, last + 1, 5):
        job.routes += [[names[street, at] for at in range(last + 1)], [names[at, street] for at in range(last + 1)]]
    for (north, east), station in names.items():
        around = ((north - 1, east), (north, east - 1), (north + 1, east), (north, east + 1))
        references = [_reference(job, random, station)] if station in job.known else []
        _observe(job, random, station, [*references, *(names[cell] for cell in around if cell in names)])
    return _with_control(job)


def _with_control(job: Job) -> Job:
    job.control = [
        {"id": name, "easting": round(job.places[name].imag, 3), "northing": round(job.places[name].real, 3)}
        | ({"height": round(job.heights[name], 3)} if job.has_heights else {})
        for name in job.known
    ]
    return job


def _add(job: Job, random: Random, prefix: str, place: complex, near: str = "") -> str:
    name = f"{prefix}{sum(other.startswith(prefix) for other in job.places) + 1}"
    rise = random.uniform(-0.08, 0.08) * min(abs(place - job.places[near]), 220) if near else 0.0
    job.places[name] = complex(round(place.real, 3), round(place.imag, 3))
    job.heights[name] = round(job.heights.get(near, 150.0) + rise, 3)
    job.known += [] if prefix == "P" else [name]
    return name


def _reference(job: Job, random: Random, station: str) -> str:
    return _add(
        job, random, "R", job.places[station] + cmath.rect(random.uniform(250, 900), random.uniform(0, 6.3)), station
    )


def _walk(job: Job, random: Random, start: str, legs: int, heading: float) -> list[str]:
    """To a new control point, and the reference that it sights."""
    route, wander = [start], random.choice((0.2, 0.6, 1.0))
    for leg in range(legs):
        step = cmath.rect(random.uniform(60, 220), heading + random.uniform(-wander, wander))
        route.append(_add(job, random, "K" if leg == legs - 1 else "P", job.places[route[-1]] + step, route[-1]))
    return [*route, _reference(job, random, route[-1])]


def _origin(random: Random) -> complex:
    return complex(random.uniform(4000, 9000), random.uniform(3000, 8000))


def _lay_linked(job: Job, random: Random) -> None:
    start = _add(job, random, "K", _origin(random))
    job.routes = [
        [_reference(job, random, start), *_walk(job, random, start, random.randint(4, 15), random.uniform(0, 6.3))]
    ]


def _lay_loop(job: Job, random: Random) -> None:
    legs, sense, first = random.randint(4, 15), random.choice((-1, 1)), random.uniform(0, 6.3)
    radius, centre = random.uniform(110, 170) / (2 * math.sin(math.pi / legs)), _origin(random)
    route: list[str] = []
    for leg in range(legs):
        place = centre + cmath.rect(radius, first + sense * math.tau * leg / legs)
        place += cmath.rect(random.uniform(0, 25), random.uniform(0, 6.3))
        route.append(_add(job, random, "P" if route else "K", place, route[-1] if route else ""))
    reference = _reference(job, random, route[0])
    job.routes = [[reference, *route, route[0], reference]]


def _lay_system(job: Job, random: Random) -> None:
    node, heading = _add(job, random, "P", _origin(random)), random.uniform(0, 6.3)
    one, two, three = (_walk(job, random, node, random.randint(2, 5), heading + turn) for turn in (0, 2.1, 4.2))
    job.routes = [one[::-1] + two[1:], [one[1], *three]]


def _observe(job: Job, random: Random, station: str, targets: list[str]) -> None:
    def miscentred(name: str) -> complex:
        return job.places[name] + complex(random.gauss(0, job.centring), random.gauss(0, job.centring))

    def length(true: float) -> float:
        return round(true + random.gauss(0, SD_DISTANCE + SD_PPM * true), 3)

    here, zero, hi = miscentred(station), random.uniform(0, math.tau), round(random.uniform(1.4, 1.7), 3)
    setup, lines = len(job.rows) + 1, {name: miscentred(name) - here for name in targets}
    tripods = {name: random.choice((1.3, 1.5, 1.65, 1.8)) for name in lines}
    if job.style == "angles":
        back, fore = targets
        angle = cmath.phase(lines[fore] / lines[back]) + random.gauss(0, SD_DIRECTION * 2**0.5)
        row = {"from_id": station, "back_id": back, "to_id": fore, "angle": angle % math.tau}
        job.rows.append(row | ({} if fore.startswith("R") else {"distance": length(abs(lines[fore]))}))
        return
    lifted = {name: random.gauss(0, 0.001) for name in (station, *targets)}
    faces = [(name, 0) for name in targets] + [(name, 1) for name in targets[::-1] if job.style == "two faces"]
    for target, face in faces:
        level, reading = abs(lines[target]), cmath.phase(lines[target]) - zero + random.gauss(0, SD_DIRECTION)
        row = {"from_id": station, "to_id": target, "setup": setup, "direction": (reading + face * math.pi) % math.tau}
        if job.has_heights and not target.startswith("R"):
            up = job.heights[target] + tripods[target] + lifted[target] - job.heights[station] - hi - lifted[station]
            up -= _CURVATURE * level**2
            zenith = math.atan2(level, up) + random.gauss(0, SD_ZENITH)
            row.update(zenith=math.tau - zenith if face else zenith, slope_dist=length(math.hypot(level, up)))
            row.update(hi=hi, ht=tripods[target])
        elif not target.startswith("R"):
            row["distance"] = length(level)
        job.rows.append(row)


def _level(job: Job, random: Random) -> None:
    """A line between benchmarks, a loop on one, or three lines that meet."""

    def point(prefix: str, near: str = "") -> str:
        name = f"{prefix}{len(job.heights) + 1}"
        job.heights[name] = round(job.heights.get(near, 100.0) + random.uniform(-0.7, 0.7), 3)
        job.known += [name] * (prefix == "BM")
        return name

    def line(start: str, setups: int, prefix: str) -> list[str]:
        route = [start]
        for setup in range(setups):
            route.append(point("P" if setup < setups - 1 else prefix, route[-1]))
        return route

    form = random.choice(("line", "loop", "node"))
    if form == "node":
        node = point("P")
        job.routes = [line(node, random.randint(2, 5), "BM")[::-1] for _ in range(3)]
    else:
        job.routes = [line(point("BM"), random.randint(4, 15), "BM" if form == "line" else "P")]
        job.routes[0] += job.routes[0][:1] * (form == "loop")
    for number, route in enumerate(job.routes, 1):
        rows: list[Row] = [{"traverse": f"L{number}", "id": name} for name in route]
        for behind, ahead in zip(rows, rows[1:]):
            length, rise = round(random.uniform(60, 120)), job.heights[ahead["id"]] - job.heights[behind["id"]]
            behind["backsight"] = round(max(rise, 0) + random.uniform(0.6, 1.9), 4)
            error = random.gauss(0, SD_LEVELLING * math.sqrt(length / 1000))
            ahead.update(foresight=round(behind["backsight"] - rise + error, 4), length=length)
        job.rows += rows
    job.control = [{"id": name, "height": job.heights[name]} for name in job.known]


def written(job: Job) -> list[Row]:
    """The rows with their angles as D-M-S, or as plain numbers in the unit that a slip has chosen."""

    def angle(radians: float) -> str:
        if job.settings.get("ANGLE_UNIT"):
            return f"{radians % math.tau * 200 / math.pi:.4f}" if job.settings["ANGLE_UNIT"] != 1 else _packed(radians)
        return "{}-{:02d}-{:02d}".format(*_sexagesimal(radians))

    return [
        {key: angle(value) if key in ("direction", "angle", "zenith") else value for key, value in row.items()}
        for row in job.rows
    ]


def _sexagesimal(radians: float) -> tuple[int, int, int]:
    seconds = round(radians / ARCSECOND) % 1_296_000
    return seconds // 3600, seconds // 60 % 60, seconds % 60


def _packed(radians: float) -> str:
    return "{}.{:02d}{:02d}".format(*_sexagesimal(radians))
