"""The algorithm “Adjust job”."""
