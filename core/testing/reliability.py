"""The largest errors that each fault could leave unnoticed: Baarda's external reliability.

W. Baarda, A testing procedure for use in geodetic networks, Netherlands Geodetic Commission, 1968.

A fault with the column b is found four times in five from the size δ₀ / √(bᵀM b) on. At that size
it moves no point by more than δ₀ / √r point errors, where r = bᵀM b / bᵀC⁻¹b is its redundancy
number. So only faults with a small r need to be followed to the points.
"""

from __future__ import annotations

import numpy as np

from ..base.arrays import Floats, Indices, Positions, ranks, sums
from ..base.plane import square
from ..base.statistics import detectable
from ..estimation.fit import ROUNDING, Fit
from .bias import FOLLOWED_ROWS
from .examination import Examination
from .hypotheses import TRIED, Effects, Hypotheses

# In point errors. A point that an unnoticed fault could move farther is unchecked.
TOLERATED = 20.0
# Of a group's faults, so many are followed singly. Of the rest, those with a redundancy number
# that lets errors of over 100 point errors pass act together.
FOLLOWED, PRACTICALLY_UNCHECKED = 32, 1e-3
# Random vectors that estimate every bᵀM b at once, and how much too large that may come out.
PROBES, MARGIN = 8, 3.0


def unnoticed_errors(
    examination: Examination, hypotheses: Hypotheses, effects: Effects, significance: float
) -> Effects:
    """Errors of the rows, in radians and metres, that would pass. Each `owner` is one case."""
    fit, equations, count = examination.fit, examination.equations, len(hypotheses.group)
    random, group, found_at = np.random.default_rng(0), hypotheses.group, detectable(significance)
    weak = (found_at / TOLERATED) ** 2
    most = np.clip(FOLLOWED_ROWS // np.bincount(fit.row_group), 2, FOLLOWED)
    # A fault in all rounds of a sight counts against the errors that those share as well.
    column = effects.effect * (equations.own_sd / equations.sd)[effects.row]
    whole = sums(effects.owner, square(column), count), sums(effects.owner, column**2, count)
    trace, skew = hypotheses.trace.copy(), hypotheses.skew.copy()

    def weakness() -> tuple[Positions, Floats, Floats]:
        """Both axes (2, faults) of each fault, with bᵀM b and the redundancy number along them."""
        own = trace + hypotheses.prior_trace, skew + hypotheses.prior_skew
        lean = np.where(np.abs(own[1]) > ROUNDING * whole[0], own[1], whole[1])
        major = np.sqrt(np.where(lean == 0, 1, lean / np.abs(lean)))
        normal, squares = (
            (part[0] + (part[1] * major.conj() ** 2).real * [[1], [-1]]) / 2
            for part in (own, whole)
        )
        number = np.where(squares > ROUNDING * whole[0], normal / squares, np.inf)
        return major * [[1], [1j]], np.maximum(normal, ROUNDING * squares), number

    unknown = np.flatnonzero(np.isnan(trace))
    if np.bincount(group[unknown]).max(initial=0) > PROBES:
        scores = effects.of(unknown).overlap(_probes(fit, random), len(unknown))
        trace[unknown], skew[unknown] = square(scores).mean(axis=1), np.mean(scores**2, axis=1)
        number = weakness()[2][:, unknown]
        number = np.where(number > fit.floor[group[unknown]], number, np.inf).min(axis=0)
        worst = ranks(group[unknown], -number) < most[group[unknown]]
        unknown = unknown[worst & (number < MARGIN * weak)]
    trace[unknown], skew[unknown] = effects.of(unknown).normals(fit, group[unknown])

    axes, normal, number = weakness()
    side, fault = np.nonzero(number < weak)
    size, number = found_at / np.sqrt(normal[side, fault]), number[side, fault]
    tried = np.isin(hypotheses.cause[fault], TRIED)
    size[tried], seen = np.minimum(size[tried], 1), (number > fit.floor[group[fault]]) | tried
    place = ranks(group[fault], np.where(seen, -number, -np.inf))
    case = (1 + place) * (seen & (place < most[group[fault]]))
    # Those that act together are varied, so that none cancel.
    size *= np.where(case > 0, 1, random.uniform(1, 3, len(size)))
    kept = np.flatnonzero((case > 0) | (number < PRACTICALLY_UNCHECKED))
    entries = effects.of(fault[kept])
    error = entries.errors((axes[side, fault] * size)[kept])
    free = np.flatnonzero(~fit.checked)
    row = np.append(entries.row, free)
    error = np.append(error, random.uniform(1, 3, len(free)) * ROUNDING**-0.5)
    cases: Indices = np.append(case[kept][entries.owner], 0 * free)
    return Effects(cases, row, error * equations.own_sd[row])


def _probes(fit: Fit, random: np.random.Generator) -> Floats:
    """The residuals (rows, `PROBES`) of random errors in rows and priors. Their covariance is M."""
    factor, errors = fit.factor, random.choice([-1.0, 1.0], (PROBES, len(fit.residual)))
    right = np.sqrt(factor.prior) * random.choice([-1.0, 1.0], (PROBES, len(factor.prior)))
    right += [fit.model.by_unknown(factor.coefficients * error) for error in errors]
    return errors.T - factor.predict(factor.solve(right.T))
