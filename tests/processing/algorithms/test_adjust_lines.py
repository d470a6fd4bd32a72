import numpy as np
import pytest
from drawings import geometries, layer_of, line, lines_of, points_of
from headless import SAMPLES
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsProject, QgsVectorLayer
from running import Refused

# Tadić's staircase: four legs of 200 m that miss by +0.20 m east and −0.20 m north.
STAIRS = [(0, 0), (200, 0), (200, -200), (400, -200), (400, -400)]
ENDS = {"A": (0, 0), "B": (400.2, -400.2)}
BY_LENGTH = np.array([(0, 0), (200.05, -0.05), (200.1, -200.1), (400.15, -200.15), (400.2, -400.2)])
BY_DIFFERENCE = np.array([(0, 0), (200.1, 0), (200.1, -200.1), (400.2, -200.1), (400.2, -400.2)])
ORIGIN = np.array([470_000, 5_040_000])


def vertices(result, axes=2):
    return [np.array(row["xyz"]).reshape(-1, 3)[:, :axes] for row in result.rows("ADJUSTED")]


def near(expected, within=1e-6):
    return pytest.approx(np.array(expected, dtype=float), abs=within)


def transformed(layer, crs):
    change = QgsCoordinateTransform(layer.crs(), QgsCoordinateReferenceSystem(crs), QgsProject.instance())
    shapes = geometries(layer)
    for shape in shapes:
        shape.transform(change)
    return layer_of([shape.asWkt() for shape in shapes], crs)


@pytest.mark.parametrize(
    ("rule", "expected"),
    [(0, BY_LENGTH), (1, BY_DIFFERENCE), (2, BY_DIFFERENCE), (3, BY_DIFFERENCE), (4, np.array(STAIRS) * 1.0005)],
)
def test_each_linear_rule_on_the_staircase(run, rule, expected):
    result = run("adjustlines", LINES=lines_of(STAIRS), CONTROL=points_of(**ENDS), LINEAR_RULE=rule)
    (row,) = result.rows("ADJUSTED")
    assert vertices(result)[0] == near(expected)
    assert [row[name] for name in ("f_east", "f_north", "f_along", "f_across")] == near([200, -200, 282.843, 0], 1e-3)
    assert (row["ok"], result["PASSED"], result.layer("ADJUSTED").crs().isValid()) == (True, True, False)


@pytest.mark.parametrize(
    ("rule", "centimetres"),
    [(0, [3, 3, 3, 2, 2, 3]), (1, [3, 3, 2, 2, 2, 4]), (2, [1, 2, 0, 1, 1, 11]), (3, [16 / 6] * 6)],
)
def test_each_height_rule_on_the_rijeka_example(run, rule, centimetres):
    east = np.cumsum([0, 220, 250, 200, 190, 170, 220])
    z = np.cumsum([10, 5.76, 8.00, 1.80, 6.64, 4.92, 59.20])
    control = points_of(A=(0, 0, 10), B=(east[-1], 0, z[-1] + 0.16))
    result = run("adjustlines", LINES=lines_of(list(zip(east, 0 * east, z))), CONTROL=control, HEIGHT_RULE=rule)
    # The paper rounds to centimetres that sum to the misclosure.
    assert 100 * np.diff(vertices(result, 3)[0][:, 2] - z) == near(centimetres, 0.65)
    assert result.rows("ADJUSTED")[0]["f_height"] == pytest.approx(160)


@pytest.mark.parametrize("seed", range(3))
def test_exploded_shuffled_and_reversed_segments_adjust_as_one_line(run, seed):
    random = np.random.default_rng(seed)
    legs = [[at, at + 1][:: random.choice([1, -1])] for at in random.permutation(4)]
    # Each segment is also a little out of place, which its length and bearing do not show.
    drawn = [np.array(STAIRS)[leg] + random.uniform(-0.1, 0.1, 2) for leg in legs]
    result = run("adjustlines", LINES=lines_of(*drawn), CONTROL=points_of(**ENDS), LINEAR_RULE=1)
    for leg, found, row in zip(legs, vertices(result), result.rows("ADJUSTED")):
        assert found == near(BY_DIFFERENCE[leg])
        assert (row["from_id"], round(row["f_east"])) == (("A", 200) if leg[0] < leg[1] else ("B", -200))


