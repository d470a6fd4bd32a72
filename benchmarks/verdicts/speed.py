"""What diagnosis costs, in CPU time. The exit status is 1 if a target is missed.

With a slip, the figure is the whole computation, from reading to findings, of which diagnosis is a part.
"""

from __future__ import annotations

import argparse
import sys
import tempfile
import time
from pathlib import Path
from random import Random
from typing import Any

from computing import compute, leave, plugin_module, started, write_inputs
from everyday_jobs import town
from everyday_slips import OF_TRAVERSES

sys.path.append(str(Path(__file__).resolve().parents[1]))
import towns

# By a town's crossings along one side: the seconds allowed. They have 57 and 1,001 points.
_MOST_SECONDS = {3: 1.0, 11: 5.0}
_MOST_SHARE = 0.1
_ALGORITHMS = ("adjustnetwork", "adjusttraverses")
_ROW = "{:<22}{:<18}{:>8}{:>8}  {}"


def with_each_slip(side: int, algorithms: list[str], folder: Path) -> bool:
    """Whether even the slowest is quick enough."""
    slowest = 0.0
    for seed, slip in enumerate(dict.fromkeys(OF_TRAVERSES)):
        random = Random(seed)
        job = town(random, side)
        culprit, parameters = slip(job, random), write_inputs(job, folder)
        points = sum(not name.startswith("R") for name in job.places)
        for algorithm in algorithms:
            start = time.process_time()
            computed = compute(algorithm, parameters)
            seconds = time.process_time() - start
            slowest, named = max(slowest, seconds), list(map(culprit.is_named_by, computed.findings))
            answer = "named first" if any(named[:1]) else "named" if any(named) else "not named"
            answer = "too small to show" if computed.passed and not computed.findings else answer
            print(_ROW.format(slip.__name__, algorithm, points, f"{seconds:.2f}", answer), flush=True)
    return _judge("the slowest", points, slowest, _MOST_SECONDS[side])


def on_a_clean_town(points: int, algorithms: list[str], folder: Path) -> bool:
    """Whether diagnosis adds little to reading and adjusting. Writing would only make its share smaller."""
    towns.simulate(towns.SIDES[points]).write(folder)
    inputs = {"OBSERVATIONS": str(folder / "observations.csv"), "CONTROL": str(folder / "control.csv")}
    shares = []
    for algorithm in algorithms:
        start = time.process_time()
        timed = _time_of_network if algorithm == "adjustnetwork" else _time_of_traverses
        # As in a run.
        with plugin_module("plugin.survey.collector").collector_paused():
            diagnosis, repeated = timed(started(algorithm, {**inputs, "ANGLE_UNIT": 2})[1])
        rest = time.process_time() - start - diagnosis - repeated
        print(_ROW.format("clean", algorithm, points, f"{diagnosis:.2f}", f"on top of {rest:.1f} s"), flush=True)
        shares.append(diagnosis / rest)
    return _judge("the largest share", points, max(shares), _MOST_SHARE)


def _time_of_network(run: Any) -> tuple[float, float]:
    """Of the diagnosis; and of its first part, which is done within the adjustment and repeated to be timed."""
    adjustment, survey = plugin_module("plugin.adjust.network.adjustment"), run.survey()
    method = plugin_module("processing.parameters.least_squares").method_of(run, survey.units)
    result = adjustment.adjust_network(survey, method, run.log)
    start = time.process_time()
    adjustment.find_suspects(result.solution, run.survey_in, run.log)
    adjustment.unchecked_control(result.solution)
    repeated = time.process_time() - start
    plugin_module("plugin.diagnosis.network.diagnose").diagnose_network(result)
    return time.process_time() - start, repeated


def _time_of_traverses(run: Any) -> tuple[float, float]:
    """Of the diagnosis, with the tests of the classical tolerances. Nothing is repeated."""
    survey = run.survey()
    method = plugin_module("processing.parameters.classical").method_of(run, survey.units)
    result = plugin_module("plugin.adjust.traverse.adjustment").adjust_traverses(survey, method, run.log)
    model = plugin_module("processing.parameters.least_squares").stochastic_model_of(run)
    diagnose = plugin_module("plugin.diagnosis.traverse.diagnose").diagnose_traverses
    start = time.process_time()
    diagnose(result, model, run.survey_in, run.log)
    return time.process_time() - start, 0.0


def _judge(name: str, points: int, figure: float, most: float) -> bool:
    print(
        _ROW.format(name, "", points, f"{figure:.2f}", f"at most {most:g}: {'met' if figure <= most else 'MISSED'}\n")
    )
    return figure <= most


def main() -> int:
    parts = ("small", "large", "clean")
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", nargs="+", choices=parts, default=parts)
    parser.add_argument("--algorithms", nargs="+", choices=_ALGORITHMS, default=_ALGORITHMS)
    given, met = parser.parse_args(), []
    print(_ROW.format("slip", "algorithm", "points", "CPU s", "culprit"))
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        # Loading the libraries is no part of diagnosis.
        for algorithm in given.algorithms:
            compute(algorithm, write_inputs(town(Random(0), 2), folder))
        for part, side in zip(parts, _MOST_SECONDS):
            met += [with_each_slip(side, given.algorithms, folder)] if part in given.only else []
        met += [on_a_clean_town(max(towns.SIDES), given.algorithms, folder)] if "clean" in given.only else []
    return int(not all(met))


if __name__ == "__main__":
    leave(main())
