"""Tries other readings of the input on the traverses that do not close."""

from __future__ import annotations

from dataclasses import replace

from ...adjust.rereadings import Rereader, Rereading, alternatives
from ...adjust.traverse.adjustment import Adjustment, adjust_traverses
from ...adjust.traverse.traverse import Traverse
from ...survey.log import Log, QuietLog
from ...survey.survey import Survey


def closing_rereadings(result: Adjustment, reread: Rereader, log: Log) -> dict[Traverse, list[Rereading]]:
    """For each failed traverse, the other readings of the input under which it closes."""
    failed = {_key(traverse, result.survey): traverse for traverse in result.traverses if not traverse.closes}
    found: dict[Traverse, list[Rereading]] = {}
    for rereading, survey, reductions in (
        alternatives(result.survey, result.method.reductions, reread) if failed else ()
    ):
        method = replace(result.method, reductions=reductions)
        traverses = adjust_traverses(survey, method, QuietLog(log)).traverses
        # A node that its other traverses miss can fit one of them by chance.
        missed = {node for traverse in traverses if not traverse.closes for node in traverse.route.nodes}
        for traverse in traverses:
            closes = traverse.linear and traverse.closes and missed.isdisjoint(traverse.route.nodes)
            if closes and _key(traverse, survey) in failed:
                found.setdefault(failed[_key(traverse, survey)], []).append(rereading)
    return found


def _key(traverse: Traverse, survey: Survey) -> tuple[str | None, ...]:
    return tuple(survey.points.names(traverse.points))
