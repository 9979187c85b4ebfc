"""The RMA analysis of one evaluated BOM."""

from __future__ import annotations

from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from fmeca.bom.messages import Messages
from fmeca.engine.modes import FailureMode
from fmeca.rma.availability import report_missing_times
from fmeca.rma.criticality import probability_level
from fmeca.rma.diagram import Block, Diagram
from fmeca.rma.doubts import doubts
from fmeca.rma.events import Events
from fmeca.rma.fault_tree import FaultTree
from fmeca.rma.faults import Faults, is_counted
from fmeca.rma.figures import Figures
from fmeca.rma.hidden import HiddenMode, hidden_modes
from fmeca.rma.rates import Scale
from fmeca.rma.redundancy import Redundancy, describe
from fmeca.rma.requirements import Check, check_requirements, meets, stated_requirements
from fmeca.rma.spares import Spare, spares


class Rma(Figures):
    """The figures, and all that is built on them."""

    def level(self, mode: FailureMode) -> str | None:
        """A to E."""
        return probability_level(mode.fpmh if is_counted(mode) else None, self._top.total_fpmh)

    def end_effect_probability(self, mode: FailureMode) -> float | None:
        """Over the mission, with redundancy."""
        return self.faults.probability(mode)

    @cached_property
    def single_points(self) -> dict[FailureMode, str]:
        """Each with why no redundancy covers it."""
        return self.single_points_of(self._top)

    @cached_property
    def redundancy(self) -> list[Redundancy]:
        return [describe(group, block, self) for group, block in self.structure.groups.items()]

    @cached_property
    def block_diagram(self) -> Block:
        return Diagram(self.structure, self.solver).of_system(self.structure.block(self._top))

    @cached_property
    def hidden_modes(self) -> list[HiddenMode]:
        return hidden_modes(self)

    @cached_property
    def faults(self) -> Faults:
        system = Events(self.rates, self.solver.mission).of_system(self.structure.block(self._top))
        return Faults(self.evaluation, system, self.rates)

    @cached_property
    def fault_tree(self) -> FaultTree:
        """Raises BomError if it is too large to draw out."""
        return FaultTree(self.faults)

    @cached_property
    def spares(self) -> list[Spare]:
        plan = self.evaluation.bom.project.spares
        return spares(self.evaluation.tree, self.evaluation.mission, plan) if plan else []

    @cached_property
    def requirements(self) -> list[Check]:
        return list(dict.fromkeys(check_requirements(self)))

    @property
    def requirements_met(self) -> bool | None:
        """None if none is stated. One that is "not shown" is not met."""
        return all(check.verdict == "met" for check in self.requirements) if self.requirements else None

    def meets(self, check: Check, scale: Scale) -> NDArray[np.bool_] | None:
        """Whether the figure suffices in each trial of scaled part rates. None if there is no such figure."""
        return meets(self, check, scale)

    @cached_property
    def messages(self) -> Messages:
        messages = doubts(self, self.single_points)
        asked = (node for node, stated in stated_requirements(self.evaluation) if stated.min_availability is not None)
        needed = {part for node in asked for part in self.evaluation.tree.subtree(node)}
        report_missing_times(self.evaluation, self.repairs, needed, messages)
        return Messages(dict.fromkeys(messages))
