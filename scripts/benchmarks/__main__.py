"""Runs the parts asked for, and prints their figures as one Markdown table."""

from __future__ import annotations

import argparse
import os
import shutil
import tempfile
from pathlib import Path

from . import (
    accuracy_map,
    against_gama,
    against_snap,
    all_outputs,
    busy,
    cancel,
    design,
    epochs,
    field_books,
    heights,
    large_jobs,
    mistakes,
    nets,
    planning,
    runaway,
    scaling,
    space,
    stored_job,
    uncertain_control,
)
from .bench import Bench
from .host import describe_machine, isolated

PARTS = {
    "gama": against_gama,
    "snap": against_snap,
    "busy": busy,
    "large": large_jobs,
    "scaling": scaling,
    "outputs": all_outputs,
    "job": stored_job,
    "control": uncertain_control,
    "heights": heights,
    "space": space,
    "nets": nets,
    "epochs": epochs,
    "runaway": runaway,
    "mistakes": mistakes,
    "cancel": cancel,
    "plan": planning,
    "design": design,
    "map": accuracy_map,
    "import": field_books,
}


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="scripts/benchmark",
        description="Measures the plugin's speed and memory on generated surveys.",
        epilog="parts:\n" + "\n".join(f"  {name:9}{part.__doc__}" for name, part in PARTS.items()),
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("gama", nargs="?", help="a gama-local program to compare with")
    parser.add_argument("--snap", metavar="PROGRAM", help="LINZ's snap, to compare with")
    parser.add_argument("--only", nargs="+", choices=PARTS, default=list(PARTS), metavar="PART")
    parser.add_argument("--seed", type=int, default=1, help="of the surveys (1)")
    parser.add_argument("--repeats", type=int, default=3, help="the fastest run counts (3)")
    parser.add_argument("--keep", type=Path, metavar="FOLDER", help="leave the surveys there")
    options = parser.parse_args()
    for name, program in (("gama-local", options.gama), ("snap", options.snap)):
        if program and not shutil.which(program):
            parser.error(f"{program} is not a program. Give the path of {name}, or none.")
    if options.repeats < 1 or options.seed < 0:
        parser.error("--repeats must be 1 or more, and --seed 0 or more.")
    return options


def main() -> None:
    options = parse_options()
    print(f"{isolated(describe_machine)}; seed {options.seed}; load {os.getloadavg()[0]:.1f}\n")
    print("| Work | Figure | Limit | Measured | Within |\n|---|---|---|---|---|", flush=True)
    with tempfile.TemporaryDirectory() as scratch:
        folder = options.keep or Path(scratch)
        bench = Bench(folder, options.seed, options.repeats, options.gama, options.snap)
        for name in options.only:
            for figure in PARTS[name].figures(bench):
                print(figure, flush=True)


if __name__ == "__main__":
    main()
