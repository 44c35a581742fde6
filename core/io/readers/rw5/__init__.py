"""Carlson and TDS RW5."""
