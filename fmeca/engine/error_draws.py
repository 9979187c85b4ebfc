"""Trials of the rates' errors. They depend on the sources alone, so no seed is needed and no order matters."""

from __future__ import annotations

import hashlib
import math
import zlib
from collections import defaultdict
from collections.abc import Hashable, Iterable
from functools import cache, lru_cache
from statistics import NormalDist
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from fmeca.catalogue.error_factors import COMMON_SHARE
from fmeca.engine.errors import RateError

Key = TypeVar("Key", bound=Hashable)
Trials = NDArray[np.float64]
Weighted = Iterable[tuple[RateError, float]]
"""Rates, each with its error."""

TRIALS = 10_000
_OWN_STREAMS, _POOLED_STREAMS = 100, 50


class ErrorDraws:
    """True rate over stated rate, in each trial.

    The sources that weigh most have a stream each. The rest share a few, which bounds time and memory, and can only
    widen a range.
    """

    def __init__(self, rates: Weighted) -> None:
        weights = summed((error.source, fpmh) for error, fpmh in rates)
        self._heaviest = set(sorted(weights, key=lambda source: (-weights[source], source))[:_OWN_STREAMS])

    def of(self, error: RateError) -> Trials:
        return _ratios(self._drawn_as(error))

    def total(self, rates: Weighted) -> Trials:
        """The sum of the true rates."""
        weights = summed((self._drawn_as(error), fpmh) for error, fpmh in rates)
        total = np.zeros(TRIALS)
        for error in sorted(weights, key=repr):
            total += weights[error] * _ratios(error)
        return total

    def _drawn_as(self, error: RateError) -> RateError:
        if error.source in self._heaviest:
            return error
        return error._replace(source=f"pool {zlib.crc32(_bytes(error.source)) % _POOLED_STREAMS}")


def percentiles(trials: Trials, *percents: float) -> list[float]:
    """Each trial stands for the middle of its stratum, so a single source's percentiles come out exact."""
    return [float(value) for value in np.percentile(trials, percents, method="hazen")]


def summed(entries: Iterable[tuple[Key, float]]) -> dict[Key, float]:
    grouped: dict[Key, list[float]] = defaultdict(list)
    for key, value in entries:
        grouped[key].append(value)
    return {key: math.fsum(values) for key, values in grouped.items()}


@lru_cache(maxsize=256)
def _ratios(error: RateError) -> Trials:
    return error.shape.at(_scores(error.source, error.document))


@lru_cache(maxsize=256)
def _scores(source: str, document: str) -> Trials:
    """A Latin hypercube of normal scores, whose order leans towards that of the document's."""
    own = _shuffled(source)
    if not document:
        return own
    scores = np.empty(TRIALS)
    scores[np.argsort(math.sqrt(1 - COMMON_SHARE) * own + math.sqrt(COMMON_SHARE) * _scores(document, ""))] = _strata()
    return scores


def _shuffled(name: str) -> Trials:
    return np.random.default_rng(list(hashlib.sha256(_bytes(name)).digest()[:16])).permutation(_strata())


def _bytes(name: str) -> bytes:
    return name.encode(errors="replace")


@cache
def _strata() -> Trials:
    normal = NormalDist()
    return np.array([normal.inv_cdf((index + 0.5) / TRIALS) for index in range(TRIALS)])
