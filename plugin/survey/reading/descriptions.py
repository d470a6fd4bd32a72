"""The words that a point's description sheet takes from its layer, and from the detail's."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ..log import Log
from .cells import cell_text
from .columns import Vocabulary
from .field_log import log_fields_taken

# Where a layer has two names of one column, the earlier one here is taken.
POINT_WORDS = {
    "mark": "mark, marking, marker, marked, marked by, monument, monumentation, stabilization, stabilisation, "
    "stabilizacija, nacin stabilizacije, biljega, belega, vrsta biljege, vrsta belege, oznacitev",
    "date": "date, date set, survey date, established, datum, datum stabilizacije, datum postavljanja",
    "remarks": "remarks, remark, notes, note, comments, comment, napomena, napomene, primjedba, primedba, opomba, "
    "opombe, description, opis",
}
DETAIL_WORDS = {
    "label": "label, name, naziv, ime, description, opis, type, kind, vrsta, tip, code, kod, koda, sifra, layer, id"
}


def find_words(
    source: str, headers: Sequence[str], names: Mapping[str, str], chosen: Mapping[str, str], log: Log
) -> dict[str, int]:
    """Which field holds each column. `chosen` holds the user's own choices."""
    vocabulary = Vocabulary(names)
    ranked = sorted(
        (match[2], index, match[0]) for index, match in enumerate(map(vocabulary.recognise, headers)) if match
    )
    named = {column: headers[index] for _, index, column in reversed(ranked)}
    named.update((column, header) for column, header in chosen.items() if column in names)
    found = vocabulary.find(source, headers, named)
    if found:
        log_fields_taken(source, found, log)
    return {name: column.indices[0] for name, column in found.items()}


def as_words(cell: Any) -> str:
    """A cell on one line. A date that is stored with a time of midnight loses it."""
    return " ".join(cell_text(cell).split()).removesuffix("T00:00:00")
