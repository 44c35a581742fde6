"""The algorithm “Adjust field book”."""
