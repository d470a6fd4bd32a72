"""GNU Gama's XML, LandXML, and what the walker refuses in both."""

import math

import pytest
from importing import imported

from traverse_adjustment.plugin.survey.problems import InputError

POINTS = '<point id="A" x="10" y="20" z="5" fix="xyz"/><point id="B" adj="xyz"/><point id="C" adj="xyz"/>'


def gama(body, network="", defaults="", after=""):
    inner = f"<points-observations {defaults}>\n{body}</points-observations>"
    return f"<gama-local><network {network}>{inner}{after}</network></gama-local>"


@pytest.mark.parametrize(
    ("axes", "east", "north"),
    [
        ("ne", 20, 10),
        ("sw", -20, -10),
        ("es", 10, -20),
        ("wn", -10, 20),
        ("en", 10, 20),
        ("nw", -20, 10),
        ("se", 20, -10),
        ("ws", -10, -20),
    ],
)
def test_gama_axes(axes, east, north):
    assert imported(gama(POINTS, f'axes-xy="{axes}"')).points("east north") == {"A": (east, north)}


def test_gama_right_handed_angles_turn_the_other_way_but_zeniths_do_not():
    body = (
        '<obs from="A"><direction to="B" val="100"/><angle bs="B" fs="C" val="10-30-00"/>'
        '<azimuth to="B" val="450"/><z-angle to="B" val="90"/></obs>'
    )
    assert imported(gama(POINTS + body, 'angles="right-handed"')).rows("direction angle azimuth zenith") == [
        (270, None, None, None),
        (None, 349.5, None, None),
        (None, None, 315, None),
        (None, None, None, 81),
    ]


def test_gama_default_deviations_heights_and_sets():
    body = (
        '<obs from="A" from_dh="1.5"><direction to=" B " val="0"/><direction to="C" val="0-00-01"/>'
        '<s-distance to="B" val="4000" to_dh="2"/></obs>'
        '<obs><distance from="B" to="C" val="1" stdev="9"/><angle from="B" to="A" rs="C" val="1" stdev="10"/></obs>'
    )
    job = imported(gama(POINTS + body, defaults='direction-stdev="10" distance-stdev="2 3 0.5"'))
    assert job.rows("to_id back_id sd_angle sd_dist hi ht setup") == [
        ("B", "", 3.24, None, 1.5, None, 1),
        ("C", "", 10, None, 1.5, None, 1),
        ("B", "", None, 8, 1.5, 2, 1),
        ("C", "", None, 9, None, None, 2),
        ("C", "A", 3.24, None, None, None, 2),
    ]


def test_gama_levelled_length_gives_the_deviation_with_parameters_that_come_later():
    body = '<height-differences><dh from="A" to="B" val="1" dist="4"/><dh from="B" to="C" val="2" dist="4" stdev="1"/>'
    job = imported(gama(f"{POINTS}{body}</height-differences>", after='<parameters sigma-apr="3"/>'))
    assert job.rows("dh length sd_dh") == [(1, 4000, 6), (2, 4000, 1)]


@pytest.mark.parametrize("stdev", [0.0004, 0.4])
def test_gama_deviations_that_look_like_metres_get_a_warning(stdev):
    body = f'<height-differences><dh from="A" to="B" val="1" stdev="{stdev}"/></height-differences>'
    job = imported(gama(POINTS + body))
    assert job.rows("sd_dh") == [(stdev,)]
    assert ("too fine to be true" in job.warnings) == (stdev < 0.1)


def test_gama_roles_and_observed_coordinates():
    job = imported(
        gama(
            '<point id="A" x="1" y="2" z="3" adj="XYz"/><point id="B" x="1" y="2" z="3" fix="z" adj="xy"/>'
            '<point id="C" x="0" y="0" adj="xy"/><coordinates><point id="C" x="5" y="6"/><point id="D" z="7" adj="z"/>'
            '<cov-mat dim="3" band="1">4 0.5 9 0 16</cov-mat></coordinates>'
        )
    )
    assert job.points("east role role_h sd_east sd_north sd_height") == {
        "A": (2, "datum", "free", None, None, None),
        "B": (2, "free", "fixed", None, None, None),
        "C": (6, "weighted", "new", 3, 2, None),
        "D": (None, "new", "weighted", None, None, 4),
    }
    assert job.book.points["C"].covariance[1] == pytest.approx(0.5e-6)


def test_gama_reports_points_that_it_would_not_adjust():
    body = (
        '<vectors><vec from="A" to="B" dx="1" dy="1" dz="1"/><cov-mat dim="3" band="0">1 1 1</cov-mat></vectors>\n'
        '<obs from="A"><distance to="X" val="5"/><distance to="B" val="5"/>'
        '<cov-mat dim="2" band="0">4 9</cov-mat></obs>'
    )
    job = imported(gama(POINTS + body))
    assert job.rows("to_id enabled sd_dist") == [("X", False, 2), ("B", True, 3), ("B", True, None)]
    assert "SD_CENTRING" in job.warnings
    assert "line 3: Point X" in job.warnings


