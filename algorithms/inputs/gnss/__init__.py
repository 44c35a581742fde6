"""GNSS in a run: baselines, measured positions and the geoid."""
