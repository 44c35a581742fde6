"""What a summary or a report is about: the adjustment, its units, and what is worst in it."""

from __future__ import annotations

from collections.abc import Callable, Container, Sequence
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import cached_property
from typing import NamedTuple, Union

import numpy as np

from ..base.arrays import Floats, Indices, Mask, largest, marked, pick, smallest
from ..base.text import tr
from ..model.correlations import Source
from ..model.findings import Cause, Finding
from ..model.kinds import is_angular, is_length
from ..model.points import indices_in
from ..model.quality import Residuals, Status, Verdict
from ..model.result import Adjustment, HeightAdjustment
from .context import Context
from .digits import Number, ObservationUnits, Unit, decimals_for, fixed
from .words import Fault, faults

Result = Union[Adjustment, HeightAdjustment]
# Lengths are printed to a tenth of a millimetre, which in latitude takes five decimals more.
DECIMALS, FURTHER_IN_DEGREES = 4, 5
# Lengths observed better than this, in metres, as in precise levelling, get one decimal more.
PRECISE = 5e-4
# So many side shots bury nothing, and are told like any other point.
FEW_SHOTS = 10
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


class Tested(NamedTuple):
    """The sights, the height differences or the GNSS of a job, by the rows of their residuals.

    `ends` (3, rows) are station, target and backsight among the plane's points, or -1. `given`
    is false for a component that was not measured, and `unit` is that of a row's errors.
    """

    residuals: Residuals
    ends: Indices
    given: Mask
    describe: Callable[[int], str]
    unit: Callable[[int], Unit]
    rows_each: int = 1

    @property
    def used(self) -> Mask:
        """Whether each row took part."""
        return ~np.isin(self.residuals.verdict, (Verdict.UNUSED, Verdict.EXCLUDED))

    def worst_first(self, *verdicts: Verdict) -> Indices:
        """The rows with one of these verdicts, or else all."""
        found = self.residuals
        rows = np.flatnonzero(self.given & np.isin(found.verdict, verdicts or list(Verdict)))
        return rows[worst_first(found.verdict[rows], np.abs(found.w[rows]))]


@dataclass(frozen=True)
class Part:
    """The positions or the heights, with each one's standard deviation `error`."""

    result: Result
    error: Floats
    tested: Sequence[Tested]

    @property
    def is_plane(self) -> bool:
        """Whether these are the positions."""
        return isinstance(self.result, Adjustment)

    @property
    def computed(self) -> Mask:
        """Whether each row of the result has a value."""
        return np.array(self.result.status != Status.FAILED)

    @cached_property
    def worst_first(self) -> Indices:
        """The rows of the result by their status, their misfit and their error."""
        status = self.result.status
        misfit = np.where(status == Status.SUSPECT, self.result.sigma0, 0)
        return np.lexsort((-self.error, -misfit, -status))

    @property
    def faults(self) -> set[int]:
        """The numbers of the findings that its tests made."""
        found = self.result.findings
        return {one.number for one in found if not self.is_plane or one.source != Source.HEIGHTS}

    @property
    def title(self) -> str:
        """Its heading."""
        return self.either(tr("Positions"), tr("Heights"))

    def message(self, row: int, told: Container[int]) -> str:
        """That of a row, which refers to a finding that has been `told` instead of quoting it."""
        number = self.result.point_finding[row]
        if number >= 0 and number not in told:
            return self.result.messages[row]
        see = tr("See finding {number}.") if number > 0 else tr("See the findings.")
        return f"{see.format(number=number)} {self.result.own_messages[row]}".strip()

    def either(self, of_plane: str, of_heights: str) -> str:
        """The one of two texts that suits it."""
        return of_plane if self.is_plane else of_heights


