"""Short numbers for print: 1.2.3 for an item, and 1.2.3-A for a mode. Unlike ids, they move when the design does."""

from __future__ import annotations

from collections import Counter
from string import ascii_uppercase

from fmeca.engine.evaluation import Evaluation
from fmeca.engine.node import Node


def item_numbers(evaluation: Evaluation) -> dict[Node, str]:
    numbers: dict[Node, str] = {}
    seen = Counter[Node | None]()
    for node in evaluation.tree:
        seen[node.parent] += 1
        numbers[node] = f"{numbers[node.parent]}.{seen[node.parent]}" if node.parent else "1"
    return numbers


def mode_numbers(evaluation: Evaluation) -> list[str]:
    """In the order of ``evaluation.modes``."""
    items, seen, numbers = item_numbers(evaluation), Counter[Node](), []
    for mode in evaluation.modes:
        numbers.append(f"{items[mode.node]}-{_letters(seen[mode.node])}")
        seen[mode.node] += 1
    return numbers


def _letters(index: int) -> str:
    """
    >>> [_letters(index) for index in (0, 25, 26, 702)]
    ['A', 'Z', 'AA', 'AAA']
    """
    rounds, letter = divmod(index, len(ascii_uppercase))
    return (_letters(rounds - 1) if rounds else "") + ascii_uppercase[letter]
