"""A survey's measurements adjusted together by least squares."""
