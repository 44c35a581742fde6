"""What was assumed of a job, and what was added to it, where its results cannot show that."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ..base.arrays import Floats, components, pair_keys, wrap
from ..base.compass import Compass
from ..base.text import tr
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
# In metres: the eastings within a zone of UTM, and the least northing that cannot be one.
ZONE_EASTINGS, LEAST_NORTHING = (166e3, 834e3), 1e6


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
    if no_unit and (other := _suggested_unit(survey.observed[rows] / unit.radians, unit)):
        text = tr("The readings look like {unit}. If so, choose that angle unit (ANGLE_UNIT).")
        sentences.append(text.format(unit=other.label))
    # All control, as a point that fails through the exchange leaves none of it in use.
    east, north = survey.coordinates[~survey.is_new].T
    exchanged = (east > LEAST_NORTHING) & (north > ZONE_EASTINGS[0]) & (north < ZONE_EASTINGS[1])
    if no_axes and not context.has_crs and len(east) and exchanged.all():
        message = tr(
            "The control's x looks like a northing. If so, exchange its two coordinates.",
            bearings="The observers' x looks like a northing. If so, exchange the two coordinates.",
        )
        sentences.append(message)
    yield " ".join(sentences), len(sentences) > 1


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


def _suggested_unit(readings: Floats, taken: AngleUnit) -> AngleUnit | None:
    """The unit whose range and digits all readings have, if that is unlikely to be chance."""
    readings = np.unique(np.round(readings, 8))
    readings = readings[readings != 0]
    if taken in (AngleUnit.PACKED, AngleUnit.RADIANS) or not len(readings):
        return None

    def whole(values: Floats, within: float = 1e-4) -> Floats:
        return 1.0 * (np.abs(values - np.round(values)) < within)

    # For each reading, the chance that it has this look; 0 where it has not.
    def below(limit: float) -> Floats:
        return np.asarray((np.abs(readings) <= limit) * limit * taken.radians / math.tau)

    tenths, thousandths, finer = (1 - whole(readings * scale) for scale in (1, 100, 1000))
    sixtieths = unpack_checked(readings)[1] * 0.6 ** (tenths + thousandths)
    # Whole seconds, written in degrees with five decimals, are whole to 0.02″.
    seconds = whole(readings * 3600, 0.02) * 0.2 ** (thousandths + finer)
    fifteens = whole(readings / 15) / 15 ** (1 - whole(readings / 50))
    looks = [
        (AngleUnit.RADIANS, below(math.tau) * finer),
        (AngleUnit.PACKED, below(360) * sixtieths),
    ]
    if taken != AngleUnit.DEGREES:
        looks[1:1] = [(AngleUnit.DEGREES, below(360) * one) for one in (1, seconds, fifteens)]
    evidence = [(np.log(chance).sum(), unit) for unit, chance in looks if chance.all()]
    least, unit = min(evidence, default=(0, None))
    return unit if least < math.log(BY_CHANCE) else None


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
