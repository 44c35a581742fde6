"""The order in which people list names."""

from __future__ import annotations

import re


def natural_key(name: str) -> list[tuple[str, int, str]]:
    """Sorts P2 before P10. Digits are compared by their count first, so any length will do."""
    parts = re.findall(r"(?=.)([^0-9]*)0*([0-9]*)", name.casefold(), re.DOTALL)
    return [(letters, len(digits), digits) for letters, digits in parts]
