"""What only the whole of a GTS-7 file shows: the stations of resections, and the order of XYZ."""

from __future__ import annotations

import math
from collections.abc import Callable

from ...book.book import Book
from ..source_file import NONE

TARGETS = ("BS", "FS", "SS", "RES_OBS")
# In place of STN, for a station that a resection computed. No keyword has a blank.
RESECTED = "STN RES_OBS"
_NAMED = {"STN", "BKB", *TARGETS}
# Far more than rounded coordinates err by, and far less than a mirror turns most lines.
_SAME_ANGLE = math.radians(0.1)

# The line's number, its keyword and its values, which are not split yet to spare the memory.
Record = tuple[int, str, str]


def split(number: int, line: str) -> Record:
    """The record in a line."""
    keyword, *rest = line.split(None, 1)
    return number, keyword.upper(), "".join(rest)


def numbers(book: Book, line: int, values: str) -> list[float]:
    """A record's first three values, NaN where it has fewer."""
    return [book.number(line, field) for field in f"{values},,".split(",")[:3]]


def station_first(parsed: list[Record]) -> list[Record]:
    """The records, with each resection's station moved before the sights that it follows."""
    if not any(record[1] == "RES_OBS" for record in parsed):
        return parsed
    # Each block is a record with a name, and those that belong to it.
    blocks: list[list[Record]] = [[]]
    for record in parsed:
        if record[1] in _NAMED:
            blocks.append([])
        blocks[-1].append(record)
    sights: list[list[Record]] = []
    done = blocks[:1]
    blocks.append([(0, "", "")])
    for block in blocks[1:]:
        keyword = block[0][1]
        if keyword == "RES_OBS":
            sights.append(block)
            continue
        if sights:
            if keyword == "STN":
                station, block = block, []
            elif done[-1] and done[-1][0][1] == "STN":
                station = done.pop()
            else:
                station = [(sights[0][0][0], "STN", "")]
            done += [[(station[0][0], RESECTED, station[0][2]), *station[1:]], *sights]
            sights = []
        done.append(block)
    return [record for block in done for record in block if record[1]]


def orders_shown(book: Book, parsed: list[Record], angle: Callable[[int, str], float]) -> set[bool]:
    """For each set-up whose angles fit its coordinates in one order alone: is north first?

    The other order mirrors the figure. A back bearing shows that, and so does the angle between
    two targets. The readings count first, since a bearing may be left at 0.
    """
    shown: set[bool] = set()
    station, owner, done = [NONE, NONE], "", True
    azimuth = reading = NONE
    sight: tuple[int, list[str]] | None = None
    # The first target's reading and its azimuth with east first; what this set-up shows.
    first: tuple[float, float] | None = None
    of_set_up: set[bool] = set()
    for line, keyword, values in parsed:
        if keyword in ("STN", RESECTED):
            shown |= of_set_up
            station, owner, done, first, of_set_up = [NONE, NONE], "STN", False, None, set()
        elif done:
            continue
        elif len(fields := values.split(",")) > 2 and keyword == "BKB":
            owner, first, sight = keyword, None, None
            azimuth, reading = angle(line, fields[1]), angle(line, fields[2])
        elif keyword in TARGETS:
            owner, reading, sight = keyword, NONE, None
        elif keyword in ("SD", "HV") and len(fields) > 1:
            sight = line, fields
        elif keyword == "XYZ" and owner == "STN":
            station = numbers(book, line, values)
        elif keyword == "XYZ":
            x, y, *_ = (b - a for a, b in zip(station, numbers(book, line, values)))
            bearing = math.atan2(x, y)
            if sight:
                horizontal, zenith = (angle(sight[0], text) for text in sight[1][:2])
                reading = horizontal - math.pi * (zenith > math.pi)
            if owner == "BKB":
                of_set_up |= _fitting(azimuth, bearing, math.pi / 2 - bearing)
            if math.isnan(reading + bearing):
                continue
            if first is None:
                first = reading, bearing
            elif abs(math.sin(turn := reading - first[0])) > 10 * _SAME_ANGLE:
                done = True
                if by_angle := _fitting(turn, bearing - first[1], first[1] - bearing):
                    of_set_up = by_angle
    return shown | of_set_up


def _fitting(observed: float, east_first: float, north_first: float) -> set[bool]:
    east, north = (
        math.cos(value - observed) > math.cos(_SAME_ANGLE) for value in (east_first, north_first)
    )
    return {north} if east != north else set()
