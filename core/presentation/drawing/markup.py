"""Paragraphs and tables. Every text is escaped here, unless it is `Markup`."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from html import escape

from ...base.arrays import AnyArray, Floats, Indices
from ...base.text import tr
from ...model.quality import Verdict
from ..digits import MOST_DECIMALS, Number, Unit, fixed
from ..fields import label
from ..words import in_words, natural_key

LONGEST_TEXT, LONGEST_WORD = 2_000, 12
# The page's style has a class for each number of decimals that a figure can lack.
MOST_PADDING = MOST_DECIMALS + 1


class Markup(str):
    """HTML that is safe as it stands."""


def shortened(text: str, most: int) -> str:
    """`text` in at most so many characters."""
    return text if len(text) <= most else text[: most - 1] + "…"


def safe(text: str) -> str:
    """`text` for a place between tags."""
    return text if isinstance(text, Markup) else escape(shortened(text, LONGEST_TEXT), quote=False)


def element(tag: str, text: str, style: str = "") -> Markup:
    """An element round a text, with the class `style`."""
    opening = f'{tag} class="{style}"' if style else tag
    return Markup(f"<{opening}>{safe(text)}</{tag}>")


def note(text: str) -> Markup:
    """A paragraph that explains a table or figure."""
    return element("p", text, "note")


def badge(word: str) -> Markup:
    """A status or verdict, marked so that it stands out in grey too."""
    return element("span", in_words(word), f"badge {word.lower()}")


def verdicts(verdict: Indices, finding: Indices) -> Column:
    """A column of verdicts, with their findings' numbers. One that a finding explains is not ok."""
    return Column(label("verdict"), lambda entry: _verdict(verdict[entry], finding[entry]))


def _verdict(verdict: int, finding: int) -> Markup:
    if not finding:
        return badge(Verdict(verdict).name)
    if verdict == Verdict.OK:
        return element("span", tr("explained by finding {number}").format(number=finding), "cause")
    reference = element("span", tr("finding {number}").format(number=finding), "cause")
    return Markup(f"{badge(Verdict(verdict).name)} {reference}")


def pairs(entries: Sequence[tuple[str, str]]) -> str:
    """Labels with their values."""
    lines = (f"<div>{element('dt', name)}{element('dd', value)}</div>" for name, value in entries)
    return "<dl>" + "\n".join(lines) + "</dl>"


def items(texts: Iterable[str]) -> Markup:
    """A list."""
    return element("ul", Markup("".join(element("li", text) for text in texts)))


@dataclass(frozen=True)
class Column:
    """A table's head, and its `cell` for an entry. With a `unit`, even an empty one, of numbers."""

    title: str
    cell: Callable[[int], str] = str
    unit: str | None = None

    def html(self) -> str:
        if self.unit is None:
            return element("th", self.title, "text")
        return f"<th>{safe(self.title)}{element('small', self.unit or chr(0xA0))}</th>"


def measures(title: str, values: Floats, unit: Unit, signed: bool = False) -> Column:
    """A column of lengths or of small angles."""
    return Column(title, lambda entry: unit.number(values[entry], signed=signed), unit.symbol)


def figures(title: str, values: AnyArray, decimals: int = 0, signed: bool = False) -> Column:
    """A column of numbers without a unit."""
    return Column(title, lambda entry: fixed(values[entry], decimals, signed), "")


@dataclass(frozen=True)
class Room:
    """The most entries and bytes of a table. All rooms and the sketch stay under 5 MB together."""

    entries: int
    size: int


Row = Sequence[str]


def table(
    columns: Sequence[Column],
    worst_first: Indices,
    room: Room,
    elsewhere: str = "",
    by_name: bool = False,
    rows_of: Callable[[int], Sequence[Row]] | None = None,
) -> str:
    """The rows of each entry: all in rising order if they fit, else the worst, with a word on the
    rest, which `elsewhere` continues. `by_name` puts entries that all fit in the natural order of
    their first cells. `rows_of` gives an entry several rows, led by a heading of one cell.
    """
    kept: list[tuple[int, Sequence[Row]]] = []
    size = 0
    for entry in worst_first[: room.entries].tolist():
        rows = rows_of(entry) if rows_of else [[column.cell(entry) for column in columns]]
        size += sum(
            len(_row(row, [MOST_PADDING] * len(columns)).encode(errors="replace")) for row in rows
        )
        if kept and size > room.size:
            break
        kept.append((entry, rows))
    if not kept:
        return ""
    omitted, notice = len(worst_first) - len(kept), ""
    if omitted:
        text = tr("Shown: {shown} of {count}, the worst first. Omitted: {omitted}.")
        text = text.format(shown=len(kept), count=len(worst_first), omitted=omitted)
        notice = element("p", f"{text} {elsewhere}".strip(), "omitted")
    elif by_name:
        kept.sort(key=lambda pair: (natural_key(pair[1][0][0]), pair[0]))
    else:
        kept.sort(key=lambda pair: pair[0])
    return notice + _whole(columns, [rows for _, rows in kept])


def _whole(columns: Sequence[Column], blocks: list[Sequence[Row]]) -> str:
    decimals = [0] * len(columns)
    for rows in blocks:
        for row in rows:
            for place, cell in enumerate(row):
                if isinstance(cell, Number):
                    decimals[place] = max(decimals[place], cell.decimals)
    bodies = ["".join(_row(row, decimals) for row in rows) for rows in blocks]
    between = "</tbody><tbody>" if len(blocks[0][0]) == 1 else ""
    head = "".join(column.html() for column in columns)
    return (
        f'<div class="wide"><table><thead><tr>{head}</tr></thead>\n'
        f"<tbody>{between.join(bodies)}</tbody></table></div>"
    )


def _row(row: Row, decimals: Sequence[int]) -> str:
    if len(row) == 1:
        return (
            f'<tr class="lead"><td class="t" colspan="{len(decimals)}">{safe(row[0])}</td></tr>\n'
        )
    return "<tr>" + "".join(map(_cell, row, decimals)) + "</tr>\n"


def _cell(text: str, decimals: int) -> str:
    if not isinstance(text, Number):
        # If every cell could break within words, one long name would squeeze them all.
        words = [] if isinstance(text, Markup) else text.split()
        return element("td", text, "t long" if any(len(w) > LONGEST_WORD for w in words) else "t")
    lacking = min(decimals - text.decimals, MOST_PADDING)
    return element("td", text, f"{'p' if text.decimals else 'q'}{lacking}" if lacking else "")
