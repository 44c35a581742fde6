"""Write the manual's reference from the algorithms and their fields: scripts/reference.

A parameter or a field is explained once, where it first occurs, and only named after that.
"""

from __future__ import annotations

import sys
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingParameterDefinition

import neupunkt
from neupunkt import core
from neupunkt.core.presentation.fields import Definition, definition
from neupunkt.scripts.describe_interface import describe_algorithms

HEAD = """# Reference

`scripts/reference` writes this page from the algorithms. What they share is explained at its first
mention. Each parameter's help is its tooltip in the dialog, and `qgis_process help` prints it.

A script's defaults are in **bold**, and a choice is given by its number. A parameter that ends in
`_FIELD` picks a [column](input.md#columns) by hand. Dialogs skip the outputs marked † until you
choose a destination. [Results](results.md#layers-and-files) gives the units of the fields.
"""


def reference() -> str:
    """The page, from the registered provider. The fields are those that a real run writes."""
    provider = QgsApplication.processingRegistry().providerById("neupunkt")
    algorithms = sorted(
        provider.algorithms(), key=lambda each: (not each.name().startswith("adjust"), each.name())
    )
    described, page = describe_algorithms(), _Page()
    blocks = [HEAD.strip()]
    for algorithm in algorithms:
        blocks += page.section(algorithm, described[algorithm.id()]["fields"])
    blocks += ["## Public names of the core", _names(sorted(core.__all__))]
    return "\n\n".join(block for block in blocks if block) + "\n"


class _Page:
    """Remembers what has been explained so far."""

    def __init__(self) -> None:
        self.first_entry: dict[tuple[str, str], str] = {}
        self.first_names: dict[str, list[str]] = {}
        self.first_layer: dict[tuple[Definition, ...], tuple[str, str]] = {}
        self.explained: set[tuple[str, Definition]] = set()
        self.first_owner: dict[str, str] = {}

    def section(self, algorithm: Any, fields: dict[str, list[str]]) -> Iterator[str]:
        yield f"## {algorithm.displayName()}"
        yield f"`{algorithm.id()}`: {algorithm.shortDescription()}"
        hidden = QgsProcessingParameterDefinition.Flag.FlagHidden
        inputs = {
            each.name(): _parameter(each)
            for each in algorithm.parameterDefinitions()
            if not each.isDestination() and not each.flags() & hidden
        }
        outputs = {
            each.name(): self._output(algorithm, each, fields.get(each.name(), []))
            for each in algorithm.outputDefinitions()
        }
        yield from self._list("Parameters", inputs)
        yield from self._list("Outputs", outputs)

    def _list(self, title: str, entries: dict[str, str]) -> Iterator[str]:
        """The entries that differ from the first of their name, and the others by name alone."""
        new = {
            name: text
            for name, text in entries.items()
            if text and text != self.first_entry.get((title, name))
        }
        self.first_entry = {(title, name): new[name] for name in new} | self.first_entry
        yield f"**{title}**"
        items = [f"- `{name}` {text}" for name, text in new.items()]
        shared = [name for name in entries if name not in new]
        first = self.first_names.setdefault(title, list(entries))
        missing = [name for name in first if name not in entries]
        if len(missing) < len(shared) / 2 and first != list(entries):
            without = f", without {_names(missing)}" if missing else ""
            items.append(f"- As in `adjust`{without}")
            shared = [name for name in shared if name not in first]
        yield "\n".join([*items, f"- {_names(shared)}"] if shared else items)

    def _output(self, algorithm: Any, output: Any, fields: list[str]) -> str:
        """Its label and its fields; "" for a layer that is the first of its name again."""
        parameter = algorithm.parameterDefinition(output.name())
        label = f"*{output.description()}*"
        if parameter and not parameter.createByDefault():
            label += "†"
        if output.type() == "outputRaster":
            return f"{label}, with the bands {_names(fields)}"
        if not fields:
            return label
        here = (algorithm.name(), output.name())
        names = [field.partition(":")[0] for field in fields]
        layer = {name: definition(name, *here) for name in names}
        first = self.first_layer.setdefault(tuple(layer.values()), here)
        owner = self.first_owner.setdefault(output.name(), algorithm.name())
        if first != here:
            same = first == (owner, output.name())
            return "" if same else f"{label}: as `{first[1]}` of `{first[0]}`"
        new = [name for name in names if (name, layer[name]) not in self.explained]
        self.explained.update(layer.items())
        head = f"{label}: {_names(name for name in names if name not in new)}".rstrip(": ")
        return "\n".join([head, *(f"  - `{name}` {_field(layer[name])}" for name in new)])


def _parameter(parameter: Any) -> str:
    """Its label, with its choices or its default; "" where its name says all."""
    if parameter.name().endswith("_FIELD"):
        return ""
    label, default = f"*{parameter.description()}*", parameter.defaultValue()
    if parameter.type() == "enum":
        choices = (
            f"**{number}** {choice}" if number == default else f"{number} {choice}"
            for number, choice in enumerate(parameter.options())
        )
        return f"{label}: {'; '.join(choices)}"
    given = isinstance(default, (str, int, float)) and default != ""
    return f"{label}: **{default}**" if given else label


def _field(field: Definition) -> str:
    """Its heading in an attribute table, and its meaning where that says more."""
    label = field.label()
    return f"*{label}*" if field.meaning == label else f"*{label}*: {field.meaning}"


def _names(names: Iterable[str]) -> str:
    return ", ".join(f"`{name}`" for name in names)


def main(destination: str) -> None:
    application = QgsApplication([], False)
    application.initQgis()
    plugin = neupunkt.classFactory(None)
    plugin.initProcessing()
    Path(destination).write_text(reference(), encoding="utf-8")
    plugin.unload()
    application.exitQgis()


if __name__ == "__main__":
    main(sys.argv[1])
