"""Damages raw files at random, and checks what must hold of any import."""

import math
import re

import rawfiles
from importing import imported

from traverse_adjustment.plugin.survey.problems import InputError

_TOKENS = (
    *"0-+.,!*?&/\\'\"#|<>²٣",
    *("--", "-1", "0.0", "99999999999", "1e308", "1e-320", "nan", "inf", "90.0000", "61-61-61"),
    *("", " ", "\n", "\r", "\t", "\x00", "\x0b", "\x85", "\ufeff"),
)
_record = rawfiles.jobxml_record
_CIRCLE = {"HorizontalCircle": 10, "VerticalCircle": 271, "EDMDistance": 20}
_GRID = {"North": 1, "East": 2, "Elevation": 3}
_SETUP = {"StationID": "s", "BackBearingID": "b", "TargetID": "t", "Pressure": 990, "Temperature": 9}
_JOBXML_RECORDS = (
    _record("ProjectionRecord", Projection={"Type": "ScaleOnly", "Scale": 0.9996}),
    _record("InstrumentRecord", "i", CarrierWavelength=79),
    _record("PointRecord", Name="A", Method="Coordinates", Grid=_GRID),
    _record("StationRecord", "s", StationName="A", TheodoliteHeight=1.5, InstrumentID="i", ScaleFactor=1),
    _record("AtmosphereRecord", "a", PPM=5, Pressure=1000, Temperature=10),
    _record("PointRecord", Name="M", Method="AzimuthOnly", SourcePoint="A", Azimuth=5),
    _record("BackBearingRecord", "b", BackSight="M", Face2HorizontalCircle=180, OrientationCorrection=5),
    _record("TargetRecord", "t", TargetHeight=2),
    _record("PointRecord", Name="B", Circle=_CIRCLE, ComputedGrid=_GRID, **_SETUP),
    *(_record("PointRecord", Name=name, MTA=_CIRCLE, **_SETUP) for name in "BC"),
    _record("PointRecord", Name="D", Circle=_CIRCLE, DistanceOffset={"RawObservation": _CIRCLE, "InOutOffset": 1}),
    _record("PointRecord", Name="R", Method="Resection", Grid=_GRID),
    _record("PointRecord", Name="G", Method="GpsRTKQuickMark", ComputedGrid=_GRID),
    _record("Point", Name="G", Grid=_GRID),
)
# Records that the ordinary job lacks.
_RARE = {
    "GSI": "410001+?......1\n110002+000000R1 83..18+10000000\n110003+000000R1 32...8+02000000 331.08+00150000\n"
    "110003+0000000K 333.08+00150000\n110004+00000001 32...8+02000000 332.08+00100000\n"
    "110005+00000001 573..8+00000000\n"
    "410003+00000021 42....+00000070 43....+00001610\n"
    "110006+0000000B 16....+0000000S 21.324+04530360 31..01+00010000 84..10+00100000 85..10+00100000\n",
    "SDR": "00NMSDR20 V03-05        05-Mar-24 08:00 221122\n02RS00011.0       2.0       3.0       1.5\n"
    "07TP0001000210.0      20.0\n09MC000100035.0       99.0      7.0\n11KI000100045.0       9.0       1.0\n12NM0001\n",
    "RW5": "--MO,AD1,UN2,AU1\nRS,PNA,CR0,ZE90.01,SD10\nSP,PNR,N 1,E 2,EL3\nOC,OPR,N 1,E 2\nBK,OPR,BPM,BS5.0,BC1.0\n"
    "SS,OPR,FPD,BRS45.0W,VA2,HD9,CE1\nRF,OPR,FPC,DL9.0,ZE90.01,SD0,HR1\nAP,PNC,N 1,E 2\n--GS,PNG,N 1,E 2\n",
    "NIKON": "CO,Zero VA: Horizon\nMP,A,,1,2,3,\nST,A,,B,,0,5,100\nF1,B,0,10,13,1,\n"
    "*SS,C,0,10,150,1,,\nSO,,9,0,3,5,1,,\nCO,Zero VA: Compass\nF2,B,0,10,193,-1,\n",
    "GTS7": "UNITS   F,G\nRES_OBS K,1.3,1\nSD      0,99,10\nSTN     R,1.5,\nXYZ     1,2,3\nBKB     K,50,50\n"
    "SS      D,2.0,wall\nHD      100,20,1\nOFFSET  0.2,0,0\n",
    "M5": rawfiles.m5_line("TI", "KN STAT", ("21", 11, ""), ("22", 16, ""))
    + rawfiles.m5_line("PI1", "K".rjust(27), ("Hz", 1, "gon"), ("V3", 1, "mil"))
    + rawfiles.m5_line("PI1", "S".rjust(15) + " R", ("Y", 1, "m"), ("X", 2, "ft"))
    + rawfiles.m5_line("TI", "", ("Om", 50, "gon"))
    + "".join(rawfiles.m5_line("KD1", kind, (kind, 1, "m"), ("HD", 9, "m")) for kind in ("Rb", "Rz", "Rf", "Z")),
    "LANDXML": '<LandXML>\n<InstrumentSetup id="1">\n<InstrumentPoint name="A">1 2 3</InstrumentPoint>\n'
    '<Backsight circle="0" azimuth="1">\n<BacksightPoint name="B"/>\n</Backsight>\n'
    '<RawObservation azimuth="1" vertDistance="2" horizDistance="3"/>\n'
    '<TargetSetup id="t" prismConstant="-0.03"/>\n<RawObservation horizAngle="1" zenithAngle="1.5" slopeDistance="9" '
    'circlePositionSet="2" directFace="false">\n<TargetPoint pntRef="C@1">4 5 6</TargetPoint>\n'
    '<OffsetVals offsetInOut="1"/>\n</RawObservation>\n<RawObservation rod="1.2" purpose="backsight">\n'
    '<TargetPoint name="B"/>\n</RawObservation>\n<RawObservation rod="1" upperStadia="1.1" lowerStadia="0.9"/>\n'
    '<ReducedObservation targetSetupID="2" azimuth="1" horizDistance="3"/>\n<PointResults meanHorizAngle="1"/>\n'
    '</InstrumentSetup>\n<InstrumentSetup id="2" stationName="D"/>\n<CgPoint name="D" role="measured">7 8</CgPoint>\n'
    '<GPSPosition pntRef="D"/>\n<HexagonLandXML>\n<TPSCorrection uniqueID="c" atmosphericPPM="9"/>\n'
    '<InstrumentSetup uniqueID="1">\n<RawObservation targetPntRef="C@1" tpsCorrectionRef="c"/>\n</InstrumentSetup>\n'
    "</HexagonLandXML>\n</LandXML>",
    "JOBXML": "\n".join(("<JOBFile><FieldBook>", *_JOBXML_RECORDS, "</FieldBook></JOBFile>")),
    "GAMA": '<gama-local>\n<network axes-xy="ws" angles="right-handed">\n<parameters sigma-apr="2"/>\n'
    '<points-observations distance-stdev="1 2 3">\n<point id="A" x="1" y="2" z="3" adj="XYZ"/>\n<obs from="A">\n'
    '<angle bs="B" fs="C" val="1-02-03"/>\n<distance to="B" val="5"/>\n<cov-mat dim="2" band="1">4 1 9</cov-mat>\n'
    '</obs>\n<obs>\n<distance from="A" to="B" val="5"/>\n<dh from="A" to="B" val="1" dist="2"/>\n'
    "</obs>\n<coordinates>\n"
    '<point id="B" x="1" y="2" adj="xy"/>\n<cov-mat dim="2" band="0">4 9</cov-mat>\n</coordinates>\n'
    "</points-observations>\n</network>\n</gama-local>",
    "STARNET": "C A 1 2 ! *\nE A 3 0.01\nTB N10-00-00W\nT A 100-00-00 50 ! *\nSS K 10-00-00 5\nTE B 120-00-00 C 3\n"
    ".DELTA ON\n.SEP :\n.MULT 2\nL A:B 1 400 0.002\nDV A:B 5 1 1.5/2\n.ORDER EN FromAtTo\nM A:B:C 1.3000 ? \\\n&\n"
    ".MAP ON\nM A:B 1.3 5 2\nTB\nT A 5 6 7\nTE B 8 C\n.DE OFF\n.3R\nDV A:B 5 80\n.U KILO GON CC\nCH Z 1 2 3 !!!\n",
}


