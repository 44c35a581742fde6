"""Tables and their styles into a GeoPackage, in one transaction and beside whatever it holds."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import NamedTuple

from osgeo import gdal, ogr, osr

from ....core.base.progress import Progress
from ....core.base.text import tr
from .drafts import checked, gdal_failures, refusing

# The description of the tables that a later run may replace, and the name of their style.
MARK = "Neupunkt"
# That of a job's own tables, which hold the user's edits and which nothing may replace.
JOB_MARK = "Neupunkt job"
STYLES = "layer_styles"
# QGIS's own layout of that table, which has two further columns that are not texts.
STYLE_TEXTS = (
    *("f_table_catalog", "f_table_schema", "f_table_name", "f_geometry_column", "styleName"),
    *("styleQML", "styleSLD", "description", "owner", "ui"),
)
# Before GDAL 3.9, a table without a system would be in the undefined geographic one.
NO_CRS = 'LOCAL_CS["Undefined Cartesian SRS"]' if int(gdal.VersionInfo()) < 3_09_00_00 else ""
# On a full disk SQLite ends the transaction by itself, which GDAL does not notice. With these,
# it needs room only when a table is dropped and at the commit, where GDAL does look.
WRITE_AT_COMMIT = ("cache_spill = OFF", "secure_delete = ON")


class Table(NamedTuple):
    """A table that waits in a scratch file of its own, with its CRS as WKT and its style as QML."""

    scratch: Path
    crs: str
    style: str
    description: str


def is_package(path: Path) -> bool:
    """Whether the name is a GeoPackage's."""
    return path.suffix.lower() == ".gpkg"


def has_contents(path: Path) -> bool:
    """An empty file, such as a script's temporary one, counts as none."""
    return path.exists() and path.stat().st_size > 0


def tables_of(path: Path) -> dict[str, str]:
    """The description of every table by its name in lower case, the layers first and in order."""
    with refusing(path):
        if not has_contents(path):
            return {}
        with _opened(path, gdal.OF_READONLY) as package:
            tables = dict.fromkeys(_layer_names(package), "")
            rows = package.ExecuteSQL("SELECT table_name, description FROM gpkg_contents")
            tables.update({row.GetField(0).lower(): row.GetField(1) for row in rows or ()})
            package.ReleaseResultSet(rows)
    tables.pop(STYLES, None)
    return tables


def store(
    path: Path, tables: Mapping[str, Table | None], statements: Iterable[str], progress: Progress
) -> None:
    """Replace these tables, remove those given as None, and then run the statements of SQL.

    After Cancel or a fault none of it is done.
    """
    with _without_index_thread(), _opened(path, gdal.OF_UPDATE) as package:
        for pragma in WRITE_AT_COMMIT:
            _set(package, pragma)
        _require(package.StartTransaction())
        try:
            for name, table in tables.items():
                with checked():
                    if name.lower() in (names := _layer_names(package)):
                        _require(package.DeleteLayer(names.index(name.lower())))
                    if table is not None:
                        _copy(package, name, table, progress)
            for statement in statements:
                progress()
                with checked():
                    package.ReleaseResultSet(package.ExecuteSQL(statement))
            with checked():
                _store_styles(package, tables)
            _require(package.CommitTransaction())
        except BaseException:
            # GDAL would go on to note the counts and extents of tables that were not written.
            _set(package, "query_only = ON")
            with suppress(RuntimeError):
                package.RollbackTransaction()
            raise
        # While QGIS has the file open, the changes would stay in a second file beside it. They
        # are safe there, should a reader or a full disk prevent this.
        with gdal_failures(), suppress(RuntimeError):
            _set(package, "wal_checkpoint(TRUNCATE)")


@contextmanager
def _without_index_thread() -> Iterator[None]:
    """GDAL builds a large table's index in a second database, which a transaction cannot detach."""
    gdal.SetThreadLocalConfigOption("OGR_GPKG_ALLOW_THREADED_RTREE", "NO")
    try:
        yield
    finally:
        gdal.SetThreadLocalConfigOption("OGR_GPKG_ALLOW_THREADED_RTREE", None)


def _set(package: gdal.Dataset, pragma: str) -> None:
    # With any other dialect GDAL first writes what it has pending.
    package.ReleaseResultSet(package.ExecuteSQL(f"PRAGMA {pragma}", dialect="DEBUG"))


