"""An instrument or target height that was entered after the first sights of a setup holds for those too."""

from __future__ import annotations

from itertools import groupby

from ....survey.language import tr_noop
from ..book.field_book import FieldBook
from ..book.values import NOT_GIVEN, given


def fill_late_heights(book: FieldBook) -> None:
    """Only for an instrument's readings: where a record states its own heights, a missing one is 0."""
    rows, previous_hi = book.rows, NOT_GIVEN
    sights = (
        index
        for index, row in enumerate(rows)
        if row.setup in book.stored.sighted_setups and (given(row.zenith) or given(row.dh))
    )
    for _, run in groupby(sights, lambda index: rows[index].from_id):
        occupation = list(run)
        _fill_instrument_height(book, occupation, previous_hi)
        _fill_target_height(book, occupation)
        previous_hi = rows[occupation[-1]].hi


def _fill_instrument_height(book: FieldBook, occupation: list[int], previous_hi: float) -> None:
    rows = book.rows
    first = rows[occupation[0]]
    if given(first.hi) and first.hi not in (0, previous_hi):
        return
    entered = next((index for index in occupation if given(rows[index].hi) and rows[index].hi != first.hi), None)
    # A 0, or the last station's height, is a leftover only if it changes while the instrument stands.
    if entered is None or rows[entered].hi == 0 or (given(first.hi) and rows[entered].setup != first.setup):
        return
    for index in occupation[: occupation.index(entered)]:
        _fill(book, index, "hi", rows[entered].hi)


def _fill_target_height(book: FieldBook, occupation: list[int]) -> None:
    rows = book.rows
    if given(rows[occupation[0]].ht):
        return
    entered = [rows[index] for index in occupation if given(rows[index].ht)]
    by_target = {row.to_id: row.ht for row in reversed(entered)}
    for index in occupation if entered else ():
        if given(rows[index].ht):
            return
        _fill(book, index, "ht", by_target.get(rows[index].to_id, entered[0].ht))


def _fill(book: FieldBook, index: int, column: str, height: float) -> None:
    row = book.rows[index]
    before = getattr(row, column)
    change = height - (before if given(before) else 0)
    if not change:
        return
    if row.src_line in book.stored.rise_lines:
        row = row._replace(dh=row.dh + (change if column == "hi" else -change))
    elif not given(row.zenith):
        return
    book.rows[index] = row._replace(hi=height) if column == "hi" else row._replace(ht=height)
    book.stored.late_heights.append(index)
    with book.remarks.about(row.src_line):
        book.remarks.warn(
            tr_noop("The {column} was entered only after this reading, and is taken to hold for it too."), column=column
        )
