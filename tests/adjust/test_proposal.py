"""The kind of adjustment that is proposed, and roles changed for one run."""

import pytest
from tables import survey_of

from traverse_adjustment.plugin.adjust.proposal import JobKind, propose
from traverse_adjustment.plugin.survey.problems import InputError
from traverse_adjustment.plugin.survey.survey import Role

CONTROL = "id,easting,northing,height\nA,0,0,5\nB,0,100,\nC,200,200,7\nD,300,200,8\n"
HEAD = "from_id,to_id,direction,distance\n"
TRAVERSE = HEAD + "B,A,0-00-00,\nB,P,180-00-00,100\nP,B,0-00-00,\nP,C,270-00-00,200\nC,P,0-00-00,\nC,D,180-00-00,\n"


@pytest.mark.parametrize(
    ("observations", "roles", "kind"),
    [
        (TRAVERSE, "", JobKind.TRAVERSE),
        (TRAVERSE + "P,tree,10-00-00,12\n", "", JobKind.TRAVERSE),
        (TRAVERSE + "P,A,0-00-00,200\n", "", JobKind.NETWORK),
        (TRAVERSE.replace(",200\n", ",\n"), "", JobKind.NETWORK),
        (TRAVERSE, "A=datum", JobKind.NETWORK),
        (TRAVERSE, "A=free, B=free, C=free", JobKind.NETWORK),
        (HEAD + "P,B,0-00-00,100\nP,C,270-00-00,200\n", "", JobKind.NETWORK),
        ("from_id,to_id,dh,length\nA,P,1,100\nP,C,1,100\n", "", JobKind.LEVELLING),
    ],
)
def test_the_proposal(observations, roles, kind):
    assert propose(survey_of(observations, CONTROL, roles=roles)) is kind


def test_one_vector_makes_a_traverse_a_network():
    table = TRAVERSE.replace("distance\n", "distance,vec_e,vec_n,vec_h\n") + "B,P,,,0,100,0\n"
    assert propose(survey_of(table, CONTROL, takes_every_kind=True)) is JobKind.NETWORK


def test_a_role_holds_where_the_point_has_a_value():
    points = survey_of(TRAVERSE, CONTROL, roles="A = Free; B=datum").points
    found = dict(zip(points.ids, zip(points.role, points.role_h)))
    assert [found[name] for name in "ABC"] == [(Role.FREE,) * 2, (Role.DATUM, Role.NEW), (Role.FIXED,) * 2]


@pytest.mark.parametrize(
    ("roles", "message"),
    [
        ("A", "cannot be read"),
        ("A=weighted", "cannot be read"),
        ("A=free, A=fixed", "one role"),
        ("P=fixed", "exist: P"),
    ],
)
def test_a_bad_role_is_refused(roles, message):
    with pytest.raises(InputError, match=message):
        survey_of(TRAVERSE, CONTROL, roles=roles)