def test_control_in_mid_line_splits_the_plane_and_only_its_height_splits_heights(run):
    drawn = [(0, 0, 10), (100, 0, 10), (200, 0, 10), (300, 0, 10), (400, 0, 10)]
    control = "id,easting,northing,height\nA,0,0,10\nM,200,0.1,\nB,400,0,10.04\n"
    result = run("adjustlines", LINES=lines_of(drawn), CONTROL=control)
    expected = [(0, 0, 10), (100, 0.05, 10.01), (200, 0.1, 10.02), (300, 0.05, 10.03), (400, 0, 10.04)]
    assert vertices(result, 3)[0] == near(expected)
    assert [(row["from_id"], row["to_id"]) for row in result.rows("TRAVERSES")] == [("A", "M"), ("M", "B")]


def test_lines_that_meet_do_so_at_their_weighted_mean(run):
    drawn = lines_of([(-100, 0), (0.06, 0)], [(0, 0.09), (0, 200)], [(400, 0), (200, 0), (-0.05, 0)])
    result = run("adjustlines", LINES=drawn, CONTROL=points_of(A=(-100, 0), B=(0, 200), C=(400, 0)))
    node = np.average([(0.06, 0), (0, 0.09), (-0.05, 0)], axis=0, weights=1 / np.array([100.06, 199.91, 400.05]))
    first, second, third = vertices(result)
    assert first[-1] == near(node)
    assert tuple(first[-1]) == tuple(second[0]) == tuple(third[-1])
    assert result.by("POINTS")["P1"]["role"] == "node"


def test_an_end_on_an_inner_vertex_follows_it_and_is_not_checked(run):
    result = run("adjustlines", LINES=lines_of(STAIRS, [(200.2, -200), (100.2, -250)]), CONTROL=points_of(**ENDS))
    main, spur = vertices(result)
    assert main == near(BY_LENGTH)
    assert spur == near([BY_LENGTH[2], BY_LENGTH[2] - (100, 50)])
    assert [(row["kind"], row["ok"]) for row in result.rows("ADJUSTED")] == [("linked", True), ("open", None)]
    assert result["PASSED"] is False


def test_segments_shorter_than_the_snapping_distance_keep_their_length(run):
    east = np.arange(0, 30.01, 0.2)
    drawn = lines_of(*([(start, 0), (end, 0)] for start, end in zip(east, east[1:])))
    result = run("adjustlines", LINES=drawn, CONTROL=points_of(A=(0, 0), M=(15, 0.015), B=(30, 0.03)))
    assert np.array([ends[1] - ends[0] for ends in vertices(result)]) == near([(0.2, 0.0002)] * 150)


def test_a_ring_closes_on_its_start_and_a_rule_that_cannot_says_so(run):
    ring = [(0, 0, 5), (0, 100, 6), (100, 100, 7), (100, 0, 6), (0, 0.08, 5.04)]
    result = run("adjustlines", LINES=lines_of([(-50, -50, 5), (0, 0, 5)], ring), LINEAR_RULE=4)
    tail, closed = vertices(result, 3)
    assert closed == near([(0, 0, 5), (0, 99.98, 5.99), (100, 99.96, 6.98), (100, -0.06, 5.97), (0, 0, 5)])
    assert tail == near([(-50, -50, 5), (0, 0, 5)])
    assert "undefined" in result.warnings
    assert result.rows("ADJUSTED")[1]["f_along"] is None


