"""A remedy in FINDINGS, given back as parameters, leads to the result of the job that was booked right."""

import json

import pytest
import rawfiles
from headless import SAMPLES
from running import Refused

BOOK = (SAMPLES / "network" / "observations.csv").read_text()
CONTROL = (SAMPLES / "network" / "control.geojson").read_text()
# The points of the job with no mistake, once computed.
RIGHT = {}


def network(run, tmp_path, book=BOOK, control=CONTROL, **parameters):
    (tmp_path / "control.geojson").write_text(control)
    return run("adjustnetwork", OBSERVATIONS=book, CONTROL=str(tmp_path / "control.geojson"), **parameters)


def positions(result):
    return {name: (row["easting"], row["northing"], row["height"]) for name, row in result.by("POINTS").items()}


@pytest.mark.parametrize(
    ("right", "wrong"),
    [
        ("237.413", "273.413"),
        ("189-51-58", "198-51-58"),
        ("K3,104,", "K3,105,"),
        ("1.481", "1.841"),
        ("461720.836", "461702.836"),
    ],
)
def test_the_value_that_was_meant_restores_the_job(run, tmp_path, right, wrong):
    spoilt = BOOK.replace(right, wrong), CONTROL.replace(right, wrong)
    failed = network(run, tmp_path, *spoilt)
    finding = failed.rows("FINDINGS")[0]
    remedy = json.loads(finding["remedy"])
    assert (failed["PASSED"], list(remedy)) == (False, ["CORRECTIONS"]), finding["text"]
    assert json.loads(finding["cells"])[0].split("->")[0] == remedy["CORRECTIONS"].split("->")[0]
    mended = network(run, tmp_path, *spoilt, **remedy)
    assert "Corrections and omissions" in mended.report
    found = positions(mended)
    if not RIGHT:
        RIGHT.update(positions(network(run, tmp_path)))
    for name, position in RIGHT.items():
        assert found[name] == pytest.approx(position, abs=1e-6, rel=0)


def test_the_report_lists_corrections_and_omissions_and_a_changed_input_is_refused(run, tmp_path):
    given = {"CORRECTIONS": "4:slope_dist=237.413->237.414", "EXCLUDE": "3:zenith, 9-10, control:K4"}
    listing = network(run, tmp_path, **given).report.split("Corrections and omissions")[1].split("</table>")[0]
    for words in ("line 4 (K1 → 101)", "237.413", "237.414", "88-45-01", "line 9–10", "Control point K4"):
        assert words in listing
    with pytest.raises(Refused, match=r'line 4: the slope_dist is "237\.431", and not "237\.413"'):
        network(run, tmp_path, BOOK.replace("237.413", "237.431"), **given)
    with pytest.raises(Refused, match="no such row, control point"):
        network(run, tmp_path, CORRECTIONS="control:K9:height=1->2")


def test_an_instruments_file_and_its_stored_points_are_corrected(run, tmp_path):
    file, text = tmp_path / "job.rw5", rawfiles.rw5(rawfiles.setups())
    spoilt = text.replace("FPP1,AR63.02396", "FPP1,AR36.02396").replace("E 600716.583", "E 600761.583")
    file.write_text(spoilt)
    corrections = "11:direction=36-02-39.6->63-02-39.6, control:T3:easting=600761.583->600716.583"
    mended = run("adjusttraverses", OBSERVATIONS=str(file), CORRECTIONS=corrections)
    assert mended["PASSED"]
    assert mended.by("POINTS")["T3"]["easting"] == 600716.583
    assert file.read_text() == spoilt


def test_the_remedy_for_a_wrong_unit_is_the_number_of_its_option(run):
    rows = "A,O,P,100,120.5\nP,A,Q,300,80.25\nQ,P,B,100,100\nB,Q,Z,300,\n"
    job = {
        "OBSERVATIONS": "from_id,back_id,to_id,angle,distance\n" + rows,
        "CONTROL": "id,easting,northing\nO,-100,0\nA,0,0\nB,80.25,220.5\nZ,180.25,220.5\n",
    }
    remedies = [row["remedy"] for row in run("adjusttraverses", **job, ANGLE_UNIT=1).rows("FINDINGS")]
    assert json.loads(remedies[0]) == {"ANGLE_UNIT": 2}
    assert run("adjusttraverses", **job, ANGLE_UNIT=2)["PASSED"]


def test_a_closing_shot_under_a_new_number_is_joined_to_its_point(run):
    rows = "A,O,P,90-00-00,120.5\nP,A,Q,270-00-00,80.25\nQ,P,1087,90-00-00,100\n"
    job = {
        "OBSERVATIONS": "from_id,back_id,to_id,angle,distance\n" + rows,
        "CONTROL": "id,easting,northing\nO,-100,0\nA,0,0\nB,80.25,220.5\n",
    }
    remedies = [row["remedy"] for row in run("adjusttraverses", **job).rows("FINDINGS") if row["remedy"]]
    assert list(map(json.loads, remedies)) == [{"SAME_POINTS": "1087=B"}]


def test_a_wrong_height_of_control_is_the_first_value_offered(run, tmp_path):
    finding = network(run, tmp_path, control=CONTROL.replace("151.212", "151.4257")).rows("FINDINGS")[0]
    assert json.loads(finding["cells"])[0].startswith("control:K3:height="), finding["text"]


@pytest.mark.parametrize(
    ("right", "wrong", "part", "kept"),
    [("151.212", "151.4257", "height", slice(2)), ("461720.836", "461720.9531", "position", slice(2, 3))],
)
def test_only_what_misfits_of_a_control_point_is_freed(run, tmp_path, right, wrong, part, kept):
    control = CONTROL.replace(right, wrong)
    failed = network(run, tmp_path, control=control)
    remedy = json.loads(failed.rows("FINDINGS")[0]["remedy"])
    assert remedy == {"EXCLUDE": f"control:K3:{part}"}
    assert f"leave it out with: control:K3:{part}" in failed.warnings
    assert "control:K3" not in failed.report + failed.rows("FINDINGS")[0]["text"]
    mended = network(run, tmp_path, control=control, **remedy)
    assert mended["PASSED"]
    assert positions(mended)["K3"][kept] == positions(failed)["K3"][kept]
    assert f'Control point K3</td><td class="text">{part.title()}<' in mended.report
