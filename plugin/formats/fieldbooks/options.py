"""The formats that can be imported. Models store an option's position, so options are only ever appended."""

from __future__ import annotations

from ...survey.language import later
from ...survey.options import Option


class BookFormat(Option):
    FROM_CONTENT = later("Tell from the file's content")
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


class CodeHeightUnit(Option):
    """Of word 43 in a GSI code block."""

    FROM_NUMBERS = later("Tell from the file's content")
    MILLIMETRES = "0.001 m"
    TENTHS_OF_MILLIMETRE = "0.0001 m"
    CENTIMETRES = "0.01 m"
    THOUSANDTHS_OF_FOOT = "0.001 ft"
    TEN_THOUSANDTHS_OF_FOOT = "0.0001 ft"
    HUNDREDTHS_OF_FOOT = "0.01 ft"
