"""The faults of a net as numbered findings, and the message of each point that they touch."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property
from itertools import groupby

import numpy as np

from ...base.arrays import Buckets, Indices, Mask, Positions, best, distinct, pick, smallest, sums
from ...base.plane import cross
from ...base.progress import Progress
from ...base.statistics import critical_chi_square
from ...base.text import decimal, listed, tr
from ...model.correlations import Source
from ...model.findings import Cause, Finding
from ...model.kinds import Component, is_length, is_sight
from ...model.quality import Residuals
from ...resection.triples import subsets
from ...testing.bias import NO_FAULT, SEVERAL
from ...testing.hypotheses import REDUCED, SIGHTS
from ..inherited import Inherited
from ..results import Results
from .faults import Alternative, Faults
from .sentences import in_plane, in_space, look_again

CANDIDATE_TARGETS = 12
# Looking for a target that would decide takes a search of the control, so it is rationed.
MOST_SUGGESTIONS = 2_000
MOST_RIVALS, RIVALS_IN_A_MESSAGE = 20, 4
# Faults of these kinds that separate groups show are one fault of the job.
JOB_WIDE = (Cause.CONTROL, Cause.CONSTANT, Cause.SCALE, Cause.PRECISION, Cause.CONVENTION, *REDUCED)


class _Wording:
    """The texts on the faults of a stage."""

    def __init__(self, results: Results) -> None:
        self._results, self._settings, self._stage = results, results.settings, results.stage
        self._whole, self.name, self._suggestions = results.whole, results.stage.name, 0

    def _in_space(self, one: Alternative) -> bool:
        """Whether it blames a height, a slope distance or a vector."""
        if one.row < 0 and one.target >= 0:
            return bool(self._whole.vertical[one.target])
        return one.cause == Cause.CONVENTION or (
            one.row >= 0 and not is_sight(self._whole.kind[one.row])
        )

    def finding(self, one: Alternative, faults: list[int]) -> tuple[Finding, str]:
        """One for these `faults`, without number and verdict and with the cause alone as its
        message; and the remedy."""
        stage, settings, results = self._stage, self._settings, self._results
        words = in_space(results, one, faults) if self._in_space(one) else in_plane(results, one)
        size, unit, stations = words.size, words.unit, self._stations(one, faults)
        station = stations[0] if one.cause != Cause.SCALE and len(stations) == 1 else one.station
        other = -1 if one.cause in (Cause.PRECISION, Cause.CONVENTION) else one.other
        names = self.name(station), self.name(one.target), self.name(other)
        amount = {"m": settings.length_text, "rad": settings.angle_text}.get(unit)
        distances, zeniths = tr("All distances"), tr("All zenith angles")
        if stations:
            own = listed([self.name(each) for each in stations])
            distances = tr("The distances from {stations}").format(stations=own)
            zeniths = tr("The zenith angles from {stations}").format(stations=own)
        cause = words.cause.format(
            **dict(zip(("station", "target", "other"), names)),
            observation=stage.describe(one.row) if one.row >= 0 else "",
            distances=distances,
            zeniths=zeniths,
            size=amount(abs(size)) if amount else f"{abs(size) * 1e6:.0f} ppm",
            factor=decimal(size, ".0f" if size >= 10 else ".1f"),
            too=words.too,
        )
        if one.cause == Cause.PRECISION and words.source == Source.HEIGHTS:
            cause = f"{tr('Heights:')} {cause}"
        row = -1
        if one.row >= 0 and one.cause != Cause.POSITION and words.kind != Cause.CONTROL:
            row = int(stage.index[one.row] // (3 if stage.source[one.row] == Source.VECTORS else 1))
        kind = Cause(one.cause) if words.kind is None else words.kind
        finding = Finding(0, False, kind, *names, size, unit, 0, cause, row, words.source)
        return finding, words.remedy

    def _stations(self, one: Alternative, faults: list[int]) -> list[int]:
        """Those whose readings a fault of the instrument concerns; empty if that is all of them."""
        if one.cause not in (Cause.CONSTANT, Cause.SCALE, *REDUCED):
            return []
        if one.station >= 0:
            return [one.station]
        whole, found, errors = self._whole, self._results.faults.found, self._results.faults.errors
        own = np.isin(found.fault, faults) & (found.cause == one.cause) & (found.station < 0)
        measured = is_length(whole.kind) & (self._stage.source >= 0)
        measured |= whole.sighted_heights & (one.cause in REDUCED)
        rows, station = errors.row[own[errors.owner]], whole.twin[whole.station]
        stations = distinct(station[rows[measured[rows]]])
        measuring = distinct(station[measured & self._results.used])
        return [] if len(stations) >= len(measuring) else stations.tolist()

    def decision(self, point: int, rivals: list[Alternative]) -> str:
        """What would tell rivals apart; empty where the remedy of the first would."""
        lead = rivals[0]
        if self._in_space(lead):
            if sum(one.cause in (Cause.OBSERVATION, Cause.VECTOR) for one in rivals) == 1:
                return ""
            if lead.cause == Cause.VECTOR or self._whole.kind[lead.row] == Component.SLOPE:
                return look_again()
            return tr(
                "Check the instrument and target heights; a further known height would decide."
            )
        control = np.array([one.target for one in rivals if one.cause == Cause.CONTROL], int)
        control, point = control[~self._whole.vertical[control]], self._whole.twin[point]
        if len(control) < 2:
            return look_again()
        target = self._deciding_target(point, control)
        text = tr(
            "A sight from {point} to a further control point{example} would decide.",
            bearings="A bearing from a further place would decide.",
        )
        example = tr(", such as {target},").format(target=self.name(target)) * (target >= 0)
        return text.format(point=self.name(point), example=example)

    @cached_property
    def _control(self) -> tuple[Indices, Positions, Buckets]:
        """The control points, their positions, and the targets of each station."""
        whole, places = self._whole, self._stage.listed
        known = np.flatnonzero(~np.isnan(places) & whole.tested & ~whole.vertical)
        return known, places[known], Buckets(whole.station, whole.size, whole.target)

    def _deciding_target(self, point: int, rivals: Indices) -> int:
        """A near control point, not yet sighted, that lies on no circle with the station and two
        of the rivals: on one, it could not tell the other rivals apart."""
        self._suggestions += 1
        if self._suggestions > MOST_SUGGESTIONS:
            return -1
        (known, places, sighted), position = self._control, self._results.position
        away = np.abs(places - position[point])
        away[np.searchsorted(known, np.intersect1d(np.append(sighted[point], rivals), known))] = 0
        away[~(away > 0)] = np.inf
        count = min(CANDIDATE_TARGETS, len(away) - 1)
        nearest = np.argpartition(away, count)[: count + 1]
        nearest = nearest[np.isfinite(away[nearest])]
        if not len(nearest):
            return -1
        # Inverted about the station, circles through it become lines.
        inverted = 1 / (position[rivals[:8]] - position[point])
        first, second = inverted[subsets(len(inverted), 2)].T
        candidates = 1 / (places[nearest] - position[point])
        clearance = np.abs(cross(second - first, candidates[:, None] - first)).min(axis=1)
        return int(known[nearest[np.argmax(clearance)]])


class Findings:
    """`found` lists the findings, numbered from `first`. `number` is that of each fault.

    If `rivalled`, the first has a further rival that is not among the faults. A fault that a
    finding of the other stage accounts for gets that one's number, and is not listed.
    """

    def __init__(self, results: Results, first: int, rivalled: bool, progress: Progress) -> None:
        faults, inherited = results.faults, results.inherited
        self._faults, self._words, self._progress = faults, _Wording(results), progress
        self._stage = results.stage
        self._known = {one.number: one for one in reversed(inherited.findings if inherited else [])}
        self.found: list[Finding] = []
        self.number = np.zeros(len(faults.alive) + 1, int)
        if inherited:
            self.number[:-1] = _accounted_for(faults, inherited)
        self._rivals: dict[int, tuple[list[Alternative], list[str], str, bool]] = {}
        for number, alike in enumerate(self._merged(), first):
            if number % 500 == 0:
                progress()
            self._add(number, alike, alike[0][0].likely and not (rivalled and number == first))

    def _merged(self) -> list[list[list[Alternative]]]:
        """For each finding, the gravest first: its faults, each as a list of rivals."""
        found = self._faults.found
        named = found[self._faults.alive & found.named & (self.number[found.fault] == 0)]
        columns = (column.tolist() for column in vars(named).values())
        merged: dict[object, list[list[Alternative]]] = {}
        for fault, members in groupby(map(Alternative, *columns), lambda one: one.fault):
            lead, *others = members
            sense = lead.cause != Cause.CONTROL and lead.size.real > 0
            wide = lead.cause in JOB_WIDE and lead.station < 0
            key: object = fault
            if wide:
                key = lead.cause, lead.target, lead.other, sense
            elif lead.cause == Cause.VECTOR:
                key = lead.cause, int(self._stage.network.sight[lead.row])
            # A wrong slope distance or zenith angle spoils both rows that are reduced from it.
            for one in (lead, *others):
                row = self._stage.distance_of(one.row) if one.cause == Cause.OBSERVATION else -1
                if row >= 0 and self._faults.verdict[row] >= 0:
                    key = int(self._faults.explained[row])
            merged.setdefault(key, []).append([lead, *others])
        for alike in merged.values():
            alike.sort(key=lambda rivals: -rivals[0].test)
        return sorted(merged.values(), key=_gravity, reverse=True)

    def _add(self, number: int, alike: list[list[Alternative]], likely: bool) -> None:
        rivals, faults, causes, remedies = alike[0], [one[0].fault for one in alike], [], []
        elsewhere = sum(one[0].test for one in alike[1:])
        self.number[faults] = number
        for one in rivals[:MOST_RIVALS]:
            leads = one is rivals[0]
            finding, remedy = self._words.finding(one, faults if leads else [one.fault])
            causes.append(finding.message)
            remedies.append(remedy)
            parts = (finding.message, _mending(one) * leads, remedy)
            test, text = one.test + elsewhere, " ".join(filter(None, parts))
            finding = replace(finding, number=number, likely=likely, test=test, message=text)
            self.found.append(finding)
        self._rivals[number] = rivals, causes, remedies[0], likely

    def judge(self, ends: Indices, placed: Mask, blame: Indices) -> tuple[Indices, dict[int, str]]:
        """The finding that makes each point suspect, -1 for several or else 0; and their messages.

        `ends` (ends, rows) are the rows' points, and `blame` the fault that would move each point.
        """
        faults, words = self._faults, self._words
        rows = np.flatnonzero(faults.rejected >= 0)
        rows = rows[np.argsort(-self.number[faults.rejected[rows]], kind="stable")]
        own = np.full(len(placed) + 1, NO_FAULT)
        own[ends[:, rows].T] = faults.rejected[rows, None]
        fault = np.where(own[:-1] >= 0, own[:-1], blame)
        suspect, messages = placed & (fault != NO_FAULT), {}
        summaries: dict[int, str] = {}
        several = tr("Several faults together would move {point} out of its error ellipse.")
        several += " " + tr("See the findings.")
        moved = tr("{point} may be off by more than its error ellipse.")
        for place, point in enumerate(np.flatnonzero(suspect).tolist()):
            if place % 500 == 0:
                self._progress()
            if fault[point] == SEVERAL:
                messages[point] = several.format(point=words.name(point))
                continue
            if (number := self.number[fault[point]]) not in summaries:
                summaries[number] = self._summary(number, point)
            opening = f"{moved.format(point=words.name(point))} " if own[point] < 0 else ""
            messages[point] = opening + summaries[number]
        return np.where(
            fault == SEVERAL, -1, self.number[np.maximum(fault, -1)]
        ) * suspect, messages

    def _summary(self, number: int, point: int) -> str:
        """A finding with its rivals, for the message of a point."""
        openings = tr("Possible cause:"), tr("Likely cause:")
        if known := self._known.get(number):
            return f"{openings[known.likely]} {known.message}"
        rivals, causes, remedy, likely = self._rivals[number]
        parts = [openings[likely], causes[0], _mending(rivals[0])]
        parts += [
            f"{tr('Or:')} {cause}"
            for cause in list(dict.fromkeys(causes[:RIVALS_IN_A_MESSAGE]))[1:]
        ]
        if len(rivals) > RIVALS_IN_A_MESSAGE:
            text = tr("Finding {number} has {count} explanations that fit alike.")
            parts.append(text.format(number=number, count=len(rivals)))
        decision = self._words.decision(point, rivals) if rivals[1:] else ""
        return " ".join(filter(None, [*parts, decision or remedy]))

    def marked(self, residuals: Residuals, used: Mask, significance: float) -> Residuals:
        """With the faults' verdicts and estimates, and the finding behind each failing test."""
        faults = self._faults
        named = (faults.verdict >= 0) & (used | faults.left_out)
        failing = named | (residuals.w**2 > critical_chi_square(significance)[0])
        return replace(
            residuals,
            verdict=np.where(named, faults.verdict, residuals.verdict),
            # Other faults of its group smear over a row's own estimate.
            est_error=np.where(named & ~np.isnan(faults.error), faults.error, residuals.est_error),
            finding=self.number[faults.explained] * failing,
        )


