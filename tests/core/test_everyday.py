"""The verdicts on everyday work: its mistakes, its unstated errors, and what counts as checked."""

from dataclasses import replace

import numpy as np
import pytest
from figures import GON, MGON, Field, horizon, mesh
from trial_scores import run_everyday
from trial_work import UP, Work

from neupunkt.core import Cause, Settings, Status, Verdict, adjust

PLACES = {
    "A": (-70, 120, 106),
    "B": (210, 60, 128),
    "C": (40, -80, 93),
    "D": (-150, -70, 88),
    "E": (-30, 35, 102),
    "F": (160, -140, 115),
    "N": (-69.2, 119.1, 105.8),
    "P": (0, 0, 100),
    "R": (85, 10, 109),
    "Q": (25, 30, 101),
    "W": (110, -35, 98),
    "X": (-20, -45, 97),
}
KNOWN = "ABCDEFN"
TWO_STATIONS = Work.exact(PLACES, KNOWN, P="ABCDRQ", R="BFCPQW")
both_dimensions = pytest.mark.parametrize("in_space", [False, True])


def only(result):
    (finding,) = result.findings
    assert finding.likely
    return finding


def named(result, mask):
    return "".join(sorted(np.array(result.names)[mask]))


def suspects(result):
    return named(result, result.status == Status.SUSPECT)


@both_dimensions
@pytest.mark.parametrize("station", ["", "R"])
def test_an_index_error_is_one_finding_for_plane_and_heights(station, in_space):
    work = TWO_STATIONS.changed(lambda s: station in ("", s.station), errors=UP * 0.25 * GON)
    result = work.adjust(in_space=in_space)
    finding = only(result)
    assert (finding.number, finding.kind, finding.station) == (1, Cause.INDEX, station)
    assert finding.size == pytest.approx(0.25 * GON, rel=0.01)
    assert "W" in suspects(result.heights) and "W" in suspects(result)


@pytest.mark.parametrize("gon", [0.02, 0.04, 0.06, 0.1])
def test_an_index_error_that_hardly_moves_a_position_is_one_finding(gon):
    work = TWO_STATIONS.changed(lambda s: True, errors=UP * gon * GON)
    assert only(work.adjust()).kind == Cause.INDEX


@both_dimensions
@pytest.mark.parametrize("station", ["", "R"])
def test_slope_distances_are_one_finding_for_plane_and_heights(station, in_space):
    work = TWO_STATIONS.changed(lambda s: station in ("", s.station), column="distance")
    result = work.adjust(in_space=in_space)
    assert (only(result).kind, only(result).station) == (Cause.SLOPE, station)
    assert "W" in suspects(result) and "W" in suspects(result.heights)


@both_dimensions
def test_a_set_up_over_the_wrong_nail_names_the_right_one(in_space):
    work = Work.exact(PLACES, KNOWN, P="ABCD", A="BPDQ")
    work = work.changed(lambda s: s.station == "A", aside=np.array([-0.8, 0.9, 0]))
    result = work.adjust(in_space=in_space)
    finding = only(result)
    assert (finding.kind, finding.station, finding.other) == (Cause.SET_UP, "A", "N")
    assert finding.size == pytest.approx(1.204, abs=0.002) and "Q" in suspects(result)
    assert Verdict.SUSPECT not in result.control_check.verdict


@pytest.mark.parametrize("seen", ["", "A"])
def test_a_station_under_a_far_points_name_is_one_finding(seen):
    """The instrument stood on E, 94 m from A and 4 m lower."""
    work = Work.exact(PLACES, KNOWN, P=f"{seen}BCD", A="BPDFQ")
    result = work.changed(
        lambda s: s.station == "A", aside=work.truth["A"] - work.truth["E"]
    ).adjust()
    finding = only(result)
    assert (finding.kind, finding.station, finding.other) == (Cause.SET_UP, "A", "E")
    assert "Q" in suspects(result) and "Q" in suspects(result.heights)


@both_dimensions
def test_a_raised_pole_spoils_the_shots_within_its_run(in_space):
    work = Work.exact(PLACES, KNOWN, P="AWBCQDEFN")
    result = work.changed(lambda s: s.target in "CQDE", aside=0.4 * UP).adjust(in_space=in_space)
    finding = only(result)
    assert (finding.kind, finding.station) == (Cause.POLE, "P")
    assert (finding.target, finding.other, finding.size) == ("C", "E", pytest.approx(0.4))
    assert "Q" in suspects(result.heights)


def test_a_target_height_that_is_wrong_in_all_rounds_is_one_finding():
    rounds = [replace(shot, round=n) for n in range(3) for shot in TWO_STATIONS.shots]
    work = replace(TWO_STATIONS, shots=sorted(rounds, key=lambda shot: shot.station))
    finding = only(work.changed(lambda s: s.station + s.target == "RC", aside=0.3 * UP).adjust())
    assert (finding.kind, finding.station, finding.target) == (Cause.HEIGHT, "R", "C")


def test_a_sunk_bench_mark_of_a_free_net_makes_its_heights_suspect():
    sunk = TWO_STATIONS.control | {"C": TWO_STATIONS.control["C"] + 0.3 * UP}
    result = replace(TWO_STATIONS, control=sunk).adjust(free=True)
    assert (only(result).kind, only(result).target) == (Cause.BENCH_MARK, "C")
    assert set("PQRW") <= set(suspects(result.heights)) and not suspects(result)


