"""Stations in a total station's GSI, and the GSI of levels."""

import math
import random

import numpy as np
import pytest
from test_field_books import close, gsi, log

from neupunkt.core.base.errors import InputError
from neupunkt.core.io.readers.field_book import read_field_book

SHOT = "21.322=10000000 22.322=10000000 31..00=50000"
STATION = "11=S 84..10=1000 85..10=2000"
LINE = "41=?......1"


@pytest.fixture
def read(tmp_path):
    def read(*blocks, width=8, end="\n"):
        (tmp_path / "book").write_bytes(gsi(*blocks, width=width).replace("\n", end).encode())
        return read_field_book(tmp_path / "book")

    return read


def ends(book):
    return list(zip(book.sights.stations, book.sights.targets))


def known(book):
    return {name: height.value for name, height in book.heights.items()}


def set_up(back, fore, staffs=(150000, 100000)):
    return (
        f"11={back} 32...8=2000000 331.08={staffs[0]}",
        f"11={fore} 32...8=2100000 332.08={staffs[1]}",
    )


def line(*names, start="83..18=0"):
    pairs = (block for pair in zip(names, names[1:]) for block in set_up(*pair))
    return LINE, f"11={names[0]} {start}", *pairs


def test_21_is_a_feature_code_beside_station_records(read):
    book = read(STATION, f"11=A {SHOT}", "41=21 42=OAK", f"11=B {SHOT}")
    assert ends(book) == [("S", "A"), ("S", "B")]
    assert "open none: line 3" in log(book)


def test_a_name_with_an_instrument_height_opens_a_station(read):
    book = read("11=10 88..10=1500", f"11=A {SHOT}", "11=20 88..10=1620", f"11=A {SHOT}")
    assert ends(book) == [("10", "A"), ("20", "A")]
    assert close(book.column("instr_h"), [1.5, 1.62])


def test_an_instrument_height_in_a_sight_opens_none(read):
    book = read(STATION, f"11=A {SHOT} 88..10=1500", f"11=B {SHOT} 88..10=1600")
    assert (book.sights.stations, book.sights.sets) == (["S", "S"], [1, 1])
    assert "changes without a station record: line 3" in log(book)


def test_a_nameless_station_elsewhere_is_not_the_one_before(read):
    book = read(STATION, f"11=A {SHOT}", "84..10=9000 85..10=2000", f"11=A {SHOT}")
    assert book.sights.stations == ["S", "STATION1"]


@pytest.mark.parametrize(("place", "turns"), [((51000, 2000), [0]), ((1000, 52000), [])])
def test_a_shot_shows_whether_the_circle_reads_azimuths(read, place, turns):
    book = read(STATION, "11=P {} 81..00={} 82..00={} 83..40=7000".format(SHOT, *place))
    assert [each.azimuth - each.reading for each in book.keyed_azimuths] == turns
    assert (list(book.control), book.approximate["P"].height) == (["S"], 7)


@pytest.mark.parametrize(("width", "end"), [(8, "\r"), (16, "\r\n")])
def test_double_readings_are_meaned(read, width, end):
    second = "11=B 32...8=2100200 336.08=100010", "11=A 32...8=2000000 335.08=150030"
    blocks = (
        *line("A", "B", start="83..18=10000000"),
        *second,
        "11=B 574..8=4100100 83..08=10050010",
    )
    book = read(*blocks, width=width, end=end)
    assert (ends(book), known(book), log(book)) == ([("A", "B")], {"A": 100}, "")
    assert close([*book.column("dh"), *book.column("level_dist")], [0.5001, 41.001])


def test_alternating_order_a_repeated_reading_and_an_intermediate_sight(read):
    book = read(
        *line("A", "B"),
        "11=B 332.08=110000",
        "11=K 333.08=30000",
        *reversed(set_up("B", "C", (120000, 190000))),
        "11=C 331.08=5",
    )
    assert ends(book) == [("A", "K"), ("A", "B"), ("B", "C")]
    assert close(book.column("dh"), [1.2, 0.4, -0.7])
    assert "lack their back or fore reading are left out: line 9" in log(book)


