"""Tells the log what the self-check found."""

from __future__ import annotations

from collections.abc import Sequence

from ....survey.language import tr
from ..book.check_results import Cause, Disagreement, SelfCheck
from ..book.field_book import FieldBook

# More disagreements than this without a cause make one message.
_MOST_SINGLY = 10


def tell(check: SelfCheck, book: FieldBook) -> None:
    for sentence in check.sentences():
        book.log.info(sentence)
    alike: dict[tuple[Cause, float | str], list[Disagreement]] = {}
    for found in check.disagreements:
        alike.setdefault((found.cause, found.value), []).append(found)
    for (cause, _), several in alike.items():
        singly = cause in (Cause.UNKNOWN, Cause.TARGET_HEIGHT) and len(several) <= _MOST_SINGLY
        for together in [[found] for found in several] if singly else [several]:
            _warn(book, together)


def _warn(book: FieldBook, several: Sequence[Disagreement]) -> None:
    unit, first = book.values.shown_units().distance, several[0]

    def length(metres: float) -> str:
        return f"{metres / unit.metres:.3f} {unit.code}"

    value = first.value
    if not isinstance(value, str):
        value = length(value) if first.cause in (Cause.CONSTANT, Cause.INSTRUMENT_HEIGHT) else f"{value:.7g}"
    size = length(max(found.size for found in several))
    if len(several) == 1:
        text = tr("The stored result for {point} differs from the readings by {size}.", point=first.point, size=size)
    else:
        text = tr("{count} stored results differ from the readings, by up to {size}.", count=len(several), size=size)
    places = [(found.file, found.line) for found in several]
    book.say(places, f"{text} {tr(first.cause.value, value=value)}")
