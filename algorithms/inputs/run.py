"""One run of an algorithm: its parameter values, its log and its progress."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TypeVar

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
)

from ...core.base.errors import CancelledError, InputError
from ...core.base.progress import Progress
from ...core.base.text import tr
from .layers.snapshot import Input, Snapshot, open_file, take_inputs

Value = TypeVar("Value")
# What each parameter is with a pole, and with tripods throughout.
WORK_PRECISIONS = {
    "CENTRING_SD": ("3 mm", "1 mm"),
    "INSTR_CENTRING_SD": ("1 mm", "1 mm"),
    "SETUP_H_SD": ("3 mm", "1.5 mm"),
    "CONTROL_SD": ("10 mm", "3 mm"),
    "CONTROL_H_SD": ("10 mm", "3 mm"),
}


@dataclass(frozen=True)
class Run:
    """What every step of an algorithm needs, passed as one.

    Making it takes the `inputs` from their layers, so it is made in the main thread.
    """

    algorithm: QgsProcessingAlgorithm
    parameters: dict[str, Any]
    context: QgsProcessingContext
    feedback: QgsProcessingFeedback
    inputs: dict[str, Input] = field(default_factory=dict)
    logged: set[str] = field(default_factory=set)

    def __post_init__(self) -> None:
        if not self.inputs:
            plain, inputs = take_inputs(self.algorithm, self.parameters, self.context)
            vars(self).update(parameters=plain, inputs=inputs)

    def has(self, name: str) -> bool:
        """Whether the algorithm has such a parameter."""
        return self.algorithm.parameterDefinition(name) is not None

    def is_set(self, name: str) -> bool:
        """Whether a layer has been given for an optional input."""
        return name in self.inputs

    def text_file(self, name: str) -> Path | None:
        """The path, if a layer parameter names a whole text file that is not open as a layer."""
        taken = self.inputs.get(name)
        return taken if isinstance(taken, Path) else None

    def layer(self, name: str) -> Snapshot:
        """A layer parameter, as it was when the run began."""
        taken = self.inputs.get(name)
        layer = open_file(taken) if isinstance(taken, Path) else taken
        if not isinstance(layer, Snapshot):
            raise InputError(self.algorithm.invalidSourceError(self.parameters, name))
        return layer

    def crs(self, name: str) -> QgsCoordinateReferenceSystem:
        """A CRS parameter, invalid where it is empty. One that QGIS does not know is refused."""
        if isinstance(unknown := self.inputs.get(name), str):
            text = tr("{name}: “{crs}” is no CRS that QGIS knows. Write it like EPSG:25832.")
            raise InputError(text.format(name=name, crs=unknown))
        return self.algorithm.parameterAsCrs(self.parameters, name, self.context)

    @property
    def progress(self) -> Progress:
        """The whole run. Reporting to it raises CancelledError once the user has cancelled."""
        return Progress(self._report)

    def log(self, text: str, warning: bool = False) -> None:
        """Add a line to the log."""
        (self.feedback.pushWarning if warning else self.feedback.pushInfo)(text)

    def log_once(self, text: str, warning: bool = False) -> None:
        """For a step that may be repeated."""
        if text not in self.logged:
            self.logged.add(text)
            self.log(text, warning)

    def text(self, name: str) -> str:
        """A parameter as text; "" where it is not set. WORK supplies some that were left alone."""
        text = self.algorithm.parameterAsString(self.parameters, name, self.context).strip()
        if name in WORK_PRECISIONS and self.has("WORK") and self.has(name):
            is_default = text in ("", self.algorithm.parameterDefinition(name).defaultValue())
            if is_default and (work := self.choice("WORK")):
                return WORK_PRECISIONS[name][work - 1]
        return text

    def number(self, name: str) -> float:
        """A numeric parameter."""
        return self.algorithm.parameterAsDouble(self.parameters, name, self.context)

    def flag(self, name: str) -> bool:
        """A parameter that is ticked or not."""
        return self.algorithm.parameterAsBoolean(self.parameters, name, self.context)

    def label(self, name: str) -> str:
        """What the dialog calls a parameter."""
        return self.algorithm.parameterDefinition(name).description()

    def choice(self, name: str) -> int:
        """The index chosen in a list."""
        return self.algorithm.parameterAsEnum(self.parameters, name, self.context)

    def parsed(self, name: str, parser: Callable[..., Value], *arguments: Any) -> Value:
        """A text parameter, or its default where blank, through a parser that may refuse it."""
        default = self.algorithm.parameterDefinition(name).defaultValue()
        try:
            return parser(self.text(name) or default, *arguments)
        except InputError as error:
            raise InputError(f"{self.label(name)} ({name}): {error}") from error

    def _report(self, fraction: float) -> None:
        if self.feedback.isCanceled():
            raise CancelledError
        if 100 * fraction >= self.feedback.progress() + 1:
            self.feedback.setProgress(100 * fraction)
