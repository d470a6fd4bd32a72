"""Chooses a writer, gives it ids that it can hold, and writes its file."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from ...survey.language import tr
from ...survey.log import Log
from ...survey.problems import MOST_LISTED, InputError, listed
from ...survey.reading.measurements import only_in_network
from . import gama, starnet
from .network import PlainNetwork
from .options import NetworkFormat
from .spelling import one_line, usable_ids


@dataclass(frozen=True)
class _Writer:
    lines: Callable[[PlainNetwork], Iterator[str]]
    # The kinds of value that it writes.
    columns: Collection[str]
    holds_id: Callable[[str], object]
    longest_id: int
    # What the format cannot say as the adjustment does.
    caveats: Callable[[PlainNetwork], list[str]]


_WRITERS = {
    NetworkFormat.GAMA: _Writer(gama.lines, gama.ELEMENTS, gama.holds_id, gama.LONGEST_ID, gama.caveats),
    NetworkFormat.STARNET: _Writer(starnet.lines, starnet.CODES, starnet.holds_id, starnet.LONGEST_ID, starnet.caveats),
}
_BY_EXTENSION = {".dat": NetworkFormat.STARNET, ".xml": NetworkFormat.GAMA, ".gkf": NetworkFormat.GAMA}


def write_network(network: PlainNetwork, chosen: NetworkFormat, log: Log, path: Path) -> None:
    if chosen is NetworkFormat.BY_EXTENSION:
        chosen = _BY_EXTENSION.get(path.suffix.lower(), NetworkFormat.GAMA)
    elif _BY_EXTENSION.get(path.suffix.lower(), chosen) is not chosen:
        log.warn(
            tr("{file} is written for {format}, whatever its extension says.", file=path.name, format=chosen.title)
        )
    writer, old_ids = _WRITERS[chosen], network.points.ids
    if column := next((value.column for value in network.values if value.column not in writer.columns), None):
        raise InputError(only_in_network(chosen.title, column, (value.origin for value in network.of_columns(column))))
    ids = usable_ids(old_ids, writer.holds_id, writer.longest_id)
    renamed = [f'"{one_line(old_ids[n])}" = {ids[n]}' for n in network.taking_part() if old_ids[n] != ids[n]]
    caveats = writer.caveats(network)
    if renamed:
        log.warn(
            tr(
                "{format} cannot hold some ids, so they are renamed. The head of the file lists them all: {points}.",
                format=chosen.title,
                points=listed(renamed, MOST_LISTED),
            )
        )
    for caveat in caveats:
        log.warn(caveat)
    network = replace(network, points=replace(network.points, ids=ids), notes=[*network.notes, *caveats, *renamed])
    with path.open("w", encoding="utf-8") as file:
        file.writelines(f"{line}\n" for line in log.each(writer.lines(network)))
