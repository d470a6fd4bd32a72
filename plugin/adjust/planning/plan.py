"""A whole plan: its routes, and the precision to expect of them."""

from __future__ import annotations

from dataclasses import dataclass

from ...survey.drawing import Drawing
from ...survey.log import Log
from ...survey.survey import Points
from ..lsq.options import StochasticModel
from .prediction import Prediction, predict_plan
from .routes import PlannedRoutes, find_planned_routes


@dataclass(frozen=True)
class PlannedNetwork:
    drawing: Drawing
    control: Points
    routes: PlannedRoutes
    prediction: Prediction


def plan_network(
    drawing: Drawing, control: Points, snap: float, stochastic_model: StochasticModel, log: Log
) -> PlannedNetwork:
    """The pre-analysis of drawn routes. Vertices within `snap` metres of each other or of control are one point."""
    routes = find_planned_routes(drawing, control, snap, log)
    return PlannedNetwork(drawing, control, routes, predict_plan(routes, stochastic_model, log))
