"""Free nets and fitted terms, against dense matrices and planted truths."""

from dataclasses import replace

import dense
import numpy as np
import pytest
from figures import GON, Field, mesh
from numpy.testing import assert_allclose
from test_heights import grid
from trial_jobs import JOBS

from neupunkt.core import (
    Cause,
    HeightSurvey,
    Kind,
    Settings,
    Status,
    Verdict,
    adjust,
    adjust_heights,
)

FREE = Settings(free=True, effects=True, budget=True)


def net(seed=0, kinds=(Kind.DIRECTION, Kind.DISTANCE), azimuth=False):
    random = np.random.default_rng(seed)
    truth = {name: tuple(random.uniform(0, 600, 2)) for name in "ABCDEFG"}
    field = Field(truth, random)
    for station in truth:
        field.polar(station, [name for name in truth if name != station])
    field.rows = [row for row in field.rows if row.kind in kinds]
    return field.azimuths("A", "B") if azimuth else field


@pytest.mark.parametrize("azimuth", [False, True])
@pytest.mark.parametrize(
    "kinds", [(Kind.DIRECTION, Kind.DISTANCE), (Kind.DIRECTION,), (Kind.DISTANCE,)]
)
def test_the_covariance_is_that_of_the_datum_points(kinds, azimuth):
    survey = net(1, kinds, azimuth).survey("ACD")
    result = adjust(survey, FREE)
    _, by_points, by_zeros, _ = dense.linearise(survey, result.positions)
    design = np.hstack((by_points.reshape(len(survey.sd), -1), by_zeros)) / survey.sd[:, None]
    defect = 4 - azimuth - (Kind.DISTANCE in kinds)
    null = np.linalg.svd(design)[2][-defect:].T
    picked = null * (np.arange(len(null)) < 6)[:, None]
    gain = np.eye(len(null)) - null @ np.linalg.solve(picked.T @ null, picked.T)
    gain = gain @ np.linalg.pinv(design, 1e-11)
    variance = np.sum(gain**2, axis=1)
    assert_allclose(result.precision.sd_e**2, variance[:14:2], rtol=1e-4)
    assert_allclose(result.precision.sd_n**2, variance[1:14:2], rtol=1e-4)
    assert_allclose(result.orientations.sd**2, variance[14:], rtol=1e-4)
    assert_allclose(
        picked[:6].T @ (result.positions - survey.coordinates)[:3].ravel(), 0, atol=1e-7
    )
    assert set(result.redundancy) == {len(design) - len(null) + defect}
    assert set(result.defect) == {defect} and set(result.status) == {Status.OK}
    assert_allclose(np.bincount(result.budget.point, result.budget.share), 1, atol=1e-4)


def test_residuals_and_distances_do_not_depend_on_the_datum():
    field = net()
    results = [adjust(field.survey(known), FREE) for known in ("AB", "CDEFG", "")]
    for one in results[1:]:
        assert_allclose(one.residuals.w, results[0].residuals.w, atol=1e-4)
        lengths = [
            np.hypot(r["A"].east - r["G"].east, r["A"].north - r["G"].north) for r in results
        ]
        assert np.ptp(lengths) < 1e-7


def test_a_local_frame_rests_on_the_first_station():
    field = net()
    field.truth |= {"X": (0, 0), "Y": (5, 5), "Q": (9, 9)}
    field.rows += Field(field.truth).distances("X", "Y").rows
    result = adjust(field.survey(""), FREE)
    assert (result["A"].east, result["A"].north, result["B"].east) == pytest.approx(
        (1000, 5000, 1000)
    )
    assert result["B"].north > 5000 and "first station" in result["X"].message


def test_a_net_may_be_turned_by_a_right_angle_into_its_frame():
    field = Field({"A": (0, 0), "B": (0, 90), "C": (100, 0), "D": (100, 90), "E": (50, 200)})
    for station, targets in (("A", "BC"), ("B", "ADE"), ("D", "BCE")):
        field.polar(station, targets)
    assert set(adjust(field.distances("B", "D").survey(""), FREE).status) == {Status.OK}


