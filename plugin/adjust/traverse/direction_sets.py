"""The angles that can be formed at each station from its circle readings and measured angles."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...survey.angles import TURN, group_mean_angle, mean_angle, wrap
from ...survey.arrays import Floats, Ints, blank, group, group_range, rows_with
from ...survey.survey import Sightings
from ..graph.direction_graph import DirectionGraph
from ..graph.node_means import NodeMeans


class Reference(NamedTuple):
    """A point that a line was oriented on."""

    point: int
    azimuth: float
    sight: float
    # How far it is from the mean orientation.
    offset: float


class _Bundles(NamedTuple):
    """For each mean reading."""

    number: list[int]
    # Within its bundle.
    direction: list[float]
    correction: Floats


@dataclass(frozen=True)
class Tie:
    """A line oriented on reference points: its azimuth is `azimuth` + `angle`."""

    # The farthest reference, and the azimuth and distance to it.
    point: int
    azimuth: float
    sight: float
    # Clockwise from the reference to the line, after the mean orientation.
    angle: float
    # The line and a reference were read in one set, or in one angle.
    direct: bool
    references: tuple[Reference, ...]


class Circles:
    """Mean readings by set. A set is a setup's directions, or one measured angle as the readings 0 and the angle."""

    def __init__(self, rows: Sightings) -> None:
        read, turned = np.flatnonzero(~np.isnan(rows.direction)), np.flatnonzero(~np.isnan(rows.angle))
        angle_set = group(rows.station[turned], rows.back[turned], rows.target[turned])[0]
        angle_set += rows.setup.max(initial=0) + 1
        # For each single reading: its sighting, and below, which mean it goes into.
        self.sighting = np.concatenate([read, turned, turned])
        self.is_direction = np.arange(len(self.sighting)) < len(read)
        sets = np.concatenate([rows.setup[read], angle_set, angle_set])
        targets = np.concatenate([rows.target[read], rows.target[turned], rows.back[turned]])
        values = np.concatenate([rows.direction[read], rows.angle[turned], np.zeros(len(turned))])
        self.mean_of, first = group(sets, targets)
        weights = rows.weight[self.sighting]
        # For each mean reading.
        self.set, self.station, self.target = sets[first], rows.station[self.sighting[first]], targets[first]
        self.reading = group_mean_angle(self.mean_of, values, len(first), weights)
        self.range = group_range(self.mean_of, wrap(values - self.reading[self.mean_of]), len(first))
        self.weight = np.bincount(self.mean_of, weights, len(first))
        self.used = np.zeros(len(first), dtype=bool)
        # The range of the sets' values of an angle, by (station, back, fore), where it was measured in several.
        self.angle_ranges: dict[tuple[int, int, int], float] = {}
        # Targets by way of which an angle was formed. They need no position.
        self.go_betweens: set[int] = set()
        self._linked: set[tuple[int, int]] = set()
        self._values, self._weights = self.reading.tolist(), self.weight.tolist()
        # Station, then target, then set, to the mean reading's index.
        self._at: dict[int, dict[int, dict[int, int]]] = {}
        for index, (station, target, key) in enumerate(
            zip(*(a.tolist() for a in (self.station, self.target, self.set)))
        ):
            self._at.setdefault(station, {}).setdefault(target, {})[key] = index

    def targets(self, station: int) -> Mapping[int, Mapping[int, int]]:
        return self._at.get(station, {})

    def joins(self, station: int, back: int, fore: int) -> bool:
        return self._share_a_set(station, back, fore) or self._in_one_bundle(station, back, fore)

    def angle(self, station: int, back: int, fore: int) -> float:
        """Clockwise from back to fore: the mean of the sets that hold both, else by way of other targets; or NaN."""
        pairs = self._pairs(station, back, fore)
        if not pairs:
            return (
                self.bundle_angles(station, back, [fore])[0] if self._in_one_bundle(station, back, fore) else math.nan
            )
        for behind, ahead in pairs:
            self.used[behind] = self.used[ahead] = True
        angles = [(self._values[ahead] - self._values[behind]) % TURN for behind, ahead in pairs]
        if len(angles) == 1:
            return angles[0]
        offsets = [wrap(angle - angles[0]) for angle in angles]
        self.angle_ranges[station, back, fore] = max(offsets) - min(offsets)
        return mean_angle(angles, [1 / (1 / self._weights[a] + 1 / self._weights[b]) for a, b in pairs])

    def bundle(self, station: int, target: int) -> int | None:
        """Equal for the targets of a station that its sets join, directly or through others."""
        readings = self.targets(station).get(target)
        return None if readings is None else self._bundles.number[next(iter(readings.values()))]

    def hubs(self, station: int, targets: Collection[int]) -> list[int]:
        """The points that were read together with each of these targets."""
        at = self.targets(station)
        # Most targets were read in the same sets, which are then looked at once.
        sets_of_targets = {frozenset(at.get(target, ())) for target in targets}
        return [
            hub
            for hub, sets in at.items()
            if (len(sets) > 1 or hub in targets) and not any(sets.keys().isdisjoint(each) for each in sets_of_targets)
        ]

    def bundle_angles(self, station: int, back: int, fores: Iterable[int]) -> list[float]:
        """To targets in the backsight's bundle, after all of the station's sets are adjusted to each other."""
        at, direction, angles = self._at[station], self._bundles.direction, []
        behind = at[back]
        zero, used = direction[next(iter(behind.values()))], list(behind.values())
        for fore in fores:
            used += at[fore].values()
            angles.append((direction[used[-1]] - zero) % TURN)
            if behind.keys().isdisjoint(at[fore].keys()) and (station, back) not in self._linked:
                # Once for each backsight, since a station can have thousands of side shots.
                self._linked.add((station, back))
                self.go_betweens.update(self.hubs(station, (back, fore)))
        self.used[used] = True
        return angles

    def tie(self, station: int, line_to: int, references: Mapping[int, tuple[float, float]]) -> Tie | None:
        """Orient the line to a target on references, each with its azimuth and distance; longer sights weigh more."""
        others = [point for point in references if point != line_to]
        direct = [point for point in others if self._share_a_set(station, point, line_to)]
        usable = direct or [point for point in others if self._in_one_bundle(station, point, line_to)]
        if not usable:
            return None
        sights = [references[point][1] for point in usable]
        longest = max((sight for sight in sights if sight < math.inf), default=1.0)
        azimuths = [references[point][0] + self.angle(station, point, line_to) for point in usable]
        mean = mean_angle(azimuths, [min(sight, longest) for sight in sights])
        main = usable[sights.index(max(sights))]
        each = tuple(
            Reference(point, *references[point], wrap(azimuth - mean)) for point, azimuth in zip(usable, azimuths)
        )
        return Tie(main, *references[main], (mean - references[main][0]) % TURN, bool(direct), each)

    def readings_of(self, station: Ints, back: Ints, fore: Ints) -> tuple[Ints, Ints]:
        """The mean readings behind these angles, as pairs of an angle's number and a reading.

        They are those of the sets that hold both its targets, or if none does, all the readings to either.
        """
        span = int(self.target.max(initial=0)) + 1
        sights, in_sets = self.station * span + self.target, self.set * span + self.target
        known, counts = np.unique(sights, return_counts=True)
        behind, ahead = (counts[np.searchsorted(known, station * span + point)] for point in (back, fore))
        # From the target with fewer readings, since one backsight may be in thousands of sets.
        rarer = np.where(behind <= ahead, back, fore)
        angle, one = rows_with(sights, station * span + rarer)
        paired, other = rows_with(in_sets, self.set[one] * span + (back + fore - rarer)[angle])
        unpaired = np.flatnonzero(np.bincount(angle[paired], minlength=len(station)) == 0)
        which, rest = rows_with(sights, np.append(*((station * span + point)[unpaired] for point in (back, fore))))
        angles = np.concatenate([angle[paired], angle[paired], np.tile(unpaired, 2)[which]])
        return angles, np.concatenate([one[paired], other, rest])

    def misfits(self) -> list[tuple[int, float]]:
        """Each mean reading that adjusting its station's sets moved, and by how much; none if that was never needed."""
        moved = np.abs(self._bundles.correction) if "_bundles" in vars(self) else np.zeros(0)
        chosen = np.flatnonzero(moved > 1e-5)
        return list(zip(chosen.tolist(), moved[chosen].tolist()))

    def _pairs(self, station: int, back: int, fore: int) -> list[tuple[int, int]]:
        at = self.targets(station)
        behind, ahead = at.get(back, {}), at.get(fore, {})
        return [(behind[key], ahead[key]) for key in min(behind, ahead, key=len) if key in behind and key in ahead]

    def _share_a_set(self, station: int, back: int, fore: int) -> bool:
        at = self.targets(station)
        return back in at and fore in at and not at[back].keys().isdisjoint(at[fore].keys())

    def _in_one_bundle(self, station: int, back: int, fore: int) -> bool:
        at = self.targets(station)
        return back in at and fore in at and self.bundle(station, back) == self.bundle(station, fore)

    @cached_property
    def _bundles(self) -> _Bundles:
        sets, first_of_set = group(self.set)
        several = np.flatnonzero(np.bincount(self.station[first_of_set])[self.station] > 1)
        bundle, direction, correction = sets.copy(), self.reading.copy(), np.zeros(len(sets))
        if len(several):
            sights = group(self.station[several], self.target[several])[0] + len(first_of_set)
            graph = DirectionGraph.of(sets[several], sights)
            values = blank(len(graph.key))
            values[graph.leading] = 0.0
            variances = 1 / self.weight[several]
            means = NodeMeans(values, graph.tail, graph.head, self.reading[several], variances, angular=True)
            bundle[several], direction[several] = graph.round[graph.head] + len(first_of_set), means.values[graph.head]
            correction[several] = means.misclosures
        return _Bundles(bundle.tolist(), direction.tolist(), correction)
