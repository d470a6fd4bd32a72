"""The one function that words evidence. Each module beside this one registers the sentences of its own types."""

from __future__ import annotations

from functools import singledispatch

from ...survey.units import Units


@singledispatch
def sentence(evidence: object, units: Units) -> str:
    raise TypeError(f"No sentence is registered for {type(evidence).__name__}")
