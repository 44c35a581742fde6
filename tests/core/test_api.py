"""Control points, the checks of a survey, and one point's record."""

import dataclasses
import math
import warnings

import numpy as np
import pytest

from neupunkt import core
from neupunkt.core import ControlPoint, InputError, Kind, Observation, Status, Survey, adjust
from neupunkt.core.base.ellipses import turned

CONTROL = {"A": (1000, 2500), "B": (1400, 1700), "C": (600, 1700)}
SIGHTS = [
    Observation(Kind.DIRECTION, "P", name, math.atan2(east - 1050, north - 2020), 1e-5)
    for name, (east, north) in CONTROL.items()
]
POLAR = [
    Observation(Kind.AZIMUTH, "A", "P", 1, 1e-5),
    Observation(Kind.DISTANCE, "A", "P", 40, 0.002),
]


def build(point, sights=SIGHTS):
    return Survey.build({**CONTROL, "A": point}, sights)


@pytest.mark.parametrize(
    ("numbers", "named", "covariance"),
    [
        ((), {}, [0, 0, 0]),
        ((2,), {"sd": 2}, [4, 4, 0]),
        ((2, 3), {"sd_e": 2, "sd_n": 3}, [4, 9, 0]),
        ((2, 3, -6), {"sd_e": 2, "sd_n": 3, "cov_en": -6}, [4, 9, -6]),
    ],
)
def test_a_tuple_and_a_control_point_mean_the_same(numbers, named, covariance):
    for point in ((1000, 2500, *numbers), ControlPoint(east=1000, north=2500, **named)):
        survey = build(point)
        assert survey.coordinates[0].tolist() == [1000, 2500]
        assert survey.covariance[0].tolist() == covariance


def test_a_control_point_is_a_frozen_value_without_a_third_position():
    point = ControlPoint(1, 2, sd=3)
    assert dataclasses.replace(point, east=4) == ControlPoint(4, 2, sd_e=3, sd_n=3)
    with pytest.raises(dataclasses.FrozenInstanceError):
        point.east = 0
    with pytest.raises(TypeError):
        ControlPoint(1, 2, 312.5)


@pytest.mark.parametrize(
    "named",
    [{"sd": -1}, {"sd_n": math.nan}, {"sd": 1, "cov_en": 2}, {"sd": 1, "sd_e": 2}, {"north": None}],
)
def test_an_impossible_control_point_is_refused(named):
    with pytest.raises(InputError, match=r"Point \(1, "):
        ControlPoint(**{"east": 1, "north": 2, **named})


@pytest.mark.parametrize(
    ("point", "words"),
    [
        ((1, 2, -0.01), "deviation is -0.01"),
        ((1, 2, 0.01, math.inf), "deviation is inf"),
        ((1, 2, 1e200), "deviation is 1e"),
        ((1, 2, 0.01, 0.01, 0.5), "cov_en is 0.5"),
        ((1, 2, 0.01, 0, 1e-6), "cov_en is 1e-06"),
        ((1, math.nan), "north is nan"),
        ((None, 2), "east is nan"),
        ((math.inf, 2), "east is inf"),
        ((1,), "must be east and north"),
        ((1, 2, 0, 0, 0, 0), "must be east and north"),
        ("12", "not a sequence of numbers"),
        (12, "not a sequence of numbers"),
    ],
)
def test_an_impossible_tuple_is_refused(point, words):
    with pytest.raises(InputError, match=f"Point A .*{words}"):
        build(point)


@pytest.mark.parametrize("position", [(1, math.nan), (1, 2, 3), (math.inf, 2)])
def test_an_impossible_approximate_position_is_refused(position):
    with pytest.raises(InputError, match="Point P .*approximate"):
        Survey.build(CONTROL, SIGHTS, {"P": position})


