"""Nets of heights, against planted truths and dense matrices."""

import math
from dataclasses import replace

import numpy as np
import pytest
from figures import MGON, Field
from numpy.testing import assert_allclose

from neupunkt.core import (
    Cause,
    HeightDifference,
    HeightSurvey,
    InputError,
    Settings,
    Status,
    Verdict,
    adjust,
    adjust_heights,
)

FLAT = Settings(curvature=False)


def grid(random, side, sd_known=0.0, prefix=""):
    """A square of levelled legs, good to 1 mm, with a bench mark at each corner."""
    truth = {f"{prefix}{i}/{j}": random.uniform(90, 110) for i in range(side) for j in range(side)}
    name = np.array(list(truth)).reshape(side, side)
    pairs = [*zip(name[:-1].flat, name[1:].flat), *zip(name[:, :-1].flat, name[:, 1:].flat)]
    legs = [
        HeightDifference(a, b, 1e-3, random.normal(truth[b] - truth[a], 1e-3)) for a, b in pairs
    ]
    corners = name[:: side - 1, :: side - 1].flat
    return truth, {k: (random.normal(truth[k], sd_known), sd_known) for k in corners}, legs


def sight(station, target, rise, length, **more):
    known = {"zenith": math.atan2(length, rise), "slope": math.hypot(length, rise), **more}
    return HeightDifference(station, target, 0.002, sd_zenith=MGON, sd_distance=0.002, **known)


@pytest.mark.parametrize("weighted", [False, True])
def test_all_figures_equal_the_dense_ones(weighted):
    _, known, legs = grid(np.random.default_rng(0), 9, 0.004)
    survey = HeightSurvey.build(known, legs)
    result = adjust_heights(survey, Settings(weighted_control=weighted))
    design = np.eye(81)[survey.target] - np.eye(81)[survey.station]
    a, b = design[:, 4:], design[:, :4]
    covariance = 1e-6 * np.eye(len(legs)) + 0.004**2 * b @ b.T
    whole = np.linalg.inv(covariance)
    weight = whole if weighted else np.eye(len(legs))
    gain = np.linalg.solve(a.T @ weight @ a, a.T @ weight)
    reduced = survey.dh - b @ survey.height[:4]
    assert_allclose(result.height, gain @ reduced, atol=1e-8, rtol=0)
    assert_allclose(result.sd**2, np.diag(gain @ covariance @ gain.T), rtol=1e-6)
    m = whole - whole @ a @ np.linalg.solve(a.T @ whole @ a, a.T @ whole)
    assert_allclose(result.residuals.w, -m @ reduced / np.sqrt(np.diag(m)), atol=1e-3)
    assert_allclose(result.sigma0**2, reduced @ m @ reduced / (len(legs) - 77), rtol=1e-3)


def test_the_true_heights_lie_within_their_intervals():
    random, truth, known, legs = np.random.default_rng(1), {}, {}, []
    for k in range(1500):
        own = grid(random, 3, 0.005, f"{k}:")
        truth, known = truth | own[0], known | own[1]
        legs += own[2]
    result = adjust_heights(HeightSurvey.build(known, legs))
    errors = np.abs(result.height - [truth[name] for name in result.names]) / result.sd
    assert np.mean(errors < 1.96) == pytest.approx(0.95, abs=0.015)
    assert np.mean(result.status != Status.OK) < 0.02


def test_curvature_and_refraction_on_a_long_sight():
    survey = HeightSurvey.build({"A": 0}, [sight("A", "P", 0, 3000)])
    assert adjust_heights(survey).height[0] == pytest.approx(0.87 * 3000**2 / 12_760_000)
    assert adjust_heights(survey, FLAT).height[0] == pytest.approx(0, abs=1e-9)


def station(**wrong):
    """S at 100 m sights four known heights and Q at 103 m; `wrong` adds to target heights."""
    rises = {"A": 2, "B": -3, "C": 5, "D": 1, "Q": 3}
    rows = [
        sight("S", k, rise - 0.3, 80, instrument_height=1.6, target_height=1.3 + wrong.get(k, 0))
        for k, rise in rises.items()
    ]
    return {k: 100.0 + rises[k] for k in "ABCD"}, rows


def test_a_wrong_target_height_is_named_and_can_be_left_out():
    survey = HeightSurvey.build(*station(C=-0.5))
    result = adjust_heights(survey, FLAT)
    assert [(f.kind, f.target) for f in result.findings] == [
        (Cause.HEIGHT, "C"),
        (Cause.BENCH_MARK, "C"),
    ]
    assert "1.3 m would fit" in result.findings[0].message
    assert result.residuals.verdict[2] == Verdict.OUTLIER and set(result.status) == {Status.SUSPECT}
    mended = adjust_heights(survey, replace(FLAT, exclude_outliers=True))
    assert_allclose(mended.height, [100, 103], atol=1e-9)
    assert set(mended.status) == {Status.OK} and not mended.checked.any()


