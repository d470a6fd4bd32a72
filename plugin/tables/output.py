"""An output layer's content as columns in metres and radians, and its conversion for showing. No QGIS here."""

from __future__ import annotations

import struct
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import compress
from typing import Any

import numpy as np

from ..survey.arrays import Floats, Ints
from ..survey.units import Quantity, Units
from .schema import Schema, Shape

_WKB_Z = 1000


@dataclass(frozen=True)
class Shapes:
    """One geometry for each row, as runs of vertices in the plane of computation.

    A row has no geometry if it has no vertex or one at NaN.
    """

    east: Floats
    north: Floats
    # None for a layer without Z.
    height: Floats | None
    # Row i has the vertices from starts[i] up to starts[i + 1].
    starts: Ints

    @classmethod
    def even(cls, east: Floats, north: Floats, height: Floats | None = None) -> Shapes:
        """From arrays shaped (row,) for points, or (row, vertex) for lines and rings."""
        each = east.shape[1] if east.ndim > 1 else 1
        return cls(east.ravel(), north.ravel(), _if_any(height), np.arange(len(east) + 1) * each)

    @classmethod
    def through(
        cls, paths: Sequence[Sequence[int]], east: Floats, north: Floats, height: Floats | None = None
    ) -> Shapes:
        """Lines through the points that each path numbers."""
        vertices = np.array([point for path in paths for point in path], dtype=np.int64)
        starts = np.cumsum([0, *map(len, paths)])
        return cls(east[vertices], north[vertices], _if_any(None if height is None else height[vertices]), starts)

    def part(self, rows: slice) -> Shapes:
        """Those of some rows, as they are written."""
        starts = self.starts[rows.start : rows.stop + 1]
        own = slice(starts[0], starts[-1])
        height = None if self.height is None else self.height[own]
        return replace(self, east=self.east[own], north=self.north[own], height=height, starts=starts - starts[0])

    def envelopes(self, axes: Sequence[Floats]) -> Floats:
        """Shaped (row, 2 × axis): each row's least and greatest x, y and z, with the vertices at `axes`."""
        envelopes = np.full((len(self.starts) - 1, 2 * len(axes)), np.nan, "<f8")
        rows = np.flatnonzero(np.diff(self.starts))
        firsts, are_sights = self.starts[rows], bool((np.diff(self.starts) == 2).all())
        for number, axis in enumerate(axes):
            # A vertex may lack its height, but not its position.
            for side, extreme in enumerate((np.minimum, np.maximum) if number < 2 else (np.fmin, np.fmax)):
                # reduceat is slow on many short runs.
                found = extreme(axis[::2], axis[1::2]) if are_sights else extreme.reduceat(axis, firsts)
                envelopes[rows, 2 * number + side] = found
            # As in GDAL, a first vertex with no height leaves the range of heights unknown.
            envelopes[rows[np.isnan(axis[firsts])], 2 * number : 2 * number + 2] = np.nan
        return envelopes

    def as_wkb(self, shape: Shape, axes: Sequence[Floats], heads: Any = None) -> list[bytearray | None]:
        """Each row's geometry, with the vertices at `axes`. `heads`, shaped (row, byte), go before them.

        sqlite3 binds a bytearray more quickly than bytes.
        """
        counts, wkb_type = np.diff(self.starts), shape.value + (0 if self.height is None else _WKB_Z)
        heads = np.empty((len(counts), 0), np.uint8) if heads is None else heads
        geometries: dict[int, bytearray] = {}
        # Rows with equally many vertices are laid out in one array.
        for count in np.unique(counts[counts > 0]).tolist():
            rows = np.flatnonzero(counts == count)
            numbers = {Shape.POINT: [], Shape.LINE: [count], Shape.POLYGON: [1, count]}[shape]
            own = np.frombuffer(struct.pack(f"<BI{len(numbers)}I", 1, wkb_type, *numbers), np.uint8)
            body = ("body", "<f8", (count, len(axes)))
            layout = np.dtype([("head", "u1", heads.shape[1:]), ("own", "u1", own.shape), body])
            data, size = bytearray(len(rows) * layout.itemsize), layout.itemsize
            laid = np.frombuffer(data, layout)
            laid["head"], laid["own"] = heads.take(rows, axis=0), own
            vertices = slice(None) if len(rows) == len(counts) else np.repeat(counts == count, counts)
            for number, axis in enumerate(axes):
                laid["body"][:, :, number] = axis[vertices].reshape(-1, count)
            blobs = [data[at : at + size] for at in range(0, len(data), size)]
            is_placed = np.isfinite(axes[0][vertices] + axes[1][vertices])
            if len(rows) == len(counts) and is_placed.all():
                return [*blobs]
            geometries.update(compress(zip(rows.tolist(), blobs), is_placed.reshape(-1, count).all(axis=1).tolist()))
        return list(map(geometries.get, range(len(counts))))


