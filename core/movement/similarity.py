"""The transformation of one figure onto another, and the tests of what it leaves over.

Positions are complex, and a height is a real position. The last axis runs over a figure's points,
and any before it over several figures. A `freedom` is the number of parameters.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..base.arrays import Floats, Indices, Positions
from ..base.errors import InputError
from ..base.plane import square, to_pairs
from ..base.statistics import critical_chi_square
from ..base.text import listed, tr

LIFTED, TURNED, SCALED = 1, 3, 4
# No projection, and no mistake of temperature or pressure, changes lengths by this share.
OTHER_UNIT = 0.01
# A variance below this share of a point's largest, or below this many m², is rounding.
ROUNDING, NO_VARIANCE = 1e-7, 1e-14


class Similarity(NamedTuple):
    """Takes `origin` to `centre`, and multiplies the offsets from it by `factor`."""

    origin: Positions
    centre: Positions
    factor: Positions
    freedom: int

    @classmethod
    def of(
        cls, source: Positions, target: Positions, freedom: int, weight: Floats | None = None
    ) -> Similarity:
        """The one that leaves the least sum of weighted squares (Procrustes)."""

        def mean(values: Positions | Floats) -> Positions:
            return np.asarray(np.average(values, axis=-1, weights=weight))[..., None]

        origin, centre = mean(source), mean(target)
        product = mean((source - origin).conj() * (target - centre))
        size = mean(square(source - origin)) if freedom == SCALED else np.abs(product)
        turns = (size > 0) & (freedom > LIFTED)
        return cls(origin, centre, np.where(turns, product / np.where(turns, size, 1), 1), freedom)

    def __call__(self, source: Positions) -> Positions:
        return self.centre + self.factor * (source - self.origin)

    def turned(self, covariance: Floats) -> Floats:
        """The covariances (n, axes, axes) of the points, once they are transformed."""
        return self.matrix @ covariance @ self.matrix.swapaxes(-1, -2)

    @property
    def matrix(self) -> Floats:
        """The factor as (1, axes, axes)."""
        return motions(self.factor, SCALED)[..., : axes(self.freedom), [3, 2][: axes(self.freedom)]]


def axes(freedom: int) -> int:
    """The number of a point's coordinates."""
    return min(freedom, 2)


def along_axes(offset: Positions, freedom: int) -> Floats:
    """Offsets as (n, axes)."""
    return to_pairs(offset)[..., : axes(freedom)]


def motions(offset: Positions, freedom: int) -> Floats:
    """G (n, axes, freedom): how shifts, a turn and a scale move points so far from the centre."""
    one = np.ones(offset.shape, complex)
    moves = [along_axes(move, freedom) for move in (one, 1j * one, 1j * offset, offset)]
    return np.stack(moves[:freedom], axis=-1)


def packed(covariance: Floats) -> Floats:
    """East², north² and east·north (n, 3). A height's variance comes first."""
    if covariance.shape[1] == 1:
        return covariance[:, 0] * [1, 0, 0]
    return covariance[:, [0, 1, 0], [0, 1, 1]]


def chi_square(shift: Floats, covariance: Floats) -> tuple[Floats, Indices]:
    """dᵀQ⁺d of each point, and its degrees of freedom."""
    variance, directions = np.linalg.eigh(covariance)
    seen = variance > np.maximum(ROUNDING * variance[..., -1:], NO_VARIANCE)
    along = np.einsum("...a,...ab->...b", shift, directions)
    return np.sum(along**2 / np.where(seen, variance, np.inf), axis=-1), seen.sum(axis=-1)


def tested(shift: Floats, covariance: Floats, significance: float) -> tuple[Floats, Floats]:
    """Each point's test and its critical value; NaN where no shift would show."""
    test, rank = chi_square(shift, covariance)
    return np.where(rank, test, np.nan), np.append(np.nan, critical_chi_square(significance))[rank]


def misfit(source: Positions, target: Positions, freedom: int) -> float:
    """The root mean square of what the transformation leaves over."""
    return float(np.sqrt(square(Similarity.of(source, target, freedom)(source) - target).mean()))


def is_mirrored(source: Positions, target: Positions, sd: float) -> bool:
    """Whether the figure is far off, in a way that its mirror image is not."""
    least = max(misfit(source.conj(), target, SCALED), sd)
    return len(source) > 2 and misfit(source, target, SCALED) > 10 * least


def other_unit(source: Positions, target: Positions) -> float | None:
    """The ratio that most lengths have, target over source, if only another unit explains it."""
    step = max(len(source) // 100, 1)
    old, new = (np.abs(z[::step] - z[::step, None]) for z in (source, target))
    ratios = new[old * new > 0] / old[old * new > 0]
    ratio = float(np.median(ratios)) if len(ratios) else 1.0
    alike = np.sum(np.abs(ratios / ratio - 1) < OTHER_UNIT / 2) > len(ratios) / 2
    return ratio if alike and abs(ratio - 1) > OTHER_UNIT else None


def near_misses(first: Sequence[str], second: Sequence[str]) -> list[str]:
    """A sentence on the names that two lists share only if case is ignored, if there are any."""
    own, others = set(first), set(second)
    folded = {name.casefold(): name for name in second if name not in own}
    pairs = [
        f"{name} / {folded[name.casefold()]}"
        for name in dict.fromkeys(first)
        if name not in others and name.casefold() in folded
    ]
    text = tr("These names differ only by case, so they are two points: {names}. Spell them alike.")
    return [text.format(names=listed(pairs))] if pairs else []


def refusal(*sentences: str) -> InputError:
    """An error of several sentences."""
    return InputError(" ".join(filter(None, sentences)))
