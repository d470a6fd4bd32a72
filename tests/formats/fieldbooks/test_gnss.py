"""GNSS vectors and positions in instruments' files, and covariance matrices that span rows."""

import math
import random
from dataclasses import replace

import fuzzing
import numpy as np
import pytest
from pytest import approx
from rawfiles import jobxml_record as record

from traverse_adjustment.plugin.adjust.lsq.options import StochasticModel
from traverse_adjustment.plugin.adjust.network.adjustment import adjust_network
from traverse_adjustment.plugin.adjust.network.problem import NetworkMethod
from traverse_adjustment.plugin.adjust.options import Reductions
from traverse_adjustment.plugin.formats.exports import gama, starnet
from traverse_adjustment.plugin.formats.exports.flattening import flattened
from traverse_adjustment.plugin.formats.fieldbooks.book.check_results import Cause
from traverse_adjustment.plugin.formats.fieldbooks.book.field_book import FieldBook
from traverse_adjustment.plugin.formats.fieldbooks.registry import read_field_book
from traverse_adjustment.plugin.survey.log import Log
from traverse_adjustment.plugin.survey.options import GnssResults, Reading
from traverse_adjustment.plugin.survey.problems import InputError
from traverse_adjustment.plugin.survey.reading.assembly import read_survey
from traverse_adjustment.plugin.survey.survey import Role
from traverse_adjustment.plugin.tables.imported import observations_table, points_table

# At 0° N, 0° E, X is up, Y east and Z north. A second of longitude is 30.9221 m there.
UTM = "EPSG:32631"
RW5 = """MO,AD0,UN1,SF1,AU0
BP,PNB,LA0.0,LN0.0,EL11.6,AG1.5,PA0.1,ATAPC,--
LS,HR2.1
GPS,PNP,LA0.0,LN0.0001,EL12.1,--peg
--GS,PNP,N 1,E 2,EL3,--peg
G1,BPB,PNP,DX0.5,DY30.9221,DZ0
G2,VX0.0004,VY0.0002,VZ0.0001
G3,XY0.00001,XZ0.00002,YZ0.00003
--HRMS:0.014, VRMS:0.030, STATUS:FLOAT
"""
_DELTAS = {"DeltaX": 0.5, "DeltaY": 30.9221, "DeltaZ": 0}
JOBXML = "<JOBFile><FieldBook>{}</FieldBook></JOBFile>".format(
    record("PointRecord", Name="B", Method="FromBase", WGS84={"Latitude": "0", "Longitude": "0", "Height": 10})
    + record("AntennaRecord", "a", MeasuredHeight=1.5, ReducedHeight=1.6)
    + record("AntennaRecord", "b", MeasuredHeight=2, ReducedHeight=2.1)
    + record("ReferenceRecord", "r", PointName="B", AntennaID="a")
    + record(
        "PointRecord",
        Name="P",
        ECEFDeltas=_DELTAS,
        ReferenceRecordID="r",
        AntennaID="b",
        Precision={"Horizontal": 0.02, "Vertical": 0.03},
    )
)
POS = """% inp file  : C:\\day\\rove0920.05o
% inp file  : base0920.05o
% ref pos   : 0.0 0.0 10.0
%  GPST  e-baseline(m) n-baseline(m) u-baseline(m) Q ns sde(m) sdn(m) sdu(m) sden(m) sdnu(m) sdue(m) age(s) ratio
2005/04/02 00:00:00.000 31.0 0.2 0.3 2 5 0.1 0.1 0.1 0 0 0 0.0 1.0
2005/04/02 00:00:30.000 30.9221 0.0 0.0 1 5 0.01 0.02 0.03 -0.001 0.002 0.003 0.0 9.0
"""
GVX = """<GVX VERSION="1.0"><POINT><ID>1</ID><NAME>B</NAME><POINT_TYPE>Keyed-in</POINT_TYPE><ARP_HEIGHT>2</ARP_HEIGHT>
<COORDINATES><LATITUDE>0</LATITUDE><LONGITUDE>360</LONGITUDE><ELLIPSOIDAL_HEIGHT>10</ELLIPSOIDAL_HEIGHT></COORDINATES>
</POINT><POINT><ID>2</ID><NAME>P</NAME></POINT><GNSS_VECTOR><INITIAL_POINT_ID>1</INITIAL_POINT_ID>
<TERMINAL_POINT_ID>2</TERMINAL_POINT_ID><ECEF_DELTAS><DX>0</DX><DY>30.9221</DY><DZ>0</DZ></ECEF_DELTAS>
<CORRELATION_MATRIX><SDX>0.01</SDX><SDY>0.02</SDY><SDZ>0.03</SDZ><PXY>0.1</PXY><PXZ>0.2</PXZ><PYZ>0.3</PYZ>
</CORRELATION_MATRIX></GNSS_VECTOR></GVX>"""
LANDXML = """<LandXML><Units><Metric linearUnit="meter"/></Units><Survey>
<GPSSetup id="1" stationName="B"><TargetPoint>0 166021.4431 10</TargetPoint></GPSSetup>
<GPSSetup id="2" stationName="P"/>
<GPSVector dX="0" dY="30.9221" dZ="0" setupID_A="1" setupID_B="2"><GPSQCInfoLevel1 GPSSolnType="Fixed"/>
<GPSQCInfoLevel2 covarianceXX="4e-4" covarianceXY="1e-5" covarianceXZ="2e-5" covarianceYY="2e-4" covarianceYZ="3e-5"
covarianceZZ="1e-4"/></GPSVector></Survey></LandXML>"""
STARNET = """.UNITS Meters
.ORDER NE
.3D
C B 0 166021.4431 10 ! ! !
.GPS WEIGHT STDERRCORR
.GPS FACTOR 2 VERT 3
.GPS CENTERING 0.01 VERT 0
G0 'V1
G1 B-P 0 30.9221 0
G2 0.01 0.01 0.02
G3 0.1 0 0
"""
# By format: the covariance, in 10⁻⁶ m².
FILES = {
    "RW5": (RW5, (400, 10, 20, 200, 30, 100)),
    "JobXML": (JOBXML, (900, 0, 0, 200, 0, 200)),
    "RTKLIB": (POS, (900, 9, 4, 100, -1, 400)),
    "GVX": (GVX, (100, 20, 60, 400, 180, 900)),
    "LandXML": (LANDXML, (400, 10, 20, 200, 30, 100)),
    "STAR*NET": (STARNET, (900, 60, 0, 600, 0, 1800)),
}
POINTS = '<point id="A" x="0" y="0" z="0" fix="xyz"/><point id="B" adj="xyz"/>'
VECTORS = """<vectors><vec from="A" to="B" dx="10" dy="20" dz="3"/>
<vec from="A" to="B" dx="10.006" dy="20.004" dz="3.002"/>
<cov-mat dim="6" band="5">9 2 1 3 1 0  16 -2 -2 4 1  25 0 1 5  16 3 1  9 2  36</cov-mat></vectors>"""
COORDINATES = """<coordinates><point id="B" x="10" y="20" z="3"/><point id="B" x="10.006" y="20.004" z="3.002"/>
<cov-mat dim="6" band="5">9 2 1 3 1 0  16 -2 -2 4 1  25 0 1 5  16 3 1  9 2  36</cov-mat></coordinates>
<obs from="A"><distance to="B" val="22.36" stdev="9000"/><dh to="B" val="3" stdev="9000"/></obs>"""


