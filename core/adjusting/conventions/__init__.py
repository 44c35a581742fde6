"""The unit, sense or axes of a whole job, where they were mistaken."""
