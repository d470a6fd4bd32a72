"""Where many traverses have the same thing said of them, the first speaks for them all."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace

from ..findings import Finding
from ..undetermined import MOST_TOLD_SINGLY
from .evidence import AboutTraverse, Likewise, LongOpenTraverse, Mention, Together, Topic, TraverseNotComputed


def told_once(findings: list[Finding]) -> list[Finding]:
    """Each finding is about one traverse. TRAVERSES keeps every traverse's own notes."""
    alike: dict[object, list[tuple[Finding, str]]] = defaultdict(list)
    for finding in findings:
        evidence = finding.evidence
        if isinstance(evidence, TraverseNotComputed):
            alike[evidence.missing].append((finding, f"{evidence.name} ({finding.point}-{finding.target})"))
        elif isinstance(evidence, AboutTraverse):
            said = tuple(_gist(note) for note in evidence.notes if not isinstance(note, LongOpenTraverse))
            alike[said].append((finding, f"{evidence.name} ({finding.point}-{finding.target})"))
    told = []
    for (first, _), *rest in alike.values():
        if len(rest) < MOST_TOLD_SINGLY:
            told += [first, *(finding for finding, _ in rest)]
        else:
            told.append(replace(first, evidence=Together((first.evidence, Likewise(tuple(name for _, name in rest))))))
    return told


def _gist(note: object) -> object:
    """Advice on what would close a traverse is its own, and stays with it."""
    return note.topic if isinstance(note, Mention) and note.topic is Topic.NO_ANGLE else note