@pytest.mark.parametrize(
    ("field", "value", "words"),
    [
        ("coordinates", (1, math.nan), "Point B"),
        ("coordinates", (math.nan, 1), "Point B"),
        ("coordinates", (1, -math.inf), "Point B"),
        ("covariance", (-1, -1, 0), "Point B"),
        ("covariance", (2, -1, 0), "Point B"),
        ("covariance", (1, 1, 1.001), "Point B"),
        ("covariance", (1, 1, math.nan), "Point B"),
        ("kind", 99, "P → B has the unknown kind 99"),
        ("kind", -1, "P → B has the unknown kind -1"),
    ],
)
def test_a_survey_of_arrays_is_checked_too(field, value, words):
    survey = Survey.build(CONTROL, SIGHTS)
    array = getattr(survey, field).copy()
    array[1] = value
    with pytest.raises(InputError, match=words):
        dataclasses.replace(survey, **{field: array})


@pytest.mark.parametrize("kind", [99, -1, 1.5, "direction", None])
def test_an_unknown_kind_is_refused(kind):
    with pytest.raises(InputError, match="unknown kind"):
        Survey.build(CONTROL, [Observation(kind, "P", "A", 1, 1e-5)])


def test_a_covariance_at_its_limit_may_be_turned():
    survey = Survey.build({str(n): (n, 0, 0.02, 0.02, 0.0004) for n in range(720)}, [])
    factor = np.exp(1j * np.radians(np.arange(720) / 2))
    covariance = turned(turned(survey.covariance, factor), 1.0004 * factor)
    east, north, both = dataclasses.replace(survey, covariance=covariance).covariance.T
    assert (both**2 > east * north).any()


def test_a_tuple_without_coordinates_is_a_new_point():
    assert build((math.nan, math.nan)).is_new[0]


@pytest.mark.parametrize(("height", "sights"), [(312.5, SIGHTS), (12.5, POLAR)])
def test_a_height_in_a_tuple_stays_a_deviation_with_a_warning(height, sights):
    with pytest.warns(UserWarning, match=rf"A \({height} m\)") as caught:
        survey = build((1000, 2500, height), sights)
    assert [warning.filename for warning in caught] == [__file__]
    assert survey.covariance[0, 0] == height**2


def test_far_control_of_other_jobs_does_not_hide_a_height():
    with pytest.warns(UserWarning, match="312.5"):
        Survey.build({**CONTROL, "A": (1000, 2500, 312.5), "Far": (1e6, 1e6)}, SIGHTS)


@pytest.mark.parametrize("point", [(1000, 2500, 10), ControlPoint(1000, 2500, sd=312.5)])
def test_a_plausible_or_named_deviation_gives_no_warning(point):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        build(point)
    assert not caught


def test_a_result_gives_a_point_by_its_name():
    result = adjust(Survey.build(CONTROL, [Observation(Kind.AZIMUTH, "A", "Q", 1, 1e-5), *SIGHTS]))
    point = result["P"]
    assert (point.east, point.north) == pytest.approx((1050, 2020))
    assert (point.status, point.method, point.observation_count) == (Status.OK, "resection", 3)
    assert point.precision.sd_e == result.precision.sd_e[1]
    assert result["Q"].status is Status.FAILED and math.isnan(result["Q"].east)
    assert (list(result), len(result), "P" in result, "A" in result) == (["Q", "P"], 2, True, False)
    with pytest.raises(KeyError, match="control point"):
        result["A"]
    with pytest.raises(KeyError, match="no point 'p'.*Q, P"):
        result["p"]


def test_a_result_without_new_points_is_true():
    result = adjust(Survey.build(CONTROL, [Observation(Kind.DISTANCE, "B", "C", 800, 0.002)]))
    assert result and len(result) == 0


def test_the_types_that_a_result_hands_out_are_public():
    result = adjust(Survey.build(CONTROL, SIGHTS))
    parts = [result["P"], *vars(result).values()]
    assert {type(p).__name__ for p in parts if dataclasses.is_dataclass(p)} <= set(core.__all__)