def read(text, crs=UTM, chosen=GnssResults.VECTORS):
    book = FieldBook("job", Log())
    book.crs, book.gnss.chosen = crs, chosen
    read_field_book(text.encode() if isinstance(text, str) else text, book)
    return book


def adjusted(book):
    tables = {"OBSERVATIONS": observations_table(book), "CONTROL": points_table(book)}
    survey = read_survey(tables, Reading(crs=book.crs), Log())
    return adjust_network(
        survey, NetworkMethod(StochasticModel(centring=0.0), reductions=Reductions(on_ground=False)), Log()
    )


def place(result, name):
    return result.solution.fit.coordinates[result.survey.points.ids.index(name)]


def network(body, axes="ne"):
    inner = f"<points-observations>{POINTS}{body}</points-observations>"
    return f'<gama-local><network axes-xy="{axes}">{inner}</network></gama-local>'


@pytest.mark.parametrize("name", FILES)
def test_a_vector_comes_with_its_base_its_covariance_and_its_antennas(name):
    text, covariance = FILES[name]
    book = read(text)
    (row,) = book.rows
    base = book.points[row.from_id]
    assert (base.role, base.east, base.north) == (Role.FIXED, approx(166021.4431, abs=1e-3), approx(0, abs=1e-3))
    assert np.nanmax([base.height, base.h_ellips]) == approx(10)
    assert np.array(row.vector.covariance) * 1e6 == approx(covariance, abs=0.01)
    up, east, north = row.vector.components
    assert (east, north, up + np.nan_to_num(row.hi - row.ht)) == approx((30.9221, 0, 0), abs=1e-4)


@pytest.mark.parametrize("name", [*FILES, "Gama"])
def test_damage_ends_in_a_refusal_or_in_usable_rows(name):
    rng, text = random.Random(name), FILES[name][0] if name in FILES else network(VECTORS + COORDINATES)
    for _ in range(15):
        fuzzing.check_book(lambda: read(fuzzing.mutated(text, rng), ""))


