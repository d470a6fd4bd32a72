"""The fields of every output layer."""
