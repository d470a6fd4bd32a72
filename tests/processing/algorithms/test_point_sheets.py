import shutil
import subprocess

import pytest
from drawings import layer_of, points_of
from headless import SAMPLES
from running import Feedback, Refused

pytestmark = pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs poppler-utils")
HOUSE = "Polygon ((3 4, 13 4, 13 14, 3 14, 3 4))"


def pages(result):
    printed = subprocess.run(["pdftotext", result["SHEETS"], "-"], capture_output=True, check=True).stdout
    return [" ".join(page.split()) for page in printed.decode().split("\f")[:-1]]


def test_the_sample_prints_three_to_a_page_in_both_scripts(run):
    result = run("pointsheets", POINTS=SAMPLES / "sheets/points.geojson", DETAIL=SAMPLES / "sheets/detail.geojson")
    first, second = pages(result)
    for words in ("462096.000 m", "5074038.000 m", "122.150 m", "2026-04-14", "kuće Đurđević", "Гвоздена цев", "1:500"):
        assert words in first
    assert "Cross cut in the kerb" in second
    assert not result.warnings


def test_ties_go_to_the_nearest_corners_in_different_directions(run):
    shapes = [
        HOUSE,
        "Polygon ((-5 12, -15 12, -15 20, -5 20, -5 12))",
        "Polygon ((8 -15, 20 -15, 20 -25, 8 -25, 8 -15))",
    ]
    detail = layer_of(shapes, naziv=["House", "Barn", "Shed"])
    (page,) = pages(run("pointsheets", POINTS=points_of(A=(0, 0), B=(0, -500)), DETAIL=detail))
    assert "a) 5.00 m House b) 13.00 m Barn c) 13.60 m House" in page
    assert "B: 500.00 m, 180°" in page


def test_a_long_kerb_is_tied_square_and_a_lack_of_detail_is_named(run):
    result = run("pointsheets", POINTS=points_of(A=(0, 0)), DETAIL=layer_of(["LineString (-900 2.5, 900 2.5)"]))
    assert "2.50 m (square to it)" in pages(result)[0]
    assert "fewer than two ties to detail within 50 m: A" in result.warnings


def test_ties_are_ground_distances_in_web_mercator(run):
    # At 60° north the map is twice as large as the ground.
    north = 8_399_737.89
    detail = layer_of([f"Point (1000020 {north})"], "EPSG:3857")
    result = run("pointsheets", POINTS=points_of("EPSG:3857", A=(1e6, north)), DETAIL=detail, CRS="EPSG:4326")
    assert "a) 10.03 m" in pages(result)[0]
    assert "Latitude" in pages(result)[0]


def test_tables_serve_and_users_text_stays_text(run):
    points = "broj točke;E;N;stabilizacija;napomena\n007;0;0;;[% 6*7 %] $CURRENT_DATE <b>\n8;;;;\n"
    points += f"9;30;40;klin;{'long ' * 900}\n"
    result = run("pointsheets", POINTS=points, DETAIL="code,E,N\npole,6,8\nwell,-12,5\n", MARK="Concrete post")
    (page,) = pages(result)
    for words in ("007", "[% 6*7 %] $CURRENT_DATE <b>", "Concrete post", "klin", "a) 10.00 m pole b) 13.00 m well"):
        assert words in page
    assert "no sheet: 8" in result.warnings
    assert "cut short on the sheets of: 9" in result.warnings


def test_points_with_no_positions_are_refused(run):
    with pytest.raises(Refused, match="gives no positions"):
        run("pointsheets", POINTS="id,height\nA,1\n")


def test_cancelling_between_pages_leaves_no_file(run, tmp_path):
    feedback = Feedback()
    feedback.progressChanged.connect(lambda percent: percent > 65 and feedback.cancel())
    points = points_of(**{f"P{number}": (100 * number, 0) for number in range(12)})
    with pytest.raises(Refused, match="cancelled"):
        run("pointsheets", POINTS=points, SHEETS=tmp_path / "sheets.pdf", feedback=feedback)
    assert not list(tmp_path.rglob("*.pdf"))
