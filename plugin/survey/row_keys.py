"""One number for a row of any of a job's inputs. Users write row 14 of the second input as 2/14."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from .problems import listed

# Above any line or feature id. A feature that is not saved yet has a negative id, so keys are rounded, not floored.
_STRIDE = 4 * 10**12


def row_key(input_number: int, row: Any) -> Any:
    """Inputs count from 1, and the first one's keys are its rows."""
    return (input_number - 1) * _STRIDE + row


def input_of(key: Any) -> Any:
    return (key + _STRIDE // 2) // _STRIDE + 1


def row_of(key: Any) -> Any:
    """The line or feature id within its own input."""
    return key - (input_of(key) - 1) * _STRIDE


def row_label(key: int) -> str:
    """As EXCLUDE reads it."""
    return str(key) if key < _STRIDE // 2 else f"{input_of(key)}/{row_of(key)}"


def row_labels(keys: Any) -> list[str]:
    """Of an array of keys."""
    return list(map(row_label if (keys >= _STRIDE // 2).any() else str, keys.tolist()))


def listed_rows(keys: Iterable[int], most: int = 12) -> str:
    return listed(map(row_label, keys), most)
