"""Failure logic in which one event stands in several places, solved as a decision diagram.

Each leaf is in one of a few states, the worst first, independently of the others.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

_MAX_COUNTED = 20_000


class Use(NamedTuple):
    """True if the leaf's state is at most ``level``."""

    leaf: int
    level: int = 0
    place: Hashable = None


class Gate(NamedTuple):
    needed: int
    inputs: tuple[Use | Gate, ...]


Formula = Use | Gate | bool


class TooLarge(Exception):
    pass


def at_least(needed: int, inputs: Iterable[Formula]) -> Formula:
    undecided = []
    for formula in inputs:
        if isinstance(formula, bool):
            needed -= formula
        else:
            undecided.append(formula)
    if not 0 < needed <= len(undecided):
        return needed <= 0
    return undecided[0] if len(undecided) == 1 else Gate(needed, tuple(undecided))


def any_of(inputs: Iterable[Formula]) -> Formula:
    return at_least(1, dict.fromkeys(inputs))


def both(first: Formula, second: Formula) -> Formula:
    return at_least(2, (first, second))


def replaced(formula: Formula, change: Callable[[Use], Formula]) -> Formula:
    if isinstance(formula, Gate):
        return at_least(formula.needed, [replaced(source, change) for source in formula.inputs])
    return formula if isinstance(formula, bool) else change(formula)


def at_level(formula: Formula, level: int) -> Formula:
    return replaced(formula, lambda use: use._replace(level=level))


def uses(formula: Formula) -> Iterator[Use]:
    if isinstance(formula, Gate):
        for source in formula.inputs:
            yield from uses(source)
    elif isinstance(formula, Use):
        yield formula


def fails_with(formula: Formula, leaf: int) -> bool:
    """Whether it is true when this leaf alone has failed."""
    return replaced(formula, lambda use: use.leaf == leaf) is True


def through(formula: Formula, chosen: Callable[[Use], bool]) -> Formula:
    """A chosen leaf is in state 0, and every gate above it is true."""
    if isinstance(formula, Gate):
        inside = any_of([through(source, chosen) for source in formula.inputs])
        return inside if formula.needed == 1 else both(formula, inside)
    return isinstance(formula, Use) and chosen(formula) and formula._replace(level=0)


class Diagram:
    """For each leaf in turn, a table of what is left of the formula in each of the leaf's states."""

    def __init__(self, formula: Formula, states: int, budget: float = math.inf) -> None:
        """Raises TooLarge if the work would exceed the budget."""
        self.leaves = sorted({use.leaf for use in uses(formula)})
        self._layers: list[list[Formula]] = [[formula]]
        self._tables: list[list[list[int]]] = []
        size = sum(1 for _ in uses(formula))
        for leaf in self.leaves:
            budget -= size * len(self._layers[-1])
            if budget < 0:
                raise TooLarge
            left: dict[Formula, int] = {}
            self._tables.append(
                [
                    [left.setdefault(_given(rest, leaf, state), len(left)) for state in range(states)]
                    for rest in self._layers[-1]
                ]
            )
            self._layers.append(list(left))

    def chance(self, shares: Sequence[Sequence[Array]], outcome: bool = True) -> Array:
        """``shares`` has the chance of each state of each leaf. No term is negative, so no digits are lost."""
        values = [np.array(float(end is outcome)) for end in self._layers[-1]]
        for leaf, table in zip(self.leaves[::-1], self._tables[::-1], strict=True):
            values = [
                values[row[0]]
                if len(set(row)) == 1
                else sum((share * values[after] for share, after in zip(shares[leaf], row, strict=True)), np.array(0.0))
                for row in table
            ]
        chance: Array = np.minimum(values[0], 1)
        return chance

    def least_order(self, orders: Sequence[Sequence[float]]) -> float:
        """Of a cut set, from that of each state of each leaf."""
        least = [0.0 if end else math.inf for end in self._layers[-1]]
        for leaf, table in zip(self.leaves[::-1], self._tables[::-1], strict=True):
            least = [min(order + least[after] for order, after in zip(orders[leaf], row, strict=True)) for row in table]
        return least[0]

    def minimal_sets(self, counts: Sequence[Sequence[float]]) -> float:
        """From the number of ways into each failed state of each leaf. Infinite if they are too many to follow.

        A set is minimal if it makes the formula true, but none of those that would be left without one of its events.
        """
        paths: dict[tuple[int, frozenset[int]], float] = {(0, frozenset()): 1.0}
        for leaf, table, left in zip(self.leaves, self._tables, self._layers[1:], strict=True):
            onward: dict[tuple[int, frozenset[int]], float] = {}
            for (place, smaller), number in paths.items():
                for state, ways in enumerate((*counts[leaf], 1.0)):
                    after, others = table[place][state], {table[other][state] for other in smaller}
                    if state < len(counts[leaf]):
                        others.add(table[place][-1])
                    needless = after in others or any(left[other] is True for other in others)
                    if ways and left[after] is not False and not needless:
                        key = after, frozenset(other for other in others if left[other] is not False)
                        onward[key] = onward.get(key, 0.0) + number * ways
            if len(paths := onward) > _MAX_COUNTED:
                return math.inf
        return sum(number for (place, _), number in paths.items() if self._layers[-1][place])


def _given(formula: Formula, leaf: int, state: int) -> Formula:
    return replaced(formula, lambda use: state <= use.level if use.leaf == leaf else use)
