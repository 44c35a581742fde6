"""The adjustment of a survey, from start positions to each point's status and message."""
