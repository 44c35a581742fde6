"""A job's tables as layers of the project. All of this is for the main thread."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QVariant

from ....core.base.errors import InputError
from ....core.base.text import tr
from ....core.io.job.tables import COLUMNS, Unsaved
from ...inputs.layers.sources import source_parts
from ...outputs.files.destinations import Place
from ...outputs.files.package import is_package


def cell(value: Any) -> Any:
    """NULL is a QVariant on Qt 5, and None on Qt 6."""
    return None if isinstance(value, QVariant) else value


def unsaved_edits(project: QgsProject | None) -> dict[tuple[Path, str], Unsaved]:
    """Those of all layers from GeoPackages, by file and table. Layers of one table add up."""
    found: dict[tuple[Path, str], Unsaved] = {}
    for layer, path, table in _packaged(project or QgsProject.instance()):
        if not layer.isModified():
            continue
        buffer, names = layer.editBuffer(), layer.fields().names()
        cells, deleted = found.get((path, table), Unsaved())
        cells = dict(cells)
        for key, changed in buffer.changedAttributeValues().items():
            cells[key] = {**cells.get(key, {}), **{names[k]: cell(v) for k, v in changed.items()}}
        for key, feature in buffer.addedFeatures().items():
            cells[key] = dict(zip(names, map(cell, feature.attributes())))
        found[path, table] = Unsaved(cells, deleted | set(buffer.deletedFeatureIds()))
    return found


def table_layer(project: QgsProject, path: Path, table: str) -> QgsVectorLayer:
    """The project's layer of all rows of the table. One is added if there is none."""
    own = [layer for layer in _layers(project, path, table) if not layer.subsetString()]
    if own:
        return max(own, key=QgsVectorLayer.isEditable)
    layer = QgsVectorLayer(f"{path}|layername={table}", table, "ogr")
    if not layer.isValid():
        raise InputError(tr("{source} is no longer there. Run the job again.").format(source=path))
    root, name = project.layerTreeRoot(), tr("Job · {name}").format(name=path.stem)
    project.addMapLayer(layer, False)
    (root.findGroup(name) or root.insertGroup(0, name)).addLayer(layer)
    return layer


def show_tables(project: QgsProject, path: Path, filled: Iterable[str], load: bool) -> None:
    """Have the open layers show the rows that were added and, with `load`, open the others."""
    for table in filled:
        for layer in (own := _layers(project, path, table)):
            layer.reload()
        if load and not own:
            table_layer(project, path, table)


def _layers(project: QgsProject, path: Path, table: str) -> list[QgsVectorLayer]:
    named = [(layer, file) for layer, file, name in _packaged(project) if name == table]
    return [layer for layer, file in named if Place(file).shares_file(Place(path))]


def _packaged(project: QgsProject) -> Iterator[tuple[QgsVectorLayer, Path, str]]:
    for layer in project.mapLayers().values():
        if isinstance(layer, QgsVectorLayer) and layer.providerType() == "ogr" and layer.isValid():
            parts = source_parts(layer)
            if is_package(path := Path(parts.get("path") or "")):
                # A layer that was opened by its number is known by its columns.
                fields = set(layer.fields().names())
                fitting = (table for table, names in COLUMNS.items() if fields.issuperset(names))
                yield layer, path, (parts.get("layerName") or next(fitting, "")).lower()
