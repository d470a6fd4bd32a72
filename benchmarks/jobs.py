"""The jobs that are timed, and the figures that they are to reach."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any

import answers
import local_surveys
import lots
import raw_files
import shapes
import towns
import vectors

SMALL, MEDIUM, LARGE = towns.SIDES
SIGHTINGS = 200_000
FITTED = 100_000
START_UP = "start-up"
GNSS = f"vectors-{vectors.VECTORS}"


@dataclass(frozen=True)
class Job:
    algorithm: str
    # A text with a dot in it is the name of one of the town's files.
    parameters: Mapping[str, object]
    layers: tuple[str, ...]
    check: Callable[[Any, answers.Answer], str]
    points: int
    blunders: int = 0
    report: bool = True
    # Writes the town as the file to import.
    write: Callable[[towns.Town, int, Path], None] | None = None
    # A job of a group is run only when it or the group is named.
    group: str = ""
    # Makes the data of a job that is no town.
    simulate: Callable[[], Any] | None = None
    # Jobs that name the same data share its files; by default the algorithm names it.
    data: str = ""
    # It is timed on a second run onto the outputs of a first, with a table of the user's beside them.
    again: bool = False


@dataclass(frozen=True)
class Target:
    job: str
    most: float
    # A field of Cost.
    measure: str = "seconds"
    # The run whose figure the job's is divided by; none for an absolute figure.
    against: str = ""
    # Start-up's figure is first taken from both.
    above_start_up: bool = False


_PLANE = {"OBSERVATIONS": "observations.csv", "CONTROL": "control.csv", "ANGLE_UNIT": 2}
_LEVELS = {"OBSERVATIONS": "levelling.csv", "BENCHMARKS": "benchmarks.csv", "SD_LEVELLING": towns.SD_LEVELLING * 1000}
_NETWORK_LAYERS = ("POINTS", "RESIDUALS", "ELLIPSES", "RELATIVE")
_KINDS = {
    "network": partial(Job, "adjustnetwork", _PLANE, _NETWORK_LAYERS, answers.network),
    "levelling": partial(Job, "adjustlevelling", _LEVELS, ("POINTS", "RESIDUALS", "CLOSURES"), answers.levelling),
    "traverses": partial(Job, "adjusttraverses", _PLANE, ("POINTS", "LEGS", "ANGLES", "TRAVERSES"), answers.traverses),
}
_COUNTY = {
    "OBSERVATIONS": "vectors.csv",
    "CONTROL": "control.csv",
    "GEOID": "geoid.asc",
    "GRID_CRS": f"EPSG:{vectors.EPSG}",
    "SD_CENTRING": 0,
}
_VECTORS = partial(Job, "adjustnetwork", _COUNTY, points=vectors.POINTS, simulate=vectors.simulate)
_SHAPE_CHECKS = {
    "traverses": answers.figure_by_traverses,
    "network": answers.figure_by_network,
    "levelling": answers.figure_by_levelling,
}
# With the check, and the least share of the sightings that the self-check must find a stored result for.
_RAW_FILES = {
    raw_files.gsi_with_results: (answers.raw_file, 0.9),
    raw_files.sdr: (answers.raw_file, 0.9),
    raw_files.rw5: (answers.raw_file, 0.4),
    raw_files.nikon: (answers.raw_file, 0),
    raw_files.gts7: (answers.raw_file, 0.4),
    raw_files.m5: (answers.raw_file, 0.9),
    raw_files.landxml: (answers.raw_file, 0.8),
    raw_files.jobxml: (answers.raw_file, 0.9),
    raw_files.starnet: (answers.raw_file, 0),
    raw_files.starnet_with_errors: (answers.raw_file_with_errors, 0),
    raw_files.starnet_in_gon: (answers.raw_file, 0),
    raw_files.gsi_level: (answers.level_file, 1),
    raw_files.dini: (answers.level_file, 1),
}
JOBS = {
    **{f"{kind}-{points}": job(points) for kind, job in _KINDS.items() for points in towns.SIDES},
    f"again-{LARGE}": _KINDS["network"](LARGE, again=True),
    **{
        f"{shape.__name__}-{kind}-{size}": replace(
            _KINDS[kind](size), check=check, group="shapes", simulate=partial(shape, size), data=shape.__name__
        )
        for shape, sizes in shapes.SHAPES.items()
        for kind, check in _SHAPE_CHECKS.items()
        for size in sizes
    },
    f"blunders-{MEDIUM}": Job(
        "adjustnetwork", {**_PLANE, "BLUNDERS": 1}, _NETWORK_LAYERS, answers.blunders, MEDIUM, blunders=20
    ),
    f"epochs-{SMALL}": Job(
        "compareepochs",
        {**_PLANE, "CONTROL": "rough.csv", "LATER": "later/observations.csv"},
        ("SHIFTS", "ELLIPSES"),
        answers.epochs,
        SMALL,
    ),
    GNSS: _VECTORS(_NETWORK_LAYERS, answers.gnss),
    f"closures-{vectors.VECTORS}": _VECTORS((*_NETWORK_LAYERS, "CLOSURES"), answers.closures),
    f"parcels-{lots.LOTS}": Job(
        "closeparcels",
        {"CALLS": "calls.csv"},
        ("PARCELS", "LEGS", "POINTS"),
        answers.parcels,
        lots.LOTS,
        simulate=lots.simulate,
    ),
    **{
        f"fit-{points}": Job(
            "fitpoints",
            {"INPUT": "local.csv", "CONTROL": "control.csv"},
            ("POINTS", "RESIDUALS"),
            local_surveys.check,
            points,
            group="" if points == FITTED else "fit",
            simulate=partial(local_surveys.simulate, points),
        )
        for points in (FITTED // 10, FITTED)
    },
    f"gsi-{SIGHTINGS}": Job(
        "importfieldbook",
        {"FILE": "town.gsi"},
        ("OBSERVATIONS", "CONTROL"),
        partial(answers.imported, count=SIGHTINGS),
        LARGE,
        report=False,
        write=towns.write_gsi,
    ),
    **{
        f"{lines.__name__}-import": Job(
            "importfieldbook",
            {"FILE": "town.raw"},
            ("OBSERVATIONS", "CONTROL"),
            partial(check, count=SIGHTINGS, compared=round(share * SIGHTINGS)),
            LARGE,
            report=False,
            write=partial(raw_files.write, lines),
            group="import",
        )
        for lines, (check, share) in _RAW_FILES.items()
    },
}
# Gama needs many minutes and gigabytes for the larger towns.
BESIDE_GAMA = f"network-{SMALL}"
GAMA = f"gama-{SMALL}"


def floor_of(name: str) -> str:
    return f"floor of {name}"


TARGETS = (
    Target(f"network-{SMALL}", 1.5, against=START_UP),
    Target(f"network-{SMALL}", 0.1, against=GAMA),
    Target(f"network-{LARGE}", 13, against=START_UP),
    Target(f"network-{LARGE}", 1.5, "gigabytes"),
    Target(f"again-{LARGE}", 1.2, against=f"network-{LARGE}"),
    Target(f"network-{LARGE}", 2.5, against=floor_of(f"network-{LARGE}")),
    Target(f"network-{LARGE}", 12, against=f"network-{MEDIUM}"),
    *(Target(f"levelling-{points}", 1, against=f"network-{points}") for points in towns.SIDES),
    Target(f"traverses-{LARGE}", 10, against=START_UP),
    Target(f"traverses-{LARGE}", 2, "gigabytes"),
    Target(f"traverses-{LARGE}", 12, against=f"traverses-{MEDIUM}"),
    Target("dense-traverses-300", 6, against=START_UP),
    Target("dense-network-300", 6, against=START_UP),
    Target("dense-network-300", 1, "gigabytes"),
    *(
        Target(f"{shape.__name__}-{kind}-{large}", 12, measure, f"{shape.__name__}-{kind}-{small}", above_start_up=True)
        for shape, (small, large) in shapes.SHAPES.items()
        for kind in _SHAPE_CHECKS
        for measure in ("seconds", "gigabytes")
    ),
    Target(GNSS, 1.5, against=f"network-{MEDIUM}"),
    Target(GNSS, 1, "gigabytes"),
    Target(f"parcels-{lots.LOTS}", 5, against=START_UP),
    Target(f"fit-{FITTED}", 5, against=START_UP),
    Target(f"blunders-{MEDIUM}", 30),
    Target(f"epochs-{SMALL}", 4, against=f"network-{SMALL}"),
    Target(f"epochs-{SMALL}", 1, "gigabytes"),
    *(Target(name, *most) for name, job in JOBS.items() if job.write for most in ((15,), (1, "gigabytes"))),
)
