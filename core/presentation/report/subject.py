"""What a report is about: the adjustment, its units, and what is worst in it."""

from __future__ import annotations

from dataclasses import replace
from enum import IntEnum

import numpy as np

from ...base.arrays import Array, marked, sums
from ...base.statistics import confidence_factor
from ...model.kinds import is_angular, is_length
from ...model.quality import Status, Verdict
from ...model.result import Adjustment, HeightAdjustment
from ...model.settings import Settings
from ..digits import Number, Unit, decimals_for, fixed
from ..units import ObservationUnits
from .context import Context
from .findings import faults

# Lengths are printed to a tenth of a millimetre, which in latitude takes five decimals more.
DECIMALS, FURTHER_IN_DEGREES = 4, 5
# Lengths observed better than this, in metres, as in precise levelling, get one decimal more.
PRECISE = 5e-4
# An observation with less of the variance that a point owes to its sights does not act on it.
IDLE = 1e-6
WORST_VERDICT_FIRST = (
    Verdict.OUTLIER,
    Verdict.SUSPECT,
    Verdict.EXCLUDED,
    Verdict.AMBIGUOUS,
    Verdict.UNUSED,
    Verdict.UNCHECKED,
    Verdict.OK,
)


class Check(IntEnum):
    """How much of what fixes a point is checked by other observations."""

    NOTHING = 0
    PARTLY = 1
    FULLY = 2


class Subject:
    """`points` (rows of the result), `observations` and `control` (entries of the control check)
    are ordered worst first. `position` and `ends` are by the survey's points and observations."""

    def __init__(
        self, adjustment: Adjustment, context: Context, heights: HeightAdjustment | None = None
    ) -> None:
        self.adjustment, self.context, self.heights = adjustment, context, heights
        survey, settings, precision = adjustment.survey, adjustment.settings, adjustment.precision
        angular, linear = survey.sd[is_angular(survey.kind)], survey.sd[is_length(survey.kind)]
        if heights is not None:
            linear = np.append(linear, heights.residuals.sd)
        self.angle_sd = _typical(angular)
        decimals = DECIMALS + (_typical(linear) < PRECISE)
        self.units = _units(settings, context.length_symbol, decimals, self.angle_sd)
        self.length, self.small_length = self.units.length, self.units.small_length
        self.small_angle = self.units.small_angle
        self.ends = np.array([survey.station, survey.target, survey.backsight])
        self.position = adjustment.positions
        self.computed = adjustment.status != Status.FAILED
        self.check = self._checks()
        self.faults = faults(adjustment.findings)
        factor = confidence_factor(context.confidence, adjustment.degrees_of_freedom)
        self.major, self.minor = factor * precision.semi_major, factor * precision.semi_minor

        misfit = np.where(adjustment.status == Status.SUSPECT, adjustment.sigma0, 0)
        self.points = np.lexsort((-precision.sd_point, -misfit, -adjustment.status))
        residuals, control = adjustment.residuals, adjustment.control_check
        self.observations = worst_first(residuals.verdict, np.abs(residuals.w))
        self.control = worst_first(control.verdict, control.test / control.critical)

    @property
    def computed_points(self) -> Array:
        """The points that have a position, worst first."""
        return self.points[self.computed[self.points]]

    def observations_with(self, *verdicts: Verdict) -> Array:
        """The observations with one of these verdicts, worst first."""
        wanted = np.isin(self.adjustment.residuals.verdict, verdicts)
        return self.observations[wanted[self.observations]]

    def control_with(self, *verdicts: Verdict) -> Array:
        """The entries of the control check with one of these verdicts, worst first."""
        return self.control[np.isin(self.adjustment.control_check.verdict[self.control], verdicts)]

    def error_unit(self, row: int) -> Unit:
        """The unit of an observation's errors."""
        return self.units.error_unit(self.adjustment.survey.kind[row])

    def length_unit(self, metres: float) -> Unit:
        """The unit in which a length is best read in a sentence."""
        return self.small_length if metres < 1 else self.length

    def point_error(self, row: int) -> str:
        """A point's error with its unit."""
        error = self.adjustment.precision.sd_point[row]
        return self.length_unit(error).text(error)

    def coordinates(self, points: Array) -> dict[int, Array]:
        """The CRS's coordinates of those of some survey points that have a position."""
        points = points[np.isfinite(self.position[points, 0])]
        if not len(points):
            return {}
        return dict(zip(points.tolist(), self.context.to_layer(self.position[points])))

    def coordinate(self, value: float) -> Number:
        """One of the CRS's coordinates."""
        further = FURTHER_IN_DEGREES if self.context.geographic else 0
        return fixed(value, (self.length.decimals or DECIMALS) + further)

    def _checks(self) -> Array:
        """An unchecked point is checked in part if one of its own sights is."""
        adjustment, budget = self.adjustment, self.adjustment.budget
        size = len(self.position)
        entries = np.flatnonzero(budget.row >= 0)
        point, row, share = budget.point[entries], budget.row[entries], budget.share[entries]
        acts = share > IDLE * sums(point, share, size)[point]
        checked = adjustment.residuals.verdict[row] != Verdict.UNCHECKED
        own = np.any(self.ends[:, row] == point, axis=0)
        some = marked(point[acts & own & checked], size)
        partly = np.where(some[adjustment.point], Check.PARTLY, Check.NOTHING)
        return np.where(adjustment.checked, Check.FULLY, partly)


def _typical(sd: Array) -> float:
    """The median of the standard deviations that are known; NaN of none."""
    known = sd[np.isfinite(sd)]
    return float(np.median(known)) if len(known) else np.nan


def _units(
    settings: Settings, length_symbol: str, decimals: int, angle_sd: float
) -> ObservationUnits:
    """The layers' units, but with millimetres for small lengths and a word for arc seconds.

    Each has one number of decimals, so that the figures of a column can be compared.
    """
    units = ObservationUnits.of(settings.angle_unit, settings.length_unit, length_symbol)
    small, length = units.small_angle, replace(units.length, decimals=decimals)
    word = small.symbol.replace('"', "arcsec")
    return replace(
        units,
        length=length,
        small_angle=Unit(word, small.size, decimals_for(angle_sd / small.size)),
        small_length=Unit("mm", 1e-3, decimals - 3) if settings.length_unit == 1 else length,
    )


def worst_first(verdict: Array, size: Array) -> Array:
    """The order of tests: by their verdict, then by their size."""
    return np.lexsort((-size, np.argsort(WORST_VERDICT_FIRST)[verdict]))
