"""Keeps a spreadsheet from running a user's text as a formula."""

from __future__ import annotations

import re
from typing import Any

SPREADSHEET_STARTS = ("=", "+", "-", "@")
_SIGNED_NUMBER = re.compile(r"[-+][0-9]*[.,]?[0-9]*")


def as_text(value: Any, formula_starts: tuple[str, ...]) -> Any:
    """With an apostrophe before it, if it begins like a formula. Our readers take that off again."""
    risky = isinstance(value, str) and value.lstrip().startswith(formula_starts) and not _SIGNED_NUMBER.fullmatch(value)
    return f"'{value}" if risky else value
