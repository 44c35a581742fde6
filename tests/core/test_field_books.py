"""The readers, on small files written to the makers' layouts."""

import math
import re

import numpy as np
import pytest
from mutations import outcomes_of_damage

from neupunkt.core.base.errors import CancelledError, InputError
from neupunkt.core.base.progress import Progress
from neupunkt.core.base.units import DEGREE, GON, AngleUnit
from neupunkt.core.io.book.tables import angles_in
from neupunkt.core.io.book.values import Readings
from neupunkt.core.io.readers import field_book
from neupunkt.core.io.readers.field_book import describe, read_field_book


def gsi(*blocks, width=8):
    """Blocks are written as `11=A 21.322=100`, without the padding."""

    def word(text):
        head, value = text.split("=")
        return f"{head:.<6}+{value:0>{width}} "

    return "".join("*" * (width > 8) + "".join(map(word, b.split())) + "\n" for b in blocks)


def sdr(*records, flags="211121", wide=True):
    def field(value):
        if isinstance(value, str):
            return value.rjust(16) if wide else value.zfill(4)
        return ("" if value is None else f"{value:.6f}").ljust(16 if wide else 10)

    head = f"00NM{'SDR33 V04-04.02' if wide else 'SDR20 V03-05':<36}{flags}"
    lines = (r if isinstance(r, str) else r[0] + "".join(map(field, r[1:])) for r in records)
    return "\n".join([head, *lines, ""])


def m5(*records):
    def line(kind, text, *values):
        cells = [(*value.split(), "")[:3] for value in values] + [("", "", "")] * 3
        blocks = "|".join(f"{a:<2} {b:>14} {c:<4}" for a, b, c in cells[:3])
        return f"For M5|Adr 00001|{kind:<3} {text:<27}|{blocks}| \n"

    return "".join(line(*record) for record in records)


def point(code, name, *values):
    return "PI1", f"{code:>15}{name:>12}", *values


def gama(body, network="", defaults=""):
    return (
        f'<?xml version="1.0"?>\n<gama-local><network {network}>\n'
        f"<points-observations {defaults}>\n{body}\n</points-observations></network></gama-local>\n"
    )


GSI = gsi(
    "11=A 81..10=100000 82..10=200000",
    "41=2 42=Sü",
    "11=A 21.322=1234567 22.322=9900000 31..00=50000 87..10=1500",
    "11=7 21.322=21234567 22.322=30100000 31..00=0 81..00=1000 82..00=2000",
)
SDR = sdr(
    ("08KI", "A", 0, 100),
    ("08KI", "B", 100, 0),
    "13NMStart of Resection",
    ("13F1", "0", "A", 77, 100, 0),
    "13NMStart of Resection",
    ("13F1", "0", "A", 100, 100, 0),
    ("13F1", "0", "B", 100, 100, 100),
    ("08KI", "S", 0, 0),
    ("02KI", "S", 0, 0),
    ("07KI", "S", "A", 0, 10),
    ("09F1", "S", "D", None, 99, 30),
    ("08TP", "D", 5, 6),
)
M5 = m5(
    ("TI", "UN STAT"),
    point("A", "A", "Y 0 m", "X 100 m"),
    point("A", "A", "SD 100 m", "Hz 30.0000 DMS", "V1 90.0000 DMS"),
    point("S", "S", "Y 0 m", "X 0 m"),
    ("TI", "", "m 1.0", "Om 330.0000 DMS"),
    ("TI", "POLAR"),
    point("", "D", "SD 10 ft", "Hz 45.3036 DMS", "V3 -10 deg"),
    point("", "D", "Y 2 m", "X 3 m"),
)
GAMA = gama(
    '<point id="A" x="1" y="2" fix="xy"/><point id="P" x="5" y="6" adj="xy"/>\n'
    '<obs from="P"><direction to="A" val="10"/>\n<direction to="B" val="9-00-60.0"/>\n'
    '<distance to="A" val="4000"/><angle bs="A" fs="B" val="30" stdev="7"/></obs>\n'
    '<coordinates><point id="B" x="3" y="4"/><cov-mat dim="2" band="1">9 2 16</cov-mat>'
    "</coordinates>",
    defaults='direction-stdev="3" distance-stdev="2 3 2"',
)
SAMPLES = {"gsi": GSI, "sdr": SDR, "m5": M5, "gama": GAMA}


@pytest.fixture
def read(tmp_path):
    def read(content, *arguments):
        path = tmp_path / "book.dat"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return read_field_book(path, *arguments)

    return read


def values(book):
    return np.concatenate([book.column(name) for name in Readings._fields])


def rows(book):
    return list(zip(book.sights.lines, book.sights.stations, book.sights.targets, book.sights.sets))


def places(points):
    return {name: (position.east, position.north) for name, position in points.items()}


