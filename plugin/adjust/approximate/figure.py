"""The measurements as plane geometry: rays in bundles, and lengths. Positions are north + i·east."""

from __future__ import annotations

import numpy as np

from ...survey.angles import TURN
from ...survey.arrays import Bools, Floats, Ints, blank, line_keys
from ..graph.carrying import Medians, carry
from ..lsq.equations import Kind
from ..lsq.observations import Observations

# Two measurements of a line that differ by more than this, in metres and as a ratio, hold a gross error.
_LENGTHS_AGREE = (0.3, 0.002)


class Lists:
    """A list for each key, held flat."""

    def __init__(self, keys: Ints, items: Ints, count: int) -> None:
        order = np.argsort(keys, kind="stable")
        self._items = items[order].tolist()
        self._starts = np.searchsorted(keys[order], np.arange(count + 1)).tolist()

    def __getitem__(self, key: int) -> list[int]:
        return self._items[self._starts[key] : self._starts[key + 1]]


class Figure:
    """A ray runs from a station to a target. A bundle is the rays at a station whose angles to each other are known.

    Columns are Python lists, since the points are placed one at a time.
    """

    def __init__(self, observations: Observations, level_lengths: Floats, count: int) -> None:
        """`level_lengths` holds each observation's horizontal distance, or NaN."""
        station, target, bundle, reading, is_azimuth = _rays(observations, count)
        lengths = Medians(line_keys(observations.station, observations.target, count), level_lengths)
        in_doubt = (lengths.counts == 2) & (lengths.ranges > _LENGTHS_AGREE[0] + _LENGTHS_AGREE[1] * lengths.values)
        rays, lines = np.arange(len(station)), line_keys(station, target, count)
        reverse = Medians(station * count + target, rays.astype(float)).at(target * count + station)
        self.station: list[int] = station.tolist()
        self.target: list[int] = target.tolist()
        self.bundle: list[int] = bundle.tolist()
        self.reading: list[float] = reading.tolist()
        # 0 where there is none, and negative where it is in doubt.
        self.length: list[float] = np.nan_to_num(lengths.at(lines, lengths.values * np.where(in_doubt, -1, 1))).tolist()
        self.reverse: list[int] = np.nan_to_num(reverse, nan=-1).astype(np.int64).tolist()
        # The bundles whose readings are azimuths.
        self.north: list[int] = np.unique(bundle[is_azimuth]).tolist()
        bundles, first = np.unique(bundle, return_index=True)
        self.rays_of = Lists(bundle, rays, len(bundles))
        self.rays_to = Lists(target, rays, count)
        self.bundles_at = Lists(station[first], bundles, count)
        low, high = np.divmod(lengths.keys, count)
        # All that a ray or a line names.
        self.points: list[int] = np.flatnonzero(np.bincount(np.concatenate([station, target, low, high]))).tolist()
        # Each measured line stands twice, once from each end.
        self.line_start: list[int] = np.append(low, high).tolist()
        self.line_end: list[int] = np.append(high, low).tolist()
        self.line_length: list[float] = np.tile(lengths.values, 2).tolist()
        self.lines_from = Lists(np.append(low, high), np.arange(2 * len(low)), count)


def _rays(observations: Observations, count: int) -> tuple[Ints, Ints, Ints, Floats, Bools]:
    """Each ray's station, target, bundle and reading, and whether that is an azimuth.

    Rays, circles' zeros and each station's north are the nodes of a graph, and every observation is the angle
    between two of them. Its connected parts are the bundles.
    """
    directions, angles, azimuths = (
        observations.take(observations.among(kind)) for kind in (Kind.DIRECTION, Kind.ANGLE, Kind.AZIMUTH)
    )
    sights = [
        directions.station * count + directions.target,
        angles.station * count + angles.target,
        azimuths.station * count + azimuths.target,
        azimuths.target * count + azimuths.station,
    ]
    keys = np.unique(np.concatenate([*sights, angles.station * count + angles.back]))
    first_ray = count + int(directions.setup.max(initial=-1)) + 1
    backsights = first_ray + np.searchsorted(keys, angles.station * count + angles.back)
    readings, roots = carry(
        blank(first_ray + len(keys)),
        np.concatenate([count + directions.setup, backsights, azimuths.station, azimuths.target]),
        first_ray + np.searchsorted(keys, np.concatenate(sights)),
        np.concatenate([directions.value, angles.value, azimuths.value, azimuths.value + TURN / 2]),
    )
    roots = roots[first_ray:]
    return keys // count, keys % count, np.unique(roots, return_inverse=True)[1], readings[first_ray:], roots < count
