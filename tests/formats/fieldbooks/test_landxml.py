"""What LandXML's schema and Leica's HeXML hold beyond plain readings."""

import pytest
from importing import imported

from traverse_adjustment.plugin.survey.options import DistanceUnit

METRIC = '<Metric linearUnit="meter" angularUnit="decimal degrees" directionUnit="decimal degrees"/>'
KNOWN = '<CgPoint name="A" role="control point">0 0 10</CgPoint><CgPoint name="K" role="control point">50 0</CgPoint>'
LEVEL = 'zenithAngle="90" slopeDistance="100"'


def job(survey, points=KNOWN, after="", units=METRIC, **options):
    return imported(
        f"<LandXML><Units>{units}</Units><CgPoints>{points}</CgPoints>\n<Survey>{survey}</Survey>{after}</LandXML>",
        **options,
    )


def setup(*records, name="A", more=""):
    return f'<InstrumentSetup id="at{name}" stationName="{name}" {more}>{"".join(records)}</InstrumentSetup>'


def raw(target, values, inside="", kind="RawObservation"):
    return f'<{kind} {values}><TargetPoint pntRef="{target}"/>{inside}</{kind}>\n'


def backsight(target, values):
    return f'<Backsight {values}><BacksightPoint pntRef="{target}"/></Backsight>'


def test_unused_readings_and_deleted_setups_are_not_enabled():
    gone = setup("<InstrumentPoint>1 1</InstrumentPoint>", raw("B", LEVEL), name="X", more='status="deleted"')
    read = job(setup(raw("B", f'{LEVEL} unused="true"'), raw("B", f'{LEVEL} unused="false"')) + gone)
    assert read.rows("from_id enabled") == [("A", False), ("A", True), ("X", False)]
    assert "X" not in read.book.points


def test_a_group_hands_down_its_target_and_target_setup():
    group = '<ObservationGroup targetSetupID="t"><TargetPoint name="B"/><RawObservation horizAngle="5"/>'
    read = job('<TargetSetup id="t" targetHeight="1.8"/>' + setup(group, "</ObservationGroup>"))
    assert read.rows("to_id ht") == [("B", 1.8)]


def test_a_group_whose_backsight_alone_names_the_setup():
    records = backsight("K", 'circle="0" setupID="atA"') + raw("B", 'horizAngle="-20"')
    read = job(setup() + f'<ObservationGroup id="o1"><TargetPoint pntRef="A"/>{records}</ObservationGroup>')
    assert read.rows("from_id to_id direction") == [("A", "K", 0), ("A", "B", -20)]


def test_an_id_that_is_used_again_is_another_setup():
    twice = (setup(raw("B", LEVEL), more=f'instrumentHeight="{hi}"') for hi in (1, 2))
    assert job("".join(twice)).rows("hi setup") == [(1, 1), (2, 2)]


def test_circle_positions_and_azimuths_have_their_own_zeros():
    read = job(
        setup(
            backsight("K", 'circle="10" azimuth="0"'),
            raw("B", 'horizAngle="40" circlePositionSet="1"'),
            raw("C", 'azimuth="77"'),
            raw("K", 'horizAngle="100" circlePositionSet="2"'),
            raw("B", 'horizAngle="130" circlePositionSet="2"'),
        )
    )
    assert read.rows("to_id direction setup") == [
        ("K", 10, 1),
        ("B", 40, 1),
        ("K", 0, 2),
        ("C", 77, 2),
        ("K", 100, 3),
        ("B", 130, 3),
    ]


def test_azimuths_with_no_backsight_keep_their_frame():
    read = job(setup(raw("B", 'azimuth="0"'), raw("C", 'azimuth="20"')))
    assert read.rows("direction azimuth") == [(0, 0), (20, None)]


def test_one_known_point_keeps_the_frame_of_the_stored_coordinates():
    read = job(setup(raw("B", f'horizAngle="5" {LEVEL}')), KNOWN + '<CgPoint name="B">0 100 10</CgPoint>')
    assert read.rows("direction azimuth") == [(5, 90)]


def test_azimuths_take_the_unit_of_angles_where_they_cannot_be_radians():
    units = '<Metric linearUnit="meter" angularUnit="grads"/>'
    assert job(setup(raw("K", 'azimuth="50"')), units=units).rows("direction") == [(45,)]
    assert job(setup(raw("K", 'azimuth="1"')), units=units).rows("direction") == [(57.29578,)]


@pytest.mark.parametrize(("unit", "metres"), [(DistanceUnit.METRES, 30.48), (DistanceUnit.US_FEET, 120000 / 3937)])
def test_foot_follows_the_distance_unit(unit, metres):
    read = job(setup(raw("B", 'horizDistance="100"')), units='<Imperial linearUnit="foot"/>', distance_unit=unit)
    assert read.rows("distance") == [(metres,)]


@pytest.mark.parametrize("role", ["measured", "calculated"])
def test_a_computed_point_is_not_held(role):
    read = job(setup(raw("K", LEVEL), name="S"), KNOWN + f'<CgPoint name="S" role="{role}">150 0 9</CgPoint>')
    assert read.points("role role_h")["S"] == ("free", "free")
    assert "Point S is marked as measured or calculated" in read.warnings


def test_a_measured_point_with_no_name_is_reported():
    read = job("", KNOWN + '<CgPoint name="" role="measured">7 8</CgPoint>')
    assert list(read.book.points) == ["A", "K"]
    assert "cannot be read" in read.warnings


