"""What a verdict says although no test fails: conventions, additions and doubled points."""

import math
from dataclasses import replace

import numpy as np
import pytest
from figures import GON, Field, horizon

from neupunkt.core import HeightDifference, HeightSurvey, Kind, Observation, Survey, adjust
from neupunkt.core.presentation.context import Context
from neupunkt.core.presentation.summary import Summary

TYPED = Context(unit_assumed=True, axes_assumed=True)
TRUTH = {"A": (0, 900), "B": (700, 1000), "C": (900, -200), "D": (-500, -400), "P": (0, 0)}
TRUTH["Q"] = (650, 80)


def first_line(survey):
    result = adjust(survey)
    text, warning = next(Summary(result, TYPED).lines())
    if "cannot test" not in text:
        return "", False
    assert Summary(result, TYPED).in_brief()[0].startswith(text)
    return text, warning


@pytest.mark.parametrize(
    ("field", "untested"),
    [
        (Field(TRUTH).directions("P", "ABC"), True),
        (Field(TRUTH).directions("P", "ABC", "1").directions("P", "ABC", "2"), True),
        (Field(TRUTH).polar("P", "AB"), True),
        (Field(TRUTH).azimuths("ABA", "P"), True),
        (Field(TRUTH).directions("P", "ABCD"), False),
        (Field(TRUTH).directions("P", "AB", "1").directions("P", "BCD", "2"), False),
        (Field(TRUTH).azimuths("AB", "P").distances("P", "A"), False),
        (Field(TRUTH).distances("P", "ABC"), False),
    ],
)
def test_conventions_are_named_where_nothing_tests_them(field, untested):
    text, warning = first_line(field.survey("ABCD"))
    assert ("in gon, clockwise, with x east and y north" in text, warning) == (untested, False)


def resection(readings, control=TRUTH):
    rows = [Observation(Kind.DIRECTION, "P", n, r * GON, 1e-5) for n, r in zip("ABC", readings)]
    return Survey.build({name: control[name] for name in "ABC"}, rows)


@pytest.mark.parametrize(
    ("readings", "unit"),
    [
        ((10.1530, 45.1501, 112.4714), "DDD.MMSS"),
        ((0, 34 + 59 / 60 + 31 / 3600, 102.52889), "degrees"),
        ((0, 45, 105), "degrees"),
        ((0, 34.9833, 102.5167), "degrees"),
        ((0, 34.9861, 102.5306), "degrees"),
        ((0, 0.61073, 1.78947), "radians"),
    ],
)
def test_readings_that_look_like_another_unit_are_warned_of(readings, unit):
    text, warning = first_line(resection(readings))
    assert warning and unit in text.partition("look like")[2]


def test_readings_in_gon_seldom_look_like_anything_else():
    random = np.random.default_rng(1)
    zeros = random.uniform(0, 400, 100)[:, None] + random.uniform(-5, 5, (100, 3))
    readings = np.round((zeros + [0, 39, 114]) % 400, 4)
    assert sum(first_line(resection(one))[1] for one in readings) <= 7


@pytest.mark.parametrize(
    ("readings", "degrees", "packed"),
    [
        ((0, 34.9917, 102.5283), True, False),
        ((0, 34.5931, 102.3144), True, True),
        ((270.1234, 309.1234, 384.1234), False, False),
    ],
)
def test_units_that_the_readings_allow_are_named_without_an_alarm(readings, degrees, packed):
    text, warning = first_line(resection(readings))
    assert ("be degrees" in text, "DDD.MMSS" in text, warning) == (degrees, packed, False)


def test_many_shots_in_one_direction_raise_no_alarm():
    random = np.random.default_rng(5)
    wall = {f"W{k}": (random.uniform(5, 60), 30) for k in range(80)}
    field = Field({"S": (0, 0), "A": (0, 200), **wall}).polar("S", ["A", *wall])
    survey = field.survey("SA")
    from_backsight = np.round((survey.value - survey.value[0]) % math.tau / GON, 4) * GON
    value = np.where(survey.kind == Kind.DIRECTION, from_backsight, survey.value)
    text, warning = first_line(replace(survey, value=value))
    assert text and not warning


