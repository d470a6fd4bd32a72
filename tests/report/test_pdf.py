"""Reports on paper, read back with Poppler."""

import math
import re

import pytest
import rawfiles
from every_job import ALGORITHMS, job_for
from pdf_text import extent_of, pages_of
from running import Feedback, Refused

from traverse_adjustment.plugin.formats.fieldbooks.instrument import instruments_in
from traverse_adjustment.plugin.report.page import Page, RunRecord, Verdict, number
from traverse_adjustment.plugin.report.paper.blocks import Document
from traverse_adjustment.plugin.report.paper.pages import lay_out
from traverse_adjustment.plugin.survey.log import Cancelled, Log
from traverse_adjustment.plugin.tables.output import Presentation

CLIENT = "Општина Čačak <b>&amp;"
CONTROL = "id,easting,northing\nA,1000,1000\nB,1000,2000\n"


def document(fill):
    page = Page(Presentation())
    fill(page)
    return Document.of(page.html("Title", Verdict(True, "Passed."), RunRecord(settings=[("Last", "LAST", "setting")])))


@pytest.fixture
def printed(qgis_app, tmp_path):
    from traverse_adjustment.plugin.layers.report_pdf import pdf_of

    def call(fill, log=None):
        (tmp_path / "page.pdf").write_bytes(pdf_of(document(fill), log or Log()))
        return tmp_path / "page.pdf"

    return call


def side_shots(count, unit="m"):
    """From A, oriented on B: point n lies 10 + n away, n degrees from north."""
    return [
        {"from_id": "A", "back_id": "B", "to_id": f"S{n}", "angle": n, "distance": 10 + n, "code": f"ŠAHT{n}"}
        | {"dist_unit": unit, "angle_unit": "deg"}
        for n in range(1, count + 1)
    ]


@pytest.mark.parametrize("algorithm", sorted(set(ALGORITHMS) - {"importfieldbook", "exportnetwork", "exportpoints"}))
def test_every_report_prints(run, tmp_path, algorithm):
    done = run(algorithm, **job_for(algorithm, tmp_path), REPORT=str(tmp_path / "r.PDF"), REPORT_CLIENT=CLIENT)
    pages, (sizes, right, bottom) = pages_of(done["REPORT"]), extent_of(done["REPORT"])
    assert sizes == {(595, 842)} and right < 565 and bottom < 820
    assert f"Client {CLIENT}" in pages[0] and done["VERDICT"] in pages[0].replace("\n", " ")
    assert all(re.search(f" {at} ?/ ?{len(pages)}$", page) for at, page in enumerate(pages, 1))
    assert "Computed by Checked by Date" in pages[-1] and "Setting Value" in pages[-1]
    text = "\n".join(pages)
    assert tmp_path.name not in text and not re.findall(r"[A-Z]{2,}_[A-Z]+|OBSERVATIONS|traverse:", text)


def test_the_coordinate_list_is_whole_with_codes_and_a_head_on_every_page(run, tmp_path):
    shots = [row | {"angle": row["angle"] % 360} for row in side_shots(600)]
    done = run("adjusttraverses", OBSERVATIONS=shots, CONTROL=CONTROL, REPORT=str(tmp_path / "r.pdf"))
    listing = [page for page in pages_of(done["REPORT"]) if "ŠAHT" in page]
    assert len(listing) > 5 and all("Point Code Role" in page for page in listing)
    found = re.findall(r"^S(\d+) ŠAHT\1 Side shot (\S+) (\S+)", "\n".join(listing), re.MULTILINE)
    assert sorted(int(n) for n, _, _ in found) == list(range(1, 601))
    for n, east, north in ([float(figure) for figure in row] for row in found):
        truth = 1000 + (10 + n) * math.sin(math.radians(n)), 1000 + (10 + n) * math.cos(math.radians(n))
        assert (east, north) == pytest.approx(truth, abs=0.000501)


def test_a_crowded_sketch_still_names_its_stations(run):
    shots = [*side_shots(200), {**side_shots(1)[0], "from_id": "S100", "back_id": "A", "to_id": "T", "angle": 90}]
    names = set(re.findall(">([^<]+)</text>", run("adjusttraverses", OBSERVATIONS=shots, CONTROL=CONTROL).report))
    assert {"A", "S100"} <= names and "S99" not in names


def test_a_warning_names_a_setting_by_its_label_and_leaves_ids_alone(run):
    shots = [{**row, "to_id": name} for row, name in zip(side_shots(2), ("SNAP", "P"))]
    done = run("adjustnetwork", OBSERVATIONS=shots, CONTROL="id,easting,northing\nA,459000,5075000\nB,459000,5076000\n")
    assert "REDUCTIONS" in done.warnings and "REDUCTIONS" not in done.report
    assert "&quot;Reductions&quot;" in done.report and "&quot;Snapping" not in done.report


def test_a_job_in_feet_says_so(run):
    report = run("adjusttraverses", OBSERVATIONS=side_shots(3, "usft"), CONTROL=CONTROL).report
    assert "US survey feet" in report and "Metres" not in report