def test_a_line_drawn_twice_does_not_check_itself(run):
    result = run("adjustlines", LINES=lines_of(STAIRS, STAIRS[::-1]), CONTROL=points_of(A=(0, 0)))
    assert [row["kind"] for row in result.rows("TRAVERSES")] == ["open"]


def test_a_line_that_ties_to_nothing_is_kept_exactly_and_told_how_near_it_came(run):
    loose = [(1000.123456789, 7), (1100, 50), (1200, 7)]
    drawn = layer_of([line(*STAIRS), line(*loose), None])
    result = run("adjustlines", LINES=drawn, CONTROL=points_of(**ENDS, C=(1202, 7)))
    assert vertices(result)[1].tolist() == np.array(loose).tolist()
    assert "feature 2): It ties to nothing" in result.warnings
    assert "2.000 m from C" in result.warnings
    assert "hold no line: 3" in result.warnings
    assert (len(result.rows("ADJUSTED")), len(result.rows("POINTS")), result["PASSED"]) == (3, 5, False)


def test_parts_measures_and_fields_are_kept_in_a_geopackage(run, tmp_path):
    parts = "MultiLineStringZM ((0 0 1 11, 200 0 1 12, 200 -200 1 13), (400 -400 1 15, 400 -200 1 14, 200 -200 1 13))"
    drawn = layer_of([parts, "MultiLineStringZM ((900 0 0 1, 950 0 0 2))"], fid=[7, 7], length=["a", "b"])
    result = run("adjustlines", LINES=drawn, CONTROL=points_of(**ENDS), ADJUSTED=tmp_path / "out.gpkg")
    rows, shape = result.rows("ADJUSTED"), geometries(result.layer("ADJUSTED"))[0]
    assert vertices(result)[0] == near(BY_LENGTH[[0, 1, 2, 4, 3, 2]])
    assert [(vertex.z(), vertex.m()) for vertex in shape.vertices()] == [(1, m) for m in (11, 12, 13, 15, 14, 13)]
    assert shape.constGet().numGeometries() == 2
    assert [(row["length"], row["length_1"]) for row in rows] == [("a", 800), ("b", 50)]


def test_arcs_stay_arcs(run):
    drawn = layer_of(["CompoundCurve ((0 0, 100 0), CircularString (100 0, 150 50, 200 0), (200 0, 300 0))"])
    result = run("adjustlines", LINES=drawn, CONTROL=points_of(A=(0, 0), B=(300, 0.1)))
    assert "CircularString" in geometries(result.layer("ADJUSTED"))[0].asWkt()
    assert vertices(result)[0][2] == near((150, 50.05))
    assert "arcs" in result.warnings


def test_flat_cad_lines_get_no_heights_and_crossing_lines_keep_their_levels(run):
    control = points_of(
        A=(0, 0, 10), B=(200, 0, 10.02), C=(100, -100, 16), D=(100, 100, 16), E=(0, 500, 9), F=(90, 500, 8)
    )
    drawn = lines_of(
        [(0, 0, 10), (100, 0, 10), (200, 0, 10)],
        [(100, -100, 16), (100, 0, 16), (100, 100, 16)],
        [(0, 500, 0), (90, 500, 0)],
    )
    road, bridge, flat = vertices(run("adjustlines", LINES=drawn, CONTROL=control), 3)
    assert [*road[:, 2], *bridge[:, 2], *flat[:, 2]] == near([10, 10.01, 10.02, 16, 16, 16, 0, 0])


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857", "EPSG:32633"])
def test_lines_in_another_crs_come_out_in_the_controls(run, crs):
    control = points_of("EPSG:3765", **{name: ORIGIN + place for name, place in ENDS.items()})
    drawn = transformed(lines_of(ORIGIN + STAIRS, crs="EPSG:3765"), crs)
    result = run("adjustlines", LINES=drawn, CONTROL=control)
    assert result.layer("ADJUSTED").crs().authid() == "EPSG:3765"
    assert vertices(result)[0] == near(ORIGIN + BY_LENGTH, 1e-4)


