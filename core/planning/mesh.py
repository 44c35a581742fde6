"""Which sites a large mesh of distances holds in one place, in a time that grows as the mesh does.

The adjustment must first find the mesh's shape, and tests it as a whole. A plan has the shape, so
the same two tests can be made piece by piece: that no other shape fits in general, and that no
part folds over a row of sites.
"""

from __future__ import annotations

import numpy as np

from ..base.arrays import (
    Buckets,
    Floats,
    Indices,
    Mask,
    Positions,
    components,
    distinct,
    marked,
    offsets,
    pair_keys,
    renumber,
)
from ..base.ellipses import principal_axes
from ..base.progress import Progress
from ..start.rigidity import YIELDING, flaps, globally_rigid

# The test of rigidity is dense, and takes this many sites at a time.
SITES_AT_ONCE = 60
# The search for folds grows with the cube of these.
MOST_SIGHTS_A_POINT = 50


def surely_held(
    position: Positions, ends: Indices, sd: Floats, control: Mask, progress: Progress
) -> Mask:
    """The points that the distances between `ends` (2, distances) surely fix; more may be."""
    size = len(position)
    keys, first = np.unique(pair_keys(ends.min(axis=0), ends.max(axis=0), size), return_index=True)
    ends, sd = np.array(np.divmod(keys, size)), sd[first]
    body = _rigid_body(position, ends, progress)
    # Control that two distances or more tie to the body places it, unless it is in line.
    near, far = np.hstack((ends, ends[::-1]))
    anchors = control & (np.bincount(near[body[far]], minlength=size) > 1)
    if anchors.sum() < 3:
        return control
    spread = np.cov(position[anchors].real, position[anchors].imag)[[0, 1, 0], [0, 1, 1]]
    if principal_axes(spread)[1] < np.median(np.abs(position[near] - position[far])):
        return control
    inside = (body | anchors)[ends].all(axis=0)
    ends, sd = ends[:, inside], sd[inside]
    hinges = _hinges(position, ends, float(np.median(sd)), control, progress)
    return control | (body & ~flaps(position, ends, sd, control, progress, hinges))


def _rigid_body(position: Positions, ends: Indices, progress: Progress) -> Mask:
    """The points that keep their shape together with a triangle in the middle of the mesh."""
    size, paths = len(position), _Paths(ends, len(position))
    triangles = paths.corners[:, paths.closed]
    if not triangles.size:
        return np.zeros(size, bool)
    middle = np.abs(position[triangles] - position[ends].mean()).sum(axis=0).argmin()
    body = marked(triangles[:, middle], size)
    pending = marked(paths.far[body[paths.near]], size) & ~body
    while len(sites := np.flatnonzero(pending)):
        progress()
        nearest = np.argsort(np.abs(position[sites] - position[sites[0]]))[:SITES_AT_ONCE]
        tried = marked(sites[nearest], size)
        points, local = renumber(
            ends[:, tried[ends].any(axis=0) & (tried | body)[ends].all(axis=0)], size
        )
        gained = marked(points[globally_rigid(local, body[points])], size) & tried
        body |= gained
        pending = (pending & ~tried | marked(paths.far[gained[paths.near]], size)) & ~body
    return body


def _hinges(
    position: Positions, ends: Indices, sd: float, control: Mask, progress: Progress
) -> Indices:
    """A pair of points (2, lines) for each line along which a fold may run.

    A fold parts the neighbours of each point on it, so that no stiff distance joins them.
    """
    size, paths = len(position), _Paths(ends, len(position))
    keys = np.append(
        pair_keys(paths.corners[0], paths.corners[2], size), pair_keys(ends[0], ends[1], size)
    )
    hinges, rims = np.array(np.divmod(distinct(keys), size)), paths.spokes[:, paths.closed]
    rims_of, spokes_of = Buckets(paths.near[rims[0]], size), Buckets(paths.near, size)
    for _ in range(2):
        progress()
        spoke, line = spokes_of.of(hinges[0])
        place = position[paths.far[spoke]]
        height = _heights(place, *position[hinges[:, line]])
        rim, owner = rims_of.of(hinges[0])
        start = offsets(spokes_of.count[hinges[0]]) - spokes_of.begin[hinges[0]]
        one, other = rims[:, rim] + start[owner]
        stiff = (
            np.abs(height[one] * height[other])
            >= YIELDING * sd * np.abs(place[one] - place[other]) / 2
        )
        off = np.abs(height) > YIELDING * sd
        parts = distinct(components(len(spoke), one[stiff], other[stiff])[off])
        parted = np.bincount(line[parts], minlength=hinges.shape[1]) > 1
        hinges = hinges[::-1, parted | control[hinges[0]]]
    lines, left = [], np.ones(hinges.shape[1], bool)
    while left.any():
        progress()
        lines.append(left.argmax())
        on_line = np.abs(_heights(position, *position[hinges[:, lines[-1]]])) <= sd
        left &= ~on_line[hinges].all(axis=0)
        left[lines[-1]] = False
    return hinges[:, lines]


def _heights(places: Positions, one: Positions, other: Positions) -> Floats:
    """The signed distances from the line through two points."""
    return ((places - one) * np.abs(other - one) / (other - one)).imag


class _Paths:
    """Each distance from both ends, `near` to `far`, sorted; and each path along two of them.

    A path has two `spokes` from its middle and three `corners`, and is `closed` in a triangle.
    """

    def __init__(self, ends: Indices, size: int) -> None:
        keys = np.sort(pair_keys(ends.ravel(), ends[::-1].ravel(), size))
        self.near, self.far = np.divmod(keys, size)
        spokes = np.array(Buckets(self.near, size).of(self.near))
        self.spokes = spokes[:, spokes[0] < spokes[1]]
        one, other = self.far[self.spokes]
        self.corners = np.stack((one, self.near[self.spokes[0]], other))
        self.closed = np.isin(pair_keys(one, other, size), keys)
