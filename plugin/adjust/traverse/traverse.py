"""One traverse: its measurements in order, and what the adjustment makes of them.

A traverse of m legs has m + 2 lines: the sight that it starts from, its legs, and the sight that it closes on.
Angle i, at point i, turns from line i to line i + 1. Positions and legs are complex, north + i·east.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, fields
from enum import Enum, auto
from functools import cached_property
from typing import Any

from ...survey.arrays import Complexes, Floats, Ints
from ..options import AngleRule, HeightErrors, HeightRule, LinearRule, Reductions
from ..tolerances import PRESETS, Preset, Tolerances
from .direction_sets import Tie
from .routes import Route


@dataclass(frozen=True)
class TraverseMethod:
    angle_rule: AngleRule = AngleRule.EQUAL
    linear_rule: LinearRule = LinearRule.BY_LENGTH
    height_rule: HeightRule = HeightRule.BY_LENGTH
    tolerances: Tolerances = PRESETS[Preset.ORDINARY]
    reductions: Reductions = field(default_factory=Reductions)
    height_errors: HeightErrors = field(default_factory=HeightErrors)


class TraverseKind(Enum):
    LINKED = "linked"
    LOOP = "loop"
    ONE_ORIENTATION = "one_orientation"
    NO_ORIENTATION = "no_orientation"
    OPEN = "open"


class Missing(Enum):
    """Why a traverse cannot be computed."""

    ORIENTATION = auto()
    ANGLES = auto()
    START = auto()


@dataclass(frozen=True)
class Closure:
    """A misclosure, should be minus is, with what is allowed."""

    misclosure: float
    allowed: float
    # The angles, or the legs, that share it.
    members: Ints = None

    @property
    def share(self) -> float:
        """The misclosure as a multiple of what is allowed."""
        # Rounding must not fail an exact closure under a tolerance of zero.
        return abs(self.misclosure) / max(self.allowed, 1e-9)


def summed(closures: list[Closure], allowed_in_all: float) -> Closure | None:
    """One closure to stand for a traverse's sections: the worst if one fails, else their sum."""
    if len(closures) < 2:
        return closures[0] if closures else None
    worst = max(closures, key=lambda closure: closure.share)
    if worst.share > 1:
        return worst
    whole = Closure(sum(closure.misclosure for closure in closures), allowed_in_all)
    return whole if whole.share <= 1 else worst


@dataclass(frozen=True, eq=False)
class Traverse:
    route: Route
    name: str
    points: list[int]
    rank: int
    kind: TraverseKind
    # In the grid: of each leg, and of all.
    distance: Floats
    length: float
    # For each line: its given azimuth, and its length.
    given: Floats
    sights: Floats
    # For each point: the measured angle, and its correction.
    angles: Floats
    v_angle: Floats
    # The points that the first and the last angle sight outside the traverse, and how they were oriented on.
    outside: tuple[int, int]
    ties: tuple[Tie | None, Tie | None]
    # Orientations on marks of given azimuth, sighted from its inner points.
    inner_ties: tuple[Tie, ...]
    # Angle 0 is the polygon's own, from the last leg to the first, and a tie angle gets no correction.
    is_ring: bool
    angle_sections: list[Closure]
    angular: Closure | None
    # For each leg. `frame` is 0 where its azimuth is a true one, and otherwise numbers an arbitrary zero.
    azimuth: Floats
    frame: Ints
    legs: Complexes
    v_legs: Complexes
    dh: Floats
    v_dh: Floats
    positions: Complexes
    misclosure: complex
    linear: Closure | None
    height_sections: list[Closure]
    height: Closure | None
    # It was kept out of its nodes' means.
    set_aside: bool
    height_set_aside: bool
    # The rule is undefined for its shape, so that the misclosure was shared by length.
    rule_undefined: bool
    height_rule_undefined: bool
    # Some of its heights are carried from one known height.
    heights_unchecked: bool

    @classmethod
    def each_of(cls, columns: Mapping[str, list[Any]]) -> Iterator[Traverse]:
        """From a column for each field. A frozen class's own constructor takes several times as long."""
        names = [each.name for each in fields(cls)]
        for values in zip(*(columns[name] for name in names)):
            traverse = cls.__new__(cls)
            object.__setattr__(traverse, "__dict__", dict(zip(names, values)))
            yield traverse

    @property
    def is_loop(self) -> bool:
        return self.points[0] == self.points[-1]

    @cached_property
    def closes(self) -> bool:
        """In the plane."""
        return (not self.angular or self.angular.share <= 1) and (not self.linear or self.linear.share <= 1)

    @cached_property
    def share(self) -> float:
        """The largest ratio of a misclosure to its tolerance; NaN if it has none."""
        return max([closure.share for closure in (self.angular, self.linear, self.height) if closure] or [math.nan])

    def along_and_across(self) -> complex:
        """The misclosure along the chord, and to its right; NaN for a loop."""
        chord = complex(self.positions[-1] - self.positions[0])
        return self.misclosure * abs(chord) / chord if abs(chord) > 1e-6 else complex(math.nan, math.nan)

    def neighbours(self, index: int) -> tuple[int, int]:
        """The backsight and the target of an angle."""
        around = [self.outside[0], *self.points[max(index - 1, 0) : index + 2], self.outside[1]]
        return (around[0], around[2]) if index == 0 else (around[1], around[3])
