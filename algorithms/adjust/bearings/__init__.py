"""The algorithm “Cross bearings”."""
