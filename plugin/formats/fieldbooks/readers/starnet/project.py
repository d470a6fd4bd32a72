"""The project file: sections of keys and values, with lengths in metres and standard errors of angles in seconds."""

from __future__ import annotations

import math
import re
from collections.abc import Collection
from dataclasses import dataclass, field
from typing import NamedTuple

from .....survey.language import tr, tr_noop
from .....survey.options import DistanceUnit
from .....survey.problems import InputError, shortened
from .....survey.units import ARCSECOND, MILLIGON
from ...book.field_book import FieldBook
from ...book.values import NOT_GIVEN, given

PROJECT = re.compile(r"\s*(?:#[^\r\n]*[\r\n]\s*){0,50}(?:\*STAR\*NET\b|\[Adjustment\])", re.IGNORECASE)
DISTANCE_UNITS = {
    **dict.fromkeys(("METERS", "METRES", "MET", "ME", "M"), DistanceUnit.METRES),
    **dict.fromkeys(("FEETUS", "FEET", "USFEET"), DistanceUnit.US_FEET),
    **dict.fromkeys(("FEETINT", "FEETINTL", "INTFEET"), DistanceUnit.FEET),
}
# Lengths in these are shown in metres.
OTHER_UNITS = {"MILLIMETERS": 0.001, "CENTIMETERS": 0.01, "KILOMETERS": 1000.0, "INCHES": 0.0254}
USUAL_RADIUS = 6_372_000.0
# Further from 1, a scale factor is a slip.
LEAST_SCALE, LARGEST_SCALE = 0.1, 10.0
_HIGHEST = 20_000.0
_LISTED_FILE = re.compile(r'(\d{1,9})\s+"?([^"]+)"?')


class Instrument(NamedTuple):
    """Standard errors in metres and radians; NaN where the project gives none."""

    distance: float = NOT_GIVEN
    distance_ppm: float = 0.0
    angle: float = NOT_GIVEN
    direction: float = NOT_GIVEN
    azimuth: float = NOT_GIVEN
    zenith: float = NOT_GIVEN
    dh: float = NOT_GIVEN
    dh_ppm: float = 0.0
    instrument_centring: float = 0.0
    target_centring: float = 0.0
    vertical_centring: float = 0.0
    # For the root of a metre, or of a turn.
    levelling: float = NOT_GIVEN


# In the order of Instrument's fields, each with its unit.
_INSTRUMENT_KEYS = {
    "distance_std_err": 1.0,
    "edm_ppm": 1.0,
    "angle_std_err": ARCSECOND,
    "direction_std_err": ARCSECOND,
    "azimuth_std_err": ARCSECOND,
    "zenith_std_err": ARCSECOND,
    "delta_elev_std_err": 1.0,
    "delta_elev_ppm": 1.0,
    "instrument_centering_error": 1.0,
    "target_centering_error": 1.0,
    "vertical_centering_error": 1.0,
    "level_std_err": 1.0,
}


class GpsWeights(NamedTuple):
    """Each for the plane and for the height. Vectors that state no precision get the defaults: metres, then ppm."""

    factor: tuple[float, ...] = (1.0, 1.0)
    centering: tuple[float, ...] = (0.0, 0.0)
    defaults: tuple[float, ...] = (NOT_GIVEN, NOT_GIVEN, 0.0, 0.0)

    @property
    def is_isotropic(self) -> bool:
        pairs = (self.factor, self.centering, self.defaults[:2], self.defaults[2:])
        return not any(abs(plane - height) > 0 for plane, height in pairs)


@dataclass(frozen=True)
class Project:
    """None, or an empty text, is what the file does not state."""

    # 2D, 3D or LEV.
    kind: str
    linear_units: str
    angle_units: str
    east_first: bool | None
    station_first: bool | None
    west_positive: bool | None
    delta: bool
    on_grid: bool
    grid_name: str
    geoid_height: float
    geoid_modelled: bool
    scale: float
    # The height to which a local job's distances are reduced, if it has no scale factor instead.
    common_elevation: float
    elevation: float
    # STAR*NET's coefficient, which is half the usual one.
    refraction: float
    radius: float
    counts_turns: bool
    instrument: Instrument
    gps: GpsWeights
    # By name in capitals.
    library: dict[str, Instrument]
    # Those that are switched on, each with its line.
    data_files: list[tuple[int, str]]


@dataclass
class _Section:
    """A value that cannot be read stops the import, since it bears on every row."""

    source: str
    entries: dict[str, tuple[int, str]] = field(default_factory=dict)

    def text(self, key: str) -> str:
        return self.entries.get(key, (0, ""))[1]

    def number(self, key: str, usual: float, least: float = -1e9, largest: float = 1e9) -> float:
        if not self.text(key):
            return usual
        try:
            value = float(self.text(key).replace(",", "."))
        except ValueError:
            value = math.nan
        if not least <= value <= largest:
            raise self._unreadable(key)
        return value

    def choice(self, key: str, beginnings: Collection[str]) -> str:
        """The longest of them that the value begins with."""
        text = self.text(key).upper()
        found = max((name for name in beginnings if text.startswith(name)), key=len, default="")
        if text and not found:
            raise self._unreadable(key)
        return found

    def is_first(self, key: str, first: str, second: str) -> bool | None:
        return {first: True, second: False}.get(self.choice(key, (first, second)))

    def instrument(self, usual: Instrument) -> Instrument:
        keys = zip(_INSTRUMENT_KEYS.items(), usual)
        return Instrument(*(self.number(key, value / unit, least=0) * unit for (key, unit), value in keys))

    def _unreadable(self, key: str) -> InputError:
        line, text = self.entries[key]
        cause = tr('The setting "{text}" cannot be read.', text=shortened(f"{key} {text}"))
        return InputError(tr("{source}, line {lines}: {text}", source=self.source, lines=line, text=cause))


