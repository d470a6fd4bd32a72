from datetime import date, timedelta
from zipfile import ZIP_DEFLATED, ZipFile

import pytest
from hypothesis import given
from hypothesis import strategies as st
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer
from running import Refused
from stored import JOB
from tables import CONTROL, SIGHTINGS, assert_is_the_traverse, assert_meets_the_truth, survey_of, values_of
from workbooks import Formatted, save_workbook

from traverse_adjustment.plugin.layers import spreadsheets
from traverse_adjustment.plugin.survey.log import Log
from traverse_adjustment.plugin.survey.options import AngleUnit
from traverse_adjustment.plugin.survey.problems import InputError
from traverse_adjustment.plugin.survey.reading.columns import OBSERVATIONS

# As a spreadsheet keeps what is typed: numbers as numbers, but for the id with zeros.
TYPED = [
    SIGHTINGS[0],
    *([7 if cell == "7" else cell for cell in row[:4]] + [float(row[4]) if row[4] else None] for row in SIGHTINGS[1:]),
]
DURATION = timedelta(hours=123, minutes=45, seconds=6)


@pytest.fixture(params=[".xlsx", ".ods"])
def path(request, tmp_path):
    return tmp_path / f"book{request.param}"


def sheet_of(path, sheet=None):
    return spreadsheets.read_sheet(path, sheet, OBSERVATIONS, {}, Log())


def test_rows_keep_their_lines_under_gaps_and_a_title(path):
    rows = [[], [], ["Traverse 12", Formatted(date(2026, 5, 4), 14)], [], *TYPED[:2], [], *TYPED[2:]]
    table = sheet_of(save_workbook(path, Book=rows))
    assert table.rows.tolist() == [6, 8, 9, 10]
    assert_is_the_traverse(survey_of(table))


@pytest.mark.parametrize(
    "cell",
    [
        *(Formatted(DURATION, code) for code in (21, 45, 46, "[h]°mm'ss", "[hh]:mm:ss.0", '[h]"-"mm"-"ss')),
        Formatted(timedelta(hours=12, minutes=30), 20),
        Formatted(date(2006, 5, 12), 14),
        Formatted(date(1900, 5, 12), "d.m."),
    ],
    ids=lambda cell: str(cell.code),
)
@pytest.mark.parametrize("column", ["direction", "distance", "setup,to"])
def test_a_date_or_a_duration_is_never_taken_for_a_value(path, cell, column):
    rows = (
        [["from", "to", column, "dh"], ["A", "B", cell, 1]]
        if "," not in column
        else [["from", "to", "dh"], ["A", cell, 1]]
    )
    with pytest.raises(InputError, match=r"line 2 .* a date or a time"):
        survey_of(sheet_of(save_workbook(path, Book=rows)), angle_unit=AngleUnit.DEGREES)


def test_text_with_colons_and_numbers_with_a_unit_in_their_format_are_values(path):
    formats = ['0.000" m"', "[Red]0.00\\m;General"]
    rows = [
        ["from", "to", "direction", "distance"],
        *(["A", "B", "12:30:36", Formatted(5.5, code)] for code in formats),
    ]
    survey = survey_of(sheet_of(save_workbook(path, Book=rows)))
    assert (values_of(survey, "direction"), values_of(survey, "distance")) == ([12.51] * 2, [5.5] * 2)


def test_each_input_finds_its_sheet(run, path):
    save_workbook(path, Cover=[["Job 12"]], Točke=CONTROL, Mjerenja=TYPED)
    done = run("adjusttraverses", **{**JOB, "OBSERVATIONS": path, "CONTROL": path})
    assert_meets_the_truth(done.rows("POINTS"))
    assert f"{path.name} (Mjerenja)" in done.log


def test_a_named_sheet(run, path):
    save_workbook(path, Monday=TYPED[:2], Tuesday=TYPED)
    assert run("adjusttraverses", **{**JOB, "OBSERVATIONS": f"{path}|layername=Tuesday"})["PASSED"]
    with pytest.raises(Refused, match="Its sheets are: Monday, Tuesday"):
        run("adjusttraverses", **{**JOB, "OBSERVATIONS": f"{path}|layername=Friday"})


@pytest.mark.parametrize("title", [[], [["Traverse 12"], []]])
def test_a_selection_in_a_loaded_sheet(run, path, title):
    save_workbook(path, Cover=[["Job 12"]], Book=[*title, *TYPED[:2], ["007", "A", 7, "1-00-00", 55], *TYPED[2:]])
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(f"{path}|layername=Book", "book"))
    layer.selectByIds([row.id() for row in layer.getFeatures() if "1-00-00" not in row.attributes()])
    done = run("adjusttraverses", **{**JOB, "OBSERVATIONS": QgsProcessingFeatureSourceDefinition(layer.id(), True)})
    QgsProject.instance().clear()
    assert_meets_the_truth(done.rows("POINTS"))


def test_a_workbook_that_unpacks_past_the_limit_is_refused(path, monkeypatch):
    monkeypatch.setattr(spreadsheets, "MOST_FILE_BYTES", 1 << 20)
    with ZipFile(save_workbook(path, Book=TYPED), "a", ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", " " * (2 << 20))
    with pytest.raises(InputError, match="unpacks to more than 1 MB"):
        sheet_of(path)


@given(cut=st.floats(0.01, 0.95))
def test_a_sheet_that_breaks_off_is_refused_rather_than_read_in_part(path, cut):
    with ZipFile(save_workbook(path, Book=TYPED)) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    with ZipFile(path, "w") as archive:
        for name, content in parts.items():
            broken = name in ("content.xml", "xl/worksheets/sheet1.xml")
            archive.writestr(name, content[: round(len(content) * cut)] if broken else content)
    with pytest.raises(InputError):
        survey_of(sheet_of(path))
