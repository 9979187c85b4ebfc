"""The FMECA proper: each item's failure modes, with their ratios, effects and criticality."""

from __future__ import annotations

import difflib
import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from fmeca.bom.fields import SeverityClass
from fmeca.bom.messages import Messages
from fmeca.bom.schema import ModeEntry
from fmeca.catalogue.other_models import GENERAL_MODE
from fmeca.engine.judgements import Judgements, Stated, stated
from fmeca.engine.mission import Mission
from fmeca.engine.node import Node
from fmeca.engine.tree import Tree
from nswc11 import Mode
from nswc11.inputs import fold
from nswc11.modes import AssemblyMode, Parts

Overlay = Mapping[str, Sequence[ModeEntry]]
"""Entries by item path that win over the BOM's. A field that is set to None clears the BOM's value."""

_RATIO_TOLERANCE = 1.001e-3  # three thirds typed as 0.333
_ENTRY_FIELDS = tuple(name for name in ModeEntry.model_fields if name != "mode")
_NO_PARTS = Parts()


@dataclass(slots=True, eq=False)
class FailureMode:
    id: str
    node: Node = field(repr=False)
    mode: str
    ratio: float
    ratio_assumed: bool
    mechanisms: str | None = None
    assembly_mode: str | None = None
    """The row of the nearest assembly's table to which it leads."""
    # From here to detection_rank, the names are ModeEntry's.
    causes: str | None = None
    function: str | None = None
    local_effect: str | None = None
    next_effect: str | None = None
    end_effect: str | None = None
    severity: SeverityClass | None = None
    probability: float = 1.0
    detection: str | None = None
    detectability: float | None = None
    provisions: str | None = None
    restoration: str | None = None
    time_to_repair: str | None = None
    remarks: str | None = None
    action: str | None = None
    action_owner: str | None = None
    action_status: str | None = None
    redundancy_covers: bool | None = None
    """None if the analyst has not said."""
    test_interval: str | None = None
    severity_rank: int | None = None
    occurrence_rank: int | None = None
    detection_rank: int | None = None
    fpmh: float | None = None
    """α λ over all units of the item, duty cycles applied. None if the item is unrated."""
    criticality: float | None = None


@lru_cache(maxsize=4096)
def mode_key(name: str) -> str:
    """Two names with one key are the same mode."""
    return fold(name) or name


def mode_id(path: str, name: str) -> str:
    """Made of the item's path and the mode's name alone, so that it outlives other items and modes."""
    return f"{path}:{_slug(name)}"


@lru_cache(maxsize=4096)
def _slug(name: str) -> str:
    return "-".join(re.findall(r"[^\W_]+", name.casefold())) or name


def failure_modes(
    tree: Tree, mission: Mission, method: str, messages: Messages, overlay: Overlay | None = None
) -> list[FailureMode]:
    judgements = Judgements(tree, messages)
    found = []
    for node in tree:
        edits = overlay.get(node.path, ()) if overlay else ()
        if node.status in ("rated", "unrated"):
            found += _modes_of(node, _entries(node, edits, messages), judgements, messages)
        elif node.item.modes and node.status == "assembly":
            text = "Modes belong to the item that has the rate. To judge all that leads to an assembly's failure mode, "
            messages.error(text + "write effects: [{leads_to: ..., severity: ...}].", node.path, node.locate("modes"))
    judgements.warn_of_unused_rules()
    for mode in found:
        if mode.node.own_total_fpmh is not None:
            mode.fpmh = mode.ratio * mode.node.own_total_fpmh
            mode.criticality = criticality_weight(mode, method) * mode.fpmh * 1e-6 * mission.hours
    if method == "nswc11" and any(mode.detectability is None for mode in found):
        messages.note("Criticality takes d = 1 for modes with no detectability.")
    return found


def criticality_weight(mode: FailureMode, method: str) -> float:
    """What multiplies α λ t: β, and in chapter 24's form also d."""
    detected = mode.detectability if method == "nswc11" and mode.detectability is not None else 1.0
    return mode.probability * detected


def _entries(node: Node, edits: Sequence[ModeEntry], messages: Messages) -> dict[str, tuple[str, Stated]]:
    """The analyst's name and values for each mode of an item, by key."""
    entries: dict[str, tuple[str, Stated]] = {}
    for position, entry in enumerate(node.item.modes):
        if mode_key(entry.mode) in entries:
            text = f'The mode "{entry.mode}" is listed twice. Merge the two entries.'
            messages.error(text, node.path, node.locate("modes", position))
        entries[mode_key(entry.mode)] = entry.mode, stated(entry, _ENTRY_FIELDS)
    for entry in edits:
        values = entries.setdefault(mode_key(entry.mode), (entry.mode, {}))[1]
        values.update((name, getattr(entry, name)) for name in _ENTRY_FIELDS if name in entry.model_fields_set)
    return entries


