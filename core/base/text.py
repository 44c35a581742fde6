"""The hook through which a host program translates what the core says to users."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from numbers import Real
from string import Formatter
from typing import Any

_translators: list[Callable[[str], str]] = []
_decimal_mark = ["."]
_of_bearings = ContextVar("of_bearings", default=False)


def set_translator(translator: Callable[[str], str] | None, decimal_mark: str = ".") -> None:
    """Send every later message through `translator`; None restores English."""
    _translators[:] = [translator] if translator else []
    _decimal_mark[0] = decimal_mark


@contextmanager
def in_terms_of_bearings() -> Iterator[None]:
    """Within it, and in this thread alone, texts speak of observers, bearings and fixes."""
    token = _of_bearings.set(True)
    try:
        yield
    finally:
        _of_bearings.reset(token)


def tr(text: str, *, bearings: str | None = None) -> str:
    """`text` in the user's language. Pass a literal, and fill its {fields} afterwards.

    A float in a field gets the language's decimal mark, and a name such as 1.10 stays as it is.
    `bearings` is said instead to people who cross bearings; if it is empty, nothing is.
    """
    if bearings is not None and _of_bearings.get():
        return bearings and _translated(bearings)
    return _translated(text)


def _translated(text: str) -> str:
    text = _translators[0](text) if _translators else text
    # Only where `format` will follow, as Qt stores no subclass of str.
    return _Template(text) if _decimal_mark[0] != "." and "{" in text else text


def decimal(value: float | str, form: str = "") -> str:
    """A number for users to read, with their decimal mark. Files for programs keep the point."""
    return format(value, form).replace(".", _decimal_mark[0])


class _Formatter(Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        text = format(value, format_spec)
        return decimal(text) if isinstance(value, Real) else text


class _Template(str):
    def format(self, /, *values: object, **named: object) -> str:
        return _Formatter().vformat(self, values, named)


def listed(names: Sequence[str], most: int = 8) -> str:
    """Names for a message, cut short where there are too many to read."""
    if len(names) <= most:
        return ", ".join(names)
    return tr("{names} and {count} more").format(
        names=", ".join(names[:most]), count=len(names) - most
    )
