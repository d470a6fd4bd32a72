"""Simulates pairs of epochs, to show the levels of the tests for movement. It needs no QGIS.

The exit status is 1 if a rate is further from what it should be than chance allows.
"""

from __future__ import annotations

import argparse
import importlib
import importlib.util
import math
import sys
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

ROOT, PACKAGE = Path(__file__).resolve().parents[1], "traverse_adjustment"
# Radians and metres.
SD_ANGLE, SD_LENGTH = 1e-5, 0.001
LEVEL, POWER = 0.05, 0.8
KINDS = {"levelling": ("dh",), "plane": ("direction", "distance"), "space": ("direction", "slope_dist", "zenith")}
# Nine points on a shaken grid of 100 m, each of which sights its neighbours.
TRUTH = np.random.default_rng(0).uniform(-20, 20, (9, 3)) + [(100 * (at % 3), 100 * (at // 3), 50) for at in range(9)]
SIGHTS = np.array([(a, b) for a in range(9) for b in range(9) if max(abs(a % 3 - b % 3), abs(a // 3 - b // 3)) == 1])


def plugin(name: str) -> Any:
    if PACKAGE not in sys.modules:
        spec = importlib.util.spec_from_file_location(
            PACKAGE, ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
        )
        sys.modules[PACKAGE] = importlib.util.module_from_spec(spec)
    return importlib.import_module(f"{PACKAGE}.plugin.{name}")


def survey_of(truth: np.ndarray, kinds: tuple[str, ...], random: Any, roles: Mapping[int, Any] | None = None) -> Any:
    """One epoch. The points with `roles` are control, at their places in TRUTH; with none it is in a local frame."""
    survey, units = plugin("survey.survey"), plugin("survey.units").Units()
    east, north, up = (truth[SIGHTS[:, 1]] - truth[SIGHTS[:, 0]]).T
    level, count = np.hypot(east, north), len(SIGHTS)
    exact = {
        "direction": (np.arctan2(east, north) - random.uniform(0, math.tau, len(truth))[SIGHTS[:, 0]], SD_ANGLE),
        "zenith": (np.arctan2(level, up), SD_ANGLE),
        "distance": (level, SD_LENGTH),
        "slope_dist": (np.hypot(level, up), SD_LENGTH),
        "dh": (up, SD_LENGTH),
    }
    values = {kind: random.normal(*exact[kind]) for kind in kinds}
    if "direction" in values:
        values["direction"] %= math.tau
    stated = {"sd_angle": SD_ANGLE, "sd_zenith": SD_ANGLE, "sd_dist": SD_LENGTH, "sd_dh": SD_LENGTH}
    rows = survey.Sightings.of(*SIGHTS.T, **values, **{name: np.full(count, sd) for name, sd in stated.items()})
    role = np.array([(roles or {}).get(at, 0) for at in range(len(truth))])
    known = dict(zip(("east", "north", "height"), np.where(role > 0, TRUTH.T, np.nan)))
    points = survey.Points.of([f"P{at}" for at in range(len(truth))], role=role, role_h=role, **known)
    grid = plugin("survey.crs.grid").Grid.local(units.distance)
    return survey.Survey(points, rows, rows.take(np.arange(0)), grid, units, setup_names=("",) * len(truth))


def rough() -> dict[int, Any]:
    """Approximate coordinates for all, so that the results are in the frame of TRUTH."""
    return dict.fromkeys(range(len(TRUTH)), plugin("survey.survey").Role.FREE)


def adjusted(survey: Any, first: Any = None, *, a_priori: bool = False) -> Any:
    """As the first epoch, or as one after `first`."""
    options, epochs, log = plugin("adjust.lsq.options"), plugin("adjust.epochs.epoch"), plugin("survey.log").Log()
    if first is not None:
        return epochs.adjust_later_epoch(survey, first, log)
    testing = options.Testing(options.Variance.A_PRIORI if a_priori else options.Variance.A_POSTERIORI)
    reductions = plugin("adjust.options").Reductions(on_ground=False)
    method = plugin("adjust.network.problem").NetworkMethod(testing=testing, reductions=reductions)
    return epochs.adjust_epoch(survey, method, log)


def compared(first: Any, later: Any) -> Any:
    """`first` is adjusted, and `later` a survey."""
    differences = plugin("adjust.epochs.differences").Differences.of(first, adjusted(later, first))
    return plugin("adjust.epochs.comparison").compare_epochs(differences, plugin("survey.log").Log())


def detectable_movement(kind: str, point: int, random: Any) -> np.ndarray:
    """What a run states for a point that has moved: in height, or in the plane in its weakest direction."""
    later = TRUTH.copy()
    later[point] += 0.05
    first = adjusted(survey_of(TRUTH, KINDS[kind], random, rough()))
    result = compared(first, survey_of(later, KINDS[kind], random))
    # The stated size follows the estimated variance, which the true one, 1, takes the place of.
    scale = result.test.variance**-0.5
    if kind == "levelling" or (kind == "space" and point % 2):
        return np.array([0, 0, scale * result.detectable_in_height[point]])
    azimuth = result.ellipses.azimuth[point]
    return scale * result.detectable_in_plane[point] * np.array([math.sin(azimuth), math.cos(azimuth), 0])


def rates(kind: str, runs: int, seed: int = 1) -> tuple[float, float]:
    """The share of still networks in which any point is called moved, and of detectable movements that are found."""
    random, kinds = np.random.default_rng(seed), KINDS[kind]
    movements = [detectable_movement(kind, point, random) for point in range(min(runs, len(TRUTH)))]
    first, alarms, found = adjusted(survey_of(TRUTH, kinds, random, rough())), 0, 0
    for run in range(runs):
        point, later = run % len(TRUTH), TRUTH.copy()
        later[point] += movements[point]
        still = compared(first, survey_of(TRUTH, kinds, random))
        alarms += bool(still.moved.any())
        found += bool(compared(first, survey_of(later, kinds, random)).moved[point])
        # As in monitoring, each survey is the next one's first epoch.
        first = still.epochs[1]
    return alarms / runs, found / runs


def chance(rate: float, runs: int) -> float:
    """Three standard deviations of a measured rate."""
    return 3 * math.sqrt(rate * (1 - rate) / runs)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--runs", type=int, default=300)
    runs, is_met = parser.parse_args().runs, True
    for kind in KINDS:
        alarms, found = rates(kind, runs)
        print(f"{kind:<10} false alarms {alarms:.1%} ({LEVEL:.0%})   found {found:.1%} ({POWER:.0%})", flush=True)
        is_met &= abs(alarms - LEVEL) <= chance(LEVEL, runs) and abs(found - POWER) <= chance(POWER, runs)
    return 0 if is_met else 1


if __name__ == "__main__":
    sys.exit(main())
