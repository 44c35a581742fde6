"""Plan new points: the best targets for each site, before anything is observed."""

from __future__ import annotations

from collections import Counter
from typing import Any

import numpy as np
from qgis.core import QgsProcessingParameterNumber

from ...core.base.arrays import Floats
from ...core.base.plane import to_complex
from ...core.base.progress import Progress
from ...core.base.text import listed, tr
from ...core.io.tables.pairs import listed_sights
from ...core.model.quality import Status
from ...core.model.settings import Settings
from ...core.planning.choice import MOST_COMBINATIONS
from ...core.planning.messages import plan_messages
from ...core.planning.plan import Request, plan
from ...core.planning.reach import Limits, sight_ends
from ...core.presentation.summary import MOST_POINTS
from ..base import Algorithm
from ..inputs import survey_parameters
from ..inputs.help import example_table
from ..inputs.layers.columns import log_columns
from ..inputs.layers.point_tables import point_table_parameters
from ..inputs.parameters import LINES, POINTS, POLYGONS, TABLE, Parameter, advanced, sink, source
from ..inputs.planning.obstacles import obstacles_parameter, read_obstacles
from ..inputs.planning.parameters import (
    Planning,
    longest_sight_parameter,
    method_parameter,
    read_planning,
    read_sites,
    sight_columns,
    site_column_parameters,
    site_parameter,
)
from ..inputs.planning.terrain import read_terrain, terrain_parameters
from ..inputs.run import Run
from ..outputs.files.writing import write_layers
from .layers import PlanLayers

EXAMPLE = example_table(
    ("id", "rank", "targets", "sd_point"),
    ("S1", "1", "Church, Mast, Tower", "0.017"),
    ("S1", "2", "Church, Chimney, Mast", "0.020"),
)
MOST_ALTERNATIVES = 1000


class Plan(Algorithm):
    """Johns's choice of targets, for every method."""

    ICON = "plan"
    GROUP = "planning"

    def name(self) -> str:
        return "plan"

    def displayName(self) -> str:
        return tr("Plan new points")

    def tags(self) -> list[str]:
        return tr(
            "survey,planning,pre-analysis,simulation,design,resection,intersection,free station,"
            "targets,line of sight,error ellipse,dangerous circle"
        ).split(",")

    def shortDescription(self) -> str:
        return tr("Finds the best targets for each site, and the precision they will give.")

    def shortHelpString(self) -> str:
        paragraphs = (
            tr(
                "For each <b>site</b>, finds the <b>control points</b> that will give the least "
                "point error with the chosen method. The precision is what “Adjust new points” "
                "will report for that figure, errors of the control included."
            ),
            EXAMPLE,
            tr(
                "Sights can be limited by their length, by <b>obstacles</b>, and by a table of "
                "those known to be clear. A polygon does not hide a target that stands inside "
                "it, such as a spire on its church."
            ),
            tr(
                "With a <b>terrain model</b>, only targets in view count, and a site's message "
                "names the good targets that the terrain hides."
            ),
            tr(
                "Up to {limit} combinations a site are all tried. Past that a heuristic chooses, "
                "and the message says so. A site with too few targets in reach is <b>failed</b>; "
                "its message gives the reason."
            ).format(limit=MOST_COMBINATIONS),
        )
        return "\n".join(paragraphs)

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        self.declare(plan_parameters(), advanced=("ANGLE_UNIT", "OBSTACLES", "ALTERNATIVES"))

    def compute(self, run: Run) -> dict[str, Any]:
        progress = run.progress
        planning = read_planning(run, progress.part(0, 0.02))
        names, sites = _read_sites(run, planning, progress.part(0.02, 0.05))
        request = Request(
            planning.design,
            _read_limits(run, planning, names, sites, progress.part(0.05, 0.1)),
            int(run.number("TARGET_COUNT")),
            int(run.number("ALTERNATIVES")),
            run.number("WEAK_ABOVE"),
            run.number("CONFIDENCE") / 100,
        )
        control, settings = planning.control, Settings(length_unit=planning.grid.unit)
        result = plan(control, names, sites, request, progress.part(0.1, 0.8))
        messages = plan_messages(
            result, control, names, sites, request, settings, progress.part(0.8, 0.85)
        )
        made = PlanLayers(result, planning, names, sites)
        layers = {
            "CIRCLES": lambda: made.circles(progress.part(0.85, 0.85)),
            "SIGHT_LINES": made.sight_lines,
            "ELLIPSES": lambda: made.ellipses(
                request,
                run.number("CONFIDENCE"),
                run.number("ELLIPSE_SCALE"),
                progress.part(0.85, 0.85),
            ),
            "OUTPUT": lambda: made.points(messages),
        }
        results = write_layers(run, layers, planning.grid.crs, progress.part(0.85, 1))

        for line in made.choices(MOST_POINTS):
            run.log(line)
        best = result.rank == 1
        for row in np.flatnonzero(best & (result.status != Status.OK))[:MOST_POINTS]:
            run.log(messages[row], warning=True)
        counts = np.bincount(result.status[best], minlength=len(Status))
        run.log(
            tr("Sites: {count} ({ok} ok, {weak} weak, {failed} failed).").format(
                count=len(names), **{status.name.lower(): counts[status] for status in Status}
            )
        )
        return results


