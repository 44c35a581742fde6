"""Compare two epochs, and fit points to control."""
