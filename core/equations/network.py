"""The working form of a survey: independent groups, each with its own copy of its points."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ..base.arrays import (
    Floats,
    Indices,
    Mask,
    Positions,
    components,
    distinct,
    marked,
    pair_keys,
    pick,
    renumber,
)
from ..base.plane import NOWHERE, to_complex
from ..model.instrument import EXACTLY_CENTRED, Centring
from ..model.kinds import Component, has_backsight, is_angular, is_sight, is_vector
from ..model.survey import Survey

# The arrays over points and over rows, with what an added entry holds unless it is told otherwise.
_POINTS: dict[str, Any] = {
    **dict.fromkeys(("position", "listed", "hint", "site"), NOWHERE),
    **dict.fromkeys(("fixed", "weighted", "datum", "vertical", "tested"), False),
    **dict.fromkeys(("point", "mark", "origin", "covariance", "group"), 0),
}
_ROWS: dict[str, Any] = {
    **dict.fromkeys(("station", "target", "backsight", "plan", "set", "sight", "source"), -1),
    **dict.fromkeys(("row", "row_group", "kind", "value", "sd"), 0),
    **dict.fromkeys(("terms", "loading", "constants"), 0),
}


@dataclass(frozen=True)
class Freedom:
    """How a free net is placed: in a `local` frame, or on control that may have `scaled` it."""

    local: bool
    scaled: bool


class Sighting(NamedTuple):
    """What the rows of heights hold beside their value; 0 where it does not apply.

    `scale` is the length in the plane of a metre on the ground. `set_up_sd` is the error of the
    instrument and target height together, and `variance` that of the distance and of refraction.
    `by_slope` is how a height difference grows with its slope distance, where that is adjusted.
    A sight of the length d is bent by `bending` × d, give or take `bending_sd` × d.
    """

    zenith: Floats
    scale: Floats
    instrument_height: Floats
    target_height: Floats
    set_up_sd: Floats
    variance: Floats
    by_slope: Floats
    bending: Floats
    bending_sd: Floats


@dataclass(frozen=True)
class Network:
    """Points and observations in metres and radians, with complex positions from `origin`.

    A mark's height is a point of its own, whose position is real. So a net of heights is a network
    like any other, and a net in space is one that has both sorts of points.

    Attributes
    ----------
    point, row : int
        The index in the whole network from which this one was split. Rows are sorted by group.
    mark : int
        The `point` of a height's position, if it has one; otherwise the point's own.
    position, listed, hint : complex
        The current estimate, the place in the control list, and the approximate position that
        the user gave; NaN where there is none.
    site : complex
        Where a height lies in the plane, if that is known. It only orders the elimination.
    vertical, fixed, weighted, datum, tested : bool
        Whether a point is a height; is control; gives way, as control, by its weight; helps to
        place a free net; and may, as control, be blamed.
    covariance : (points, 3)
        Of the control, as east², north² and east·north. A height's variance comes first.
    plan : (2 or 0, rows)
        The positions of station and target, for a row between heights that depends on them.
    sight : int
        Rows with one label share the errors of their set-up, or are one vector; -1 for neither.
    source, loading : (sources, rows)
        The labels of errors that correlate rows, or -1, and their shares of a row's `sd`.
    constants : (9 or 0, rows)
        A `Sighting`.
    terms : (parameters, rows)
        The coefficients of further unknowns, such as a scale, of which each group has its own.
        They act on rows outside sets. A group whose coefficients are all 0 goes without.
    free : Freedom or None
        Datum points are not `fixed`, but only `listed`.
    """

    point: Indices
    mark: Indices
    position: Positions
    listed: Positions
    hint: Positions
    origin: Positions
    site: Positions
    vertical: Mask
    fixed: Mask
    weighted: Mask
    datum: Mask
    tested: Mask
    covariance: Floats
    group: Indices
    row: Indices
    row_group: Indices
    kind: Indices
    station: Indices
    target: Indices
    backsight: Indices
    plan: Indices
    set: Indices
    value: Floats
    sd: Floats
    sight: Indices
    source: Indices
    loading: Floats
    constants: Floats
    terms: Floats
    group_count: int
    set_count: int
    centring: Centring
    free: Freedom | None = None

    @classmethod
    def of(cls, survey: Survey, centring: Centring = EXACTLY_CENTRED) -> Network:
        """The plane of a survey as one group, with its control fixed and its rows independent."""
        position, size, count = to_complex(survey.coordinates), len(survey.names), len(survey.kind)
        columns: dict[str, Any] = {name: np.full(size, v) for name, v in _POINTS.items()}
        columns |= {name: np.zeros((0, count), int) for name in ("plan", "source")}
        columns |= {name: np.zeros((0, count)) for name in ("terms", "loading", "constants")}
        for name in ("kind", "station", "target", "backsight", "set", "value", "sd", "covariance"):
            columns[name] = getattr(survey, name)
        columns |= {
            "point": np.arange(size),
            "mark": np.arange(size),
            "position": position,
            "listed": position,
            "hint": to_complex(survey.approximate),
            "origin": np.zeros(size, complex),
            "fixed": ~survey.is_new,
            "tested": np.ones(size, bool),
            "row": np.arange(count),
            "row_group": np.zeros(count, int),
            "sight": np.full(count, -1),
        }
        return cls(**columns, group_count=1, set_count=len(survey.set_names), centring=centring)

    def with_points(self, count: int, **columns: Any) -> Network:
        """A whole network with further points."""
        added = self.size + np.arange(count)
        columns = _POINTS | {"point": added, "mark": added} | columns
        return replace(
            self, **{k: _longer(getattr(self, k).T, v, count).T for k, v in columns.items()}
        )

    def with_rows(self, count: int, **columns: Any) -> Network:
        """A whole network with further rows. A table that is given with more lines is widened."""
        columns = _ROWS | {"row": len(self.row) + np.arange(count)} | columns
        for name, values in columns.items():
            own = getattr(self, name)
            if np.ndim(values) == 2 and not len(own):
                own = np.full((len(values), len(self.row)), _ROWS[name], own.dtype)
            columns[name] = _longer(own, values, count)
        return replace(self, **columns)

    @property
    def size(self) -> int:
        """The number of points."""
        return len(self.point)

    @cached_property
    def ends(self) -> Indices:
        """Station, target and backsight of every row, and its `plan`."""
        return np.vstack((self.station, self.target, self.backsight, self.plan))

    @cached_property
    def degree(self) -> Indices:
        """The number of rows at each point."""
        return np.bincount(self.ends.ravel() + 1, minlength=self.size + 1)[1:]

    @cached_property
    def sights(self) -> Indices:
        """The rows that are readings or lengths in the plane."""
        return np.flatnonzero(is_sight(self.kind))

    @property
    def sighted_heights(self) -> Mask:
        """Whether each row rests on an instrument height and a target height."""
        if not len(self.constants):
            return np.zeros(len(self.row), bool)
        return (Sighting(*self.constants).zenith > 0) | (self.kind == Component.SLOPE)

    @property
    def legs(self) -> tuple[Indices, Indices]:
        """The row and the far end of each line of the `sights`; backsights come last."""
        angles = np.flatnonzero(self.backsight >= 0)
        far = np.append(self.target[self.sights], self.backsight[angles])
        return np.append(self.sights, angles), far

    @cached_property
    def by_kind(self) -> list[tuple[int, Indices | slice, Indices]]:
        """Each kind that occurs, with its rows and their `ends`."""
        kinds = np.flatnonzero(np.bincount(self.kind)).tolist()
        rows: list[Any] = [
            np.flatnonzero(self.kind == k) if kinds[1:] else slice(None) for k in kinds
        ]
        return [(kind, own, self.ends[:, own]) for kind, own in zip(kinds, rows)]

    @cached_property
    def twin(self) -> Indices:
        """For a height, the position of its mark if its group has that; otherwise the point."""
        if not self.vertical.any():
            return np.arange(self.size)
        keys = pair_keys(self.group, self.mark, int(self.mark.max()) + 1)
        _, first, owner = np.unique(keys, return_index=True, return_inverse=True)
        return first[owner]

    @cached_property
    def uncertain(self) -> Mask:
        """Whether each point is control with an error of its own."""
        return self.fixed & (self.covariance[:, 0] + self.covariance[:, 1] > 0)

    @cached_property
    def moved(self) -> Mask:
        """The points that the adjustment moves, which tie observations into groups."""
        return ~self.fixed | (self.uncertain & self.weighted)

    @cached_property
    def shared_control(self) -> Mask:
        """Whether each point is control on several rows. On one, its error adds to that row's."""
        return self.fixed & (self.degree > 1) & (self.tested | self.uncertain)

    @cached_property
    def shared_errors(self) -> Indices:
        """For each row's centring, its set-up heights and its `source`s, the number of that error
        among those that several rows share, or -1. Without any, it has no lines."""
        labelled, count = self.sight >= 0, len(self.row)
        if not (labelled.any() or len(self.source)):
            return np.zeros((0, count), int)
        # Readings see the centring across the sight, angles across two, and the rest along it.
        way = is_angular(self.kind) * 1 + has_backsight(self.kind)
        centred = labelled & any(self.centring) & ~is_vector(self.kind)
        raised = labelled & (
            Sighting(*self.constants).set_up_sd > 0 if len(self.constants) else False
        )
        keys = np.vstack(
            (
                np.where(centred & (self.kind != Component.HEIGHT), 5 * self.sight + way, -1),
                np.where(raised, 5 * self.sight + 3, -1),
                np.where(self.source >= 0, 5 * self.source + 4, -1),
            )
        )
        (sources, _), number = _copies(keys, self.row_group, int(keys.max(initial=0)) + 1)
        several = np.bincount(number.ravel() + 1, minlength=len(sources) + 1)[1:] > 1
        number = pick(np.where(several, np.cumsum(several) - 1, -1), number, -1)
        return number if several.any() else number[:0]

    def independent(self) -> Network:
        """With no error shared between rows, which is good enough for start positions."""
        unlabelled = np.full(len(self.row), -1)
        return replace(self, sight=unlabelled, source=self.source[:0], loading=self.loading[:0])

    def touching(self, points: Mask) -> Mask:
        """Whether each row has an end among the points of a mask."""
        return np.append(points, False)[self.ends].any(axis=0)

    def connect(self, rows: Indices, links: Mask) -> Indices:
        """A label for each of `rows`, equal where sets, shared errors or the `links` tie them.

        The position and the height of a mark are tied if both are among the `links`.
        """
        node = np.where(links, np.where(links[self.twin], self.twin, np.arange(self.size)), -1)
        parts, count = [pick(node, self.ends[:, rows], -1)], self.size
        vector = np.where(is_vector(self.kind), self.sight, -1)
        for labels in (self.set[None], self.shared_errors, vector[None]):
            if (most := int(labels.max(initial=-1))) >= 0:
                parts.append(np.where(labels >= 0, labels + count, -1)[:, rows])
                count += most + 1
        nodes = np.vstack(parts)
        lead = nodes.max(axis=0, initial=-1)
        ties = (nodes >= 0) & (nodes != lead)
        root = components(count, np.broadcast_to(lead, nodes.shape)[ties], nodes[ties])
        label = np.where(lead >= 0, pick(root, lead, 0), count + np.arange(len(rows)))
        return renumber(label, count + len(rows))[1]

    def only(self, rows: Indices | Mask) -> Network:
        """The same points with some of the rows."""
        rows = np.flatnonzero(rows) if rows.dtype == bool else rows
        return replace(self, **{name: getattr(self, name).take(rows, axis=-1) for name in _ROWS})

    def split(self, rows: Indices, label: Indices) -> tuple[Network, Indices]:
        """The rows as a network with a group for each label, and the source of its points.

        A row may be listed under several labels; each group gets its own points and sets.
        """
        if np.any(label[1:] < label[:-1]):
            order = np.argsort(label, kind="stable")
            rows, label = rows[order], label[order]
        labels, label = renumber(label, int(label.max(initial=0)) + 1)
        (source, group), ends = _copies(self.ends[:, rows], label, self.size)
        (sets, _), set_index = _copies(self.set[rows], label, self.set_count)
        columns = {"group": group, "row_group": label, "set": set_index, "plan": ends[3:]}
        columns |= dict(zip(("station", "target", "backsight"), ends))
        others: dict[str, Any] = {k: getattr(self, k)[source] for k in _POINTS if k not in columns}
        others |= {k: getattr(self, k)[..., rows] for k in _ROWS if k not in columns} | columns
        return replace(self, **others, group_count=len(labels), set_count=len(sets)), source

    def select(self, groups: Mask) -> tuple[Network, Indices]:
        """The groups of a mask, in their order, and the source of their points."""
        rows = np.flatnonzero(groups[self.row_group])
        return self.split(rows, self.row_group[rows])

    def centred(self) -> Network:
        """With each group's origin at one of its control points, to keep all digits in play."""
        shift = np.zeros(self.group_count, complex)
        known = ~np.isnan(self.listed) & ~self.vertical
        shift[self.group[known]] = self.listed[known]
        shift = shift[self.group] * ~self.vertical
        return replace(
            self,
            origin=self.origin + shift,
            position=self.position - shift,
            listed=self.listed - shift,
            hint=self.hint - shift,
        )

    def neighbours(self, rows: Indices) -> Indices:
        """The distinct ordered pairs of points (2 × pairs, sorted) that the rows sight."""
        legs = self.backsight[rows] >= 0
        first = np.concatenate((self.station[rows], self.station[rows][legs]))
        second = np.concatenate((self.target[rows], self.backsight[rows][legs]))
        keys = pair_keys(np.append(first, second), np.append(second, first), self.size)
        return np.array(np.divmod(distinct(keys), max(self.size, 1)))

    def unknown_count(self, points: Mask) -> Indices:
        """For each group, the number of coordinates of its points in a mask."""
        counts = np.bincount(self.group, points * (2 - self.vertical), self.group_count)
        return counts.astype(int)

    def has(self, rows: Mask) -> Mask:
        """Whether each group has a row of a mask."""
        return marked(self.row_group[rows], self.group_count)


def _longer(array: Any, values: Any, count: int) -> Any:
    """With `count` more entries along the last axis."""
    added = np.broadcast_to(np.asarray(values, array.dtype), (*array.shape[:-1], count))
    return np.concatenate((array, added), axis=-1)


def _copies(items: Indices, label: Indices, count: int) -> tuple[tuple[Indices, Indices], Indices]:
    """Number the distinct pairs of label and item; -1 stays -1."""
    present = items >= 0
    pairs, index = pair_keys(label, items, count)[present], np.full(items.shape, -1)
    keys = distinct(pairs)
    index[present] = np.searchsorted(keys, pairs)
    group, source = np.divmod(keys, max(count, 1))
    return (source, group), index
