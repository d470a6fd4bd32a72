"""The traverses of one rank while they are being computed, side by side in columns.

A traverse of m legs has m + 2 rows. Row k holds its line k, its point k, and the angle at that point, which turns from
line k to line k + 1. So its first and last rows are the sights that it starts from and closes on, and the last has no
point and no angle. Ends 2t and 2t + 1 are the start and the end of traverse t.
"""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ...survey.angles import TURN
from ...survey.arrays import NO_POINT, Bools, Floats, Ints, blank
from .direction_sets import Tie
from .legs import Legs
from .routes import Route
from .traverse import Closure, TraverseKind

_NO_LEG = -1
_NOWHERE = complex(math.nan, math.nan)


class Worksheet:
    """The steps fill it in. What it shares with `Traverse` is described there."""

    def __init__(self, systems: list[list[Route]], rank: int, legs: Legs, scale: Floats) -> None:
        self.routes, self.rank = [route for system in systems for route in system], rank
        count, rows = len(self.routes), np.array([len(route.legs) + 2 for route in self.routes])
        # For each traverse: its system, and its first and last row.
        self.system = np.repeat(np.arange(len(systems)), [len(system) for system in systems])
        self.first, self.last = np.cumsum(rows) - rows, np.cumsum(rows) - 1

        # For each row.
        self.traverse = np.repeat(np.arange(count), rows)
        self.point = np.array([point for route in self.routes for point in (*route.points, NO_POINT)])
        leg = np.array([leg for route in self.routes for leg in (_NO_LEG, *route.legs, _NO_LEG)])
        self.is_leg = leg != _NO_LEG
        self.sights = np.where(self.is_leg, legs.distance[leg] * scale[leg], math.inf)
        self.given = np.where(self.is_leg, legs.azimuth[leg] + math.pi * (self.point < np.roll(self.point, 1)), np.nan)
        self.angles, self.v_angle, self.azimuth = (blank(len(leg)) for _ in range(3))
        self.frame = np.zeros(len(leg), dtype=np.int64)
        # The outer sights count as legs of no length.
        self.legs = np.zeros(len(leg), dtype=complex)
        self.v_legs, self.positions = np.full((2, len(leg)), _NOWHERE)

        # For each end: the rows of its outer sight, its leg and its angle; its point, and the next one on its leg.
        self.outer_row = np.column_stack([self.first, self.last]).ravel()
        self.leg_row = np.column_stack([self.first + 1, self.last - 1]).ravel()
        self.angle_row = np.minimum(self.outer_row, self.leg_row)
        self.end_point = self.point[self.angle_row]
        self.neighbour = self.point[self.angle_row + self.leg_row - self.outer_row]
        self.outside = np.full(2 * count, NO_POINT)
        self.ties: list[Tie | None] = [None] * (2 * count)

        # For each traverse.
        self.length = self.sums(np.where(self.is_leg, self.sights, 0.0))
        self.is_open = np.array([route.is_open for route in self.routes])
        self.has_nodes = np.array([bool(route.nodes) for route in self.routes])
        self.is_loop = self.end_point[::2] == self.end_point[1::2]
        self.is_ring, self.set_aside, self.rule_undefined = np.zeros((3, count), dtype=bool)
        self.inner_ties: list[tuple[Tie, ...]] = [()] * count
        self.angle_sections: list[list[Closure]] = []
        self.angular: list[Closure | None] = []
        self.linear: list[Closure | None] = []
        self.misclosure = np.full(count, _NOWHERE)
        self.kind: list[TraverseKind] = []

    def sums(self, values: Any) -> Any:
        """Each traverse's total of a value given for each row."""
        return np.add.reduceat(values, self.first)

    def lacks_azimuths(self) -> Bools:
        """For each traverse. One whose legs all have their azimuths skips the angular step."""
        return self.sums(self.is_leg & np.isnan(self.given)) > 0

    def tie(self, ends: Ints, point: Ints, azimuth: Floats, sight: Floats, angle: Floats) -> None:
        """Orient these ends on sights to points. `angle` turns clockwise from the sight to the leg."""
        is_start = ends % 2 == 0
        self.outside[ends], self.sights[self.outer_row[ends]] = point, sight
        self.given[self.outer_row[ends]] = azimuth + math.pi * is_start
        self.angles[self.angle_row[ends]] = np.where(is_start, angle, -angle % TURN)

    def turn(self, rotation: Floats) -> None:
        """Add each row's `rotation`, in radians, to its azimuth."""
        self.azimuth = (self.azimuth + rotation) % TURN
        self.legs *= np.exp(1j * rotation)

    def fields(self) -> dict[str, list[Any]]:
        """The fields of `Traverse` that belong to the plane, each for every traverse."""
        bounds = list(zip(self.first.tolist(), self.last.tolist()))
        of_legs = {
            "distance": self.sights,
            **{name: vars(self)[name] for name in ("azimuth", "frame", "legs", "v_legs")},
        }
        of_lines = {"given": self.given, "sights": self.sights}
        of_points = {"angles": self.angles, "v_angle": self.v_angle, "positions": self.positions}
        return {
            "route": self.routes,
            "name": [route.name for route in self.routes],
            "points": [route.points for route in self.routes],
            "rank": [self.rank] * len(bounds),
            "kind": self.kind,
            "length": self.length.tolist(),
            "outside": list(zip(self.outside[::2].tolist(), self.outside[1::2].tolist())),
            "ties": list(zip(self.ties[::2], self.ties[1::2])),
            "inner_ties": self.inner_ties,
            "is_ring": self.is_ring.tolist(),
            "angle_sections": self.angle_sections,
            "angular": self.angular,
            "misclosure": self.misclosure.tolist(),
            "linear": self.linear,
            "set_aside": self.set_aside.tolist(),
            "rule_undefined": self.rule_undefined.tolist(),
            **{name: [rows[first + 1 : last] for first, last in bounds] for name, rows in of_legs.items()},
            **{name: [rows[first : last + 1] for first, last in bounds] for name, rows in of_lines.items()},
            **{name: [rows[first:last] for first, last in bounds] for name, rows in of_points.items()},
        }
