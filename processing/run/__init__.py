"""One run of an algorithm: its inputs, its log and its refusals."""
