"""How each observation and control point acts on each new point: Beyer's sensitivities."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..base.arrays import Floats, Indices, Mask, Positions, offsets, pick, sums
from ..base.plane import dot, to_pairs
from ..equations.batch import BatchAdjustment
from ..model.kinds import is_sight
from ..model.quality import Budget
from .bias import ROUNDED
from .hypotheses import Effects

# A group with more new points than this, or more points times observations, is followed only
# along each point's own sights, which keeps the work linear.
MOST_POINTS, MOST_PAIRS = 300, 300_000
NEGLIGIBLE = 1e-7


def largest_gain(batch: BatchAdjustment) -> Floats:
    """For each row, the largest shift of a new point by an error of one unit in it."""
    result = np.zeros(len(batch.network.row))
    for _, row, gain, _ in _gains(batch):
        result[row] = np.maximum(result[row], np.abs(gain))
    return result / batch.equations.own_sd


def budget(batch: BatchAdjustment) -> Budget:
    """The sources of each position's variance, by the network's own points and rows."""
    network, (total, from_control) = batch.network, batch.covariances
    ends, whole, sd = network.ends, _followed_whole(batch), batch.equations.own_sd
    # The datum may leave a point no error to share out.
    variance, from_control = total.points[:, :2].sum(axis=1), from_control[:, :2].sum(axis=1)
    variance = np.where(variance > ROUNDED, variance, np.inf)
    end, row = np.nonzero(pick(network.fixed, ends, False))
    control = Effects(ends[end, row], row, batch.equations.gradient[end, row] / sd[row])
    parts, listed = [], np.zeros(network.size)
    for point, row, gain, carried in _gains(batch):
        batch.progress()
        share, plane = dot(gain, carried) / variance[point], ~network.vertical[point]
        keep = (share > NEGLIGIBLE) | np.any(ends[:, row] == point, axis=0)
        keep &= plane & is_sight(network.kind[row])
        listed += sums(point[keep], share[keep], network.size)
        slope = to_pairs(gain / sd[row])
        parts.append(Budget.of(point[keep], share[keep], row=row[keep], gain=slope[keep]))

        complete = whole[network.group[point]] & plane
        full, subject = np.zeros(len(network.row), complex), np.full(network.group_count, -1)
        full[row[complete]] = gain[complete]
        subject[network.group[point[complete]]] = point[complete]
        source = network.fixed & network.tested & ~network.vertical & (subject[network.group] >= 0)
        by_axis = [
            to_pairs(-control.overlap(part, network.size)[source])
            for part in (full.real, full.imag)
        ]
        sensitivity, point = np.stack(by_axis, axis=1), subject[network.group[source]]
        covariance = network.covariance[source][:, [[0, 2], [2, 1]]]
        share = np.einsum("nij,njk,nik->n", sensitivity, covariance, sensitivity) / variance[point]
        listed += sums(point, share, network.size)
        parts.append(
            Budget.of(point, share, control=np.flatnonzero(source), sensitivity=sensitivity)
        )

    batch.progress()
    new = batch.new[~network.vertical[batch.new] & np.isfinite(variance[batch.new])]
    rest = new[~whole[network.group[new]]]
    share = from_control[rest] / variance[rest]
    listed[rest] += share
    parts.append(Budget.of(rest, share, control=np.full(len(rest), Budget.ALL)))
    # Heights and vectors have no entries of their own.
    rest = new[(~whole | network.has(~is_sight(network.kind)))[network.group[new]]]
    others = np.maximum(1 - listed[rest], 0)
    parts.append(Budget.of(rest, others, row=np.full(len(rest), Budget.ALL)))
    return Budget.joined(parts)


def _followed_whole(batch: BatchAdjustment) -> Mask:
    network = batch.network
    points = np.bincount(network.group, ~network.fixed & ~network.vertical, network.group_count)
    return (points <= MOST_POINTS) & (points * np.bincount(network.row_group) <= MOST_PAIRS)


def _gains(batch: BatchAdjustment) -> Iterator[tuple[Indices, Indices, Positions, Positions]]:
    """Yield columns of the gain K = N⁻¹Aᵀ in chunks, as (points, rows, K, K C).

    Both are complex shifts by whitened rows, and differ where rows share errors. A chunk has no
    row twice. A height is moved most by its own rows, and is followed along those alone.
    """
    network, system, fit = batch.network, batch.estimator, batch.fit
    datum, whole = system.datum, _followed_whole(batch)[network.group] & ~network.vertical
    new = batch.new[whole[batch.new]]
    group = network.group[new]
    place = np.arange(len(group)) - offsets(np.bincount(group, minlength=1))[group]
    for slot in range(place.max(initial=-1) + 1):
        points = new[place == slot]
        gain, carried = np.zeros((2, len(network.row)), complex)
        for axis, unit in enumerate((1, 1j)):
            right = np.zeros(system.layout.size)
            right[system.column[points] + axis] = 1
            solved = fit.factor.solve(datum.transform(right, transposed=True) if datum else right)
            gain += unit * (own := fit.factor.predict(solved))
            carried += unit * (fit.adjusted(solved) if fit.model.shared.any() else own)
        subject = np.full(network.group_count, -1)
        subject[network.group[points]] = points
        row = np.flatnonzero(subject[network.row_group] >= 0)
        yield subject[network.row_group[row]], row, gain[row], carried[row]

    if len(new) < len(batch.new):
        moved = fit.factor.predict(fit.factor.solve(datum.weights)) if datum else None
        for end, points in enumerate(network.ends):
            row = np.flatnonzero(~pick(network.fixed | whole, points, True))
            gain = np.array([1, 1j]) @ system.at_ends(fit.gains, end, row)
            if moved is not None:
                gain -= np.sum(system.motions.shifts[points[row]] * moved[row], axis=1)
            yield points[row], row, gain, gain
