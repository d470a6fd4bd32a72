"""The formats that can be imported. Models store an option's position, so options are only ever appended."""

from __future__ import annotations

from ...survey.language import tr_noop
from ...survey.options import Option


class BookFormat(Option):
    FROM_CONTENT = tr_noop("Tell from the file's content")
    GSI = "Leica GSI"
    SDR = "Sokkia SDR"
    RW5 = "Carlson / TDS RW5"
    NIKON = "Nikon RAW"
    GTS7 = "Topcon GTS-7"
    M5 = "Trimble / Zeiss M5"
    LANDXML = "LandXML"
    GAMA = "GNU Gama XML"
    STARNET = "STAR*NET"
    JOBXML = "Trimble JobXML"
    RTKLIB = "RTKLIB .pos"
    GVX = "NGS GVX"
