"""The counts of an adjustment, and its global test."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...base.arrays import Array, marked, pick
from ...base.statistics import critical_chi_square, excess_misfit
from ...base.text import tr
from ...model.quality import Status
from ...model.result import Adjustment, HeightAdjustment
from ...model.settings import Settings
from ..drawing.markup import Markup, element, safe
from ..subject import Part, Subject


@dataclass(frozen=True)
class Statistics:
    """Sums over all groups; `observations` are those that took part."""

    observations: int
    defect: int
    redundancy: int
    chi_square: float

    @classmethod
    def of_plane(cls, adjustment: Adjustment) -> Statistics:
        """Those of the positions."""
        placed = np.flatnonzero(adjustment.status != Status.FAILED)
        first = placed[np.unique(adjustment.group[placed], return_index=True)[1]]
        used, numbers = int(adjustment.used.sum()), np.nan_to_num(adjustment.residuals.redundancy)
        redundancy = round(numbers[adjustment.used].sum())
        if adjustment.settings.weighted_control:
            # The control holds a part of the redundancy numbers, so the unknowns are counted.
            others = adjustment.orientations.value, adjustment.scale[first]
            unknowns = np.isfinite(np.concatenate((*others, adjustment.constant[first]))).sum()
            redundancy = used - 2 * len(placed) - int(unknowns)
        of_groups = adjustment.redundancy[first]
        chi_square = np.nansum(of_groups * adjustment.sigma0[first] ** 2)
        # The rest lies in sights between control points, whose groups have no row in the result.
        rows = _among_control(adjustment)
        if numbers[rows].any():
            mean = np.nansum((adjustment.residuals.w**2 * numbers)[rows]) / numbers[rows].sum()
            chi_square += mean * (redundancy - of_groups.sum())
        return cls(used, int(adjustment.defect[first].sum()), redundancy, float(chi_square))

    @classmethod
    def of_heights(cls, heights: HeightAdjustment, settings: Settings) -> Statistics:
        """Those of the heights, whose groups are known by their differences only."""
        survey, rows = heights.survey, np.flatnonzero(heights.used)
        numbers = np.nan_to_num(heights.residuals.redundancy[rows])
        surplus = len(rows) - int(np.sum(heights.status != Status.FAILED))
        redundancy = round(numbers.sum()) if settings.free else surplus
        variance = np.full(len(survey.names), np.nan)
        variance[heights.point] = heights.sigma0**2
        # A group's χ² is sigma0² times its redundancy numbers; a difference between two known
        # heights is a group by itself.
        shares = numbers * np.fmax(variance[survey.station[rows]], variance[survey.target[rows]])
        shares = np.where(np.isnan(shares), heights.residuals.w[rows] ** 2 * numbers, shares)
        mean = np.nansum(shares) / numbers.sum() if numbers.any() else 0.0
        return cls(len(rows), redundancy - surplus, redundancy, float(mean * redundancy))

    @property
    def unknowns(self) -> int:
        """Coordinates, orientations, scales and constants."""
        return self.observations - self.redundancy + self.defect

    def counts(self) -> str:
        """The counts in a sentence."""
        text = tr(
            "Observations used: {observations}, unknowns: {unknowns}, datum defect: {defect}, "
            "redundancy: {redundancy}."
        )
        return text.format(**vars(self), unknowns=self.unknowns)

    def fails(self, significance: float) -> bool:
        """Whether the residuals are larger than the precisions allow."""
        critical = critical_chi_square(significance)[0]
        excess = float(excess_misfit(self.chi_square, self.redundancy))
        return self.redundancy > 0 and excess > critical

    def global_test(self, significance: float) -> str:
        """The test's outcome in a sentence."""
        if self.redundancy <= 0:
            return tr("Without redundancy there is no global test.")
        text = (
            tr(
                "The global test fails: χ² {chi_square:.1f}, sigma0 {sigma0:.2f}. The residuals "
                "are larger than the precisions allow."
            )
            if self.fails(significance)
            else tr("The global test passes: χ² {chi_square:.1f}, sigma0 {sigma0:.2f}.")
        )
        sigma0 = math.sqrt(self.chi_square / self.redundancy)
        return text.format(chi_square=self.chi_square, sigma0=sigma0)


def _among_control(adjustment: Adjustment) -> Array:
    """Whether a row is used, though neither it nor its set reaches a point of the result."""
    survey = adjustment.survey
    ends = np.array([survey.station, survey.target, survey.backsight])
    reaches = pick(marked(adjustment.point, len(survey.names)), ends, False).any(axis=0)
    sets = marked(survey.set[reaches & adjustment.used & (survey.set >= 0)], len(survey.set_names))
    return adjustment.used & ~reaches & ~pick(sets, survey.set, False)


def global_test(subject: Subject, part: Part) -> str:
    """The outcome of the test, and the counts."""
    settings, result = subject.adjustment.settings, part.result
    if isinstance(result, Adjustment):
        statistics = Statistics.of_plane(result)
    else:
        statistics = Statistics.of_heights(result, settings)
    outcome = statistics.global_test(settings.significance)
    test = element("strong", outcome) if statistics.fails(settings.significance) else safe(outcome)
    return Markup(f"{test} {safe(statistics.counts())}")


def estimates_advice() -> str:
    """What introduces the list of estimated precisions."""
    return tr(
        "The precisions were estimated from the residuals, so a passed global test says little. "
        "Type these next time; precisions in the table's own columns need the same factors."
    )
