"""What to tell the user of each row of a plan."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..base.arrays import Floats
from ..base.plane import to_complex
from ..base.progress import Progress
from ..base.text import listed, tr
from ..model.points import Points
from ..model.quality import Status
from ..model.settings import Settings
from ..regions.confidence import understatement
from ..resection.circles import weakness_message
from .choice import is_exhaustive
from .forecast import Method
from .plan import Plan, Request, planned_circles
from .reach import Reach


def plan_messages(
    result: Plan,
    control: Points,
    names: Sequence[str],
    sites: Floats,
    request: Request,
    settings: Settings,
    progress: Progress,
) -> list[str]:
    """A message for each row; empty where there is nothing to say."""
    method = request.design.method
    troubled = np.flatnonzero((result.status != Status.OK) & method.is_resection)
    circles = planned_circles(result, troubled, control, sites, progress)
    near = circles.dangerous_by_point()
    terrain = request.limits.terrain
    untested = np.zeros(len(sites)) if terrain is None else np.isnan(terrain.at(to_complex(sites)))
    messages = []
    for row, targets in enumerate(result.target_lists()):
        if row % 200 == 0:
            progress(row / len(result.site))
        site, status = int(result.site[row]), result.status[row]
        point = names[site]
        if not targets:
            messages.append(_unplanned(point, result.shortfalls.get(site), method, control.names))
            continue
        parts, magnified = [], result.precision.dop[row] > request.weak_above
        if status == Status.FAILED or magnified:
            triple, distance = near.get(row, (targets, None))
            others = [control.names[target] for target in triple]
            if status == Status.FAILED:
                pattern = _unsolvable(method, row in near)
                parts.append(pattern.format(point=point, others=listed(others)))
            else:
                away = None if distance is None else settings.length_text(distance)
                rays = method == Method.INTERSECTION
                parts.append(weakness_message(point, others, result.precision.dop[row], away, rays))
        if result.understated[row]:
            parts.append(understatement(point, with_remedy=not magnified))
        if result.ambiguous[row]:
            parts.append(_ambiguous().format(point=point))
        if untested[site]:
            parts.append(tr("The terrain model has no data at the site, so it hides no target."))
        if result.rank[row] == 1 and len(hidden := result.hidden.get(site, ())):
            text = tr("The terrain hides good targets: {targets}.")
            parts.append(text.format(targets=listed([control.names[index] for index in hidden])))
        parts += _search_notes(len(targets), int(result.available[row]), request.target_count)
        messages.append(" ".join(parts))
    return messages


def _unplanned(point: str, reach: Reach | None, method: Method, control: Sequence[str]) -> str:
    if reach is None:
        return tr(
            "{point} has no position: its geometry is empty, or has no place in the control's "
            "CRS. Draw the site, or check its layer's CRS."
        ).format(point=point)
    behind = [control[index] for index in reach.behind_terrain]
    reasons = (
        (len(behind), tr("Hidden by the terrain: {targets}.")),
        (reach.too_far, tr("Beyond the longest sight (MAX_SIGHT): {count}.")),
        (reach.hidden, tr("Hidden by OBSTACLES, as all are from inside a polygon: {count}.")),
        (reach.unlisted, tr("Not listed for it in SIGHTS: {count}.")),
        (reach.underfoot, tr("At the site itself: {count}.")),
    )
    return " ".join(
        (
            tr("Too few targets are in reach of {point}: {count} of the {fewest} needed.").format(
                point=point, count=len(reach.targets), fewest=method.fewest_targets
            ),
            *(text.format(count=count, targets=listed(behind)) for count, text in reasons if count),
            tr("Move the site, add control, or allow more sights."),
        )
    )


def _unsolvable(method: Method, on_circle: bool) -> str:
    if on_circle:
        return tr(
            "{point} lies on the dangerous circle through {others} (a line, if they are in one), "
            "and no choice of targets in reach fixes it. Move the site, bring a target off that "
            "circle into reach, or measure a distance."
        )
    if method in (Method.INTERSECTION, Method.DISTANCES):
        return tr(
            "The sights between {others} and {point} are parallel, or nearly so, and no choice "
            "of targets in reach fixes it. Move the site off their line, or add a target at the "
            "side."
        )
    return tr(
        "No choice of targets in reach fixes {point}: some of {others} coincide, or lie in one "
        "direction from it. Move the site, or add a target at the side."
    )


def _ambiguous() -> str:
    return tr(
        "The figure is ambiguous: two positions fit these distances, {point} and its mirror image "
        "in the line of the targets. Add a target off that line, or give the adjustment an "
        "approximate position."
    )


def _search_notes(count: int, available: int, wanted: int) -> list[str]:
    if count < wanted:
        text = tr("Only {count} of the {wanted} targets asked for are in reach.")
    elif not is_exhaustive(available, count):
        text = tr(
            "The {available} targets in reach are too many for an exhaustive search; these were "
            "chosen by a heuristic, and a better choice may exist."
        )
    else:
        return []
    return [text.format(count=count, wanted=wanted, available=available)]
