"""Point names as XML can hold them and GNU Gama can tell them apart."""

from __future__ import annotations

import json
import re
from collections.abc import Sequence

from ....base.progress import SILENT, Progress
from ..lines import reported

INSTRUCTION = "neupunkt"
# XML 1.0 cannot hold most control characters, even as references. Gama turns tabs and line breaks
# into blanks, joins blanks and trims them, so that two points would become one.
_UNSAFE = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]|(?<= ) |^ | $")
_ENTITIES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;"})


def escape(text: str) -> str:
    """Text for an element, or for an attribute in double quotes."""
    return text.translate(_ENTITIES)


def safe_names(names: Sequence[str], progress: Progress = SILENT) -> list[str]:
    """Distinct names in which a character that would be lost is spelled out, as in A\\x09B."""
    taken, result = set(names), []
    for name in reported(names, progress):
        spelled = _UNSAFE.sub(_spell, name)
        if spelled != name:
            while spelled in taken:
                spelled += "~"
            taken.add(spelled)
        result.append(spelled)
    return result


def hints(length_unit: float, spelled: Sequence[str], names: Sequence[str]) -> str:
    """An instruction that Gama ignores, with what an import needs to restore the job."""
    changed = {new: old for new, old in zip(spelled, names) if new != old}
    data = json.dumps({"unit": length_unit, "names": changed}).replace(">", "\\u003e")
    return f"<?{INSTRUCTION} {data}?>"


def read_hints(data: str) -> tuple[float, dict[str, str]]:
    """The length unit and the names of `hints`. Raises ValueError if they are damaged."""
    try:
        content = json.loads(data)
        unit = float(content["unit"])
        names = {new: str(old) for new, old in content["names"].items()}
    except (KeyError, TypeError, AttributeError, OverflowError, RecursionError) as error:
        raise ValueError(data) from error
    if not 1e-6 < unit < 1e6:
        raise ValueError(data)
    return unit, names


def _spell(match: re.Match[str]) -> str:
    code = ord(match[0])
    return f"\\x{code:02x}" if code < 256 else f"\\u{code:04x}"
