"""Text into an output file, whole or not at all."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from uuid import uuid4

from ....core.base.errors import InputError
from ....core.base.text import tr
from ...inputs.run import Run


def write_text(run: Run, name: str, pieces: Iterable[str]) -> str:
    """Write the file parameter `name` in UTF-8. After Cancel or a fault an older file is intact."""
    destination = run.algorithm.parameterAsFileOutput(run.parameters, name, run.context)
    path = Path(destination).resolve()
    draft = path.parent / f"neupunkt-{uuid4().hex}.part"
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with draft.open("w", encoding="utf-8", newline="\n") as file:
            file.writelines(pieces)
        draft.replace(path)
    except OSError as error:
        raise InputError(
            tr("{destination} could not be written: {reason}. Choose another place.").format(
                destination=destination, reason=error.strerror
            )
        ) from error
    finally:
        with suppress(OSError):
            draft.unlink()
    return destination
