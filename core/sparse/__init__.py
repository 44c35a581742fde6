"""Sparse least squares on stacked dense fronts. It knows nothing of surveying."""
