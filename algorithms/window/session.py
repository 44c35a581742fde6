"""What the window does as a run begins, and once it has ended."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Any

import qgis.utils
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback, QgsProject
from qgis.PyQt.QtCore import QThread

from ..inputs.layers.sources import bare, loaded_layer
from ..outputs.files.writing import Finisher
from .batch import Row, batch_of
from .groups import RunGroup
from .suggestions import remember
from .verdict import Verdict, show_verdict, withdraw_verdict

# A run is named after the first of these that it has.
MAIN_INPUTS = ("INPUT", "OBSERVATIONS", "AFTER", "JOB_FILE", "FILES")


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
                    finisher.join(group, output)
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
    value = bare(value[0] if isinstance(value, (list, tuple)) else value, context)
    layer = loaded_layer(value, context)
    return layer.name() if layer is not None else Path(str(value or "")).name
