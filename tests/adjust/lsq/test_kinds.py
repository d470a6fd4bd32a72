"""The tables that declare a kind of observation agree, and a step that does not know a kind says so."""

from dataclasses import fields

import pytest
from tables import CONTROL, SIGHTINGS, as_text, survey_of, values_of

from traverse_adjustment.plugin.adjust.lsq.equations import EQUATIONS, MEASURED, Kind
from traverse_adjustment.plugin.adjust.lsq.observations import Observations
from traverse_adjustment.plugin.adjust.lsq.options import StochasticModel
from traverse_adjustment.plugin.adjust.lsq.stochastic_model import with_standard_deviations
from traverse_adjustment.plugin.formats.exports.network import PlainNetwork, Value
from traverse_adjustment.plugin.formats.exports.options import NetworkFormat
from traverse_adjustment.plugin.formats.exports.registry import write_network
from traverse_adjustment.plugin.survey.log import Log
from traverse_adjustment.plugin.survey.problems import InputError
from traverse_adjustment.plugin.survey.reading import measurements
from traverse_adjustment.plugin.survey.reading.columns import OBSERVATIONS
from traverse_adjustment.plugin.survey.survey import Points, Sightings
from traverse_adjustment.plugin.survey.units import Units
from traverse_adjustment.plugin.survey.value_columns import CLASSICAL, IN_RADIANS, VALUE_COLUMNS


@pytest.mark.parametrize("name", VALUE_COLUMNS)
def test_a_column_has_its_field_and_its_equation(name):
    assert name in [field.name for field in fields(Sightings)], f"Add the field {name} to Sightings in survey.py."
    kinds = [kind for kind in MEASURED if EQUATIONS[kind].column == name]
    assert len(kinds) == 1, f"{name} needs one Kind, with its row of EQUATIONS, in lsq/equations.py."
    assert EQUATIONS[kinds[0]].variances, f"The equation of {name} needs a function of lsq/variances.py."
    assert OBSERVATIONS.recognise(name) == (name, "", 0), f"Begin the headers of {name} with its name, _ as a blank."
    in_same_unit = ("sd_angle", "sd_zenith") if name in IN_RADIANS else ("sd_dist", "sd_dh")
    assert VALUE_COLUMNS[name].sd_column in in_same_unit, f"The sd_column of {name} is in another unit."


@pytest.mark.parametrize("kind", [kind for kind in Kind if EQUATIONS[kind].variances])
def test_an_equation_that_the_instrument_weights_has_its_column(kind):
    column = EQUATIONS[kind].column
    assert column in VALUE_COLUMNS, f"Add a row for {column} to VALUE_COLUMNS in survey/value_columns.py."


def test_a_kind_with_no_variances_is_not_weighted_as_another():
    with pytest.raises(ValueError, match="vec_e needs a standard deviation"):
        with_standard_deviations(Observations.of(Kind.VEC_E, 0, [1], value=5.0), None, StochasticModel())


@pytest.mark.parametrize("takes_every_kind", [True, False])
def test_a_classical_method_says_which_values_it_leaves_out(monkeypatch, takes_every_kind):
    monkeypatch.setattr(measurements, "CLASSICAL", set(CLASSICAL) - {"distance"})
    log = Log()
    survey = survey_of(as_text(SIGHTINGS), as_text(CONTROL), log=log, takes_every_kind=takes_every_kind)
    assert any(values_of(survey, "distance")) == takes_every_kind
    said = "observations.csv: distance is used only in a network adjustment, and not here. Rows: 2, 3, 4."
    assert (said in log.warnings) != takes_every_kind


@pytest.mark.parametrize("chosen", [NetworkFormat.GAMA, NetworkFormat.STARNET])
def test_an_export_refuses_a_kind_that_it_cannot_write(tmp_path, chosen):
    value = Value("gradient", 0, 1, -1, 0, 0.02, 0.001, 0.0, 0.0, 1.0, 7)
    with pytest.raises(InputError, match="gradient is used only in a network adjustment, and not here. Rows: 7."):
        write_network(PlainNetwork(Points.of(["A", "B"]), [value], Units(), None), chosen, Log(), tmp_path / "job")
    assert not list(tmp_path.iterdir())
