"""The ids of which item paths are made."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from types import SimpleNamespace
from typing import Any, cast

from fmeca.bom.schema import Item

STORED_NUMBER = "Stored part number"
"""In an item's data: the bare number behind a formatted part number, by which release 1 knew the item."""


def own_id(item: Item) -> str:
    """An item's id before repeats are numbered. A slash would split its path, so it becomes an underscore."""
    return " ".join((item.id or item.part_number or item.name or item.type or "item").split()).replace("/", "_")


def sibling_ids(items: Sequence[Item]) -> list[str]:
    """A unique id for each sibling: a repeat gets #2, #3 and so on. A stated id keeps its name before a default."""
    ids = [own_id(item) for item in items]
    if len(set(ids)) == len(ids):
        return ids
    taken = set(ids)
    seen: dict[str, int] = {}
    for index in sorted(range(len(items)), key=lambda index: not items[index].id):
        name = ids[index]
        seen[name] = seen.get(name, 0) + 1
        if seen[name] > 1:
            while f"{name}#{seen[name]}" in taken:
                seen[name] += 1
            ids[index] = f"{name}#{seen[name]}"
            taken.add(ids[index])
    return ids


def raw_ids(items: Iterable[Mapping[str, Any]]) -> list[str]:
    """``sibling_ids`` for items as they were read, which may not be valid yet."""
    keys = ("id", "part_number", "name", "type")
    named = (SimpleNamespace(**{key: str(item.get(key) or "").strip() for key in keys}) for item in items)
    return sibling_ids([cast(Item, item) for item in named])
