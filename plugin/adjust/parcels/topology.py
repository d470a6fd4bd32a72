"""Boundaries that cross themselves, and neighbours that overlap or leave a sliver. With shapely 1.8 or 2."""

from __future__ import annotations

import re
import struct
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...survey.arrays import Complexes, Ints
from ...survey.log import Log
from ..segment_index import tree_of

# In metres. Narrower overlaps and gaps come of rounding, and wider gaps are strips of land.
_NARROWEST, _WIDEST_SLIVER = 0.02, 0.5
_MITRE = 2


@dataclass(frozen=True)
class Conflict:
    parcels: tuple[int, int]
    is_overlap: bool
    area: float
    # East and north.
    place: tuple[float, float]


class Outlines:
    def __init__(self, vertices: Complexes, starts: Ints, log: Log) -> None:
        """A ring for each parcel; one with a vertex at NaN is left out."""
        from shapely import wkb

        data, self._log = np.column_stack([vertices.imag, vertices.real]).astype("<f8").tobytes(), log
        whole = np.flatnonzero(np.isfinite(np.add.reduceat(vertices, starts[:-1])) & (np.diff(starts) > 3))
        self._polygons = {
            parcel: wkb.loads(struct.pack("<BIII", 1, 3, 1, end - start) + data[16 * start : 16 * end])
            for parcel, start, end in log.each(zip(whole.tolist(), starts[whole].tolist(), starts[whole + 1].tolist()))
        }

    def crossings(self) -> dict[int, tuple[float, float]]:
        """By parcel, a place where its boundary meets itself."""
        from shapely.validation import explain_validity

        reasons = ((parcel, explain_validity(polygon)) for parcel, polygon in self._log.each(self._polygons.items()))
        places = ((parcel, re.search(r"\[(\S+) ([^\s\]]+)", reason)) for parcel, reason in reasons)
        return {parcel: (float(found[1]), float(found[2])) for parcel, found in places if found}

    def conflicts(self, parcels: list[int]) -> Iterator[Conflict]:
        """Among these, which must not cross themselves."""
        parcels = [parcel for parcel in parcels if parcel in self._polygons]
        if len(parcels) < 2:
            return
        from shapely.ops import unary_union

        shapes = [self._polygons[parcel] for parcel in parcels]
        cores = [shape.buffer(-_NARROWEST / 2, join_style=_MITRE) for shape in self._log.each(shapes)]
        boxes = np.array([shape.bounds for shape in shapes]).reshape(-1, 2, 2)
        near = tree_of(boxes)
        for one, core in enumerate(cores):
            self._log.progress()
            for other in sorted(near(boxes[one])):
                if other > one and core.intersects(cores[other]):
                    yield _conflict(parcels[one], parcels[other], True, shapes[one].intersection(shapes[other]))
        whole = unary_union(shapes)
        filled = whole.buffer(_WIDEST_SLIVER / 2, join_style=_MITRE).buffer(-_WIDEST_SLIVER / 2, join_style=_MITRE)
        gaps = filled.difference(whole).buffer(-_NARROWEST / 2, join_style=_MITRE)
        for core in self._log.each(getattr(gaps, "geoms", [] if gaps.is_empty else [gaps])):
            gap, reach = core.buffer(_NARROWEST / 2, join_style=_MITRE), core.buffer(_NARROWEST)
            shared = {at: reach.intersection(shapes[at]).area for at in near(np.reshape(reach.bounds, (2, 2)))}
            beside = sorted((at for at in shared if shared[at]), key=lambda at: -shared[at])[:2]
            if len(beside) == 2:
                yield _conflict(parcels[min(beside)], parcels[max(beside)], False, gap)


def _conflict(one: int, other: int, is_overlap: bool, shape: Any) -> Conflict:
    inside = shape.representative_point()
    return Conflict((one, other), is_overlap, shape.area, (inside.x, inside.y))
