"""The precision of a single new point, for any number of sites and choices of targets at once.

These are the engine's observation equations and Beyer's propagation, written out for the one
point's 2 × 2 normal matrix. Symmetric matrices are stacked as (east², north², east·north).
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..base.arrays import Floats, Indices, Mask, Positions
from ..base.ellipses import Precision, principal_axes
from ..base.plane import azimuth, square, to_pairs
from ..base.statistics import DECISIVE, confidence_factor
from ..equations.batch import no_solution
from ..equations.equations import azimuth_gradient, distance_gradient
from ..model.instrument import EXACTLY_CENTRED, Centring, Instrument
from ..model.kinds import Kind, from_north, has_backsight, in_set, is_angular, is_length
from ..model.survey import Survey
from ..regions.figures import Figures, figures_of
from ..regions.gauge import figure_rise, misses_too_often, straight_from
from .map.baeschlin import cofactors, product_sums

# A site this close to a target, in metres, stands on it.
ON_TARGET = 1e-3
# A mirror image that can fit starts close to its solution, so a few steps settle it.
MIRROR_ITERATIONS = 6


class Method(IntEnum):
    """What is observed between a site and each of its targets."""

    DIRECTIONS = 0
    ANGLES = 1
    INTERSECTION = 2
    COMBINED = 3
    FREE_STATION = 4
    DISTANCES = 5

    @property
    def kinds(self) -> tuple[Kind, ...]:
        """The kinds of observation."""
        return (
            (Kind.DIRECTION,),
            (Kind.ANGLE,),
            (Kind.AZIMUTH,),
            (Kind.DIRECTION, Kind.AZIMUTH),
            (Kind.DIRECTION, Kind.DISTANCE),
            (Kind.DISTANCE,),
        )[self]

    @property
    def is_resection(self) -> bool:
        """Whether it has a dangerous circle."""
        return self in (Method.DIRECTIONS, Method.ANGLES)

    @property
    def fewest_targets(self) -> int:
        """How many targets it takes to fix a point."""
        return 3 if self.is_resection else 2


@dataclass(frozen=True)
class Design:
    """How the sights will be observed."""

    method: Method = Method.DIRECTIONS
    instrument: Instrument = Instrument()
    centring: Centring = EXACTLY_CENTRED


def forecast(
    design: Design, offset: Positions, covariance: Floats | None, seen: Mask | None = None
) -> Precision:
    """What `adjust` will give; NaN where it would find no solution.

    `offset` is target minus site, complex, with the targets along its first axis. `covariance`
    is None for exact control, or has a further first axis of 3. `seen` masks the targets used.
    """
    with np.errstate(all="ignore"):
        normal = _NormalEquations(design, offset, covariance, seen)
        shares = normal.inverse, normal.from_control(), normal.unit()
        observations, control, unit = (np.moveaxis(share, 0, -1) for share in shares)
        major = principal_axes(observations + control)[0]
        lost = no_solution(principal_axes(unit)[0], major, normal.shortest) | ~normal.solvable
        blank = np.where(lost, np.nan, 1.0)[..., None]
        return Precision.of(observations * blank, control * blank, unit * blank)


def point_variance(
    design: Design, offset: Positions, covariance: Floats | None, seen: Mask | None = None
) -> Floats:
    """The square of the point error alone, for ranking; infinite where the figure is singular."""
    with np.errstate(all="ignore"):
        normal = _NormalEquations(design, offset, covariance, seen)
        total = normal.inverse + normal.from_control()
        return np.where(normal.solvable, total[0] + total[1], np.inf)


def is_ambiguous(design: Design, offset: Positions, covariance: Floats | None) -> Mask:
    """Whether a second position fits each figure's distances. Arguments as for `forecast`."""
    length, centre = np.abs(offset), offset.mean(axis=0)
    variances = design.instrument.distance_sd.at(length) ** 2 + design.centring.sight_variance
    weight = 1 / (variances if covariance is None else variances + covariance[:2].mean(axis=0))
    # The site's image in the line that fits the targets best, adjusted to the distances.
    doubled_turn = np.exp(1j * np.angle(np.sum((offset - centre) ** 2, axis=0)))
    image = rival = centre - doubled_turn * centre.conj()
    with np.errstate(all="ignore"):
        for _ in range(MIRROR_ITERATIONS):
            row = distance_gradient(offset - rival, square(offset - rival))
            right = np.sum(weight * row * (np.abs(offset - rival) - length), axis=0)
            # The normal equations in complex form: total·step + skew·conj(step) = 2·right.
            total, skew = weight.sum(axis=0), np.sum(weight * row**2, axis=0)
            rival = rival + 2 * (total * right - skew * right.conj()) / (total**2 - square(skew))
        misfit = np.sum(weight * (np.abs(offset - rival) - length) ** 2, axis=0)
        # The adjustment wants a margin of DECISIVE, and the errors of the day may use up as much.
        return (misfit < 2 * DECISIVE) & (np.abs(rival) > np.abs(image) / 2)


