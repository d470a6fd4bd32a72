"""Results into typed findings. There is no sentence here."""
