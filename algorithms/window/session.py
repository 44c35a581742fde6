"""What the window does once a run has ended."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import qgis.utils
from qgis.core import QgsApplication, QgsProcessingContext
from qgis.PyQt.QtCore import QThread

from ..inputs.layers.sources import bare, loaded_layer
from ..outputs.files.writing import Finisher
from .groups import RunGroup
from .suggestions import remember
from .verdict import show_verdict, withdraw_verdict


def has_window() -> bool:
    """Whether QGIS has a window, and this thread may touch it."""
    in_main_thread = QThread.currentThread() == QgsApplication.instance().thread()
    return qgis.utils.iface is not None and in_main_thread


def present(
    algorithm: Any,
    parameters: dict[str, Any],
    results: dict[str, Any],
    context: QgsProcessingContext,
) -> None:
    """Have the layers that QGIS is about to load grouped, and show the verdict."""
    finishers = {
        output: context.layerToLoadOnCompletionDetails(value).postProcessor()
        for output, value in results.items()
        if isinstance(value, str) and context.willLoadLayerOnCompletion(value)
    }
    if context.project() is None:
        return
    kind = "adjust" if algorithm.name().startswith("adjust") else algorithm.name()
    title = _title(algorithm, parameters, context)
    group = RunGroup(context.project(), algorithm.name(), kind, title)
    for output, finisher in finishers.items():
        if isinstance(finisher, Finisher):
            finisher.join(group, output)
    if has_window():
        remember(algorithm, parameters, context)
        if algorithm.verdict is not None:
            show_verdict(qgis.utils.iface.messageBar(), algorithm.verdict)


def begin() -> None:
    """As a run begins: should it be refused, the last verdict must not pass for its own."""
    if has_window():
        withdraw_verdict(qgis.utils.iface.messageBar())


def is_watched(parameters: dict[str, Any], context: QgsProcessingContext) -> bool:
    """Whether a run is to load layers, and is no step of a model, whose steps belong together."""
    loads = any(getattr(value, "destinationProject", None) for value in parameters.values())
    return loads and not context.expressionContext().hasVariable("model_name")


def _title(algorithm: Any, parameters: dict[str, Any], context: QgsProcessingContext) -> str:
    """The job's title, or else the algorithm's name with that of its main input."""
    if job := str(bare(parameters.get("JOB"), context) or "").strip():
        return job
    value = bare(parameters.get("INPUT") or parameters.get("OBSERVATIONS"), context)
    layer = loaded_layer(value, context)
    name = layer.name() if layer is not None else Path(str(value or "")).name
    return f"{algorithm.displayName()}: {name}" if name else algorithm.displayName()
