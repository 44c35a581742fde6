"""The usual slips of a whole job: a job that fits badly is tried in other readings.

If a reading is wrong, each redundant observation misses by chance, and the odds that it misses
k times less than before are about 1 to k. The logarithms of those odds add up to the evidence.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Array, marked, sums
from ..base.progress import SILENT, Progress
from ..base.text import tr
from ..engine.network import Network
from ..model.kinds import Kind
from ..model.result import Adjustment, Residuals, Status, Verdict
from ..model.settings import Settings
from ..model.survey import Survey
from .passes import run
from .slip_readings import Reading, of_angles, of_azimuths, of_distances
from .slip_sample import sample

# A job is tried if this share of its testable observations of one sort is beyond `POOR_FIT`.
BAD_SHARE = 0.25
POOR_FIT = 3.0
# Odds of about 3,000 to 1.
ENOUGH_EVIDENCE = 8.0
# A reading that leaves a poor fit, as with too hopeful precisions, must gain this factor.
FAR_BETTER = 100.0
# How far a wrong reading misses at most, in radians or as a share of the distance.
WILD = 0.3
# The evidence of a group without redundancy that a reading makes computable, or makes fail.
MENDED, BROKEN = 1.0, -3.0


@dataclass(frozen=True)
class _Fit:
    """For each group of a sample: its sigma0 (0 if unknown), redundancy and failed points."""

    sigma0: Array
    redundancy: Array
    failed: Array


@dataclass(frozen=True)
class _Finding:
    reading: Reading
    evidence: float
    before: _Fit
    after: _Fit


def likely_slip(adjustment: Adjustment, progress: Progress = SILENT) -> str:
    """A sentence that names the slip under which the job fits far better; "" for none."""
    survey, residuals = adjustment.survey, adjustment.residuals
    # A point on its dangerous circle fails for a known reason, and any change would "mend" it.
    failed = adjustment.point[(adjustment.status == Status.FAILED) & ~adjustment.on_circle]
    lost = marked(failed, len(survey.names))
    bad = lost[survey.station] | lost[survey.target] | (np.abs(residuals.w) > POOR_FIT)
    if not len(failed) and (not bad.any() or _single_fault(residuals)):
        return ""
    testable = bad | (residuals.verdict == Verdict.OK)
    settings = replace(
        adjustment.settings,
        weighted_control=False,
        exclude_outliers=False,
        effects=False,
        budget=False,
    )
    findings: list[_Finding] = []
    for sort, readings in (
        (survey.kind != Kind.DISTANCE, of_angles),
        (survey.kind == Kind.AZIMUTH, of_azimuths),
        (survey.kind == Kind.DISTANCE, of_distances),
    ):
        if np.sum(bad & sort) > BAD_SHARE * np.sum(testable & sort):
            part = sample(survey, np.flatnonzero(testable & sort), progress)
            if len(part.kind):
                with np.errstate(all="ignore"):
                    findings += _try(part, readings(part, settings), settings, progress.part(0, 0))
    return _sentence(findings) if findings else ""


def without_redundancy(adjustment: Adjustment) -> Array:
    """Whether each point is computed from an observation in which no slip would show."""
    survey, unchecked = adjustment.survey, adjustment.residuals.verdict == Verdict.UNCHECKED
    ends = np.append(survey.station[unchecked], survey.target[unchecked])
    exposed = marked(ends, len(survey.names))[adjustment.point] | (adjustment.redundancy == 0)
    return exposed & (adjustment.status != Status.FAILED)


def _single_fault(residuals: Residuals) -> bool:
    """Whether all would fit, and still be checked, without the worst observation."""
    squares = np.nan_to_num(residuals.w) ** 2
    share = np.where(residuals.verdict == Verdict.EXCLUDED, 1, residuals.redundancy)
    rest, freedom = np.nansum(share * squares) - squares.max(), np.nansum(share) - 1
    return bool(freedom > 1.5 and rest < 2 * freedom)


def _try(
    survey: Survey, readings: Iterable[Reading], settings: Settings, progress: Progress
) -> list[_Finding]:
    """The readings that fit far better than the survey as it stands."""
    whole = Network.of(survey, settings.centring_sd)
    group = whole.connect(whole.row, ~whole.fixed)
    count = group.max() + 1
    home = np.full(whole.size + 1, -1)
    home[whole.ends] = group
    home = home[:-1][~whole.fixed]
    points = np.bincount(home, minlength=count)
    relative = survey.sd / np.where(survey.kind == Kind.DISTANCE, survey.value, 1)
    wild = np.maximum(WILD * np.bincount(group) / sums(group, relative, count), 1)

    def fit(variant: Survey) -> _Fit:
        record = run(Network.of(variant, settings.centring_sd), settings, progress)
        w, used = record.residuals.w, record.results.used
        share = np.where(used & np.isfinite(w), record.residuals.redundancy, 0)
        redundancy = sums(group, share, count)
        squares = sums(group, share * np.nan_to_num(w) ** 2, count)
        return _Fit(
            np.sqrt(squares / np.maximum(redundancy, 0.5)),
            np.rint(redundancy),
            sums(home, record.results.failed[~whole.fixed], count),
        )

    before, findings = fit(survey), []
    for reading in readings:
        after = fit(reading.survey)
        # Points that fail either way, as at the cut edge of a patch, say nothing.
        change = (before.failed - after.failed) / np.maximum(points, 1)
        # A reading that loses observations may only have shed a blunder with them.
        broken = (change < -0.2) | (after.redundancy < before.redundancy)
        mended = (change > 0.2) & ~broken
        old = np.where(mended, wild, np.clip(before.sigma0, 1, wild))
        new = np.where(broken, wild, np.clip(after.sigma0, 1, wild))
        # Smaller values have smaller residuals, which is no merit.
        gain = np.log(old / new * min(reading.scale, 1))
        redundancy = np.where(broken, before.redundancy, after.redundancy)
        tested = redundancy > 0
        evidence = np.sum(redundancy * gain + ~tested * mended * MENDED + broken * BROKEN)
        if evidence < ENOUGH_EVIDENCE:
            continue
        if tested.any():
            fits = np.median(new[tested]) <= POOR_FIT and np.median(gain[tested]) > 0
            fits |= np.median(gain[tested]) > np.log(FAR_BETTER)
        else:
            fits = after.failed.sum() <= BAD_SHARE * before.failed.sum()
        if fits:
            findings.append(_Finding(reading, float(evidence), before, after))
    return findings


def _sentence(findings: list[_Finding]) -> str:
    best = max(findings, key=lambda finding: finding.evidence)
    alike = [one.reading for one in findings if one.evidence > 0.8 * best.evidence]
    return tr(
        "The job fits far better if {conditions}: in a trial, {after} instead of {before}. "
        "If so, {remedies}."
    ).format(
        conditions=tr(", or if ").join(reading.condition for reading in alike),
        after=_fit_text(best.after, best.before),
        before=_fit_text(best.before, best.after),
        remedies=tr("; or ").join(reading.remedy for reading in alike),
    )


def _fit_text(fit: _Fit, other: _Fit) -> str:
    figures = []
    if (tested := fit.redundancy > 0).any():
        sigma0 = float(np.median(fit.sigma0[tested]))
        figures.append(f"sigma0 {sigma0:.{0 if sigma0 >= 10 else 1}f}")
    if fit.failed.sum() != other.failed.sum() or not figures:
        count = int(fit.failed.sum())
        text = tr("1 failed point") if count == 1 else tr("{count} failed points")
        figures.append(text.format(count=count))
    return tr(" and ").join(figures)
