"""How each observation and control point acts on each new point: Beyer's sensitivities."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..base.arrays import Array, offsets, pick, sums
from ..base.plane import square, to_pairs
from ..equations.batch import BatchAdjustment
from ..equations.free_batch import FreeAdjustment
from ..model.quality import Budget
from .hypotheses import Effects

# A group with more new points than this, or more points times observations, is followed only
# along each point's own sights, which keeps the work linear.
MOST_POINTS, MOST_PAIRS = 300, 300_000
NEGLIGIBLE = 1e-7


def largest_gain(batch: BatchAdjustment) -> Array:
    """For each row, the largest shift of a new point by one standard deviation of it."""
    result = np.zeros(len(batch.network.row))
    for _, row, gain in _gains(batch):
        result[row] = np.maximum(result[row], np.abs(gain))
    return result


def budget(batch: BatchAdjustment) -> Budget:
    """The sources of each point's variance, by the network's own points and rows."""
    network, covariances = batch.network, batch.covariances
    ends, whole = network.ends, _followed_whole(batch)
    variance, from_control = np.zeros((2, network.size))
    from_control[batch.new] = covariances.control[:, :2].sum(axis=1)
    variance[batch.new] = covariances.observations[:, :2].sum(axis=1) + from_control[batch.new]
    end, row = np.nonzero(pick(network.fixed, ends, False))
    control = Effects(
        ends[end, row], row, batch.equations.gradient[end, row] / batch.equations.sd[row]
    )
    parts, listed = [], np.zeros(network.size)
    for point, row, gain in _gains(batch):
        batch.progress()
        share = square(gain) / variance[point]
        keep = (share > NEGLIGIBLE) | np.any(ends[:, row] == point, axis=0)
        listed += sums(point, share, network.size)
        slope = to_pairs(gain / batch.equations.sd[row])
        parts.append(Budget.of(point[keep], share[keep], row=row[keep], gain=slope[keep]))

        complete = whole[network.group[point]]
        full, subject = np.zeros(len(network.row), complex), np.full(network.group_count, -1)
        full[row[complete]], subject[network.group[point[complete]]] = (
            gain[complete],
            point[complete],
        )
        source = np.flatnonzero(network.fixed & (subject[network.group] >= 0))
        by_axis = [
            to_pairs(-control.overlap(part, network.size)[source])
            for part in (full.real, full.imag)
        ]
        sensitivity, point = np.stack(by_axis, axis=1), subject[network.group[source]]
        covariance = network.covariance[source][:, [[0, 2], [2, 1]]]
        share = np.einsum("nij,njk,nik->n", sensitivity, covariance, sensitivity) / variance[point]
        parts.append(Budget.of(point, share, control=source, sensitivity=sensitivity))

    batch.progress()
    rest = batch.new[~whole[network.group[batch.new]]]
    share = from_control[rest] / variance[rest]
    parts.append(Budget.of(rest, share, control=np.full(len(rest), Budget.ALL)))
    others = np.maximum(1 - share - listed[rest], 0)
    parts.append(Budget.of(rest, others, row=np.full(len(rest), Budget.ALL)))
    return Budget.joined(parts)


def _followed_whole(batch: BatchAdjustment) -> Array:
    network = batch.network
    points = np.bincount(network.group[batch.new], minlength=network.group_count)
    return (points <= MOST_POINTS) & (points * np.bincount(network.row_group) <= MOST_PAIRS)


def _gains(batch: BatchAdjustment) -> Iterator[tuple[Array, Array, Array]]:
    """Yield columns of the gain K = N⁻¹Aᵀ in chunks, as (points, rows, shifts).

    A shift is complex, in metres for one standard deviation of the row. A chunk has no row twice.
    """
    network, system, factor = batch.network, batch.estimator, batch.factor
    whole, group = _followed_whole(batch), network.group[batch.new]
    place = np.arange(len(group)) - offsets(np.bincount(group, minlength=1))[group]
    for slot in range(place[whole[group]].max(initial=-1) + 1):
        points = batch.new[(place == slot) & whole[group]]
        gain = np.zeros(len(network.row), complex)
        for axis, unit in enumerate((1, 1j)):
            right = np.zeros(factor.layout.size)
            right[system.column[points] + axis] = 1
            if isinstance(batch, FreeAdjustment):
                right = batch.datum.transform(right, transposed=True)
            gain += unit * factor.predict(factor.solve(right))
        subject = np.full(network.group_count, -1)
        subject[network.group[points]] = points
        row = np.flatnonzero(subject[network.row_group] >= 0)
        yield subject[network.row_group[row]], row, gain[row]

    if not whole.all():
        gains = factor.redundancy()[1]
        for slot, end in enumerate(network.ends[system.slots]):
            row = np.flatnonzero(~pick(network.fixed, end, True) & ~whole[network.row_group])
            gain = gains[2 * slot, row] + 1j * gains[2 * slot + 1, row]
            if isinstance(batch, FreeAdjustment):
                gain = batch.datum.gain(gain, end[row], row)
            yield end[row], row, gain
