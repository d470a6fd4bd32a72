"""The mathematics, in metres and radians."""
