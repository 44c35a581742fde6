"""Results in words: the summary and the report."""
