"""Results into the columns and shapes of output layers."""
