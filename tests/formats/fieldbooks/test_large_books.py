"""What keeps a large import small: packed positions, columns made in blocks, and a book that is freed at once."""

import gc
import weakref

import numpy as np
import pytest
import rawfiles

from traverse_adjustment.plugin.formats.fieldbooks.book.field_book import FieldBook
from traverse_adjustment.plugin.formats.fieldbooks.book.positions import Origin, Place, Position, Positions
from traverse_adjustment.plugin.formats.fieldbooks.registry import read_field_book
from traverse_adjustment.plugin.survey.collector import collector_paused
from traverse_adjustment.plugin.survey.log import Log
from traverse_adjustment.plugin.tables.results import fieldbooks


def test_packed_positions_come_back_as_they_were_given_and_follow_their_rows():
    first = Position(Place(7, "", 1, -1), "A", 500000.1234, 5000000.5678, -3.5, Origin.KEYED)
    second = Position(Place(9, "more.dat", 2, 4), "B", 1.0, 2.0, 3.0, Origin.RESULT)
    positions = Positions()
    positions.add(*first)
    positions.add(*second)
    assert list(positions) == [first, second] and positions.column("east").tolist() == [500000.1234, 1.0]
    positions.row_inserted(4)
    positions.rename({"B": "C"})
    assert list(positions) == [first, second._replace(name="C", place=Place(9, "more.dat", 2, 5))]


def test_a_lone_value_in_a_long_empty_column_is_kept():
    book, count, lone = FieldBook("job", Log()), 2500, 1500
    for index in range(count):
        book.observe("A", f"P{index}", distance=10.0, **({"dh": 0.0, "enabled": False} if index == lone else {}))
    columns = fieldbooks.observations(book).columns
    assert list(columns["to_id"]) == [f"P{index}" for index in range(count)]
    assert np.flatnonzero(columns["dh"] == 0).tolist() == np.flatnonzero(columns["enabled"] == 0).tolist() == [lone]
    assert np.isnan(columns["dh"]).sum() == count - 1 and set(columns["src_file"]) == {"job"}


@pytest.mark.parametrize("name", rawfiles.WRITERS)
def test_a_book_is_freed_without_the_garbage_collector(name):
    with collector_paused():
        book = FieldBook("job", Log())
        read_field_book(rawfiles.WRITERS[name](rawfiles.setups()).encode(), book)
        alive = weakref.ref(book)
        del book
        assert alive() is None
    assert gc.isenabled()
