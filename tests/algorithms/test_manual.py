"""The manual against the real algorithms: its reference, its worked examples and its links."""

import re
from pathlib import Path
from urllib.parse import unquote

import pytest
from jobs import EXAMPLES, run

from neupunkt.core.io.tables.cells.columns import SPELLINGS
from neupunkt.scripts.write_reference import reference

ROOT = EXAMPLES.parent
DOCS = ROOT / "docs"
TEXTS = [ROOT / "README.md", EXAMPLES / "README.md", *sorted(DOCS.glob("*.md"))]
# Their tables are about the source code, and name what is in it.
FOR_PROGRAMMERS = {"architecture.md", "performance.md", "validation.md"}
# The tables of the formats name the keywords of instruments' files.
OTHER_NAMES = {*FOR_PROGRAMMERS, "formats.md"}


def prose(path):
    return re.sub(r"(?ms)^ *```.*?^ *```$", "", path.read_text("utf-8"))


def listed(text, *headers):
    """The names in the first column of the tables that begin with one of the headers."""
    tables = re.findall(r"(?m)^\| (.+?) \|.*\n\|-.*\n((?:\|.*\n?)+)", text)
    return {
        name
        for header, rows in tables
        if header in headers
        for row in rows.splitlines()
        for name in re.findall(r"`([^`]+)`", row.split("|")[1])
    }


def anchors(path):
    headings = re.findall(r"(?m)^#+ (.+)$", prose(path))
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def test_the_reference_is_current():
    assert (DOCS / "reference.md").read_text("utf-8") == reference(), "Run scripts/reference."


def test_the_help_button_opens_a_page_that_names_the_algorithm(plugin):
    for algorithm in plugin.provider.algorithms():
        page = DOCS / f"{Path(algorithm.helpUrl()).stem}.md"
        assert algorithm.displayName().lower() in " ".join(prose(page).lower().split())


def test_the_textbook_exercise_gives_its_planted_point(tmp_path):
    page = (DOCS / "textbook.md").read_text("utf-8")
    files = {}
    for name, table in zip(("CONTROL", "OBSERVATIONS"), re.findall(r"(?s)```text\n(.*?)```", page)):
        files[name] = str(tmp_path / f"{name}.csv")
        Path(files[name]).write_text(table)
    result = run("adjust", **files, ANGLE_UNIT=1, DIRECTION_SD='3"', OUTPUT="TEMPORARY_OUTPUT")
    (point,) = result["OUTPUT"].getFeatures()
    assert (point["east"], point["north"]) == pytest.approx((1050, 2020), abs=0.0005)
    assert f"point error of {point['sd_point'] * 1000:.1f} mm" in " ".join(page.split())


def test_the_input_page_lists_exactly_the_columns_that_are_read():
    assert listed(prose(DOCS / "input.md"), "Column") == set(SPELLINGS)


@pytest.mark.parametrize(
    "path",
    [path for path in TEXTS if path.parent == DOCS and path.name not in OTHER_NAMES],
    ids=lambda path: path.name,
)
def test_every_id_and_field_in_a_table_exists(path):
    known = {*re.findall(r"`(\w+)`", prose(DOCS / "reference.md")), *SPELLINGS}
    rows = "\n".join(re.findall(r"(?m)^\|.*", prose(path)))
    assert set(re.findall(r"`([A-Z][A-Z_]{2,}|[a-z]+(?:_[a-z]+)+)`", rows)) - known == set()


@pytest.mark.parametrize("path", TEXTS, ids=lambda path: path.relative_to(ROOT).as_posix())
def test_every_relative_link_and_image_resolves(path):
    broken = []
    for link in re.findall(r"\]\((?!\w+:)([^)\s]+)", prose(path)):
        file, _, anchor = unquote(link).partition("#")
        target = path.parent / file if file else path
        if not target.exists() or (anchor and anchor not in anchors(target)):
            broken.append(link)
    assert broken == []


@pytest.mark.parametrize("path", TEXTS, ids=lambda path: path.relative_to(ROOT).as_posix())
def test_every_path_into_the_source_exists(path):
    named = re.findall(r"`((?:algorithms|core|scripts|tests)/[\w./-]*)[` ]", prose(path))
    assert [name for name in named if not (ROOT / name).exists()] == []
