"""Tables whose fields QGIS lists under other names than the header's, through real layers."""

import pytest
from qgis.core import QgsVectorLayer
from tables import CONTROL, SIGHTINGS, as_text, assert_meets_the_truth, ends_of, survey_of
from workbooks import save_workbook

from traverse_adjustment.plugin.layers.spreadsheets import read_sheet
from traverse_adjustment.plugin.survey.log import Log
from traverse_adjustment.plugin.survey.reading.columns import OBSERVATIONS

BODY = [[*row[:4], "1.5", row[4]] for row in SIGHTINGS[1:]]
HEADS = {
    "unnamed": [[*SIGHTINGS[0][:4], "taped", ""]],
    "repeated": [[*SIGHTINGS[0][:4], "taped", "taped"]],
    "title": [["Job 12", "", "", "", "", ""], [*SIGHTINGS[0][:4], "rough", "taped"]],
    "title above": [["Job 12", "", "", "", "", "page one"], [*SIGHTINGS[0][:4], "rough", "taped"]],
    "units": [[*SIGHTINGS[0][:4], "rough", "taped"], ["", "", "", "", "", "m"]],
}


@pytest.mark.parametrize("head", HEADS)
@pytest.mark.parametrize("kind", ["ogr", "delimitedtext", "xlsx"])
def test_the_last_field_is_chosen_as_qgis_lists_it(run, tmp_path, head, kind):
    rows, path = [*HEADS[head], *BODY], tmp_path / "book.csv"
    if kind == "xlsx":
        path = save_workbook(tmp_path / "book.xlsx", Book=[[cell or None for cell in row] for row in rows])
    else:
        path.write_text(as_text(rows))
    uri, provider = (f"{path.as_uri()}?geomType=none", kind) if kind == "delimitedtext" else (str(path), "ogr")
    layer = QgsVectorLayer(uri, "book", provider)
    listed = layer.fields()[5].name()
    result = run("adjusttraverses", OBSERVATIONS=layer, CONTROL=as_text(CONTROL), FIELD_DISTANCE=listed)
    assert_meets_the_truth(result.rows("POINTS"))


def test_a_table_file_with_no_extension(run, tmp_path):
    path = tmp_path / "book"
    path.write_text("Job 12, by Ana\n" + as_text(SIGHTINGS, ";"))
    assert_meets_the_truth(run("adjusttraverses", OBSERVATIONS=str(path), CONTROL=as_text(CONTROL)).rows("POINTS"))


@pytest.mark.parametrize("suffix", [".xlsx", ".ods"])
def test_a_number_stored_with_a_point_is_the_id_that_the_spreadsheet_shows(tmp_path, suffix):
    path = save_workbook(tmp_path / f"book{suffix}", Book=[["from", "to", "distance"], [12.0, "13.0", 5.0]])
    assert ends_of(survey_of(read_sheet(path, None, OBSERVATIONS, {}, Log()))) == [(None, "12", "13.0")]
