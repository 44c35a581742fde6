"""Where the pixels of an accuracy map lie."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats
from ...base.errors import InputError
from ...base.plane import to_complex, to_pairs
from ...base.text import tr
from ...base.units import round_below
from ...resection.triples import circle
from ..forecast import ON_TARGET, Method

MOST_PIXELS, LONGEST_SIDE = 50_000_000, 50_000
TILE = 256
# Pixels along the longer side, before their size is rounded down.
USUAL_SIDE, FINEST_SIDE = 400, 1000
PIXELS_IN_A_SIGHT = 20
# In spans of the control.
REMOTE = 50


@dataclass(frozen=True)
class Frame:
    """Square pixels, counted from the north-west corner, in the coordinates of the raster."""

    west: float
    north: float
    size: float
    columns: int
    rows: int

    @classmethod
    def over(cls, box: Floats, size: float, snap: bool = False) -> Frame:
        """Cover a box (south-west and north-east corner); `snap` starts at round coordinates."""
        (west, south), (east, north) = box.tolist()
        with np.errstate(all="ignore"):
            if snap:
                west, north = np.floor(west / size) * size, np.ceil(north / size) * size
            sides = np.maximum(np.ceil(np.array([east - west, north - south]) / size - 1e-6), 1)
            fits = sides.prod() <= MOST_PIXELS and sides.max() <= LONGEST_SIDE
        if not fits:
            raise InputError(
                tr(
                    "The map would have {columns:.6g} × {rows:.6g} pixels; the limit is {most} in "
                    "all and {side} along a side. Choose a larger pixel size (PIXEL_SIZE) or a "
                    "smaller extent (EXTENT)."
                ).format(columns=sides[0], rows=sides[1], most=MOST_PIXELS, side=LONGEST_SIDE)
            )
        return cls(float(west), float(north), size, int(sides[0]), int(sides[1]))

    def tiles(self) -> Iterator[tuple[range, range]]:
        """The rows and columns of each tile."""
        for top in range(0, self.rows, TILE):
            for left in range(0, self.columns, TILE):
                yield range(self.rows)[top : top + TILE], range(self.columns)[left : left + TILE]

    def outline(self) -> Floats:
        """Points (east, north) that span the map, also in a plane in which its edges are bent."""
        east = self.west + np.linspace(0, self.columns, 9) * self.size
        north = self.north - np.linspace(0, self.rows, 9) * self.size
        return np.stack(np.meshgrid(east, north), axis=-1).reshape(-1, 2)

    def centres(self, rows: range, columns: range) -> Floats:
        """The centres of these pixels, as rows × columns × (east, north)."""
        east = self.west + (np.array(columns) + 0.5) * self.size
        north = self.north - (np.array(rows) + 0.5) * self.size
        return np.stack(np.meshgrid(east, north), axis=-1)


def require_enough_control(coordinates: Floats, method: Method) -> None:
    """Refuse control from which the method could fix no point anywhere."""
    rest = to_complex(coordinates)
    for count in range(method.fewest_targets):
        if not len(rest):
            text = tr(
                "This method needs {needed} control points at different places, and there are only "
                "{count}. Add control points (CONTROL) or choose another method (METHOD)."
            )
            raise InputError(text.format(needed=method.fewest_targets, count=count))
        rest = rest[np.abs(rest - rest[0]) > ON_TARGET]


def surroundings(coordinates: Floats, method: Method, longest_sight: float) -> Floats:
    """The four corners of a box round the control, with its one dangerous circle if that fits."""
    low, high = coordinates.min(axis=0), coordinates.max(axis=0)
    span = (high - low).max()
    margin = np.full((2, 2), 0.75 * span)
    if method.is_resection and len(coordinates) == 3:
        centre, radius = circle(to_complex(coordinates))
        if radius < 2 * span:
            beyond = np.array([low - to_pairs(centre), to_pairs(centre) - high]) + 1.3 * radius
            margin = np.maximum(margin, beyond)
    margin = np.minimum(margin, longest_sight)
    (west, south), (east, north) = low - margin[0], high + margin[1]
    return np.array([(west, south), (east, south), (east, north), (west, north)])


def is_remote(box: Floats, coordinates: Floats) -> bool:
    """Whether a box lies so far from the control that it is probably a mistake."""
    low, high = coordinates.min(axis=0), coordinates.max(axis=0)
    return bool(np.maximum(box[0] - high, low - box[1]).max() > REMOTE * (high - low).max())


def usual_pixel_size(box: Floats, longest_sight: float) -> float:
    """A round size that is quick to compute, and fine enough to show the reach of a sight."""
    side = float((box[1] - box[0]).max())
    wanted = min(side / USUAL_SIDE, longest_sight / PIXELS_IN_A_SIGHT)
    return round_below(max(wanted, side / FINEST_SIDE))
