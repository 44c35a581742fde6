"""The faults that a net of heights can have, as hypotheses under the causes of the plane.

A known height is control, an instrument or target height acts on several rows like a turned
circle, and a wrong unit is tried like exchanged names.
"""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array, marked, sums
from ..base.units import FOOT
from ..model.findings import Cause
from ..model.heights import HeightSurvey
from ..testing.hypotheses import Effects, Evidence, Hypotheses
from .system import HeightSystem

Faults = tuple[Hypotheses, Effects]


def single_differences(system: HeightSystem, rows: Array) -> Faults:
    """One wrong difference, for each checked row of a mask."""
    row = np.flatnonzero(system.tests.checked & rows)
    effect = 1 / system.rows.sd[row]
    normal = system.tests.redundancy[row] * effect**2
    known = {"station": system.ends[0, row], "target": system.ends[1, row], "row": row}
    faults = Hypotheses.of(
        Cause.OBSERVATION, system.row_group[row], trace=normal, skew=normal, **known
    )
    return faults, Effects(np.arange(len(row)), row, effect + 0j)


def known_heights(system: HeightSystem) -> tuple[Faults, Evidence]:
    """A wrong height of each known point that is checked, and its test."""
    tests, count = system.tests, len(system.point)
    end, row = np.nonzero(system.fixed[system.ends])
    point, effect = system.ends[end, row], (2 * end - 1) / system.rows.sd[row]
    # M·b at the rows of b is the equation times the inverse, at the point's own unknown.
    # Of a single row, which needs none, it is that row's redundancy number times b.
    projected = tests.gains[end, row] / system.axis[point]
    projected = np.where(system.column[end, row] < 0, effect * tests.redundancy[row], projected)
    normal = sums(point, effect * projected, count)
    floor = sums(point, effect**2, count) * tests.floor[system.group]
    own = np.flatnonzero(normal > floor)
    effects = Effects(point, row, effect + 0j)[np.argsort(point, kind="stable")].of(own)
    known = {"target": own, "trace": normal[own], "skew": normal[own] + 0j}
    score = effects.overlap(-tests.residual, len(own))
    evidence = Evidence(score, known["trace"], known["skew"], floor[own])
    return (Hypotheses.of(Cause.CONTROL, system.group[own], **known), effects), evidence


def mark_heights(system: HeightSystem, survey: HeightSurvey, end: int) -> Faults:
    """One wrong height of the instrument (`end` 0) or of the target (1) in several rows."""
    height = (survey.instrument_height, survey.target_height)[end][system.rows.row]
    row = np.flatnonzero(~np.isnan(survey.zenith[system.rows.row]))
    keys = system.ends[end, row] + 1j * height[row]
    _, first, owner = np.unique(keys, return_index=True, return_inverse=True)
    kept = (np.bincount(owner) > 1) & marked(owner[system.tests.checked[row]], len(first))
    first = row[first[kept]]
    known = {("station", "target")[end]: system.ends[end, first], "row": first}
    effects = Effects(owner, row, 1 / system.rows.sd[row] + 0j)[np.argsort(owner, kind="stable")]
    faults = Hypotheses.of(Cause.TURNED, system.row_group[first], **known)
    return faults, effects.of(np.flatnonzero(kept))


def wrong_units(system: HeightSystem, survey: HeightSurvey) -> list[Faults]:
    """Known heights in feet, differences in feet, or instrument and target heights in feet.

    `other` is the place in that list.
    """
    rows, groups = system.rows, np.arange(len(system.redundancy))
    marks = (survey.instrument_height - survey.target_height)[rows.row]
    # Scaling the observed values would shrink their residuals too, which is no evidence.
    adjusted = np.diff(system.start[system.ends], axis=0)[0]
    errors = (adjusted * (FOOT - 1), adjusted * (1 / FOOT - 1), marks * (1 - FOOT))
    parts = []
    for number, error in enumerate(errors):
        row = np.flatnonzero(error)
        effects = Effects(system.row_group[row], row, (error / rows.sd)[row] + 0j)
        own = groups[marked(effects.owner, len(groups)) & (system.redundancy > 0)]
        parts.append((Hypotheses.of(Cause.EXCHANGED, own, other=number), effects.of(own)))
    return parts
