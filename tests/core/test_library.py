"""The core as a library: what pip installs, and the manual's example."""

import ast
import re
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from neupunkt import core

ROOT = Path(__file__).resolve().parents[2]
# Makes any import of QGIS, Qt or GDAL fail.
ALONE = "import sys; sys.modules.update(qgis=None, osgeo=None, PyQt5=None, scipy=None)\n"


def test_the_public_names_stay():
    assert set(core.__all__) >= {
        *("Adjustment", "AngleUnit", "InputError", "Kind", "Observation"),
        *("Settings", "Status", "Survey", "Verdict", "adjust"),
    }


def test_the_core_imports_numpy_and_the_standard_library_only():
    if not hasattr(sys, "stdlib_module_names"):
        pytest.skip("Python 3.9 does not list its standard library")
    imported = set()
    for path in (ROOT / "core").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                imported |= {alias.name.split(".")[0] for alias in node.names}
            elif isinstance(node, ast.ImportFrom) and not node.level:
                imported.add(node.module.split(".")[0])
    assert imported - sys.stdlib_module_names == {"numpy"}


def test_the_manuals_example_runs_from_the_wheel(tmp_path):
    subprocess.run(
        [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path],
        cwd=ROOT,
        check=True,
    )
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path)
    page = (ROOT / "docs" / "models.md").read_text(encoding="utf-8")
    example = re.search(r"## The core without QGIS.*?```python\n(.*?)```", page, re.S)[1]
    done = subprocess.run(
        [sys.executable, "-c", ALONE + example], cwd=tmp_path, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    assert re.search(r"\d+\.\d", done.stdout)
