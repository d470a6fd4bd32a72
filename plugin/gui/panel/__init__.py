"""The inspection panel: from a verdict to the row behind it, and on to the next run."""
