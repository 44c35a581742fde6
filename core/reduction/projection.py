"""The choice of the plane of the adjustment, and the way between it and the user's coordinates.

The plane is the CRS's own wherever that is close to the ground in scale and shape. Otherwise it is
a stereographic plane that touches the ellipsoid amid the control. Positions have east and north
along their last axis; a layer's coordinates have x and y, wherever the CRS points them.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Protocol, TypeVar

import numpy as np

from ..base.arrays import Floats, Positions
from ..base.compass import EAST_NORTH, Compass
from ..base.plane import to_complex, to_pairs
from ..base.progress import Progress
from ..base.text import decimal, tr
from .distortion import FAITHFUL, is_faithful
from .sphere import centre_of, curvature_radius, from_geocentric, stereographic_scale, to_geocentric

Transformation = Callable[[Floats], Floats]
Self = TypeVar("Self", bound="Projection")


class Ellipsoid(Protocol):
    """What the host knows of a CRS. Places are rows of longitude and latitude, in degrees."""

    @property
    def axes(self) -> tuple[float, float]:
        """The semi-major and the semi-minor axis, in metres."""

    @property
    def meridian(self) -> float:
        """How many degrees east of Greenwich its longitudes begin."""

    def places(self, coordinates: Floats) -> Floats:
        """From the CRS's coordinates; NaN for those that lie nowhere."""

    def coordinates(self, places: Floats) -> Floats:
        """The CRS's coordinates."""

    def stereographic(self, centre: Floats) -> tuple[Transformation, Transformation]:
        """From places to a conformal plane in metres that touches at `centre`, and back."""

    def geodesics(self, first: Floats, second: Floats, progress: Progress) -> tuple[Floats, Floats]:
        """The length (m) of each geodesic between two places, and its azimuth at the first."""


@dataclass(frozen=True)
class LocalPlane:
    """A stereographic plane, multiplied by `turn` so that its north is the CRS's at the centre."""

    forward: Transformation
    back: Transformation
    turn: complex = 1


@dataclass(frozen=True)
class Projection:
    """Layers hold a CRS's coordinates, and lengths of `unit` metres; the core holds metres.

    The core's plane is the CRS's own unless there is a `local` one. Without an `ellipsoid` the
    coordinates are those of a site. An `unmeasured` CRS is `geographic` or Web Mercator. `radius`
    is the ellipsoid's mean radius of curvature in the area, in metres. `compass` tells where the
    CRS's axes point; its east and north are grid east and north all the same.
    """

    unit: float = 1.0
    symbol: str = "m"
    geographic: bool = False
    unmeasured: bool = False
    ellipsoid: Ellipsoid | None = None
    local: LocalPlane | None = None
    radius: float = 6_371_000.0
    compass: Compass = EAST_NORTH

    def on_ground(self: Self, coordinates: Floats, scale_within: float = FAITHFUL) -> Self:
        """With a plane that is like the ground about these coordinates (n × 2) of the layer."""
        if self.ellipsoid is None:
            return self
        centre = centre_of(self.ellipsoid.places(coordinates))
        if not np.isfinite(centre).all():
            return self
        own = replace(self, local=None, radius=curvature_radius(self.ellipsoid.axes, centre[1]))
        if not self.unmeasured and is_faithful(own, own.from_layer(coordinates), scale_within):
            return own
        local = LocalPlane(*self.ellipsoid.stereographic(centre))
        turn = replace(own, local=local).to_axes(np.zeros((1, 2)))[0]
        return replace(own, local=replace(local, turn=turn / abs(turn)))

    def from_layer(self, coordinates: Floats) -> Floats:
        """The core's coordinates from those in the CRS."""
        if self.local is None or self.ellipsoid is None:
            return self.compass.to_plane(coordinates) * self.unit
        plane = self.local.forward(self.ellipsoid.places(coordinates))
        return to_pairs(to_complex(plane) * self.local.turn)

    def to_layer(self, coordinates: Floats) -> Floats:
        """A layer's coordinates from the core's."""
        if self.local is None or self.ellipsoid is None:
            return self.compass.to_crs(coordinates) / self.unit
        return self.ellipsoid.coordinates(self._places(coordinates))

    def to_geocentric(self, points: Floats) -> Floats:
        """X, Y and Z (n, 3) from the plane's east and north and the ellipsoidal height."""
        earth = self._earth()
        places = self._places(points[:, :2]) + (earth.meridian, 0)
        return to_geocentric(earth.axes, places, points[:, 2])

    def from_geocentric(self, xyz: Floats) -> Floats:
        """The inverse of `to_geocentric`."""
        earth = self._earth()
        places, height = from_geocentric(earth.axes, xyz)
        places = places - (earth.meridian, 0)
        if self.local is None:
            return np.column_stack((self.from_layer(earth.coordinates(places)), height))
        plane = to_complex(self.local.forward(places)) * self.local.turn
        return np.column_stack((to_pairs(plane), height))

    def to_axes(self, positions: Floats) -> Positions:
        """The complex factor that takes an offset at each position to the CRS's east and north.

        Its length undoes a local plane's scale.
        """
        if self.local is None:
            return np.ones(len(positions), complex)
        north = to_complex(self._northwards(positions) - positions)
        with np.errstate(all="ignore"):
            return 1j * np.abs(north) / north / stereographic_scale(positions, self.radius)

    def geodesics(self, first: Floats, second: Floats, progress: Progress) -> tuple[Floats, Floats]:
        """The length of each geodesic between two positions, and its true azimuth at the first."""
        return self._earth().geodesics(self._places(first), self._places(second), progress)

    def grid_north(self, positions: Floats, progress: Progress) -> Floats:
        """The true azimuth of the CRS's north."""
        return self.geodesics(positions, self._northwards(positions), progress)[1]

    def position_text(self, east: float, north: float) -> str:
        """A position of the core's in the CRS's coordinates, for a message."""
        east, north = self.to_layer(np.array([[east, north]]))[0]
        digits = 8 if self.geographic else 3
        text = tr("east {east}, north {north}")
        return text.format(east=decimal(east, f".{digits}f"), north=decimal(north, f".{digits}f"))

    def coordinates_per_length(self) -> float:
        """How far the coordinates go northwards for one unit of length, at the centre."""
        if not self.unmeasured:
            return 1.0
        south, north = self.to_layer(np.array([[0, -0.5], [0, 0.5]]))[:, 1]
        return float(north - south)

    def _earth(self) -> Ellipsoid:
        if self.ellipsoid is None:
            raise ValueError("a site's grid does not lie on the earth")
        return self.ellipsoid

    def _northwards(self, positions: Floats) -> Floats:
        """A step of some metres to the CRS's north."""
        step = 1e-4 if self.geographic else 10 / self.unit
        return self.from_layer(self.to_layer(positions) + self.compass.to_crs(np.array([0, step])))

    def _places(self, positions: Floats) -> Floats:
        if self.local is not None:
            return self.local.back(to_pairs(to_complex(positions) / self.local.turn))
        return self._earth().places(self.to_layer(positions))
