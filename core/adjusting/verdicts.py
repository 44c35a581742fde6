"""From the faults of a survey to its findings, and to a verdict on each point and observation."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import marked, pick, renumber, wrap
from ..base.plane import to_pairs
from ..base.progress import Progress
from ..base.statistics import critical_chi_square, detectable
from ..base.text import tr
from ..equations.equations import linearise
from ..model.findings import Cause, Finding
from ..model.kinds import is_angular, is_length
from ..model.quality import ControlCheck, Residuals, Verdict
from ..model.survey import Survey
from ..testing.doubt import NO_FAULT
from ..testing.robust import spare_points
from ..testing.witnesses import pool
from .conventions import Convention
from .faults import SIGHTS
from .findings import Findings
from .messages import Wording
from .results import Results


class Verdicts:
    """The `findings` of a survey; for its points whether each is `suspect`, their `messages`, and
    the `doubt` in metres."""

    def __init__(
        self, survey: Survey, results: Results, convention: Convention | None, progress: Progress
    ) -> None:
        self._survey, self._results, self._convention = survey, results, convention
        # A convention that is not decisive is a rival of the gravest fault.
        decisive = bool(convention and convention.decisive)
        self._found = Findings(
            results.faults, Wording(survey, results), 1 + decisive, bool(convention), progress
        )
        self.findings, whole = self._found.found, results.whole
        placed = ~whole.fixed & ~results.failed
        self.suspect, self.messages = self._found.judge(whole.ends, placed, results.blame)
        # Where no explanation says how far, the misfit itself is all that is known.
        spread = np.sqrt(np.sum((results.observations + results.control)[:, :2], axis=1))
        unknown = self.suspect & (results.doubt == 0)
        self.doubt = np.where(unknown, spread * np.fmax(results.sigma0, 1), results.doubt)
        self._add_lost_checks()
        if convention:
            self._add_convention(convention)

    def _add_lost_checks(self) -> None:
        """A point that fails with observations to spare would have checked its group."""
        results, names = self._results, self._survey.names
        whole, failed = results.whole, results.failed
        open_points = ~whole.fixed & ~failed & ~results.checked & ~self.suspect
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
                self.messages[point] = text.format(
                    point=names[point], other=names[lost[group[point]]]
                )

    def _add_convention(self, convention: Convention) -> None:
        """It concerns the whole job, also the points that fit by chance or that nothing checks."""
        results, whole = self._results, self._results.whole
        likely = convention.decisive and len(convention.messages) == 1
        self.findings[:0] = [
            Finding(1, likely, Cause.CONVENTION, "", "", "", np.nan, "", convention.test, text, -1)
            for text in convention.messages
        ]
        self.suspect = ~whole.fixed & ~results.failed
        sights = np.abs(results.position[whole.target] - results.position[whole.station])
        self.doubt[self.suspect] = np.nan_to_num(sights).max(initial=0)
        for point in np.flatnonzero(self.suspect | results.failed).tolist():
            self.messages[point] = f"{convention.summary} {self.messages.get(point, '')}".strip()

    def residuals(self) -> Residuals:
        """With the verdicts of the faults, and the residuals of what was left out."""
        results, faults = self._results, self._results.faults
        significance, count = results.settings.significance, len(results.used)
        residuals = self._found.marked(results.residuals, results.used, significance)
        residuals.residual[:] -= faults.correction[:count]
        if self._convention:
            failing = residuals.w**2 > critical_chi_square(significance)[0]
            residuals.finding[failing & (residuals.finding == 0)] = 1
        rows = np.flatnonzero(faults.left_out[:count])
        if len(rows):
            network, error = results.whole.only(rows), faults.error[rows]
            new = np.where(network.fixed[network.station], network.target, network.station)
            scale, constant = np.nan_to_num(results.fitted[0][:, new]) * is_length(network.kind)
            value = network.value * (1 + scale) + constant
            network = replace(network, value=value, terms=network.terms[:0])
            equations = linearise(network, results.position)
            turn = pick(results.orientations.value - equations.orientation, network.set, 0)
            residual, angular = -equations.misclosure - turn, is_angular(network.kind)
            residuals.residual[rows] = np.where(angular, wrap(residual), residual)
            residuals.est_error[rows] = error = np.where(angular, wrap(error), error)
            residuals.w[rows] = -error * detectable(significance) / residuals.mdb[rows]
            residuals.redundancy[rows] = residuals.effect[rows] = np.nan
        return residuals

    def control_check(self) -> ControlCheck:
        """The pooled test of each control point. A point that is named has its fault's figures."""
        results, faults = self._results, self._results.faults
        whole, significance = results.whole, results.settings.significance
        found = faults.found
        named = faults.alive & found.named & ~found.repaired
        accused = np.flatnonzero(named & (found.cause == Cause.CONTROL))
        accused = accused[np.argsort(found.test[accused], kind="stable")]
        statements = results.witnesses.statements(results.living)
        statements = statements[statements.key < whole.size]
        points, key = renumber(np.append(found.target[accused], statements.key), whole.size)
        pooled, repeats = pool(replace(statements, key=key[len(accused) :]), len(points))
        shift, test, checked = pooled.estimate, pooled.test, pooled.rank
        critical = pooled.critical(significance) * repeats
        verdict = np.where(checked > 0, Verdict.OK, Verdict.UNCHECKED)
        fault = np.full(whole.size + 1, NO_FAULT)
        rows = np.flatnonzero(faults.explained[: len(whole.row)] >= 0)
        fault[whole.ends[:, rows]] = faults.explained[rows]
        fault = fault[points]

        # A wrong sight to the point, or a turn of the circle, is no reason to spare it.
        own = np.zeros(len(named), int)
        own[found.fault[accused]] = found.target[accused]
        at_point = (found.station == own[found.fault]) | (found.target == own[found.fault])
        rivals = named & (found.cause != Cause.TURNED) & ~(np.isin(found.cause, SIGHTS) & at_point)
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
        number = np.where(fault >= 0, self._found.number[fault], int(bool(self._convention)))
        number *= (test > critical) | marked(at, len(points))
        shift = to_pairs(shift) * known[:, None]
        return ControlCheck(points, shift, test * known, critical * known, checked, verdict, number)
