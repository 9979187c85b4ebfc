"""The reliability block diagram, as plain data."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from typing import Literal, NamedTuple

from fmeca.engine.node import Node
from fmeca.engine.shares import listing_of
from fmeca.rma.blocks import Cause, Group, Network, Series
from fmeca.rma.faults import is_incomplete
from fmeca.rma.reliability import Reliability
from fmeca.rma.structure import Structure, plain


class Block(NamedTuple):
    """A box ("parts"), a row of blocks ("series"), or blocks side by side ("active", "standby").

    A group of an item's like units has one block, which stands for each of its ``size`` members.
    """

    kind: Literal["parts", "series", "active", "standby"]
    label: str
    item: str
    """The path of the item that it is, or lies in."""
    detail: str
    """Such as "12 parts in series" or "1 of 2 units, cold standby"."""
    reliability: float | None
    """Of one copy, over the mission. A cold spare's is what it would have if it ran throughout."""
    unreliability: float | None
    lower_bound: bool
    """It holds unrated parts, or an assembly that lacks terms."""
    blocks: tuple[Block, ...] = ()
    required: int = 1
    size: int = 1
    copies: int = 1
    """How many of it stand in series."""


class Diagram:
    """Uncovered modes and common causes are boxes in series. A shared item is drawn wherever it is needed."""

    def __init__(self, structure: Structure, reliability: Reliability) -> None:
        self._structure, self._reliability = structure, reliability

    def of_system(self, system: Series) -> Block:
        hoisted = {cause.modes for series in system.all_series() for cause in series.uncovered}
        own = [cause for cause in system.causes if cause.modes not in hoisted]
        return self._row(system, own, [cause for cause in system.causes if cause.modes in hoisted])

    def _hazard(self, block: Series) -> float:
        return self._reliability.hazard(self._structure.tied(block) if block.listings else block)

    def _row(self, block: Series, causes: list[Cause], uncovered: Sequence[Cause] = ()) -> Block:
        node = block.node
        row = [self._shared(listing) for listing in {listing.twins: listing for listing in block.shared}.values()]
        row += [box._replace(copies=copies) for group, copies in block.groups for box in self._group(group)]
        if uncovered:
            modes = "1 mode" if len(uncovered) == 1 else f"{len(uncovered):,} modes"
            row.insert(0, self._box(node, "Not covered by redundancy", modes, uncovered))
        by_listing = defaultdict(list)
        for cause in causes:
            by_listing[None if node.twins else listing_of(cause.node)].append(cause)
        causes = by_listing.pop(None, [])
        row[:0] = [self._box(it, it.label, f"shared: {it.item.shared}", own) for it, own in by_listing.items() if it]
        if causes or not row:
            parts = list(dict.fromkeys(cause.node for cause in causes))
            label = node.label if not row else parts[0].label if len(parts) == 1 else f"Rest of {node.label}"
            row.insert(0, self._box(node, label, f"{len(parts):,} parts in series" if len(parts) > 1 else "", causes))
        if len(row) == 1 and row[0].copies == 1:
            return row[0]
        return Block("series", node.label, node.path, "", *_figures(self._hazard(block), node.lower_bound), tuple(row))

    def _box(self, node: Node, label: str, detail: str, causes: Sequence[Cause]) -> Block:
        unrated = any(cause.node.status == "unrated" or is_incomplete(cause.node) for cause in causes)
        return Block("parts", label, node.path, detail, *_figures(self._hazard(Series(node, list(causes))), unrated))

    def _shared(self, listing: Node) -> Block:
        physical = self._structure.physical(listing)
        box = self._row(physical, physical.causes)
        detail = "; ".join(filter(None, (f"shared: {listing.item.shared}", box.detail)))
        return box._replace(item=listing.path, detail=detail)

    def _group(self, solved: Group | Network) -> list[Block]:
        node = solved.node
        if isinstance(solved, Network) and not solved.of_one:
            return [self._row(solved.source, [])]
        hazard = self._hazard(Series(node, groups=[(solved, 1)]))
        group, boxes = plain(solved), []
        members = tuple(self._row(member, member.causes) for member in group.members)
        unrated, details = any(member.lower_bound for member in members), [group.arrangement]
        if group.common and solved is group and not group.listings:
            own = float(self._reliability.mission.of_group(group).own[-1, 0])
            detail = f"{100 * group.common:.3g} % of a member's rate"
            boxes.append(
                Block("parts", f"Common cause in {node.label}", node.path, detail, *_figures(hazard - own, unrated))
            )
            hazard = own
        elif group.common:
            details.append(f"common cause {100 * group.common:.3g} %")
        details += [f"{100 * group.starts:.6g} % start"] if group.starts < 1 else []
        details += ["not at all times"] if group.demands else []
        kind: Literal["standby", "active"] = "standby" if group.standby else "active"
        figures = _figures(hazard, unrated)
        return [
            Block(kind, node.label, node.path, ", ".join(details), *figures, members, group.required, group.size),
            *boxes,
        ]


def _figures(hazard: float, unrated: bool) -> tuple[float | None, float | None, bool]:
    return (None, None, True) if unrated and not hazard else (math.exp(-hazard), -math.expm1(-hazard), unrated)
