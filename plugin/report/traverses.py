"""The report of the classical adjustment."""

from __future__ import annotations

import math
from collections import defaultdict

import numpy as np

from ..adjust.traverse.adjustment import Adjustment
from ..adjust.traverse.nodal_lines import Node
from ..adjust.traverse.traverse import Traverse
from ..diagnosis.traverse.diagnose import Status, TraverseDiagnosis
from ..survey.language import tr
from ..survey.row_keys import row_label
from ..survey.survey import is_known
from ..tables.codes import word_for
from ..tables.output import Output
from ..tables.schemas.traverses import POINTS
from .computation_sheet import ComputationSheet
from .heights import add_kinds_of_height
from .messages.options import angle_formula, height_formula, linear_formula, title_of
from .messages.reductions import describe_reductions
from .page import MOST_TABLE_ROWS, Page, number, outcome_word
from .sketch import Plan, add_sketch

_MOST_SHEETS = 100
_MOST_NODES = 60


def write_report(
    page: Page, result: Adjustment, diagnosis: TraverseDiagnosis, points: Output, traverses: Output
) -> None:
    status, computed = diagnosis.status, result.traverses
    add_traverse_sketch(page, result, diagnosis)
    add_method(page, result)
    # Failures first where the list is cut, and otherwise the order of computation.
    cut = len(computed) > _MOST_SHEETS
    order = sorted(
        range(len(computed)), key=lambda at: _urgency(computed[at], status[computed[at]]) if cut else (0, 0.0)
    )
    if len(order) > 1:
        page.heading(tr("Traverses, worst first") if cut else tr("Traverses, in the order of computation"))
        names = "traverse rank from_id to_id length f_angle tol_angle f_linear tol_linear f_height tol_height ok"
        page.layer_table(traverses, (*names.split(), "suspect"), order)
    _nodes(page, result, diagnosis)
    for at in order[:_MOST_SHEETS]:
        ComputationSheet(page, result, computed[at], status[computed[at]]).write()
    if cut:
        page.cut_short(_MOST_SHEETS, len(order), traverses.schema.title)
    _checks(page, result)
    page.heading(tr("Coordinates"))
    if page.presentation.crs_name:
        page.paragraph(page.presentation.crs_name, muted=True)
    heights = add_kinds_of_height(page, result.survey)
    page.layer_table(points, ("id", "role", "easting", "northing", *heights, "traverse"))


def _urgency(traverse: Traverse, status: Status) -> tuple[int, float]:
    return {False: 0, None: 1, True: 2}[status.ok], 0.0 if math.isnan(traverse.share) else -traverse.share


def add_traverse_sketch(page: Page, result: Adjustment, diagnosis: TraverseDiagnosis) -> None:
    start, end, bad, sights = [], [], [], list(zip(result.side_shots.station, result.side_shots.point))
    for traverse in result.traverses:
        start += traverse.points[:-1]
        end += traverse.points[1:]
        status = diagnosis.status[traverse]
        bad += [at in status.legs if status.legs else status.ok is False for at in range(len(traverse.legs))]
        for station, tie in zip((traverse.points[0], traverse.points[-1]), traverse.ties):
            sights += [(station, reference[0]) for reference in (tie.references if tie else ())]
    points = result.survey.points
    lines = np.array(start, dtype=np.int64), np.array(end, dtype=np.int64), np.array(bad, dtype=bool)
    sighted = np.array(sights, dtype=np.int64).reshape(-1, 2)
    add_sketch(page, Plan(points.ids, result.east, result.north, is_known(points.role), *lines, sighted))


def add_method(page: Page, result: Adjustment) -> None:
    method, survey = result.method, result.survey
    heights = any(traverse.height for traverse in result.traverses)
    page.heading(tr("Method"))
    page.facts(
        [
            (tr("Angle rule"), title_of(method.angle_rule)),
            (tr("Linear rule"), title_of(method.linear_rule)),
            (tr("Height rule"), title_of(method.height_rule) if heights else ""),
            (tr("Angular misclosure allowed"), angle_formula(method.tolerances.angle)),
            (tr("Linear misclosure allowed"), linear_formula(method.tolerances.linear)),
            (tr("Height misclosure allowed"), height_formula(method.tolerances.height) if heights else ""),
            (tr("Reductions"), describe_reductions(method.reductions, survey.grid, survey.units)),
            (tr("Computed in"), survey.grid.description()),
        ]
    )


