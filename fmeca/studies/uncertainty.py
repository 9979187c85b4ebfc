"""How sure: a seeded Monte Carlo run over the inputs that are given as {nominal, min, max}."""

from __future__ import annotations

import hashlib
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from fmeca.bom.fields import RANGE_KEYS
from fmeca.bom.messages import Messages
from fmeca.engine.node import Node, Setting
from fmeca.engine.rating import is_range, with_unit
from fmeca.rma import Rma
from fmeca.studies.terms import Term, terms_of
from nswc11 import InputError, Number

Trials = NDArray[np.float64]
PERCENTILES = (5, 50, 95)


class Spread(NamedTuple):
    """An item's part of the system's rate (FPMH, children included)."""

    item: str
    label: str
    depth: int
    nominal: float | None
    p5: float | None
    p50: float | None
    p95: float | None
    mean: float | None
    trials: int
    """Those that every model below the item accepted."""


class Simulation(NamedTuple):
    spreads: list[Spread]
    """A row for each item that a range reaches, the system first. Empty if no range is in use."""
    reliability: tuple[float, ...] | None
    """The percentiles of mission reliability."""


def simulate(rma: Rma, trials: int, seed: int, messages: Messages) -> Simulation:
    evaluation, draws = rma.evaluation, _Draws(trials, seed)
    redundant = bool(rma.structure.groups)
    by_part: dict[Node, Trials] = {}
    totals = np.zeros(0)
    shifts: dict[Node, Trials] = {}
    spreads = []
    for node in reversed(evaluation.tree):
        shift = shifts.pop(node, None)
        for term in terms_of(node, evaluation.mission):
            if (rates := _rates(term, draws, messages)) is not None:
                own = term.weight * (rates - term.case.mean_fpmh)
                shift = own if shift is None else shift + own
                if redundant:
                    nominal = [[node.own_fpmh_in(phase)] for phase in range(len(node.cases))]
                    by_part.setdefault(node, np.repeat(nominal, trials, axis=1))[term.phase] = rates
        if shift is None:
            continue
        totals = np.maximum((node.total_fpmh or 0.0) + shift, 0.0)
        spreads.append(_spread(node, totals))
        if node.parent:
            shifts[node.parent] = shifts[node.parent] + shift if node.parent in shifts else shift
        draws.forget(node.path)
    if not spreads:
        messages.warn("No input in use has a range, so there is no spread to show. Give {nominal, min, max} for some.")
    valid = ~np.isnan(totals)  # the last item is the system
    if not valid.any() or rma.reliability() is None:
        return Simulation(spreads[::-1], None)
    if redundant:
        chances = rma.reliability_for({node: rates[:, valid] for node, rates in by_part.items()})
    else:
        chances = np.exp(-totals[valid] * 1e-6 * evaluation.mission.hours)
    return Simulation(spreads[::-1], tuple(round(float(p), 13) for p in np.percentile(chances, PERCENTILES)))


def _spread(node: Node, totals: Trials) -> Spread:
    valid = totals[~np.isnan(totals)]
    figures = [*np.percentile(valid, PERCENTILES), valid.mean()] if len(valid) else [None] * 4
    # Rounded, so that the last bits of a sum do not depend on the machine.
    p5, p50, p95, mean = (None if figure is None else float(f"{figure:.6g}") for figure in figures)
    return Spread(node.path, node.label, node.depth, node.total_fpmh, p5, p50, p95, mean, len(valid))


def _rates(term: Term, draws: _Draws, messages: Messages) -> Trials | None:
    """The part's own rate in each trial; NaN where its model refuses the values drawn."""
    node, model = term.node, term.case.prediction.model
    drawn = {
        setting: draws.of(setting, declared)
        for name, setting in term.case.settings.items()
        if is_range(setting) and isinstance(declared := model.input_by_name[name], Number)
    }
    if not drawn:
        return None
    rates = np.full(draws.trials, np.nan)
    broken: dict[str, None] = {}
    refusal = ""
    for trial, values in enumerate(zip(*drawn.values(), strict=True)):
        try:
            rates[trial], limits = term.rerate(dict(zip(drawn, values, strict=True)))
            broken.update(dict.fromkeys(limits))
        except InputError as error:
            refusal = refusal or error.problems[0].text
    for limit in broken:
        messages.warn(f"In some Monte Carlo trials: {limit}", node.path, node.locate())
    if refusal:
        text = (
            "The model refuses some Monte Carlo trials. They are left out, which skews the spread: narrow the ranges."
        )
        messages.warn(text, node.path, node.locate(), f"{np.isnan(rates).sum()} of {draws.trials}; {refusal}")
    return rates


class _Draws:
    """One value of each range for each trial, shared by all the parts and phases that the range reaches."""

    def __init__(self, trials: int, seed: int) -> None:
        self.trials, self._seed = trials, seed
        self._by_owner: dict[str, dict[Setting, list[str]]] = {}

    def of(self, setting: Setting, declared: Number) -> list[str]:
        known = self._by_owner.setdefault(setting.owner, {})
        if setting not in known:
            nominal, low, high = (declared.parse(setting.value[key]) for key in RANGE_KEYS)
            values = _triangular(self._shares(setting), low, nominal, high)
            known[setting] = [with_unit(value, declared) for value in values.tolist()]
        return known[setting]

    def forget(self, owner: str) -> None:
        self._by_owner.pop(owner, None)

    def _shares(self, setting: Setting) -> Trials:
        """A Latin hypercube. Each range has a stream of its own, so other items and their order do not change it."""
        name = repr((setting.owner, setting.name, setting.phase, setting.is_condition))
        random = np.random.default_rng([self._seed, *hashlib.sha256(name.encode()).digest()[:16]])
        return (random.permutation(self.trials) + random.random(self.trials)) / self.trials


def _triangular(shares: Trials, low: float, peak: float, high: float) -> Trials:
    """The quantiles of a triangular distribution."""
    width = high - low
    rising = low + np.sqrt(shares * width * (peak - low))
    falling = high - np.sqrt((1 - shares) * width * (high - peak))
    return np.where(shares * width < peak - low, rising, falling)
