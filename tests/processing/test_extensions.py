"""An output is what its extension says, or is refused before the work starts."""

from pathlib import Path

import pytest
from every_job import job_for
from running import Refused

UNREADABLE = "a,b\n1,2\n"


@pytest.mark.parametrize(
    ("algorithm", "output", "name", "advice"),
    [
        ("adjustnetwork", "POINTS", "a.dxf", "Export points"),
        ("adjustnetwork", "RESIDUALS", "a.DWG", ".gpkg"),
        ("adjustnetwork", "POINTS", "a.gpx", ".csv"),
        ("adjustnetwork", "REPORT", "a.docx", ".html, .pdf"),
        ("exportnetwork", "FILE", "a.pdf", ".xml"),
        ("pointsheets", "SHEETS", "a.html", ".pdf"),
        ("exportpoints", "FILE", "a.dwg", ".dxf"),
    ],
)
def test_a_promise_that_cannot_be_kept_is_refused(run, tmp_path, algorithm, output, name, advice):
    source = "OBSERVATIONS" if "network" in algorithm else "POINTS"
    with pytest.raises(Refused, match=f"{output} cannot be written as {name}.*{advice}"):
        run(algorithm, **{source: UNREADABLE, output: tmp_path / name})


def test_a_format_must_go_with_the_extension(run, tmp_path):
    with pytest.raises(Refused, match=r"cannot be written as a\.dxf.*\.gsi"):
        run("exportpoints", POINTS=UNREADABLE, FORMAT=4, FILE=tmp_path / "a.dxf")


@pytest.mark.parametrize("name", ["report.HTM", "report.v2"])
def test_other_names_still_serve(run, tmp_path, name):
    done = run(
        "adjusttraverses", **job_for("adjusttraverses", tmp_path), REPORT=tmp_path / name, LEGS=tmp_path / "l.v2"
    )
    assert "<html" in done.report and Path(done["LEGS"]).exists()