class Subject:
    """`parts` holds `plane` and `heights`, as far as there is something to say of them."""

    def __init__(self, adjustment: Adjustment, context: Context) -> None:
        self.adjustment, self.context = adjustment, context
        survey, heights, vectors = adjustment.survey, adjustment.heights, adjustment.survey.vectors
        if heights and not (heights.names or len(heights.used)):
            heights = None
        linear = survey.sd[is_length(survey.kind)]
        self.angle_sd = _typical(survey.sd[is_angular(survey.kind)])
        self.units = self._units(np.append(linear, heights.residuals.sd if heights else ()))
        self.length, self.small_length = self.units.length, self.units.small_length
        self.small_angle = self.units.small_angle
        self.position, self.faults = adjustment.positions, _gravest_first(adjustment.findings)
        self.in_space = bool(np.isfinite(adjustment.height_covariance).any())
        self.heights, self.differences, self.gnss = heights, None, None

        self.sights = Tested(
            adjustment.residuals,
            np.array([survey.station, survey.target, survey.backsight]),
            np.ones(len(survey.kind), bool),
            survey.describe,
            lambda row: self.units.error_unit(survey.kind[row]),
        )
        if vectors and adjustment.vectors:
            self.gnss = Tested(
                adjustment.vectors,
                self._ends(vectors.names, vectors.station, vectors.target).repeat(3, axis=1),
                np.isfinite(vectors.value).ravel(),
                lambda row: vectors.describe(row // 3),
                lambda _: self.small_length,
                rows_each=3,
            )
        tested = [self.sights, self.gnss] if self.gnss else [self.sights]
        self.plane = Part(adjustment, adjustment.precision.sd_point, tested)
        self.parts = [self.plane] if has_plane(adjustment) or not heights else []
        if heights:
            net = heights.survey
            self.differences = Tested(
                heights.residuals,
                self._ends(net.names, net.station, net.target),
                np.ones(len(net.station), bool),
                net.describe,
                lambda _: self.small_length,
            )
            self.parts.append(Part(heights, heights.sd, [self.differences]))

    def error_text(self, metres: float) -> str:
        """A length with the unit in which it is best read in a sentence."""
        return self.length_unit(metres).text(metres)

    def length_unit(self, metres: float) -> Unit:
        """The unit in which a length is best read in a sentence."""
        return self.small_length if metres < 1 else self.length

    def coordinates(self, position: Floats) -> tuple[Number, Number]:
        """A position in the CRS; dashes for none."""
        settings, context = self.adjustment.settings, self.context
        if context.to_layer and np.isfinite(position[0]):
            x, y = context.to_layer(position[None])[0]
        else:
            x, y = settings.compass.to_crs(position) / settings.length_unit
        decimals = (self.length.decimals or DECIMALS) + FURTHER_IN_DEGREES * context.geographic
        return fixed(x, decimals), fixed(y, decimals)

    def points_of(self, names: Sequence[str]) -> Indices:
        """The index of each name among the plane's points; -1 where it is none of them."""
        return indices_in(self.adjustment.survey.names, names)

    @cached_property
    def height_row(self) -> Indices:
        """For each of the plane's points its row among the computed heights, or -1."""
        row, names = np.full(len(self.position) + 1, -1), self.heights.names if self.heights else ()
        row[self.points_of(names)] = np.arange(len(names))
        return row[:-1]

    @cached_property
    def shots(self) -> Mask:
        """Whether each of the plane's points is a side shot: a dead end that is unchecked."""
        unchecked = self.adjustment.point[self.plane.computed & ~self.adjustment.checked]
        shots = self._dead_ends & marked(unchecked, len(self.position))
        return shots & (shots.sum() > FEW_SHOTS)

    @cached_property
    def points(self) -> Indices:
        """The rows of the result that are no side shots, worst first."""
        rows = self.plane.worst_first
        return rows[~self.shots[self.adjustment.point[rows]]]

    @property
    def computed_points(self) -> Indices:
        """Those of `points` that have a position."""
        return self.points[self.plane.computed[self.points]]

    def without_shots(self, tested: Tested) -> Indices:
        """Its rows, worst first, less those that fix a side shot and that nothing tests."""
        rows = tested.worst_first()
        idle = tested.residuals.verdict[rows] == Verdict.UNCHECKED
        return rows[~(idle & pick(self.shots, tested.ends[1, rows], False))]

    @cached_property
    def check(self) -> Indices:
        """Each row's `Check`. An unchecked point is checked in part if one of its own sights is."""
        some = np.zeros(len(self.position) + 1, bool)
        for tested in self.plane.tested:
            idle = np.isin(tested.residuals.verdict, (Verdict.UNCHECKED, Verdict.UNUSED))
            ends = tested.ends[:, ~idle]
            some[ends[1]] = True
            # What is repeated towards a dead end says nothing of the station.
            some[ends[:, ~pick(self._dead_ends, ends[1], False)]] = True
        partly = np.where(some[self.adjustment.point], Check.PARTLY, Check.NOTHING)
        return np.where(self.adjustment.checked, Check.FULLY, partly)

    @cached_property
    def _dead_ends(self) -> Mask:
        """The new points that are no station, and hang on one or on their own GNSS position."""
        size = len(self.position)
        ends = np.hstack([one.ends for part in self.parts for one in part.tested])
        target, station = ends[1:][ends[1:] >= 0], np.array([ends[0], ends[0]])[ends[1:] >= 0]
        alone = largest(target, station, size) == smallest(target, station, size)
        return alone & self.adjustment.survey.is_new & ~marked(ends[0], size)

    def _ends(self, names: Sequence[str], station: Indices, target: Indices) -> Indices:
        ends = np.array([station, target, np.full(len(target), -1)])
        return pick(self.points_of(names), ends, -1)

    def _units(self, linear_sd: Floats) -> ObservationUnits:
        """The layers' units, but with millimetres for small lengths and a word for arc seconds.

        Each has one number of decimals, so that the figures of a column can be compared.
        """
        settings, decimals = self.adjustment.settings, DECIMALS + (_typical(linear_sd) < PRECISE)
        symbol = self.context.length_symbol
        units = ObservationUnits.of(settings.angle_unit, settings.length_unit, symbol)
        small, length = units.small_angle, replace(units.length, decimals=decimals)
        word = small.symbol.replace('"', "arcsec")
        return replace(
            units,
            length=length,
            small_angle=Unit(word, small.size, decimals_for(self.angle_sd / small.size)),
            small_length=Unit("mm", 1e-3, decimals - 3) if settings.length_unit == 1 else length,
        )


def has_plane(adjustment: Adjustment) -> bool:
    """False for a job of heights alone, of whose positions there is nothing to say."""
    survey, heights = adjustment.survey, adjustment.heights
    if heights is None or len(survey.kind) or survey.vectors:
        return True
    return bool(heights.survey.is_lone_slope.any())


def worst_first(verdict: Indices, size: Floats) -> Indices:
    """The order of tests: by their verdict, then by their size."""
    return np.lexsort((-size, np.argsort(WORST_VERDICT_FIRST)[verdict]))


def _gravest_first(findings: Sequence[Finding]) -> list[Fault]:
    """The heights' numbers come last, but their gravest fault must not be lost among mild ones."""
    found = faults(findings)
    leads = [one.rivals[0] for one in found]
    place = next((k for k, one in enumerate(leads) if one.source == Source.HEIGHTS), 0)
    if place:
        graver = leads[place].test > leads[0].test and leads[0].kind != Cause.CONVENTION
        found.insert(int(not graver), found.pop(place))
    return found


def _typical(sd: Floats) -> float:
    """The median of the standard deviations that are known; NaN of none."""
    known = sd[np.isfinite(sd)]
    return float(np.median(known)) if len(known) else np.nan
