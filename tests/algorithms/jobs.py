"""Small jobs with a planted truth, and running an algorithm by its id."""

import math
from pathlib import Path

from qgis.core import (
    NULL,
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
)

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
EXAMPLE = {
    "CONTROL": str(EXAMPLES / "control.geojson"),
    "OBSERVATIONS": str(EXAMPLES / "observations.csv"),
}
# All on the circle of radius 500 about (1000, 2000).
CONTROL = {"007": (1000, 2500), "B": (1400, 1700), "C": (600, 1700)}
TRUTH = (1050, 2020)


class Refusal(Exception):
    pass


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__(False)
        self.lines, self.warnings, self.errors = [], [], []

    def pushInfo(self, text):
        self.lines.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)

    def reportError(self, text, fatalError=False):
        self.errors.append(text)


def points(positions=CONTROL, crs="EPSG:25832", geometry="Point"):
    layer = QgsVectorLayer(f"{geometry}?field=id:string", "control", "memory")
    layer.setCrs(QgsCoordinateReferenceSystem(crs))
    for name, position in positions.items():
        feature = QgsFeature(layer.fields())
        feature["id"] = name
        feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(*position)))
        layer.dataProvider().addFeature(feature)
    return layer


def sights(station="P", at=TRUTH, distances=False):
    """Faultless rows of station, target, direction and distance."""
    return [
        [
            station,
            name,
            (math.atan2(east - at[0], north - at[1]) * 200 / math.pi - 33) % 400,
            math.dist(at, (east, north)) if distances else "",
        ]
        for name, (east, north) in CONTROL.items()
    ]


def book(folder, rows, header="station,target,direction,distance", encoding="utf-8"):
    path = folder / "book.csv"
    path.write_text("\n".join([header, *(",".join(map(str, row)) for row in rows)]), encoding)
    return str(path)


def new_context():
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    return context


def adjust(log=None, context=None, **parameters):
    return run("adjust", log, context, **{"CONTROL": points(), **parameters})


def run(name, log=None, context=None, **parameters):
    """The results, with layers in place of the ids of temporary ones."""
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"neupunkt:{name}")
    log, context = log or Log(), context or new_context()
    parameters.setdefault("OUTPUT", "TEMPORARY_OUTPUT")
    accepted, reason = algorithm.checkParameterValues(parameters, context)
    if not accepted:
        raise Refusal(reason)
    results, succeeded = algorithm.run(parameters, context, log)
    if not succeeded:
        assert "Traceback" not in log.errors[0], log.errors[0]
        raise Refusal(log.errors[0])
    layers = {
        name: context.takeResultLayer(value)
        for name, value in results.items()
        if isinstance(value, str)
    }
    return {**results, **{name: layer for name, layer in layers.items() if layer is not None}}


def by_id(layer):
    names = layer.fields().names()
    return {
        feature["id"]: {
            **{name: None if feature[name] == NULL else feature[name] for name in names},
            "geometry": feature.geometry(),
        }
        for feature in layer.getFeatures()
    }


def position(results, name="P"):
    row = by_id(results["OUTPUT"])[name]
    return row["east"], row["north"]
