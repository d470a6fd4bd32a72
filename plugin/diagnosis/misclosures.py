"""What measured and drawn traverses have in common: the evidence of a misclosure, and the search for the wrong leg."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum, auto

import numpy as np

from ..survey.arrays import Complexes, Floats, Ints


class Closing(Enum):
    ANGULAR = auto()
    LINEAR = auto()
    HEIGHT = auto()


class Unchecked(Enum):
    OPEN_TRAVERSE = auto()
    CARRIED_HEIGHTS = auto()


@dataclass(frozen=True)
class Misclosure:
    """One that exceeds its tolerance."""

    closing: Closing
    size: float
    allowed: float


@dataclass(frozen=True)
class UndefinedRule:
    rule: Enum


@dataclass(frozen=True)
class WrongDistance:
    # As "P3-P4".
    leg: str
    # What the leg must gain for its traverse to close.
    lacking: float


@dataclass(frozen=True)
class EquallyLikely:
    names: tuple[str, ...]


@dataclass(frozen=True)
class NearMiss:
    """A loose end of a drawn line, which would have met another point under a somewhat larger snapping distance."""

    point: str
    other: str
    gap: float
    # The end's, as north + i·east.
    position: complex


def legs_along_misclosure(legs: Complexes, misclosure: complex) -> tuple[Ints, Floats, Floats]:
    """Rank the legs by how well a wrong distance in that leg alone explains the misclosure.

    Legs and misclosure are north + i·east, in metres. Returns the legs' indices, likeliest first, and in the legs' own
    order the length that each lacks and the misclosure that would remain across it.
    """
    relative = misclosure * np.conj(legs) / np.abs(legs)
    across = np.abs(relative.imag)
    return np.argsort(across, kind="stable"), relative.real, across
