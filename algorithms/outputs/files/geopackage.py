"""Layers and their styles into a GeoPackage, beside whatever else it holds."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from itertools import count, repeat
from pathlib import Path

import numpy as np
from osgeo import gdal, ogr, osr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ....core.base.errors import InputError
from ....core.base.progress import Progress
from ....core.base.text import tr
from ...inputs.run import Run
from .destinations import destination_of, suffix_of
from .writing import Layer, attribute_rows

# The description of the tables that a later run may replace, and the name of their style.
MARK = "Neupunkt"
STYLES = "layer_styles"
GEOMETRY_TYPES = {
    QgsWkbTypes.Type.NoGeometry: ogr.wkbNone,
    QgsWkbTypes.Type.Point: ogr.wkbPoint,
    QgsWkbTypes.Type.PointZ: ogr.wkbPoint25D,
    QgsWkbTypes.Type.LineString: ogr.wkbLineString,
    QgsWkbTypes.Type.Polygon: ogr.wkbPolygon,
}
FIELD_TYPES = {"f": ogr.OFTReal, "i": ogr.OFTInteger, "b": ogr.OFTInteger, "U": ogr.OFTString}


def write_package(
    run: Run, layers: Mapping[str, Layer], crs: QgsCoordinateReferenceSystem, progress: Progress
) -> str:
    """Write the parameter PACKAGE, all tables or none. An empty layer gets no table."""
    destination = run.algorithm.parameterAsFileOutput(run.parameters, "PACKAGE", run.context)
    path, written = Path(destination), {}
    with _transaction(path) as package:
        held = _tables(package)
        ours = {table for table, description in held.items() if description == MARK}
        ours -= _input_tables(run, path, held)
        for k, (name, layer) in enumerate(layers.items()):
            table = _free_name(name, held.keys() - ours)
            if table in ours:
                _drop(package, table)
            if len(layer.fields[0].values):
                part = progress.part(k / len(layers), (k + 1) / len(layers))
                _write_table(package, table, layer, crs, part)
                written[table] = layer
    del package
    for table, layer in written.items():
        store_style(run, f"{destination}|layername={table}", layer)
    text = tr("{destination} holds this run as {tables}.")
    run.log(text.format(destination=destination, tables=", ".join(written)))
    return destination


def store_style(run: Run, destination: str, layer: Layer) -> None:
    """Make the layer's look the default style of its table, if that is in a GeoPackage."""
    if suffix_of(destination) != ".gpkg":
        return
    path, _, table = destination.partition("|layername=")
    table = table or Path(path).stem
    # QGIS 3.22 would ask in a dialog whether to replace a style of the same name.
    with _transaction(Path(path)) as package:
        if STYLES in _tables(package):
            quoted = table.replace("'", "''")
            package.ExecuteSQL(
                f"DELETE FROM {STYLES} WHERE f_table_name = '{quoted}' AND styleName = '{MARK}'"
            )
    del package
    options = QgsVectorLayer.LayerOptions(run.context.transformContext(), False)
    options.skipCrsValidation = True
    saved = QgsVectorLayer(destination, table, "ogr", options)
    problem = ""
    if saved.isValid():
        for field in layer.fields:
            saved.setFieldAlias(saved.fields().indexOf(field.name), field.alias)
        layer.show(saved)
        save = getattr(saved, "saveStyleToDatabaseV2", None)
        problem = (
            save(MARK, "", True, "")[1] if save else saved.saveStyleToDatabase(MARK, "", True, "")
        )
    if problem or not saved.isValid():
        text = tr("{destination} was saved without its style. {reason}")
        run.log(text.format(destination=destination, reason=problem), warning=True)


def sparing_other_layers(run: Run, names: Collection[str]) -> Run:
    """Outputs aimed at a GeoPackage with other layers get a table, as QGIS would replace it all."""
    parameters = dict(run.parameters)
    for name in names:
        path = Path(destination_of(run, name))
        if path.suffix.lower() != ".gpkg" or not path.is_file():
            continue
        try:
            others = _tables(_open(path, gdal.OF_READONLY)).keys() - {STYLES, path.stem.lower()}
        except RuntimeError:
            continue
        if others:
            file = path.as_posix().replace("'", "\\'")
            target = f"ogr:dbname='{file}' table=\"{path.stem}\" (geom)"
            if isinstance(parameters[name], QgsProcessingOutputLayerDefinition):
                parameters[name] = QgsProcessingOutputLayerDefinition(parameters[name])
                parameters[name].sink = QgsProperty.fromValue(target)
            else:
                parameters[name] = target
    return replace(run, parameters=parameters)


