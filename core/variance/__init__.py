"""Precisions estimated from the residuals: one factor for each kind of observation."""
