"""Relative precisions against dense matrices, and their coverage."""

from itertools import combinations

import numpy as np
import pytest

from neupunkt.core import (
    InputError,
    Kind,
    Observation,
    Settings,
    Survey,
    adjust,
    relative_precision,
)

TRUTH = {
    **{"A": 0j, "B": 400 + 30j, "C": 180 + 420j, "D": -200 + 300j},
    **{"P": 120 + 110j, "Q": 260 + 170j, "R": 150 + 260j, "S": -40 + 190j},
}
NAMES, CONTROL_SD = list(TRUTH), np.array([0.01, 0.02, 0.015, 0.0])
# P, Q and R are one group. S is another, on the same control.
SIGHTS = {"P": "ABQR", "Q": "BCPR", "R": "ACPQ", "S": "ABCD"}
PAIRS = list(combinations(NAMES, 2))


def reading(kind, offset):
    return abs(offset) if kind == Kind.DISTANCE else np.arctan2(offset.real, offset.imag)


def job(random, sights=SIGHTS, control_sd=CONTROL_SD):
    control = {
        name: (*(random.normal((TRUTH[name].real, TRUTH[name].imag), sd)), sd)
        for name, sd in zip(NAMES, control_sd)
    }
    rows = [
        Observation(kind, at, to, random.normal(reading(kind, TRUTH[to] - TRUTH[at]), sd), sd)
        for at, targets in sights.items()
        for to in targets
        for kind, sd in ((Kind.DIRECTION, 2e-5), (Kind.DISTANCE, 0.003))
    ]
    return Survey.build(control, rows)


def dense(result):
    """The covariance of all coordinates, from numerical derivatives and dense inverses."""
    survey, settings = result.survey, result.settings
    size, place = 2 * len(survey.names), result.positions.ravel()

    def values(flat):
        points = flat[::2] + 1j * flat[1::2]
        offsets = points[survey.target] - points[survey.station]
        return np.array([reading(*one) for one in zip(survey.kind, offsets)])

    by_points = [(values(place + d) - values(place - d)) / 2e-3 for d in 1e-3 * np.eye(size)]
    further = [survey.set == one for one in range(len(survey.set_names))]
    lone = np.array(survey.names)[survey.station] == "S"
    for own in [lone | True] if settings.free else [lone, ~lone]:
        own = own & (survey.kind == Kind.DISTANCE)
        further += [own * survey.value] * settings.fit_scale + [own] * settings.fit_constant
    further = [column for column in further if column.any()]
    design = np.array([*by_points, *further]).T / survey.sd[:, None]
    normal, sd = design.T @ design, np.repeat(CONTROL_SD, 2)
    if settings.free:
        east, north = (place[:8].reshape(4, 2) - place[:8].reshape(4, 2).mean(axis=0)).T
        moves = [np.tile([1, 0], 4), np.tile([0, 1], 4), np.c_[north, -east].ravel()]
        moves += [np.c_[east, north].ravel()] * settings.fit_scale
        border = np.pad(moves, ((0, 0), (0, len(normal) - 8)))
        bordered = np.block([[normal, border.T], [border, np.zeros((len(moves),) * 2)]])
        return np.linalg.inv(bordered)[:size, :size]
    if settings.weighted_control:
        normal[range(8), range(8)] += 1 / np.maximum(sd, 1e-9) ** 2
        return np.linalg.inv(normal)[:size, :size]
    inverse = np.linalg.inv(normal[8:, 8:])
    by_control = np.vstack((np.eye(8), -inverse @ normal[8:, :8])) * sd
    return (np.pad(inverse, (8, 0)) + by_control @ by_control.T)[:size, :size]


@pytest.mark.parametrize("model", [{}, {"weighted_control": True}, {"free": True}], ids=str)
@pytest.mark.parametrize(
    "fit", [{}, {"fit_constant": True}, {"fit_scale": True, "fit_constant": True}], ids=str
)
def test_every_pair_agrees_with_dense_matrices(model, fit):
    # Weighted control would join S to the others, and so give them one scale.
    sights = SIGHTS if not (fit and "weighted_control" in model) else {**SIGHTS, "S": ""}
    survey = job(np.random.default_rng(1), sights)
    result = adjust(survey, Settings(**model, **fit))
    lines = relative_precision(result, combinations(survey.names, 2))
    whole = dense(result)
    for entry, (one, other) in enumerate(zip(lines.station, lines.target)):
        difference = np.kron(np.diff(np.eye(len(survey.names))[[one, other]], axis=0), np.eye(2))
        block = difference @ whole @ difference.T
        along = np.array([np.sin(lines.azimuth[entry]), np.cos(lines.azimuth[entry])])
        across = np.array([along[1], -along[0]]) / lines.distance[entry]
        found = lines.semi_minor, lines.semi_major, lines.sd_dist, lines.sd_az
        expected = *np.linalg.eigvalsh(block), along @ block @ along, across @ block @ across
        assert [each[entry] for each in found] == pytest.approx(np.sqrt(expected), rel=2e-3)


