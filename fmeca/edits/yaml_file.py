"""Edits as YAML, for version control."""

from __future__ import annotations

import re
import zlib
from collections.abc import Iterator
from contextlib import suppress
from datetime import date, datetime
from typing import Any

import yaml

from fmeca.bom.document import Located, locate
from fmeca.bom.messages import BomError, Messages
from fmeca.edits.layout import ANALYSTS_HEADERS, field_of
from fmeca.edits.values import checked, text_of
from fmeca.engine.entries import ADDED, OWN, Edits, Entry, Value
from fmeca.readers.bom import read_yaml
from nswc11.inputs import suggest

FORMAT = 1

_Dumper = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
_HEADING = "# Analysts' entries, for: fmeca run BOM --edits THIS.yaml\n"
_CHECKSUM = "# checksum "
_KEYS = ("item", "mode", "added", "cleared", "columns", "bom_fingerprints", *ANALYSTS_HEADERS)
_ORDER = {name: position for position, name in enumerate((ADDED, *ANALYSTS_HEADERS))}


def to_yaml(edits: Edits) -> str:
    """Sorted by item and mode, so that a change to one entry changes one line."""
    modes: dict[tuple[str, str], dict[str, Any]] = {}
    bases: dict[tuple[str, str], dict[str, str]] = {}
    for key in sorted(edits.entries, key=lambda key: (*key[:2], _ORDER.get(key[2], len(_ORDER)), key[2])):
        entry = edits.entries[key]
        mode = modes.setdefault(key[:2], {"item": entry.item, "mode": entry.mode})
        if entry.field == ADDED:
            mode["added"] = True
        elif entry.field.startswith(OWN):
            mode.setdefault("columns", {})[entry.field.removeprefix(OWN)] = _whole(entry.value)
        elif entry.value is None:
            mode.setdefault("cleared", []).append(entry.field)
        else:
            mode[entry.field] = entry.value
        if entry.base and entry.field in ANALYSTS_HEADERS:
            bases.setdefault(key[:2], {})[entry.field] = entry.base
    for of_mode, fingerprints in bases.items():
        modes[of_mode]["bom_fingerprints"] = fingerprints
    data = {"format": FORMAT, **({"columns": edits.columns} if edits.columns else {}), "edits": list(modes.values())}
    body = _HEADING + yaml.dump(data, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=10_000)
    return f"{body}{_CHECKSUM}{zlib.crc32(body.encode()):08x}\n"


def _whole(value: Value) -> Value:
    return int(value) if isinstance(value, float) and value.is_integer() else value


def is_as_written(content: bytes) -> bool:
    body, _, checksum = content.replace(b"\r\n", b"\n").rpartition(_CHECKSUM.encode())
    return checksum.strip() == b"%08x" % zlib.crc32(body)


def read_yaml_edits(content: bytes, name: str, messages: Messages) -> Edits:
    data = read_yaml(content, name, messages)
    if data.get("format", str(FORMAT)) != str(FORMAT):
        raise BomError.at(locate(data, "format"), f"This release reads edits of format {FORMAT}. Upgrade fmeca.")
    modes, headers = data.get("edits"), data.get("columns", [])
    if not isinstance(modes, list):
        raise BomError.at(name, 'The file has no list "edits:". Give an edited workbook, or the YAML of its edits.')
    _check_keys(data, ("format", "columns", "edits"), messages)
    if not _is_texts(headers, list):
        raise BomError.at(locate(data, "columns"), "columns is not a list of headers. Write columns: [RPN, Owner].")
    edits, fresh = Edits(columns=headers), not is_as_written(content)
    for position, mode in enumerate(modes):
        if not (isinstance(mode, Located) and _is_texts([mode.get("item"), mode.get("mode")], list)):
            messages.error("Each of the edits needs an item and a mode.", None, locate(data, "edits", position))
            continue
        for typed in _entries(mode, messages):
            if typed.key in edits.entries:
                messages.error(f'The mode "{typed.mode}" has this entry twice. Keep one.', typed.item, typed.place)
            elif entry := checked(typed._replace(fresh=fresh), messages):
                edits.entries[entry.key] = entry
    edits.add_columns(entry.field for entry in edits.entries.values())
    for header in edits.columns:
        if not field_of(header).startswith(OWN):
            messages.error(f'"{header}" is one of fmeca\'s columns. Give yours another header.', None, name)
    edits.earlier = list(edits.entries.values())
    return edits


def _is_texts(values: object, kind: type) -> bool:
    if not isinstance(values, list | dict) or not isinstance(values, kind):
        return False
    texts = values.values() if isinstance(values, dict) else values
    return all(isinstance(text, str) and text.strip() for text in texts)


def _check_keys(mapping: Located, known: tuple[str, ...], messages: Messages) -> None:
    for key in mapping:
        if key not in known:
            advice = suggest(key, known) or f" The keys are: {', '.join(known)}."
            messages.error(f'"{key}" is not a known key.{advice}', None, locate(mapping, key))


def _entries(mode: Located, messages: Messages) -> Iterator[Entry]:
    _check_keys(mode, _KEYS, messages)
    item, name = mode["item"].strip(), mode["mode"].strip()
    cleared, columns, bases = mode.get("cleared", []), mode.get("columns", {}), mode.get("bom_fingerprints", {})
    forms = {
        "cleared": (_is_texts(cleared, list) and set(cleared) <= set(ANALYSTS_HEADERS), "a list such as [remarks]"),
        "columns": (_is_texts(columns, dict), "headers with their values, such as {RPN: 12}"),
        "bom_fingerprints": (_is_texts(bases, dict), "it as fmeca wrote it, or remove it"),
        "added": (mode.get("added", "true") in ("true", "false"), "true or false"),
    } | {key: (isinstance(mode[key], str), "one text or number") for key in ANALYSTS_HEADERS if key in mode}
    if faults := {key: form for key, (good, form) in forms.items() if not good}:
        for key, form in faults.items():
            messages.error(f"{key} is not in a known form. Give {form}.", item, locate(mode, key))
        return
    if mode.get("added") == "true":
        yield Entry(item, name, ADDED, name, None, locate(mode, "added"))
    for key in ANALYSTS_HEADERS:
        if key in mode:
            yield Entry(item, name, key, mode[key], bases.get(key), locate(mode, key))
        if key in cleared:
            yield Entry(item, name, key, None, bases.get(key), locate(mode, "cleared"))
    for header, text in columns.items():
        yield Entry(item, name, OWN + header, _own_value(text), None, locate(mode, "columns", header))


def _own_value(text: str) -> Value:
    """A number or a date, if that changes nothing of how it reads: "007" stays text."""
    with suppress(ValueError):
        if re.fullmatch(r"-?\d[\d.e+-]*", text) and text_of(float(text)) == text.replace(".0e", "e"):
            return float(text)
    with suppress(ValueError):
        if re.fullmatch(r"\d{4}-\d\d-\d\d( \d\d:\d\d:\d\d)?", text):
            return datetime.fromisoformat(text) if " " in text else date.fromisoformat(text)
    return text
