"""The faults that only heights and vectors can have, as hypotheses."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Mask, marked
from ..base.units import FOOT
from ..equations.network import Sighting
from ..model.findings import Cause
from ..model.kinds import Component
from .causes import Faults
from .examination import Examination
from .hypotheses import Effects, Hypotheses

# In metres. Set-up heights in feet look taller than this; lower ones would be under a metre.
TALLEST_TRIPOD = 3.0


def wrong_vectors(examination: Examination, rows: Mask | bool = True) -> Faults:
    """A baseline or a measured position that is off in the plane, or in height.

    Both parts of one vector are a single finding. `rows` are those that may be concerned.
    """
    network, fit, sd = examination.network, examination.fit, examination.equations.own_sd
    wanted, east = fit.checked & rows, np.flatnonzero(network.kind == Component.EAST)
    east = east[wanted[east] | wanted[east + 1]]
    north, up = east + 1, np.flatnonzero(wanted & (network.kind == Component.UP))
    # East and north have the same unknowns, so the gains at those give their element of M.
    both = -np.einsum("am,am->m", fit.gains[:, east], fit.factor.coefficients[:, north])
    normal, row = fit.diagonal / sd**2, np.append(east, up)
    faults = Hypotheses.of(
        Cause.VECTOR,
        network.row_group[row],
        station=network.station[row],
        target=network.target[row],
        row=row,
        trace=np.append(normal[east] + normal[north], normal[up]),
        skew=np.append(normal[east] - normal[north] + 2j * both / sd[east] / sd[north], normal[up]),
    )
    owner = np.append(np.arange(len(row)), np.arange(len(east)))
    return faults, Effects(owner, np.append(row, north), np.append(1 / sd[row], 1j / sd[north]))


def mark_heights(examination: Examination, end: int) -> Faults:
    """One wrong height of the instrument (`end` 0) or of the target (1) in several rows."""
    network, equations = examination.network, examination.equations
    sighting, ends = Sighting(*network.constants), network.ends[end]
    row = np.flatnonzero(network.sighted_heights)
    height = (sighting.instrument_height, sighting.target_height)[end][row]
    _, first, owner = np.unique(ends[row] + 1j * height, return_index=True, return_inverse=True)
    kept = (np.bincount(owner) > 1) & marked(owner[examination.fit.checked[row]], len(first))
    first = row[first[kept]]
    known = {("station", "target")[end]: ends[first], "row": first}
    effects = Effects(owner, row, equations.gradient[1, row] / equations.own_sd[row])
    faults = Hypotheses.of(Cause.HEIGHT, network.row_group[first], **known)
    return faults, effects[np.argsort(owner, kind="stable")].of(np.flatnonzero(kept))


def wrong_units(examination: Examination) -> list[Faults]:
    """Known heights in feet, differences in feet, or instrument and target heights in feet.

    `other` is the place in that list.
    """
    network, sighting = examination.network, Sighting(*examination.network.constants)
    differences = np.isin(network.kind, (Component.HEIGHT, Component.ZENITH))
    heights = np.array([sighting.instrument_height, sighting.target_height])
    too_tall = network.has(np.abs(heights).max(axis=0) > TALLEST_TRIPOD)[network.row_group]
    marks = (heights[0] - heights[1]) * too_tall
    # Scaling the observed values would shrink their residuals too, which is no evidence.
    adjusted = np.diff(examination.position[network.ends[:2]].real, axis=0)[0]
    errors = (adjusted * (FOOT - 1), adjusted * (1 / FOOT - 1), marks * (1 - FOOT))
    parts = []
    for number, error in enumerate(errors):
        row = np.flatnonzero(error * differences)
        effect = (error / examination.equations.own_sd)[row] + 0j
        own = np.flatnonzero(network.has(marked(row, len(error))) & (examination.redundancy > 0))
        effects = Effects(network.row_group[row], row, effect).of(own)
        parts.append((Hypotheses.of(Cause.CONVENTION, own, other=number), effects))
    return parts
