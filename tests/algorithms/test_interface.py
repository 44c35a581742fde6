"""Today's interface against the description of each release: additions pass, removals fail."""

import copy
import json
import runpy
from functools import reduce
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
RELEASES = sorted((ROOT / "tests" / "releases").glob("*.json"))


def breaks(old, new, path=()):
    """The places at which something that relies on `old` would fail with `new`."""
    if isinstance(old, dict):
        for key, value in old.items():
            yield from breaks(value, new[key], (*path, key)) if key in new else [(*path, key)]
        if path[-1:] == ("parameters",):
            for key in new.keys() - old.keys():
                if not new[key]["optional"] and new[key]["default"] is None:
                    yield (*path, key)
    elif not is_kept(old, new, path):
        yield path


def is_kept(old, new, path):
    if path[-1] == "choices":
        # A choice is given by its number, so it may be reworded but not moved.
        in_place = all(new.index(label) == n for n, label in enumerate(old) if label in new)
        return in_place and len(new) >= len(old)
    if path[-1] == "optional":
        return new or not old
    if not isinstance(old, list) or path[-1] == "default":
        return new == old
    is_signature = path[0] == "core" and path[-1] != "members"
    added = new[len(old) :]
    return new[: len(old)] == old and not (is_signature and any("=" not in one for one in added))


@pytest.fixture(scope="module")
def today():
    script = runpy.run_path(str(ROOT / "scripts" / "describe_interface.py"))
    return {"algorithms": script["describe_algorithms"](), "core": script["describe_core"]()}


@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.stem)
def test_what_was_released_stays(release, today):
    assert list(breaks(json.loads(release.read_text("utf-8")), today)) == []


ADJUST = ("algorithms", "neupunkt:adjust")
PARAMETERS, FIELDS = (*ADJUST, "parameters"), (*ADJUST, "fields", "OUTPUT")
CHOICES = (*PARAMETERS, "ANGLE_UNIT", "choices")
SIGNATURE = ("core", "adjust", "signature")
NEW = {"type": "number", "default": None, "optional": False}


@pytest.mark.parametrize(
    ("path", "change", "passes"),
    [
        (("algorithms",), lambda all_: all_.pop("neupunkt:plan"), False),
        (PARAMETERS, lambda all_: all_.pop("CONTROL_SD"), False),
        (PARAMETERS, lambda all_: all_.update(NEW=NEW), False),
        (PARAMETERS, lambda all_: all_.update(NEW={**NEW, "default": 0}), True),
        ((*PARAMETERS, "WEAK_ABOVE"), lambda one: one.update(default=11), False),
        ((*PARAMETERS, "WEAK_ABOVE"), lambda one: one.update(type="string"), False),
        ((*PARAMETERS, "APPROXIMATE"), lambda one: one.update(optional=False), False),
        ((*PARAMETERS, "CONTROL"), lambda one: one.update(optional=True), True),
        (CHOICES, list.pop, False),
        (CHOICES, lambda choices: choices.insert(0, "new"), False),
        (CHOICES, lambda choices: choices.append("new"), True),
        ((*ADJUST, "outputs"), lambda all_: all_.pop("N_OK"), False),
        (FIELDS, list.pop, False),
        (FIELDS, lambda fields: fields.insert(1, "new: double"), False),
        (FIELDS, lambda fields: fields.append("new: double"), True),
        (("core",), lambda names: names.pop("Verdict"), False),
        (("core", "Kind", "members"), list.reverse, False),
        (("core", "Survey", "attributes"), lambda names: names.pop("is_new"), False),
        (("core", "Adjustment.precision", "attributes"), lambda names: names.pop("dop"), False),
        (SIGNATURE, lambda words: words.append("new"), False),
        (SIGNATURE, lambda words: words.append("new=None"), True),
    ],
)
def test_the_comparison_tells_a_break_from_an_addition(path, change, passes):
    released = json.loads(RELEASES[0].read_text("utf-8"))
    changed = copy.deepcopy(released)
    change(reduce(dict.get, path, changed))
    assert (not list(breaks(released, changed))) == passes
