"""One verdict over all rows of a batch, in place of that of its last row."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from qgis.core import QgsProcessingFeedback
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, pyqtSignal, pyqtSlot

from ...core.base.text import listed, tr
from .verdict import Verdict

# The bar quotes the verdicts of so many rows, and gives the numbers of so many.
MOST_QUOTED, MOST_NUMBERED = 3, 100


@dataclass
class Row:
    """A run's main input, and its verdict once it has ended, if the algorithm gives one."""

    title: str
    verdict: Verdict | None = None


class Batch(QObject):
    """The rows so far. QGIS does not say which is the last, so each brings the verdict up to date.

    It lives in the main thread for as long as the batch's feedback does. A row that is refused
    ends in the worker, from which `row_ended` leads back.
    """

    row_ended = pyqtSignal()
    # Python would collect a batch between two rows, where the feedback is not Python's own.
    running: list[Batch] = []

    def __init__(self, feedback: QgsProcessingFeedback, show: Callable[[Verdict], None]) -> None:
        super().__init__(feedback)
        self.rows: list[Row] = []
        self._show = show
        self.row_ended.connect(self._update)
        self.running[:] = [*(other for other in self.running if not sip.isdeleted(other)), self]

    @pyqtSlot()
    def _update(self) -> None:
        judged = [(k, row.title, row.verdict) for k, row in enumerate(self.rows, 1) if row.verdict]
        faulty = [(k, title, one.text) for k, title, one in judged if one.warning and not one.minor]
        minor = [str(k) for k, _, one in judged if one.warning and one.minor]
        if faulty:
            text = tr("Batch of {total}: these rows need a look: {rows}. The log has them all.")
        else:
            text = tr("Batch of {total}: no fault was found.")
        numbers = listed([str(k) for k, _, _ in faulty], MOST_NUMBERED)
        lines = [text.format(total=len(self.rows), rows=numbers)]
        if minor:
            text = tr("Rows with a caution, such as an unchecked point: {rows}.")
            lines[0] += " " + text.format(rows=listed(minor))
        quote = tr("Row {number}, {title}: {verdict}")
        for number, title, verdict in faulty[:MOST_QUOTED]:
            lines.append(quote.format(number=number, title=title, verdict=verdict))
        if judged:
            self._show(Verdict("\n".join(lines), bool(faulty or minor)))


def batch_of(feedback: QgsProcessingFeedback, show: Callable[[Verdict], None]) -> Batch | None:
    """The batch, if this run is a row of one. They share nothing but their feedback."""
    # The class is Python's BatchFeedback in QGIS 3.22, and QgsProcessingBatchFeedback later.
    if not feedback.metaObject().className().endswith("BatchFeedback"):
        return None
    return feedback.findChild(Batch) or Batch(feedback, show)
