"""SDR and M5 records, each against a planted truth."""

# ruff: noqa: F811
import math

import pytest
from test_field_books import m5, places, point, read, rows, sdr  # noqa: F401

GON = math.pi / 200
STATION = "02KI", "S", 0, 0, 10, 1.5


def raw(target, reading, distance=100):
    return "09F1", "S", target, distance, 100, reading


def warnings(book):
    return " ".join(text for text, warning in book.remarks() if warning)


@pytest.mark.parametrize("date", ["05-sept.-19 09:10 ", "5-Mai-19 9:10 ", "27-Sep-18 14:20:"])
def test_mils_and_us_feet_after_any_date(read, date):
    body = sdr("13DU3:US Feet:", raw("A", 1600, 3937)).partition("\n")[2]
    book = read(f"00NMSDR33 V04-04.02     {date}321111\n{body}")
    assert book.row(0).readings[:3:2] == pytest.approx((math.pi / 2, 1200), abs=1e-9)


def test_a_bad_set_ends_with_its_count(read):
    bad = "12SC" + "S".rjust(16) + "002001211"
    book = read(sdr(STATION, bad, raw("A", 0), raw("B", 5), raw("C", 9)))
    assert book.sights.targets == ["C"]
    assert ("sights of sets marked as bad", 2) in book.skipped()


def test_means_and_inverses_are_no_sights(read):
    inverse, mean = ("11IN", "A", "B", 5, 6, 0), ("09MC", "S", "A", 100, 100, 70)
    book = read(sdr(STATION, raw("A", 0), inverse, raw("B", 5), "12SC", mean))
    assert rows(book) == [(3, "S", "A", 1), (5, "S", "B", 1)]


def test_a_reduced_sight_joins_raw_ones_with_its_vertical_distance(read):
    reduced = "11TP", "S", "P", 80, 40, 30
    book = read(sdr(STATION, ("07TP", "S", "A", 50, 10), raw("A", 10), reduced))
    sight = book.row(1).readings
    assert book.sights.sets == [1, 1]
    assert (sight.direction / GON, sight.distance / math.tan(sight.zenith)) == pytest.approx(
        (40, 30)
    )
    assert (sight.instr_h, sight.target_h) == (0, 0)


def test_a_corrected_zenith_angle_never_counts_from_the_horizon(read):
    book = read(sdr("01NM".ljust(50) + "2", STATION, ("09MC", "S", "A", 100, 90, 0)))
    assert book.row(0).readings.zenith == pytest.approx(90 * GON)


@pytest.mark.parametrize(("wide", "width"), [(True, 16), (True, 10), (False, 10)])
def test_the_prism_constant_is_added_to_raw_distances_alone(read, wide, width):
    instrument = "01NM".ljust(49) + "31" + " " * 2 * width + "-30"
    book = read(sdr(instrument, raw("A", 0), ("09MC", "S", "B", 50, 100, 0), wide=wide))
    assert book.column("slope_dist") == pytest.approx([99.97, 50])
    assert "-30 mm" in warnings(book)


def test_a_keyed_azimuth_is_no_sight(read):
    keyed = "11KI" + "S".rjust(16) + "A".rjust(16) + "50.0"
    book = read(sdr(STATION, keyed, raw("A", 10), raw("P", 20)))
    assert [key.azimuth for key in book.keyed_azimuths] == pytest.approx([50 * GON])
    assert book.column("direction")[-2:] / GON == pytest.approx([10, 20])


@pytest.mark.parametrize(("distance", "kept"), [(100, True), (70.711, False)])
def test_a_station_at_zero_is_control_only_if_it_fits(read, distance, kept):
    control = ("08KI", "A", 0, 100), ("08KI", "B", 100, 0)
    book = read(sdr(*control, STATION, raw("A", 0, distance), raw("B", 100, distance)))
    assert ("S" in book.control) == kept


def test_later_coordinates_outdate_earlier_ones(read):
    keyed = ("08KI", "A", 1, 2), ("08KI", "A", 3, 4), ("08KI", "S", 9, 9)
    book = read(sdr(*keyed, ("02RS", "S", 20, 30)))
    assert places(book.control) == {"A": (3, 4)}
    assert places(book.approximate) == {"S": (20, 30)}


def test_trailing_blanks_may_be_cut(read):
    text = sdr(STATION, raw("A", 0), raw("B", 5), raw("C", 9))
    trimmed = "\n".join(line.rstrip() for line in text.splitlines())
    assert rows(read(trimmed)) == rows(read(text))


def test_checksum(read):
    text = sdr(STATION, raw("A", 0))
    end = f"\x03{sum(text.replace(chr(10), '').encode()) % 65536:05}\n"
    assert "checksum" not in warnings(read(text + end))
    assert "checksum" in warnings(read(text.replace("1.5", "1.6") + end))


@pytest.mark.parametrize("axes", ["YX", "yx", "en"])
def test_elta(read, axes):
    def elta(name, code, *values):
        return "PI1", f"{name:>19}{code}", *values

    shot = "D 50 m", "Hz 10 gon", "V1 100 gon"
    book = read(
        m5(
            ("TI", "KN STAT"),
            elta("10", "A", *shot),
            elta("1", "S", f"{axes[0]} 5 m", f"{axes[1]} 6 m"),
            ("TI", "STATION ROAD"),
            elta("1234567", "", *shot),
        )
    )
    assert [row[1:] for row in rows(book)] == [("1", "10", 1), ("1", "1234567", 1)]
    assert list(book.column("slope_dist")) == [50, 50]
    assert places(book.control) == {"1": (5, 6)}


def test_m5_stationing_in_height_keeps_the_orientation(read):
    shot = "SD 50 m", "Hz 10 gon", "V1 100 gon"
    station = point("S", "S", "Y 5 m", "X 6 m"), ("TI", "", "Om 20 gon")
    height = ("TI", "EL STAT"), point("S", "S", "Z 7 m")
    book = read(
        m5(("TI", "KN STAT"), point("A", "A", *shot), *station, *height, point("", "P", *shot))
    )
    assert book.sights.sets == [1, 1]
    assert [key.azimuth - key.reading for key in book.keyed_azimuths] == [0]


def test_a_backsight_after_the_means_orients_the_raw_sets(read):
    means = "12SC", ("09MC", "S", "A", 100, 100, 50), ("07SC", "S", "A", 50, 10)
    book = read(sdr(STATION, raw("A", 10), raw("P", 20), *means))
    assert book.sights.targets == ["A", "P"]
    assert [(key.first, key.target) for key in book.keyed_azimuths] == [(0, "A")]


def test_long_instrument_names_do_not_shift_a_serial_number_into_the_options(read):
    instrument = "01KI1" + "A SEVENTEEN CHARS123422" * 2 + "11" + "     0.000" * 3
    assert read(sdr(instrument, raw("A", 0))).row(0).readings.zenith == pytest.approx(100 * GON)
