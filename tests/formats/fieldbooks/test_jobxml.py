"""Trimble JobXML."""

import math

import pytest
from importing import imported
from rawfiles import jobxml_record as record

from traverse_adjustment.plugin.survey.options import DistanceUnit
from traverse_adjustment.plugin.survey.problems import InputError


def job(*records, reductions="", environment=""):
    book = "\n".join(records)
    return imported(
        f"<JOBFile><FieldBook>\n{book}\n</FieldBook><Reductions>{reductions}</Reductions>"
        f"<Environment>{environment}</Environment></JOBFile>"
    )


def point(name, east, north, height=10, method="Coordinates", kind="PointRecord", **more):
    grid = {"North": north, "East": east, "Elevation": height}
    return record(kind, **{"Name": name, "Method": method, "SurveyMethod": "KeyedIn", "Grid": grid, **more})


def station(name="A", key="s", **more):
    return record("StationRecord", key, **{"StationName": name, "TheodoliteHeight": 1.5, **more})


def target(key="t", constant=0, height=1.5):
    return record("TargetRecord", key, PrismConstant=constant, TargetHeight=height)


def backsight(name, circle, correction=0, key="b", **more):
    values = {"BackSight": name, "Face1HorizontalCircle": circle, "OrientationCorrection": correction}
    return record("BackBearingRecord", key, **values, **more)


def circle(direction, zenith=90, slope=100):
    return {"HorizontalCircle": direction, "VerticalCircle": zenith, "EDMDistance": slope}


def shot(name, *values, group="Circle", **more):
    fields = {"Name": name, "Method": "DirectReading", "StationID": "s", "BackBearingID": "b", "TargetID": "t"}
    return record("PointRecord", **{**fields, group: circle(*values), **more})


START = (point("A", 1000, 2000), station(), target())


@pytest.mark.parametrize(("apply", "slope"), [("true", 1000.02), ("false", 1000)])
def test_the_prism_constant_and_the_ppm(apply, slope):
    air = record("AtmosphereRecord", "a", PPM=20, ApplyPPMToRawDistances=apply)
    read = job(air, station(AtmosphereID="a"), target(constant=-0.03), shot("B", 10, 90, 1000.03, Code="wall"))
    assert read.rows("from_id to_id direction slope_dist hi ht code") == [("A", "B", 10, slope, 1.5, 1.5, "wall")]


def test_the_ppm_follows_the_weather_during_a_setup():
    read = job(
        record("InstrumentRecord", "i", CarrierWavelength=80),
        record("AtmosphereRecord", "a", PPM=0, Pressure=1000, Temperature=26.85),
        station(AtmosphereID="a", InstrumentID="i"),
        target(),
        shot("B", 0, 90, 1000, Pressure=970, Temperature=26.85),
        record("AtmosphereRecord", "c", PPM=-5),
        shot("C", 0, 90, 1000),
    )
    assert read.rows("slope_dist") == [(1000.008,), (999.995,)]


def test_a_mean_counts_only_where_its_readings_are_missing():
    mean = {"group": "MTA", "Method": "MeanTurnedAngle"}
    pair = (shot("B", 30), shot("B", 210, 270), shot("B", 30, Method="MatchedPair"), shot("B", 0, **mean))
    read = job(*START, backsight("B", 30), *pair, shot("C", 45, **mean), shot("D", 5, Deleted="true", **mean))
    assert read.rows("to_id direction") == [("B", 30), ("B", 210), ("C", 75)]
    assert [mean.slope_dist for mean in read.book.stored.means] == [100, 100]


def test_deleted_records_and_check_shots():
    old = point("A", 1, 2, Deleted="true")
    read = job(*START, old, shot("B", 1, Deleted="true"), shot("B", 2, Classification="Check"))
    assert read.rows("direction enabled") == [(1, False), (2, True)]
    assert read.points("east role") == {"A": (1000, "fixed")}
    assert "line 6: The record is marked as deleted" in read.warnings


@pytest.mark.parametrize("azimuth", [0, 90])
def test_a_keyed_azimuth_with_the_circle_set_elsewhere(azimuth):
    keyed = record("PointRecord", Name="M", Method="AzimuthOnly", SourcePoint="A", Azimuth=azimuth)
    read = job(*START, keyed, backsight("M", 20, azimuth - 20), shot("M", 20, 90, ""), shot("B", 50))
    assert read.rows("to_id direction azimuth") == [("M", 20, azimuth), ("B", 50, None)]


def test_a_closing_azimuth_keyed_at_a_later_station():
    keyed = record("PointRecord", Name="M", Method="AzimuthOnly", SourcePoint="B", Azimuth=33)
    later = {"StationID": "2", "BackBearingID": ""}
    read = job(*START, shot("B", 0), station("B", "2"), keyed, shot("A", 0, **later), shot("M", 7, **later))
    assert read.rows("to_id azimuth") == [("B", None), ("A", None), ("M", 33)]


def test_each_setting_of_the_circle_is_a_setup():
    again = {"BackBearingID": "c"}
    rounds = (
        shot("B", 0),
        shot("C", 40),
        backsight("B", 90, -90, "c"),
        shot("B", 90, **again),
        shot("C", 130, **again),
    )
    read = job(point("B", 1000, 2100), *START, backsight("B", 0), *rounds)
    assert read.rows("direction setup") == [(0, 1), (40, 1), (90, 2), (130, 2)]


def test_a_resected_station_is_free_and_its_records_may_come_after_its_readings():
    read = job(
        point("K", 0, 100),
        point("L", 100, 0),
        station("R", StationType="StandardResection"),
        shot("K", 10),
        shot("L", 100),
        target(height=2),
        point("R", 0, 0, 10.5, "Resection"),
        backsight("K", 10, -10),
    )
    assert read.rows("from_id to_id ht azimuth") == [("R", "K", 2, None), ("R", "L", 2, None)]
    assert read.points("role role_h")["R"] == ("free", "free")


