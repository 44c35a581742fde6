"""The precision of pairs of points of an adjustment."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from ..adjusting.reference_marks import USUAL_SIGHT
from ..adjusting.setup import network_of
from ..base.arrays import Array, largest, pick, sums
from ..base.errors import InputError
from ..base.plane import to_complex
from ..base.progress import SILENT, Progress
from ..base.text import tr
from ..equations.equations import linearise
from ..equations.network import Network
from ..model.instrument import Centring
from ..model.relative import RelativePrecision
from ..model.result import Adjustment
from ..model.survey import Survey
from .covariance import difference_covariance, moved_points


def relative_precision(
    adjustment: Adjustment,
    pairs: Iterable[tuple[str, str]] | None = None,
    progress: Progress = SILENT,
) -> RelativePrecision:
    """How well points are known relative to each other, with the errors of the control.

    Parameters
    ----------
    adjustment : Adjustment
    pairs : iterable of (station, target), optional
        Names of new or control points. By default, each pair of placed points that an observation
        ties, as first observed.
    progress : Progress, optional
        May raise to cancel.

    Returns
    -------
    RelativePrecision

    Raises
    ------
    InputError
        For a name that the survey does not have.

    Examples
    --------
    Two points share the 50 mm of their station, which therefore drop out of their distance:

    >>> from neupunkt.core import Kind, Observation, Survey, adjust, relative_precision
    >>> sights = [
    ...     Observation(Kind.AZIMUTH, "A", "P", 0, 1e-5),
    ...     Observation(Kind.AZIMUTH, "A", "Q", 0, 1e-5),
    ...     Observation(Kind.DISTANCE, "A", "P", 100, 0.003),
    ...     Observation(Kind.DISTANCE, "A", "Q", 120, 0.004),
    ... ]
    >>> result = adjust(Survey.build({"A": (0, 0, 0.05)}, sights))
    >>> lines = relative_precision(result, [("P", "Q")])
    >>> print(f"{lines.distance[0]:.3f} ± {lines.sd_dist[0]:.3f}")
    20.000 ± 0.005
    """
    survey, position = adjustment.survey, to_complex(adjustment.positions)
    placed = ~np.isnan(position)
    ends = observed_pairs(survey, placed) if pairs is None else _numbered(survey, pairs)
    # As in the adjustment, the unknowns that nothing fixes are sorted out afterwards.
    with np.errstate(all="ignore"):
        network = _as_adjusted(adjustment, position)
        weighted = adjustment.settings.weighted_control
        if weighted:
            shift = _control_shifts(network, adjustment.residuals.residual[adjustment.used])
            position = position + shift
        group = _groups(network, moved_points(network, weighted))
        sigma, freedom = _variances(adjustment, group, ends)
        joint = placed[ends].all(axis=0)
        covariance = np.where(joint[:, None], _own(adjustment)[ends].sum(axis=0), np.nan)
        if adjustment.settings.free:
            # Free nets that no observation joins have nothing in common.
            joint &= (group[ends[0]] == group[ends[1]]) & (group[ends[0]] >= 0)
        covariance[joint & (ends[0] == ends[1])] = 0
        joint &= ends[0] != ends[1]
        if joint.any():
            covariance[joint] = difference_covariance(
                network, ends[:, joint], weighted, sigma[:, joint], progress
            )
    return RelativePrecision.of(ends, position[ends[1]] - position[ends[0]], covariance, freedom)


def observed_pairs(survey: Survey, placed: Array) -> Array:
    """The distinct pairs (2, n) of `placed` points along the sights, as first observed."""
    far = np.stack((survey.backsight, survey.target), axis=1).ravel()
    ends = np.array([np.repeat(survey.station, 2), far])
    ends = ends[:, pick(placed, ends, False).all(axis=0) & (ends[0] != ends[1])]
    first = np.unique(ends.min(axis=0) * len(placed) + ends.max(axis=0), return_index=True)[1]
    return ends[:, np.sort(first)]


def _numbered(survey: Survey, pairs: Iterable[tuple[str, str]]) -> Array:
    index = {name: number for number, name in enumerate(survey.names)}
    names = [name for station, target in pairs for name in (station, target)]
    for name in names:
        if name not in index:
            raise InputError(tr("The survey has no point “{name}”.").format(name=name))
    return np.array([index[name] for name in names], int).reshape(-1, 2).T


def _as_adjusted(adjustment: Adjustment, position: Array) -> Network:
    """The rows that took part, with the weights and the further unknowns that they had."""
    whole = network_of(adjustment.survey, adjustment.settings)
    network = replace(whole, sd=adjustment.residuals.sd, centring=Centring())
    network, position = network.only(np.flatnonzero(adjustment.used)), position.copy()
    if len(network.terms):
        links = moved_points(network, adjustment.settings.weighted_control)
        label = network.connect(np.arange(len(network.row)), links)
        group = _groups(network, links)[adjustment.point]
        fitted = [
            np.isin(label, group[np.isfinite(values)])
            for values in (adjustment.scale, adjustment.constant)
        ]
        network = replace(network, terms=network.terms * fitted)
    # A reference mark only ties sets together, which it does wherever it lies.
    for far in (network.target, network.backsight):
        rows = np.isnan(pick(position, far, 0))
        position[far[rows]] = position[network.station[rows]] + 1j * USUAL_SIGHT
    return replace(network, position=position)


def _control_shifts(network: Network, residual: Array) -> Array:
    """How far weighted control gave way: −C꜀BᵀPv, by its normal equations."""
    force = linearise(network, network.position).gradient * residual / network.sd**2
    force = sums(network.ends.ravel() + 1, force.ravel(), network.size + 1)[1:]
    east, north, both = (network.covariance * network.fixed[:, None]).T
    return -(east * force.real + both * force.imag + 1j * (both * force.real + north * force.imag))


def _groups(network: Network, links: Array) -> Array:
    """The group of each point that the adjustment moved; -1 for the others."""
    group = np.full(network.size + 1, -1)
    group[network.ends] = network.connect(np.arange(len(network.row)), links)
    return np.where(links, group[:-1], -1)


def _variances(adjustment: Adjustment, group: Array, ends: Array) -> tuple[Array, Array]:
    """The factor on each end's errors (2, n), and each pair's degrees of freedom.

    Fixed control takes the factor of the other end, as it does in that point's own ellipse.
    """
    estimated = np.isfinite(adjustment.degrees_of_freedom) & (group[adjustment.point] >= 0)
    own, count = group[adjustment.point[estimated]], int(group.max(initial=0)) + 1
    sigma = largest(own, adjustment.sigma0[estimated], count, np.nan)
    freedom = largest(own, adjustment.degrees_of_freedom[estimated], count, np.nan)
    pair = np.where(group[ends] < 0, group[ends[::-1]], group[ends])
    sigma, freedom = pick(sigma, pair, np.nan), pick(freedom, pair, np.nan)
    return np.where(np.isnan(sigma), 1, sigma), np.where(freedom > 0, freedom, np.inf).min(axis=0)


def _own(adjustment: Adjustment) -> Array:
    """The covariance of each point of the survey by itself."""
    covariance, own = adjustment.survey.covariance.copy(), adjustment.precision
    covariance[adjustment.point] = np.stack((own.sd_e**2, own.sd_n**2, own.cov_en), axis=1)
    return covariance
