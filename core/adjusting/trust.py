"""Which points are checked, and which of them the faults would move."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Floats, Mask, Positions, marked, pick, renumber, sums
from ..base.plane import square
from ..equations.batch import BatchAdjustment
from ..model.findings import Cause
from ..model.kinds import is_sight
from ..testing.bias import ROUNDED, blame
from ..testing.causes import Faults, plain_shared_faults, single_values, turned_circles
from ..testing.examination import Examination
from ..testing.hypotheses import combined
from ..testing.reliability import TOLERATED, unnoticed_errors, weak_faults, weak_rows
from .explaining import faults_in_space, set_up_faults
from .findings.faults import ELLIPSE_95
from .results import Results


def enter_trust(
    batch: BatchAdjustment, examination: Examination, groups: Mask, results: Results
) -> None:
    """For the new points of these groups."""
    network, new, faults = batch.network, batch.new, results.faults
    keep, factor, sd = groups[network.group[new]], batch.fit.factor, batch.equations.own_sd
    point = network.point[new[keep]]
    # A datum of one or two points leaves those without an error in some direction.
    east, north, both = (batch.covariances[0].points[new, :3] + [ROUNDED, ROUNDED, 0]).T[..., None]
    farthest = np.zeros(len(new))

    def in_ellipses(unknowns: Floats) -> Floats:
        shift = batch.shifts(unknowns)
        np.maximum(farthest, np.abs(shift).max(axis=1), out=farthest)
        form = north * shift.real**2 + east * shift.imag**2 - 2 * both * shift.real * shift.imag
        return form / (ELLIPSE_95**2 * (east * north - both**2))

    redundant = groups & (batch.redundancy > 0)
    if redundant[network.group[new]].any():
        mistakes = _counted(examination, redundant, results)
        cases = unnoticed_errors(examination, mistakes, results.settings.significance)
        error, count = cases.effect / sd[cases.row], cases.owner.max(initial=0) + 1
        unknowns = factor.fit_columns(cases.row, cases.owner, error, count)
        # A single shot moves the centroid of a local frame, but not the other points in it.
        local = network.free and network.free.local
        shift: Positions = (
            batch.estimator.shifts(unknowns)[new] if local else batch.shifts(unknowns)
        )
        checked = np.all(square(shift) <= TOLERATED**2 * (east + north), axis=1)
        results.checked[point] = (checked & redundant[network.group[new]])[keep]
    errors = faults.whitened(network.row, sd)
    if len(errors.row):
        group = network.group[new]
        moved = blame(factor, errors, faults.found.fault, network.row_group, group, in_ellipses)
        results.blame[point], results.doubt[point] = moved[keep], farthest[keep]
    if results.inherited and (error := results.inherited.error[network.row]).any():
        squares = in_ellipses(factor.fit(error / sd)[:, None])[keep, 0] * ELLIPSE_95**2
        results.inherits[point] = ~(squares <= 1)


def _counted(examination: Examination, groups: Mask, results: Results) -> Faults:
    """The mistakes that a checked point of these groups is safe from.

    Sights between control points are groups of their own. They check that control, a set-up on
    it, and the distances' constant and scale, and so they add to those faults' prior weight.
    """
    network, evidence = examination.network, examination.shared[1]
    count, has_new = network.group_count, marked(network.group[~network.fixed], network.group_count)
    significance, parts = results.settings.significance, faults_in_space(examination, results)
    parts += [
        single_values(examination, weak_rows(examination, significance)),
        weak_faults(examination, plain_shared_faults(examination), significance),
        turned_circles(examination, least=2),
    ]
    # To a point that is fixed by itself, a wrong sight or set-up is a shift of its control.
    new, sights = ~network.fixed & ~network.vertical, network.sights
    stations = marked(network.station[sights], network.size)
    alone = np.bincount(network.group, new).max() < 2 and network.backsight.max() < 0
    alone &= not np.any(new & stations & marked(network.target, network.size))
    if not alone or np.any(network.fixed[network.station] & (network.set >= 0)):
        parts += set_up_faults(examination, results)
    faults, effects = combined(parts)
    cause, whole = faults.cause, faults.station < 0
    in_plane, in_height = (
        network.has(rows) for rows in (is_sight(network.kind), network.sighted_heights)
    )
    # An index error is left to the heights to show, and slope distances to the plane.
    kept = (groups & has_new)[faults.group] & ~(whole & (cause == Cause.HEIGHT))
    kept &= np.where(cause == Cause.INDEX, in_height[faults.group], True)
    kept &= np.where(cause == Cause.SLOPE, in_plane[faults.group], True)
    # A free net's scale is tested on its datum; a local frame has no other.
    kept &= (cause != Cause.SCALE) | (examination.system.datum is None)
    effects = effects[examination.fit.checked[effects.row]].of(np.flatnonzero(kept))
    faults = faults[kept]
    if has_new.all():
        return faults, effects
    keys, key = renumber(results.shared.keys(network), results.shared.key_count)
    shared = np.select(
        [
            faults.cause == Cause.CONTROL,
            (faults.cause == Cause.SET_UP) | ((faults.cause == Cause.HEIGHT) & (faults.target < 0)),
            faults.cause == Cause.CONSTANT,
            faults.cause == Cause.SCALE,
        ],
        [faults.target, faults.station, *(network.size + faults.group + [[0], [count]])],
        -1,
    )
    between = ~has_new[examination.shared_group]
    trace, skew = (
        pick(sums(key, part * between, len(keys))[key], shared, 0)
        for part in (evidence.trace, evidence.skew)
    )
    return replace(faults, prior_trace=trace, prior_skew=skew), effects