class _NormalEquations:
    """Of all sites at once. `inverse` is 3 × sites, in m²; `shortest` is each one's sight, in m."""

    def __init__(
        self, design: Design, offset: Positions, covariance: Floats | None, seen: Mask | None
    ) -> None:
        squared = square(offset)
        if seen is not None:
            squared = np.where(seen, squared, np.inf)
        self.shortest = np.sqrt(squared.min(axis=0))
        self._design, self._covariance, self._squared = design, covariance, squared
        self._offset, self._seen = offset, seen
        self._across = azimuth_gradient(offset, squared)
        self._rows = list(self._equations())
        normal = np.sum([product_sums(row, weight) for _, row, weight, _ in self._rows], axis=0)
        self.inverse, regular = cofactors(normal)
        count = len(offset) if seen is None else seen.sum(axis=0)
        self.solvable = regular & (self.shortest > ON_TARGET)
        self.solvable &= count >= design.method.fewest_targets

    def _equations(self) -> Iterator[tuple[Kind, Positions, Floats, Floats | float]]:
        """For each kind: coefficients, weights and unit variances, with a row for each target."""
        design, across, unit = self._design, self._across, 1 / self._squared
        used = 1.0 if self._seen is None else self._seen
        for kind in design.method.kinds:
            if is_length(kind):
                sd = design.instrument.distance_sd.at(np.sqrt(square(self._offset)))
                along = distance_gradient(self._offset, self._squared)
                yield kind, along, used / (sd**2 + design.centring.sight_variance), 1.0
                continue
            row, own_unit, own_used = across, unit, used
            if has_backsight(kind):
                self._back, own_used = backsights(self._offset, self._seen)
                row, own_unit = across - across.take(self._back), unit + unit.take(self._back)
            variance = np.full(unit.shape, design.instrument.angular_sd(kind) ** 2)
            if any(design.centring):
                variance += design.centring.variance(own_unit, square(row))
            weight = own_used / variance
            if in_set(kind):
                # Jordan's elimination of the orientation.
                row = across - np.sum(weight * across, axis=0) / weight.sum(axis=0)
            yield kind, row, weight, own_unit

    def unit(self) -> Floats:
        """The covariance if every sight erred by one unit of length at its target."""
        sums = [product_sums(row, weight**2 * unit) for _, row, weight, unit in self._rows]
        return self._sandwich(np.sum(sums, axis=0))

    def from_control(self) -> Floats:
        """The control's share of the covariance."""
        if self._covariance is None:
            return np.zeros_like(self.inverse)
        # What a shift of each target, east and north, adds to the normal equations' right side.
        by_east = by_north = np.zeros(1, complex)
        for kind, row, weight, _ in self._rows:
            weighted, slope = weight * row, self._across if is_angular(kind) else row
            if has_backsight(kind):
                passed_on = np.empty(weighted.shape, complex)
                passed_on.put(self._back, weighted)
                weighted = weighted - passed_on
            by_east, by_north = by_east + weighted * slope.real, by_north + weighted * slope.imag
        east, north, both = self._covariance
        right = product_sums(by_east, east - both) + product_sums(by_north, north - both)
        return self._sandwich(
            right + product_sums(by_east + by_north, both) if np.any(both) else right
        )

    def _sandwich(self, middle: Floats) -> Floats:
        """N⁻¹ · middle · N⁻¹, all three being 3 × sites."""
        east, north, both = self.inverse
        first = east * middle[0] + both * middle[2], east * middle[2] + both * middle[1]
        second = both * middle[0] + north * middle[2], both * middle[2] + north * middle[1]
        return np.stack(
            (
                first[0] * east + first[1] * both,
                second[0] * both + second[1] * north,
                first[0] * both + first[1] * north,
            )
        )


