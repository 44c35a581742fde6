"""The choice of the plane of the adjustment, and the way between it and the user's coordinates.

The plane is the CRS's own wherever that is close to the ground in scale and shape. Otherwise it is
a stereographic plane that touches the ellipsoid amid the control. Positions have east and north
along their last axis; a layer's coordinates have x and y, wherever the CRS points them.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Protocol, TypeVar

import numpy as np

from ..base.arrays import Floats, Positions
from ..base.compass import EAST_NORTH, Compass
from ..base.plane import heading, to_complex, to_pairs
from ..base.text import decimal, tr

Transformation = Callable[[Floats], Floats]
Self = TypeVar("Self", bound="Projection")
# In metres: the step by which the plane is compared with the earth at a position.
PROBE = 10.0
# Each round of Vincenty's iteration divides its error by 300, the inverse of the flattening.
VINCENTY_ROUNDS = 6
# A grid within this of the ground, in scale and shape, serves as the plane of the adjustment.
FAITHFUL = 1.2e-3
# For a forecast, this much scale does no harm.
FAITHFUL_FOR_PLANNING = 1e-2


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
    is Gauss's mean radius of curvature in the area, in metres. `compass` tells where the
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
        centre = _centre_of(self.ellipsoid.places(coordinates))
        if not np.isfinite(centre).all():
            return self
        (major, minor), sine = self.ellipsoid.axes, math.sin(math.radians(centre[1]))
        own = replace(self, local=None, radius=minor / (1 - (1 - (minor / major) ** 2) * sine**2))
        if not self.unmeasured:
            scale, bend = distortion(own, own.from_layer(coordinates))
            if not np.any((np.abs(scale) > scale_within) | (bend > FAITHFUL)):
                return own
        local = LocalPlane(*self.ellipsoid.stereographic(centre))
        turn = replace(own, local=local).to_axes(np.zeros((1, 2)))[0]
        return replace(own, local=replace(local, turn=turn / abs(turn)))

    def from_layer(self, coordinates: Floats) -> Floats:
        """The core's coordinates from those in the CRS."""
        if self.local is None or self.ellipsoid is None:
            return self.compass.to_plane(coordinates) * self.unit
        return self._positions(self.ellipsoid.places(coordinates))

    def to_layer(self, coordinates: Floats) -> Floats:
        """A layer's coordinates from the core's."""
        if self.local is None or self.ellipsoid is None:
            return self.compass.to_crs(coordinates) / self.unit
        return self.ellipsoid.coordinates(self._places(coordinates))

    def to_geocentric(self, points: Floats) -> Floats:
        """X, Y and Z (n, 3) from the plane's east and north and the ellipsoidal height."""
        (major, minor), height = self._earth().axes, points[:, 2]
        lon, lat = np.radians(self._places(points[:, :2]) + (self._earth().meridian, 0)).T
        cos, sin = np.cos(lat), np.sin(lat)
        normal = major**2 / np.hypot(major * cos, minor * sin)
        across, up = (normal + height) * cos, (normal * (minor / major) ** 2 + height) * sin
        return np.column_stack((across * np.cos(lon), across * np.sin(lon), up))

    def from_geocentric(self, xyz: Floats) -> Floats:
        """The inverse, by Bowring's formula: good to micrometres within 10 km of the ground."""
        (major, minor), (x, y, z) = self._earth().axes, xyz.T
        across, focal = np.hypot(x, y), major**2 - minor**2
        reduced = np.arctan2(z * major, across * minor)
        lat = np.arctan2(
            z + focal / minor * np.sin(reduced) ** 3, across - focal / major * np.cos(reduced) ** 3
        )
        cos, sin = np.cos(lat), np.sin(lat)
        height = across * cos + z * sin - np.hypot(major * cos, minor * sin)
        places = np.degrees(np.column_stack((np.arctan2(y, x), lat))) - (self._earth().meridian, 0)
        return np.column_stack((self._positions(places), height))

    def to_axes(self, positions: Floats) -> Positions:
        """The complex factor that takes an offset at each position to the CRS's east and north.

        Its length undoes a local plane's scale.
        """
        if self.local is None:
            return np.ones(len(positions), complex)
        north = to_complex(self._northwards(positions) - positions)
        scale = 1 + np.sum(positions**2, axis=-1) / (4 * self.radius**2)
        with np.errstate(all="ignore"):
            return 1j * np.abs(north) / north / scale

    def geodesics(self, first: Floats, second: Floats) -> tuple[Floats, Floats]:
        """The length of each geodesic between two positions, and its true azimuth at the first."""
        return _geodesics(self._earth().axes, self._places(first), self._places(second))

    def grid_north(self, positions: Floats) -> Floats:
        """The true azimuth of the CRS's north."""
        return self.geodesics(positions, self._northwards(positions))[1]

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
        step = 1e-4 if self.geographic else PROBE / self.unit
        return self.from_layer(self.to_layer(positions) + self.compass.to_crs(np.array([0, step])))

    def _positions(self, places: Floats) -> Floats:
        if self.local is not None:
            return to_pairs(to_complex(self.local.forward(places)) * self.local.turn)
        return self.from_layer(self._earth().coordinates(places))

    def _places(self, positions: Floats) -> Floats:
        if self.local is not None:
            return self.local.back(to_pairs(to_complex(positions) / self.local.turn))
        return self._earth().places(self.to_layer(positions))


