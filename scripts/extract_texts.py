"""Brings a Qt translation file up to date with the `tr` calls. scripts/translate runs it.

Qt's pylupdate would file each text under its class, and `core.text.tr` knows no classes.
"""

from __future__ import annotations

import ast
import sys
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
SOURCES = ("*.py", "algorithms/**/*.py", "core/**/*.py")


def texts_in(source: str, name: str) -> list[str]:
    """The texts of one module. Refuses a use of `tr` that would never be translated."""
    return list(_texts(ast.parse(source), name, in_function=False))


def _texts(node: ast.AST, name: str, in_function: bool) -> Iterator[str]:
    if isinstance(node, ast.Call) and _is_tr(node.func):
        given = [*node.args, *(keyword.value for keyword in node.keywords)]
        texts = [one.value if isinstance(one, ast.Constant) else None for one in given]
        if len(node.args) != 1 or not all(isinstance(text, str) for text in texts):
            raise ValueError(f"{name}:{node.lineno}: tr needs one string literal.")
        if not in_function:
            raise ValueError(f"{name}:{node.lineno}: tr runs on import, before translation.")
        yield from filter(None, texts)
    elif isinstance(node, ast.expr) and _is_tr(node):
        raise ValueError(f"{name}:{node.lineno}: tr is passed on; call it with a literal.")
    else:
        # Only a function's body waits for the call: defaults and decorators run at once.
        later = node.body if isinstance(node, ast.FunctionDef) else []
        for child in ast.iter_child_nodes(node):
            waits = child in later or (isinstance(node, ast.Lambda) and child is node.body)
            yield from _texts(child, name, in_function or waits)


def _is_tr(node: ast.expr) -> bool:
    return getattr(node, "id", None) == "tr" or getattr(node, "attr", None) == "tr"


def source_texts() -> dict[str, str]:
    """Each text of the plugin, with the first file that uses it."""
    found: dict[str, str] = {}
    for pattern in SOURCES:
        for path in sorted(ROOT.glob(pattern)):
            name = path.relative_to(ROOT).as_posix()
            for text in texts_in(path.read_text(encoding="utf-8"), name):
                found.setdefault(text, name)
    return found


def translations(catalogue: Path) -> dict[str, str]:
    """Each text of the file with its translation, which is empty where it is unfinished."""
    return {
        message.findtext("source", ""): ""
        if message.find("translation[@type]") is not None
        else message.findtext("translation", "")
        for message in ElementTree.parse(catalogue).iter("message")
    }


def update(catalogue: Path) -> None:
    """Keeps the translations and drafts of living texts, adds new texts and drops dead ones."""
    root = ElementTree.parse(catalogue).getroot()
    known = {old.findtext("source"): old.find("translation") for old in root.iter("message")}
    del root[:]
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "Neupunkt"
    for text, name in source_texts().items():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "location", filename=f"../{name}")
        ElementTree.SubElement(message, "source").text = text
        translation = known.get(text)
        if translation is None:
            translation = ElementTree.Element("translation", type="unfinished")
        message.append(translation)
    ElementTree.indent(root)
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    catalogue.write_text(f"{head}{ElementTree.tostring(root, 'unicode')}\n", encoding="utf-8")


def main() -> None:
    catalogue = Path(sys.argv[1])
    try:
        update(catalogue)
    except ValueError as error:
        sys.exit(str(error))
    translated = translations(catalogue)
    missing = [text for text, translation in translated.items() if not translation]
    for text in missing:
        print(f"Untranslated: {text!r}")
    print(f"{catalogue.name}: {len(translated) - len(missing)} of {len(translated)} translated.")


if __name__ == "__main__":
    main()
