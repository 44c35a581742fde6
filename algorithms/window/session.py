"""What the window does as a run begins, and once it has ended. A batch gets one verdict."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import qgis.utils
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback, QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QThread, pyqtSignal, pyqtSlot

from ...core.base.text import listed, tr
from ..inputs.layers.sources import bare, loaded_layer
from .groups import Finisher, RunGroup
from .suggestions import remember
from .verdict import Verdict, show_verdict, withdraw_verdict

# A run is named after the first of these that it has.
MAIN_INPUTS = ("INPUT", "OBSERVATIONS", "AFTER", "JOB_FILE", "FILES")
# The bar quotes the verdicts of so many rows, and gives the numbers of so many.
MOST_QUOTED, MOST_NUMBERED = 3, 100


def has_window() -> bool:
    """Whether QGIS has a window, and this thread may touch it."""
    in_main_thread = QThread.currentThread() == QgsApplication.instance().thread()
    return qgis.utils.iface is not None and in_main_thread


class Watch:
    """A run as the window sees it. It is made in the main thread, before the run.

    The window takes no notice of a run that loads no layers, unless it is a row of a batch, nor
    of a step of a model, whose steps belong together.
    """

    def __init__(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        alone = not context.expressionContext().hasVariable("model_name")
        loads = any(getattr(value, "destinationProject", None) for value in parameters.values())
        self.batch = batch_of(feedback, _show) if alone and has_window() else None
        self.parameters = dict(parameters) if alone and loads else None
        self.row = Row(_job(parameters, context) or _main_input(parameters, context))
        if self.batch is not None:
            self.batch.rows.append(self.row)
        # Should the run be refused, the last verdict must not pass for its own.
        is_first = self.parameters if self.batch is None else len(self.batch.rows) == 1
        if is_first and has_window():
            withdraw_verdict(qgis.utils.iface.messageBar())

    def end(self, verdict: Verdict | None) -> None:
        """In the run's own thread, however it has ended."""
        self.row.verdict = verdict
        if self.batch is not None:
            self.batch.row_ended.emit()

    def present(
        self, algorithm: Any, results: dict[str, Any], context: QgsProcessingContext
    ) -> None:
        """Have the layers that QGIS is about to load grouped, and show the verdict."""
        if self.parameters is None or context.project() is None:
            return
        kind = "adjust" if algorithm.name().startswith("adjust") else algorithm.name()
        in_batch = self.batch is not None
        names = filter(None, (algorithm.displayName(), _main_input(self.parameters, context)))
        title = _job(self.parameters, context) or ": ".join(names)
        group = RunGroup(context.project(), algorithm.name(), kind, title, in_batch)
        for output, value in results.items():
            if isinstance(value, str) and context.willLoadLayerOnCompletion(value):
                finisher = context.layerToLoadOnCompletionDetails(value).postProcessor()
                if isinstance(finisher, Finisher):
                    finisher.group, finisher.output = group, output
        if has_window() and not in_batch:
            remember(algorithm, self.parameters, context)
            if self.row.verdict is not None:
                _show(self.row.verdict)


def reload_layers(project: QgsProject, written: Iterable[Path]) -> None:
    """A loaded layer would go on showing the older rows of a file that has been replaced."""
    paths = set(written)
    for layer in project.mapLayers().values() if paths else ():
        is_file = layer.providerType() in ("ogr", "gdal") and not layer.isEditable()
        if is_file and Path(layer.source().partition("|")[0]).resolve() in paths:
            layer.reload()
            layer.triggerRepaint()


def _show(verdict: Verdict) -> None:
    show_verdict(qgis.utils.iface.messageBar(), verdict)


def _job(parameters: dict[str, Any], context: QgsProcessingContext) -> str:
    return str(bare(parameters.get("JOB"), context) or "").strip()


def _main_input(parameters: dict[str, Any], context: QgsProcessingContext) -> str:
    value = next(filter(None, map(parameters.get, MAIN_INPUTS)), None)
    values = [bare(one, context) for one in (value if isinstance(value, list) else [value])]
    layers = (loaded_layer(one, context) for one in values)
    return listed(
        [Path(str(v or "")).name if one is None else one.name() for v, one in zip(values, layers)],
        3,
    )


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
