"""What the adjustment will report of a planned net: that of its exact values."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...adjusting.job import adjust_from
from ...base.arrays import marked
from ...base.plane import NOWHERE, to_complex, to_pairs
from ...base.progress import Progress
from ...base.text import tr
from ...model.quality import Status
from ...model.result import Adjustment
from ...model.settings import Settings
from ...model.survey import Survey
from ...regions.confidence import with_region_verdicts
from ...start.meshes import LARGEST_MESH
from ...start.search import LARGEST_CLUSTER
from ..forecast import ON_TARGET
from .mesh import MOST_SIGHTS_A_POINT, surely_held
from .net import Observe, PlannedNet


def design(net: PlannedNet, survey: Survey, settings: Settings, progress: Progress) -> Adjustment:
    """Adjust `net.survey`. A point that only its planned position can single out is weak.

    A start at the planned position would hide a second solution, so the adjustment searches for
    every point that could have one, as it will with the real observations.
    """
    unique = net.surely_unique()
    if net.observe == Observe.DISTANCES and _is_large_mesh(net):
        sd = np.sqrt(survey.sd**2 + settings.centring.sight_variance)
        unique = surely_held(net.position, net.sights, sd, unique, progress.part(0, 0))
    start = np.where(unique, net.position, NOWHERE)
    result = unaided = adjust_from(start, survey, settings, progress.part(0, 0.8))
    point, sighted = result.point, marked(net.sights, len(net.names))
    missed = ~(np.abs(to_complex(result.coordinates) - net.position[point]) < ON_TARGET)
    if np.any(missed & sighted[point]):
        found = point[unaided.status != Status.FAILED]
        start[found] = net.position[found]
        planned = np.where(net.is_control[:, None], np.nan, to_pairs(net.position))
        aided = replace(survey, approximate=planned)
        result = adjust_from(start, aided, settings, progress.part(0.8, 1))
        for row in np.flatnonzero(missed & (result.status != Status.FAILED)).tolist():
            text = tr(
                "The figure of {point} is ambiguous: its precision holds, but the adjustment will "
                "need an approximate position."
            ).format(point=result.names[row])
            parts = text, unaided.messages[row], result.messages[row]
            result.messages[row] = " ".join(filter(None, parts))
            result.status[row] = max(result.status[row], Status.WEAK)
    for row in np.flatnonzero(~sighted[point]).tolist():
        text = (
            tr("{point} has no position. Draw it, or fill in its coordinates.")
            if np.isnan(net.position[point[row]])
            else tr("Too few observations fix {point}: it has no sight. Add some, or move it.")
        )
        result.messages[row] = text.format(point=result.names[row])
    return with_region_verdicts(
        replace(result, sigma0=np.full(len(point), np.nan)), progress.part(1, 1)
    )


def _is_large_mesh(net: PlannedNet) -> bool:
    """Whether the adjustment would start it as a mesh, and few sights meet in each point."""
    sites, sights = len(net.names) - len(net.control.names), np.bincount(net.sights.ravel())
    return LARGEST_CLUSTER < sites <= LARGEST_MESH and not np.any(sights > MOST_SIGHTS_A_POINT)
