"""Two surveys of one network compared, by the Hannover method. `comparison.compare_epochs` is the way in."""
