"""For each site the best targets, and what they will give."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, fields
from itertools import islice

import numpy as np

from ..base.arrays import Floats, Indices, Mask, Positions, distinct, offsets
from ..base.ellipses import Precision
from ..base.errors import InputError
from ..base.plane import azimuth, clockwise, to_complex
from ..base.progress import SILENT, Progress
from ..base.statistics import confidence_factor
from ..base.text import tr
from ..model.points import Points
from ..model.quality import Status
from ..regions.confidence import Regions
from ..regions.figures import Figures
from ..resection.circles import Circles
from .choice import SIGHTS_AT_ONCE, View, best_choices
from .forecast import Design, Method, bent_figures, forecast, is_ambiguous
from .reach import Limits, Reach

MOST_SIGHTS = 5_000_000
SITES_AT_ONCE = 100
# The ranking does not see that a figure is hopeless, so a few more than wanted are forecast.
SPARE_CHOICES = 2


@dataclass(frozen=True)
class Request:
    """What to plan. A `target_count` of 0 takes all targets in reach."""

    design: Design = Design()
    limits: Limits = Limits()
    target_count: int = 3
    alternatives: int = 1
    weak_above: float = 10.0
    confidence: float = 0.95

    def __post_init__(self) -> None:
        fewest = self.design.method.fewest_targets
        if 0 < self.target_count < fewest:
            text = tr(
                "This method needs at least {fewest} targets, but the number of targets "
                "(TARGET_COUNT) is {count}. Raise it, or set 0 for all in reach."
            )
            raise InputError(text.format(fewest=fewest, count=self.target_count))


@dataclass(frozen=True)
class Plan:
    """A row for each site and rank; a failed site has one.

    `targets` holds the rows' control points end to end, `count` of each, clockwise. `available`
    is the number in reach. `shortfalls` has the reach of each site with too few. `hidden` has, for
    each other site, the targets behind the terrain that its best choice would hold without it.
    """

    site: Indices
    rank: Indices
    count: Indices
    targets: Indices
    available: Indices
    precision: Precision
    status: Indices
    ambiguous: Mask
    understated: Mask
    shortfalls: dict[int, Reach]
    hidden: dict[int, Indices]

    def target_lists(self) -> Iterator[list[int]]:
        """The targets of each row."""
        for begin, count in zip(offsets(self.count).tolist(), self.count.tolist()):
            yield self.targets[begin : begin + count].tolist()


def plan(
    control: Points,
    names: Sequence[str],
    sites: Floats,
    request: Request,
    progress: Progress = SILENT,
) -> Plan:
    """The best choices for the sites (n × 2, in metres; NaN where one has no position)."""
    position, known = to_complex(sites), _Control(control, request.design)
    choices, available, shortfalls, hidden = _choose(
        known, names, position, request, progress.part(0, 0.9)
    )
    site = np.repeat(np.arange(len(choices)), [len(rows) for rows in choices])
    count = np.array([rows.shape[1] for rows in choices], int)[site]
    targets = np.concatenate([np.zeros(0, int), *(rows.ravel() for rows in choices)])

    figures = {field.name: np.full(len(site), np.nan) for field in fields(Precision)}
    ambiguous, understated = np.zeros((2, len(site)), bool)
    for rows, places, view in known.views(position[site], targets, count):
        progress(0.9)
        precision = forecast(view.design, view.offset, view.covariance)
        for name, values in figures.items():
            values[rows] = getattr(precision, name)
        if view.design.method == Method.DISTANCES:
            ambiguous[rows] = is_ambiguous(view.design, view.offset, view.covariance)
        for bent, _ in _bent(view, precision, request.confidence):
            understated[rows[bent]] = True
        targets[places] = np.take_along_axis(targets[places], clockwise(azimuth(view.offset.T)), 1)

    solved = np.isfinite(figures["sd_point"])
    first = np.searchsorted(site, site)
    before = np.cumsum(solved) - solved
    rank = before - before[first] + 1
    lost = np.bincount(site, solved)[site] == 0
    kept = np.where(lost, first == np.arange(len(site)), solved & (rank <= request.alternatives))
    weak = (figures["dop"] > request.weak_above) | understated
    return Plan(
        site[kept],
        rank[kept],
        count[kept],
        targets[np.repeat(kept, count)],
        available[site[kept]],
        Precision(**{name: values[kept] for name, values in figures.items()}),
        np.select([lost, weak], [Status.FAILED, Status.WEAK], Status.OK)[kept],
        (ambiguous & solved)[kept],
        understated[kept],
        shortfalls,
        hidden,
    )


def planned_regions(
    result: Plan, control: Points, sites: Floats, request: Request, progress: Progress = SILENT
) -> Regions:
    """The confidence region that each row will have."""
    centres, factor = sites[result.site], confidence_factor(request.confidence)
    regions = Regions.of_ellipses(centres, result.precision, factor)
    known = _Control(control, request.design)
    for rows, _, view in known.views(to_complex(centres), result.targets, result.count):
        precision = forecast(view.design, view.offset, view.covariance)
        for bent, figures in _bent(view, precision, request.confidence):
            regions.add_traced(rows[bent], figures, np.full(len(bent), factor**2), progress)
    return regions


def planned_circles(
    result: Plan, rows: Indices, control: Points, sites: Floats, progress: Progress
) -> Circles:
    """For some rows of a planned resection, the circle of the strongest three targets."""
    seen = result.targets, offsets(result.count)[rows], result.count[rows]
    weak = result.status[rows] != Status.OK
    return Circles.of(rows, sites[result.site[rows]], weak, control.coordinates, seen, progress)


class _Control:
    """The control as the forecast takes it."""

    def __init__(self, control: Points, design: Design) -> None:
        self.position = to_complex(control.coordinates)
        self._covariance = control.covariance.T if control.covariance.any() else None
        self.design = design

    def view(self, targets: Indices, sites: Positions) -> View:
        """From each site to its row of targets."""
        covariance = None if self._covariance is None else self._covariance.take(targets.T, axis=1)
        return View(self.design, self.position.take(targets.T) - sites, covariance)

    def views(
        self, sites: Positions, targets: Indices, count: Indices
    ) -> Iterator[tuple[Indices, Indices, View]]:
        """Batches of the choices, whose `targets` lie end to end, with the places of those."""
        begin = offsets(count)
        for size in distinct(count[count > 0]).tolist():
            alike = np.flatnonzero(count == size)
            batches = min(len(alike), 1 + len(alike) * size // SIGHTS_AT_ONCE)
            for rows in np.array_split(alike, batches):
                places = begin[rows, None] + np.arange(size)
                yield rows, places, self.view(targets[places], sites[rows])


def _bent(view: View, precision: Precision, confidence: float) -> list[tuple[Indices, Figures]]:
    return bent_figures(view.design, view.offset, view.covariance, None, precision, confidence)


def _choose(
    control: _Control,
    names: Sequence[str],
    position: Positions,
    request: Request,
    progress: Progress,
) -> tuple[list[Indices], Indices, dict[int, Reach], dict[int, Indices]]:
    """Each site's rows of targets (one empty row if it has too few); the rest as in `Plan`."""
    choices = [np.zeros((1, 0), int)] * len(position)
    available, shortfalls, sights = np.zeros(len(position), int), {}, 0
    hidden = {}
    reaches = request.limits.reaches(names, position, control.position, progress)
    while batch := list(islice(reaches, SITES_AT_ONCE)):
        progress(batch[0][0] / len(position))
        alike: dict[int, dict[int, Indices]] = {}
        for site, reach in batch:
            available[site] = len(reach.targets)
            if len(reach.targets) < request.design.method.fewest_targets:
                shortfalls[site] = reach
            else:
                alike.setdefault(len(reach.targets), {})[site] = reach.targets
                if len(reach.behind_terrain):
                    hidden[site] = _missed(control, position[site], reach, request, progress)
        for count, group in alike.items():
            size = min(request.target_count or count, count)
            sights += len(group) * size * (request.alternatives if size < count else 1)
            if sights > MOST_SIGHTS:
                raise _too_many()
            targets = np.stack(list(group.values()))
            view = control.view(targets, position[list(group)])
            found = best_choices(view, size, request.alternatives + SPARE_CHOICES, progress)
            for site, own, rows in zip(group, targets, found):
                choices[site] = own[rows]
    return choices, available, shortfalls, hidden


def _missed(
    control: _Control, site: complex, reach: Reach, request: Request, progress: Progress
) -> Indices:
    """The targets behind the terrain that belong to the best choice on open ground."""
    targets = np.union1d(reach.targets, reach.behind_terrain)
    size = min(request.target_count or len(targets), len(targets))
    best = best_choices(control.view(targets[None], np.array([site])), size, 1, progress)[0][0]
    return np.intersect1d(targets[best], reach.behind_terrain)


def _too_many() -> InputError:
    text = tr(
        "The plan would hold more than {limit} sights. Ask for fewer targets (TARGET_COUNT) or "
        "ALTERNATIVES, set a shorter longest sight (MAX_SIGHT), or select fewer sites."
    )
    return InputError(text.format(limit=MOST_SIGHTS))
