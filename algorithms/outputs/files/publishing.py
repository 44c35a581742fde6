"""The one way by which a run's files reach the disk: all of them whole, or none."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from ....core.base.errors import InputError
from ....core.base.text import tr
from ...inputs.run import Run
from .destinations import (
    FILE_TYPES,
    Place,
    holds_other_tables,
    is_appended,
    place_of,
    refuse_input,
    refuse_shared,
)
from .drafts import Drafts, checked, refusing, require_replaceable
from .package import JOB_MARK, Table, has_contents, is_package, store, tables_of

PACKAGE = "PACKAGE"


class Files:
    """What a run reads and what it has drafted. `files_of` gives a run's."""

    def __init__(self, read: list[tuple[Any, Place]]) -> None:
        self.read = read
        self.drafts = Drafts()
        # For each GeoPackage, the tables to replace and, as None, those to remove.
        self.packages: dict[Path, dict[str, Table | None]] = {}
        self.published: list[Path] = []
        # And what is to be done in the same transaction to tables that are kept.
        self.statements: dict[Path, Iterable[str]] = {}

    def tables_read(self, path: Path) -> set[str]:
        """The tables of this file that are inputs, such as an earlier stage's points."""
        layers = [place for one, place in self.read if one.type() not in FILE_TYPES]
        return {place.table.lower() for place in layers if place.shares_file(Place(path))}

    @contextmanager
    def writing(self, run: Run) -> Iterator[None]:
        """Refuses harmful destinations before the block, and publishes the drafts after it."""
        self._refuse_harm(run)
        loading = run.context.layersToLoadOnCompletion()
        try:
            yield
            self._publish(run)
        except BaseException:
            # QGIS would load the older files, which would pass for this run's.
            run.context.setLayersToLoadOnCompletion(loading)
            raise
        finally:
            self.drafts.discard()

    def _refuse_harm(self, run: Run) -> None:
        written = [
            (output, place)
            for output in run.algorithm.destinationParameterDefinitions()
            if (place := place_of(run, output.name())) and not is_appended(run, output.name())
        ]
        refuse_shared(written)
        for output, place in written:
            if output.name() == PACKAGE:
                if not is_package(place.path):
                    text = tr("PACKAGE is a GeoPackage. Give it a name that ends in .gpkg.")
                    raise InputError(text)
                # Its tables give way to those that are read, so only the file is tried.
                tables_of(place.path)
            elif output.type() == "sink" and is_package(place.path):
                table = place.table or place.path.stem
                refuse_input(self.read, Place(place.path, table), output)
                if tables_of(place.path).get(table.lower()) == JOB_MARK:
                    text = tr(
                        "{name} would replace the job's table “{table}”. Choose another name."
                    )
                    raise InputError(text.format(name=output.name(), table=table))
            else:
                refuse_input(self.read, place, output)
                if not place.table and holds_other_tables(place.path):
                    text = tr(
                        "{destination} holds layers or sheets, which {name} would replace. "
                        "Choose another name for the output."
                    )
                    raise InputError(text.format(destination=place.path, name=output.name()))
                if not place.table:
                    require_replaceable(place.path)

    def _publish(self, run: Run) -> None:
        progress = run.progress.part(1, 1)
        older = [path for path in self.packages if has_contents(path)]
        for path in self.packages.keys() - older:
            with self.drafts.file(path) as draft:
                store(draft, self.packages[path], self.statements.get(path, ()), progress)

        def spare_inputs(path: Path) -> None:
            """Some formats write further files, whose names were not known before."""
            for _, place in self.read:
                if place.shares_file(Place(path)):
                    with refusing(path):
                        raise OSError(tr("it is an input of this run"))

        def commit() -> None:
            progress()
            for path in older:
                with refusing(path):
                    store(path, self.packages[path], self.statements.get(path, ()), progress)

        self.published = older + self.drafts.publish(spare_inputs, commit)


def files_of(run: Run) -> Files:
    """The base of the algorithms keeps them, as each run has an instance of its own."""
    return run.algorithm.files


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
