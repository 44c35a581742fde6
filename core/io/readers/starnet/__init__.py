"""STAR*NET's input."""
