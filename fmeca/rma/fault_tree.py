"""The fault tree, with a gate or basic event for each copy of each block. Its logic is that of the fault summary."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from fmeca.bom.messages import BomError
from fmeca.rma.faults import Effect, Faults
from fmeca.rma.structure import Group, Series

MAX_EVENTS = 1_000_000


class Gate(NamedTuple):
    """It occurs when at least ``needed`` of its inputs do."""

    label: str
    needed: int
    inputs: Sequence[str]


class BasicEvent(NamedTuple):
    label: str
    mode: str
    probability: float
    unrated: bool


_Outputs = tuple[list[str], dict[Effect, list[str]]]
"""The events of which any one fails a block, and of which any one gives each end effect."""


class FaultTree:
    """Each end effect that can occur has a top gate, named by its id in the fault summary."""

    def __init__(self, faults: Faults) -> None:
        self.gates: dict[str, Gate] = {}
        self.events: dict[str, BasicEvent] = {}
        self._faults = faults
        self._events_of = {block: list(faults.events(block)) for block in faults.system.all_series()}
        _, effects = self._expand()
        tops = {
            fault.id: Gate(fault.end_effect or "End effect unassigned", 1, effects[fault.end_effect])
            for fault in faults.summary
            if fault.end_effect in effects
        }
        self._keep_only_below(tops)

    def _expand(self) -> _Outputs:
        system = self._faults.system
        groups = system.all_groups()
        copies = dict(system.groups)
        size = len(self._events_of[system])
        for group in reversed(groups):
            each = copies[group] * group.repeats
            for member in group.members:
                copies.update((inner, each * count) for inner, count in member.groups)
                size += each * (1 + len(self._events_of[member]))
            if size > MAX_EVENTS:
                text = (
                    f"With each redundant unit drawn out, the fault tree has more than {MAX_EVENTS:,} events. "
                    "Leave xml out of --format, or analyse a smaller assembly."
                )
                raise BomError.at(group.node.locate(), text)
        made: dict[Group, list[_Outputs]] = {}
        for group in groups:
            members = group.members * group.repeats
            made[group] = [
                self._group(group, [self._series(member, made) for member in members]) for _ in range(copies[group])
            ]
        return self._series(system, made)

    def _series(self, block: Series, made: dict[Group, list[_Outputs]]) -> _Outputs:
        failures, effects = [], defaultdict(list)
        for mode, has_effect, hazard in self._events_of[block]:
            name = f"E{len(self.events) + 1}"
            label = f"{mode.node.label}: {mode.mode}" + ", without its end effect" * (not has_effect)
            self.events[name] = BasicEvent(label, mode.id, -math.expm1(-hazard), mode.fpmh is None)
            failures.append(name)
            if has_effect:
                effects[mode.end_effect].append(name)
        for group, count in block.groups:
            for _ in range(count):
                fails, with_effect = made[group].pop()
                failures += fails
                for effect, names in with_effect.items():
                    effects[effect] += names
        return failures, effects

    def _group(self, group: Group, members: list[_Outputs]) -> _Outputs:
        blocks = group.members * group.repeats
        inputs = [
            self._gate(block.node.label + f", unit {number}" * group.of_units + " fails", 1, failures)
            for number, (block, (failures, _)) in enumerate(zip(blocks, members, strict=True), 1)
            if failures
        ]
        if len(inputs) < group.fatal:
            return [], {}
        label = group.node.label
        failed = self._gate(f"{label} fails ({group.arrangement})", group.fatal, inputs)
        causes: dict[Effect, list[str]] = defaultdict(list)
        for _, effects in members:
            for effect, names in effects.items():
                causes[effect] += names
        every_cause = [name for failures, _ in members for name in failures]
        outputs = {}
        for effect, names in causes.items():
            if names == every_cause:
                outputs[effect] = [failed]
            else:
                some = self._gate(f"{label}: a mode with the end effect occurs", 1, names)
                outputs[effect] = [self._gate(f"{label} fails with the end effect", 2, [failed, some])]
        return [failed], outputs

    def _gate(self, label: str, needed: int, inputs: list[str]) -> str:
        name = f"G{len(self.gates) + 1}"
        self.gates[name] = Gate(label, needed, inputs)
        return name

    def _keep_only_below(self, tops: dict[str, Gate]) -> None:
        """A solver takes any gate that nothing uses for a top event."""
        used = {name for gate in tops.values() for name in gate.inputs}
        for name, gate in reversed(self.gates.items()):
            if name in used:
                tops[name] = gate
                used.update(gate.inputs)
        self.gates = tops
        self.events = {name: event for name, event in self.events.items() if name in used}
