"""Smetana's question, asked of every kind of cause: which fewest faults make the rest agree?

Faults are added stepwise, and each is put back in the end to find its rivals. This module knows
nothing of positions: it serves any linear fit.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import (
    Columns,
    Floats,
    Indices,
    Mask,
    Positions,
    among_best,
    best,
    largest,
    marked,
    ranks,
    sums,
)
from ..base.plane import square
from ..base.statistics import critical_chi_square, excess_misfit
from ..estimation.fit import Fit
from ..model.findings import Cause
from .allowance import Allowance
from .hypotheses import PRECEDENCE, TRIED, Effects, Evidence, Hypotheses

# An unknown costs this much χ², and explanations within this much of each other are rivals.
ALIKE = 4.0
ROUNDS = 12
# The median of χ² with one degree of freedom.
MEDIAN_W2 = 0.4549
# Rows of a group times the columns that are solved for it: in a round, and for its faults.
MEASURED, FOLLOWED, MOST_COLUMNS = 500_000, 5_000_000, 250
# Where tests fail by chance, those below this many times the critical value are judged locally.
MILD = 4.0


@dataclass(frozen=True)
class Explanations(Columns):
    """Hypotheses (`index`) that explain a `fault`, which is named by the index of its best one.

    `test` is the drop in χ², `merit` that less the cost of the unknowns, `rank` the number of
    checked dimensions, and `sd` the larger standard deviation of the complex `size`.
    """

    index: Indices
    fault: Indices
    test: Floats
    merit: Floats
    unknowns: Indices
    rank: Indices
    size: Positions
    sd: Floats


def expects_false_alarms(redundancy: Indices, significance: float) -> Mask:
    """Whether a sound group of this redundancy is as likely as not to fail some test."""
    return redundancy * significance > 0.5


def near_failing(fit: Fit, significance: float) -> Mask:
    """The rows that can be a fault or its rival when faults are judged locally."""
    return fit.squared_w > critical_chi_square(significance)[0] - ALIKE


def size_classes(group: Indices) -> Indices:
    """For each row of a `group`, a label that groups share which need about as many solves.

    A large group is alone.
    """
    count = np.bincount(group)[group]
    return np.where(count > 512, 4 + group, np.log2(count) // 3).astype(int)


class Search:
    """The faults of each group, and what is left of its misfit.

    `places` (ends, rows; -1 for none) makes rows neighbours.
    After `rounds` of exact steps, what still fails is judged among its neighbours.

    Attributes
    ----------
    found : Explanations
    allowance : Allowance
        Of the faults that were found in exact steps.
    chi_square, redundancy, variance : (groups,)
        What is left once all faults are allowed for. The variance factor is 1 where that fits.
    advantage : (groups,)
        By how much χ² the faults are a better account than none, or than poor precision alone.
    """

    def __init__(
        self,
        fit: Fit,
        faults: tuple[Hypotheses, Effects],
        places: Indices,
        significance: float,
        rounds: int = ROUNDS,
    ) -> None:
        self.fit, (self.hypotheses, self.effects) = fit, faults
        self._places = places
        self._significance = significance
        self.redundancy = fit.model.redundancy
        hypotheses, effects, count = self.hypotheses, self.effects, len(self.hypotheses.group)
        squares = square(effects.effect)
        floor = sums(effects.owner, squares, count) * fit.floor[hypotheses.group]
        self._raw = Evidence(
            effects.overlap(-fit.residual, count),
            hypotheses.trace + hypotheses.prior_trace,
            hypotheses.skew + hypotheses.prior_skew,
            np.maximum(floor, hypotheses.reach**-2.0),
        )
        self._rough = sums(effects.owner, squares * fit.diagonal[effects.row], count)
        self._checked = sums(effects.owner, fit.checked[effects.row], count)
        self._rows = np.bincount(fit.row_group)
        self.found = self._explain(*self._select(rounds))

    def _select(self, rounds: int) -> tuple[Indices, Evidence, Indices]:
        """Add faults while any fails. Returns what `_allow` and `_heads` gave last."""
        chosen = np.zeros(0, int)
        for number in range(rounds + 1):
            index, evidence = self._allow(chosen, brief=True)
            head = self._heads(index, evidence)
            leaders = np.flatnonzero(head == np.arange(len(head)))
            taken = self._next(index[leaders], evidence[leaders]) if number < rounds else chosen[:0]
            if not len(taken):
                break
            chosen = np.append(self.allowance.chosen, taken)

        if self._brief:
            index, evidence = self._remaining(False)
            head = self._heads(index, evidence)
        # A far-reaching hypothesis that leads nowhere must not hide the faults along its rows.
        silent = (self.hypotheses.station[index] < 0) & (head != np.arange(len(head))) & (head >= 0)
        if silent.any():
            head = self._heads(index, evidence, silent)
        return index, evidence, head

    def _explain(self, index: Indices, evidence: Evidence, head: Indices) -> Explanations:
        """The faults that stay, exact and local, each with its rivals."""
        leaders = np.flatnonzero(head == np.arange(len(head)))
        exact, local = self._weigh_against_precision(index[leaders], evidence[leaders])
        members = np.flatnonzero(np.isin(head, leaders[local]))
        parts = [self._rivals(index[members], index[head[members]], evidence[members])]
        chosen, gain = self.allowance.chosen[exact], self.allowance.gain[exact]
        # What may be chance must not blur a grave fault, so that is put back without it.
        group = self.hypotheses.group[chosen]
        grave = gain > MILD * self._raw[chosen].critical(self._significance)
        grave &= marked(group[~grave], self.fit.group_count)[group]
        if grave.any():
            parts.append(self._put_back(chosen[grave], *self._allow(chosen[grave])))
        if grave.any() or not exact.all():
            index, evidence = self._allow(chosen)
        parts.append(self._put_back(chosen[~grave], index, evidence))
        return Explanations.joined(parts)

    def _put_back(self, faults: Indices, index: Indices, evidence: Evidence) -> Explanations:
        """The rivals of some of the faults that are allowed for, from what `_allow` returned."""
        fault, which, instead = self.allowance.put_back(evidence)
        fault = self.allowance.chosen[fault]
        # An equally large fault elsewhere is a finding of its own, not a rival.
        own = np.flatnonzero(np.isin(fault, faults) & (evidence.test[which] < instead.test / 2))
        return self._rivals(index[which[own]], fault[own], instead[own])

    def _allow(self, chosen: Indices, brief: bool = False) -> tuple[Indices, Evidence]:
        """Allow for these faults; the hypotheses whose bᵀM b is known, and their evidence."""
        raw, group = self._raw, self.hypotheses.group
        self.allowance = Allowance(
            self.fit, self.hypotheses, self.effects, raw, chosen, self._significance
        )
        self._score = score = self.effects.overlap(-self.allowance.residual, len(group))
        # Each takes a solve, so a large group tests only the most promising in a round.
        index = np.flatnonzero(np.isnan(raw.trace))
        promise = square(score[index]) / self._rough[index]
        index = index[among_best(group[index], promise, (MEASURED // self._rows + 2)[group[index]])]
        trace, skew = self.effects.of(index).normals(self.fit, group[index])
        raw.trace[index] = trace + self.hypotheses.prior_trace[index]
        raw.skew[index] = skew + self.hypotheses.prior_skew[index]
        return self._remaining(brief)

    def _remaining(self, brief: bool) -> tuple[Indices, Evidence]:
        """If `brief`, a group with many faults skips the hypotheses that are far from failing."""
        raw, group = replace(self._raw, score=self._score), self.hypotheses.group
        many = np.bincount(group[self.allowance.chosen], None, self.fit.group_count) > ROUNDS
        self._brief = brief and many.any()
        skipped = self._brief & many[group] & (raw.test < ALIKE)
        index = np.flatnonzero(~np.isnan(raw.trace) & ~skipped)
        return index, self.allowance.remaining(index, raw[index])

    def _scored(self, index: Indices, evidence: Evidence) -> tuple[Floats, Indices]:
        """The drop in χ² of these hypotheses, and their number of unknowns."""
        own = self.hypotheses[index]
        test = evidence.test - square(evidence.estimate - own.centre) / own.reach**2
        tried = np.isin(own.cause, TRIED)
        test[tried] -= (evidence.estimate.real[tried] - 1) ** 2 / np.sum(
            evidence.axes.real[:, tried] ** 2, axis=0
        )
        # A sight with one checked row adds nothing to that row's own hypothesis.
        lone = (own.cause == Cause.TARGET) & (self._checked[index] < 2)
        unknowns = np.select([tried, lone], [0, 2], evidence.rank)
        return np.where(test > 0, test, 0), unknowns

    def _heads(self, index: Indices, evidence: Evidence, silent: Mask | bool = False) -> Indices:
        """For each hypothesis, the place of the best failing one among its neighbours, or -1."""
        test, unknowns = self._scored(index, evidence)
        critical, fit = evidence.critical(self._significance), self.fit
        near = np.flatnonzero(test > critical - 2 * ALIKE)
        own, effects = self.hypotheses[index[near]], self.effects.of(index[near])
        effects = effects[fit.checked[effects.row]]
        # Of equal ones the simpler cause leads, then the row that misses most where it stands.
        missed = largest(effects.owner, np.abs(fit.misclosure[effects.row]), len(near), 0)
        doubt = missed / (2 * largest(own.group, missed, fit.group_count))[own.group]
        doubt = PRECEDENCE[own.cause] - np.nan_to_num(doubt)
        key = test[near] * (1 - fit.floor[own.group] * doubt)
        # A further unknown must gain more than a rival may lose.
        key -= 2 * ALIKE * unknowns[near]
        # The many faults within one set-up would each add to the false alarms of its rows.
        within = (own.station >= 0) & ~np.isin(own.cause, (Cause.OBSERVATION, Cause.VECTOR))
        failing = np.where(silent, 0, test)[near] > critical[near] + ALIKE * within
        key[~failing] = -np.inf
        order = np.argsort(key, kind="stable")
        standing = np.empty(len(near))
        standing[order] = np.arange(len(near))
        places = self._places[:, effects.row]
        owner = np.broadcast_to(effects.owner, places.shape)[places >= 0]
        places = places[places >= 0]
        top = largest(places, standing[owner], int(places.max(initial=0)) + 1)
        top = order[np.maximum(largest(owner, top[places], len(near)), standing).astype(int)]
        head = np.full(len(index), -1)
        head[near] = np.where(np.isfinite(key[top]), near[top], -1)
        self._key = np.zeros(len(self.hypotheses.group))
        self._key[index[near]] = key
        return head

    def _next(self, leaders: Indices, evidence: Evidence) -> Indices:
        """Each group's best leader, and those others that stand out of its misfit."""
        group, allowance = self.hypotheses.group[leaders], self.allowance
        count, critical = self.fit.group_count, evidence.critical(self._significance)
        used = sums(self.hypotheses.group[allowance.chosen], allowance.rank, count)
        variance = allowance.chi_square / np.maximum(self.redundancy - used, 1)
        place = ranks(group, self._key[leaders])
        taken = (place == 0) | (evidence.test > critical * variance[group])
        chancy = expects_false_alarms(self.redundancy, self._significance)
        taken &= ~chancy[group] | (evidence.test > MILD * critical)
        taken &= place < (np.minimum(FOLLOWED // self._rows + 2, MOST_COLUMNS) - used)[group]
        return leaders[taken][np.argsort(place[taken], kind="stable")]

    def _weigh_against_precision(self, leaders: Indices, evidence: Evidence) -> tuple[Mask, Mask]:
        """Masks of the exact and the local faults that a variance factor would not replace.

        In the order of their finding, as many faults stay as leave the least cost. Each costs its
        critical value, and so does a variance factor.
        """
        allowance, count = self.allowance, self.fit.group_count
        exact = len(allowance.chosen)
        group = self.hypotheses.group[np.append(allowance.chosen, leaders)]
        place = ranks(group, np.append(np.full(exact, np.inf), evidence.test))
        gain, rank = np.zeros((2, count, place.max(initial=-1) + 2))
        gain[group, place] = np.append(allowance.gain, evidence.test)
        rank[group, place + 1] = np.append(allowance.rank, evidence.rank)
        least = np.maximum(allowance.chi_square - sums(group[exact:], evidence.test, count), 0)
        # Neighbours of local faults can hide further ones, which the median residual ignores.
        for one in np.flatnonzero(expects_false_alarms(self.redundancy, self._significance)):
            rows = (self.fit.row_group == one) & self.fit.checked
            squares = allowance.residual[rows] ** 2 / self.fit.diagonal[rows]
            if len(squares):
                least[one] = min(least[one], self.redundancy[one] * np.median(squares) / MEDIAN_W2)
        rest = least[:, None] + np.cumsum(gain[:, ::-1], axis=1)[:, ::-1]
        critical = np.array([0, *critical_chi_square(self._significance)])
        saved = np.maximum(excess_misfit(rest, self.redundancy[:, None]) - critical[1], 0)
        cost = rest - saved + np.cumsum(critical[rank.astype(int)], axis=1)
        at = np.arange(count), np.argmin(np.nan_to_num(cost, nan=np.inf), axis=1)
        self.chi_square, self.advantage = rest[at], cost[:, 0] - cost[at]
        self.redundancy = self.redundancy - np.cumsum(rank, axis=1)[at].astype(int)
        fits = excess_misfit(self.chi_square, self.redundancy) <= critical[1]
        self.variance = np.where(fits, 1, self.chi_square / np.maximum(self.redundancy, 1))
        kept = place < at[1][group]
        return kept[:exact], kept[exact:]

    def _rivals(self, index: Indices, fault: Indices, evidence: Evidence) -> Explanations:
        """Those hypotheses that explain their `fault` about as well as it does itself."""
        test, unknowns = self._scored(index, evidence)
        group, count = self.hypotheses.group[index], len(self.hypotheses.group)
        alike, cause = ALIKE * self.variance[group], PRECEDENCE[self.hypotheses.cause[index]]
        merit = test - alike * unknowns
        # Once the other faults are allowed for, one with fewer unknowns may be enough.
        own = best(fault, np.where(index == fault, 1, np.nan), count)[fault]
        key, rounding = merit - alike * unknowns, self.fit.floor[group] * test
        simpler = (unknowns < unknowns[own]) & (key > key[own] - rounding) & (test > alike)
        simplest = best(fault, np.where(simpler, key - rounding * cause, np.nan), count)[fault]
        own = np.where(simplest >= 0, simplest, own)
        rival = (merit >= merit[own] - alike - rounding) & (test > alike)
        kept = (own >= 0) & (rival | (index == index[own]))
        found = Explanations(
            index,
            index[own],
            test,
            merit,
            unknowns,
            evidence.rank,
            evidence.estimate,
            np.abs(evidence.axes).max(axis=0, initial=0),
        )
        return found[kept]
