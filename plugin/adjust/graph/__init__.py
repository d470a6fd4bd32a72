"""Computations on the graph that the measured lines form."""
