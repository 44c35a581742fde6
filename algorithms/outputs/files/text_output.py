"""Text, or whatever else a writer makes, into an output file."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from pathlib import Path

from ...inputs.run import Run
from .drafts import checked
from .publishing import files_of


def write_file(run: Run, name: str, writer: Callable[[Path], object]) -> str:
    """Have `writer` make and close the file parameter `name` at the path that it is given."""
    destination = run.algorithm.parameterAsFileOutput(run.parameters, name, run.context)
    with files_of(run).drafts.file(destination) as draft, checked():
        writer(draft)
    return destination


def write_text(run: Run, name: str, pieces: Iterable[str]) -> str:
    """Write the file parameter `name` in UTF-8."""

    def write(path: Path) -> None:
        with path.open("w", encoding="utf-8", newline="\n") as file:
            file.writelines(pieces)

    return write_file(run, name, write)
