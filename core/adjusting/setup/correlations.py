"""The correlations between rows, as errors that those rows share.

A block R of correlations with the least eigenvalue λ is λ I + Z Zᵀ, where Z holds the other
eigenvectors times the roots of their eigenvalues less λ.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...base.arrays import Floats, Indices, components, offsets, pair_keys, pick, ranks, renumber
from ...base.errors import InputError
from ...base.text import tr
from ...equations.differences import distance_errors
from ...equations.equations import LEAST_OWN_SHARE
from ...equations.network import Sighting
from ...model.correlations import Source
from ...model.kinds import Component
from .rows import Stage, with_observed_control

# The work on a block grows with the cube of its rows.
LARGEST_BLOCK = 300


def with_correlations(stage: Stage) -> Stage:
    """Those within each vector, within each sight in space, and those that the survey states."""
    stage = with_observed_control(stage)
    network, count = stage.network, len(stage.source)
    if stage.survey.correlations is None and len(network.sights) == count:
        return stage
    pairs, coefficient = _pairs(stage)
    kept = (pairs >= 0).all(axis=0) & (np.abs(coefficient) > 0)
    if not kept.any():
        return stage
    (first, second), coefficient = pairs[:, kept], coefficient[kept]
    block = renumber(components(count, first, second), count)[1]
    size, place = np.bincount(block), ranks(block)
    if size.max() > LARGEST_BLOCK:
        text = tr("{count} values are correlated with each other; the limit is {limit}.")
        raise InputError(text.format(count=size.max(), limit=LARGEST_BLOCK))
    source, loading = np.full((size.max() - 1, count), -1), np.zeros((size.max() - 1, count))
    for width in np.unique(size[size > 1]).tolist():
        number, own = np.cumsum(size == width) - 1, size[block[first]] == width
        matrix = np.tile(np.eye(width), (number[-1] + 1, 1, 1))
        at, one, other = number[block[first[own]]], place[first[own]], place[second[own]]
        matrix[at, one, other] = matrix[at, other, one] = coefficient[own]
        values, vectors = np.linalg.eigh(matrix)
        rows = np.flatnonzero(size[block] == width)
        if (impossible := values[number[block[rows]], 0] < -LEAST_OWN_SHARE).any():
            text = tr("The {observation} cannot be used: {reason}.")
            row, reason = rows[np.argmax(impossible)], tr("its covariance is impossible")
            raise InputError(text.format(observation=stage.describe(row), reason=reason))
        errors = vectors[..., 1:] * np.sqrt(values[:, None, 1:] - values[:, None, :1])
        loading[: width - 1, rows] = errors[number[block[rows]], place[rows]].T
        source[: width - 1, rows] = offsets(size)[block[rows]] + np.arange(width - 1)[:, None]
    return replace(stage, network=replace(network, source=source, loading=loading))


def _pairs(stage: Stage) -> tuple[Indices, Floats]:
    """Pairs of rows (2, n), with -1 for a value that this stage lacks, and their coefficients."""
    survey, network, net = stage.survey, stage.network, stage.survey.heights
    keys = pair_keys(stage.index, stage.source, len(Source))
    order = np.argsort(keys)

    def rows_of(source: Indices | int, index: Indices) -> Indices:
        wanted = pair_keys(index, source, len(Source))
        found = pick(order, np.searchsorted(keys, wanted, sorter=order) % (len(order) + 1), -1)
        return np.where((found >= 0) & (index >= 0) & (pick(keys, found, -1) == wanted), found, -1)

    parts = [(np.zeros((2, 0), int), np.zeros(0))]
    if vectors := survey.vectors:
        first = 3 * np.arange(len(vectors.target))
        sd = np.sqrt(np.einsum("nii->ni", vectors.covariance))
        for i, j in ((0, 1), (0, 2), (1, 2)):
            pairs = rows_of(Source.VECTORS, np.array([first + i, first + j]))
            parts.append((pairs, vectors.covariance[:, i, j] / sd[:, i] / sd[:, j]))
    if net and net.distance_row is not None and len(network.sights):
        rows = np.flatnonzero(network.kind == Component.HEIGHT)
        if len(rows):
            index, own = stage.index[rows], Sighting(*network.constants).variance[rows]
            pairs = np.array([rows, rows_of(Source.PLANE, net.distance_row[index])])
            variance, covariance = np.array(distance_errors(net))[:, index]
            parts.append((pairs, covariance / np.sqrt(variance * (network.sd[rows] ** 2 + own))))
    if stated := survey.correlations:
        rows = np.flatnonzero((stage.source == Source.CONTROL) & (network.kind == Component.EAST))
        east, north, both = stage.covariance[network.target[rows]].T
        parts.append((np.array([rows, rows + 1]), both / np.sqrt(east * north)))
        pairs = rows_of(stated.source, stated.row).T
        # A zenith angle that is too large makes its height difference too small.
        falling = pick(network.sighted_heights & (network.kind != Component.SLOPE), pairs, False)
        parts.append((pairs, stated.coefficient * np.where(falling[0] == falling[1], 1, -1)))
    return np.hstack([pairs for pairs, _ in parts]), np.concatenate([one for _, one in parts])
