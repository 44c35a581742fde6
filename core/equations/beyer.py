"""The covariance of the new points, with the errors of the control, after Beyer.

H. Beyer, Die Fehlerfortpflanzung beim mehrfachen Einschneiden, Österreichische Zeitschrift für
Vermessungswesen 44, 1956.

The control stays fixed, but its errors reach the new points. Let A and B be the derivatives of
the observations by the unknowns and by the control's coordinates, Cₗ and C꜀ the covariances of
observations and control, and P = Cₗ⁻¹. With the gain K = (AᵀPA)⁻¹AᵀP,

    C = K Cₗ Kᵀ + K B C꜀ Bᵀ Kᵀ.

The first term is N⁻¹ = (AᵀPA)⁻¹. For the second, B C꜀ Bᵀ is dense wherever sights share a control
point, so the control gets unknowns with the prior covariance ε² C꜀. As ε vanishes, the solution
becomes that of fixed control, and the prior's share of its covariance becomes ε² K B C꜀ Bᵀ Kᵀ.
That share is of the form N⁻¹SN⁻¹ with a diagonal S, which the sparse solver computes.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array
from ..sparse.factor import Factor
from .equations import Equations
from .system import System

# The ε above. Its square is far below rounding, and a power of two scales without any.
HELD = 2.0**-40


@dataclass(frozen=True)
class Covariances:
    """Arrays of the shape (new points, 3), holding east², north² and east·north in m².

    `observations` and `control` are the two terms of C. `unit` is K U Kᵀ, the covariance if every
    sight erred by one metre at its target. `orientation` (sets,) is a variance in rad², and
    `parameters` (parameters, groups) holds those of the further unknowns.
    """

    observations: Array
    control: Array
    unit: Array
    orientation: Array
    parameters: Array

    @property
    def total(self) -> Array:
        """Beyer's C."""
        return self.observations + self.control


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
    parameters = factor.inverse().diagonal(fixed.parameter_column)
    if fixed.network.uncertain.any():
        held = factor if loose is fixed else loose.factor(equations, HELD)
        errors = np.sqrt(loose.held_variance(equations)) / equations.sd
        share = held.propagate(HELD * errors if errors.any() else None, loose.prior)
        control = share.blocks(loose.column[new]) / HELD**2
        orientation = orientation + share.diagonal(loose.set_column) / HELD**2
        parameters = parameters + share.diagonal(loose.parameter_column) / HELD**2
    return Covariances(
        observations, control, unit_covariance(fixed, factor, equations), orientation, parameters
    )


def with_weighted_control(
    system: System, factor: Factor, equations: Equations, fixed: System
) -> Covariances:
    """Propagate through the `system` in which the control is adjusted by its weights."""
    column, inverse = system.column[~system.network.fixed], factor.inverse()
    control = factor.propagate(None, system.prior).blocks(column)
    unit = unit_covariance(fixed, fixed.factor(equations), equations)
    return Covariances(
        inverse.blocks(column) - control,
        control,
        unit,
        inverse.diagonal(system.set_column),
        inverse.diagonal(system.parameter_column),
    )
