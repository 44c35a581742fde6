"""FILES into a job: each is recognised by its content, and read into the job's tables."""

from __future__ import annotations

import zlib
from collections.abc import Iterable
from dataclasses import replace
from hashlib import sha256
from pathlib import Path
from typing import Union

import numpy as np
from osgeo import ogr
from qgis.core import QgsCoordinateReferenceSystem

from ....core.base.arrays import Floats
from ....core.base.errors import InputError
from ....core.base.progress import Progress
from ....core.base.text import listed, tr
from ....core.base.units import AngleUnit
from ....core.io.book.book import Book
from ....core.io.book.tables import Values
from ....core.io.checks.placeholders import drop_placeholders
from ....core.io.job.files import book_facts, book_values, table_kind, table_values
from ....core.io.job.merging import Merger
from ....core.io.job.stored import Source, StoredJob, holds_job
from ....core.io.job.tables import NAMES
from ....core.io.readers import field_book
from ....core.io.tables.cells.columns import Columns, names_role
from ....core.io.tables.sights.values import angles_are_bare
from ....core.io.tables.text.code_pages import foreign_cells, matching_names
from ....core.io.tables.text.table import Numbers, Table
from ...inputs.control import require_places
from ...inputs.crs import Grid
from ...inputs.field_book import align_book, read_stated
from ...inputs.layers.columns import log_columns
from ...inputs.layers.point_tables import read_points
from ...inputs.layers.reading import PointTable, read_table
from ...inputs.layers.snapshot import Snapshot, open_file
from ...inputs.layers.sources import text_path
from ...inputs.run import Run
from ...outputs.files.package import is_package, tables_of
from .package import crs_text

# A file that the job holds is read again if one of these has changed since.
READ_WITH = ("ANGLE_UNIT", "FILE_ANGLE_UNIT", "FILE_LENGTH_UNIT", "FILE_ORDER", "CONTROL_COLUMNS")

Opened = tuple[Source, Union[Path, PointTable]]


def add_files(
    run: Run, job: StoredJob, paths: list[str], progress: Progress
) -> tuple[Grid, list[str]]:
    """Add those that the job does not hold. Return its grid, and what the verdict must tell."""
    opened: list[Opened] = []
    for path in paths:
        progress()
        held = [*job.sources, *(source for source, _ in opened)]
        opened.extend(_open(run, Path(path), held, progress.part(0, 0)))
    layers = [layer for _, layer in opened if isinstance(layer, PointTable)]
    grid = _grid(run, job, layers)
    if not opened:
        return grid, []
    merger, names = Merger(job), _foreign_names(job)
    for number, (source, content) in enumerate(sorted(opened, key=_turn)):
        part = progress.part(number / len(opened), (number + 1) / len(opened))
        if isinstance(content, Path):
            book = field_book.read_book(content, grid.unit, part, read_stated(run), names)
            keys = merger.add(source, _book(run, job, source, book, grid))
            source.facts |= book_facts(book, keys)
            names.update(name for name in book.names() if not name.isascii())
        else:
            part()
            layer = replace(content, table=matching_names(content.table, names))
            merger.add(source, _table(run, job, source, layer))
            names.update(foreign_cells(layer.table))
        run.log(merger.outcome(source))
    return grid, merger.notices


def in_other_units(run: Run, job: StoredJob) -> list[str]:
    """A sentence on each table that states no angle unit, and was read in another than today's."""
    text = tr("{name} was read in {old}, and stays so. To read it in {new}, add it again.")
    new = AngleUnit(run.choice("ANGLE_UNIT"))
    tables = [one for one in job.current if one.facts.get("angles_assumed")]
    units = {one.name: AngleUnit(int(one.facts["read_with"][0])) for one in tables}
    others = {name: old for name, old in units.items() if old != new}
    return [text.format(name=name, old=old.label, new=new.label) for name, old in others.items()]


def _turn(opened: Opened) -> int:
    """A book may need the lists' points, and a list whose code page is a guess the books' names."""
    content = opened[1]
    return 1 if isinstance(content, Path) else 2 if content.table.code_page_guess else 0


def _open(run: Run, given: Path, held: list[Source], progress: Progress) -> Iterable[Opened]:
    """Nothing if the job holds it. A book waits for the grid, which a list may give."""
    path = Path(str(given).partition("|")[0])
    settings = [run.text(one) or "0" for one in READ_WITH]
    source = Source(path.name, "", "", None, {"read_with": settings})
    try:
        is_book = path == given and field_book.format_of(path) is not None
        if is_book or text_path(str(given)):
            content = field_book.load(path)
            if not content.strip():
                raise InputError(tr("{source} is empty.").format(source=path.name))
            source.digest, source.content = sha256(content).hexdigest(), zlib.compress(content)
    except OSError as error:
        text = tr("{source} cannot be read: {reason}.")
        raise InputError(text.format(source=path.name, reason=error.strerror)) from error
    same = [one for one in held if one.digest == source.digest != ""]
    if same and same[-1].facts["read_with"] == settings:
        text = tr("{name} is in the job already, as {file}.")
        run.log(text.format(name=path.name, file=same[-1].name))
        return []
    if is_book:
        return [(source, path)]
    if is_package(given) and (holds_job(given) or len(tables_of(given)) > 1):
        text = tr(
            "{source} holds several tables. If it is a job, choose it as “Job to go on with”. "
            "Otherwise save the table that you mean as a file of its own."
        )
        raise InputError(text.format(source=path.name))
    if (taken := given if source.digest else open_file(given)) is None:
        raise _unknown(path.name)
    own = replace(run, inputs={**run.inputs, "FILES": taken})
    if isinstance(taken, Path) or not names_role(taken.fields.names(), "target"):
        layer = read_points(own, "FILES", progress)
    else:
        table = read_table(own, "FILES", progress)
        layer = PointTable(table, np.full((len(table), 2), np.nan), QgsCoordinateReferenceSystem())
    # Coordinates that state no CRS follow the job's, should that be corrected.
    is_own = layer.crs.isGeographic() or (layer.spatial and own.layer("FILES").crs.isValid())
    # A GeoPackage has to name a system, and calls none "Undefined".
    if not is_own or "Undefined" in layer.crs.toWkt():
        layer = replace(layer, crs=QgsCoordinateReferenceSystem())
    table = layer.table if layer.z is None else _with_z(layer, layer.z, own.layer("FILES"))
    return [(source, replace(layer, table=replace(table, source=path.name)))]


