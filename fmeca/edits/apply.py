"""Lays the analyst's entries over an evaluation, and sets aside those that have no place in it."""

from __future__ import annotations

import hashlib
import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from pathlib import Path

from fmeca.bom.limits import MAX_EDITS_BYTES
from fmeca.bom.messages import Message, Messages
from fmeca.bom.schema import ModeEntry
from fmeca.catalogue.other_models import GENERAL_MODE
from fmeca.edits.files import read_edits
from fmeca.edits.fingerprints import fingerprint
from fmeca.edits.layout import ANALYSTS_HEADERS, ASIDE_SHEET, bom_value, header_of, shown
from fmeca.edits.values import quoted
from fmeca.engine.entries import ADDED, Edits, Entry, Value
from fmeca.engine.evaluation import Evaluation
from fmeca.engine.modes import FailureMode, mode_key
from fmeca.readers.files import read_bytes

Modes = dict[tuple[str, str], FailureMode]

_MISFIT = "The item's ratios no longer add up to 1."


def apply_edits(evaluation: Evaluation, paths: Sequence[Path]) -> None:
    """Takes in an edited workbook, or an edits YAML. Raises BomError with every bad value."""
    (path,) = paths
    content, messages = read_bytes(path, MAX_EDITS_BYTES), Messages()
    edits = read_edits(path, content, evaluation, messages)
    if edits.entries:
        _lay_over(evaluation, edits, messages)
    evaluation.messages += dict.fromkeys(messages)
    messages.raise_errors()
    evaluation.edits = edits
    evaluation.files[path] = hashlib.sha256(content).hexdigest()


def by_key(modes: Iterable[FailureMode]) -> Modes:
    return {(mode.node.path, mode_key(mode.mode)): mode for mode in modes}


def _lay_over(evaluation: Evaluation, edits: Edits, messages: Messages) -> None:
    of_bom = Messages()
    plain = by_key(evaluation.modes_with(None, of_bom))
    _compare_with_bom(edits, plain, messages)
    edits.aside = {key: why for key, entry in edits.entries.items() if (why := _gone(entry, edits, plain, evaluation))}
    said = Messages()
    modes = evaluation.modes_with(_overlay(edits, plain), said)
    if _set_aside_misfits(edits, {message.item for message in said if message.level == "error"}):
        said = Messages()
        modes = evaluation.modes_with(_overlay(edits, plain), said)

    stale, known = set(of_bom) - set(said), set(of_bom)
    evaluation.messages[:] = [message for message in evaluation.messages if message not in stale]
    messages += _at_their_cells([message for message in said if message not in known], edits)
    evaluation.modes, present = modes, by_key(modes)
    for key, entry in edits.entries.items():
        if key in edits.aside:
            _report_aside(entry, edits, messages)
        elif key[:2] not in present:
            edits.aside[key] = "The mode's α is 0, so it is left out."


def _compare_with_bom(edits: Edits, plain: Modes, messages: Messages) -> None:
    for key, entry in list(edits.entries.items()):
        mode = plain.get(key[:2])
        if mode is None or entry.field not in ANALYSTS_HEADERS:
            continue
        value = bom_value(mode, entry.field)
        now, entered = fingerprint(value), fingerprint(shown(entry.field, entry.value))
        if entry.fresh and entered == now == entry.base:
            del edits.entries[key]  # typed back to what the BOM says, so the cell follows the BOM again
        elif entered == now or entry.base is None:
            edits.entries[key] = entry._replace(base=now)
        elif entry.base != now:
            text = "The BOM has changed a value that the analyst changed too. The analyst's stands: make the two agree."
            detail = f"{entry.mode}, {header_of(entry.field)}: analyst {quoted(entry.value)}, BOM {quoted(value)}"
            messages.warn(text, entry.item, entry.place, detail)


def _gone(entry: Entry, edits: Edits, plain: Modes, evaluation: Evaluation) -> str | None:
    item, mode, _ = entry.key
    node = evaluation.tree.nodes.get(item)
    if node is None:
        return "The BOM has no such item."
    if node.status not in ("rated", "unrated"):
        return f"The item is {'negligible' if node.status == 'negligible' else 'an assembly'}, and has no modes."
    # A mode that suits only some parts of a type comes back when the analyst has spoken of it.
    optional = [mode_key(each.name) for each in node.model.modes if each.suits] if node.model else []
    if (item, mode) not in plain and (item, mode, ADDED) not in edits.entries and mode not in optional:
        return "The item has no such mode."
    return None


def _overlay(edits: Edits, plain: Modes) -> dict[str, list[ModeEntry]]:
    items: dict[str, dict[str, dict[str, Value]]] = defaultdict(dict)
    for key, entry in edits.entries.items():
        if key not in edits.aside and (entry.field == ADDED or entry.field in ANALYSTS_HEADERS):
            values = items[entry.item].setdefault(key[1], {"mode": entry.mode})
            if entry.field != ADDED:
                values[entry.field] = entry.value
    general = mode_key(GENERAL_MODE.name)
    for item, modes in items.items():
        # The engine drops the general mode once another is named, but the analyst has left its row on the sheet.
        given = math.fsum(ratio for mode in modes.values() if isinstance(ratio := mode.get("ratio"), float))
        if (item, general) in plain and given < 0.9989:  # three thirds typed as 0.333 leave it nothing
            items[item] = {general: {"mode": GENERAL_MODE.name}, **modes}
    return {item: [ModeEntry.model_validate(values) for values in modes.values()] for item, modes in items.items()}


def _set_aside_misfits(edits: Edits, items: set[str | None]) -> bool:
    """Ratios that a change of design has upset do not stop the run, as those just typed wrongly do."""
    ratios = [entry for entry in edits.entries.values() if entry.item in items and entry.field == "ratio"]
    upset = {entry.item for entry in ratios if entry.key in edits.aside}
    typed = {entry.item for entry in edits.entries.values() if entry.fresh and entry.field in ("ratio", ADDED)}
    misfits = [entry.key for entry in ratios if entry.item in upset or entry.item not in typed]
    edits.aside = dict.fromkeys(misfits, _MISFIT) | edits.aside
    return bool(misfits)


def _at_their_cells(messages: list[Message], edits: Edits) -> list[Message]:
    """The engine knows only the BOM's places, and what it says here is about ratios and added modes."""
    places: dict[str | None, Entry] = {}
    for entry in sorted(edits.entries.values(), key=lambda entry: (entry.fresh, entry.field == "ratio")):
        if entry.key not in edits.aside and (entry.field in ("ratio", ADDED) or entry.item not in places):
            places[entry.item] = entry
    return [m._replace(location=places[m.item].place) if m.item in places else m for m in messages]


def _report_aside(entry: Entry, edits: Edits, messages: Messages) -> None:
    why = edits.aside[entry.key]
    if why == _MISFIT:
        text = f"{_MISFIT} The analyst's ratios wait on the sheet \"{ASIDE_SHEET}\", and the BOM's are used."
    else:
        text = f'Entries have no row in this design, and wait on the sheet "{ASIDE_SHEET}". {why}'
    messages.warn(text, entry.item, edits.source.name if edits.source else None, entry.mode)