def test_the_self_check_covers_vectors_and_a_float_solution_is_told():
    book = read(RW5)
    assert book.self_check.sentences() == ["1 of 1 vectors agree with their stored positions within 1 mm."]
    assert any("not a fixed one (FLOAT)" in text for text in book.log.warnings)
    assert read(RW5.replace("DY30.9", "DY30.8")).self_check.disagreements[0].size == approx(0.1, abs=1e-3)


@pytest.mark.parametrize(
    ("east", "causes"), [(30.95, []), (31.95, [Cause.UNKNOWN]), (101.45, [Cause.LENGTH_UNIT])], ids=str
)
def test_a_landxml_vector_is_compared_with_its_ends_and_keeps_its_code(east, causes):
    point = f'<TargetPoint desc="nail">0 {166021.4431 + east} 10</TargetPoint>'
    book = read(LANDXML.replace('stationName="P"/>', f'stationName="P">{point}</GPSSetup>'))
    assert "1 vectors agree in length" in book.self_check.sentences()[0]
    assert [found.cause for found in book.self_check.disagreements] == causes
    assert book.codes == {"P": "nail"}


@pytest.mark.parametrize("text", [POS, LANDXML], ids=["RTKLIB", "LandXML"])
def test_vectors_with_nothing_to_compare_say_so(text):
    assert "no results of its own" in read(text).self_check.sentences()[0]


def test_the_code_of_a_point_with_no_coordinates_goes_with_its_vector():
    assert adjusted(read(RW5)).survey.codes == {"P": "peg"}


def test_a_base_that_has_moved_is_another_point():
    book = read(RW5 + RW5.replace("EL11.6", "EL14.6").replace("DX0.5", "DX-2.5"))
    assert [row.from_id for row in book.rows] == ["B", "B@2"]
    assert book.points["B@2"].h_ellips == approx(13)


def test_an_impossible_covariance_disables_its_row():
    assert not read(RW5.replace("XY0.00001", "XY0.1")).rows[0].enabled


def test_positions_are_the_default_and_repeated_ones_are_weighted_rows():
    book = read(RW5 + RW5.replace("N 1,", "N 1.01,"), "", GnssResults.POSITIONS)
    table = points_table(book)
    columns = dict(zip(table.headers, table.columns))
    assert not book.rows
    assert (columns["id"], columns["role"], columns["northing"]) == (["P"] * 2, ["weighted"] * 2, [1, 1.01])
    assert (columns["sd_east"], columns["sd_height"]) == (approx([14 / math.sqrt(2)] * 2), approx([30] * 2))


@pytest.mark.parametrize("body", [VECTORS, COORDINATES], ids=["vectors", "coordinates"])
@pytest.mark.parametrize(("axes", "to_grid"), [("ne", [[0, 1], [1, 0]]), ("es", [[1, 0], [0, -1]])])
def test_a_whole_matrix_gives_the_generalised_mean(body, axes, to_grid):
    upper = np.zeros((6, 6))
    upper[np.triu_indices(6)] = [9, 2, 1, 3, 1, 0, 16, -2, -2, 4, 1, 25, 0, 1, 5, 16, 3, 1, 9, 2, 36]
    weights, design = np.linalg.inv(upper + np.triu(upper, 1).T), np.vstack([np.eye(3)] * 2)
    mean = np.linalg.solve(design.T @ weights @ design, design.T @ weights @ [10, 20, 3, 10.006, 20.004, 3.002])
    found = place(adjusted(read(network(body, axes), "")), "B")
    assert found == approx([*to_grid @ mean[:2], mean[2]], abs=1e-6)


@pytest.mark.parametrize(("text", "cause"), [("x:2.x=0.99 y:2.x=0.99", "cannot exist"), ("2=0.1", "must join two")])
def test_bad_correlations_are_refused(text, cause):
    book = read(network(VECTORS), "")
    book.rows[0] = book.rows[0]._replace(correlations=text)
    with pytest.raises(InputError, match=cause):
        adjusted(book)


@pytest.mark.parametrize("writer", [gama, starnet])
def test_exported_vectors_give_the_same_coordinates(writer):
    others = "G1 P-Q 5.01 900 2000 1.5/2\nG2 0.01 0.02 0.01\nG3 0.3 0.2 -0.4\n"
    others += "G1 B-Q 4.5 930.95 2000.03\nG2 0.02 0.01 0.01\n"
    result = adjusted(read(STARNET + others))
    text = "\n".join(writer.lines(replace(flattened(result.solution), notes=["Traverse Adjustment"])))
    again = adjusted(read(text, UTM if writer is starnet else ""))
    for name in "PQ":
        assert place(again, name) == approx(place(result, name), abs=2e-5)