def read_project(text: str, book: FieldBook) -> Project:
    source = book.remarks.source
    general, usual, library, data_files = _sections(text, book)
    if not data_files:
        raise InputError(tr("{source} lists no data file that is switched on.", source=source))
    linear_units = general.text("linear_units").upper()
    if linear_units not in (*DISTANCE_UNITS, *OTHER_UNITS):
        general.choice("linear_units", ())
    on_grid = bool(general.number("local_or_grid_adjustment", 0))
    by_scale = bool(general.number("local_default_datum", 1))
    instrument = usual.instrument(Instrument())
    project = Project(
        kind=general.choice("adjustment_type", ("2D", "3D", "LEV")),
        linear_units=linear_units,
        angle_units=general.choice("angle_output_units", ("DMS", "GON", "GRAD")),
        east_first=general.is_first("coordinate_order", "E", "N"),
        station_first=general.is_first("angle_station_order", "AT", "FR"),
        west_positive=general.is_first("longitude_convention", "0", "1"),
        delta=general.choice("3d_input_mode", ("S", "H")) == "H",
        on_grid=on_grid,
        grid_name=general.text("coordinate_system_name"),
        geoid_height=general.number("geoid_height", 0, -_HIGHEST, _HIGHEST) if on_grid else 0,
        geoid_modelled=on_grid and bool(general.number("geoid_modeling", 0)),
        scale=general.number("scale_factor", 1, LEAST_SCALE, LARGEST_SCALE) if by_scale and not on_grid else 1,
        common_elevation=(
            NOT_GIVEN if by_scale or on_grid else general.number("common_datum_reduction", 0, -_HIGHEST, _HIGHEST)
        ),
        elevation=general.number("project_elevation", 0, -_HIGHEST, _HIGHEST),
        refraction=general.number("index_of_refraction", NOT_GIVEN, -100, 100),
        radius=general.number("earth_radius_meters", USUAL_RADIUS, 6e6, 7e6),
        counts_turns=usual.choice("level_section_type", ("L", "T")) == "T",
        instrument=instrument,
        gps=_gps_weights(general),
        library={name: section.instrument(instrument) for name, section in library.items()},
        data_files=data_files,
    )
    _warn_of_settings(project, general, book)
    return project


def _gps_weights(general: _Section) -> GpsWeights:
    """Each has a switch, and another that gives the height a value of its own."""

    def pair(name: str, plane: str, height: str, usual: float) -> tuple[float, ...]:
        if not general.number(f"gps_{name}", 0):
            return usual, usual
        keys = plane, height if general.number(f"gps_{name}_alt_vert", 0) else plane
        return tuple(general.number(f"gps_{name}_{key}", usual, 0) for key in keys)

    return GpsWeights(
        pair("factor", "horiz", "vert", 1.0),
        pair("centering", "horiz", "vert", 0.0),
        pair("defaults", "stderr", "stderr_alt_vert", NOT_GIVEN) + pair("defaults", "ppm", "ppm_alt_vert", 0.0),
    )


def _sections(text: str, book: FieldBook) -> tuple[_Section, _Section, dict[str, _Section], list[tuple[int, str]]]:
    """The general settings, the usual instrument, the named instruments and the data files."""
    source = book.remarks.source
    general, usual = _Section(source), _Section(source)
    library: dict[str, _Section] = {}
    data_files: list[tuple[int, str]] = []
    heading, section = "", None
    for line in map(str.strip, book.lines(text)):
        key, *rest = line.split(maxsplit=1) or ["#"]
        value = "".join(rest).strip('"')
        if key.startswith("#"):
            continue
        if key.startswith("["):
            heading = key.lower()
            section = {"[adjustment]": general, "[instrument]": usual}.get(heading)
        elif heading == "[datafilelist]":
            entry = _LISTED_FILE.fullmatch(line)
            if not entry:
                book.not_read(line)
            elif int(entry[1]) % 2:
                data_files.append((book.remarks.line, entry[2]))
            else:
                book.log.info(tr("{name} is switched off in the project, and is not read.", name=shortened(entry[2])))
        elif heading == "[instrumentlibrary]" and key.lower() == "instrument_name":
            section = library[value.upper()] = _Section(source)
        elif section is not None:
            section.entries[key.lower()] = book.remarks.line, value
    return general, usual, library, data_files


def _warn_of_settings(project: Project, general: _Section, book: FieldBook) -> None:
    keys = ("geoid_modeling", "vert_defl_modeling", "vert_defl_north", "vert_defl_east", "gps_transformations")
    for key in keys if project.on_grid and project.kind != "LEV" else ():
        if general.number(key, 0):
            with book.remarks.about(general.entries[key][0]):
                book.not_read(f"{key} {general.text(key)}")
    if project.linear_units and DISTANCE_UNITS.get(project.linear_units) is not DistanceUnit.METRES:
        distance = project.instrument.distance
        with book.remarks.about(general.entries["linear_units"][0]):
            book.remarks.warn(
                tr_noop(
                    "The project's own settings are taken to be stored in metres: {size} mm for a distance, and an "
                    "elevation of {height} m. Compare them with the listing."
                ),
                size=f"{distance * 1000:.4g}" if given(distance) else "–",
                height=f"{project.elevation:g}",
            )
    if project.angle_units.startswith("G") and given(project.instrument.direction):
        with book.remarks.about(general.entries["angle_output_units"][0]):
            book.remarks.warn(
                tr_noop(
                    "The project's standard errors are taken to be stored in seconds, which gives {size} milligon for "
                    "a direction. Compare it with the listing."
                ),
                size=f"{project.instrument.direction / MILLIGON:.4g}",
            )