def _modes_of(
    node: Node, entries: dict[str, tuple[str, Stated]], judgements: Judgements, messages: Messages
) -> list[FailureMode]:
    table = _table_of(node, entries, messages)
    given = {key: entries[key][1].get("ratio") if key in entries else None for key in table}
    given = _with_built_in_ratios(given, table)
    modes = []
    for key, ratio in _share_out(node, given, entries, messages).items():
        built_in = table[key]
        rows = _assembly_rows(node, built_in.name)
        leads_to = [mode_key(row.name) for row in rows] + ([key] if node.model and node.model.terms else [])
        values: Stated = {
            "causes": "; ".join(built_in.causes) or None,
            "local_effect": built_in.effect or None,
            "next_effect": _next_effect(node, built_in, rows),
        }
        values |= judgements.for_mode(node, key, leads_to)
        if key in entries:
            values |= entries[key][1]
        values["ratio"] = ratio
        if values.get("probability") is None:
            values["probability"] = 1.0
        modes.append(
            FailureMode(
                id=mode_id(node.path, built_in.name),
                node=node,
                mode=built_in.name,
                ratio_assumed=given[key] is None,
                mechanisms="; ".join(built_in.mechanisms) or None,
                assembly_mode=rows[0].name if rows else None,
                **values,
            )
        )
    return modes


def _table_of(node: Node, entries: dict[str, tuple[str, Stated]], messages: Messages) -> dict[str, Mode]:
    """The built-in modes that apply to this part, and those that the analyst names."""
    declared = node.model.modes if node.model else ()
    around = (node.owner.parts if node.owner else node.parts) or _NO_PARTS
    inputs = [case.prediction.values for case in node.cases if case] or [{}]
    table: dict[str, Mode] = {}
    for mode in declared:
        if mode is not GENERAL_MODE and (mode.when is None or any(mode.when(values, around) for values in inputs)):
            table.setdefault(mode_key(mode.name), mode)
    for key, (name, _) in entries.items():
        if key in table:
            continue
        known = next((mode for mode in (*declared, GENERAL_MODE) if mode_key(mode.name) == key), None)
        table[key] = known or Mode(name, causes=(), effect="")
        unnamed = {mode_key(mode.name): mode.name for mode in declared if mode_key(mode.name) not in entries}
        if known is None and (alike := difflib.get_close_matches(key, unnamed, n=1, cutoff=0.88)):
            text = f'"{name}" is added as a new mode. Did you mean the built-in "{unnamed[alike[0]]}"?'
            messages.warn(text, node.path, node.locate("modes"))
    return table or {mode_key(GENERAL_MODE.name): GENERAL_MODE}


def _with_built_in_ratios(given: dict[str, float | None], table: Mapping[str, Mode]) -> dict[str, float | None]:
    """Add the ratios that the model declares, unless the analyst's own leave no room for them."""
    merged = {key: table[key].ratio if ratio is None else ratio for key, ratio in given.items()}
    rest = 1 - math.fsum(ratio for ratio in merged.values() if ratio)
    return merged if (rest > 1e-9 if None in merged.values() else abs(rest) <= 1e-9) else given


def _share_out(
    node: Node, given: Mapping[str, float | None], entries: Mapping[str, tuple[str, Stated]], messages: Messages
) -> dict[str, float]:
    """α for each mode that stays. Modes without one share the remainder equally."""
    total = math.fsum(ratio for ratio in given.values() if ratio)
    open_keys = [key for key, ratio in given.items() if ratio is None]
    if total > 1 + _RATIO_TOLERANCE or (not open_keys and total < 1 - _RATIO_TOLERANCE):
        text = f"The modes' ratios add up to {total:.6g}. Make them add up to 1, or leave one without a ratio."
        messages.error(text, node.path, node.locate("modes"))
        return {}
    if open_keys and total < 1 - 1e-9:
        share = (1 - total) / len(open_keys)
        return {key: share if ratio is None else ratio for key, ratio in given.items() if ratio != 0}
    if starved := [entries[key][0] for key in open_keys if key in entries]:
        text = f'The other modes\' ratios add up to 1, which leaves nothing for "{starved[0]}". Give it a share, or 0.'
        messages.error(text, node.path, node.locate("modes"))
    elif open_keys:
        text = "The analyst's ratios add up to 1, so the part's other built-in modes are left out."
        messages.note(text, node.path, node.locate("modes"))
    return {key: ratio / total for key, ratio in given.items() if ratio}


def _assembly_rows(node: Node, mode: str) -> list[AssemblyMode]:
    """The failure modes of the typed assemblies above to which a part's mode leads, nearest first."""
    rows = []
    while node.model and node.owner and node.owner.model:
        part, parts = node.part, node.owner.parts or _NO_PARTS
        row = next((row for row in node.owner.model.assembly_modes if row.follows_from(part, mode, parts)), None)
        if row:
            rows.append(row)
            mode = row.name
        node = node.owner
    return rows


def _next_effect(node: Node, mode: Mode, rows: list[AssemblyMode]) -> str | None:
    if rows:
        return f"{rows[0].name}. {rows[0].effect}"
    return mode.next_effect or (f"{node.parent.label}: function degraded or lost" if node.parent else None)
