"""The confidence regions of an adjustment, and its verdict on ellipses that understate."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from enum import IntEnum

import numpy as np

from ..base.arrays import (
    Columns,
    Floats,
    Indices,
    Mask,
    Positions,
    largest,
    marked,
    pick,
    renumber,
    sums,
)
from ..base.ellipses import Precision, outlines, principal_axes
from ..base.errors import InputError
from ..base.plane import square, to_complex, to_pairs
from ..base.progress import SILENT, Progress
from ..base.statistics import confidence_factor
from ..base.text import tr
from ..model.kinds import is_angular
from ..model.quality import Status
from ..model.result import Adjustment
from .figures import Figures, figures_of
from .gauge import figure_rise, misses_too_often, straight_from, swing_rise
from .tracing import FIRST_STRIPS, trace

# A point whose sights to control alone would give it an ellipse this many times as large is held
# by something else, such as other new points or GNSS.
HELD_OTHERWISE = 1.5
ELLIPSES_AT_ONCE = 5_000


class Shape(IntEnum):
    """The form of a confidence region. The lower-case name is its word in outputs.

    Attributes
    ----------
    ELLIPSE
        The error ellipse.
    BENT
        The likelihood-ratio region, because the ellipse would miss the point too often.
    OPEN
        Such a region that has no far end, cut off at ten times the longest sight.

    Examples
    --------
    >>> from neupunkt.core import Shape
    >>> Shape.BENT.name.lower()
    'bent'
    """

    ELLIPSE = 0
    BENT = 1
    OPEN = 2


@dataclass(frozen=True)
class Regions:
    """What `confidence_regions` returns: one entry for each new point of the adjustment.

    Attributes
    ----------
    shape : ndarray of int
        Its `Shape`.
    understated : ndarray of bool
        Whether its ellipse misses it about twice as often as the confidence allows, or more. A
        point that is tied to other new points keeps its ellipse even so.
    coordinates : ndarray, shape (new points, 2)
    semi_major, semi_minor, axis_az : ndarray
        Its ellipse at the confidence, in metres and radians.
    traced : dict
        For each entry that is no ellipse, its ring as offsets from the point.

    Examples
    --------
    A tape and a compass put a point on a thin arc:

    >>> from neupunkt.core import Kind, Observation, Shape, Survey, adjust, confidence_regions
    >>> sights = [
    ...     Observation(Kind.AZIMUTH, "A", "P", 0, 0.05),
    ...     Observation(Kind.DISTANCE, "A", "P", 100, 0.01),
    ... ]
    >>> regions = confidence_regions(adjust(Survey.build({"A": (0, 0)}, sights)))
    >>> ring = next(regions.polygons())
    >>> Shape(regions.shape[0]).name, ring.min(axis=0).round(1).tolist()
    ('BENT', [-12.2, 99.3])
    """

    shape: Indices
    understated: Mask
    coordinates: Floats
    semi_major: Floats
    semi_minor: Floats
    axis_az: Floats
    traced: dict[int, Floats] = field(default_factory=dict, repr=False)

    @classmethod
    def of_ellipses(cls, coordinates: Floats, precision: Precision, factor: Floats) -> Regions:
        """The standard ellipses, enlarged by a factor."""
        axes = precision.semi_major * factor, precision.semi_minor * factor, precision.axis_az
        count = len(coordinates)
        return cls(np.zeros(count, int), np.zeros(count, bool), coordinates, *axes)

    @np.errstate(all="ignore")
    def add_traced(
        self, entry: Indices, figures: Figures, level: Floats, progress: Progress
    ) -> None:
        """Replace the ellipses of these entries by where their figures' χ² rises by `level`."""
        figures = replace(figures, entry=np.arange(len(entry)))
        for part in figures.parts(FIRST_STRIPS):
            progress()
            for own, ring, is_open in trace(part, level[part.entry]):
                self.shape[entry[own]] = Shape.OPEN if is_open else Shape.BENT
                self.traced[int(entry[own])] = to_pairs(ring)

    def polygons(
        self,
        entries: Indices | None = None,
        scale: float = 1.0,
        convert: Callable[[Floats], Floats] = np.asarray,
    ) -> Iterator[Floats]:
        """A closed ring (vertices, 2) of east and north for each point; NaN where it failed.

        `entries` chooses some of the points, `scale` magnifies each ring about its point, and
        `convert` takes arrays of positions into other coordinates.
        """
        entries = np.arange(len(self.shape)) if entries is None else np.asarray(entries)
        for begin in range(0, len(entries), ELLIPSES_AT_ONCE):
            part = entries[begin : begin + ELLIPSES_AT_ONCE]
            axes = self.semi_major[part] * scale, self.semi_minor[part] * scale, self.axis_az[part]
            for entry, ring in zip(part.tolist(), convert(outlines(self.coordinates[part], *axes))):
                if entry in self.traced:
                    ring = convert(self.coordinates[entry] + self.traced[entry] * scale)
                yield ring


