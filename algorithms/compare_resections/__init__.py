"""The algorithm “Compare resection combinations”."""
