"""A survey in arrays: its points and what was observed between them."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array
from ..base.errors import InputError
from ..base.text import tr
from .kinds import Kind


@dataclass(frozen=True)
class Observation:
    """One observed value and its standard deviation, in radians (clockwise) or metres."""

    kind: Kind
    station: str
    target: str
    value: float
    sd: float
    backsight: str = ""
    set: str = ""


@dataclass(frozen=True)
class Survey:
    """Points and observations, in radians and metres.

    For each point: `names`; `coordinates` (east, north; NaN for a new point); `covariance`
    (east², north², east·north; 0 for exact control and for new points); `approximate` (NaN
    where there is none).

    For each observation: `kind`; `station`, `target` and `backsight` (indices of points, -1
    for no backsight); `set` (an index into `set_names` for a direction, else -1); `value`;
    `sd`. A set belongs to one station and has one orientation. Where `value` has been reduced to
    the plane, `as_read` keeps the values from before.
    """

    names: Sequence[str]
    coordinates: Array
    covariance: Array
    approximate: Array
    kind: Array
    station: Array
    target: Array
    backsight: Array
    set: Array
    value: Array
    sd: Array
    set_names: Sequence[str]
    as_read: Array | None = None

    def __post_init__(self) -> None:
        checks = (
            (~np.isfinite(self.value), tr("its value is not a number")),
            (~(np.isfinite(self.sd) & (self.sd > 0)), tr("its precision must be above zero")),
            ((self.kind == Kind.DISTANCE) & (self.value <= 0), tr("a distance must be above zero")),
            ((self.kind == Kind.ANGLE) & (self.backsight < 0), tr("an angle needs a backsight")),
            ((self.kind == Kind.DIRECTION) & (self.set < 0), tr("a direction needs a set")),
        )
        for faulty, reason in checks:
            if faulty.any():
                row = int(np.argmax(faulty))
                raise InputError(
                    tr("The {observation} cannot be used: {reason}.").format(
                        observation=self.describe(row), reason=reason
                    )
                )

    @property
    def observed(self) -> Array:
        """The values before any reduction to the plane."""
        return self.value if self.as_read is None else self.as_read

    @property
    def is_new(self) -> Array:
        """Whether each point is a new point."""
        return np.isnan(self.coordinates[:, 0])

    def describe(self, row: int) -> str:
        """An observation in words, such as "direction P → A (set 2)"."""
        patterns = (
            tr("direction {station} → {target}"),
            tr("azimuth {station} → {target}"),
            tr("angle at {station} from {backsight} to {target}"),
            tr("distance {station} → {target}"),
        )
        text = patterns[self.kind[row]].format(
            station=self.names[self.station[row]],
            target=self.names[self.target[row]],
            backsight=self.names[self.backsight[row]],
        )
        label = self.set_names[self.set[row]] if self.set[row] >= 0 else ""
        return (
            tr("{observation} (set {set})").format(observation=text, set=label) if label else text
        )

    @classmethod
    def build(
        cls,
        control: Mapping[str, Sequence[float]],
        observations: Iterable[Observation],
        approximate: Mapping[str, Sequence[float]] | None = None,
    ) -> Survey:
        """A survey from named points.

        A control point is (east, north), optionally followed by one standard deviation, by
        sd_e and sd_n, or by those and cov_en. Every other name is a new point.
        """
        rows = list(observations)
        index = {name: number for number, name in enumerate(control)}
        sets: dict[tuple[str, str], int] = {}
        numbers = [
            (
                row.kind,
                index.setdefault(row.station, len(index)),
                index.setdefault(row.target, len(index)),
                index.setdefault(row.backsight, len(index))
                if row.kind == Kind.ANGLE and row.backsight
                else -1,
                sets.setdefault((row.station, row.set), len(sets))
                if row.kind == Kind.DIRECTION
                else -1,
            )
            for row in rows
        ]
        coordinates, hints = np.full((2, len(index), 2), np.nan)
        covariance = np.zeros((len(index), 3))
        for number, (east, north, *precision) in enumerate(control.values()):
            coordinates[number] = east, north
            if precision:
                sd_east, sd_north = precision[0], precision[:2][-1]
                covariance[number] = sd_east**2, sd_north**2, sum(precision[2:3])
        for name, position in (approximate or {}).items():
            if name in index and name not in control:
                hints[index[name]] = position
        kind, station, target, backsight, set_index = np.array(numbers, int).reshape(-1, 5).T.copy()
        return cls(
            names=list(index),
            coordinates=coordinates,
            covariance=covariance,
            approximate=hints,
            kind=kind,
            station=station,
            target=target,
            backsight=backsight,
            set=set_index,
            value=np.array([row.value for row in rows], float),
            sd=np.array([row.sd for row in rows], float),
            set_names=[label for _, label in sets],
        )
