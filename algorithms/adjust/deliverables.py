"""What is handed to a client, CAD or an instrument: the list of coordinates and the drawing."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterable, Sequence
from enum import IntEnum
from itertools import compress
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, ogr

from ...core.base.arrays import marked, pick
from ...core.base.errors import InputError
from ...core.base.progress import Progress
from ...core.base.text import listed, tr
from ...core.io.export import point_lists
from ...core.io.export.point_lists import DECIMALS, GSI_TEXT, Point, cell, delimited
from ...core.model.result import Adjustment
from ...core.presentation.words import natural_key
from ..inputs.run import Run
from ..inputs.survey import Job
from ..outputs.columns import DEGREE_DECIMALS, columns
from ..outputs.diagnosis_layers import FAILING
from ..outputs.files.destinations import destination_of, suffix_of
from ..outputs.files.publishing import write_file, write_text
from ..outputs.files.writing import Field, Layer, is_wanted
from ..outputs.result_layers import height_values

COLUMNS = ("id", "east", "north", "height", "sd_e", "sd_n", "sd_h", "status", "h_status", "code")
MOST_NAMES = 20
Row = dict[str, Any]
# GDAL cuts a longer text in silence.
LONGEST_TEXT = 254
# 2 mm on paper at 1 : 250.
TEXT_METRES = 0.5
UNCODED, ELLIPSES, MARKS = "NEUPUNKT-POINTS", "NEUPUNKT-ELLIPSES", "NEUPUNKT-SUSPECT"


class ListFormat(IntEnum):
    """The choices of LIST_FORMAT."""

    TABLE = 0
    PNEZD = 1
    PENZD = 2
    GSI = 3
    LANDXML = 4


# The endings that promise a format; None for one that no list has.
ENDINGS = {
    ".gsi": ListFormat.GSI,
    ".xml": ListFormat.LANDXML,
    **dict.fromkeys((".dxf", ".dwg", ".jxl", ".rw5", ".sdr", ".shp", ".gpkg", ".kml", ".xlsx")),
}


def check_deliverables(run: Run, job: Job, strict: bool) -> None:
    """Refuse what the formats cannot hold. A table under a false ending only if `strict`."""
    ending, drawn = suffix_of(destination_of(run, "COORDINATES")), is_wanted(run, "DRAWING")
    chosen = run.choice("LIST_FORMAT") if is_wanted(run, "COORDINATES") else ListFormat.TABLE
    if ENDINGS.get(ending, chosen) != chosen:
        text = tr(
            "The list of coordinates is not in the format that its ending {ending} stands for. "
            "Choose the format under LIST_FORMAT, or a name that ends in .csv or .txt."
        ).format(ending=ending)
        if strict or chosen:
            raise InputError(text)
        run.log(text, warning=True)
    if ending == ".csv" and chosen in ENDINGS.values():
        # A job keeps its format from one run to the next.
        text = tr("The list of coordinates ends in .csv, but is {format} (LIST_FORMAT).")
        run.log(text.format(format=ListFormat(chosen).name), warning=True)
    if suffix_of(destination_of(run, "DRAWING")) not in ("", ".dxf"):
        raise InputError(tr("DRAWING is a DXF file. Give it a name that ends in .dxf."))
    if job.grid.geographic and (chosen or drawn):
        text = tr(
            "CAD and instruments take no degrees. Work in a projected CRS, or do without DRAWING "
            "and leave LIST_FORMAT at the table."
        )
        raise InputError(text)
    if chosen == ListFormat.GSI and (unfit := _unfit(GSI_TEXT.fullmatch, job.survey.names)):
        text = tr(
            "A name in GSI has at most 16 ASCII characters and no zero in front. Choose another "
            "LIST_FORMAT, or rename {names}."
        )
        raise InputError(text.format(names=unfit))
    if drawn and (unfit := _unfit(fits_drawing, [*job.survey.names, *job.codes.values()])):
        text = tr("A text in a drawing has at most some 250 characters. Shorten {names}.")
        raise InputError(text.format(names=unfit))


def save_deliverable(
    run: Run,
    output: str,
    job: Job,
    result: Adjustment,
    layer: Callable[[str], Layer],
    progress: Progress,
) -> str:
    """Write COORDINATES or DRAWING, from the `layer` of each output."""

    def tell(text: str, names: Sequence[str], warning: bool = True) -> None:
        if names:
            run.log(f"{run.label(output)}: {text.format(names=listed(names, MOST_NAMES))}", warning)

    chosen = ListFormat(run.choice("LIST_FORMAT")) if output == "COORDINATES" else None
    parts = [layer("HEIGHTS").fields, layer("OUTPUT").fields]
    if chosen != ListFormat.TABLE:
        parts.insert(0, _control(result, job))
    rows = _merged(parts)
    path = run.algorithm.parameterAsFileOutput(run.parameters, output, run.context)
    is_csv = chosen == ListFormat.TABLE and suffix_of(path) == ".csv"
    if not is_csv:
        # An instrument would put a point without a position at zero.
        missing = [row["id"] for row in rows if not cell(row["east"])]
        rows = [row for row in rows if cell(row["east"])]
        failed = not rows or any(name in result for name in missing)
        tell(tr("left out, as they got no position: {names}."), missing, failed)
    points = [_point(row) for row in rows]
    tell(tr("marked as suspect: {names}."), [one.name for one in points if one.mark])
    if chosen is None:
        flat = [one.name for one in points if math.isnan(one.height)]
        tell(tr("at zero, as they have no height: {names}."), flat * (len(flat) < len(points)))
        rings, unit = filter(None, layer("ELLIPSES").geometries or ()), job.grid.unit
        return write_file(run, output, lambda to: write_dxf(to, points, rings, unit, progress))
    pieces: Iterable[str]
    if chosen == ListFormat.TABLE:
        pieces = _table(rows, is_csv, job.grid.geographic)
    elif chosen in (ListFormat.PNEZD, ListFormat.PENZD):
        pieces = [point_lists.pnezd(points, chosen == ListFormat.PENZD)]
    else:
        # Their north runs along the meridian, whichever of the CRS's axes does.
        if job.grid.compass.order[0]:
            points = [one._replace(east=one.north, north=one.east) for one in points]
        is_gsi = chosen == ListFormat.GSI
        cut = [one.name for one in points if is_gsi and not GSI_TEXT.fullmatch(one.code or "0")]
        tell(tr("GSI cannot hold the codes of these points whole: {names}."), cut)
        pieces = (point_lists.gsi if is_gsi else point_lists.landxml)(points, job.grid.unit)
    return write_text(run, output, pieces)


def _control(result: Adjustment, job: Job) -> list[Field]:
    """The control as listed. A point is suspect if it fails its test."""
    survey, check, known = result.survey, result.control_check, ~result.survey.is_new
    names = list(compress(survey.names, known))
    places = job.grid.to_layer(survey.coordinates[known])
    fails = marked(check.point[np.isin(check.verdict, FAILING)], len(known))
    heights, marks = height_values(result.heights, names, job.grid.unit), job.known_heights
    if result.heights is None:
        heights["height"] = pick(marks.height, marks.indices(names), np.nan) / job.grid.unit
    return columns(
        id=names,
        east=places[:, 0],
        north=places[:, 1],
        status=np.where(fails[known], "suspect", "ok"),
        **heights,
        code=map(job.codes.get, names),
    )


def _merged(parts: Iterable[Sequence[Field]]) -> list[Row]:
    """The `COLUMNS` of each name, in natural order. A later part overrides an earlier one."""
    rows: dict[str, Row] = {}
    for fields in parts:
        kept = {one.name: one.values for one in fields if one.name in COLUMNS}
        for values in zip(*(np.asarray(one, object).tolist() for one in kept.values())):
            rows.setdefault(values[0], dict.fromkeys(COLUMNS)).update(zip(kept, values))
    return [rows[name] for name in sorted(rows, key=natural_key)]


def _point(row: Row) -> Point:
    marks = {"status": "SUSPECT", "h_status": "SUSPECT-HEIGHT"}
    mark = next((word for name, word in marks.items() if row[name] == "suspect"), "")
    return Point(row["id"], row["east"], row["north"], row["height"], row["code"] or "", mark)


def _table(rows: list[Row], is_csv: bool, geographic: bool) -> list[str]:
    decimals = dict.fromkeys(("east", "north"), DEGREE_DECIMALS) if geographic else {}
    # Programs that split at blanks would take the next number for a missing height.
    empty = "" if is_csv else "-"
    header = ("id", "lon", "lat", *COLUMNS[3:]) if geographic else COLUMNS
    cells = ([cell(row[k], decimals.get(k, DECIMALS)) or empty for k in COLUMNS] for row in rows)
    text = delimited([header, *cells], "," if is_csv else "\t")
    # A spreadsheet needs the mark to read UTF-8, and an instrument may stumble over it.
    return ["\ufeff" if is_csv and not text.isascii() else "", text]


def _unfit(fits: Callable[[str], object], texts: Iterable[str]) -> str:
    return listed([text for text in texts if not fits(text)], MOST_NAMES)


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
