"""The largest errors that each fault could leave unnoticed: Baarda's external reliability.

A fault with the column b is found four times in five from the size δ₀ / √(bᵀM b) on. At that size
it moves no point by more than δ₀ / √r point errors, where r = bᵀM b / bᵀC⁻¹b is its redundancy
number. So only faults with a small r need to be followed to the points.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Floats, Mask, Positions, among_best, ranks, sums
from ..base.plane import dot, square
from ..base.statistics import detectable
from ..estimation.fit import ROUNDING, Fit
from .bias import FOLLOWED_ROWS
from .causes import Faults
from .examination import Examination
from .hypotheses import TRIED, Effects

# In point errors. A point that an unnoticed fault could move farther is unchecked.
TOLERATED = 20.0
# Of a group's faults, so many are followed singly. Of the rest, those with a redundancy number
# that lets errors of over 100 point errors pass act together.
FOLLOWED, PRACTICALLY_UNCHECKED = 32, 1e-3
# Random vectors that estimate every bᵀM b at once, and how much too large that may come out.
PROBES, MARGIN = 8, 3.0


def weak_rows(examination: Examination, significance: float) -> Mask:
    """The rows in which one wrong value could matter."""
    return examination.fit.diagonal < _weak(significance)


def weak_faults(examination: Examination, faults: Faults, significance: float) -> Faults:
    """Those that could matter, of hypotheses whose bᵀM b is known."""
    hypotheses, effects = faults
    whole = _whole(examination, effects, len(hypotheses.group))
    kept = _least_number(hypotheses.trace, hypotheses.skew, *whole) < _weak(significance)
    effects = effects[kept[effects.owner]]
    return hypotheses[kept], replace(effects, owner=(np.cumsum(kept) - 1)[effects.owner])


def unnoticed_errors(examination: Examination, faults: Faults, significance: float) -> Effects:
    """Errors of the rows, in radians and metres, that would pass. Each `owner` is one case."""
    (hypotheses, effects), fit, rng = faults, examination.fit, np.random.default_rng(0)
    group, weak = hypotheses.group, _weak(significance)
    most = np.clip(FOLLOWED_ROWS // np.bincount(fit.row_group), 2, FOLLOWED)[group]
    whole, floor = _whole(examination, effects, len(group)), fit.floor[group]
    trace, skew = hypotheses.trace.copy(), hypotheses.skew.copy()
    # Whatever its column, r is at least 1 less the leverages of its rows.
    leverage = sums(effects.owner, 1 - fit.diagonal[effects.row], len(group))
    unknown = np.flatnonzero(np.isnan(trace) & ~(1 - leverage > weak))
    if np.bincount(group[unknown]).max(initial=0) > PROBES:
        scores = effects.of(unknown).overlap(_probes(fit, rng), len(unknown))
        trace[unknown], skew[unknown] = square(scores).mean(axis=1), np.mean(scores**2, axis=1)
        number = _least_number(trace, skew, *whole)
        unknown = unknown[((number > floor) & (number < MARGIN * weak))[unknown]]
        unknown = unknown[among_best(group[unknown], -number[unknown], most[unknown])]
    trace[unknown], skew[unknown] = effects.of(unknown).normals(fit, group[unknown])
    trace, skew = trace + hypotheses.prior_trace, skew + hypotheses.prior_skew

    # Each is followed along the axes of its bᵀM b.
    own = np.flatnonzero(_least_number(trace, skew, *whole) < weak)
    lean = np.where(np.abs(skew) > ROUNDING * whole[0], skew, whole[1])[own]
    fault, turn = np.tile(own, 2), np.outer([1, -1], np.exp(1j * np.angle(lean))).ravel()
    normal, squares = ((a[fault] + dot(b[fault], turn)) / 2 for a, b in ((trace, skew), whole))
    number = np.where(squares > ROUNDING * whole[0][fault], normal / squares, np.inf)
    size = detectable(significance) / np.sqrt(np.maximum(normal, ROUNDING * squares))
    tried = np.isin(hypotheses.cause[fault], TRIED)
    size[tried] = np.minimum(size[tried], 1)
    single = np.flatnonzero(((number > floor[fault]) | tried) & (number < weak))
    case = np.zeros(len(fault), int)
    case[single] = 1 + ranks(group[fault[single]], -number[single])
    case[case > most[fault]] = 0
    size, sd = np.sqrt(turn) * size, examination.equations.own_sd
    singles = effects.of(fault[case > 0])
    parts = [
        Effects(1 + case[case > 0][singles.owner], singles.row, singles.errors(size[case > 0]))
    ]
    rest = np.flatnonzero((case == 0) & (number < PRACTICALLY_UNCHECKED))
    entries, free = effects.of(fault[rest]), np.flatnonzero(~fit.checked)
    row = np.append(entries.row, free)
    # The rest act together, twice and at random sizes, since once they might cancel.
    for owner in (0, 1):
        error = entries.errors(size[rest] * rng.uniform(1, 3, len(rest)))
        error = np.append(error, rng.uniform(1, 3, len(free)) * ROUNDING**-0.5)
        parts.append(Effects(np.full(len(row), owner), row, error))
    cases = Effects.joined(parts)
    return replace(cases, effect=cases.effect * sd[cases.row])


def _weak(significance: float) -> float:
    """The redundancy number below which a fault could move a point farther than is tolerated."""
    return (detectable(significance) / TOLERATED) ** 2


def _whole(examination: Examination, effects: Effects, count: int) -> tuple[Floats, Positions]:
    """Trace and skew of bᵀC⁻¹b, roughly: each row counts with all errors that it shares."""
    equations, control = examination.equations, examination.fit.model.control
    coefficients = examination.fit.factor.coefficients * examination.fit.model.slots(control)
    variance = (equations.sd / equations.own_sd) ** 2 + np.sum(coefficients**2, axis=0)
    column = effects.effect * variance[effects.row] ** -0.5
    return sums(effects.owner, square(column), count), sums(effects.owner, column**2, count)


def _least_number(trace: Floats, skew: Positions, whole: Floats, whole_skew: Positions) -> Floats:
    """The lesser root r of det(bᵀM b − r bᵀC⁻¹b) = 0, or the only one; NaN for an empty column."""
    own, other = trace**2 - square(skew), whole**2 - square(whole_skew)
    mixed = trace * whole - dot(skew, whole_skew)
    least = (mixed - np.sqrt(np.maximum(mixed**2 - own * other, 0))) / other
    return np.where(other > ROUNDING * whole**2, least, trace / whole)


def _probes(fit: Fit, rng: np.random.Generator) -> Floats:
    """The residuals (rows, `PROBES`) of random errors in rows and priors. Their covariance is M."""
    factor, errors = fit.factor, rng.choice([-1.0, 1.0], (PROBES, len(fit.residual)))
    right = np.sqrt(factor.prior) * rng.choice([-1.0, 1.0], (PROBES, len(factor.prior)))
    right += [fit.model.by_unknown(factor.coefficients * error) for error in errors]
    return errors.T - factor.predict(factor.solve(right.T))
