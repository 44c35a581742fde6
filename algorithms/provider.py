"""The Processing provider, which lists the algorithms."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .accuracy_map.algorithm import AccuracyMap
from .adjust.algorithm import Adjust
from .adjust.bearings import CrossBearings
from .adjust.book.algorithm import AdjustFieldBook
from .adjust.job.algorithm import AdjustJob
from .base import load_icon
from .compare_resections import CompareResections
from .dangerous_circles import DangerousCircles
from .design.algorithm import DesignNetwork
from .export_gama import ExportGama
from .import_field_book import ImportFieldBook
from .movement.compare import CompareEpochs
from .movement.fit import FitPoints
from .plan.algorithm import Plan
from .reduce_sets import ReduceSets

ALGORITHMS = (
    AdjustJob,
    Adjust,
    CrossBearings,
    FitPoints,
    CompareResections,
    CompareEpochs,
    Plan,
    DesignNetwork,
    AccuracyMap,
    DangerousCircles,
    ImportFieldBook,
    AdjustFieldBook,
    ReduceSets,
    ExportGama,
)


class Provider(QgsProcessingProvider):
    """The entry "Neupunkt" in the Processing Toolbox."""

    ID = "neupunkt"

    def id(self) -> str:
        return self.ID

    def name(self) -> str:
        return "Neupunkt"

    def icon(self) -> QIcon:
        return load_icon("neupunkt")

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
