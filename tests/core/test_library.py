"""The core as a library: what pip installs, and the manual's example."""

import ast
import doctest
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


@pytest.mark.parametrize("name", core.__all__)
def test_a_public_name_has_an_example_that_runs(name):
    public = getattr(core, name)
    assert re.search(r"(?s)Examples\n *-{8}\n.*>>> ", public.__doc__)
    runner = doctest.DocTestRunner(verbose=False)
    for example in doctest.DocTestFinder().find(public, name, globs={}):
        runner.run(example)
    assert runner.tries > 0
    assert runner.failures == 0


@pytest.mark.parametrize("name", core.__all__)
def test_a_docstring_names_every_field(name):
    public = getattr(core, name)
    fields = getattr(public, "__dataclass_fields__", {})
    shown = {name for name, field in fields.items() if field.repr}
    assert shown <= set(re.findall(r"\w+", public.__doc__))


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
