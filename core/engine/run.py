"""Adjusting all groups, and again without their failed points those that had any."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Array, marked
from ..progress import Progress
from ..start.locate import locate
from .figure import Figure
from .groups import batches, regroup
from .ledger import Ledger, Outcome
from .network import Network

MOST_PASSES = 25


def run(whole: Network, progress: Progress) -> Ledger:
    """Adjust the survey `whole`."""
    ledger, rows = Ledger(whole), whole.row
    for number in range(MOST_PASSES):
        stretch = progress.part(1 - 0.1**number, 1 - 0.1 ** (number + 1))
        again, done = [rows[:0]], 0
        for batch in batches(whole, rows, ~whole.fixed):
            begin, done = done, done + len(batch.row)
            again.append(_adjust(batch, ledger, stretch.part(begin / len(rows), done / len(rows))))
        rows = np.concatenate(again)
        if not len(rows):
            break
    ledger.outcome[marked(whole.ends[:, rows], whole.size) & ~whole.fixed] = Outcome.NO_CONVERGENCE
    return ledger


def _adjust(batch: Network, ledger: Ledger, progress: Progress) -> Array:
    """Enter a batch's results, and return the rows that need another pass."""
    start = locate(batch, progress.part(0, 0.4))
    network = replace(batch, position=start.position)
    lost = np.isnan(start.position)
    if lost.any():
        ledger.rivals[:, batch.point[lost]] = (start.rivals + batch.origin)[:, lost]
        network = regroup(network, np.flatnonzero(~network.touching(lost)), ~network.fixed)
        if not network.group_count:
            return network.row

    figure = Figure(network, progress.part(0.4, 1))
    unfixed, restless = figure.breakdowns()
    ledger.outcome[network.point[unfixed]] = Outcome.NOT_FIXED
    ledger.outcome[network.point[restless]] = Outcome.NO_CONVERGENCE
    broken = marked(network.group[unfixed | restless], network.group_count)
    ledger.enter(figure, ~broken)
    return network.row[broken[network.row_group] & ~network.touching(unfixed | restless)]
