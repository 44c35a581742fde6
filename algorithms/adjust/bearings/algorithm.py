"""Cross bearings: forward intersections from one table of positions and bearings."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ....core.base.text import in_terms_of_bearings, tr
from ....core.bearings import cross_bearings
from ...base import Algorithm
from ...inputs.help import table_to_copy
from ...inputs.run import Run
from ...outputs.columns import columns
from ...outputs.files.writing import Layer
from ...outputs.result_layers import point_layer
from ...window.verdict import Verdict
from ..parameters import count_outputs
from ..results import Outputs, read_settings
from .job import read_job
from .parameters import parameters

EXAMPLE = table_to_copy("fix,east,north,bearing", "1,0,0,45", "1,1000,0,315", "1,500,0,0")


class CrossBearings(Algorithm):
    """The least-squares intersection of the bearings to each target."""

    ICON = "cross_bearings"

    def name(self) -> str:
        return "crossbearings"

    def displayName(self) -> str:
        return tr("Cross bearings")

    def tags(self) -> list[str]:
        tags = tr(
            "bearing,compass,triangulation,intersection,radio tracking,telemetry,fire tower,fix"
        )
        return [*tags.split(","), "cross bearings", "telemetry", "Kreuzpeilung", "Telemetrie"]

    def shortDescription(self) -> str:
        return tr("Locates targets from bearings taken at known places.")

    def shortHelpString(self) -> str:
        paragraphs = (
            EXAMPLE,
            tr(
                "Locates a fire, a transmitter or any other target from two or more bearings. "
                "The table has a row for each bearing: where the observer stood, the bearing "
                "clockwise from north, and the fix to which it belongs."
            ),
            tr(
                "In place of the fix, columns such as <i>animal</i>, <i>date</i> and <i>time</i> "
                "will do. A point layer needs no columns of coordinates, and observers need no "
                "names. For a compass, choose <b>magnetic north</b> and enter the declination."
            ),
            tr(
                "A fix is <b>ok</b>, <b>weak</b> (its bearings cross at a narrow angle), "
                "<b>suspect</b> (they disagree) or <b>failed</b> (they do not meet). It takes "
                "three bearings to notice a wrong one, and four to tell which it is."
            ),
        )
        return "\n".join(paragraphs)

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        with in_terms_of_bearings():
            self.declare(parameters())
            for output in count_outputs():
                self.addOutput(output)

    def compute(self, run: Run) -> dict[str, Any]:
        with in_terms_of_bearings():
            return self._compute(run)

    def _compute(self, run: Run) -> dict[str, Any]:
        progress = run.progress
        job, fixes, notices = read_job(run, progress.part(0, 0.2))
        settings, outputs = read_settings(run, job), Outputs.read(run, job)
        result = cross_bearings(job.survey, settings, progress.part(0.2, 0.7))

        def points() -> Layer:
            layer = point_layer(result, job)
            more = columns(self.name(), **fixes.tracking) if fixes.tracking else []
            return replace(layer, fields=[*layer.fields, *more])

        results = outputs.write(result, progress.part(0.7, 1), {"OUTPUT": points})
        for notice in notices:
            run.log(notice, True)
        if notices and self.verdict:
            # A precision in the wrong unit causes the findings, which would push it out of sight.
            text = " ".join([*notices, self.verdict.text])
            self.verdict = Verdict(text, True)
        return results
