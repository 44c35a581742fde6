"""A table past a limit is refused before it is held, and a long one is read in stretches."""

import tracemalloc

import pytest

from neupunkt.core.base.errors import InputError
from neupunkt.core.io.tables.text import delimited
from neupunkt.core.io.tables.text.delimited import read_delimited
from neupunkt.core.io.tables.text.table import MOST_CELLS, MOST_ROWS


@pytest.mark.parametrize(
    ("columns", "rows", "message"),
    [(2, MOST_ROWS + 1, "rows"), (500, MOST_CELLS // 500 + 1, "cells")],
)
def test_a_table_past_the_limit_takes_no_memory(tmp_path, columns, rows, message):
    path = tmp_path / "book.csv"
    path.write_text("station,target" + ",x" * (columns - 2) + "\n" + "P,A\n" * rows)
    tracemalloc.start()
    try:
        with pytest.raises(InputError, match=f"more than .* {message}"):
            read_delimited(path)
        assert tracemalloc.get_traced_memory()[1] < 10e6
    finally:
        tracemalloc.stop()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("stretch", [1, 7, 16])
def test_where_stretches_end_changes_nothing(tmp_path, monkeypatch, encoding, ending, stretch):
    monkeypatch.setattr(delimited, "CHARACTERS_BETWEEN_REPORTS", stretch)
    text = 'station,target\nP,A\n\nP,B\nP,"two\n\nlines"\nP,Süd'
    path = tmp_path / "book.csv"
    path.write_bytes(text.replace("\n", ending).encode(encoding))
    table = read_delimited(path)
    assert table.headers == ["station", "target"]
    assert table.cells(1) == ["A", "B", "two\n\nlines", "Süd"]
    assert table.rows.tolist() == [2, 4, 5, 8]
