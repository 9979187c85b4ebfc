"""Which of the listed units can fail: a spare waits until it is needed, and a shared item is there only once."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from fmeca.bom.messages import Messages
from fmeca.engine.node import Node
from fmeca.engine.tree import Tree

ByPhase = tuple[float, ...]

_PHYSICAL = (
    "quantity",
    "required",
    "children_required",
    "standby",
    "common_cause",
    "start_probability",
    "dormant_ratio",
)


class Count(NamedTuple):
    """An item within one working unit of another, in each phase."""

    units: ByPhase
    """Those that can fail. A waiting spare counts by its dormant ratio."""
    duty: ByPhase

    def unit_hours(self, phase: int) -> float:
        return self.units[phase] * self.duty[phase]


def running_units(node: Node) -> float:
    """Of the item's own quantity."""
    item = node.item
    if item.standby and item.required and item.required < item.quantity:
        return item.required + (item.dormant_ratio or 0.0) * (item.quantity - item.required)
    return item.quantity


class Shares:
    def __init__(self, tree: Tree) -> None:
        self._tree = tree
        self._duties: dict[Node, ByPhase] = {}
        self._members: dict[Node, dict[Node, ByPhase]] = {}
        self._waiting: dict[Node, dict[Node, ByPhase]] = {}

    def members(self, assembly: Node) -> dict[Node, ByPhase]:
        """The children that count towards children_required, each with the share of each phase in which it works.

        A child that could never fail would make its group perfect, so it is none.
        """
        if assembly not in self._members:
            listed = [child for child in self._tree.children(assembly) if not child.item.in_series]
            duties = self._held_back([child for child in listed if any(self._duty(child))])
            self._members[assembly] = {child: duty for child, duty in duties.items() if any(duty)}
        return self._members[assembly]

    def running(self, child: Node) -> ByPhase:
        """1 in each phase, or its parent's dormant ratio where enough of the members before it do the work."""
        parent, always = child.parent, (1.0,) * len(child.duties)
        if not (parent and parent.item.standby and (required := parent.item.children_required)):
            return always
        if parent not in self._waiting:
            members, dormant = self.members(parent), parent.item.dormant_ratio or 0.0
            phases = [
                [dormant if waits else 1.0 for waits in _waiting(duties, required)]
                for duties in zip(*members.values(), strict=True)
            ]
            self._waiting[parent] = dict(zip(members, zip(*phases, strict=True), strict=True))
        return self._waiting[parent].get(child, always)

    def within(self, top: Node, whole: bool = False) -> dict[Node, Count]:
        """One working unit of the item, or its ``whole`` quantity, and all below it.

        Of a shared item's listings, only the one that fails most often counts.
        """
        one = (1.0,) * len(top.duties)
        counts = {top: Count((running_units(top),) * len(one), top.duties) if whole else Count(one, one)}
        for node in self._tree.subtree(top)[1:]:
            assert node.parent
            outer, each = counts[node.parent], running_units(node)
            units = (above * share for above, share in zip(outer.units, self.running(node), strict=True))
            counts[node] = Count(
                tuple(each * (min(count, 1.0) if node.item.shared else count) for count in units),
                tuple(above * own for above, own in zip(outer.duty, node.duties, strict=True)),
            )
        for twins in {node.twins for node in counts if node.twins}:
            listed = [twin for twin in twins if twin in counts]
            busiest = [_busiest(listed, counts, phase) for phase in range(len(one))]
            for twin in listed:
                kept = (
                    count if twin is chosen else 0.0 for count, chosen in zip(counts[twin].units, busiest, strict=True)
                )
                counts[twin] = counts[twin]._replace(units=tuple(kept))
        return counts

    def uneven(self) -> set[Node]:
        """The items whose rate is not the plain sum of their children's."""
        found: set[Node] = set()
        for node in reversed(self._tree):
            if node.item.standby and node.item.children_required:
                found.add(node)
            if node.parent and (node in found or node.item.standby or node.item.shared):
                found.add(node.parent)
        return found

    def unit_terms(self, top: Node) -> dict[Node, float]:
        """Each part's share of the FPMH of one unit while it works."""
        return {
            node: sum(share * count.unit_hours(n) * node.own_fpmh_in(n) for n, share in enumerate(top.weights))
            for node, count in self.within(top).items()
            if node.status == "rated"
        }

    def _held_back(self, children: list[Node]) -> dict[Node, ByPhase]:
        """Each one's duty, lowered to that of any part of it that works less than the same part of a partner.

        Otherwise a pipe that is always full would let a train whose pump rests cover one whose pump runs.
        """
        busiest = {child: self._duty(child) for child in children}
        same: dict[object, dict[Node, list[ByPhase]]] = defaultdict(lambda: defaultdict(list))
        for child in children:
            for part in self._needed(child):
                same[part.item.part_number or (part.label, part.model and part.model.type)][child].append(part.working)
        held = dict(busiest)
        for holders in (holders for holders in same.values() if len(holders) > 1):
            duties = {child: _highest(parts) for child, parts in holders.items()}
            most = _highest(duties.values())
            for child, duty in duties.items():
                held[child] = tuple(
                    kept if can_cover(own, other) else min(kept, own)
                    for kept, own, other in zip(held[child], duty, most, strict=True)
                )
        # Where the busiest members would all be lowered, the group would be asked for less than it does.
        lowered = list(map(can_cover, _highest(held.values()), _highest(busiest.values())))
        return {
            child: tuple(low if lower else high for low, high, lower in zip(held[child], duty, lowered, strict=True))
            for child, duty in busiest.items()
        }

    def _needed(self, node: Node) -> Iterator[Node]:
        """The parts in it that can fail, are its own, and have no unlike partner inside it."""
        for child in self._tree.children(node):
            item = child.item
            if item.quantity and not item.shared and (item.in_series or not node.item.children_required):
                if child.status in ("rated", "unrated"):
                    yield child
                yield from self._needed(child)

    def _duty(self, node: Node) -> ByPhase:
        """That of the busiest thing in it that can fail."""
        if node not in self._duties:
            inside = [self._duty(child) for child in self._tree.children(node)]
            inside += [node.working] if node.status in ("rated", "unrated") else []
            idle = (0.0,) * len(node.working)
            self._duties[node] = _highest([idle, *inside]) if node.item.quantity else idle
        return self._duties[node]


