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
    size = coordinates.shape[1]
    pack, code = struct.Struct(f"<BI{size}d").pack, {2: 1, 3: 1001}[size]
    known = np.isfinite(coordinates).all(axis=1).tolist()
    for is_known, numbers in zip(known, zip(*coordinates.T.tolist())):
        yield pack(1, code, *numbers) if is_known else None


def segments(first: Floats, second: Floats) -> Iterator[bytes | None]:
    """A straight line between each two positions; None where one is NaN."""
    pack = struct.Struct("<BIIdddd").pack
    for begin in range(0, len(first), AT_ONCE):
        ends = np.hstack((first[begin : begin + AT_ONCE], second[begin : begin + AT_ONCE]))
        for is_known, numbers in zip(np.isfinite(ends).all(axis=1).tolist(), ends.tolist()):
            yield pack(1, 2, 2, *numbers) if is_known else None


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
