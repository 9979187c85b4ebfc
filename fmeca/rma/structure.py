"""The BOM as reliability blocks: series blocks hold parts and redundant groups, and groups hold series blocks."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from fmeca.bom.messages import Messages
from fmeca.engine.node import Node
from fmeca.engine.tree import Tree

Array = NDArray[np.float64]


def all_equal(values: list[Array]) -> bool:
    """But for rounding."""
    return bool(np.allclose(values, values[0], rtol=1e-12, atol=0))


@dataclass(eq=False)
class Series:
    """Fails with any one of its parts or groups."""

    node: Node
    parts: list[tuple[Node, float]] = field(default_factory=list)
    """Rated and unrated items, each with its number of units."""
    groups: list[tuple[Group, int]] = field(default_factory=list)
    """Each with its number of copies."""

    @cached_property
    def rates(self) -> Array:
        """Failures of its parts in an hour of the system, in each phase."""
        return np.array(
            [
                1e-6 * math.fsum(units * part.working[phase] * part.own_fpmh_in(phase) for part, units in self.parts)
                for phase in range(len(self.node.working))
            ]
        )

    def all_groups(self) -> list[Group]:
        """Those at every depth, inner before outer, so that no calculation needs recursion."""
        found = [group for group, _ in self.groups]
        for group in found:
            found += [inner for member in group.members for inner, _ in member.groups]
        return found[::-1]

    def all_series(self) -> Iterator[Series]:
        yield self
        for group in self.all_groups():
            yield from group.members


@dataclass(eq=False)
class Group:
    """Works while ``required`` of its ``size`` members do."""

    node: Node
    required: int
    size: int
    members: list[Series]
    """An assembly's children, or the one block that stands for each of an item's units."""

    @property
    def of_units(self) -> bool:
        return len(self.members) == 1

    @property
    def repeats(self) -> int:
        """How many members each block of ``members`` stands for."""
        return self.size if self.of_units else 1

    @property
    def standby(self) -> bool:
        return self.node.item.standby

    @property
    def fatal(self) -> int:
        """The number of failed members that fails the group."""
        return self.size - self.required + 1

    @cached_property
    def flat(self) -> bool:
        """No member has redundancy of its own, so each has a constant rate."""
        return not any(member.groups for member in self.members)

    @cached_property
    def alike(self) -> bool:
        """All members have the same constant rate."""
        return self.flat and all_equal([member.rates for member in self.members])

    @property
    def alone(self) -> Series:
        return Series(self.node, groups=[(self, 1)])

    @property
    def noun(self) -> str:
        return "units" if self.of_units else "children"

    @property
    def arrangement(self) -> str:
        return f"{self.required} of {self.size} {self.noun}, {'cold standby' if self.standby else 'active'}"


class Structure:
    """Finds the redundancy in a tree. An item's block is built when it is first asked for."""

    def __init__(self, tree: Tree) -> None:
        self.tree = tree
        self.messages = Messages()
        self.redundant: set[Node] = set()
        """The items with redundancy in them or below them."""
        self._of_units: dict[Node, Group] = {}
        self._of_children: dict[Node, Group] = {}
        self._blocks: dict[Node, Series] = {}
        self._in_use: set[Node] = set()
        """The items that are fitted, work, and are or hold a part that is not negligible."""
        for node in reversed(tree):
            item = node.item
            holds_part = node.status in ("rated", "unrated") or not self._in_use.isdisjoint(tree.children(node))
            if holds_part and item.quantity and node.duty_cycle:
                self._in_use.add(node)
            if item.children_required:
                self._group_children(node, item.children_required)
            if item.required and item.required < item.quantity:
                self._of_units[node] = Group(node, item.required, int(item.quantity), [self._series(node, unit=True)])
                self.redundant.add(node)
            if node in self.redundant and node.parent and item.quantity:
                self.redundant.add(node.parent)
            if node in self.redundant and not item.quantity.is_integer():
                text = "The quantity of an assembly with redundancy is not whole, so its groups are rounded up."
                self.messages.warn(text, node.path, node.locate("quantity"))
        self.messages.reverse()

    @property
    def groups(self) -> list[Group]:
        """Those that are fitted, in reading order."""
        fitted = (node for node in self.tree if node in self.redundant and node.total_quantity)
        return [group for node in fitted for group in (self._of_units.get(node), self._of_children.get(node)) if group]

    def block(self, node: Node) -> Series:
        """An item as it is listed: its whole quantity, in one unit of its parent."""
        if node not in self._blocks:
            self._blocks[node] = self._series(node, unit=False)
        return self._blocks[node]

    def _group_children(self, node: Node, required: int) -> None:
        children = []
        for child in self.tree.children(node):
            # Such a child would never fail, and so would make its group perfect.
            if child not in self._in_use:
                text = (
                    "This child, or all that is in it, is negligible, not fitted or never works, so it does not count "
                    "towards its parent's children_required. If it is a real alternative, give it the rate and duty "
                    "that it has in use."
                )
                if required < len(node.item.children):
                    self.messages.warn(text, child.path, child.locate())
            else:
                children.append(child)
        if required >= len(children):
            return
        if len({child.duties for child in children}) > 1:
            text = (
                "These redundant children have different duty cycles, and each keeps its own after another fails. "
                "Give each the duty that it has when it carries the load."
            )
            self.messages.warn(text, node.path, node.locate("children_required"))
        self._of_children[node] = Group(node, required, len(children), [self.block(child) for child in children])
        self.redundant.add(node)

    def _series(self, top: Node, unit: bool) -> Series:
        block = Series(top)
        pending = [(top, 1.0, 1)]
        while pending:
            node, units, copies = pending.pop()
            if not (unit and node is top):
                if node in self._of_units:
                    block.groups.append((self._of_units[node], copies))
                    continue
                units, copies = units * node.item.quantity, copies * math.ceil(node.item.quantity)
            if not units:
                continue
            if node.status in ("rated", "unrated"):
                block.parts.append((node, units))
            if node in self._of_children:
                block.groups.append((self._of_children[node], copies))
            elif node.item.children:
                pending += [(child, units, copies) for child in reversed(self.tree.children(node))]
        return block
