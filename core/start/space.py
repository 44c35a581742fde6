"""Start positions where there are heights, vectors or slope distances.

Differences are chained from what is placed. The plane sees vectors and slope distances as ordinary
sights. A point that only slope distances reach lies where their spheres meet.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ..base.arrays import Floats, Indices, Mask, Positions, marked, potentials
from ..base.plane import NOWHERE, azimuth
from ..base.progress import Progress
from ..equations.equations import linearise
from ..equations.network import Network, Sighting
from ..model.kinds import Component, Kind, is_sight
from .spheres import meet_spheres

# Gives the positions (points,) and rivals (2, points) of a network.
Locate = Callable[[Network], tuple[Positions, Positions]]


def locate_in_space(
    network: Network, in_plane: Locate, progress: Progress
) -> tuple[Positions, Positions]:
    """As `locate`, by turns in the plane and in height, until neither gains a point."""
    position, rivals = network.position, np.full((2, network.size), NOWHERE)
    steep = marked(network.ends[:, network.plan.max(axis=0, initial=-1) >= 0], network.size)
    while True:
        view = plane_view(replace(network, position=_chained_heights(network, position)))
        position, rows = view.position.copy(), np.arange(len(view.row))
        if np.isnan(position[view.ends[:2]]).any():
            view, source = view.split(rows, view.row_group)
            position[source], rivals[:, source] = in_plane(view)
        before = np.isnan(position).sum()
        position = _chained_heights(network, position)
        if not (np.isnan(position).any() and steep.any()):
            break
        while meet_spheres(network, position, rivals, progress):
            position = _chained_heights(network, position)
        if np.isnan(position).sum() == before:
            guessed = np.isnan(position) & steep & np.isnan(rivals[1]) & ~np.isnan(network.hint)
            if not guessed.any():
                break
            position[guessed] = network.hint[guessed]
    return position, np.where(np.isnan(position), rivals, NOWHERE)


def plane_view(network: Network) -> Network:
    """The plane alone, in sights. Points that vectors tie to placed ones are its control too.

    A vector is a distance and an azimuth, and a slope distance between two heights a distance.
    """
    if len(network.sights) == len(network.row):
        return network
    position, kind, value = network.position, network.kind.copy(), network.value.copy()
    ends, sd = network.ends[:2].copy(), network.sd.copy()
    east = np.flatnonzero((kind[:-1] == Component.EAST) & (np.diff(network.row) == 1))
    offset = value[east] + 1j * value[east + 1]
    position = _chained(position, ends[:, east], offset)
    east, offset = east[offset != 0], offset[offset != 0]
    kind[east], value[east] = Kind.DISTANCE, np.abs(offset)
    kind[east + 1], value[east + 1] = Kind.AZIMUTH, azimuth(offset)
    sd[east + 1] /= value[east]

    if len(rows := np.flatnonzero(kind == Component.SLOPE)):
        sighting = Sighting(*network.constants[:, rows])
        rise = np.diff(position[ends[:, rows]].real, axis=0)[0]
        squared = (
            value[rows] ** 2 - (rise + sighting.target_height - sighting.instrument_height) ** 2
        )
        rows = rows[squared > 0]
        run = np.sqrt(squared[squared > 0])
        scale = sighting.scale[squared > 0]
        sd[rows] *= value[rows] / run
        kind[rows], value[rows], ends[:, rows] = Kind.DISTANCE, run * scale, network.plan[:, rows]

    chained = np.isnan(network.position) & ~np.isnan(position)
    return replace(
        network.independent(),
        position=position,
        listed=np.where(chained, position, network.listed),
        fixed=network.fixed | chained,
        station=ends[0],
        target=ends[1],
        kind=kind,
        value=value,
        sd=sd,
        plan=network.plan[:0],
    ).only(is_sight(kind))


def _chained_heights(network: Network, position: Positions) -> Positions:
    """With the heights that differences, or zenith angles between placed points, lead to."""
    rows: Mask = np.isin(network.kind, (Component.HEIGHT, Component.ZENITH, Component.UP))
    if not np.isnan(position[network.vertical]).any():
        return position
    part = network.only(rows).independent()
    rise: Floats = part.value
    if np.any(part.kind == Component.ZENITH):
        level = replace(part, terms=part.terms[:0])
        rise = linearise(level, np.where(network.vertical, 0, position)).misclosure
    known = np.isfinite(rise)
    return _chained(position, part.ends[:2, known], rise[known] + 0j)


def _chained(position: Positions, ends: Indices, offset: Positions) -> Positions:
    """With the points that the `offset`s of some lines tie to placed ones."""
    # All placed points hang on one further node, which is the lowest and so becomes their root.
    placed = np.flatnonzero(~np.isnan(position))
    first, second = np.append(0 * placed, ends[0] + 1), np.append(placed, ends[1]) + 1
    root, value = potentials(len(position) + 1, first, second, np.append(position[placed], offset))
    return np.where(np.isnan(position) & (root[1:] == 0), value[1:], position)