def _read_sites(run: Run, planning: Planning, progress: Progress) -> tuple[list[str], Floats]:
    names, sites = read_sites(run, planning.grid, progress)
    if repeated := [name for name, count in Counter(names).items() if count > 1]:
        text = tr("Several sites share a name; each is planned by itself: {names}.")
        run.log(text.format(names=listed(repeated)), warning=True)
    return names, sites


def _read_limits(
    run: Run, planning: Planning, names: list[str], sites: Floats, progress: Progress
) -> Limits:
    control, sights = planning.control, None
    if run.is_set("SIGHTS"):
        columns = sight_columns(run, [*control.names, *names], progress)
        sights, unknown = listed_sights(columns, names, control.names)
        log_columns(run, columns)
        if unknown:
            text = tr("{source}: these names are neither a site nor a control point: {names}.")
            run.log(text.format(source=columns.table.source, names=listed(unknown)), warning=True)
    obstacles = read_obstacles(run, planning.grid, control.coordinates, progress)
    terrain = heights = None
    if run.is_set("TERRAIN"):
        known = to_complex(control.coordinates)
        ends = sight_ends(to_complex(sites), known, planning.longest_sight)
        terrain = read_terrain(run, planning.grid, ends, progress)
        heights = terrain.targets(known, planning.heights) if terrain else None
    return Limits(planning.longest_sight, sights, obstacles, terrain, heights)


def plan_parameters() -> list[Parameter]:
    """All of them, in the dialog's order."""
    return [
        survey_parameters.control_parameter(),
        site_parameter(),
        method_parameter(),
        _count(
            "TARGET_COUNT",
            tr("Number of targets (0 for all in reach)"),
            tr("How many control points to sight. A resection needs 3, the other methods 2."),
            default=3,
            least=0,
            most=1_000_000,
        ),
        _count(
            "ALTERNATIVES",
            tr("Choices to list"),
            tr("How many of the best choices of targets to list for each site."),
            default=1,
            least=1,
            most=MOST_ALTERNATIVES,
        ),
        *_limits(),
        *survey_parameters.precision_parameters(),
        *survey_parameters.quality_parameters(),
        *point_table_parameters(),
        *survey_parameters.column_parameters("CONTROL"),
        *site_column_parameters(),
        *_outputs(),
    ]


def _count(name: str, label: str, text: str, default: int, least: int, most: int) -> Parameter:
    kind = QgsProcessingParameterNumber.Type.Integer
    parameter = QgsProcessingParameterNumber(name, label, kind, default, False, least, most)
    parameter.setHelp(text)
    return parameter


def _limits() -> list[Parameter]:
    sights = source(
        "SIGHTS",
        tr("Sights known to be clear"),
        tr("A table with the columns station and target. If given, no other sight is used."),
        TABLE,
        optional=True,
    )
    return [
        longest_sight_parameter(),
        obstacles_parameter(),
        *terrain_parameters(),
        *advanced(sights),
    ]


def _outputs() -> list[Parameter]:
    return [
        sink(
            "OUTPUT",
            tr("Planned points"),
            tr("For each site and rank: the targets, the status and the expected precision."),
            POINTS,
        ),
        sink(
            "ELLIPSES",
            tr("Expected error ellipses"),
            tr("The confidence ellipse of every choice."),
            POLYGONS,
        ),
        sink(
            "CIRCLES",
            tr("Dangerous circles"),
            tr("For every choice of a resection, the circle through its strongest three targets."),
            LINES,
        ),
        sink(
            "SIGHT_LINES",
            tr("Sight lines"),
            tr("A line from the site to each target, with its azimuth and length."),
            LINES,
        ),
    ]
