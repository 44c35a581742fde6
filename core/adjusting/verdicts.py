"""From the faults of a survey to its findings, and to a verdict on each point and observation."""

from __future__ import annotations

from dataclasses import replace
from itertools import groupby

import numpy as np

from ..base.arrays import Array, distinct, marked, pick, renumber, wrap
from ..base.plane import to_pairs
from ..base.progress import Progress
from ..base.statistics import critical_chi_square, detectable
from ..base.text import tr
from ..diagnosis.doubt import NO_FAULT, SEVERAL
from ..diagnosis.robust import spare_points
from ..diagnosis.witnesses import pool
from ..engine.equations import linearise
from ..model.findings import Cause, Finding
from ..model.kinds import is_angular, is_length
from ..model.result import ControlCheck, Residuals, Verdict
from ..model.survey import Survey
from .conventions import Convention
from .faults import SIGHTS, Suspicions
from .messages import Wording
from .results import Results

MOST_RIVALS, RIVALS_IN_A_MESSAGE = 20, 4
# Faults of these kinds that separate groups show are one fault of the job.
JOB_WIDE = (Cause.CONTROL, Cause.CONSTANT, Cause.SCALE, Cause.PRECISION)


class Verdicts:
    """The `findings` of a survey, and for its points whether each is `suspect`, with `messages`."""

    def __init__(
        self, survey: Survey, results: Results, convention: Convention | None, progress: Progress
    ) -> None:
        self._survey, self._results, self._convention = survey, results, convention
        self._wording = Wording(survey, results.settings, results.position)
        faults = results.faults
        self.findings: list[Finding] = []
        # For each fault its finding's number, and the explanations of each number.
        self._number = np.zeros(len(faults.alive) + 1, int)
        self._rivals: dict[int, list[Suspicions]] = {}
        self._causes: dict[int, list[str]] = {}
        if convention:
            likely = convention.decisive and len(convention.messages) == 1
            self.findings += [
                Finding(1, likely, Cause.CONVENTION, "", "", "", np.nan, "", convention.test, m, -1)
                for m in convention.messages
            ]
        # A convention that is not decisive is a rival of the gravest fault.
        first = 2 if convention and convention.decisive else 1
        for number, alike in enumerate(self._merged(), first):
            if number % 500 == 0:
                progress()
            self._add(number, alike)
        self.suspect, self.messages = self._judge_points(progress)
        self._add_lost_checks()
        if convention:
            self._add_convention(convention)

    def _merged(self) -> list[list[list[Suspicions]]]:
        """For each finding, the gravest first: its faults, each as a list of rivals."""
        faults, merged = self._results.faults, {}  # type: ignore[var-annotated]
        named = faults.found[faults.alive & faults.found.named]
        columns = (column.tolist() for column in vars(named).values())
        for fault, members in groupby(map(Suspicions, *columns), lambda one: one.fault):
            rivals = list(members)
            lead = rivals[0]
            wide = lead.cause in JOB_WIDE and lead.station < 0
            sense = lead.cause != Cause.CONTROL and lead.size.real > 0
            merged.setdefault((lead.cause, lead.target, sense) if wide else fault, []).append(
                rivals
            )
        for alike in merged.values():
            alike.sort(key=lambda rivals: -rivals[0].test)
        return sorted(merged.values(), key=lambda alike: -sum(rivals[0].test for rivals in alike))

    def _add(self, number: int, alike: list[list[Suspicions]]) -> None:
        rivals, wording = alike[0], self._wording
        faults = [one[0].fault for one in alike]
        test = sum(one[0].test for one in alike[1:])
        self._number[faults], self._rivals[number], self._causes[number] = number, rivals, []
        likely = rivals[0].likely and not (self._convention and number == 1)
        for one in rivals[:MOST_RIVALS]:
            stations = self._stations(one, faults if one is rivals[0] else [])
            if one.cause == Cause.CONSTANT and len(stations) == 1:
                one = replace(one, station=stations[0])
            self._causes[number].append(cause := wording.cause(one, stations))
            ending = (
                self._mending(one)
                if one.cause == rivals[0].cause and one.row == rivals[0].row
                else ""
            )
            message = " ".join(filter(None, (cause, ending, wording.remedy(one))))
            names = [
                self._survey.names[p] if p >= 0 else ""
                for p in (one.station, one.target, one.other)
            ]
            self.findings.append(
                Finding(
                    number,
                    likely,
                    Cause(one.cause),
                    names[0],
                    names[1],
                    names[2],
                    *wording.size(one),
                    one.test + test,
                    message,
                    one.row,
                )
            )

    def _stations(self, one: Suspicions, faults: list[int]) -> list[int]:
        """Those whose distances a constant or a scale concerns; empty if that is all of them."""
        if one.cause not in (Cause.CONSTANT, Cause.SCALE) or one.station >= 0:
            return [one.station] if one.cause == Cause.CONSTANT else []
        found, errors, survey = (
            self._results.faults.found,
            self._results.faults.errors,
            self._survey,
        )
        own = np.isin(found.fault, faults or [one.fault]) & (found.cause == one.cause)
        rows = errors.row[(own & (found.station < 0))[errors.owner]]
        stations = distinct(survey.station[rows[rows < len(survey.kind)]])
        measuring = distinct(survey.station[is_length(survey.kind) & self._results.used])
        return [] if len(stations) >= len(measuring) else stations.tolist()

    def _mending(self, lead: Suspicions) -> str:
        if lead.repaired:
            return tr("It was left out.")
        if not lead.wrecking:
            return ""
        if lead.cause in SIGHTS:
            return tr("It would wreck the adjustment, and was left out.")
        return tr(
            "That would wreck the adjustment, so the points were computed without this error."
        )

    def _judge_points(self, progress: Progress) -> tuple[Array, dict[int, str]]:
        results, faults = self._results, self._results.faults
        whole, count = results.whole, len(results.whole.row)
        fault = np.append(results.blame, NO_FAULT)
        rows = np.flatnonzero(faults.condemned[:count] >= 0)
        rows = rows[np.argsort(-self._number[faults.condemned[rows]], kind="stable")]
        own = np.full(whole.size + 1, NO_FAULT)
        own[whole.ends[:, rows].T] = faults.condemned[rows, None]
        fault = np.where(own >= 0, own, fault)[:-1]
        placed = ~whole.fixed & ~results.failed
        suspect, messages = placed & (fault != NO_FAULT), {}
        texts: dict[int, str] = {}
        for place, point in enumerate(np.flatnonzero(suspect).tolist()):
            if place % 500 == 0:
                progress()
            name, number = self._survey.names[point], int(self._number[fault[point]])
            if fault[point] == SEVERAL:
                text = tr("Several faults together would move {point} out of its error ellipse.")
                messages[point] = f"{text.format(point=name)} {tr('See the findings.')}"
                continue
            if number not in texts:
                texts[number] = self._summary(number, point)
            text = tr("{point} may be off by more than its error ellipse.")
            messages[point] = (f"{text.format(point=name)} " if own[point] < 0 else "") + texts[
                number
            ]

        for row in np.flatnonzero(faults.left_out[:count]).tolist():
            text = tr("The {observation} was left out: it is off by about {error}.")
            settings, error = results.settings, abs(faults.error[row])
            linear = is_length(whole.kind[row])
            error = settings.length_text(error) if linear else settings.angle_text(abs(wrap(error)))
            for point in whole.ends[:, row].tolist():
                if point >= 0 and not whole.fixed[point] and not suspect[point]:
                    note = text.format(observation=self._survey.describe(row), error=error)
                    messages[point] = f"{messages.get(point, '')} {note}".strip()
        return suspect, messages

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
        """Points in which a wrong convention cannot show would look right and be wrong."""
        results, whole = self._results, self._results.whole
        misfitting = marked(whole.ends[:, results.faults.standing[: len(whole.row)]], whole.size)
        self.suspect |= ~whole.fixed & ~results.failed & (misfitting | ~results.checked)
        for point in np.flatnonzero(self.suspect | results.failed).tolist():
            self.messages[point] = f"{convention.summary} {self.messages.get(point, '')}".strip()

    def _summary(self, number: int, point: int) -> str:
        """A finding with its rivals, for the message of a point."""
        rivals, causes = self._rivals[number], self._causes[number]
        text = tr("Likely cause:") if rivals[0].likely else tr("Possible cause:")
        parts = [text, causes[0], self._mending(rivals[0])]
        parts += [f"{tr('Or:')} {cause}" for cause in causes[1:RIVALS_IN_A_MESSAGE]]
        if len(rivals) > RIVALS_IN_A_MESSAGE:
            text = tr("Finding {number} has {count} explanations that fit alike.")
            parts.append(text.format(number=number, count=len(rivals)))
        control = np.array([one.target for one in rivals if one.cause == Cause.CONTROL], int)
        parts.append(
            self._wording.decision(point, control)
            if rivals[1:]
            else self._wording.remedy(rivals[0])
        )
        return " ".join(filter(None, parts))

    def residuals(self) -> Residuals:
        """With the verdicts of the faults, and the residuals of what was left out."""
        results, faults = self._results, self._results.faults
        residuals, count = results.residuals, len(results.used)
        named = (faults.verdict[:count] >= 0) & (results.used | faults.left_out[:count])
        residuals.verdict[named] = faults.verdict[:count][named]
        residuals.residual[:] -= faults.correction[:count]
        # Other faults of its group smear over a row's own estimate.
        residuals.est_error[named] = faults.error[:count][named]
        rows = np.flatnonzero(faults.left_out[:count])
        if len(rows):
            network, error = results.whole.only(rows), faults.error[rows]
            equations = linearise(network, results.position)
            turn = pick(results.orientations.value - equations.orientation, network.set, 0)
            residual = -equations.misclosure - turn
            angular = is_angular(network.kind)
            residuals.residual[rows] = np.where(angular, wrap(residual), residual)
            residuals.est_error[rows] = error = np.where(angular, wrap(error), error)
            residuals.w[rows] = (
                -error * detectable(results.settings.significance) / residuals.mdb[rows]
            )
            residuals.redundancy[rows] = residuals.effect[rows] = np.nan
        failing = residuals.w**2 > critical_chi_square(results.settings.significance)[0]
        return replace(residuals, finding=self._numbers(faults.explained[:count], failing | named))

    def _numbers(self, fault: Array, failing: Array) -> Array:
        """The finding behind each failing test; a convention stands in where there is no fault."""
        return np.where(fault >= 0, self._number[fault], int(bool(self._convention))) * failing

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
        number = self._numbers(fault, (test > critical) | marked(at, len(points)))
        shift = to_pairs(shift) * known[:, None]
        return ControlCheck(points, shift, test * known, critical * known, checked, verdict, number)
