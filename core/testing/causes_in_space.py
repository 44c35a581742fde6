"""The faults that only heights and vectors can have, as hypotheses."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Buckets, Floats, Mask, among_best, marked, pair_keys, ranges, run_starts
from ..base.units import FOOT
from ..equations.network import Network, Sighting
from ..model.findings import Cause
from ..model.heights import TALLEST
from ..model.kinds import Component, is_vector
from .causes import Faults, differs
from .examination import Examination
from .hypotheses import REDUCED, Effects, Hypotheses, gathered
from .search import MILD

# In metres. Set-up heights in feet look taller than this; lower ones would be under a metre.
TALLEST_TRIPOD = 3.0
# A wrong unit must account for nine tenths of the misfit, and so leave this share of χ².
LEFT_BY_A_UNIT = 0.01
# In radians, about half a degree: a larger index error would have been noticed at the instrument.
INDEX_REACH = 0.01
# In a longer run of sights with one target height, only the most telling ends are tried.
MOST_RUN_ENDS = 8


def is_position(network: Network) -> Mask:
    """Whether each row is a component of a measured position."""
    return is_vector(network.kind) & ~network.tested[network.station]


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


def shifted_positions(examination: Examination) -> Faults:
    """One shift of all measured positions of a group, in the plane or in height."""
    network = examination.network
    row = np.flatnonzero(is_position(network))
    kind, sd = network.kind[row], examination.equations.own_sd[row]
    label = 2 * network.row_group[row] + (kind == Component.UP)
    wanted = examination.fit.checked[row] & differs(label, network.target[row])
    first, effects = gathered(label, row, np.where(kind == Component.NORTH, 1j, 1) / sd, wanted)
    return Hypotheses.of(Cause.POSITION, network.row_group[row[first]], row=row[first]), effects


def mark_heights(examination: Examination) -> list[Faults]:
    """One wrong height in several rows: an instrument's, a target's from all stations that have
    it, or a target's in all rounds of one sight."""
    network, equations = examination.network, examination.equations
    sighting, row = Sighting(*network.constants), np.flatnonzero(network.sighted_heights)
    station, target = network.station[row], network.target[row]
    instrument = np.unique(station + 1j * sighting.instrument_height[row], return_inverse=True)[1]
    pole = np.unique(target + 1j * sighting.target_height[row], return_inverse=True)[1]
    sight = np.unique(pair_keys(instrument, pole, len(row)), return_inverse=True)[1]
    effect, parts = equations.gradient[1, row] / equations.own_sd[row], []
    possible = examination.fit.checked[row] & (np.abs(equations.misclosure[row]) < TALLEST)
    for label, within, names in (
        (instrument, sight, {"station": station}),
        (pole, sight, {"target": target}),
        (sight, row, {"station": station, "target": target}),
    ):
        first, effects = gathered(label, row, effect, possible & differs(label, within))
        known = {name: points[first] for name, points in {**names, "row": row}.items()}
        parts.append((Hypotheses.of(Cause.HEIGHT, network.row_group[row[first]], **known), effects))
    return parts


def raised_poles(examination: Examination) -> Faults:
    """Another target height than the booked one, from one checked sight of a set-up to a later one.

    The second column holds the unchecked sights just before and after, which may have it too.
    """
    network, fit, equations = examination.network, examination.fit, examination.equations
    sighting, rows = Sighting(*network.constants), np.flatnonzero(network.sighted_heights)
    rows = rows[np.lexsort((network.row[rows], network.station[rows]))]
    set_up = run_starts(network.station[rows]) | run_starts(sighting.instrument_height[rows])
    stretch = np.cumsum(set_up | run_starts(sighting.target_height[rows])) - 1
    at = np.flatnonzero(fit.checked[rows])
    own, set_up = stretch[at], np.cumsum(set_up)[at]
    # A run begins and ends where the residuals jump, or where the booked height changes.
    step = np.abs(np.diff((fit.residual * equations.own_sd)[rows[at]], prepend=0, append=0))
    step[np.flatnonzero(np.append(run_starts(own), True))] = np.inf
    begins = np.flatnonzero(among_best(own, step[:-1], MOST_RUN_ENDS))
    ends = np.flatnonzero(among_best(own, step[1:], MOST_RUN_ENDS))
    last, first = Buckets(own[ends], len(rows), ends).of(own[begins])
    first, kept = begins[first], last > begins[first]
    # All rounds of one sight, or the whole set-up, are a wrong target or instrument height.
    for label in (set_up, np.cumsum(run_starts(network.target[rows[at]]) | run_starts(set_up))):
        kept &= (label[first] != label[last]) | (
            last - first + 1 < np.bincount(label)[label[first]]
        )
    first, last, bounds = first[kept], last[kept], np.concatenate(([-1], at, [len(rows)]))
    begin = np.maximum(bounds[first] + 1, np.searchsorted(stretch, own[first]))
    end = np.minimum(bounds[last + 2], np.searchsorted(stretch, own[first], "right"))
    entry, owner = ranges(begin, end - begin)
    effect = np.where((entry >= at[first][owner]) & (entry <= at[last][owner]), 1, 1j)
    effect *= (equations.gradient[1].real / equations.own_sd)[rows[entry]]
    row, other = rows[at[first]], network.target[rows[at[last]]]
    known = {"station": network.station[row], "target": network.target[row], "row": row}
    faults = Hypotheses.of(Cause.POLE, network.row_group[row], other=other, **known)
    return faults, Effects(owner, rows[entry], effect)


def wrong_reductions(examination: Examination, errors: Floats) -> list[Faults]:
    """An index error, in radians, and slope distances that were taken for horizontal ones: in a
    whole group, and at each of its stations if it has several. `errors` (2, rows) are theirs."""
    network, equations, parts = examination.network, examination.equations, []
    if len(lone := np.flatnonzero(network.kind == Component.ZENITH)):
        sighting, errors = Sighting(*network.constants[:, lone]), errors.copy()
        run = np.abs(np.diff(examination.position[network.plan[:, lone]], axis=0)[0])
        errors[0, lone] = -run / sighting.scale / np.sin(sighting.zenith) ** 2
    for cause, reach, error in zip(REDUCED, (INDEX_REACH, np.inf), errors):
        row = np.flatnonzero(error)
        group, station = network.row_group[row], network.twin[network.station[row]]
        effect, checked = error[row] / equations.own_sd[row], examination.fit.checked[row]
        first, effects = gathered(group, row, effect, checked)
        parts.append((Hypotheses.of(cause, group[first], reach=reach), effects))
        first, effects = gathered(station, row, effect, checked & differs(group, station))
        known = {"station": station[first], "reach": reach}
        parts.append((Hypotheses.of(cause, group[first], **known), effects))
    return parts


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
    parts, fit = [], examination.fit
    for number, error in enumerate(errors):
        row = np.flatnonzero(error * differences)
        effect = (error / examination.equations.own_sd)[row] + 0j
        left = fit.refit(fit.misclosure - error * differences / examination.equations.own_sd)[2]
        fits = left < np.maximum(LEFT_BY_A_UNIT * fit.chi_square, MILD * examination.redundancy)
        own = np.flatnonzero(network.has(marked(row, len(error))) & fits)
        effects = Effects(network.row_group[row], row, effect).of(own)
        parts.append((Hypotheses.of(Cause.CONVENTION, own, other=number), effects))
    return parts
