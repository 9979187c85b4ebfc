"""Plants of distinct parts from all chapters: python benchmarks/plants.py 5000 plant.yaml plant.xlsx

A name that ends in .edits.yaml gets an analyst's entries for that plant.
"""

from __future__ import annotations

import random
import sys
from collections.abc import Iterator
from itertools import cycle, islice
from pathlib import Path
from typing import Any

import yaml

import fmeca
import nswc11
from fmeca.writers import bom_table
from nswc11.numbers import split_value

Item = dict[str, Any]
MACHINES_IN_A_LINE, PARTS_IN_A_GROUP = 10, 12


def plant(parts: int, seed: int = 1) -> Item:
    """A BOM with this many items that have a rate. No two parts with numeric inputs have the same values."""
    machines, left = [], parts
    for machine in _machines(random.Random(seed)):
        machine["children"] = machine["children"][: left - _has_rate(machine)]
        if not machine["children"]:
            machine = {**machine, "type": None, "inputs": None, "children": [_part("motor_housing", "P0", random)]}
        machines.append({key: value for key, value in machine.items() if value})
        left -= len(machine["children"]) + _has_rate(machine)
        if not left:
            break
    lines = [
        {"id": f"L{start}", "name": f"Line {start}", "children": machines[start : start + MACHINES_IN_A_LINE]}
        for start in range(0, len(machines), MACHINES_IN_A_LINE)
    ]
    judged = {"severity": "III", "end_effect": "Output is lost", "detection": "Alarm", "time_to_repair": "3 h"}
    return {"project": {"name": f"Plant of {parts} parts"}, "system": {"id": "PLANT", **judged, "children": lines}}


def _has_rate(item: Item) -> bool:
    return bool(item.get("type") and nswc11.models()[item["type"]].base)


def _machines(draw: random.Random) -> Iterator[Item]:
    """Each assembly equation with its terms, and plain groups of all the other types, in turn."""
    models = nswc11.models()
    leaves = [name for name, model in models.items() if model.base and not model.terms]
    loose = cycle(leaves)
    for number, assembly in enumerate(cycle(name for name, model in models.items() if model.terms)):
        terms = (next((name for name in term.types if name in leaves), None) for term in models[assembly].terms)
        for machine, types in (
            (_part(assembly, f"A{number}", draw), filter(None, terms)),
            ({"id": f"G{number}", "name": f"Group {number}"}, islice(loose, PARTS_IN_A_GROUP)),
        ):
            children = [_part(name, f"{machine['id']}-{index}", draw) for index, name in enumerate(types)]
            if children:
                yield {**machine, "severity": draw.choice(("I", "II", *["III"] * 8, *["IV"] * 6)), "children": children}


def _part(type_name: str, name: str, draw: Any) -> Item:
    model = nswc11.models()[type_name]
    inputs = {key: _varied(model.input_by_name[key], value, draw) for key, value in model.example.items()}
    try:
        nswc11.predict(type_name, **inputs)
    except nswc11.InputError:
        inputs = {key: str(value) for key, value in model.example.items()}
    item = {"id": name, "part_number": f"PN-{name}", "name": f"{model.title} {name}", "type": type_name}
    return item | ({"inputs": inputs} if inputs else {})


def _varied(declared: object, value: object, draw: Any) -> object:
    if not isinstance(declared, nswc11.Number) or declared.whole:
        return value if isinstance(value, list) else str(value)
    number, unit = split_value(str(value), declared.unit)
    return f"{number * draw.uniform(0.998, 1.002):.7g} {unit}".strip()


def entries(bom: Item) -> Item:
    """A severity and a remark for one mode of every tenth item."""
    modes = fmeca.analyze(bom).modes.drop_duplicates("item")[::10]
    pairs = zip(modes["item"], modes["mode"], strict=True)
    return {"edits": [{"item": item, "mode": mode, "severity": "II", "remarks": f"See {item}"} for item, mode in pairs]}


def save(bom: Item, path: Path) -> None:
    if path.suffix == ".xlsx":
        bom_table.write(bom, path)
    else:
        dumper = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
        path.write_text(yaml.dump(bom, Dumper=dumper, sort_keys=False, allow_unicode=True), encoding="utf-8")


if __name__ == "__main__":
    generated = plant(int(sys.argv[1]))
    for argument in sys.argv[2:]:
        save(entries(generated) if argument.endswith(".edits.yaml") else generated, Path(argument))
