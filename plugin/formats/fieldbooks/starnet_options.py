"""The inline options of STAR*NET data, and the splitting of its lines."""

from __future__ import annotations

import re
from collections.abc import Iterator

from ...survey.language import later, tr
from ...survey.options import DistanceUnit
from ...survey.units import GON
from .book import FieldBook
from .values import PACKED

_DISTANCE_UNITS = {
    **dict.fromkeys(("METERS", "METRES", "METER", "M"), DistanceUnit.METRES),
    **dict.fromkeys(("FEETUS", "FEET", "USFEET"), DistanceUnit.US_FEET),
    **dict.fromkeys(("FEETINT", "FEETINTL", "INTFEET"), DistanceUnit.FEET),
}
_ANGLE_UNITS = {"DMS": PACKED, "GONS": GON, "GON": GON, "GRADS": GON}
# Any of them may be cut short.
_OPTIONS = ("2D", "3D", "3REDUCE", "UNITS", "ORDER", "DELTA", "DATA", "SEPARATOR", "MULTIPLIER", "SCALE", "CURVE")
# These shape only STAR*NET's own listing and plot.
_NO_BEARING = ("RELATIVE", "PTOLERANCE", "LOSTSTATIONS", "COPYINPUT", "REPORT")
_DESCRIPTION = re.compile(r"""(?:^|[\s,])['"]""")
_MARKS = re.compile(r"[!*&]")


def statements(text: str, book: FieldBook) -> Iterator[tuple[list[str], str]]:
    """Each line's words and its description, without comments and with continued lines joined."""
    words: list[str] = []
    for line in book.lines(text):
        data, *description = _DESCRIPTION.split(line.partition("#")[0], maxsplit=1)
        continued = data.rstrip().endswith("\\")
        words += data.rstrip().rstrip("\\").replace(",", " ").split()
        if words and words[0].upper() == ".END":
            book.remarks.warn(later("The data end here; the rest of the file is not read."))
            return
        if words and not continued:
            yield words, "".join(description).strip(" \t'\"")
            words = []
    if words:
        yield words, ""


def with_marks_apart(words: list[str]) -> list[str]:
    """Fixity marks may be written together, as in !!*."""
    return _MARKS.sub(r" \g<0> ", " ".join(words)).split()


class InlineOptions:
    def __init__(self, book: FieldBook, spatial: bool) -> None:
        self._book = book
        self.spatial = spatial
        self.reading = True
        self.delta = False
        self.separator = "-"
        self.multiplier = 1.0
        # None until the file says; the project's options, which are in another file, decide then.
        self._east_first: bool | None = None
        self._station_first: bool | None = None

    @property
    def east_first(self) -> bool:
        if self._east_first is None:
            self._east_first = False
            self._assume(".ORDER NE")
        return self._east_first

    @property
    def station_first(self) -> bool:
        if self._station_first is None:
            self._station_first = True
            self._assume(".ORDER AtFromTo")
        return self._station_first

    def _assume(self, option: str) -> None:
        self._book.remarks.warn(
            later('The file does not state its order, so "{option}" is assumed. If that is wrong, add the option.'),
            option=option,
        )

    def apply(self, words: list[str]) -> None:
        typed, settings = words[0][1:].upper(), [word.upper() for word in words[1:]]
        fitting = [name for name in (*_OPTIONS, *_NO_BEARING) if len(typed) > 1 and name.startswith(typed)]
        name = fitting[0] if len(fitting) == 1 else ""
        switched_on = settings[:1] != ["OFF"]
        if name == "DATA":
            self.reading = switched_on if settings else not self.reading
        elif not self.reading or name in _NO_BEARING:
            self._book.remarks.skip(words[0].upper())
        elif name == "DELTA":
            self.delta = switched_on
        elif name in ("2D", "3D", "3REDUCE"):
            self.spatial = name != "2D"
        elif name == "CURVE" and not switched_on:
            self._book.log.info(
                tr("To repeat the other program's adjustment, set the reductions (REDUCTIONS) to none.")
            )
        elif not self._set(name, settings):
            self._book.not_read(" ".join(words))

    def _set(self, name: str, settings: list[str]) -> bool:
        """Whether the option was understood."""
        values = self._book.values
        if name == "UNITS":
            for word in settings:
                values.distance_unit = _DISTANCE_UNITS.get(word, values.distance_unit)
                values.angle_unit = _ANGLE_UNITS.get(word, values.angle_unit)
            return all(word in _DISTANCE_UNITS or word in _ANGLE_UNITS for word in settings)
        if name == "ORDER":
            understood = [self._set_order(word.replace("-", "")) for word in settings]
            return all(understood)
        if name == "SEPARATOR":
            self.separator = settings[0][0] if settings else "-"
            return True
        if name in ("MULTIPLIER", "SCALE"):
            factor = values.number(settings[0]) if settings else 1.0
            if name == "MULTIPLIER" and factor > 0:
                self.multiplier = factor
                return True
            return factor == 1
        return False

    def _set_order(self, word: str) -> bool:
        if word[:2] in ("NE", "YX", "EN", "XY"):
            self._east_first = word[:2] in ("EN", "XY")
        elif word.startswith(("AT", "FR")):
            self._station_first = word.startswith("AT")
        else:
            return False
        return True
