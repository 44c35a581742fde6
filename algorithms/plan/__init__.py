"""The algorithm “Plan new points”."""
