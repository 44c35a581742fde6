"""The plugin as users get it: from the ZIP, or as a clone under any name."""

import configparser
import csv
import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from qgis.core import QgsApplication

ROOT = Path(__file__).resolve().parents[2]
RELOAD = """
import gc, os, sys
from qgis.core import QgsApplication
import qgis.utils

application = QgsApplication([], False)
application.initQgis()
folder, name = sys.argv[1:]
sys.path.append(folder)
qgis.utils.plugin_paths = [folder]
qgis.utils.updateAvailablePlugins()
registry = application.processingRegistry()
for _ in range(2):
    assert qgis.utils.loadPlugin(name) and qgis.utils.startPlugin(name)
    print(len(registry.providerById("neupunkt").algorithms()))
    assert qgis.utils.unloadPlugin(name)
    gc.collect()
    print(registry.providerById("neupunkt"), [m for m in sys.modules if m.startswith(name)])
sys.stdout.flush()
os._exit(0)
"""


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    command = [sys.executable, ROOT / "scripts" / "package", tmp_path_factory.mktemp("dist")]
    path = subprocess.run(command, check=True, capture_output=True, text=True).stdout.strip()
    with zipfile.ZipFile(path) as opened:
        yield opened


def in_profile(folder, *command):
    """Run a program with a scratch profile, and with nothing of the checkout in reach."""
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    # QGIS embeds whichever Python is first on the PATH.
    environment |= {
        "QGIS_CUSTOM_CONFIG_PATH": str(folder),
        "PATH": f"/usr/bin:{os.environ['PATH']}",
    }
    done = subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def test_the_zip_meets_the_rules_of_the_plugin_repository(archive):
    names = archive.namelist()
    metadata = configparser.ConfigParser()
    metadata.read_string(archive.read("neupunkt/metadata.txt").decode())
    general = dict(metadata["general"])
    assert Path(archive.filename).name == f"neupunkt-{general['version']}.zip"
    assert all(name.startswith("neupunkt/") for name in names)
    needed = ("LICENSE", "i18n/neupunkt_de.qm", "examples/observations.csv", general["icon"])
    assert {f"neupunkt/{name}" for name in needed} <= set(names)
    assert not [n for n in names if "/tests/" in n or "/." in n or n.endswith(".pyc")]
    assert (general["qgisminimumversion"], general["qgismaximumversion"]) == ("3.22", "4.99")
    assert general["supportsqt6"] == "True"
    assert Path(archive.filename).stat().st_size < 20e6


def test_the_installed_zip_runs_the_main_job_through_qgis_process(archive, tmp_path):
    plugins = tmp_path / "profiles" / "default" / "python" / "plugins"
    archive.extractall(plugins)
    # Debian 12's wrapper passes an option that its own qgis_process rejects.
    process = shutil.which("qgis_process.bin") or shutil.which("qgis_process")
    examples = plugins / "neupunkt" / "examples"
    in_profile(tmp_path, process, "plugins", "enable", "neupunkt")
    inputs = f"CONTROL={examples}/control.geojson", f"OBSERVATIONS={examples}/observations.csv"
    in_profile(
        tmp_path, process, "run", "neupunkt:adjust", "--", *inputs, f"OUTPUT={tmp_path}/new.csv"
    )
    with (tmp_path / "new.csv").open(encoding="utf-8-sig") as file:
        rows = {row["id"]: row for row in csv.DictReader(file)}
    assert rows["NearCircle"]["status"] == "weak"
    beyer = float(rows["Beyer"]["sd_n"]), float(rows["Beyer"]["sd_e"])
    assert beyer == pytest.approx((0.268, 0.278), abs=0.001)


@pytest.mark.parametrize("name", ["neupunkt", "neupunkt-main"])
def test_loading_and_unloading_under_any_name_leaves_nothing(archive, tmp_path, name):
    archive.extractall(tmp_path)
    (tmp_path / "neupunkt").rename(tmp_path / name)
    output = in_profile(tmp_path, sys.executable, "-c", RELOAD, str(tmp_path), name)
    provider = QgsApplication.processingRegistry().providerById("neupunkt")
    assert output.splitlines() == [str(len(provider.algorithms())), "None []"] * 2
