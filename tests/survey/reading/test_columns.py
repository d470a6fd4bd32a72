import pytest
from tables import ends_of, survey_of, values_of

from traverse_adjustment.plugin.survey.log import Log
from traverse_adjustment.plugin.survey.options import AngleUnit, DistanceUnit
from traverse_adjustment.plugin.survey.problems import AngleUnitNeeded, InputError
from traverse_adjustment.plugin.survey.reading.columns import OBSERVATIONS, POINTS, words
from traverse_adjustment.plugin.survey.reading.synonyms import OBSERVATION_NAMES, POINT_NAMES
from traverse_adjustment.plugin.survey.survey import Layout


@pytest.mark.parametrize(("vocabulary", "names"), [(OBSERVATIONS, OBSERVATION_NAMES), (POINTS, POINT_NAMES)])
def test_every_synonym_leads_to_its_own_column(vocabulary, names):
    for column, spellings in names.items():
        for name in spellings.split(", "):
            assert words(name) == name.split()
            assert vocabulary.recognise(name.upper().replace(" ", "_"))[0] == column, name


@pytest.mark.parametrize(
    "header",
    [
        "Station;Target;Hz;Horizontal Distance (m)",
        "Stajalište;Vizurna točka;Pravac;Duljina [m]",
        "Станица;Визура;Правац;Дужина",
        "Stanica;Vizurna tačka;Opažani pravac;Dužina u m",
        "Stojišče;Cilj;Smer;Dolžina",
        "FromID;ToID;DIR;length",
    ],
)
def test_headers_in_five_languages(header):
    survey = survey_of(f"{header}\nA;B;10-30-00;5\n")
    assert ends_of(survey) == [(None, "A", "B")]
    assert (values_of(survey, "direction"), values_of(survey, "distance")) == ([10.5], [5])


@pytest.mark.parametrize(
    ("header", "cells", "expected"),
    [
        ("azimuth [°]", "10.51", 10.51),
        ("azimuth_gon", "50", 45),
        ("Azimuth (D.MMSS)", "10.3036", 10.51),
        ("azimuth rad", "3.141592653589793", 180),
        ("azimuth_deg,azimuth_min,azimuth_sec", "10,30,36", 10.51),
        ("azimuth_sec,azimuth_min,azimuth_deg", "36,30,10", 10.51),
        ("azimuth_d,azimuth_m,azimuth_s", "10,30,36", 10.51),
        ("azimuth,min,sec", "-0,30,36", 359.49),
        ("azimuth,,\n,,°,′,″", "10,30,36", 10.51),
        ("azimuth g,c,cc", "100,50,50", 90.4545),
        ("azimuth [gon],min,sec", "100,50,50", 90.4545),
    ],
)
@pytest.mark.parametrize("unit", AngleUnit)
def test_a_header_s_unit_holds_under_any_option(header, cells, expected, unit):
    assert values_of(survey_of(f"from,to,{header}\nA,B,{cells}\n", angle_unit=unit), "azimuth") == [expected]


def test_unit_columns_override_the_parameters_and_set_the_outputs():
    survey = survey_of("from,to,azimuth,distance,angle_unit,dist_unit\nA,B,50,3937,gon,usft\nB,C,100,3937,,\n")
    assert (values_of(survey, "azimuth"), values_of(survey, "distance")) == ([45, 90], [1200, 1200])
    assert (survey.units.gon, survey.units.distance) == (True, DistanceUnit.US_FEET)


def test_rows_that_state_no_unit_among_rows_that_do_keep_the_parameter_s():
    log, rows = Log(), "from,to,distance,dist_unit\nA,B,100,\nB,C,100,m\n"
    assert values_of(survey_of(rows, log=log, distance_unit=DistanceUnit.FEET), "distance") == [30.48, 100]
    assert "dist_unit is empty on some rows" in log.warnings[0]


def test_feet_serve_heights_and_coordinates_but_not_deviations():
    observations = "from,to,distance,dh,sd_dist\nA,B,100,10,3\n"
    survey = survey_of(observations, "id,e,n,h\nA,1000,0,100\n", distance_unit=DistanceUnit.FEET)
    assert [values_of(survey, column) for column in ("distance", "dh", "sd_dist")] == [[30.48], [3.048], [0.003]]
    assert (survey.points.east[0], survey.points.height[0]) == pytest.approx((304.8, 30.48))


