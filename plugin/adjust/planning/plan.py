"""A whole plan: its routes, their precision, and the rules that they break."""

from __future__ import annotations

from dataclasses import dataclass

from ...diagnosis.planning_rules import Breaches, Rules, Traverses, check_legs, check_points, check_traverses
from ...survey.drawing import Drawing
from ...survey.log import Log
from ...survey.survey import Points
from ...survey.units import Units
from ..lsq.options import StochasticModel
from .prediction import Prediction, predict_plan
from .routes import Routes, find_routes


@dataclass(frozen=True)
class PlannedNetwork:
    drawing: Drawing
    routes: Routes
    rules: Rules
    stochastic_model: StochasticModel
    prediction: Prediction
    legs: Breaches
    points: Breaches
    traverses: Traverses


def plan_network(
    drawing: Drawing,
    control: Points,
    snap: float,
    stochastic_model: StochasticModel,
    rules: Rules,
    units: Units,
    log: Log,
) -> PlannedNetwork:
    routes = find_routes(drawing, control, snap, log)
    prediction = predict_plan(routes, stochastic_model, log)
    legs, points = check_legs(routes, rules, units), check_points(routes, control, rules, units)
    log.progress(55)
    traverses = check_traverses(routes, prediction, rules, units)
    return PlannedNetwork(drawing, routes, rules, stochastic_model, prediction, legs, points, traverses)
