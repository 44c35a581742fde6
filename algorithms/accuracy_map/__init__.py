"""The algorithm “Accuracy map”."""
