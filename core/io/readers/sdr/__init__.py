"""Sokkia SDR."""
