import pytest
from tables import SIGHTINGS, as_text, assert_is_the_traverse, ends_of, survey_of, table_of, values_of

from traverse_adjustment.plugin.survey.log import Log
from traverse_adjustment.plugin.survey.options import AngleUnit, DeviationUnit, DistanceUnit, SheetLegs
from traverse_adjustment.plugin.survey.problems import InputError
from traverse_adjustment.plugin.survey.reading import foreign_names
from traverse_adjustment.plugin.survey.reading.columns import OBSERVATIONS, POINTS

ROWS = as_text(SIGHTINGS[1:])
ARRIVING = "id,angle,distance,dh\nO,,,\nA,90°,,\nP,270°,120.5,1\nQ,90°,80.25,2\nB,270°,100,3\nZ,,,\n"


def legs(survey, column="distance"):
    pairs = zip(ends_of(survey), values_of(survey, column))
    return {start + end: value for (_, start, end), value in pairs if value is not None}


@pytest.mark.parametrize(
    ("vocabulary", "names"), [(OBSERVATIONS, foreign_names.OBSERVATION_NAMES), (POINTS, foreign_names.POINT_NAMES)]
)
def test_no_foreign_name_has_another_meaning_in_any_language(vocabulary, names):
    named = [(name, column) for own in names.values() for column, text in own.items() for name in text.split(", ")]
    assert [name for name, column in named if vocabulary.recognise(name.capitalize())[:2] != (column, "")] == []


@pytest.mark.parametrize(
    ("header", "points"),
    [
        ("Estación,Vista atrás,Punto visado,Ángulo horizontal,Distancia (m)", "Vértice,Este,Norte"),
        ("ESTAÇÃO,RÉ,VANTE,ÂNGULO,DH", "Ponto,Leste,Norte"),
        ("Station,Point arrière,Point visé,Angle horizontal,Distance en m", "N°,Est,Nord"),
        ("Standpunkt,Rueckblick,Zielpunkt,Brechungswinkel,Strecke", "Pkt.-Nr.,Rechtswert,Hochwert"),
        ("Stazione,Indietro,Avanti,Angolo,Distanza", "Punto,Est,Nord"),
        ("Станция,Задняя точка,Передняя точка,Левый угол,Расстояние", "№,Восток,Север"),
        ("Stanowisko,Wstecz,Cel,Kąt,Odległość", "Nr punktu,Wschód,Północ"),
        ("DURULAN NOKTA,GERİ NOKTA,BAKILAN NOKTA,KIRILMA AÇISI,KENAR", "Nokta No,Sağa (Y),Yukarı (X)"),
        ("At,From,To,Angle (BS-FS),Distance", "id,e,n"),
        ("Station,From point,To point,Angle,Distance", "id,e,n"),
        ("Estación,De,A,Ángulo,Distancia", "id,e,n"),
    ],
)
def test_headers_as_other_offices_write_them(header, points):
    log = Log()
    survey = survey_of(f"{header}\n{ROWS}", f"{points}\nO,10,20\n", log=log)
    assert_is_the_traverse(survey)
    assert (survey.points.east[0], survey.points.north[0], log.warnings) == (10, 20, [])


@pytest.mark.parametrize(
    ("header", "encoding"),
    [
        ("Durulan,Geri,Bakılan,Kırılma açısı,Kenar", "cp1254"),
        ("ESTAÇÃO,RÉ,VANTE,ÂNGULO,DISTÂNCIA", "cp1252"),
        ("Stanowisko,Wstecz,Cel,Kąt,Odległość", "cp1250"),
        ("Станция,Задняя,Передняя,Угол,Расстояние", "cp1251"),
    ],
)
def test_foreign_headers_in_their_own_code_pages(header, encoding):
    assert_is_the_traverse(survey_of(f"{header}\n{ROWS}".encode(encoding)))


def test_a_remark_that_changes_a_header_s_meaning_is_not_passed_over():
    assert [OBSERVATIONS.recognise(header) for header in ("Distance (slope)", "Angle (FS-BS)")] == [None, None]


def test_short_foreign_words_do_not_take_coordinate_differences():
    survey = survey_of("Punto,Distancia,dE,dN\nA,5,3,4\nB,,,\n")
    assert legs(survey) == {"AB": 5}
    assert legs(survey_of("Point,Distance,a\nA,5,1\nB,,\n")) == {"AB": 5}