def _open(path: Path, access: int) -> gdal.Dataset:
    package = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_RASTER | access, ["GPKG"])
    if package is None:
        raise RuntimeError(tr("it is no GeoPackage, or it is locked"))
    return package


@contextmanager
def _transaction(path: Path) -> Iterator[gdal.Dataset]:
    """The GeoPackage, made if need be. After Cancel or a fault it is as it was."""
    try:
        if path.exists() and path.stat().st_size:
            package = _open(path, gdal.OF_UPDATE)
        else:
            path.parent.mkdir(parents=True, exist_ok=True)
            package = gdal.GetDriverByName("GPKG").Create(str(path), 0, 0, 0, gdal.GDT_Unknown)
        _require(package is not None and package.StartTransaction() == ogr.OGRERR_NONE)
        try:
            yield package
        except BaseException:
            package.RollbackTransaction()
            raise
        _require(package.CommitTransaction() == ogr.OGRERR_NONE)
    except (OSError, RuntimeError) as error:
        text = tr("{destination} could not be written: {reason}. Choose another place.")
        raise InputError(text.format(destination=path, reason=str(error).rstrip("."))) from error


def _require(succeeded: bool) -> None:
    # Whether GDAL raises by itself is a setting of the whole process, which is not ours.
    if not succeeded:
        raise RuntimeError(gdal.GetLastErrorMsg())


def _tables(package: gdal.Dataset) -> dict[str, str]:
    """The description of every table, by its name in lower case."""
    rows = package.ExecuteSQL("SELECT lower(table_name), description FROM gpkg_contents")
    _require(rows is not None)
    tables = {row.GetField(0): row.GetField(1) for row in rows}
    package.ReleaseResultSet(rows)
    names = (package.GetLayer(k).GetName().lower() for k in range(package.GetLayerCount()))
    return {**dict.fromkeys(names, ""), **tables}


def _input_tables(run: Run, path: Path, held: Collection[str]) -> set[str]:
    """The tables of this file that the run has read, such as an earlier stage's points."""
    tables: set[str] = set()
    for taken in run.inputs.values():
        file, *options = str(getattr(taken, "uri", taken)).split("|")
        if Path(file).name == path.name and Path(file).resolve() == path.resolve():
            named = [one.partition("=")[2].lower() for one in options if "layername=" in one]
            tables.update(named or held)
    return tables


def _free_name(name: str, taken: Collection[str]) -> str:
    names = (f"{name}_{number}" if number > 1 else name for number in count(1))
    return next(one for one in names if one not in taken)


def _drop(package: gdal.Dataset, table: str) -> None:
    names = [package.GetLayer(k).GetName().lower() for k in range(package.GetLayerCount())]
    _require(package.DeleteLayer(names.index(table)) == ogr.OGRERR_NONE)


def _write_table(
    package: gdal.Dataset,
    name: str,
    layer: Layer,
    crs: QgsCoordinateReferenceSystem,
    progress: Progress,
) -> None:
    # Without a system the table would be in the GeoPackage's undefined geographic one.
    wkt = crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED)
    system = osr.SpatialReference(wkt or 'LOCAL_CS["Undefined Cartesian SRS"]')
    shape = GEOMETRY_TYPES[layer.geometry_type]
    table = package.CreateLayer(name, system, shape, [f"DESCRIPTION={MARK}"])
    _require(table is not None)
    for field in layer.fields:
        kind = field.values.dtype.kind if isinstance(field.values, np.ndarray) else "U"
        definition = ogr.FieldDefn(field.name, FIELD_TYPES[kind])
        definition.SetSubType(ogr.OFSTBoolean if kind == "b" else ogr.OFSTNone)
        _require(table.CreateField(definition) == ogr.OGRERR_NONE)
    rows = attribute_rows(layer.fields, progress)
    for values, geometry in zip(rows, layer.geometries or repeat(None)):
        feature = ogr.Feature(table.GetLayerDefn())
        for index, value in enumerate(values):
            if value is not None:
                feature.SetField(index, int(value) if isinstance(value, bool) else value)
        if geometry is not None:
            feature.SetGeometryDirectly(ogr.CreateGeometryFromWkb(geometry))
        _require(table.CreateFeature(feature) == ogr.OGRERR_NONE)
