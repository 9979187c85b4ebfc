"""Mission reliability and mean time to failure of blocks. Both work on the hazard, -ln R."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import reduce
from typing import NamedTuple

import numpy as np

from fmeca.rma import voting
from fmeca.rma.ageing import Ageing
from fmeca.rma.blocks import Cause, Group, Leaf, Network, Series
from fmeca.rma.logic import Array
from fmeca.rma.markov import Chain, chain_of
from fmeca.rma.mean_life import mean_life
from fmeca.rma.rates import Rates, View, all_equal, worst
from fmeca.rma.repair import Repair
from fmeca.rma.voting import Chance

HoursDown = Callable[[Cause], float | None]
Chains = dict[Group, Chain | None]

_MAX_IN_TURN = 6

TOO_MANY = "This group has too many unlike members to solve exactly, so each counts as the worst of them."
TOO_LARGE = (
    "This standby group is too large to solve exactly, so its spares count as active, or all as its worst member."
)
AGEING = (
    "A Weibull part in this group counts at a constant rate that is no lower than its own, or as if it never waited."
)
NESTED_COMMON = (
    "The groups inside this one's members keep their whole rates, although a share counts as its common cause."
)
TANGLED = "Spares count as active here, since they share items with others or cannot always cover each other."
LATCHED = "A member whose own redundancy has failed in one phase counts as failed in the later ones too."
REPAIR = (
    "Repair in this group is only bounded: it is large or nested, shares items, or has a part with no time_to_repair, "
    "a Weibull life or another test_interval."
)


class Solved(NamedTuple):
    hazard: Array
    """At the end of each phase."""
    own: Array
    """The same without its common cause's part."""
    doubt: str | None
    """Why it is only a bound on the safe side."""
    reduced: bool
    """False where sharing out a common cause would have made the group look better than it is without one."""


