"""What a reader of a least-squares report must not miss."""

import re

from headless import SAMPLES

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
