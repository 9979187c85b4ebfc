"""The RMA analysis of one evaluated BOM."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Mapping
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from fmeca.bom.messages import Messages
from fmeca.engine.evaluation import Evaluation
from fmeca.engine.modes import FailureMode
from fmeca.engine.node import Node
from fmeca.engine.rollup import worked_hours
from fmeca.rma.availability import Outages, report_missing_times
from fmeca.rma.criticality import probability_level
from fmeca.rma.diagram import Block, block_diagram
from fmeca.rma.fault_tree import FaultTree
from fmeca.rma.faults import Faults
from fmeca.rma.reliability import Reliability
from fmeca.rma.requirements import Check, check_requirements, stated_requirements
from fmeca.rma.spares import Spare, spares
from fmeca.rma.structure import Array, Group, Structure
from fmeca.rma.voting import too_large


class Redundancy(NamedTuple):
    item: str
    label: str
    arrangement: str
    required: int
    size: int
    standby: bool
    series_reliability: float | None
    reliability: float | None
    unreliability: float | None
    mttf_hours: float | None
    exact: bool
    lower_bound: bool


class Rma:
    """Each figure is worked out when it is asked for. None means that it is unknown or does not exist.

    With no ``node`` a figure is the system's. An item's is that of its whole quantity in one unit of its parent, with
    its redundancy and duty cycle, over the system's mission and in the system's hours.
    """

    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation = evaluation
        self._top = evaluation.tree.top
        self._solver = Reliability(evaluation.mission)

    @cached_property
    def structure(self) -> Structure:
        return Structure(self.evaluation.tree)

    @cached_property
    def repairs(self) -> Outages:
        return Outages(self.evaluation, self.structure, delayed=False)

    @cached_property
    def delayed_repairs(self) -> Outages:
        return Outages(self.evaluation, self.structure, delayed=True) if self.repairs.any_given else self.repairs

    def reliability(self, node: Node | None = None) -> float | None:
        hazard = self._hazard(node or self._top)
        return None if hazard is None else math.exp(-hazard)

    def unreliability(self, node: Node | None = None) -> float | None:
        """1 - reliability, with all its digits."""
        hazard = self._hazard(node or self._top)
        return None if hazard is None else -math.expm1(-hazard)

    def mttf_hours(self, node: Node | None = None) -> float | None:
        node = node or self._top
        if node in self.structure.redundant:
            return self._solver.mttf(self.structure.block(node))
        fpmh = self._series_fpmh(node)
        return 1e6 / fpmh if fpmh and fpmh > 1e-290 else None

    def reliability_for(self, fpmh: Mapping[Node, ArrayLike]) -> Array:
        """The system's mission reliability in each of many trials.

        ``fpmh`` has, for the parts that vary, the own rate of one unit while it works: an array (trials,), or
        (phases, trials) if it differs by phase. Other parts keep their rates. If none varies there is one trial.
        """
        return np.exp(-self._solver.hazards_for(self.structure.block(self._top), fpmh))

    def mttr_hours(self, node: Node | None = None) -> float | None:
        return self.repairs.mean_hours(node or self._top)

    def mean_downtime_hours(self, node: Node | None = None) -> float | None:
        """MTTR and logistic delay."""
        return self.delayed_repairs.mean_hours(node or self._top)

    def availability(self, node: Node | None = None) -> float | None:
        """Inherent: with repair times alone."""
        down = self.repairs.downtime(node or self._top)
        return None if down is None else 1 / (1 + down)

    def operational_availability(self, node: Node | None = None) -> float | None:
        down = self.delayed_repairs.downtime(node or self._top)
        return None if down is None else 1 / (1 + down)

    def reliability_is_bound(self, node: Node | None = None) -> bool:
        """Whether a group in it is only bounded, so that reliability and MTTF are at least as given."""
        return any(map(self._solver.is_bound, self._groups_in(node or self._top)))

    def availability_is_bound(self, node: Node | None = None) -> bool:
        return any(map(self.repairs.is_bound, self._groups_in(node or self._top)))

    def level(self, mode: FailureMode) -> str | None:
        """A to E."""
        return probability_level(mode.fpmh, self._top.total_fpmh)

    def single_points_of(self, node: Node) -> list[FailureMode]:
        """The modes that fail the item on their own, and can have their end effect."""
        parts = (part for part, _ in self.structure.block(node).parts if any(part.working))
        return [mode for part in parts for mode in self._modes_of.get(part, ()) if mode.probability > 0]

    @cached_property
    def single_points(self) -> set[FailureMode]:
        return set(self.single_points_of(self._top))

    @cached_property
    def redundancy(self) -> list[Redundancy]:
        return [self._describe(group) for group in self.structure.groups]

    @cached_property
    def block_diagram(self) -> Block:
        return block_diagram(self.structure.block(self._top), self._solver)

    @cached_property
    def faults(self) -> Faults:
        return Faults(self.evaluation, self.structure.block(self._top))

    @cached_property
    def fault_tree(self) -> FaultTree:
        """Raises BomError if it is too large to draw out."""
        return FaultTree(self.faults)

    @cached_property
    def spares(self) -> list[Spare]:
        plan = self.evaluation.bom.project.spares
        return spares(self.evaluation.tree, plan) if plan else []

    @cached_property
    def requirements(self) -> list[Check]:
        return list(dict.fromkeys(check_requirements(self)))

    @property
    def requirements_met(self) -> bool | None:
        """None if none is stated. One that is "not shown" is not met."""
        return all(check.verdict == "met" for check in self.requirements) if self.requirements else None

    @cached_property
    def messages(self) -> Messages:
        messages = Messages(self.structure.messages)
        for group in self.structure.groups:
            self._report_bounds(group, messages)
        asked = (node for node, stated in stated_requirements(self.evaluation) if stated.min_availability is not None)
        needed = {part for node in asked for part in self.evaluation.tree.subtree(node)}
        report_missing_times(self.evaluation, self.repairs, needed, messages)
        return messages

    @cached_property
    def _modes_of(self) -> dict[Node, list[FailureMode]]:
        modes = defaultdict(list)
        for mode in self.evaluation.modes:
            modes[mode.node].append(mode)
        return modes

    def _groups_in(self, node: Node) -> list[Group]:
        return self.structure.block(node).all_groups() if node in self.structure.redundant else []

    def _series_fpmh(self, node: Node) -> float | None:
        if node.parent is None or node.unit_fpmh is None:
            return node.total_fpmh
        mission = self.evaluation.mission
        return node.unit_fpmh * node.item.quantity * worked_hours(node, mission) / mission.hours

    def _hazard(self, node: Node) -> float | None:
        fpmh = self._series_fpmh(node)
        if fpmh is None:
            return None
        if node not in self.structure.redundant:
            return fpmh * 1e-6 * self.evaluation.mission.hours
        hazard = self._solver.hazard(self.structure.block(node))
        # An unrated member never fails, which can make its group look perfect.
        return None if node.unrated_parts and not hazard else hazard

    def _describe(self, group: Group) -> Redundancy:
        node, hazard = group.node, self._solver.hazard(group.alone)
        unrated = any(member.node.unrated_parts for member in group.members)
        known = bool(hazard) or not unrated
        fpmh = sum(self._series_fpmh(member.node) or 0.0 for member in group.members)
        return Redundancy(
            item=node.path,
            label=node.label,
            arrangement=group.arrangement,
            required=group.required,
            size=group.size,
            standby=group.standby,
            series_reliability=math.exp(-fpmh * 1e-6 * self.evaluation.mission.hours) if fpmh or known else None,
            reliability=math.exp(-hazard) if known else None,
            unreliability=-math.expm1(-hazard) if known else None,
            mttf_hours=self._solver.mttf(group.alone),
            exact=not any(map(self._solver.is_bound, group.alone.all_groups())),
            lower_bound=unrated,
        )

    def _report_bounds(self, group: Group, messages: Messages) -> None:
        node = group.node
        place = node.path, node.locate("required" if group.of_units else "children_required")
        if too_large(group) and not group.alike:
            text = "This group has too many unlike members to solve exactly, so each counts as the worst of them."
            messages.warn(f"{text} Its figures are on the safe side.", *place)
        elif self._solver.is_bound(group):
            text = (
                "This standby group is too large to solve exactly, so its spares count as active, or all as its worst "
                "member. Reliability and MTTF are at least as given."
            )
            messages.warn(text, *place)
        if group.standby and self.repairs.downtime(node) and self.repairs.is_bound(group):
            text = "For availability, cold spares that are unlike or have redundancy of their own count as active."
            messages.note(f"{text} It is at least as given.", *place)
