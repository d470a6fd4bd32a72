"""A traverse while it is being computed. The steps fill it in, and the result is its frozen copy."""

from __future__ import annotations

import math

import numpy as np

from ...survey.angles import TURN
from ...survey.arrays import NO_POINT, Complexes, Floats, blank
from .direction_sets import Tie
from .routes import Route
from .traverse import Closure, Missing, Traverse, TraverseKind


class NotComputable(Exception):
    def __init__(self, missing: Missing) -> None:
        super().__init__(missing)
        self.missing = missing


class Worksheet:
    """Has the fields of `Traverse`, where they are described."""

    def __init__(self, route: Route, distance: Floats, given: Floats, angles: Floats) -> None:
        """`distance` is in the grid. `given` holds the legs' measured azimuths, `angles` those at the inner points."""
        self.route, self.name, self.points = route, route.name, route.points
        self.rank, self.kind = 0, TraverseKind.OPEN
        self.distance, self.length = distance, float(distance.sum())
        self.given = np.concatenate([[math.nan], given, [math.nan]])
        self.sights = np.concatenate([[math.inf], distance, [math.inf]])
        self.angles = np.concatenate([[math.nan], angles, [math.nan]])
        self.v_angle = blank(len(self.angles))
        self.outside = [NO_POINT, NO_POINT]
        self.ties: list[Tie | None] = [None, None]
        self.inner_ties: list[Tie] = []
        self.angle_sections: list[Closure] = []
        self.angular: Closure | None = None
        self.azimuth = blank(len(distance))
        self.frame = np.zeros(len(distance), dtype=np.int64)
        self.legs: Complexes = None
        self.v_legs: Complexes = None
        self.dh, self.v_dh = blank(len(distance)), blank(len(distance))
        self.positions: Complexes = None
        self.misclosure = complex(math.nan, math.nan)
        self.linear: Closure | None = None
        self.height_sections: list[Closure] = []
        self.height: Closure | None = None
        self.is_ring = self.set_aside = self.height_set_aside = False
        self.rule_undefined = self.height_rule_undefined = self.heights_unchecked = False

    @property
    def is_loop(self) -> bool:
        return self.points[0] == self.points[-1]

    def set_tie(self, end: int, point: int, azimuth: float, sight: float, angle: float) -> None:
        """Orient the start (0) or the end (−1) on a sight. `angle` turns clockwise from that sight to the leg."""
        self.outside[end], self.sights[end] = point, sight
        self.given[end] = azimuth + (math.pi if end == 0 else 0)
        self.angles[end] = angle if end == 0 else -angle % TURN

    def frozen(self) -> Traverse:
        return Traverse(**vars(self))
