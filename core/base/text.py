"""The hook through which a host program translates what the core says to users."""

from __future__ import annotations

from collections.abc import Callable, Sequence

_translators: list[Callable[[str], str]] = []


def set_translator(translator: Callable[[str], str] | None) -> None:
    """Send every later message through `translator`; None restores English."""
    _translators[:] = [translator] if translator else []


def tr(text: str) -> str:
    """`text` in the user's language. Pass a literal, and fill its {fields} afterwards."""
    return _translators[0](text) if _translators else text


def listed(names: Sequence[str], most: int = 8) -> str:
    """Names for a message, cut short where there are too many to read."""
    if len(names) <= most:
        return ", ".join(names)
    return tr("{names} and {count} more").format(
        names=", ".join(names[:most]), count=len(names) - most
    )
