"""The algorithm “Adjust new points”."""
