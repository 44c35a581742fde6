"""Arrays of coordinates as well-known binary, the fastest way into a QGIS geometry."""

from __future__ import annotations

import math
import struct
from collections.abc import Iterable, Iterator

import numpy as np

from ...core.base.arrays import Floats

AT_ONCE = 10_000


def points(coordinates: Floats) -> Iterator[bytes | None]:
    """A point for each (east, north) or (east, north, height); None for NaN."""
    return _rows(struct.pack("<BI", 1, {2: 1, 3: 1001}[coordinates.shape[1]]), coordinates)


def segments(first: Floats, second: Floats) -> Iterator[bytes | None]:
    """A straight line between each two positions; None where one is NaN."""
    return _rows(struct.pack("<BII", 1, 2, 2), np.hstack((first, second)))


def _rows(head: bytes, numbers: Floats) -> Iterator[bytes | None]:
    for part in np.array_split(numbers, len(numbers) // AT_ONCE + 1):
        heads = np.tile(np.frombuffer(head, np.uint8), (len(part), 1))
        cells = np.ascontiguousarray(part, "<f8").view(np.uint8)
        rows = np.hstack((heads, cells))
        shapes = rows.view(f"V{rows.shape[1]}").ravel().astype(object)
        shapes[~np.isfinite(part).all(axis=1)] = None
        yield from shapes.tolist()


def lines(paths: Iterable[Floats]) -> Iterator[bytes]:
    """A line for each array of vertices, without those that have no place in the CRS."""
    for path in paths:
        if math.isnan(path.sum()):
            path = path[np.isfinite(path).all(axis=1)]
        yield struct.pack("<BII", 1, 2, len(path)) + np.asarray(path, "<f8").tobytes()


def polygons(rings: Iterable[Floats]) -> Iterator[bytes]:
    """A polygon for each closed ring."""
    for ring in rings:
        yield struct.pack("<BIII", 1, 3, 1, len(ring)) + np.asarray(ring, "<f8").tobytes()
