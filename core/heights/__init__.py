"""Heights, as a net of differences on the same solver as the plane."""
