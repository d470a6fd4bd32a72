"""A least-squares adjustment as layers."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from ...adjust.lsq.equations import EAST, HEIGHT, Kind, is_angular
from ...adjust.lsq.observations import Observations
from ...adjust.network.adjustment import Adjustment
from ...diagnosis.measurements import column_of
from ...diagnosis.network.diagnose import suspect_control
from ...survey.arrays import NO_POINT, Floats, Ints, first_given
from ...survey.reading.exclusions import Exclusions
from ...survey.row_keys import input_of, row_label, row_of
from ...survey.survey import Role
from ..output import Output, Shapes
from ..schemas import networks as schemas
from .ellipses import ellipse_columns, ellipse_shapes, magnification, point_ellipses_layer
from .heights import above_ellipsoid
from .residuals import adjusted_values, in_row_units

if TYPE_CHECKING:
    from ...adjust.levelling.adjustment import Levelling

_ROLES = np.array([{Role.NEW: "adjusted", Role.FREE: "adjusted"}.get(r, r.name.lower()) for r in Role], dtype=object)
# A Shapefile's text holds 254 letters, and a route of hundreds of points is read from its geometry anyway.
_MOST_IN_A_ROUTE = 40


def drawn_positions(result: Adjustment) -> tuple[Floats, Floats]:
    """Adjusted where there is such a position, and otherwise as given for drawing."""
    points = result.survey.points
    return first_given(result.east, points.sketch_east), first_given(result.north, points.sketch_north)


def route_text(ids: Sequence[Any], most: int) -> str:
    """A route's ids, with its middle left out if it has more than `most`."""
    if len(ids) <= most:
        return "-".join(ids)
    return f"{route_text(ids[: most // 2], most)} … {route_text(ids[-most // 2 :], most)}"


def _heights(result: Adjustment) -> Floats | None:
    return result.height if result.adjusted[:, HEIGHT].any() else None


def _shapes(result: Adjustment, vertices: Ints, east: Floats, north: Floats) -> Shapes:
    height = _heights(result)
    return Shapes.even(east[vertices], north[vertices], None if height is None else height[vertices])


def points_layer(result: Adjustment) -> Output:
    points, covariances, roles = result.survey.points, result.covariances, result.roles
    has_plane = bool(result.solution.fit.observations.reach(len(points))[:, EAST].any())
    # Beside adjusted positions, one that is only drawn would pass for control in the next job.
    east, north = (result.east, result.north) if has_plane else drawn_positions(result)
    named = result.survey.sightings.points() if len(result.survey.sightings) else np.arange(len(points))
    shown = named[~np.isnan(result.coordinates[named]).all(axis=1)]
    role_h = np.where(
        np.isnan(result.height), None, _ROLES[np.where(result.problem.spatial, roles[:, HEIGHT], Role.FIXED)]
    )
    role = np.where(np.isnan(result.east), role_h, _ROLES[roles[:, EAST]])
    ellipses = covariances.ellipses()
    columns = {
        "role": np.where(result.survey.is_side_shot(), "side_shot", role),
        "easting": east,
        "northing": north,
        "height": result.height,
        "h_ellips": above_ellipsoid(result.survey, *drawn_positions(result), result.height),
        "sd_east": np.sqrt(covariances.east),
        "sd_north": np.sqrt(covariances.north),
        "sd_height": np.sqrt(covariances.height),
        "ell_a": ellipses.major,
        "ell_b": ellipses.minor,
        "ell_az": ellipses.azimuth,
        "role_h": role_h,
        "suspected": suspect_control(result),
    }
    columns = {"id": points.names(shown), **{name: values[shown] for name, values in columns.items()}}
    return Output(schemas.POINTS, columns, _shapes(result, shown, east, north)).with_codes(result.survey.codes)


