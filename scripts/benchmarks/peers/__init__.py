"""Independent programs that are run for comparison."""
