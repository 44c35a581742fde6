"""Importing 100,000 sights in each format, and what a tenth of them takes."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from .bench import Bench
from .figure import Figure
from .host import fastest, isolated, run_algorithm

SIGHTS = 100_000
SIGHTS_OF_A_STATION = 50
# For each format: the file's head, the start of a set-up, a sight, a set-up's end, the file's end.
LAYOUTS = {
    "GSI-16": (
        "",
        "*410001+0000000000000002 42....+{station:0>16} \n",
        "*110001+{target:0>16} 21.322+{digits:016} 22.322+0000000009912340 "
        "31..00+0000000000084512 51..1.+00000008+0000000 87..10+0000000000001500 \n",
        "",
        "",
    ),
    "SDR33": (
        f"{'00NMSDR33 V04-04.02':<40}211121\n",
        "02TP{station:>16}" + " " * 64 + "\n",
        "09F1{station:>16}{target:>16}84.51200000     99.12340000     {gon:<16.8f}\n",
        "",
        "",
    ),
    "M5": (
        "",
        "For M5|Adr 00001|PI1 " + f"{'S':>15}" + "{station:>12}|" + (" " * 22 + "|") * 3 + " \n",
        "For M5|Adr 00001|PI1 {target:>27}|SD         84.512 m   |Hz {gon:14.4f} gon "
        "|V1        99.1234 gon | \n",
        "",
        "",
    ),
    "Gama XML": (
        '<gama-local><network><points-observations direction-stdev="10" distance-stdev="2">\n',
        '<obs from="{station}">\n',
        '<direction to="{target}" val="{gon:.4f}"/><distance to="{target}" val="84.512"/>\n',
        "</obs>\n",
        "</points-observations></network></gama-local>\n",
    ),
}


def figures(bench: Bench) -> Iterator[Figure]:
    for name in LAYOUTS:
        tenth, whole = (
            isolated(_measure, _write(bench.folder, name, count), count, bench.repeats)
            for count in (SIGHTS // 10, SIGHTS)
        )
        work = f"Import of {SIGHTS:,} sights, {name}"
        yield Figure(work, "Time", whole, "s", most=5)
        yield Figure(work, "Time of a tenth", whole / tenth, "×", most=15, detail=f"{tenth:.2f} s")


def _write(folder: Path, name: str, count: int) -> Path:
    head, set_up, sight, end, tail = LAYOUTS[name]
    path = folder / f"{name} {count}.txt"
    with path.open("w", encoding="ascii") as file:
        file.write(head)
        for first in range(0, count, SIGHTS_OF_A_STATION):
            station = f"S{first}"
            file.write(set_up.format(station=station))
            for row in range(first, first + SIGHTS_OF_A_STATION):
                digits = row * 791_930 % 40_000_000
                file.write(
                    sight.format(station=station, target=f"P{row}", digits=digits, gon=digits / 1e5)
                )
            file.write(end)
        file.write(tail)
    return path


def _measure(path: Path, count: int, repeats: int) -> float:
    def work() -> object:
        layer = run_algorithm("importfieldbook", {"INPUT": str(path)})
        if layer.featureCount() != count:
            raise RuntimeError(f"{path.name} gave {layer.featureCount()} rows")
        return layer

    return fastest(work, repeats)