def _gravity(alike: list[list[Alternative]]) -> float:
    """The drop in χ². A fault that explains all of it still follows the everyday errors."""
    return sum(rivals[0].test + (rivals[0].cause == Cause.PRECISION) for rivals in alike)


def _accounted_for(faults: Faults, inherited: Inherited) -> Indices:
    """For each fault, the number of an inherited finding that accounts for it, or 0.

    That is where some explanation of it lies mostly within twice the inherited errors.
    """
    found, errors, count = faults.found, faults.errors, len(faults.alive)
    size, number = np.abs(errors.effect.real), inherited.number[errors.row]
    bound = np.where(inherited.astray, np.inf, 2 * np.abs(inherited.error))[errors.row]
    within = np.minimum(size, bound) * (number > 0)
    left, whole = (sums(errors.owner, part**2, count) for part in (size - within, size))
    number = pick(number, best(errors.owner, within, count), 0)
    number = np.where((4 * left < whole) & found.named, number, 0)
    number = pick(number, best(found.fault, np.sign(number), count), 0)
    # Everyday errors are no explanation where all other faults of the group have one.
    others = faults.alive & (found.fault == np.arange(count)) & (found.cause != Cause.PRECISION)
    least = smallest(found.anchor[others], number[others], len(faults.verdict), 0).astype(int)
    return np.where(
        (found.cause == Cause.PRECISION) & (found.other >= 0), least[found.anchor], number
    )


def _mending(lead: Alternative) -> str:
    if lead.repaired:
        return tr("It was left out.")
    if not lead.gross:
        return ""
    if lead.cause in SIGHTS:
        return tr("It would wreck the adjustment, and was left out.")
    return tr("That would wreck the adjustment, so the points were computed without this error.")
