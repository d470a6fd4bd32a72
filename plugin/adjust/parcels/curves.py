"""Circular curves and the directions of calls. Offsets are north + i·east, so that an argument is an azimuth."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...survey.arrays import Complexes, Floats, Ints, first_given
from ...survey.calls import Elements

# Chords that stand in for an arc stay within this of it, in metres.
_SAGITTA = 0.001
_MOST_CHORDS = 720


@dataclass(frozen=True)
class Sides:
    """Calls with all their elements. A line has a `bend` of 0, and its length as both arc and chord."""

    # Δ, right positive.
    bend: Floats
    radius: Floats
    arc: Floats
    chord: Floats
    azimuth: Floats

    @property
    def offsets(self) -> Complexes:
        return self.chord * np.exp(1j * self.azimuth)

    @property
    def entry(self) -> Floats:
        return self.azimuth - self.bend / 2

    @property
    def exit(self) -> Floats:
        return self.azimuth + self.bend / 2


def solve_curves(given: Elements) -> tuple[Floats, Floats]:
    """Radius and Δ, from the two elements that fix them best. Radius and chord alone give the shorter arc."""
    with np.errstate(invalid="ignore", divide="ignore"):
        delta = first_given(
            given.delta,
            given.arc / given.radius,
            2 * np.arcsin(np.minimum(given.chord / (2 * given.radius), 1)),
            _delta_of_ratio(given.chord / given.arc),
        )
        return first_given(given.radius, given.arc / delta, given.chord / (2 * np.sin(delta / 2))), delta


def _delta_of_ratio(chord_over_arc: Floats) -> Floats:
    """Solves sin(x)/x for x = Δ/2 by Newton's method."""
    half = np.sqrt(6 * (1 - chord_over_arc))
    for _ in range(8):
        half -= (np.sin(half) - chord_over_arc * half) / (np.cos(half) - chord_over_arc)
    return 2 * half


def sides_of(given: Elements, before: Floats | None = None) -> Sides:
    """`before` is the azimuth that leads into each call. Without it, each call follows the one above."""
    radius, delta = solve_curves(given)
    is_curve = given.turn != 0
    bend = np.where(is_curve, given.turn * delta, 0.0)
    chord = np.where(is_curve, first_given(given.chord, 2 * radius * np.sin(delta / 2)), given.distance)
    arc = np.where(is_curve, first_given(given.arc, radius * delta), given.distance)
    azimuth = first_given(given.azimuth, first_given(given.tangent, given.radial - given.turn * math.pi / 2) + bend / 2)
    swing = first_given(given.deflection, 0.0) + bend / 2
    if before is None:
        for at in np.flatnonzero(given.follows).tolist():
            azimuth[at] = azimuth[at - 1] + bend[at - 1] / 2 + swing[at]
    else:
        azimuth = np.where(given.follows, before + swing, azimuth)
    return Sides(bend, np.where(is_curve, radius, np.nan), arc, chord, azimuth % (2 * math.pi))


def segment_areas(chord: Floats, bend: Floats) -> Floats:
    """R²(Δ − sin Δ)/2 between each arc and its chord, positive for a right curve."""
    with np.errstate(invalid="ignore", divide="ignore"):
        return np.where(bend == 0, 0.0, (chord / (2 * np.sin(bend / 2))) ** 2 * (bend - np.sin(bend)) / 2)


def along_arcs(start: Complexes, end: Complexes, bend: Floats, share: Floats) -> Complexes:
    """The point at this share of each arc's length."""
    with np.errstate(invalid="ignore", divide="ignore"):
        reach = np.where(bend == 0, share, np.sin(share * bend / 2) / np.sin(bend / 2))
    return start + (end - start) * reach * np.exp(0.5j * bend * (share - 1))


def fine_chords(start: Complexes, end: Complexes, bend: Floats) -> tuple[Complexes, Ints]:
    """The vertices of every side with both its ends, and where each side's begin."""
    with np.errstate(invalid="ignore", divide="ignore"):
        radius = np.abs(end - start) / np.abs(2 * np.sin(bend / 2))
        wanted = np.nan_to_num(np.ceil(np.abs(bend) * np.sqrt(radius / (8 * _SAGITTA))), nan=1, posinf=1)
    chords = np.clip(wanted, 1, _MOST_CHORDS).astype(np.int64)
    starts = np.concatenate([[0], np.cumsum(chords + 1)])
    side = np.repeat(np.arange(len(bend)), chords + 1)
    vertices = along_arcs(start[side], end[side], bend[side], (np.arange(len(side)) - starts[side]) / chords[side])
    vertices[starts[1:] - 1] = end
    return vertices, starts


def fine_rings(start: Complexes, end: Complexes, bend: Floats, firsts: Ints) -> tuple[Complexes, Ints]:
    """As `fine_chords`, with the sides from each of `firsts` up to the next joined."""
    vertices, starts = fine_chords(start, end, bend)
    kept = np.ones(len(vertices), dtype=bool)
    kept[starts[:-1]] = False
    kept[starts[firsts[:-1]]] = True
    return vertices[kept], np.concatenate([[0], np.cumsum(kept)])[starts[firsts]]
