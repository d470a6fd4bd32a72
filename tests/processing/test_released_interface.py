"""Models and scripts written against any release keep working. Each release has a folder in tests/released/."""

import copy
import json
import os

import pytest
from interface import REFERENCE, ROOT, algorithms, breaks, interface, reference

RELEASES = sorted((ROOT / "tests" / "released").glob("*/interface.json"))


def test_nothing_released_has_been_removed_or_changed(qgis_app):
    assert RELEASES
    for release in RELEASES:
        assert list(breaks(json.loads(release.read_text(encoding="utf-8")), interface())) == [], release.parent.name


@pytest.mark.parametrize(
    ("change", "is_break"),
    [
        (lambda one: one["parameters"].pop("SNAP"), True),
        (lambda one: one["parameters"]["SNAP"].update(default=1), True),
        (lambda one: one["parameters"]["BENCHMARKS"].update(optional=False), True),
        (lambda one: one["parameters"]["LINEAR_RULE"]["options"].reverse(), True),
        (lambda one: one["parameters"].update(NEW={"type": "source", "default": None, "optional": False}), True),
        (lambda one: one["outputs"].pop("PASSED"), True),
        (lambda one: one["fields"]["LEGS"].update(v_east="LENGTH"), True),
        (lambda one: one["parameters"]["LINEAR_RULE"]["options"].append("NEW"), False),
        (lambda one: one["parameters"].update(NEW={"type": "number", "default": 1, "optional": False}), True),
        (lambda one: one["parameters"].update(NEW={"type": "number", "default": 1, "optional": True}), False),
        (lambda one: one["fields"]["LEGS"].update(new="TEXT"), False),
    ],
)
def test_a_change_is_a_break_and_an_addition_is_not(qgis_app, change, is_break):
    released = interface()
    changed = copy.deepcopy(released)
    change(changed["traverse:adjusttraverses"])
    assert bool(list(breaks(released, changed))) == is_break


def test_every_parameter_has_help_and_every_field_fits_a_shapefile(qgis_app):
    for algorithm in algorithms():
        assert algorithm.shortHelpString()
        assert [one.name() for one in algorithm.parameterDefinitions() if not one.help()] == []
        assert [one.name for schema in algorithm.LAYERS for one in schema.fields if len(one.name) > 10] == []


def test_the_reference_is_that_of_the_code(qgis_app):
    if os.environ.get("WRITE_REFERENCE"):
        REFERENCE.write_text(reference(), encoding="utf-8")
    assert REFERENCE.read_text(encoding="utf-8") == reference(), "run: make reference"
