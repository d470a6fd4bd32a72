"""How often the verdict is wrong, on simulated jobs with a known truth. Every second job has one slip.

All run with the default settings. The exit status is 1 if one of the four figures misses its target.
"""

from __future__ import annotations

import argparse
import math
import tempfile
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from random import Random
from typing import Any

import everyday_jobs
from computing import Computed, algorithms_for, compute, leave, write_inputs
from everyday_jobs import ARCSECOND, Job, everyday_job
from everyday_slips import Culprit, make_a_slip
from scipy import special

# The seeds below 900 are for tuning, and these for measuring.
FIRST_SEED, JOBS = 300_000, 1_200
CLEAN = "clean"
# Each way in which a verdict can be wrong, and the most that it may happen, in percent of the clean runs or the slips.
TARGETS = {"alarm": 2.0, "silent": 0.5, "innocent": 2.0, "not_first": 40.0}
_LEGEND = """alarm      clean runs that fail, or get a caution other than for unchecked control
silent     slips that pass with no such caution and a point over 5 cm wrong, though the true precision rejects the data
innocent   slips for which only innocents are named, be it as candidates
not_first  slips whose culprit is not the first finding, whether or not any method could see them"""
_HARMFUL_METRES, _REJECTED_AT = 0.05, 0.001
# The causes that accuse something. The others describe a misfit, or what could not be checked.
_ACCUSING = {
    *("angle", "distance", "height", "wrong_id", "reused_id", "same_point", "control", "constant", "scale", "unit"),
    *("anticlockwise", "slope_as_horizontal", "swapped_axes", "setup", "reductions"),
}


@dataclass(frozen=True)
class Run:
    seed: int
    algorithm: str
    slip: str
    # Keys of TARGETS.
    failings: tuple[str, ...]
    story: str


def runs_of(seed: int) -> Iterator[Run]:
    """One job, through each algorithm that takes it."""
    random = Random(seed)
    job = everyday_job(random)
    slip, culprit = make_a_slip(job, random) if seed % 2 else (CLEAN, None)
    with tempfile.TemporaryDirectory() as folder:
        parameters = write_inputs(job, Path(folder))
        for algorithm in algorithms_for(job):
            computed = compute(algorithm, parameters)
            told = [f"{row['severity']} {row['cause']}: {row['text']}" for row in computed.findings[:3]]
            story = "\n    ".join([f"{job.shape}, {job.style}, {culprit}", *(told or [computed.refusal])])
            yield Run(seed, algorithm, slip, tuple(_failings(job, culprit, computed, parameters)), story)


def _failings(job: Job, culprit: Culprit | None, computed: Computed, parameters: dict[str, Any]) -> Iterator[str]:
    cautions = {row["cause"] for row in computed.findings if row["severity"] == "caution"} - {"unchecked_control"}
    is_trusted = computed.passed and not cautions
    if culprit is None:
        yield from [] if is_trusted else ["alarm"]
        return
    if is_trusted and _largest_error(job, computed) > _HARMFUL_METRES and _data_show_it(job, parameters):
        yield "silent"
    accused = [row for row in computed.findings if row["cause"] in _ACCUSING]
    if accused and not any(map(culprit.is_named_by, accused)):
        yield "innocent"
    if not (computed.findings and culprit.is_named_by(computed.findings[0])):
        yield "not_first"


def _largest_error(job: Job, computed: Computed) -> float:
    errors = [0.0]
    for name, found in computed.points.items():
        if (true_name := job.renamed.get(name, name)) in job.new_points:
            place = job.places.get(true_name, complex(math.nan, math.nan))
            misses = [a - b for a, b in zip(found, (place.imag, place.real, job.heights[true_name]))]
            errors.append(math.hypot(*filter(math.isfinite, misses)))
    return max(errors)


def _data_show_it(job: Job, parameters: dict[str, Any]) -> bool:
    """Whether least squares with the true precision fails the global test."""
    true_precision = {
        "SD_DIRECTION": everyday_jobs.SD_DIRECTION / ARCSECOND,
        "SD_ZENITH": everyday_jobs.SD_ZENITH / ARCSECOND,
        "SD_DISTANCE": everyday_jobs.SD_DISTANCE * 1e3,
        "SD_PPM": everyday_jobs.SD_PPM * 1e6,
        "SD_CENTRING": job.centring * 1e3,
        "SD_LEVELLING": everyday_jobs.SD_LEVELLING * 1e3,
    }
    computed = compute(algorithms_for(job)[-1], {**parameters, **true_precision})
    sigma0, dof = computed.results.get("SIGMA0"), computed.results.get("DOF")
    return bool(computed.refusal or (dof and sigma0**2 * dof > special.chdtri(dof, _REJECTED_AT)))


def figures(runs: Sequence[Run]) -> dict[str, tuple[int, int]]:
    """For each failing, how many runs have it, and how many could."""
    able = {failing: [run for run in runs if (run.slip == CLEAN) == (failing == "alarm")] for failing in TARGETS}
    return {failing: (sum(failing in run.failings for run in own), len(own)) for failing, own in able.items()}


def _print_row(name: str, cells: Iterable[object]) -> None:
    print(f"{name:<22}" + "".join(f"{cell:>20}" for cell in cells))


def _print_figures(name: str, runs: Sequence[Run]) -> None:
    _print_row(name, (f"{n}/{of} {100 * n / of:5.1f} %" if of else "" for n, of in figures(runs).values()))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, epilog=_LEGEND, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--first", type=int, default=FIRST_SEED, help="the first seed")
    parser.add_argument("--jobs", type=int, default=JOBS, help="a traverse job makes two runs, a level book one")
    parser.add_argument("--show", nargs="*", default=[], choices=TARGETS, help="print the runs that fail in these ways")
    given = parser.parse_args()
    runs: list[Run] = []
    for run in (run for seed in range(given.first, given.first + given.jobs) for run in runs_of(seed)):
        runs.append(run)
        if set(run.failings) & set(given.show):
            print(run.seed, run.algorithm, run.slip, *run.failings, run.story, flush=True)
    print(_LEGEND)
    for key in ("slip", "algorithm"):
        groups = defaultdict(list)
        for run in runs:
            groups[getattr(run, key)].append(run)
        print()
        _print_row(key, TARGETS)
        for name in sorted(groups):
            _print_figures(name, groups[name])
    _print_figures(f"all {len(runs)} runs", runs)
    _print_row("at most", (f"{most:g} %" for most in TARGETS.values()))
    return int(any(100 * count > TARGETS[failing] * of for failing, (count, of) in figures(runs).items()))


if __name__ == "__main__":
    leave(main())
