"""The precision of pairs of points of an adjustment."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from ..base.arrays import Buckets, Floats, Indices, Mask, largest, marked, pair_keys, pick
from ..base.errors import InputError
from ..base.plane import to_complex
from ..base.progress import SILENT, Progress
from ..base.text import tr
from ..equations.equations import linearise
from ..equations.groups import joined_batches
from ..equations.network import Network
from ..equations.system import System
from ..estimation.beyer import HELD, control_share, holding
from ..estimation.cofactors import Cofactors
from ..model.kinds import Kind
from ..model.points import indices_in
from ..model.relative import RelativePrecision
from ..model.result import Adjustment
from ..model.survey import Survey

# Two groups with fewer rows than this are copied for their pairs, which then tie nothing else.
SMALL_GROUP = 200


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
    survey, network = adjustment.survey, adjustment.kept.network
    placed, position = ~np.isnan(to_complex(adjustment.positions)), network.position
    # In a free net, control that nothing sights has no adjusted position.
    position = np.where(
        np.isnan(position[: len(placed)]), to_complex(adjustment.positions), position[: len(placed)]
    )
    ends = observed_pairs(survey, placed) if pairs is None else _numbered(survey, pairs)
    # As in the adjustment, the unknowns that nothing fixes are sorted out afterwards.
    with np.errstate(all="ignore"):
        group = _groups(network)
        sigma, freedom = _variances(adjustment, group, ends)
        joint = placed[ends].all(axis=0)
        covariance = np.where(joint[:, None], _own(adjustment)[ends].sum(axis=0), np.nan)
        if network.free:
            # Free nets that no observation joins have nothing in common.
            apart = (group[ends[0]] != group[ends[1]]) | (group[ends[0]] < 0)
            joint &= ~apart | (
                network.fixed[ends].any(axis=0) & ~np.isnan(network.position[ends]).any(axis=0)
            )
        covariance[joint & (ends[0] == ends[1])] = 0
        joint &= ends[0] != ends[1]
        if joint.any():
            covariance[joint] = difference_covariance(
                network, ends[:, joint], sigma[:, joint], progress
            )
    return RelativePrecision.of(ends, position[ends[1]] - position[ends[0]], covariance, freedom)


def observed_pairs(survey: Survey, placed: Mask) -> Indices:
    """The distinct pairs (2, n) of `placed` points along sights and vectors, as first observed."""
    far = np.stack((survey.backsight, survey.target), axis=1).ravel()
    parts = [np.array([np.repeat(survey.station, 2), far])]
    if (net := survey.heights) and (lone := net.is_lone_slope).any():
        parts.append(
            indices_in(survey.names, net.names)[np.array([net.station, net.target])[:, lone]]
        )
    if vectors := survey.vectors:
        own = np.array([vectors.station, vectors.target])
        parts.append(pick(indices_in(survey.names, vectors.names), own, -1))
    ends = np.hstack(parts)
    ends = ends[:, pick(placed, ends, False).all(axis=0) & (ends[0] != ends[1])]
    low, high = np.sort(ends, axis=0)
    first = np.unique(pair_keys(low, high, len(placed)), return_index=True)[1]
    return ends[:, np.sort(first)]


def _numbered(survey: Survey, pairs: Iterable[tuple[str, str]]) -> Indices:
    index = {name: number for number, name in enumerate(survey.names)}
    names = [name for station, target in pairs for name in (station, target)]
    for name in names:
        if name not in index:
            raise InputError(tr("The survey has no point “{name}”.").format(name=name))
    return np.array([index[name] for name in names], int).reshape(-1, 2).T


def _groups(network: Network) -> Indices:
    """The group of each point that the adjustment moved; -1 for the others."""
    group = np.full(network.size + 1, -1)
    group[network.ends] = network.connect(np.arange(len(network.row)), network.moved)
    return np.where(network.moved, group[:-1], -1)


def _variances(adjustment: Adjustment, group: Indices, ends: Indices) -> tuple[Floats, Floats]:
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


def _own(adjustment: Adjustment) -> Floats:
    """The covariance of each point of the survey by itself."""
    covariance, own = adjustment.survey.covariance.copy(), adjustment.precision
    covariance[adjustment.point] = np.stack((own.sd_e**2, own.sd_n**2, own.cov_en), axis=1)
    return covariance


def difference_covariance(
    network: Network, pairs: Indices, sigma: Floats, progress: Progress
) -> Floats:
    """East², north² and east·north (n, 3) of target minus station, for `pairs` (2, n).

    `network` is a whole one with the rows that count, and a position for each of their points.
    `sigma` (2, n) is the factor on the errors of each end. In a free net, both ends must belong to
    one group.

    Each pair enters the equations as a row without weight. That changes no result, but brings both
    points into one front, where the selected inverse has the block between them. No observed value
    is used, so a planned net serves as well as an adjusted one.
    """
    try:
        return _at_once(network, pairs, sigma, progress)
    except InputError:
        # Many pairs across a net tie it too densely for the solver, which fewer do not.
        if pairs.shape[1] < 2:
            raise
    halves = zip(np.array_split(pairs, 2, axis=1), np.array_split(sigma, 2, axis=1))
    return np.vstack([difference_covariance(network, p, s, progress) for p, s in halves])


def _at_once(network: Network, pairs: Indices, sigma: Floats, progress: Progress) -> Floats:
    count, result = len(network.row), np.zeros((pairs.shape[1], 3))
    # A direction outside a set fixes nothing of a datum.
    tied = replace(network, row=np.arange(count)).with_rows(
        len(result), kind=Kind.DIRECTION, station=pairs[0], target=pairs[1], sd=np.inf
    )
    for batch in joined_batches(tied, *_labelled(tied, count)):
        lines = np.flatnonzero(batch.row >= count)
        entry = batch.row[lines] - count
        result[entry] = _propagate(batch, lines, sigma[:, entry], progress)
    return result


def _labelled(tied: Network, count: int) -> tuple[Indices, Indices]:
    """The rows that the pairs need, which are those from `count` on, and a label for each."""
    lines, own = tied.row[count:], tied.connect(tied.row[:count], tied.moved)
    group = np.full(tied.size + 1, -1)
    group[tied.ends[:, :count]] = own
    ends = np.where(tied.moved, group[:-1], -1)[tied.ends[:2, count:]]
    members = Buckets(own, count)
    asked = (tied.moved | tied.uncertain)[tied.ends[:2, count:]].any(axis=0)
    copied = (ends.min(axis=0) >= 0) & (ends[0] != ends[1])
    copied &= pick(members.count, ends, 0).max(axis=0) < SMALL_GROUP

    rows = np.append(tied.row[:count], lines[asked & ~copied])
    label = tied.connect(rows, tied.moved)
    needed = marked(label[count:], len(label))[label]
    low, high = np.sort(ends[:, copied], axis=0)
    keys, twos = np.unique(pair_keys(low, high, count), return_inverse=True)
    copies, owner = members.of(np.concatenate(np.divmod(keys, max(count, 1))))
    labels = len(label) + np.append(owner % max(len(keys), 1), twos)
    return np.concatenate((rows[needed], copies, lines[copied])), np.append(label[needed], labels)


def _propagate(network: Network, lines: Indices, sigma: Floats, progress: Progress) -> Floats:
    """For the rows `lines` of a batch."""
    system = System(network, network.uncertain, progress)
    held = pick(~network.moved, system.owner, False)
    model = system.model(linearise(network, network.position), network.position)
    fit, scale = holding(model, held, progress), np.where(model.slots(held), HELD, 1)

    def differences(cofactors: Cofactors, sigma: Floats | float) -> Floats:
        gradient = np.zeros(network.ends.shape, complex)
        gradient[:2, lines] = sigma * np.array([[-1], [1]])
        east, north = (system.coefficients(gradient * unit) * scale for unit in (1, 1j))
        products = ((east, east), (north, north), (east, north))
        return np.stack([cofactors.between(*two, lines) for two in products], axis=1)

    result = differences(fit.cofactors, sigma)
    if held.any():
        # One factor for both ends, so that what they have in common still cancels.
        result += differences(control_share(fit, held), 1.0) * np.mean(sigma**2, axis=0)[:, None]
    return result
