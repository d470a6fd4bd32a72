"""Finds the observations and the control that do not fit."""
