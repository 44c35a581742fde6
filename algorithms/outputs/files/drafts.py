"""The files of a run are made as drafts, and take their places only when all are whole."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from shutil import copymode, rmtree
from uuid import uuid4

from osgeo import gdal

from ....core.base.errors import InputError
from ....core.base.text import tr

SHAPEFILE = (".shp", ".dbf", ".shx", ".prj", ".qpj", ".cpg", ".qix", ".sbn", ".sbx")
# What describes an older file would be taken to describe the new one. These endings take the
# place of the file's own, and the others follow it.
SIBLINGS = {".shp": SHAPEFILE, ".dbf": SHAPEFILE, ".csv": (".csvt",), ".gml": (".gfs",)}
APPENDAGES = (".aux.xml", ".ovr", "-wal", "-shm", "-journal")
# Windows's ERROR_SHARING_VIOLATION and ERROR_LOCK_VIOLATION.
OPEN_ELSEWHERE = (32, 33)
# More than a block of any disk, so that it does not fit into what a file's last one has left.
PROBE_BYTES = 1 << 16


class Drafts:
    """The files that a run has made so far, each in a folder beside its destination."""

    def __init__(self) -> None:
        self._folders: list[Path] = []
        self._finished: list[tuple[Path, Path]] = []

    def folder(self, parent: Path) -> Path:
        """A new folder, which goes when the run ends."""
        self._folders.append(parent / f"neupunkt-{uuid4().hex}.part")
        self._folders[-1].mkdir(parents=True)
        return self._folders[-1]

    @contextmanager
    def file(self, destination: str | Path) -> Iterator[Path]:
        """The path to write in place of `destination`. Files made beside it go along with it.

        The writer must have closed them when the block ends.
        """
        with refusing(destination):
            if str(destination).startswith("/vsi"):
                raise OSError(tr("it is not a file on a disk"))
            path = Path(destination).resolve()
            # A link may have another ending than its target, and the ending chooses the format.
            draft = self.folder(path.parent) / path.with_suffix(Path(destination).suffix).name
            try:
                yield draft
            except OSError:
                # A full disk is a plainer reason than the one that a writer gives for it.
                require_whole(draft.parent)
                raise
            require_whole(draft.parent)
        self._finished.append((draft, path))

    def publish(self, check: Callable[[Path], None], commit: Callable[[], None]) -> list[Path]:
        """Move the drafts into place, after `check` of each file that would go, and `commit`."""
        moves: dict[Path, Path | None] = {}
        for draft, path in self._finished:
            moves.update({older: None for older in _companions(path) if older.exists()})
            for made in draft.parent.iterdir():
                moves[path if made == draft else path.with_name(made.name)] = made
        for path in moves:
            check(path)
            require_replaceable(path)
        commit()
        for path, successor in moves.items():
            with refusing(path):
                if successor is None:
                    path.unlink()
                    continue
                with suppress(OSError):
                    copymode(path, successor)
                successor.replace(path)
        return list(moves)

    def discard(self) -> None:
        """Remove whatever has not been published."""
        for folder in self._folders:
            rmtree(folder, ignore_errors=True)


def require_replaceable(path: Path) -> None:
    """Refuse an older file that is protected, or open on Windows."""
    with refusing(path):
        if not path.exists():
            return
        if not path.is_file():
            raise OSError(tr("it is not a file on a disk"))
        if not os.access(path, os.W_OK):
            raise OSError(tr("it is read-only"))
        # This changes nothing, but Windows refuses it while any program has the file open.
        path.rename(path)


def require_whole(folder: Path) -> None:
    """Raise OSError unless each file could have grown further, and bring it onto the disk.

    GDAL's writers of CSV, GeoJSON and other formats do not report that the disk was full.
    """
    for path in filter(Path.is_file, folder.iterdir()):
        size = path.stat().st_size
        with path.open("ab") as file:
            file.write(bytes(PROBE_BYTES))
            file.truncate(size)
            os.fsync(file.fileno())


@contextmanager
def refusing(destination: str | Path) -> Iterator[None]:
    """Turns a fault of writing into a refusal that names the file."""
    try:
        yield
    except OSError as error:
        if getattr(error, "winerror", None) in OPEN_ELSEWHERE:
            text = tr(
                "{destination} cannot be replaced, as it is open in another program or as a "
                "layer in QGIS. Close it there, or choose another name."
            )
        else:
            text = tr("{destination} could not be written: {reason}. Choose another place.")
        # Without the statement that SQLite quotes before its reason.
        reason = str(error.strerror or error).rpartition(") failed: ")[2].rstrip(".")
        raise InputError(text.format(destination=destination, reason=reason)) from error


@contextmanager
def gdal_failures() -> Iterator[list[str]]:
    """Collects what GDAL reports as failed in this thread, and keeps it out of the log."""
    failures: list[str] = []

    def note(severity: int, _: int, message: str) -> None:
        if severity >= gdal.CE_Failure:
            failures.append(message)

    gdal.PushErrorHandler(note)
    try:
        yield failures
    finally:
        gdal.PopErrorHandler()


@contextmanager
def checked() -> Iterator[None]:
    """Raises OSError if GDAL fails, whether or not some plugin has turned its exceptions on."""
    with gdal_failures() as failures:
        try:
            yield
        except RuntimeError as error:
            failures.append(str(error))
    if failures:
        raise OSError(failures[0])


def _companions(path: Path) -> list[Path]:
    siblings = [path.with_suffix(ending) for ending in SIBLINGS.get(path.suffix.lower(), ())]
    return siblings + [path.with_name(path.name + ending) for ending in APPENDAGES]
