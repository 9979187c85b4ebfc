"""How sure: a seeded Monte Carlo run over the inputs that are given as {nominal, min, max}."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from fmeca.bom.messages import Messages
from fmeca.engine.error_draws import TRIALS, Trials
from fmeca.engine.node import Node
from fmeca.engine.rating import is_range
from fmeca.rma import Rma
from fmeca.studies.draws import InputDraws
from fmeca.studies.terms import Term, terms_of
from nswc11 import InputError, Number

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
    input_ratios: dict[Node, Trials]
    """For each part that a range reaches, its own rate in each trial over the nominal one."""


def simulate(rma: Rma, trials: int, seed: int, messages: Messages) -> Simulation:
    evaluation, draws = rma.evaluation, InputDraws(rma.evaluation, trials, seed)
    intricate = not rma.is_plain()
    by_part: dict[Node, Trials] = {}
    totals = np.zeros(0)
    shifts: dict[Node, Trials] = {}
    ratios: dict[Node, Trials] = {}
    spreads = []
    for node in reversed(evaluation.tree):
        shift = shifts.pop(node, None)
        for term in terms_of(node, evaluation.mission):
            if (rates := _rates(term, draws, messages)) is not None:
                own = term.weight * (rates - term.case.mean_fpmh)
                shift = own if shift is None else shift + own
                if node.own_fpmh:
                    change = node.weights[term.phase] * (rates[:TRIALS] - term.case.mean_fpmh) / node.own_fpmh
                    ratios[node] = np.maximum(ratios.get(node, 1.0) + change, 0.0)
                if intricate:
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
        return Simulation(spreads[::-1], None, ratios)
    if intricate:
        chances = rma.reliability_for({node: rates[:, valid] for node, rates in by_part.items()})
    else:
        chances = np.exp(-totals[valid] * 1e-6 * evaluation.mission.hours)
    return Simulation(spreads[::-1], tuple(round(float(p), 13) for p in np.percentile(chances, PERCENTILES)), ratios)


def _spread(node: Node, totals: Trials) -> Spread:
    valid = totals[~np.isnan(totals)]
    figures = [*np.percentile(valid, PERCENTILES), valid.mean()] if len(valid) else [None] * 4
    # Rounded, so that the last bits of a sum do not depend on the machine.
    p5, p50, p95, mean = (None if figure is None else float(f"{figure:.6g}") for figure in figures)
    return Spread(node.path, node.label, node.depth, node.total_fpmh, p5, p50, p95, mean, len(valid))


def _rates(term: Term, draws: InputDraws, messages: Messages) -> Trials | None:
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
