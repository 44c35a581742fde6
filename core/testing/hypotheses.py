"""Possible faults, each as one or two columns b of further unknowns, and their tests.

A pair of columns is one complex column b₁ + i·b₂, and the fault's size is complex likewise.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..base.arrays import (
    AnyArray,
    Columns,
    Floats,
    Indices,
    Mask,
    Positions,
    distinct,
    marked,
    offsets,
    ranges,
    ranks,
    run_starts,
    sums,
)
from ..base.plane import dot, square
from ..base.statistics import critical_chi_square
from ..estimation.fit import Fit
from ..model.findings import Cause

# The causes that blame what one pointing or one GNSS solution gave, which can be left out.
SIGHTS = (Cause.OBSERVATION, Cause.TARGET, Cause.VECTOR)
# Those in which a set-up hands one error to several rows: a turn of its circle, or a height.
CARRIED = (Cause.TURNED, Cause.HEIGHT, Cause.POLE)
# Those in which the instrument's or a target's mark is elsewhere, for all sights that use it.
DISPLACED = (Cause.CONTROL, Cause.SET_UP)
# Those that lie in the reduction of a slope distance, and so reach both plane and heights.
REDUCED = (Cause.INDEX, Cause.SLOPE)
# Those without an unknown: their column holds with the size 1, or not at all.
TRIED = (Cause.EXCHANGED, Cause.CONVENTION, Cause.SLOPE)
# Of explanations that fit equally well, the earliest here leads.
_SIMPLEST_FIRST = (Cause.OBSERVATION, Cause.VECTOR, Cause.TARGET, *TRIED, *CARRIED, *DISPLACED)
PRECEDENCE = np.array([[*_SIMPLEST_FIRST, *Cause].index(cause) for cause in Cause])


@dataclass(frozen=True)
class Evidence(Columns):
    """For each fault: its `score` bᵀM l, and its normal matrix bᵀM b as `trace` and `skew`.

    The eigenvalues of that matrix are (trace ± |skew|) / 2; one below `floor` is unchecked.
    """

    score: Positions
    trace: Floats
    skew: Positions
    floor: Floats

    def pooled(self, labels: Indices, size: int, weight: Floats | int = 1) -> Evidence:
        """The weighted sums under each label."""
        return Evidence(*(sums(labels, part * weight, size) for part in self._columns()))

    @cached_property
    def _values(self) -> Floats:
        size = np.abs(self.skew)
        values = np.stack((self.trace + size, self.trace - size)) / 2
        return np.where(values > self.floor, values, np.inf)

    @cached_property
    def axes(self) -> Positions:
        """The two eigenvectors over the roots of their eigenvalues; 0 for one that is unchecked."""
        size = np.abs(self.skew)
        major = np.sqrt(np.where(size > 0, self.skew / size, 1 + 0j))
        return np.nan_to_num(major) * [[1], [1j]] / np.sqrt(self._values)

    @cached_property
    def rank(self) -> Indices:
        """In how many dimensions each fault would show."""
        return np.isfinite(self._values).sum(axis=0)

    @cached_property
    def test(self) -> Floats:
        """The drop in χ² that each fault would explain: (bᵀM l)ᵀ (bᵀM b)⁺ (bᵀM l)."""
        size, whole = np.abs(self.skew), square(self.score)
        # The squares of the score along the two eigenvectors differ by this much.
        lean = dot(self.score**2, self.skew) / np.where(size > 0, size, np.inf)
        return (whole + lean) / (2 * self._values[0]) + (whole - lean) / (2 * self._values[1])

    @cached_property
    def estimate(self) -> Positions:
        """The size of each fault, if it is the only one."""
        return np.sum(self.axes * dot(self.axes, self.score), axis=0)

    def critical(self, significance: float) -> Floats:
        """The value above which each test fails; infinite where nothing is checked."""
        return np.array([np.inf, *critical_chi_square(significance)])[self.rank]


@dataclass(frozen=True)
class Effects(Columns):
    """Sparse columns, sorted by `owner`: that fault adds `effect` per unit of its size to `row`."""

    owner: Indices
    row: Indices
    effect: AnyArray

    def of(self, owners: Indices) -> Effects:
        """The columns of some faults, which are numbered by their place in `owners`."""
        begin, end = (self._bounds.take(owners + step, mode="clip") for step in (0, 1))
        entries, owner = ranges(begin, end - begin)
        return Effects(owner, self.row[entries], self.effect[entries])

    @cached_property
    def _bounds(self) -> Indices:
        return np.append(0, np.cumsum(np.bincount(self.owner)))

    def overlap(self, vectors: AnyArray, count: int) -> AnyArray:
        """bᵀ times a real vector (rows,), or times several (rows, vectors), for `count` faults."""
        if vectors.ndim == 1:
            return sums(self.owner, self.effect * vectors[self.row], count)
        # Columns of one length make one stack of small products, which beats `reduceat`.
        result, lengths = np.zeros((count, vectors.shape[1], 2)), np.diff(self._bounds)
        effect = np.stack((self.effect.real, self.effect.imag), axis=1)
        for length in distinct(lengths[lengths > 0]):
            own = np.flatnonzero(lengths == length)
            entries = self._bounds[own, None] + np.arange(length)
            result[own] = vectors[self.row[entries]].swapaxes(1, 2) @ effect[entries]
        return result.view(complex)[..., 0]

    def errors(self, size: Positions) -> Floats:
        """What faults of these sizes add to the row of each entry."""
        return dot(self.effect, size[self.owner])

    def normals(self, fit: Fit, group: Indices) -> tuple[Floats, Positions]:
        """Trace and skew of bᵀM b. One solve serves a fault of each `group` (faults,)."""
        count, step = len(group), max(1, SOLVED_AT_ONCE // len(fit.residual))
        # The real and the imaginary part of a fault are a column each, unless one is empty.
        value = np.append(self.effect.real, self.effect.imag)
        owner, row = np.append(self.owner, count + self.owner), np.tile(self.row, 2)
        columns, slot = marked(owner[value != 0], 2 * count), np.full(2 * count, -1)
        slot[columns] = ranks(np.tile(group, 2)[columns])
        projected, column = np.zeros(len(value)), slot[owner]
        for begin in range(0, slot.max(initial=-1) + 1, step):
            own = np.flatnonzero((column >= begin) & (column < begin + step))
            at = row[own], column[own] - begin
            projected[own] = fit.project_own(*at, value[own], at[1].max() + 1)
        first, second = np.split(sums(owner, np.tile(self.effect, 2) * projected, 2 * count), 2)
        return first.real + second.imag, first + 1j * second


# Rows times right-hand sides.
SOLVED_AT_ONCE = 500_000


@dataclass(frozen=True)
class Hypotheses(Columns):
    """Possible faults. `station`, `target`, `other` and `row` are as in a `Finding`, or -1.

    `trace` and `skew` are those of bᵀM b, NaN until they are computed. `prior_trace` and
    `prior_skew` are the weight with which other groups show that the fault is absent. A size that
    differs from `centre` by `reach` costs as much as a χ² of 1, and one that the sights cannot tell
    to within `reach` is unchecked.
    """

    cause: Indices
    group: Indices
    station: Indices
    target: Indices
    other: Indices
    row: Indices
    trace: Floats
    skew: Positions
    prior_trace: Floats
    prior_skew: Positions
    centre: Positions
    reach: Floats

    @classmethod
    def of(cls, cause: Cause | Indices, group: Indices, **known: Any) -> Hypotheses:
        """Faults of one cause, in which all that is not `known` does not apply."""
        columns: dict[str, Any] = dict.fromkeys(("station", "target", "other", "row"), -1)
        columns |= {"trace": np.nan, "skew": 0j, "prior_trace": 0.0, "prior_skew": 0j, "centre": 0j}
        columns |= {"reach": np.inf, "cause": np.array(cause, int), "group": group, **known}
        return cls(**{name: np.broadcast_to(v, len(group)) for name, v in columns.items()})


def gathered(
    label: Indices, row: Indices, effect: Floats | Positions, wanted: Mask
) -> tuple[Indices, Effects]:
    """A column for each `label` that has a `wanted` entry, and the first entry of each."""
    own = np.flatnonzero(marked(label[wanted], int(label.max(initial=0)) + 1)[label])
    own = own[np.argsort(label[own], kind="stable")]
    starts = run_starts(label[own])
    return own[starts], Effects(np.cumsum(starts) - 1, row[own], effect[own] + 0j)


def combined(parts: list[tuple[Hypotheses, Effects]]) -> tuple[Hypotheses, Effects]:
    """Several lists of faults as one."""
    first = offsets(np.array([len(faults.group) for faults, _ in parts]))
    effects = Effects.joined([replace(e, owner=e.owner + n) for (_, e), n in zip(parts, first)])
    order = np.argsort(effects.owner, kind="stable")
    return Hypotheses.joined([faults for faults, _ in parts]), effects[order]