def test_turning_points_stay_apart_and_marks_are_joined(read):
    book = read(*line("A", "1", "2", "M7", "900"), *line("900", "1", "M7", "2", "A"))
    assert book.sights.targets == ["1@4", "2@6", "M7", "900", "1@14", "M7", "2@18", "A"]
    assert book.sights.stations == ["A", *book.sights.targets[:-1]]


def test_a_line_goes_on_from_the_turning_point_that_ended_the_last(read):
    book = read(*line("A", "1", "2"), *line("2", "3", "B"), *line("B", "1", "2", "A"))
    assert ends(book)[1:3] == [("1@4", "2@6"), ("2@6", "3")]


@pytest.mark.parametrize(
    ("start", "more"),
    [
        ("83..08=550000", {}),
        ("83..18=550000", {}),
        ("83..18=0", {}),
        ("83..18=551000", {"B": 5.51}),
    ],
)
def test_a_recalled_or_dummy_start_height_is_not_known(read, start, more):
    first = *line("A", "B", start="83..18=500000"), "11=B 83..08=550000"
    assert known(read(*first, *line("B", "C", start=start))) == {"A": 5, **more}


def test_a_height_that_the_readings_do_not_give_is_reported(read):
    assert "line 5 by 2.00 mm" in log(read(*line("A", "B"), "11=B 83..08=50200"))


def test_a_level_file_after_a_long_list_of_bench_marks(read):
    marks = (f"11=M{number} 83..16={number + 1}0000" for number in range(200))
    book = read(*marks, *line("M4", "B", start="83..06=50000"))
    assert (ends(book), len(book.heights), known(book)["M4"]) == ([("M4", "B")], 200, 5)


def test_mutations_of_a_level_file_give_a_result_or_a_refusal(tmp_path):
    clean = gsi(*line("A", "1", "B"), "11=B 83..08=100000", "11=K 333.08=1 83..08=9", "508=x")
    chance, outcomes, path = random.Random(3), set(), tmp_path / "book"
    for _ in range(500):
        data = bytearray(clean.encode())
        for _ in range(chance.randint(1, 3)):
            at = chance.randrange(len(data))
            data[at : at + chance.choice([1, 1, 0, 16])] = chance.choice(
                b"\n -.0359*\xff"
            ).to_bytes(1, "big")
        path.write_bytes(data)
        try:
            book = read_field_book(path)
        except InputError:
            outcomes.add("refused")
        else:
            outcomes.add("read")
            assert all(book.sights.stations + book.sights.targets)
            assert not np.isinf(book.column("dh")).any()
            assert not any(map(math.isnan, known(book).values()))
    assert outcomes == {"read", "refused"}


def test_a_recalled_height_joins_a_line_to_an_earlier_turning_point(read):
    first = *line("A", "1", start="83..18=500000"), "11=1 83..08=550000", *set_up("1", "B")
    book = read(*first, *line("1", "C", start="83..08=550000"))
    assert (book.sights.stations, known(book)) == (["A", "1", "1"], {"A": 5})


def test_one_start_height_for_two_points_is_doubted(read):
    book = read(*line("A", "B", start="83..18=500000"), *line("C", "D", start="83..18=500000"))
    assert "same height: A = C" in log(book)


def test_digits_and_a_sign_at_the_start_of_a_line_do_not_make_a_file_gsi(tmp_path):
    (path := tmp_path / "job").write_text("_+1_ ?+00040000m0\n990000+1500000g+00039995t**+00\n")
    with pytest.raises(InputError, match="unknown format"):
        read_field_book(path)


def test_a_file_that_ends_after_the_star_of_a_line_is_refused(tmp_path):
    (path := tmp_path / "job").write_text(gsi(STATION, f"11=A {SHOT}", width=16) + "*")
    with pytest.raises(InputError, match="line 3: the line is cut off"):
        read_field_book(path)
