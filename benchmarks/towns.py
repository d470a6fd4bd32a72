"""A simulated town whose true coordinates are known.

Street crossings lie on a square lattice, with a traverse of four stations along each street between two of them.
Every station measures a direction and a distance to each neighbour, and every leg is levelled once. Every fifth
crossing of every fifth street is control, as are those on the far edges, each with one neighbour to orient on.
"""

from __future__ import annotations

import csv
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

# By its number of points: how many crossings a town has along one side.
SIDES = {2_772: 18, 9_537: 33, 98_385: 105}
BLOCK, LEGS_IN_A_STREET, CONTROL_EVERY, SCATTER = 600.0, 5, 5, 25.0
# Gon, metres, and metres over one kilometre.
SD_DIRECTION, SD_DISTANCE, SD_LEVELLING = 0.001, 0.003, 0.001
MOVED, MOVEMENT_SIZES = 20, (0.1, 0.3)
BLUNDER_SIZES = (0.2, 2.0)
_ORIGIN = (480_000.0, 5_050_000.0)
_GON = np.pi / 200


@dataclass(frozen=True)
class Town:
    ids: np.ndarray
    # Shaped (point, axis): east, north, height.
    truth: np.ndarray
    control: np.ndarray
    # Both are shaped (line, 2) and hold indices of points. Each leg is sighted from both its ends.
    legs: np.ndarray
    sights: np.ndarray
    directions: np.ndarray
    distances: np.ndarray
    rises: np.ndarray
    # The sights whose distance is wrong.
    blunders: np.ndarray

    def spans(self, lines: np.ndarray) -> np.ndarray:
        return self.truth[lines[:, 1]] - self.truth[lines[:, 0]]

    def write(self, folder: Path) -> None:
        """As control.csv, observations.csv (gon; standard deviations in cc and mm), and the two for levelling."""
        known = dict(zip(("easting", "northing", "height"), self.truth[self.control].T))
        for name in ("control.csv", "benchmarks.csv"):
            write_table(folder / name, id=self.ids[self.control], **known)
        write_table(
            folder / "observations.csv",
            from_id=self.ids[self.sights[:, 0]],
            to_id=self.ids[self.sights[:, 1]],
            direction=self.directions,
            distance=self.distances,
            sd_angle=np.full(len(self.sights), SD_DIRECTION * 1e4),
            sd_dist=np.full(len(self.sights), SD_DISTANCE * 1e3),
        )
        write_table(
            folder / "levelling.csv",
            from_id=self.ids[self.legs[:, 0]],
            to_id=self.ids[self.legs[:, 1]],
            dh=self.rises,
            length=np.hypot(*self.spans(self.legs).T[:2]).round(1),
        )


def movements(count: int) -> np.ndarray:
    """Shaped (point, axis): how far each of a town's points has moved by its later epoch."""
    rng, moves = np.random.default_rng(2), np.zeros((count, 3))
    spans = rng.uniform(*MOVEMENT_SIZES, MOVED) * np.exp(2j * np.pi * rng.uniform(size=MOVED))
    moves[rng.choice(count, MOVED, replace=False), :2] = np.column_stack([spans.real, spans.imag])
    return moves


def write_later_epoch(town: Town, folder: Path) -> None:
    """As later/observations.csv, with errors of its own; and rough.csv, in which no point is fixed."""
    rng, truth = np.random.default_rng(3), town.truth + movements(len(town.ids))
    east, north, _ = (truth[town.sights[:, 1]] - truth[town.sights[:, 0]]).T
    directions = rng.normal(np.arctan2(east, north) / _GON, SD_DIRECTION).round(5) % 400
    distances = rng.normal(np.hypot(east, north), SD_DISTANCE).round(4)
    (folder / "later").mkdir(exist_ok=True)
    replace(town, directions=directions, distances=distances).write(folder / "later")
    east, north, _ = town.truth[town.control].T
    roles = np.full(len(east), "free")
    write_table(folder / "rough.csv", id=town.ids[town.control], easting=east, northing=north, role=roles)


