"""What the groups say together of the faults that they can have in common."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..base.arrays import Columns, Floats, Indices, Mask, Positions, marked
from ..equations.network import Network
from ..model.findings import Cause
from ..model.kinds import Component, is_length
from .examination import Examination
from .hypotheses import Evidence


@dataclass(frozen=True)
class TestStatistics(Columns):
    """The evidence of a `group` on the fault `key`. It is `sound` if the group fits, and
    `repeated` if the group has uncertain control, whose errors other groups see again."""

    key: Indices
    group: Indices
    sound: Mask
    repeated: Mask
    score: Positions
    trace: Floats
    skew: Positions
    floor: Floats


class SharedHypotheses:
    """The statistics of all groups. The key of a shift is its point's index in the survey; those
    of the constant and the scale of each `component` follow."""

    def __init__(self, whole: Network) -> None:
        self._whole, self.key_count = whole, 3 * whole.size
        kinds = (int, int, bool, bool, complex, float, complex, float)
        self._parts = [TestStatistics(*(np.zeros(0, kind) for kind in kinds))]

    @cached_property
    def component(self) -> Indices:
        """For each point, a label that it shares with all to which sights tie it."""
        whole, label = self._whole, np.zeros(self._whole.size + 1, int)
        label[whole.ends] = whole.connect(whole.row, np.ones(whole.size, bool))
        return label[:-1]

    @cached_property
    def among_others(self) -> Mask:
        """Whether other stations of each point's component measured distances too."""
        whole = self._whole
        measured = marked(whole.station[is_length(whole.kind)], whole.size)
        if not measured.any():
            return measured
        return np.bincount(self.component[measured], minlength=whole.size)[self.component] > 1

    def keys(self, network: Network) -> Indices:
        """The key of each of `Examination.shared`."""
        component = np.zeros(network.group_count, int)
        if np.any(is_length(network.kind) | (network.kind == Component.SLOPE)):
            component[network.group] = self.component[network.point]
        size = self._whole.size
        return np.concatenate((network.point, size + component, 2 * size + component))

    def key_of(self, cause: Indices, point: Indices, row: Indices) -> Indices:
        """The key of a shift of `point`, or of a constant or a scale that acts on `row`."""
        if np.all(cause == Cause.CONTROL):
            return point
        size, component = self._whole.size, self.component[self._whole.station[row]]
        return np.where(
            cause == Cause.CONTROL, point, component + size * (1 + (cause == Cause.SCALE))
        )

    def add(self, examination: Examination, first_group: int, sound: Mask) -> None:
        """Keep the statistics of a batch, whose groups are numbered from `first_group` on."""
        network, (effects, evidence) = examination.network, examination.shared
        own = np.flatnonzero(marked(effects.owner, len(evidence.trace)))
        group, evidence = examination.shared_group[own], evidence[own]
        repeated = marked(network.group[network.uncertain], network.group_count)
        columns = (sound[group], repeated[group], evidence.score, evidence.trace, evidence.skew)
        self._parts.append(
            TestStatistics(self.keys(network)[own], first_group + group, *columns, evidence.floor)
        )

    def statistics(self, living: Mask) -> TestStatistics:
        """Those of the groups of a mask; the others have been adjusted again."""
        self._parts = [TestStatistics.joined(self._parts)]
        return self._parts[0][living[self._parts[0].group]]


def pool(statistics: TestStatistics, key_count: int) -> tuple[Evidence, Floats]:
    """The evidence on each key, and how often it repeats the same errors of the control."""
    own = statistics[statistics.trace > statistics.floor]
    repeats = np.maximum(np.bincount(own.key[own.repeated], minlength=key_count), 1)
    return Evidence(own.score, own.trace, own.skew, own.floor).pooled(own.key, key_count), repeats
