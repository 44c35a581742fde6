"""From the verdicts of a job's stages to its result."""

from __future__ import annotations

from dataclasses import fields, replace
from typing import Any

import numpy as np

from ..base.arrays import Indices, Mask, marked, pick
from ..base.ellipses import Precision
from ..base.plane import NOWHERE, to_pairs
from ..base.progress import Progress
from ..equations.differences import differences
from ..model.correlations import Source
from ..model.heights import HeightSurvey
from ..model.kinds import is_vector
from ..model.points import indices_in
from ..model.quality import ControlCheck, Residuals, Status, Verdict
from ..model.result import Adjustment, HeightAdjustment
from ..model.settings import Settings
from ..resection.circles import weakness_messages
from ..start.space import plane_view
from .failures.reasons import free_failures, space_failures
from .failures.tracing import Reached, explain
from .findings.verdicts import Verdicts
from .methods import GNSS, METHODS, classify
from .setup.rows import OBSERVED, Stage


def plane_result(stage: Stage, verdicts: Verdicts, progress: Progress) -> Adjustment:
    """All but the heights. The `stage` is as it was set up, without assumed distances."""
    survey, results, whole = stage.survey, verdicts.results, stage.network
    settings, size, count = results.settings, whole.size, len(survey.kind)
    # Control that nothing sights has no place in a free net.
    sought = (stage.role < 0) | (~whole.fixed & (whole.degree > 0) & (stage.role != OBSERVED))
    point = np.flatnonzero(sought & ~whole.vertical)
    view = plane_view(replace(whole, position=results.position[:size]))
    failed, scale = results.failed[:size] & ~whole.vertical, results.variance_factor[point, None]
    observations, control = (
        part[point, :3] * scale for part in (results.observations, results.control)
    )
    precision = Precision.of(observations, control, results.unit[point])
    reached = Reached(
        view, failed, results.position[:size], results.rivals[:, :size], results.outcome[:size]
    )
    failures, on_circle = explain(survey, reached, settings, progress)
    if whole.free and failed.any():
        failures |= free_failures(results)
    failures |= space_failures(results)
    used, fitted = results.used[: len(whole.row)], results.fitted[..., point]
    methods = classify(view, np.flatnonzero(used[view.row]))
    if failed.any():
        # A computed point is named by the observations used, a failed one by all that it has.
        methods[failed] = classify(view, np.flatnonzero(view.touching(failed)))[failed]
    methods[marked(whole.ends[:2, is_vector(whole.kind) & used], size)] = GNSS
    raised = marked(
        results.whole.twin[results.whole.vertical & ~results.failed & ~results.whole.fixed],
        results.whole.size,
    )
    vectors = survey.vectors
    result = Adjustment(
        survey=survey,
        settings=settings,
        point=point,
        coordinates=to_pairs(results.position[point]),
        status=np.select(
            [failed[point], verdicts.suspect[point], precision.dop > settings.weak_above],
            [Status.FAILED, Status.SUSPECT, Status.WEAK],
            Status.OK,
        ),
        methods=[METHODS[index] for index in methods[point].tolist()],
        precision=precision,
        observation_count=whole.only(used).degree[point],
        degrees_of_freedom=results.degrees_of_freedom[point],
        on_circle=on_circle[point],
        used=used[:count],
        group=results.group[point],
        residuals=_residuals([verdicts], Source.PLANE, count),
        orientations=results.orientations,
        control_check=_control_check([verdicts], False),
        budget=results.budget,
        slip=verdicts.convention.summary if verdicts.convention else "",
        findings=verdicts.findings,
        doubt=verdicts.doubt[point],
        scale=fitted[0, 0],
        sd_scale=np.sqrt(fitted[1, 0] * scale[:, 0]),
        constant=fitted[0, 1],
        sd_constant=np.sqrt(fitted[1, 1] * scale[:, 0]),
        defect=results.defect[point],
        height_covariance=np.where(raised[point, None], results.covariance(point)[:, 3:], np.nan),
        vectors=_residuals([verdicts], Source.VECTORS, vectors.value.size) if vectors else None,
        kept=results.kept(),
        **_of_points(verdicts, point, failures, [survey.names[index] for index in point.tolist()]),
    )
    progress()
    for row, message in weakness_messages(result, view, used[view.row], progress).items():
        for messages in (result.messages, result.own_messages):
            messages[row] = f"{messages[row]} {message}".strip()
    return result


