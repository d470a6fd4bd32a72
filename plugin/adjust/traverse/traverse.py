"""One traverse: its measurements in order, and what the adjustment makes of them.

A traverse of m legs has m + 2 lines: the sight that it starts from, its legs, and the sight that it closes on.
Angle i, at point i, turns from line i to line i + 1. Positions and legs are complex, north + i·east.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from enum import Enum

import numpy as np

from ...survey.angles import TURN
from ...survey.arrays import NO_POINT, Complexes, Floats, Ints, blank
from ..options import AngleRule, HeightErrors, HeightRule, LinearRule, Reductions
from ..tolerances import PRESETS, Preset, Tolerances
from .direction_sets import Tie
from .routes import Route


@dataclass(frozen=True)
class Method:
    angle_rule: AngleRule = AngleRule.EQUAL
    linear_rule: LinearRule = LinearRule.BY_LENGTH
    height_rule: HeightRule = HeightRule.BY_LENGTH
    tolerances: Tolerances = PRESETS[Preset.ORDINARY]
    reductions: Reductions = field(default_factory=Reductions)
    height_errors: HeightErrors = field(default_factory=HeightErrors)


class Kind(Enum):
    LINKED = "linked"
    LOOP = "loop"
    ONE_ORIENTATION = "one_orientation"
    NO_ORIENTATION = "no_orientation"
    OPEN = "open"


class NotComputable(Exception):
    """The message says what the traverse lacks."""


@dataclass(frozen=True)
class Closure:
    """A misclosure, should be minus is, with what is allowed."""

    misclosure: float
    allowed: float
    # The angles, or the legs, that share it.
    members: Ints = None

    @property
    def share(self) -> float:
        # Rounding must not fail an exact closure under a tolerance of zero.
        return abs(self.misclosure) / max(self.allowed, 1e-9)


def summed(closures: list[Closure], allowed_in_all: float) -> Closure | None:
    """One closure to stand for a traverse's sections: the worst if one fails, else their sum."""
    worst = max(closures, key=lambda closure: closure.share, default=None)
    if worst is None or len(closures) == 1 or worst.share > 1:
        return worst
    whole = Closure(sum(closure.misclosure for closure in closures), allowed_in_all)
    return whole if whole.share <= 1 else worst


class Traverse:
    def __init__(self, route: Route, distance: Floats, given: Floats, angles: Floats) -> None:
        """`distance` is in the grid. `given` holds the legs' measured azimuths, `angles` those at the inner points."""
        self.route, self.name, self.points = route, route.name, route.points
        self.rank = 0
        self.kind = Kind.OPEN
        self.distance = distance
        self.length = float(distance.sum())
        # For each line.
        self.given = np.concatenate([[math.nan], given, [math.nan]])
        self.sights = np.concatenate([[math.inf], distance, [math.inf]])
        # For each point.
        self.angles = np.concatenate([[math.nan], angles, [math.nan]])
        self.v_angle = blank(len(self.angles))
        # The points that the first and the last angle sight outside the traverse, and how they were oriented on.
        self.outside = [NO_POINT, NO_POINT]
        self.ties: list[Tie | None] = [None, None]
        # Orientations on marks of given azimuth, sighted from its inner points.
        self.inner_ties: list[Tie] = []
        # Angle 0 is the polygon's own, from the last leg to the first, and a tie angle gets no correction.
        self.is_ring = False
        self.angle_sections: list[Closure] = []
        self.angular: Closure | None = None
        # For each leg. `frame` is 0 where its azimuth is a true one, and otherwise numbers an arbitrary zero.
        self.azimuth = blank(len(distance))
        self.frame = np.zeros(len(distance), dtype=np.int64)
        self.legs: Complexes = None
        self.v_legs: Complexes = None
        self.positions: Complexes = None
        self.misclosure = complex(math.nan, math.nan)
        self.linear: Closure | None = None
        self.dh, self.v_dh = blank(len(distance)), blank(len(distance))
        self.height_sections: list[Closure] = []
        self.height: Closure | None = None
        # It was kept out of its nodes' means, in the plane and in height.
        self.set_aside = self.height_set_aside = False
        self.rule_undefined = False
        # Faults other than its misclosures, such as readings that disagree.
        self.has_doubts = False
        self.suspect_point: int | None = None
        self.suspect_leg: int | None = None
        self.notes: list[str] = []

    @property
    def is_loop(self) -> bool:
        return self.points[0] == self.points[-1]

    @property
    def closes(self) -> bool:
        """In the plane."""
        return all(closure.share <= 1 for closure in (self.angular, self.linear) if closure)

    @property
    def share(self) -> float:
        return max((closure.share for closure in (self.angular, self.linear, self.height) if closure), default=math.nan)

    @property
    def ok(self) -> bool | None:
        if self.share > 1 or self.has_doubts:
            return False
        return None if self.kind is Kind.OPEN else True

    def along_and_across(self) -> complex:
        """The misclosure along the chord, and to its right; NaN for a loop."""
        chord = self.positions[-1] - self.positions[0]
        return complex(self.misclosure * abs(chord) / chord) if abs(chord) > 1e-6 else complex(math.nan, math.nan)

    def neighbours(self, index: int) -> tuple[int, int]:
        """The backsight and the target of an angle."""
        around = [self.outside[0], *self.points[max(index - 1, 0) : index + 2], self.outside[1]]
        return (around[0], around[2]) if index == 0 else (around[1], around[3])

    def set_tie(self, end: int, point: int, azimuth: float, sight: float, angle: float) -> None:
        """Orient the start (0) or the end (−1) on a sight. `angle` turns clockwise from that sight to the leg."""
        self.outside[end], self.sights[end] = point, sight
        self.given[end] = azimuth + (math.pi if end == 0 else 0)
        self.angles[end] = angle if end == 0 else -angle % TURN
