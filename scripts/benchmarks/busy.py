"""A mesh while other programs keep all cores but one busy."""

from __future__ import annotations

import os
import subprocess
import sys
from collections.abc import Iterator

from .bench import Bench
from .figure import Figure, ratio

# It ends by itself, should the benchmark be killed.
SPIN = "import time\nwhile time.process_time() < 120: pass"


def figures(bench: Bench) -> Iterator[Figure]:
    job = bench.job("mesh", 2_500)
    alone = bench.time(job.parameters)
    others = [
        subprocess.Popen([sys.executable, "-c", SPIN]) for _ in range((os.cpu_count() or 2) - 1)
    ]
    try:
        busy = bench.time(job.parameters)
    finally:
        for other in others:
            other.kill()
            other.wait()
    yield ratio(job.title, "Time with the other cores busy", busy, alone, most=1.6)
