"""Where a run's results go, and how they are written."""
