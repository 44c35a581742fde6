"""A field book is adjusted again with a sight switched off."""

import re

import pytest
from jobs import EXAMPLES, Refusal, by_id, run

BOOK = EXAMPLES / "fieldbook-mistake.gsi"
WRONG_LINE = 21


def adjusted(book=BOOK, **more):
    outputs = dict.fromkeys(("OUTPUT", "OBSERVATIONS"), "TEMPORARY_OUTPUT")
    return run("adjustfieldbook", INPUT=str(book), CRS="EPSG:25832", **outputs, **more)


def edited(column, value):
    layer = adjusted()["OBSERVATIONS"]
    row = next(layer.getFeatures(f"line = {WRONG_LINE}"))
    layer.startEditing()
    layer.changeAttributeValue(row.id(), layer.fields().indexOf(column), value)
    return layer


def test_a_switch_gives_the_result_of_the_file_without_that_line(tmp_path):
    lines = BOOK.read_text().splitlines(keepends=True)
    del lines[WRONG_LINE - 1]
    (tmp_path / "cut.gsi").write_text("".join(lines))
    expected = by_id(adjusted(tmp_path / "cut.gsi")["OUTPUT"])
    result = adjusted(SWITCHES=edited("use", 0), REPORT=str(tmp_path / "job.html"))
    report = (tmp_path / "job.html").read_text(encoding="utf-8")
    assert re.search(f"switched off(<[^>]*>|\\s)*{WRONG_LINE}<", report)
    assert adjusted()["N_SUSPECT"] > 0
    assert result["N_OK"] == 10
    for name, point in by_id(result["OUTPUT"]).items():
        for axis in ("east", "north", "height"):
            assert point[axis] == pytest.approx(expected[name][axis], abs=1e-6)
    assert [row["line"] for row in result["OBSERVATIONS"].getFeatures("use = 0")] == [WRONG_LINE]


@pytest.mark.parametrize(("column", "value"), [("direction", 175.1356), ("target", "1004")])
def test_another_change_is_refused_and_not_lost(column, value):
    with pytest.raises(Refusal, match=f"{column}.*another value"):
        adjusted(SWITCHES=edited(column, value))


def test_a_table_of_something_else_is_refused():
    with pytest.raises(Refusal, match="rows and columns of the field book"):
        adjusted(SWITCHES=str(EXAMPLES / "observations.csv"))