def confidence_regions(
    adjustment: Adjustment, confidence: float | None = None, progress: Progress = SILENT
) -> Regions:
    """The region that holds each new point with a given probability.

    It is the error ellipse, unless that misses the point about twice as often as it should, as
    near a dangerous circle or with coarse bearings.

    Parameters
    ----------
    adjustment : Adjustment
    confidence : float, optional
        The probability, as a fraction. By default it is that of the adjustment's settings.
    progress : Progress, optional
        May raise to cancel.

    Returns
    -------
    Regions

    Examples
    --------
    >>> from neupunkt.core import Kind, Observation, Survey, adjust, confidence_regions
    >>> sights = [
    ...     Observation(Kind.AZIMUTH, "A", "P", 0, 0.0001),
    ...     Observation(Kind.DISTANCE, "A", "P", 100, 0.002),
    ... ]
    >>> regions = confidence_regions(adjust(Survey.build({"A": (0, 0)}, sights)), 0.95)
    >>> next(regions.polygons()).max(axis=0).round(4).tolist()
    [0.0245, 100.0049]
    """
    confidence = adjustment.settings.confidence if confidence is None else confidence
    return _regions(adjustment, confidence, True, progress)


def with_region_verdicts(result: Adjustment, progress: Progress = SILENT) -> Adjustment:
    """With each point whose ellipse understates at best weak, and told so in its message."""
    understated = _regions(result, result.settings.confidence, False, progress).understated
    if not understated.any():
        return result
    messages, own = list(result.messages), list(result.own_messages)
    weak = result.precision.dop > result.settings.weak_above
    for row in np.flatnonzero(understated).tolist():
        text = understatement(result.names[row], with_remedy=not weak[row])
        messages[row], own[row] = (f"{one[row]} {text}".strip() for one in (messages, own))
    status = np.maximum(result.status, understated * Status.WEAK)
    return replace(result, status=status, messages=messages, own_messages=own)


def understatement(point: str, with_remedy: bool) -> str:
    """The message on a point whose ellipse misses it too often."""
    text = tr(
        "The standard deviations of {point} understate its error, for the places that fit its "
        "sights do not form an ellipse."
    ).format(point=point)
    remedy = tr(
        "Add a sight across the long axis, or measure more precisely.",
        bearings="Add a bearing from the side.",
    )
    return f"{text} {remedy}" if with_remedy else text


