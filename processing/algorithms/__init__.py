"""One algorithm to a file; the provider finds each module's ALGORITHM."""
