"""The same mishap on each make of instrument, adjusted and held against the planted points."""

import math

import pytest
from instruments import LAYOUTS, Instrument
from jobs import Log, by_id, run

TRUTH = {
    "K1": (2310.5, 7120.25, 88.4),
    "K2": (2395.1, 7180.7, 91.2),
    "S2": (2360.2, 7071.4, 86.9),
    "101": (2330.1, 7140.3, 89.1),
    "102": (2377.7, 7050.2, 86.0),
}
pytestmark = pytest.mark.parametrize("make", LAYOUTS)


def begin(make, *mistyped):
    instrument = Instrument(make, TRUTH)
    for name, place in (*mistyped, ("K1", None), ("K2", None)):
        instrument.key_in(name, place)
    instrument.set_up("K1", "K2")
    instrument.shoot("K2", "101")
    return instrument


def finish(instrument, folder):
    """Go on to S2, check the result, and return the warnings."""
    instrument.shoot("S2", store=True)
    instrument.set_up("S2", "K1")
    instrument.shoot("K1", "102", code="TREE")
    (path := folder / "book.dat").write_text(instrument.text())
    points = by_id(run("adjustfieldbook", log := Log(), INPUT=str(path))["OUTPUT"])
    for name in ("101", "S2", "102"):
        found = [points[name][key] for key in ("east", "north", "height")]
        assert found == pytest.approx(TRUTH[name], abs=0.002) and points[name]["status"] == "ok"
    assert points["102"]["code"] == "TREE"
    return [text for text in log.warnings if not text.startswith("Unchecked")]


def test_sound_work_gives_no_warning(tmp_path, make):
    assert finish(begin(make), tmp_path) == []


def test_nor_does_a_foresight_that_was_shot_twice(tmp_path, make):
    instrument = begin(make)
    instrument.truth["S2"] = 2360.202, 7071.401, 86.9
    instrument.shoot("S2")
    instrument.truth["S2"] = TRUTH["S2"]
    assert finish(instrument, tmp_path) == []


def test_of_set_ups_at_one_placeholder_the_first_gives_frame_and_height(tmp_path, make):
    instrument, zero = Instrument(make, TRUTH), (0, 0, 0)
    for station, back, *others in (("K1", "K2", "101"), ("S2", "K2", "101"), ("K1", "101", "102")):
        instrument.set_up(station, back, zero, azimuth=0)
        instrument.shoot(back, *others)
    (path := tmp_path / "book.dat").write_text(instrument.text())
    points = by_id(run("adjustfieldbook", INPUT=str(path))["OUTPUT"])
    assert {one["status"] for one in points.values()} == {"ok"}
    found = [points["K2"][key] for key in ("east", "north", "height")]
    assert found == pytest.approx([0, math.hypot(84.6, 60.45), 2.8], abs=0.002)


@pytest.mark.parametrize(
    "mistyped",
    [
        ("K1", (2310.1, 7120.0, 88.4)),
        ("K1", (2310.5, 7120.25, 84.8)),
        # Across the line of sight, where the distance does not show it.
        ("K2", (2395.7, 7179.85, 91.2)),
    ],
)
def test_control_that_was_keyed_in_again_is_where_the_instrument_had_it(tmp_path, make, mistyped):
    (warning,) = finish(begin(make, mistyped), tmp_path)
    assert f"{mistyped[0]} in line" in warning


def test_a_station_that_was_shot_again_is_the_later_point(tmp_path, make):
    if make == "JobXML":
        pytest.skip("the controller marks an overwritten point as deleted")
    instrument = begin(make)
    instrument.truth["S2"] = 2358.0, 7075.0, 86.9
    instrument.shoot("S2")
    instrument.truth["S2"] = TRUTH["S2"]
    assert any("S2@" in text for text in finish(instrument, tmp_path))


def test_a_height_of_minus_9999_is_none(tmp_path, make):
    instrument = Instrument(make, TRUTH)
    instrument.key_in("K1")
    instrument.key_in("K2", (*TRUTH["K2"][:2], -9999))
    instrument.set_up("K1", "K2")
    instrument.shoot("K2", "101")
    assert finish(instrument, tmp_path) == []
