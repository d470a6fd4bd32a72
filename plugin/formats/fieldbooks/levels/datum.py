"""Which of the heights that a level was given become control."""

from __future__ import annotations

from ....survey.language import tr_noop
from ..book.field_book import FieldBook
from ..book.values import NOT_GIVEN, given
from .lines import GROUND, Line, Network, Visit, allowed_gap


def hold_heights(network: Network, book: FieldBook) -> None:
    """Known heights are held. Lines that reach none hang on the start of the first of them."""
    held: dict[str, float] = {visit.id: visit.rise for visit in network.benchmarks}
    for line in network.lines:
        first, height = line.visits[0], line.start_height
        if not given(height):
            continue
        with book.remarks.about(line.start_line):
            if line.is_known or network.locate(first)[0] != GROUND:
                if not line.is_known and (held or any(other.is_known for other in network.lines)):
                    book.remarks.warn(
                        tr_noop(
                            "The line is not tied to the others, and keeps its own start height. Its heights may be "
                            "on another datum."
                        )
                    )
                _hold(first, height, network, book)
                held[first.id] = height
            elif held.get(first.id) != height and not line.carried_from:
                book.remarks.warn(
                    tr_noop(
                        "The height at which the line starts is 0 or that of another start, and is not held. The line "
                        "hangs on the others, by the points that it shares with them."
                    )
                )
        if given(line.end_height):
            with book.remarks.about(line.end_line):
                _close(line, held.get(first.id) == height or line.carried_from is not None, network, book)
    offered = {0, *(line.start_height for line in network.lines)}
    for line in network.lines:
        if line.last and given(line.end_height) and not given(line.start_height) and line.end_height not in offered:
            with book.remarks.about(line.end_line):
                _hold(line.last, line.end_height, network, book)


def _close(line: Line, starts_on_datum: bool, network: Network, book: FieldBook) -> None:
    last, first = line.last or line.visits[-1], line.visits[0]
    if last.id == first.id and line.end_height == line.start_height:
        return
    # A level offers the start's height for the end, and people accept it.
    is_offered = line.end_height in (0, line.start_height)
    closes = abs(line.start_height + last.rise - line.end_height) <= allowed_gap(line)
    if not starts_on_datum or (is_offered and not closes):
        book.remarks.warn(tr_noop("The height given for the end of the line is no known height, and is not held."))
    elif line.end in (last.name, ""):
        _hold(last, line.end_height, network, book)
    else:
        book.store(line.end, NOT_GIVEN, NOT_GIVEN, line.end_height, keyed=True)


def _hold(visit: Visit, height: float, network: Network, book: FieldBook) -> None:
    network.ground(visit, height)
    book.store(visit.id, NOT_GIVEN, NOT_GIVEN, height, keyed=True)
