"""A static search of the plugin for what Qt 6 and QGIS 4 reject."""

import ast
import enum
import importlib
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
SOURCES = [ROOT / "plugin.py", *sorted((ROOT / "algorithms").rglob("*.py"))]
GONE = {"exec_", "print_", "QRegExp", "QDesktopWidget", "QTextCodec", "qApp"}
# QGIS keeps these field types alive on Qt 6, and 3.22 has nothing else.
FIELD_TYPES = {f"QVariant.{name}" for name in ("Bool", "Double", "Int", "LongLong", "String")}


def is_enum_member(value):
    return isinstance(value, enum.Enum) or type(type(value)).__name__ == "enumtype"


def faults(source):
    tree, classes = ast.parse(source), {}
    for node in ast.walk(tree):
        if isinstance(node, (ast.Import, ast.ImportFrom)):
            names = [getattr(node, "module", None) or "", *(alias.name for alias in node.names)]
            bound = () if names[0] == "qgis.PyQt" else ("PyQt", "sip")
            yield from (n for n in names if n.startswith(bound) or n in GONE)
            if names[0].startswith("qgis"):
                module = importlib.import_module(names[0])
                classes |= {a.asname or a.name: getattr(module, a.name, None) for a in node.names}
    for node in ast.walk(tree):
        if isinstance(node, ast.Attribute):
            text, owner = ast.unparse(node), classes.get(getattr(node.value, "id", None))
            unscoped = is_enum_member(getattr(owner, node.attr, None)) and text not in FIELD_TYPES
            if unscoped or node.attr in GONE:
                yield text
        elif isinstance(node, ast.Call) and ast.unparse(node.func) == "QVariant":
            yield ast.unparse(node)


def test_the_source_has_nothing_that_qt_6_rejects():
    found = {path.name: list(faults(path.read_text(encoding="utf-8"))) for path in SOURCES}
    assert len(found) > 20
    assert {name: texts for name, texts in found.items() if texts} == {}


@pytest.mark.parametrize(
    "source",
    [
        "from PyQt5.QtCore import Qt",
        "from qgis.PyQt.QtCore import Qt\nQt.ISODate",
        "from qgis.core import QgsFeatureSink as Sink\nSink.FastInsert",
        "dialog.exec_()",
        "QVariant()",
    ],
)
def test_the_search_finds_what_it_is_meant_to(source):
    assert len(list(faults(source))) == 1


def test_the_plugin_is_listed_for_qt_6():
    assert "supportsQt6=True" in (ROOT / "metadata.txt").read_text("utf-8").splitlines()
