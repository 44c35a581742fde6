"""Which points are checked, and which of them the faults would move."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Floats, Mask, Positions
from ..equations.batch import BatchAdjustment
from ..testing.bias import ROUNDED, blame, unchecked_points
from .findings.faults import ELLIPSE_95
from .results import Results


def enter_trust(batch: BatchAdjustment, groups: Mask, results: Results) -> None:
    """Which points of these groups are checked, and which of them the faults would move."""
    network, new, faults = batch.network, batch.new, results.faults
    keep, factor, sd = groups[network.group[new]], batch.fit.factor, batch.equations.own_sd
    # A datum of one or two points leaves those without an error in some direction.
    east, north, both = (batch.covariances[0].points[new, :3] + [ROUNDED, ROUNDED, 0]).T[..., None]

    farthest = np.zeros(len(new))

    def in_ellipses(shift: Positions) -> Floats:
        np.maximum(farthest, np.abs(shift).max(axis=1), out=farthest)
        form = north * shift.real**2 + east * shift.imag**2 - 2 * both * shift.real * shift.imag
        return form / (ELLIPSE_95**2 * (east * north - both**2))

    def shifts(unknowns: Floats) -> Floats:
        return in_ellipses(batch.shifts(unknowns))

    def own_shifts(unknowns: Floats) -> Floats:
        """A single shot moves the centroid of a local frame, but not the other points in it."""
        local = network.free and network.free.local
        return in_ellipses(batch.estimator.shifts(unknowns)[new]) if local else shifts(unknowns)

    numbers = results.residuals.redundancy[network.row]
    checked = batch.redundancy[network.group[new]] > 0
    checked &= ~unchecked_points(factor, numbers, own_shifts)
    results.checked[network.point[new[keep]]] = checked[keep]
    errors = faults.whitened(network.row, sd)
    if len(errors.row):
        farthest[:], group = 0, network.group[new]
        moved = blame(factor, errors, faults.found.fault, network.row_group, group, shifts)
        results.blame[network.point[new[keep]]] = moved[keep]
        results.doubt[network.point[new[keep]]] = farthest[keep]
    if results.inherited is not None and results.inherited.error[network.row].any():
        moved = (
            shifts(factor.fit(results.inherited.error[network.row] / sd)[:, None])[:, 0]
            * ELLIPSE_95**2
        )
        results.inherits[network.point[new[keep]]] = ~(moved <= 1)[keep]
