"""The base of every algorithm: refusals without a traceback, progress and Cancel."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QIcon

from ..core.base.errors import CancelledError, InputError
from ..core.base.text import tr
from .inputs.layers.snapshot import raster_file
from .inputs.layers.sources import text_file
from .inputs.parameters import advanced as move_to_advanced
from .inputs.run import Run
from .outputs.files.destinations import places_read
from .outputs.files.publishing import Files
from .window.dialogs import group_name, help_url, in_dialog_order
from .window.session import Watch, has_window, reload_layers
from .window.suggestions import suggest
from .window.verdict import Verdict

ICONS = Path(__file__).resolve().parents[1] / "icons"


def load_icon(name: str) -> QIcon:
    """An icon from the plugin's folder."""
    return QIcon(str(ICONS / f"{name}.svg"))


class Algorithm(QgsProcessingAlgorithm):
    """A subclass declares its parameters and implements `compute`."""

    ICON = "neupunkt"
    GROUP = "adjustment"
    # What `compute` leaves for the message bar.
    verdict: Verdict | None = None

    def compute(self, run: Run) -> dict[str, Any]:
        """Read, compute and write; return the results by name."""
        raise NotImplementedError

    def createInstance(self) -> Algorithm:
        return type(self)()

    def groupId(self) -> str:
        return self.GROUP

    def group(self) -> str:
        return group_name(self.GROUP)

    def icon(self) -> QIcon:
        return load_icon(self.ICON)

    def helpUrl(self) -> str:
        return help_url(self.name())

    def declare(self, parameters: Iterable[Any], advanced: Collection[str] = ()) -> None:
        """Add all parameters in the dialog's order. Those named go among the advanced ones."""
        parameters = list(parameters)
        move_to_advanced(*(one for one in parameters if one.name() in advanced))
        for parameter in in_dialog_order(parameters):
            self.addParameter(parameter)

    def addParameter(self, parameter: Any, createOutput: bool = True) -> bool:
        # Each dialog makes an instance of its own, so it sees the project as it is then.
        if has_window():
            suggest(self.name(), parameter)
        return super().addParameter(parameter, createOutput)

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        # QGIS would scan a text file to check it, and calls one "not found" that it cannot parse.
        stand_ins = {}
        for definition in self.parameterDefinitions():
            name, kind = definition.name(), definition.type()
            if kind == "source" and text_file(parameters.get(name), context):
                stand_ins[name] = QgsVectorLayer("None", name, "memory")
            elif kind == "raster" and raster_file(parameters.get(name), context):
                stand_ins[name] = None
        return super().checkParameterValues({**parameters, **stand_ins}, context)

    def validateInputCrs(self, parameters: dict[str, Any], context: QgsProcessingContext) -> bool:
        # Further layers are transformed to the control's CRS, and this check too would scan files.
        return True

    def prepareAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> bool:
        # Layers are taken here, in the main thread, as the user may remove them during the run.
        feedback = feedback or QgsProcessingFeedback()
        self._prepared = [Run(self, parameters, context, feedback)]
        self.files = Files(places_read(self, parameters, context))
        self._watch = Watch(parameters, context, feedback)
        # What the window names and remembers the run by, if it does. `compute` may add to it.
        self._watched = self._watch.parameters
        self._results: dict[str, Any] = {}
        return True

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> dict[str, Any]:
        try:
            # The worker has a context of its own. The inputs' files are let go as the run ends.
            return self._process(replace(self._prepared.pop(), context=context))
        except InputError as error:
            refusal = str(error)
        # QGIS keeps the traceback for good, and with it all tables and open files that it reaches.
        del self, parameters, context, feedback
        raise QgsProcessingException(refusal)

    def _process(self, run: Run) -> dict[str, Any]:
        verdict: Verdict | None = Verdict(tr("It has no result."), True)
        try:
            with self.files.writing(run):
                results = self.compute(run)
            self._results, verdict = results, self.verdict
        except CancelledError:
            return {}
        except InputError as error:
            verdict = Verdict(str(error), True)
            raise
        finally:
            self._watch.end(verdict)
        return results

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        # Back in the main thread, and before QGIS loads the layers.
        if self._results:
            if has_window():
                reload_layers(QgsProject.instance(), self.files.published)
            self._watch.present(self, self._results, context)
        # They hold the layers that were passed as parameters.
        del self._watch, self._watched
        return {}
