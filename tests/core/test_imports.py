"""Packages import each other in one direction only."""

import ast
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
# What each package of the core may use besides itself, `base` and `model`.
USES = {
    "base": set(),
    "model": set(),
    "sparse": set(),
    "estimation": {"sparse"},
    "equations": {"sparse", "estimation"},
    "start": {"equations"},
    "testing": {"equations", "estimation", "sparse", "start"},
    "reduction": {"equations", "start"},
    "resection": {"equations", "reduction"},
    "regions": {"equations"},
    "adjusting": {"estimation", "equations", "start", "testing", "resection", "regions"},
    "relative": {"estimation", "equations"},
    "movement": {"estimation", "equations", "testing", "adjusting"},
    "bearings": {"adjusting"},
    "io": {"equations"},
    "planning": {"equations", "start", "regions", "resection", "adjusting"},
    "presentation": {"equations", "resection", "relative", "regions", "movement"},
}
SHARED = {"base", "inputs", "outputs", "window"}
# These take the main job's way in and out.
BUILDS_ON = {"design": {"adjust"}, "export_gama": {"adjust"}, "movement": {"adjust"}}


def members(package):
    """The names of the modules and packages directly within a package."""
    paths = [*(ROOT / package).glob("*.py"), *(ROOT / package).glob("*/__init__.py")]
    return {path.relative_to(ROOT / package).parts[0].removesuffix(".py") for path in paths} - {
        "__init__"
    }


def imports(package, member):
    """Each file of a member with each name that it imports, as a path from the plugin's root."""
    place = ROOT / package / member
    for path in sorted(place.rglob("*.py")) or [place.with_suffix(".py")]:
        file = path.relative_to(ROOT)
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                yield from ((str(file), alias.name.split(".")) for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                module = [*file.parts[: -node.level], *filter(None, (node.module or "").split("."))]
                yield from ((str(file), [*module, alias.name]) for alias in node.names)


def beyond(package, member, allowed):
    """The member's imports from those of its package's members that are not allowed."""
    return [
        f"{file} imports {'.'.join(name)}"
        for file, name in imports(package, member)
        if name[0] == package and name[1] not in {member, *allowed}
    ]


def test_every_package_of_the_core_has_its_place():
    assert members("core") == set(USES)


@pytest.mark.parametrize("package", USES)
def test_the_core_imports_in_one_direction(package):
    ground = {"base"} if package == "base" else {"base", "model"}
    assert beyond("core", package, ground | USES[package]) == []


@pytest.mark.parametrize("package", USES)
def test_the_core_knows_nothing_of_its_host(package):
    hosts = {"qgis", "osgeo", "PyQt5", "PyQt6", "processing", "algorithms", "plugin", "neupunkt"}
    assert [(file, name) for file, name in imports("core", package) if name[0] in hosts] == []


@pytest.mark.parametrize("member", sorted(members("algorithms") - {"provider"}))
def test_only_the_provider_imports_an_algorithm(member):
    assert beyond("algorithms", member, SHARED | BUILDS_ON.get(member, set())) == []
