"""What a reader of a least-squares report must not miss."""

import re

from headless import SAMPLES

from traverse_adjustment.plugin.report import networks

CAUTION = "computed with the suspect data in them"


def report_of(run, sample, **settings):
    files = {path.stem.upper(): path for path in (SAMPLES / sample).iterdir()}
    return run("adjustnetwork", **files, **settings).report


def test_coordinates_that_hold_a_blunder_say_so(run):
    assert CAUTION in report_of(run, "network_blunder")
    assert CAUTION not in report_of(run, "network_blunder", BLUNDERS=1)
    assert CAUTION not in report_of(run, "network")


def test_the_sketch_names_far_control_and_states_the_ellipses_scale(run):
    figure = re.search("<figure>.*</figure>", report_of(run, "network", ELLIPSE_SCALE=1234))[0]
    assert {"(T1)", "(T2)", "K1", "S3"} <= set(re.findall(">([^<]+)</text>", figure))
    assert "magnified 1234 times" in figure and "orange" not in figure


def test_observations_read_as_they_were_booked(run):
    report = report_of(run, "network")
    assert all(f">{text}<" in report for text in ("Slope distance", "163.5010 m", "42°09′22.0″"))


def rows_under(heading, report):
    body = report.split(f">{heading}<")[1].split("<tbody>")[1].split("</tbody>")[0]
    return [re.findall("<td[^>]*>([^<]*)", row) for row in body.splitlines()]


def test_the_relative_ellipses_are_printed_as_they_were_tested(run):
    """The sample fits its stated precision, so it is tested by that however the deviations are scaled."""
    scaled, stated = (
        rows_under("Relative precision, worst first", report_of(run, "network", VARIANCE=choice)) for choice in (0, 1)
    )
    assert scaled and scaled == stated


def test_a_long_list_of_residuals_leaves_out_those_that_nothing_checks(run, monkeypatch):
    rows = "from_id,to_id,azimuth,distance\nP,X,0-00-00,7\nA,P,90-00-00,100\nP,B,90-00-00,100.002\n"
    job = {"OBSERVATIONS": rows, "CONTROL": "id,easting,northing\nA,0,0\nB,200,0\n"}
    assert "Shown: " not in run("adjustnetwork", **job).report
    monkeypatch.setattr(networks, "MOST_TABLE_ROWS", 5)
    listing, _, rest = run("adjustnetwork", **job).report.partition("Shown: 4 of 6.")
    assert rest and ">X<" not in listing.rpartition("<table")[2]
