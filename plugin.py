"""The plugin's shell: it installs the translation and the provider, and removes them again."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QLocale, QTranslator

from .algorithms.provider import Provider
from .core.base.text import set_translator

TRANSLATIONS = Path(__file__).parent / "i18n"


def load_translator(locale: str) -> Callable[[str], str] | None:
    """The translation for a locale such as de or de_CH, or None where there is none."""
    # Kept out of the application's list of translators: the function below owns it, so an
    # algorithm still running in its thread can go on reading it after the plugin is unloaded.
    catalogue = QTranslator()
    if not catalogue.load(f"neupunkt_{locale}", str(TRANSLATIONS), "_-"):
        return None
    # As bytes, because PyQt takes a str for ASCII here, and texts hold signs such as → and √.
    return lambda text: catalogue.translate(b"Neupunkt", text.encode()) or text


class NeupunktPlugin:
    """QGIS calls `initGui` in its window and only `initProcessing` in qgis_process."""

    def __init__(self) -> None:
        self.provider: Provider | None = None

    def initProcessing(self) -> None:
        if self.provider is None:
            # The user's override, or else the system's language.
            locale = QgsApplication.locale()
            if translator := load_translator(locale):
                set_translator(translator, QLocale(locale).decimalPoint())
            self.provider = Provider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self.provider is not None:
            # By id, because at shutdown the registry may have deleted the provider already.
            QgsApplication.processingRegistry().removeProvider(Provider.ID)
            self.provider = None
            set_translator(None)
