"""A run's verdict in the message bar, where the log cannot scroll it out of sight."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from html import escape
from typing import Any

from qgis.core import Qgis
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QPushButton

from ...core.base.text import tr

NAME = "neupunkt_verdict"


@dataclass(frozen=True)
class Verdict:
    """A line of plain text, whether it is a warning, the report's path, and further buttons."""

    text: str
    warning: bool
    report: str = ""
    buttons: Sequence[tuple[str, Callable[[], object]]] = ()

    @property
    def html(self) -> str:
        """The text as the message bar takes it."""
        return escape(self.text, quote=False)


def withdraw_verdict(bar: Any) -> None:
    """Take away an earlier run's verdict, which would pass for that of the next."""
    for item in bar.items():
        if item.objectName() == NAME:
            bar.popWidget(item)


def show_verdict(bar: Any, verdict: Verdict) -> None:
    """It stays until it is closed or the next run begins."""
    item = bar.createMessage("Neupunkt", verdict.html)
    item.setObjectName(NAME)
    report = tr("Open report"), lambda: QDesktopServices.openUrl(QUrl.fromLocalFile(verdict.report))
    for label, act in [*verdict.buttons, *[report] * bool(verdict.report)]:
        # Qt takes an ampersand for the mark of a shortcut.
        button = QPushButton(label.replace("&", "&&"), item)
        button.clicked.connect(lambda _, act=act: act())
        item.layout().addWidget(button)
    level = Qgis.MessageLevel.Warning if verdict.warning else Qgis.MessageLevel.Success
    bar.pushWidget(item, level, 0)
