"""Jobs of awkward shapes with a known truth. Each sighting is a direction, a distance and a height difference."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

import numpy as np
from towns import SD_DIRECTION, SD_DISTANCE, SD_LEVELLING, write_table

_ORIGIN = 480_000 + 5_050_000j
_GON = np.pi / 200
_MONITORED = 40
# Of the long traverse: its legs' length, and how many it has from one hairpin bend to the next.
_LEG, _LEGS_IN_A_ROW = 60.0, 100


@dataclass(frozen=True)
class Figure:
    ids: np.ndarray
    # Shaped (point, axis): east, north.
    truth: np.ndarray
    control: np.ndarray
    # Shaped (sighting, 2): the station's and the target's index.
    sights: np.ndarray
    setups: np.ndarray
    directions: np.ndarray
    distances: np.ndarray
    # Of each point, and as measured for each sighting.
    heights: np.ndarray
    rises: np.ndarray
    # Metres: no point of a correct answer is this far from the truth.
    worst_error: float

    def write(self, folder: Path) -> None:
        """As control.csv and observations.csv (gon; standard deviations in cc and mm), and the two for levelling."""
        east, north = self.truth[self.control].T
        write_table(folder / "control.csv", id=self.ids[self.control], easting=east, northing=north)
        write_table(
            folder / "observations.csv",
            from_id=self.ids[self.sights[:, 0]],
            to_id=self.ids[self.sights[:, 1]],
            setup=self.setups + 1,
            direction=self.directions,
            distance=self.distances,
            sd_angle=np.full(len(self.sights), SD_DIRECTION * 1e4),
            sd_dist=np.full(len(self.sights), SD_DISTANCE * 1e3),
        )
        write_table(folder / "benchmarks.csv", id=self.ids[self.control], height=self.heights[self.control])
        start, end = self.ids[self.sights.T]
        write_table(folder / "levelling.csv", from_id=start, to_id=end, dh=self.rises, length=self.distances)


def dense(points: int) -> Figure:
    """Points that all see each other, four of them control."""
    side, places = int(np.ceil(np.sqrt(points))), np.arange(points)
    positions = 50.0 * (places % side + 1j * (places // side)) + _scatter(points, 15.0)
    control = np.array([0, side - 1, points - side, points - 1])
    return _observe(positions, control, np.argwhere(places[:, None] != places), worst_error=0.02)


def shots(count: int) -> Figure:
    """One known station, oriented on three known points, with so many side shots."""
    return _from_one_station(count, sets=1, worst_error=0.04)


def sets(count: int) -> Figure:
    """A monitoring job: one known station reads three known points and the same targets in so many sets."""
    return _from_one_station(_MONITORED, sets=count, worst_error=0.003)


def long(legs: int) -> Figure:
    """One winding traverse, tied and oriented at both ends."""
    row, along = np.divmod(np.arange(legs + 3), _LEGS_IN_A_ROW)
    along = np.where(row % 2, _LEGS_IN_A_ROW - 1 - along, along)
    positions = _LEG * (along + 1j * row) + _scatter(legs + 3, 10.0)
    # Every angle's error swings the rest of the traverse, on a lever of up to a row's length.
    swing = SD_DIRECTION * _GON * np.sqrt(2 * legs) * _LEG * _LEGS_IN_A_ROW
    return _observe(positions, *_linked(legs + 3), worst_error=swing)


def separate(jobs: int) -> Figure:
    """So many traverses of four legs, each with control of its own, and nothing that joins them."""
    points, side, places = 7, int(np.ceil(np.sqrt(jobs))), np.arange(jobs)
    starts = 1000.0 * (places % side + 1j * (places // side))
    positions = (starts[:, None] + 100.0 * np.arange(points)).ravel() + _scatter(jobs * points, 25.0)
    control, sights = (np.concatenate([part + points * job for job in places]) for part in _linked(points))
    return _observe(positions, control, sights, worst_error=0.03)


# With the two sizes of each, which are ten times apart in observations.
SHAPES = {dense: (95, 300), shots: (5_000, 50_000), long: (1_000, 10_000), sets: (100, 1_000), separate: (500, 5_000)}


def _linked(points: int) -> tuple[np.ndarray, np.ndarray]:
    """The control and the sights of a traverse whose first and last points are only sighted."""
    stations = np.repeat(np.arange(1, points - 1), 2)
    sights = np.column_stack([stations, stations + np.tile([-1, 1], points - 2)])
    return np.array([0, 1, points - 2, points - 1]), sights


def _from_one_station(targets: int, sets: int, worst_error: float) -> Figure:
    rng = np.random.default_rng(2)
    new = rng.uniform(20, 300, targets) * np.exp(2j * np.pi * rng.uniform(size=targets))
    positions = np.concatenate([[0, 400 + 30j, -250 + 380j, -180 - 420j], new])
    sighted = np.tile(np.arange(1, len(positions)), sets)
    setups = np.repeat(np.arange(sets), len(positions) - 1)
    return _observe(positions, np.arange(4), np.column_stack([0 * sighted, sighted]), worst_error, setups)


def _scatter(count: int, most: float) -> np.ndarray:
    return np.random.default_rng(3).uniform(-most, most, (count, 2)) @ [1, 1j]


def _observe(
    positions: np.ndarray, control: np.ndarray, sights: np.ndarray, worst_error: float, setups: np.ndarray | None = None
) -> Figure:
    """`positions` are east + i·north. With no `setups`, each station has one."""
    rng, positions = np.random.default_rng(1), (positions + _ORIGIN).round(4)
    setups = sights[:, 0] if setups is None else setups
    spans = positions[sights[:, 1]] - positions[sights[:, 0]]
    zeros = rng.uniform(0, 400, setups.max() + 1)[setups]
    directions = rng.normal(np.arctan2(spans.real, spans.imag) / _GON - zeros, SD_DIRECTION).round(5) % 400
    distances = rng.normal(np.abs(spans), SD_DISTANCE).round(4)
    ids = np.array([f"P{number}" for number in range(len(positions))])
    truth = np.column_stack([positions.real, positions.imag])
    heights = rng.uniform(100, 110, len(ids)).round(4)
    rises = rng.normal(np.diff(heights[sights])[:, 0], SD_LEVELLING * np.sqrt(distances / 1000)).round(6)
    return Figure(ids, truth, control, sights, setups, directions.round(5), distances, heights, rises, worst_error)
