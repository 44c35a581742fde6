"""The reasons for which a point fails, and the message on each."""

from __future__ import annotations

from collections.abc import Sequence
from enum import IntEnum, auto

from ...base.text import listed, tr


class Reason(IntEnum):
    """What a failure comes down to."""

    NOT_OBSERVED = auto()
    NO_CONTROL = auto()
    TOO_FEW = auto()
    TOO_FEW_KNOWN = auto()
    TOO_FEW_TOGETHER = auto()
    FREE_TO_TURN = auto()
    NO_ORIENTATION = auto()
    TWO_SOLUTIONS = auto()
    COINCIDENT = auto()
    ON_CIRCLE = auto()
    PARALLEL = auto()
    PARTING = auto()
    CIRCLES_MISS = auto()
    NO_CONVERGENCE = auto()
    NO_CROSSING = auto()
    WEAK_FIGURE = auto()
    NO_START = auto()
    DEPENDS = auto()
    ORIENTS = auto()


# The reasons behind which there may be a column of observations that was not read.
_MISSING_OBSERVATIONS = (
    Reason.NOT_OBSERVED,
    Reason.TOO_FEW,
    Reason.TOO_FEW_KNOWN,
    Reason.TOO_FEW_TOGETHER,
    Reason.FREE_TO_TURN,
    Reason.NO_ORIENTATION,
    Reason.TWO_SOLUTIONS,
)


def patterns(unused_columns: Sequence[str]) -> dict[Reason, tuple[str, str]]:
    """For each reason, its message with the names still to fill in, and a text to append."""
    note = ""
    if unused_columns:
        note = " " + tr(
            "Numbers in the table were left aside, under {columns}. If they are observations, "
            "rename the column, or choose all columns of observations with DIRECTION_FIELD, "
            "AZIMUTH_FIELD, ANGLE_FIELD, DISTANCE_FIELD or SLOPE_DIST_FIELD."
        ).format(columns=listed([f"“{header}”" for header in unused_columns]))
    return {
        reason: (text, note if reason in _MISSING_OBSERVATIONS else "")
        for reason, text in (_network_patterns() | _geometry_patterns()).items()
    }


def _network_patterns() -> dict[Reason, str]:
    """The messages on observations or ties that are missing."""
    return {
        Reason.NOT_OBSERVED: tr(
            "Too few observations fix {point}: it is named, but no value is given. Fill in its "
            "readings, or remove its rows."
        ),
        Reason.ORIENTS: tr(
            "{point} only orients {others} by its azimuth, and needs no position for that. To "
            "fix it too, measure its distance or sight it from a second station."
        ),
        Reason.FREE_TO_TURN: tr(
            "Too few observations fix {point}: its net hangs on a single known point, {others}, "
            "and can turn about it. Tie the net to a second control point, or add an azimuth."
        ),
        Reason.NO_CONTROL: tr(
            "{point} is not tied to any control point. Check that the names in the observations "
            "are spelled as in the control, or sight control points."
        ),
        Reason.TWO_SOLUTIONS: tr(
            "Two positions fit the observations of {point}: {0} and {1}. Add an observation to "
            "another point, or give an approximate position near the right one."
        ),
        Reason.COINCIDENT: tr(
            "{others} are coincident: they lie at the same position and count as one point for "
            "{point}. Correct their coordinates, or sight a further point."
        ),
        Reason.DEPENDS: tr("{point} depends on {others}, which could not be computed."),
        Reason.NO_ORIENTATION: tr(
            "{point} cannot be computed: the directions read at {others} have no orientation, "
            "as none of their targets has a position. Add a sight from the station to a known "
            "point, in the same set, or an azimuth. If there is a backsight, check its spelling."
        ),
        Reason.TOO_FEW_KNOWN: tr(
            "Too few observations fix {point}: a position is known for {others}, but not for "
            "{unknown}. A station needs directions to three known points, or directions and "
            "distances to two. Add a sight, or check the spelling of the names."
        ),
        Reason.TOO_FEW_TOGETHER: tr(
            "Too few observations tie {point} and the new points joined to it to the known points "
            "({others}): together they can still move. Add a distance or a sight to a known point, "
            "or check the spelling of the names."
        ),
        Reason.NO_START: tr(
            "{point} has enough observations, but no start position was found for its net. Give "
            "approximate positions of the net's points (APPROXIMATE). If that does not help, look "
            "for a gross error or an exchanged name."
        ),
        Reason.TOO_FEW: tr(
            "Too few observations fix {point} (sights with {others}). It needs two crossing rays "
            "from oriented stations, directions to three known points, or a distance with a ray. "
            "Add an observation, or check the spelling of the names.",
            bearings="{point} has bearings from {others} alone, and needs two that cross. Add "
            "one, or check the columns that tell the fixes apart.",
        ),
    }


def _geometry_patterns() -> dict[Reason, str]:
    """The messages on loci that do not cross in one clear position."""
    return {
        Reason.ON_CIRCLE: tr(
            "{point} lies on the dangerous circle through {others} (a line, if they are in one), "
            "where every position gives the same angles. Sight a target off that circle, measure "
            "a distance, or move the station."
        ),
        Reason.PARALLEL: tr(
            "The rays between {others} and {point} are parallel, or too nearly so to cross "
            "anywhere in particular. Add a ray from the side, or measure a distance.",
            bearings="The bearings from {others} to {point} are parallel, or nearly so. Add a "
            "bearing from the side.",
        ),
        Reason.PARTING: tr(
            "The rays between {others} and {point} do not meet: they part, and would cross only "
            "behind a station. Check the readings, their unit, the stations' names and which "
            "coordinate is east.",
            bearings="The bearings from {others} to {point} part, and would cross only behind an "
            "observer. Check them, their unit and the observers' positions.",
        ),
        Reason.CIRCLES_MISS: tr(
            "The circles of the distances from {others} to {point} do not meet, or only touch. "
            "Check the distances and names, or add a sight from the side."
        ),
        Reason.NO_CONVERGENCE: tr(
            "The adjustment of {point} does not converge: its observations with {others} "
            "contradict each other. Look for a gross error or an exchanged name."
        ),
        Reason.WEAK_FIGURE: tr(
            "{point} has enough observations, but the figure that its net forms with {others} is "
            "too weak to fix it. Add a distance, or a sight to a known point on another side."
        ),
        Reason.NO_CROSSING: tr(
            "The observations of {point} with {others} do not meet in one clear position. Check "
            "the readings, their unit and sense, the names and which coordinate is east, or add a "
            "sight from another side.",
            bearings="The bearings from {others} to {point} do not meet in one place. Check them, "
            "their unit and the observers' positions.",
        ),
    }
