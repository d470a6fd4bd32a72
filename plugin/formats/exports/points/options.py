"""The formats that points are exported in. Models store an option's position, so options are only ever appended."""

from __future__ import annotations

from ....survey.language import tr_noop
from ....survey.options import Option


class PointFormat(Option):
    BY_EXTENSION = tr_noop("By the file's extension")
    PNEZD = "PNEZD"
    PENZD = "PENZD"
    DXF = "DXF"
    GSI = "Leica GSI-16"
    SDR = "Sokkia SDR33"
    LANDXML = "LandXML"


_LIST = (".txt", ".csv", ".asc", ".dat", ".pts")
# The usual one first. An extension means the first format that has it.
EXTENSIONS = {
    PointFormat.PNEZD: (*_LIST, ".pnezd"),
    PointFormat.PENZD: (*_LIST, ".penzd"),
    PointFormat.DXF: (".dxf",),
    PointFormat.GSI: (".gsi",),
    PointFormat.SDR: (".sdr",),
    PointFormat.LANDXML: (".xml", ".landxml"),
}


def format_for(suffix: str) -> PointFormat | None:
    return next((each for each, suffixes in EXTENSIONS.items() if suffix.lower() in suffixes), None)
