"""The covariance of the new points, with the errors of the control after Beyer (1956)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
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
    by one unit of length at its target.
    """

    observations: Array
    control: Array
    unit: Array


def propagate(
    fixed: System, factor: Factor, loose: System | None, equations: Equations, weighted: bool
) -> Covariances:
    """Propagate through the adjustment with fixed control, or with `weighted` control.

    `factor` is that of `fixed`; `loose` has the uncertain control as unknowns, if there is any.
    """
    new = ~fixed.network.fixed
    column = fixed.column[new]
    observations = factor.inverse().blocks(column)
    unit_errors = np.sqrt(equations.unit_variance) / equations.sd
    unit = factor.propagate(unit_errors, fixed.prior, column)
    control = np.zeros_like(observations)
    if loose is not None:
        looseness = 1.0 if weighted else HELD
        factor, column = loose.factor(equations, looseness), loose.column[new]
        control = factor.propagate(None, loose.prior, column) / looseness**2
        if weighted:
            observations = factor.inverse().blocks(column) - control
    return Covariances(observations, control, unit)
