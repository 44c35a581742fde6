"""The adjustment of a net of heights, from differences to a result for each point."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..adjusting.faults import DOUBT, Faults
from ..adjusting.findings import Findings
from ..base.arrays import Array, marked
from ..base.progress import SILENT, Progress
from ..base.statistics import detectable
from ..base.text import tr
from ..model.findings import Cause
from ..model.heights import HeightSurvey
from ..model.quality import Residuals, Status, Verdict
from ..model.result import Adjustment, HeightAdjustment
from ..model.settings import Settings
from ..testing.doubt import NO_FAULT, ROUNDED, blame, unchecked_points
from .differences import differences
from .explaining import explain
from .positions import Positions
from .provisional import tied
from .system import Differences, HeightSystem
from .words import HeightWords

LOCAL_HEIGHT = 100.0


def adjust_heights(
    survey: HeightSurvey,
    settings: Settings | None = None,
    plane: Adjustment | None = None,
    progress: Progress = SILENT,
    *,
    scale: Array = 1.0,
) -> HeightAdjustment:
    """Find heights by least squares, and test the differences and the known heights.

    Parameters
    ----------
    survey : HeightSurvey
        Known heights and differences, in metres and radians.
    settings : Settings, optional
    plane : Adjustment, optional
        The positions, for zenith angles that have no distance. Their errors reach the heights.
    progress : Progress, optional
    scale : float or ndarray, default 1
        The length in that plane of a metre on the ground; one number, or one for each difference.

    Returns
    -------
    HeightAdjustment
        Each sought height with its standard deviation in metres, its status and the tests.

    Examples
    --------
    A line between two bench marks closes to 2 mm, which its two legs share:

    >>> from neupunkt.core import HeightDifference, HeightSurvey, adjust_heights
    >>> legs = [
    ...     HeightDifference("A", "P", sd=0.001, dh=1.501),
    ...     HeightDifference("P", "B", sd=0.001, dh=0.501),
    ... ]
    >>> result = adjust_heights(HeightSurvey.build({"A": 100, "B": 102}, legs))
    >>> print(f"{result.height[0]:.4f} ± {result.sd[0]:.4f}")
    101.5000 ± 0.0007
    """
    settings, positions = settings or Settings(), Positions(survey, plane)
    with np.errstate(all="ignore"):
        value, variance, by_length = differences(survey, settings, np.abs(positions.offset) / scale)
        ends, errors = (
            np.stack((survey.station, survey.target), axis=1),
            positions.errors(by_length / scale),
        )
        rows = Differences(np.arange(len(value)), ends, value, np.sqrt(variance), errors)
        results = _Results(survey, settings, value)

        def system_of(rows: Differences) -> HeightSystem:
            return HeightSystem(rows, known, survey.sd_height, positions.position, progress, datum)

        known, datum = _datum(survey, value) if settings.free else (survey.height, None)
        rows = tied(rows, known)
        if len(rows.row):
            system = system_of(rows)
            results.faults = explain(system, survey, settings, system_of)
            progress(0.5)
            results.enter_tests(system)
            if results.faults.left_out.any():
                system = system_of(rows[~results.faults.left_out[rows.row]])
                results.enter_tests(system)
            results.enter(system, positions.doubts())
        first = max((one.number for one in plane.findings), default=0) + 1 if plane else 1
        result = results.finished(first, progress)
    if settings.free and not np.isnan(survey.height).all():
        # The known heights are tested as ever, and a free net has no other way to name them.
        held = adjust_heights(survey, replace(settings, free=False), plane, progress, scale=scale)
        last = max((one.number for one in result.findings), default=first - 1)
        accused = {(one.station, one.target) for one in result.findings}
        explained = {one.number for one in held.findings if (one.station, one.target) in accused}
        numbers: dict[int, int] = {}
        result.findings.extend(
            replace(one, number=numbers.setdefault(one.number, last + 1 + len(numbers)))
            for one in held.findings
            if one.kind in (Cause.BENCH_MARK, Cause.CONVENTION) and one.number not in explained
        )
    return result


def _datum(survey: HeightSurvey, value: Array) -> tuple[Array, Array]:
    """The heights that place a free net, and its datum points: the known ones, or else all."""
    known, datum = survey.height.copy(), ~np.isnan(survey.height)
    if not datum.any():
        known[survey.station[np.isfinite(value)][:1]] = LOCAL_HEIGHT
    return known, datum | ~datum.any()


class _Results:
    """Arrays over the survey's points and differences."""

    def __init__(self, survey: HeightSurvey, settings: Settings, value: Array) -> None:
        self._survey, self._settings, self._value = survey, settings, value
        size, count = len(survey.names), len(value)
        self.faults, self._used = Faults(count, settings), np.zeros(count, bool)
        self._residuals = Residuals(
            np.full(count, int(Verdict.UNUSED)), *np.full((7, count), np.nan)
        )
        self._height = np.where(settings.free, np.nan, survey.height)
        self._variance, self._share, self._sigma0 = np.full((3, size), np.nan)
        self._redundancy, self._blame = np.full((2, size), NO_FAULT)
        self._checked, self._moved = np.zeros((2, size), bool)

    def enter_tests(self, system: HeightSystem) -> None:
        """Keep the test figures of its rows."""
        tests, rows, residuals = system.tests, system.rows, self._residuals
        root = np.sqrt(np.where(tests.checked, tests.redundancy, np.nan))
        residuals.verdict[rows.row] = np.where(tests.checked, Verdict.OK, Verdict.UNCHECKED)
        residuals.sd[rows.row], residuals.w[rows.row] = rows.sd, tests.residual / root
        residuals.est_error[rows.row] = -tests.residual * rows.sd / root**2
        residuals.mdb[rows.row] = detectable(self._settings.significance) * rows.sd / root

    def enter(self, system: HeightSystem, doubts: Array) -> None:
        """Keep the final adjustment. `doubts` are the errors that the plane's findings allow."""
        settings, point, rows, count = self._settings, system.point, system.rows, len(system.point)
        factor = system.loose if settings.weighted_control else system.held
        self._used[rows.row], self._height[point] = True, system.solve(factor, system.start)
        variance, self._share[point] = system.variances(settings.weighted_control)
        self._variance[point] = variance
        self._redundancy[point], self._sigma0[point] = system.fit_of_parts()
        numbers, gains = factor.redundancy()
        numbers = np.clip(numbers * system.tests.checked, 0, 1)
        self._residuals.redundancy[rows.row] = numbers
        largest_gain = np.max(np.abs(gains[:2]) * ~system.fixed[system.ends], axis=0)
        if settings.effects:
            self._residuals.effect[rows.row] = (
                largest_gain * self._residuals.mdb[rows.row] / rows.sd
            )

        def shifts(unknowns: Array) -> Array:
            return system.shifts(unknowns) ** 2 / (DOUBT**2 * np.fmax(variance, ROUNDED))[:, None]

        self._checked[point] = ~unchecked_points(factor, numbers, rows.value, shifts)
        errors = self.faults.whitened(rows.row, rows.sd)
        if len(errors.row):
            fault = self.faults.found.fault
            self._blame[point] = blame(
                factor, errors, fault, system.row_group, system.group, shifts
            )
        if doubts.any():
            self._moved[point] = ~(factor.fit(doubts[rows.row] / rows.sd)[:count] ** 2 <= variance)

    def finished(self, first: int, progress: Progress) -> HeightAdjustment:
        """With findings that are numbered from `first`."""
        survey, settings, height = self._survey, self._settings, self._height
        ends = np.stack((survey.station, survey.target))
        sought = (np.isnan(survey.height) | settings.free) & marked(ends, len(height))
        placed, point = sought & ~np.isnan(height), np.flatnonzero(sought)
        findings = Findings(self.faults, HeightWords(survey, settings), first, False, progress)
        suspect, messages = findings.judge(ends, placed, self._blame)
        for one in np.flatnonzero(placed & self._moved & ~suspect).tolist():
            text = tr("A fault in the positions or distances would move the height of {point}.")
            messages[one] = f"{text.format(point=survey.names[one])} {tr('See the findings.')}"
        messages |= self._failures(ends, sought & ~placed)
        estimated = settings.a_posteriori & ~np.isnan(self._sigma0)
        factor = np.where(estimated, self._sigma0**2, 1)
        residual = height[survey.target] - height[survey.station] - self._value
        residuals = replace(self._residuals, residual=residual)
        status = np.select(
            [~placed, suspect | self._moved], [Status.FAILED, Status.SUSPECT], Status.OK
        )
        return HeightAdjustment(
            survey=survey,
            point=point,
            names=[survey.names[one] for one in point.tolist()],
            messages=[messages.get(one, "") for one in point.tolist()],
            height=height[point],
            sd=np.sqrt(self._variance * factor)[point],
            sd_control=np.sqrt(np.maximum(self._share, 0) * factor)[point],
            status=status[point],
            checked=self._checked[point],
            redundancy=self._redundancy[point],
            sigma0=self._sigma0[point],
            difference=self._value,
            used=self._used,
            residuals=findings.marked(residuals, self._used, settings.significance),
            findings=findings.found,
        )

    def _failures(self, ends: Array, failed: Array) -> dict[int, str]:
        computable = marked(ends[:, np.isfinite(self._value)], len(failed))
        texts = (
            tr(
                "{point} has no height: its zenith angles have no distance, and no position gives "
                "one. Measure a distance, or fix the positions first."
            ),
            tr(
                "{point} has no height: no height difference ties it to a known height. Give one "
                "point of its net a height, or sight one that has."
            ),
        )
        return {
            one: texts[int(computable[one])].format(point=self._survey.names[one])
            for one in np.flatnonzero(failed).tolist()
        }
