"""Planted precisions are recovered, whatever was stated and despite gross errors."""

from dataclasses import replace

import numpy as np
import pytest

from neupunkt.core import (
    ControlPoint,
    HeightDifference,
    HeightSurvey,
    Kind,
    Observation,
    Settings,
    Survey,
    adjust,
    estimate_height_precisions,
    estimate_precisions,
)

KINDS, TRUE = [Kind.DIRECTION, Kind.DISTANCE], np.array([1e-5, 0.002])


def grid(random, side):
    """Places by name, and the pairs of neighbours in both orders."""
    cells = [(i, j) for i in range(side) for j in range(side)]
    place = {str(c): 150 * complex(*c) + complex(*random.uniform(-30, 30, 2)) for c in cells}
    near = [(a, b) for a in cells for b in cells if max(abs(a[0] - b[0]), abs(a[1] - b[1])) == 1]
    return place, [(str(a), str(b)) for a, b in near]


def net(seed, side=7, stated=(1, 1), centring=0.0, control_sd=0.0):
    random = np.random.default_rng(seed)
    place, pairs = grid(random, side)
    sights = []
    for a, b in pairs:
        line = place[b] - place[a] + centring * complex(*random.normal(size=2))
        values = np.array([np.arctan2(line.real, line.imag), abs(line)]) + random.normal(0, TRUE)
        sights += [Observation(k, a, b, v, sd) for k, v, sd in zip(KINDS, values, TRUE * stated)]
    control = {
        name: ControlPoint(*random.normal([z.real, z.imag], control_sd), sd=control_sd)
        for name, z in list(place.items())[:: side - 1]
    }
    return Survey.build(control, sights)


def spoilt(survey, count, seed=0):
    """With gross errors of 10 to 10,000 standard deviations, and their rows."""
    random = np.random.default_rng(seed)
    rows, value = random.choice(len(survey.value), count, replace=False), survey.value.copy()
    size = 10 ** random.uniform(1, 4, count) * random.choice([-1, 1], count)
    value[rows] += size * TRUE[(survey.kind[rows] == Kind.DISTANCE).astype(int)]
    return replace(survey, value=value), rows


@pytest.mark.parametrize("errors", [0, 1, 30])
@pytest.mark.parametrize("stated", [(1, 1), (0.1, 0.1), (10, 10), (0.1, 10), (10, 0.1)])
def test_planted_precisions_are_recovered(stated, errors):
    survey, rows = spoilt(net(1, stated=stated), errors)
    result = estimate_precisions(survey)
    assert result.factor[KINDS] * stated == pytest.approx(1, rel=0.12)
    assert result.estimated.tolist() == [True, False, False, True]
    assert result.left_out[rows].all() and result.left_out.sum() <= errors + 3


@pytest.mark.parametrize("stated", [0.1, 1, 10])
@pytest.mark.parametrize("fault", ["control", "constant", "scale"])
@pytest.mark.parametrize("control_sd", [0, 0.003])
def test_a_fault_of_many_rows_does_not_inflate_the_factors(fault, stated, control_sd):
    sound = net(0, side=4, stated=(stated, stated), control_sd=control_sd)
    coordinates, lengths = sound.coordinates.copy(), sound.kind == Kind.DISTANCE
    coordinates[2] += 0.2 * (fault == "control")
    error = {"control": 0, "constant": 0.034, "scale": 4e-4 * sound.value}[fault]
    survey = replace(sound, coordinates=coordinates, value=sound.value + error * lengths)
    expected = estimate_precisions(sound).factor
    assert estimate_precisions(survey).factor == pytest.approx(expected, rel=0.06)


@pytest.mark.parametrize("options", [{}, {"fit_scale": True, "fit_constant": True}])
@pytest.mark.parametrize("free", [False, True])
def test_the_estimate_has_the_unknowns_of_the_adjustment(free, options):
    survey, settings = net(2, side=4, stated=(0.1, 10)), Settings(free=free, **options)
    result = estimate_precisions(survey, settings)
    redundancy = adjust(result.survey, settings).residuals.redundancy
    assert result.redundancy.sum() == pytest.approx(redundancy.sum())
    robust = estimate_precisions(spoilt(survey, 4)[0], settings)
    assert robust.factor == pytest.approx(result.factor, rel=0.06)


