"""Small seeded networks with noisy measurements of every kind, as rows for the runner."""

import math
import random
from itertools import combinations, permutations

AWKWARD_IDS = (
    "007",
    "7",
    "a-b",
    'x"/><point id="y',
    "Međa 12",
    "#1 & <b>",
    "Тачка",
    ".INCLUDE other.dat",
    "a_very_long_name_of_a_point",
)
_FEET = {"m": 1.0, "ft": 0.3048, "usft": 1200 / 3937}


class RandomNetwork:
    """`dimension` is plane, space or levelling; `roles` are those of the first points, and may be none."""

    def __init__(self, seed, dimension, roles, *, gon=False, unit="m", awkward=False, origin=(5000, 2000)):
        self._rng = rng = random.Random(seed)
        self._turn, self._metres = 400 if gon else 360, _FEET[unit]
        self._units = {"angle_unit": "gon" if gon else "deg", "dist_unit": unit}
        names = list(AWKWARD_IDS) if awkward else [f"P{number}" for number in range(rng.randint(6, 9))]
        rng.shuffle(names)
        # On a ring, so that no two are close.
        self.truth = {
            name: (
                origin[0] + (radius := rng.uniform(200, 700)) * math.sin(math.tau * number / len(names)),
                origin[1] + radius * math.cos(math.tau * number / len(names)),
                rng.uniform(300, 380),
            )
            for number, name in enumerate(names)
        }
        self.control = [self._control(name, role, dimension) for name, role in zip(names, roles)]
        rows = self._levelled() if dimension == "levelling" else self._sighted(bool(roles))
        rows += self._levelled()[:3] if dimension == "space" else []
        self.observations = [{**row, **self._units} for row in rows]

    def _length(self, metres, sd=0.002):
        return round((metres + self._rng.gauss(0, sd)) / self._metres, 4)

    def _angle(self, radians):
        return round((radians + self._rng.gauss(0, 1e-5)) / math.tau % 1 * self._turn, 6)

    def _span(self, start, end):
        return [there - here for here, there in zip(self.truth[start], self.truth[end])]

    def _azimuth(self, start, end):
        return math.atan2(*self._span(start, end)[:2])

    def _control(self, name, role, dimension):
        spread = {"fixed": 0.001, "weighted": 0.01, "datum": 0.5, "free": 0.3}[role]
        columns = ("easting", "northing", "height")
        row = {column: self._length(value, spread) for column, value in zip(columns, self.truth[name])}
        row = {"height": row["height"]} if dimension == "levelling" else row
        if role == "weighted":
            row.update({f"sd_{column.removesuffix('ing')}": self._rng.randint(5, 20) for column in list(row)})
        return {"id": name, "role": role, **row, "dist_unit": self._units["dist_unit"]}

    def _levelled(self):
        return [
            {
                "from_id": start,
                "to_id": end,
                "dh": self._length(self._span(start, end)[2], 0.001),
                "length": self._length(1.2 * math.hypot(*self._span(start, end)[:2])),
            }
            for start, end in combinations(self.truth, 2)
        ]

    def _sighted(self, oriented):
        rng, rows = self._rng, []
        circles = {name: (rng.uniform(0, math.tau), round(rng.uniform(1.4, 1.7), 3)) for name in self.truth}
        for station, target in permutations(self.truth, 2):
            if rng.random() < 0.75:
                faces = (0, 1) if rng.random() < 0.3 else (0,)
                ht, own = round(rng.uniform(1.2, 2.1), 3), rng.choice(({}, {}, {"weight": 2}, {"sd_angle": 4}))
                kind = rng.choice(("distance", "slope_dist", "slope_dist", ""))
                rows += [{**self._shot(station, target, *circles[station], ht, face, kind), **own} for face in faces]
        first, second, third = list(self.truth)[-3:]
        turned = self._azimuth(first, third) - self._azimuth(first, second)
        rows.append({"from_id": first, "back_id": second, "to_id": third, "angle": self._angle(turned)})
        if oriented and rng.random() < 0.5:
            rows.append({"from_id": second, "to_id": third, "azimuth": self._angle(self._azimuth(second, third))})
        return rows

    def _shot(self, station, target, zero, hi, ht, face, kind):
        east, north, up = self._span(station, target)
        level, rise = math.hypot(east, north), up + ht - hi - 0.87 * (east**2 + north**2) / 12_742_000
        row = {"from_id": station, "to_id": target, "hi": hi / self._metres, "ht": ht / self._metres}
        row["direction"] = self._angle(math.atan2(east, north) - zero + math.pi * face)
        if kind == "distance":
            row["distance"] = self._length(level)
        elif kind:
            row["slope_dist"] = self._length(math.hypot(level, rise))
            row["zenith"] = self._angle(math.atan2(level, rise) * (-1) ** face)
        return row