@pytest.mark.parametrize(("header", "expected"), [("Richtung [Grad]", 50), ("Kierunek [grad]", 45)])
def test_grad_is_a_degree_in_german(header, expected):
    assert values_of(survey_of(f"from,to,{header}\nA,B,50\n"), "direction") == [expected]


def test_a_distance_with_no_at_runs_from_from():
    assert legs(survey_of("At,From,To,Angle,Distance\nA,O,P,90°,\n,P,Q,,5\n,O,R,95°,\n")) == {"PQ": 5}


@pytest.mark.parametrize(
    ("header", "left", "right"),
    [
        ("Deflection", "12-30-00 L", "12-30-00R"),
        ("Deflection", "L 12°30'", "Rt. 12°30'"),
        ("Deflection", "-12-30-00", "12-30-00"),
        ("Deflexión [°]", "12.5 I", "12.5 D"),
        ("Defl,Direction", "12-30-00,left", "12-30-00,right"),
        ("Deflection,,,L/R", "12,30,0,L", "12,30,0,R"),
    ],
)
def test_deflections(header, left, right):
    assert values_of(survey_of(f"id,{header}\nO\nA,{left}\nB,{right}\nZ\n"), "angle") == [167.5, 192.5]


@pytest.mark.parametrize(("cell", "cause"), [("10°", "either left"), ("-10° R", "either left"), ("190° R", "half")])
def test_a_deflection_that_is_unclear_is_refused_unless_left_out(cell, cause):
    text = f"id,deflection\nO,\nA,5° L\nB,{cell}\nZ,\n"
    with pytest.raises(InputError, match=f"line 4.*{cause}"):
        survey_of(text)
    assert values_of(survey_of(text, exclude="4:deflection"), "angle") == [175]


@pytest.mark.parametrize(
    ("header", "unit", "expected"),
    [
        ("Hz,,", AngleUnit.NOT_STATED, 10.51),
        ("Hz,,", AngleUnit.GON, 9.27324),
        (",Hz,", AngleUnit.DEGREES, 10.51),
        ("Hz,field_4,field_5", AngleUnit.DEGREES, 10.51),
        ("Hz,,\n,,dd,mm,ss.s", AngleUnit.GON, 10.51),
        ("Hz,,\n,,G,M,S", AngleUnit.NOT_STATED, 10.51),
        ("Hz,,\n,,Grad,Min,Sek", AngleUnit.NOT_STATED, 10.51),
    ],
)
def test_an_angle_in_three_cells_under_one_header(header, unit, expected):
    assert values_of(survey_of(f"from,to,{header}\nA,B,10,30,36\n", angle_unit=unit), "direction") == [expected]


def test_sixty_seconds_are_the_next_minute():
    assert values_of(survey_of("from,to,direction\nA,B,10-29-60\nA,C,10-59-60.0\n"), "direction") == [10.5, 11]


def test_legs_on_the_row_of_arrival_keep_that_row_s_number():
    survey = survey_of(ARRIVING)
    assert (legs(survey), legs(survey, "dh")) == ({"AP": 120.5, "PQ": 80.25, "QB": 100}, {"AP": 1, "PQ": 2, "QB": 3})
    assert legs(survey, "angle") == {"AP": 90, "PQ": 270, "QB": 90, "BZ": 270}
    assert legs(survey_of(ARRIVING, exclude="5:distance")) == {"AP": 120.5, "QB": 100}
    assert legs(survey_of(ARRIVING, sheet_legs=SheetLegs.LEAVING)) == {"PQ": 120.5, "QB": 80.25, "BZ": 100}


@pytest.mark.parametrize(
    "rows",
    [
        "A,,\nB,90°,4\nC,53-07-48,3\nA,36-52-12,5\n",
        "A,,\nB,90°,3\nC,53-07-48,5\nA,36-52-12,4\n",
        "A,36-52-12,4\nB,90°,3\nC,53-07-48,5\nA,,\n",
    ],
)
def test_a_loop_is_read_the_way_that_closes_it(rows):
    log = Log()
    assert (legs(survey_of("id,angle,distance\n" + rows, log=log)), log.warnings) == ({"AB": 4, "BC": 3, "CA": 5}, [])


def test_a_distance_to_the_orientation_point_does_not_move_the_legs():
    assert legs(survey_of("id,angle,distance\nO,,\nA,90°,4\nB,90°,3\nZ,,\n")) == {"AB": 4, "BZ": 3}


