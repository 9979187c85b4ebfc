"""Parts libraries: what a company says once about each part number, filled in under what the BOM says."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from fmeca.bom.document import Document, Located, copy_of, locate
from fmeca.bom.fields import listed
from fmeca.bom.messages import BomError, Messages
from fmeca.bom.validate import check_format
from fmeca.catalogue.other_models import RATE_FORMS
from fmeca.readers.bom import read_yaml
from fmeca.readers.files import read_bytes
from fmeca.readers.options import YAML_SUFFIXES
from nswc11.inputs import fold, suggest

LIBRARY_KEYS = ("format", "parts", "system", "project")
BOM_ONLY_KEYS = ("id", "quantity", "children")
_OF_THE_MODEL = ("type", "inputs", "factors", "base_rate", "modes")


def apply_libraries(document: Document, extra: Iterable[Path], messages: Messages) -> None:
    """Fill in the BOM's own libraries and ``extra``. The BOM wins over all, and a later library over an earlier."""
    folder = next(iter(document.files), Path()).parent
    names = listed(document.data.get("library", []))
    assert isinstance(names, list)
    paths = [folder / name.replace("\\", "/") for name in names if isinstance(name, str)] + list(extra)
    for path in reversed(dict.fromkeys(paths)):
        content = read_bytes(path)
        document.files[path] = hashlib.sha256(content).hexdigest()
        _apply(document.data, _read(content, path, messages), path.name, messages)


def _read(content: bytes, path: Path, messages: Messages) -> Located:
    if path.suffix.lower() not in YAML_SUFFIXES:
        from fmeca.readers.table import read_library_table

        return read_library_table(content, path.name, messages)
    library = read_yaml(content, path.name, messages)
    check_format(library)
    if not isinstance(library.get("parts"), dict):
        raise BomError.at(path.name, 'This is not a parts library: it needs "parts:", with an entry per part number.')
    for key in library:
        if key not in LIBRARY_KEYS:
            advice = suggest(key, LIBRARY_KEYS) or f" Its keys are: {', '.join(LIBRARY_KEYS)}."
            messages.error(f'"{key}" is not a key of a library.{advice}', None, locate(library, key))
    return library


def _apply(data: dict[str, Any], library: Located, name: str, messages: Messages) -> None:
    entries: dict[str, dict[str, Any]] = {}
    for number, entry in library["parts"].items():
        place = locate(library, "parts", number)
        if number.casefold() in entries:
            messages.error(f'The part number "{number}" is listed twice. Merge the two entries.', None, place)
        elif _is_entry(entry, number, place, messages):
            entries[number.casefold()] = entry
    alike = {_loose(number): number for number in library["parts"]}
    used = 0
    for item in _items(data.get("system")):
        number = str(item.get("part_number", "")).strip()
        if number.casefold() in entries:
            used += 1
            _fill_item(item, entries[number.casefold()], messages)
        elif number and _loose(number) in alike:
            text = (
                "The library lacks this part number, but has one much like it. If they are one part, spell them alike."
            )
            messages.warn(text, None, locate(item, "part_number"), f'"{number}" and "{alike[_loose(number)]}"')
    top = library.get("system")
    if top and isinstance(data.get("system"), dict) and _is_entry(top, "system", locate(library, "system"), messages):
        _fill_item(data["system"], top, messages)
    elif not used:
        messages.warn("No part number of the BOM is in this library. Check the BOM's part numbers.", None, name)
    if "project" in library:
        _fill(data, library, ("project",))


def _loose(number: str) -> str:
    """Excel drops leading zeros, and people drop hyphens."""
    return fold(number).lstrip("0")


def _is_entry(entry: object, name: str, place: str | None, messages: Messages) -> bool:
    if not isinstance(entry, dict):
        messages.error(f'The entry "{name}" must hold "key: value" pairs, such as type and inputs.', None, place)
        return False
    misplaced = [key for key in BOM_ONLY_KEYS if key in entry]
    for key in misplaced:
        messages.error(f"{key} belongs in the BOM, not in a library. Remove it.", None, locate(entry, key))
    return not misplaced


def _items(top: object) -> Iterator[dict[str, Any]]:
    """Each item once, however many aliases lead to it."""
    pending, seen = [top], set()
    while pending:
        item = pending.pop()
        if isinstance(item, dict) and id(item) not in seen:
            seen.add(id(item))
            yield item
            if isinstance(item.get("children"), list):
                pending += reversed(item["children"])


def _fill_item(item: dict[str, Any], entry: dict[str, Any], messages: Messages) -> None:
    keys = list(entry)
    if "type" in item:
        keys = [key for key in keys if key != "negligible"]
        if "type" in entry and fold(str(item["type"])) != fold(str(entry["type"])):
            keys = [key for key in keys if key not in _OF_THE_MODEL]
            text = "The part's type differs from the library's, so the library's inputs and modes are not used."
            messages.warn(text, None, locate(item, "type"), f"{item['type']} and {entry['type']}")
    if "inputs" in keys and isinstance(entry["inputs"], dict):
        stated = {name for key in ("inputs", "conditions") if isinstance(item.get(key), dict) for name in item[key]}
        if stated.intersection(RATE_FORMS):
            stated.update((*RATE_FORMS, "source"))
        entry = copy_of(entry)
        entry["inputs"] = copy_of(entry["inputs"], without=stated)
    _fill(item, entry, keys)


def _fill(target: dict[str, Any], source: dict[str, Any], keys: Iterable[str]) -> None:
    """What is merged is copied first, since other items may share it through an alias."""
    for key in keys:
        ours, theirs = target.get(key), source[key]
        if ours is None:
            target[key] = theirs
            if isinstance(target, Located):
                target.places[key] = locate(source, key)
        elif isinstance(ours, dict) and isinstance(theirs, dict) and not ours.keys() & {"nominal", "over_time"}:
            if not theirs.keys() & {"nominal", "over_time"}:
                target[key] = copy_of(ours)
                _fill(target[key], theirs, theirs)
        elif isinstance(ours, list) and isinstance(theirs, list) and key in ("modes", "effects"):
            target[key] = _merged_modes(ours, theirs) if key == "modes" else theirs + ours


def _merged_modes(ours: list[Any], theirs: list[Any]) -> list[Any]:
    def key(entry: Any) -> object:
        return fold(str(entry.get("mode"))) if isinstance(entry, dict) else id(entry)

    merged = [copy_of(entry) if isinstance(entry, dict) else entry for entry in ours]
    by_key = {key(entry): entry for entry in merged}
    for entry in theirs:
        if key(entry) in by_key:
            _fill(by_key[key(entry)], entry, entry)
        else:
            merged.append(entry)
    return merged
