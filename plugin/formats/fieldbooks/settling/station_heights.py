"""Finds keyed-in heights that a total station's measurements grossly contradict."""

from __future__ import annotations

import numpy as np

from ....survey.survey import Role
from ..book.field_book import FieldBook
from ..book.sights import Array
from .links import Links, is_round

# A forgotten instrument or target height is less than the second; the adjustment names that one.
_AGREE, _GROSS = 0.1, 3.0
# Between two points that were given one round height, less is enough.
_GROSS_IF_EQUAL = 0.5
# Of the distance, for curvature, refraction and a rough zenith.
_PROPORTIONAL = 0.001
_ROUND_STEP = 10.0


def contradicted_heights(book: FieldBook, links: Links) -> list[int]:
    """A round height yields to a less round one or to the first station's, and any station's to two that agree."""
    sights = links.sights
    height = np.full(len(sights.names), np.nan)
    fixed = Role.FIXED
    for name, point in book.points.items():
        if point.role_h is fixed:
            height[sights.number[name]] = point.height
    excess = height[sights.target] - height[sights.station] - sights.rise
    rows = np.flatnonzero(~np.isnan(excess + sights.horizontal))
    start, end, excess = sights.station[rows], sights.target[rows], excess[rows]
    slack, plain = sights.horizontal[rows] * _PROPORTIONAL, is_round(height, links.unit, _ROUND_STEP)
    gross = np.abs(excess) > np.where((height[start] == height[end]) & plain[start], _GROSS_IF_EQUAL, _GROSS) + slack
    if not gross.any():
        return []
    # From here on each link counts at both its ends.
    mine, other, excess = np.r_[start, end], np.r_[end, start], np.r_[excess, -excess]
    gross, slack = np.r_[gross, gross], np.r_[slack, slack]
    trust = np.where(plain, np.where(height == 0, 0, 2) + links.first_station, 4)

    def having(wanted: Array) -> Array:
        return np.bincount(mine[wanted], minlength=len(height)) > 0

    outranked = (trust[other] > trust[mine]) | (
        (trust[other] == trust[mine]) & (links.first_row[other] < links.first_row[mine])
    )
    dummy = plain & having(gross & outranked) & ~having(~gross & (outranked | (trust[other] == 4)))
    order = np.lexsort((excess, mine))
    order = order[(gross & ~plain[other])[order]]
    alike = (np.diff(mine[order]) == 0) & (np.diff(other[order]) != 0)
    alike &= np.diff(excess[order]) <= _AGREE + slack[order[1:]]
    outvoted = links.is_station & having(order[1:][alike]) & ~having(~gross)
    # The first station of a local job keeps its height against any that are as arbitrary.
    dummy &= ~links.first_station | having(gross & (trust[other] > trust[mine]))
    return sorted(np.flatnonzero((dummy | outvoted) & links.recorded).tolist(), key=links.first_row.__getitem__)
