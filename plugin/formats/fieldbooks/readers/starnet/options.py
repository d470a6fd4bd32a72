"""The inline options of STAR*NET data, which override the project's settings from their line on."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import lru_cache
from typing import NamedTuple

from .....survey.language import tr_noop
from .....survey.options import DistanceUnit
from .....survey.units import ARCSECOND, CC, GON, MILLIGON
from ...book.field_book import FieldBook
from ...book.values import NOT_GIVEN, PACKED
from .project import DISTANCE_UNITS, LARGEST_SCALE, LEAST_SCALE, OTHER_UNITS, Instrument, Project

_ANGLE_UNITS = {"DMS": PACKED, "GONS": GON, "GRADS": GON}
# Any of them may be cut short.
_APPLIED = (
    *("2D", "3D", "3REDUCE", "UNITS", "ORDER", "DELTA", "DATA", "SEPARATOR", "MULTIPLIER", "SCALE", "CURVE"),
    *("MAPMODE", "INCLUDE", "INSTRUMENT", "REFRACTION", "LONGITUDE", "ELEVATION", "ADDCENTERING", "EDM"),
    *("PRISM", "NORMALIZE", "MEASURED", "GPS"),
)
# These shape only STAR*NET's own listing and plot.
_SKIPPED = ("RELATIVE", "PTOLERANCE", "LOSTSTATIONS", "COPYINPUT", "REPORT", "ELLIPSE")
_NOT_READ = ("ALIAS", "GRID", "LWEIGHT", "PELEVATION", "END")
NAMES = (*_APPLIED, *_SKIPPED, *_NOT_READ)


class Conditions(NamedTuple):
    """What is applied to a row once the whole job has been read."""

    instrument: Instrument = Instrument()
    adds_centring: bool = False
    # The constant and the ppm of a distance add as squares.
    propagated: bool = False
    scale: float = 1.0
    # STAR*NET's coefficient, or NaN for the adjustment's own.
    refraction: float = NOT_GIVEN
    curved: bool = True
    # The row is a levelled line, which has its standard error from its length.
    levelling: bool = False


@dataclass
class Settings:
    """None is what neither a project nor an option has stated."""

    conditions: Conditions
    reading: bool = True
    spatial: bool = False
    dimension_stated: bool = False
    # Slope distances are to be levelled, and to give no heights.
    levelled: bool = False
    delta: bool = False
    by_bearings: bool = False
    ellipsoidal: bool = False
    separator: str = "-"
    multiplier: float = 1.0
    unit_size: float = 1.0
    error_in_gon: float = MILLIGON
    east_first: bool | None = None
    station_first: bool | None = None
    west_positive: bool | None = None
    # While a file is read, the book's values hold these two.
    distance_unit: DistanceUnit | None = None
    angle_unit: float | None = None


@lru_cache(maxsize=256)
def spelt_out(typed: str, names: tuple[str, ...]) -> str:
    """Any keyword may be cut short, as long as it fits no other."""
    fitting = [typed] if typed in names else [name for name in names if typed and name.startswith(typed)]
    return fitting[0] if len(fitting) == 1 else ""


def _settings_of(project: Project) -> Settings:
    return Settings(
        Conditions(project.instrument, scale=project.scale, refraction=project.refraction),
        spatial=project.kind in ("3D", "LEV"),
        dimension_stated=bool(project.kind),
        delta=project.delta,
        unit_size=OTHER_UNITS.get(project.linear_units, 1.0),
        east_first=project.east_first,
        station_first=project.station_first,
        west_positive=project.west_positive,
        distance_unit=DISTANCE_UNITS.get(project.linear_units, DistanceUnit.METRES) if project.linear_units else None,
        angle_unit=_ANGLE_UNITS.get(spelt_out(project.angle_units, (*_ANGLE_UNITS,))),
    )


class InlineOptions:
    def __init__(self, book: FieldBook, project: Project | None) -> None:
        self._book, self._values, self.project = book, book.values, project
        self.kind = project.kind if project else ""
        self._usual = self._ended = _settings_of(project) if project else Settings(Conditions())
        self.now = replace(self._usual)
        self._reset_units()
        # Results stay in the project's units, whatever the first record is in.
        if self.now.distance_unit:
            self._values.show_in(self.now.distance_unit)
        if self.now.angle_unit is not None:
            self._values.settled_angle_unit()

    def saved(self) -> Settings:
        return replace(self.now, distance_unit=self._values.distance_unit, angle_unit=self._values.angle_unit)

    def restore(self, before: Settings) -> bool:
        """At a file's end. Returns whether the file had changed anything."""
        ended, self.now = self.saved(), replace(before)
        # What was not stated before has nothing to go back to.
        for name in ("east_first", "station_first", "west_positive", "distance_unit", "angle_unit"):
            if getattr(before, name) is None:
                setattr(self.now, name, getattr(ended, name))
        if not before.dimension_stated:
            self.now.spatial, self.now.dimension_stated = ended.spatial, ended.dimension_stated
        if before.distance_unit is None:
            self.now.unit_size = ended.unit_size
        self._values.distance_unit, self._values.angle_unit = self.now.distance_unit, self.now.angle_unit
        if ended == self.now:
            return False
        self._ended = ended
        return True

    def differs_from_ended(self) -> bool:
        """Whether the last file that changed an option would have had the next record read otherwise."""
        return self.saved() != self._ended

    def length(self, text: str) -> float:
        unit_size = 1.0 if self._values.true_distance else self.now.unit_size
        return self._values.length(text) * self.now.multiplier * unit_size

    @property
    def angle_error(self) -> float:
        """The unit of an angle's standard error, in radians."""
        return self.now.error_in_gon if self._values.angle_unit == GON else ARCSECOND

    @property
    def east_first(self) -> bool:
        if self.now.east_first is None:
            self.now.east_first = False
            self.assume(".ORDER NE")
        return self.now.east_first

    @property
    def station_first(self) -> bool:
        if self.now.station_first is None:
            self.now.station_first = True
            self.assume(".ORDER AtFromTo")
        return self.now.station_first

    def assume(self, option: str) -> None:
        self._book.remarks.warn(
            tr_noop('The file does not state its order, so "{option}" is assumed. If that is wrong, add the option.'),
            option=option,
        )

    def apply(self, words: list[str]) -> str:
        """Returns the option's full name, unless it was skipped. The caller applies .INCLUDE and .GPS."""
        typed, *settings = (word.upper() for word in words)
        name, now = spelt_out(typed[1:], NAMES), self.now
        switched_on = settings[:1] not in (["OFF"], ["OF"])
        if name == "DATA":
            now.reading = switched_on if settings else not now.reading
        elif not now.reading or name in _SKIPPED:
            self._book.remarks.skip(typed)
            return ""
        elif name == "DELTA":
            now.delta = switched_on
        elif name in ("2D", "3D", "3REDUCE"):
            now.spatial, now.levelled, now.dimension_stated = name != "2D", name == "3REDUCE", True
        elif name == "MAPMODE":
            now.by_bearings = switched_on
            if switched_on and any(word.startswith("A") for word in settings):
                self._book.not_read("ANGLECALC")
        elif name == "CURVE":
            now.conditions = now.conditions._replace(curved=switched_on)
        elif name == "INSTRUMENT":
            self._choose_instrument(" ".join(settings))
        elif name not in ("INCLUDE", "GPS") and not (
            self._set_format(name, settings) or self._set_number(name, settings) or self._set_weights(name, settings)
        ):
            self._book.not_read(" ".join(words))
        return name

    def _choose_instrument(self, name: str) -> None:
        library = self.project.library if self.project else {}
        if name and name not in library:
            self._book.remarks.warn(
                tr_noop(
                    "The instrument {name} is in no project file that was opened, so its values get the usual "
                    "standard deviations."
                ),
                name=name,
            )
        chosen = library.get(name, self._usual.conditions.instrument)
        if chosen is not self.now.conditions.instrument:
            self.now.conditions = self.now.conditions._replace(instrument=chosen)

    def _set_format(self, name: str, settings: list[str]) -> bool:
        """Like the two that follow, returns whether the option was understood. Alone, an option resets."""
        now, usual, first = self.now, self._usual, "".join(settings[:1])
        if name == "UNITS":
            if not settings:
                self._reset_units()
            understood = [self._set_unit(word) for word in settings]
            return all(understood)
        if name == "ORDER":
            if not settings:
                now.east_first, now.station_first = usual.east_first, usual.station_first
            understood = [self._set_order(word.replace("-", "")) for word in settings]
            return all(understood)
        if name == "SEPARATOR":
            now.separator = first[:1] or "-"
        elif name == "LONGITUDE" and first[:1] in "PN":
            now.west_positive = first.startswith("P") if first else usual.west_positive
        elif name == "ELEVATION" and first[:1] in "OE":
            now.ellipsoidal = first.startswith("E")
        else:
            # Both only confirm how values are read anyway.
            return (name, first) in (("NORMALIZE", ""), ("NORMALIZE", "ON"), ("MEASURED", ""))
        return True

    def _set_number(self, name: str, settings: list[str]) -> bool:
        now, usual = self.now, self._usual.conditions
        if name == "PRISM" and settings == ["OFF"]:
            return True
        if name not in ("MULTIPLIER", "SCALE", "REFRACTION", "PRISM") or len(settings) > 1:
            return False
        number = self._values.number(settings[0]) if settings else NOT_GIVEN
        if name == "MULTIPLIER" and (number > 0 or not settings):
            now.multiplier = number if settings else 1.0
        elif name == "REFRACTION" and (abs(number) <= 100 or not settings):
            now.conditions = now.conditions._replace(refraction=number if settings else usual.refraction)
        elif name == "SCALE" and (LEAST_SCALE <= number <= LARGEST_SCALE or not settings):
            now.conditions = now.conditions._replace(scale=number if settings else usual.scale)
            if now.conditions.scale != usual.scale:
                self._book.remarks.warn(
                    tr_noop(
                        '"{option}" is taken to replace the project\'s scale factor for the horizontal distances that '
                        "follow. Compare one with the listing."
                    ),
                    option=f".SCALE {settings[0]}",
                )
        else:
            return name == "PRISM" and (number == 0 or not settings)
        return True

    def _set_weights(self, name: str, settings: list[str]) -> bool:
        """Only a project has the standard errors that these combine."""
        now, first = self.now, "".join(settings[:1])
        if name == "ADDCENTERING" and first in ("", "ON", "OF", "OFF"):
            now.conditions = now.conditions._replace(adds_centring=not first.startswith("OF"))
            return bool(self.project) or not now.conditions.adds_centring
        if name == "EDM" and first[:1] in "AP":
            now.conditions = now.conditions._replace(propagated=first.startswith("P"))
            return bool(self.project) or not now.conditions.propagated
        return False

    def _reset_units(self) -> None:
        usual = self._usual
        self._values.distance_unit, self._values.angle_unit = usual.distance_unit, usual.angle_unit
        self.now.unit_size, self.now.error_in_gon = usual.unit_size, usual.error_in_gon

    def _set_unit(self, word: str) -> bool:
        if distance := spelt_out(word, (*DISTANCE_UNITS, *OTHER_UNITS)):
            self._values.distance_unit = DISTANCE_UNITS.get(distance, DistanceUnit.METRES)
            self.now.unit_size = OTHER_UNITS.get(distance, 1.0)
        elif angle := spelt_out(word, (*_ANGLE_UNITS,)):
            self._values.angle_unit = _ANGLE_UNITS[angle]
        elif word.startswith(("MILLIG", "CENTES", "CSEC", "CC")):
            self.now.error_in_gon = MILLIGON if word.startswith("M") else CC
        else:
            return False
        return True

    def _set_order(self, word: str) -> bool:
        if word[:2] in ("NE", "YX", "EN", "XY"):
            self.now.east_first = word[:2] in ("EN", "XY")
        elif word.startswith(("AT", "FR")):
            self.now.station_first = word.startswith("AT")
        else:
            return False
        return True
