"""The tests for gross errors and displaced control, and where errors come from."""
