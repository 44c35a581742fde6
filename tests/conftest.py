"""Makes the repository importable as `neupunkt`, whatever its folder is called."""

import importlib.util
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent

specification = importlib.util.spec_from_file_location("neupunkt", ROOT / "__init__.py")
sys.modules["neupunkt"] = importlib.util.module_from_spec(specification)
specification.loader.exec_module(sys.modules["neupunkt"])

# The core's tests also run where there is no QGIS.
collect_ignore = [] if importlib.util.find_spec("qgis") else ["algorithms"]