def listing_of(node: Node) -> Node | None:
    """The shared item that it is, or lies in."""
    while node.twins and not node.item.shared and node.parent:
        node = node.parent
    return node if node.twins else None


def can_cover(duty: float, other: float) -> bool:
    """Whether a member that works this share of the time can do the other's work."""
    return duty >= other * (1 - 1e-9)


def _highest(duties: Iterable[ByPhase]) -> ByPhase:
    return tuple(map(max, zip(*duties, strict=True)))


def _waiting(duties: ByPhase, required: int) -> list[bool]:
    waits, busiest = [], list[float]()
    for duty in duties:
        waits.append(len(busiest) == required and can_cover(busiest[0], duty))
        if not waits[-1]:
            busiest = sorted([*busiest, duty])[-required:]
    return waits


def _busiest(listings: list[Node], counts: dict[Node, Count], phase: int) -> Node:
    return max(listings, key=lambda twin: counts[twin].unit_hours(phase) * (twin.own_fpmh_in(phase) or 1e-300))


def find_twins(tree: Tree, messages: Messages) -> None:
    """Gives each shared item, and all that is in it, its other listings."""
    by_name: dict[str, list[Node]] = defaultdict(list)
    for node in tree:
        if node.item.shared and node.total_quantity:
            by_name[node.item.shared.casefold()].append(node)
    for first, *others in by_name.values():
        if not others and first.total_quantity == first.item.quantity:
            text = "No other item has this shared name, so it has no effect. Give every listing the same name."
            messages.warn(text, first.path, first.locate("shared"), first.item.shared or "")
            continue
        insides = [tree.subtree(listing) for listing in (first, *others)]
        if all(_check_listing(inside, insides[0], messages) for inside in insides):
            for twins in zip(*insides, strict=True):
                for twin in twins:
                    twin.twins = twins


def _check_listing(inside: list[Node], first: list[Node], messages: Messages) -> bool:
    listing, other = inside[0], first[0].path
    if nested := next((node for node in inside[1:] if node.item.shared), None):
        text = f"The item is shared and lies in the shared item {listing.path}. List it beside that, or remove shared."
        messages.error(text, nested.path, nested.locate("shared"))
        return False
    if _shape(inside) != _shape(first):
        text = (
            f'This listing of the shared item "{listing.item.shared}" differs from {other} in its type, quantity, '
            "redundancy or parts. Describe both alike, as an alias or a library does."
        )
        messages.error(text, listing.path, listing.locate("shared"))
        return False
    if not all(map(_rated_alike, inside, first)):
        text = "The listings of a shared item differ in rate or duty, so the one that fails most often counts."
        messages.warn(text, listing.path, listing.locate("shared"), f"compare {other}")
    return True


def _shape(inside: list[Node]) -> list[object]:
    return [
        (
            node.depth - inside[0].depth,
            node.status,
            node.model and node.model.type,
            node is not inside[0] and node.item.in_series,
            [getattr(node.item, key) for key in _PHYSICAL],
        )
        for node in inside
    ]


def _rated_alike(node: Node, other: Node) -> bool:
    """In the phases in which both work."""
    return all(
        math.isclose(duty * node.own_fpmh_in(phase), other_duty * other.own_fpmh_in(phase), rel_tol=1e-9)
        for phase, (duty, other_duty) in enumerate(zip(node.working, other.working, strict=True))
        if duty and other_duty
    )