@pytest.mark.parametrize("model", [{}, {"weighted_control": True}, {"free": True}], ids=str)
def test_a_posteriori_scales_by_sigma0(model):
    survey = job(np.random.default_rng(2))
    stated, scaled = (adjust(survey, Settings(**model, a_posteriori=on)) for on in (False, True))
    before, after = (relative_precision(one, ["PQ", "AP"]) for one in (stated, scaled))
    assert after.semi_major == pytest.approx(before.semi_major * scaled["P"].sigma0)
    assert after.degrees_of_freedom.tolist() == [scaled["P"].redundancy] * 2


def test_a_line_to_weighted_control_has_its_adjusted_length():
    survey = job(np.random.default_rng(3))
    result = adjust(survey, Settings(weighted_control=True))
    adjusted = survey.value[1] + result.residuals.residual[1]
    assert relative_precision(result, ["PA"]).distance[0] == pytest.approx(adjusted, abs=1e-5)


def test_relative_ellipses_cover_95_percent():
    random, inside = np.random.default_rng(4), []
    true = np.array([TRUTH[other] - TRUTH[one] for one, other in PAIRS])
    for _ in range(120):
        lines = relative_precision(adjust(job(random)), PAIRS)
        found = 1j * lines.distance * np.exp(-1j * lines.azimuth)
        error = (found - true) * np.exp(1j * lines.axis_az)
        inside.append(
            np.hypot(error.imag / lines.semi_major, error.real / lines.semi_minor) < 2.448
        )
    assert np.mean(inside) == pytest.approx(0.95, abs=0.025)


def test_pairs_are_named_as_first_observed_and_failed_points_have_none():
    rows = [
        Observation(Kind.ANGLE, "A", "P", 1.0, 1e-5, backsight="B"),
        Observation(Kind.DISTANCE, "P", "A", 100, 0.002),
        Observation(Kind.DISTANCE, "P", "lost", 100, 0.002),
    ]
    result = adjust(Survey.build({"A": (0, 0), "B": (0, 500)}, rows))
    lines = relative_precision(result)
    assert (lines.station.tolist(), lines.target.tolist()) == ([0, 0], [1, 2])
    assert lines.semi_major == pytest.approx([0, 0.002])
    assert np.isnan(relative_precision(result, [("P", "lost")]).semi_major[0])
    assert len(relative_precision(result, []).distance) == 0
    with pytest.raises(InputError, match="“X”"):
        relative_precision(result, ["PX"])


def test_a_reference_mark_ties_two_sets():
    rows = [
        *(
            Observation(Kind.DIRECTION, "A", to, 0.3 * k, 1e-5, set="1")
            for k, to in enumerate("BM")
        ),
        *(
            Observation(Kind.DIRECTION, "A", to, 0.4 * k, 1e-5, set="2")
            for k, to in enumerate("MP")
        ),
        Observation(Kind.DISTANCE, "A", "P", 100, 0.002),
    ]
    result = adjust(Survey.build({"A": (0, 0), "B": (0, 500)}, rows))
    assert relative_precision(result, ["AP"]).sd_az[0] == pytest.approx(2e-5)


@pytest.mark.parametrize("local", [False, True])
def test_far_pairs_of_a_mesh_agree_with_the_redundancy_of_a_further_distance(local):
    places = {f"{i},{j}": 100 * (i + 1j * j) + i * j for i in range(12) for j in range(12)}
    rows = [
        Observation(kind, at, to, reading(kind, places[to] - places[at]), sd)
        for at in places
        for to in places
        if 0 < abs(places[to] - places[at]) < 125
        for kind, sd in ((Kind.DIRECTION, 2e-5), (Kind.DISTANCE, 0.003))
    ]
    control, settings = {} if local else {"0,0": (0, 0), "11,0": (1100, 0)}, Settings(free=local)
    pairs = [("1,2", "10,11"), ("10,1", "2,9")]
    lines = relative_precision(adjust(Survey.build(control, rows), settings), pairs)
    for pair, length, sd in zip(pairs, lines.distance, lines.sd_dist):
        # A distance as precise as the net already knows it is checked by half.
        further = Observation(Kind.DISTANCE, *pair, length, sd)
        result = adjust(Survey.build(control, [*rows, further]), settings)
        assert result.residuals.redundancy[-1] == pytest.approx(0.5, abs=1e-4)
