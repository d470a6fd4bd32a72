"""A drawing in DXF R12, which needs no handles or object tables and which every CAD program reads."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator

import numpy as np
from scipy.spatial import cKDTree

from ....survey.arrays import Floats
from ....survey.options import DistanceUnit
from .contents import Contents, fixed

# Each with its colour's number.
_LAYERS = {"0": 7, "POINTS": 7, "POINTS_NO_HEIGHT": 8, "POINT_IDS": 7, "POINT_HEIGHTS": 3, "POINT_CODES": 4, "LINES": 1}
# CAD programs would rescale a drawing in US feet that called itself feet, and older ones know no code for it.
_UNIT_CODES = {DistanceUnit.METRES: 6, DistanceUnit.FEET: 2}
_LONGEST_TEXT = 255
_LIKE_AN_ESCAPE = re.compile(r"\\(?=[UuMm]\+)")
# By codec. GDAL reads 1252 as Latin-1, so it is used only for the letters that the two share.
_CODE_PAGES = {"latin-1": 1252, **{f"cp{number}": number for number in (1250, 1251, 1253, 1254, 1257)}}
# A label is some eight letters long, and should end before the next point.
_LETTERS_BETWEEN_POINTS = 15
# The shares of the drawing's width between which a letter's height is kept, so that a sheet of it can be read.
_SMALLEST, _LARGEST = 1 / 2000, 1 / 60
_CROSS, _SPATIAL_POLYLINE, _SPATIAL_VERTEX = 3, 8, 32

Groups = Iterator[tuple[int, object]]


def holds_text(text: str) -> bool:
    """An escape has four hexadecimal digits."""
    return max(map(ord, text), default=0) <= 0xFFFF and len(_escaped(text, "ascii")) <= _LONGEST_TEXT


def encoding_for(contents: Contents) -> str:
    """The code page that holds most of the letters. CAD programs decode an escaped letter, but GDAL does not."""
    letters = "".join(text for point in contents.points for text in (point.id, point.code) if not text.isascii())
    return max(_CODE_PAGES, key=lambda codec: len(letters.encode(codec, "ignore")))


def lines(contents: Contents) -> Iterator[str]:
    encoding = encoding_for(contents)
    places = np.array([point[1:4] for point in contents.points])
    size = contents.text_height or text_height_for(places[:, :2])
    drawn = np.nan_to_num(np.vstack([places, *contents.lines]))
    margin = np.array([10 * size, 10 * size, 0])
    low, high = drawn.min(axis=0) - margin, drawn.max(axis=0) + margin
    sections = {
        "HEADER": _header(contents, low, high, size, encoding),
        "TABLES": _tables(low, high),
        "ENTITIES": _entities(contents, size, encoding),
    }
    for name, groups in sections.items():
        yield from ("  0", "SECTION", "  2", name)
        for code, value in groups:
            yield from (f"{code:>3}", fixed(value, 6) if isinstance(value, float) else str(value))
        yield from ("  0", "ENDSEC")
    yield from ("  0", "EOF")


def text_height_for(places: Floats) -> float:
    """A round size that suits the usual distance between neighbouring points."""
    distinct = np.unique(places, axis=0)
    if len(distinct) < 2:
        return 1.0
    spacing = np.median(cKDTree(distinct).query(distinct, 2)[0][:, 1])
    width = np.ptp(distinct, axis=0).max()
    # However wide the drawing, the labels of neighbours must not cover each other.
    wanted = min(max(spacing / _LETTERS_BETWEEN_POINTS, width * _SMALLEST), width * _LARGEST, spacing / 4)
    decade = 10.0 ** math.floor(math.log10(max(wanted, 0.01)))
    return decade * max((step for step in (2, 2.5, 5) if step * decade <= wanted), default=1)


def _escaped(text: str, encoding: str) -> str:
    """R12 has no Unicode, and gives ^ and %% meanings of their own."""
    plain = re.sub(r"%{2,}", lambda run: "%%%" * len(run[0]), text.replace("^", "^ "))
    plain = _LIKE_AN_ESCAPE.sub(r"\\U+005C", plain)
    if plain.isascii():
        return plain
    return "".join(letter if letter.encode(encoding, "ignore") else f"\\U+{ord(letter):04X}" for letter in plain)


def _at(*coordinates: float) -> Groups:
    for code, value in zip((10, 20, 30), coordinates):
        yield code, 0.0 if math.isnan(value) else float(value)


def _header(contents: Contents, low: Floats, high: Floats, size: float, encoding: str) -> Groups:
    yield from ((9, "$ACADVER"), (1, "AC1009"), (9, "$DWGCODEPAGE"), (3, f"ANSI_{_CODE_PAGES[encoding]}"))
    yield from ((9, "$INSUNITS"), (70, _UNIT_CODES.get(contents.unit, 0) if contents.unit else 0))
    yield from ((9, "$EXTMIN"), *_at(*low), (9, "$EXTMAX"), *_at(*high))
    yield from ((9, "$PDMODE"), (70, _CROSS), (9, "$PDSIZE"), (40, size / 2))


def _tables(low: Floats, high: Floats) -> Groups:
    east, north, _ = ((low + high) / 2).tolist()
    view = [(2, "*ACTIVE"), (70, 0), *_at(0, 0), (11, 1.0), (21, 1.0), (12, east), (22, north)]
    view += [(16, 0.0), (26, 0.0), (36, 1.0), (40, float((high - low)[:2].max())), (41, 1.0)]
    tables: dict[str, list[list[tuple[int, object]]]] = {
        # So that the drawing opens on the points.
        "VPORT": [view],
        "LTYPE": [[(2, "CONTINUOUS"), (70, 0), (3, "Solid line"), (72, 65), (73, 0), (40, 0.0)]],
        "LAYER": [[(2, name), (70, 0), (62, colour), (6, "CONTINUOUS")] for name, colour in _LAYERS.items()],
        # The default font has no letters of other alphabets.
        "STYLE": [[(2, "STANDARD"), (70, 0), (40, 0.0), (41, 1.0), (50, 0.0), (71, 0), (42, 1.0), (3, "arial.ttf")]],
    }
    for name, entries in tables.items():
        yield from ((0, "TABLE"), (2, name), (70, len(entries)))
        for entry in entries:
            yield from ((0, name), *entry)
        yield 0, "ENDTAB"


def _entities(contents: Contents, size: float, encoding: str) -> Groups:
    decimals, flat = contents.places(3), all(math.isnan(point.height) for point in contents.points)
    for name, east, north, height, code in contents.points:
        layer = "POINTS_NO_HEIGHT" if math.isnan(height) and not flat else "POINTS"
        yield from ((0, "POINT"), (8, layer), *_at(east, north, height))
        labels = {"POINT_IDS": name, "POINT_HEIGHTS": fixed(height, decimals), "POINT_CODES": code}
        for row, (layer, text) in enumerate(label for label in labels.items() if label[1]):
            corner = _at(east + 0.6 * size, north + (0.3 - 1.5 * row) * size, height)
            yield from ((0, "TEXT"), (8, layer), *corner, (40, float(size)), (1, _escaped(text, encoding)))
    for vertices in contents.lines:
        # A line that lacks a height somewhere would plunge to 0 there.
        spatial = not np.isnan(vertices[:, 2]).any()
        yield from ((0, "POLYLINE"), (8, "LINES"), (66, 1), *_at(0, 0, 0), (70, _SPATIAL_POLYLINE if spatial else 0))
        for east, north, height in vertices.tolist():
            place = _at(east, north, height if spatial else 0)
            yield from ((0, "VERTEX"), (8, "LINES"), *place, (70, _SPATIAL_VERTEX if spatial else 0))
        yield from ((0, "SEQEND"), (8, "LINES"))
