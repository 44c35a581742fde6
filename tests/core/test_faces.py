import math
import random

import numpy as np
import pytest
from test_tables import GON, control, table

from neupunkt.core.base.errors import InputError
from neupunkt.core.base.units import AngleUnit
from neupunkt.core.io.tables.cells.columns import Columns
from neupunkt.core.io.tables.sights.observations import Conventions, read_observations
from neupunkt.core.model.kinds import Kind

PLACES = {"A": (0, 900), "B": (700, 100), "C": (-200, -600), "D": (-800, 300)}


def read(text, chosen=None, **conventions):
    """The survey, and its warnings."""
    columns = Columns(table(text), chosen)
    known = control("id/A/B/C/D", list(PLACES.values()))
    survey = read_observations(columns, known, Conventions(curvature=False, **conventions)).survey
    return survey, " ".join(text for text, warning in columns.notes if warning)


def gon(survey):
    return survey.value[survey.kind == Kind.DIRECTION] / GON


@pytest.mark.parametrize("zenith", [False, True])
@pytest.mark.parametrize("rounds", [1, 3])
@pytest.mark.parametrize("station", ["P", "D"])
def test_any_order_gives_the_planted_angles(zenith, rounds, station):
    generator = random.Random(3)
    east, north = PLACES.get(station, (50, 20))
    truth = {
        name: math.atan2(e - east, n - north) / GON - 77
        for name, (e, n) in PLACES.items()
        if name != station
    }
    for _ in range(40):
        rows = [
            f"{station};{name};{(value + 200 * face + 0.002 * (1 - 2 * face)) % 400};"
            + (str(99 + 202 * face) if zenith else "")
            for name, value in truth.items()
            for face in (0, 1) * rounds
        ]
        generator.shuffle(rows)
        survey, warnings = read("/".join(["from;to;hz;zenith", *rows]))
        zeros = np.exp(1j * GON * (gon(survey) - [truth[survey.names[i]] for i in survey.target]))
        assert zeros == pytest.approx(np.full(len(truth) * rounds, zeros[0]), abs=1e-9)
        assert survey.sd == pytest.approx(GON / 1000)
        assert not warnings


def test_a_pair_across_zero_with_its_distances_and_a_target_in_one_face():
    survey, warnings = read(
        "from;to;hz;v;slope_dist/P;A;399,999;50;100,002/P;A;200,003;350;100/P;N;250,002;300;7"
    )
    assert gon(survey) == pytest.approx([0.001, 50])
    assert survey.value[survey.kind == Kind.DISTANCE] == pytest.approx([100.001 / 2**0.5, 7])
    assert not warnings


def test_half_sets_of_new_points_need_no_zenith_angle():
    survey, warnings = read("from;to;hz/A;L;10/A;M;90/A;N;150/A;N;350/A;O;20/A;M;290/A;L;210")
    assert (gon(survey), warnings) == (pytest.approx([10, 90, 150, 220]), "")


def test_the_collimation_error_tells_the_faces_apart():
    survey, _ = read("from;to;hz/A;M;10.005/A;M;209.995/A;N;289.995/A;N;90.005")
    assert gon(survey) == pytest.approx([10, 90])


def test_a_guess_of_the_face_is_said_and_a_face_column_settles_it():
    rows = "/A;B;10;I/A;B;210;II/A;N;290;II/A;N;90;I"
    assert "taken as face I for A → N (row 4)" in read("from;to;hz;note" + rows)[1]
    survey, warnings = read("from;to;hz;face" + rows)
    assert (gon(survey), warnings) == (pytest.approx([10, 90]), "")


def test_a_guess_is_refused_where_the_faces_are_seen_to_alternate():
    b, c = (math.atan2(PLACES[name][0], PLACES[name][1] - 900) / GON for name in "BC")
    with pytest.raises(InputError, match="face I for A → N"):
        read(f"from;to;hz/A;B;{b}/A;B;{b + 200}/A;C;{c + 200}/A;C;{c}/A;N;5/A;N;205")


