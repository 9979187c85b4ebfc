"""A group as a Markov chain: for standby of unlike members or of members with redundancy, and for repair."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from typing import Any, Literal, NamedTuple

import numpy as np

from fmeca.rma.blocks import Group, Series
from fmeca.rma.logic import Array
from fmeca.rma.voting import Chance

MAX_STATES = 100
_MAX_BLOCKS = 200
_TAYLOR_TERMS = 14
_BATCH_CELLS = 2_000_000

Outage = Literal["revealed", "hidden", "lasting"]
"""A failure is repaired at once, after the next test, or not in the mission."""


class Flow(NamedTuple):
    """What moves the chain: a block's parts fail, or a member is repaired."""

    block: Series
    outage: Outage
    repair: bool = False


State = tuple[Any, ...]
"""Of a group: its sound members as (index, state), those that run first, and those that can come back as
(index, outage, whether it has been found). Of a series: its groups' states."""
Moves = Iterator[tuple[Flow, float, State | None]]
"""A flow, what multiplies it, and the state that follows. None is failure."""
Outages = Callable[[Series], Sequence[Outage]]


class Chain(NamedTuple):
    """State 0 is the start. The state after the last, ``states``, is failure."""

    states: int
    moves: list[tuple[int, int, Flow, float]]
    tested: list[int]
    """The state that each becomes when a test finds its hidden failures."""

    def solve(self, rate_of: Callable[[Flow], Array], hours: Array, interval: float | None = None) -> Chance:
        """At the end of each phase. Rates and hours have a row for each phase and a column for each case."""
        flows = list(dict.fromkeys(flow for _, _, flow, _ in self.moves))
        hours, *arrays = np.broadcast_arrays(hours, *map(rate_of, flows))
        rates, size = dict(zip(flows, arrays, strict=True)), self.states + 1
        step = max(1, _BATCH_CELLS // size**2)
        ends = np.zeros((*hours.shape, size))
        for first in range(0, hours.shape[1], step):
            batch = slice(first, first + step)
            start = np.zeros_like(hours[0, batch])
            shares = np.zeros((len(start), 1, size))
            shares[:, 0, 0] = 1
            for phase, lengths in enumerate(hours[:, batch]):
                generator = np.zeros((len(start), size, size))
                for source, target, flow, factor in self.moves:
                    generator[:, source, target] += factor * rates[flow][phase, batch]
                if interval:
                    shares = self._with_tests(shares, generator, start, lengths, interval)
                else:
                    shares = shares @ _transitions(generator, lengths)
                ends[phase, batch], start = shares[:, 0], start + lengths
        return Chance(np.minimum(ends[..., -1], 1), np.minimum(ends[..., :-1].sum(axis=-1), 1))

    def _with_tests(self, shares: Array, generator: Array, start: Array, hours: Array, interval: float) -> Array:
        """Tests fall at whole intervals from the mission's start."""
        test = np.eye(self.states + 1)[[*self.tested, self.states]]
        head = np.minimum(interval - np.fmod(start, interval), hours)
        whole, tail = np.divmod(hours - head, interval)
        shares = shares @ _transitions(generator, head)
        reached = head == interval - np.fmod(start, interval)
        shares = np.where(reached[:, None, None], shares @ test, shares)
        cycle = _transitions(generator, np.full_like(hours, interval)) @ test
        while whole.any():
            whole, odd = np.divmod(whole, 2)
            shares = np.where(odd[:, None, None] > 0, shares @ cycle, shares)
            cycle = _squared(cycle)
        return shares @ _transitions(generator, tail)


def _unrepaired(block: Series) -> Sequence[Outage]:
    return ["lasting"] if block.causes else []


def chain_of(group: Group, outages: Outages = _unrepaired) -> Chain | None:
    """None if it would be too large, or if a group inside is more than k of n. It leaves out the group's common cause.

    Only a group without groups inside can have outages that end.
    """
    if not _is_simple(group):
        return None
    states = [_start_group(group)]
    index = {states[0]: 0}

    def number(state: State | None) -> int:
        if state is not None and state not in index:
            index[state] = len(states)
            states.append(state)
        return -1 if state is None else index[state]

    moves, tested = [], []
    for source, state in enumerate(states):
        moves += [(source, number(after), flow, factor) for flow, factor, after in _group_moves(group, state, outages)]
        tested.append(number((state[0], tuple(sorted((member, outage, True) for member, outage, _ in state[1])))))
        if len(states) > MAX_STATES:
            return None
    return Chain(len(states), moves, tested)


def _is_simple(top: Group) -> bool:
    total, pending = 0, [(top, 1)]
    while pending and total <= _MAX_BLOCKS:
        group, copies = pending.pop()
        total += copies * group.size
        for inner, count in (entry for member in group.members for entry in member.groups):
            if not isinstance(inner, Group) or inner.common:
                return False
            pending.append((inner, copies * group.repeats * count))
    return total <= _MAX_BLOCKS


def _copies(block: Series) -> list[Group]:
    return [group for group, copies in block.groups if isinstance(group, Group) for _ in range(copies)]


def _start_group(group: Group) -> State:
    members = [(index, tuple(map(_start_group, _copies(member)))) for index, member in enumerate(group.members)]
    return tuple(members * group.repeats), ()


def _series_moves(block: Series, state: State, outages: Outages) -> Moves:
    for outage in outages(block):
        yield Flow(block, outage), 1.0, None
    for place, group in enumerate(_copies(block)):
        for flow, factor, after in _group_moves(group, state[place], outages):
            yield flow, factor, None if after is None else (*state[:place], after, *state[place + 1 :])


def _group_moves(group: Group, state: State, outages: Outages) -> Moves:
    """Of the sound members, those listed first run. A spare that does not start fails the group."""
    sound, down = state
    running = group.required if group.standby else group.size

    def ordered(members: State, out: State) -> State:
        """States that differ only in the order of like units are one."""
        return (*sorted(members[:running]), *members[running:]), tuple(sorted(out))

    for place, (index, inner) in enumerate(sound):
        if not (pace := 1.0 if place < running else group.dormant):
            break
        before, behind = sound[:place], sound[place + 1 :]
        for flow, factor, after in _series_moves(group.members[index], inner, outages):
            if after is not None:
                yield flow, pace * factor, ordered((*before, (index, after), *behind), down)
                continue
            goes_on = 0.0 if len(sound) == group.required else group.starts if place < running else 1.0
            out = () if flow.outage == "lasting" else ((index, flow.outage, flow.outage == "revealed"),)
            if goes_on:
                yield flow, pace * factor * goes_on, ordered(before + behind, down + out)
            if goes_on < 1:
                yield flow, pace * factor * (1 - goes_on), None
    for place, (index, outage, found) in enumerate(down):
        if found:
            back = tuple(sorted((*sound, (index, ()))))
            yield Flow(group.members[index], outage, repair=True), 1.0, (back, down[:place] + down[place + 1 :])


def _transitions(generator: Array, hours: Array) -> Array:
    """exp of each generator times its hours, by scaling and squaring.

    SciPy's expm is accurate only relative to the largest entry. Here no term is negative, so a chance of 1e-40 keeps
    its digits.
    """
    size = generator.shape[1]
    diagonal = np.arange(size)
    flows = np.minimum(generator * hours[:, None, None], 1e290)
    leaving = flows.sum(axis=2)
    fastest = leaving.max(axis=1, keepdims=True)
    squarings = math.ceil(math.log2(2 * max(float(fastest.max()), size)))
    scale = 0.5**squarings
    shifted = flows * scale
    shifted[:, diagonal, diagonal] = (fastest - leaving) * scale
    identity = np.eye(size)
    result: Array = identity + shifted / _TAYLOR_TERMS
    for term in range(_TAYLOR_TERMS - 1, 0, -1):
        result = identity + shifted @ result / term
    result /= result.sum(axis=2, keepdims=True)
    for _ in range(squarings):
        result = _squared(result)
    return result


def _squared(transitions: Array) -> Array:
    """Each row is made to add up to 1 again, or else the rounding of fast flows would swamp the slow ones."""
    square = transitions @ transitions
    square /= square.sum(axis=2, keepdims=True)
    return square
