"""Everything but the Processing provider."""
