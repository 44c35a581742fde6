"""Marks that only orient a station, and jobs that leave next to nothing to adjust."""

import numpy as np
import pytest
from figures import Field, at

from neupunkt.core import Settings, Status, adjust

SITE = {"A": (0, 0), "B": (150, 40), "P": (60, 120), "Q": (180, -50), "R": at(350, 4000)}


@pytest.mark.parametrize("control", ["AB", "ABR"])
def test_an_assumed_distance_does_not_place_a_free_net(control):
    field = Field(SITE).directions("A", "RBP", "1").directions("A", "RQ", "2")
    result = adjust(field.distances("A", "BPQ").survey(control), Settings(free=True, budget=True))
    assert max(result[name].status for name in "ABPQ") == Status.OK
    assert np.nanmax(field.errors(result)) < 1e-6 and result["R"].status == Status.FAILED


def test_a_backsight_that_two_set_ups_share_need_not_be_fixed():
    field = Field(SITE | {"B": (0.01, 0.01)}, np.random.default_rng(0))
    for station, shot in ("AP", "BQ"):
        field.azimuths(station, "R").directions(station, ["R", shot]).distances(station, shot)
    result = adjust(field.survey("AB"))
    assert [result[name].status for name in "PQR"] == [Status.OK, Status.OK, Status.FAILED]
    assert np.nanmax(field.errors(result)) < 0.02


def test_a_scale_is_not_fitted_to_an_azimuth():
    field = Field(SITE).azimuths("A", "B").distances("P", "AB")
    result = adjust(field.survey("AB"), Settings(fit_scale=True))
    assert "Two positions" in result["P"].message


def test_points_without_error_have_no_budget():
    field = Field(SITE).polar("A", "BP").polar("B", "AP")
    result = adjust(field.survey("AB"), Settings(free=True, fit_scale=True, budget=True))
    shares = np.bincount(result.budget.point, result.budget.share)
    assert shares == pytest.approx([0, 0, 1], abs=1e-6)


def test_a_backsight_that_is_a_station_and_cannot_be_fixed_still_orients():
    field = Field(SITE).azimuths("A", "B").directions("A", "BP").distances("A", "P")
    result = adjust(field.directions("B", "AQ").distances("B", "Q").survey("A"))
    assert [result[name].status for name in "PBQ"] == [Status.OK, Status.FAILED, Status.FAILED]
    assert np.nanmax(field.errors(result)) < 1e-6


def test_a_point_intersected_in_two_rounds_is_no_reference_mark():
    field = Field(SITE)
    for station, mark in ("AR", "BQ"):
        field.azimuths(station, mark)
        field.directions(station, [mark, "P"], "1").directions(station, [mark, "P"], "2")
    result = adjust(field.survey("AB"))
    assert result["P"].status == Status.OK and np.nanmax(field.errors(result)) < 1e-6
