"""Why a free net could not be placed, and why a height or a point in space has no result."""

from __future__ import annotations

import numpy as np

from ...base.arrays import marked
from ...base.text import decimal, tr
from ...model.kinds import Component, from_north
from ..results import Outcome, Results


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