def log(book, warnings=True):
    return "\n".join(line for line, warning in describe(book) if warning == warnings)


def close(actual, expected):
    return actual == pytest.approx(expected, nan_ok=True, abs=1e-9)


def test_gsi(read):
    book = read(GSI)
    assert rows(book) == [(3, "Sü", "A", 1), (4, "Sü", "7", 1)]
    assert close(book.column("direction") / GON, [12.34567, 212.34567])
    assert close(book.column("slope_dist"), [50, math.nan])
    assert (places(book.control), places(book.approximate)) == ({"A": (100, 200)}, {"7": (1, 2)})


@pytest.mark.parametrize("width", [8, 16])
@pytest.mark.parametrize(
    ("angle", "degrees", "length", "metres"),
    [
        ("2=5000000", 45, "0=12345", 12.345),
        ("3=4550000", 45.5, "6=12345", 1.2345),
        ("4=4530360", 45.51, "8=12345", 0.12345),
        ("5=8000000", 45, "1=10000", 3.048),
        ("4=4559600", 46, "7=10000", 0.3048),
    ],
)
def test_gsi_units(read, width, angle, degrees, length, metres):
    book = read(gsi(f"11=A 21.32{angle} 32..0{length}", width=width))
    assert close(
        [book.column("direction")[0] / DEGREE, *book.column("distance")], [degrees, metres]
    )
    assert book.sights.stations == ["STATION1"]
    assert "placeholder" in log(book)


KNOWN = "11=A 81..10=0 82..10=100000", "11=B 81..10=100000 82..10=0"
FREE = "11=F 84..40=0 85..40=0"


@pytest.mark.parametrize(("zero", "sets"), [(0, [1, 2, 2, 2]), (3000000, [1, 2, 2, 3])])
def test_a_free_station_takes_the_sights_above_that_fit(read, zero, sets):
    book = read(
        gsi(
            *KNOWN,
            "11=S 84..10=5000 85..10=50000",
            "11=A 21.322=0 32..00=50249",
            f"11=A 21.322={zero} 32..00=100000",
            f"11=B 21.322={zero + 10000000} 32..00=100000",
            FREE,
            "11=D 21.322=5 32..00=9000",
        )
    )
    assert (book.sights.stations, book.sights.sets) == (["S", "F", "F", "F"], sets)
    assert (list(book.control), list(book.approximate)) == (["A", "B", "S"], ["F"])


def test_a_free_station_above_its_sights_leaves_the_others(read):
    book = read(gsi(*KNOWN, "41=21 42=S", "11=A 21.322=0 32..00=7000", FREE, "11=B 21.322=5"))
    assert (book.sights.stations, book.sights.sets) == (["S", "F"], [1, 2])


def test_a_station_recalled_from_a_measurement_is_no_control(read):
    shot = "11=T 21.322=0 32..00=7000 81..00=0 82..00=7000"
    book = read(gsi("11=S 84..10=0 85..10=0", shot, "11=T 84..10=0 85..10=7000", "11=S 21.322=0"))
    assert (list(book.control), list(book.approximate)) == (["S"], ["T"])


def test_coordinates_alone(read):
    book = read(gsi("11=A 81..00=0 82..00=0 83..00=-----", "11=A 81..00=3 82..00=4"))
    assert places(book.control) == {"A": (0, 0)}
    assert "A in line 2 is 5.0 mm from line 1" in log(book)
    assert "coordinates alone" in log(book)


def test_sdr(read):
    book = read(SDR)
    assert rows(book) == [(7, "S", "A", 1), (8, "S", "B", 1), (11, "S", "A", 2), (12, "S", "D", 2)]
    assert close(book.column("direction") / GON, [0, 100, 10, 30])
    assert places(book.control) == {"A": (0, 100), "B": (100, 0)}
    assert list(book.approximate) == ["S", "D"]


def test_sdr2x_north_first_in_us_feet_from_the_horizon(read):
    records = "01NM".ljust(50) + "2", ("02TP", "1", 10, 20), ("07TP", "1", "2", 0, 5)
    text = sdr(*records, ("09F1", "1", "2", 100, 10, 5), flags="121111", wide=False)
    book = read(text, foot := 1200 / 3937)
    assert rows(book) == [(5, "1", "2", 1)]
    assert close(book.row(0).readings[:3], (5 * DEGREE, 80 * DEGREE, 100 * foot))
    assert close(places(book.control)["1"], (20 * foot, 10 * foot))


def test_sdr_has_a_new_set_at_a_new_backsight_and_no_sight_twice(read):
    raw, reduced = ("09F1", "S", "A", 9, 100, 5), ("09MC", "S", "A", 9, 100, 77)
    book = read(sdr(raw, reduced, ("07TP", "S", "A", 77, 0), ("09F1", "S", "B", 9, 100, 5)))
    assert rows(book) == [(2, "S", "A", 1), (4, "S", "A", 2), (5, "S", "B", 2)]


