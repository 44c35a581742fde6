"""The German translation is complete, and reaches the dialog, the log and the report."""

import importlib.util
import re
import string
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from jobs import EXAMPLE, EXAMPLES, Log, Refusal, adjust, book, by_id, run, sights
from qgis.core import QgsApplication, QgsSettings

from neupunkt.core.adjusting.methods import METHODS
from neupunkt.core.base.text import tr
from neupunkt.core.model.kinds import Kind
from neupunkt.core.model.quality import Status, Verdict
from neupunkt.core.presentation.words import in_words
from neupunkt.plugin import load_translator

ROOT = Path(__file__).resolve().parents[2]
specification = importlib.util.spec_from_file_location("texts", ROOT / "scripts/extract_texts.py")
texts = importlib.util.module_from_spec(specification)
specification.loader.exec_module(texts)
GERMAN = texts.translations(ROOT / "i18n/neupunkt_de.ts")
SAME_IN_GERMAN = {"ok", "Radius", "Status", "Tests", "MDB", "Dim.", "N", "Version"}
SAME_IN_GERMAN |= {"Parameter", "Code", "Transformation", "Instrument"}


@pytest.fixture
def restart_in(plugin):
    settings = QgsSettings()
    before = {key: settings.value(key) for key in ("locale/overrideFlag", "locale/userLocale")}

    def restart(*values):
        plugin.unload()
        for key, value in zip(before, values):
            if value is None:
                settings.remove(key)
            else:
                settings.setValue(key, value)
        plugin.initGui()

    yield lambda locale: restart(True, locale)
    restart(*before.values())


def test_every_text_is_translated_and_none_is_stale():
    used = set(texts.source_texts())
    assert used - {text for text, german in GERMAN.items() if german} == set()
    assert set(GERMAN) - used == set(), "Run scripts/translate."
    assert {text for text, german in GERMAN.items() if text == german} <= SAME_IN_GERMAN


def test_the_compiled_file_gives_every_translation():
    translate = load_translator("de")
    assert {text: translate(text) for text in GERMAN} == GERMAN, "Run scripts/translate."
    assert translate("Not in the file: √ →") == "Not in the file: √ →"


def test_worker_threads_translate_too(restart_in):
    restart_in("de")
    with ThreadPoolExecutor(4) as workers:
        assert list(workers.map(tr, GERMAN)) == list(GERMAN.values())


def skeleton(text):
    fields = [part[1:] for part in string.Formatter().parse(text) if part[1] is not None]
    # Tags, parameter ids, column names, file patterns and the blanks that join two texts.
    kept = re.findall(r"</?\w+>|(?<=\()[A-Z_]{5,}(?=\))|\b[a-z]+_[a-z]+\b|\*\.\w+| $", text)
    return sorted(map(str, fields)), sorted(kept), text.count("<")


def test_translations_keep_fields_tags_and_ids():
    assert [text for text, german in GERMAN.items() if skeleton(text) != skeleton(german)] == []


@pytest.mark.parametrize(
    "source",
    [
        "def f(x): return tr(x)",
        "def f(x): return tr(f'{x}')",
        "def f(x): return map(tr, x)",
        "LABEL = tr('a')",
        "class A: label = text.tr('a')",
        "def f(label=tr('a')): pass",
    ],
)
def test_a_text_that_would_stay_english_is_refused(source):
    with pytest.raises(ValueError, match=r"module\.py:1: tr"):
        texts.texts_in(source, "module.py")


def test_every_status_verdict_kind_and_method_has_its_word():
    values = [*METHODS, *(one.name.lower() for one in (*Status, *Verdict, *Kind))]
    assert [in_words(value) for value in values] == values


@pytest.mark.parametrize(
    ("locale", "name"),
    [
        ("de", "Neupunkte ausgleichen"),
        ("de_CH", "Neupunkte ausgleichen"),
        ("en_US", "Adjust new points"),
        ("fr", "Adjust new points"),
    ],
)
def test_the_language_is_that_of_qgis(restart_in, locale, name):
    restart_in(locale)
    algorithm = QgsApplication.processingRegistry().algorithmById("neupunkt:adjust")
    assert algorithm.displayName() == name


