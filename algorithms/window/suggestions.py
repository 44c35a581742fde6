"""What a dialog opens with. Scripts and models never see it: they keep the fixed defaults."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessing,
    QgsProcessingContext,
    QgsProject,
    QgsSettings,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core.io.tables.cells.columns import names_role
from ..inputs.layers.sources import bare, loaded_layer
from .groups import OUTPUT, run_groups

# The instrument's own. Those of the control and of centring belong to one job.
PRECISIONS = ("DIRECTION_SD", "DISTANCE_SD", "ZENITH_SD", "LEVEL_SD")
INPUTS = ("INPUT", "CONTROL", "OBSERVATIONS", "SITES", "JOB_FILE", "BEFORE", "AFTER")
READINGS = ("direction", "azimuth", "angle", "distance", "slope_dist", "zenith", "dh")
# A plan is run again and again with one thing changed, so these keep all their other inputs too.
PLANNING = ("accuracymap", "plan", "design")
# The outputs that are made to be read again, and the parameter that takes each.
READ_AS = {
    "importfieldbook/OUTPUT": "OBSERVATIONS",
    "importfieldbook/CONTROL": "CONTROL",
    "reducesets/OUTPUT": "OBSERVATIONS",
    "adjustfieldbook/OBSERVATIONS": "OBSERVATIONS",
}
# Results that were saved and opened again have lost their mark, but not these columns.
RESULT_COLUMNS = {"verdict", "finding", "semi_major", "h_status", "de_dobs"}
CONTROL_WORDS = ("control", "known", "festp", "anschluss")
# Given no value, QGIS fills a mandatory input with any layer at all.
NOTHING = " "


def remember(algorithm: Any, parameters: dict[str, Any], context: QgsProcessingContext) -> None:
    """Keep a run's precisions with the user, and its inputs with the project."""
    for definition in algorithm.parameterDefinitions():
        name = definition.name()
        value = bare(parameters.get(name), context)
        if _is_the_users(algorithm.name(), name):
            text = str(value or "").strip()
            # A bare number would mean something else with the next job's units.
            QgsSettings().setValue(f"neupunkt/{name}", "" if text[-1:].isdigit() else text)
        elif name in INPUTS and not definition.isDestination():
            layer = loaded_layer(value, context) if definition.type() == "source" else None
            if layer is not None and context.project().mapLayer(layer.id()) is not None:
                value = layer.id()
            text = value if isinstance(value, str) else ""
            context.project().writeEntry("neupunkt", f"{algorithm.name()}/{name}", text)
        elif algorithm.name() in PLANNING and not definition.isDestination():
            value = value.id() if isinstance(value, QgsMapLayer) else value
            text = json.dumps(value if isinstance(value, (str, int, float)) else None)
            context.project().writeEntry("neupunkt", f"{algorithm.name()}/{name}", text)


def suggest(algorithm: str, parameter: Any) -> None:
    """Give a parameter the value that its dialog shows at first."""
    name, value = parameter.name(), None
    if _is_the_users(algorithm, name):
        value = QgsSettings().value(f"neupunkt/{name}", "")
    elif name in INPUTS and not parameter.isDestination():
        value = _input(algorithm, parameter, QgsProject.instance())
    elif algorithm in PLANNING:
        value = _planned(algorithm, parameter, QgsProject.instance())
    if value not in (None, ""):
        parameter.setGuiDefaultValueOverride(value)


def _planned(algorithm: str, parameter: Any, project: QgsProject) -> Any:
    """The last run's value, unless it was a layer that has gone."""
    text = project.readEntry("neupunkt", f"{algorithm}/{parameter.name()}")[0]
    value = json.loads(text or "null")
    is_layer = isinstance(value, str) and parameter.type() in ("source", "raster")
    return None if is_layer and not (project.mapLayer(value) or _is_file(value)) else value


def _is_the_users(algorithm: str, name: str) -> bool:
    """A job keeps its own precisions, which a suggested one would replace."""
    return name in PRECISIONS and algorithm not in ("adjustjob", "compareepochs")


def _input(algorithm: str, parameter: Any, project: QgsProject) -> str | None:
    name, root = parameter.name(), project.layerTreeRoot()
    last = project.readEntry("neupunkt", f"{algorithm}/{name}")[0]
    hidden = {i for g in run_groups(root) if not g.isVisible() for i in g.findLayerIds()}
    if last and last not in hidden and (project.mapLayer(last) or _is_file(last)):
        return last
    # A field book brings its own control, which a layer would replace.
    if parameter.type() != "source" or algorithm.endswith("fieldbook"):
        return None
    layers = [node.layer() for node in root.findLayers()]
    layers = [layer for layer in layers if isinstance(layer, QgsVectorLayer) and layer.isValid()]
    if name in ("BEFORE", "AFTER"):
        return NOTHING if layers else None
    usable = [layer for layer in layers if _may_serve(layer, parameter)]
    if (algorithm, name) == ("fitpoints", "INPUT"):
        return next(
            (one.id() for one in layers if one.customProperty(OUTPUT, "").endswith("/OUTPUT")),
            NOTHING if layers else None,
        )
    usable.sort(key=lambda layer: (layer.id() in hidden, _is_control(layer) != (name == "CONTROL")))
    fitting = [layer for layer in usable if _has_columns(layer, name)]
    if parameter.flags() & parameter.Flag.FlagOptional:
        return fitting[0].id() if fitting and name in ("CONTROL", "OBSERVATIONS") else None
    return next((layer.id() for layer in fitting + usable), NOTHING if layers else None)


def _is_file(text: str) -> bool:
    try:
        return Path(text).is_file()
    except OSError:
        return False


def _may_serve(layer: QgsVectorLayer, parameter: Any) -> bool:
    """Whether the parameter takes such a layer, and it is no result of ours."""
    if QgsProcessing.SourceType.TypeVector not in parameter.dataTypes() and not _is_points(layer):
        return False
    if mark := layer.customProperty(OUTPUT):
        return READ_AS.get(mark) == parameter.name()
    return RESULT_COLUMNS.isdisjoint(layer.fields().names())


def _has_columns(layer: QgsVectorLayer, name: str) -> bool:
    def has(*roles: str) -> bool:
        return any(names_role(layer.fields().names(), role) for role in roles)

    if name == "OBSERVATIONS":
        return has("station") and has("target") and has(*READINGS)
    if name == "INPUT":
        return has(*READINGS)
    placed = _is_points(layer) or has("east", "lon", "height")
    return has("id") and placed and not has("target")


def _is_points(layer: QgsVectorLayer) -> bool:
    return layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry


def _is_control(layer: QgsVectorLayer) -> bool:
    return any(word in layer.name().casefold() for word in CONTROL_WORDS)
