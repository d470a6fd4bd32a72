"""The classical rules by which a misclosure is shared."""
