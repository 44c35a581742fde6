"""What to tell the user of a suspect point, and of observations that were left out."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array, Buckets, marked, pick
from ..base.plane import cross, to_complex
from ..base.progress import Progress
from ..base.text import listed, tr
from ..diagnosis.control import ControlStatistics
from ..diagnosis.snooping import margin
from ..model.kinds import Kind
from ..model.result import ControlCheck, Verdict
from ..model.survey import Survey
from ..resection.triples import subsets
from .record import Record

CANDIDATE_TARGETS = 12
# Looking for a target that would decide takes a search of the control, so it is rationed.
MOST_SUGGESTIONS = 2_000


class FaultMessages:
    """The findings behind each point, in words."""

    def __init__(
        self,
        survey: Survey,
        record: Record,
        statistics: ControlStatistics,
        check: ControlCheck,
        major: Array,
    ) -> None:
        self._survey, self._record = survey, record
        whole, results = record.results.whole, record.results
        self._verdict = np.full(whole.size, int(Verdict.OK))
        self._verdict[check.point] = check.verdict
        self._named = np.isin(self._verdict, (Verdict.SUSPECT, Verdict.AMBIGUOUS))
        self._shift, self._test = np.zeros((2, whole.size))
        self._test[check.point] = check.test
        self._shift[check.point] = np.hypot(*check.shift.T)
        self._moved = self._moved_targets(statistics, major)
        self.suspect = (record.by_sight >= 0) | (record.by_control >= 0) | (self._moved >= 0)
        self.suspect &= ~results.failed
        self._statistics, self._suggestions = statistics, 0

    def messages(self, progress: Progress) -> dict[int, str]:
        """A message for each point that is suspect, failed by a gross error, or lost a sight."""
        record, whole = self._record, self._record.results.whole
        points = np.flatnonzero(self.suspect | (record.by_sight >= 0))
        messages = {}
        if len(points):
            self._members = Buckets(record.leader, len(whole.row))
            found = np.where(self._statistics.leader >= 0, self._statistics.group, -1)
            self._accused = Buckets(found, record.results.group_count)
            near, far = whole.neighbours(np.flatnonzero(whole.touching(marked(points, whole.size))))
            self._neighbours = Buckets(near, whole.size, far)
        for number, point in enumerate(points.tolist()):
            if number % 500 == 0:
                progress()
            messages[point] = self._message(point)
        for row in np.flatnonzero(record.residuals.verdict == Verdict.EXCLUDED).tolist():
            text = tr("The {observation} was left out: it is off by about {error}.").format(
                observation=self._survey.describe(row), error=self._error(row)
            )
            ends = [point for point in whole.ends[:, row].tolist() if point >= 0]
            if control := [self._survey.names[point] for point in ends if whole.fixed[point]]:
                text += " " + tr("If it was read correctly, {name} may have moved.").format(
                    name=listed(control)
                )
            for point in ends:
                if not whole.fixed[point]:
                    messages[point] = f"{messages.get(point, '')} {text}".strip()
        return messages

    def _moved_targets(self, statistics: ControlStatistics, major: Array) -> Array:
        """For each point, a control point of its group that other groups show to be displaced."""
        results = self._record.results
        whole, result = results.whole, np.full(results.whole.size + 1, -1)
        unaware = self._named[statistics.point] & (statistics.leader < 0)
        if not unaware.any():
            return result[:-1]
        order = np.flatnonzero(unaware)[np.argsort(self._shift[statistics.point[unaware]])]
        culprit = np.full(results.group_count + 1, -1)
        culprit[statistics.group[order]] = statistics.point[order]
        culprit = culprit[results.group]
        # A shift smaller than the point's own error is not worth an alarm from hearsay.
        result[:-1] = np.where(pick(self._shift, culprit, 0) > major, culprit, -1)
        return np.where(whole.fixed, -1, result[:-1])

    def _message(self, point: int) -> str:
        record, survey = self._record, self._survey
        leader = record.by_sight[point]
        rows = self._members[leader] if leader >= 0 else np.zeros(0, int)
        control = self._control(point)
        if len(rows) and record.by_control[point] >= 0:
            sight_test, control_test = record.residuals.w[leader] ** 2, record.control_test[point]
            if len(control) == 1 and self._verdict[control[0]] == Verdict.SUSPECT:
                # Other stations may have seen the same shift.
                control_test = max(control_test, self._test[control[0]])
            if control_test > sight_test + margin(sight_test):
                rows = rows[:0]
            elif not self._named[control].any():
                control = control[:0]

        parts = [self._finding(rows, control), self._remedy(point, rows, control)]
        own = np.any(record.results.whole.ends[:, rows] == point)
        if not own and not np.isin(control, self._neighbours[point]).any():
            text = tr("A fault elsewhere would move {point} by more than its error ellipse.")
            parts.insert(0, text.format(point=survey.names[point]))
        return " ".join(parts)

    def _control(self, point: int) -> Array:
        """The control points that could be behind a point's trouble."""
        leader = self._record.by_control[point]
        if leader < 0:
            return self._moved[point : point + 1][self._moved[point : point + 1] >= 0]
        entries = self._accused[self._record.results.group[point]]
        members = self._statistics.point[entries[self._statistics.leader[entries] == leader]]
        named = self._named[members]
        return members[named] if named.any() else members

    def _finding(self, rows: Array, control: Array) -> str:
        survey, sentences = self._survey, []
        if len(rows) == 1:
            text = tr("The {observation} is off by about {error}.")
            sentences.append(
                text.format(observation=survey.describe(rows[0]), error=self._error(rows[0]))
            )
        elif len(rows):
            text = tr("One of these observations is wrong, but they cannot be told apart: {list}.")
            sentences.append(text.format(list=listed([survey.describe(row) for row in rows[:50]])))
        if len(control) == 1:
            text = (
                tr("Or control point {name} is not where it is listed, by about {shift}.")
                if len(rows)
                else tr("Control point {name} is not where it is listed, by about {shift}.")
            )
            shift = self._record.settings.length_text(self._shift[control[0]])
            sentences.append(text.format(name=survey.names[control[0]], shift=shift))
        elif len(control):
            text = (
                tr("Or one of the control points {names} has moved.")
                if len(rows)
                else tr("One of the control points {names} has moved; they cannot be told apart.")
            )
            sentences.append(text.format(names=listed([survey.names[one] for one in control])))
        return " ".join(sentences)

    def _remedy(self, point: int, rows: Array, control: Array) -> str:
        if len(control) > 1:
            target = self._deciding_target(point, control)
            text = (
                tr(
                    "A sight from {point} to a further control point, such as {target}, would "
                    "decide."
                )
                if target >= 0
                else tr("A sight from {point} to a further control point would decide.")
            )
            return text.format(point=self._survey.names[point], target=self._survey.names[target])
        if len(rows) > 1:
            return tr("Observing them again, or a further sight that checks one, would decide.")
        if len(rows) and len(control):
            return tr("Observing that sight again would decide; check the point's coordinates too.")
        if len(rows):
            return tr("Check the reading and the target's name, observe it again, or leave it out.")
        return tr("Check its coordinates and which mark was sighted, or leave that point out.")

    def _deciding_target(self, point: int, rivals: Array) -> int:
        """A near control point, not yet sighted, that lies on no circle with the station and two
        of the rivals: on one, it could not tell the other rivals apart."""
        self._suggestions += 1
        if self._suggestions > MOST_SUGGESTIONS:
            return -1
        if self._suggestions == 1:
            self._known = np.flatnonzero(~self._survey.is_new & (self._verdict != Verdict.SUSPECT))
            self._places = to_complex(self._survey.coordinates[self._known])
        position = self._record.results.position
        away = np.abs(self._places - position[point])
        away[np.isin(self._known, self._neighbours[point]) | np.isin(self._known, rivals)] = np.inf
        count = min(CANDIDATE_TARGETS, len(away) - 1)
        nearest = np.argpartition(away, count)[: count + 1]
        nearest = nearest[np.isfinite(away[nearest]) & (away[nearest] > 0)]
        if not len(nearest):
            return -1
        # Inverted about the station, circles through it become lines.
        candidates = 1 / (self._places[nearest] - position[point])
        first, second = (1 / (position[rivals[:8]] - position[point]))[
            subsets(len(rivals[:8]), 2)
        ].T
        clearance = np.abs(cross(second - first, candidates[:, None] - first)).min(axis=1)
        return int(self._known[nearest[np.argmax(clearance)]])

    def _error(self, row: int) -> str:
        settings, error = self._record.settings, abs(self._record.residuals.est_error[row])
        is_length = self._survey.kind[row] == Kind.DISTANCE
        return settings.length_text(error) if is_length else settings.angle_text(error)