def residuals_layer(result: Adjustment) -> Output:
    problem, residuals, units = result.problem, result.residuals, result.survey.units
    listed, points = residuals.listed, result.survey.points
    observations = residuals.observations.take(listed)
    angular, residual = is_angular(observations.kind), residuals.values[listed]
    kinds = np.array([column_of(problem, kind) for kind in Kind], dtype=object)[observations.kind]
    observed, adjusted = observations.value, adjusted_values(observations.value, residual, angular)
    sign = np.where(kinds == "vertical", -1, 1)
    observed, adjusted = (np.where(sign < 0, math.pi / 2 - values, values) for values in (observed, adjusted))
    sd, mdb = observations.sd, residuals.mdb[listed]
    is_control = observations.station == NO_POINT
    start = np.where(is_control, observations.target, observations.station)

    def of_rows(column: Floats) -> Floats:
        return np.append(column, np.nan)[observations.sighting]

    columns = {
        "row": of_rows(row_of(problem.sightings.row)),
        "kind": kinds,
        "from_id": points.names(start),
        "to_id": points.names(np.where(is_control, NO_POINT, observations.target)),
        "back_id": points.names(observations.back),
        **in_row_units(units, angular, observed=observed, adjusted=adjusted, residual=sign * residual, sd=sd, mdb=mdb),
        "redundancy": residuals.redundancy[listed],
        "std_resid": sign * residuals.std_resid[listed],
        "outlier": residuals.outlier[listed],
        "used": residuals.used[listed],
        "share": residuals.test_ratio[listed],
        "src_line": of_rows(problem.sightings.src_line),
        "source": _sources(result, observations, kinds),
    }
    ends = np.column_stack([start, observations.target])
    return Output(schemas.RESIDUALS, columns, _shapes(result, ends, *drawn_positions(result)))


def _sources(result: Adjustment, observations: Observations, kinds: Any) -> Any:
    """Only where the row and the kind do not say it all."""
    sources, rows = np.full(len(observations), None, dtype=object), result.problem.sightings.row
    further = np.flatnonzero(input_of(np.append(rows, 0)[observations.sighting]) > 1)
    keys = rows[observations.sighting[further]].tolist()
    sources[further] = [f"{row_label(key)}:{kind}" for key, kind in zip(keys, kinds[further])]
    pairs = np.flatnonzero(observations.partner >= 0)
    faces = rows[observations.sighting[pairs]].tolist(), rows[observations.partner[pairs]].tolist(), kinds[pairs]
    sources[pairs] = [f"{row_label(one)}:{kind}, {row_label(other)}:{kind}" for one, other, kind in zip(*faces)]
    control = np.flatnonzero(observations.station == NO_POINT)
    ids = result.survey.points.ids
    sources[control] = [str(Exclusions(control={ids[point]})) for point in observations.target[control].tolist()]
    return sources


def ellipse_layers(result: Adjustment, magnified: float) -> tuple[Output, Output]:
    """The points' and the relative ones, at one magnification; 0 chooses it."""
    points, relative, confidence = result.survey.points, result.relative, result.problem.method.testing.confidence
    ellipses = result.covariances.ellipses().times(result.to_confidence)
    magnified = magnified or magnification(ellipses, relative.length)
    middle = (result.coordinates[relative.start] + result.coordinates[relative.end]) / 2
    columns = {
        "from_id": points.names(relative.start),
        "to_id": points.names(relative.end),
        **ellipse_columns(relative.ellipses, confidence, magnified),
        "tolerance": relative.allowed,
        "ok": relative.share <= 1,
        "share": relative.share,
    }
    return (
        point_ellipses_layer(points.ids, result.east, result.north, ellipses, confidence, magnified),
        Output(
            schemas.RELATIVE, columns, ellipse_shapes(middle[:, 0], middle[:, 1], relative.ellipses.times(magnified))
        ),
    )


def estimates_layer(result: Adjustment) -> Output:
    estimates = result.estimates
    columns = {name: [getattr(each, name) for each in estimates] for name in ("name", "value", "sd", "unit")}
    return Output(schemas.ESTIMATES, {**columns, "signif": [each.is_significant for each in estimates]})


def closures_layer(result: Levelling) -> Output:
    closures, adjustment = result.closures, result.adjustment
    east, north = drawn_positions(adjustment)
    columns = {
        "route": [route_text(adjustment.survey.points.names(route), _MOST_IN_A_ROUTE) for route in closures.routes],
        "length": closures.length,
        "f_height": closures.misclosure,
        "tol_height": closures.allowed,
        "ok": closures.share <= 1,
        "share": closures.share,
        "kind": ["loop" if route[0] == route[-1] else "line" for route in closures.routes],
    }
    # A turning point seldom has a position, so the line passes over it.
    is_drawn = (~np.isnan(east)).tolist()
    paths = [[point for point in route if is_drawn[point]] for route in closures.routes]
    paths = [path if len(set(path)) > 1 else [] for path in paths]
    return Output(schemas.CLOSURES, columns, Shapes.through(paths, east, north, _heights(adjustment)))
