"""Instrument, target and known heights, and levelled differences, in each format."""

import math

import numpy as np
import pytest
from test_field_books import gama, gsi, m5, point, sdr

from neupunkt.core.base.units import GON
from neupunkt.core.io.readers.field_book import describe, read_field_book

NAN = math.nan
SHOT = "21.322=1000000 22.322=9900000 31..00=50000"


@pytest.fixture
def read(tmp_path):
    def book(text):
        (tmp_path / "book").write_text(text)
        return read_field_book(tmp_path / "book")

    return book


def check(book, **columns):
    for name, expected in columns.items():
        np.testing.assert_allclose(book.column(name), expected, atol=1e-9, err_msg=name)


def known(book):
    return {name: height.value for name, height in book.heights.items()}


def warnings(book):
    return " ".join(line for line, warning in describe(book) if warning)


def test_gsi(read):
    book = read(
        gsi(
            "11=A 81..10=1000 82..10=2000 83..10=100500",
            "11=BM 83..10=99000",
            "41=2 42=S1 43=1538",
            f"11=A {SHOT} 87..10=1300",
            f"11=P {SHOT} 81..00=5 82..00=6 83..00=7000",
            "11=S2 84..10=5000 85..10=6000 86..10=101000 88..10=1600",
            "11=A 22.322=9900000 87..10=0",
            "41=2 42=S3",
            f"11=A {SHOT}",
        )
    )
    assert known(book) == {"A": 100.5, "BM": 99, "S2": 101}
    assert set(book.control) == {"A", "S2"}
    check(book, instr_h=[1.538, 1.538, 1.6, NAN], target_h=[1.3, 1.3, 0, 0])
    assert "without an instrument height: S3." in warnings(book)


def test_a_free_station_gives_its_instrument_height_to_the_sights_above(read):
    book = read(gsi(f"11=A {SHOT}", "11=S 84..40=1 85..40=2 86..40=3000 88..10=1600"))
    check(book, instr_h=[1.6])
    assert not book.heights


@pytest.mark.parametrize(
    ("heights", "expected"), [([0], {"P0": 0}), ([0, 0], {}), ([0, 5000], {"P1": 5})]
)
def test_zero_is_a_height_only_as_the_one_datum(read, heights, expected):
    lines = (f"11=P{n} 81..10={n} 82..10=1 83..10={h}" for n, h in enumerate(heights))
    assert known(read(gsi(*lines))) == expected


def test_sdr_in_feet(read):
    book = read(
        sdr(
            ("08KI", "A", 1, 2, 100),
            ("02TP", "S", 5, 6, None, 5),
            ("03NM", 4),
            ("09F1", "S", "A", 50, 99, 10),
            ("03NM", 6),
            ("09F1", "S", "B", 50, 99, 20),
            flags="221121",
        )
    )
    assert known(book) == pytest.approx({"A": 30.48})
    check(book, instr_h=[1.524, 1.524], target_h=[1.2192, 1.8288])


def test_m5(read):
    shot = "SD 50 m", "Hz 10 gon", "V1 99 gon"
    book = read(
        m5(
            point("", "A", "Y 1 m", "X 2 m", "Z 100 m"),
            point("", "B", "Y 3 m", "X 2 m", "Z -9999 m"),
            ("TI", "KN STAT"),
            point("A", "A", *shot),
            point("S", "S", "Y 5 m", "X 6 m", "Z 101 m"),
            ("TI", "INPUT", "th 1.3 m", "ih 1.6 m"),
            point("", "P", *shot),
            point("", "P", "Y 7 m", "X 8 m", "Z 102 m"),
            ("TI", "INPUT", "th 2 m"),
            point("", "Q", *shot),
        )
    )
    assert known(book) == {"A": 100, "S": 101}
    check(book, instr_h=[1.6] * 3, target_h=[NAN, 1.3, 2])


def test_gama_levelling(read):
    book = read(
        gama(
            '<point id="A" z="0" fix="z"/><point id="B" z="9" adj="z"/><height-differences>'
            '<dh from="A" to="B" val="-1.5" dist="4"/><dh from="B" to="C" val="0" stdev="3"/>'
            '</height-differences><coordinates><point id="C" z="7"/>'
            '<cov-mat dim="1" band="0">4</cov-mat></coordinates>'
        )
    )
    assert known(book) == {"A": 0, "C": 7}
    assert book.heights["C"].sd == 0.002
    check(book, dh=[-1.5, 0], level_dist=[4000, NAN], sd_dh=[0.02, 0.003])


def test_gama_pairs_across_blocks_and_heights(read):
    # The zenith angle's line runs 40 m across and 30 m up; the distance ends 2 m higher.
    book = read(
        gama(
            f'<obs from="S"><s-distance to="A" val="{math.hypot(40, 32)}" to_dh="2"/></obs>'
            f'<obs from="S" from_dh="1.5"><z-angle to="B" val="99"/><z-angle to="A" to_dh="1.5" '
            f'val="{math.atan2(40, 30) / GON}" stdev="10"/></obs>'
        )
    )
    assert book.sights.targets == ["A", "B"]
    check(book, slope_dist=[50, NAN], instr_h=[1.5, 1.5], target_h=[1.5, 0])
    check(book, sd_zenith=[GON / 1000, NAN])
