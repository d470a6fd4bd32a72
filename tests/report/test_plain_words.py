"""Parameters' codes and text to paste are for the log. Layers, the panel and the report say the same in words."""

import re

from headless import ROOT

from traverse_adjustment.plugin.formats.fieldbooks.book.remarks import Remarks
from traverse_adjustment.plugin.report.messages.verdict import CODES
from traverse_adjustment.plugin.survey.log import Log

CLOSING_SHOT = {
    "OBSERVATIONS": "from_id,back_id,to_id,angle,distance\n"
    "A,O,P,90-00-00,120.5\nP,A,Q,270-00-00,80.25\nQ,P,1087,90-00-00,100\n",
    "CONTROL": "id,easting,northing\nO,-100,0\nA,0,0\nB,80.25,220.5\n",
}


def shown(result):
    return result.report + " ".join(row["text"] for row in result.rows("FINDINGS"))


def test_only_the_log_has_the_text_to_paste(run):
    result = run("adjusttraverses", **CLOSING_SHOT)
    assert "(SAME_POINTS): 1087=B" in result.warnings
    assert "1087 is the same point as B" in result.report
    assert "1087=B" not in shown(result) and "SAME_POINTS" not in shown(result)


def test_only_the_log_has_a_parameters_code(run):
    control = "id,easting,northing\nO,499900,5000000\nA,500000,5000000\n"
    result = run("adjusttraverses", **{**CLOSING_SHOT, "CONTROL": control}, GRID_CRS="EPSG:3765")
    assert "set the mean height (MEAN_HEIGHT)." in result.warnings
    assert result.report.count("set the mean height.") == 1
    assert "MEAN_HEIGHT" not in shown(result)


def test_every_code_in_the_findings_sentences_is_known_as_one():
    sources = " ".join(path.read_text("utf-8") for path in (ROOT / "plugin" / "report" / "messages").glob("*.py"))
    assert set(re.findall(r'[ "]\(([A-Z_]{4,})\)[ .:"]', sources)) == set(CODES)


def test_remarks_that_share_a_sentence_are_listed_by_their_lines_after_the_first_few():
    remarks, log = Remarks("job"), Log()
    for remarks.line in range(1, 7):
        remarks.warn("{point} is odd.", point=f"P{remarks.line}")
    remarks.tell(log)
    assert log.warnings[1:] == ["job, line 2: P2 is odd.", "job, line 3: P3 is odd. Likewise: job, line 4, 5, 6."]
