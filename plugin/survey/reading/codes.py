"""The points' codes or descriptions, which go from the inputs to the results as they are."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from ..table import Table
from .cells import cell_text
from .columns import Column, words

# Of several such fields, the one named first here is taken.
_SPELLINGS = (
    "code, point code, pt code, pcode, feature code, field code, target code, kod, koda, sifra, kod tocke, kod tacke, "
    "koda tocke, sifra tocke, sifra tacke, codigo, codice, punktcode, kodu, description, desc, descr, descriptio, "
    "raw description, point description, full description, opis, opis tocke, opis tacke, descripcion, descricao, "
    "descrizione, beschreibung, opisanie, aciklama"
)
_NAMES = _SPELLINGS.replace(" ", "").split(",")


def code_column(table: Table, columns: Mapping[str, Column]) -> dict[str, Column]:
    """The field of codes, from those that no other column has taken; empty if there is none."""
    if "code" in columns:
        return {"code": columns["code"]}
    taken = {index for column in columns.values() for index in column.indices}
    names = ("".join(words(header)) for header in table.headers)
    found = [(_NAMES.index(name), index) for index, name in enumerate(names) if name in _NAMES and index not in taken]
    filled = [index for _, index in sorted(found) if any(map(cell_text, table.columns[index]))]
    return {"code": Column((filled[0],), table.headers[filled[0]])} if filled else {}


def first_codes(coded: Iterable[tuple[str, str]]) -> dict[str, str]:
    """Each id's first code: later sights of a point tend to be coded as backsights or checks."""
    codes: dict[str, str] = {}
    for name, code in coded:
        if name and code:
            codes.setdefault(name, code)
    return codes