class Hazards:
    """Solves blocks over the mission, or at ``times`` with each part at its mean rate."""

    def __init__(self, rates: Rates, repair: HoursDown | None, chains: Chains, times: Array | None = None) -> None:
        self._rates, self._chains, self._steady = rates, chains, times is not None
        self._hours = rates.hours if times is None else times[None, :]

        def hours_down(cause: Cause) -> float | None:
            ageing = None if self._steady else rates.ageing(cause.node)
            return repair(cause) if repair and not (ageing and ageing.falling) else None

        self.repair = Repair(lambda causes: self._total(causes, "peak"), self._hours, hours_down) if repair else None
        self._own: dict[Series, Array] = {}
        self._known: dict[Group | Network, Solved] = {}

    def of_series(self, block: Series) -> Array:
        """With a row for the end of each phase, and a column for each case."""
        own = np.cumsum(self._rate(block) * self._hours, axis=0)
        return sum((copies * self.of_group(group).hazard for group, copies in block.groups), own)

    def of_group(self, group: Group | Network) -> Solved:
        if group not in self._known:
            self._known[group] = self._group(group) if isinstance(group, Group) else self._network(group)
        return self._known[group]

    def doubts(self, block: Series) -> dict[Group | Network, str]:
        found = {}
        for group, _ in block.groups:
            if doubt := self.of_group(group).doubt:
                found[group] = doubt
            for member in group.members:
                found |= self.doubts(member)
                found |= {inner: LATCHED for inner, _ in member.groups if isinstance(inner, Network) and inner.phased}
        return found

    def alike(self, group: Group) -> bool:
        """All members have the same rate, and no redundancy of their own."""
        return group.flat and all_equal([self._rate(member) for member in group.members])

    def _total(self, causes: list[Cause], view: View) -> Array:
        if not self._steady:
            return self._rates.total(causes, view)
        hours = self._rates.hours
        mean: Array = np.sum(self._rates.total(causes, "long run") * hours, axis=0, keepdims=True) / hours.sum()
        return mean

    def _rate(self, block: Series) -> Array:
        if block not in self._own:
            self._own[block] = self._total(block.causes, "mission")
        return self._own[block]

    def _group(self, group: Group) -> Solved:
        own, doubt = self._independent(group, 1 - group.common)
        hazard, reduced = own, True
        if group.common:
            common = group.common * worst([self.of_series(member) for member in group.members])
            # Where one plain member suffices, a common cause can only do harm.
            if group.required > 1 or not group.flat:
                without = self._independent(group, 1.0)[0]
                reduced, own = bool(np.all((own + common)[-1] >= without[-1])), np.maximum(own, without - common)
            hazard = own + common
            doubt = doubt or (NESTED_COMMON if group.standby and not group.flat else None)
        if self.repair and doubt:
            hazard = np.minimum(hazard, self.repair.bound(group))
        return Solved(hazard, np.minimum(own, hazard), doubt, reduced)

    def _independent(self, group: Group, kept: float) -> tuple[Array, str | None]:
        """Without its common cause, where ``kept`` of each member's failures are its own."""
        ageing = self._ageing(group) if group.standby or self.repair else []
        if ageing and self._runs_in_turn(group):
            # Though one new part does worse than the long run, several that wear out in turn can do far better.
            starts = (True, False) if any(life.basis == "new" for life in ageing) else (True,)
            curves = ([kept * self._rates.curve(m.causes, voting.STEPS, new) for m in group.members] for new in starts)
            return worst([voting.in_turn(group, each) for each in curves]), None
        hazard, doubt = self._unrepaired(group, kept, all(life.rising for life in ageing))
        if not self.repair:
            return hazard, AGEING if ageing else doubt
        repaired = None if any(life.falling for life in ageing) else self.repair.chained(group, kept)
        if repaired is not None and not ageing and self.repair.is_exact(group):
            return repaired, None
        return hazard if repaired is None else np.minimum(hazard, repaired), REPAIR

    def _ageing(self, group: Group) -> list[Ageing]:
        """Of the parts whose rates change with their age."""
        causes = () if self._steady else (cause for member in group.members for cause in member.all_causes())
        return [life for cause in causes if (life := self._rates.ageing(cause.node)) and life.basis != "long run"]

    def _runs_in_turn(self, group: Group) -> bool:
        simple = group.flat and group.required == 1 and group.size <= _MAX_IN_TURN and not group.dormant
        return simple and not self.repair and len(self._hours) == 1

    def _unrepaired(self, group: Group, kept: float, can_wait: bool) -> tuple[Array, str | None]:
        """Spares do at least as well as active ones, and as copies of the worst member, which like members are."""
        waits, bounds = group.standby and can_wait, []
        if waits and not (group.flat and group.of_units) and (chain := self._chain(group)):
            own = dict.fromkeys(group.members, kept)
            bounds.append(
                chain.solve(lambda flow: own.get(flow.block, 1.0) * self._rate(flow.block), self._hours).hazard
            )
            if not self.repair:
                return bounds[0], None
        members = [kept * self.of_series(member) for member in group.members]
        active = voting.active(group, members).hazard + (1 - group.starts) * voting.changeovers(group, members)
        bounds += [active, group.repeats * sum(members[1:], members[0])]
        if waits and group.flat:
            highest = np.cumsum(worst([self._rate(member) for member in group.members]) * self._hours, axis=0)
            bounds.append(voting.standby(group, kept * highest))
        doubt = TOO_LARGE if group.standby else TOO_MANY if voting.too_large(group) else None
        return reduce(np.minimum, bounds), None if not doubt or self.alike(group) else doubt

    def _chain(self, group: Group) -> Chain | None:
        if group not in self._chains:
            self._chains[group] = chain_of(group)
        return self._chains[group]

    def _network(self, network: Network) -> Solved:
        hazard, reduced = self._logic(network, network.leaves), True
        if any(leaf.common for leaf in network.leaves):
            whole = [
                leaf._replace(share=float(not leaf.common)) if leaf.blocks or leaf.common else leaf
                for leaf in network.leaves
            ]
            without = self._logic(network, whole)
            hazard, reduced = np.maximum(hazard, without), bool(np.all(hazard[-1] >= without[-1]))
        if self.repair:
            hazard = np.minimum(hazard, self.repair.bound(network))
            return Solved(hazard, hazard, REPAIR, reduced)
        nested = any(leaf.common and not leaf.blocks for leaf in network.leaves)
        waits = any(group.standby for group in network.groups)
        return Solved(hazard, hazard, TANGLED if waits else NESTED_COMMON if nested else None, reduced)

    def _logic(self, network: Network, leaves: list[Leaf]) -> Array:
        of_block = {block: self.of_series(block) for block in network.members}
        hazards = np.broadcast_arrays(
            *(voting.leaf_hazard(leaf, [of_block[b] for b in leaf.blocks]) for leaf in leaves)
        )
        if self._steady or not network.phased:
            return voting.solved(network.diagram(network.ever), [Chance.of(hazard) for hazard in hazards]).hazard
        shares, phases = [_phase_of_failure(hazard) for hazard in hazards], len(network.formulas)
        return np.array(
            [voting.solved(network.diagram(network.until(n), phases + 1), shares).hazard for n in range(phases)]
        )


def _phase_of_failure(hazard: Array) -> list[Array]:
    """The chance of failing in each phase, and then that of lasting."""
    before = np.concatenate([np.zeros_like(hazard[:1]), hazard[:-1]])
    return [*(np.exp(-before) * -np.expm1(np.minimum(before - hazard, 0))), np.exp(-hazard[-1])]


class Reliability:
    def __init__(self, rates: Rates, repair: HoursDown | None) -> None:
        """``repair`` gives the hours that a failure keeps a member down, if members are repaired in the mission."""
        self._rates, self._repair = rates, repair
        self._chains: Chains = {}
        self.mission = Hazards(rates, repair, self._chains)

    def hazard(self, block: Series) -> float:
        return float(self.mission.of_series(block)[-1, 0])

    def hazards_for(self, block: Series, rates: Rates) -> Array:
        """Over the mission, for each trial of other part rates."""
        hazards: Array = Hazards(rates, self._repair, self._chains).of_series(block)[-1]
        return hazards

    def mttf(self, block: Series) -> float | None:
        """To the first failure that redundancy does not cover. None if the block never fails."""

        def hazard_at(times: Array) -> Array:
            hazards: Array = Hazards(self._rates, self._repair, self._chains, times).of_series(block)[0]
            return hazards

        fastest = max(float(self._rates.total(series.causes, "long run").max()) for series in block.all_series())
        if not fastest:
            return None
        # Each test puts a kink in the curve, and there may be millions of them.
        kinked = self._repair and block.intervals
        life = mean_life(hazard_at, 1 / max(fastest, 1e-250), 1e-5 if kinked else 1e-9)
        return life if math.isfinite(life) else None
