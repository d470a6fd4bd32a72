"""Ids that are other names of a point, as when a closing shot got a new number."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping

from ..language import tr
from ..problems import InputError, shortened
from .exclusions import entries_in, quoted_id, unquoted_id

_ID = r'("(?:[^"]|"")*"|[^="]+)'
_PAIR = re.compile(rf"{_ID}\s*=\s*{_ID}")


def parse_same_points(text: str) -> dict[str, str]:
    """From each other name to the point's own, with chains such as a=b, b=c followed to their end."""
    named: dict[str, str] = {}
    for entry in entries_in(text):
        pair = _PAIR.fullmatch(entry)
        if not pair or not pair[1].strip():
            raise InputError(
                tr(
                    'Same points (SAME_POINTS): "{entry}" cannot be read. Write them like 1087=103, 12A=12.',
                    entry=shortened(entry),
                )
            )
        other, own = _followed(named, unquoted_id(pair[1])), _followed(named, unquoted_id(pair[2]))
        if other != own:
            named[other] = own
    return {other: _followed(named, other) for other in named}


def same_points_text(pairs: Iterable[tuple[str, str]]) -> str:
    """What to paste into SAME_POINTS."""
    return ", ".join(f"{quoted_id(other)}={quoted_id(own)}" for other, own in pairs)


def same_points_hint(pairs: Iterable[tuple[str, str]]) -> str:
    return tr("If so, paste this into Same points (SAME_POINTS): {entry}", entry=same_points_text(pairs))


def same_points_in_words(pairs: Iterable[tuple[str, str]]) -> str:
    return "; ".join(tr("{other} is the same point as {own}", other=other, own=own) for other, own in pairs)


def _followed(named: Mapping[str, str], name: str) -> str:
    while name in named:
        name = named[name]
    return name
