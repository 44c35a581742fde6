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

from dataclasses import replace

import numpy as np

from ..base.arrays import Floats, Mask
from ..base.progress import Progress
from .cofactors import Cofactors
from .fit import Fit
from .model import LinearModel

# The ε above. Its square is far below rounding, and a power of two scales without any.
HELD = 2.0**-40


def holding(model: LinearModel, held: Mask, progress: Progress) -> Fit:
    """The fit in which the control with these unknowns does not move."""
    coefficients = model.coefficients * np.where(model.slots(held), HELD, 1.0)
    return Fit(replace(model, coefficients=coefficients), progress)


def control_share(fit: Fit, held: Mask, errors: Floats | None = None) -> Cofactors:
    """The second term of C, from the fit that `holding` gave.

    Control on a single row needs no unknowns: its `errors` are given whitened for that row.
    """
    return fit.propagated(None if errors is None else HELD * errors, held, HELD**-2)
