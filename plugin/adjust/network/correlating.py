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
    """A correlation with a value that is not among the observations is dropped."""
    if not survey.correlations:
        return observations
    size, rows = len(observations), sightings.row[observations.sighting]
    # By row and axis as the table has them: the observations that the value enters, and with which share.
    shares: dict[tuple[int, int], tuple[Floats, Floats]] = {}
    is_vector = observations.among(*VECTOR)
    for at in np.flatnonzero(~is_vector).tolist():
        shares[rows[at], SINGLE] = np.array([at]), np.ones(1)
    for members in np.flatnonzero(is_vector).reshape(-1, 3):
        at = observations.sighting[members[0]]
        if geocentric and sightings.vector[at] == VectorFrame.GEOCENTRIC:
            frame = geocentric.horizons[at]
        else:
            frame = np.eye(3)
            frame[:2, :2] = survey.grid.matrix / np.abs(survey.grid.matrix).max()
        stated = np.sqrt(np.array([sightings.cxx[at], sightings.cyy[at], sightings.czz[at]]) / sightings.weight[at])
        for axis in range(3):
            shares[rows[members[0]], axis] = members, frame[:, axis] * stated[axis] / observations.sd[members]
    links = [link for link in survey.correlations if link[:2] in shares and link[2:4] in shares]
    if not links:
        return observations
    first, second, terms = [], [], []
    for link in links:
        (ours, our_shares), (theirs, their_shares) = shares[link[:2]], shares[link[2:4]]
        first.append(np.repeat(ours, len(theirs)))
        second.append(np.tile(theirs, len(ours)))
        terms.append(link.coefficient * np.outer(our_shares, their_shares).ravel())
    across = sparse.csr_matrix((np.concatenate(terms), (np.concatenate(first), np.concatenate(second))), (size, size))
    members = np.flatnonzero(observations.correlated >= 0)
    own = sparse.diags(1.0 * (observations.correlated < 0))
    if len(members):
        places = members, observations.correlated[members]
        chosen = sparse.csr_matrix((np.ones(len(members)), places), (size, observations.correlations.shape[0]))
        own = own + chosen @ observations.correlations @ chosen.T
    is_member = observations.correlated >= 0
    is_member[np.concatenate(first + second)] = True
    return replace(
        observations,
        correlated=np.where(is_member, np.arange(size), -1),
        correlations=sparse.csr_matrix(own + across + across.T),
    )
