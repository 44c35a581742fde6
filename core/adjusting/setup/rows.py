"""The rows of a network that come from heights and from GNSS."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...base.arrays import Floats, Indices, Positions, marked, pick
from ...base.plane import NOWHERE
from ...base.text import tr
from ...equations.differences import bending, differences, distance_errors, reduce_sights
from ...equations.network import Network, Sighting
from ...model.control import Role
from ...model.correlations import Source
from ...model.kinds import Component
from ...model.points import indices_in
from ...model.settings import Settings
from ...model.survey import Survey

# Beside the `Role`s: weighted control that is adjusted as a new point with a measured position.
OBSERVED = len(Role)


@dataclass(frozen=True)
class Stage:
    """A whole `network`, and what its points and rows are in the `survey`.

    Attributes
    ----------
    entry, role : (points,)
        The index among the names of the survey, or of its heights; -1 for the point from which a
        measured position counts. And the `Role` of a known point, or -1.
    listed, covariance : (points,) complex, and (points, 3)
        As in the control list, whatever the role.
    source, index : (rows,)
        The `Source` of a row, and its place there; a vector or point has three places. Both are
        -1 for a row that nobody observed.
    differences : ndarray of int
        The height differences that belong to this stage, also those that give no row.
    """

    survey: Survey
    network: Network
    entry: Indices
    role: Indices
    listed: Positions
    covariance: Floats
    source: Indices
    index: Indices
    differences: Indices

    @classmethod
    def of(cls, survey: Survey, network: Network, settings: Settings) -> Stage:
        """For a network of the survey's plane."""
        role = roles(survey.role, survey.is_new, settings)
        if survey.sight is not None and len(network.row):
            network = replace(network, sight=survey.sight)
        source, none = np.full(len(network.row), int(Source.PLANE)), network.row[:0]
        known = network.listed, network.covariance
        return cls(survey, network, network.point, role, *known, source, network.row, none)

    def name(self, point: int) -> str:
        """Empty for -1, and for the point from which a position counts."""
        net, entry = self.survey.heights, self.entry[point] if point >= 0 else -1
        names = net.names if net and self.network.vertical[point] else self.survey.names
        return names[entry] if entry >= 0 else ""

    def describe(self, row: int) -> str:
        """A row in words."""
        survey, source, index = self.survey, self.source[row], self.index[row]
        if source == Source.CONTROL:
            return tr("listed position of {target}").format(target=survey.names[index // 3])
        if survey.vectors and source == Source.VECTORS:
            return survey.vectors.describe(index // 3)
        return (survey.heights if survey.heights and source == Source.HEIGHTS else survey).describe(
            index
        )

    def with_points(self, entry: Indices, role: Indices | int, **columns: Any) -> Stage:
        """With further points, which are known where the `columns` list them."""
        network, size = self.network.with_points(len(entry), **columns), self.network.size
        return replace(
            self,
            network=network,
            entry=np.append(self.entry, entry),
            role=np.append(self.role, np.broadcast_to(role, len(entry))),
            listed=np.append(self.listed, network.listed[size:]),
            covariance=np.vstack((self.covariance, network.covariance[size:])),
        )

    def with_rows(self, source: int, index: Indices, **columns: Any) -> Stage:
        """With further rows."""
        return replace(
            self,
            network=self.network.with_rows(len(index), **columns),
            source=np.append(self.source, np.full(len(index), source)),
            index=np.append(self.index, index),
        )

    def distance_of(self, row: int) -> int:
        """The row of the distance that was reduced from the same sight as a difference, or -1."""
        net = self.survey.heights
        if net is None or net.distance_row is None or self.source[row] != Source.HEIGHTS:
            return -1
        # The rows of the plane come first, where a stage has them.
        return int(net.distance_row[self.index[row]]) if self.source[0] == Source.PLANE else -1

    def heights_of(self, entries: Indices) -> Indices:
        """The points that are these entries of the survey's heights; -1 stays -1."""
        own = np.flatnonzero(self.network.vertical & (self.entry >= 0))
        point = np.full(max(self.entry.max(initial=0), entries.max(initial=0)) + 2, -1)
        point[self.entry[own]] = own
        return point[entries]


def roles(given: Indices | None, unknown: Any, settings: Settings) -> Indices:
    """The `Role` of each point, with the settings' in place of the default; -1 where `unknown`."""
    usual = Role.DATUM if settings.free else held_role(settings)
    role = np.zeros(len(unknown), int) if given is None else given
    return np.where(unknown, -1, np.where(role == Role.DEFAULT, usual, role))


def held_role(settings: Settings) -> Role:
    """That of control outside a free net."""
    return Role.WEIGHTED if settings.weighted_control else Role.FIXED


def with_heights(stage: Stage, rows: Indices, settings: Settings, in_space: bool) -> Stage:
    """With the heights that these differences tie, and a row for each that has a value.

    `in_space`, the heights of the vectors are added as well.
    """
    survey, net, network = stage.survey, stage.survey.heights, stage.network
    if net is None:
        return stage
    used = marked(np.append(net.station[rows], net.target[rows]), len(net.names))
    if in_space and (vectors := survey.vectors):
        ends = np.array([vectors.station, vectors.target])[:, ~np.isnan(vectors.value[:, 2])]
        used |= marked(pick(indices_in(net.names, vectors.names), ends, -1), len(used))
    entry, mark = np.flatnonzero(used), indices_in(survey.names, net.names)
    stage = stage.with_points(
        entry,
        roles(net.role, np.isnan(net.height), settings)[entry],
        mark=np.where(mark[entry] < 0, network.size + np.arange(len(entry)), mark[entry]),
        listed=net.height[entry],
        hint=NOWHERE if net.approximate is None else net.approximate[entry],
        site=pick(network.listed, mark[entry], NOWHERE),
        vertical=True,
        tested=True,
        covariance=np.outer([1, 0, 0], np.nan_to_num(net.sd_height[entry] ** 2)),
    )
    stage = replace(stage, differences=rows)
    if in_space and net.distance_row is not None:
        # In the plane alone, a distance is taken to be as good as its slope distance.
        own = rows[(net.distance_row[rows] >= 0) & (net.sd_distance[rows] > 0)]
        sd = stage.network.sd.copy()
        sd[net.distance_row[own]] = np.sqrt(distance_errors(net)[0][own])
        stage = replace(stage, network=replace(stage.network, sd=sd))
    ends = np.array([net.station, net.target])
    value, by_zenith, variance, by_length = reduce_sights(net, settings)
    levelled, lone = ~np.isnan(net.dh), net.is_lone_slope
    kind = np.select([lone, np.isnan(value)], [Component.SLOPE, Component.ZENITH], Component.HEIGHT)
    kinds = [lone, kind == Component.ZENITH]
    plan = np.where(kind == Component.HEIGHT, -1, mark[ends])
    usable = (kind == Component.HEIGHT) | (plan >= 0).all(axis=0)
    if in_space:
        usable &= (kind != Component.HEIGHT) | (differences(net, settings)[1] > 0)
    else:
        run = np.abs(np.diff(pick(network.listed, plan, NOWHERE), axis=0)[0]) / net.scale
        known, spread, _ = differences(net, settings, run)
        usable &= np.isfinite(known) & (spread > 0)
    sighting = Sighting(
        np.nan_to_num(net.zenith),
        np.broadcast_to(net.scale, len(kind)),
        net.instrument_height,
        net.target_height,
        net.sd * ~levelled,
        np.where(kind == Component.HEIGHT, variance, 0),
        np.where(np.isnan(net.slope) | lone, 0, by_length) * in_space,
        *np.multiply.outer(bending(settings), np.ones(len(kind))),
    )
    rows = rows[usable[rows]]
    if not len(rows):
        return stage
    station, target = stage.heights_of(ends[:, rows])
    marks = net.instrument_height - net.target_height
    sd = np.select(
        [*kinds, levelled], [net.sd_distance, net.sd_zenith, net.sd], by_zenith * net.sd_zenith
    )
    return stage.with_rows(
        Source.HEIGHTS,
        rows,
        kind=kind[rows],
        station=station,
        target=target,
        plan=plan[:, rows] if plan[:, rows].max() >= 0 else -1,
        value=np.select(kinds, [net.slope, marks], value)[rows],
        sd=sd[rows],
        sight=-1 if net.sight is None else net.sight[rows],
        constants=np.array(sighting)[:, rows],
    )


def with_vectors(stage: Stage) -> Stage:
    """With a row for each component of the survey's baselines and measured positions."""
    survey, vectors, net = stage.survey, stage.survey.vectors, stage.survey.heights
    if vectors is None:
        return stage
    ends = np.array([vectors.station, vectors.target])
    flat = pick(indices_in(survey.names, vectors.names), ends, -1)
    raised = stage.heights_of(pick(indices_in(net.names if net else [], vectors.names), ends, -1))
    sd, number = np.sqrt(np.einsum("nii->ni", vectors.covariance)), np.arange(len(ends.T))
    return _with_components(
        stage, Source.VECTORS, number, np.array([flat, raised]), vectors.value, sd
    )


def with_observed_control(stage: Stage) -> Stage:
    """Weighted control whose errors are correlated with others becomes measured positions."""
    stated, network = stage.survey.correlations, stage.network
    if stated is None:
        return stage
    point, axis = np.divmod(stated.row[stated.source == Source.CONTROL], 3)
    named = marked(point + network.size * (axis == 2), 2 * network.size)
    own = named[network.mark + network.size * network.vertical] & network.tested
    own &= (stage.role == Role.WEIGHTED) & (stage.covariance[:, 0] > 0)
    own = np.flatnonzero(own & (network.vertical | (stage.covariance[:, 1] > 0)))
    vertical, place = network.vertical[own, None], stage.listed[own, None]
    value = np.where(vertical == [False, False, True], (place * [1, -1j, 1]).real, np.nan)
    ends = np.array([[-np.ones_like(own), own]] * 2)
    sd = np.sqrt(stage.covariance[own][:, [0, 1, 0]])
    stage = replace(stage, role=np.where(marked(own, network.size), OBSERVED, stage.role))
    return _with_components(stage, Source.CONTROL, network.mark[own], ends, value, sd)


def _with_components(
    stage: Stage, source: Source, number: Indices, ends: Indices, value: Floats, sd: Floats
) -> Stage:
    """`ends` (2, 2, n) are stations and targets in the plane and in height, of `value`s (n, 3).

    A position has no station. It is a vector of no length from where it was measured, and that
    place is exact control.
    """
    is_position = ends[:, 0].max(axis=0) < 0
    for vertical, place in enumerate((value[:, 0] + 1j * value[:, 1], value[:, 2])):
        own = np.flatnonzero(is_position & ~np.isnan(place))
        ends[vertical, 0, own] = stage.network.size + np.arange(len(own))
        none = np.full(len(own), -1)
        stage = stage.with_points(none, Role.FIXED, listed=place[own], vertical=bool(vertical))
    vector, axis = np.nonzero(~np.isnan(value))
    station, target = ends[axis // 2, :, vector].T
    return stage.with_rows(
        source,
        3 * number[vector] + axis,
        kind=Component.EAST + axis,
        station=station,
        target=target,
        value=value[vector, axis] * ~is_position[vector],
        sd=sd[vector, axis],
        sight=stage.network.sight.max(initial=-1) + 1 + vector,
        constants=np.zeros((len(Sighting._fields), len(vector))),
    )
