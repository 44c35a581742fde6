"""Sparse least squares by the multifrontal method. It knows nothing of surveying.

A node is a few unknowns that stay together, such as a point's two coordinates. A front is the dense
matrix in which some unknowns (its pivots) are eliminated; its other unknowns (its boundary) belong
to fronts nearer the root of the elimination tree.

The design matrix A is given as two arrays (slots, equations): the columns of each equation's few
coefficients, -1 in an unused slot, and those coefficients. Equations are whitened, that is divided
by their standard deviation.
"""
