"""Finding columns by their English or German names, or as the user set them."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence

from ..errors import InputError
from ..text import listed, tr
from .table import Column, Table

# For each role, the headers that mean it, best first, as `split_header` spells them.
_POINT = "id point pointid pointname punkt punktnummer punktnr punktname pnr name nummer nr"
SPELLINGS = {
    role: words.split()
    for role, words in {
        "id": _POINT,
        "sd": "sd sigma stdev standardabweichung",
        "sd_e": "sde sdeast sigmae sdost sdrechts",
        "sd_n": "sdn sdnorth sigman sdnord sdhoch",
        "cov_en": "coven kovarianz covariance",
        "station": "station from standpunkt standpkt von at",
        "target": "target to zielpunkt zielpkt ziel nach foresight",
        "set": "set satz round",
        "direction": "direction richtung hz horizontalrichtung dir",
        "azimuth": "azimuth azimut richtungswinkel bearing peilung az",
        "angle": "angle winkel brechungswinkel",
        "backsight": "backsight rückblick rueckblick anschluss anschlusspunkt bs",
        "distance": "distance horizontaldistance horizontalstrecke hd strecke distanz dist "
        "entfernung",
        "sd_dir": "sddir sddirection sdrichtung sdhz",
        "sd_az": "sdaz sdazimuth sdazimut",
        "sd_angle": "sdangle sdwinkel",
        "sd_dist": "sddist sddistance sdstrecke",
    }.items()
}
_KNOWN = {word for words in SPELLINGS.values() for word in words}
_BRACKETS = re.compile(r"[\[(]([^\[\]()]*)[\])]$")


def split_header(header: str) -> tuple[str, str]:
    """A header's name without case, blanks or punctuation, and the unit in its brackets."""
    header = header.strip().casefold()
    unit = _BRACKETS.search(header)
    name = header[: unit.start()] if unit else header
    return re.sub(r"[\W_]", "", name), unit[1].strip() if unit else ""


def count_known(headers: Iterable[str]) -> int:
    """How many different column names among these have a role."""
    return len(_KNOWN.intersection(split_header(header)[0] for header in headers))


def field_parameter(role: str) -> str:
    """The name of the parameter that sets a role's column by hand."""
    return f"{role.upper()}_FIELD"


class Columns:
    """Hands out a table's columns by role and remembers which were taken."""

    def __init__(self, table: Table, chosen: Mapping[str, str] | None = None) -> None:
        self.table = table
        self.chosen = {role: self._locate(name) for role, name in (chosen or {}).items() if name}
        self._names = [split_header(header)[0] for header in table.headers]
        self._taken: dict[int, str] = {}
        # Lines for the log, each with whether it is a warning.
        self.notes: list[tuple[str, bool]] = []

    def find(self, role: str) -> Column | None:
        """The column set by hand, else the one whose header names the role, else None."""
        index = self.chosen[role] if role in self.chosen else self._by_name(role)
        if index is None:
            return None
        self._taken[index] = role
        return self.table.column(index)

    def require(self, role: str, *others: str) -> Column:
        """The column of the role or, failing that, of one of the others."""
        for candidate in (role, *others):
            if (column := self.find(candidate)) is not None:
                return column
        raise self.missing([role])

    def missing(self, roles: Sequence[str]) -> InputError:
        """The refusal for a table that has none of these columns."""
        return InputError(
            tr(
                "{source} has no column {names}. Its columns are: {headers}. "
                "Rename one, or choose it under the advanced parameters."
            ).format(
                source=self.table.source,
                names=" / ".join(f"“{role}”" for role in roles),
                headers=listed(self.table.headers, 20) or tr("none"),
            )
        )

    def describe(self) -> str:
        """For the log: which column served as what, and which were left aside."""
        headers = self.table.headers
        text = tr("{source}: {count} rows. Columns taken: {columns}.").format(
            source=self.table.source,
            count=len(self.table),
            columns=", ".join(
                role if headers[index] == role else f"{role} = “{headers[index]}”"
                for index, role in sorted(self._taken.items())
            ),
        )
        unused = [name for index, name in enumerate(headers) if name and index not in self._taken]
        return f"{text} {tr('Not used: {names}.').format(names=listed(unused))}" if unused else text

    def _by_name(self, role: str) -> int | None:
        for word in SPELLINGS[role]:
            matches = [
                index
                for index, name in enumerate(self._names)
                if name == word and index not in self.chosen.values()
            ]
            if len(matches) > 1:
                raise InputError(
                    tr(
                        "{source} has several columns that could be “{role}”: {headers}. "
                        "Rename all but one, or choose it under the advanced parameters."
                    ).format(
                        source=self.table.source,
                        role=role,
                        headers=listed([self.table.headers[index] for index in matches]),
                    )
                )
            if matches:
                return matches[0]
        return None

    def _locate(self, name: str) -> int:
        if name in self.table.headers:
            return self.table.headers.index(name)
        for index, header in enumerate(self.table.headers):
            if header.strip().casefold() == name.strip().casefold():
                return index
        raise self.missing([name])
