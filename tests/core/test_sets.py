"""The station adjustment, against a dense solution and the textbook cases."""

import itertools
import math
from dataclasses import replace

import numpy as np
import pytest
from figures import MGON, Field, horizon
from numpy.testing import assert_allclose

from neupunkt.core import InputError, Kind, Observation, Survey
from neupunkt.core.base.arrays import wrap
from neupunkt.core.reduction import sets
from neupunkt.core.reduction.set_reduction import reduce_sets


def merged(field):
    survey = field.survey([])
    return survey, sets.merge_sets(survey, np.arange(len(survey.kind)))


def station(count=5, noisy=False):
    random = np.random.default_rng(1)
    targets = horizon(random, count)
    return Field({"P": (0, 0), **targets}, random if noisy else None), list(targets)


def test_complete_sets_give_their_mean():
    field, targets = station()
    for label in "123":
        field.directions("P", targets, label)
    _, result = merged(field.spoil(2, 3 * MGON))
    truth = np.array([field.bearing("P", name) - field.bearing("P", "C0") for name in targets])
    assert_allclose(wrap(result.direction - truth) / MGON, [0, 0, 1, 0, 0], atol=1e-6)
    assert_allclose(result.sd, MGON / math.sqrt(3))
    assert_allclose(result.spread / MGON, [0.6, 0.6, 2.4, 0.6, 0.6], atol=1e-6)
    assert result.count.tolist() == [3] * 5


def test_one_large_set_is_returned_as_it_was_read():
    field, targets = station(3000)
    survey, result = merged(field.directions("P", targets))
    assert_allclose(wrap(result.direction - survey.value + survey.value[0]), 0, atol=1e-12)
    assert_allclose(result.sd, MGON)


def test_unlinked_sets_keep_their_own_zero_and_a_lone_reading_is_dropped():
    field, targets = station()
    field.directions("P", targets[:2], "1").directions("P", targets[2:4], "2")
    _, result = merged(field.directions("P", targets[4:], "3"))
    assert result.part.tolist() == [0, 0, 1, 1]
    assert result.direction[[0, 2]].tolist() == [0, 0]


@pytest.mark.parametrize("seed", range(10))
def test_incomplete_sets_and_angles_equal_a_dense_adjustment(seed):
    random = np.random.default_rng(seed)
    targets = horizon(random, 7)
    names, field = list(targets), Field({"P": (0, 0), "Q": (30, 40), **targets}, random)
    for point in "PQ":
        field.directions(point, names[:4], "0").angle(point, "C4", "C1").angle(point, "C4", "C5")
        field.angular = random.uniform(1, 3) * MGON
        field.directions(point, random.choice(names[:6], 3, replace=False).tolist(), "1")
        field.directions(point, ["C6", *random.choice(names[:6], 2, replace=False).tolist()], "2")
    survey, result = merged(field)
    for point in "PQ":
        rows = [row for row in field.rows if row.station == point]
        own = np.flatnonzero(result.station == survey.names.index(point))
        order = [survey.names[target] for target in result.target[own]]
        design, sd = np.zeros((len(rows), 10)), np.array([row.sd for row in rows])
        for line, row in zip(design, rows):
            line[order.index(row.target)] = 1
            line[order.index(row.backsight) if row.kind == Kind.ANGLE else 7 + int(row.set)] = -1
        rough = [field.bearing(point, name) for name in order]
        for label in "012":
            first = next(row for row in rows if row.set == label)
            rough.append(field.bearing(point, first.target) - first.value)
        gain = np.linalg.pinv(design / sd[:, None], rcond=1e-10)
        solution = rough + gain @ (wrap([row.value for row in rows] - design @ rough) / sd)
        assert_allclose(wrap(result.direction[own] - solution[:7] + solution[0]), 0, atol=1e-11)
        for a, b in itertools.combinations(range(7), 2):
            expected = ((gain[a] - gain[b]) ** 2).sum()
            assert result.angle_variance(own[a], own[b]) / expected == pytest.approx(1)


def test_a_station_past_the_limit_is_refused_by_name():
    field, targets = station(sets.MOST_UNKNOWNS)
    with pytest.raises(InputError, match="Station P"):
        merged(field.directions("P", targets, "1").directions("P", targets, "2"))


def test_keys_of_many_names_do_not_overflow_32_bits():
    """On Windows numpy 1.x makes such integers, whose square ends at 46,340."""
    names = {str(number): (number, 0) for number in range(50_000)}
    rows = [
        Observation(Kind.DIRECTION, "P", target, value + turn, 1e-5, set=str(turn))
        for turn in (0, 1)
        for target, value in (("49998", 0.0), ("49999", 0.5))
    ]
    survey = Survey.build(names, rows)
    narrow = {
        end: getattr(survey, end).astype(np.int32) for end in ("station", "target", "backsight")
    }
    reduced = reduce_sets(replace(survey, **narrow))
    assert (reduced.station.tolist(), reduced.target.tolist()) == ([50_000] * 2, [49_998, 49_999])
    assert reduced.value[Kind.DIRECTION] == pytest.approx([0, 0.5])
