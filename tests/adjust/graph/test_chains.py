"""Legs strung into chains."""

import numpy as np

from traverse_adjustment.plugin.adjust.graph.chains import chain_legs, find_chains, way_origins

# Two lines, 0-1-2 and 3-1-4, that cross at point 1.
START, END = np.array([0, 2, 3, 1]), np.array([1, 1, 1, 4])


def points_of(chains):
    return [chains.points(chain) for chain in range(len(chains))]


def test_chains_end_at_a_junction():
    assert points_of(find_chains(START, END, np.zeros(5, dtype=bool))) == [[0, 1], [2, 1], [3, 1], [1, 4]]


def test_joints_lead_through_a_junction_in_the_order_and_direction_asked_for():
    chains = chain_legs(way_origins(START, END), np.array([[1, 3], [5, 6]]), np.array([7, 0, 2]))
    assert points_of(chains) == [[4, 1, 3], [0, 1, 2]]
    assert (chains.leg.tolist(), chains.sign.tolist()) == ([3, 2, 0, 1], [-1, -1, 1, -1])


def test_a_ring_starts_at_its_stop():
    stops = np.array([False, False, True])
    assert points_of(find_chains(np.array([0, 1, 2]), np.array([1, 2, 0]), stops)) == [[2, 0, 1, 2]]
