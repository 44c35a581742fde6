"""HTML and SVG, and the sketch of a net."""