def seeds(chosen):
    job = rawfiles.setups()[:2]
    ordinary = [write(job) for name, write in rawfiles.WRITERS.items() if name.partition("-")[0] == chosen.name]
    return [*ordinary, _RARE[chosen.name]]


def mutated(text, rng):
    for _ in range(rng.choice((1, 1, 2, 4, 12))):
        pattern = rng.choice((r"(\n)", r"([-\d.]+)", r"([-\d.]+)", r"(\W)", r"(.)"))
        pieces = re.split(pattern, text)
        here, there = rng.randrange(len(pieces)), rng.randrange(len(pieces))
        pieces[here] = rng.choice(("", pieces[there], pieces[here] * 2, rng.choice(_TOKENS), rng.choice(_TOKENS)))
        text = "".join(pieces)
    data = text.encode(rng.choice(("utf-8", "utf-8", "cp1250", "utf-16")), "replace")
    return data[: rng.randrange(len(data) + 1)] if rng.random() < 0.1 else data


def check_survives(data, chosen):
    check_book(lambda: imported(data, chosen).book)


def check_book(read):
    """A refusal, or rows that an adjustment will not refuse."""
    try:
        book = read()
    except InputError:
        return
    for row in book.rows:
        assert not any(isinstance(value, float) and math.isinf(value) for value in row)
        assert "\n" not in row.from_id + row.to_id
        if row.enabled:
            assert row.from_id and row.to_id and row.from_id != row.to_id and row.has_value()
            assert not any(value <= 0 for value in (row.slope_dist, row.distance, row.sd_angle, row.sd_dist, row.sd_dh))
            assert not (row.zenith < 0 or row.zenith > 6.3 or abs(row.direction) > 6.3)
        else:
            assert book.log.warnings
    for name, point in book.points.items():
        assert name and math.isnan(point.east) == math.isnan(point.north)
        assert point.role.name != "WEIGHTED" or (point.sd_east > 0 and point.sd_north > 0)
