"""Writes the files of examples/job from a planted truth: python3 scripts/simulate_example_job.py.

The site lies near sea level where the scale of UTM zone 32 is 1, so ground and grid agree.
"""

from __future__ import annotations

import math
import random
from collections.abc import Iterator
from pathlib import Path

FOLDER = Path(__file__).resolve().parent.parent / "examples" / "job"
EAST, NORTH = 680_300, 5_403_200
# East and north from there, the height, and the code.
SITE = {
    "K1": (12.450, 51.120, 12.310, "stone"),
    "K2": (-61.275, 188.640, 13.055, "pipe"),
    "K3": (305.830, 74.905, 15.120, "stone"),
    "K4": (391.015, -48.330, 14.480, "bolt"),
    "T1": (108.212, 22.574, 12.874, "NAIL"),
    "T2": (209.655, 48.118, 14.021, "NAIL"),
    "P1": (162.340, 141.762, 13.642, "PEG"),
    "W1": (131.506, 88.930, 14.310, "BOLT"),
    "W2": (188.077, 97.415, 14.655, "BOLT"),
    "101": (84.120, 2.310, 12.650, "KERB"),
    "102": (126.880, 0.940, 12.980, "KERB"),
    "103": (196.400, 21.760, 13.810, "KERB"),
    "104": (238.930, 30.120, 14.260, "TREE"),
    "201": (139.610, 156.330, 13.420, "FENCE"),
    "202": (184.250, 162.080, 13.900, "FENCE"),
    "301": (228.470, 148.220, 14.120, "DITCH"),
    "302": (262.910, 131.560, 14.380, "DITCH"),
}
TRUTH = {name: (EAST + e, NORTH + n, h) for name, (e, n, h, _) in SITE.items()}
BENCH_MARK = 12.946
DAY_ONE = {
    "K1": "K2 T1 W1",
    "T1": "K1 T2 W1 W2 101 102",
    "T2": "T1 K3 W1 W2 103 104",
    "K3": "T2 K4 W2",
}
DAY_TWO = {"T1": "K1 P1 W1", "P1": "T1 T2 W1 W2 201 202", "T2": "T1 P1 W2"}
# The two mistakes: a name that was mistyped, and a pole that was raised but not booked so.
MISTYPED, RAISED = {("T2", "W2"): "W1"}, {("P1", "W2"): 2.15}
GON, POLE, RADIUS = math.pi / 200, 1.8, 6_381_000
noise = random.Random(4).gauss


def sight(station: str, target: str, instrument: float) -> tuple[float, float, float]:
    """Azimuth and zenith angle in radians and the slope distance, to a pole that wobbles."""
    east, north, rise = (b - a + noise(0, 0.0015) for a, b in zip(TRUTH[station], TRUTH[target]))
    length = math.hypot(east, north)
    rise += RAISED.get((station, target), POLE) - instrument - 0.87 * length**2 / (2 * RADIUS)
    azimuth, zenith = math.atan2(east, north), math.atan2(length, rise)
    slope = math.hypot(length, rise) + noise(0, 0.001)
    return azimuth + noise(0, 0.0007 * GON), zenith + noise(0, 0.0007 * GON), slope


def gsi(lines: list[list[tuple[str, float | str]]]) -> Iterator[str]:
    """Lines of GSI-16. The first word of each takes the line's number."""
    for number, ((first, name), *words) in enumerate(lines, 1):
        cells = [(f"{first}{number:04d}", name), *words]
        yield "*" + "".join(f"{w}+{v if isinstance(v, str) else round(v):0>16} " for w, v in cells)


def day_one() -> Iterator[str]:
    """A traverse from K1 to K3, with two wall bolts and some side shots."""
    lines: list[list[tuple[str, float | str]]] = []
    for number, (station, targets) in enumerate(DAY_ONE.items()):
        instrument = 1.55 + 0.021 * number
        lines.append([("41", 21), ("42....", station), ("43....", 1000 * instrument)])
        for target in targets.split():
            azimuth, zenith, slope = sight(station, target, instrument)
            words: list[tuple[str, float | str]] = [
                ("11", MISTYPED.get((station, target), target)),
                ("21.322", (azimuth / GON - 71 * number) % 400 * 1e5),
                ("22.322", zenith / GON * 1e5),
                ("31..00", 1000 * slope),
                ("87..10", 1000 * POLE),
            ]
            lines.append(words if target[0] == "K" else [*words, ("71....", SITE[target][3])])
    return gsi(lines)


