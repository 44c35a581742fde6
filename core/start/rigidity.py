"""Which points of a mesh its lengths hold in one place only.

A mesh is given by the `ends` (2, lengths) of its lengths, and a mask of the points that are `held`.
"""

from __future__ import annotations

import numpy as np

from ..base.arrays import Floats, Indices, Mask, Positions, components, marked
from ..base.progress import Progress

# A mirror image may fit once it is adjusted if it changes no length by more standard deviations.
YIELDING = 12
ENTRIES_AT_ONCE = 500_000


def globally_rigid(ends: Indices, held: Mask) -> Mask:
    """Whether each point has a single position in a mesh of this plan and of general shape.

    An equilibrium stress ω puts a force along each length so that they cancel at every free point.
    Every shape with the same lengths is in equilibrium under it too, so two shapes differ only
    within the null space of the stress matrix (Connelly). Random positions give a general shape.
    """
    size, free, (first, second) = len(held), np.flatnonzero(~held), ends
    chance = np.random.default_rng(0)
    position = chance.normal(size=(size, 2))
    offset = (position[first] - position[second]).T
    columns = np.stack((2 * first, 2 * first + 1, 2 * second, 2 * second + 1))
    design = np.vstack((offset, -offset)) * ~held[columns // 2]
    normal = np.diag(np.full(2 * size, 1e-9))
    np.add.at(normal, (columns[:, None], columns), design[:, None] * design)
    # The residuals of any adjustment are such a stress. The second round removes the ridge's bias.
    stress = chance.normal(size=len(first))
    for _ in range(2):
        right = np.bincount(columns.ravel(), (design * stress).ravel(), 2 * size)
        stress = stress - (design * np.linalg.solve(normal, right)[columns]).sum(axis=0)
    matrix = np.zeros((size, size))
    np.add.at(matrix, (ends[:, None], ends), np.array([[1, -1], [-1, 1]])[..., None] * stress)
    values, vectors = np.linalg.eigh(matrix[np.ix_(free, free)])
    loose = (vectors[:, np.abs(values) < 1e-9] ** 2).sum(axis=1) > 1e-9
    return ~marked(free[loose], size)


def flaps(
    position: Positions,
    ends: Indices,
    sd: Floats,
    held: Mask,
    progress: Progress,
    hinges: Indices | None = None,
) -> Mask:
    """Whether each point is in a part that can be folded over a row of points nearly in line.

    Mirroring one end of a length d in a line changes it by about 2·h₁·h₂ / d, where h₁ and h₂ are
    the distances of its ends from the line. A flap is a part that only lengths which hardly change
    tie to the held points. The mirror image of the mesh as a whole is left to the caller.
    `hinges` (2, lines) are the pairs of points on the lines to try; by default all that are near.
    """
    size, (first, second) = len(held), ends
    limit = YIELDING * sd * np.abs(position[first] - position[second]) / 2
    hinges, found = _near_pairs(ends, size) if hinges is None else hinges, np.zeros(size, bool)
    step = max(ENTRIES_AT_ONCE // max(len(first), 1), 1)
    for begin in range(0, hinges.shape[1], step):
        progress()
        one, other = position[hinges[:, begin : begin + step, None]]
        height = ((position - one) * np.abs(other - one) / (other - one)).imag
        line, tie = np.nonzero(~(np.abs(height[:, first] * height[:, second]) < limit))
        part = components(height.size, line * size + first[tie], line * size + second[tie])
        part = part.reshape(height.shape)
        still = marked(part[:, held], part.size)[part]
        members = np.bincount(part.ravel(), minlength=part.size)[part]
        whole = ~(still & ~held).any(axis=1, keepdims=True)
        still |= whole & (members == members.max(axis=1, keepdims=True))
        # A point on the line is its own mirror image.
        found |= (~still & (np.abs(height) > YIELDING * np.median(sd))).any(axis=0)
    return found


def _near_pairs(ends: Indices, size: int) -> Indices:
    """The pairs of points (2, pairs) that one length or two join."""
    joined = np.eye(size, dtype=np.float32)
    joined[ends[0], ends[1]] = joined[ends[1], ends[0]] = 1
    return np.array(np.nonzero(np.triu(joined @ joined, 1)))
