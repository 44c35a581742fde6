"""From the faults that a search finds to findings, verdicts and their words."""
