"""Points placed one from another, outwards from all that is known at once. Positions are north + i·east."""

from __future__ import annotations

import cmath
import heapq
import math
from collections import deque
from collections.abc import Iterator, Mapping
from itertools import count

from ...survey.angles import TURN, wrap
from ...survey.log import Log
from .figure import Figure
from .loci import Arc, Circle, Fix, Locus, Ray, best_fix

_MOST_OF_A_KIND = 4
# A point whose loci cut more flatly than this waits until nothing better can be placed.
_WEAK = math.sin(math.radians(15))
_PIECE_ENOUGH = 60


class Frame:
    """Polar points go first, since they are quick and sure; then the point with the most placed neighbours.

    A frame with a `main` one is a piece, grown in a position of its own to be fitted onto that. It may have no
    scale, and then uses no lengths, or no handedness, and then uses no angles.
    """

    def __init__(
        self, figure: Figure, log: Log, main: Frame | None = None, *, scaled: bool = True, handed: bool = True
    ) -> None:
        self.figure, self.main, self.scaled, self.handed = figure, main, scaled, handed
        self.at: dict[int, complex] = {}
        # The azimuth of each oriented bundle's zero.
        self.zero: dict[int, float] = {} if main else dict.fromkeys(figure.north, 0.0)
        # Rough positions, which choose between mirror solutions.
        self.hints: Mapping[int, complex] = {}
        self.mirrored: set[int] = set()
        # A piece's points that the main frame has too.
        self.common: list[int] = []
        self._log = log
        self._to_visit: deque[int] = deque()
        self._touched: dict[int, int] = {}
        self._fresh: set[int] = set()
        self._waiting: list[tuple[float, int, int]] = []
        self._order = count()

    def place(self, point: int, position: complex) -> None:
        self.at[point] = position
        self._to_visit.append(point)
        if self.main and point in self.main.at:
            self.common.append(point)

    def grow(self) -> None:
        while self._to_visit or self._fresh or self._waiting:
            # A small piece drifts less, and once it is fitted the main frame grows on from it.
            if len(self.common) > (1 if self.handed else 3) and len(self.at) > _PIECE_ENOUGH:
                return
            if not next(self._order) % 256:
                self._log.progress()
            if self._to_visit:
                self._visit(self._to_visit.popleft())
            else:
                self._locate_next()

    def _visit(self, point: int) -> None:
        figure, at = self.figure, self.at
        if self.handed:
            for bundle in figure.bundles_at[point]:
                if self._is_of_use(bundle, point) and (bundle in self.zero or self._orient(bundle)):
                    self._shoot(bundle, at[point])
            for ray in figure.rays_to[point]:
                station, bundle = figure.station[ray], figure.bundle[ray]
                if station in at:
                    if bundle not in self.zero and self._is_of_use(bundle, station) and self._orient(bundle):
                        self._to_visit.append(station)
                elif bundle in self.zero and self.scaled and figure.length[ray] > 0:
                    self.place(station, at[point] - cmath.rect(figure.length[ray], self._azimuth(ray)))
                else:
                    self._touch(station, point)
        if self.scaled:
            for line in figure.lines_from[point]:
                if figure.line_end[line] not in at:
                    self._touch(figure.line_end[line], point)

    def _is_of_use(self, bundle: int, station: int) -> bool:
        """A piece does not spread over what the main frame has already worked."""
        return not (self.main and bundle in self.main.zero and station in self.main.at)

    def _azimuth(self, ray: int) -> float:
        return self.zero[self.figure.bundle[ray]] + self.figure.reading[ray]

    def _orient(self, bundle: int) -> bool:
        """On the placed target that agrees best with the others; of two, on the farther."""
        figure, at = self.figure, self.at
        sights = [
            (at[figure.target[ray]] - at[figure.station[ray]], figure.reading[ray], figure.length[ray] >= 0)
            for ray in figure.rays_of[bundle]
            if figure.target[ray] in at
        ]
        sights.sort(key=lambda sight: (not sight[2], -abs(sight[0])))
        zeros = [cmath.phase(line) - reading for line, reading, _ in sights[:5] if line]
        if zeros:
            self.zero[bundle] = min(zeros, key=lambda zero: round(sum(abs(wrap(zero - z)) for z in zeros), 3))
        return bool(zeros)

    def _shoot(self, bundle: int, origin: complex) -> None:
        figure, at, zero = self.figure, self.at, self.zero
        for ray in figure.rays_of[bundle]:
            target, length, reverse = figure.target[ray], figure.length[ray], figure.reverse[ray]
            azimuth = zero[bundle] + figure.reading[ray]
            # A bearing carried through the sight back does not take on the errors of the positions.
            if reverse >= 0 and length >= 0 and figure.bundle[reverse] not in zero:
                zero[figure.bundle[reverse]] = azimuth + math.pi - figure.reading[reverse]
                if target in at:
                    self._to_visit.append(target)
            if target in at:
                continue
            if length > 0 and self.scaled:
                self.place(target, origin + cmath.rect(length, azimuth))
            else:
                self._touch(target, figure.station[ray])

    def _touch(self, point: int, source: int) -> None:
        if not (self.main and point in self.main.at and source in self.main.at):
            self._touched[point] = self._touched.get(point, 0) + 1
            self._fresh.add(point)

    def _locate_next(self) -> None:
        for point in self._fresh:
            heapq.heappush(self._waiting, (-min(self._touched[point], 6), next(self._order), point))
        self._fresh.clear()
        rank, _, point = heapq.heappop(self._waiting)
        fix = None if point in self.at else self._fix(point)
        if fix is None:
            return
        if fix.strength < _WEAK and rank < 0:
            heapq.heappush(self._waiting, (1 - fix.strength, next(self._order), point))
        # A third point sets the handedness of a piece that has none.
        elif fix.twin is None or (not self.handed and len(self.at) == 2):
            self.place(point, fix.place)
        elif point in self.hints:
            self.place(point, min(fix.place, fix.twin, key=lambda place: abs(place - self.hints[point])))
        else:
            self.mirrored.add(point)

    def _fix(self, point: int) -> Fix | None:
        figure, at = self.figure, self.at
        rays: list[Ray] = []
        arcs: list[Arc] = []
        free_stations: list[Fix] = []
        for ray in figure.rays_to[point] if self.handed else ():
            if figure.station[ray] in at and figure.bundle[ray] in self.zero:
                rays.append(Ray(at[figure.station[ray]], cmath.rect(1, self._azimuth(ray))))
        for bundle in figure.bundles_at[point] if self.handed else ():
            seen = [ray for ray in figure.rays_of[bundle] if figure.target[ray] in at]
            if bundle in self.zero:
                rays += [Ray(at[figure.target[ray]], -cmath.rect(1, self._azimuth(ray))) for ray in seen]
                continue
            for one, other in self._pairs(seen):
                first, second = at[figure.target[one]], at[figure.target[other]]
                arcs.append(Arc.seeing(first, second, figure.reading[other] - figure.reading[one]))
            for one, other in self._pairs([ray for ray in seen if self.scaled and figure.length[ray] > 0]):
                free_stations += self._free_station(one, other)
        circles = [
            Circle(at[figure.line_end[line]], figure.line_length[line])
            for line in (figure.lines_from[point] if self.scaled else ())
            if figure.line_end[line] in at
        ]
        rays = list({ray.origin: ray for ray in rays}.values())
        loci: list[Locus] = [*rays[:_MOST_OF_A_KIND], *circles[: 2 * _MOST_OF_A_KIND], *arcs[:_MOST_OF_A_KIND]]
        sizes = [circle.radius for circle in circles] + [abs(arc.second - arc.first) for arc in arcs]
        size = max(sizes + [abs(ray.origin - loci[0].origin) for ray in rays], default=0)
        return best_fix(loci, size, free_stations) if len(loci) > 1 and size else None

    def _pairs(self, rays: list[int]) -> Iterator[tuple[int, int]]:
        """A few pairs of rays that are well apart in the round."""
        figure = self.figure
        rays = sorted(rays, key=lambda ray: figure.reading[ray] % TURN)
        rays = rays[:: max(1, len(rays) // _MOST_OF_A_KIND)][:_MOST_OF_A_KIND]
        for one, other in zip(rays, rays[1:] + rays[:1] if len(rays) > 2 else rays[1:]):
            if self.at[figure.target[one]] != self.at[figure.target[other]]:
                yield one, other

    def _free_station(self, one: int, other: int) -> list[Fix]:
        """The similarity that takes two polar points onto their known places also takes the station to its own."""
        figure = self.figure
        first, second = (cmath.rect(figure.length[ray], figure.reading[ray]) for ray in (one, other))
        if first == second:
            return []
        start, end = self.at[figure.target[one]], self.at[figure.target[other]]
        strength = min(1.0, abs(second - first) / max(abs(first), abs(second)))
        return [Fix(start - first * (end - start) / (second - first), strength)]
