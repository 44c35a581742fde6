"""The working form of a survey: independent groups, each with its own copy of its points."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..base.arrays import Array, components, distinct, marked, pick, renumber
from ..base.plane import to_complex
from ..model.instrument import EXACTLY_CENTRED, Centring
from ..model.kinds import Kind, from_north, is_length
from ..model.survey import Survey

_POINT_FIELDS = ("point", "position", "listed", "origin", "fixed", "covariance", "hint")
_ROW_FIELDS = ("row", "kind", "value", "sd", "terms")


@dataclass(frozen=True)
class Freedom:
    """How a free net is placed: in a `local` frame, or on control that may have `scaled` it."""

    local: bool
    scaled: bool


@dataclass(frozen=True)
class Network:
    """Points and observations as in `Survey`, with complex positions relative to `origin`.

    The arrays from `point` to `group` have an entry for each point, and those from `row` to `sd`
    one for each observation. Lengths are metres, and angles radians.

    Attributes
    ----------
    point, row : int
        The index in the survey. Rows are sorted by `row_group`.
    position, listed, hint : complex
        The current estimate, the place in the control list, and the approximate position that
        the user gave; NaN where there is none.
    covariance : (points, 3)
        Of the control, as east², north² and east·north.
    terms : (parameters, rows)
        The coefficients of further unknowns, such as a scale, of which each group has its own.
        They act on rows outside sets. A group whose coefficients are all 0 goes without.
    free : Freedom or None
        In a free net no point is fixed, and the control is only `listed`.
    """

    point: Array
    position: Array
    listed: Array
    origin: Array
    fixed: Array
    covariance: Array
    hint: Array
    group: Array
    row: Array
    row_group: Array
    kind: Array
    station: Array
    target: Array
    backsight: Array
    set: Array
    value: Array
    sd: Array
    terms: Array
    group_count: int
    set_count: int
    centring: Centring
    free: Freedom | None = None

    @classmethod
    def of(cls, survey: Survey, centring: Centring = EXACTLY_CENTRED) -> Network:
        """The whole survey as one group."""
        position, count = to_complex(survey.coordinates), len(survey.names)
        return cls(
            point=np.arange(count),
            position=position,
            listed=position,
            origin=np.zeros(count, complex),
            fixed=~survey.is_new,
            covariance=survey.covariance,
            hint=to_complex(survey.approximate),
            group=np.zeros(count, int),
            row=np.arange(len(survey.kind)),
            row_group=np.zeros(len(survey.kind), int),
            kind=survey.kind,
            station=survey.station,
            target=survey.target,
            backsight=survey.backsight,
            set=survey.set,
            value=survey.value,
            sd=survey.sd,
            terms=np.zeros((0, len(survey.kind))),
            group_count=1,
            set_count=len(survey.set_names),
            centring=centring,
        )

    @property
    def size(self) -> int:
        """The number of points."""
        return len(self.point)

    @cached_property
    def ends(self) -> Array:
        """Station, target and backsight of every row."""
        return np.stack((self.station, self.target, self.backsight))

    @cached_property
    def by_kind(self) -> list[tuple[Kind, Array, Array]]:
        """Each kind that occurs, with its rows (indices, or a slice of all) and their `ends`."""
        kinds = np.flatnonzero(np.bincount(self.kind)).tolist()
        rows = [np.flatnonzero(self.kind == one) if kinds[1:] else slice(None) for one in kinds]
        return [(Kind(kind), own, self.ends[:, own]) for kind, own in zip(kinds, rows)]

    @cached_property
    def uncertain(self) -> Array:
        """Whether each point is control with an error of its own."""
        return self.fixed & (self.covariance[:, 0] + self.covariance[:, 1] > 0)

    @cached_property
    def shared_control(self) -> Array:
        """Whether each point is control on several rows. On one, its error adds to that row's."""
        return self.fixed & (np.bincount(self.ends.ravel() + 1, minlength=self.size + 1)[1:] > 1)

    @cached_property
    def freedoms(self) -> Array:
        """Whether no observation gives a group its north, and its scale: (2, groups)."""
        traits = (from_north, is_length)
        return ~np.array([marked(self.row_group[t(self.kind)], self.group_count) for t in traits])

    @property
    def defect(self) -> Array:
        """The datum defect of each group: two shifts and its `freedoms`, if it is a free net."""
        return 2 + self.freedoms.sum(axis=0) if self.free else np.zeros(self.group_count, int)

    def touching(self, points: Array) -> Array:
        """Whether each row has an end among the points of a mask."""
        padded = np.append(points, False)
        return padded[self.station] | padded[self.target] | padded[self.backsight]

    def connect(self, rows: Array, links: Array) -> Array:
        """A label for each of `rows`, equal where sets or points of the mask `links` tie them."""
        ends = self.ends[:, rows]
        sets = self.set[rows]
        nodes = np.where(pick(links, ends, False), ends, -1)
        nodes[2] = np.where(sets >= 0, sets + self.size, nodes[2])
        lead = nodes.max(axis=0, initial=-1)
        ties = (nodes >= 0) & (nodes != lead)
        count = self.size + self.set_count
        root = components(count, np.broadcast_to(lead, nodes.shape)[ties], nodes[ties])
        label = np.where(lead >= 0, pick(root, lead, 0), count + np.arange(len(rows)))
        return renumber(label, count + len(rows))[1]

    def only(self, rows: Array) -> Network:
        """The same points with some of the rows."""
        names = (*_ROW_FIELDS, "row_group", "station", "target", "backsight", "set")
        return replace(self, **{name: getattr(self, name)[..., rows] for name in names})

    def split(self, rows: Array, label: Array) -> tuple[Network, Array]:
        """The rows as a network with a group for each label, and the source of its points.

        A row may be listed under several labels; each group gets its own points and sets.
        """
        if np.any(label[1:] < label[:-1]):
            order = np.argsort(label, kind="stable")
            rows, label = rows[order], label[order]
        labels, label = renumber(label, int(label.max(initial=0)) + 1)
        (source, group), ends = _copies(self.ends[:, rows], label, self.size)
        (sets, _), set_index = _copies(self.set[rows], label, self.set_count)
        network = replace(
            self,
            **{name: getattr(self, name)[source] for name in _POINT_FIELDS},
            **{name: getattr(self, name)[..., rows] for name in _ROW_FIELDS},
            group=group,
            row_group=label,
            station=ends[0],
            target=ends[1],
            backsight=ends[2],
            set=set_index,
            group_count=len(labels),
            set_count=len(sets),
        )
        return network, source

    def select(self, groups: Array) -> tuple[Network, Array]:
        """The groups of a mask, in their order, and the source of their points."""
        rows = np.flatnonzero(groups[self.row_group])
        return self.split(rows, self.row_group[rows])

    def centred(self) -> Network:
        """With each group's origin at one of its control points, to keep all digits in play."""
        shift = np.zeros(self.group_count, complex)
        known = ~np.isnan(self.listed)
        shift[self.group[known]] = self.listed[known]
        shift = shift[self.group]
        return replace(
            self,
            origin=self.origin + shift,
            position=self.position - shift,
            listed=self.listed - shift,
            hint=self.hint - shift,
        )

    def neighbours(self, rows: Array) -> Array:
        """The distinct ordered pairs of points (2 × pairs, sorted) that the rows sight."""
        legs = self.backsight[rows] >= 0
        first = np.concatenate((self.station[rows], self.station[rows][legs]))
        second = np.concatenate((self.target[rows], self.backsight[rows][legs]))
        keys = np.concatenate((first * self.size + second, second * self.size + first))
        return np.array(np.divmod(distinct(keys), max(self.size, 1)))


def _copies(items: Array, label: Array, count: int) -> tuple[tuple[Array, Array], Array]:
    """Number the distinct pairs of label and item; -1 stays -1."""
    present = items >= 0
    keys, inverse = np.unique((label * count + items)[present], return_inverse=True)
    index = np.full(items.shape, -1)
    index[present] = inverse
    group, source = np.divmod(keys, max(count, 1))
    return (source, group), index
