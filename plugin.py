"""The plugin's shell: it registers the Processing provider and removes it again."""

from __future__ import annotations

from qgis.core import QgsApplication

from .algorithms.provider import Provider


class NeupunktPlugin:
    """QGIS calls `initGui` in its window and only `initProcessing` in qgis_process."""

    def __init__(self) -> None:
        self.provider: Provider | None = None

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = Provider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self.provider is not None:
            # By id, because at shutdown the registry may have deleted the provider already.
            QgsApplication.processingRegistry().removeProvider(Provider.ID)
            self.provider = None
