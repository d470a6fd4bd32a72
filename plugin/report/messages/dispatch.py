"""The one function that words evidence. Each module beside this one registers the sentences of its own types."""

from __future__ import annotations

from collections.abc import Iterable
from functools import singledispatch
from importlib import import_module
from pathlib import Path
from pkgutil import iter_modules

from ...survey.units import Units

MODULES = [f"{__package__}.{module.name}" for module in iter_modules([str(Path(__file__).parent)])]


@singledispatch
def sentence(evidence: object, units: Units) -> str:
    """Loads modules until one words this type. All of them would bring in every job's mathematics, which is slow."""
    kind, unregistered = type(evidence), sentence.dispatch(object)
    # The likeliest first: `traverses` for evidence from `diagnosis.traverse`.
    home = kind.__module__.rpartition(".plugin.")[2]
    for module in sorted(MODULES, key=lambda name: name.rpartition(".")[2].removesuffix("s") not in home):
        import_module(module)
        if sentence.dispatch(kind) is not unregistered:
            return sentence(evidence, units)
    raise TypeError(f"No sentence is registered for {kind.__name__}")


@singledispatch
def hint(evidence: object) -> str:
    """What to paste into a parameter. Only the log gives it: the panel has a button, and a client no use for it."""
    return ""


def hints(parts: Iterable[object]) -> str:
    return " ".join(filter(None, map(hint, parts)))
