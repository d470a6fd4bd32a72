"""Backward elimination. Data snooping sizes each slip before it knows the later ones, which may clear it altogether."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy import special

from ....survey.arrays import Floats, Ints
from .hypothesis import Suspect
from .linear_tests import LinearTests

# Of the χ² test that the size has not changed, under which the value that was meant still holds.
_LEVEL_OF_A_CHANGE = 0.001


def still_needed(suspects: list[Suspect], tests: LinearTests, level: float) -> list[Suspect]:
    """Those whose fall in Ω is significant at `level` even with all the others allowed for.

    Their leads are the first that `tests` has absorbed.
    """
    normal, forces, owner = tests.absorbed_equations(len(suspects))
    ranks, kept = np.bincount(owner), np.ones(len(suspects), dtype=bool)
    while kept.sum() > 1:
        own = kept[owner]
        falls = _falls(normal[np.ix_(own, own)], forces[own], owner[own])
        ratios = falls / special.chdtri(ranks[kept], level)
        if ratios.min() > 1:
            break
        kept[np.flatnonzero(kept)[ratios.argmin()]] = False
    return [suspect for suspect, is_kept in zip(suspects, kept) if is_kept]


def absorbed_anew(suspects: list[Suspect], tests: LinearTests) -> list[Suspect]:
    """Fit their leads in turn, each with the Ω that it now leaves, and let `tests` absorb them."""
    found = []
    for suspect in suspects:
        for fitted in tests.fit([suspect.lead.hypothesis]):
            tests.absorb(fitted)
            left = {name: getattr(fitted, name) for name in ("vtpv", "dof", "rank", "omega_reduction")}
            found.append(replace(suspect, lead=replace(suspect.lead, **left)))
    return found


def sized_together(suspects: list[Suspect], tests: LinearTests) -> list[Suspect]:
    """With the sizes of one adjustment that allows for all their leads, which are the first that `tests` absorbed."""
    normal, forces, owner = tests.absorbed_equations(len(suspects))
    estimates, found = np.linalg.solve(normal, forces), []
    for number, suspect in enumerate(suspects):
        lead, size = suspect.lead, tests.absorbed[number].to_size @ estimates[owner == number]
        change = size - lead.size
        holds = change @ lead.information @ change < special.chdtri(lead.rank, _LEVEL_OF_A_CHANGE)
        found.append(replace(suspect, lead=replace(lead, size=size, meant=lead.meant if holds else None)))
    return found


def _falls(normal: Floats, forces: Floats, owner: Ints) -> Floats:
    """For each owner of unknowns, by how much Ω would rise without them."""
    cofactors = np.linalg.inv(normal)
    estimates, blocks = cofactors @ forces, (np.flatnonzero(owner == each) for each in np.unique(owner))
    return np.array([estimates[own] @ np.linalg.solve(cofactors[np.ix_(own, own)], estimates[own]) for own in blocks])