def test_one_point_cannot_place_a_net_without_an_azimuth():
    assert "free to turn" in adjust(net().survey("A"), FREE)["B"].message
    assert set(adjust(net(azimuth=True).survey("C"), FREE).status) == {Status.OK}


@pytest.mark.parametrize("shift", [0.07, 300])
def test_bad_control_is_told_from_bad_sights(shift):
    field = net()
    known = {name: field.truth[name] for name in "ABCDE"}
    result = adjust(field.survey(known | {"C": np.add(known["C"], (shift, 0))}), FREE)
    assert [(one.kind, one.target, one.likely) for one in result.findings] == [
        (Cause.CONTROL, "C", True)
    ]
    assert set(result.residuals.verdict) == {Verdict.OK} and result.sigma0[0] < 1.3
    result = adjust(field.spoil(3, shift * GON).survey(known), FREE)
    assert result.findings[0].row == 3 and set(result.control_check.verdict) == {Verdict.OK}


def test_a_large_free_mesh_and_a_site_with_shots():
    field, rim = mesh(np.random.default_rng(0), 22)
    result = adjust(field.survey(rim), FREE)
    assert np.mean(result.status == Status.OK) > 0.95 and result.precision.dop.max() < 2
    assert np.all(field.errors(result) < 5 * result.precision.sd_point)
    site = adjust(replace(JOBS["site"](np.random.default_rng(0)), control={}).survey(), FREE)
    assert site["S0"].checked and not site["detail S0.0"].checked


@pytest.mark.parametrize("free", [False, True])
def test_a_planted_scale_and_constant_are_recovered(free):
    survey = net().survey("ABCD")
    value = np.where(survey.kind == Kind.DISTANCE, (survey.value - 0.03) / 1.0004, survey.value)
    result = adjust(
        replace(survey, value=value), Settings(free=free, fit_scale=True, fit_constant=True)
    )
    assert result.scale[0] == pytest.approx(400e-6, abs=4 * result.sd_scale[0])
    assert result.constant[0] == pytest.approx(0.03, abs=4 * result.sd_constant[0])
    assert result.sd_scale[0] < 5e-6 and result.sd_constant[0] < 2e-3 and not result.findings


def test_a_group_that_cannot_fix_a_scale_goes_without():
    result = adjust(JOBS["loop"](np.random.default_rng(0)).survey(), Settings(fit_scale=True))
    assert np.isnan(result.scale).all() and set(result.status) == {Status.OK}


def test_a_free_net_of_heights():
    _, known, legs = grid(np.random.default_rng(0), 8)
    survey = HeightSurvey.build(known | {"0/0": known["0/0"][0] + 0.1}, legs)
    result = adjust_heights(survey, FREE)
    design = np.eye(64)[survey.target] - np.eye(64)[survey.station]
    gain = (np.eye(64) - (np.arange(64) < 4) / 4) @ np.linalg.pinv(design)
    assert_allclose(result.height, gain @ survey.dh + survey.height[:4].mean(), atol=1e-8, rtol=0)
    assert_allclose(result.sd, 1e-3 * np.linalg.norm(gain, axis=1), rtol=1e-6)
    assert [(one.kind, one.target) for one in result.findings] == [(Cause.BENCH_MARK, "0/0")]
    assert adjust_heights(HeightSurvey.build({}, legs), FREE).height[0] == pytest.approx(100)


@pytest.mark.parametrize("name, seed", [("link", [0, 16]), ("resection", [9, 16])])
def test_control_that_a_free_net_does_not_fix_suggests_no_other_convention(name, seed):
    result = adjust(JOBS[name](np.random.default_rng(seed)).survey(), Settings(free=True))
    assert Status.FAILED in result.status and not result.findings
