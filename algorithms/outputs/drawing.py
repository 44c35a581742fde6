"""Points and their ellipses as a DXF drawing, written by GDAL."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Sequence
from pathlib import Path

import numpy as np
from osgeo import gdal, ogr

from ...core.base.progress import Progress
from ...core.io.export.point_lists import Point

# GDAL cuts a longer text in silence.
LONGEST_TEXT = 254
# 2 mm on paper at 1 : 250.
TEXT_METRES = 0.5
UNCODED, ELLIPSES, MARKS = "NEUPUNKT-POINTS", "NEUPUNKT-ELLIPSES", "NEUPUNKT-SUSPECT"


def write_dxf(
    path: Path, points: Sequence[Point], ellipses: Iterable[bytes], unit: float, progress: Progress
) -> None:
    """Each point stands with its name and code on the layer of that code."""
    drawing, size = ogr.GetDriverByName("DXF").CreateDataSource(str(path)), TEXT_METRES / unit
    if drawing is None:
        raise OSError(gdal.GetLastErrorMsg())
    entities = drawing.CreateLayer("entities")

    def add(layer: str, geometry: ogr.Geometry, style: str = "") -> None:
        feature = ogr.Feature(entities.GetLayerDefn())
        feature.SetField("Layer", layer)
        feature.SetGeometry(geometry)
        feature.SetStyleString(style)
        entities.CreateFeature(feature)

    try:
        for done, (name, east, north, height, code, mark) in enumerate(points):
            progress(done / len(points))
            layer = _spelled(re.sub(r"[^-\w $.+]", "_", code.upper())) or UNCODED
            height = 0.0 if math.isnan(height) else height
            add(layer, _place(east, north, height))
            # The name stands above the point, the code beside it and the mark below.
            for line, text in enumerate((name, code, mark)):
                if text:
                    place = _place(east + size / 2, north + size * (0.5 - 1.5 * line), height)
                    own, colour = (MARKS, ",c:#FF0000") if line == 2 else (layer, "")
                    add(own, place, f'LABEL(t:"{_spelled(text)}",s:{size:f}g,p:1{colour})')
        for polygon in ellipses:
            progress()
            # As a line, since a polygon would become a hatch.
            add(ELLIPSES, ogr.ForceToMultiLineString(ogr.CreateGeometryFromWkb(polygon)))
    finally:
        entities = drawing = None
    text = path.read_text("ascii")
    # GDAL's header states inches, by which CAD would scale the drawing, and shows points as dots.
    header = {"INSUNITS": 6 if unit == 1 else 0, "MEASUREMENT": int(unit == 1), "PDMODE": 3}
    for name, value in header.items():
        text = re.sub(rf"(\${name}\s+70\s+)\d+", rf"\g<1>{value}", text, count=1)
    # It would also open on a sheet at the origin, far from the job.
    if places := [point[1:3] for point in points]:
        low, high = np.min(places, axis=0), np.max(places, axis=0)
        for group, number in zip((12, 22, 40), (*(low + high) / 2, max(*high - low, size) * 1.2)):
            view = rf"(?s)(\*Active\n.*?\n {group}\n)\S+"
            text = re.sub(view, rf"\g<1>{number:f}", text, count=1)
    # The file's code page has the accents of Western Europe, and other letters go by their numbers.
    text = re.sub("#U00([A-F].)", lambda letter: chr(int(letter[1], 16)), text)
    path.write_text(text.replace("#U", "\\U+"), "cp1252")


def fits_drawing(text: str) -> bool:
    """Whether a drawing holds this name or code whole. A blank takes two places."""
    return len(_spelled(text)) + text.count(" ") <= LONGEST_TEXT


def _place(east: float, north: float, height: float) -> ogr.Geometry:
    point = ogr.Geometry(ogr.wkbPoint25D)
    point.AddPoint(east, north, height)
    return point


def _spelled(text: str) -> str:
    """Letters beyond ASCII, and those that style a text, as numbers that GDAL passes on."""

    def numbers(letter: re.Match[str]) -> str:
        return re.sub("....", r"#U\g<0>", letter[0].encode("utf-16-be", "replace").hex().upper())

    return re.sub(r'[^ -~]|["#%\\^{}]', numbers, text)
