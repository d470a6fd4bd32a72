"""The self-check is silent on a file of each format that stores results, and names the fault of a broken reader."""

import math

import pytest
from computed_jobs import job
from importing import imported
from rawfiles import jobxml_record, m5_line, packed

from traverse_adjustment.plugin.formats.fieldbooks.book.check_results import Cause
from traverse_adjustment.plugin.formats.fieldbooks.book.field_book import FieldBook

JOB = job(scale=0.9996, curved=True, second_face=True)


def degrees(sight):
    return math.degrees(sight.direction), math.degrees(sight.zenith)


def gsi_block(name, *words):
    return f"*110001+{name:0>16} " + " ".join(f"{head}{round(value):+017d}" for head, value in words) + "\n"


def gsi():
    for setup in JOB:
        place = zip(("84..10", "85..10", "86..10", "88..10"), (1000 * value for value in (*setup.place, setup.hi)))
        yield gsi_block(setup.station, *place)
        for sight in setup.sights:
            lengths = (1000 * value for value in (sight.slope, sight.ht, *sight.stored))
            yield gsi_block(
                sight.target,
                *zip(("21.323", "22.323"), (1e5 * angle for angle in degrees(sight))),
                *zip(("31..00", "87..10", "81..00", "82..00", "83..00"), lengths),
            )


def sdr():
    def record(head, ids, *numbers):
        return head + "".join(name.rjust(16) for name in ids) + "".join(f"{value:<16.6f}" for value in numbers) + "\n"

    yield "00NMSDR33 V04-04.02     05-Mar-24 08:00 111121\n"
    for setup in JOB:
        yield record("02TP", [setup.station], *setup.place, setup.hi)
        for sight in setup.sights:
            yield record("03NM", [], sight.ht)
            yield record("09F1", [setup.station, sight.target], sight.slope, *reversed(degrees(sight)))
            yield record("08TP", [sight.target], *sight.stored)


def rw5():
    yield "MO,AD0,UN1,SF0.99960000,EC1,EO0.0,AU0\n"
    for setup in JOB:
        yield "OC,OP{},E {},N {},EL{}\n".format(setup.station, *setup.place)
        for sight in setup.sights:
            yield f"LS,HI{setup.hi},HR{sight.ht}\n"
            yield "SS,OP{},FP{},AR{},ZE{},SD{}\n".format(
                setup.station, sight.target, *map(packed, degrees(sight)), sight.slope
            )
            yield "AP,PN{},E {},N {},EL{}\n".format(sight.target, *sight.stored)


def gts7():
    yield "GTS-700 v3.0\nUNITS   M,D\n"
    for setup in JOB:
        yield "STN     {},{},\nXYZ     {},{},{}\n".format(setup.station, setup.hi, *setup.place)
        for sight in setup.sights:
            yield f"SS      {sight.target},{sight.ht},\n"
            yield "SD      {},{},{}\nXYZ     {},{},{}\n".format(
                *map(packed, degrees(sight)), sight.slope, *sight.stored
            )


def m5():
    for setup in JOB:
        yield m5_line("PI1", "S".rjust(15) + setup.station.rjust(12), *zip("YXZ", setup.place, "mmm"))
        for sight in setup.sights:
            angles = zip(("Hz", "V1"), map(packed, degrees(sight)), ("DMS", "DMS"))
            yield m5_line("TI", "INPUT", ("th", sight.ht, "m"), ("ih", setup.hi, "m"))
            yield m5_line("PI1", sight.target.rjust(27), ("SD", sight.slope, "m"), *angles)
            yield m5_line("PI1", sight.target.rjust(27), *zip("YXZ", sight.stored, "mmm"))


def landxml():
    yield '<LandXML><Units><Metric linearUnit="meter" angularUnit="decimal degrees"/></Units><Survey>\n'
    for setup in JOB:
        yield f'<InstrumentSetup id="at{setup.station}" stationName="{setup.station}" instrumentHeight="{setup.hi}">'
        yield "<InstrumentPoint>{1} {0} {2}</InstrumentPoint>\n".format(*setup.place)
        for sight in setup.sights:
            yield '<RawObservation horizAngle="{}" zenithAngle="{}" '.format(*degrees(sight))
            yield f'slopeDistance="{sight.slope}" targetHeight="{sight.ht}"><TargetPoint name="{sight.target}">'
            yield "{1} {0} {2}</TargetPoint></RawObservation>\n".format(*sight.stored)
        yield "</InstrumentSetup>"
    yield "</Survey></LandXML>"


