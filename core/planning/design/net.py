"""A planned net, and the survey that a faultless observer would bring home from it."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ...base.arrays import Indices, Mask, Positions, components, distinct, marked, pair_keys
from ...base.plane import azimuth, to_pairs
from ...model.instrument import Instrument
from ...model.kinds import Kind
from ...model.points import Points
from ...model.survey import Survey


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
