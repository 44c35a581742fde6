"""The rough shape of a mesh from its lengths alone, by multidimensional scaling.

The shortest path through the mesh stands in for each length that was not measured. All matrices
are dense, (points, points).
"""

from __future__ import annotations

import numpy as np

from ..base.arrays import Floats, Indices, Positions
from ..base.progress import Progress

MOST_ITERATIONS = 150
# The iteration ends when no point moves by this share of a usual length.
SETTLED = 2e-3


def shortest_paths(size: int, ends: Indices, length: Floats, progress: Progress) -> Floats:
    """The length of the shortest path between any two points (Floyd and Warshall), in metres."""
    paths = np.full((size, size), np.inf, np.float32)
    paths[ends[0], ends[1]] = length
    paths = np.minimum(paths, paths.T)
    np.fill_diagonal(paths, 0)
    for via in range(size):
        progress()
        np.minimum(paths, paths[via, :, None] + paths[via], out=paths)
    return paths.astype(float)


def classical_scaling(paths: Floats, count: int) -> Floats:
    """The points' coordinates along their first `count` principal axes (count, points)."""
    products = paths**2 / -2
    products -= products.mean(axis=0)
    products -= products.mean(axis=1, keepdims=True)
    values, vectors = np.linalg.eigh(products)
    return (vectors * np.sqrt(np.abs(values))).T[::-1][:count]


def majorise_stress(paths: Floats, position: Positions, progress: Progress) -> Positions:
    """Positions z that lessen the stress Σ (|zᵢ − zⱼ| − dᵢⱼ)² / dᵢⱼ⁴, by Guttman's transform.

    The weights trust short paths, which are nearly straight, far more than long ones.
    """
    size = len(paths)
    usual = np.median(np.partition(paths, 1, axis=1)[:, 1])
    # Without a floor, one very short tape would make the matrix singular to rounding.
    weight = np.maximum(paths / usual, 0.1) ** -4
    np.fill_diagonal(weight, 0)
    inverse = np.linalg.inv(np.diag(weight.sum(axis=1)) - weight + 1 / size)
    weighted = (weight * paths).astype(np.float32)
    pairs = np.stack((position.real, position.imag), axis=1)
    for _ in range(MOST_ITERATIONS):
        progress()
        east, north = (axis[:, None] - axis for axis in pairs.T.astype(np.float32))
        pull = weighted / np.sqrt(east**2 + north**2 + np.float32(1e-12))
        forces = [np.einsum("ij,ij->i", pull, offset) for offset in (east, north)]
        before, pairs = pairs, inverse @ np.stack(forces, axis=1).astype(float)
        if np.abs(pairs - before).max() < SETTLED * usual:
            break
    return pairs[:, 0] + 1j * pairs[:, 1]