def height_result(
    net: HeightSurvey, stages: list[Verdicts], plane: Adjustment | None, settings: Settings
) -> HeightAdjustment:
    """The heights that these stages sought, in the order of their names."""
    parts, height = [], net.height.copy()
    for verdicts in stages:
        results, whole = verdicts.results, verdicts.results.whole
        own = np.flatnonzero(whole.vertical & ~whole.fixed & (results.stage.role != OBSERVED))
        entry, failed = results.stage.entry[own], results.failed[own]
        height[entry] = results.position[own].real
        names = [net.names[index] for index in entry.tolist()]
        control = results.control[own, 0] * results.variance_factor[own]
        parts.append(
            {
                "point": entry,
                "height": height[entry],
                "sd": np.sqrt(np.maximum(results.covariance(own)[:, 0], 0)),
                "sd_control": np.sqrt(np.maximum(control, 0)),
                "status": np.select(
                    [failed, verdicts.suspect[own]], [Status.FAILED, Status.SUSPECT], Status.OK
                ),
                **_of_points(verdicts, own, space_failures(results), names),
            }
        )
    order = np.argsort(np.concatenate([part["point"] for part in parts]))
    columns: dict[str, Any] = {}
    for name, first in parts[0].items():
        if isinstance(first, list):
            texts = [text for part in parts for text in part[name]]
            columns[name] = [texts[index] for index in order.tolist()]
        else:
            columns[name] = np.concatenate([part[name] for part in parts])[order]
    position = np.full(len(net.names), NOWHERE)
    if plane is not None:
        position = pick(
            plane.positions @ [1, 1j], indices_in(plane.survey.names, net.names), NOWHERE
        )
    difference = differences(
        net, settings, np.abs(position[net.target] - position[net.station]) / net.scale
    )[0]
    residuals = _residuals(stages, Source.HEIGHTS, len(difference))
    return HeightAdjustment(
        survey=net,
        difference=difference,
        used=~np.isin(residuals.verdict, (Verdict.UNUSED, Verdict.EXCLUDED)),
        residuals=residuals,
        findings=[one for v in stages for one in v.findings if one.source == Source.HEIGHTS],
        control_check=_control_check(stages, True),
        **columns,
    )


def _of_points(
    verdicts: Verdicts, points: Indices, failures: dict[int, str], names: list[str]
) -> dict[str, Any]:
    """What positions and heights alike have for each point."""
    results, (messages, own) = verdicts.results, ([""] * len(points) for _ in range(2))
    worded = marked(list({*verdicts.quotes, *verdicts.notes, *failures}), results.whole.size)
    for row, point in zip(np.flatnonzero(worded[points]).tolist(), points[worded[points]].tolist()):
        own[row] = f"{verdicts.notes.get(point, '')} {failures.get(point, '')}".strip()
        messages[row] = f"{verdicts.quotes.get(point, '')} {own[row]}".strip()
    return {
        "names": names,
        "messages": messages,
        "own_messages": own,
        "point_finding": verdicts.quoted[points],
        "redundancy": results.redundancy[points],
        "sigma0": results.sigma0[points],
        "checked": results.checked[points],
    }


def _residuals(stages: list[Verdicts], source: Source, count: int) -> Residuals:
    """Those of one part of the survey."""
    columns = [
        np.full(count, int(Verdict.UNUSED)),
        *np.full((7, count), np.nan),
        np.zeros(count, int),
    ]
    for verdicts in stages:
        stage = verdicts.results.stage
        rows = np.flatnonzero(stage.source == source)
        for column, values in zip(columns, vars(verdicts.residuals).values()):
            column[stage.index[rows]] = values[rows]
    return Residuals(*columns)


def _control_check(stages: list[Verdicts], vertical: bool) -> ControlCheck:
    """That of the positions, or of the heights. A point's first entry counts."""
    parts = []
    for verdicts in stages:
        check, stage = verdicts.check, verdicts.results.stage
        own: Mask = stage.network.vertical[check.point] == vertical
        check = replace(check, point=stage.entry[check.point])
        parts.append([getattr(check, one.name)[own] for one in fields(check)])
    columns = [np.concatenate(column) for column in zip(*parts)]
    first = np.unique(columns[0], return_index=True)[1]
    return ControlCheck(*(c[first, : 2 - vertical] if c.ndim == 2 else c[first] for c in columns))
