"""LandXML and Leica's HeXML."""