@pytest.mark.parametrize(("declared", "codec"), [("iso-8859-2", "iso-8859-2"), ("cp-1250", "cp1250"), ("x", "cp1250")])
def test_the_declared_code_page_and_an_external_doctype(declared, codec):
    prolog = f'<?xml version="1.0" encoding="{declared}"?>\n<!DOCTYPE gama-local\n SYSTEM "gama-local.dtd">\n'
    job = imported((prolog + gama('<point id="Šťastný" x="1" y="2" fix="xy"/>')).encode(codec))
    assert job.points("src_line") == {"Šťastný": (5,)}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('<!DOCTYPE a [<!ENTITY x "1">]>' + gama('<point id="&x;"/>'), "entities"),
        ('<!DOCTYPE a [<!ENTITY x SYSTEM "other.txt">]>' + gama("&x;"), "entities"),
        ('<!DOCTYPE a SYSTEM "other.dtd">' + gama('<point id="A" x="1&x;" y="2"/>'), "undefined entity"),
        (gama("<obs>" * 100), "nested more than 64"),
        (gama(POINTS)[:-20], "damaged"),
        (gama(POINTS, 'axes-xy="nn"'), "axes-xy"),
    ],
)
def test_refused_xml(text, cause):
    with pytest.raises(InputError, match=cause):
        imported(text)


def test_an_endless_tag_is_refused():
    with pytest.raises(InputError, match="longer than 8 MB"):
        imported(gama('<point id="' + "x" * (9 << 20) + '"/>'))


def test_landxml_references_default_radians_and_roles():
    job = imported(
        f"""<x:LandXML xmlns:x="urn:x"><x:Units><x:Imperial linearUnit="USSurveyFoot"/></x:Units>
        <x:CgPoints><x:CgPoint name="A">3937 0 0</x:CgPoint><x:CgPoint name="B">0 0</x:CgPoint>
        <x:CgPoint name="C">0 3937</x:CgPoint><x:CgPoint name="D">7 7</x:CgPoint></x:CgPoints>
        <x:Survey><x:TargetSetup id="t" targetHeight="3.937"/><x:ObservationGroup setupID="1">
        <x:Backsight circle="0"><x:BacksightPoint pntRef="B"/></x:Backsight>
        <x:RawObservation horizAngle="{math.pi / 2}" horizDistance="3937" targetSetupID="t"><x:TargetPoint pntRef="C"/>
        </x:RawObservation><x:RawObservation horizAngle="0" slopeDistance="1" status="deleted"><x:TargetPoint name="D"/>
        </x:RawObservation><x:RawObservation setupID="2" horizAngle="0"><x:TargetPoint name="A"/></x:RawObservation>
        <x:ReducedArcObservation/></x:ObservationGroup>
        <x:InstrumentSetup id="1" stationName="A"/><x:InstrumentSetup id="2" stationName="C"/></x:Survey></x:LandXML>"""
    )
    assert job.rows("from_id to_id direction distance ht enabled") == [
        ("A", "B", 0, None, None, True),
        ("A", "C", 90, 1200, 1.2, True),
        ("A", "D", 0, None, None, False),
        ("C", "A", 0, None, None, True),
    ]
    assert job.points("east north role") == {"A": (0, 1200, "fixed"), "B": (0, 0, "fixed"), "C": (1200, 0, "free")}
    assert 'line 9: "ReducedArcObservation" is not read' in job.warnings


def test_landxml_station_on_a_point_of_another_name():
    job = imported(
        """<LandXML><Units><Metric linearUnit="meter" angularUnit="degrees"/></Units><Survey>
        <CgPoints><CgPoint name="77">1 2 3</CgPoint></CgPoints>
        <InstrumentSetup id="1" stationName="S"><InstrumentPoint pntRef="77"/>
        <RawObservation horizAngle="10.5"><TargetPoint name="B"/></RawObservation></InstrumentSetup>
        </Survey></LandXML>"""
    )
    assert job.rows("from_id direction") == [("S", 10.5)]
    assert job.points("east north")["S"] == (2, 1)


def test_landxml_angles_in_an_unknown_unit_do_not_take_the_unit_of_directions():
    job = imported(
        """<LandXML><Units><Metric linearUnit="meter" angularUnit="DMS" directionUnit="grads"/></Units><Survey>
        <InstrumentSetup id="1" stationName="S">
        <Backsight circle="0" azimuth="50"><BacksightPoint name="A"/></Backsight>
        <RawObservation horizAngle="10.3000" zenithAngle="89.3000"><TargetPoint name="B"/></RawObservation>
        </InstrumentSetup></Survey></LandXML>"""
    )
    assert "taken to be: Packed" in job.warnings
    assert job.rows("to_id direction zenith") == [("A", 0, None), ("B", 10.5, 89.5)]
