"""A running QGIS with the plugin, in a process of its own."""

from __future__ import annotations

import os
import platform
import re
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path
from time import perf_counter
from typing import Any, TypeVar

import numpy as np
from qgis.core import Qgis, QgsApplication, QgsProcessingContext, QgsProcessingFeedback

from ...plugin import NeupunktPlugin

Result = TypeVar("Result")
_alive: list[Any] = []


class RefusalError(RuntimeError):
    """The algorithm ended with a message, and without a traceback."""


def isolated(function: Callable[..., Result], *arguments: Any) -> Result:
    """The function's result from a fresh QGIS, so that no run inherits another's memory."""
    with ProcessPoolExecutor(1, get_context("spawn"), _start_qgis) as pool:
        return pool.submit(function, *arguments).result()


def _start_qgis() -> None:
    application, plugin = QgsApplication([], False), NeupunktPlugin()
    application.initQgis()
    plugin.initProcessing()
    _alive.extend((application, plugin))


def run_algorithm(
    name: str,
    parameters: dict[str, Any],
    feedback: QgsProcessingFeedback | None = None,
    context: QgsProcessingContext | None = None,
    output: str = "OUTPUT",
) -> Any:
    """Check and run an algorithm as the dialog does. Gives `output`, as a layer if it is one."""
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"neupunkt:{name}")
    context, feedback = context or QgsProcessingContext(), feedback or QgsProcessingFeedback()
    parameters = {"OUTPUT": "TEMPORARY_OUTPUT", **parameters}
    accepted, reason = algorithm.checkParameterValues(parameters, context)
    if not accepted:
        raise RefusalError(reason)
    results, succeeded = algorithm.run(parameters, context, feedback)
    if not succeeded:
        log = feedback.textLog()
        raise RuntimeError(log) if "Traceback" in log else RefusalError(log)
    layer = context.takeResultLayer(results[output])
    return results[output] if layer is None else layer


def fastest(work: Callable[[], Any], repeats: int) -> float:
    """The least wall time of the work, in seconds, without that of discarding its result."""
    times = []
    for _ in range(repeats):
        begin = perf_counter()
        result = work()
        times.append(perf_counter() - begin)
        del result
    return min(times)


def peak_megabytes() -> float:
    """The most memory that this process has held. `getrusage` would count its parent's too."""
    return int(_system_value("/proc/self/status", "VmHWM").split()[0]) * 1024 / 1e6


def describe_machine() -> str:
    processor = _system_value("/proc/cpuinfo", "model name") or platform.machine()
    return (
        f"{processor}, {os.cpu_count()} cores; QGIS {Qgis.version()}, "
        f"Python {platform.python_version()}, numpy {np.__version__}"
    )


def _system_value(path: str, key: str) -> str:
    match = re.search(rf"^{key}\s*:\s*(.*)", Path(path).read_text(), re.MULTILINE)
    return match[1] if match else ""