def backsights(offset: Positions, seen: Mask | None) -> tuple[Indices, Mask]:
    """Each target's neighbour counter-clockwise, as a flat index, and if that angle is observed.

    The angle across the widest gap is not. Every target is the neighbour of exactly one.
    """
    bearing = azimuth(offset) if seen is None else np.where(seen, azimuth(offset), np.inf)
    bearing = bearing.reshape(len(offset), -1)
    place, site = np.arange(len(bearing))[:, None], np.arange(bearing.shape[1])
    order = np.argsort(bearing, axis=0) * len(site) + site
    used = np.isfinite(bearing).sum(axis=0)
    before = np.where(place < used, np.roll(order, 1, axis=0), order)
    before[0] = order[np.maximum(used - 1, 0), site]
    gap = bearing.take(order) - bearing.take(before)
    gap[0] += 2 * np.pi
    widest = np.argmax(np.where(place < used, np.round(gap, 9), -1), axis=0)
    back, observed = np.empty(offset.shape, int), np.empty(offset.shape, bool)
    back.put(order, before)
    observed.put(order, (place < used) & (place != widest))
    return back, observed


@np.errstate(all="ignore")
def bent_figures(
    design: Design,
    offset: Positions,
    covariance: Floats | None,
    seen: Mask | None,
    precision: Precision,
    confidence: float,
) -> list[tuple[Indices, Figures]]:
    """Batches of the sites whose ellipse the adjustment's gauge would reject, with their figures.

    The arguments are those of `forecast`, for one row of sites, and its result.
    """
    factor = confidence_factor(confidence)
    seen = np.ones(offset.shape, bool) if seen is None else seen
    axes = precision.semi_major * factor, precision.semi_minor * factor
    bending = square(offset) < straight_from(*axes, confidence) ** 2
    sites = np.flatnonzero(np.any(bending & seen, axis=0))
    if not len(sites):
        return []
    errors = np.broadcast_to(0.0 if covariance is None else covariance, (3, *offset.shape))
    survey = _survey(design, offset[:, sites], errors[..., sites], seen[:, sites])
    position = np.append(offset[:, sites], np.zeros(len(sites)))
    used, held, found = np.ones(len(survey.kind), bool), ~survey.is_new, []
    for figures in figures_of(survey, used, position, held, np.flatnonzero(~held), design.centring):
        figures = figures.faultless()
        rise = figure_rise(figures, figures.covariance(), np.full(len(figures.entry), factor**2))
        figures = figures[misses_too_often(rise, confidence)]
        found.append((sites[figures.entry], figures))
    return found


def _survey(design: Design, offset: Positions, covariance: Floats, seen: Mask) -> Survey:
    """The planned sights, with their lengths for values. Each site has targets of its own."""
    count, parts, lengths, sd = offset.shape[1], [], [], []
    for kind in design.method.kinds:
        back, observed = backsights(offset, seen) if has_backsight(kind) else (None, seen)
        target = np.flatnonzero(observed)
        site, none = target % count, np.full(len(target), -1)
        ends = (offset.size + site, target)[:: -1 if from_north(kind) else 1]
        others = none if back is None else back.take(target), site if in_set(kind) else none
        parts.append(np.stack((np.full(len(target), kind), *ends, *others)))
        lengths.append(np.abs(offset.take(target)))
        sd.append(design.instrument.sd(kind, lengths[-1]))
    coordinates = np.vstack((to_pairs(offset.ravel()), np.full((count, 2), np.nan)))
    return Survey(
        [""] * len(coordinates),
        coordinates,
        np.pad(covariance.reshape(3, -1).T, ((0, count), (0, 0))),
        np.full(coordinates.shape, np.nan),
        **dict(zip(("kind", "station", "target", "backsight", "set"), np.hstack(parts))),
        value=np.concatenate(lengths),
        sd=np.concatenate(sd),
        set_names=[""] * count,
    )
