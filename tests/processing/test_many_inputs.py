"""One job from several tables, under several ids, and with rows that stay out of the adjustment."""

import math

import pytest
from networking import IN_PLANE, SPACE, Field
from running import Refused

CONTROL = "id,easting,northing\nO,0,-300\nA,0,0\nB,300,100\nZ,300,500\n"
FIRST_DAY = "from_id,back_id,to_id,angle,distance\nA,O,P1,270-00-00,150\nP1,A,P2,90-00-00,100\n"
SECOND_DAY = "Station,Backsight,Target,Angle [gon],Distance [ft]\nP2,P1,{end},300,{feet}\n{end},P2,Z,100,\n"
FEET = 150 / 0.3048


def day(tmp_path, text, name="tuesday.csv"):
    (tmp_path / name).write_text(text, encoding="utf-8")
    return str(tmp_path / name)


def place(point):
    return point["easting"], point["northing"]


@pytest.mark.parametrize("algorithm", ["adjusttraverses", "adjustnetwork"])
def test_a_second_table_has_its_own_headers_and_units(run, tmp_path, algorithm):
    more = [day(tmp_path, SECOND_DAY.format(end="B", feet=FEET))]
    done = run(algorithm, OBSERVATIONS=FIRST_DAY, MORE_OBSERVATIONS=more, CONTROL=CONTROL, REDUCTIONS=1)
    assert done["PASSED"]
    assert place(done.by("POINTS")["P2"]) == pytest.approx((150, 100), abs=1e-6)
    assert "tuesday.csv" in done.report


def test_a_further_row_is_named_by_its_own_file_and_left_out_by_its_key(run, tmp_path):
    field = Field.scattered(3)
    rows = field.rows()
    rows[-1]["distance"] += 0.3
    header = ",".join(rows[0])
    tuesday = day(tmp_path, "\n".join([header, *(",".join(map(str, row.values())) for row in rows[-4:])]))
    job = {"OBSERVATIONS": rows[:-4], "MORE_OBSERVATIONS": [tuesday], "CONTROL": field.control(), **IN_PLANE}
    done = run("adjustnetwork", **job)
    assert "tuesday.csv, line 5" in done.warnings
    assert [(row["row"], row["source"]) for row in done.rows("RESIDUALS") if row["outlier"]] == [(5, "2/5:distance")]
    assert run("adjustnetwork", EXCLUDE="2/5:distance", **job)["OUTLIERS"] == 0
    for entry, message in (("3/5", "3/5"), ("2/9", "tuesday.csv does not have: 9")):
        with pytest.raises(Refused, match=message):
            run("adjustnetwork", EXCLUDE=entry, **job)


def test_setups_of_different_inputs_keep_their_own_zero(run, tmp_path):
    monday = "from_id,to_id,direction,distance\nA,O,0-00-00,\nA,P1,270-00-00,150\n"
    tuesday = day(tmp_path, "from_id,to_id,direction,distance\nA,O,40-00-00,\nA,P1,310-00-00,150\n")
    done = run("adjustnetwork", OBSERVATIONS=monday, MORE_OBSERVATIONS=tuesday, CONTROL=CONTROL, REDUCTIONS=1)
    assert (done["DOF"], done["OUTLIERS"]) == (2, 0)


def test_one_table_twice_is_refused(run, tmp_path):
    monday = day(tmp_path, FIRST_DAY)
    with pytest.raises(Refused, match="given twice"):
        run("adjusttraverses", OBSERVATIONS=monday, MORE_OBSERVATIONS=[monday], CONTROL=CONTROL)


@pytest.mark.parametrize("algorithm", ["adjusttraverses", "adjustnetwork"])
def test_a_closing_shot_under_a_new_number_is_suggested_and_then_closes(run, tmp_path, algorithm):
    more = [day(tmp_path, SECOND_DAY.format(end="1087", feet=FEET + 0.01))]
    job = {"OBSERVATIONS": FIRST_DAY, "MORE_OBSERVATIONS": more, "CONTROL": CONTROL, "REDUCTIONS": 1}
    assert "(SAME_POINTS): 1087=B" in run(algorithm, **job).warnings
    done = run(algorithm, SAME_POINTS="1087=B", **job)
    assert done["PASSED"]
    assert "1087" not in done.by("POINTS")
    assert "SAME_POINTS" not in done.warnings


def test_a_levelling_line_that_ends_at_a_benchmarks_height_is_suggested(run):
    lines = "from_id,to_id,dh,length\nBM1,T1,1.000,80\nT1,T2,0.500,80\nT2,99,-0.302,80\n"
    job = {"OBSERVATIONS": lines, "BENCHMARKS": "id,height\nBM1,10\nBM2,11.2\nBM3,15\n"}
    assert "99=BM2" in run("adjustlevelling", **job).warnings
    assert run("adjustlevelling", SAME_POINTS="99=BM2", **job)["DOF"] == 1