def _grid(run: Run, job: StoredJob, layers: list[PointTable]) -> Grid:
    """That of CRS, or else of the first list that has its own. A projected one goes first."""
    own = [job.tables[name] for name in ("control", "positions")]
    stated = dict.fromkeys(table.named(row)["crs"] for table in own for row in table.rows.values())
    systems = [
        *map(QgsCoordinateReferenceSystem, filter(None, stated)),
        *(one.crs for one in layers),
    ]
    systems = [run.crs("CRS"), *sorted(systems, key=lambda crs: Grid.of(crs).unmeasured)]
    grid = Grid.of(next((crs for crs in systems if crs.isValid()), systems[0]))
    units = {"length": grid.unit, "axes": grid.compass.letters}
    job.units = job.units or {**units, "angle": AngleUnit(run.choice("ANGLE_UNIT")).name.lower()}
    if abs(job.units["length"] - grid.unit) > 1e-12 or job.units["axes"] != units["axes"]:
        text = tr(
            "{crs} has another unit of length, or other axes, than the job's tables. Keep the "
            "job's CRS, or begin a new job from its files."
        )
        raise InputError(text.format(crs=grid.crs.authid() or "CRS"))
    return grid


def _book(run: Run, job: StoredJob, source: Source, book: Book, grid: Grid) -> dict[str, Values]:
    align_book(run, grid, book)
    points = (job.tables["control"], job.tables["positions"]) if book.baselines else ()
    known = {table.named(row)["id"] for table in points for row in table.rows.values()}
    book.use_positions(not grid.crs.isValid(), known)
    if book.from_instrument:
        drop_placeholders(book, {})
    for line in field_book.describe(book, with_dropped=False):
        run.log(*line)
    source.taken_for = book.format
    return book_values(book, AngleUnit[job.units["angle"].upper()], grid.compass, grid.unit)


def _table(run: Run, job: StoredJob, source: Source, layer: PointTable) -> dict[str, Values]:
    columns, own, metres = Columns(layer.table), Grid.of(layer.crs), job.units["length"]
    if (kind := table_kind(columns, bool(np.isfinite(layer.coordinates).any()))) is None:
        raise _unknown(source.name, layer.table.headers)
    require_places(layer, own)
    bare = own.unit if kind == "control" and own.crs.isValid() and not own.unmeasured else metres
    angles = AngleUnit(run.choice("ANGLE_UNIT")), AngleUnit[job.units["angle"].upper()]
    values = table_values(kind, columns, layer.coordinates, (*angles, bare, metres))
    if not len(values["line"]):
        raise InputError(tr("{source} has no rows.").format(source=source.name))
    log_columns(run, columns)
    source.facts["angles_assumed"] = angles_are_bare(columns)
    source.taken_for = {
        "observations": tr("table of sights"),
        "vectors": tr("GNSS baselines"),
        "positions": tr("measured positions"),
        "control": tr("list of control"),
    }[kind]
    return {kind: {**values, "crs": [crs_text(layer.crs) or None] * len(values["line"])}}


def _with_z(layer: PointTable, z: Floats, file: Snapshot) -> Table:
    """A layer without a column of heights gets its Z as one, in the unit and datum of its CRS."""
    table, header = layer.table, "Z"
    if (
        Columns(table).find("height", "h")
        or names_role(table.headers, "ell_h")
        or not np.nan_to_num(z).any()
    ):
        return table
    # QGIS drops the vertical part of a compound CRS.
    opened = ogr.Open(file.parts["path"])
    system = opened and opened.GetLayer(file.parts.get("layerName") or 0).GetSpatialRef()
    if layer.crs.isValid() and system is not None:
        unit = (
            system.GetTargetLinearUnits("VERT_CS")
            if system.IsCompound()
            else Grid.of(layer.crs).unit
        )
        is_ellipsoidal = system.GetAxesCount() == 3 and not system.IsCompound()
        z, header = z * unit, "ell_h" if is_ellipsoidal else "Z [m]"
    count, heights = len(table.headers), Numbers(z)
    return replace(
        table,
        headers=[*table.headers, header],
        cells=lambda i: table.cells(i) if i < count else heights,
    )


def _foreign_names(job: StoredJob) -> set[str]:
    names = set()
    for table in job.tables.values():
        for index in (k for k, name in enumerate(table.columns) if name in NAMES):
            names |= {row[index] for row in table.said.values()}
    return {name for name in names if name and not name.isascii()}


def _unknown(name: str, headers: Iterable[str] = ()) -> InputError:
    text = tr(
        "{source} was not recognised, so nothing was added to the job. A table of sights or "
        "baselines needs the columns station and target, and a list of points id, east and north, "
        "or height. Field books are read in these formats: {formats}."
    ).format(source=name, formats=field_book.format_names())
    found = tr("Its columns are: {headers}.").format(
        headers=listed([one[:30] for one in headers], 20)
    )
    return InputError(f"{text} {found}" if headers else text)
