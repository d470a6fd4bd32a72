"""The inline options of STAR*NET data, and the splitting of its lines."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator

from ...survey.language import later, tr
from ...survey.options import DistanceUnit
from ...survey.units import ARCSECOND, CC, GON, MILLIGON
from .book import FieldBook
from .values import PACKED

_DISTANCE_UNITS = {
    **dict.fromkeys(("METERS", "METRES", "MET", "ME", "M"), DistanceUnit.METRES),
    **dict.fromkeys(("FEETUS", "FEET", "USFEET"), DistanceUnit.US_FEET),
    **dict.fromkeys(("FEETINT", "FEETINTL", "INTFEET"), DistanceUnit.FEET),
}
# Lengths in these are shown in metres.
_METRIC_UNITS = {"MILLIMETERS": 0.001, "CENTIMETERS": 0.01, "KILOMETERS": 1000.0, "INCHES": 0.0254}
_ANGLE_UNITS = {"DMS": PACKED, "GONS": GON, "GRADS": GON}
# Any of them may be cut short.
_OPTIONS = (
    *("2D", "3D", "3REDUCE", "UNITS", "ORDER", "DELTA", "DATA"),
    *("SEPARATOR", "MULTIPLIER", "SCALE", "CURVE", "MAPMODE"),
)
# These shape only STAR*NET's own listing and plot.
_SKIPPED = ("RELATIVE", "PTOLERANCE", "LOSTSTATIONS", "COPYINPUT", "REPORT")
# Options that are not read begin like this too.
_AMBIGUOUS = ("C", "L", "P", "R", "RE")
_DESCRIPTION = re.compile(r"""(?:^|[\s,]|(?<=[!*&]))['"‘’“]""")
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


def _spelt_out(typed: str, names: Collection[str]) -> str:
    """Any keyword may be cut short, as long as it fits no other."""
    fitting = [typed] if typed in names else [name for name in names if typed and name.startswith(typed)]
    return fitting[0] if len(fitting) == 1 else ""


class InlineOptions:
    def __init__(self, book: FieldBook, spatial: bool) -> None:
        self._book = book
        self.spatial, self.dimension_stated = spatial, False
        self.reading = True
        # Slope distances are to be levelled, and to give no heights.
        self.levelled = False
        self.delta = False
        self.by_bearings = False
        self.separator = "-"
        self._multiplier = self._unit_size = 1.0
        self._error_in_gon = MILLIGON
        # None until the file says; the project's options, which are in another file, decide then.
        self._east_first: bool | None = None
        self._station_first: bool | None = None

    @property
    def multiplier(self) -> float:
        return self._multiplier * self._unit_size

    @property
    def angle_error(self) -> float:
        """The unit of an angle's standard error, in radians."""
        return self._error_in_gon if self._book.values.angle_unit == GON else ARCSECOND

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
        typed, *settings = (word.upper() for word in words)
        name = _spelt_out(typed[1:], (*_OPTIONS, *_SKIPPED)) if typed[1:] not in _AMBIGUOUS else ""
        switched_on = settings[:1] not in (["OFF"], ["OF"])
        if name == "DATA":
            self.reading = switched_on if settings else not self.reading
        elif not self.reading or name in _SKIPPED:
            self._book.remarks.skip(words[0].upper())
        elif name == "DELTA":
            self.delta = switched_on
        elif name in ("2D", "3D", "3REDUCE"):
            self.spatial, self.levelled = name != "2D", name == "3REDUCE"
            self.dimension_stated = True
        elif name == "MAPMODE":
            self.by_bearings = switched_on
            if switched_on and any(word.startswith("A") for word in settings):
                self._book.not_read("ANGLECALC")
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
            if not settings:
                # Back to the project's, which only the user can tell.
                values.distance_unit, values.angle_unit, self._unit_size = None, None, 1.0
            understood = [self._set_unit(word) for word in settings]
            return all(understood)
        if name == "ORDER":
            if not settings:
                self._east_first = self._station_first = None
            understood = [self._set_order(word.replace("-", "")) for word in settings]
            return all(understood)
        if name == "SEPARATOR":
            self.separator = settings[0][0] if settings else "-"
            return True
        if name in ("MULTIPLIER", "SCALE"):
            factor = values.number(settings[0]) if settings else 1.0
            if name == "MULTIPLIER" and factor > 0:
                self._multiplier = factor
                return True
            return factor == 1
        return False

    def _set_unit(self, word: str) -> bool:
        values = self._book.values
        if distance := _spelt_out(word, (*_DISTANCE_UNITS, *_METRIC_UNITS)):
            values.distance_unit = _DISTANCE_UNITS.get(distance, DistanceUnit.METRES)
            self._unit_size = _METRIC_UNITS.get(distance, 1.0)
        elif angle := _spelt_out(word, _ANGLE_UNITS):
            values.angle_unit = _ANGLE_UNITS[angle]
        elif word.startswith(("MILLIG", "CENTES", "CSEC", "CC")):
            self._error_in_gon = MILLIGON if word.startswith("M") else CC
        else:
            return False
        return True

    def _set_order(self, word: str) -> bool:
        if word[:2] in ("NE", "YX", "EN", "XY"):
            self._east_first = word[:2] in ("EN", "XY")
        elif word.startswith(("AT", "FR")):
            self._station_first = word.startswith("AT")
        else:
            return False
        return True
