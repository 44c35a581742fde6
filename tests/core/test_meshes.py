"""Meshes of tapes: solved where they have one shape, and never guessed where they have two."""

from dataclasses import replace

import numpy as np
import pytest
from tapes import tapes
from test_start import start_errors

from neupunkt.core import Status, adjust
from neupunkt.core.start import meshes
from neupunkt.core.start.rigidity import globally_rigid


def two_positions(result):
    return {n for n, message in zip(result.names, result.messages) if "Two positions" in message}


@pytest.mark.parametrize(
    ("seed", "columns", "rows"), [(0, 8, 8), (1, 8, 8), (2, 14, 14), (3, 25, 4), (13, 25, 4)]
)
def test_a_mesh_known_at_its_corners(seed, columns, rows):
    field, corners = tapes(seed, columns, rows)
    assert field.recovered(adjust(field.survey(corners)))


@pytest.mark.parametrize("seed", range(3))
def test_a_mesh_round_a_courtyard(seed):
    field, corners = tapes(seed, 12, 12)
    yard = {f"{i}/{j}" for i in range(4, 8) for j in range(4, 8)}
    field.rows = [row for row in field.rows if not yard & {row.station, row.target}]
    assert field.recovered(adjust(field.survey(corners)))


@pytest.mark.parametrize("error", [-1.5, 0.3, 1, 10])
def test_a_gross_error_does_not_spoil_the_start(error):
    field, corners = tapes(4, 8, 8)
    field.spoil(100, error)
    assert start_errors(field, field.survey(corners)).max() < 0.2


@pytest.mark.parametrize("target", ["0/1", "7/3", "1/7"])
def test_a_tape_to_the_wrong_point_folds_nothing(target):
    field, corners = tapes(5, 8, 8)
    field.rows[120] = replace(field.rows[120], target=target)
    assert start_errors(field, field.survey(corners)).max() < 0.2


def test_a_misplaced_corner_does_not_drag_the_mesh_along():
    field, corners = tapes(6, 8, 8)
    control = {name: field.truth[name] for name in corners} | {"7/7": (300, -50)}
    survey = field.survey(control)
    assert start_errors(field, survey)[survey.is_new].max() < 0.2


def test_precisions_that_are_stated_too_fine():
    field, corners = tapes(7, 8, 8)
    field.rows = [replace(row, sd=0.001) for row in field.rows]
    assert start_errors(field, field.survey(corners)).max() < 0.2


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("in_line", [False, True])
def test_control_in_line_leaves_two_solutions_until_something_decides(seed, in_line):
    field, _ = tapes(seed, 8, 8)
    control = ["0/0", "7/7"]
    if in_line:
        field.truth["M"] = tuple(np.mean([field.truth[name] for name in control], axis=0))
        field.distances("M", ["3/4", "4/3", "2/3", "5/4"])
        control.append("M")
    result = adjust(field.survey(control))
    assert set(result.status) == {Status.FAILED}
    assert two_positions(result) == set(result.names)
    assert field.recovered(adjust(field.survey(control, approximate={"7/0": (25, 3)})))
    assert field.recovered(adjust(field.directions("3/3", ["2/5", "5/4"]).survey(control)))


@pytest.mark.parametrize("hinge", ["UV", "UVW"])
@pytest.mark.parametrize("flap", [1, 3, 50])
def test_a_flap_that_folds_over_points_in_line_is_not_guessed(hinge, flap):
    field, corners = tapes(flap, 9, 9)
    field.truth |= {"U": (-4, 8), "V": (-4, 20), "W": (-4.002, 13)}
    for name, row in zip(hinge, (2, 5, 3)):
        field.distances(name, [f"0/{row - 1}", f"0/{row}", f"0/{row + 1}", f"1/{row}"])
    names = [f"F{k}" for k in range(flap)]
    for k, name in enumerate(names):
        field.truth[name] = tuple(field.random.uniform((-20, 5), (-7, 25)))
        field.distances(name, [*hinge, *names[max(k - 3, 0) : k]])
    result = adjust(field.survey(corners))
    assert two_positions(result) == set(names)
    assert np.nanmax(field.errors(result)) < 0.2
    assert np.sum(result.status == Status.FAILED) == flap


def test_a_mesh_beyond_the_limit_asks_for_approximate_positions(monkeypatch):
    monkeypatch.setattr(meshes, "LARGEST_MESH", 50)
    field, corners = tapes(0, 12, 12)
    for message in adjust(field.survey(corners)).messages:
        assert "no start position" in message
        assert "APPROXIMATE" in message
    rough = {name: tuple(np.round(place)) for name, place in field.truth.items()}
    assert field.recovered(adjust(field.survey(corners, approximate=rough)))


def test_three_lengths_hold_a_point_and_two_do_not():
    ends = np.array([[0, 1, 2, 0, 3], [3, 3, 3, 4, 4]])
    assert globally_rigid(ends, np.arange(5) < 3).tolist() == [True] * 4 + [False]


@pytest.mark.parametrize("seed", [113, 114])
def test_a_barely_rigid_mesh_is_not_started_in_a_wrong_shape(seed):
    field, corners = tapes(seed, 9, 9, nearest=5)
    field.rows = [row for row in field.rows if field.random.random() > 0.25]
    assert not np.any(start_errors(field, field.survey(corners)) > 0.5)
    rough = {name: tuple(np.round(place, 1)) for name, place in field.truth.items()}
    assert np.mean(start_errors(field, field.survey(corners, approximate=rough)) < 0.5) > 0.9
