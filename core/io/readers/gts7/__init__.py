"""Topcon GTS-7."""