def simulate(side: int, blunders: int = 0, seed: int = 1) -> Town:
    rng = np.random.default_rng(seed)
    cells, legs = _streets(side)
    plan = cells * BLOCK / LEGS_IN_A_STREET + rng.uniform(-SCATTER, SCATTER, cells.shape)
    hills = 160 + 22 * np.sin(plan[:, 0] / 850) + 14 * np.sin(plan[:, 1] / 650)
    truth = np.column_stack([plan + _ORIGIN, hills]).round(4)

    sights = np.vstack([legs, legs[:, ::-1]])
    sights = sights[np.argsort(sights[:, 0], kind="stable")]
    east, north, _ = (truth[sights[:, 1]] - truth[sights[:, 0]]).T
    zeros = rng.uniform(0, 400, len(truth))
    directions = np.arctan2(east, north) / _GON - zeros[sights[:, 0]] + rng.normal(0, SD_DIRECTION, len(sights))
    distances = np.hypot(east, north) + rng.normal(0, SD_DISTANCE, len(sights))
    wrong = rng.choice(len(sights), blunders, replace=False)
    distances[wrong] += rng.uniform(*BLUNDER_SIZES, blunders)

    east, north, up = (truth[legs[:, 1]] - truth[legs[:, 0]]).T
    rises = up + rng.normal(0, SD_LEVELLING * np.sqrt(np.hypot(east, north) / 1000))
    ids = np.array([f"P{column}_{row}" for column, row in cells.tolist()])
    control = _control(cells, sights)
    return Town(ids, truth, control, legs, sights, directions.round(5) % 400, distances.round(4), rises.round(5), wrong)


def _streets(side: int) -> tuple[np.ndarray, np.ndarray]:
    """Each point's column and row on a lattice one leg wide, and the legs."""
    has_street = np.arange((side - 1) * LEGS_IN_A_STREET + 1) % LEGS_IN_A_STREET == 0
    on_street = has_street[:, None] | has_street
    number = np.cumsum(on_street).reshape(on_street.shape) - 1
    northwards, eastwards = number[has_street], number.T[has_street]
    streets = np.vstack([northwards, eastwards])
    return np.argwhere(on_street), np.column_stack([streets[:, :-1].ravel(), streets[:, 1:].ravel()])


def _control(cells: np.ndarray, sights: np.ndarray) -> np.ndarray:
    crossings = np.flatnonzero(((cells % (CONTROL_EVERY * LEGS_IN_A_STREET) == 0) | (cells == cells.max())).all(axis=1))
    return np.union1d(crossings, sights[np.searchsorted(sights[:, 0], crossings), 1])


def write_table(path: Path, **columns: np.ndarray) -> None:
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([columns, *zip(*(values.tolist() for values in columns.values()))])


def write_gsi(town: Town, count: int, path: Path) -> None:
    """The town's first `count` sights as a GSI-16 file, with zenith angles and slope distances."""
    zeniths, slopes = instrument_readings(town)
    readings = [np.rint(values * 1e5).astype(int).tolist() for values in (town.directions, zeniths)]
    readings.append(np.rint(slopes * 1e4).astype(int).tolist())
    ids = town.ids.tolist()
    blocks = [
        (ids[point], [(f"{word}..16", round(value * 1e4)) for word, value in zip((81, 82, 83), town.truth[point])])
        for point in town.control
    ]
    occupied = None
    for (station, target), *values in zip(town.sights[:count].tolist(), *readings):
        if station != occupied:
            blocks.append((ids[station], [("88..10", 1600)]))
            occupied = station
        words = [*zip(("21.322", "22.322", "31..06"), values), ("51..1.", 0), ("87..10", 1600)]
        blocks.append((ids[target], words))
    with path.open("w", newline="\r\n", encoding="ascii") as file:
        file.writelines(gsi_block(number, *block) + "\n" for number, block in enumerate(blocks, 1))


def instrument_readings(town: Town) -> tuple[np.ndarray, np.ndarray]:
    """Each sight's zenith angle in gon and its slope distance, as rounded in the file."""
    up = town.spans(town.sights)[:, 2]
    return (np.arctan2(town.distances, up) / _GON).round(5), np.hypot(town.distances, up).round(4)


def gsi_block(number: int, name: str, words: Sequence[tuple[str, int]]) -> str:
    return f"*11{number % 10_000:04d}+{name:0>16} {''.join(f'{head}{value:+017d} ' for head, value in words)}"
