"""Our own table form: its sheets, its headers, and where a column's value goes. The reader and the writer share it.

Headers come from the BOM format's keys, so a key that is added there has a column here.
"""

from __future__ import annotations

import difflib
import re
from collections.abc import Mapping
from typing import Literal

from fmeca.bom.scales import Scales
from fmeca.bom.schema import EffectRule, Item, ModeEntry, Observed, Project, Requirements, Revision, SparesPlan
from fmeca.catalogue import all_inputs, find_model
from fmeca.catalogue.other_models import RATE_FORMS

BOM_SHEET = "BOM"
PARTS_SHEET = "Parts"
PROJECT_SHEET = "Project"
PHASES_SHEET = "Phases"
ITEM_PHASES_SHEET = "Item phases"
MODES_SHEET = "Modes"
EFFECTS_SHEET = "Effects"
REVISIONS_SHEET = "Revisions"
SIDE_SHEETS = (PROJECT_SHEET, PHASES_SHEET, ITEM_PHASES_SHEET, MODES_SHEET, EFFECTS_SHEET, REVISIONS_SHEET)
HELP_SHEETS = ("Help", "Help on types", "Help on inputs", "Help lists")
NEEDS_KEY = "still_needs"
"""This column and the help sheets are written for people, and never read."""
NOTE_KEYS = ("rank", "share_of_the_spread", "estimate", "taken_for", "units_in_all", "found_in", NEEDS_KEY)
"""The same, on the sheet of parts that "convert --estimate" writes."""
TOP = "(top)"
"""In a library, the part number that stands for the top item."""
USED_IN = "used_in"
ACCEPT = "accept"
"""Under Type, it stands for the row's suggested type."""

Slot = Literal["inputs", "conditions", "factors", "data"]
PREFIXES: dict[Slot, str] = {"inputs": "Input", "conditions": "Condition", "factors": "Factor", "data": "Data"}
"""A header such as "Input: speed" names its slot outright."""
KEY_PREFIX = "Key"
FORM_SETTING, FORM = "table_form", 2
"""A workbook whose project states this was made after release 1, so each header that is a key now means that key."""

CORE_KEYS = ("level", "id", "part_number", "name", "type", "quantity")
_NESTED = {
    *PREFIXES,
    "phases",
    "modes",
    "effects",
    "requirements",
    "spares",
    "children",
    "observed",
    "revisions",
    "scales",
}
ITEM_KEYS = tuple(key for key in Item.model_fields if key not in _NESTED)
REQUIREMENT_KEYS = tuple(Requirements.model_fields)
OBSERVED_KEYS = {f"observed_{key}": key for key in Observed.model_fields}
INNER_KEYS = {
    **{key: ("requirements", key) for key in REQUIREMENT_KEYS},
    **{column: ("observed", key) for column, key in OBSERVED_KEYS.items()},
}
"""The columns whose values lie a step below the item, and where."""
_MODE_FIRST = ("mode", "ratio", "probability", "severity", "causes")
MODE_KEYS = tuple(key for key in dict.fromkeys((*_MODE_FIRST, *ModeEntry.model_fields)) if key not in _NESTED)
NEW_SELECTORS = ("family", "name_like", "part_number_like", "column_like")
_FIRST = ("type", *NEW_SELECTORS, "mode", "leads_to", "set_type", "negligible", "ratio", "severity")
EFFECT_KEYS = tuple(key for key in dict.fromkeys((*_FIRST, *EffectRule.model_fields)) if key not in _NESTED)
REVISION_KEYS = tuple(Revision.model_fields)
PHASE_KEYS = ("phase", "duration")
ITEM_PHASE_KEYS = ("item", "phase", "duty_cycle")
SETTING_KEYS = ("setting", "value")

SETTINGS: dict[str, tuple[str, ...]] = {
    **{key: ("project", key) for key in Project.model_fields if key not in _NESTED},
    **{key: ("project", "requirements", key) for key in REQUIREMENT_KEYS},
    **{key: ("project", "scales", key) for key in Scales.model_fields},
    **{f"spares_{key}": ("project", "spares", key) for key in SparesPlan.model_fields},
    "library": ("library",),
    "format": ("format",),
    FORM_SETTING: (),
}
"""The rows of the project's sheet, and where each lies in the BOM format."""
NAME_SETTINGS = ("sheets", "forms")
LIST_SETTINGS = ("assumptions", "library", "action_priority", *NAME_SETTINGS)
"""These take a row for each entry. Names may also share a cell."""

EXPORT_WORDS = frozenset(
    [
        "material",
        "length",
        "thickness",
        "grade",
        "source",
        "shape",
        "scale",
        "hours",
        "platform",
        "voltage",
        "current",
        "torque",
        "connections",
        "kind",
        "age",
    ]
)
"""Inputs whose names are also common headers of exports, where they mean something else."""

_CAPITALS = {
    "id": "ID",
    "fpmh": "FPMH",
    "fit": "FIT",
    "mtbf": "MTBF",
    "i": "I",
    "agma": "AGMA",
    "pv": "PV",
    "pn": "PN",
    "cn": "CN",
}


def header(key: str, slot: Slot | None = None) -> str:
    """
    >>> header("wire_diameter"), header("min_mtbf"), header("C_H", "factors")
    ('Wire diameter', 'Min MTBF', 'Factor: C_H')
    """
    if slot:
        return f"{PREFIXES[slot]}: {key}"
    words = " ".join(_CAPITALS.get(word, word) for word in key.split("_"))
    return words[:1].upper() + words[1:]


def resembled(text: str) -> str | None:
    """The key or input of which a header may be a misspelling."""
    name = "_".join(re.split(r"[(\[]", text[:80])[0].lower().split())
    close = difflib.get_close_matches(name, [*all_inputs(), *ITEM_KEYS], n=1, cutoff=0.85)
    if not close and len(name) > 3 and text.endswith(("]", ")", "%")):  # "Temp [degC]", "Oil temperature [degC]"
        close = [key for key in all_inputs() if key.startswith(name) or name.endswith(f"_{key}")]
        close = sorted(set(close) - EXPORT_WORDS, key=lambda key: (abs(len(key) - len(name)), key))
    return next(iter(close), None)


def plain_slot(name: str, item: Mapping[str, object], is_assembly: bool | None) -> Slot | None:
    """Where the value under an input's plain header goes on this item's row. None if no model has that input.

    A library's row has no children to show whether it is an assembly (None), so its type tells.
    """
    if name not in all_inputs():
        return None
    if name in RATE_FORMS:
        return "inputs"
    model = find_model(str(item["type"]).strip()) if "type" in item else None
    if is_assembly or (is_assembly is None and not (model and model.base and not model.terms)):
        return "conditions"
    if model and name in model.input_by_name:
        return "inputs"
    # As a condition it reaches a type that a library gives or that is accepted later, and warns if unused.
    return "data" if name in EXPORT_WORDS and (model or "suggested_type" not in item) else "conditions"
