"""The χ² of single points at any trial position, from their sights to and from control.

A figure has the point's observations whose other ends are control, and the directions to control
that orient their sets. The errors of the control and of centring enter the covariance of these
rows, and each set's directions count from its first, which eliminates the orientation.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from ..base.arrays import (
    AnyArray,
    Buckets,
    Columns,
    Floats,
    Indices,
    Mask,
    Positions,
    distinct,
    offsets,
    pair_keys,
    pick,
    wrap,
)
from ..base.plane import dot, square
from ..equations.equations import EQUATIONS
from ..model.instrument import Centring
from ..model.kinds import Kind, is_angular
from ..model.survey import Survey

# A figure's covariance is a full matrix, whose cost grows with the cube of its rows.
MOST_ROWS = 200
# Arrays of this size stay in the processor's cache.
VALUES_AT_ONCE = 30_000
_ENDS = np.arange(3)


@dataclass(frozen=True)
class Figures(Columns):
    """Of points that have equally many rows of each kind. Places are offsets from the point.

    Attributes
    ----------
    entry : (points,)
        Each point's place among those that were asked for.
    kind, observed : (points, rows)
    ends, moves : (points, 3, rows)
        The place of station, target and backsight, and whether that is the point itself.
    zero : (points, rows)
        The first row of a direction's set; -1 for other kinds.
    whitening : (points, rows, rows)
        Eliminates the orientations, and leaves misclosures that are independent, with variance 1.
    weight, offset_share, squared_gradient : (points, rows)
        At the point: 1 / variance, the share of that variance which comes from control and
        centring, and the squared gradients by the ends, with which that share grows.
    """

    entry: Indices
    kind: Indices
    observed: Floats
    ends: Positions
    moves: Mask
    zero: Indices
    whitening: Floats
    weight: Floats
    offset_share: Floats
    squared_gradient: Floats

    def at(self, place: Positions, *motions: Positions | complex) -> list[Floats]:
        """The whitened misclosures (points, rows, trials) at places (points, trials).

        They are followed by their derivatives along each of the `motions` of those places.
        """
        moves, angular = self.moves[..., None], is_angular(self.kind[0])
        ends = self.ends[..., None] + moves * place[:, None, None]
        value, gradient = _computed(self.kind[0], ends)
        misclosure = _from_zero(value - self.observed[..., None], self.zero)
        misclosure[:, angular] = wrap(misclosure[:, angular])
        slopes = (dot(np.sum(gradient * moves, axis=1), np.atleast_2d(m)[:, None]) for m in motions)
        columns = [misclosure, *slopes]
        if self.offset_share.any():
            # An offset of a target matters less to an angle from farther away.
            growth = square(gradient).sum(axis=1) / self.squared_gradient[..., None]
            factor = 1 / (1 + self.offset_share[..., None] * (growth - 1))
            weight, in_set = self.weight[..., None] * factor, _same(self.zero, self.zero) * 1.0
            total = np.where(self.zero[..., None] >= 0, in_set @ weight, 1)
            columns = [(v - in_set @ (weight * v) / total) * np.sqrt(factor) for v in columns]
        return [self.whitening @ column for column in columns]

    def chi_square(self, place: Positions) -> Floats:
        """At places (points, trials)."""
        return np.sum(self.at(place)[0] ** 2, axis=1)

    def covariance(self) -> Floats:
        """East², north² and east·north (points, 3) that the linearised figure gives."""
        _, a, b = self.at(np.zeros((len(self.entry), 1), complex), 1, 1j)
        aa, bb, ab = (np.sum(products, axis=1) for products in (a * a, b * b, a * b))
        return np.hstack((bb, aa, -ab)) / (aa * bb - ab**2)

    def faultless(self, points: Mask | bool = True) -> Figures:
        """With the values that the points of a mask give, in place of their observed ones."""
        exact = _computed(self.kind[0], self.ends)[0]
        observed = np.where(np.reshape(points, (-1, 1)), exact, self.observed)
        return replace(self, observed=observed)

    def parts(self, trials: int) -> Iterator[Figures]:
        """In parts that are small enough for so many trials each."""
        step = max(1, VALUES_AT_ONCE // (trials * self.kind.shape[1]))
        return (self[begin : begin + step] for begin in range(0, len(self.entry), step))


def figures_of(
    survey: Survey,
    used: Mask,
    position: Positions,
    held: Mask,
    points: Indices,
    centring: Centring,
) -> Iterator[Figures]:
    """The figures of some `points`, in batches; those with too few or too many rows have none.

    `position` is that of each point of the survey, and `held` masks the control.
    """
    rows, owner = _rows(survey, used, held, points)
    rows = rows[np.lexsort((rows, survey.kind[rows], owner))]
    count = np.bincount(owner, minlength=len(points))
    begin, pattern = offsets(count), np.zeros(len(points), np.int64)
    owner = np.repeat(np.arange(len(points)), count)
    for kind in Kind:
        of_kind = np.bincount(owner[survey.kind[rows] == kind], minlength=len(points))
        pattern = pair_keys(pattern, of_kind, MOST_ROWS + 1)
    pattern[(count < 2) | (count > MOST_ROWS)] = -1
    for one in distinct(pattern[pattern >= 0]):
        alike = np.flatnonzero(pattern == one)
        size = count[alike[0]]
        for entry in np.array_split(
            alike, min(len(alike), 1 + len(alike) * size**2 // VALUES_AT_ONCE)
        ):
            own = rows[begin[entry, None] + np.arange(size)]
            yield _figures(survey, own, position, points[entry], entry, centring)


def _rows(survey: Survey, used: Mask, held: Mask, points: Indices) -> tuple[Indices, Indices]:
    """The rows of the figures, and for each its place in `points`."""
    ends = np.stack((survey.station, survey.target, survey.backsight))
    new = ~pick(held, ends, True)
    new_ends, set_count = new.sum(axis=0), len(survey.set_names)
    lone = np.where(used & (new_ends == 1), np.sum(ends * new, axis=0), -1)
    rows, owner = Buckets(lone, len(held)).of(points)
    keys = pair_keys(owner, survey.set[rows], set_count)[survey.set[rows] >= 0]
    set_owner, sets = np.divmod(distinct(keys), max(set_count, 1))
    orienting, index = Buckets(np.where(used & (new_ends == 0), survey.set, -1), set_count).of(sets)
    return np.append(rows, orienting), np.append(owner, set_owner[index])


def _figures(
    survey: Survey,
    rows: Indices,
    position: Positions,
    point: Indices,
    entry: Indices,
    centring: Centring,
) -> Figures:
    """From the rows (points, rows) of a batch."""
    index = np.stack((survey.station[rows], survey.target[rows], survey.backsight[rows]), axis=1)
    ends = np.where(index >= 0, position[index] - position[point, None, None], 0)
    moves, kind, sets = index == point[:, None, None], survey.kind[rows], survey.set[rows]
    zero = np.where(sets >= 0, np.argmax(_same(sets, sets), axis=2), -1)
    gradient, row = _computed(kind[0], ends)[1], np.arange(rows.shape[1])
    covariance = _offset_covariance(survey, rows, index, gradient, centring)
    variance = survey.sd[rows] ** 2 + covariance[:, row, row]
    share = covariance[:, row, row] / variance
    # The hair outweighs rounding where the control is far worse than the instrument.
    covariance[:, row, row] = variance * (1 + 1e-10)
    differences = _from_zero(np.broadcast_to(np.eye(len(row)), covariance.shape), zero)
    covariance = differences @ covariance @ differences.swapaxes(1, 2)
    covariance[:, row, row] += zero == row
    # By forward substitution, as LAPACK's solver would start its threads for each small matrix.
    lower, whitening = np.linalg.cholesky(covariance), differences.copy()
    for k in row:
        whitening[:, k] -= (lower[:, None, k, :k] @ whitening[:, :k])[:, 0]
        whitening[:, k] /= lower[:, k, k, None]
    weights = whitening, 1 / variance, share, square(gradient).sum(axis=1)
    return Figures(entry, kind, survey.value[rows], ends, moves, zero, *weights)


def _offset_covariance(
    survey: Survey, rows: Indices, index: Indices, gradient: Positions, centring: Centring
) -> Floats:
    """Beyer's B C꜀ Bᵀ, and the centring, which the rows of one sight share."""
    covariance = np.zeros((*rows.shape, rows.shape[1]))
    if any(centring):
        sight = np.full(rows.shape, -1) if survey.sight is None else survey.sight[rows]
        products = dot(gradient[..., None], gradient[..., None, :])
        shared = centring.variance(products[:, 1] + products[:, 2], products[:, 0])
        covariance += shared * (np.eye(rows.shape[1], dtype=bool) | _same(sight, sight))
    east, north, both = np.moveaxis(survey.covariance[index], -1, 0)
    spread = east * gradient.real + 1j * north * gradient.imag + 1j * both * gradient.conj()
    for one, other in product(np.flatnonzero(spread.any(axis=(0, 2))), repeat=2):
        products = dot(spread[:, one, :, None], gradient[:, other, None])
        covariance += products * _same(index[:, one], index[:, other])
    return covariance


