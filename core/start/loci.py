"""Lines of position: the rays, circles and arcs on which observations put a point."""

from __future__ import annotations

from dataclasses import dataclass, fields

import numpy as np

from ..base.arrays import AnyArray, Floats, Indices, Mask, Positions, offsets, ranges, run_starts
from ..base.plane import dot, heading, square
from ..equations.equations import azimuth_gradient, distance_gradient
from .sights import Sights

RAY, CIRCLE, ARC = range(3)


@dataclass(frozen=True)
class Loci:
    """Lines of position, as arrays (loci,) sorted by `owner`, the point that lies on each.

    `first` and `second` are the placed points that define a locus, and `anchor` and `other` their
    positions. A ray leaves `anchor` along the unit offset `value`. A circle round `anchor` has the
    radius `value`, in metres. From an arc, `anchor` and `other` appear under the clockwise angle α,
    and `value` is exp(iα). `sd` is in radians, or relative to the radius.
    """

    owner: Indices
    shape: Indices
    first: Indices
    second: Indices
    anchor: Positions
    other: Positions
    value: Positions
    sd: Floats

    def __getitem__(self, index: Indices) -> Loci:
        return Loci(*(getattr(self, field.name)[index] for field in fields(self)))

    def of(self, owners: Indices, count: Indices) -> tuple[Loci, Indices]:
        """The loci of `owners`, which may repeat, and for each its place in that list.

        `count` is the number of loci of every owner.
        """
        index, place = ranges(offsets(count)[owners], count[owners])
        return self[index], place

    def misfit(self, position: Positions) -> Floats:
        """How far a position, one for each locus, is off it, in the unit of `sd`."""
        offset = position - self.anchor
        turn = offset * np.where(self.shape == ARC, position - self.other, 1).conj()
        turn *= self.value.conj()
        misfit = np.arctan2(turn.imag, turn.real)
        circles = np.flatnonzero(self.shape == CIRCLE)
        misfit[circles] = np.abs(offset[circles]) / self.value.real[circles] - 1
        return misfit

    def slope(self, position: Positions) -> tuple[Positions, Floats]:
        """The complex gradient of the misfit (1/m), and the distance to the nearer anchor (m)."""
        offset, other = position - self.anchor, position - self.other
        squared, other_squared = square(offset), square(other)
        gradient = -azimuth_gradient(offset, squared)
        gradient += np.where(self.shape == ARC, azimuth_gradient(other, other_squared), 0)
        circles = np.flatnonzero(self.shape == CIRCLE)
        gradient[circles] = distance_gradient(offset[circles], squared[circles])
        gradient[circles] /= self.value.real[circles]
        return gradient, np.sqrt(np.minimum(squared, other_squared))

    def conic(self, origin: Positions) -> tuple[Floats, Positions, Floats]:
        """Each locus as a·|z|² + b·z + c = 0 about `origin`, scaled to a unit gradient on it."""
        anchor, other, value = self.anchor - origin, self.other - origin, self.value
        chord, radius = np.abs(other - anchor), value.real
        turned = anchor * value.conj()
        ray = np.zeros_like(radius), 1j * value, -turned.imag
        circle = 0.5 / radius, -anchor / radius, (square(anchor) - radius**2) / (2 * radius)
        arc = -value.imag, 1j * (turned - other * value), (turned * other.conj()).imag
        is_ray, is_circle = self.shape == RAY, self.shape == CIRCLE
        a, b, c = (
            np.where(is_ray, of_ray, np.where(is_circle, of_circle, of_arc / chord))
            for of_ray, of_circle, of_arc in zip(ray, circle, arc)
        )
        return a, b, c


