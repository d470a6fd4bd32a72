"""Sets what a run wrote against the town's truth. Each check raises Failed, or returns a few words on the errors."""

from __future__ import annotations

import re
import sqlite3
from collections.abc import Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
import raw_files
import towns
from lots import Subdivision
from shapes import Figure
from timing import Failed
from towns import Town
from vectors import County

# No honest error among a few hundred thousand is this many times its standard deviation.
_MOST_SIGMAS = 5.5
# Metres: about six times a weak point's error. The classical rules let no distance correct an angle, and so do worse.
_WORST_POSITION, _WORST_CLASSICAL, _WORST_HEIGHT = 0.06, 0.15, 0.005
MOST_FALSE_ALARMS = 2


@dataclass(frozen=True)
class Answer:
    results: Mapping[str, Any]
    package: Path
    # The messages, by their kind.
    log: Mapping[str, list[str]] = field(default_factory=dict)

    def columns(self, table: str, *names: str, where: str = "1") -> list[np.ndarray]:
        with closing(sqlite3.connect(self.package)) as database:
            rows = database.execute(f"SELECT {', '.join(names)} FROM {table} WHERE {where} ORDER BY fid").fetchall()
        return [np.array([row[index] for row in rows]) for index in range(len(names))]

    def count(self, table: str, where: str = "1") -> int:
        return len(self.columns(table, "fid", where=where)[0])

    def by_point(self, town: Town, *names: str) -> np.ndarray:
        """Fields of POINTS, shaped (point, field) in the town's order."""
        ids, *values = self.columns("POINTS", "id", *names)
        return in_town_order(town, ids, np.column_stack(values).astype(float))


def in_town_order(town: Town, ids: Sequence[str], values: np.ndarray) -> np.ndarray:
    _require(sorted(ids) == sorted(town.ids), f"{len(ids)} points came back, of {len(town.ids)}")
    return values[np.argsort(ids)][np.argsort(np.argsort(town.ids))]


def positions(town: Town, found: np.ndarray, limit: float = _WORST_POSITION) -> str:
    return _within(np.hypot(*(found - town.truth[:, :2]).T), limit)


def network(town: Town, answer: Answer) -> str:
    found, new = answer.by_point(town, "easting", "northing"), len(town.ids) - len(town.control)
    removed = answer.count("RESIDUALS", "NOT used")
    dof = 2 * len(town.sights) - removed - 2 * new - len(town.ids)
    _statistics(town, answer, dof, found - town.truth[:, :2], answer.by_point(town, "sd_east", "sd_north"))
    _require(answer.count("ELLIPSES", "ell_a >= ell_b AND ell_b > 0") == new, "ellipses are missing")
    between_new = (~np.isin(town.legs, town.control).all(axis=1)).sum()
    _require(answer.count("RELATIVE", "ell_a > 0") >= between_new, "relative ellipses are missing")
    return positions(town, found)


def gnss(county: County, answer: Answer) -> str:
    found, new = answer.by_point(county, "easting", "northing", "height"), len(county.ids) - len(county.control)
    deviations = answer.by_point(county, "sd_east", "sd_north", "sd_height")
    _statistics(county, answer, 3 * (len(county.lines) - new), found - county.truth, deviations)
    _require(answer.count("ELLIPSES", "ell_a >= ell_b AND ell_b > 0") == new, "ellipses are missing")
    return positions(county, found[:, :2])


def closures(county: County, answer: Answer) -> str:
    _require(answer.count("CLOSURES", "ok") == len(county.lines) - len(county.ids) + 1, "loops are missing, or fail")
    return gnss(county, answer)


def blunders(town: Town, answer: Answer) -> str:
    removed = set(zip(*answer.columns("RESIDUALS", "from_id", "to_id", "kind", where="NOT used")))
    planted = {(*ends, "distance") for ends in town.ids[town.sights[town.blunders]].tolist()}
    tally = f"{len(removed & planted)} of {len(planted)} blunders and {len(removed - planted)} good values removed"
    _require(planted <= removed and len(removed - planted) <= MOST_FALSE_ALARMS, tally)
    return f"{network(town, answer)}; {tally}"


