"""Writers of a network in other adjustment programs' input formats."""
