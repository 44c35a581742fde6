"""Whether the triples of a station agree, and without which target they would.

Arrays are stations × triples, and `holds` (× targets) tells which targets are in each triple.
"""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..base.arrays import Floats, Indices, Mask
from ..base.plane import to_pairs
from .smetana import Resections


class Verdict(IntEnum):
    """What the triples say of a station. The lower-case name is its word in outputs."""

    CONSISTENT = 0
    SUSPECT = 1
    AMBIGUOUS = 2
    UNCHECKED = 3


@dataclass(frozen=True)
class Judgement:
    """Each station's `verdict`, and each triple's `weight` and whether it is `doubted`.

    The rest mark targets. Leaving out one `candidate` ends the disagreement. A `blind` target is
    in none of the firm triples or in all of them, so that a fault in it would not show.
    """

    verdict: Indices
    weight: Floats
    doubted: Mask
    candidate: Mask
    blind: Mask


def judge(triples: Resections, holds: Mask) -> Judgement:
    """The verdicts of stations that have the same number of targets."""
    everything = np.ones((*holds.shape[:2], 1), bool)
    agree, firm = _agreement(triples, np.concatenate((everything, ~holds), axis=2))
    conflict = ~agree[:, 0] & (firm[:, 0] > 0)
    candidate = agree[:, 1:] & conflict[:, None]
    # A lone triple agrees with itself, which clears nobody.
    named = (candidate.sum(axis=1) == 1) & np.any(candidate & (firm[:, 1:] > 1), axis=1)
    verdict = np.select(
        [named, conflict, firm[:, 0] > 1],
        [Verdict.SUSPECT, Verdict.AMBIGUOUS, Verdict.CONSISTENT],
        Verdict.UNCHECKED,
    )
    spoilt = named[:, None] & np.any(holds & candidate[:, None], axis=2)
    # A station that has only weak triples still gets its position from them.
    counted = np.where(firm[:, :1] > 0, triples.firm & ~spoilt, np.isfinite(triples.sd_point))
    weight = np.where(counted, triples.sd_point**-2.0, 0.0)
    total = weight.sum(axis=1, keepdims=True)
    return Judgement(
        verdict=verdict,
        weight=weight / np.where(total > 0, total, 1),
        doubted=spoilt | (conflict & ~named)[:, None],
        candidate=candidate,
        blind=((firm[:, 1:] == 0) | (firm[:, 1:] == firm[:, :1])) & (firm[:, :1] > 1),
    )


def _agreement(triples: Resections, chosen: Mask) -> tuple[Mask, Indices]:
    """For each choice of triples (last axis), whether all agree, and how many are firm.

    Intervals overlap two by two just if they have a point in common, so no pairs are formed.
    """
    agree = ~np.any(chosen & triples.impossible[..., None], axis=1)
    chosen = chosen & triples.firm[..., None]
    centre = to_pairs(triples.position)
    for axis in range(2):
        middle, limit = centre[..., axis, None], triples.limit[..., axis, None]
        highest_floor = np.where(chosen, middle - limit, -np.inf).max(axis=1)
        agree &= highest_floor <= np.where(chosen, middle + limit, np.inf).min(axis=1)
    return agree, chosen.sum(axis=1)
