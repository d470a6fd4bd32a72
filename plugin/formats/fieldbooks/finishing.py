"""What follows the reading of every format: settling what the file leaves open, and the self-check."""

from __future__ import annotations

from itertools import groupby
from operator import attrgetter

import numpy as np

from .book.field_book import FieldBook
from .book.sights import Sights
from .gnss.marks import place_marks
from .gnss.occupations import weigh_repeated_positions
from .self_check.run import check_import
from .settling.frame import keep_frame
from .settling.late_heights import fill_late_heights
from .settling.stations import release_unknown_stations


def finish(book: FieldBook) -> None:
    book.close()
    fill_late_heights(book)
    book.log.progress()
    sights = Sights(book.rows, book.points, book.stored.positions)
    # NaN stands for what a file does not give, and runs through the arithmetic.
    with np.errstate(all="ignore"):
        book.log.progress()
        release_unknown_stations(book, sights)
        book.log.progress()
        if book.rows or book.gnss.vectors:
            book.self_check = check_import(book, sights)
        if book.rows:
            keep_frame(book, sights)
        weigh_repeated_positions(book)
        place_marks(book)
    _append_vectors(book)
    _hand_codes_to_rows(book)


def _append_vectors(book: FieldBook) -> None:
    """After the other rows, with a setup for each run of vectors from one point."""
    runs = groupby(book.gnss.vectors, attrgetter("from_id"))
    for setup, (_, rows) in enumerate(runs, book.rows[-1].setup + 1 if book.rows else 1):
        book.rows.extend(row._replace(setup=setup) for row in rows)


def _hand_codes_to_rows(book: FieldBook) -> None:
    """A point that has a code but no coordinates, as the end of a vector, is in no row of the control."""
    codes = {name: code for name, code in book.codes.items() if name not in book.points}
    for index, row in enumerate(book.rows) if codes else ():
        if row.to_id in codes and not row.code:
            book.rows[index] = row._replace(code=codes[row.to_id])
