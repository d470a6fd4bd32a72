"""For each traverse that fails, its suspects and the evidence for them. `diagnose` knows the search only by this."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from ...adjust.rereadings import Rereader, Rereading
from ...adjust.traverse.adjustment import Adjustment
from ...adjust.traverse.traverse import Traverse
from ...survey.log import Log
from ..findings import Cause
from ..rereadings import CAUSES
from .evidence import Mention, Remark, Topic
from .repeat_checks import Disagreements
from .rereadings import closing_rereadings
from .slips import height_slips, plane_slip
from .suspects import Explanation, Suspect


def explain_failures(
    result: Adjustment, disagreements: Disagreements, reread: Rereader | None, log: Log
) -> dict[Traverse, Explanation]:
    """Of the traverses that exceed a tolerance or hold readings that disagree. With no `reread`, none is tried."""
    rereadings = closing_rereadings(result, reread, log) if reread else {}
    # The name of the failed traverse that placed each point.
    failed_at: dict[int, str] = {}
    explained = {}
    for traverse in result.traverses:
        log.progress()
        repeats = found = disagreements.along(traverse)
        if not traverse.closes:
            found = _in_the_plane(traverse, result, repeats, rereadings.get(traverse, []), failed_at)
            failed_at.update(dict.fromkeys(traverse.points[1:-1], traverse.name))
        elif not (repeats.notes or traverse.share > 1):
            continue
        if not repeats.notes:
            heights = height_slips(traverse, result.survey.points.ids)
            found = replace(heights if traverse.closes else found, notes=found.notes + heights.notes)
        explained[traverse] = found
    return explained


def _in_the_plane(
    traverse: Traverse,
    result: Adjustment,
    repeats: Explanation,
    rereadings: list[Rereading],
    failed_at: Mapping[int, str],
) -> Explanation:
    notes = (*repeats.notes, *rereadings)
    misread = tuple(Suspect(CAUSES[rereading.kind], evidence=rereading) for rereading in rereadings)
    inherited = [failed_at[p] for p in (traverse.points[0], traverse.points[-1], *traverse.outside) if p in failed_at]
    if inherited and not traverse.route.nodes:
        notes += (Mention(Topic.RESTS_ON, (inherited[0],)),)
    elif not _explains_misclosure(repeats.marked, traverse, result):
        slip = plane_slip(traverse, result.survey.points.ids)
        at_node = (Remark.OTHER_TRAVERSE_AT_NODE,) if traverse.route.nodes and not traverse.set_aside else ()
        if misread and (slip.marked is None or slip.marked.cause is Cause.SEVERAL):
            # Another reading of the input closes it, and no single measurement does.
            return Explanation(notes + at_node, misread, is_marked=False)
        return Explanation(notes + (slip.notes[:1] if misread else slip.notes) + at_node, slip.suspects + misread)
    return Explanation(notes, repeats.suspects + misread, is_marked=bool(repeats.suspects))


def _explains_misclosure(suspect: Suspect | None, traverse: Traverse, result: Adjustment) -> bool:
    """Heights that disagree explain no misclosure in the plane, and distances that disagree none in the angles."""
    if suspect is None or suspect.leg is None:
        return suspect is not None
    leg, legs = traverse.route.legs[suspect.leg], result.plane.legs
    if traverse.angular and traverse.angular.share > 1:
        return False
    spread = np.fmax(legs.distance_range[leg], legs.azimuth_range[leg] * legs.distance[leg])
    return bool(spread > abs(traverse.misclosure))