def test_a_stray_last_distance_does_not_move_legs_that_are_complete():
    with pytest.raises(InputError, match=r"line 5.*SHEET_LEGS"):
        survey_of("id,angle,distance\nO,,\nA,90°,4\nB,90°,3\nC,,5\n")
    assert legs(survey_of("id,angle,distance\nO,,\nA,90°,\nB,,3\n")) == {"AB": 3}


def test_bearings_and_height_differences_may_arrive_too():
    assert legs(survey_of("id,bearing,distance\nA,,\nB,N10E,4\nC,S10E,3\n"), "azimuth") == {"AB": 10, "BC": 170}
    log = Log()
    assert legs(survey_of("id,dh\nA,\nB,1\nC,2\nA,-3\n", log=log), "dh") == {"AB": 1, "BC": 2, "CA": -3}
    assert "SHEET_LEGS" in log.warnings[0]


@pytest.mark.parametrize(
    ("header", "cell", "reading", "expected", "warned"),
    [
        ("sd_dist", 3, {}, 0.003, False),
        ("sd_dist", 0.003, {}, 0.003, True),
        ("sd_dist", 0.01, {"distance_unit": DistanceUnit.FEET}, 0.003048, True),
        ("sd_dist", 0.15, {}, 0.00015, True),
        ("sd_dist [mm]", 0.03, {}, 0.00003, False),
        ("sd_dist", 0.03, {"deviation_unit": DeviationUnit.MILLIMETRES}, 0.00003, False),
        ("sd_dist", 0.5, {"deviation_unit": DeviationUnit.DISTANCE_UNIT}, 0.5, False),
        ("sd_dh", 0.08, {}, 0.00008, False),
    ],
)
def test_a_deviation_is_read_in_the_unit_that_makes_it_plausible(header, cell, reading, expected, warned):
    log = Log()
    survey = survey_of(f"from,to,distance,{header}\nA,B,5,{cell}\n", log=log, **reading)
    assert (values_of(survey, header.split()[0]), bool(log.warnings)) == ([expected], warned)


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("from,to,taped,\nA,B,4,5\n", "field_4"),
        ("Job 12\nfrom,to,x1,x2\nA,B,4,5\n", "Field4"),
        ("Job,,,page 1\nfrom,to,x1,x2\nA,B,4,5\n", "page 1"),
        ("from,to,taped,taped\nA,B,4,5\n", "taped_1"),
        ("from,to,taped,taped\nA,B,4,5\n", "taped2"),
        ("from,to,x1,taped\n,,,cm\nA,B,4,500\n", "taped"),
    ],
)
def test_a_field_is_chosen_by_the_name_that_qgis_lists(text, name):
    assert legs(survey_of(text, fields={"OBSERVATIONS": {"distance": name}})) == {"AB": 5}


@pytest.mark.parametrize("names", [("field_1", "field_2", "field_3"), ("A", "B", "5.25")])
def test_a_table_with_no_header_keeps_its_first_row_where_the_fields_are_chosen(names):
    named = dict(zip(("from_id", "to_id", "distance"), names))
    table = table_of("A,B,5.25,0.5\nB,C,6.5,0.5\n", named=named)
    assert legs(survey_of(table, fields={"OBSERVATIONS": named})) == {"AB": 5.25, "BC": 6.5}


@pytest.mark.parametrize(
    ("header", "cells", "warned"),
    [
        ("quadrant", ("NE", "SW", "SE"), True),
        ("hand", ("L", "R", "L"), True),
        ("rejected", ("yes", "", ""), True),
        ("offset", ("0.2", "see note", ".3"), True),
        ("observer", ("Ana", "Ana", "Ivo"), False),
    ],
)
def test_an_unused_field_of_observations_that_may_bear_on_the_result(header, cells, warned):
    log = Log()
    survey_of(f"from,to,distance,{header}\n" + "".join(f"A,B,5,{cell}\n" for cell in cells), log=log)
    assert [header in warning for warning in log.warnings] == [True] * warned


@pytest.mark.parametrize(("header", "warned"), [("OrthoHeight", True), ("hrms", True), ("year", False)])
def test_an_unused_field_of_control_is_listed_and_warned_of_by_its_name(header, warned):
    log, told = Log(), []
    log.info = told.append
    survey_of("from,to,distance\nA,B,5\n", f"id,e,n,{header}\nA,1,2,3\n", log=log)
    assert f"control.csv: fields not used: {header}." in told
    assert [header in warning for warning in log.warnings] == [True] * warned
