"""Where outputs go. Each is written out of sight, and takes its place only when the whole run has succeeded."""