def test_an_angle_s_deviation_is_in_cc_beside_gon():
    survey = survey_of("from,to,direction,sd_angle\nA,B,50g,10\nA,C,45°,3.24\n")
    assert survey.sightings.sd_angle[0] == pytest.approx(survey.sightings.sd_angle[1])


def test_a_plain_angle_is_never_guessed():
    with pytest.raises(AngleUnitNeeded, match=r"line 2 .*123\.4506"):
        survey_of("from,to,direction\nA,B,123.4506\n")


def test_named_fields_come_first():
    fields = {"OBSERVATIONS": {"from_id": "c1", "to_id": "c2", "distance": "taped"}}
    assert values_of(survey_of("c1,c2,distance,taped\nA,B,5,6\n", fields=fields), "distance") == [6]


@pytest.mark.parametrize(
    ("column", "header", "cell", "expected"),
    [
        ("distance", "Taped (US ft)", "3937", 1200),
        ("distance", "Distance in US survey feet", "3937", 1200),
        ("azimuth", "Observed (deg min sec)", "10-30-36", 10.51),
    ],
)
def test_a_named_field_s_unit_may_have_several_words(column, header, cell, expected):
    survey = survey_of(f"from,to,{header}\nA,B,{cell}\n", fields={"OBSERVATIONS": {column: header}})
    assert values_of(survey, column) == [expected]


@pytest.mark.parametrize("named", [{}, {"distance": "distance_f"}])
def test_a_unit_that_a_shapefile_cut_short_holds_whether_or_not_the_field_is_named(named):
    assert OBSERVATIONS.find("book", ["distance_f"], named, cut_off=True)["distance"].unit == "ft"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("from,to,dist,hd\nA,B,5,6\n", "dist, hd could each be distance"),
        ("from,to,distance,distance\nA,B,5,6\n", "could each be distance"),
        ("from,to,azimuth_deg,azimuth_min\nA,B,5,6\n", "could each be azimuth"),
        ("from,to,distance [gon]\nA,B,5\n", "does not suit distance"),
        ("from,to,azimuth [gon]\nA,B,123 45 06\n", "is not in gon"),
        ("c1,c2,c3\nA,B,5\n", "Found: c1, c2, c3"),
    ],
)
def test_doubtful_headers_are_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        survey_of(text)


@pytest.mark.parametrize(
    ("text", "remark"),
    [
        ("from,to,distance,pravci\nA,B,5,10-30-00\n", "not used: pravci"),
        ("from,to,dh,sd\nA,B,5,2\n", "not used: sd"),
        ("i,from,to,slope_dist,zenith\n1,A,B,5,90°\n", "not used: i"),
        ("from,to,distance,instrument\nA,B,5,1201\n", "not used: instrument"),
        ("from,to,slope_dist,vertical angle\nA,B,5,89-58-00\n", "nearly plumb"),
        ("from,to,zenith,vertical\nA,B,88°,2°\nA,C,272°,178°\nA,D,88°,-2°\n", "zenith angle is used, on rows: 4."),
        ("from,to,direction\nA,B,12:30:15\nA,C,03:45:06\n", "time of day"),
        ("from,to,zenith,hi\nA,B,90°,1.5\nA,C,90°,\n", "hi is empty, and taken as 0, on rows: 3"),
        ("from,to,distance_ft\nA,B,5\n", "the table gives the unit of distance_ft"),
        ("from,to,distance\nA,B,5'\n", "the table gives the unit of distance"),
    ],
)
def test_what_may_be_misread_is_pointed_out(text, remark):
    log = Log()
    survey_of(text, log=log)
    assert remark in "\n".join(log.warnings)


def test_a_running_number_is_no_point_s_name():
    survey = survey_of("No,Station,Distance\n1,11,5\n2,12,\n", "No,Station,E,N\n12,11,100,200\n")
    assert (survey.layout, ends_of(survey), survey.points.east[0]) == (Layout.SHEET, [(None, "11", "12")], 100)
