"""A scale and an additive constant of the distances, as further unknowns of each group."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Array, sums
from ..base.progress import Progress
from ..model.kinds import is_length
from .equations import linearise
from .network import Network
from .system import System

# A group cannot fix a scale that stays uncertain by 1 %, or a constant by 1 m.
LARGEST_SD = np.array([0.01, 1.0])


def distance_terms(network: Network, scale: bool, constant: bool) -> Array:
    """`Network.terms` for: true distance = observed × (1 + scale) + constant."""
    if not (scale or constant):
        return network.terms
    return -np.stack(
        (network.value * scale, np.full(len(network.row), 1.0 * constant))
    ) * is_length(network.kind)


def with_fixable_terms(network: Network, progress: Progress) -> Network:
    """Without the terms that a group cannot fix. Of two that look alike, the scale stays."""
    if not network.terms.any():
        return network
    plain = replace(network, terms=network.terms[:0])
    equations = linearise(plain, network.position)
    factor = System(plain, np.zeros(plain.size, bool), progress).factor(equations)
    columns = (network.terms != 0) * [equations.length, np.ones(len(plain.row))] / equations.sd
    projected = [column - factor.predict(factor.fit(column)) for column in columns]
    scale, both, constant = (
        sums(plain.row_group, projected[i] * projected[j], plain.group_count)
        for i, j in ((0, 0), (0, 1), (1, 1))
    )
    has_scale = scale > LARGEST_SD[0] ** -2
    constant -= both**2 / np.where(has_scale, scale, np.inf)
    fixable = np.array([has_scale, constant > LARGEST_SD[1] ** -2])
    return replace(network, terms=network.terms * fixable[:, plain.row_group])
