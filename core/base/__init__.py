"""Arrays, units, plane geometry, quantiles, errors and texts, which every other package uses."""