def test_face_two_that_is_turned_already():
    assert gon(read("from;to;hz;v/P;A;10;99/P;A;10.002;301")[0]) == pytest.approx([10.001])


def test_other_sets_and_repeats_in_one_face_are_left_alone():
    survey, _ = read("from;set;to;hz/P;1;A;10/P;1;A;10.002/P;2;A;210")
    assert gon(survey) == pytest.approx([10, 10.002, 210])


def test_faces_that_disagree_are_named():
    _, warnings = read("from;to;hz;hd/P;L;1;5/P;M;2;5/P;N;3;5/P;L;201;5/P;M;202.02;5/P;N;203;5.1")
    assert "for P → M (row 3: 20.0 mgon)." in warnings
    assert "for P → N (row 4: 100.0 mm)." in warnings


def test_a_horizontal_distance_goes_before_a_slope_distance():
    survey, warnings = read("from;to;HD;SD;V/P;A;70.711;100;50/P;B;;100;350/P;C;90;100;50")
    assert survey.value == pytest.approx([70.711, 100 / 2**0.5, 90])
    assert "row 4" in warnings


def test_slope_columns_set_by_hand():
    survey, _ = read("from;to;hz;a;b/P;A;1;100;350", {"slope_dist": "a", "zenith": "b"})
    assert survey.value == pytest.approx([100 / 2**0.5])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("from;to;Schrägstrecke/P;A;5", "needs a zenith angle"),
        ("from;to;slope_dist;zenith/P;A;5;-2", "elevation"),
        ("from;to;hz;hd/P;A;1,5;1.234", "may mean 1234"),
        ("from;to;hd/P;A;12.5/P;B;1,234", "may mean 1234"),
        ("from;to;hz [DDD.MMSS]/P;A;1.3", "another unit"),
    ],
)
def test_what_is_ambiguous_is_refused(text, message):
    with pytest.raises(InputError, match=message):
        read(text)


@pytest.mark.parametrize("cell", ["1.234,5", "1,234.5", "1\u00a0234,5", "1'234.5", "\u200b1234,5"])
def test_thousands_marks_that_leave_no_doubt(cell):
    assert read(f"from;to;distance_m/P;A;{cell}")[0].value == pytest.approx([1234.5])


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ("from;to;hd/P;A;987/P;B;1.234", "may mean 1234"),
        ("from;to;Strecke;Zenit/P;A;9;99", "taken as horizontal"),
        ("from;to;hz/P;a;1", "“a” (control: “A”)"),
    ],
)
def test_what_is_doubtful_is_warned_of(text, warning):
    assert warning in read(text)[1]


@pytest.mark.parametrize(
    ("cell", "degrees"),
    [
        ("N 45°30' E", 45.5),
        ("S45-30-00E", 134.5),
        ("s 45,5 w", 225.5),
        ("N\u00a045°30′00″\u00a0W", 314.5),
        ("N 45.5° O", 45.5),
        ("−0°30’", -0.5),
        ("45d30m00s", 45.5),
        ("45°30", 45.5),
    ],
)
def test_spellings_of_degrees(cell, degrees):
    survey, _ = read(f"from;to;bearing/P;A;{cell}", angle_unit=AngleUnit.DEGREES)
    assert survey.value == pytest.approx([math.radians(degrees)])


def test_zeros_that_a_spreadsheet_has_dropped():
    columns = Columns(table("from;to;hz/P;7;1/P;1.1;2/P;1.10;3"))
    read_observations(columns, control("id/007/1.10"), Conventions())
    [(text, _)] = columns.notes
    assert "points: “7” (control: “007”). If" in text


def test_quadrant_bearings_keep_to_the_unit_and_the_quadrant():
    survey, _ = read("from;to;bearing/P;A;S45.3000W", angle_unit=AngleUnit.PACKED)
    assert survey.value == pytest.approx([math.radians(225.5)])
    with pytest.raises(InputError, match="Choose degrees"):
        read("from;to;bearing/P;A;N 45°30' E")
    with pytest.raises(InputError, match="not an angle"):
        read("from;to;bearing/P;A;N 95 E", angle_unit=AngleUnit.DEGREES)
