"""What follows the reading of every format: settling what the file leaves open, and the self-check."""

from __future__ import annotations

import numpy as np

from .book.field_book import FieldBook
from .book.sights import Sights
from .self_check.run import check_import
from .settling.frame import keep_frame
from .settling.late_heights import fill_late_heights
from .settling.stations import release_unknown_stations


def finish(book: FieldBook) -> None:
    book.close()
    fill_late_heights(book)
    sights = Sights(book.rows, [*book.points, *(position.name for position in book.stored.positions)])
    # NaN stands for what a file does not give, and runs through the arithmetic.
    with np.errstate(all="ignore"):
        release_unknown_stations(book, sights)
        if book.rows:
            book.self_check = check_import(book, sights)
            keep_frame(book, sights)
