"""What was measured: angles, units, observations, control, column names and input problems."""
