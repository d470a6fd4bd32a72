"""Which instrument a field file says it came from, for a report's title block."""

from __future__ import annotations

import re
from html import unescape
from pathlib import Path

from ...survey.problems import InputError
from ..text import decode

# Instruments are declared before their measurements, though a job may change to another later.
_BYTES_SEARCHED = 4_000_000
_MOST_INSTRUMENTS, _LONGEST = 4, 80
# The groups of each are the words of a name, and last its serial number.
_IN_TEXT = (
    # Carlson and TDS RW5
    r"^--Equipment:([^\r\n]*?)(?:, *SN:([^,\r\n]*))?(?:, *FW:[^\r\n]*)?\r?$",
    # Nikon RAW
    r"^CO,Instrument:([^\r\n]*)(?:\s+CO,S/N:([^\r\n]*))?",
    # Topcon GTS-7
    r"^INST +([^\r\n]*)()",
    # Sokkia SDR
    r"^01(?:NM|KI)[^\r\n]([^\r\n]{16})([^\r\n]{6})",
)
_JOBXML = re.compile(r"<InstrumentRecord\b(.{0,4000}?)</InstrumentRecord>", re.DOTALL)
_LANDXML = re.compile(r"<InstrumentDetails\b([^<>]*)>")


def instruments_in(path: Path, encoding: str = "") -> list[str]:
    """As in "Leica TS13 (3262314)". None if the file names none, or cannot be read."""
    try:
        with path.open("rb") as file:
            head = file.read(_BYTES_SEARCHED)
        text = decode(head, path.name, encoding).text
    except (OSError, InputError):
        return []
    found = [parts for pattern in _IN_TEXT for parts in re.findall(pattern, text, re.MULTILINE)]
    for record in _JOBXML.findall(text):
        found.append([_first(f"<{tag}>([^<]*)", record) for tag in ("Model", "Serial")])
    for tag in _LANDXML.findall(text):
        found.append([_first(rf'\b{name}="([^"]*)', tag) for name in ("manufacturer", "model", "serialNumber")])
    names = (_name(" ".join(words), serial.strip()) for *words, serial in found)
    return list(dict.fromkeys(filter(None, names)))[:_MOST_INSTRUMENTS]


def _first(pattern: str, xml: str) -> str:
    found = re.search(pattern, xml)
    return unescape(found[1]) if found else ""


def _name(words: str, serial: str) -> str:
    name = " ".join(words.split())
    return (f"{name} ({serial})" if name and serial.strip("0") else name)[:_LONGEST]