def jobxml():
    def grid(place):
        return dict(zip(("East", "North", "Elevation"), place))

    yield "<JOBFile><FieldBook>\n"
    for setup in JOB:
        yield jobxml_record("PointRecord", Name=setup.station, Method="Coordinates", Grid=grid(setup.place)) + "\n"
        yield jobxml_record("StationRecord", setup.station, StationName=setup.station, TheodoliteHeight=setup.hi)
        for sight in setup.sights:
            circle = dict(zip(("HorizontalCircle", "VerticalCircle", "EDMDistance"), (*degrees(sight), sight.slope)))
            keys = {"StationID": setup.station, "TargetID": f"t{sight.target}"}
            yield "\n" + jobxml_record("TargetRecord", keys["TargetID"], PrismConstant=0, TargetHeight=sight.ht)
            yield jobxml_record(
                "PointRecord", Name=sight.target, Circle=circle, ComputedGrid=grid(sight.stored), **keys
            )
    yield "</FieldBook></JOBFile>"


EVERY_FORMAT = pytest.mark.parametrize("write", [gsi, sdr, rw5, gts7, m5, landxml, jobxml])


def causes(text):
    return {found.cause for found in imported(text).book.self_check.disagreements}


@EVERY_FORMAT
def test_a_sound_reader_agrees_with_every_stored_position(write):
    read = imported("".join(write()))
    assert "24 of 24 stored positions agree" in read.log
    assert "scale factor of 0.999" in read.log
    assert "stored result" not in read.warnings


def feet(book, measured):
    measured["slope_dist"] *= 0.3048


def gon(book, measured):
    measured["direction"] *= 0.9
    measured["zenith"] *= 0.9


def constant(book, measured):
    measured["slope_dist"] -= 0.0344


def no_instrument_height(book, measured):
    book.hi = math.nan


def one_target_height(book, measured):
    book.ht = 1.3


@EVERY_FORMAT
@pytest.mark.parametrize(
    ("fault", "cause"),
    [
        (feet, Cause.LENGTH_UNIT),
        (gon, Cause.ANGLE_UNIT),
        (constant, Cause.CONSTANT),
        (no_instrument_height, Cause.INSTRUMENT_HEIGHT),
        (one_target_height, Cause.TARGET_HEIGHT),
    ],
)
def test_a_reader_that_misreads_its_sightings(write, fault, cause, monkeypatch):
    sound = FieldBook.sight

    def broken(book, target, **measured):
        fault(book, measured)
        sound(book, target, **measured)

    monkeypatch.setattr(FieldBook, "sight", broken)
    assert causes("".join(write())) == {cause}


@EVERY_FORMAT
def test_a_reader_that_misses_a_setup(write, monkeypatch):
    sound = FieldBook.occupy
    monkeypatch.setattr(FieldBook, "occupy", lambda book, name, *hi: name == "S2" or sound(book, name, *hi))
    assert causes("".join(write())) == {Cause.MISSED_SETUP}


# The point, its backsight and foresight readings, and its height.
LINE = (("BM", 1.6204, None, 72.15), ("T1", 1.1337, 1.2581, 72.5123), ("T2", None, 1.9092, 71.7368))


def gsi_level():
    yield "*410001+00000000?......1\n" + gsi_block("BM", ("83..18", LINE[0][3] * 1e5))
    for name, back, fore, height in LINE:
        if fore:
            yield gsi_block(name, ("32...8", 25e5), ("332.08", fore * 1e5))
            yield gsi_block(name, ("573..8", 0), ("574..8", 50e5), ("83..08", height * 1e5))
        if back:
            yield gsi_block(name, ("32...8", 25e5), ("331.08", back * 1e5))


def dini():
    yield m5_line("TO", "Start-Line         BF     1")
    for name, back, fore, height in LINE:
        if fore:
            yield m5_line("KD1", name.rjust(8), ("Rf", fore, "m"), ("HD", 25, "m"))
        yield m5_line("KD1", name.rjust(8), ("Z", height, "m"))
        if back:
            yield m5_line("KD1", name.rjust(8), ("Rb", back, "m"), ("HD", 25, "m"))


@pytest.mark.parametrize("write", [gsi_level, dini])
def test_a_levels_reader_sound_and_broken(write, monkeypatch):
    text, sound = "".join(write()), FieldBook.observe
    assert "2 of 2 stored heights agree within 1 mm" in imported(text).log
    monkeypatch.setattr(FieldBook, "observe", lambda *ends, dh, **more: sound(*ends, dh=dh / 10, **more))
    assert causes(text) == {Cause.LENGTH_UNIT}
