"""The benchmark. A part is a module whose `figures(bench)` yields rows of the table."""