def test_a_geographic_ring_is_closed_in_metres(run):
    ring = ORIGIN + np.array([(0, 0), (0, 100), (100, 100), (100, 0), (0, 0.08)])
    result = run("adjustlines", LINES=transformed(lines_of(ring, crs="EPSG:3765"), "EPSG:4326"), CRS="EPSG:3765")
    assert vertices(result)[0] - ORIGIN == near([(0, 0), (0, 99.98), (100, 99.96), (100, -0.06), (0, 0)], 1e-4)
    assert result.rows("ADJUSTED")[0]["f_linear"] == pytest.approx(80, abs=0.1)


def test_control_in_a_table_takes_the_lines_crs(run):
    control = [{"id": name, "E": ORIGIN[0] + e, "N": ORIGIN[1] + n} for name, (e, n) in ENDS.items()]
    result = run("adjustlines", LINES=lines_of(ORIGIN + STAIRS, crs="EPSG:3765"), CONTROL=control)
    assert result.layer("ADJUSTED").crs().authid() == "EPSG:3765"
    assert vertices(result)[0] == near(ORIGIN + BY_LENGTH)


def test_a_wrong_length_is_named_and_can_stop_the_run(run):
    given = {
        "LINES": lines_of([(0, 0), (100, 0), (100, 101), (200, 151)]),
        "CONTROL": points_of(A=(0, 0), B=(200, 150)),
    }
    result = run("adjustlines", SNAP=2, **given)
    assert (result.rows("ADJUSTED")[0]["suspect"], result["PASSED"]) == ("P1-P2", False)
    assert "1.000 m too long" in result.report
    with pytest.raises(Refused, match=r"misses by 1\.000 m \(allowed 0\.223 m\)"):
        run("adjustlines", SNAP=2, ON_EXCEED=1, **given)


def test_input_without_lines_is_refused(run):
    for empty in (QgsVectorLayer("LineString", "none", "memory"), points_of(A=(0, 0)), lines_of([(1, 1), (1, 1)])):
        with pytest.raises(Refused, match="holds no lines"):
            run("adjustlines", LINES=empty)


def test_the_sample_passes_and_its_points_serve_as_control(run):
    drawn = SAMPLES / "lines" / "lines.geojson"
    first = run("adjustlines", LINES=drawn, CONTROL=SAMPLES / "lines" / "control.geojson")
    second = run("adjustlines", LINES=drawn, CONTROL=first.layer("POINTS"))
    assert first["PASSED"] is True
    for once, again in zip(vertices(first, 3), vertices(second, 3)):
        assert again == near(once)


def test_control_from_cad_needs_no_ids_but_needs_positions(run):
    drawn = lines_of([(0, 0), (100, 0), (200, 0.1)])
    result = run("adjustlines", LINES=drawn, CONTROL=layer_of(["Point (0 0)", "Point (200 0)"]))
    assert result.by("POINTS")["P1"]["northing"] == pytest.approx(-0.05, abs=1e-6)
    with pytest.raises(Refused, match="gives no positions"):
        run("adjustlines", LINES=drawn, CONTROL="id,first,second\nA,0,0\nB,200,0\n")


def test_heights_in_a_crs_of_feet(run):
    ring = [(6e6, 2e6, 100), (6e6 + 300, 2e6, 110), (6e6, 2e6 + 400, 120), (6e6 + 0.1, 2e6, 100.1)]
    drawn = lines_of(ring, crs="EPSG:2227")
    assert "heights are taken to be in metres" in run("adjustlines", LINES=drawn).warnings
    result = run("adjustlines", LINES=drawn, DISTANCE_UNIT=2)
    (traverse,) = result.rows("TRAVERSES")
    assert (traverse["f_east"], traverse["f_height"]) == pytest.approx((-30.48, -30.48), abs=1e-3)
    assert (traverse["length"], result.warnings) == (pytest.approx(1200, abs=0.01), "")