def _computed(kind: Indices, ends: Positions) -> tuple[Floats, Positions]:
    """Values (points, rows, …) and their gradients by the ends (points, 3, rows, …).

    The rows are sorted by their `kind` (rows,).
    """
    value, gradient = np.empty(ends[:, 0].shape), np.empty(ends.shape, complex)
    for one in distinct(kind):
        rows = slice(*np.searchsorted(kind, (one, one + 1)))
        computed = EQUATIONS[Kind(one)](ends[:, :, rows].swapaxes(0, 1), _ENDS)
        value[:, rows] = computed.value
        gradient[:, 1, rows], gradient[:, 2, rows] = computed.by_target, computed.by_backsight
    gradient[:, 0] = -gradient[:, 1] - gradient[:, 2]
    return value, gradient


def _from_zero(values: AnyArray, zero: Indices) -> AnyArray:
    """Each row of the values (points, rows, any) less the first of its set."""
    if zero.max() < 0:
        return values
    return values - values[np.arange(len(zero))[:, None], zero] * (zero >= 0)[..., None]


def _same(first: Indices, second: Indices) -> Mask:
    """Whether two rows (points, rows, rows) have one label; -1 is none."""
    return (first[:, :, None] == second[:, None, :]) & (first >= 0)[:, :, None]