def test_a_resected_station_is_not_held():
    station = setup("<InstrumentPoint>150 0 9</InstrumentPoint>", raw("K", f'{LEVEL} purpose="resection"'), name="S")
    assert job(station).points("role")["S"] == ("free",)


@pytest.mark.parametrize(
    ("constant", "more", "slope"), [("-0.03", "", 99.97), ("-30", "", 99.97), ("-0.03", 'horizDistance="100"', 100)]
)
def test_the_prism_constant_is_added_unless_the_distance_holds_it(constant, more, slope):
    read = job(setup(f'<TargetSetup id="t" prismConstant="{constant}"/>', raw("B", f"{LEVEL} {more}")))
    assert read.rows("slope_dist") == [(slope,)]
    assert ("-30 mm is added" in read.warnings) == (slope != 100)


HEXML = (
    '<HexagonLandXML><Survey><TPSCorrection uniqueID="c" atmosphericPPM="20"/><InstrumentSetup uniqueID="atA">'
    '<RawObservation targetPntRef="B@2" tpsCorrectionRef="c" reflectorConstant="0"/>'
    '<RawObservation targetPntRef="B@3" meanFace="true"/></InstrumentSetup></Survey></HexagonLandXML>'
)


def test_hexml_numbered_copies_ppm_and_means():
    group = f'<ObservationGroup id="_atA">{raw("B@2", LEVEL)}{raw("B@3", LEVEL)}{raw("K@4", LEVEL)}</ObservationGroup>'
    read = job(setup() + group, KNOWN + '<CgPoint name="K@4">50.01 0</CgPoint>', HEXML)
    assert read.rows("from_id to_id slope_dist") == [("A", "B", 100.002), ("A", "K", 100)]
    assert read.points("north role") == {"A": (0, "fixed"), "K": (50, "fixed")}


@pytest.mark.parametrize(("application", "slope"), [("SmartWorx", 100.002), ("LandXML Export", 100)])
def test_ppm_in_features(application, slope):
    properties = '<Property label="oID" value="c"/><Property label="atmosphericPPM" value="20"/>'
    info = '<Feature code="observationInfo"><Property label="TPSCorrectionRef" value="c"/></Feature>'
    survey = f'<Corrections><Feature code="TPSCorrection">{properties}</Feature></Corrections>'
    read = job(survey + setup(raw("B", LEVEL, info)), after=f'<Application name="{application}"/>')
    assert read.rows("slope_dist") == [(slope,)]


def test_means_and_reduced_values_count_only_where_there_is_no_raw_reading():
    mean, line = 'meanHorizAngle="7" meanSlopeDistance="100"', 'azimuth="30" horizDistance="100" vertDistance="0"'
    reduced = (raw(name, line, kind="ReducedObservation") for name in "BC")
    means = (raw(name, mean, kind="PointResults") for name in "BD")
    read = job(setup(raw("B", f'horizAngle="7" {LEVEL}'), *reduced, *means))
    assert read.rows("to_id direction azimuth distance") == [
        ("B", 7, None, None),
        ("C", None, 30, 100),
        ("D", 7, None, None),
    ]
    assert len(read.book.stored.means) == len(read.book.stored.reduced) == 1


def test_a_plan_of_reduced_lines_between_setups():
    line = '<ReducedObservation setupID="atP" targetSetupID="atA" azimuth="180" horizDistance="20"/>'
    read = job(setup() + setup(name="P") + line, KNOWN + '<CgPoint name="P">20.3 0</CgPoint>')
    assert read.rows("from_id to_id azimuth distance") == [("P", "A", 180, 20)]
    assert read.points("role")["P"] == ("free",)


def test_offsets_are_applied():
    offsets = '<OffsetVals offsetInOut="-60" offsetLeftRight="-30"/>'
    read = job(setup(raw("B", f'horizAngle="90" {LEVEL}', offsets), raw("C", 'horizAngle="1"', offsets)))
    assert read.rows("direction slope_dist enabled") == [(53.130102, 50, True), (1, None, False)]


def test_face_two_with_no_zenith():
    second = 'directFace="false"'
    readings = (raw("B", 'horizAngle="10"'), *(raw("B", f'horizAngle="{value}" {second}') for value in (190, 10)))
    assert job(setup(*readings)).rows("direction") == [(10,)] * 3


def test_staff_readings():
    first = raw("A", 'rod="1.5" horizDistance="20"'), raw("T", 'rod="1.2" upperStadia="1.35" lowerStadia="1.05"')
    second = raw("K", 'rod="2" purpose="foresight"'), raw("I", 'rod="0.5"'), raw("T", 'rod="1" purpose="backsight"')
    read = job(setup(*first, name="L1") + setup(*second, name="L2"))
    assert read.rows("from_id to_id dh length") == [("A", "T", 0.3, 50), ("T", "I", 0.5, None), ("T", "K", -1, None)]


def test_a_rod_reading_with_a_zenith_is_the_target_height():
    assert job(setup(raw("B", f'{LEVEL} rod="1.7"'))).rows("ht") == [(1.7,)]


def test_constants_that_are_not_applied_are_named():
    read = job('<InstrumentDetails edmVertOffset="0.1" horizCollimation="0"/>' + setup(raw("B", LEVEL)))
    assert '"edmVertOffset" is not read' in read.warnings
    assert "horizCollimation" not in read.warnings
