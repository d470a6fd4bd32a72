"""Traverses that are computed while some of the points that their stations sight are not placed yet."""

import math
from contextlib import suppress

import pytest
from tables import CONTROL, SIGHTINGS, TRUTH, as_text, survey_of

from traverse_adjustment.plugin.adjust.traverse.adjustment import adjust_traverses
from traverse_adjustment.plugin.adjust.traverse.direction_sets import Circles
from traverse_adjustment.plugin.adjust.traverse.traverse import TraverseMethod
from traverse_adjustment.plugin.survey.log import Log


def test_an_overflow_elsewhere_in_the_process_does_no_harm(monkeypatch):
    """Python's abs() of a complex NaN raises OverflowError if the C library's errno is still ERANGE."""
    targets = Circles.targets

    def after_an_overflow(circles, station):
        found = targets(circles, station)
        with suppress(OverflowError):
            math.exp(1000)
        return found

    monkeypatch.setattr(Circles, "targets", after_an_overflow)
    rows = [SIGHTINGS[0], ["A", "007", "O", "270-00-00", ""], *SIGHTINGS[1:]]
    result = adjust_traverses(survey_of(as_text(rows), as_text(CONTROL)), TraverseMethod(), Log())
    point = result.survey.points.ids.index("7")
    assert (result.east[point], result.north[point]) == pytest.approx(TRUTH["7"], abs=1e-6)
