"""One run of an algorithm: its parameter values, its log and its progress."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeVar

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingFeedback

from ...core.base.errors import CancelledError, InputError
from ...core.base.progress import Progress

Value = TypeVar("Value")


@dataclass(frozen=True)
class Run:
    """The four things that every step of an algorithm needs, passed as one."""

    algorithm: QgsProcessingAlgorithm
    parameters: dict[str, Any]
    context: QgsProcessingContext
    feedback: QgsProcessingFeedback

    @property
    def progress(self) -> Progress:
        """The whole run. Reporting to it raises CancelledError once the user has cancelled."""
        return Progress(self._report)

    def log(self, text: str, warning: bool = False) -> None:
        """Add a line to the log."""
        (self.feedback.pushWarning if warning else self.feedback.pushInfo)(text)

    def text(self, name: str) -> str:
        """A parameter as text; "" where it is not set."""
        return self.algorithm.parameterAsString(self.parameters, name, self.context).strip()

    def number(self, name: str) -> float:
        """A numeric parameter."""
        return self.algorithm.parameterAsDouble(self.parameters, name, self.context)

    def choice(self, name: str) -> int:
        """The index chosen in a list."""
        return self.algorithm.parameterAsEnum(self.parameters, name, self.context)

    def parsed(self, name: str, parser: Callable[..., Value], *arguments: Any) -> Value:
        """A text parameter, or its default where blank, through a parser that may refuse it."""
        definition = self.algorithm.parameterDefinition(name)
        try:
            return parser(self.text(name) or definition.defaultValue(), *arguments)
        except InputError as error:
            raise InputError(f"{definition.description()} ({name}): {error}") from error

    def _report(self, fraction: float) -> None:
        if self.feedback.isCanceled():
            raise CancelledError
        if 100 * fraction >= self.feedback.progress() + 1:
            self.feedback.setProgress(100 * fraction)
