"""A digital level's staff readings into height differences and control, for every format that holds them."""