def test_one_gross_error_never_inflates_a_small_job():
    for seed in range(20):
        assert estimate_precisions(spoilt(net(seed, side=2), 1, seed)[0]).factor.max() < 2


def test_a_large_residual_that_passes_its_test_stays_in():
    # With all 26 in the sums, the last has w = 3.1; against the others alone it would have 3.9.
    errors = [0.001, -0.001] * 12 + [0.001, 0.0039]
    sights = [Observation(Kind.DISTANCE, "A", "B", 100 + error, 0.002) for error in errors]
    result = estimate_precisions(Survey.build({"A": (0, 0), "B": (0, 100)}, sights))
    assert result.survey.sd == pytest.approx(np.sqrt(np.mean(np.square(errors))), rel=0.005)


def test_the_rescaled_survey_fits():
    result = estimate_precisions(net(2, side=4, stated=(0.3, 2)))
    adjusted = adjust(result.survey)
    assert adjusted.sigma0 == pytest.approx(1, abs=0.005)
    assert result.redundancy.sum() == pytest.approx(adjusted.residuals.redundancy.sum())


@pytest.mark.parametrize("stated", [0.1, 10])
def test_centring_and_control_keep_their_share(stated):
    survey = net(3, side=9, stated=(stated, stated), centring=0.0015, control_sd=0.02)
    result = estimate_precisions(spoilt(survey, 5)[0], Settings(centring_sd=0.0015))
    assert result.factor[KINDS] * stated == pytest.approx(1, rel=0.15)


def test_a_kind_with_little_redundancy_stays_as_stated():
    survey = net(4, side=4, stated=(3, 3))
    kind = survey.kind.copy()
    kind[[0, 20, 40]] = Kind.AZIMUTH
    result = estimate_precisions(
        replace(survey, kind=kind, set=np.where(kind == Kind.AZIMUTH, -1, survey.set))
    )
    assert result.factor[Kind.AZIMUTH] == 1 and not result.estimated[Kind.AZIMUTH]
    assert 2 < result.redundancy[Kind.AZIMUTH] <= 3


def test_a_survey_without_redundancy_stays_as_stated():
    sights = [Observation(kind, "A", "P", 1, 0.001) for kind in (Kind.AZIMUTH, Kind.DISTANCE)]
    for some in (sights, sights[:1], []):
        result = estimate_precisions(Survey.build({"A": (0, 0)}, some))
        assert (result.factor == 1).all() and not result.estimated.any()


@pytest.mark.parametrize("free", [False, True])
@pytest.mark.parametrize("errors", [0, 12])
@pytest.mark.parametrize("stated", [(0.1, 10), (10, 0.1), (1, 1)])
def test_planted_precisions_of_heights_are_recovered(stated, errors, free):
    random = np.random.default_rng(5)
    place, pairs = grid(random, 7)
    rows = []
    for number, (a, b) in enumerate(pairs):
        gross = 0.05 * number * (number % 20 == 1 and number < 20 * errors)
        zenith, sd = random.normal(np.pi / 2, 1e-5), 1e-5 * stated[0]
        length = abs(place[a] - place[b])
        rows.append(HeightDifference(a, b, 0, zenith=zenith, sd_zenith=sd, slope=length))
        rows.append(HeightDifference(a, b, 0.001 * stated[1], dh=random.normal(gross, 0.001)))
    survey = HeightSurvey.build({"(0, 0)": 50, "(0, 6)": 50, "(6, 6)": 50 + errors / 100}, rows)
    result = estimate_height_precisions(survey, Settings(curvature=False, free=free))
    assert result.factor * stated == pytest.approx(1, rel=0.12)
    assert errors <= result.left_out.sum() <= errors + 3
