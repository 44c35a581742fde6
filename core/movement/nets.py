"""An epoch as a free net, and the covariance of its points in any datum."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ..adjusting.job import adjust
from ..base.arrays import Floats, Indices, Mask, Positions, components, marked
from ..base.progress import Progress
from ..equations.equations import linearise
from ..equations.groups import regroup
from ..equations.motions import freedoms
from ..equations.system import System
from ..estimation.cofactors import Cofactors
from ..estimation.datum import Datum
from ..estimation.fit import Fit
from ..model.result import Adjustment
from ..model.settings import Settings
from ..model.survey import Survey
from .similarity import motions

COLUMNS_AT_ONCE = 32


def adjust_free(survey: Survey, settings: Settings, progress: Progress) -> Adjustment:
    """The control only places it. A sight that is singled out as wrong is left out."""
    if net := survey.heights:
        height = net.height.copy()
        if not survey.vectors:
            # Changes of height need no known one, so any will do for a net that has none.
            root = components(len(height), net.station, net.target)
            height[root[~marked(root[~np.isnan(height)], len(height))[root]]] = 0
        net = replace(net, height=height, sd_height=np.zeros(len(height)), role=None)
    free = replace(settings, free=True, test_datum=False, exclude_outliers=True, fit_scale=False)
    return adjust(replace(survey, heights=net, role=None), free, progress)


@dataclass(frozen=True)
class Net:
    """Positions, or heights, that share a datum. `column` (points, axes) has their unknowns."""

    fit: Fit
    names: list[str]
    position: Positions
    column: Indices
    has_scale: bool

    def __getitem__(self, points: Indices) -> Net:
        names = [self.names[point] for point in points.tolist()]
        return Net(self.fit, names, self.position[points], self.column[points], self.has_scale)

    def joint(self, points: Indices) -> Floats:
        """The covariance (n, axes, n, axes) of a few points, under the minimal constraints."""
        columns, unknowns = self.column[points].ravel(), np.arange(self.fit.model.layout.size)
        parts = np.split(columns, range(COLUMNS_AT_ONCE, len(columns), COLUMNS_AT_ONCE))
        solved = [self.fit.factor.solve(1.0 * (unknowns[:, None] == one))[columns] for one in parts]
        return np.hstack(solved).reshape(2 * self.column[points].shape)

    def blocks(self, members: Mask, freedom: int) -> Floats:
        """Each point's covariance (n, axes, axes), S-transformed to the datum of the members."""
        factor, size, column = self.fit.factor, self.fit.model.layout.size, self.column
        offset, moves = self.position - self.position[members].mean(), np.zeros((size, freedom))
        moves[column] = motions(offset / (np.abs(offset[members]).max() or 1), freedom)
        picked = marked(column[members].ravel(), size)
        datum = Datum(moves, picked, np.zeros(size, int), picked * 1.0, np.array([freedom]))
        pairs = np.sort(np.broadcast_arrays(column[:, :, None], column[:, None]), axis=0)
        cofactors = Cofactors(factor.inverse(), factor.solve, datum)
        return cofactors.at(*pairs.reshape(2, -1)).reshape(pairs.shape[1:])


def nets_of(result: Adjustment, progress: Progress) -> Iterator[Net]:
    """All that the epoch has fixed."""
    for part in filter(None, (result, result.heights)):
        if not len(rows := np.arange(len(part.kept.network.row))):
            continue
        network = regroup(part.kept.network, rows).centred()
        system = System(network, network.uncertain, progress)
        fit = Fit(system.model(linearise(network, network.position), network.position), progress)
        # Further positions stand for marks at an assumed distance, which only orient a set.
        usable = ~network.fixed & (network.vertical | (network.point < len(result.survey.names)))
        label = np.full(network.size, -1)
        if system.datum:
            # Measured positions put their groups into one frame.
            label = np.where(system.datum.defect[network.group] > 0, network.group, -1)
            usable &= ~system.motions.tilts[network.group]
        has_scale = ~freedoms(network)[1][network.group] | (label < 0) | network.vertical
        key = np.where(usable, 2 * label + network.vertical, -3)
        order = np.argsort(key, kind="stable")[np.count_nonzero(~usable) :]
        for own in filter(len, np.split(order, np.flatnonzero(np.diff(key[order])) + 1)):
            vertical = network.vertical[own[0]]
            named = result.heights.survey if result.heights and vertical else result.survey
            names = [named.names[entry] for entry in part.kept.entry[network.point[own]].tolist()]
            column = system.column[own, None] + np.arange(2 - vertical)
            yield Net(
                fit, names, (network.position + network.origin)[own], column, has_scale[own[0]]
            )
