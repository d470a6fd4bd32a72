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
from pathlib import Path

from jobs import BESIDE_GAMA, GAMA, JOBS, LARGE, START_UP, TARGETS, Target, floor_of
from timing import Cost, Failed
from workbench import Workbench

_ROW = "{:<37}{:>8}{:>8}{:>8}{:>10}  {}"
_TARGET_ROW = "{:<37}{:>8}{:>8}{:>8}  {}"
# What a small job costs above start-up counts as at least this share of start-up, since less is lost in the noise.
_LEAST_SHARE = 0.25
_UNITS = {"seconds": "s", "gigabytes": "GB"}


class Figures:
    """Prints each run as it ends, and keeps its cost."""

    def __init__(self) -> None:
        self.costs: dict[str, Cost] = {}
        self.failures = 0
        print(_ROW.format("run", "wall s", "CPU s", "peak GB", "start-ups", "answer"))

    def measure(self, name: str, run: Callable[[], tuple[Cost, str]], repeats: int) -> None:
        try:
            cost, answer = sorted(run() for _ in range(repeats))[repeats // 2]
        except Failed as failure:
            self.failures += 1
            print(_ROW.format(name, "", "", "", "", f"FAILED: {failure}"), flush=True)
        else:
            self.costs[name] = cost
            start_ups = f"{cost.seconds / self.costs[START_UP].seconds:.1f}" if START_UP in self.costs else ""
            print(_ROW.format(name, *(f"{figure:.2f}" for figure in cost), start_ups, answer), flush=True)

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


def benchmark(names: list[str], folder: Path, repeats: int | None, floors: bool) -> bool:
    bench, figures = Workbench(folder), Figures()
    figures.measure(START_UP, bench.start_up, repeats or 5)
    for name in names:
        job = JOBS[name]
        times = repeats or (1 if job.points == LARGE or job.blunders else 3)
        figures.measure(name, partial(bench.run, name, job), times)
        if floors and not job.again and job.group != "shapes" and name in figures.costs:
            figures.measure(floor_of(name), partial(bench.floor, name, job), times)
        if name == BESIDE_GAMA and name in figures.costs and shutil.which("gama-local"):
            figures.measure(GAMA, partial(bench.gama, name, job), 1)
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
    parser.add_argument("--repeat", type=int, help="take the median of so many runs (3; for long jobs 1)")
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
