"""Describes what models, scripts and programs may rely on, for the tests to hold it.

At a release, with a Python that has PyQGIS:

    python3 scripts/describe_interface.py PLUGIN_FOLDER tests/releases/VERSION.json
"""

from __future__ import annotations

import dataclasses
import enum
import importlib
import importlib.util
import inspect
import json
import os
import re
import sys
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingParameterDefinition,
    QgsVectorLayer,
)

EXAMPLES = Path(__file__).resolve().parent.parent / "tests" / "releases" / "examples"
# Each algorithm is run on those of these that it takes, to see the fields that it writes.
INPUTS = {
    "CONTROL": str(EXAMPLES / "control.geojson"),
    "OBSERVATIONS": str(EXAMPLES / "observations.csv"),
    "SITES": str(EXAMPLES / "sites.geojson"),
    "INPUT": str(EXAMPLES / "fieldbook.gsi"),
    "PIXEL_SIZE": 200,
    "TOLERANCE": "2 cm",
}
WALL = str(EXAMPLES / "wall-references.csv")
# What an algorithm takes instead of those.
OWN_INPUTS: dict[str, dict[str, Any]] = {
    "adjustjob": {"FILES": [INPUTS["INPUT"]]},
    "compareepochs": {key: str(EXAMPLES / f"wall-{key.lower()}.csv") for key in ("BEFORE", "AFTER")}
    | {"CONTROL": WALL},
    "fitpoints": {"INPUT": str(EXAMPLES / "site.csv"), "CONTROL": WALL},
    "crossbearings": {"INPUT": str(EXAMPLES / "bearings.csv")},
}


def describe_algorithms() -> dict[str, Any]:
    """The parameters, outputs and fields of the registered provider's algorithms, by id."""
    provider = QgsApplication.processingRegistry().providerById("neupunkt")
    return {
        algorithm.id(): {
            "parameters": {p.name(): _parameter(p) for p in algorithm.parameterDefinitions()},
            "outputs": {each.name(): each.type() for each in algorithm.outputDefinitions()},
            "fields": _fields(algorithm.create()),
        }
        for algorithm in provider.algorithms()
    }


def _parameter(parameter: Any) -> dict[str, Any]:
    default = parameter.defaultValue()
    described = {
        "type": parameter.type(),
        "default": default if isinstance(default, (str, int, float, list)) else None,
        "optional": bool(parameter.flags() & QgsProcessingParameterDefinition.Flag.FlagOptional),
    }
    if parameter.type() == "enum":
        described["choices"] = parameter.options()
    return described


def _fields(algorithm: Any) -> dict[str, list[str]]:
    """The fields of each layer as "name: type", and the bands of each raster."""
    wanted = [each.name() for each in algorithm.destinationParameterDefinitions()]
    values = {name: value for name, value in INPUTS.items() if algorithm.parameterDefinition(name)}
    values.update(OWN_INPUTS.get(algorithm.name(), {}))
    values.update(dict.fromkeys(wanted, "TEMPORARY_OUTPUT"))
    context, feedback = QgsProcessingContext(), QgsProcessingFeedback()
    results, succeeded = algorithm.run(values, context, feedback)
    if not succeeded:
        raise RuntimeError(f"{algorithm.id()} failed: {feedback.textLog()}")
    fields = {}
    for name in wanted:
        if isinstance(layer := context.getMapLayer(results[name]), QgsVectorLayer):
            fields[name] = [f"{field.name()}: {field.typeName()}" for field in layer.fields()]
        elif results[name].endswith(".tif"):
            raster = gdal.Open(results[name])
            bands = (raster.GetRasterBand(n + 1) for n in range(raster.RasterCount))
            fields[name] = [band.GetDescription() for band in bands]
    return fields


def describe_core() -> dict[str, Any]:
    """The public names, and the attributes of the parts of a result."""
    core = importlib.import_module("neupunkt.core")
    described = {name: _public(getattr(core, name)) for name in core.__all__}
    sight = core.Observation(core.Kind.DISTANCE, "A", "P", 1, 1)
    for name, part in vars(core.adjust(core.Survey.build({"A": (0, 0)}, [sight]))).items():
        if dataclasses.is_dataclass(part) and name not in ("survey", "settings"):
            attributes = dict.fromkeys(type(part).__annotations__, "value")
            described[f"Adjustment.{name}"] = {"attributes": attributes}
    return described


def _public(thing: Any) -> dict[str, Any]:
    if not inspect.isclass(thing):
        return {"signature": _signature(thing)}
    described: dict[str, Any] = {"bases": {base.__name__: True for base in thing.__mro__[1:-1]}}
    names = {name for base in thing.__mro__ if "neupunkt" in base.__module__ for name in vars(base)}
    if issubclass(thing, enum.Enum):
        described["bases"] = {"Enum": True, "int": issubclass(thing, int)}
        described["members"] = [f"{member.name} = {member.value!r}" for member in thing]
        names = (names | set(vars(next(iter(thing))))) - set(thing.__members__)
    elif dataclasses.is_dataclass(thing):
        described["signature"] = _signature(thing)
        names |= {field.name for field in dataclasses.fields(thing)}
    attributes = {name: getattr(thing, name, None) for name in sorted(names) if name[0] != "_"}
    described["attributes"] = {
        name: _signature(value) if inspect.isroutine(value) else "value"
        for name, value in attributes.items()
    }
    return described


def _signature(function: Any) -> list[str]:
    """Each parameter as "name" or "name=default", after "*" if it must be given by name."""
    words = []
    for name, parameter in inspect.signature(function).parameters.items():
        default = parameter.default
        shown = default.name if isinstance(default, enum.Enum) else repr(default)
        star = "*" if parameter.kind is parameter.KEYWORD_ONLY else ""
        words.append(star + name + ("" if default is parameter.empty else f"={shown}"))
    return words


def main(folder: str, destination: str) -> None:
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    application = QgsApplication([], False)
    application.initQgis()
    found: Any = importlib.util.spec_from_file_location("neupunkt", Path(folder) / "__init__.py")
    sys.modules["neupunkt"] = importlib.util.module_from_spec(found)
    found.loader.exec_module(sys.modules["neupunkt"])
    plugin = sys.modules["neupunkt"].classFactory(None)
    plugin.initProcessing()
    described = {"algorithms": describe_algorithms(), "core": describe_core()}
    text = json.dumps(described, indent=1, ensure_ascii=False)
    # One line for each parameter and each list of fields keeps the file readable.
    text = re.sub(r"\n {5,}|\n {4}(?=[]}])", " ", text)
    Path(destination).write_text(text + "\n", encoding="utf-8")
    plugin.unload()
    application.exitQgis()


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
