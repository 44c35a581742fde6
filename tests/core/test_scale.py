"""Batches, limits and cancelling."""

from dataclasses import replace

import numpy as np
import pytest
from figures import Field, at, horizon, mesh

from neupunkt.core import InputError, Status, adjust
from neupunkt.core.adjusting import passes
from neupunkt.core.adjusting.setup import stages
from neupunkt.core.base.errors import CancelledError
from neupunkt.core.base.progress import Progress
from neupunkt.core.equations import groups
from neupunkt.core.sparse import layout


def resections(count):
    random = np.random.default_rng(0)
    control = horizon(random, 6, nearest=600)
    points = {f"N{k}": tuple(random.uniform(-200, 200, 2)) for k in range(count)}
    field = Field(control | points, random)
    for name in points:
        field.directions(name, control)
    return field, list(control)


def test_the_size_of_batches_and_pieces_changes_nothing(monkeypatch):
    field, control = resections(200)
    net, rim = mesh(np.random.default_rng(1), 12)
    field.truth |= net.truth
    field.rows += net.rows
    survey = field.survey(control + rim, (0.01,))
    whole = adjust(survey)
    monkeypatch.setattr(groups, "BATCH_ROWS", 100)
    monkeypatch.setattr(layout, "PIECE", 500)
    pieces = adjust(survey)
    assert pieces.coordinates == pytest.approx(whole.coordinates, abs=1e-8)
    for name, values in vars(whole.precision).items():
        assert getattr(pieces.precision, name) == pytest.approx(values, rel=1e-6)
    assert list(pieces.status) == list(whole.status)


def test_hopeless_points_in_a_batch_fail_alone():
    field, control = resections(300)
    clean = adjust(field.survey(control))
    ring = {name: at(angle, 500) for name, angle in (("A", 0), ("B", 50), ("C", 120))}
    field.truth |= ring | {"X": at(250, 500), "Y": (9, 9)}
    result = adjust(field.directions("X", ring).distances("Y", "AB").survey([*control, *ring]))
    assert list(result.status[300:]) == [Status.FAILED] * 2
    assert np.array_equal(result.coordinates[:300], clean.coordinates)


@pytest.mark.parametrize(
    ("module", "limit", "words"),
    [
        (stages, "MOST_OBSERVATIONS", "Split the table"),
        (groups, "MOST_IN_A_GROUP", "into one group"),
        (layout, "MOST_ENTRIES", "too much memory"),
    ],
)
def test_a_survey_past_a_limit_is_refused(monkeypatch, module, limit, words):
    field, rim = mesh(np.random.default_rng(0), 6)
    monkeypatch.setattr(module, limit, 100)
    with pytest.raises(InputError, match=words):
        adjust(field.survey(rim))


def test_progress_rises_and_any_report_can_cancel():
    field, rim = mesh(np.random.default_rng(0), 8)
    survey, seen = field.survey(rim), []
    adjust(survey, progress=Progress(seen.append))
    assert seen == sorted(seen)
    assert 0 <= seen[0] < seen[-1] <= 1
    for last in np.linspace(0, len(seen) - 1, 5).astype(int):
        calls = iter(range(len(seen)))

        def report(_, calls=calls, last=last):
            if next(calls) == last:
                raise CancelledError

        with pytest.raises(CancelledError):
            adjust(survey, progress=Progress(report))


def test_a_large_net_with_its_names_at_random_fails_without_being_solved(monkeypatch):
    field, rim = mesh(np.random.default_rng(0), 14)
    survey = field.survey(rim)
    shuffled = np.random.default_rng(0).permutation(survey.target)
    solved, adjustment = [], passes.BatchAdjustment

    def recorded(network, *more):
        solved.extend(network.point[~network.fixed])
        return adjustment(network, *more)

    monkeypatch.setattr(passes, "BatchAdjustment", recorded)
    result = adjust(replace(survey, target=shuffled))
    assert set(result.status) == {Status.FAILED} and all(result.messages)
    assert len(solved) < len(result) / 10
