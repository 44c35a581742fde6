"""The algorithm “Design a network”."""
