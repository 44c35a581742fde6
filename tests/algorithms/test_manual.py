"""The manual against the real algorithms, in both directions, and its links."""

import re
from urllib.parse import unquote

import pytest
from jobs import EXAMPLE, EXAMPLES, TRUTH, points, run
from osgeo import gdal
from qgis.core import QgsApplication, QgsVectorLayer

from neupunkt import core
from neupunkt.core.io.tables.cells.columns import SPELLINGS

ROOT = EXAMPLES.parent
DOCS = ROOT / "docs"
TEXTS = [ROOT / "README.md", EXAMPLES / "README.md", *sorted(DOCS.glob("*.md"))]
PAGES = {
    "accuracymap": "accuracy-map.md",
    "adjust": "adjust.md",
    "adjustfieldbook": "adjust-field-book.md",
    "compareresections": "compare.md",
    "crossbearings": "cross-bearings.md",
    "dangerouscircles": "dangerous-circles.md",
    "design": "design.md",
    "exportgama": "gama.md",
    "importfieldbook": "field-books.md",
    "plan": "plan.md",
    "reducesets": "reduce-sets.md",
}
# Their tables are about the source code, and name what is in it.
FOR_PROGRAMMERS = {"architecture.md", "performance.md", "validation.md"}
# The tables of the formats name the keywords of instruments' files.
OTHER_NAMES = {*FOR_PROGRAMMERS, "formats.md"}


def prose(path):
    return re.sub(r"(?ms)^ *```.*?^ *```$", "", path.read_text("utf-8"))


def section(text, heading):
    """What stands under a heading, up to the next one."""
    return text.partition(f"\n{heading}\n")[2].partition("\n#")[0]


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


def algorithms():
    provider = QgsApplication.processingRegistry().providerById("neupunkt")
    return {algorithm.name(): algorithm for algorithm in provider.algorithms()}


def inputs(algorithm):
    return {each.name() for each in algorithm.parameterDefinitions() if not each.isDestination()}


def outputs(algorithm):
    return {each.name() for each in algorithm.outputDefinitions()}


def contents(result):
    """The fields of a layer or the bands of a raster; None for any other result."""
    if isinstance(result, QgsVectorLayer):
        return set(result.fields().names())
    if str(result).endswith(".tif"):
        raster = gdal.Open(result)
        return {raster.GetRasterBand(n + 1).GetDescription() for n in range(raster.RasterCount)}
    return None


@pytest.fixture(scope="module")
def fields():
    """For each algorithm and output layer, the fields that a real run writes."""
    jobs = {
        "accuracymap": {"CONTROL": points(), "PIXEL_SIZE": 50, "TOLERANCE": "2 cm"},
        "adjustfieldbook": {"INPUT": str(EXAMPLES / "fieldbook.gsi")},
        "crossbearings": {
            "INPUT": points({"45": (0, 0), "315": (1000, 0)}),
            "BEARING_FIELD": "id",
        },
        "dangerouscircles": {"CONTROL": points()},
        "design": {"CONTROL": points(), "SITES": points({"P": TRUTH})},
        "importfieldbook": {"INPUT": str(EXAMPLES / "fieldbook.gsi")},
        "plan": {"CONTROL": points(), "SITES": points({"P": TRUTH})},
        "reducesets": {"OBSERVATIONS": EXAMPLE["OBSERVATIONS"]},
    }
    written = {}
    for name, algorithm in algorithms().items():
        wanted = {
            each.name(): "TEMPORARY_OUTPUT" for each in algorithm.destinationParameterDefinitions()
        }
        results = run(name, **jobs.get(name, EXAMPLE), **wanted)
        written[name] = {key: names for key in wanted if (names := contents(results[key]))}
    return written


def test_every_algorithm_has_a_page_that_gives_its_id():
    assert set(PAGES) == set(algorithms())
    for name, page in PAGES.items():
        assert f"`neupunkt:{name}`" in prose(DOCS / page)


@pytest.mark.parametrize("name", PAGES)
def test_a_page_lists_exactly_the_parameters_and_outputs(name):
    text, algorithm = prose(DOCS / PAGES[name]), algorithms()[name]
    assert listed(section(text, "## Parameters"), "Parameter") == inputs(algorithm)
    assert listed(section(text, "## Outputs"), "Output") == outputs(algorithm)


@pytest.mark.parametrize("name", PAGES)
def test_a_page_lists_exactly_the_fields_of_each_layer(name, fields):
    text = prose(DOCS / PAGES[name])
    documented = {
        layer: listed(section(text, f"### `{layer}`"), "Field", "Band")
        for layer in re.findall(r"(?m)^### `(\w+)`$", text)
    }
    if name == "adjustfieldbook":
        # Its page refers to the two that list these fields.
        documented = {**fields["adjust"], "OBSERVATIONS": fields["importfieldbook"]["OUTPUT"]}
    if name == "crossbearings":
        # Its page refers to that of adjust, which has further fields.
        documented = {key: fields["adjust"][key] & own for key, own in fields[name].items()}
    assert documented == fields[name]


def test_the_input_page_lists_exactly_the_columns_that_are_read():
    assert listed(prose(DOCS / "input.md"), "Column") == set(SPELLINGS)


@pytest.mark.parametrize(
    "path",
    [path for path in TEXTS if path.parent == DOCS and path.name not in OTHER_NAMES],
    ids=lambda path: path.name,
)
def test_every_id_and_field_in_a_table_exists(path, fields):
    known = set().union(
        *(inputs(each) | outputs(each) for each in algorithms().values()),
        *(names for layers in fields.values() for names in layers.values()),
        SPELLINGS,
        core.Adjustment.__annotations__,
        core.__all__,
    )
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
