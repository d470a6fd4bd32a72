"""Geometry with true arcs."""

from __future__ import annotations

import struct
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, cast

import numpy as np

from ..adjust.parcels.curves import along_arcs, fine_rings
from ..survey.arrays import Complexes, Floats, Ints
from .output import Shapes
from .schema import Shape

_LINE, _ARC, _COMPOUND_CURVE, _CURVE_POLYGON = 2, 8, 9, 10


@dataclass(frozen=True)
class ArcShapes(Shapes):
    """Each side has three vertices: its start, its middle and its end."""

    # Δ of each side, right positive.
    bend: Floats

    @classmethod
    def of(cls, start: Complexes, end: Complexes, bend: Floats, firsts: Ints) -> Shapes:
        """Row i has the sides from firsts[i] up to firsts[i + 1]. With no arc among them they are plain lines."""
        vertices = np.column_stack([start, along_arcs(start, end, bend, 0.5), end]).ravel()
        shapes = cls(vertices.imag, vertices.real, None, 3 * firsts, bend)
        return shapes if bend.any() else shapes.as_chords()

    def as_chords(self) -> Shapes:
        vertices = self.north + 1j * self.east
        fine, starts = fine_rings(vertices[::3], vertices[2::3], self.bend, self.starts // 3)
        return Shapes(fine.imag, fine.real, None, starts)

    def part(self, rows: slice) -> Shapes:
        firsts = self.starts[rows.start : rows.stop + 1] // 3
        return replace(cast(ArcShapes, super().part(rows)), bend=self.bend[firsts[0] : firsts[-1]])

    def envelopes(self, axes: Sequence[Floats]) -> Floats:
        """An arc reaches beyond its three vertices where it passes its circle's west, east, south or north point."""
        start, middle, end = (axes[0] + 1j * axes[1]).reshape(-1, 3).T
        near, far = middle - start, end - start
        with np.errstate(invalid="ignore", divide="ignore"):
            to_centre = (abs(near) ** 2 * far - abs(far) ** 2 * near) / (2j * (near.conj() * far).imag)
            extremes = to_centre[:, None] + np.abs(to_centre)[:, None] * np.array([-1, 1, -1j, 1j])
            is_passed = (extremes / far[:, None]).imag * (near / far).imag[:, None] > 0
        passed = np.where(is_passed & (self.bend != 0)[:, None], start[:, None] + extremes, start[:, None])
        reached = np.column_stack([start, end, passed]).ravel()
        return Shapes(reached.real, reached.imag, None, 2 * self.starts).envelopes([reached.real, reached.imag])

    def as_wkb(self, shape: Shape, axes: Sequence[Floats], heads: Any = None) -> list[bytearray | None]:
        data = np.column_stack(axes).astype("<f8").tobytes()
        line, arc = struct.pack("<BII", 1, _LINE, 2), struct.pack("<BII", 1, _ARC, 3)
        sides = [
            arc + data[at : at + 48] if bend else line + data[at : at + 16] + data[at + 32 : at + 48]
            for at, bend in zip(range(0, len(data), 48), self.bend.tolist())
        ]
        own = struct.pack("<BII", 1, _CURVE_POLYGON, 1) if shape is Shape.POLYGON else b""
        whole, firsts = np.isfinite(np.add.reduceat(sum(axes), self.starts[:-1])), (self.starts // 3).tolist()
        geometries = []
        for row, (start, end, is_whole) in enumerate(zip(firsts, firsts[1:], whole.tolist())):
            head, ring = b"" if heads is None else heads[row], struct.pack("<BII", 1, _COMPOUND_CURVE, end - start)
            geometries.append(bytearray().join([head, own, ring, *sides[start:end]]) if is_whole else None)
        return geometries
