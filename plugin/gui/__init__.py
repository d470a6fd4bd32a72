"""Menu, toolbar and the inspection panel."""
