"""Carries azimuths through the angles of traverses, and shares out their angular misclosures."""

from __future__ import annotations

import math

import numpy as np

from ...survey.angles import TURN, wrap
from ...survey.arrays import Floats, Ints, first_given, running_sums
from ...survey.log import Log
from .rules.angular import ANGLE_WEIGHTS
from .traverse import Closure, TraverseMethod, summed
from .worksheet import Worksheet


class Stretches:
    """Runs of lines that measured angles join, one after the other. A place is a line's position in that order.

    A line's place is its row on the worksheet, except in a ring.
    """

    def __init__(self, sheet: Worksheet) -> None:
        # For each place: the row of its line, and that of the angle that leads on from it.
        self.line, self.angle = np.tile(np.arange(len(sheet.angles)), (2, 1))
        for ring in np.flatnonzero(sheet.is_ring).tolist():
            self._go_round(sheet, sheet.first[ring], sheet.last[ring])
        # A traverse's last row has no angle, so no stretch runs on into the next.
        self._is_first = np.roll(np.isnan(sheet.angles[self.angle]), 1)
        self.of_place = np.cumsum(self._is_first) - 1

    def turned(self, turns: Floats) -> Floats:
        """For each place, the sum of the turns since its stretch began. `turns` are by the angles' rows."""
        return running_sums(
            np.where(self._is_first, 0.0, np.roll(turns[self.angle], 1)), np.flatnonzero(self._is_first)
        )

    def _go_round(self, sheet: Worksheet, first: int, last: int) -> None:
        """Round the polygon, from a gap in its angles or else from a given azimuth, back to there."""
        count = last - first - 1
        gaps = np.flatnonzero(np.isnan(sheet.angles[first : first + count]))
        given = np.flatnonzero(~np.isnan(sheet.given[first:last]))
        lines = (
            (gaps[0] if len(gaps) else given[0] - 1 if len(given) else 0) + np.arange(count + (not len(gaps)))
        ) % count
        self.line[first : last + 1] = self.angle[first : last + 1] = last
        self.line[first : first + len(lines)] = first + lines + 1
        self.angle[first : first + len(lines) - 1] = first + lines[1:]


def carry_azimuths(sheet: Worksheet, method: TraverseMethod, log: Log) -> None:
    """Set every line's azimuth. A stretch is in the frame of its first given azimuth, or with none in a new frame."""
    stretches = Stretches(sheet)
    given, relative = sheet.given[stretches.line], stretches.turned(sheet.angles - math.pi)
    anchors = np.flatnonzero(~np.isnan(given))
    continues = np.diff(stretches.of_place[anchors], prepend=-1) == 0
    start, end = np.roll(anchors, 1)[continues], anchors[continues]
    misclosures = wrap(given[end] - given[start] - (relative[end] - relative[start]))
    _share_out(sheet, stretches, start, end, misclosures, method)
    _enter_closures(sheet, stretches, start, end, misclosures, method, log)
    relative += stretches.turned(first_given(sheet.v_angle, 0.0))

    leading, count = anchors[~continues], stretches.of_place[-1] + 1
    zero, frame = np.zeros(count), sheet.frame.max() + 1 + np.arange(count)
    zero[stretches.of_place[leading]] = given[leading] - relative[leading]
    frame[stretches.of_place[leading]] = sheet.frame[stretches.line[leading]]
    sheet.azimuth[stretches.line] = (relative + zero[stretches.of_place]) % TURN
    sheet.frame[stretches.line] = frame[stretches.of_place]
    sheet.legs[sheet.is_leg] = sheet.sights[sheet.is_leg] * np.exp(1j * sheet.azimuth[sheet.is_leg])


def _share_out(
    sheet: Worksheet, stretches: Stretches, start: Ints, end: Ints, misclosures: Floats, method: TraverseMethod
) -> None:
    """A section runs from one given azimuth to the next, at the places `start` and `end`."""
    section = np.repeat(np.arange(len(start)), end - start)
    place = np.arange(len(section)) + (end - np.cumsum(end - start))[section]
    behind, ahead = stretches.line[place], stretches.line[place + 1]
    is_tie = ~(sheet.is_leg[behind] & sheet.is_leg[ahead])
    weights = ANGLE_WEIGHTS[method.angle_rule](sheet.sights[behind], sheet.sights[ahead], is_tie)
    sheet.v_angle[stretches.angle[place]] = misclosures[section] * (weights / np.bincount(section, weights)[section])


def _enter_closures(
    sheet: Worksheet,
    stretches: Stretches,
    start: Ints,
    end: Ints,
    misclosures: Floats,
    method: TraverseMethod,
    log: Log,
) -> None:
    allowed, owner = method.tolerances.angle, sheet.traverse[start]
    own_angle = stretches.angle - sheet.first[sheet.traverse]
    sheet.angle_sections = [[] for _ in sheet.routes]
    sections = zip(*(each.tolist() for each in (owner, start, end, misclosures, allowed(end - start))))
    for traverse, first, last, misclosure, limit in log.each(sections):
        sheet.angle_sections[traverse].append(Closure(misclosure, limit, own_angle[first:last]))
    in_all = allowed(np.bincount(owner, end - start, len(sheet.routes)))
    sheet.angular = list(map(summed, sheet.angle_sections, in_all.tolist()))