@pytest.mark.parametrize(
    ("text", "message"), [("P1", "cannot be read"), ("P9=P1", "do not exist: P9"), ("O=Z", "different coordinates")]
)
def test_same_points_that_cannot_be_are_refused(run, text, message):
    with pytest.raises(Refused, match=message):
        run("adjusttraverses", OBSERVATIONS=FIRST_DAY.replace("P2", "B"), CONTROL=CONTROL, SAME_POINTS=text)


def test_control_under_the_other_name_serves_the_point(run):
    done = run("adjusttraverses", OBSERVATIONS=FIRST_DAY, CONTROL=CONTROL.replace("A,", "OLD,"), SAME_POINTS="OLD=A")
    assert place(done.by("POINTS")["P1"]) == pytest.approx((150, 0), abs=1e-6)


@pytest.mark.parametrize("known", [4, 0])
def test_side_shots_change_nothing_else_and_each_keeps_its_own_position(run, known):
    field = Field.scattered(5, known=known)
    rows = field.rows(SPACE, seed=2)
    job = {**({"CONTROL": field.control()} if known else {}), **IN_PLANE}
    wrong = {**rows[0], "slope_dist": rows[0]["slope_dist"] + 0.25, "side_shot": 1}
    shots = [wrong, {**rows[1], "to_id": "S", "side_shot": "yes"}, {**rows[1], "to_id": "S", "side_shot": "yes"}]
    plain, done = (run("adjustnetwork", OBSERVATIONS=each, **job) for each in (rows, rows + shots))
    assert (done["DOF"], done["SIGMA0"]) == (plain["DOF"], pytest.approx(plain["SIGMA0"]))
    before, after = plain.by("POINTS"), done.by("POINTS")
    assert all(math.dist(place(after[name]), place(point)) < 1e-6 for name, point in before.items() if known)
    copy = f"{wrong['to_id']} (2)"
    assert {name for name, point in after.items() if point["role"] == "side_shot"} == {"S", "S (2)", copy}
    assert math.dist(place(after[copy]), place(after[wrong["to_id"]])) == pytest.approx(0.25, abs=0.01)
    assert f"miss it by: {copy} 2" in done.warnings


def test_a_side_shot_to_control_does_not_close_a_traverse(run):
    rows = FIRST_DAY.replace("distance", "distance,side_shot") + "P2,P1,B,270-00-00,150.2,1\n"
    points = run("adjusttraverses", OBSERVATIONS=rows, CONTROL=CONTROL, REDUCTIONS=1).by("POINTS")
    assert place(points["P2"]) == pytest.approx((150, 100), abs=1e-6)
    assert place(points["B (2)"]) == pytest.approx((300.2, 100), abs=1e-6)


@pytest.mark.parametrize("algorithm", ["adjusttraverses", "adjustnetwork"])
def test_summits_that_only_orient_do_not_set_the_height_of_the_reduction(run, algorithm):
    rows = FIRST_DAY + "P2,P1,B,270-00-00,150\nB,P2,Z,90-00-00,\n"

    def adjusted(summit):
        control = [
            {"id": name, "easting": 500_000 + east, "northing": 5e6 + north, "height": height}
            for name, east, north, height in (
                ("O", 0, -300, summit),
                ("A", 0, 0, 100),
                ("B", 299.965, 99.988, 100),
                ("Z", 299.965, 500, summit),
            )
        ]
        return run(algorithm, OBSERVATIONS=rows, CONTROL=control, GRID_CRS="EPSG:3765").by("POINTS")

    assert place(adjusted(2500)["P1"]) == pytest.approx(place(adjusted(100)["P1"]), abs=1e-6)


@pytest.mark.parametrize("rough", [(0, 0, 0), (5100, 2100, 0), (9e5, -3e5, 4000)])
def test_a_rough_position_that_the_measurements_contradict_moves_nothing(run, rough):
    field = Field.scattered(7)
    dummies = [
        {**dict(zip(("easting", "northing", "height"), rough)), "id": name, "role": "free"} for name in ("P5", "P9")
    ]
    done = run("adjustnetwork", OBSERVATIONS=field.rows(SPACE), CONTROL=field.control() + dummies, **IN_PLANE)
    assert done["PASSED"]
    for name, point in done.by("POINTS").items():
        assert (*place(point), point["height"]) == pytest.approx(field.points[name], abs=1e-5)
    assert "rough positions of P5, P9" in done.warnings or "rough positions of P9, P5" in done.warnings
