"""Which of a table's fields holds which column, and in what unit."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from ..language import tr
from ..problems import InputError, listed
from ..table import Header
from ..value_columns import IN_RADIANS
from . import foreign_names
from .synonyms import OBSERVATION_NAMES, POINT_NAMES, UNIT_NAMES

ANGLE_COLUMNS = (*IN_RADIANS, "vertical", "deflection")
# The unit of three cells that nothing labels: centesimal where plain numbers are gon, and else sexagesimal.
UNLABELLED = "unlabelled"
STAFF_COLUMNS = ("backsight", "intermediate", "foresight")
ID_COLUMNS = ("id", "from_id", "to_id", "back_id")
_SHAPEFILE_NAME_BYTES = 10
_CUT_UNITS = {"f": "ft", "u": "usft", "us": "usft", "usf": "usft", "gr": "gon", "gra": "gon", "k": "km"}
_LATIN = dict(zip("абвгдђежзијклмнопрстћуфхцчшđйыэёщłı", "abvgddezzijklmnoprstcufhccsdjyeesli"))
_SPELT_OUT = {"љ": "lj", "њ": "nj", "џ": "dz", "δ": "d", "∆": "d", "β": "beta", "σ": "sigma ", "#": " no "}
_SPELT_OUT.update({"ю": "ju", "я": "ja", "ь": "", "ъ": "", "ß": "ss", "№": " no "})
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})
_SIGNS = {**dict.fromkeys("°º", " deg "), **dict.fromkeys("'′’", " min "), **dict.fromkeys('"″”', " sec ")}
_PLAIN_LETTERS = str.maketrans({**_LATIN, **_SPELT_OUT, **_SIGNS})
_UNITS = {name: unit for unit, names in UNIT_NAMES.items() for name in names.split(", ")}
_WIRE_WORDS = ("wire", "hair", "stadia", "hilo", "fio", "fil", "filo", "faden", "nit")
# A word that tells a staff reading's repeats apart: the repeat's place, and whether it is a wire.
_REPEATS = {
    word: (place, wire)
    for wire, places in (
        (False, ("1 i 1st first", "2 ii 2nd second", "3 iii 3rd third", "4 iv 4th")),
        (True, ("upper top u superior sup oben gornja", "middle mid centre center medio mitte srednja")),
        (True, ("", "", "lower bottom l inferior inf unten donja")),
    )
    for place, spellings in enumerate(places, 1)
    for word in spellings.split()
}
# The ranks at which foreign names begin, of those that have one or two letters, and of words for "number".
_FOREIGN, _SHORT, _COUNTER = 10_000, 20_000, 30_000
# What QGIS and OGR call a field with no name, and a second field of one name.
_BY_POSITION = re.compile(r"field_?([0-9]{1,3})", re.IGNORECASE)
_GLOSSED = re.compile(r"([^(\[]+)[(\[]([^()\[\]]+)[)\]](.*)")
# A backsight is added and a foresight subtracted: +, +S, V-, Vista (-).
_SIGNED_SIGHT = re.compile(
    r"(?:(?:vista|v|lectura|sight|s) ?)?\(?[-+−]\)?(?: ?(?:sight|s))?(?P<unit> ?[(\[](?:m|mm|ft)[)\]])?", re.IGNORECASE
)
_NUMBERED_COPY = re.compile(r"(.+?)(_?)([0-9]{1,2})")


@dataclass(frozen=True)
class Column:
    """One field, the three that hold an angle's degrees, minutes and seconds, or a staff reading's repeats."""

    indices: tuple[int, ...]
    header: str
    unit: str = ""
    # The user named it.
    chosen: bool = False
    # Where the fields are a level's wires, which each is: 1 upper, 2 middle, 3 lower.
    wires: tuple[int, ...] = ()


@dataclass(frozen=True)
class _Match:
    index: int
    unit: str
    # Position among the column's names: 0 for its own name.
    rank: int


def words(text: str) -> list[str]:
    """Lower-case Latin words without accents."""
    plain = unicodedata.normalize("NFKD", text[:200].lower().replace("''", '"').translate(_PLAIN_LETTERS))
    return re.findall(r"[^\W_]+", "".join(letter for letter in plain if not unicodedata.combining(letter)))


def unit_named(text: str) -> str:
    return _UNITS.get("".join(words(text)), "")


def is_unnamed(header: str) -> bool:
    return not header or bool(_BY_POSITION.fullmatch(header))


def _name_and_unit(header: str) -> list[tuple[str, str]]:
    """The ways to read a header as a name followed by a unit, the whole as a name first, then the longest unit."""
    parts = words(header)
    splits = [("".join(parts), "")]
    for cut in range(max(len(parts) - 3, 1), len(parts)):
        suffix = "".join(parts[cut:])
        unit = _UNITS.get(suffix)
        if unit:
            name = parts[: cut - 1] if cut > 1 and parts[cut - 1] in ("in", "u", "v", "en", "em", "w") else parts[:cut]
            splits.append(("".join(name), unit))
    return splits


def without_repeat(header: str) -> tuple[str, int, bool]:
    """A staff reading's header without its number or wire; the place that this gives it, or 0; whether it is a wire."""
    parts = re.findall(r"[0-9]+|[^0-9 ]+", " ".join(words(header)))
    for position, part in enumerate(parts if len(parts) > 1 else ()):
        if part in _REPEATS:
            name = " ".join(word for word in parts[:position] + parts[position + 1 :] if word not in _WIRE_WORDS)
            if (OBSERVATIONS.recognise(name) or ("",))[0] in STAFF_COLUMNS:
                return name, *_REPEATS[part]
    return header, 0, False


