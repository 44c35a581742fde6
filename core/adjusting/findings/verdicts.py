"""From the faults of a stage to its findings, and to a verdict on each point and observation."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...base.arrays import marked, pick, renumber, wrap
from ...base.plane import to_pairs
from ...base.progress import Progress
from ...base.statistics import critical_chi_square, detectable
from ...base.text import tr
from ...equations.equations import linearise
from ...equations.terms import by_distances
from ...model.findings import Cause, Finding
from ...model.kinds import is_angular
from ...model.quality import ControlCheck, Residuals, Verdict
from ...testing.bias import NO_FAULT
from ...testing.hypotheses import CARRIED, SIGHTS
from ...testing.robust import spare_points
from ...testing.shared import pool
from ..results import Results
from .conventions import Convention
from .numbering import Findings
from .sentences import left_out


class Verdicts:
    """What the `results` of a stage come to. Its findings are numbered on from inherited ones.

    Attributes
    ----------
    findings, residuals, check
        As in an `Adjustment`, by the stage's own rows and points.
    suspect, doubt, quoted : (points,)
        Whether it is suspect; by how many metres; and the number of the finding that is why.
    quotes, notes : dict of int to str
        That finding in words, and what else is to be said of a point.
    """

    def __init__(self, results: Results, convention: Convention | None, progress: Progress) -> None:
        known = results.inherited.findings if results.inherited else []
        earlier = max((one.number for one in known), default=0)
        self.results, self.convention, self._earlier = results, convention, earlier
        # A convention that is not decisive is a rival of the gravest fault.
        first, whole = earlier + 1 + bool(convention and convention.decisive), results.whole
        self._found = Findings(results, first, bool(convention), progress)
        self.findings, placed = self._found.found, ~whole.fixed & ~results.failed
        self.quoted, self.quotes = self._found.judge(whole.ends, placed, results.blame)
        self.suspect = self.quoted != 0
        self.notes: dict[int, str] = {}
        # Where no explanation says how far, the misfit itself is all that is known.
        spread = np.sqrt(np.sum((results.observations + results.control)[:, :2], axis=1))
        unknown = self.suspect & (results.doubt == 0)
        self.doubt = np.where(unknown, spread * np.fmax(results.sigma0, 1), results.doubt)
        for row in np.flatnonzero(results.faults.left_out).tolist():
            for point in whole.ends[:, row].tolist():
                if point >= 0 and placed[point] and not self.suspect[point]:
                    self.note(point, left_out(results, row))
        self._add_inherited()
        self._add_lost_checks()
        if convention:
            self._add_convention(convention)
        self.residuals, self.check = self._residuals(), self._control_check()

    @property
    def last_number(self) -> int:
        """That of the findings so far."""
        return max((one.number for one in self.findings[-1:]), default=self._earlier)

    def note(self, point: int, text: str) -> None:
        """Add a sentence to the message of a point, unless it is there."""
        if text not in self.notes.get(point, ""):
            self.notes[point] = f"{self.notes.get(point, '')} {text}".strip()

    def _add_inherited(self) -> None:
        text = tr("A fault in the positions or distances would move the height of {point}.")
        texts = tr("A fault that the heights show would move {point}."), text
        for point in np.flatnonzero(self.results.inherits & ~self.suspect).tolist():
            self.suspect[point] = True
            text = f"{texts[int(self.results.whole.vertical[point])]} {tr('See the findings.')}"
            self.note(point, text.format(point=self.results.stage.name(point)))

    def _add_lost_checks(self) -> None:
        """A point that fails with observations to spare would have checked its group."""
        results, name = self.results, self.results.stage.name
        whole, failed = results.whole, results.failed
        open_points = ~whole.fixed & ~whole.vertical & ~failed & ~results.checked & ~self.suspect
        if not (failed.any() and open_points.any()):
            return
        spare = np.flatnonzero(spare_points(whole, failed) & np.isnan(results.rivals[1]))
        if len(spare):
            group = np.zeros(whole.size + 1, int)
            group[whole.ends] = whole.connect(whole.row, ~whole.fixed)
            lost = np.full(group.max() + 1, -1)
            lost[group[spare]] = spare
            text = tr(
                "Nothing checks {point}. The sights to {other} would have, but that point failed."
            )
            for point in np.flatnonzero(open_points & (lost[group[:-1]] >= 0)).tolist():
                self.suspect[point] = True
                self.note(point, text.format(point=name(point), other=name(lost[group[point]])))

    def _add_convention(self, convention: Convention) -> None:
        """It concerns the whole job, also the points that fit by chance or that nothing checks."""
        results, whole = self.results, self.results.whole
        likely = convention.decisive and len(convention.messages) == 1
        self.findings[:0] = [
            Finding(1, likely, Cause.CONVENTION, "", "", "", np.nan, "", convention.test, text, -1)
            for text in convention.messages
        ]
        self.suspect = ~whole.fixed & ~results.failed
        sights = np.abs(np.diff(results.position[whole.ends[:2, whole.sights]], axis=0))
        self.doubt[self.suspect] = np.nan_to_num(sights).max(initial=0)
        self.quoted[~whole.fixed & (self.quoted == 0)] = 1
        for point in np.flatnonzero(~whole.fixed).tolist():
            self.quotes[point] = f"{convention.summary} {self.quotes.get(point, '')}".strip()

    def _residuals(self) -> Residuals:
        """With the verdicts of the faults, and the residuals of what was left out."""
        results, faults = self.results, self.results.faults
        significance = results.settings.significance
        residuals = self._found.marked(results.residuals, results.used, significance)
        residuals.residual[:] -= faults.correction
        if self.convention:
            failing = residuals.w**2 > critical_chi_square(significance)[0]
            residuals.finding[failing & (residuals.finding == 0)] = 1
        rows = np.flatnonzero(faults.left_out)
        if len(rows):
            network, error = results.whole.only(rows).independent(), residuals.est_error[rows]
            new = np.where(network.fixed[network.station], network.target, network.station)
            fitted = np.nan_to_num(results.fitted[0][:, new]) * by_distances(network, network.value)
            network = replace(
                network, value=network.value + fitted.sum(axis=0), terms=network.terms[:0]
            )
            equations = linearise(network, results.position)
            turn = pick(results.orientations.value - equations.orientation, network.set, 0)
            residual, angular = -equations.misclosure - turn, is_angular(network.kind)
            residuals.residual[rows] = np.where(angular, wrap(residual), residual)
            residuals.est_error[rows] = error = np.where(angular, wrap(error), error)
            residuals.w[rows] = -error * detectable(significance) / residuals.mdb[rows]
            residuals.redundancy[rows] = residuals.effect[rows] = np.nan
        return residuals

    def _control_check(self) -> ControlCheck:
        """The pooled test of each control point. A point that is named has its fault's figures."""
        results, faults = self.results, self.results.faults
        whole, significance = results.whole, results.settings.significance
        found = faults.found
        named = faults.alive & found.named & ~found.repaired
        accused = np.flatnonzero(named & (found.cause == Cause.CONTROL))
        accused = accused[np.argsort(found.test[accused], kind="stable")]
        statistics = results.shared.statistics(results.living)
        statistics = statistics[statistics.key < whole.size]
        points, key = renumber(np.append(found.target[accused], statistics.key), whole.size)
        pooled, repeats = pool(replace(statistics, key=key[len(accused) :]), len(points))
        shift, test, checked = pooled.estimate, pooled.test, pooled.rank
        critical = pooled.critical(significance) * repeats
        verdict = np.where(checked > 0, Verdict.OK, Verdict.UNCHECKED)
        fault = np.full(whole.size + 1, NO_FAULT)
        rows = np.flatnonzero(faults.explained >= 0)
        fault[whole.ends[:, rows]] = faults.explained[rows]
        fault = fault[points]

        # A wrong sight to it, a set-up beside it or a turned circle is no reason to spare a point.
        own = np.zeros(len(named), int)
        own[found.fault[accused]] = found.target[accused]
        at_point = (found.station == own[found.fault]) | (found.target == own[found.fault])
        at_point &= np.isin(found.cause, (*SIGHTS, Cause.SET_UP))
        rivals = named & ~np.isin(found.cause, CARRIED) & ~at_point
        alone = np.bincount(found.fault[rivals], minlength=len(named))[found.fault[accused]] == 1
        at = key[: len(accused)]
        # A shift that mimics one wrong reading would be a coincidence, but cannot be ruled out.
        mimics = faults.alive & ~found.repaired & (found.cause == Cause.CONTROL)
        mimics &= found.target == found.target[found.fault]
        verdict[marked(found.target[mimics], whole.size)[points] & (test > critical)] = (
            Verdict.AMBIGUOUS
        )
        verdict[at] = Verdict.AMBIGUOUS
        verdict[at[alone]], fault[at] = Verdict.SUSPECT, found.fault[accused]
        shift[at], test[at] = found.size[accused], found.test[accused]
        unseen = at[checked[at] == 0]
        checked[unseen], critical[unseen] = 1, critical_chi_square(significance)[0]
        known = np.where(checked > 0, 1, np.nan)
        number = np.where(fault >= 0, self._found.number[fault], int(bool(self.convention)))
        number *= (test > critical) | marked(at, len(points))
        shift = to_pairs(shift) * known[:, None]
        return ControlCheck(points, shift, test * known, critical * known, checked, verdict, number)