def test_m5(read):
    book = read(M5)
    assert rows(book) == [(3, "S", "A", 1), (7, "S", "D", 1)]
    assert close(np.sin(book.column("direction")[0]), 0)
    assert close(book.row(1).readings[:3], (45.51 * DEGREE, 100 * DEGREE, 3.048))
    assert places(book.control) == {"A": (0, 100)}
    assert places(book.approximate) == {"S": (0, 0), "D": (2, 3)}


def test_gama(read):
    book = read(GAMA)
    assert (book.sights.targets, book.sights.backsights) == (["A", "B", "B"], [None, None, "A"])
    assert close(book.column("sd_dir"), [3e-4 * GON, 3 / 3600 * DEGREE, math.nan])
    assert close(book.column("direction")[1] / DEGREE, 9 + 1 / 60)
    assert close(book.column("sd_dist")[0], 0.050)
    assert close(book.control["B"][1:6], (4, 3, 0.004, 0.003, 2e-6))
    assert places(book.approximate) == {"P": (6, 5)}


@pytest.mark.parametrize(
    ("axes", "place", "mixed"),
    [("sw", (-4, -3), 2), ("en", (3, 4), 2), ("nw", (-4, 3), -2), ("es", (3, -4), -2)],
)
def test_gama_axes_and_sense(read, axes, place, mixed):
    book = read(GAMA.replace("<network ", f'<network axes-xy="{axes}" angles="right-handed"'))
    assert places(book.control)["B"] == place
    assert close(book.control["B"].cov_en, mixed * 1e-6)
    assert close([book.column("direction")[0], book.column("angle")[2]], [390 * GON, 370 * GON])


@pytest.mark.parametrize("name", SAMPLES)
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("end", ["\r", "\r\n"])
def test_however_saved(read, name, encoding, end):
    clean, saved = read(SAMPLES[name]), read(SAMPLES[name].replace("\n", end).encode(encoding))
    assert (rows(saved), places(saved.control)) == (rows(clean), places(clean.control))
    assert close(values(saved), values(clean))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (GSI[:-5], "line 4: the line is cut off"),
        (SDR[: SDR.index("30.000000") + 1], "line 12: the line is cut off"),
        (M5[:-30], "line 8: the line is cut off"),
        (GAMA[:-30], "XML is cut off"),
        (SDR.partition("\n")[2], "header"),
        (gsi("11=A 21.329=5"), "unit"),
        (gsi("11=A 21.322=5x"), "holds no number"),
        (gsi("11=A 21.322=50000000"), "full turn"),
        ("station,target\nA,B\n", "unknown format"),
        ("<html/>", "unknown format"),
        ("", "neither sights nor coordinates"),
        (gsi("41=2 42=S"), "neither sights nor coordinates"),
        ('<!DOCTYPE a [<!ENTITY b "c">]><gama-local/>', "entity declarations"),
        ('<!DOCTYPE a SYSTEM "a.dtd"><gama-local a="&b;"/>', "entity declarations"),
    ],
    ids=lambda value: value[:20],
)
def test_refusals(read, content, message):
    with pytest.raises(InputError, match=message):
        read(content)


@pytest.mark.parametrize("head, megabytes", [(GSI, 100), ("<JOBFile>", 200), ("unknown", 100)])
def test_the_size_limit(tmp_path, head, megabytes):
    with (path := tmp_path / "job").open("w") as file:
        file.write(head)
        file.truncate(megabytes * 10**6 + 1)
    with pytest.raises(InputError, match=f"larger than {megabytes} MB"):
        read_field_book(path)


@pytest.mark.parametrize("name", SAMPLES)
def test_cancel(read, name):
    def cancel(fraction):
        raise CancelledError

    with pytest.raises(CancelledError):
        read(SAMPLES[name], 1.0, Progress(cancel))


def test_packed_angles_carry():
    degrees = np.array([12.5, 46 - 1e-13, 45.51])
    assert angles_in(AngleUnit.PACKED, degrees * DEGREE).tolist() == [12.3, 46, 45.3036]


@pytest.mark.parametrize("name", SAMPLES)
def test_mutations_give_a_result_or_a_refusal(read, name):
    assert outcomes_of_damage(read, SAMPLES[name]) == {"read", "refused"}


def test_a_format_is_registered_by_one_entry(read, monkeypatch):
    def read_toy(text, book, progress):
        book.set_up("S")
        book.sight(1, text.split()[1], Readings(direction=1.0))

    toy = field_book.Format("Toy", re.compile("TOY"), read_toy)
    monkeypatch.setattr(field_book, "FORMATS", (*field_book.FORMATS, toy))
    assert rows(read("TOY A")) == [(1, "S", "A", 1)]
    with pytest.raises(InputError, match="unknown format.*Leica GSI.*Toy"):
        read("something else")
