"""Time to repair and availability. Both work on downtime: the hours down for each hour up, which adds in series."""

from __future__ import annotations

from collections import defaultdict
from functools import lru_cache

import numpy as np

from fmeca.bom.fields import hours
from fmeca.bom.messages import Messages
from fmeca.engine.evaluation import Evaluation
from fmeca.engine.modes import FailureMode
from fmeca.engine.node import Node
from fmeca.rma import voting
from fmeca.rma.structure import Array, Group, Series, Structure, all_equal

_hours = lru_cache(maxsize=1024)(hours)


class Outages:
    """The hours that a failure keeps each item down: its repair, and if ``delayed`` the logistic delay too."""

    def __init__(self, evaluation: Evaluation, structure: Structure, delayed: bool) -> None:
        self._structure = structure
        self._shares = np.array([span.hours / evaluation.mission.hours for span in evaluation.mission.spans])
        self._known: dict[Group, Array] = {}
        self.lacking: dict[Node, list[FailureMode]] = defaultdict(list)
        """The modes that have a rate and no time."""
        self._own: dict[Node, float] = defaultdict(float)
        delays = logistic_delays(evaluation) if delayed else {}
        for mode in evaluation.modes:
            if mode.node.own_fpmh:
                delay = delays[mode.node] if delayed else 0.0
                if mode.time_to_repair and delay is not None:
                    self._own[mode.node] += mode.ratio * (_hours(mode.time_to_repair) + delay)
                else:
                    self.lacking[mode.node].append(mode)
        self._unknown: set[Node] = set()
        self._weighted: dict[Node, float] = defaultdict(float)
        """Σ λ × hours down, for one unit while it works."""
        for node in reversed(evaluation.tree) if self._own else ():
            self._weighted[node] += (node.own_fpmh or 0.0) * self._own.get(node, 0.0)
            if node in self.lacking:
                self._unknown.add(node)
            if node.parent and (units := node.item.quantity * node.duty_cycle):
                self._weighted[node.parent] += units * self._weighted[node]
                if node in self._unknown:
                    self._unknown.add(node.parent)

    @property
    def any_given(self) -> bool:
        return bool(self._own)

    def has_some(self, node: Node) -> bool:
        return node in self._own

    def mean_hours(self, node: Node) -> float | None:
        """For a failure in the item, weighted by rate. None if a time is missing, or if nothing in it fails."""
        if not node.unit_fpmh or not self._own or node in self._unknown:
            return None
        return self._weighted[node] / node.unit_fpmh

    def downtime(self, node: Node) -> float | None:
        """Of the item as it is listed, with its redundancy."""
        if node.unit_fpmh == 0:
            return 0.0
        mean = self.mean_hours(node)
        if mean is None or node.unit_fpmh is None:
            return None
        if node not in self._structure.redundant:
            return 1e-6 * node.unit_fpmh * node.item.quantity * float(self._shares @ node.working) * mean
        block = self._structure.block(node)
        for group in block.all_groups():
            if group not in self._known:
                self._known[group] = self._of_group(group)
        downtime = float(self._shares @ self._in_series(block))
        return None if node.unrated_parts and not downtime else downtime

    def is_bound(self, group: Group) -> bool:
        """Whether the group gets a figure on the safe side rather than an exact one."""
        if not (group.standby or voting.too_large(group)):
            return False
        return not (group.flat and all_equal([self._of_parts(member) for member in group.members]))

    def _of_parts(self, block: Series) -> Array:
        """Each part's rate, weighted by the hours that its failure costs."""
        return Series(block.node, [(part, units * self._own.get(part, 0.0)) for part, units in block.parts]).rates

    def _in_series(self, block: Series) -> Array:
        return sum((copies * self._known[group] for group, copies in block.groups), self._of_parts(block))

    def _of_group(self, group: Group) -> Array:
        members = [self._in_series(member) for member in group.members]
        if group.standby and not self.is_bound(group):
            return _erlang(group, members[0])
        return np.expm1(np.minimum(voting.active(group, [np.log1p(member) for member in members]).hazard, 500))


def _erlang(group: Group, member: Array) -> Array:
    """Like units in cold standby: the number under repair is Poisson, cut off where the group stops."""
    from scipy.special import gammaincc, gammaln, xlogy

    load = group.required * member
    down = np.exp(xlogy(group.fatal, load) - load - gammaln(group.fatal + 1))
    up = gammaincc(group.fatal, load)
    # Where the load is so far beyond the spares that both underflow, load / fatal bounds their ratio from above.
    downtime: Array = np.divide(down, up, out=load / group.fatal, where=up > 1e-280)
    return downtime


def logistic_delays(evaluation: Evaluation) -> dict[Node | None, float | None]:
    """Each item's, from the nearest that states one, or else from the project."""
    stated = evaluation.bom.project.logistic_delay
    delays: dict[Node | None, float | None] = {None: _hours(stated) if stated else None}
    for node in evaluation.tree:
        delays[node] = _hours(node.item.logistic_delay) if node.item.logistic_delay else delays[node.parent]
    return delays


def report_missing_times(evaluation: Evaluation, repairs: Outages, needed: set[Node], messages: Messages) -> None:
    """Where a BOM gives no times at all, only the parts in ``needed`` are named."""
    text = "The part lacks a time_to_repair, so MTTR and availability above it are unknown. Give one here or above."
    for node, modes in repairs.lacking.items():
        if node.own_total_fpmh and (repairs.any_given or node in needed):
            names = ", ".join(mode.mode for mode in modes) if repairs.has_some(node) else ""
            messages.warn(text, node.path, node.locate(), names and f"for {names}")
    delays = logistic_delays(evaluation)
    if any(delay is not None for delay in delays.values()):
        for node in evaluation.tree:
            if node.own_total_fpmh and delays[node] is None:
                text = (
                    "The part has no logistic_delay, so operational availability above it is unknown. "
                    "Give one here, above or on the project."
                )
                messages.warn(text, node.path, node.locate())
