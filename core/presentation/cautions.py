"""What a verdict says although no test has failed: assumptions, additions and doubled points."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ..base.arrays import Floats, Indices, components, distinct, marked, pair_keys, pick, wrap
from ..base.compass import Compass
from ..base.text import listed, tr
from ..base.units import AngleUnit, unpack_checked
from ..model.findings import Cause
from ..model.kinds import from_north, is_angular, is_length
from ..model.result import Adjustment
from .digits import fixed
from .subject import Subject

# With this much redundancy in the angles, a wrong unit misses by many times their precision.
TESTED = 0.01
# Readings suggest another unit if they would look so by chance less often than this.
BY_CHANCE = 0.05
# The steps, in degrees, to which readings in minutes and seconds are rounded.
SEXAGESIMAL_STEPS = (1 / 60, 10 / 3600, 1 / 3600)
# In metres: the eastings within a zone of UTM, and the least northing that cannot be one.
ZONE_EASTINGS, LEAST_NORTHING = (166e3, 834e3), 1e6
# In metres, and in point errors: farther apart, they are two points.
NEAR, POINT_ERRORS = 0.1, 3
# Each point is compared with so many that follow it, so that a heap costs no more than a list.
NEIGHBOURS = 8


def untested_conventions(subject: Subject) -> Iterator[tuple[str, bool]]:
    """Which unit and axes were taken, if nothing tests them, and whether that is a warning."""
    adjustment, context, survey = subject.adjustment, subject.context, subject.adjustment.survey
    rows = is_angular(survey.kind)
    if not rows.any() or any(one.kind == Cause.CONVENTION for one in adjustment.findings):
        return
    tested = _angular_redundancy(adjustment) > TESTED
    # The mirror image of two points is the same two points, but north is not mirrored with them.
    anchors = len(adjustment.control_check.point) + from_north(survey.kind[rows]).any()
    no_unit = context.unit_assumed and not tested
    no_axes = context.axes_assumed and not (tested and (anchors > 2 or survey.vectors))
    if not (no_unit or no_axes):
        return
    unit = adjustment.settings.angle_unit
    sentences = [as_taken(adjustment.settings.compass, unit if context.unit_assumed else None)]
    chances = _other_units(survey.observed[rows] / unit.radians, unit) if no_unit else {}
    if warning := min(chances.values(), default=1) < BY_CHANCE:
        text = tr("The readings look like {unit}. If so, choose that angle unit (ANGLE_UNIT).")
        sentences.append(text.format(unit=min(chances, key=chances.__getitem__).label))
    else:
        # Two angles seldom tell, and most sound readings in gon are below 360 too.
        if AngleUnit.DEGREES in chances:
            sentences.append(tr("No reading is above 360, so they could be degrees (ANGLE_UNIT)."))
        if chances.get(AngleUnit.PACKED, 1) < chances.get(AngleUnit.DEGREES, 1):
            sentences.append(tr("Their decimals could be minutes and seconds, as in DDD.MMSS."))
    # All control, as a point that fails through the exchange leaves none of it in use.
    east, north = survey.coordinates[~survey.is_new].T
    exchanged = (east > LEAST_NORTHING) & (north > ZONE_EASTINGS[0]) & (north < ZONE_EASTINGS[1])
    if no_axes and not context.has_crs and len(east) and exchanged.all():
        message = tr(
            "The control's x looks like a northing. If so, exchange its two coordinates.",
            bearings="The observers' x looks like a northing. If so, exchange the two coordinates.",
        )
        sentences.append(message)
        warning = True
    yield " ".join(sentences), bool(warning)


def as_taken(compass: Compass, unit: AngleUnit | None) -> str:
    """The sentence on the axes, and on the unit unless the input states it."""
    words = {"e": tr("east"), "n": tr("north"), "w": tr("west"), "s": tr("south")}
    x, y = map(words.get, compass.letters)
    if unit is None:
        text = tr("This job cannot test its axes: they were taken as x {x} and y {y}.")
        return text.format(x=x, y=y)
    text = tr(
        "This job cannot test all its conventions: angles were taken in {unit}, clockwise, "
        "with x {x} and y {y}."
    )
    return text.format(unit=unit.label, x=x, y=y)


def _angular_redundancy(adjustment: Adjustment) -> float:
    """That of the angular observations, less their repetitions, which agree in any unit.

    Take sets and sights as the nodes of a graph, and readings as its edges: each cycle is one.
    """
    survey, size = adjustment.survey, len(adjustment.survey.names)
    rows = np.flatnonzero(adjustment.used & is_angular(survey.kind))
    sight = pair_keys(survey.station[rows], survey.target[rows], size)
    sight = pair_keys(sight, survey.backsight[rows] + 1, size + 1)
    nodes, edges = np.unique(np.append(sight, -2 - survey.set[rows]), return_inverse=True)
    connected = np.sum(components(len(nodes), *edges.reshape(2, -1)) == np.arange(len(nodes)))
    repetitions = len(rows) - len(nodes) + connected
    return float(np.nansum(adjustment.residuals.redundancy[rows]) - repetitions)


def _other_units(readings: Floats, taken: AngleUnit) -> dict[AngleUnit, float]:
    """The units whose range and digits all readings have, with the chance of that in `taken`."""
    readings = np.unique(np.round(np.abs(readings), 8))
    readings = readings[readings != 0]
    if taken in (AngleUnit.PACKED, AngleUnit.RADIANS) or not len(readings) or readings[-1] > 360:
        return {}
    # The place of each reading's last digit.
    last = np.full(len(readings), 1e-8)
    for decimals in range(7, -1, -1):
        last[np.abs(readings - np.round(readings, decimals)) < 1e-9] = 10.0**-decimals
    # Detail points crowd into one direction, so only each sector of ten units counts.
    turn, sectors = math.tau / taken.radians, len(np.unique(readings // 10))
    below = (360 / turn) ** sectors
    chances: dict[AngleUnit, float] = {}
    if taken != AngleUnit.DEGREES:
        # Round readings may have been chosen so. Others have merely lost their final zeros.
        digits, place = [1.0], np.where(last > 0.005, last, max(last.min(), 1e-5))
        for step in SEXAGESIMAL_STEPS:
            if np.all(np.abs(readings - np.round(readings / step) * step) < 0.51 * place):
                digits.append(len(SEXAGESIMAL_STEPS) * np.prod(np.minimum(place / step, 1)))
        if not np.any(readings % 15):
            digits.append(15.0 ** -np.count_nonzero(readings % 50))
        chances[AngleUnit.DEGREES] = below * min(digits)
    if np.all(unpack_checked(readings)[1]) and last.min() < 1:
        chances[AngleUnit.PACKED] = below * 0.6 ** int(np.sum(last < 1) + np.sum(last < 0.005))
    if readings[-1] <= math.tau and last.max() < 5e-4:
        chances[AngleUnit.RADIANS] = math.tau / turn
    return chances


def additions(subject: Subject) -> Iterator[str]:
    """What the settings added to the observations, which a textbook's figures do not have."""
    survey, amounts = subject.adjustment.survey, []
    if subject.context.added:
        yield subject.context.added
    change, linear = survey.value - survey.observed, is_length(survey.kind)
    if (most := np.abs(change[linear]).max(initial=0)) > 0:
        ppm = fixed(1e6 * float(np.median(change[linear] / survey.observed[linear])), signed=True)
        text = tr("distances by {ppm} ppm, up to {most}")
        amounts.append(text.format(ppm=ppm, most=subject.error_text(most)))
    turn = float(np.abs(wrap(change[~linear])).max(initial=0))
    # Less than half of the last digit that is printed is no change.
    if float(subject.small_angle.number(turn)):
        text = tr("angles by up to {most}")
        amounts.append(text.format(most=subject.adjustment.settings.angle_text(turn)))
    if amounts:
        text = tr("The reduction to the grid (OBSERVED_ON, NORTH) changed {amounts}.")
        yield text.format(amounts=tr(" and ").join(amounts))


