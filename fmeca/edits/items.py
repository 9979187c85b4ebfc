"""Which item an added row means."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property

from fmeca.edits.layout import UNASSIGNED
from fmeca.engine.tree import Tree
from fmeca.matching import Item, parent_of
from nswc11.inputs import suggest

_NAMED = 3


class ItemFinder:
    """It looks in the workbook's own design first, and then among the items that the BOM has gained."""

    def __init__(self, design: list[Item], tree: Tree) -> None:
        self._written, self._nodes = {item.path: item for item in design if not item.gone}, tree.nodes

    @cached_property
    def _gained(self) -> list[Item]:
        nodes = (node for path, node in self._nodes.items() if path not in self._written)
        return [Item(node.path, node.item.name or "", node.item.part_number or "") for node in nodes]

    def path(self, item: str, mode_id: str, part_number: str, name: str) -> str:
        """The path of the one item that the row's cells fit; failing that, ``item`` as it was typed."""
        if (typed := item or mode_id) in self._written or typed in self._nodes:
            return typed
        for design in (self._written.values(), self._gained):
            found = [
                each.path
                for each in (_called(item, design) if item else design if part_number or name else ())
                if part_number in ("", each.part_number) and name in ("", _label(each))
            ]
            if found:
                return found[0] if len(found) == 1 else item
        return item

    def why_no_modes(self, item: str, severity: str) -> str | None:
        node = self._nodes.get(item)
        if node is None and item not in self._written:
            alike = _called(item, [*self._written.values(), *self._gained])[:_NAMED]
            advice = " or ".join(f'"{each.path}"' for each in alike)
            advice = f" Did you mean {advice}?" if advice else suggest(item, self._nodes)
            return f'The BOM has no item "{item}".{advice} Give its whole path, as the other rows do.'
        if node and node.status == "negligible" and severity in ("", UNASSIGNED):
            return f'"{item}" is negligible, and has no rate of its own. Give the mode a severity, or another part.'
        if node.status == "assembly" if node else item in map(parent_of, self._written):
            return f'"{item}" has no rate of its own. Add the mode to the part that fails.'
        return None


def _label(item: Item) -> str:
    return item.name or item.part_number or item.id


def _called(text: str, design: Iterable[Item]) -> list[Item]:
    return [item for item in design if item.path.endswith(f"/{text}") or text in (_label(item), item.part_number)]