def _nodes(page: Page, result: Adjustment, diagnosis: TraverseDiagnosis) -> None:
    nodes = result.plane.nodes
    if not nodes:
        return
    page.heading(tr("Node points"))
    page.paragraph(
        tr(
            "Each node is the weighted mean of what its traverses carry to it: the nodal line's azimuth by "
            "1/(number of angles), then coordinates and height by 1/length. Connected nodes are solved together."
        ),
        muted=True,
    )
    meeting = defaultdict(list)
    for traverse in result.traverses:
        for point in traverse.route.nodes:
            meeting[point].append(traverse)
    failing = {point for point, each in meeting.items() if not all(diagnosis.status[own].ok for own in each)}
    shown, rows = 0, 0
    for node in sorted(nodes, key=lambda node: node.point not in failing)[:_MOST_NODES]:
        if rows < MOST_TABLE_ROWS:
            _node(page, result, node, meeting[node.point])
            shown, rows = shown + 1, rows + len(meeting[node.point])
    if len(nodes) > shown:
        page.cut_short(shown, len(nodes), POINTS.title)


def _node(page: Page, result: Adjustment, node: Node, traverses: list[Traverse]) -> None:
    units, ids = page.units, result.survey.points.ids
    position, height = result.plane.positions[node.point], result.heights.values[node.point]

    def lengths(position: complex, height: float) -> list[str]:
        return [number(value / units.distance.metres, 3) for value in (position.imag, position.real, height)]

    rows = []
    for traverse in traverses:
        # A misclosure is what the traverse lacks at its end, and has to spare at its start.
        sign, leg = (-1, len(traverse.legs) - 1) if traverse.points[-1] == node.point else (1, 0)
        rise = next((section.misclosure for section in traverse.height_sections if leg in section.members), np.nan)
        azimuth, angles = node.carried.get(traverse.name, (np.nan, 0))
        rows.append(
            [
                traverse.name,
                "" if np.isnan(azimuth) else units.angle(azimuth),
                "" if np.isnan(azimuth) else str(angles),
                "0" if traverse.set_aside else number(1000 / traverse.length, 3),
                *lengths(position + sign * traverse.misclosure, height + sign * rise),
            ]
        )
    rows.append(
        [tr("Weighted mean"), units.angle(node.azimuth) if node.carried else "", "", "", *lengths(position, height)]
    )
    line = "" if node.line_to is None else f" {ids[node.point]}-{ids[node.line_to]}"
    unit = f" [{units.distance.code}]"
    headers = (
        tr("Traverse"),
        tr("Azimuth") + line,
        tr("Angles"),
        tr("Weight") + " [1/km]",
        tr("Easting") + unit,
        tr("Northing") + unit,
        tr("Height") + unit,
    )
    page.heading(tr("Node {point}, rank {rank}", point=ids[node.point], rank=node.rank), 3)
    page.table(headers, rows, sums=1)


def _checks(page: Page, result: Adjustment) -> None:
    checks, rows, ids = result.checks, result.survey.sightings, result.survey.points.ids
    if not len(checks.sighting):
        return
    failed = checks.failed
    order = np.argsort(-np.abs(checks.difference) / checks.allowed, kind="stable")[: MOST_TABLE_ROWS // 5].tolist()
    lines = []
    for index in order:
        at, kind = checks.sighting[index], checks.kind[index]
        is_angle = kind not in ("distance", "dh")
        ends = ids[rows.station[at]], ids[rows.target[at]]
        lines.append(
            (
                row_label(rows.row[at]),
                word_for("kind", kind),
                *ends,
                page.small(checks.difference[index], angle=is_angle),
                page.small(checks.allowed[index], angle=is_angle),
                outcome_word(not failed[index]),
            )
        )
    page.heading(tr("Spare measurements, worst first"))
    page.paragraph(
        tr(
            "Each is set against the adjusted points, to catch gross mistakes. Values checked: {count}.",
            count=len(failed),
        ),
        muted=True,
    )
    headers = (
        tr("Source row"),
        tr("Kind"),
        tr("From"),
        tr("To"),
        tr("Difference"),
        tr("Allowed"),
        tr("Within tolerance"),
    )
    page.table(headers, lines, text=(1, 2, 3, 6), marked=range(int(failed.sum())))