def test_only_typed_points_are_held():
    read = job(
        point("A", 1, 1, Classification="Control"),
        point("A", 2, 2),
        point("B", 3, 3),
        point("B", 3.01, 3, Classification="Averaged"),
        point("C", 4, 4, method="CogoCalculated"),
        reductions=point("D", 5, 5, kind="Point") + point("E", 6, 6, kind="Point", SurveyMethod="Fix"),
    )
    assert read.points("east role") == {
        "A": (1, "fixed"),
        "B": (3, "fixed"),
        "C": (4, "free"),
        "D": (5, "fixed"),
        "E": (6, "free"),
    }


def test_of_two_typed_points_of_one_name_the_controllers_choice_holds():
    read = job(point("A", 1, 1), point("A", 2, 2), reductions=point("A", 1, 1, kind="Point"))
    assert read.points("east role") == {"A": (1, "fixed")}
    assert "line 3: Point A is stored again" in read.warnings


@pytest.mark.parametrize(("constant", "warned"), [(-0.03, False), (0, True)])
def test_where_the_job_has_no_scale_a_missing_constant_does_not_pass_for_one(constant, warned):
    plain = record("ProjectionRecord", Projection={"Type": "ScaleOnly", "Scale": 1})
    ends = {0: (1000.02, 2200), 90: (1210.02, 2000), 180: (1000.02, 1780)}
    shots = [
        shot(turn, turn, 90, 200.03 + turn / 9, ComputedGrid={"East": east, "North": north})
        for turn, (east, north) in ends.items()
    ]
    # The controller has averaged the station with later shots to it, and computes from there.
    averaged = point("A", 1000.02, 2000, kind="Point", Classification="Averaged")
    read = job(plain, point("A", 1000, 2000), station(), target(constant=constant), *shots, reductions=averaged)
    assert ("differ from the readings" in read.warnings) == warned
    assert warned or "3 of 3 stored positions agree within 1 mm" in read.log


@pytest.mark.parametrize(("slope", "warned"), [(100, False), (100.4, True)])
def test_the_result_of_a_foresight_is_compared_although_it_becomes_the_station(slope, warned):
    ends = {"B": (0, 1000, 2150), "C": (180, 1000, 1830), "D": (270, 880, 2000)}
    shots = [
        shot(name, turn, 90, math.hypot(east - 1000, north - 2000), ComputedGrid={"East": east, "North": north})
        for name, (turn, east, north) in ends.items()
    ]
    foresight = shot("F", 90, 90, slope, ComputedGrid={"East": 1100, "North": 2000})
    onward = station("F", "f"), shot("G", 0, StationID="f")
    best = point("F", 1100, 2000, kind="Point", SurveyMethod="Fix")
    read = job(point("A", 1000, 2000), station(), target(), *shots, foresight, *onward, reductions=best)
    assert ("differ from the readings" in read.warnings) == warned
    assert warned or "5 of 5 stored positions agree" in read.log


def test_an_empty_height_is_not_zero():
    read = job(station(), target(height=""), shot("B", 190, 300, 100))
    assert read.rows("direction zenith slope_dist distance") == [(10, None, None, 50 * math.sqrt(3))]
    assert "gives no height" in read.warnings


@pytest.mark.parametrize("held", [circle(0, 90, 37), circle(math.degrees(math.atan2(30, 40)), 90, 50)])
def test_a_distance_offset_is_applied_once(held):
    offset = {"RawObservation": circle(0, 90, 37), "LeftRightOffset": 30, "InOutOffset": 3, "DownUpOffset": 0}
    read = job(*START, shot("B", 0, Method="DistanceOffset", Circle=held, DistanceOffset=offset))
    assert read.rows("direction zenith slope_dist") == [(36.869898, 90, 50)]
    assert "derived from an offset (DistanceOffset)" in read.warnings


def test_the_display_units_do_not_change_the_values():
    settings = record("DisplaySettings", DistanceUnits="USSurveyFeet", AngleUnits="Gons")
    read = job(*START, shot("B", 90), environment=settings)
    units = read.book.values.shown_units()
    assert (units.distance, units.gon) == (DistanceUnit.US_FEET, True)
    assert read.rows("direction slope_dist") == [(90, 100)]


def test_satellite_points_give_their_grid_positions():
    def fix(name, solution):
        grid = {"North": 2, "East": 1, "Elevation": 3}
        values = {"Method": "GpsRTKQuickMark", "SurveyMethod": solution, "ECEFDeltas": {"DeltaX": 1}}
        return record("PointRecord", Name=name, ComputedGrid=grid, **values)

    read = job(fix("G", "NetworkFix"), fix("H", "Autonomous"))
    assert read.points("east north role") == {"G": (1, 2, "fixed"), "H": (1, 2, "free")}
    assert "set GNSS to vectors" in read.warnings and "not a fixed one (Autonomous)" in read.warnings


def test_a_damaged_value_and_a_missing_target_are_named():
    read = job(*START, shot("B", "1x"), shot("C", 1, TargetID="gone"))
    assert read.rows("enabled") == [(False,), (True,)]
    assert 'line 5: "1x" cannot be read' in read.warnings
    assert 'line 6: The record refers to "gone"' in read.warnings


@pytest.mark.parametrize(
    ("body", "cause"),
    [("<a>" * 62, "nested more than 64"), ("<a><b c='" + "x" * (9 << 20), "longer than 8 MB"), ("&x;", "entity")],
    ids=["deep", "long", "entity"],
)
def test_limits(body, cause):
    with pytest.raises(InputError, match=cause):
        job(f"<PointRecord>{body}")
