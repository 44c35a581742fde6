"""Where an output goes, and what it must not replace there."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from osgeo import gdal
from qgis.core import (
    QgsDataSourceUri,
    QgsMapLayer,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsProviderRegistry,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from ....core.base.errors import InputError
from ....core.base.text import tr
from ...inputs.layers.sources import bare
from ...inputs.run import Run
from .drafts import SHAPEFILE, gdal_failures
from .package import is_package, tables_of

# The types of parameters that read layers, and of those that read files as a whole.
LAYER_TYPES = ("source", "vector", "raster", "layer", "extent")
FILE_TYPES = ("file", "multilayer")
# Formats that hold several tables, and that are written only as a whole.
WORKBOOKS, DATABASES = (".xlsx", ".ods"), (".sqlite", ".db")


class Place(NamedTuple):
    """A file or a server's database, and the table in it. Without a table it is all of it."""

    path: Path
    table: str = ""

    def shares_file(self, other: Place) -> bool:
        """Whether both are in one file, through whatever links."""
        mine, theirs = _main_file(self.path), _main_file(other.path)
        with suppress(OSError):
            return mine.samefile(theirs)
        # Windows and macOS do not tell upper from lower case.
        return str(mine).lower() == str(theirs).lower()

    def overlaps(self, other: Place) -> bool:
        """Whether writing one would replace the other."""
        tables = {self.table.lower(), other.table.lower()}
        return (len(tables) == 1 or "" in tables) and self.shares_file(other)


def destination_of(run: Run, name: str) -> str:
    """What was chosen for an output, without creating it; "" where it is skipped."""
    value = run.parameters.get(name)
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    if isinstance(value, QgsProperty):
        value = value.valueAsString(run.context.expressionContext())[0]
    return value if isinstance(value, str) else ""


def suffix_of(destination: str) -> str:
    """The ending of the destination's file, such as ".shp"."""
    return Path(destination.partition("|")[0]).suffix.lower()


def place_of(run: Run, name: str) -> Place | None:
    """Where an output goes; None if it is skipped or temporary."""
    destination = destination_of(run, name)
    if destination in ("", QgsProcessing.TEMPORARY_OUTPUT) or destination.startswith("memory:"):
        return None
    if run.algorithm.parameterDefinition(name).type() != "sink":
        return Place(Path(destination))
    if names_provider(destination):
        return _in_database(QgsDataSourceUri(re.sub(r"^\w+:(//)?", "", destination)), destination)
    file, _, table = destination.partition("|layername=")
    # QGIS adds the format's usual ending to any other, and takes an unknown one for a GeoPackage.
    driver = QgsVectorFileWriter.driverForExtension(suffix_of(file)) or "GPKG"
    if QgsVectorFileWriter.driverMetadata(driver, about := QgsVectorFileWriter.MetaData()):
        endings = about.ext.split()
        file += "" if suffix_of(file)[1:] in endings else f".{endings[0]}"
    return Place(Path(file), table if is_package(Path(file)) else "")


def names_provider(destination: str) -> bool:
    """Whether it begins like "ogr:" or "postgres:", and not with a drive's letter."""
    return re.match(r"\w\w+:", destination) is not None


def is_appended(run: Run, name: str) -> bool:
    """Whether the user chose “Append to Layer”, which replaces nothing."""
    value = run.parameters.get(name)
    return isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping()


def places_read(
    algorithm: Any, parameters: dict[str, Any], context: QgsProcessingContext
) -> list[tuple[Any, Place]]:
    """Each input's definition with each place that it is read from. For the main thread."""
    found = []
    for definition in algorithm.parameterDefinitions():
        given = parameters.get(definition.name())
        if definition.type() in LAYER_TYPES + FILE_TYPES:
            for value in given if isinstance(given, (list, tuple)) else [given]:
                found += [(definition, one) for one in _places(bare(value, context), context)]
    return found


def refuse_input(read: list[tuple[Any, Place]], written: Place, output: Any) -> None:
    """Refuse an output that would replace something that the run reads."""
    for definition, place in read:
        if written.overlaps(place):
            raise InputError(
                tr(
                    "{output} would replace {destination}, from which {input} is read. Choose "
                    "another name for the output."
                ).format(output=_label(output), input=_label(definition), destination=place.path)
            )


def refuse_shared(written: list[tuple[Any, Place]]) -> None:
    """QGIS would let each output replace the one before, and report success."""
    for index, (second, place) in enumerate(written):
        for first in (output for output, other in written[:index] if place.overlaps(other)):
            raise InputError(
                tr(
                    "“{first}” and “{second}” would both be written to {destination}. Choose "
                    "two files, or “Save to GeoPackage…” with a layer name for each."
                ).format(
                    first=first.description(), second=second.description(), destination=place.path
                )
            )


def holds_other_tables(path: Path) -> bool:
    """Whether a file has more than the one table that an earlier run may have left in it."""
    if is_package(path):
        return bool(tables_of(path))
    if path.suffix.lower() not in WORKBOOKS + DATABASES or not path.is_file():
        return False
    names = [one.name() for one in QgsProviderRegistry.instance().querySublayers(str(path))]
    if path.suffix.lower() in WORKBOOKS:
        return len(names) > 1
    # GDAL simplifies the name of a table.
    return any(re.sub("['#-]", "_", path.stem).lower() != name.lower() for name in names)


def _label(definition: Any) -> str:
    return f"{definition.description()} ({definition.name()})"


def _main_file(path: Path) -> Path:
    """The parts of a Shapefile are one file."""
    with suppress(OSError, RuntimeError):
        path = path.resolve()
    return path.with_suffix(".dbf") if path.suffix.lower() in SHAPEFILE else path


def _in_database(uri: QgsDataSourceUri, text: str) -> Place:
    database = Path(uri.service(), uri.host(), uri.database() or text.partition(":")[2])
    return Place(database, ".".join(filter(None, (uri.schema(), uri.table()))))


def _places(value: Any, context: QgsProcessingContext) -> Iterator[Place]:
    if isinstance(value, str) and value:
        value = QgsProcessingUtils.mapLayerFromString(value, context, False) or value
    if isinstance(value, QgsMapLayer):
        provider, source = value.providerType(), value.source()
    elif isinstance(value, str) and value:
        provider, source = "ogr", value
    else:
        return
    parts = QgsProviderRegistry.instance().decodeUri(provider, source)
    if parts.get("path"):
        place = Place(Path(parts["path"]), parts.get("layerName") or "")
        if provider == "ogr" and is_package(place.path) and not place.table:
            with suppress(InputError, IndexError):
                place = Place(place.path, list(tables_of(place.path))[parts.get("layerId") or 0])
        yield place
        if place.path.suffix.lower() == ".vrt":
            # It only points to the files that hold the data.
            with gdal_failures(), suppress(RuntimeError):
                virtual = gdal.OpenEx(str(place.path))
                behind = virtual.GetFileList() if virtual else ()
                yield from (Place(Path(file)) for file in behind)
    elif (uri := QgsDataSourceUri(source)).table():
        yield _in_database(uri, source)
    if isinstance(value, QgsVectorLayer):
        # The layers that are joined to this one, or that a virtual layer is made of.
        others = [join.joinLayerId() for join in value.vectorJoins()]
        for other in others + [one.layerId() for one in value.dataProvider().dependencies()]:
            yield from _places(other, context)
