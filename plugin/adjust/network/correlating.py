"""Gives a network's observations the correlations that its table states between rows."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy import sparse

from ...survey.arrays import Floats
from ...survey.correlations import SINGLE
from ...survey.survey import Sightings, Survey, VectorFrame
from ..lsq.equations import VECTOR
from ..lsq.observations import Observations
from ..vectors.observing import GeocentricVectors


def with_correlations(
    observations: Observations, survey: Survey, sightings: Sightings, geocentric: GeocentricVectors | None
) -> Observations:
    """A correlation with a value that is not among the observations is dropped. Each face of a pair counts half."""
    if not survey.correlations:
        return observations
    size, rows = len(observations), sightings.row[observations.sighting]
    # By row and axis as the table has them: the observations that the value enters, and its coefficient in each.
    entries: dict[tuple[int, int], tuple[Floats, Floats]] = {}
    is_vector = observations.among(*VECTOR)
    for at in np.flatnonzero(~is_vector).tolist():
        faces = [face for face in (observations.sighting[at], observations.partner[at]) if face >= 0]
        for face in faces:
            entries[sightings.row[face], SINGLE] = np.array([at]), np.full(1, 1 / len(faces))
    for members in np.flatnonzero(is_vector).reshape(-1, 3):
        at = observations.sighting[members[0]]
        if geocentric and sightings.vector[at] == VectorFrame.GEOCENTRIC:
            frame = geocentric.horizons[at]
        else:
            frame = np.eye(3)
            frame[:2, :2] = survey.grid.matrix / np.abs(survey.grid.matrix).max()
        stated = np.sqrt(np.array([sightings.cxx[at], sightings.cyy[at], sightings.czz[at]]) / sightings.weight[at])
        for axis in range(3):
            entries[rows[members[0]], axis] = members, frame[:, axis] * stated[axis] / observations.sd[members]
    links = [link for link in survey.correlations if link[:2] in entries and link[2:4] in entries]
    # A pair has the variance of one reading, however its two faces are correlated.
    links = [link for link in links if entries[link[:2]][0][0] != entries[link[2:4]][0][0]]
    if not links:
        return observations
    first, second, terms = [], [], []
    for link in links:
        (ours, our_terms), (theirs, their_terms) = entries[link[:2]], entries[link[2:4]]
        first.append(np.repeat(ours, len(theirs)))
        second.append(np.tile(theirs, len(ours)))
        terms.append(link.coefficient * np.outer(our_terms, their_terms).ravel())
    across = sparse.csr_matrix((np.concatenate(terms), (np.concatenate(first), np.concatenate(second))), (size, size))
    within_rows = observations.covariance().correlation
    own = sparse.identity(size) if within_rows is None else within_rows
    is_member = observations.correlated >= 0
    is_member[np.concatenate(first + second)] = True
    return replace(
        observations,
        correlated=np.where(is_member, np.arange(size), -1),
        correlations=sparse.csr_matrix(own + across + across.T),
    )
