"""Compare resection combinations: do all triples of a station's targets give the same point?"""

from __future__ import annotations

from functools import partial
from typing import Any

from ...core.base.text import tr
from ...core.presentation.cautions import as_taken
from ...core.resection.comparison import Verdict as Agreement
from ...core.resection.comparison import compare
from ...core.resection.comparison_messages import station_messages, summarise
from ...core.resection.stations import ALL_TRIPLES_UP_TO, MOST_TRIPLES, gather_stations
from ..base import Algorithm
from ..inputs import survey_parameters
from ..inputs.conventions import read_centring, read_conventions
from ..inputs.ground import AT_ONE_HEIGHT, ground_parameters
from ..inputs.help import table_to_copy
from ..inputs.parameters import LINES, POINTS, TABLE, Parameter, sink
from ..inputs.run import Run
from ..inputs.survey import read_job
from ..outputs.files.writing import is_wanted, write_layers
from ..window.verdict import Verdict
from . import layers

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

        labels = layers.triple_fields(result)
        builders = {
            "OUTPUT": partial(layers.triple_layer, result, labels, grid),
            "CENTROIDS": partial(layers.centroid_layer, result, messages, grid),
            "PAIRS": partial(layers.pair_layer, result, labels, grid),
            "CIRCLES": partial(layers.circle_layer, result, labels, grid),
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
