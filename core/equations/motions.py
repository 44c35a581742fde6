"""How a free net can move without changing any observation, and its placing on the datum points."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ..base.arrays import Floats, Indices, Mask, Positions, best, largest, marked, sums
from ..base.plane import dot, square
from ..estimation.datum import STILL, Datum
from ..model.kinds import Component, from_north, is_length, is_sight
from .network import Network

EAST, NORTH, TURN, SCALE, UP, TILT_EAST, TILT_NORTH = range(7)


def freedoms(network: Network) -> Mask:
    """Whether no observation gives a group its north, and its scale: (2, groups)."""
    kind, zenith = network.kind, network.has(network.kind == Component.ZENITH)
    measured = is_length(kind) | np.isin(kind, (Component.SLOPE, Component.EAST))
    # Zenith angles pass the scale of height differences on to the plane.
    raised = zenith & network.has(np.isin(kind, (Component.HEIGHT, Component.UP)))
    turned = from_north(kind) | (kind == Component.EAST)
    return ~np.array([network.has(turned), network.has(measured) | raised])


class Motions:
    """The motions of each group that change no observation and leave its control in place.

    Attributes
    ----------
    shifts : (points, motions), complex
        Each motion moves its group by about 1. A group that has fewer has zeros.
    turn, scale : (groups, motions)
        The angle and the change of scale that each motion brings.
    defect : (groups,)
        The number of its motions. A scale that only the datum is to give is one more, the last.
    """

    def __init__(self, network: Network, position: Positions) -> None:
        self._network, self._position = network, position
        group, count, vertical = network.group, network.group_count, network.vertical
        offset = position - _mean(network, position, np.ones(network.size, bool))
        extent = np.sqrt(largest(group, square(offset), count, 0))
        offset /= np.where(extent > 0, extent, 1)[group]
        flat = np.where(vertical[network.twin], 0, offset[network.twin])
        rise = offset.real * vertical
        rise[network.twin[vertical]] = rise[vertical]
        steep = network.has(network.kind == Component.ZENITH)[group]
        one, none = np.ones(network.size), np.zeros(network.size)
        candidates = np.where(
            vertical,
            [none, none, none, rise * steep, one, flat.real, flat.imag],
            [one, 1j * one, -1j * flat, flat, none, -rise, -1j * rise],
        ).T

        plane, heights = (marked(group[~network.fixed & v], count) for v in (~vertical, vertical))
        turns, scales = freedoms(network) & plane
        self.tilts = plane & heights & ~network.has(network.kind != Component.SLOPE)
        allowed = np.array([plane, plane, turns, scales, heights, self.tilts, self.tilts]).T
        held = candidates[network.fixed]
        products = dot(held[:, :, None], held[:, None]).reshape(-1, 49)
        blocked = sums(group[network.fixed], products, count).reshape(-1, 7, 7)
        values, basis = np.linalg.eigh(np.nan_to_num(blocked) + ~allowed[:, None] * np.eye(7))
        self.defect: Indices = np.sum(values < STILL, axis=1)
        basis = (basis * (values < STILL)[:, None])[..., : self.defect.max(initial=0)]
        if network.free and network.free.scaled:
            fitted = np.outer(plane & ~scales, np.arange(7) == SCALE)
            basis = np.dstack((basis, fitted))
        self.shifts: Positions = np.einsum("pj,pjk->pk", candidates, basis[group])
        self.turn, self.scale = basis[:, [TURN, SCALE]].swapaxes(0, 1) / extent.clip(STILL)[:, None]
        self._used = np.square(basis).sum(axis=2) > STILL
        self._count = np.rint(np.square(basis).sum(axis=(1, 2)))
        # Tilts, and a scale that acts on heights too, have no closed form.
        self.iterated: Mask = self.tilts | (scales & heights & marked(group[steep], count))

    @cached_property
    def _placing(self) -> Datum:
        """Over both coordinates of every point, with the listed ones as the datum."""
        network = self._network
        columns = np.vstack((self.shifts.real, self.shifts.imag))
        listed = np.tile(~np.isnan(network.listed) & ~network.fixed, 2)
        return Datum(columns, listed, np.tile(network.group, 2), listed * 1.0, self.defect)

    @property
    def placeable(self) -> Mask:
        """Whether each group has the datum points that its motions ask for."""
        network = self._network
        if network.free and network.free.local:
            listed = marked(network.group[~np.isnan(network.listed)], network.group_count)
            return listed | (self.defect == 0)
        return self._placing.rank >= self._count

    def placed(self) -> tuple[Positions, Floats]:
        """The positions in the datum, and the factor (groups,) by which that scaled the plane."""
        position, scale = self._turned()
        # One linear step is exact for heights, and changes nothing in a plane that is placed.
        network, placing = self._network, Motions(self._network, position)._placing
        away = np.nan_to_num(position - network.listed)
        away = np.append(away.real, away.imag)
        east, north = (placing.transform(away) - away).reshape(2, -1)
        fits = self.placeable
        position = np.where(fits[network.group], position + east + 1j * north, self._position)
        return position, np.where(fits, scale, 1)

    def _turned(self) -> tuple[Positions, Floats]:
        """Helmert's transformation of the plane, about its fixed point or else its centroid."""
        network, position = self._network, self._position
        group, count, plane = network.group, network.group_count, ~network.vertical
        listed = ~np.isnan(network.listed) & ~network.fixed & plane
        pivots = np.where(marked(group[network.fixed & plane], count)[group], network.fixed, listed)
        centre = _mean(network, np.where(network.fixed, position, network.listed), pivots)
        local = position - _mean(network, position, pivots)
        turns, scales = self._used[:, [TURN, SCALE]].T & ~self.tilts
        if network.free and network.free.local:
            own = np.where(listed[network.station], 1, np.nan)
            first = local[network.target[best(network.row_group, own, count)]]
            factor, scales = 1j * first.conj(), np.zeros(count, bool)
        else:
            factor = sums(group[listed], ((network.listed - centre) * local.conj())[listed], count)
            factor /= sums(group[listed], square(local[listed]), count)
        scale = np.where(scales, np.where(turns, np.abs(factor), factor.real), 1)
        factor = np.where(turns, factor / np.abs(factor), 1) * scale
        turned = centre + factor[group] * local
        return np.where(plane & ~network.fixed & np.isfinite(turned), turned, position), scale


def constraint_merit(network: Network) -> Floats:
    """Which points a free net is best held at: the ends of its best connected sight.

    Held at a point that it does not fix, the whole net would seem to be loose.
    """
    degree = network.degree
    merit = np.minimum(degree[network.station], degree[network.target]) * 1.0
    # Directions alone may leave a mark free to slide along its line, however often it is read.
    merit += (is_sight(network.kind) * 1 + (is_length(network.kind) & (merit > 1))) * degree.max()
    row = best(network.row_group, merit, network.group_count)
    chosen = marked(network.twin[network.ends[:2, row]], network.size)[network.twin]
    return np.where(chosen, STILL**-0.25, degree / degree.max()) * ~network.fixed


def _mean(network: Network, values: Positions, among: Mask) -> Positions:
    """For each point, the mean over those of a mask in its group; heights and plane apart."""
    label, count = 2 * network.group + network.vertical, 2 * network.group_count
    return np.divide(sums(label[among], values[among], count), sums(label, among, count))[label]
