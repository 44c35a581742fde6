"""From a table of sights to a survey."""