def test_unloading_removes_the_translation(restart_in, plugin):
    restart_in("de")
    assert tr("New points") == "Neupunkte"
    plugin.unload()
    assert tr("New points") == "New points"


def test_an_adjustment_speaks_german_and_keeps_its_values(restart_in, tmp_path):
    restart_in("de")
    algorithm = QgsApplication.processingRegistry().algorithmById("neupunkt:adjust")
    assert algorithm.parameterDefinition("CONTROL").description() == "Festpunkte"
    assert "gefährlichen Kreis" in algorithm.shortHelpString()

    log, report = Log(), tmp_path / "report.html"
    results = adjust(log, OBSERVATIONS=book(tmp_path, sights()), REPORT=str(report))
    point = by_id(results["OUTPUT"])["P"]
    assert (point["status"], point["method"]) == ("ok", "resection")
    start = "P: ok, unkontrolliert, Rückwärtseinschneiden, Ost 1050,0"
    assert any(line.startswith(start) for line in log.lines)
    page = report.read_text(encoding="utf-8")
    assert '<html lang="de">' in page
    for german in ("Verbesserungen", "Rückwärtseinschneiden", "Richtung", "unkontrolliert"):
        assert german in page

    with pytest.raises(Refusal, match="Zeile 2, Spalte „direction“.*kein Winkel in Gon"):
        adjust(OBSERVATIONS=book(tmp_path, [["P", "B", "x", ""]]))


def test_no_english_text_is_left_in_a_german_report(restart_in, tmp_path):
    pages = {}
    for locale in ("en", "de"):
        restart_in(locale)
        adjust(**EXAMPLE, REPORT=str(tmp_path / "report.html"))
        page = (tmp_path / "report.html").read_text(encoding="utf-8")
        assert f'<html lang="{locale}">' in page
        pages[locale] = set(re.findall(r">([^<>]+)<", page.partition("<body>")[2]))
    english = {text for text, german in GERMAN.items() if text != german}
    assert len(pages["en"] & english) > 50
    assert pages["de"] & english == {"gon"}, "Only the unit's symbol is also an English text."


@pytest.mark.parametrize(("locale", "number"), [("de", "0,25"), ("de_CH", "0.25"), ("fr", "0.25")])
def test_numbers_get_the_decimal_mark_and_names_do_not(restart_in, locale, number):
    restart_in(locale)
    assert tr("{} at {error:.2f}").format("1.10", error=0.25) == f"1.10 at {number}"
    assert type(tr("Status")) is str


@pytest.mark.parametrize("name", ["adjust", "adjustfieldbook"])
def test_german_shows_decimal_commas_and_its_data_files_keep_points(restart_in, tmp_path, name):
    restart_in("de")
    given = EXAMPLE if name == "adjust" else {"INPUT": str(EXAMPLES / "fieldbook.gsi")}
    log, report, listing = Log(), tmp_path / "report.html", tmp_path / "list.csv"
    files = {"REPORT": str(report), "COORDINATES": str(listing), "BUDGET": "memory:"}
    results = run(name, log, **given, **files, VARIANCE=2, CONFIDENCE=99.5)
    body = re.sub("<[^>]*>", " ", report.read_text("utf-8").partition("<body>")[2])
    messages = [row["message"] or "" for row in by_id(results["OUTPUT"]).values()]
    said = " ".join([body, *log.lines, *log.warnings, *messages])
    assert len(re.findall(r"\d,\d", said)) > 100
    # But for the version and dates.
    assert re.findall(r".{0,30}(?<![\d.])\d+\.\d+(?![\d.]).{0,30}", said) == []
    assert re.search(r",\d+\.\d{4},\d+\.\d{4},", listing.read_text("utf-8"))


def test_the_azimuth_of_the_grid_is_a_richtungswinkel():
    # One from true or magnetic north is rightly an Azimut, and so is a column of that name.
    mixed = [german for german in GERMAN.values() if re.search(r"(?<!„)Azimut(?!h)", german)]
    assert [german for german in mixed if "magnetisch" not in german] == []
