"""Where a point can lie, by one measurement each, and the place that suits them best. Positions are north + i·east."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import Union

# A place fits a locus within about this share of the figure's size.
_FIT = 1e-3
_FLATTEST = 1e-5


@dataclass(frozen=True)
class Ray:
    origin: complex
    # Of unit length.
    heading: complex

    def misfit(self, place: complex) -> float:
        return abs(cmath.phase((place - self.origin) / self.heading)) * abs(place - self.origin)

    def normal(self, place: complex) -> complex:
        return self.heading * 1j


@dataclass(frozen=True)
class Circle:
    origin: complex
    radius: float

    def misfit(self, place: complex) -> float:
        return abs(abs(place - self.origin) - self.radius)

    def normal(self, place: complex) -> complex:
        return (place - self.origin) / (abs(place - self.origin) or 1)


@dataclass(frozen=True)
class Arc(Circle):
    """The places from which `second` is seen `angle` clockwise of `first`."""

    first: complex
    second: complex
    angle: float

    @classmethod
    def seeing(cls, first: complex, second: complex, angle: float) -> Arc:
        sine = math.copysign(max(abs(math.sin(angle)), _FLATTEST), math.sin(angle))
        centre = (first + second) / 2 + 1j * (second - first) / 2 * math.cos(angle) / sine
        return cls(centre, abs(first - centre), first, second, angle)

    def misfit(self, place: complex) -> float:
        base, to_first, to_second = abs(self.second - self.first), self.first - place, self.second - place
        # Every arc through a target meets the others there, but the station cannot stand on its target.
        if min(abs(to_first), abs(to_second)) < 1e-5 * base:
            return base
        error = abs(cmath.phase(to_second / to_first * cmath.rect(1, -self.angle)))
        return error * max(abs(to_first) * abs(to_second) / base, base / 4)


Locus = Union[Ray, Circle]


@dataclass(frozen=True)
class Fix:
    place: complex
    # The sine of the angle at which its loci cut: 1 is best.
    strength: float
    # Another place that the same two loci give.
    twin: complex | None = None


def best_fix(loci: Sequence[Locus], size: float, others: Sequence[Fix] = ()) -> Fix | None:
    """The crossing that most loci agree with. It keeps its twin only if that fits as well.

    `size` is the length of a typical sight; `others` are places found in another way.
    """
    tolerance = _FIT * size

    def cost(place: complex) -> float:
        return sum(math.log1p((locus.misfit(place) / tolerance) ** 2) for locus in loci)

    fixes = [*others, *(fix for pair in combinations(loci, 2) for fix in _crossings(*pair, tolerance))]
    if not fixes:
        return None
    best = min(fixes, key=lambda fix: cost(fix.place) - fix.strength)
    near = [fix for fix in fixes if abs(fix.place - best.place) < 10 * tolerance]
    weights = [fix.strength**2 + 1e-12 for fix in near]
    place = sum(weight * fix.place for weight, fix in zip(weights, near)) / sum(weights)
    twin = best.twin
    if twin is not None and (abs(twin - place) < 10 * tolerance or cost(twin) > cost(best.place) + 2):
        twin = None
    return Fix(place, max(fix.strength for fix in near), twin)


def _crossings(one: Locus, other: Locus, tolerance: float) -> list[Fix]:
    if isinstance(one, Ray):
        found = _of_rays(one, other) if isinstance(other, Ray) else _of_ray_and_circle(one, other)
    else:
        found = _of_ray_and_circle(other, one) if isinstance(other, Ray) else _of_circles(one, other)
    found = [
        place
        for place in found
        if all(locus.misfit(place) < 20 * tolerance and place != locus.origin for locus in (one, other))
    ]
    return [
        Fix(place, abs(_cross(one.normal(place), other.normal(place))), twin if len(found) == 2 else None)
        for place, twin in zip(found, found[::-1])
    ]


def _cross(first: complex, second: complex) -> float:
    return (first.conjugate() * second).imag


def _of_rays(one: Ray, other: Ray) -> list[complex]:
    sine = _cross(one.heading, other.heading)
    if abs(sine) < _FLATTEST or one.origin == other.origin:
        return []
    return [one.origin + one.heading * _cross(other.origin - one.origin, other.heading) / sine]


def _of_ray_and_circle(ray: Ray, circle: Circle) -> list[complex]:
    centre = (circle.origin - ray.origin) / ray.heading
    half = math.sqrt(max(circle.radius**2 - centre.imag**2, 0))
    ahead = [along for along in (centre.real - half, centre.real + half) if along > 1e-6 * circle.radius]
    return [ray.origin + along * ray.heading for along in ahead]


def _of_circles(one: Circle, other: Circle) -> list[complex]:
    """Circles that just miss each other give the place where they come nearest."""
    base = other.origin - one.origin
    if abs(base) < 1e-7 * one.radius or not base:
        return []
    along = (one.radius**2 - other.radius**2 + abs(base) ** 2) / (2 * abs(base))
    across = math.sqrt(max(one.radius**2 - along**2, 0))
    return [one.origin + complex(along, side) * base / abs(base) for side in (across, -across)]
