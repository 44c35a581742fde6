"""What QGIS alone needs to read a job's rows and write its points."""

from __future__ import annotations

from functools import partial

from qgis.core import (
    QgsFeature,
    QgsFeatureSink,
    QgsGeometry,
    QgsMemoryProviderUtils,
    QgsPointXY,
    QgsVectorLayer,
)

from .host import fastest, run_algorithm
from .shapes import Job


def time_bare_loop(job: Job, repeats: int) -> float:
    """Seconds for a plain PyQGIS loop that computes nothing. Its values are ready beforehand."""
    model = run_algorithm("adjust", job.parameters)
    fields, fast = model.fields(), QgsFeatureSink.Flag.FastInsert
    rows = [(row.attributes(), row["east"], row["north"]) for row in model.getFeatures()]

    def loop(book: str, provider: str) -> QgsVectorLayer:
        control = QgsVectorLayer(str(job.control), "control", "ogr")
        for source in (control, QgsVectorLayer(book, "book", provider)):
            if not source.isValid():
                raise RuntimeError(f"QGIS cannot open {source.source()}")
            for feature in source.getFeatures():
                feature.attributes()
        layer = QgsMemoryProviderUtils.createMemoryLayer(
            "out", fields, model.wkbType(), model.crs()
        )
        sink = layer.dataProvider()
        for attributes, east, north in rows:
            feature = QgsFeature(fields)
            feature.setAttributes(attributes)
            feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(east, north)))
            if not sink.addFeature(feature, fast):
                raise RuntimeError(sink.lastError())
        return layer

    # QGIS has two readers of CSV, and the faster one sets the mark.
    readers = {
        "ogr": str(job.observations),
        "delimitedtext": f"{job.observations.resolve().as_uri()}?geomType=none&detectTypes=no",
    }
    return min(fastest(partial(loop, book, name), repeats) for name, book in readers.items())