def epochs(town: Town, answer: Answer) -> str:
    ids, *values = answer.columns("SHIFTS", "id", "moved", "shift_e", "shift_n", "sd_east", "sd_north")
    found, true = in_town_order(town, ids, np.column_stack(values).astype(float)), towns.movements(len(town.ids))
    moved, planted = found[:, 0] == 1, true.any(axis=1)
    tally = f"{(moved & planted).sum()} of {planted.sum()} moved points and {(moved & ~planted).sum()} others found"
    _require(moved[planted].all() and (moved & ~planted).sum() <= MOST_FALSE_ALARMS, tally)
    worst = np.abs((found[:, 1:3] - 1000 * true[:, :2]) / found[:, 3:]).max()
    _require(worst < _MOST_SIGMAS, f"a shift is {worst:.1f} standard deviations off")
    return f"{tally}; every shift within {worst:.1f} standard deviations"


def levelling(town: Town, answer: Answer) -> str:
    errors = answer.by_point(town, "height") - town.truth[:, 2:]
    dof = len(town.legs) - len(town.ids) + len(town.control)
    _statistics(town, answer, dof, errors, answer.by_point(town, "sd_height"))
    return _within(np.abs(errors), _WORST_HEIGHT)


def traverses(town: Town, answer: Answer) -> str:
    _require(answer.results["PASSED"], answer.results["VERDICT"])
    return positions(town, answer.by_point(town, "easting", "northing"), _WORST_CLASSICAL)


def figure_by_traverses(figure: Figure, answer: Answer) -> str:
    # One station makes no traverse, and a job with no closure does not pass.
    _require(answer.results["PASSED"] == (len(np.unique(figure.sights[:, 0])) > 1), answer.results["VERDICT"])
    return _figure(figure, answer.by_point(figure, "easting", "northing"))


def figure_by_network(figure: Figure, answer: Answer) -> str:
    found, new = answer.by_point(figure, "easting", "northing"), len(figure.ids) - len(figure.control)
    _fit(answer, 2 * len(figure.sights) - 2 * new - len(np.unique(figure.setups)))
    deviations = np.delete(answer.by_point(figure, "sd_east", "sd_north"), figure.control, axis=0)
    # The points of these figures err together, so the spread of their errors tests nothing.
    worst = np.abs(1000 * np.delete(found - figure.truth, figure.control, axis=0) / deviations).max()
    _require(worst < _MOST_SIGMAS, f"a point is {worst:.1f} standard deviations off")
    _require(answer.count("ELLIPSES", "ell_a >= ell_b AND ell_b > 0") == new, "ellipses are missing")
    return _figure(figure, found)


def figure_by_levelling(figure: Figure, answer: Answer) -> str:
    dof = len(figure.sights) - len(figure.ids) + len(figure.control)
    _fit(answer, dof)
    _require(answer.count("CLOSURES") == dof, "there is not one closure for each spare line")
    errors, deviations = (
        np.delete(values, figure.control)
        for values in (answer.by_point(figure, "height")[:, 0] - figure.heights, answer.by_point(figure, "sd_height"))
    )
    # A priori, since there may be as few as three spare lines.
    return _within(np.abs(errors), _MOST_SIGMAS * deviations.max() / 1000 / answer.results["SIGMA0"])


def _figure(figure: Figure, found: np.ndarray) -> str:
    """Each sight's length is checked too, since a long traverse may rightly be metres off in its middle."""
    station, target = figure.sights.T
    lengths, true = (np.hypot(*(points[target] - points[station]).T) for points in (found, figure.truth))
    worst = np.abs(lengths - true).max()
    _require(worst < _MOST_SIGMAS * towns.SD_DISTANCE, f"a sight's length is wrong by {worst:.3f} m")
    return positions(figure, found, figure.worst_error)


def parcels(lots: Subdivision, answer: Answer) -> str:
    _require(answer.results["PASSED"], answer.results["VERDICT"])
    worst = np.abs(answer.columns("PARCELS", "area")[0] - lots.areas).max()
    # The calls are rounded to millimetres.
    _require(worst < 0.1, f"an area is wrong by {worst:.3f} m²")
    return f"areas within {worst:.3f} m²"


def imported(town: Town, answer: Answer, count: int) -> str:
    names = ("from_id", "to_id", "direction", "zenith", "slope_dist")
    start, end, *values = answer.columns("OBSERVATIONS", *names, where="enabled")
    _require(np.array_equal(np.column_stack([start, end]), town.ids[town.sights[:count]]), "the sightings differ")
    for name, found, written in zip(names[2:], values, (town.directions, *towns.instrument_readings(town))):
        _require(np.abs(found - written[:count]).max() < 1e-8, f"a {name} differs from the file's")
    control = np.column_stack(answer.columns("CONTROL", "easting", "northing", "height", where="role = 'fixed'"))
    expected = town.truth[town.control]
    _require(control.shape == expected.shape and np.abs(control - expected).max() < 1e-6, "the control differs")
    return "every value as in the file"


