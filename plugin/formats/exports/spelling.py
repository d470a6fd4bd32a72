"""Numbers, angles, ids and remarks as the exported files spell them."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence

import numpy as np

from ...survey.angles import TURN
from ...survey.reading.columns import words
from ...survey.units import ARCSECOND, GON

_PARTS_OF_A_SECOND = 100_000


def length_text(value: float) -> str:
    return f"{value:.6f}"


def deviation_text(value: float) -> str:
    """Seven digits however small it is, and no exponent."""
    return str(np.format_float_positional(value, precision=7, fractional=False, trim="0"))


def angle_text(radians: float, gon: bool) -> str:
    """Within one turn: gon, or D-MM-SS."""
    if gon:
        return f"{round(radians % TURN / GON, 9) % 400:.9f}"
    parts = round(radians / ARCSECOND * _PARTS_OF_A_SECOND) % (360 * 3600 * _PARTS_OF_A_SECOND)
    minutes, seconds = divmod(parts, 60 * _PARTS_OF_A_SECOND)
    return f"{minutes // 60}-{minutes % 60:02d}-{seconds / _PARTS_OF_A_SECOND:08.5f}"


def one_line(text: str) -> str:
    """With nothing that could end a comment's line or that XML forbids."""
    return "".join(letter if letter.isprintable() else " " for letter in text)


def usable_ids(ids: Sequence[str], fits: Callable[[str], object], longest: int) -> list[str]:
    """The ids, with a new one of plain letters for each that the format cannot hold."""
    taken = {name.upper() for name in ids if fits(name)}
    last_number: dict[str, int] = {}
    names = []
    for name in ids:
        if not fits(name):
            name = stem = re.sub(r"[^A-Z0-9_]", "", "_".join(words(name)).upper())[:longest] or "P"
            while name in taken:
                # Stems that differ only in their ends share their numbers, so none is tried twice.
                short = stem[: longest // 2]
                last_number[short] = last_number.get(short, 1) + 1
                name = f"{short}_{last_number[short]}"
            taken.add(name)
        names.append(name)
    return names
