"""The forecast for each pixel of a tile."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ...base.arrays import Floats, Indices, Mask, Positions
from ...base.plane import cross, dot, square, to_complex
from ...base.progress import SILENT, Progress
from ...model.settings import Settings
from ...resection.triples import circle
from ..forecast import Design, Method, bent_figures, forecast

BANDS = ("sd_point", "semi_major", "semi_minor", "axis_az")
# That at which the map checks its ellipses.
CONFIDENCE = Settings.confidence
# The forecast is quickest while its arrays stay in the processor's cache.
SIGHTS_AT_ONCE = 24_000
# Half a pixel, and a hair more, so that rounding does not decide about a line along its edge.
HALF = 0.5 + 1e-6


@dataclass(frozen=True)
class Prospect:
    """Control, with coordinates and covariance as in a `Survey`, and how it will be observed.

    `hide` takes indices of targets, complex sites and a mask of targets × sites, in which it
    clears the sights that are blocked. Of every `gauge_step` pixels, one has its ellipse gauged.
    """

    coordinates: Floats
    covariance: Floats
    design: Design
    longest_sight: float = np.inf
    hide: Callable[[Indices, Positions, Mask, Progress], None] | None = None
    gauge_step: int = 1

    def in_view(self, centres: Floats, progress: Progress = SILENT) -> tuple[Indices, Mask]:
        """The targets that may serve a tile, and for each the pixels that reach and see it."""
        sites, targets = to_complex(centres)[:-1, :-1], to_complex(self.coordinates)
        near = np.flatnonzero(self._near(sites, targets))
        seen = np.empty((len(near), sites.size), bool)
        for k, target in enumerate(near.tolist()):
            progress(0)
            seen[k] = square(targets[target] - sites).ravel() <= self.longest_sight**2
        if self.hide is not None:
            self.hide(near, sites.ravel(), seen, progress)
        return near, seen.reshape(len(near), *sites.shape)

    def tile(
        self, centres: Floats, progress: Progress = SILENT, view: tuple[Indices, Mask] | None = None
    ) -> Floats:
        """`BANDS` × rows × columns in metres and radians; NaN where there is no solution.

        A further band is 1 where the ellipse would understate, 0 where not, NaN where not gauged.
        `view` is the result of `in_view`, if that is at hand.

        `centres` is (rows + 1) × (columns + 1) × 2: the last row and column give only the shape
        of the pixels. A pixel that holds a control point, or that a line without solution runs
        through, is NaN too, for the value at its centre says nothing about the rest of it.
        """
        lattice = to_complex(centres)
        sites = lattice[:-1, :-1]
        pixels = np.stack((sites, lattice[:-1, 1:] - sites, lattice[1:, :-1] - sites))
        values = np.full((len(BANDS) + 1, *sites.shape), np.nan)
        targets, covariance, seen = to_complex(self.coordinates), self.covariance, None
        if self.hide is not None:
            near, seen = view or self.in_view(centres)
            targets, covariance = targets[near], covariance[near]
        with np.errstate(all="ignore"):
            self._fill(values, pixels, targets, covariance, seen, progress)
        return values

    def _near(self, sites: Positions, targets: Positions) -> Mask:
        """Whether each target may be in reach of one of the sites."""
        middle = sites[len(sites) // 2, sites.shape[1] // 2]
        reach = self.longest_sight + np.sqrt(square(sites - middle).max())
        return ~(square(targets - middle) > (reach * (1 + 1e-9)) ** 2)

    def _fill(
        self,
        values: Floats,
        pixels: Positions,
        targets: Positions,
        covariance: Floats,
        seen: Mask | None,
        progress: Progress,
    ) -> None:
        """Halve the tile until it is small, each time dropping the targets out of its reach."""
        progress()
        sites = pixels[0]
        if seen is not None:
            used = seen.any(axis=(1, 2))
            targets, covariance, seen = targets[used], covariance[used], seen[used]
        elif self.longest_sight < np.inf:
            near = self._near(sites, targets)
            targets, covariance = targets[near], covariance[near]
        if len(targets) < self.design.method.fewest_targets:
            return
        if sites.size == 1 or sites.size * len(targets) <= SIGHTS_AT_ONCE:
            piece = self._piece(pixels.reshape(3, -1), targets, covariance, seen)
            values[:] = piece.reshape(values.shape)
            return
        axis = 1 + int(np.argmax(sites.shape))
        halves = zip(np.array_split(values, 2, axis), np.array_split(pixels, 2, axis))
        views = [None, None] if seen is None else np.array_split(seen, 2, axis)
        for k, half in enumerate(halves):
            self._fill(*half, targets, covariance, views[k], progress.part(k / 2, (k + 1) / 2))

    def _piece(
        self, pixels: Positions, targets: Positions, covariance: Floats, view: Mask | None
    ) -> Floats:
        sites, across, down = pixels
        offset = targets[:, None] - sites
        squared = square(offset)
        in_reach = squared <= self.longest_sight**2 if view is None else view.reshape(offset.shape)
        seen = None if in_reach.all() else in_reach
        errors = covariance.T[:, :, None] if covariance.any() else None
        precision = forecast(self.design, offset, errors, seen)
        values = np.stack([*(getattr(precision, band) for band in BANDS), precision.dop * 0])
        values[-1, np.arange(len(sites)) % self.gauge_step > 0] = np.nan
        gauged = replace(precision, semi_major=precision.semi_major + values[-1])
        for bent, _ in bent_figures(self.design, offset, errors, seen, gauged, CONFIDENCE):
            values[-1, bent] = 1

        target, pixel = np.nonzero(squared <= square(across) + square(down))
        on_target = _is_inside(offset[target, pixel], across[pixel], down[pixel])
        values[:, pixel[on_target]] = np.nan

        if self.design.method != Method.FREE_STATION:
            gap, normal = _way_to_danger(self.design.method, sites, targets, seen)
            width = HALF * (np.abs(dot(normal, across)) + np.abs(dot(normal, down)))
            crossed = np.flatnonzero((np.abs(gap) <= width) & np.isfinite(values[0]))
            if len(crossed):
                # Any further target off that line or circle makes it harmless.
                on_line = offset[:, crossed] - (gap * normal)[crossed]
                there = forecast(self.design, on_line, errors, in_reach[:, crossed])
                values[:, crossed[np.isnan(there.sd_point)]] = np.nan
        return values


def _is_inside(offset: Positions, across: Positions, down: Positions) -> Mask:
    """Whether an offset from a pixel's centre ends within it."""
    farthest = np.maximum(np.abs(cross(offset, across)), np.abs(cross(offset, down)))
    return farthest <= HALF * np.abs(cross(across, down))


def _way_to_danger(
    method: Method, sites: Positions, targets: Positions, seen: Mask | None
) -> tuple[Floats, Positions]:
    """Signed distance and unit direction to the only line or circle that can lack a solution.

    All targets in sight must lie on it, so any two or three far apart will do to find it.
    """
    corners, spread = [], np.ones((len(targets), 1)) if seen is None else seen
    for _ in range(method.fewest_targets):
        corners.append(targets[np.argmax(spread, axis=0)])
        spread = spread * square(targets[:, None] - corners[-1])
    base = corners[1] - corners[0]
    normal = 1j * base / np.abs(base)
    gap = dot(corners[0] - sites, normal)
    if not method.is_resection:
        return gap, normal
    centre, radius = circle(np.stack(corners, axis=-1))
    away = np.sqrt(square(sites - centre))
    straight = np.isnan(radius)
    return np.where(straight, gap, radius - away), np.where(
        straight, normal, (sites - centre) / away
    )
