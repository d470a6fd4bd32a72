"""Roles that the user gives to control points for one run, whatever their file or layer says."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from ..language import tr
from ..problems import InputError, listed, shortened
from ..survey import Points, Role
from .exclusions import entries_in, quoted_id, unquoted_id

# Weighted is not among them, since it takes standard deviations.
CHOICES = {"fixed": Role.FIXED, "free": Role.FREE, "datum": Role.DATUM}
_ENTRY = re.compile(r'("(?:[^"]|"")*"|[^="]+)\s*=\s*(\w+)')


def parse_roles(text: str) -> dict[str, Role]:
    roles: dict[str, Role] = {}
    for entry in entries_in(text):
        found = _ENTRY.fullmatch(entry)
        role = CHOICES.get(found[2].lower()) if found else None
        if not found or role is None or roles.setdefault(unquoted_id(found[1]), role) is not role:
            raise InputError(
                tr(
                    'Roles (ROLES): "{entry}" cannot be read. Give each point one role, like T1=free, T2=fixed, '
                    "T3=datum.",
                    entry=shortened(entry),
                )
            )
    return roles


def roles_text(roles: Mapping[str, str]) -> str:
    """What ROLES takes. `roles` holds keys of CHOICES, by id."""
    return ", ".join(f"{quoted_id(name)}={role}" for name, role in roles.items())


def with_roles(points: Points, roles: Mapping[str, Role]) -> Points:
    """A role holds in the plane and in height, wherever the point has a value."""
    if not roles:
        return points
    given = (points.role != Role.NEW) | (points.role_h != Role.NEW)
    if absent := set(roles) - set(points.names(np.flatnonzero(given))):
        raise InputError(
            tr("Roles (ROLES) names control that does not exist: {points}.", points=listed(sorted(absent)))
        )
    wanted = np.array([roles.get(name, Role.NEW) for name in points.ids], dtype=np.int64)
    changed = {
        name: np.where((wanted == Role.NEW) | (old == Role.NEW), old, wanted)
        for name, old in (("role", points.role), ("role_h", points.role_h))
    }
    return replace(points, **changed)