@contextmanager
def _opened(path: Path, access: int) -> Iterator[gdal.Dataset]:
    """The GeoPackage, made if need be. It is closed at once, whoever still refers to it."""
    with checked():
        if not has_contents(path):
            package = gdal.GetDriverByName("GPKG").Create(str(path), 0, 0, 0, gdal.GDT_Unknown)
        else:
            flags = gdal.OF_VECTOR | gdal.OF_RASTER | access
            try:
                package = gdal.OpenEx(str(path), flags, ["GPKG"])
            except RuntimeError:
                package = None
        if package is None:
            raise OSError(gdal.GetLastErrorMsg() or tr("it is no GeoPackage, or it is locked"))
        try:
            yield package
        except BaseException:
            # What goes wrong in closing must not take the place of the fault, or of Cancel.
            with suppress(RuntimeError):
                _close(package)
            raise
        _close(package)


def _close(package: gdal.Dataset) -> None:
    try:
        # Before GDAL 3.8 there is only the destructor.
        (getattr(gdal.Dataset, "Close", None) or gdal.Dataset.__swig_destroy__)(package)
    except RuntimeError:
        # It is closed all the same, and GDAL 3.10 would free it a second time.
        package.thisown = False
        raise


def _require(outcome: int) -> None:
    # Whether GDAL raises by itself is a setting of the whole process, which is not ours.
    if outcome != ogr.OGRERR_NONE:
        raise OSError(gdal.GetLastErrorMsg())


def _layer_names(package: gdal.Dataset) -> list[str]:
    return [package.GetLayer(k).GetName().lower() for k in range(package.GetLayerCount())]


def _new_layer(package: gdal.Dataset, fields: list[ogr.FieldDefn], *layout: object) -> ogr.Layer:
    if (layer := package.CreateLayer(*layout)) is None:
        raise OSError(gdal.GetLastErrorMsg())
    for field in fields:
        _require(layer.CreateField(field))
    return layer


def _copy(package: gdal.Dataset, name: str, table: Table, progress: Progress) -> None:
    """GDAL's own CopyLayer would commit the transaction half way."""
    system = osr.SpatialReference(wkt) if (wkt := table.crs or NO_CRS) else None
    with _opened(table.scratch, gdal.OF_READONLY) as scratch:
        source, options = scratch.GetLayer(0), [f"DESCRIPTION={table.description}"]
        layer = _new_layer(package, source.schema, name, system, source.GetGeomType(), options)
        # The two have the same columns, so a row of one is a row of the other.
        for row in source:
            progress()
            # QGIS has written an empty geometry for a missing one.
            if (shape := row.GetGeometryRef()) is not None and shape.IsEmpty():
                row.SetGeometry(None)
            _require(layer.CreateFeature(row))
    # The index, the extent and the count, which would otherwise wait until after the commit.
    _require(layer.SyncToDisk())


def _store_styles(package: gdal.Dataset, tables: Mapping[str, Table | None]) -> None:
    """Ours become the default styles. Those that the user has saved stay."""
    if STYLES in _layer_names(package):
        styles = package.GetLayerByName(STYLES)
    else:
        default = ogr.FieldDefn("useAsDefault", ogr.OFTInteger)
        default.SetSubType(ogr.OFSTBoolean)
        time = ogr.FieldDefn("update_time", ogr.OFTDateTime)
        time.SetDefault("CURRENT_TIMESTAMP")
        fields = [*map(ogr.FieldDefn, STYLE_TEXTS), default, time]
        styles = _new_layer(package, fields, STYLES, None, ogr.wkbNone, ["FID=id"])
    replaced = {name.lower() for name in tables}
    for row in [row for row in styles if str(row["f_table_name"]).lower() in replaced]:
        row["useAsDefault"] = 0
        is_ours = row["styleName"] == MARK
        _require(styles.DeleteFeature(row.GetFID()) if is_ours else styles.SetFeature(row))
    for name, table in tables.items():
        if table is not None:
            row, column = ogr.Feature(styles.GetLayerDefn()), package.GetLayerByName(name)
            values = ("", "", name, column.GetGeometryColumn(), MARK, table.style)
            for key, value in (*zip(STYLE_TEXTS, values), ("useAsDefault", 1)):
                row[key] = value
            _require(styles.CreateFeature(row))
    _require(styles.SyncToDisk())
