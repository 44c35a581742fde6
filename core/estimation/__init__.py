"""Least squares on a `LinearModel`, and the questions that are put to its `Fit`.

Nothing here knows what was observed: directions, heights and baselines are all rows.
"""
