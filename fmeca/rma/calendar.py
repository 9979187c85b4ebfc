"""The moments at which to look at hidden failures, so that a weighted sum is the mean over their tests' cycle."""

from __future__ import annotations

import math
from collections.abc import Collection
from fractions import Fraction
from functools import cache

import numpy as np

from fmeca.rma.logic import Array

_MAX_TESTS = 1000
_POINTS = 8


class Calendar:
    """All tests start together and then keep their own intervals.

    Where the whole takes too many tests to repeat, the shortest intervals count as always being about to end.
    """

    def __init__(self, intervals: Collection[float], rate: float) -> None:
        """``rate`` is that of all hidden failures together, which sets how closely a cycle's start is followed."""
        kept = sorted({Fraction(interval).limit_denominator(10**6) or Fraction(interval) for interval in intervals})
        self.exact = True
        while sum(_cycle(kept) / interval for interval in kept) > _MAX_TESTS:
            kept, self.exact = kept[1:], False
        self._shortest = float(kept[0]) * (1 - 1e-9) if kept else math.inf
        self.weights: Array = np.ones(1)
        self._middles = self._offsets = np.zeros(1)
        if kept:
            cycle = _cycle(kept)
            tests = np.array(sorted({float(step * n) for step in kept for n in range(int(cycle / step) + 1)}))
            lengths = np.diff(tests)[:, None]
            points, weights = _graded_rule(min(math.ceil(math.log2(max(rate * lengths.max(), 1))), 30))
            self.weights = (lengths * weights).ravel() / float(cycle)
            self._middles = np.repeat(tests[:-1] + lengths[:, 0] / 2, len(points))
            self._offsets = (lengths * (points - 0.5)).ravel()

    def ages(self, interval: float) -> Array:
        """At each moment, the hours since the last test."""
        if interval < self._shortest:
            return np.full_like(self.weights, interval)
        return np.maximum(np.fmod(self._middles, interval) + self._offsets, 0)


def _cycle(intervals: list[Fraction]) -> Fraction:
    return Fraction(
        math.lcm(*(step.numerator for step in intervals)), math.gcd(*(step.denominator for step in intervals))
    )


@cache
def _graded_rule(halvings: int) -> tuple[Array, Array]:
    """Gauss's rule from 0 to 1, on panels that halve towards 0, where a high rate does most of its work."""
    edges = np.append(0.0, 0.5 ** np.arange(halvings, -1, -1))
    points, weights = np.polynomial.legendre.leggauss(_POINTS)
    widths = np.diff(edges)[:, None]
    return (edges[:-1, None] + widths * (points + 1) / 2).ravel(), (widths * weights / 2).ravel()
