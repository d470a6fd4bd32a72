"""A planned network as layers."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from ...adjust.lsq.precision import confidence_factor
from ...adjust.planning.plan import PlannedNetwork
from ...diagnosis.planning_rules import Breaches, PlanChecks
from ...survey.angles import azimuth_of
from ...survey.arrays import Ints
from ...survey.survey import Role
from ..output import Output, Shapes
from ..schemas import plans as schemas
from .ellipses import magnification, point_ellipses_layer
from .lines import chain_shapes


def _check_columns(breaches: Breaches, order: Ints, word: Callable[[object], str]) -> dict[str, Any]:
    notes = [" ".join(map(word, breaches.notes.get(index, ()))) for index in order.tolist()]
    ok = breaches.ok[order]
    # What keeps a rule by rounding alone must not be drawn as breaking it.
    return {
        "ok": ok,
        "notes": notes,
        "share": np.where(ok == 1, np.minimum(breaches.share[order], 1), breaches.share[order]),
    }


def points_layer(plan: PlannedNetwork, checks: PlanChecks, word: Callable[[object], str]) -> Output:
    points, covariances = plan.routes.points, plan.prediction.covariances
    ellipses = covariances.ellipses()
    columns = {
        "id": points.ids,
        "role": np.select(
            [~plan.routes.is_control, points.role == Role.WEIGHTED], ["free", "weighted"], "fixed"
        ).tolist(),
        "easting": points.east,
        "northing": points.north,
        "height": points.height,
        "sights": plan.routes.sights,
        "sd_east": np.sqrt(covariances.east),
        "sd_north": np.sqrt(covariances.north),
        "ell_a": ellipses.major,
        "ell_b": ellipses.minor,
        "ell_az": ellipses.azimuth,
        **_check_columns(checks.points, np.arange(len(points)), word),
    }
    return Output(schemas.POINTS, columns, Shapes.even(points.east, points.north))


def ellipses_layer(plan: PlannedNetwork, confidence: float, magnified: float) -> Output:
    """A magnification of 0 is chosen to suit the legs."""
    routes, points = plan.routes, plan.routes.points
    ellipses = plan.prediction.covariances.ellipses().times(confidence_factor(confidence))
    magnified = magnified or magnification(ellipses, np.abs(routes.offset[~routes.is_orientation]))
    return point_ellipses_layer(points.ids, points.east, points.north, ellipses, confidence, magnified)


def legs_layer(plan: PlannedNetwork, checks: PlanChecks, word: Callable[[object], str]) -> Output:
    routes, chains = plan.routes, plan.routes.chains
    offset, ends = routes.offset[chains.leg] * chains.sign, np.column_stack([chains.tail, chains.head])
    columns = {
        "traverse": np.array(checks.traverses.names, dtype=object)[chains.of_step],
        "seq": np.where(
            routes.is_orientation[chains.leg], np.nan, np.arange(len(ends)) - chains.bounds[chains.of_step] + 1
        ),
        "from_id": routes.points.names(chains.tail),
        "to_id": routes.points.names(chains.head),
        "azimuth": azimuth_of(offset),
        "distance": np.abs(offset),
        **_check_columns(checks.legs, chains.leg, word),
        "row": plan.drawing.rows[routes.feature[chains.leg]],
    }
    return Output(schemas.LEGS, columns, Shapes.even(routes.points.east[ends], routes.points.north[ends]))


def traverses_layer(plan: PlannedNetwork, checks: PlanChecks, word: Callable[[object], str]) -> Output:
    routes, traverses = plan.routes, checks.traverses
    shown = np.flatnonzero(np.array(traverses.names) != "")
    chains = routes.chains.take(shown)
    figures = ("length", "detour", "f_angle", "tol_angle", "f_linear", "tol_linear")
    columns = {
        "traverse": np.array(traverses.names, dtype=object)[shown],
        "kind": np.array(traverses.kinds, dtype=object)[shown],
        "from_id": routes.points.names(chains.start),
        "to_id": routes.points.names(chains.end),
        "legs": np.diff(chains.bounds),
        **{name: getattr(traverses, name)[shown] for name in figures},
        "ratio": (traverses.length / traverses.f_linear)[shown],
        **_check_columns(traverses.breaches, shown, word),
    }
    return Output(schemas.TRAVERSES, columns, chain_shapes(chains, routes.position))
