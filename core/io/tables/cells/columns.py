"""Finding columns by their English or German names, or as the user set them."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import product

import numpy as np

from ....base.arrays import Mask
from ....base.errors import InputError
from ....base.text import listed, tr
from ....base.units import ANGLE_SYMBOLS, IN_FEET, LENGTH_SYMBOLS
from ....model.kinds import Kind
from ..text.spelling import clean, skeleton
from ..text.table import Column, Table

# For each role, the headers that mean it, best first, as `split_header` spells them.
_POINT = (
    "id point pointid pointname pointno pointnumber ptid punkt punktnummer punktnr punktname pktnr "
    "pkt pnr name nummer nr pt ptno ptnr ptname pnt"
)
# Rovers join any of these to the name of an axis, before or after it.
_PRECISION = (
    "sd sigma σ stdev stddev std sdv rms rmse prec precision acc accuracy standarddeviation "
    "stdabw standardabweichung genauigkeit cq qlty"
)


def _precisions(axes: str, after: str = "", before: str = "") -> str:
    """The headers of a precision along `axes`. Some letters mean them only `after` or `before`."""
    words = _PRECISION.split()
    pairs = *product(words, f"{after} {axes}".split()), *product(f"{axes} {before}".split(), words)
    return " ".join(map("".join, pairs))


SPELLINGS = {
    role: words.split()
    for role, words in {
        "id": _POINT,
        "sd": "sd sigma stdev standardabweichung",
        "sd_e": _precisions("e east easting ost rechts rechtswert lon longitude"),
        "sd_n": _precisions("n north northing nord hoch hochwert lat latitude"),
        "sd_plane": _precisions("horizontal horiz lateral lage 2d posn", before="h hz"),
        "sd_v": _precisions("vertical vert vt v 1d höhen hoehen"),
        **{f"sd_{axis}": _precisions(f"{axis} d{axis}") for axis in "xyz"},
        "cov_en": "coven kovarianz covariance koven",
        **{f"cov_{two}": f"cov{two} kov{two} c{two}" for two in ("eh", "nh", "xy", "xz", "yz")},
        **{f"cov_{a}{a}": f"cov{a}{a} kov{a}{a} c{a}{a} var{a}" for a in "xyz"},
        **{f"d{axis}": f"d{axis} delta{axis} δ{axis}" for axis in "xyz"},
        "de": "de deltae δe deast deasting deltaeast deltaeasting dost drechts",
        "dn": "dn deltan δn dnorth dnorthing deltanorth deltanorthing dnord dhoch",
        "station": "station from standpunkt standpkt von at stn stationid stationname "
        "frompoint frompointid standpunktnummer standpunktnr",
        "target": "target to zielpunkt zielpkt ziel nach foresight targetid targetname "
        "topoint topointid zielpunktnummer zielpunktnr",
        "set": "set satz round setno satznr satznummer",
        "backsight": "backsight rückblick rueckblick anschluss anschlusspunkt bs",
        "slope_dist": "slopedist slopedistance schrägstrecke schraegstrecke schrägdistanz "
        "schraegdistanz schrägentfernung sdist",
        "zenith": "zenith zenithangle zenit zenitwinkel zenitdistanz vertikalwinkel "
        "verticalangle za vz va v",
        "sd_zenith": "sdzenith sdzenit sdzenitwinkel sdza sdv",
        "instr_h": "instrh instrumentheight instrheight insth instrumentenhöhe instrumentenhoehe "
        "instrumentenhohe gerätehöhe geraetehoehe kippachshöhe hi ih",
        "target_h": "targeth targetheight reflectorheight prismheight rodheight zielhöhe zielhoehe "
        "reflektorhöhe reflektorhoehe prismenhöhe prismenhoehe tafelhöhe ht th hr zh",
        "dh": "dh heightdifference heightdiff deltah δh höhenunterschied hoehenunterschied "
        "höhendifferenz hoehendifferenz",
        "level_dist": "leveldist leveldistance levellength linelength nivellementstrecke "
        "nivellementweg nivstrecke weglänge weglaenge",
        "sd_dh": "sddh sigmadh sdhöhenunterschied sdhoehenunterschied",
        "height": "orthometricheight orthoheight orthohgt height höhe hoehe elevation elev z "
        "altitude localh",
        "ell_h": "ellh hell ellheight ellipsoidalheight ellipsoidheight ellipheight hae "
        "wgs84ellipheight wgs84height ellipsoidischehöhe ellipsoidischehoehe ellhöhe ellhoehe "
        "elliphgt ellhgt wgs84h",
        "role": "role rolle",
        "h_role": "hrole heightrole höhenrolle hoehenrolle hrolle",
        "sd_h": _precisions("height hgt höhe hoehe z elevation elev u up", after="h"),
        "east": "east easting eastings e rechtswert rechts rw ostwert ost "
        "utme utmeast utmeasting gride grideast grideasting x xcoord xcoordinate pointx coordx "
        "locale localeasting",
        "north": "north northing northings n hochwert hoch hw nordwert nord "
        "utmn utmnorth utmnorthing gridn gridnorth gridnorthing y ycoord ycoordinate pointy coordy "
        "localn localnorthing",
        "west": "westing westings",
        "south": "southing southings",
        "lon": "lon longitude long lng längengrad laengengrad londd longdd wgs84longitude wgs84lon",
        "lat": "lat latitude breitengrad latdd wgs84latitude wgs84lat",
        "solution": "solution solutionstatus solutiontype fixtype fixstatus lösung status",
        "face": "face fernrohrlage lage",
        "use": "use verwenden",
        "line": "line",
        "file": "file datei",
        "code": "code punktcode pointcode featurecode punktart",
        "description": "description desc beschreibung",
        "length_unit": "lengthunit distanceunit distunit längeneinheit unit units einheit",
        "angle_unit": "angleunit winkeleinheit",
        "direction": "direction richtung hz horizontalrichtung dir horizontaldirection hzrichtung",
        "sd_dir": "sddir sddirection sdrichtung sdhz",
        "azimuth": "azimuth azimut richtungswinkel bearing peilung az",
        "sd_az": "sdaz sdazimuth sdazimut",
        "angle": "angle winkel brechungswinkel",
        "sd_angle": "sdangle sdwinkel",
        "distance": "distance horizontaldistance horizontalstrecke hd strecke distanz dist "
        "entfernung horizontaldistanz horizontalentfernung hdist hzdist horizdist "
        "horizdistance hordist hordistance",
        "sd_dist": "sddist sddistance sdstrecke",
    }.items()
}
# The roles of each kind's observed value and of its standard deviation.
KIND_COLUMNS = {
    Kind.DIRECTION: ("direction", "sd_dir"),
    Kind.AZIMUTH: ("azimuth", "sd_az"),
    Kind.ANGLE: ("angle", "sd_angle"),
    Kind.DISTANCE: ("distance", "sd_dist"),
}
NAME_ROLES = ("id", "station", "target", "backsight")
# Later rows inherit these, so they count even in a row that is switched off.
INHERITED_ROLES = ("id", "station", "set", "instr_h", "file")
# A distance, or in a table of levelling the length of the line.
LENGTH = ("length", "länge", "laenge", "len", "horizontallength")
# These name the points only where nothing else does. They prove no header: P is often a station.
_LAST_NAMES = ("p", "no", "number")
# Words that also stand in titles and in cells, and so prove no header.
_COMMON = {"length_unit", "file", "code", "description", "role", "solution"}
_KNOWN = {word for role in SPELLINGS.keys() - _COMMON for word in SPELLINGS[role]}
_KNOWN.update(LENGTH)
_DISTANCES = {*SPELLINGS["distance"], *SPELLINGS["slope_dist"], *SPELLINGS["level_dist"], *LENGTH}
_GEOGRAPHIC = (*SPELLINGS["lon"], *SPELLINGS["lat"], *SPELLINGS["ell_h"])
SHAPEFILE_BYTES = 10
_IMPERIAL = "ft feet usft ftus yd yds yards links lks chains ch rods perches miles mi"
_SUFFIX = re.compile(
    r"[\s_/]+(?:in\s+)?({})$".format(
        "|".join([*ANGLE_SYMBOLS, *LENGTH_SYMBOLS, *_IMPERIAL.split()])
    )
)
_BRACKETS = re.compile(r"[\[(]([^\[\]()]*)[\])]$")
# Units that vary from place to place. They are known only so that they are refused.
_LOCAL = "paces steps schritt cubits varas klafter toises ruten ellen arpents leagues fuss"
_LENGTH_WORDS = {*LENGTH_SYMBOLS, *IN_FEET, *_IMPERIAL.split(), *_LOCAL.split()}
_AXES = re.compile(r"\b(?:(?:east|north|west|south)(?:ing)?|[en]|rechts(?:wert)?|hoch(?:wert)?)\b")


def split_header(header: str) -> tuple[str, str]:
    """A header's name without case, blanks or punctuation, and the unit that it ends in."""
    header = clean(header).casefold()
    match = _BRACKETS.search(header) or _SUFFIX.search(header)
    name = re.sub(r"[\W_]", "", header[: match.start()] if match else header)
    if not match:
        return _distance_and_unit(name, header)
    unit = match[1].strip()
    # These name the rover's own frame, whose heights are above the ellipsoid.
    if unit in ("global", "ellipsoid", "ellipsoidal") and name in ("height", *_GEOGRAPHIC):
        return "ellh" if name == "height" else name, ""
    # X (north) is north, whatever x means elsewhere.
    if name in ("x", "y") and (axis := _AXES.search(unit)):
        word = axis[0] + "ing" * (axis[0] in ("west", "south"))
        return word, unit.replace(axis[0], "", 1).strip(" ,;")
    # StDev (H) is the precision of that axis alone.
    if name in _PRECISION.split():
        for word in re.findall(r"\w+", unit):
            if name + word in _KNOWN:
                return name + word, re.sub(rf"\b{word}\b", "", unit).strip(" ,;")
    return name, unit


