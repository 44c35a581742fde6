"""Finding the faults that explain a group's residuals, one after another."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array, best, largest, marked, pick, sums
from .hypotheses import Evidence, Hypotheses

# Explanations whose drops in χ² differ by less than this cannot be told apart.
ALIKE = 4.0
MOST_ROUNDS = 12
# In a large group, faults below this many times the critical value smear too little to matter.
MILD, SMALL_GROUP = 4.0, 200
# The model is only nearly linear, so a gross fault leaves this much of its smear behind.
REMNANT = 1e-3


def margin(test: Array) -> Array:
    """How far below a drop in χ² another is still as good. A huge one has rounding errors."""
    return ALIKE + 1e-6 * test


@dataclass(frozen=True)
class Findings:
    """For each hypothesis: the best one of the finding it belongs to (-1 for none), its drop in
    χ², and its size, both with the earlier findings allowed for."""

    leader: Array
    test: Array
    size: Array

    @property
    def alone(self) -> Array:
        """Whether each hypothesis is a finding without rivals."""
        found = self.leader >= 0
        members = np.bincount(self.leader[found], minlength=len(found))
        return found & (members[self.leader] == 1)


def snoop(
    hypotheses: Hypotheses,
    evidence: Evidence,
    project: Callable[[Array], Array],
    row_group: Array,
    significance: float,
    bent: Array,
) -> tuple[Findings, Array]:
    """The findings, and a mask of the hypotheses that still fail when the rounds are over.

    `project` multiplies a vector by M. Each round takes the best explanation in every group and
    removes what it explains from all others, so that a fault's smear is not taken for a fault.
    `bent` is, for each group, how far its equations may be from linear.
    """
    group, rows = hypotheses.group, np.bincount(row_group)
    count, raw = len(rows), evidence.test
    findings = Findings(np.full(len(raw), -1), raw.copy(), np.zeros(len(raw), complex))
    limit = np.maximum(evidence.critical(significance), REMNANT * raw)
    failing = raw > limit
    if not failing.any():
        return findings, failing
    remnant = np.where(rows <= SMALL_GROUP, 10 * bent**2 * largest(group, raw, count, 0), 0)
    limit = np.maximum(limit, remnant[group])
    # Only what fails, or comes close enough to be a rival, needs following.
    watched = np.flatnonzero(marked(group[failing], count)[group] & (raw > 1))
    evidence = evidence[watched]
    group, limit, failing = group[watched], limit[watched], failing[watched]
    basis: list[Array] = []
    for number in range(MOST_ROUNDS):
        test, sizes = evidence.test, evidence.estimate
        urgent = (number == 0) | (rows[group] <= SMALL_GROUP) | (test > MILD * limit)
        active = marked(group[failing & urgent], count)
        if not active.any():
            break
        leader = best(group, np.where(active[group], test, np.nan), count)
        top, chosen = pick(test, leader, np.inf)[group], leader[active]
        for axis in evidence.axes[:, chosen]:
            if axis.any():
                unit = np.zeros(len(raw), complex)
                unit[watched[chosen]] = axis
                errors = hypotheses.errors(unit, len(row_group))
                column = project(errors)
                for earlier in basis:
                    column -= earlier * sums(row_group, earlier * errors, count)[row_group]
                basis.append(column)
                explained = np.zeros(count)
                explained[active] = (axis.conj() * evidence.pull[chosen]).real
                evidence = evidence.without(hypotheses.overlap(column)[watched], explained[group])
        failing = failing & (evidence.test > limit)
        # An equally large fault elsewhere is a finding of its own, not a rival.
        apart = (evidence.test > test / 2) & (failing | (rows[group] > SMALL_GROUP))
        members = (test >= top - margin(top) - remnant[group]) & ~apart & active[group]
        members[chosen] = True
        members &= findings.leader[watched] < 0
        findings.leader[watched[members]] = watched[leader[group[members]]]
        findings.test[watched[members]], findings.size[watched[members]] = (
            test[members],
            sizes[members],
        )
        failing &= findings.leader[watched] < 0
    rest = findings.leader[watched] < 0
    findings.test[watched[rest]] = evidence.test[rest]
    findings.size[watched[rest]] = evidence.estimate[rest]
    return findings, marked(watched[failing], len(raw))


def judge_locally(findings: Findings, failing: Array, places: Array, place_count: int) -> None:
    """Add as findings the failing hypotheses that are the worst at all their `places`.

    `places` (slots × hypotheses, -1 for none) says which are neighbours.
    """
    if not failing.any():
        return
    near = pick(marked(places[:, failing], place_count), places, False).any(axis=0)
    index = np.flatnonzero((near | failing) & (findings.leader < 0))
    test, places = findings.test[index], places[:, index]
    slot, which = np.nonzero(places >= 0)
    top = largest(places[slot, which], test[which], place_count)
    leads = failing[index] & (test >= pick(top, places, 0).max(axis=0))
    leader_at = np.full(place_count + 1, -1)
    leader_at[places[:, leads]] = np.flatnonzero(leads)
    leader_at[-1] = -1
    for leader in leader_at[places]:
        members = (leader >= 0) & (test >= test[leader] - margin(test[leader]))
        findings.leader[index[members]] = index[leader[members]]
    lone = index[leads & (findings.leader[index] < 0)]
    findings.leader[lone] = lone