def two_names(subject: Subject) -> Iterator[str]:
    """A warning of the points that lie on an unchecked one, unless they are above each other."""
    adjustment, position = subject.adjustment, subject.position
    unchecked = marked(adjustment.point[~adjustment.checked], len(position))
    if not unchecked.any():
        return
    variance = adjustment.survey.covariance[:, :2].sum(axis=1)
    variance[adjustment.point] = adjustment.precision.sd_point**2
    pairs = _near_pairs(position)
    apart = np.hypot(*(position[pairs[0]] - position[pairs[1]]).T)
    same = unchecked[pairs].any(axis=0) & (
        apart**2 <= POINT_ERRORS**2 * variance[pairs].sum(axis=0)
    )
    if subject.heights and same.any():
        height = pick(subject.heights.height, subject.height_row[pairs], np.nan)
        same &= ~(np.abs(height[0] - height[1]) > NEAR)
    if same.any():
        names, pattern = adjustment.survey.names, tr("{one} and {other}")
        # An animal at rest is found on one spot again and again.
        text = tr(
            "Two names on one spot, one of them unchecked: {pairs}. A name was probably "
            "mistyped; under one name, the sights would check each other.",
            bearings="",
        )
        found = [pattern.format(one=names[a], other=names[b]) for a, b in pairs.T[same].tolist()]
        yield text.format(pairs=listed(found))


def _near_pairs(position: Floats) -> Indices:
    """The pairs (2, n) within `NEAR`. Each shares a strip in one of two overlapping sets."""
    placed, keys = np.flatnonzero(np.isfinite(position[:, 0])), []
    for offset in (0, 0.5):
        strip = np.floor(position[placed, 1] / (2 * NEAR) + offset)
        order = placed[np.lexsort((position[placed, 0], strip))]
        along = position[order]
        for step in range(1, NEIGHBOURS + 1):
            near = np.hypot(*(along[step:] - along[:-step]).T) <= NEAR
            low, high = np.sort([order[step:][near], order[:-step][near]], axis=0)
            keys.append(pair_keys(low, high, len(position)))
            if not np.any(np.abs(along[step:, 0] - along[:-step, 0]) <= NEAR):
                break
    return np.array(np.divmod(distinct(np.concatenate(keys)), len(position)))
