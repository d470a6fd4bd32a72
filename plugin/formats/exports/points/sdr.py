"""Sokkia SDR33: a keyed-in position record for each point, in fields of 16 characters."""

from __future__ import annotations

import re
from collections.abc import Iterator
from datetime import datetime

from ....survey.options import DistanceUnit
from .contents import Contents, fixed

_WIDTH = 16
# Not strftime's, which are in the user's language.
_MONTHS = ("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec")


def holds_text(text: str) -> bool:
    return text.isascii() and len(text) <= _WIDTH


def holds_number(value: float, contents: Contents) -> bool:
    return len(fixed(value, contents.places(4))) <= _WIDTH


def lines(contents: Contents) -> Iterator[str]:
    now, decimals = datetime.now(), contents.places(4)
    date = f"{now:%d}-{_MONTHS[now.month - 1]}-{now:%y %H:%M}"
    # The flags: degrees, the distance unit, millibars, Celsius, northing first, angles to the right.
    flags = f"1{1 if contents.unit is DistanceUnit.METRES else 2}3111"
    yield f"00NM{'SDR33 V04-04.02':<{_WIDTH}}0000{date:<{_WIDTH}}{flags}"
    job = re.sub(r"[^A-Za-z0-9]+", "_", contents.name.rpartition(".")[0]).strip("_")[:_WIDTH] or "JOB"
    yield f"10NM{job:<{_WIDTH}}121111"
    if contents.unit is DistanceUnit.US_FEET:
        yield "13DU3:US Feet:"
    for name, east, north, height, code in contents.points:
        numbers = "".join(fixed(value, decimals).ljust(_WIDTH) for value in (north, east, height))
        yield f"08KI{name:>{_WIDTH}}{numbers}{code:<{_WIDTH}}"
