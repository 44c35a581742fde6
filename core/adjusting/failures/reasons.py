"""The reasons for which a point fails, and the message on each."""

from __future__ import annotations

from collections.abc import Sequence
from enum import IntEnum, auto

import numpy as np

from ...base.arrays import marked
from ...base.text import decimal, listed, tr
from ...model.kinds import Component, from_north
from ..results import Outcome, Results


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


def patterns(unused_columns: Sequence[str]) -> dict[Reason, tuple[str, str]]:
    """For each reason, its message with the names still to fill in, and a text to append."""
    note = ""
    if unused_columns:
        note = " " + tr(
            "Numbers in the table were left aside, under {columns}. If they are observations, "
            "rename the column, or choose all columns of observations with DIRECTION_FIELD, "
            "AZIMUTH_FIELD, ANGLE_FIELD, DISTANCE_FIELD or SLOPE_DIST_FIELD."
        ).format(columns=listed([f"“{header}”" for header in unused_columns]))
    missing = {reason: (text, note) for reason, text in _missing_observations().items()}
    return missing | {reason: (text, "") for reason, text in _other_patterns().items()}


def _missing_observations() -> dict[Reason, str]:
    """The messages behind which there may be a column of observations that was not read."""
    return {
        Reason.NOT_OBSERVED: tr(
            "Too few observations fix {point}: it is named, but no value is given. Fill in its "
            "readings, or remove its rows."
        ),
        Reason.FREE_TO_TURN: tr(
            "Too few observations fix {point}: its net hangs on a single known point, {others}, "
            "and can turn about it. Tie the net to a second control point, or add an azimuth."
        ),
        Reason.TWO_SOLUTIONS: tr(
            "Two positions fit the observations of {point}: {0} and {1}. Add an observation to "
            "another point, or give an approximate position near the right one."
        ),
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
        Reason.TOO_FEW: tr(
            "Too few observations fix {point} (sights with {others}). It needs two crossing rays "
            "from oriented stations, directions to three known points, or a distance with a ray. "
            "Add an observation, or check the spelling of the names.",
            bearings="{point} has bearings from {others} alone, and needs two that cross. Add "
            "one, or check the columns that tell the fixes apart.",
        ),
    }


def _other_patterns() -> dict[Reason, str]:
    return {
        Reason.ORIENTS: tr(
            "{point} only orients {others} by its azimuth, and needs no position for that. To "
            "fix it too, measure its distance or sight it from a second station."
        ),
        Reason.NO_CONTROL: tr(
            "{point} is not tied to any control point. Check that the names in the observations "
            "are spelled as in the control, or sight control points."
        ),
        Reason.COINCIDENT: tr(
            "{others} are coincident: they lie at the same position and count as one point for "
            "{point}. Correct their coordinates, or sight a further point."
        ),
        Reason.DEPENDS: tr("{point} depends on {others}, which could not be computed."),
        Reason.NO_START: tr(
            "For {point}, no start position was found. Check that its net has the sights to tie it "
            "to the control, under the right names. If so, give approximate positions of its "
            "points (APPROXIMATE), or look for a gross error."
        ),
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


def free_failures(results: Results) -> dict[int, str]:
    """Messages for the positions of nets that fail as a whole."""
    whole, component = results.whole, results.shared.component
    count, local, plane = whole.size, bool(whole.free and whole.free.local), ~whole.vertical
    known = np.bincount(component[~np.isnan(whole.listed) & plane], minlength=count)[component]
    oriented = marked(component[whole.station[from_north(whole.kind)]], count)[component]
    lost = ~marked(component[~results.failed & plane], count)[component]
    lost &= np.isnan(results.rivals[1])
    texts = (
        tr("{point} is not tied to the first station, on which the local frame rests. Add sights "
           "between the two parts, or adjust this part by itself."),
        tr("{point} is not tied to any control point. Check that the names in the observations "
           "are spelled as in the control, or sight control points."),
        tr("The control cannot place the free net of {point}: one point leaves it free to turn. "
           "Add a second control point that the net fixes, or an azimuth."),
        tr("The control cannot place the free net of {point}: one point gives it no scale. Add a "
           "second control point that the net fixes."),
        tr("The sights alone do not fix {point}, as a free net requires. Add distances or further "
           "sights, or hold the control fixed (CONTROL_MODEL)."),
        tr("The control cannot place the free net of {point}: slope distances leave it free to "
           "tilt. Give it three datum points with heights that do not lie on one line."),
    )  # fmt: skip
    unplaced = results.outcome == Outcome.NO_DATUM
    tilts = ~marked(component[whole.station[whole.kind != Component.SLOPE]], count)[component]
    tests = [(known == 0) | (unplaced & local), unplaced & tilts, unplaced]
    text = np.select(tests, [int(not local), 5, 2 + oriented], 4)
    points = np.flatnonzero(results.failed & (lost | unplaced) & plane).tolist()
    return {point: texts[text[point]].format(point=results.stage.name(point)) for point in points}


def space_failures(results: Results) -> dict[int, str]:
    """Messages for the failed heights, and for the positions that slope distances were to give."""
    whole, failed, settings = results.whole, results.failed, results.settings
    if not (heights := np.flatnonzero(failed & whole.vertical)).size:
        return {}
    unplaced = whole.touching(failed & ~whole.vertical)
    computable = marked(whole.ends[:2, ~unplaced], whole.size)
    sloping = marked(whole.ends[:2, whole.kind == Component.SLOPE], whole.size)
    texts = (
        tr("{point} has no height: its zenith angles have no distance, and no position gives "
           "one. Measure a distance, or fix the positions first."),
        tr("{point} has no height: no height difference ties it to a known height. Give one "
           "point of its net a height, or sight one that has."),
        tr("Its slope distances do not fix {point}: without zenith angles it takes three or more, "
           "to points whose positions and heights are known. Add zenith angles, give the control "
           "heights, or give approximate positions with heights (APPROXIMATE)."),
        tr("Two positions fit the slope distances of {point}: {0}, at the height {2}, and {1}, at "
           "{3}. Add a zenith angle or a distance to a point off the plane of the others, or give "
           "an approximate position with a height near the right one (APPROXIMATE)."),
    )  # fmt: skip
    messages = {}
    for height, plan in zip(heights.tolist(), whole.twin[heights].tolist()):
        name, rivals = results.stage.name(height), results.rivals[:, [plan, height]]
        if np.isnan(rivals[1, 1]):
            text = texts[2 if sloping[height] else int(computable[height])].format(point=name)
        else:
            places = np.where(failed[plan], rivals[:, 0], results.position[plan]).tolist()
            levels = (decimal(one / settings.length_unit, ".3f") for one in rivals[:, 1].real)
            text = texts[3].format(*map(settings.position_text, places), *levels, point=name)
        messages[height] = text
        if sloping[height] and failed[plan]:
            messages[plan] = text
    return messages
