"""Where a forecast's ellipse would not hold its point, by the adjustment's own gauge."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Floats, Indices, Mask, Positions
from ..base.ellipses import Precision
from ..base.plane import square, to_pairs
from ..base.statistics import confidence_factor
from ..model.kinds import from_north, has_backsight, in_set
from ..model.survey import Survey
from ..regions.figures import Figures, figures_of
from ..regions.gauge import figure_rise, misses_too_often, straight_from
from .forecast import Design, backsights


@np.errstate(all="ignore")
def bent_figures(
    design: Design,
    offset: Positions,
    covariance: Floats | None,
    seen: Mask | None,
    precision: Precision,
    confidence: float,
) -> list[tuple[Indices, Figures]]:
    """Batches of the sites whose ellipse would miss too often, with their figures.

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
