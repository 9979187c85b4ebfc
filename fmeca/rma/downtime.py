"""A block's downtime in the steady state: the hours down for each hour up.

Arrays have an axis for the phase, one for the moment in the cycle of tests, and one for the trial.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable
from functools import cached_property
from typing import NamedTuple

import numpy as np

from fmeca.engine.modes import FailureMode
from fmeca.rma import voting
from fmeca.rma.blocks import Cause, Group, Leaf, Network, Series
from fmeca.rma.calendar import Calendar
from fmeca.rma.logic import Array
from fmeca.rma.rates import Rates, all_equal, worst
from fmeca.rma.voting import Chance

_MAX_SPARES = 2000
_NONE = np.zeros((1, 1, 1))

SPARES = "For availability, spares that are unlike, share items or have redundancy of their own count as active."
HIDDEN_SPARES = "For availability, the hidden and the revealed failures of these spares are taken together."
TOO_MANY = "For availability, each of these many unlike members counts as the worst of them."
CYCLE = "These test intervals do not repeat together within 1,000 tests, so the shortest count as always about to end."
PHASES = "A hidden mode's rate differs between phases, so each test is taken to come just before the worst of them."


class Down(NamedTuple):
    stops: Array
    """Hours down for each hour up, from failures that show at once. The rest stops meanwhile, so they add in series."""
    hides: Array
    """-ln of the chance that no hidden failure has it down. Nothing stops for those."""

    @property
    def hazard(self) -> Array:
        """-ln of the chance that it is up."""
        return np.log1p(self.stops) + self.hides

    def times(self, factor: float) -> Down:
        return Down(self.stops * factor, self.hides * factor)


def _in_series(downs: list[Down]) -> Down:
    return Down(sum((down.stops for down in downs), _NONE), sum((down.hides for down in downs), _NONE))


def _ratio(hazard: Array) -> Array:
    return np.expm1(np.minimum(hazard, 500))


class Downtime:
    def __init__(self, block: Series, rates: Rates, hours_down: Callable[[Cause], float | None], common: bool = True):
        """Without ``common``, it is worked out as if there were no common causes."""
        self._block, self._rates, self._hours_down, self._common = block, rates, hours_down, float(common)
        self._phases = rates.hours[:, 0] / rates.hours.sum()
        self._series: dict[Series, Down] = {}
        self._groups: dict[Group | Network, Down] = {}
        self.doubts: list[tuple[Group | Network | Series, str]] = []
        """Why it is only a bound on the safe side, and where."""
        hidden = [cause for cause in block.all_causes() if cause.test_hours]
        sizes = sum(group.size for group in block.all_groups() if isinstance(group, Group))
        rate = float(rates.total(hidden, "long run").max()) * max(sizes, 1)
        self.calendar = Calendar(block.intervals, rate)
        if not self.calendar.exact:
            self.doubts.append((block, CYCLE))
        self._by_phase = self._mean(self._of_series(block))
        self.ratios: Array = self._phases @ self._by_phase
        """One for each trial."""

    @cached_property
    def shares(self) -> dict[FailureMode, float]:
        """Each hidden mode's share of the downtime. Members that are down together share their group's."""
        found: dict[FailureMode, float] = defaultdict(float)
        down = Chance.of(self._of_series(self._block).hazard).fails * self.calendar.weights[:, None]
        of_phase = _part(self._phases[:, None] * self._by_phase, self.ratios)[:, None]
        pending = [(self._block, of_phase * _part(down, down.sum(axis=1, keepdims=True)))]
        for block, weight in pending:
            whole = self._of_series(block)
            each = _part(weight, whole.hazard)
            for cause in block.causes:
                if cause.test_hours:
                    found[cause.modes[0]] += float(np.sum(each * self._hidden([cause])))
            for group, copies in block.groups:
                own = self._groups[group]
                hazard = own.hides + _part(own.stops, whole.stops) * np.log1p(whole.stops)
                blame = self._blame(group)
                total = sum((part for _, part in blame), _NONE)
                pending += [(member, copies * each * hazard * _part(part, total)) for member, part in blame]
        return found

    def _mean(self, down: Down) -> Array:
        """Over the cycle of tests."""
        if len(self.calendar.weights) == 1:
            return np.broadcast_to(down.stops[:, 0], (len(self._phases), down.stops.shape[2]))
        fails, works = (self.calendar.weights @ chance for chance in Chance.of(np.minimum(down.hazard, 500)))
        ratios: Array = fails / works
        return ratios

    def _of_series(self, block: Series) -> Down:
        if block not in self._series:
            revealed = (cause for cause in block.causes if not cause.test_hours)
            stops = self._rates.total((cause.times(self._hours_down(cause) or 0.0) for cause in revealed), "long run")
            hides = self._hidden([cause for cause in block.causes if cause.test_hours], block)
            groups = [self._of_group(group).times(copies) for group, copies in block.groups]
            self._series[block] = _in_series([Down(stops[:, None], hides), *groups])
        return self._series[block]

    def _hidden(self, causes: list[Cause], block: Series | None = None) -> Array:
        """A failure is down from when it happens until its repair after the next test."""
        alike = defaultdict(list)
        for cause in causes:
            alike[cause.test_hours or 0.0, self._hours_down(cause) or 0.0].append(cause)
        hazard = _NONE
        for (interval, repair), same in alike.items():
            rates, hours = self._rates.total(same, "long run"), (self.calendar.ages(interval) + repair)[:, None]
            mean = self._phases @ rates
            excess = np.sum(np.maximum(rates - mean, 0) * self._rates.hours, axis=0)
            hazard = hazard + np.minimum(rates.max(axis=0) * hours, mean * hours + excess)
            if block and not all_equal(list(rates)):
                self.doubts.append((block, PHASES))
        return hazard

    def _of_group(self, group: Group | Network) -> Down:
        if group not in self._groups:
            members = [self._of_series(member) for member in group.members]
            hides = any(member.hides.any() for member in members)
            hazard = self._voted(group, members, hides) if isinstance(group, Group) else self._logic(group)
            downs = [Down(_NONE, hazard) if hides else Down(_ratio(hazard), _NONE)]
            if isinstance(group, Group) and (common := group.common * self._common):
                downs.append(Down(*map(worst, zip(*members, strict=True))).times(common))
            self._groups[group] = _in_series(downs)
        return self._groups[group]

    def _voted(self, group: Group, members: list[Down], hides: bool) -> Array:
        members = [member.times(1 - group.common * self._common) for member in members]
        hazards = [member.hazard for member in members]
        # A spare that does not start leaves the group down for as long as the member that it was to relieve.
        balks = (1 - group.starts) * voting.changeovers(group, [member.stops + member.hides for member in members])
        alike = group.flat and all(all_equal(values) for values in zip(*members, strict=True))
        if group.standby and alike and hides:
            self.doubts.append((group, HIDDEN_SPARES))
            hazard = voting.standby(group, members[0].stops + members[0].hides)
            hazard = np.minimum(hazard, voting.active(group, hazards).hazard + balks)
        elif group.standby and alike:
            hazard = np.log1p(_birth_and_death(group, members[0].stops) + balks)
        else:
            if not alike and (group.standby or voting.too_large(group)):
                self.doubts.append((group, SPARES if group.standby else TOO_MANY))
            hazard = voting.active(group, hazards).hazard + balks
        return np.minimum(hazard, _in_series(members).times(group.repeats).hazard)

    def _leaves(self, network: Network) -> list[Array]:
        def hazard(leaf: Leaf) -> Array:
            share = leaf.share if self._common or not (leaf.blocks or leaf.common) else float(not leaf.common)
            blocks = [self._of_series(block).times(share).hazard for block in leaf.blocks]
            return worst(blocks) if blocks else voting.leaf_hazard(leaf._replace(share=share), [])

        return list(np.broadcast_arrays(*map(hazard, network.leaves)))

    def _logic(self, network: Network) -> Array:
        if any(group.standby for group in network.groups):
            self.doubts.append((network, SPARES))
        leaves = self._leaves(network)
        return np.array(
            [
                voting.solved(network.diagram(formula), [Chance.of(leaf[phase]) for leaf in leaves]).hazard
                for phase, formula in enumerate(network.formulas)
            ]
        )

    def _blame(self, group: Group | Network) -> list[tuple[Series, Array]]:
        """For each member, in proportion, the chance that it is down while the group is."""
        if isinstance(group, Network):
            hazards = self._leaves(group)
            fatal = voting.if_leaf_down(group, group.ever, hazards)
            parts = zip(group.leaves, hazards, fatal, strict=True)
            return [
                (b, Chance.of(h).fails * chance / len(leaf.blocks)) for leaf, h, chance in parts for b in leaf.blocks
            ]
        hazards = [self._of_series(member).hazard for member in group.members]
        alone = (group.common + (1 - group.starts) * group.required) / group.size
        return [
            (member, Chance.of(hazard).fails * (chance / group.fatal + alone))
            for member, hazard, chance in zip(group.members, hazards, voting.if_down(group, hazards), strict=True)
        ]


def _part(part: Array, whole: Array) -> Array:
    return part / np.where(whole > 0, whole, 1.0)


def _birth_and_death(group: Group, member: Array) -> Array:
    """Like spares, each repaired on its own. Spares beyond a few thousand are left out, and change nothing."""
    from scipy.special import logsumexp

    spares = min(group.fatal - 1, _MAX_SPARES)
    failed = np.arange(spares + 1).reshape(-1, 1, 1, 1)
    steps = (group.required + group.dormant * (spares - failed)) / (failed + 1) * member
    with np.errstate(divide="ignore"):
        weights = np.cumsum(np.log(steps), axis=0)
    ratio: Array = np.exp(weights[-1] - np.logaddexp(0, logsumexp(weights[:-1], axis=0)))
    return ratio