def day_two() -> Iterator[str]:
    """A second instrument, whose collector was loaded with rough coordinates of the stations."""

    def packed(radians: float) -> str:
        minutes, seconds = divmod(round(math.degrees(radians % math.tau) * 3600), 60)
        return f"{minutes // 60}.{minutes % 60:02d}{seconds:02d}"

    def place(name: str) -> str:
        east, north, height = (one + 0.04 * (name != "K1") for one in TRUTH[name])
        return f"{name},N {north:.4f},E {east:.4f},EL{height:.3f},--{SITE[name][3]}"

    yield from ("JB,NMEXAMPLE,DT05-12-2026,TM08:00:00", "MO,AD0,UN1,SF1.00000000,EC1,EO0.0,AU0")
    yield from (f"SP,PN{place(name)}" for name in ("K1", "T1", "T2"))
    for number, (station, targets) in enumerate(DAY_TWO.items()):
        instrument, names = round(1.49 + 0.033 * number, 3), targets.split()
        sights = [sight(station, target, instrument) for target in names]
        yield f"OC,OP{place(station)}"
        yield f"BK,OP{station},BP{names[0]},BS{packed(sights[0][0])},BC0.0000"
        yield f"LS,HI{instrument:.3f},HR{POLE:.3f}"
        for target, (azimuth, zenith, slope) in zip(names, sights):
            kind, direction = "BD" if target == names[0] else "SS", azimuth - sights[0][0]
            values = f"AR{packed(direction)},ZE{packed(zenith)},SD{slope:.3f}"
            yield f"{kind},OP{station},FP{target},{values},--{SITE[target][3]}"


def level() -> Iterator[str]:
    """A loop from the bench mark through T1 and T2, with two turning points."""
    loop = {"BM9": BENCH_MARK, "1": 12.6, "T1": TRUTH["T1"][2], "T2": TRUTH["T2"][2], "2": 13.4}
    marks, height = [*loop.items(), ("BM9", BENCH_MARK)], BENCH_MARK
    lines: list[list[tuple[str, float | str]]] = [[("41", "?......1")]]
    lines.append([("11", "BM9"), ("83..18", 1e5 * height)])
    for number, ((start, lower), (end, upper)) in enumerate(zip(marks, marks[1:]), 1):
        back = round(1.5 + (upper - lower) / 2 + noise(0, 0.0002), 5)
        fore = round(1.5 - (upper - lower) / 2 + noise(0, 0.0002), 5)
        height += back - fore
        lines.append([("11", start), ("32...8", 45e5), ("331.08", 1e5 * back)])
        lines.append([("11", end), ("32...8", 45e5), ("332.08", 1e5 * fore)])
        lines.append([("11", end), ("574..8", 90e5 * number), ("83..08", 1e5 * height)])
    return gsi(lines)


def rover() -> Iterator[str]:
    """A check on K3, two occupations of P1, and two points that no station sees."""
    yield "Name,Code,Easting,Northing,Elevation,Easting RMS,Northing RMS,Elevation RMS,PDOP"
    for name in ("K3", "P1", "301", "302", "P1"):
        place = (one + noise(0, sd) for one, sd in zip(TRUTH[name], (0.008, 0.008, 0.015)))
        cells = name, SITE[name][3], *(f"{one:.3f}" for one in place)
        yield ",".join((*cells, "0.010,0.010,0.020,1.6"))


def control() -> Iterator[str]:
    """Four points and a bench mark."""
    yield "Point;Easting;Northing;Height;Description"
    for name in ("K1", "K2", "K3", "K4"):
        yield ";".join((name, *(f"{one:.3f}" for one in TRUTH[name]), SITE[name][3]))
    yield f"BM9;;;{BENCH_MARK:.3f};wall bolt"


if __name__ == "__main__":
    names = "control.txt", "day1.gsi", "day2.rw5", "level.gsi", "rover.csv"
    for name, lines in zip(names, (control, day_one, day_two, level, rover)):
        (FOLDER / name).write_text("\n".join(lines()) + "\n", encoding="ascii")
