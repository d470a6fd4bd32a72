"""GPS vectors (G0 to G3), and the .GPS options that weight them. They are geocentric, and always in metres."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from .....survey.crs.grid import EARTH_RADIUS
from .....survey.language import tr_noop
from ...book.ellipsoid import Geodetic
from ...book.field_book import FieldBook
from ...book.rows import Row, Vector
from ...book.satellites import from_correlations, symmetric, upper_triangle
from ...book.values import NOT_GIVEN, given
from ...gnss.marks import places_of_points
from .options import InlineOptions, spelt_out
from .project import GpsWeights

_OPTIONS = ("WEIGHT", "FACTOR", "CENTERING", "DEFAULTS", "IGNORE")
_EMPTY = [NOT_GIVEN] * 3


class _Ends(NamedTuple):
    line: int
    file: str
    start: str
    end: str
    hi: float
    ht: float


@dataclass
class _Open:
    ends: _Ends
    enabled: bool
    fault: str = ""
    # By record.
    numbers: dict[str, list[float]] = field(default_factory=dict)


class Vectors:
    def __init__(self, book: FieldBook, options: InlineOptions) -> None:
        self._book, self._options = book, options
        self._usual = options.project.gps if options.project else GpsWeights()
        self._now, self._by_correlations = self._usual, False
        self._ignored: set[str] = set()
        self._label = ""
        self._open: _Open | None = None
        # For each of the book's vectors.
        self._weights: list[GpsWeights] = []

    def read(self, words: list[str], description: str) -> bool:
        """Whether the record is one of these."""
        code, values = words[0].upper(), self._book.values
        if code not in ("G0", "G1", "G2", "G3"):
            return False
        if code in ("G0", "G1"):
            self.close()
        if code == "G0":
            self._label = "".join(description.upper().split()[:1])
            return True
        words = words[1:]
        if code == "G1":
            words = self._begin(words)
        if self._open is None or code in self._open.numbers:
            values.damaged(code)
            return True
        if len(words) != 3:
            values.damaged(" ".join([code, *words]))
        self._open.numbers[code] = [*map(values.number, words), *_EMPTY][:3]
        self._open.fault = values.take_fault() or self._open.fault
        return True

    def apply(self, words: list[str]) -> None:
        """A .GPS option. With no values, it goes back to the project's."""
        self.close()
        typed, *settings = [word.upper() for word in words[1:]] or [""]
        name = spelt_out(typed, _OPTIONS)
        if name == "WEIGHT" and "".join(settings[:1])[:1] in "CS":
            self._by_correlations = "".join(settings).startswith("S")
        elif name == "IGNORE":
            self._ignored.update(f"V{word.lstrip('V')}" for word in settings)
        elif name not in _OPTIONS[1:4] or not self._set_weights(name.lower(), settings):
            self._book.not_read(" ".join(words))

    def close(self) -> None:
        vector, self._open = self._open, None
        if vector is None:
            return
        book, ends = self._book, vector.ends
        (xx, yy, zz), (xy, xz, yz) = vector.numbers.get("G2", _EMPTY), vector.numbers.get("G3", _EMPTY)
        if given(xx) and "G3" not in vector.numbers:
            xy = xz = yz = 0.0
        stated = from_correlations((xx, yy, zz), (xy, xz, yz)) if self._by_correlations else (xx, xy, xz, yy, yz, zz)
        with book.remarks.about(ends.line, ends.file):
            book.values.fault = vector.fault
            measured = Vector(tuple(vector.numbers["G1"]), stated)
            book.gnss.add_vector(ends.start, ends.end, measured, hi=ends.hi, ht=ends.ht, enabled=vector.enabled)
        self._weights += [self._now] * (len(book.gnss.vectors) - len(self._weights))

    def finish(self) -> None:
        """The options speak of the horizon, which is known only once the points are."""
        book, project = self._book, self._options.project
        self.close()
        book.gnss.tell_of_centring(book.log)
        geoid_height = project.geoid_height if project else 0.0
        if not geoid_height and all(weights == GpsWeights() for weights in self._weights):
            return
        places = places_of_points(book)
        middle = (
            Geodetic.of_geocentric(sum(each.geocentric() for each in places.values()) / len(places)) if places else None
        )
        for index, (row, weights) in enumerate(zip(book.gnss.vectors, self._weights)):
            place = places.get(row.from_id) or places.get(row.to_id) or middle
            if place is None and (geoid_height or not weights.is_isotropic):
                with book.remarks.about(row.src_line, row.src_file):
                    book.remarks.warn(
                        tr_noop(
                            "Without GRID_CRS and a known point, the vector's vertical is weighted as its plane is."
                        )
                    )
            if row.enabled:
                book.gnss.vectors[index] = _weighted(row, weights, place, geoid_height)

    def _begin(self, words: list[str]) -> list[str]:
        """Returns the words that are left of a G1 record."""
        remarks, options = self._book.remarks, self._options
        names = words[0].split(options.now.separator) if words else []
        names, words = (names, words[1:]) if len(names) > 1 else (words[:2], words[2:])
        start, end = names if len(names) == 2 else ("", "")
        heights = [word for word in words if "/" in word]
        hi, ht = map(options.length, heights[0].split("/", 1)) if heights else (NOT_GIVEN, NOT_GIVEN)
        enabled = self._label not in self._ignored and options.kind != "LEV"
        if not enabled:
            remarks.warn(tr_noop("The job does not use this vector; the row is not enabled."))
        self._open, self._label = _Open(_Ends(remarks.line, remarks.file, start, end, hi, ht), enabled), ""
        return [word for word in words if "/" not in word]

    def _set_weights(self, name: str, settings: list[str]) -> bool:
        if not settings or settings == ["OFF"]:
            self._now = self._now._replace(**{name: getattr(GpsWeights() if settings else self._usual, name)})
            return True
        split = next((at for at, word in enumerate(settings) if word.startswith("V")), len(settings))
        parts = settings[:split], settings[split + 1 :] or settings[:split]
        if not all(1 <= len(part) <= (2 if name == "defaults" else 1) for part in parts):
            return False
        size = self._book.values.number if name == "factor" else self._options.length
        plane, height = (size(part[0]) for part in parts)
        ppm = [self._book.values.number(part[1]) if part[1:] else 0.0 for part in parts]
        if not all(value >= 0 for value in (plane, height, *ppm)) or (name != "centering" and not plane * height):
            return False
        self._now = self._now._replace(**{name: (plane, height, *ppm) if name == "defaults" else (plane, height)})
        return True


def _weighted(row: Row, weights: GpsWeights, place: Geodetic | None, geoid_height: float) -> Row:
    """With its options applied, and brought down by the geoid's height as the job's distances are."""

    def in_horizon(plane: float, height: float) -> np.ndarray:
        if place is None:
            return np.eye(3) * plane
        return place.horizon().T @ np.diag([plane, plane, height]) @ place.horizon()

    components, covariance = np.array(row.vector.components), symmetric(row.vector.covariance)
    if given(covariance[0, 0]):
        covariance = in_horizon(*weights.factor) @ covariance @ in_horizon(*weights.factor)
    else:
        plane, height, plane_ppm, height_ppm = weights.defaults
        length = math.hypot(*components) * 1e-6
        covariance = in_horizon((plane + plane_ppm * length) ** 2, (height + height_ppm * length) ** 2)
    covariance += 2 * in_horizon(*np.square(weights.centering))
    components = in_horizon(EARTH_RADIUS / (EARTH_RADIUS + geoid_height), 1.0) @ components
    return row._replace(vector=Vector(tuple(components.tolist()), upper_triangle(covariance)))
