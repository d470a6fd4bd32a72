"""A corrected table reads as the table that was written right."""

import copy
import math

import numpy as np
import pytest

from traverse_adjustment.plugin.survey.log import Log
from traverse_adjustment.plugin.survey.options import AngleUnit, Reading
from traverse_adjustment.plugin.survey.problems import InputError
from traverse_adjustment.plugin.survey.reading.assembly import read_survey
from traverse_adjustment.plugin.survey.reading.booked_values import BookedTable
from traverse_adjustment.plugin.survey.reading.columns import OBSERVATIONS, POINTS
from traverse_adjustment.plugin.survey.reading.correcting import Corrector
from traverse_adjustment.plugin.survey.reading.corrections import Correction, corrections_text, parse_corrections
from traverse_adjustment.plugin.survey.row_keys import row_key
from traverse_adjustment.plugin.survey.table import Table


def table_of(headers, *rows, **more):
    return Table("book", headers.split("|"), [list(cells) for cells in zip(*rows)], np.arange(len(rows)) + 2, **more)


def corrected(table, text, unit=AngleUnit.NOT_STATED):
    corrector, before = Corrector(parse_corrections(text)), copy.deepcopy(table.columns)
    result = corrector.corrected_rows(BookedTable(table, OBSERVATIONS, {}, unit), 1)
    corrector.require_all_made()
    assert table.columns == before
    return read_survey({"OBSERVATIONS": result}, Reading(unit), Log())


@pytest.mark.parametrize("name", ["a,b", 'say "x"', "a->b", "1:2", "a=b;c", "Točka 7", "→", "7-", "12,5", "", "a\nb"])
def test_any_id_survives_being_written_and_read(name):
    given = [Correction(row_key(2, 9), "", "to_id", name, "x"), Correction(None, name or "P", "id", "-1", name)]
    assert parse_corrections(corrections_text(given)) == given


def test_entries_may_be_typed_with_spaces_marks_and_decimal_commas():
    text = "3: distance = 80,52 -> 80,25,4:angle=90°00'01\"→90°00'10,5\"; Control:T 5:height=-1.2->-2.1\n"
    assert [(each.old, each.new) for each in parse_corrections(text)] == [
        ("80,52", "80,25"),
        ("90°00'01\"", "90°00'10,5\""),
        ("-1.2", "-2.1"),
    ]


@pytest.mark.parametrize(
    ("header", "cells", "unit", "entry", "degrees"),
    [
        ("direction", ["19-00-30"], AngleUnit.NOT_STATED, "19°00′30″->91-00-36", 91.01),
        ("Hz [gon]", ["10.5"], AngleUnit.NOT_STATED, "10.50->100", 90),
        ("direction", [19.003], AngleUnit.PACKED, "19.0030->91.0036", 91.01),
        ("direction", [189.23888888889], AngleUnit.DEGREES, "189-14-20->91-00-36", 91.01),
        ("direction|min|sec", ["19", "0", "30"], AngleUnit.NOT_STATED, "19-00-30->91 00 36", 91.01),
    ],
)
def test_an_angle_is_typed_as_the_job_writes_it(header, cells, unit, entry, degrees):
    survey = corrected(table_of(f"from|to|{header}", ["A", "B", *cells]), f"2:direction={entry}", unit)
    assert math.degrees(survey.sightings.direction[0]) == pytest.approx(degrees, abs=1e-9)


def test_a_length_keeps_its_unit_and_suits_either_decimal_mark():
    table = table_of("from|to|Dist", ["A", "B", "80,52"], ["B", "C", "10,5 ft"], ["C", "D", "1,5"])
    survey = corrected(table, "2:Dist=80.52->180.250, 3:distance=10.5->100, 4:to=D->007")
    assert survey.sightings.distance.tolist() == pytest.approx([180.25, 30.48, 1.5])
    assert survey.points.ids[-1] == "007"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("2:distance=80.25->81", 'book, line 2: the distance is "80.52", and not "80.25"'),
        ("2:to_id=7->8", 'the to_id is "007"'),
        ("9:distance=80.52->81", "no such row"),
        ("2/2:distance=80.52->81", "no such row"),
        ("control:A:height=1->2", "no such row, control point"),
        ("2:zenith=1->2", 'no field "zenith"'),
        ("2:distance=80.52->81, 2:dist=80.52->82", "corrected twice"),
        ("2:distance=80.52->eighty", 'line 2.*"eighty" is not a number'),
        ("2:direction=189-14-20->189.1430", "plain number"),
        ("2:distance=81", "cannot be read"),
        ("2:to_id=007->8 3:to_id=1->2", "cannot be read"),
    ],
)
def test_a_correction_that_does_not_fit_is_refused_with_its_cause(text, cause):
    table = table_of("from|to|distance|direction", ["A", "007", "80.52", 189.23888888889])
    with pytest.raises(InputError, match=cause):
        corrected(table, text, AngleUnit.DEGREES)


def test_control_is_corrected_in_its_geometry_and_can_swap_ids():
    ends = np.array([[[4710.12341, 500.0, 9.0]] * 2, [[600.0, 700.0, 8.0]] * 2])
    text = "control:A:easting=4710.123->4170.123, control:B:height=8->18, control:A:id=A->B, control:B:id=B->A"
    booked = BookedTable(table_of("name", ["A"], ["B"], ends=ends), POINTS, {}, AngleUnit.NOT_STATED)
    table = Corrector(parse_corrections(text)).corrected_control(booked)
    assert (table.columns, table.ends[:, 0].tolist()) == ([["B", "A"]], [[4170.123, 500, 9], [600, 700, 18]])
    assert ends[0, 0, 0] == 4710.12341