@pytest.mark.parametrize("exclude", [False, True])
@pytest.mark.parametrize("meant", ["E", "X"])
@pytest.mark.parametrize(("right", "wrong"), ["PR", "RP"])
def test_of_two_sights_to_one_name_that_is_misnamed_which_fits(right, wrong, meant, exclude):
    """X is a new point that the other station shot. No target height is blamed."""
    sights = {"P": "ABCDR", "R": "BFCP"}
    sights |= {right: f"{sights[right]}QX", wrong: sights[wrong] + meant}
    result = Work.exact(PLACES, KNOWN, **sights).adjust(
        names={(wrong, meant): "Q"}, exclude_outliers=exclude
    )
    finding = only(result)
    assert (finding.kind, finding.station, finding.target) == (Cause.TARGET, wrong, "Q")
    assert finding.other == meant
    assert (result["Q"].east, result["Q"].north) == pytest.approx(PLACES["Q"][:2], abs=1e-4)
    heights = result.heights
    place = heights.names.index("Q")
    assert heights.status[place] == Status.SUSPECT or heights.height[place] == pytest.approx(101)


def test_a_miscopied_slope_distance_blames_no_target_height():
    work = TWO_STATIONS.changed(
        lambda s: s.station + s.target == "RC", errors=np.array([0, 0.9, 0])
    )
    assert only(work.adjust()).kind == Cause.OBSERVATION


@both_dimensions
@pytest.mark.parametrize("free", [False, True])
def test_unstated_errors_come_first_and_nobody_is_blamed(free, in_space):
    def listed(off):
        moved = TWO_STATIONS.control | {"C": TWO_STATIONS.control["C"] + [off, 0, 0]}
        return replace(TWO_STATIONS, control=moved).adjust(False, free=free, in_space=in_space)

    first, *others = (slight := listed(0.025)).findings
    assert first.kind == Cause.PRECISION and "WORK" in first.message and suspects(slight)
    assert (others[0].kind, others[0].target) == (Cause.CONTROL, "C")
    assert not any(one.likely for one in slight.findings)
    assert only(listed(0.25)).target == "C"


def test_chance_in_a_large_sound_batch_is_not_put_down_to_the_kind_of_work():
    random = np.random.default_rng(0)
    marks = horizon(random, 5, nearest=60, farthest=100)
    field = Field(marks | {f"P{k}": random.uniform(-20, 20, 2) for k in range(600)}, random)
    for k in range(600):
        field.polar(f"P{k}", marks)
    result = adjust(field.survey(marks))
    assert result.findings and not any("WORK" in one.message for one in result.findings)


@both_dimensions
def test_what_checks_a_point_and_what_a_height(in_space):
    """Nothing sights P, so nothing checks its instrument height. Only R shoots W."""
    work = Work.exact(PLACES, KNOWN, P="ABCDRQ", R="BFCQW")
    rounds = [replace(shot, round=n) for n in range(3) for shot in work.shots]
    result = replace(work, shots=sorted(rounds, key=lambda s: s.station)).adjust(in_space=in_space)
    assert named(result, result.checked) == "PQR"
    assert named(result.heights, result.heights.checked) == "QR"


def test_a_loop_is_checked_only_where_its_control_is():
    def checked(sights):
        result = Work.exact(PLACES, KNOWN, E=sights, P="ER", R="PQ", Q="RE").adjust()
        return named(result, result.checked), named(result.heights, result.heights.checked)

    assert checked("PQ")[1] == "" and checked("APQ") == ("", "PQR")
    # The circle could have turned unnoticed after the backsights, unless one of them comes last.
    assert (checked("ABPQ")[0], checked("APQB")[0]) == ("", "PQR")


def test_two_control_points_do_not_check_a_free_station():
    results = (Work.exact(PLACES, KNOWN, P=targets).adjust() for targets in ("AB", "ABC"))
    assert [result.checked[0] for result in results] == [False, True]


def test_checked_is_the_definition_in_resections():
    """Each direction and each turn of the circle, at the size that is found four times in five."""
    random = np.random.default_rng(3)
    marks = horizon(random, 4)
    field = Field(marks | {f"P{k}": random.uniform(-250, 250, 2) for k in range(300)})
    reach = []
    for k in range(300):
        field.directions(f"P{k}", marks)
        east, north = (np.array(list(marks.values())) - field.truth[f"P{k}"]).T
        design = (
            np.array([-north, east, east**2 + north**2]).T / (east**2 + north**2)[:, None] / MGON
        )
        gain, faults = np.linalg.pinv(design), np.vstack((np.eye(4), [0, 0, 1, 1])).T
        size = (3.2905 + 0.8416) / np.linalg.norm(faults - design @ gain @ faults, axis=0)
        reach.append(np.max(np.hypot(*(gain @ faults)[:2]) * size) / np.linalg.norm(gain[:2]))
    checked = adjust(field.survey(marks)).checked
    assert 30 < checked.sum() < 270 and list(checked) == [one <= 20 for one in reach]


def test_a_large_mesh_is_checked_but_for_a_point_that_hangs_on_it():
    field, rim = mesh(np.random.default_rng(1), 30)
    field.truth["shot"] = (1540, 1550)
    for label in "12":
        field.directions("15/15", ["15/16", "shot"], label).distances("15/15", ["shot"])
    result = adjust(field.survey(rim), Settings())
    assert named(result, ~result.checked) == "shot"


def test_the_figures_of_a_short_everyday_trial():
    assert not run_everyday(1, seed=3).short()


def test_unseen_errors_do_not_cancel_in_any_of_many_shots():
    """Each shot and the instrument height could be wrong by any amount, in opposite senses too."""
    shots = {f"S{k}": (10 + k % 40, 10 + k // 40, 100) for k in range(1500)}
    result = Work.exact(PLACES | shots, KNOWN, P=[*"ABCD", *shots]).adjust()
    assert not result.heights.checked.any() and result.checked.sum() == 1
