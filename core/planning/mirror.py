"""Whether distances alone can tell a site from its mirror image."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Floats, Mask, Positions
from ..base.plane import square
from ..base.statistics import DECISIVE
from ..equations.equations import distance_gradient
from .forecast import Design

ITERATIONS = 6


def is_ambiguous(design: Design, offset: Positions, covariance: Floats | None) -> Mask:
    """Whether a second position fits each figure's distances. Arguments as for `forecast`."""
    length, centre = np.abs(offset), offset.mean(axis=0)
    variances = design.instrument.distance_sd.at(length) ** 2 + design.centring.sight_variance
    weight = 1 / (variances if covariance is None else variances + covariance[:2].mean(axis=0))
    # The site's image in the line that fits the targets best, adjusted to the distances.
    doubled_turn = np.exp(1j * np.angle(np.sum((offset - centre) ** 2, axis=0)))
    image = rival = centre - doubled_turn * centre.conj()
    with np.errstate(all="ignore"):
        for _ in range(ITERATIONS):
            row = distance_gradient(offset - rival, square(offset - rival))
            right = np.sum(weight * row * (np.abs(offset - rival) - length), axis=0)
            # The normal equations in complex form: total·step + skew·conj(step) = 2·right.
            total, skew = weight.sum(axis=0), np.sum(weight * row**2, axis=0)
            rival = rival + 2 * (total * right - skew * right.conj()) / (total**2 - square(skew))
        misfit = np.sum(weight * (np.abs(offset - rival) - length) ** 2, axis=0)
        # The adjustment wants a margin of DECISIVE, and the errors of the day may use up as much.
        return (misfit < 2 * DECISIVE) & (np.abs(rival) > np.abs(image) / 2)
