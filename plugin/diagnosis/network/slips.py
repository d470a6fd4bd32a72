"""What was found wrong, in words that lead to the row or the point to mend."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...adjust.lsq.design import misclosures
from ...adjust.lsq.equations import BEARINGS, EAST, EQUATIONS, HEIGHT, NORTH, Kind
from ...adjust.network.adjustment import Adjustment
from ...adjust.network.outliers.data_snooping import Blunder
from ...adjust.network.outliers.leave_one_out import relative_sizes
from ...adjust.network.outliers.search import WrongControl
from ...adjust.network.problem import NetworkProblem
from ...survey.arrays import NO_POINT, Floats
from ...survey.language import tr
from ...survey.problems import listed
from ...survey.reading.exclusions import Exclusions
from ...survey.row_keys import row_label

# An error of this relative size may be a mistaken id.
_LARGE = 0.01
# In standard deviations.
_FITS = 15
_SAME_PLACE = 2.0
_TALLEST_POLE = 5.0
# Among more points than this, a single value would fit one of them by chance.
_FEW_POINTS = 200


def column_of(problem: NetworkProblem, kind: int) -> str:
    column = EQUATIONS[Kind(kind)].column
    return "vertical" if column == "zenith" and problem.survey.elevation_angles else column


def where(problem: NetworkProblem, observation: int) -> str:
    observations = problem.observations
    sighting, target = observations.sighting[observation], observations.target[observation]
    if sighting < 0:
        return tr("Control point {point}", point=problem.survey.points.ids[target])
    return problem.survey.where(problem.sightings.row[sighting], observations.station[observation], target)


def sized(problem: NetworkProblem, observation: int, amount: float) -> str:
    units = problem.survey.units
    angular = EQUATIONS[Kind(problem.observations.kind[observation])].angular
    return units.small_angle(amount) if angular else units.small_length(amount)


def about_blunder(result: Adjustment, blunder: Blunder) -> str:
    problem, at = result.problem, blunder.observation
    column, weight = column_of(problem, problem.observations.kind[at]), result.solution.reweighting.weight_factors[at]
    size = -blunder.size if column == "vertical" else blunder.size
    words = {"place": where(problem, at), "column": column}
    if np.isnan(size):
        parts = [tr("{place}: the {column} does not fit the other measurements.", **words)]
    elif size > 0:
        parts = [tr("{place}: the {column} is about {size} too large.", size=sized(problem, at, size), **words)]
    else:
        parts = [tr("{place}: the {column} is about {size} too small.", size=sized(problem, at, -size), **words)]
    slip = _slip(problem, blunder, result.residuals.observations.sd[at])
    parts.append(slip or _other_id(result, blunder) or _other_value(result, blunder))
    control = result.outliers.or_control.get(at, [])
    rivals = [_briefly(problem, rival) for rival in blunder.rivals]
    rivals += [tr("Control point {point}", point=problem.survey.points.ids[point]) for point in control]
    if rivals:
        parts.append(tr("The measurements cannot tell it from an error in: {others}.", others=listed(rivals, 8)))
    if weight < 1:
        parts.append(tr("Its weight was lowered.") if weight else tr("It was left out."))
    return " ".join(filter(None, parts))


def about_control(result: Adjustment, wrong: WrongControl) -> str:
    points, units = result.survey.points, result.survey.units
    name, given = points.ids[wrong.point], np.column_stack([points.east, points.north, points.height])
    shift = None if wrong.place is None else wrong.place - given[wrong.point]
    if shift is None or np.isnan(shift[wrong.axes[0]]):
        parts = [tr("Control point {point} does not fit the measurements.", point=name)]
    elif wrong.axes == (HEIGHT,):
        parts = [
            tr(
                "The height of control point {point} does not fit the measurements, which change it by {shift}.",
                point=name,
                shift=units.small_length(shift[HEIGHT]),
            )
        ]
    else:
        parts = [
            tr(
                "Control point {point} does not fit the measurements, which move it by {east} east and {north} north.",
                point=name,
                east=units.small_length(shift[EAST]),
                north=units.small_length(shift[NORTH]),
            ),
            _lands_on(result, given[:, :HEIGHT], wrong.point, (given[wrong.point] + shift)[:HEIGHT]),
        ]
    if wrong.rivals:
        others = listed(tr("Control point {point}", point=points.ids[point]) for point in wrong.rivals)
        parts.append(tr("The measurements cannot tell it from an error in: {others}.", others=others))
    if result.solution.reweighting.freed[wrong.point, wrong.axes[0]]:
        parts.append(tr("It was adjusted like a new point."))
    else:
        parts.append(tr("Check it, or leave it out with: {entry}", entry=Exclusions(control={name})))
    return " ".join(filter(None, parts))


def _briefly(problem: NetworkProblem, observation: int) -> str:
    observations, ids = problem.observations, problem.survey.points.ids
    column, sighting = column_of(problem, observations.kind[observation]), observations.sighting[observation]
    if sighting < 0:
        return f"{where(problem, observation)} ({column})"
    ends = f"{ids[observations.station[observation]]}-{ids[observations.target[observation]]}"
    return f"{row_label(problem.sightings.row[sighting])}:{column} ({ends})"


def _lands_on(result: Adjustment, given: Floats, point: int, place: Floats) -> str:
    own = given[point]
    near = min(_LARGE * np.linalg.norm(place - own), _SAME_PLACE)
    others = np.flatnonzero(np.linalg.norm(given - place, axis=1) < near)
    if len(others):
        return tr("That is where {point} is given: are their ids swapped?", point=result.survey.points.ids[others[0]])
    return tr("Its east and north are swapped.") if np.linalg.norm(place - own[::-1]) < near else ""


def _slip(problem: NetworkProblem, blunder: Blunder, sd: float) -> str:
    kind, value = problem.observations.kind[blunder.observation], problem.observations.value[blunder.observation]
    if kind == Kind.DH and abs(blunder.size - 2 * value) < min(_FITS * sd, abs(value) / 10):
        return tr("It fits with the opposite sign.")
    if kind in BEARINGS and abs(abs(blunder.size) - math.pi) < _LARGE:
        return tr("That is half a circle: was it read in the other face, or written the other way round?")
    return ""


def _other_value(result: Adjustment, blunder: Blunder) -> str:
    """The values of its row that are no observations themselves, and so show their errors in this one."""
    observations, at = result.residuals.observations, blunder.observation
    kind, sighting = observations.kind[at], observations.sighting[at]
    if kind == Kind.LEVELLED_SLOPE and not np.isnan(result.problem.sightings.zenith[sighting]):
        return tr("Check the zenith angle that makes it horizontal too.")
    line = result.coordinates[observations.target[at]] - result.coordinates[observations.station[at]]
    sines = math.sin(observations.value[at]) * math.sin(observations.value[at] - blunder.size)
    rise = abs(math.hypot(line[EAST], line[NORTH]) * math.sin(blunder.size) / sines) if sines else math.inf
    if kind == Kind.ZENITH and rise < _TALLEST_POLE:
        size = result.survey.units.small_length(rise)
        return tr("That is {size} in height: check the instrument and target heights too.", size=size)
    return ""


def _other_id(result: Adjustment, blunder: Blunder) -> str:
    """Tries every other point as the row's target and as its backsight."""
    clean, at = result.outliers.clean, blunder.observation
    observations, fit = clean.observations, clean.fit
    if observations.sighting[at] < 0 or not relative_sizes(clean, [at], np.array([blunder.size]))[0] > _LARGE:
        return ""
    row = np.flatnonzero((observations.sighting == observations.sighting[at]) & ~clean.problem.reduction_only)
    row = row[~np.isnan(clean.misclosures(row)[1])]
    others = np.flatnonzero(~np.isnan(result.east))
    if len(row) < 2 and len(others) > _FEW_POINTS:
        return ""
    tried = observations.take(np.repeat(row, len(others)))
    for end in ("target", "back") if observations.back[at] != NO_POINT else ("target",):
        changed = clean.reduce(replace(tried, **{end: np.tile(others, len(row))}), fit.coordinates)
        misfits = np.abs(misclosures(changed, fit.coordinates, fit.orientations)) / changed.sd
        fitting = others[(misfits.reshape(len(row), -1) < _FITS).all(axis=0)]
        if len(fitting) == 1:
            ids = result.survey.points.ids
            return tr(
                "The row fits if {written} should read {point}: check the id.",
                written=ids[getattr(observations, end)[at]],
                point=ids[fitting[0]],
            )
    return ""
