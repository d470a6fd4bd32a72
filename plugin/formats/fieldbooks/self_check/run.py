"""Runs every comparison for which a file holds results."""

from __future__ import annotations

from ..book.check_results import CheckKind, SelfCheck
from ..book.field_book import FieldBook
from ..book.sights import Sights
from ..book.stored import Stored
from .means import compare_means
from .pairing import pair_positions, pair_reduced, pair_resections
from .positions import compare
from .running_heights import compare_running_heights
from .summary import tell
from .vectors import compare_vector_lengths, compare_vectors


def check_import(book: FieldBook, sights: Sights) -> SelfCheck:
    stored = book.stored if book.rows else Stored()
    tallies = (
        compare(CheckKind.POSITION, pair_positions(book, sights), book, sights) if stored.positions else None,
        compare(CheckKind.RESECTION, pair_resections(book, sights), book, sights) if stored.resected else None,
        compare(CheckKind.REDUCED, pair_reduced(book, sights), book, sights) if stored.reduced else None,
        compare_means(book, sights) if stored.means else None,
        compare_running_heights(book) if stored.running_heights else None,
        compare_vectors(book) if book.gnss.checks else None,
        compare_vector_lengths(book) if book.gnss.stored_lengths else None,
    )
    check = SelfCheck(tuple(tally for tally in tallies if tally))
    tell(check, book)
    return check
