"""Height differences as a sparse system, with the errors of known heights and positions."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..base.arrays import Array, Columns, components, largest, pick, renumber, run_starts, sums
from ..base.progress import Progress
from ..equations.beyer import HELD
from ..equations.system import RIGID
from ..sparse.dissection import dissect
from ..sparse.factor import Factor
from ..sparse.layout import Layout
from ..sparse.sketch import sketch
from ..testing.residuals import ROUNDING, ResidualTests


@dataclass(frozen=True)
class Differences(Columns):
    """Observed differences, in metres. `row` is the index in the survey, as are the `ends`.

    `ends` has the shape (rows, 2). `by_position` (rows, 4) is what the difference gains by one
    standard deviation along each axis of the error ellipse of its station, and of its target.
    """

    row: Array
    ends: Array
    value: Array
    sd: Array
    by_position: Array


class HeightSystem:
    """The adjustment of differences that are all tied to known heights.

    Every `point` has an unknown. That of a known one is its change in standard deviations, with
    the prior weight 1; so are the two of each position that a difference rests on. A `group` is
    tied by any points, a `part` by sought ones alone; the rows are sorted by group. With a
    mask of `datum` points the net is free: nothing is fixed, and the known heights only place it.
    """

    def __init__(
        self,
        rows: Differences,
        known: Array,
        sd: Array,
        position: Array,
        progress: Progress,
        datum: Array = None,
    ) -> None:
        self._progress = progress
        self.point, ends = renumber(rows.ends.T, len(known))
        count = len(self.point)
        self.group = renumber(components(count, *ends), count)[1]
        order = np.argsort(self.group[ends[0]], kind="stable")
        self.rows, self.ends = rows[order], ends[:, order]
        self.row_group, self.fixed = self.group[self.ends[0]], ~np.isnan(known[self.point])
        self._datum = None if datum is None else datum[self.point]
        self.known, self.fixed = self.fixed, self.fixed & (datum is None)
        self.defect = int(datum is not None)
        self.places = np.where(self.fixed[self.ends], -1, self.ends)
        self.redundancy = np.bincount(self.row_group) - np.bincount(
            self.group[~self.fixed], None, self.group.max() + 1
        )
        self.redundancy += self.defect
        self._listed = np.nan_to_num(known[self.point])
        self.axis = np.where(self.fixed, np.maximum(sd[self.point], RIGID), 1)

        self.uncertain = bool(self.rows.by_position.any() or np.any(self.axis[self.fixed] > RIGID))
        self._set_up(position[self.point])

    def _set_up(self, position: Array) -> None:
        """Number the unknowns: the points, the copies of exact ones, then the positions."""
        count, exact = len(self.point), (self.axis == RIGID)[self.ends]
        # An exact height ties no parts together, so each part that sights it twice has a copy.
        keys = (self.part[1] * count + self.ends)[exact]
        keys, copy, uses = np.unique(keys, return_inverse=True, return_counts=True)
        self.column = self.ends.copy()
        self.column[exact] = np.where(uses > 1, count + np.cumsum(uses > 1) - 1, -1)[copy]
        site = np.append(np.arange(count), keys[uses > 1] % count)
        singles, nodes, columns = len(site), [*self.column], [*self.column]
        resting = self.rows.by_position.reshape(-1, 2, 2).any(axis=2).T
        placed, node = renumber(np.where(resting, self.ends, -1), count)
        if len(placed):
            columns += [np.where(n >= 0, singles + 2 * n + k, -1) for n in node for k in (0, 1)]
            nodes += [np.where(n >= 0, singles + n, -1) for n in node]
        size, site = np.repeat([1, 2], [singles, len(placed)]), np.append(site, placed)
        self._prior = np.append(self.fixed[site[:singles]], np.ones(2 * len(placed)))

        ends = np.array(nodes)
        edges = np.stack((np.broadcast_to(ends.max(axis=0), ends.shape), ends))[:, ends >= 0]
        edges = edges[:, edges[0] != edges[1]]
        group, position = renumber(components(len(site), *edges), len(site))[1], position[site]
        if np.isnan(position).any():
            position = sketch(edges, group, self._progress)
        tree = dissect(size, position, group, ends, self._progress)
        node = np.repeat(np.arange(len(size)), size)
        self._layout = Layout(tree, node, np.array(columns), self._progress)

    def _factor(self, looseness: float) -> Factor:
        axis = self.axis * np.where(self.fixed, looseness, 1)
        coefficients = np.vstack(
            (axis[self.ends] * [[-1], [1]], -looseness * self.rows.by_position.T)
        )
        coefficients = (
            coefficients[: len(self._layout.columns)] * (self._layout.columns >= 0) / self.rows.sd
        )
        prior = self._prior.copy()
        if self.defect:
            # A minimal constraint holds the first station of each group.
            first = np.flatnonzero(run_starts(self.row_group))
            prior[self.ends[0, first]] = self.rows.sd[first] ** -2.0
        return Factor(self._layout, coefficients, prior, self._progress)

    @cached_property
    def loose(self) -> Factor:
        """With the known heights and the positions adjusted by their weights."""
        return self._factor(1.0)

    @cached_property
    def held(self) -> Factor:
        """With them held, as in `engine/beyer.py`."""
        return self._factor(HELD) if self.uncertain else self.loose

    def misclosure(self, height: Array) -> Array:
        """Observed less computed (rows,), over its standard deviation."""
        return (self.rows.value - np.diff(height[self.ends], axis=0)[0]) / self.rows.sd

    def solve(self, factor: Factor, start: Array) -> Array:
        """The heights (points,); the known ones stay as listed."""
        height = start + factor.fit(self.misclosure(start))[: len(start)] * ~self.fixed
        return height - self._mean(height - self._listed, self.known) if self.defect else height

    def shifts(self, unknowns: Array) -> Array:
        """What columns of unknowns mean for each height (points, columns), in the datum."""
        shift = unknowns[: len(self.point)] * ~self.fixed[:, None]
        return shift - self._mean(shift, self._datum) if self.defect else shift

    def _mean(self, values: Array, among: Array) -> Array:
        """For each point, the mean of its group's values at the points of a mask."""
        count, group = len(self.redundancy), self.group
        return (sums(group[among], values[among], count).T / sums(group, among, count)).T[group]

    @cached_property
    def start(self) -> Array:
        """Heights from which a second step removes the rounding of their full size."""
        return self.solve(self.held, self._listed)

    @cached_property
    def tests(self) -> ResidualTests:
        """They allow for the errors of known heights and positions."""
        count = len(self.point)
        inflation = self.loose.inverse().diagonal(np.arange(count)) * self.loose.scale[:count]
        floor = np.maximum(ROUNDING, 1e-12 * largest(self.group, inflation, len(self.redundancy)))
        floor[self.redundancy == 0] = np.inf
        return ResidualTests(self.loose, self.misclosure(self.start), self.row_group, floor)

    def variances(self, weighted: bool) -> tuple[Array, Array]:
        """Each point's variance, and the share in it of the known heights and the positions."""
        factor, columns = self.loose if weighted else self.held, np.arange(len(self.point))
        variance = factor.inverse().diagonal(columns)
        if self.defect and self._datum is not None:
            # The S-transformation takes the mean of the datum points off each height.
            weights = np.zeros(len(self._prior))
            weights[columns] = self._datum / np.bincount(self.group, self._datum)[self.group]
            solved = factor.solve(weights)[columns]
            variance = np.maximum(variance - 2 * solved + self._mean(solved, self._datum), 0)
        if not self.uncertain:
            return variance, np.zeros(len(columns))
        share = factor.propagate(None, self._prior).diagonal(columns)
        return (variance, share) if weighted else (variance + share / HELD**2, share / HELD**2)

    @cached_property
    def part(self) -> tuple[Array, Array]:
        """The part of each point, and of each row; a row between known points is one by itself."""
        count, tied = len(self.point), (self.places >= 0).all(axis=0)
        root = components(count, *self.ends[:, tied])
        alone = count + np.arange(len(tied))
        label = np.where(
            self.places.max(axis=0) >= 0, pick(root, self.places.max(axis=0), 0), alone
        )
        label = renumber(np.append(root, label), count + len(tied))[1]
        return label[:count], label[count:]

    def fit_of_parts(self) -> tuple[Array, Array]:
        """The redundancy of each point's part, and its sigma0."""
        (point, row), tests = self.part, self.tests
        count = max(point.max(), row.max()) + 1
        redundancy = np.bincount(row, None, count) - np.bincount(point[~self.fixed], None, count)
        redundancy += self.defect
        # The known heights' share of χ² goes to the rows that bear it: lᵀM l = −lᵀv.
        chi_square = np.maximum(sums(row, -tests.misclosure * tests.residual, count), 0)
        variance = np.where(redundancy > 0, chi_square / np.maximum(redundancy, 1), np.nan)
        return redundancy[point], np.sqrt(variance)[point]
