"""Why points got no result."""
