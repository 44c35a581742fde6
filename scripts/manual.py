"""The manual's Markdown as HTML: headings, lists, tables, code, links and pictures."""

from __future__ import annotations

import re
from collections.abc import Iterator
from html import escape

STYLE = (
    "body{font:16px/1.5 sans-serif;max-width:54em;margin:2em auto;padding:0 1em;color:#222}"
    "table{border-collapse:collapse;margin:1em 0}img{max-width:100%}"
    "td,th{border:1px solid #ccc;padding:.25em .6em;text-align:left;vertical-align:top}"
    "code,pre{background:#f3f3f3}pre{padding:.7em;overflow:auto}"
    "ul,ol,li p{margin:.25em 0}"
)
ITEM = re.compile(r"(?:[-*]|(\d+)\.) +")
INLINE = re.compile(
    r"`(?P<code>[^`]+)`|\\(?P<sign>[^\w\s])|(?P<picture>!?)\[(?P<text>[^\]]*)\]\((?P<url>[^)\s]+)\)"
    r"|\*\*(?P<strong>.+?)\*\*|\*(?P<em>[^*\s][^*]*)\*",
    re.DOTALL,
)


def page(markdown: str, home: str) -> str:
    """A whole page, with a link to the manual's first."""
    lines = markdown.splitlines()
    return (
        '<!DOCTYPE html>\n<html lang="en"><meta charset="utf-8">'
        f"<title>{escape(lines[0].lstrip('# '))}</title><style>{STYLE}</style>\n"
        f'<nav><a href="{home}">Neupunkt</a></nav>\n' + "\n".join(_blocks(lines)) + "</html>\n"
    )


def _blocks(lines: list[str]) -> Iterator[str]:
    def take(pattern: str) -> list[str]:
        taken = []
        while lines and re.match(pattern, lines[0]):
            taken.append(lines.pop(0))
        return taken

    while lines:
        line = lines.pop(0)
        if line.startswith("```"):
            yield "<pre>" + escape("\n".join(take("(?!```)"))) + "</pre>"
            del lines[:1]
        elif line.startswith("    "):
            yield "<pre>" + escape("\n".join(x[4:] for x in [line, *take("    ")])) + "</pre>"
        elif heading := re.match(r"(#+) (.*)", line):
            level, text = len(heading[1]), heading[2]
            anchor = re.sub(r"[^\w -]", "", text.lower()).replace(" ", "-")
            yield f'<h{level} id="{anchor}">{_inline(text)}</h{level}>'
        elif line.startswith("|"):
            rows = [_row(line, "th"), *(_row(row, "td") for row in take(r"\|")[1:])]
            yield f"<table>{''.join(rows)}</table>"
        elif line.startswith(">"):
            quoted = [x[1:].removeprefix(" ") for x in [line, *take(">")]]
            yield f"<blockquote>{''.join(_blocks(quoted))}</blockquote>"
        elif item := ITEM.match(line):
            indent = rf"^ {{1,{item.end()}}}"
            body = [line[item.end() :], *(re.sub(indent, "", x) for x in take(" |$"))]
            start, end = (f'ol start="{item[1]}"', "ol") if item[1] else ("ul", "ul")
            yield f"<{start}><li>{''.join(_blocks(body))}</li></{end}>"
        elif line.strip():
            yield "<p>" + _inline("\n".join([line, *take(r"(?!$|#+ |\||```|[-*] |1\. )")])) + "</p>"


def _row(line: str, tag: str) -> str:
    cells = [cell.replace("\\|", "|") for cell in re.split(r"(?<!\\)\|", line.strip())[1:-1]]
    return "<tr>" + "".join(f"<{tag}>{_inline(cell.strip())}</{tag}>" for cell in cells) + "</tr>"


def _inline(text: str) -> str:
    parts, end = [], 0
    for match in INLINE.finditer(text):
        parts += [escape(text[end : match.start()]), _span(match)]
        end = match.end()
    return "".join([*parts, escape(text[end:])])


def _span(match: re.Match[str]) -> str:
    if match["code"]:
        return f"<code>{escape(match['code'])}</code>"
    if match["url"]:
        url = escape(re.sub(r"^([^:]*)\.md(?=#|$)", r"\1.html", match["url"]))
        if match["picture"]:
            return f'<img src="{url}" alt="{escape(match["text"])}">'
        return f'<a href="{url}">{_inline(match["text"])}</a>'
    tag = "strong" if match["strong"] else "em"
    return escape(match["sign"]) if match["sign"] else f"<{tag}>{_inline(match[tag])}</{tag}>"