class Vocabulary:
    """The columns that one kind of input may have."""

    def __init__(self, names: Mapping[str, str], foreign: Mapping[str, Mapping[str, str]] | None = None) -> None:
        """`foreign` holds further names by language, in their own spelling."""
        self.columns = tuple(names)
        self._names = {
            name.replace(" ", ""): (column, rank)
            for column, spellings in names.items()
            for rank, name in enumerate(spellings.split(", "))
        }
        self._languages: dict[str, set[str]] = {}
        for language, columns in (foreign or {}).items():
            for column, spellings in columns.items():
                for name in spellings.split(", "):
                    self._add_foreign(name, column, language)
        for name in foreign_names.COUNTERS.split(", ") if foreign else ():
            self._names.setdefault("".join(words(name)), ("id", _COUNTER))

    def _add_foreign(self, name: str, column: str, language: str) -> None:
        for key in {"".join(words(spelling)) for spelling in (name, name.translate(_UMLAUTS))}:
            if key not in self._names or key in self._languages:
                self._names.setdefault(key, (column, _SHORT if len(key) < 3 else _FOREIGN + len(self._names)))
                self._languages.setdefault(key, set()).add(language)

    def languages(self, header: str) -> set[str]:
        """The foreign languages in which the header names a column."""
        return next((self._languages[name] for name, _ in _name_and_unit(header) if name in self._languages), set())

    def _is_chance_match(self, headers: Sequence[str], index: int) -> bool:
        """A foreign word of one or two letters counts only among others of its language, and dE with dN never."""
        names = ["".join(words(header)[:1]) for header in headers]
        if {"de", "dn"} <= set(names) and names[index] in ("de", "dn"):
            return True
        own = self.languages(headers[index])
        return not any(own & self.languages(header) for other, header in enumerate(headers) if other != index)

    def recognise(self, header: str, *, cut_off: bool = False) -> tuple[str, str, int] | None:
        """The header's column, its unit and its rank among that column's names. A Shapefile's names are `cut_off`."""
        signed = _SIGNED_SIGHT.fullmatch(header.strip()[:40])
        if signed and "backsight" in self.columns:
            return "backsight" if "+" in header else "foresight", unit_named(signed["unit"] or ""), _SHORT - 1
        for name, unit in _name_and_unit(header):
            if name in self._names:
                column, rank = self._names[name]
                # Grad is a degree in German and Russian.
                degrees = unit == "gon" and words(header)[-1] == "grad" and self.languages(header) & {"de", "ru"}
                return column, "deg" if degrees else unit, rank
        # A name may be followed by its symbol or its translation: Backsight (BS).
        if glossed := _GLOSSED.fullmatch(header[:200]):
            own, gloss = self.recognise(glossed[1] + glossed[3]), self.recognise(glossed[2])
            if own and gloss and own[0] == gloss[0]:
                return own[0], own[1] or gloss[1], own[2]
            # Or an angle by the way that it turns: (BS-FS).
            sights = [(self.recognise(word) or ("",))[0] for word in words(glossed[2])]
            if own and own[0] == "angle" and sights in (["backsight", "foresight"], ["back_id", "to_id"]):
                return own
        if cut_off and _SHAPEFILE_NAME_BYTES - 1 <= len(header.encode(errors="replace")) <= _SHAPEFILE_NAME_BYTES:
            *name_words, last = words(header) or [""]
            if last in _CUT_UNITS and "".join(name_words) in self._names:
                column, rank = self._names["".join(name_words)]
                return column, _CUT_UNITS[last], rank
            start = "".join(words(header))
            begun = [found for name, found in self._names.items() if len(start) > 3 and name.startswith(start)]
            native = {column for column, rank in begun if rank < _FOREIGN}
            fits = native or {column for column, _ in begun}
            if len(fits) == 1:
                return fits.pop(), "", (_FOREIGN if native else _SHORT) - 1
        return None

    def count(self, headers: Sequence[str]) -> int:
        """How many different columns these headers name."""
        known = (self.recognise(without_repeat(header)[0]) for header in headers if header != "-")
        return len({found[0] for found in known if found and found[2] != _SHORT})

    def find(
        self, source: str, headers: Sequence[str], named: Mapping[str, str], *, cut_off: bool = False
    ) -> dict[str, Column]:
        """Match headers to columns. `named` holds the user's own choices, which come first."""
        found = {column: self._named_column(source, headers, header, cut_off) for column, header in named.items()}
        taken = {index for column in found.values() for index in column.indices}
        taken |= {first + step for first in range(len(headers)) if _parts_follow(headers, first) for step in (1, 2)}
        matches: dict[str, list[_Match]] = {}
        for index, header in enumerate(headers):
            known = None if index in taken else self.recognise(header, cut_off=cut_off)
            if known and known[2] == _SHORT and self._is_chance_match(headers, index):
                continue
            if known and known[0] not in found:
                matches.setdefault(known[0], []).append(_Match(index, *known[1:]))
        for column in STAFF_COLUMNS:
            if column not in found and (repeats := self._repeats(headers, column, taken)):
                found[column] = repeats
        for column, candidates in matches.items():
            if column not in found:
                found[column] = _choose(source, headers, column, candidates)
        return {
            name: _with_minutes_and_seconds(headers, column) if name in ANGLE_COLUMNS else column
            for name, column in found.items()
        }

    def _repeats(self, headers: Sequence[str], column: str, taken: set[int]) -> Column | None:
        """The fields of one staff reading that are numbered, or named after their wires."""
        fields = []
        for index, header in enumerate(headers):
            name, place, wire = without_repeat(header)
            known = None if index in taken else self.recognise(name)
            if known and known[0] == column:
                fields.append((place, index, wire, known[1], name))
        wires = any(wire for _, _, wire, _, _ in fields)
        units = {unit for _, _, _, unit, _ in fields} - {""}
        alike = len(fields) > 1 and len({"".join(words(name)) for *_, name in fields}) == 1
        if len(units) > 1 or not (alike or any(place for place, *_ in fields)):
            return None
        # Beside the outer wires, the plain name is the middle one.
        places, indices = zip(*sorted((place or 2 * wires, index) for place, index, *_ in fields))
        if wires and (len(set(places)) < len(places) or places in ((1,), (3,))):
            return None
        header = ", ".join(headers[index] for index in indices)
        return Column(indices, header, "".join(units), wires=places if wires else ())

    def _named_column(self, source: str, headers: Sequence[str], wanted: str, cut_off: bool) -> Column:
        index = _field_named(source, headers, wanted)
        header = headers[index]
        known = self.recognise(header, cut_off=cut_off)
        unit = known[1] if known else next((unit for _, unit in _name_and_unit(header) if unit), "")
        return Column((index,), header, unit, chosen=True)


