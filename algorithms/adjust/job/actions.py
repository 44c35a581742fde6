"""A job's tables as layers of the project, and what a click on a finding or an edit does to them.

All of this is for the main thread. An action's code names only a layer and a feature, so that
nothing from a file is ever run. What it is to do stands in the feature's field "task".
"""

from __future__ import annotations

import json
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import Any

import qgis.utils
from qgis.core import (
    QgsAction,
    QgsAttributeTableConfig,
    QgsCoordinateReferenceSystem,
    QgsDefaultValue,
    QgsEditorWidgetSetup,
    QgsFeature,
    QgsGeometry,
    QgsPointXY,
    QgsProject,
    QgsReferencedRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QTimer, QVariant
from qgis.PyQt.QtWidgets import QInputDialog

from ....core.base.errors import InputError
from ....core.base.text import tr
from ....core.io.job.stored import holds_job, read_said
from ....core.io.job.tables import COLUMNS, Unsaved, is_same
from ...inputs.layers.sources import source_parts
from ...outputs.columns import PIXELS_PER_LETTER
from ...outputs.files.destinations import Place
from ...outputs.files.package import is_package
from ...window.verdict import Verdict, show_verdict

Task = dict[str, Any]
Change = Sequence[Any]
BUTTON_PIXELS = 95
# The room in the columns that need less or more than a coordinate.
LETTERS = {"fid": 7, "use": 7, "set": 7, "name": 20, "meaning": 90}
# A finding's points fill this share of the map.
ZOOMED_SHARE = 0.6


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


def set_up_findings(layer: QgsVectorLayer) -> None:
    """Give a layer of findings its buttons."""
    labels = tr("Zoom"), tr("Show rows"), tr("Apply remedy"), tr("Leave out")
    _add_actions(layer, dict(zip(("zoom", "show", "apply", "leave"), labels)), first=("remedy",))


def set_up_edits(layer: QgsVectorLayer) -> None:
    """Give a layer of edits its buttons."""
    _add_actions(layer, {"show": tr("Show rows"), "restore": tr("Undo")})


def set_up_table(layer: QgsVectorLayer) -> None:
    """One of the job's tables: a check box for "use", and numbers that are not rounded."""
    form = layer.editFormConfig()
    for index, name in enumerate(layer.fields().names()):
        states = {"CheckedState": "1", "UncheckedState": "0"}
        setup = ("CheckBox", states) if name == "use" else ("TextEdit", {})
        layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup(*setup))
        form.setReadOnly(index, name in ("fid", "meaning"))
    layer.setEditFormConfig(form)
    layer.setFieldAlias(layer.fields().indexOf("fid"), tr("Row"))
    table = layer.attributeTableConfig()
    table.update(layer.fields())
    for index, field in enumerate(layer.fields()):
        letters = max(len(field.displayName()), LETTERS.get(field.name(), len("123456789.1234")))
        table.setColumnWidth(index, letters * PIXELS_PER_LETTER)
    layer.setAttributeTableConfig(table)
    if (use := layer.fields().indexOf("use")) >= 0:
        layer.setDefaultValueDefinition(use, QgsDefaultValue("1"))
        _add_actions(layer, {"restore": tr("As the file said")}, as_buttons=False)


def buttons(task: Task, likely: bool) -> list[tuple[str, Callable[[], None]]]:
    """The gravest finding's, for the message bar. Rivals are weighed in the findings' table."""
    offered = [
        (tr("Zoom"), "zoom", task["places"]),
        (tr("Show rows"), "show", task["keys"]),
        (task["label"], "apply", task["label"] and likely),
    ]
    return [(label, partial(_do, what, task)) for label, what, applies in offered if applies]


def act(what: str, layer_id: str, key: int) -> None:
    """What an action calls."""
    layer = QgsProject.instance().mapLayer(layer_id)
    parts, feature = source_parts(layer), layer.getFeature(key)
    task = {"table": parts.get("layerName"), "keys": [key], "column": ""}
    if "task" in layer.fields().names():
        task = json.loads(feature["task"])
    # A package may have been moved, with its findings in it.
    if parts.get("path") and holds_job(Path(parts["path"])):
        task["job"] = parts["path"]
    _do(what, task)


def _do(what: str, task: Task) -> None:
    try:
        if what == "zoom":
            _zoom(task)
        elif not task["keys"] or (what == "apply" and not task["changes"]):
            raise InputError(tr("No edit of the job's rows is known for this. Read its message."))
        else:
            layer = table_layer(QgsProject.instance(), Path(task["job"]), task["table"])
            {"show": _show, "apply": _apply, "leave": _leave, "restore": _restore}[what](
                layer, task
            )
    except InputError as error:
        qgis.utils.iface.messageBar().pushWarning("Neupunkt", Verdict(str(error), True).html)


def _zoom(task: Task) -> None:
    if not task["places"]:
        raise InputError(tr("This finding has no place on the map."))
    canvas = qgis.utils.iface.mapCanvas()
    box = QgsGeometry.fromMultiPointXY([QgsPointXY(*at) for at in task["places"]]).boundingBox()
    box.scale(1 / ZOOMED_SHARE)
    # Around a single point, the map keeps its scale.
    canvas.setReferencedExtent(
        QgsReferencedRectangle(box, QgsCoordinateReferenceSystem(task["crs"]))
    )
    canvas.refresh()


