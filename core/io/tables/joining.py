"""Sights, GNSS and the lists of points become one survey."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from ...base.arrays import Indices, Mask, pick
from ...model.control import Role
from ...model.heights import HeightSurvey
from ...model.points import KnownHeights, Points
from ...model.survey import Survey
from .gnss import Measured
from .sights.observations import Observations, point_arrays


def joined_survey(
    read: Observations,
    measured: Measured,
    control: Points,
    known: KnownHeights | None,
    approximate: Points | None,
) -> Survey:
    """The survey with its heights, vectors and roles. The vectors count the survey's own points."""
    survey, net, ends = read.survey, read.heights, measured.names()
    if ends:
        names = list(dict.fromkeys([*survey.names, *ends]))
        points = point_arrays(names, control, approximate)
        survey = replace(survey, **points, vectors=measured.among(names))
    if known is not None and (rows := np.isfinite(measured.value[:, 2])).any():
        ends = [*measured.station[rows].tolist(), *measured.target[rows].tolist()]
        net = net or HeightSurvey.build({}, [])
        names = list(filter(None, dict.fromkeys([*net.names, *ends])))
        listed = known.indices(names)
        height, sd = pick(known.height, listed, np.nan), pick(known.sd, listed, 0)
        net = replace(net, names=names, height=height, sd_height=sd)
    if net is not None and known is not None:
        net = replace(net, role=_roles(net.names, known.roles, ~np.isnan(net.height)))
        if approximate is not None and (rough := approximate.heights):
            net = replace(net, approximate=np.array([rough.get(n, np.nan) for n in net.names]))
    return replace(survey, heights=net, role=_roles(survey.names, control.roles, ~survey.is_new))


def _roles(names: Sequence[str], roles: Mapping[str, Role], listed: Mask) -> Indices | None:
    role = np.array([roles.get(name, 0) for name in names], int) * listed if roles else None
    return role if role is not None and role.any() else None
