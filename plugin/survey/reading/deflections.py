"""Deflection angles, which count from straight ahead to the left or to the right."""

from __future__ import annotations

import re

import numpy as np

from ..angles import TURN
from ..arrays import Bools, Floats
from ..language import tr
from ..options import AngleUnit
from .angle_cells import read_angles
from .cells import Cells

_LEFT = "l|lt|left|lijevo|levo|links|izq|izquierda|esq|esquerda|gauche|sx|sinistra|lewo|sol|л|лево"
_RIGHT = "r|rt|right|desno|rechts|der|derecha|dir|direita|droite|dx|destra|prawo|sağ|п|право"
# Only as capitals, since a small d is the degree.
_SIDE = rf"\(?(?:(?P<left>(?i:{_LEFT})|I|E)|(?i:{_RIGHT})|D)\.?\)?"
_ALONE = re.compile(_SIDE)
_WITH_SIDE = (re.compile(rf"(?P<size>.*[^A-Z ]) ?{_SIDE}"), re.compile(rf"{_SIDE} ?(?P<size>[-+0-9].*)"))
_LONGEST = 60


def side_of(text: str) -> int:
    """−1 for a word that means left, 1 for right, and else 0."""
    side = _ALONE.fullmatch(text)
    return 0 if not side else -1 if side["left"] else 1


def read_deflections(cells: Cells, units: list[AngleUnit]) -> tuple[Floats, Bools]:
    """The clockwise angles from the backsight, and whether each was written in gon."""
    if "deflection" not in cells.columns:
        return read_angles(cells, "deflection", units)
    sizes, sides = list(cells.raw("deflection")), np.array([side_of(text) for text in cells.texts("turn")])
    for index, cell in cells.log.each(enumerate(sizes)):
        for pattern in _WITH_SIDE if type(cell) is str and len(cell) < _LONGEST else ():
            if marked := pattern.fullmatch(cell.strip()):
                sizes[index], sides[index] = marked["size"], -1 if marked["left"] else 1
    radians, gon = read_angles(cells, "deflection", units, sizes)
    unclear = ((radians < 0) & (sides > 0)) | ((radians > 0) & (sides == 0) & sides.any())
    radians = cells.refuse("deflection", radians, unclear, tr("must turn either left (L) or right (R)"))
    radians = cells.refuse("deflection", radians, np.abs(radians) > TURN / 2, tr("is more than half a turn"))
    return TURN / 2 + np.where(sides < 0, -np.abs(radians), radians), gon
