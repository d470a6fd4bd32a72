"""Simulated networks with a known truth, as the rows that a user would type."""

import math
from dataclasses import dataclass

import numpy as np

SECOND = math.pi / 648_000
# As the rows state them: arcseconds and millimetres.
SD_ANGLE, SD_LENGTH = 3.0, 2.0
PLANE, SPACE = ("direction", "distance"), ("direction", "slope_dist", "zenith")
IN_PLANE = {"ANGLE_UNIT": 1, "REDUCTIONS": 1}


@dataclass
class Field:
    """True points as (east, north, height), and what each station sights."""

    points: dict
    sights: dict
    known: list

    @classmethod
    def scattered(cls, seed, count=12, known=4, neighbours=4):
        """Points on a shaken grid of 150 m; each sights its nearest and is sighted back."""
        random, side = np.random.default_rng(seed), math.ceil(math.sqrt(count))
        cells = np.array([divmod(number, side) for number in random.permutation(count)])
        places = np.column_stack(
            [(cells + random.uniform(-0.3, 0.3, cells.shape)) * 150, random.uniform(80, 110, count)]
        )
        names = [f"K{number + 1}" if number < known else f"P{number + 1}" for number in range(count)]
        sights = {name: [] for name in names}
        for one, place in enumerate(places):
            for other in np.argsort(np.linalg.norm(places - place, axis=1))[1 : neighbours + 1]:
                for station, target in ((one, other), (other, one)):
                    if names[target] not in sights[names[station]]:
                        sights[names[station]].append(names[target])
        return cls(dict(zip(names, map(tuple, np.add(places, (5000, 2000, 0)).tolist()))), sights, names[:known])

    def control(self, **more):
        columns = ("id", "easting", "northing", "height")
        return [{**dict(zip(columns, (name, *self.points[name]))), **more} for name in self.known]

    def rows(self, kinds=PLANE, seed=None):
        """Angles in degrees. With no seed there is no error."""
        random, noise, rows = np.random.default_rng(seed or 0), seed is not None, []
        for station, targets in self.sights.items():
            zero = random.uniform(0, math.tau)
            for back, target in zip([None, *targets], targets):
                east, north, up = np.subtract(self.points[target], self.points[station]).tolist()
                hi, ht, level = 1.55, 1.3 + len(rows) % 3 / 4, math.hypot(east, north)
                azimuth = math.atan2(east, north)
                angles = {"direction": azimuth - zero, "azimuth": azimuth, "zenith": math.atan2(level, up + ht - hi)}
                lengths = {"distance": level, "slope_dist": math.hypot(level, up + ht - hi), "dh": up}
                row = {"from_id": station, "to_id": target, "hi": hi, "ht": ht}
                if back and "angle" in kinds:
                    to_back = np.subtract(self.points[back], self.points[station])
                    row["back_id"], angles["angle"] = back, azimuth - math.atan2(*to_back[:2])
                for kind in kinds:
                    error = noise * float(random.normal())
                    if kind in angles:
                        row[kind] = math.degrees((angles[kind] + error * SD_ANGLE * SECOND) % math.tau)
                    elif kind in lengths:
                        row[kind] = lengths[kind] + error * SD_LENGTH / 1000
                if any(kind in row for kind in kinds):
                    deviations = {"sd_angle": SD_ANGLE, "sd_zenith": SD_ANGLE, "sd_dist": SD_LENGTH, "sd_dh": SD_LENGTH}
                    rows.append({**row, **deviations})
        return rows

    def largest_error(self, result, axes=2):
        """Of the POINTS layer, which must hold every point."""
        points = result.by("POINTS")
        assert set(points) == set(self.points)
        columns = ("easting", "northing", "height")[:axes]
        return max(math.dist([points[name][c] for c in columns], true[:axes]) for name, true in self.points.items())


def flagged(result):
    return {(row["row"], row["kind"]) for row in result.rows("RESIDUALS") if row["outlier"]}
