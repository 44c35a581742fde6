"""A run's verdict in the message bar, where the log cannot scroll it out of sight."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from html import escape
from typing import Any

from qgis.core import Qgis
from qgis.PyQt.QtCore import QSizeF, QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QPushButton, QTextBrowser

from ...core.base.text import tr

NAME = "neupunkt_verdict"
# A longer verdict scrolls, so that it does not cover the map.
MOST_LINES = 8


@dataclass(frozen=True)
class Verdict:
    """Plain text, whether it is a warning, the report's path, and further buttons.

    A warning is `minor` if nothing was found wrong or left out, and something is merely unchecked.
    """

    text: str
    warning: bool
    report: str = ""
    buttons: Sequence[tuple[str, Callable[[], object]]] = ()
    minor: bool = False

    @classmethod
    def of(cls, lines: Sequence[tuple[str, bool]]) -> Verdict:
        """The first line of a log and its first warning. Each comes with whether it is one."""
        warnings = [line for line, warning in lines if warning]
        return cls(" ".join(dict.fromkeys([lines[0][0], *warnings[:1]])), bool(warnings))

    @property
    def html(self) -> str:
        """The text as the message bar takes it."""
        return escape(self.text, quote=False).replace("\n", "<br>")


def withdraw_verdict(bar: Any) -> None:
    """Take away an earlier run's verdict, which would pass for that of the next."""
    for item in bar.items():
        if item.objectName() == NAME:
            bar.popWidget(item)


def show_verdict(bar: Any, verdict: Verdict) -> None:
    """It stays until it is closed or the next run begins."""
    withdraw_verdict(bar)
    item = bar.createMessage("Neupunkt", verdict.html)
    _grow_with_text(item.findChild(QTextBrowser))
    item.setObjectName(NAME)
    report = tr("Open report"), lambda: QDesktopServices.openUrl(QUrl.fromLocalFile(verdict.report))
    for label, act in [*verdict.buttons, *[report] * bool(verdict.report)]:
        # Qt takes an ampersand for the mark of a shortcut.
        button = QPushButton(label.replace("&", "&&"), item)
        button.clicked.connect(lambda _, act=act: act())
        item.layout().addWidget(button)
    level = Qgis.MessageLevel.Warning if verdict.warning else Qgis.MessageLevel.Success
    bar.pushWidget(item, level, 0)


def _grow_with_text(browser: QTextBrowser) -> None:
    """The bar shows one line by itself, and would cut off the finding."""

    def fit(size: QSizeF) -> None:
        most = MOST_LINES * browser.fontMetrics().lineSpacing()
        browser.setFixedHeight(int(min(size.height(), most)) + 2 * browser.frameWidth() + 1)

    browser.document().documentLayout().documentSizeChanged.connect(fit)