def raw_file(town: Town, answer: Answer, count: int, compared: int) -> str:
    book = raw_files.Book(town, count)
    names = ("from_id", "to_id", "direction", "zenith", "slope_dist", "hi", "ht")
    start, end, *values, unit = answer.columns("OBSERVATIONS", *names, "angle_unit", where="enabled")
    _require(np.array_equal(np.column_stack([start, end]), town.ids[book.ends]), "the sightings differ")
    degrees = 0.9 if unit[0] == "gon" else 1.0
    expected = (book.directions / degrees, book.zeniths / degrees, book.slopes, 1.6, 1.6)
    for name, found, written in zip(names[2:], values, expected):
        _require(np.abs(found - written).max() < 1e-8, f"a {name} differs from the file's")
    ids, *control = answer.columns("CONTROL", "id", "easting", "northing", "height", where="role = 'fixed'")
    fixed = dict(zip(ids, np.column_stack(control)))
    for name, *position in book.control:
        _require(name in fixed and np.abs(fixed[name] - position).max() < 1e-6, f"the control point {name} differs")
    return _self_check(answer, compared)


def raw_file_with_errors(town: Town, answer: Answer, count: int, compared: int) -> str:
    stated = "abs(sd_angle - 3) + abs(sd_dist - 2) + abs(sd_zenith - 5) < 1e-8"
    _require(answer.count("OBSERVATIONS", stated) == count, "a standard deviation differs from the file's")
    return raw_file(town, answer, count, compared)


def level_file(town: Town, answer: Answer, count: int, compared: int) -> str:
    start, end, rises, lengths = answer.columns("OBSERVATIONS", "from_id", "to_id", "dh", "length", where="enabled")
    names = [f"L{number}" for number in range(count + 1)]
    _require(start.tolist() == names[:-1] and end.tolist() == names[1:], "the sightings differ")
    _require(np.abs(rises - raw_files.Book(town, count).rises).max() < 1e-8, "a dh differs from the file's")
    _require(np.abs(lengths - 60).max() < 1e-8, "a length differs from the file's")
    return _self_check(answer, compared)


def _self_check(answer: Answer, least: int) -> str:
    warnings = [*answer.log.get("warning", ()), *answer.log.get("errors", ())]
    _require(not warnings, f"a correct file got a warning: {warnings[:1]}")
    tallies = re.findall(r"(\d+) of \1 stored", " ".join(answer.log.get("info", ())))
    agreeing = sum(map(int, tallies))
    _require(agreeing >= least, f"{agreeing:,} stored results agree, of at least {least:,}")
    return f"every value as in the file; {agreeing:,} stored results agree"


def _fit(answer: Answer, dof: int) -> None:
    results = answer.results
    _require(results["DOF"] == dof, f"DOF is {results['DOF']}, not {dof}")
    _require(abs(results["SIGMA0"] - 1) < 4 / np.sqrt(2 * dof), f"SIGMA0 is {results['SIGMA0']:.3f}")
    total = answer.columns("RESIDUALS", "redundancy", where="used")[0].astype(float).sum()
    _require(abs(total - dof) < 0.01, f"the redundancy numbers sum to {total:.3f}, not {dof}")


def _statistics(town: Town, answer: Answer, dof: int, errors: np.ndarray, deviations: np.ndarray) -> None:
    _fit(answer, dof)
    ratios = np.delete(errors * 1000, town.control, axis=0) / np.delete(deviations, town.control, axis=0)
    spread, worst = np.sqrt(np.mean(ratios**2)), np.abs(ratios).max()
    fitting = 0.75 < spread < 1.25 and worst < _MOST_SIGMAS
    _require(fitting, f"errors are {spread:.2f} times their standard deviations, and at worst {worst:.1f} times")


def _within(errors: np.ndarray, limit: float) -> str:
    words = f"error {np.sqrt(np.mean(errors**2)) * 1000:.1f} mm RMS, {errors.max() * 1000:.1f} mm at worst"
    _require(errors.max() < limit, words)
    return words


def _require(holds: object, otherwise: str) -> None:
    if not holds:
        raise Failed(otherwise)
