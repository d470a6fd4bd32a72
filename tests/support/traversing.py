"""Simulated traverses with a known truth, as the rows that a user would type."""

import math
import random
from dataclasses import dataclass, field

SECOND = math.pi / 648_000


@dataclass
class Site:
    """True points as (east, north, height), the routes walked, and the stations' orientation sights."""

    points: dict = field(default_factory=dict)
    routes: list = field(default_factory=list)
    sights: list = field(default_factory=list)
    known: list = field(default_factory=list)

    def azimuth(self, a, b):
        return math.atan2(self.points[b][0] - self.points[a][0], self.points[b][1] - self.points[a][1]) % math.tau

    def distance(self, a, b):
        return math.dist(self.points[a][:2], self.points[b][:2])

    def control(self):
        return [dict(zip(("id", "easting", "northing", "height"), (name, *self.points[name]))) for name in self.known]

    def add_control(self, name, east, north, rng, *, oriented=True):
        self.points[name] = (east, north, rng.uniform(90, 130))
        self.known.append(name)
        if oriented:
            turn = rng.uniform(0, math.tau)
            self.points[f"{name}O"] = (east + 1500 * math.sin(turn), north + 1500 * math.cos(turn), 100.0)
            self.known.append(f"{name}O")
            self.sights.append((name, f"{name}O"))

    def add_route(self, start, end, prefix, count, rng):
        """`count` new points that zigzag from one point to another."""
        a, b = (complex(*self.points[name][:2]) for name in (start, end))
        names = [f"{prefix}{number}" for number in range(1, count + 1)]
        for number, name in enumerate(names, 1):
            at = a + (b - a) * (number + rng.uniform(-0.2, 0.2) + 1j * rng.uniform(-0.45, 0.45)) / (count + 1)
            self.points[name] = (at.real, at.imag, rng.uniform(90, 130))
        self.routes.append([start, *names, end])

    def readings(self, rng=None, noise=0.0):
        """Circle readings in degrees, with each leg's distance and dh from both ends. `noise` 1 is 5″ and 5 mm."""
        rng = rng or random.Random(0)
        around = {}
        for station, target in self.sights:
            around.setdefault(station, {})[target] = False
        for route in self.routes:
            for a, b in zip(route, route[1:]):
                around.setdefault(a, {})[b] = around.setdefault(b, {})[a] = True
        rows = []
        for station, targets in around.items():
            zero = rng.uniform(0, math.tau)
            for target, is_leg in targets.items():
                reading = self.azimuth(station, target) - zero + noise * rng.gauss(0, 5 * SECOND)
                row = {"from_id": station, "to_id": target, "direction": math.degrees(reading % math.tau)}
                if is_leg:
                    row["distance"] = self.distance(station, target) + noise * rng.gauss(0, 0.005)
                    row["dh"] = self.points[target][2] - self.points[station][2] + noise * rng.gauss(0, 0.003)
                rows.append(row)
        return rows

    def angles(self, rng=None, noise=0.0, route=0):
        """One route as a row for each station: its angle in degrees, and the leg ahead."""
        rng, path = rng or random.Random(0), self.routes[route]
        oriented = dict(self.sights)
        around = [oriented.get(path[0]), *path, oriented.get(path[-1])]
        rows = []
        for index, (back, at, fore) in enumerate(zip(around, path, around[2:])):
            row = {"from_id": at, "back_id": back, "to_id": fore}
            if back and fore:
                angle = self.azimuth(at, fore) - self.azimuth(at, back) + noise * rng.gauss(0, 7 * SECOND)
                row["angle"] = math.degrees(angle % math.tau)
            if index < len(path) - 1:
                row["distance"] = self.distance(at, fore) + noise * rng.gauss(0, 0.005)
                row["dh"] = self.points[fore][2] - self.points[at][2] + noise * rng.gauss(0, 0.003)
            if fore:
                rows.append(row)
        return rows


def linked(rng, count=4, oriented=(True, True)):
    site, turn = Site(), rng.uniform(0, math.tau)
    reach = 180 * (count + 1)
    site.add_control("A", 5000.0, 8000.0, rng, oriented=oriented[0])
    site.add_control("B", 5000 + reach * math.sin(turn), 8000 + reach * math.cos(turn), rng, oriented=oriented[1])
    site.add_route("A", "B", "P", count, rng)
    return site


def loop(rng, count=5):
    site, sense = Site(), rng.choice((-1, 1))
    site.add_control("A", 5000.0, 8000.0, rng)
    names = [f"P{number}" for number in range(1, count + 1)]
    for number, name in enumerate(names, 1):
        turn, radius = sense * math.tau * (number + rng.uniform(-0.2, 0.2)) / (count + 1), rng.uniform(230, 330)
        site.points[name] = (5000 + radius * math.sin(turn), 7720 + radius * math.cos(turn), rng.uniform(90, 130))
    site.routes.append(["A", *names, "A"])
    return site


def system(rng, side=2, oriented=True):
    """A grid of nodes joined to each other, and round the edge to control."""
    site, names = Site(), {}
    for i in range(-1, side + 1):
        for j in range(-1, side + 1):
            outside = (i in (-1, side)) + (j in (-1, side))
            east, north = 5000 + 700 * i + rng.uniform(-60, 60), 8000 + 700 * j + rng.uniform(-60, 60)
            if outside == 1:
                names[i, j] = f"K{i + 1}_{j + 1}"
                site.add_control(names[i, j], east, north, rng, oriented=oriented)
            elif not outside:
                names[i, j] = f"N{i}_{j}"
                site.points[names[i, j]] = (east, north, rng.uniform(90, 130))
    for (i, j), name in names.items():
        for other in (names.get((i + 1, j)), names.get((i, j + 1))):
            if other and "N" in (name[0], other[0]):
                site.add_route(name, other, f"S{len(site.routes)}_", rng.randint(1, 4), rng)
    return site


def worst_error(points, site):
    """The largest distance in space between a POINTS layer's rows, by id, and the truth."""
    return max(
        math.dist((points[name]["easting"], points[name]["northing"], points[name]["height"]), truth)
        for name, truth in site.points.items()
    )
