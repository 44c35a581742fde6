"""Smetana's question, has a control point moved, answered from all groups that use it."""

from __future__ import annotations

from dataclasses import dataclass, fields

import numpy as np

from ..base.arrays import Array, largest, marked, renumber, sums
from ..base.plane import to_pairs
from ..model.result import ControlCheck, Verdict
from .hypotheses import Evidence
from .snooping import margin

MOST_ROUNDS = 10


@dataclass(frozen=True)
class ControlStatistics:
    """What each `group` says of each of its control points (`point`, in the survey).

    `leader` is the control point that leads the group's finding which includes this one, or -1.
    `sight_test` is the group's best drop in χ² by a single sight. `uncertain` tells whether the
    group has control with stated errors.
    """

    point: Array
    group: Array
    leader: Array
    verdict: Array
    sight_test: Array
    uncertain: Array
    pull: Array
    trace: Array
    skew: Array
    floor: Array

    @classmethod
    def joined(cls, parts: list[ControlStatistics]) -> ControlStatistics:
        """Those of several batches as one."""
        kinds = (int, int, int, int, float, bool, complex, float, complex, float)
        columns = [
            np.concatenate([np.zeros(0, kind), *(getattr(part, field.name) for part in parts)])
            for field, kind in zip(fields(cls), kinds)
        ]
        return cls(*columns)

    @property
    def evidence(self) -> Evidence:
        """The figures of the test."""
        return Evidence(self.pull, self.trace, self.skew, self.floor)


def check_control(
    statistics: ControlStatistics, point_count: int, significance: float
) -> ControlCheck:
    """Pool the groups' evidence. A group that shares no control point keeps its own verdicts."""
    points, point = renumber(statistics.point, point_count)
    size, group = len(points), statistics.group
    count, evidence = int(group.max(initial=-1)) + 1, statistics.evidence
    telling = evidence.trace > evidence.floor
    witnesses = np.bincount(point[telling], minlength=size)
    linked = marked(group[telling & (witnesses[point] > 1)], count)[group]

    def pool(entries: Array) -> tuple[Evidence, Array]:
        pooled = evidence.pooled(np.where(entries, point, size), size + 1)[:size]
        # Groups on the same uncertain control repeat one error, so they count as one witness.
        repeats = np.maximum(np.bincount(point[entries & statistics.uncertain], minlength=size), 1)
        return pooled, pooled.critical(significance) * repeats

    # A group whose trouble is one bad sight must not accuse a point that the others confirm.
    troubled = np.flatnonzero(linked & (statistics.sight_test > 0))
    sight_test, trusted = statistics.sight_test[troubled], np.ones(len(point), bool)
    top = largest(group[troubled], pool(telling)[0].test[point[troubled]], count)[group[troubled]]
    trusted[troubled] = sight_test - margin(sight_test) <= top
    heard = telling & (trusted | ~marked(point[telling & trusted], size)[point])
    pooled, critical = pool(heard)

    verdict = np.where(pooled.rank > 0, Verdict.OK, Verdict.UNCHECKED)
    verdict[point[telling & ~linked]] = statistics.verdict[telling & ~linked]
    shift, voting = pooled.estimate, telling & linked & trusted
    for _ in range(MOST_ROUNDS):
        current, limit = pool(voting) if not np.array_equal(voting, heard) else (pooled, critical)
        if not np.any(current.test > limit):
            break
        test, entry, among = current.test, point[voting], group[voting]
        around = largest(entry, largest(among, test[entry], count)[among], size)
        alarmed = marked(entry[marked(among[(test > limit)[entry]], count)[among]], size)
        leads = alarmed & (test >= around) & (test > limit - margin(test))
        if not leads.any():
            break
        # What a named point explains is no evidence against the other targets of its groups.
        top = largest(among[leads[entry]], test[entry[leads[entry]]], count, np.inf)[among]
        alike = np.isfinite(top) & (test[entry] >= top - margin(top))
        contested = marked(entry[alike & (sums(among, alike, count)[among] > 1)], size)
        verdict[leads], shift[leads] = Verdict.SUSPECT, current.estimate[leads]
        verdict[contested] = Verdict.AMBIGUOUS
        voting &= ~marked(among[np.isfinite(top)], count)[group]

    unchecked = np.where(pooled.rank > 0, 1, np.nan)
    return ControlCheck(
        point=points,
        shift=to_pairs(shift) * unchecked[:, None],
        test=pooled.test * unchecked,
        critical=critical * unchecked,
        checked=pooled.rank,
        verdict=verdict,
    )
