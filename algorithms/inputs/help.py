"""The example tables in the algorithms' help."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape


def example_table(header: Sequence[str], *rows: Sequence[str]) -> str:
    """One line of HTML, in small print, so that no cell breaks in the narrow help panel."""

    def line(tag: str, cells: Sequence[str]) -> str:
        return "".join(
            f'<{tag} style="white-space:nowrap"><small>{escape(cell)}</small></{tag}>'
            for cell in cells
        )

    lines = [line("th", header), *(line("td", row) for row in rows)]
    return f'<table cellpadding="2"><tr>{"</tr><tr>".join(lines)}</tr></table>'


def table_to_copy(*lines: str) -> str:
    """A cell for each line, so that what is copied from the help is the text of a CSV file."""
    header, *rows = ([line] for line in lines)
    return example_table(header, *rows).replace("<th ", '<th align="left" ')