def test_the_title_block_names_the_field_file_and_its_instrument(run, tmp_path):
    (tmp_path / "day.rw5").write_text(rawfiles.rw5(rawfiles.setups()) + "--Equipment:  Acme,  T1, SN:42, FW:7\n")
    direct = {"OBSERVATIONS": str(tmp_path / "day.rw5")}
    entries = Document.of(run("adjustnetwork", **direct).report).title_block()
    assert (entries["REPORT_JOB"][:3], entries["REPORT_INSTRUMENT"]) == ("day", "Acme, T1 (42)")
    assert "Acme" not in run("adjustnetwork", **direct, REPORT_INSTRUMENT="Another").report
    tables = {name: str(tmp_path / f"{name}.gpkg") for name in ("OBSERVATIONS", "CONTROL")}
    run("importfieldbook", FILE=direct["OBSERVATIONS"], **tables)
    assert "day.rw5" in run("adjustnetwork", **tables).report.partition("Inputs and settings")[2]


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("CO,Instrument: Acme T1\r\nCO,S/N:42\r\n", ["Acme T1 (42)"]),
        ("01NM:Acme T1         000042                00000031\n", ["Acme T1 (000042)"]),
        ("01NM:                000000                00000031\n", []),
        ("INST    Acme T1\n", ["Acme T1"]),
        ("<InstrumentRecord><Model>A&amp;B</Model>\n<Serial>42</Serial></InstrumentRecord>" * 2, ["A&B (42)"]),
        ('<InstrumentDetails id="1" model="T1" manufacturer="Acme" serialNumber="42"/>', ["Acme T1 (42)"]),
    ],
)
def test_an_instrument_is_found_where_its_format_names_it(tmp_path, text, names):
    (tmp_path / "file").write_bytes(text.encode())
    assert instruments_in(tmp_path / "file") == names


@pytest.mark.parametrize("lines_before", range(15, 65))
def test_short_tables_stay_whole_with_their_heading_and_signatures_have_company(lines_before):
    def fill(page):
        page.bullets(["line"] * lines_before)
        page.heading("Heading")
        page.paragraph("Note")
        page.table(["Head"], [["row"]] * 20)
        page.heading("Formula")
        page.paragraph("Legend", muted=True)
        page.paragraph("Text")

    pages = [
        [getattr(mark, "text", "") for _, strip in page for mark in strip.marks]
        for page in lay_out(document(fill), lambda text, bold: 0.6 * len(text), Log())
    ]
    (table,) = (page for page in pages if "row" in page)
    assert any({"Formula", "Legend", "Text"} <= set(page) for page in pages)
    assert {"Heading", "Note", "Head"} <= set(table) and {"Computed by", "setting"} <= set(pages[-1])


def test_wide_tables_and_endless_texts_stay_on_the_paper(printed):
    def fill(page):
        page.table(["Координатна разлика"] * 13, [[f"{5075000 + n}.123" for n in range(13)]] * 3, text=())
        page.table(["Id", "Note"], [["x" * 400, "word " * 4000]], text=(0, 1))

    path = printed(fill)
    text, (_, right, bottom) = "\n".join(pages_of(path)), extent_of(path)
    assert right < 565 and bottom < 820
    assert (text.count("word"), text.count("x"), text.count("5075012.123")) == (4000, 400, 3)


def test_a_cancel_stops_the_printing(printed):
    class Impatient(Log):
        def progress(self, percent=None):
            raise Cancelled

    with pytest.raises(Cancelled):
        printed(lambda page: None, Impatient())


def test_a_cancelled_run_leaves_no_pdf(run, tmp_path):
    feedback, folder = Feedback(), tmp_path / "out"
    folder.mkdir()
    feedback.progressChanged.connect(lambda percent: percent >= 100 and feedback.cancel())
    with pytest.raises(Refused, match="cancelled"):
        run("adjusttraverses", **job_for("adjusttraverses", tmp_path), REPORT=str(folder / "r.pdf"), feedback=feedback)
    assert not list(folder.iterdir())


def test_the_noise_of_a_conversion_does_not_change_the_last_digit():
    assert len({number(5075688.9075 + noise, 3) for noise in (-4e-9, 0, 4e-9)}) == 1


def test_a_point_s_sheet_and_the_coordinate_list_agree(run, tmp_path):
    points = str(tmp_path / "p.gpkg")
    done = run("adjusttraverses", **job_for("adjusttraverses", tmp_path), POINTS=points)
    sheets = "\n".join(pages_of(run("pointsheets", POINTS=points)["SHEETS"]))
    listed = set(re.findall(r"<td>(\d+\.\d{3})</td>", done.report.rpartition("<h2>Coordinates</h2>")[2]))
    assert len(listed) > 30 and listed <= set(re.findall(r"\d+\.\d{3}", sheets))


def test_a_column_keeps_its_unit_for_a_gross_mistake(run, tmp_path):
    report = run("adjusttraverses", **job_for("adjusttraverses", tmp_path)).report
    assert re.search(r"<td>\d{4}\.\d mm</td>", report) and not re.search(r"\d m</td><td>[\d.]+ mm", report)


def test_side_shots_do_not_push_out_the_names_of_stations(run, tmp_path):
    from qgis.core import QgsRectangle
    from styled_layers import labels_drawn

    shot = {**side_shots(1)[0], "from_id": "S90", "back_id": "A"}
    around = [{**shot, "to_id": f"D{n}", "angle": n * 37 % 360, "distance": 1 + n / 10} for n in range(80)]
    job = {"OBSERVATIONS": side_shots(90)[-1:] + around, "CONTROL": CONTROL, "POINTS": str(tmp_path / "p.gpkg")}
    layer = run("adjusttraverses", **job).layer("POINTS")
    drawn = [labels_drawn(layer, QgsRectangle(1100 - r, 1000 - r, 1100 + r, 1000 + r)) for r in (8, 15, 25)]
    assert all("S90" in names for names in drawn) and any(name.startswith("D") for name in drawn[0])
