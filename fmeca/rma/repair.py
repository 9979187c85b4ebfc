"""Groups whose failed members are repaired while the others run."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from fmeca.rma import voting
from fmeca.rma.blocks import Cause, Group, Network, Series
from fmeca.rma.logic import Array
from fmeca.rma.markov import Flow, Outage, chain_of
from fmeca.rma.rates import all_equal, worst

_QUICKEST = 1e-6
"""Hours. It stands for a repair that takes no time."""


class Spell(NamedTuple):
    """Failures after which a block is down in the same way."""

    rate: Array
    repair_hours: Array
    """Their mean."""
    interval: float
    """The longest between their tests, or 0."""


Spells = dict[Outage, Spell]


class Repair:
    def __init__(
        self, rate_of: Callable[[list[Cause]], Array], hours: Array, hours_down: Callable[[Cause], float | None]
    ) -> None:
        """Rates and ``hours`` have a row for each phase and a column for each case."""
        self._rate_of, self._hours, self._hours_down = rate_of, hours, hours_down
        self._spells: dict[Series, Spells] = {}
        self._frequencies: dict[Group | Network, Array] = {}

    def chained(self, group: Group, kept: float) -> Array | None:
        """The hazard without its common cause, where ``kept`` of each member's rate is its own. None if too large."""
        spells = [self._of_series(member) for member in group.members]
        intervals = self._intervals(group)
        longest = max(intervals, default=None)
        if longest and len(self._hours) > 1 and any(math.remainder(longest, interval) for interval in intervals):
            return None  # it would move a test to just before a hard phase
        if self.alike(group):
            spells = [{outage: _worst([each[outage] for each in spells]) for outage in spells[0]}]
        of_block = {Series(group.node): spell for spell in spells}

        def rate_of(flow: Flow) -> Array:
            spell = of_block[flow.block][flow.outage]
            return 1 / np.maximum(spell.repair_hours, _QUICKEST) if flow.repair else kept * spell.rate

        chain = chain_of(replace(group, members=list(of_block)), lambda block: list(of_block[block]))
        return chain.solve(rate_of, self._hours, longest).hazard if chain else None

    def bound(self, group: Group | Network) -> Array:
        """A hazard on the safe side, for any group, with its common cause."""
        hazard = self._frequency(group) * self._hours
        if isinstance(group, Network) and group.phased and len(self._hours) > 1:
            # A member that is down when it becomes needed fails the network too.
            shares = [voting.Chance.of(down) for down in self._leaves_down(group)]
            changes = [voting.solved(group.diagram(formula), shares).hazard for formula in group.formulas]
            hazard = hazard + _rows([0 * changes[0], *changes[1:]])
        return np.cumsum(hazard, axis=0)

    def alike(self, group: Group) -> bool:
        first, *others = (self._of_series(member) for member in group.members)
        return all(
            spells.keys() == first.keys()
            and all(
                all_equal([np.asarray(a), np.asarray(b)])
                for k in first
                for a, b in zip(first[k], spells[k], strict=True)
            )
            for spells in others
        )

    def spread(self, group: Group) -> float:
        """The longest time that a failure in it can keep a member down, over the shortest."""
        kinds = {(c.test_hours or 0.0, self._hours_down(c)) for member in group.members for c in member.causes}
        if len(kinds) <= 1:
            return 1.0
        longest = max(interval + (math.inf if hours is None else hours) for interval, hours in kinds)
        return longest / max(min(hours or 0.0 for _, hours in kinds), _QUICKEST)

    def is_exact(self, group: Group) -> bool:
        """If the chain solves it."""
        known = not any("lasting" in self._of_series(member) for member in group.members)
        return group.flat and known and len(self._intervals(group)) <= 1

    def _intervals(self, group: Group) -> set[float]:
        return {interval for member in group.members for interval in member.intervals}

    def _of_series(self, block: Series) -> Spells:
        """A group inside counts as a part that fails as often as it can, and is down as long as its slowest member."""
        if block not in self._spells:
            causes: dict[tuple[float | None, float | None], list[Cause]] = defaultdict(list)
            for cause in block.causes:
                if cause.node.own_fpmh:
                    causes[self._hours_down(cause), cause.test_hours].append(cause)
            found: dict[Outage, list[Spell]] = defaultdict(list)
            for (hours, interval), alike in causes.items():
                outage: Outage = "lasting" if hours is None else "hidden" if interval else "revealed"
                found[outage].append(Spell(self._rate_of(alike), np.array(hours or 0.0), interval or 0.0))
            for group, copies in block.groups:
                if inside := [entry for member in group.members for entry in self._of_series(member).items()]:
                    outage = max((outage for outage, _ in inside), key=("revealed", "hidden", "lasting").index)
                    slowest = _worst([spell for _, spell in inside])
                    found[outage].append(slowest._replace(rate=copies * self._frequency(group)))
            self._spells[block] = {outage: self._together(spells) for outage, spells in found.items()}
        return self._spells[block]

    def _together(self, spells: list[Spell]) -> Spell:
        rate = sum((spell.rate for spell in spells[1:]), spells[0].rate)
        weights = self._hours if len(self._hours) > 1 else 1.0
        down = sum(np.sum(spell.rate * weights, axis=0) * spell.repair_hours for spell in spells)
        hours = down / np.maximum(np.sum(rate * weights, axis=0), 1e-300)
        return Spell(rate, hours, max(spell.interval for spell in spells))

    def _rate(self, block: Series) -> Array:
        return sum((spell.rate for spell in self._of_series(block).values()), np.zeros((len(self._hours), 1)))

    def _down(self, block: Series) -> Array:
        """As a hazard: the highest chance that it is down, at any time up to the end of each phase."""
        down = np.zeros_like(self._hours)
        for outage, spell in self._of_series(block).items():
            ever = np.cumsum(spell.rate * self._hours, axis=0)
            lately = np.maximum.accumulate(spell.rate, axis=0) * (spell.repair_hours + spell.interval)
            down = down + (ever if outage == "lasting" else np.minimum(ever, lately))
        return down

    def _leaves_down(self, network: Network) -> list[Array]:
        leaves = (leaf if leaf.common or not leaf.blocks else leaf._replace(share=1.0) for leaf in network.leaves)
        return [voting.leaf_hazard(leaf, [self._down(block) for block in leaf.blocks]) for leaf in leaves]

    def _frequency(self, group: Group | Network) -> Array:
        """At most its rate of failure: each member's, times the chance that enough of the others are down by then."""
        if group not in self._frequencies:
            self._frequencies[group] = self._of_group(group) if isinstance(group, Group) else self._of_network(group)
        return self._frequencies[group]

    def _of_group(self, group: Group) -> Array:
        rates = [self._rate(member) for member in group.members]
        fatal = voting.if_down(group, [self._down(member) for member in group.members])
        frequency = group.repeats * sum(rate * chance for rate, chance in zip(rates, fatal, strict=True))
        frequency = frequency + (1 - group.starts) * voting.changeovers(group, rates) + group.common * worst(rates)
        return np.minimum(frequency, group.repeats * sum(rates))

    def _of_network(self, network: Network) -> Array:
        down, by_phase = self._leaves_down(network), []
        for formula in network.formulas if len(self._hours) > 1 else [network.ever]:
            frequency = np.zeros_like(self._hours)
            for leaf, chance in zip(network.leaves, voting.if_leaf_down(network, formula, down), strict=True):
                if leaf.blocks:
                    share = leaf.share if leaf.common else 1.0
                    frequency = frequency + share * chance * worst([self._rate(block) for block in leaf.blocks])
            by_phase.append(frequency)
        return _rows(by_phase)


def _worst(spells: list[Spell]) -> Spell:
    rates, hours, intervals = zip(*spells, strict=True)
    return Spell(worst(rates), worst(hours), max(intervals))


def _rows(by_phase: list[Array]) -> Array:
    """Each phase's row, from the array that was worked out with that phase's logic."""
    return np.array([array[phase] for phase, array in enumerate(np.broadcast_arrays(*by_phase))])
