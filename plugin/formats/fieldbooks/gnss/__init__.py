"""What becomes of a file's GNSS vectors and positions once it has been read."""
