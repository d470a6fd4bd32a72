"""Levelling networks: the shared least-squares solver, with closures and the checks of a levelling office."""
