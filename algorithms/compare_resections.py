"""Compare resection combinations: do all triples of a station's targets give the same point?"""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsVectorLayer, QgsWkbTypes

from ..core.base.plane import to_complex, to_pairs
from ..core.base.text import tr
from ..core.planning.all_circles import dangerous_triples
from ..core.presentation.cautions import as_taken
from ..core.resection.circles import measure
from ..core.resection.comparison import Comparison, TripleStatus, compare, pair_up
from ..core.resection.comparison import Verdict as Agreement
from ..core.resection.comparison_messages import station_messages, summarise
from ..core.resection.stations import ALL_TRIPLES_UP_TO, MOST_TRIPLES, gather_stations
from ..core.resection.triples import circle_lines
from .base import Algorithm
from .inputs import survey_parameters
from .inputs.conventions import read_centring, read_conventions
from .inputs.crs import Grid
from .inputs.ground import AT_ONE_HEIGHT, ground_parameters
from .inputs.help import table_to_copy
from .inputs.parameters import LINES, POINTS, TABLE, Parameter, sink
from .inputs.run import Run
from .inputs.survey import read_job
from .outputs import wkb
from .outputs.columns import columns
from .outputs.files.writing import Field, Layer, is_wanted, words, write_layers
from .outputs.styles import DANGER, MARKS, style_circles
from .outputs.symbols import by_value, label_by_name, marker
from .window.verdict import Verdict

EXAMPLE = table_to_copy(
    "station,target,direction",
    *("P,A,0.0000", "P,B,58.9993", "P,C,126.9994", "P,D,192.9992", "P,E,249.9980"),
)
# The other parameters concern distances, azimuths and heights. Scripts may go on passing them.
USED = """
CONTROL OBSERVATIONS CRS CONTROL_COLUMNS ANGLE_UNIT OBSERVED_ON WORK DIRECTION_SD ANGLE_SD
CONTROL_SD CENTRING_SD INSTR_CENTRING_SD ID_FIELD SD_FIELD SD_E_FIELD SD_N_FIELD COV_EN_FIELD
STATION_FIELD TARGET_FIELD DIRECTION_FIELD SET_FIELD ANGLE_FIELD BACKSIGHT_FIELD ZENITH_FIELD
SD_DIR_FIELD SD_ANGLE_FIELD
"""
SCOPE = "compareresections"


class CompareResections(Algorithm):
    """Smetana's search for a control point that is not where it is listed."""

    ICON = "compare_resections"
    GROUP = "checks"

    def name(self) -> str:
        return "compareresections"

    def displayName(self) -> str:
        return tr("Compare resection combinations")

    def tags(self) -> list[str]:
        return tr(
            "survey,resection,combination,triple,Smetana,scatter,centroid,control point,"
            "displaced,blunder,dangerous circle"
        ).split(",")

    def shortDescription(self) -> str:
        return tr("Resects a station from every three targets, to find the one that does not fit.")

    def shortHelpString(self) -> str:
        paragraphs = (
            EXAMPLE,
            tr(
                "Resects each new station from every three of its control points, after Smetana "
                "(1960). Two such <b>triples</b> may differ by what errors of three standard "
                "deviations in their angles can cause. More means a wrong reading, or a control "
                "point that is not where it is listed."
            ),
            tr(
                "A station is <b>consistent</b>, <b>suspect</b> (all triples agree without one "
                "target, which is named), <b>ambiguous</b> (they disagree, but no target can be "
                "singled out) or <b>unchecked</b>. Four targets can show a fault; it takes five "
                "to name it."
            ),
            tr(
                "Several sets and angles at a station are merged first; azimuths and distances "
                "are not used. Triples on their dangerous circle get no weight. Past {targets} "
                "targets a station, the {triples} strongest triples are kept."
            ).format(targets=ALL_TRIPLES_UP_TO, triples=MOST_TRIPLES),
            tr("For final coordinates and their precision, use <i>Adjust new points</i>."),
        )
        return "\n".join(paragraphs)

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        parameters = (
            *survey_parameters.layer_parameters(),
            *survey_parameters.precision_parameters(),
            *ground_parameters(),
            *survey_parameters.column_parameters(),
        )
        for one in parameters:
            if one.name() not in USED.split():
                one.setFlags(one.flags() | Parameter.Flag.FlagHidden)
            elif one.name() == "OBSERVED_ON":
                # Angles do not change with the height, so none need be known.
                one.setGuiDefaultValueOverride(AT_ONE_HEIGHT)
        self.declare([*parameters, *_outputs()])

    def compute(self, run: Run) -> dict[str, Any]:
        progress = run.progress
        job = read_job(run, progress.part(0, 0.15))
        grid, stated = job.grid, read_conventions(run, job.grid)
        centring = read_centring(run, grid)
        stations = gather_stations(
            job.survey, stated.angle_sd, stated.direction_sd, progress.part(0.15, 0.2)
        )
        stations.check_size(is_wanted(run, "PAIRS"), is_wanted(run, "CIRCLES"))
        result = compare(stations, centring, progress.part(0.2, 0.35))
        messages = station_messages(result, progress.part(0.35, 0.4))

        labels = triple_fields(result)
        builders = {
            "OUTPUT": partial(triple_layer, result, labels, grid),
            "CENTROIDS": partial(centroid_layer, result, messages, grid),
            "PAIRS": partial(pair_layer, result, labels, grid),
            "CIRCLES": partial(circle_layer, result, labels, grid),
        }
        results = write_layers(run, builders, grid.crs, progress.part(0.4, 1))
        lines = list(summarise(result, messages))
        if (result.verdict == Agreement.UNCHECKED).all():
            taken = as_taken(grid.compass, stated.angle_unit)
            lines[0] = f"{taken} {lines[0][0]}", False
        for line in lines:
            run.log(*line)
        self.verdict = Verdict.of(lines)
        return results


