"""How often an ellipse misses its point, because the equations are not linear across it.

Linear equations raise χ² by the quantile Q all round the ellipse. Where it rises by Δχ² instead,
only errors up to Q² / Δχ² stay inside in that direction, and the chance of a larger one, averaged
round the ellipse, is that of a miss.
"""

from __future__ import annotations

import numpy as np

from ..base.arrays import Floats, Mask, Positions
from ..base.ellipses import principal_axes
from ..base.plane import heading
from ..base.statistics import confidence_factor
from .figures import Figures

# An ellipse is given up once it misses this many times as often as its confidence allows.
TOO_OFTEN = 2
# A sight of the length s bends by less than a² / s across an ellipse with the semi-axes a and b,
# which changes χ² there by less than Q a² / (s b). In thousands of random figures it took more
# than 4 to double the misses, so points below this need no closer look.
SLIGHT_CHANGE = 3
# An ellipse this flat is a line along which a datum lets the point move, and that does not bend.
FLAT = 1e-6
_ROUND = np.exp(2j * np.pi * np.arange(16) / 16)


def straight_from(major: Floats, minor: Floats, confidence: float) -> Floats:
    """The length from which a sight is as good as straight across an ellipse of these semi-axes."""
    length = confidence_factor(confidence) ** 2 * major**2 / (SLIGHT_CHANGE * minor)
    return np.where(minor > FLAT * major, length, 0)


def figure_rise(figures: Figures, covariance: Floats, level: Floats) -> Floats:
    """Δχ² / Q (points, 16) round the ellipses that linear equations would give the rise `level`.

    It depends on no observed value, so a planned figure gets the verdict of the observed one.
    """
    major, minor, axis_az = principal_axes(covariance * level[:, None])
    rim = _upright(major, minor) * heading(axis_az)[:, None]
    return figures.faultless().chi_square(rim) / level[:, None]


def swing_rise(major: Floats, minor: Floats, radius: Floats) -> Floats:
    """The same for points whose errors along the major axis run on a circle of this radius."""
    arm = 1 - 1j * _upright(major, minor) / radius[:, None]
    along, across = np.angle(arm) / major[:, None], (np.abs(arm) - 1) / minor[:, None]
    return (along**2 + across**2) * radius[:, None] ** 2


def misses_too_often(rise: Floats, confidence: float, freedom: Floats | float = np.inf) -> Mask:
    """From the rise round each ellipse, and the degrees of freedom of an estimated variance."""
    freedom = np.reshape(freedom, (-1, 1))
    inside = confidence_factor(confidence, freedom) ** 2 / rise
    beyond = np.where(
        np.isinf(freedom), np.exp(-inside / 2), (1 + inside / freedom) ** (-freedom / 2)
    )
    # Below a confidence of 2/3, twice the misses would ask for more than half the hits.
    return beyond.mean(axis=1) > min(TOO_OFTEN * (1 - confidence), 1 - confidence / TOO_OFTEN)


def _upright(major: Floats, minor: Floats) -> Positions:
    return np.outer(major, _ROUND.real) + 1j * np.outer(minor, _ROUND.imag)
