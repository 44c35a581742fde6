"""What hides targets from the pixels of a map: the terrain and the obstacles."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ...core.base.arrays import Indices, Mask, Positions
from ...core.base.plane import to_complex
from ...core.base.progress import Progress
from ...core.planning.map.frame import Frame
from ...core.planning.map.viewshed import Viewshed, refined
from ..inputs.planning.obstacles import read_obstacles
from ..inputs.planning.parameters import Planning
from ..inputs.planning.terrain import has_terrain, read_terrain
from ..inputs.run import Run
from .viewsheds import compute_viewsheds, within_limits


def read_view(
    run: Run, planning: Planning, frame: Frame, progress: Progress
) -> Callable[[Indices, Positions, Mask, Progress], None] | None:
    """The `hide` of a `Prospect`; None where nothing can block a sight."""
    has_obstacles = run.parameters.get("OBSTACLES") not in (None, "")
    if not has_obstacles and not has_terrain(run):
        return None
    control, walls = planning.control.coordinates, None
    if has_obstacles:
        obstacles = read_obstacles(run, planning.grid, control, progress.part(0, 0.1))
        walls = obstacles.walls()
    viewsheds = _viewsheds(run, planning, frame, progress.part(0.1, 1)) if has_terrain(run) else {}

    def hide(targets: Indices, sites: Positions, seen: Mask, progress: Progress) -> None:
        if walls is not None and seen.any():
            seen &= ~walls.enclose(sites, progress.part(0, 0))
        for k, (target, row) in enumerate(zip(targets.tolist(), seen)):
            part = progress.part(k / len(targets), (k + 1) / len(targets))
            part(0)
            if target in viewsheds:
                row[row] = ~viewsheds[target].hides(sites[row])
            if walls is not None:
                position, carriers = complex(*control[target]), obstacles.carriers(target)
                row[row] = ~walls.hide(position, sites[row], carriers, part)

    return hide


def _viewsheds(
    run: Run, planning: Planning, frame: Frame, progress: Progress
) -> dict[int, Viewshed]:
    """By the index of the target. One of unknown height has none, as nothing hides it."""
    grid, reach = planning.grid, planning.longest_sight
    outline = grid.to_core(frame.outline(), grid.crs, run.context.transformContext())
    low, high = np.nanmin(outline, axis=0), np.nanmax(outline, axis=0)
    control = planning.control.coordinates
    near = np.flatnonzero(np.hypot(*(control - control.clip(low, high)).T) <= reach)
    if not len(near):
        return {}
    low = np.maximum(low, control[near].min(axis=0) - reach)
    high = np.minimum(high, control[near].max(axis=0) + reach)
    corners, targets = to_complex(np.array([low, high])), to_complex(control[near])
    terrain = read_terrain(run, grid, np.concatenate((corners, targets)), progress.part(0, 0.4))
    if terrain is None or np.isnan(terrain.heights).all():
        return {}
    heights = terrain.targets(targets, planning.heights[near])
    # Smaller cells must not bring a job past the limits.
    for ground in (refined(terrain), terrain):
        viewsheds = {
            index: Viewshed(ground, target, height, corners, reach)
            for index, target, height in zip(near.tolist(), targets.tolist(), heights.tolist())
            if np.isfinite(height)
        }
        if within_limits(list(viewsheds.values())):
            break
    compute_viewsheds(list(viewsheds.values()), progress.part(0.4, 1))
    return viewsheds
