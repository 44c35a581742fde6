"""The covariance of the new points, with the errors of the control after Beyer (1956)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array
from ..sparse.factor import Factor
from .equations import Equations
from .system import System

# With the control this much tighter than stated, the system is that of fixed control to the
# last digit, and what the control's prior adds is its propagated error times the square of this.
HELD = 2.0**-40


@dataclass(frozen=True)
class Covariances:
    """For each new point, as (east², north², east·north).

    The shares of the observations and of the control, and the covariance if every sight erred
    by one unit of length at its target. `orientation` is the variance of each set's orientation.
    """

    observations: Array
    control: Array
    unit: Array
    orientation: Array


def unit_covariance(fixed: System, factor: Factor, equations: Equations) -> Array:
    """The covariance from which `dop` is taken; `factor` is that of the `fixed` system."""
    column = fixed.column[~fixed.network.fixed]
    unit_errors = np.sqrt(equations.unit_variance) / equations.sd
    return factor.propagate(unit_errors, fixed.prior).blocks(column)


def with_fixed_control(
    fixed: System, factor: Factor, loose: System, equations: Equations
) -> Covariances:
    """Propagate through the `fixed` system; `loose` has unknowns for shared control too."""
    new = ~fixed.network.fixed
    observations = factor.inverse().blocks(fixed.column[new])
    control, orientation = np.zeros_like(observations), factor.inverse().diagonal(fixed.set_column)
    if fixed.network.uncertain.any():
        held = factor if loose is fixed else loose.factor(equations, HELD)
        errors = np.sqrt(loose.held_variance(equations)) / equations.sd
        share = held.propagate(HELD * errors if errors.any() else None, loose.prior)
        control = share.blocks(loose.column[new]) / HELD**2
        orientation = orientation + share.diagonal(loose.set_column) / HELD**2
    return Covariances(
        observations, control, unit_covariance(fixed, factor, equations), orientation
    )


def with_weighted_control(
    system: System, factor: Factor, equations: Equations, fixed: System
) -> Covariances:
    """Propagate through the `system` in which the control is adjusted by its weights."""
    column, inverse = system.column[~system.network.fixed], factor.inverse()
    control = factor.propagate(None, system.prior).blocks(column)
    unit = unit_covariance(fixed, fixed.factor(equations), equations)
    return Covariances(
        inverse.blocks(column) - control, control, unit, inverse.diagonal(system.set_column)
    )