def test_a_northing_in_the_place_of_x_is_warned_of():
    for shift, warned in (((5.4e6, 5e5), True), ((5e5, 5.4e6), False)):
        control = {name: tuple(np.add(place, shift)) for name, place in TRUTH.items()}
        assert first_line(resection((0, 38.8800, 113.9209), control))[1] == warned


def test_a_resection_that_fails_for_x_north_points_to_the_axes():
    exchanged = {name: (north + 5.4e6, east + 5e5) for name, (east, north) in TRUTH.items()}
    readings = [math.atan2(*TRUTH[name]) / GON % 400 for name in "ACD"]
    survey = resection(readings, dict(zip("ABC", map(exchanged.get, "ACD"))))
    assert "which coordinate is east" in adjust(survey)["P"].message
    assert "would meet with east and north exchanged" in adjust(survey)["P"].message
    text, warning = first_line(survey)
    assert warning and "looks like a northing" in text


def test_the_reductions_are_told_by_their_size():
    survey = Field(TRUTH).polar("P", "ABC").survey("ABC")
    as_read = survey.value / np.where(survey.kind == Kind.DISTANCE, 1 - 400e-6, 1)
    text, warning = Summary(
        adjust(replace(survey, as_read=as_read)), Context(added="Poles.")
    ).in_brief()
    most = math.hypot(700, 1000) * 0.4
    assert "Poles. " in text and f"by -400 ppm, up to {most:.0f} mm." in text and not warning


def test_a_grave_fault_of_the_heights_leads_a_mild_one_of_the_plane():
    field = Field(TRUTH).polar("P", "ABCD").spoil(7, 0.012)
    rises = [HeightDifference("A", "P", 0.002, dh) for dh in (1, 1, 1.5, 1)]
    result = adjust(replace(field.survey("ABCD"), heights=HeightSurvey.build({"A": 9}, rises)))
    assert "height" not in result.findings[0].message
    assert "height difference A → P" in Summary(result, Context()).in_brief()[0]


def test_a_hansen_figure_is_called_so():
    field = Field({**TRUTH, "X": (-150, 0)}).directions("P", "ABQX").directions("Q", "PAB")
    assert adjust(field.distances("P", "X").survey("AB")).methods == ["Hansen"] * 2 + ["polar"]
    assert adjust(field.distances("P", "Q").survey("AB")).methods[:2] == ["network"] * 2
    marek = Field(TRUTH).directions("P", "ADQ").directions("Q", "PBC")
    assert adjust(marek.survey("ABCD")).methods == ["network"] * 2


def doubled(places, linear=0.002, heights=None):
    control = horizon(np.random.default_rng(2), 4)
    field = Field({**control, **places, "S": (0, 0)}, linear=linear).polar("S", [*control, *places])
    lines = Summary(adjust(replace(field.survey(control), heights=heights)), Context()).lines()
    return " ".join(line for line, warning in lines if warning and "one spot" in line)


@pytest.mark.parametrize("north", [0.0, 0.1, 0.2])
@pytest.mark.parametrize(
    ("apart", "sd", "warned"),
    [(0.004, 0.002, True), (0.03, 0.002, False), (0.09, 0.05, True), (0.11, 0.05, False)],
)
def test_two_names_on_one_spot(north, apart, sd, warned):
    places = {"Q": (0, 50 + north - apart / 2), "Q7": (0, 50 + north + apart / 2), "W": (9, 50)}
    text = doubled(places, sd)
    assert ("Q and Q7" in text, "W" in text) == (warned, False)


@pytest.mark.parametrize(("rise", "warned"), [(0.004, True), (2.5, False)])
def test_points_above_each_other_are_two(rise, warned):
    rows = [HeightDifference("S", "Q", 0.003, 1.0), HeightDifference("S", "Q7", 0.003, 1 + rise)]
    net = HeightSurvey.build({"S": 100}, rows)
    assert bool(doubled({"Q": (0, 50), "Q7": (0, 50)}, heights=net)) == warned


def test_a_heap_of_points_is_not_compared_pair_by_pair():
    text = doubled({f"H{k}": (0, 50) for k in range(2_000)})
    assert 1_000 < int(text.split(" more")[0].split()[-1]) < 20_000
