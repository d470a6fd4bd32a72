"""Geometry with true arcs."""

from __future__ import annotations

import struct
from collections.abc import Iterator
from dataclasses import dataclass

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

    def as_wkb(self, shape: Shape, x: Floats, y: Floats, height_unit: float) -> Iterator[bytes | None]:
        data = np.column_stack([x, y]).astype("<f8").tobytes()
        line, arc = struct.pack("<BII", 1, _LINE, 2), struct.pack("<BII", 1, _ARC, 3)
        sides = [
            arc + data[at : at + 48] if bend else line + data[at : at + 16] + data[at + 32 : at + 48]
            for at, bend in zip(range(0, len(data), 48), self.bend.tolist())
        ]
        head = struct.pack("<BII", 1, _CURVE_POLYGON, 1) if shape is Shape.POLYGON else b""
        whole, firsts = np.isfinite(np.add.reduceat(x + y, self.starts[:-1])), (self.starts // 3).tolist()
        for start, end, is_whole in zip(firsts, firsts[1:], whole.tolist()):
            ring = struct.pack("<BII", 1, _COMPOUND_CURVE, end - start) + b"".join(sides[start:end])
            yield head + ring if is_whole else None
