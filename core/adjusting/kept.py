"""The network as it was adjusted, which the result keeps for further questions."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Indices
from ..base.progress import SILENT, Progress
from ..equations.equations import linearise
from ..equations.groups import joined_batches
from ..equations.network import Network
from ..equations.system import System
from ..estimation.fit import Fit
from ..model.quality import GlobalTest


class Kept:
    """The `network` has the rows that took part, with the further unknowns that they had, and the
    adjusted positions. `separately` is the sum of its groups' tests, and `entry` each point's
    index among the names of the survey, or of its heights."""

    def __init__(self, network: Network, separately: GlobalTest, entry: Indices) -> None:
        self.network, self.separately, self.entry = network, separately, entry
        self._joint: GlobalTest | None = None

    def global_test(self, progress: Progress = SILENT) -> GlobalTest:
        """Groups that share uncertain control see the same errors, so they are fitted together."""
        if self._joint is not None:
            return self._joint
        network, squares = self.network, 0.0
        rows = np.arange(len(network.row))
        if not np.any(network.uncertain & ~network.weighted & (network.degree > 1)):
            return self.separately
        with np.errstate(all="ignore"):
            label = network.connect(rows, network.moved | network.uncertain)
            for batch in joined_batches(network, rows, label):
                progress()
                system = System(batch, batch.uncertain, progress)
                model = system.model(linearise(batch, batch.position), batch.position)
                squares += Fit(model, progress).chi_square.sum()
        self._joint = GlobalTest(float(squares), self.separately.redundancy)
        return self._joint