def _show(layer: QgsVectorLayer, task: Task) -> None:
    keys = [int(key) for key in task["keys"]]
    layer.selectByIds(keys)
    qgis.utils.iface.showAttributeTable(layer, f"$id IN ({', '.join(map(str, keys))})")


def _apply(layer: QgsVectorLayer, task: Task) -> None:
    changes = task["changes"]
    if task["confirmed"]:
        _, _, booked, estimate = changes[0]
        text = tr("Booked as {booked:g}; the other sights say about {estimate:g}. The true height:")
        text = text.format(booked=booked or 0, estimate=estimate)
        window = qgis.utils.iface.mainWindow()
        height, agreed = QInputDialog.getDouble(window, task["label"], text, estimate, -1e3, 1e3, 3)
        if not agreed:
            return
        changes = [(*change[:3], height) for change in changes]
    _change(layer, task, task["label"], changes)


def _leave(layer: QgsVectorLayer, task: Task) -> None:
    _change(
        layer, task, tr("Leave out"), [(k, "use", _value(layer, k, "use"), 0) for k in task["keys"]]
    )


def _restore(layer: QgsVectorLayer, task: Task) -> None:
    (key,), label = task["keys"], tr("As the file said")
    if (said := read_said(Path(task["job"]), task["table"], key)) is None:
        raise InputError(tr("This row comes from no file. Delete it, or switch it off."))
    if layer.getFeature(key).isValid():
        names = [task["column"]] if task["column"] else said
        _change(layer, task, label, [(key, n, _value(layer, key, n), said[n]) for n in names])
        return
    feature = QgsFeature(layer.fields())
    for name, value in {**said, "fid": key}.items():
        feature[name] = value
    _edit(layer, task, label, lambda: layer.addFeature(feature))


def _value(layer: QgsVectorLayer, key: int, column: str) -> Any:
    if not (feature := layer.getFeature(key)).isValid():
        text = tr("Row {row} of “{layer}” is gone. Run the job again.")
        raise InputError(text.format(row=key, layer=layer.name()))
    return cell(feature[column])


def _change(layer: QgsVectorLayer, task: Task, label: str, changes: list[Change]) -> None:
    """All of them or, if a cell is no longer as the run found it, none."""
    if not all(is_same(_value(layer, key, column), old) for key, column, old, _ in changes):
        raise InputError(tr("These rows have been edited since. Run the job again."))

    def change() -> bool:
        index = layer.fields().indexOf
        return all(layer.changeAttributeValue(k, index(name), new) for k, name, _, new in changes)

    back = [(key, column, new, old) for key, column, old, new in changes]
    undo = {**task, "changes": back, "label": tr("Undo"), "confirmed": False}
    _edit(layer, task, label, change, (tr("Undo"), partial(_do, "apply", undo)))


def _edit(
    layer: QgsVectorLayer, task: Task, label: str, change: Callable[[], bool], *more: Any
) -> None:
    """It is saved at once, unless the layer is being edited: then saving is the user's choice."""
    was_editing = layer.isEditable()
    if done := was_editing or layer.startEditing():
        layer.beginEditCommand(label)
        (layer.endEditCommand if (done := change()) else layer.destroyEditCommand)()
    if not (done and (was_editing or layer.commitChanges())):
        text = tr("“{layer}” could not be edited and saved. {reason}")
        raise InputError(text.format(layer=layer.name(), reason=" ".join(layer.commitErrors())))
    again = tr("Run again…"), partial(_run_again, task["job"])
    text = tr("Done: {edit}. The results are those from before until the job is run again.")
    show_verdict(
        qgis.utils.iface.messageBar(), Verdict(text.format(edit=label), True, "", [again, *more])
    )


def _run_again(job: str) -> None:
    import processing  # noqa: PLC0415

    # Not within the button's click: the run takes that button away.
    dialog = partial(processing.execAlgorithmDialog, "neupunkt:adjustjob", {"JOB_FILE": job})
    QTimer.singleShot(0, dialog)


def _add_actions(
    layer: QgsVectorLayer,
    labels: dict[str, str],
    first: Sequence[str] = (),
    as_buttons: bool = True,
) -> None:
    layer.actions().clearActions()
    for what, label in labels.items():
        code = f"from {__name__} import act; act('{what}', '[% @layer_id %]', [% $id %])"
        kind = QgsAction.ActionType.GenericPython
        layer.actions().addAction(QgsAction(kind, label, code, "", False, label, {"Feature"}))
    if not as_buttons:
        return
    table = layer.attributeTableConfig()
    table.update(layer.fields())
    table.setActionWidgetStyle(QgsAttributeTableConfig.ActionWidgetStyle.ButtonList)
    columns = table.columns()
    for column in columns:
        if not column.name:
            column.hidden, column.width = False, BUTTON_PIXELS * len(labels)
        column.hidden |= column.name == "task"
    table.setColumns(sorted(columns, key=lambda one: (bool(one.name), one.name not in first)))
    layer.setAttributeTableConfig(table)
