"""The explanations of a net of heights in words."""

from __future__ import annotations

import math

from ..adjusting.faults import Suspicions
from ..adjusting.messages import precision_cause, precision_remedy
from ..base.text import tr
from ..base.units import FOOT
from ..model.findings import Cause, Finding
from ..model.heights import HeightSurvey
from ..model.settings import Settings

KINDS = {
    Cause.OBSERVATION: Cause.HEIGHT,
    Cause.TURNED: Cause.HEIGHT,
    Cause.CONTROL: Cause.BENCH_MARK,
    Cause.EXCHANGED: Cause.CONVENTION,
    Cause.PRECISION: Cause.PRECISION,
}


class HeightWords:
    """The `Words` of `adjusting/findings.py`."""

    def __init__(self, survey: HeightSurvey, settings: Settings) -> None:
        self._survey, self._settings = survey, settings

    def name(self, point: int) -> str:
        return self._survey.names[point] if point >= 0 else ""

    def finding(self, one: Suspicions, faults: list[int]) -> Finding:
        kind, size = KINDS[one.cause], one.size.real
        unit = "m" if kind in (Cause.HEIGHT, Cause.BENCH_MARK) else ""
        size = {Cause.BENCH_MARK: abs(size), Cause.CONVENTION: math.nan}.get(kind, size)
        station, target = self.name(one.station), self.name(one.target)
        return Finding(
            0, False, kind, station, target, "", size, unit, 0, self._cause(one), one.row
        )

    def _cause(self, one: Suspicions) -> str:
        size = one.size.real
        if one.cause == Cause.PRECISION:
            return f"{tr('Heights:')} {precision_cause(size)}"
        if one.cause == Cause.EXCHANGED:
            return (
                tr("The known heights are in feet, and the observations in metres."),
                tr("The height differences are in feet, and the known heights in metres."),
                tr("The instrument and target heights are in feet, not metres."),
            )[one.other]
        if one.cause == Cause.OBSERVATION:
            text = tr("The {observation} is about {size} {too}.")
        elif one.cause == Cause.CONTROL:
            text, size = tr("The listed height of {target} is about {size} {too}."), -size
        elif one.station >= 0:
            text = tr("The instrument height at {station} is about {size} {too}.")
        else:
            text, size = tr("The target height at {target} is about {size} {too}."), -size
        return text.format(
            observation=self._survey.describe(one.row),
            station=self.name(one.station),
            target=self.name(one.target),
            size=self._settings.length_text(abs(size)),
            too=tr("too large") if size > 0 else tr("too small"),
        )

    def remedy(self, one: Suspicions) -> str:
        survey, size = self._survey, one.size.real
        if one.cause == Cause.PRECISION:
            return precision_remedy()
        if one.cause == Cause.EXCHANGED:
            return tr("Name the unit in the column's header, as in “height [ft]”.")
        if one.cause == Cause.CONTROL:
            ratio = 1 + size / (survey.height[one.target] or math.nan)
            if min(abs(ratio / FOOT - 1), abs(ratio * FOOT - 1)) < 0.01:
                return tr("That is the ratio of feet to metres: check the unit of this height.")
            return tr("Check that height and which mark was used, or leave it empty.")
        if one.cause == Cause.TURNED:
            return tr("Correct it in the observations.")
        if math.isnan(survey.zenith[one.row]):
            return tr("Check its sign and the staff readings, or level it again.")
        return tr(
            "Check the target height first: {height} would fit, where {booked} is booked. Then "
            "check the instrument height and the zenith angle."
        ).format(
            height=self._settings.length_text(survey.target_height[one.row] + size),
            booked=self._settings.length_text(survey.target_height[one.row]),
        )

    def decision(self, point: int, rivals: list[Suspicions]) -> str:
        if sum(one.cause == Cause.OBSERVATION for one in rivals) == 1:
            return self.remedy(rivals[0])
        return tr("Check the instrument and target heights; a further known height would decide.")

    def left_out(self, row: int, error: float) -> str:
        return tr("The {observation} was left out: it is off by about {error}.").format(
            observation=self._survey.describe(row), error=self._settings.length_text(abs(error))
        )
