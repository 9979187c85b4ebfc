"""A guess, for a person to confirm, at what has become of an item that was not found again."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable
from functools import cached_property

from fmeca.matching.parts import Design, Part


class Proposals:
    def __init__(self, new: Design) -> None:
        self._new = new
        self._made: dict[Part, Part | None] = {}

    def for_part(self, part: Part) -> Part | None:
        if part.mate:
            return part.mate
        if part not in self._made:
            found = (self._left_over.get(key, []) for key in _keys(part, self.for_part(part.parent)))
            self._made[part] = next((parts[0] for parts in found if len(parts) == 1 or _are_alike(parts, part)), None)
        return self._made[part]

    @cached_property
    def _left_over(self) -> dict[Hashable, list[Part]]:
        index: dict[Hashable, list[Part]] = defaultdict(list)
        for part in self._new.unpaired():
            for key in _keys(part, part.parent):
                index[key].append(part)
        return index


def _are_alike(parts: list[Part], part: Part) -> bool:
    return bool(parts) and parts[0].kind == parts[-1].kind == part.kind and parts[0].parent is parts[-1].parent


def _keys(part: Part, parent: Part | None) -> list[Hashable]:
    """The best first."""
    marks = [("number", part.kind.number), ("name", part.kind.name), ("id", part.item.id)]
    keys: list[Hashable] = [(parent, part.kind, part.item.id), (parent, part.kind), part.kind]
    keys += [(parent, mark) for mark in marks if mark[1]]
    return keys if part.item.gone else [*keys, (parent, bool(part.children))]
