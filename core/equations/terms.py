"""A scale and an additive constant of the distances, as further unknowns of each group."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Floats, sums
from ..base.progress import Progress
from ..estimation.fit import Fit
from ..model.kinds import Component, is_length
from .equations import linearise
from .network import Network, Sighting
from .system import System

# A group cannot fix a scale that stays uncertain by 1 %, or a constant by 1 m.
LARGEST_SD = np.array([0.01, 1.0])


def by_distances(network: Network, length: Floats) -> Floats:
    """What a scale and a constant of the measured distances add to each row (2, rows).

    `length` holds the distances: as observed, or as computed.
    """
    measured = is_length(network.kind) | (network.kind == Component.SLOPE)
    effects = np.array([np.where(measured, length, 0), measured])
    if len(network.constants):
        sighting = Sighting(*network.constants)
        rise = network.value + sighting.target_height - sighting.instrument_height
        effects += [rise * (sighting.by_slope != 0), sighting.by_slope]
    return effects


def distance_terms(network: Network, scale: bool, constant: bool) -> Floats:
    """`Network.terms` for: true distance = observed × (1 + scale) + constant."""
    if not (scale or constant):
        return network.terms[:0]
    return -by_distances(network, network.value) * [[scale], [constant]]


def with_fixable_terms(network: Network, progress: Progress) -> Network:
    """Without the terms that a group cannot fix. Of two that look alike, the scale stays."""
    if not network.terms.any():
        return network
    plain = replace(network, terms=network.terms[:0])
    equations = linearise(plain, network.position)
    fit = Fit(System(plain, None, progress).model(equations, network.position), progress)
    columns = (network.terms != 0) * by_distances(plain, equations.length) / equations.own_sd
    projected = [-fit.refit(column)[1] for column in columns]
    scale, both, constant = (
        sums(plain.row_group, columns[i] * projected[j], plain.group_count)
        for i, j in ((0, 0), (0, 1), (1, 1))
    )
    has_scale = scale > LARGEST_SD[0] ** -2
    constant -= both**2 / np.where(has_scale, scale, np.inf)
    fixable = np.array([has_scale, constant > LARGEST_SD[1] ** -2])
    return replace(network, terms=network.terms * fixable[:, plain.row_group])
