import random

import numpy as np
import pytest

from neupunkt.core.base.errors import CancelledError, InputError
from neupunkt.core.base.progress import Progress
from neupunkt.core.io.tables.text import delimited
from neupunkt.core.io.tables.text.delimited import read_delimited
from neupunkt.core.io.tables.text.point_lists import in_order
from neupunkt.core.io.tables.text.table import Table


@pytest.fixture
def read(tmp_path):
    def read(text, encoding="utf-8", **options):
        path = tmp_path / "book.csv"
        path.write_bytes(text.encode(encoding))
        return read_delimited(path, **options)

    return read


def rows_of(table):
    return list(zip(*(table.cells(index) for index in range(len(table.headers)))))


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"]
)
@pytest.mark.parametrize("delimiter", ",;\t")
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_encodings_delimiters_and_line_ends(read, encoding, delimiter, newline):
    text = "station,target\n007,Mühle\n1.10,B".replace(",", delimiter).replace("\n", newline)
    table = read(text, encoding)
    assert table.headers == ["station", "target"]
    assert rows_of(table) == [("007", "Mühle"), ("1.10", "B")]


def test_rows_keep_their_line_numbers_below_a_title(read):
    table = read('Book 3, page 1, left, top\n\nFrom;To;Hz\nP;A;1,5\n\nP;"B;\nC"\nP;D;2;;\n')
    assert rows_of(table) == [("P", "A", "1,5"), ("P", "B;\nC", ""), ("P", "D", "2")]
    assert table.rows.tolist() == [4, 6, 8]


def test_a_declared_delimiter_and_a_title_that_looks_like_a_header(read):
    table = read('sep=;\nStation;P;Set;1\nFrom;To;Hz\n"P" ;A;1,5\n\x1a')
    assert rows_of(table) == [("P", "A", "1,5")]


@pytest.mark.parametrize(("name", "page"), [("Größe", "cp1252"), ("Башня", "cp1251")])
def test_another_code_page_is_warned_of(read, name, page):
    [(_, warning)] = read(f"from,to\nP,{name}\n", page).notes
    assert warning == (page != "cp1252")


def test_a_short_line_and_a_long_one_do_not_cancel_out(read):
    with pytest.raises(InputError, match="row 3: the cell “5”.*decimal commas"):
        read("station,target,direction\nP,A\nP,B,12,5\n")


@pytest.mark.parametrize(
    ("text", "message"),
    [("", "no header"), ("a\0b", "not a text table"), ('to,from\nP,A\n"P,B\nP,C\n', "row 3")],
)
def test_broken_files(read, text, message):
    with pytest.raises(InputError, match=message):
        read(text)


def test_a_file_past_the_limit(read, monkeypatch):
    monkeypatch.setattr(delimited, "MOST_MEGABYTES", 0)
    with pytest.raises(InputError, match="Split it"):
        read("station,target\n")


def test_plain_and_irregular_blocks_join_up(read, monkeypatch):
    monkeypatch.setattr(delimited, "CHARACTERS_BETWEEN_REPORTS", 40)
    generator = random.Random(1)
    lines, planted = ["station,target"], {}
    for number in range(300):
        if generator.random() < 0.05:
            lines.append("")
        lines.append(f'"S,{number}",T' if number == 250 else f"S{number},T")
        planted[len(lines)] = (f"S,{number}" if number == 250 else f"S{number}", "T")
    table = read("\n".join(lines))
    assert dict(zip(table.rows.tolist(), rows_of(table))) == planted


def test_reading_can_be_cancelled(read):
    def cancel(fraction):
        raise CancelledError

    with pytest.raises(CancelledError):
        read("station,target\nP,A\n", progress=Progress(cancel))


def test_a_sheet_without_a_header_begins_at_its_first_point():
    cells = [["", ""], ["Control", "S"], ["", "2000"], ["", "1000"], ["", "pin"]]
    table = in_order(Table("sheet", [""] * 5, cells.__getitem__, np.array([1, 3])), "PNE")
    assert table.headers == ["", "id", "north", "east", ""]
    assert (table.cells(1), table.rows.tolist()) == (["S"], [3])