def distortion(earth: Projection, positions: Floats) -> tuple[Floats, Floats]:
    """The plane's mean scale less 1, and the most that it bends a direction.

    Both are given at the outermost of the positions, and at a middle one.
    """
    positions = positions[np.isfinite(positions).all(axis=1)]
    if len(positions):
        positions = positions[np.unique(np.argsort(positions, 0)[[0, len(positions) // 2, -1]])]
    steps = []
    for step in ((PROBE, 0), (0, PROBE)):
        length, bearing = earth.geodesics(positions, positions + step)
        steps.append(length * heading(bearing) / PROBE)
    # A linear map is z·a + conj(z)·b: a turns and scales, b shears or mirrors.
    similar, shear = np.abs(steps[0] - 1j * steps[1]) / 2, np.abs(steps[0] + 1j * steps[1]) / 2
    with np.errstate(all="ignore"):
        return 1 / similar - 1, shear / similar


def _geodesics(axes: tuple[float, float], first: Floats, second: Floats) -> tuple[Floats, Floats]:
    """Lengths and azimuths between places that are not nearly antipodal, in Vincenty's notation.

    T. Vincenty, Survey Review 23, 1975. On arrays this is many times faster than QGIS's own.
    """
    (a, b), (lon, lat) = axes, np.radians([first, second]).transpose(2, 0, 1)
    f, reduced = 1 - b / a, np.arctan2(b * np.sin(lat), a * np.cos(lat))
    (sin1, sin2), (cos1, cos2), turn = np.sin(reduced), np.cos(reduced), lon[1] - lon[0]
    for _ in range(VINCENTY_ROUNDS):
        east, north = cos2 * np.sin(turn), cos1 * sin2 - sin1 * cos2 * np.cos(turn)
        sin, cos = np.hypot(east, north), sin1 * sin2 + cos1 * cos2 * np.cos(turn)
        sigma, sin_alpha = np.arctan2(sin, cos), cos1 * east / np.where(sin > 0, sin, 1)
        square = 1 - sin_alpha**2
        middle = cos - 2 * sin1 * sin2 / np.where(square > 0, square, 1)
        c, double = f / 16 * square * (4 + f * (4 - 3 * square)), 2 * middle**2 - 1
        excess = sigma + c * sin * (middle + c * cos * double)
        turn = lon[1] - lon[0] + (1 - c) * f * sin_alpha * excess
    root = np.sqrt(1 + square * (a**2 / b**2 - 1))
    k = (root - 1) / (root + 1)
    big_a, big_b = (1 + k**2 / 4) / (1 - k), k * (1 - 3 / 8 * k**2)
    third = big_b / 6 * middle * (4 * sin**2 - 3) * (2 * double - 1)
    shorter = big_b * sin * (middle + big_b / 4 * (cos * double - third))
    return b * big_a * (sigma - shorter), np.arctan2(east, north)


def _centre_of(places: Floats) -> Floats:
    """A longitude and latitude amid some places, in degrees, also across the date line."""
    longitude, latitude = np.radians(places[np.isfinite(places).all(axis=1)]).T
    if not len(longitude):
        return np.full(2, np.nan)
    level = np.cos(latitude)
    x, y, z = np.median(
        [level * np.cos(longitude), level * np.sin(longitude), np.sin(latitude)], axis=1
    )
    return np.degrees([math.atan2(y, x), math.atan2(z, math.hypot(x, y))])
