"""Which of a table's fields holds which column, and in what unit."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from .language import tr
from .problems import InputError, listed
from .synonyms import OBSERVATION_NAMES, POINT_NAMES, UNIT_NAMES

ANGLE_COLUMNS = ("angle", "direction", "azimuth", "zenith", "vertical")
_ID_COLUMNS = ("id", "from_id", "to_id", "back_id", "seq")
_SHAPEFILE_NAME_BYTES = 10
_CUT_UNITS = {"f": "ft", "u": "usft", "us": "usft", "usf": "usft", "gr": "gon", "gra": "gon", "k": "km"}
_LATIN = dict(zip("абвгдђежзијклмнопрстћуфхцчшđ", "abvgddezzijklmnoprstcufhccsd"))
_SPELT_OUT = {"љ": "lj", "њ": "nj", "џ": "dz", "δ": "d", "∆": "d", "β": "beta", "σ": "sigma ", "#": " no "}
_SIGNS = {**dict.fromkeys("°º", " deg "), **dict.fromkeys("'′’", " min "), **dict.fromkeys('"″”', " sec ")}
_PLAIN_LETTERS = str.maketrans({**_LATIN, **_SPELT_OUT, **_SIGNS})
_UNITS = {name: unit for unit, names in UNIT_NAMES.items() for name in names.split(", ")}


@dataclass(frozen=True)
class Column:
    """One field, or the three that hold an angle's degrees, minutes and seconds."""

    indices: tuple[int, ...]
    header: str
    unit: str = ""
    # The user named it.
    chosen: bool = False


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


def _name_and_unit(header: str) -> list[tuple[str, str]]:
    """The ways to read a header as a name followed by a unit, the whole as a name first, then the longest unit."""
    parts = words(header)
    splits = [("".join(parts), "")]
    for cut in range(max(len(parts) - 3, 1), len(parts)):
        suffix = "".join(parts[cut:])
        unit = _UNITS.get(suffix)
        if unit:
            name = parts[: cut - 1] if cut > 1 and parts[cut - 1] in ("in", "u", "v") else parts[:cut]
            splits.append(("".join(name), unit))
    return splits


class Vocabulary:
    """The columns that one kind of input may have."""

    def __init__(self, names: Mapping[str, str]) -> None:
        self.columns = tuple(names)
        self._names = {
            name.replace(" ", ""): (column, rank)
            for column, spellings in names.items()
            for rank, name in enumerate(spellings.split(", "))
        }

    def recognise(self, header: str, *, cut_off: bool = False) -> tuple[str, str, int] | None:
        """The header's column, its unit and its rank among that column's names. A Shapefile's names are `cut_off`."""
        for name, unit in _name_and_unit(header):
            if name in self._names:
                column, rank = self._names[name]
                return column, unit, rank
        if cut_off and _SHAPEFILE_NAME_BYTES - 1 <= len(header.encode(errors="replace")) <= _SHAPEFILE_NAME_BYTES:
            *name_words, last = words(header) or [""]
            if last in _CUT_UNITS and "".join(name_words) in self._names:
                column, rank = self._names["".join(name_words)]
                return column, _CUT_UNITS[last], rank
            start = "".join(words(header))
            fits = {column for name, (column, _) in self._names.items() if len(start) > 3 and name.startswith(start)}
            if len(fits) == 1:
                return fits.pop(), "", len(self._names)
        return None

    def count(self, headers: Sequence[str]) -> int:
        """How many different columns these headers name."""
        return len({found[0] for found in map(self.recognise, headers) if found})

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
            if known and known[0] not in found:
                matches.setdefault(known[0], []).append(_Match(index, *known[1:]))
        for column, candidates in matches.items():
            found[column] = _choose(source, headers, column, candidates)
        return {
            name: _with_minutes_and_seconds(headers, column) if name in ANGLE_COLUMNS else column
            for name, column in found.items()
        }

    def _named_column(self, source: str, headers: Sequence[str], wanted: str, cut_off: bool) -> Column:
        index = _field_named(source, headers, wanted)
        header = headers[index]
        known = self.recognise(header, cut_off=cut_off)
        unit = known[1] if known else next((unit for _, unit in _name_and_unit(header) if unit), "")
        return Column((index,), header, unit, chosen=True)


def _field_named(source: str, headers: Sequence[str], wanted: str) -> int:
    for same in (lambda header: header == wanted, lambda header: words(header) == words(wanted)):
        for index, header in enumerate(headers):
            if same(header):
                return index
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
    split_up = any(match.unit in ("min", "sec") for match in others) and column in ANGLE_COLUMNS
    if others and (split_up or others[0].rank == best.rank or (best.rank > 0 and column not in _ID_COLUMNS)):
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
    name, *following = (words(header) for header in headers[first : first + 3])
    if len(following) < 2 or not all(parts and parts[:-1] in ([], name, name[:-1]) for parts in following):
        return ""
    second, third = (_UNITS.get(parts[-1], parts[-1]) for parts in following)
    return {("min", "sec"): "deg", ("m", "s"): "deg", ("c", "cc"): "gon"}.get((second, third), "")


def _with_minutes_and_seconds(headers: Sequence[str], column: Column) -> Column:
    """Join the two fields after an angle's if they are its smaller parts, also under a Shapefile's cut names."""
    first = column.indices[0]
    cut_off = list(headers[first + 1 : first + 3]) == [f"{column.header[:8]}_{number}" for number in (1, 2)]
    unit = "deg" if cut_off else _parts_follow(headers, first)
    if len(column.indices) > 1 or not unit:
        return column
    # The minutes and seconds of a gon are centesimal.
    unit = "gon" if column.unit == "gon" else unit
    return Column((first, first + 1, first + 2), ", ".join(headers[first : first + 3]), unit)


OBSERVATIONS = Vocabulary(OBSERVATION_NAMES)
POINTS = Vocabulary(POINT_NAMES)
