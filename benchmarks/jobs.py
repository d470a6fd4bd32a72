"""The jobs that are timed, and the figures that they are to reach."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial

import answers
import towns

SMALL, MEDIUM, LARGE = towns.SIDES
GSI_SIGHTINGS = 200_000


@dataclass(frozen=True)
class Job:
    algorithm: str
    # A text is the name of one of the town's files.
    parameters: Mapping[str, object]
    layers: tuple[str, ...]
    check: Callable[[towns.Town, answers.Answer], str]
    points: int
    blunders: int = 0
    report: bool = True


@dataclass(frozen=True)
class Target:
    job: str
    most: float
    # A field of Cost.
    measure: str = "seconds"
    # The run whose time the job's is divided by; none for an absolute figure.
    against: str = ""


_PLANE = {"OBSERVATIONS": "observations.csv", "CONTROL": "control.csv", "ANGLE_UNIT": 2}
_LEVELS = {"OBSERVATIONS": "levelling.csv", "BENCHMARKS": "control.csv", "SD_LEVELLING": towns.SD_LEVELLING * 1000}
_NETWORK_LAYERS = ("POINTS", "RESIDUALS", "ELLIPSES", "RELATIVE")
_KINDS = {
    "network": partial(Job, "adjustnetwork", _PLANE, _NETWORK_LAYERS, answers.network),
    "levelling": partial(Job, "adjustlevelling", _LEVELS, ("POINTS", "RESIDUALS", "CLOSURES"), answers.levelling),
    "traverses": partial(Job, "adjusttraverses", _PLANE, ("POINTS", "LEGS", "ANGLES", "TRAVERSES"), answers.traverses),
}
JOBS = {
    **{f"{kind}-{points}": job(points) for kind, job in _KINDS.items() for points in towns.SIDES},
    f"blunders-{MEDIUM}": Job(
        "adjustnetwork", {**_PLANE, "BLUNDERS": 1}, _NETWORK_LAYERS, answers.blunders, MEDIUM, blunders=20
    ),
    f"gsi-{GSI_SIGHTINGS}": Job(
        "importfieldbook",
        {"FILE": "town.gsi"},
        ("OBSERVATIONS", "CONTROL"),
        partial(answers.imported, count=GSI_SIGHTINGS),
        LARGE,
        report=False,
    ),
}
# Gama needs many minutes and gigabytes for the larger towns.
BESIDE_GAMA = f"network-{SMALL}"
GAMA = f"gama-{SMALL}"


def floor_of(name: str) -> str:
    return f"floor of {name}"


TARGETS = (
    Target(f"network-{SMALL}", 4),
    Target(f"network-{SMALL}", 0.1, against=GAMA),
    Target(f"network-{LARGE}", 60),
    Target(f"network-{LARGE}", 2, "gigabytes"),
    Target(f"network-{LARGE}", 2.5, against=floor_of(f"network-{LARGE}")),
    Target(f"network-{LARGE}", 12, against=f"network-{MEDIUM}"),
    *(Target(f"levelling-{points}", 1, against=f"network-{points}") for points in towns.SIDES),
    Target(f"traverses-{LARGE}", 45),
    Target(f"traverses-{LARGE}", 2, "gigabytes"),
    Target(f"traverses-{LARGE}", 12, against=f"traverses-{MEDIUM}"),
    Target(f"blunders-{MEDIUM}", 30),
    Target(f"gsi-{GSI_SIGHTINGS}", 15),
    Target(f"gsi-{GSI_SIGHTINGS}", 1, "gigabytes"),
)
