"""Times whole qgis_process runs on simulated towns, checks each answer, and sets the figures against their targets.

The exit status is 1 if an answer is wrong or a target is missed.
"""

from __future__ import annotations

import argparse
import shutil
import sys
import tempfile
from collections.abc import Callable
from functools import partial
from itertools import product
from pathlib import Path

from jobs import BESIDE_GAMA, GAMA, JOBS, START_UP, TARGETS, Target, floor_of
from timing import Cost, Failed
from workbench import Workbench

_ROW = "{:<37}{:>8}{:>8}{:>8}{:>10}  {}"
_TARGET_ROW = "{:<37}{:>8}{:>8}{:>8}  {}"
# What a small job costs above start-up counts as at least this share of start-up, since less is lost in the noise.
_LEAST_SHARE = 0.25
_UNITS = {"seconds": "s", "gigabytes": "GB"}


class Figures:
    """Each job's runs, and the median of their costs."""

    def __init__(self) -> None:
        self._runs: dict[str, list[tuple[Cost, str]]] = {}
        self._failed: dict[str, Failed] = {}
        self.costs: dict[str, Cost] = {}
        self.failures = 0

    def measure(self, name: str, run: Callable[[], tuple[Cost, str]]) -> None:
        if name not in self._failed:
            runs = self._runs.setdefault(name, [])
            try:
                runs.append(run())
            except Failed as failure:
                self._failed[name], self.failures = failure, self.failures + 1
                self.costs.pop(name, None)
            else:
                self.costs[name] = sorted(runs)[len(runs) // 2][0]

    def show(self) -> None:
        print(_ROW.format("run", "wall s", "CPU s", "peak GB", "start-ups", "answer"))
        for name, runs in self._runs.items():
            if name in self._failed:
                print(_ROW.format(name, "", "", "", "", f"FAILED: {self._failed[name]}"))
            else:
                cost = self.costs[name]
                start_ups = f"{cost.seconds / self.costs[START_UP].seconds:.1f}" if START_UP in self.costs else ""
                print(_ROW.format(name, *(f"{figure:.2f}" for figure in cost), start_ups, runs[-1][1]))

    def judge(self, target: Target) -> None:
        figure, unit = getattr(self.costs[target.job], target.measure), _UNITS[target.measure]
        if target.against:
            unit = f"× {target.against}"
            if not {target.against, START_UP} <= self.costs.keys():
                print(_TARGET_ROW.format(target.job, "", f"{target.most:g}", "not run", unit))
                return
            other, start_up = (getattr(self.costs[name], target.measure) for name in (target.against, START_UP))
            if target.above_start_up:
                figure, other = figure - start_up, max(other - start_up, _LEAST_SHARE * start_up)
                unit += f", in {_UNITS[target.measure]} above start-up"
            figure /= other
        self.failures += figure > target.most
        verdict = "MISSED" if figure > target.most else "met"
        print(_TARGET_ROW.format(target.job, f"{figure:.2f}", f"{target.most:g}", verdict, unit))


def benchmark(names: list[str], folder: Path, rounds: int, floors: bool) -> bool:
    """A machine's speed drifts, so the jobs take turns, with a start-up before each."""
    bench, figures = Workbench(folder), Figures()
    for number, name in product(range(1, rounds + 1), names):
        job = JOBS[name]
        print(f"round {number} of {rounds}: {name}", file=sys.stderr, flush=True)
        figures.measure(START_UP, bench.start_up)
        figures.measure(name, partial(bench.run, name, job))
        if number == 1 and name in figures.costs:
            if floors and not job.again and job.group != "shapes":
                figures.measure(floor_of(name), partial(bench.floor, name, job))
            if name == BESIDE_GAMA and shutil.which("gama-local"):
                figures.measure(GAMA, partial(bench.gama, name, job))
    figures.show()
    print("\n" + _TARGET_ROW.format("target", "is", "at most", "", "").rstrip())
    for target in TARGETS:
        if target.job in figures.costs:
            figures.judge(target)
    return not figures.failures


def _spellings(name: str) -> set[str]:
    """What selects a job. One of a group answers only to the group and to the beginnings of its name."""
    parts, group = name.split("-"), JOBS[name].group
    return {group, *("-".join(parts[: end + 1]) for end in range(len(parts)))} if group else {name, *parts}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, epilog=f"Jobs: {', '.join(JOBS)}.")
    parser.add_argument("jobs", nargs="*", help="a job's name, a part of it or a group: network, 2772, dense, shapes")
    parser.add_argument("--repeat", type=int, default=3, help="take the median of so many runs (3)")
    parser.add_argument("--no-floor", action="store_true", help="do not measure the floors")
    parser.add_argument("--keep", type=Path, metavar="FOLDER", help="leave the inputs and outputs in this folder")
    given = parser.parse_args()
    spellings = {name: _spellings(name) for name in JOBS}
    if unknown := set(given.jobs).difference(*spellings.values()):
        parser.error(f"no job {', '.join(sorted(unknown))}. The jobs are {', '.join(JOBS)}")
    names = [name for name in JOBS if spellings[name] & set(given.jobs) or not (given.jobs or JOBS[name].group)]
    with tempfile.TemporaryDirectory() as scratch:
        folder = (given.keep or Path(scratch)).resolve()
        return 0 if benchmark(names, folder, given.repeat, not given.no_floor) else 1


if __name__ == "__main__":
    sys.exit(main())
