"""Crossed bearings: many fixes from a few observers."""