def position_named(name: str) -> int | None:
    """The index that a name such as field_3 stands for."""
    numbered = _BY_POSITION.fullmatch(name.strip())
    return int(numbered[1]) - 1 if numbered and int(numbered[1]) else None


def _field_named(source: str, headers: Sequence[str], wanted: str) -> int:
    """By its header, or by the name under which QGIS lists it."""
    for same in (
        lambda header: header == wanted,
        lambda header: isinstance(header, Header) and wanted.strip() in header.listed_as,
        lambda header: words(header) == words(wanted),
        lambda header: isinstance(header, Header) and words(wanted) in map(words, header.listed_as),
    ):
        for index, header in enumerate(headers):
            if same(header):
                return index
    if (position := position_named(wanted)) is not None and position < len(headers):
        return position
    if copy := _NUMBERED_COPY.fullmatch(wanted):
        for name_of in (lambda header: (header,), lambda header: getattr(header, "listed_as", ())):
            alike = [index for index, header in enumerate(headers) if copy[1] in name_of(header)]
            # The second field called D is D_1 in a text layer, and D2 in OGR.
            number = int(copy[3]) - (not copy[2])
            if len(alike) > 1 and 0 <= number < len(alike):
                return alike[number]
    raise InputError(
        tr(
            '{source} has no field "{field}". Its fields are: {fields}.',
            source=source,
            field=wanted,
            fields=listed(headers, 40),
        )
    )


