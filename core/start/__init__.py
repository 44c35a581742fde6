"""Start positions, found from the observations alone."""
