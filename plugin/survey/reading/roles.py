"""Which points are held, as people write it: a word in `role`, or yes and no under a header such as fixed_h."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import product
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..language import tr
from ..log import Log
from ..problems import listed
from ..survey import Role
from ..table import Table
from .cells import ANSWERS, Cells, as_keyword, cell_text
from .columns import Column, words
from .numbers import is_empty

_FIXED = words("fixed fix held hold locked lock fiksna fiksno fijo fija fixo fixa fixe fest fisso staly sabit")
# Known, but not necessarily free of error.
_KNOWN = words("known given control zadana zadano dana poznata poznato conocido conhecido connu bekannt noto znany")
_FREE = words(
    "free unknown new float approx approximate provisional slobodna slobodno priblizna prosta nova nepoznata libre "
    "livre frei neu libero wolny serbest"
)
_ROLES = {
    **dict.fromkeys((*_FIXED, *_KNOWN, "data", "adjusted", "node", "sideshot"), Role.FIXED),
    **dict.fromkeys(("weighted", "tezinska", "utezena"), Role.WEIGHTED),
    **dict.fromkeys(_FREE, Role.FREE),
    **dict.fromkeys(("datum", "datumska"), Role.DATUM),
}
_ANSWERS = {**ANSWERS, **dict.fromkeys("!+✓✔", True)}

# What a header or a cell speaks of: e and n are the plane's two axes, and h is the height.
_AXES = {
    **dict.fromkeys(words("xyz yxz enh neh enz nez enu 3d all point pt"), "enh"),
    **dict.fromkeys(words("xy yx en ne 2d hz hor horiz horizontal plan plane pos position coords"), "en"),
    **dict.fromkeys(words("h z v 1d ht height el elev elevation level vert vertical visina kota cota"), "h"),
    **dict.fromkeys(words("e east easting x lon"), "e"),
    **dict.fromkeys(words("n north northing y lat"), "n"),
}
_STEMS = (*_FIXED, *_KNOWN, *_FREE, "adjust", "adj")
_FLAG_HEADERS = {
    spelling: (stem, axis)
    for stem, axis, lead, joint in product(_STEMS, ("", *_AXES), ("", "is"), ("", "in"))
    for spelling in (f"{lead}{stem}{joint if axis else ''}{axis}", f"{axis}{lead}{stem}")
}
# These hold roles in some offices and kinds of mark in others.
_VAGUE_HEADERS = ("status", "state", "type", "pointtype", "kind", "class", "constraint", "fixity", "tip", "vrsta")
_COLUMN = "held_"


class _Flag(NamedTuple):
    """A field that says of each row whether it is held."""

    column: str
    stem: str
    axes: str


def role_named(text: str) -> Role | None:
    return _ROLES.get(as_keyword(text))


def role_columns(table: Table, taken: Mapping[str, Column], log: Log) -> dict[str, Column]:
    """The fields beside those `taken` whose header and cells both speak of roles."""
    used, found = {index for column in taken.values() for index in column.indices}, {}
    headers = {index: as_keyword(header) for index, header in enumerate(table.headers) if index not in used}
    spoken = {index: _FLAG_HEADERS[name][1] for index, name in headers.items() if name in _FLAG_HEADERS}
    for index, name in headers.items():
        if index not in spoken and name not in _VAGUE_HEADERS:
            continue
        texts = {cell_text(cell) for cell in table.columns[index] if not is_empty(cell)} - {""}
        column = Column((index,), table.headers[index])
        if index in spoken:
            # A field called "known height" may as well hold the height itself.
            understood = sum(
                as_keyword(text) in _ANSWERS or as_keyword(text) in _AXES or bool(role_named(text)) for text in texts
            )
            if texts and 2 * understood >= len(texts):
                axis = spoken[index]
                # Beside V, an H stands for horizontal.
                key = _COLUMN + ("en" if axis == "h" and "v" in spoken.values() else _AXES.get(axis, "enh"))
                found[key if key not in found else f"{key}_{index + 1}"] = column
        elif "role" in {*taken, *found}:
            continue
        elif texts and all(map(role_named, texts)):
            found["role"] = column
        elif any(role_named(text) is Role.FREE for text in texts):
            log.warn(
                tr(
                    '{source}: "{field}" seems to say which points are known, but not all its words are understood, '
                    "so it was not used. Add a field named role, with fixed or free.",
                    source=table.name,
                    field=column.header,
                )
            )
    return found


def stated_roles(cells: Cells, east: Floats, height: Floats, weighted: tuple[Bools, Bools]) -> tuple[Ints, Ints]:
    """Each row's role in the plane and in height, NEW where it states none.

    `east` is NaN where the plane does not matter. `weighted` says which rows give a standard deviation for each.
    """
    plane, own = (_role_words(cells, column) for column in ("role", "role_h"))
    roles = {"e": plane, "n": plane.copy(), "h": own}
    given = {"e": ~np.isnan(east), "n": ~np.isnan(east), "h": ~np.isnan(height)}
    flags = [
        _Flag(name, _FLAG_HEADERS[as_keyword(column.header)][0], name.split("_")[1])
        for name, column in cells.columns.items()
        if name.startswith(_COLUMN)
    ]
    answers = [(flag, _held(cells, flag)) for flag in flags]
    for axis, role in roles.items():
        bearing = [(flag, held[axis]) for flag, held in answers if axis in flag.axes]
        # A field for the height alone comes before one for the whole point.
        narrow = [(flag, held) for flag, held in bearing if flag.axes != "enh"]
        has_deviation = weighted[axis == "h"]
        for flag, held in narrow or bearing:
            # Not fixed, but with a standard deviation, is weighted.
            said = np.where(
                held,
                np.where(has_deviation & (flag.stem not in _FIXED), Role.WEIGHTED, Role.FIXED),
                np.where(has_deviation & (flag.stem in _FIXED), Role.WEIGHTED, Role.FREE),
            )
            stated = np.where(role == Role.NEW, plane, role) if axis == "h" and not narrow else role
            against = ((stated == Role.FIXED) & ~held) | ((stated == Role.FREE) & held)
            for index in np.flatnonzero(against & given[axis]).tolist():
                cells.row_fault(index, tr("its fields disagree on whether the point is held"))
            role = np.where(stated == Role.NEW, said, stated)
        roles[axis] = role
    plane = np.where(roles["e"] == Role.NEW, roles["n"], roles["e"])
    for index in np.flatnonzero((plane != roles["n"]) & (roles["n"] != Role.NEW) & given["e"]).tolist():
        cause = tr("only one of its two coordinates is held. Hold both or neither, or give sd_east and sd_north")
        cells.row_fault(index, cause)
    return plane, roles["h"]


def _role_words(cells: Cells, column: str) -> Ints:
    """Yes and no serve too where the user has chosen the field, and mean "held" unless its header says otherwise."""
    header = cells.columns[column].header if column in cells.columns else ""
    stem = _FLAG_HEADERS.get(as_keyword(header), ("fixed", ""))[0]
    if column in cells.columns and cells.columns[column].chosen:
        texts = {as_keyword(text) for text in cells.texts(column) if not is_empty(text)}
        if texts and texts <= set(_ANSWERS):
            return np.where(_held(cells, _Flag(column, stem, "h"))["h"], Role.FIXED, Role.FREE)
    roles = cells.keywords(column, role_named, "fixed, weighted, free, datum")
    return np.array([role or Role.NEW for role in roles], dtype=np.int64)


def _held(cells: Cells, flag: _Flag) -> dict[str, Bools]:
    """For each axis, whether the field holds each row. A cell is yes or no, a role, or the axes that it means."""
    holds, written = flag.stem in (*_FIXED, *_KNOWN), {as_keyword(text) for text in cells.texts(flag.column)}

    def marked(text: str) -> str | None:
        word, role = as_keyword(text), role_named(text)
        # NE is "no" in several languages, and the plane only among other axes.
        if word == "ne" and written & {"neh", "nez", "h", "z"}:
            return "en"
        if word in _ANSWERS:
            return "enh" if _ANSWERS[word] else ""
        if role in (Role.FIXED, Role.FREE):
            return "enh" if (role is Role.FIXED and word != "adjusted") == holds else ""
        return "en" if word == "h" and "v" in written else _AXES.get(word)

    marks = cells.keywords(flag.column, marked, "1, 0, true, false")
    # An empty cell is the opposite of what the others say. Among both answers it does not hold its point.
    empty = ("" if any(marks) else "enh") if not ("" in marks and any(marks)) else "" if holds else "enh"
    if "" in marks and None in marks:
        names = [name for name, mark in zip(cells.ids("id"), marks) if name and mark is None]
        sentence = (
            tr('{source}: "{field}" is empty for {points}, which are held.')
            if bool(empty) == holds
            else tr('{source}: "{field}" is empty for {points}, which are not held.')
        )
        if names:
            field = cells.columns[flag.column].header
            cells.log.warn(sentence.format(source=cells.table.name, field=field, points=listed(names)))
    return {
        axis: np.array([(axis in (empty if mark is None else mark)) == holds for mark in marks], dtype=bool)
        for axis in "enh"
    }
