"""The diagnosis of a whole survey, gathered batch by batch."""

from __future__ import annotations

from dataclasses import fields, replace

import numpy as np

from ..base.arrays import Array, largest, marked, pick, wrap
from ..base.statistics import detectable
from ..diagnosis.control import ControlStatistics
from ..diagnosis.examination import Examination
from ..diagnosis.influence import budget, largest_gain
from ..diagnosis.reach import blame, overshadowed
from ..engine.equations import linearise
from ..engine.network import Network
from ..model.kinds import Kind
from ..model.result import Budget, Orientations, Residuals, Verdict
from ..model.settings import Settings
from .results import Results

# In a larger group, a control point is not named for what one sight explains far better.
FEW_POINTS = 20


class Record:
    """Arrays over the survey's rows, sets and points.

    `leader` is, for each row, the row that leads the finding it is part of. `by_sight` and
    `by_control` are, for each point, the leaders of the findings that it suffers from.
    """

    def __init__(self, results: Results, settings: Settings) -> None:
        self.results, self.settings = results, settings
        whole = results.whole
        columns = np.full((len(fields(Residuals)) - 1, len(whole.row)), np.nan)
        self.residuals = Residuals(np.full(len(whole.row), int(Verdict.UNUSED)), *columns)
        self.orientations = Orientations(*np.full((2, whole.set_count), np.nan))
        self.leader = np.full(len(whole.row), -1)
        self.by_sight, self.by_control = np.full((2, whole.size), -1)
        self.control_test = np.zeros(whole.size)
        self.control_statistics: list[ControlStatistics] = []
        self.budgets: list[Budget] = []

    def enter(self, examination: Examination, groups: Array, first_group: int) -> None:
        """Keep what was found in the groups of a mask, numbering them from `first_group`."""
        batch = examination.batch
        network, findings = batch.network, examination.sight_findings
        keep = np.flatnonzero(groups[network.row_group])
        rows, found = network.row[keep], findings.leader >= 0
        verdict = np.select(
            [findings.alone, found, examination.checked],
            [Verdict.OUTLIER, Verdict.AMBIGUOUS, Verdict.OK],
            Verdict.UNCHECKED,
        )
        self.enter_tests(examination, keep, verdict[keep])
        self.residuals.residual[rows] = -batch.equations.misclosure[keep]
        self.leader[rows] = pick(network.row, findings.leader[keep], -1)
        numbers = examination.redundancy
        if network.uncertain.any():
            numbers = batch.factor.redundancy()[0]
        self.residuals.redundancy[rows] = np.clip(numbers * examination.checked, 0, 1)[keep]
        if self.settings.effects:
            detected = self.residuals.mdb[rows] / self.residuals.sd[rows]
            self.residuals.effect[rows] = largest_gain(batch)[keep] * detected

        batch.progress()
        directions = keep[network.set[keep] >= 0]
        local, sets = network.set[directions], self.results.whole.set[network.row[directions]]
        self.orientations.value[sets] = (batch.equations.orientation % (2 * np.pi))[local]
        self.orientations.sd[sets] = np.sqrt(batch.covariances.orientation)[local]

        new = batch.new[groups[network.group[batch.new]]]
        by_sight, by_control = (leader[new] for leader in blame(examination))
        self.by_sight[network.point[new]] = pick(network.row, by_sight, -1)
        self.by_control[network.point[new]] = pick(network.point, by_control, -1)
        self.control_test[network.point[new]] = pick(
            examination.control_findings.test, by_control, 0
        )
        batch.progress()
        self.control_statistics.append(_statistics(examination, groups, first_group))
        if self.settings.budget:
            part = budget(batch)
            batch.progress()
            part = part[groups[network.group[part.point]]]
            self.budgets.append(
                replace(
                    part,
                    point=network.point[part.point],
                    row=np.where(
                        part.row < 0, part.row, pick(network.row, np.maximum(part.row, -1), 0)
                    ),
                    control=np.where(
                        part.control < 0, part.control, network.point[np.maximum(part.control, 0)]
                    ),
                )
            )

    def enter_tests(self, examination: Examination, local: Array, verdict: Array) -> None:
        """Keep the test figures and a verdict for some rows of a batch."""
        rows, residuals = examination.batch.network.row[local], self.residuals
        root = np.sqrt(np.where(examination.checked, examination.redundancy, np.nan))[local]
        sd, w = examination.equations.sd[local], examination.residual[local] / root
        residuals.verdict[rows], residuals.w[rows] = verdict, w
        residuals.sd[rows] = examination.sd[local]
        residuals.est_error[rows] = -w * sd / root
        residuals.mdb[rows] = detectable(self.settings.significance) * sd / root

    def withdraw(self, points: Array, whole: Network) -> None:
        """As `Results.withdraw`."""
        count = len(whole.row)
        self.results.withdraw(points, whole)
        self.residuals = Residuals(*(values[:count] for values in vars(self.residuals).values()))
        self.leader = self.leader[:count]
        self.by_sight[points] = self.by_control[points] = -1
        self.budgets = [
            part[(part.row < count) & ~np.isin(part.point, points)] for part in self.budgets
        ]

    def close(self) -> None:
        """Give each excluded observation its residual against the adjustment without it."""
        rows = np.flatnonzero(self.residuals.verdict == Verdict.EXCLUDED)
        if len(rows):
            network = self.results.whole.only(rows)
            equations = linearise(network, self.results.position)
            turn = pick(self.orientations.value - equations.orientation, network.set, 0)
            residual = -equations.misclosure - turn
            self.residuals.residual[rows] = np.where(
                network.kind == Kind.DISTANCE, residual, wrap(residual)
            )


def _statistics(examination: Examination, groups: Array, first_group: int) -> ControlStatistics:
    network, findings = examination.batch.network, examination.control_findings
    count, sights = network.group_count, examination.sight_findings
    large = np.bincount(network.group[~network.fixed], minlength=count) > FEW_POINTS
    named = (findings.leader >= 0) & ~(
        overshadowed(examination)[findings.leader] & large[network.group]
    )
    verdict = np.where(
        named, np.where(findings.alone, Verdict.SUSPECT, Verdict.AMBIGUOUS), Verdict.OK
    )
    found = sights.leader >= 0
    own = np.flatnonzero(network.fixed & groups[network.group])
    group, evidence = network.group[own], examination.control_evidence[own]
    return ControlStatistics(
        point=network.point[own],
        group=first_group + group,
        leader=pick(network.point, findings.leader[own], -1),
        verdict=verdict[own],
        sight_test=largest(network.row_group[found], sights.test[found], count, 0)[group],
        uncertain=marked(network.group[network.uncertain], count)[group],
        pull=evidence.pull,
        trace=evidence.trace,
        skew=evidence.skew,
        floor=evidence.floor,
    )