def test_a_wrong_instrument_height_is_named():
    known, rows = station()
    rows = [replace(row, instrument_height=1.06) for row in rows]
    result = adjust_heights(HeightSurvey.build(known | {"S": 100}, rows), FLAT)
    assert "instrument height at S is about 0.54 m too small" in result.findings[0].message
    assert result.status[0] == Status.SUSPECT


def test_heights_in_feet_are_named():
    known, rows = station()
    feet = {name: height / 0.3048 for name, height in known.items()}
    (finding,) = adjust_heights(HeightSurvey.build(feet, rows), FLAT).findings
    assert finding.kind == Cause.CONVENTION and "known heights are in feet" in finding.message
    one = adjust_heights(HeightSurvey.build(known | {"B": feet["B"]}, rows), FLAT)
    assert any(f.target == "B" and "feet" in f.message for f in one.findings)


def test_feet_are_not_named_where_they_leave_metres_of_misfit():
    known, rows = station()
    far_off = {name: 100 + (height - 100) * 3.3 for name, height in known.items()} | {"D": 109}
    findings = adjust_heights(HeightSurvey.build(far_off, rows), FLAT).findings
    assert findings and Cause.CONVENTION not in {one.kind for one in findings}


def test_a_poor_fit_on_one_known_height_is_not_put_down_to_feet():
    _, known, legs = grid(np.random.default_rng(0), 6)
    survey = HeightSurvey.build({"0/0": known["0/0"]}, [replace(leg, sd=2e-4) for leg in legs])
    kinds = [one.kind for one in adjust_heights(survey).findings]
    assert kinds[0] == Cause.PRECISION and Cause.CONVENTION not in kinds


def test_a_part_without_a_known_height_fails_alone():
    legs = [HeightDifference(*ends, 0.001, dh=1) for ends in ("AP", "XY")]
    result = adjust_heights(HeightSurvey.build({"A": 5}, legs))
    assert list(result.status) == [Status.OK, Status.FAILED, Status.FAILED]
    assert np.isnan(result.height[1:]).all() and "known height" in result.messages[1]


@pytest.mark.parametrize(("error", "status"), [(0, Status.OK), (300 * MGON, Status.SUSPECT)])
def test_a_spire_rests_on_its_position(error, status):
    truth = {"A": (0, 0), "B": (200, 0), "C": (100, 250), "P": (90, 80)}
    plane = adjust(Field(truth).azimuths("ABC", "P").spoil(1, error).survey("ABC"))
    rows = [sight("A", "P", 40, math.hypot(90, 80), slope=math.nan)]
    result = adjust_heights(HeightSurvey.build({"A": 10}, rows), FLAT, plane)
    assert result.status[0] == status and result.sd_control[0] > 0
    assert error or result.height[0] == pytest.approx(50, abs=1e-6)


def test_a_difference_without_a_value_is_refused():
    with pytest.raises(InputError, match="A → B"):
        HeightSurvey.build({}, [HeightDifference("A", "B", 0.001)])


def test_a_misfit_leaves_alone_what_hangs_on_the_same_bench_mark():
    rises = [("S", "P", 1.6), ("S", "P", 0.02), ("P", "R", 1), ("S", "Q", 3)]
    legs = [HeightDifference(start, end, sd=0.002, dh=dh) for start, end, dh in rises]
    result = adjust_heights(HeightSurvey.build({"S": 10}, legs))
    expected = {"P": Status.SUSPECT, "R": Status.SUSPECT, "Q": Status.OK}
    assert dict(zip(result.names, result.status)) == expected


@pytest.mark.parametrize("booked, in_feet", [(1.6 / 0.3048, True), (1.645, False)])
def test_set_up_heights_are_only_taken_for_feet_if_they_are_too_tall(booked, in_feet):
    known, rows = station()
    # The marks are raised so that the booked heights, as feet, would fit.
    rise = [row.instrument_height - row.target_height - booked * 0.3048 for row in rows]
    known = {"S": 100} | {
        r.target: known[r.target] - d for r, d in zip(rows, rise) if r.target in known
    }
    rows = [replace(row, instrument_height=booked, target_height=0) for row in rows]
    findings = adjust_heights(HeightSurvey.build(known, rows), FLAT).findings
    assert findings and any("feet" in one.message for one in findings) == in_feet


@pytest.mark.parametrize("weighted", [False, True])
def test_parts_on_the_same_uncertain_bench_marks_fit_as_stated(weighted):
    # Each line closes to the 30 mm by which the bench marks, good to 20 mm each, disagree.
    lines = [(("A", f"P{k}"), (f"P{k}", "B")) for k in range(20)]
    legs = [HeightDifference(*ends, 0.001, dh=1) for line in lines for ends in line]
    survey = HeightSurvey.build({"A": (0, 0.02), "B": (2.03, 0.02)}, legs)
    result = adjust_heights(survey, Settings(weighted_control=weighted))
    assert not result.findings and result.sigma0.max() < 1.1
    assert result.global_test.redundancy == 20
    assert result.global_test.squares == pytest.approx(0.03**2 / (2 * 0.02**2 + 2e-6 / 20))
