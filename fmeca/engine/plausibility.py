"""Holds each rate against the band in which such parts are seen to fail. It changes no rate."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from fmeca.bom.messages import Messages
from fmeca.catalogue.bands import FAR, Band, band_of
from fmeca.engine.node import Node
from fmeca.engine.observed import Update
from fmeca.engine.tree import Tree
from nswc11 import Model, Prediction
from nswc11.evaluate import evaluate

_USE = {"cycle": "operations_per_hour", "revolution": "speed"}


class Implausible(NamedTuple):
    band: Band
    too_high: bool
    cause: str
    """The term of its equation that did most to take it there."""


class _Term(NamedTuple):
    name: str
    value: float
    usual: float


def band_for(node: Node) -> Band | None:
    return band_of(node.case.prediction) if node.status == "rated" and node.case else None


def check_plausibility(tree: Tree, updates: Mapping[Node, Update], messages: Messages) -> dict[Node, Implausible]:
    """A rate that rests mostly on its own record in service is never implausible."""
    proven = {part for node, update in updates.items() if update.weight > 0.5 for part in tree.subtree(node)}
    found = {}
    for node in tree:
        band = band_for(node)
        if band is None or node.own_fpmh is None or node in proven or 1 / FAR <= band.excess(node.own_fpmh) <= FAR:
            continue
        too_high = node.own_fpmh > band.high
        term = _cause(node, too_high)
        found[node] = Implausible(band, too_high, term.name)
        text = (
            f"The rate is implausible: {term.name} takes it far {'above' if too_high else 'below'} what such parts "
            f"show in service. Check the inputs; a better basis is {band.instead}."
        )
        detail = f"{node.own_fpmh:.3g} FPMH against {band.low:.2g} to {band.high:.3g}; that term is {term.value:.3g}"
        messages.warn(text, node.path, node.locate(), detail)
    return found


def _cause(node: Node, too_high: bool) -> _Term:
    cases = [(weight * case.mean_fpmh, case) for weight, case in zip(node.weights, node.cases, strict=True) if case]
    prediction = max(cases, key=lambda entry: entry[0])[1].prediction
    if too_high and prediction.added > prediction.rate / 2:
        added = prediction.steps[-1]
        return _Term(f"{added.symbol} ({added.title})", added.value, 1.0)
    return (max if too_high else min)(_multipliers(prediction), key=lambda term: term.value / term.usual)


def _multipliers(prediction: Prediction) -> list[_Term]:
    """A factor is usually 1. The base rate and the use are held against those of the type's example."""
    usual = _example(prediction.model)
    same_basis = usual.basis == prediction.basis
    terms = [_Term("the base rate", prediction.base_rate, usual.base_rate if same_basis else usual.fpmh)]
    if prediction.basis in _USE:
        use = f"its use ({_USE[prediction.basis]})"
        terms.append(_Term(use, prediction.per_hour, usual.per_hour if same_basis else 1.0))
    factors = (step for step in prediction.steps if step.symbol in prediction.factors)
    return terms + [_Term(f"{step.symbol} ({step.title})", step.value, 1.0) for step in factors]


@cache
def _example(model: Model) -> Prediction:
    return evaluate(model, model.example)