def _distance_and_unit(name: str, header: str) -> tuple[str, str]:
    """After a distance, any unit counts, however it is joined on: DistFt, dist_rod, distance'."""
    if name in _DISTANCES and re.fullmatch(r"[^'′]+['′]", header):
        return name, "'"
    if name not in _KNOWN:
        for word in sorted(filter(name.startswith, _DISTANCES), key=len, reverse=True):
            for unit in (name[len(word) :], name[len(word) :].removeprefix("in")):
                if unit in _LENGTH_WORDS:
                    return word, unit
    return name, ""


def _uncut(header: str) -> str:
    """The header's name, completed if a Shapefile has cut it and only one role begins so."""
    name = split_header(header)[0]
    if name in _KNOWN or not len(header) <= SHAPEFILE_BYTES <= len(header.encode()):
        return name
    fitting = {
        role: word for role in SPELLINGS for word in SPELLINGS[role] if word.startswith(name)
    }
    return next(iter(fitting.values())) if len(fitting) == 1 and len(name) > 7 else name


def _spellings_among(names: set[str], chosen: Collection[str]) -> dict[str, list[str]]:
    """`SPELLINGS` for a table with these headers, some of which mean a thing only beside others."""
    own = dict(SPELLINGS)

    def has(role: str) -> bool:
        return role in chosen or not names.isdisjoint(SPELLINGS[role])

    def add(role: str, *words: str) -> None:
        own[role] = [*own[role], *words]

    if {"r", "h"} <= names:
        add("east", "r")
        add("north", "h")
    elif "rw" not in names:
        add("height", "h")
    if {"x", "y"} <= names and not has("dx"):
        add("sd_e", *SPELLINGS["sd_x"])
        add("sd_n", *SPELLINGS["sd_y"])
    if has("sd_v") and "sd_h" not in chosen:
        # Beside a V for vertical, H is for horizontal.
        add("sd_plane", *(word + "h" for word in _PRECISION.split()))
        own["sd_h"] = SPELLINGS["sd_v"]
    if has("lat") and {"height", "elevation"} <= names:
        # A rover lists latitude, longitude and height, and then northing, easting and elevation.
        own["height"] = [word for word in own["height"] if word != "height"]
        add("ell_h", "height")
    if has("de"):
        add("dh", "du", "dup", "deltau", "deltaup", *(() if has("dx") else SPELLINGS["dz"]))
    return own


