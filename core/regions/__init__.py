"""Whether a point's ellipse holds it as often as it claims, and the region that does."""