def intersect(first: Loci, second: Loci) -> tuple[Positions, Floats]:
    """The two points (2 × pairs) common to pairs of loci, and the sine of their crossing angle.

    Loci that miss each other give their closest approach, twice.
    """
    origin = first.anchor
    conics = first.conic(origin), second.conic(origin)
    swap = np.abs(conics[0][0]) > np.abs(conics[1][0])
    flat = [np.where(swap, b, a) for a, b in zip(*conics)]
    bend, linear, constant = (np.where(swap, a, b) for a, b in zip(*conics))
    ratio = np.where(bend == 0, 0, flat[0] / bend)
    normal, level = flat[1] - ratio * linear, flat[2] - ratio * constant
    foot, along = -level * normal / square(normal), 1j * normal / np.abs(normal)

    slope = dot(linear, along)
    height = bend * square(foot) + dot(linear, foot) + constant
    root = np.sqrt(np.maximum(slope**2 - 4 * bend * height, 0))
    # This form of the quadratic's roots stays exact as a circle flattens into a line.
    half = -(slope + np.copysign(root, slope)) / 2
    far = np.where(half == 0, 0 / bend, half / bend)
    steps = np.stack((np.where(root == 0, far, height / half), far))
    return origin + foot + steps * along, root * np.abs(normal)


def gather(
    sights: Sights,
    points: Indices,
    position: Positions,
    orientation: Floats,
    orientation_sd: Floats,
) -> Loci:
    """The loci of `points` that placed points define; an owner is an index into `points`.

    `position` has an element for each point of the network. `orientation` and its sd, in radians,
    have one for each set; NaN is a set that is not oriented yet.
    """
    placed = ~np.isnan(position.real)

    def rays(reading: Indices, owner: Indices, far: Indices, sign: int) -> tuple[AnyArray, ...]:
        set_index = sights.set[reading]
        keep = placed[far[reading]] & ~np.isnan(orientation[set_index])
        reading, set_index = reading[keep], set_index[keep]
        value = sign * heading(sights.reading[reading] + orientation[set_index])
        sd = np.hypot(sights.sd[reading], orientation_sd[set_index])
        return owner[keep], np.full(len(sd), RAY), far[reading], far[reading], value, sd

    own, own_owner = sights.readings_at.of(points)
    parts = [
        rays(*sights.readings_to.of(points), sights.station, 1),
        _circles(sights, points, placed),
        rays(own, own_owner, sights.target, -1),
        _arcs(sights, own, own_owner, position),
    ]
    owner, shape, first, second, value, sd = (np.concatenate(part) for part in zip(*parts))
    loci = Loci(owner, shape, first, second, position[first], position[second], value, sd)
    return loci[np.argsort(owner, kind="stable")] if np.any(owner[1:] < owner[:-1]) else loci


def _circles(sights: Sights, points: Indices, placed: Mask) -> tuple[AnyArray, ...]:
    index, owner = sights.distances_at.of(points)
    keep = placed[sights.distance_far[index]]
    index, owner = index[keep], owner[keep]
    far, radius = sights.distance_far[index], sights.distance[index]
    return owner, np.full(len(far), CIRCLE), far, far, radius, sights.distance_sd[index] / radius


def _arcs(
    sights: Sights, reading: Indices, owner: Indices, position: Positions
) -> tuple[AnyArray, ...]:
    """An arc between each two successive placed targets of a set."""
    keep = ~np.isnan(position.real[sights.target[reading]])
    reading, owner = reading[keep], owner[keep]
    starts = np.flatnonzero(run_starts(sights.set[reading]))
    count = np.diff(starts, append=len(reading))
    following = np.arange(len(reading)) + 1
    # Closing the round gives every reading two arcs, so that none is trusted more than another.
    following[starts + count - 1] = np.where(count > 3, starts, starts + count - 1)
    second = reading[following]
    keep = position[sights.target[reading]] != position[sights.target[second]]
    first, second = reading[keep], second[keep]
    return (
        owner[keep],
        np.full(len(first), ARC),
        sights.target[first],
        sights.target[second],
        heading(np.pi / 2 - sights.reading[second] + sights.reading[first]),
        np.sqrt(sights.sd[first] ** 2 + sights.sd[second] ** 2),
    )