def _outputs() -> list[Parameter]:
    return [
        sink(
            "OUTPUT",
            tr("Triples"),
            tr("The station as each three targets give it, with the limits of its scatter."),
            POINTS,
        ),
        sink(
            "CENTROIDS",
            tr("Centroids"),
            tr("Each station's weighted centroid, its verdict, and the suspect target."),
            POINTS,
        ),
        sink(
            "PAIRS",
            tr("Pairs of triples"),
            tr("How far every two triples of a station differ, and how far they may."),
            TABLE,
        ),
        sink(
            "CIRCLES",
            tr("Circles of the triples"),
            tr("The circle through each three targets, on which they cannot fix a station."),
            LINES,
        ),
    ]


def triple_fields(result: Comparison) -> list[Field]:
    """The station and the targets of each triple, which three layers share."""
    names, triples = np.array(result.stations.survey.names, object), result.triples
    stations = names[result.stations.point[triples.station]].tolist()
    targets = list(map(", ".join, zip(*names[triples.targets.T].tolist())))
    return columns(id=stations, targets=targets)


def triple_layer(result: Comparison, shared: list[Field], grid: Grid) -> Layer:
    """A row for every triple, those without a solution too."""
    triples = result.triples
    coordinates = grid.to_layer(to_pairs(triples.position))
    limit = grid.compass.sizes(triples.limit) / grid.unit
    fields = shared + columns(
        SCOPE,
        east=coordinates[:, 0],
        north=coordinates[:, 1],
        sd_point=triples.sd_point / grid.unit,
        max_de=limit[:, 0],
        max_dn=limit[:, 1],
        weight=triples.weight,
        status=words(TripleStatus, triples.status),
    )
    return Layer(fields, QgsWkbTypes.Type.Point, wkb.points(coordinates), style_triples)


def pair_layer(result: Comparison, shared: list[Field], grid: Grid) -> Layer:
    """A row for every two firm triples of a station."""
    pairs = pair_up(result.triples)
    stations, targets = (np.array(field.values, object) for field in shared)
    difference = grid.compass.to_crs(pairs.difference) / grid.unit
    limit = grid.compass.sizes(pairs.limit) / grid.unit
    fields = columns(
        SCOPE,
        id=stations[pairs.first].tolist(),
        targets_a=targets[pairs.first].tolist(),
        targets_b=targets[pairs.second].tolist(),
        de=difference[:, 0],
        dn=difference[:, 1],
        limit_e=limit[:, 0],
        limit_n=limit[:, 1],
        exceeded=pairs.exceeded,
    )
    return Layer(fields)


def centroid_layer(result: Comparison, messages: Sequence[str], grid: Grid) -> Layer:
    """A row for every station, those without a position too."""
    stations, names = result.stations, result.stations.survey.names
    coordinates = grid.to_layer(to_pairs(result.centroid))
    suspects = [
        names[result.candidates[row][0]] if named else ""
        for row, named in enumerate((result.verdict == Agreement.SUSPECT).tolist())
    ]
    fields = columns(
        SCOPE,
        id=[names[point] for point in stations.point.tolist()],
        east=coordinates[:, 0],
        north=coordinates[:, 1],
        verdict=words(Agreement, result.verdict),
        suspect=suspects,
        message=messages,
        n_targets=stations.sighted,
        n_triples=stations.triple_count,
    )
    return Layer(fields, QgsWkbTypes.Type.Point, wkb.points(coordinates), style_centroids)


def circle_layer(result: Comparison, shared: list[Field], grid: Grid) -> Layer:
    """The circle of every triple."""
    triples = result.triples
    corners = result.stations.survey.coordinates[triples.targets]
    radius, distance, _ = measure(to_complex(corners), result.centroid[triples.station])
    fields = shared + columns(
        SCOPE,
        radius=radius / grid.unit,
        distance=distance / grid.unit,
        dangerous=dangerous_triples(result),
    )
    lines = wkb.lines(map(grid.to_layer, circle_lines(corners)))
    return Layer(fields, QgsWkbTypes.Type.LineString, lines, style_circles)


def style_triples(layer: QgsVectorLayer) -> None:
    """Small marks, red where a triple may hold the fault."""
    looks = (
        ("suspect", marker(DANGER, "square", 1.6), tr("suspect")),
        ("dangerous", marker(*MARKS["weak"], 1.6), tr("near its dangerous circle")),
        ("ok", marker(*MARKS["ok"], 1.6), tr("ok")),
    )
    by_value(layer, "status", looks)


def style_centroids(layer: QgsVectorLayer) -> None:
    """Marks by verdict, labelled with the station and its suspect."""
    looks = (
        ("suspect", marker(DANGER, "square", 3.4), tr("suspect target")),
        ("ambiguous", marker(*MARKS["weak"], 3.4), tr("ambiguous")),
        ("consistent", marker(*MARKS["ok"], 3.4), tr("consistent")),
        ("unchecked", marker(*MARKS["failed"], 3.4), tr("unchecked")),
    )
    by_value(layer, "verdict", looks)
    label_by_name(layer, """"id" || if("verdict" = 'suspect', ' (' || "suspect" || '?)', '')""")