def count_known(headers: Iterable[str]) -> int:
    """How many different column names among these have a role."""
    names = {split_header(header)[0] for header in headers}
    # Only together are R and H the German Rechtswert and Hochwert.
    return len(_KNOWN & names) + 2 * ({"r", "h"} <= names)


def names_role(headers: Iterable[str], role: str) -> bool:
    """Whether one of the headers means the role."""
    return any(split_header(header)[0] in SPELLINGS[role] for header in headers)


def header_line(lines: Sequence[Sequence[str]]) -> int | None:
    """The first of the lines with the most known column names, if one has at least two."""
    counts = [count_known(line) for line in lines]
    return counts.index(max(counts)) if max(counts, default=0) > 1 else None


def field_parameter(role: str) -> str:
    """The name of the parameter that sets a role's column by hand."""
    return f"{role.upper()}_FIELD"


class Columns:
    """Hands out a table's columns by role and remembers which were taken.

    `chosen` has the header for each role that a parameter can set, "" where it does not.
    The rows marked in `off` (rows,) come out empty, but for the `INHERITED_ROLES`.
    `from_field_book` says that the user has no table, and so no column to rename or choose.
    """

    def __init__(
        self, table: Table, chosen: Mapping[str, str] | None = None, from_field_book: bool = False
    ) -> None:
        self.table = replace(table, by_lines=True) if from_field_book else table
        self.from_field_book = from_field_book
        self.off = np.zeros(len(table), bool)
        self._choosable = {*(chosen or {}), *(chosen or {}).values()}
        self.chosen = {role: self._locate(name) for role, name in (chosen or {}).items() if name}
        self._names = list(map(_uncut, table.headers))
        self._spellings = _spellings_among(set(self._names), self.chosen)
        self.taken = dict(table.taken)
        # Lines for the log, each with whether it is a warning.
        self.notes: list[tuple[str, bool]] = list(table.notes)

    def note(self, text: str) -> None:
        """Leave a line for the log."""
        self.notes.append((text, False))

    def warn(self, text: str) -> None:
        """Leave a warning for the log."""
        if (text, True) not in self.notes:
            self.notes.append((text, True))

    def warn_at(self, column: Column, doubtful: Mask, reason: str) -> None:
        """Warn of the first row that is marked, if there is one. `reason` may have a {count}."""
        if doubtful.any():
            reason = reason.format(count=doubtful.sum())
            self.warn(str(column.error(int(np.argmax(doubtful)), reason)))

    def find(self, role: str, *also: str) -> Column | None:
        """The column set by hand, else the one whose header names the role or is in `also`."""
        index = self.chosen[role] if role in self.chosen else self._by_name(role, also)
        if index is None:
            return None
        self.taken[index] = role
        column = self.table.column(index)
        if role in INHERITED_ROLES or not self.off.any():
            return column
        cells = ["" if off else cell for cell, off in zip(column.cells, self.off.tolist())]
        return replace(column, cells=cells)

    def with_rows_off(self, role: str) -> Column:
        """The column that was taken for the role, with the cells of the rows that are off."""
        return self.table.column(next(index for index in self.taken if self.taken[index] == role))

    def has(self, role: str) -> bool:
        """Whether a column is set or named for the role. It is not taken."""
        return role in self.chosen or not set(self._spellings[role]).isdisjoint(self._names)

    def is_taken(self, role: str) -> bool:
        """Whether a column has been handed out for the role."""
        return role in self.taken.values()

    def require(self, role: str, *others: str) -> Column:
        """The column of the role or, failing that, of one of the others."""
        for candidate in (role, *others):
            if (column := self.find(candidate)) is not None:
                return column
        raise self.missing([role])

    def missing(self, roles: Sequence[str]) -> InputError:
        """The refusal for a table that has none of these columns."""
        text = tr("{source} has no column {names}. Its columns are: {headers}.").format(
            source=self.table.source,
            names=" / ".join(f"“{role}”" for role in roles),
            headers=listed(self.table.headers, 20) or tr("none"),
        )
        words = [word for role in roles for word in SPELLINGS.get(role, [])[1:5]]
        others = tr("These names would do too: {}.").format(listed(words)) if words else ""
        return InputError(" ".join(filter(None, (text, self._remedy(roles), others))))

    def _remedy(self, roles: Sequence[str]) -> str:
        if self._choosable.isdisjoint(roles):
            return tr("Rename the column.")
        return tr("Rename the column, or choose it under the advanced parameters.")

    def unused(self) -> list[int]:
        """The indices of the columns that have a header and were not taken."""
        headers = self.table.headers
        return [index for index, name in enumerate(headers) if name and index not in self.taken]

    def describe(self) -> str:
        """For the log: which column served as what, and which were left aside."""
        headers = self.table.headers
        pattern = (
            tr("{source}: {count} sights. Values taken: {columns}.")
            if self.from_field_book
            else tr("{source}: {count} rows. Columns taken: {columns}.")
        )
        text = pattern.format(
            source=self.table.source,
            count=len(self.table),
            columns=", ".join(
                role if headers[index] == role else f"{role} = “{headers[index]}”"
                for index, role in sorted(self.taken.items())
            ),
        )
        unused = [headers[index] for index in self.unused()]
        return f"{text} {tr('Not used: {names}.').format(names=listed(unused))}" if unused else text

    def _by_name(self, role: str, also: Sequence[str]) -> int | None:
        last = (
            _LAST_NAMES if role == "id" and not (self.has("station") or self.has("target")) else ()
        )
        for word in (*self._spellings[role], *also, *last):
            matches = [
                index
                for index, name in enumerate(self._names)
                if name == word and index not in self.chosen.values()
            ]
            if len(matches) > 1:
                text = tr("{source} has several columns that could be “{role}”: {headers}.")
                headers = listed([self.table.headers[index] for index in matches])
                text = text.format(source=self.table.source, role=role, headers=headers)
                raise InputError(f"{text} {self._remedy([role])}")
            if matches:
                return matches[0]
        return None

    def _locate(self, name: str) -> int:
        if name in self.table.headers:
            return self.table.headers.index(name)
        for index, header in enumerate(self.table.headers):
            if header.strip().casefold() == name.strip().casefold():
                return index
        # QGIS offers the name as it has read it, perhaps in the wrong encoding.
        alike = [skeleton(header) == skeleton(name) for header in self.table.headers]
        if "\ufffd" in name and sum(alike) == 1:
            return alike.index(True)
        raise self.missing([name])