def _choose(source: str, headers: Sequence[str], column: str, candidates: list[_Match]) -> Column:
    by_unit = {match.unit: match.index for match in candidates}
    if column in ANGLE_COLUMNS and len(candidates) == 3:
        for spelling in (("deg", "min", "sec"), ("", "min", "sec")):
            if set(by_unit) == set(spelling):
                indices = tuple(by_unit[unit] for unit in spelling)
                return Column(indices, ", ".join(headers[index] for index in indices))
    best, *others = sorted(candidates, key=lambda match: match.rank)
    others = [match for match in others if (match.rank < _FOREIGN) == (best.rank < _FOREIGN)]
    split_up = any(match.unit in ("min", "sec") for match in others) and column in ANGLE_COLUMNS
    if others and (split_up or others[0].rank == best.rank or (best.rank > 0 and column not in (*ID_COLUMNS, "seq"))):
        raise InputError(
            tr(
                "{source}: the fields {fields} could each be {column}. Rename all but one, or choose it under the "
                "advanced parameters.",
                source=source,
                fields=listed(headers[match.index] for match in candidates),
                column=column,
            )
        )
    return Column((best.index,), headers[best.index], best.unit)


def _parts_follow(headers: Sequence[str], first: int) -> str:
    """The unit of an angle whose smaller parts stand in the next two fields; "" if they do not."""
    name, *following = (words(re.sub(r"(?i)\bss\.s+", "ss", header)) for header in headers[first : first + 3])
    if len(following) < 2 or not all(parts and parts[:-1] in ([], name, name[:-1]) for parts in following):
        return ""
    second, third = (_UNITS.get(parts[-1], parts[-1]) for parts in following)
    sexagesimal = (second, third) in (("min", "sec"), ("m", "s"), ("mm", "ss"))
    return "deg" if sexagesimal else "gon" if (second, third) == ("c", "cc") else ""


def _with_minutes_and_seconds(headers: Sequence[str], column: Column) -> Column:
    """Join the two fields after an angle's if they are its smaller parts, also under a Shapefile's cut names."""
    first = column.indices[0]
    cut_off = list(headers[first + 1 : first + 3]) == [f"{column.header[:8]}_{number}" for number in (1, 2)]
    unit = "deg" if cut_off else _parts_follow(headers, first)
    if len(column.indices) > 1 or not unit:
        return column
    # The minutes and seconds of a gon are centesimal, but G M S and Grad Min Sek are degrees in other languages.
    letters = [(words(header) or [""])[-1] for header in headers[first : first + 3]]
    degrees = letters in (["g", "m", "s"], ["grad", "min", "sek"], ["g", "min", "seg"], ["gradi", "primi", "secondi"])
    unit = "gon" if column.unit == "gon" and not degrees else unit
    header = ", ".join(headers[first : first + 3])
    return replace(column, indices=(first, first + 1, first + 2), header=header, unit=unit)


OBSERVATIONS = Vocabulary(OBSERVATION_NAMES, foreign_names.OBSERVATION_NAMES)
POINTS = Vocabulary(POINT_NAMES, foreign_names.POINT_NAMES)