@np.errstate(all="ignore")
def _regions(result: Adjustment, confidence: float, traced: bool, progress: Progress) -> Regions:
    """Gauge the ellipses and, if `traced`, replace those that can be."""
    if not 0 < confidence < 1:
        raise InputError(tr("The confidence must lie between 0 and 100 %."))
    survey, freedom = result.survey, result.degrees_of_freedom
    position = to_complex(result.positions)
    factor = confidence_factor(confidence, freedom)
    regions = Regions.of_ellipses(result.coordinates, result.precision, factor)
    # A station that has no position of its own may still have served its targets.
    lost = np.append(np.isnan(position), False)
    used = result.used & ~(lost[survey.station] | lost[survey.target] | lost[survey.backsight])
    legs = _Legs.of(result, np.flatnonzero(used), position)
    straight = straight_from(regions.semi_major, regions.semi_minor, confidence)
    bending = legs.length < pick(straight, legs.entry, 0)
    entry = np.flatnonzero(marked(legs.entry[bending], len(result)))
    if not len(entry):
        return regions
    major, minor = regions.semi_major[entry], regions.semi_minor[entry]
    rise = swing_rise(major, minor, _swing_radius(result, legs, regions.semi_major, factor)[entry])
    regions.understated[entry] = misses_too_often(rise, confidence, freedom[entry])

    # A figure knows nothing of fitted terms, nor of correlations.
    plain = np.isnan(result.scale) & np.isnan(result.constant) & (survey.correlations is None)
    entry, held = entry[plain[entry]], ~marked(result.point, len(position))
    level = (factor * np.where(np.isfinite(freedom), result.sigma0, 1)) ** 2
    tied = marked(legs.entry[~held[legs.other]], len(result))
    points, centring = result.point[entry], result.settings.centring
    for figures in figures_of(survey, used, position, held, points, centring):
        progress()
        own, covariance = entry[figures.entry], figures.covariance()
        alone = principal_axes(covariance * level[own, None])[0]
        suffices = alone < HELD_OTHERWISE * regions.semi_major[own]
        rise = figure_rise(figures, covariance, level[own])
        missed = misses_too_often(rise, confidence, freedom[own])
        regions.understated[own[suffices]] = missed[suffices]
        if traced:
            # With a gross error among them, the observed values say nothing of the region.
            figures = figures.faultless(result.status[own] == Status.SUSPECT)
            bent = suffices & missed & ~tied[own]
            regions.add_traced(own[bent], figures[bent], level[own[bent]], progress)
    return regions


@dataclass(frozen=True)
class _Legs(Columns):
    """The lines that were sighted, once from each end.

    `entry` is that end's in the adjustment, or -1 for control, and `other` the far end's index in
    the survey. `row` is the observation's.
    """

    entry: Indices
    other: Indices
    row: Indices
    length: Floats

    @classmethod
    def of(cls, result: Adjustment, rows: Indices, position: Positions) -> _Legs:
        survey, angles = result.survey, rows[result.survey.backsight[rows] >= 0]
        far = np.append(survey.target[rows], survey.backsight[angles])
        rows = np.append(rows, angles)
        ends, entry = np.stack((survey.station[rows], far)), np.full(len(position), -1)
        entry[result.point] = np.arange(len(result))
        length = np.sqrt(square(position[far] - position[ends[0]]))
        return cls(entry[ends].ravel(), ends[::-1].ravel(), np.tile(rows, 2), np.tile(length, 2))


def _swing_radius(result: Adjustment, legs: _Legs, major: Floats, factor: Floats) -> Floats:
    """For points that have no figure of their own, the radius on which their error may run.

    A net swings about the control that holds it, or a free net about its middle. A coarse angle
    swings its own target too, on the shorter radius of its sight.
    """
    legs = legs[legs.entry >= 0]
    position, count = to_complex(result.positions), len(result)
    groups, group = renumber(result.group, result.group.max() + 1)
    label, other = group[legs.entry], position[legs.other]
    held = ~marked(result.point, len(position))[legs.other]
    weight = held | ~marked(label[held], len(groups))[label]
    total = sums(label, weight, len(groups))
    middle = sums(label, other * weight, len(groups)) / total
    spread = sums(label, square(other - middle[label]) * weight, len(groups)) / total
    lever = np.sqrt(square(position[result.point] - middle[group]) + spread[group])
    lever = np.fmax(lever, largest(legs.entry, legs.length, count))

    sd = result.survey.sd[legs.row] * is_angular(result.survey.kind[legs.row])
    swung = np.fmin(sd * legs.length * factor[legs.entry] / major[legs.entry], 1)
    return np.fmin(lever, 1 / largest(legs.entry, swung**2 / legs.length, count))
