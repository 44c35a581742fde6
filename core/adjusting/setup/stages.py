"""The two stages of a job: the plane with all that is adjusted in space, then the other heights."""

from __future__ import annotations

from dataclasses import replace
from itertools import compress

import numpy as np

from ...base.arrays import Floats, Indices, Mask, marked
from ...base.errors import InputError
from ...base.plane import NOWHERE, to_complex
from ...base.text import tr
from ...equations.groups import MOST_OBSERVATIONS, informative
from ...equations.network import Freedom, Network
from ...equations.terms import distance_terms
from ...model.control import Role
from ...model.correlations import Source
from ...model.heights import HeightSurvey
from ...model.kinds import Component
from ...model.result import Adjustment
from ...model.settings import Settings
from ...model.survey import Survey
from ...model.vectors import Vectors
from .correlations import with_correlations
from .rows import Stage, held_role, with_heights, with_vectors

LOCAL_ORIGIN, LOCAL_HEIGHT = 1000 + 5000j, 100.0


def first_stage(survey: Survey, settings: Settings) -> Stage:
    """The survey must be complete."""
    net, vectors = survey.heights, survey.vectors
    count = len(survey.kind) + (len(net.station) if net else 0)
    if count > MOST_OBSERVATIONS:
        text = tr("There are {count} observations; the limit is {limit}. Split the table.")
        raise InputError(text.format(count=count, limit=MOST_OBSERVATIONS))
    stage = plane = Stage.of(survey, Network.of(survey, settings.centring), settings)
    if net or vectors:
        rows = np.arange(len(net.station) if net and settings.in_space else 0)
        if net and not settings.in_space and (vectors or net.is_lone_slope.any()):
            rows = _in_space(_with_space(plane, np.arange(len(net.station)), settings), settings)
        stage = _with_space(plane, rows, settings)
    return _with_roles(with_correlations(stage), settings, is_local(survey))


def is_local(survey: Survey) -> bool:
    """Whether nothing places the plane, so that a free net gets a frame of its own."""
    return bool(survey.is_new.all() and not (survey.vectors and survey.vectors.is_position.any()))


def height_stage(
    survey: Survey, rows: Indices, plane: Adjustment | None, settings: Settings, local: bool
) -> Stage:
    """Some height differences, with the positions as control that is beyond suspicion.

    Only if the frame is `local` do heights that reach no known one get a datum of their own.
    """
    network = Network.of(survey).only(rows[:0])
    position, covariance = network.position, network.covariance.copy()
    if plane is not None:
        own, position = plane.precision, to_complex(plane.positions)
        covariance[plane.point] = np.stack((own.sd_e**2, own.sd_n**2, own.cov_en), axis=1)
    network = replace(
        network, position=position, listed=position, covariance=np.nan_to_num(covariance)
    )
    stage = Stage.of(survey, replace(network, tested=~network.tested, set_count=0), settings)
    stage = replace(stage, role=np.full(network.size, int(held_role(settings))))
    stage = with_correlations(with_heights(stage, rows, settings, in_space=False))
    return _with_roles(stage, replace(settings, fit_scale=False, fit_constant=False), local)


def _with_space(plane: Stage, rows: Indices, settings: Settings) -> Stage:
    stage = with_heights(plane, rows, settings, in_space=True) if plane.survey.heights else plane
    return with_vectors(stage) if plane.survey.vectors else stage


def _in_space(stage: Stage, settings: Settings) -> Indices:
    """The height differences in the groups that cannot be adjusted in the plane first."""
    network = _with_roles(stage, settings, False).network
    label = network.connect(network.row, network.moved)
    spatial = np.isin(network.kind, (Component.UP, Component.SLOPE))
    spatial = marked(label[spatial], len(label))[label]
    # A sight between known heights checks the instrument height of the others from its station.
    stations = marked(network.station[spatial & network.sighted_heights], network.size)
    spatial |= (
        network.sighted_heights & stations[network.station] & ~network.touching(network.moved)
    )
    return stage.index[spatial & (stage.source == Source.HEIGHTS)]


def _with_roles(stage: Stage, settings: Settings, local: bool) -> Stage:
    """Datum and check points become new ones, and the distances get their further unknowns."""
    network, role = stage.network, stage.role
    fixed, datum = np.isin(role, (Role.FIXED, Role.WEIGHTED)), role == Role.DATUM
    listed = np.where(fixed | datum, stage.listed, NOWHERE)
    frames = [False, False]
    if settings.free and local:
        rows = informative(network, network.row)
        for vertical, origin in enumerate((LOCAL_ORIGIN, LOCAL_HEIGHT)):
            own = network.vertical == vertical
            frames[vertical] = bool(np.isnan(listed[own]).all())
            if frames[vertical]:
                ends = np.append(network.station[rows], network.plan[:1, rows])
                listed[ends[(ends >= 0) & own[ends]][:1]] = origin
                datum |= own
    # Nothing within a free net shows its scale, so that comes from the datum.
    plane = ~network.vertical
    sights = len(network.sights) == np.sum(~network.vertical[network.station])
    placed = bool(sights and datum[plane].any() and not fixed[plane].any())
    placed &= not np.any(network.kind == Component.SLOPE)
    free = Freedom(frames[0], settings.fit_scale and placed and not frames[0])
    return replace(
        stage,
        network=replace(
            network,
            position=np.where(fixed, listed, NOWHERE),
            listed=listed,
            hint=np.where(role == Role.CHECK, stage.listed, network.hint),
            fixed=fixed,
            weighted=role == Role.WEIGHTED,
            datum=datum,
            covariance=stage.covariance * fixed[:, None],
            terms=distance_terms(network, settings.fit_scale and not placed, settings.fit_constant),
            free=free if datum.any() else None,
        ),
    )


def held_stage(stage: Stage, rows: Mask, settings: Settings, roughness: Floats) -> Stage:
    """Some rows of a free net on its datum points as control, with a further variance each."""
    network = stage.network.only(rows)
    role = np.where(stage.role == Role.DATUM, held_role(settings), stage.role)
    held = replace(
        stage,
        network=replace(network, row=np.arange(len(network.row))),
        source=stage.source[rows],
        index=stage.index[rows],
        role=role,
        covariance=stage.covariance
        + roughness[:, None] * np.where(network.vertical[:, None], [1, 0, 0], [1, 1, 0]),
    )
    return _with_roles(held, settings, False)


def completed(survey: Survey) -> Survey:
    """With a position for each point that is adjusted in space, and a height for GNSS's."""
    net, vectors = survey.heights, survey.vectors
    placed: list[str] = []
    if vectors:
        flat, raised = (_ends(vectors, ~np.isnan(vectors.value[:, axis])) for axis in (0, 2))
        placed += flat
        if raised:
            net = (net or HeightSurvey.build({}, [])).with_names(raised)
    if net:
        placed += _ends(net, net.is_lone_slope)
    return (
        survey.with_names(placed)
        if net is survey.heights
        else replace(survey.with_names(placed), heights=net)
    )


def _ends(part: HeightSurvey | Vectors, rows: Mask) -> list[str]:
    ends = marked(np.append(part.station[rows], part.target[rows]), len(part.names))
    return list(compress(part.names, ends))
