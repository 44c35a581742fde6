"""A planned net, and what the adjustment will report of it: that of its exact values."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from ..adjusting.job import adjust_from
from ..base.arrays import Floats, Indices, Mask, Positions, components, distinct, marked, pair_keys
from ..base.errors import InputError
from ..base.plane import NOWHERE, azimuth, to_complex, to_pairs
from ..base.progress import Progress
from ..base.text import tr
from ..equations.groups import MOST_IN_A_GROUP
from ..model.instrument import Instrument
from ..model.kinds import Kind
from ..model.points import Points
from ..model.quality import Status
from ..model.result import Adjustment
from ..model.settings import Settings
from ..model.survey import Survey
from ..regions.confidence import with_region_verdicts
from ..start.meshes import LARGEST_MESH
from ..start.search import LARGEST_CLUSTER
from .forecast import ON_TARGET
from .mesh import MOST_SIGHTS_A_POINT, surely_held

MOST_SIGHTS = MOST_IN_A_GROUP // 2
LENGTHS_AT_ONCE = 500_000


class Observe(IntEnum):
    """What is observed along every sight."""

    BOTH = 0
    DIRECTIONS = 1
    DISTANCES = 2


@dataclass(frozen=True)
class PlannedNet:
    """`names` and complex `position` list the control, then the sites.

    `sights` (2, n) are indices of station and target. No sight occurs twice or has no length.
    """

    control: Points
    names: list[str]
    position: Positions
    sights: Indices
    observe: Observe

    @property
    def is_control(self) -> Mask:
        """Whether each point is a control point."""
        return np.arange(len(self.names)) < len(self.control.names)

    def survey(self, instrument: Instrument) -> Survey:
        """The exact values, sight by sight. A station's directions form one set."""
        size, (station, target) = len(self.names), self.sights
        offset = self.position[target] - self.position[station]
        values = {Kind.DIRECTION: azimuth(offset) % (2 * np.pi), Kind.DISTANCE: np.abs(offset)}
        if self.observe != Observe.BOTH:
            del values[Kind.DISTANCE if self.observe == Observe.DIRECTIONS else Kind.DIRECTION]
        kind = np.tile(np.array(list(values), int), len(offset))
        station, target = self.sights.repeat(len(values), axis=1)
        sets = np.full(len(kind), -1)
        stations, sets[kind == Kind.DIRECTION] = np.unique(
            station[kind == Kind.DIRECTION], return_inverse=True
        )
        return Survey(
            names=self.names,
            coordinates=np.where(self.is_control[:, None], to_pairs(self.position), np.nan),
            covariance=np.pad(
                self.control.covariance, ((0, size - len(self.control.names)), (0, 0))
            ),
            approximate=np.full((size, 2), np.nan),
            kind=kind,
            station=station,
            target=target,
            backsight=np.full(len(kind), -1),
            set=sets,
            value=np.column_stack(list(values.values())).ravel(),
            sd=np.column_stack([instrument.sd(*pair) for pair in values.items()]).ravel(),
            set_names=[""] * len(stations),
        )

    def surely_unique(self) -> Mask:
        """The points whose sights can have no second solution; others may have none either.

        Directions with distances make a rigid figure of a station and its targets, and two such
        figures are one if their stations sight each other. Two control points hold a figure.
        """
        if self.observe != Observe.BOTH:
            return self.is_control
        size, (station, target) = len(self.names), self.sights
        mutual = np.isin(pair_keys(target, station, size), pair_keys(station, target, size))
        figure = components(size, station[mutual], target[mutual])[station]
        # Control points that share a position count as one.
        places = np.unique(self.position[self.is_control], return_inverse=True)[1]
        known = self.is_control[self.sights]
        tied = np.broadcast_to(figure, known.shape)[known]
        ties = distinct(pair_keys(tied, places[self.sights[known]], size))
        held = np.bincount(ties // size, minlength=size)[figure] >= 2
        return self.is_control | marked(self.sights[:, held], size)


def design(net: PlannedNet, survey: Survey, settings: Settings, progress: Progress) -> Adjustment:
    """Adjust `net.survey`. A point that only its planned position can single out is weak.

    A start at the planned position would hide a second solution, so the adjustment searches for
    every point that could have one, as it will with the real observations.
    """
    unique = net.surely_unique()
    if net.observe == Observe.DISTANCES and _is_large_mesh(net):
        sd = np.sqrt(survey.sd**2 + settings.centring.sight_variance)
        unique = surely_held(net.position, net.sights, sd, unique, progress.part(0, 0))
    start = np.where(unique, net.position, NOWHERE)
    result = unaided = adjust_from(start, survey, settings, progress.part(0, 0.8))
    point, sighted = result.point, marked(net.sights, len(net.names))
    missed = ~(np.abs(to_complex(result.coordinates) - net.position[point]) < ON_TARGET)
    if np.any(missed & sighted[point]):
        found = point[unaided.status != Status.FAILED]
        start[found] = net.position[found]
        planned = np.where(net.is_control[:, None], np.nan, to_pairs(net.position))
        aided = replace(survey, approximate=planned)
        result = adjust_from(start, aided, settings, progress.part(0.8, 1))
        for row in np.flatnonzero(missed & (result.status != Status.FAILED)).tolist():
            text = tr(
                "The figure of {point} is ambiguous: its precision holds, but the adjustment will "
                "need an approximate position."
            ).format(point=result.names[row])
            parts = text, unaided.messages[row], result.messages[row]
            result.messages[row] = " ".join(filter(None, parts))
            result.status[row] = max(result.status[row], Status.WEAK)
    for row in np.flatnonzero(~sighted[point]).tolist():
        text = (
            tr("{point} has no position. Draw it, or fill in its coordinates.")
            if np.isnan(net.position[point[row]])
            else tr("Too few observations fix {point}: it has no sight. Add some, or move it.")
        )
        result.messages[row] = text.format(point=result.names[row])
    return with_region_verdicts(
        replace(result, sigma0=np.full(len(point), np.nan)), progress.part(1, 1)
    )


def _is_large_mesh(net: PlannedNet) -> bool:
    """Whether the adjustment would start it as a mesh, and few sights meet in each point."""
    sites, sights = len(net.names) - len(net.control.names), np.bincount(net.sights.ravel())
    return LARGEST_CLUSTER < sites <= LARGEST_MESH and not np.any(sights > MOST_SIGHTS_A_POINT)


def is_in_reach(length: Floats, longest: float) -> Mask:
    """Whether each length is that of a sight. NaN is not."""
    return (length > ON_TARGET) & (length <= longest)


def all_in_reach(
    position: Positions, sites: Indices, longest: float, progress: Progress
) -> Indices:
    """From each of the sites to every point in reach."""
    order = np.argsort(position.real)
    east, sites = position.real[order], order[np.isin(order, sites) & ~np.isnan(position[order])]
    found, count = [np.zeros((2, 0), int)], 0
    step = max(LENGTHS_AT_ONCE // len(position), 1)
    for begin in range(0, len(sites), step):
        progress(begin / len(sites))
        part = sites[begin : begin + step]
        first = np.searchsorted(east, position[part[0]].real - longest)
        near = order[first : np.searchsorted(east, position[part[-1]].real + longest, "right")]
        row, column = np.nonzero(
            is_in_reach(np.abs(position[near] - position[part, None]), longest)
        )
        found.append(np.stack((part[row], near[column])))
        count += len(row)
        if count > MOST_SIGHTS:
            text = tr("More than {limit} sights are in reach. Shorten MAX_SIGHT, or give SIGHTS.")
            raise InputError(text.format(limit=MOST_SIGHTS))
    sights = np.hstack(found)
    return sights[:, np.lexsort(sights[::-1])]


def without_repeats(sights: Indices, size: int) -> Indices:
    """Each sight where it first occurs. There are `size` points."""
    keys = pair_keys(sights[0], sights[1], size)
    return sights[:, np.sort(np.unique(keys, return_index=True)[1])]
