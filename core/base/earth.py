"""The earth as a sphere, for the curvature of sights."""

RADIUS = 6_380_000.0