def _if_any(height: Floats | None) -> Floats | None:
    return None if height is None or np.isnan(height).all() else height.ravel()


@dataclass(frozen=True)
class Carried:
    """An input's own fields and geometry, which an output repeats before its schema's fields."""

    fields: Any
    attributes: Sequence[list[Any]]
    wkb_type: Any
    # QgsGeometry for each row, in the run's CRS.
    geometries: Sequence[Any]
    # Metres in one unit of their Z; None for the distance unit.
    z_unit: float | None = None


@dataclass(frozen=True)
class LazyTexts:
    """A column whose texts are made only for the rows that are written or shown."""

    count: int
    texts_of: Callable[[Ints], list[str]]

    def __len__(self) -> int:
        return self.count

    def __getitem__(self, rows: Ints | slice) -> list[str]:
        return self.texts_of(np.arange(*rows.indices(self.count)) if isinstance(rows, slice) else rows)


@dataclass(frozen=True)
class Output:
    schema: Schema
    # By field name: a list of text, LazyTexts, or an array in which NaN is NULL (also for integers and flags).
    # A field that is left out is NULL throughout.
    columns: Mapping[str, Any]
    shapes: Shapes | None = None
    carried: Carried | None = None

    def __len__(self) -> int:
        return len(next(iter(self.columns.values())))

    def with_codes(self, codes: Mapping[str, str]) -> Output:
        """For a layer of points; `codes` are by id."""
        return replace(self, columns={**self.columns, "code": [codes.get(name, "") for name in self.columns["id"]]})


def _unchanged(east: Floats, north: Floats) -> tuple[Floats, Floats]:
    return east, north


@dataclass(frozen=True)
class Presentation:
    """The units and the CRS that results are shown in."""

    units: Units = field(default_factory=Units)
    # From the plane of computation to the output CRS.
    locate: Callable[[Floats, Floats], tuple[Floats, Floats]] = _unchanged
    crs_name: str = ""
    coordinate_unit: str = "m"
    # Metres in the output CRS's unit of height, if it has one.
    vertical_unit: float | None = None

    @property
    def z_unit(self) -> float:
        """Metres in one unit of the geometry's Z."""
        return self.vertical_unit or self.units.distance.metres

    def axes(self, shapes: Shapes) -> list[Floats]:
        """The x, y and any z of their vertices in the output CRS."""
        x, y = self.locate(shapes.east, shapes.north)
        return [x, y] if shapes.height is None else [x, y, shapes.height / self.z_unit]

    def column(self, output: Output, name: str, rows: Ints | slice, null: Any = None) -> list[Any]:
        """A field's values as plain Python, in the units shown, with `null` for NULL."""
        quantity = output.schema.field(name).quantity
        if name not in output.columns:
            filled = {"angle_unit": self.units.angle_code, "dist_unit": self.units.distance.code}
            return [filled.get(name, null)] * len(range(len(output))[rows] if isinstance(rows, slice) else rows)
        if quantity is Quantity.TEXT:
            texts = _part(output.columns[name], rows)
            texts = texts.tolist() if isinstance(texts, np.ndarray) else list(texts)
            return texts if all(texts) else [text or null for text in texts]
        if quantity in (Quantity.EASTING, Quantity.NORTHING):
            east, north = (np.asarray(_part(output.columns[axis], rows), float) for axis in ("easting", "northing"))
            values = self.locate(east, north)[quantity is Quantity.NORTHING]
        else:
            values = np.asarray(_part(output.columns[name], rows), float) / self.units.size(quantity)
        present = np.isfinite(values)
        if not present.any():
            return [null] * len(values)
        kind = {Quantity.INTEGER: np.int64, Quantity.FLAG: bool}.get(quantity, float)
        if present.all():
            return values.astype(kind, copy=False).tolist()
        plain = np.where(present, values, 0).astype(kind).astype(object)
        plain[~present] = null
        return plain.tolist()


def _part(values: Any, rows: Ints | slice) -> Any:
    """Turning a whole list into an array for each batch would be quadratic."""
    if isinstance(values, (np.ndarray, LazyTexts)):
        return values[rows]
    return values[rows] if isinstance(rows, slice) else [values[row] for row in np.asarray(rows).tolist()]
