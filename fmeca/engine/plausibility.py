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
from nswc11.prediction import Step


class Implausible(NamedTuple):
    band: Band
    too_high: bool
    cause: str
    """The term of its equation that did most to take it there."""


class _Term(NamedTuple):
    name: str
    over_usual: float
    stated: str
    """Its value, in words."""


def band_for(node: Node) -> Band | None:
    return band_of(node.case.prediction) if node.status == "rated" and node.case else None


def check_plausibility(tree: Tree, updates: Mapping[Node, Update], messages: Messages) -> dict[Node, Implausible]:
    """A rate that rests mostly on its own record in service is never implausible.

    A model's own doubt of its rate becomes a note where this settles it, one way or the other.
    """
    proven = {part for node, update in updates.items() if update.weight > 0.5 for part in tree.subtree(node)}
    found = {}
    settled: set[tuple[str | None, str]] = set()
    for node in tree:
        band = band_for(node)
        if band is None or node.own_fpmh is None:
            continue
        excess = 1 if node in proven else band.excess(node.own_fpmh)
        if not 1 / FAR <= excess <= FAR:
            found[node] = _report(node, node.own_fpmh, band, messages)
        if excess == 1 or node in found:
            cautions = (caution for case in node.cases if case for caution in case.prediction.warnings)
            settled.update((node.path, caution.text) for caution in cautions if caution.is_doubt)
    messages[:] = [each._replace(level="note") if (each.item, each.text) in settled else each for each in messages]
    return found


def _report(node: Node, fpmh: float, band: Band, messages: Messages) -> Implausible:
    too_high = fpmh > band.high
    term = _cause(node, too_high)
    text = (
        f"The rate is implausible: {term.name} makes it far too {'high' if too_high else 'low'}. "
        f"Check the inputs, or use a better basis: {band.instead}."
    )
    detail = f"{_rough(fpmh)} FPMH, where such parts show {_rough(band.low)} to {_rough(band.high)}; {term.stated}"
    messages.warn(text, node.path, node.locate(), detail)
    return Implausible(band, too_high, term.name)


def _cause(node: Node, too_high: bool) -> _Term:
    cases = [(weight * case.mean_fpmh, case) for weight, case in zip(node.weights, node.cases, strict=True) if case]
    prediction = max(cases, key=lambda entry: entry[0])[1].prediction
    if too_high and prediction.added > prediction.rate / 2:
        return _step_term(prediction.steps[-1])
    return (max if too_high else min)(_multipliers(prediction), key=lambda term: term.over_usual)


def _multipliers(prediction: Prediction) -> list[_Term]:
    """A factor is usually 1. The base rate and the use are held against those of the type's example."""
    usual = _example(prediction.model)
    basis, base, per_hour = prediction.basis, prediction.base_rate, prediction.per_hour
    usual_base, usual_use = (usual.base_rate, usual.per_hour) if usual.basis == basis else (usual.fpmh, 1.0)
    stated = f"the base rate is one failure in {_rough(1e6 / base)} {basis}s" if base else "the base rate is 0"
    terms = [_Term("the base rate", base / usual_base, stated)]
    if basis == "cycle":
        terms.append(_Term("operations_per_hour", per_hour / usual_use, f"operations_per_hour is {_rough(per_hour)}"))
    elif basis == "revolution":
        terms.append(_Term("speed", per_hour / usual_use, f"speed is {_rough(per_hour / 60)} rpm"))
    return terms + [_step_term(step) for step in prediction.steps if step.symbol in prediction.factors]


def _step_term(step: Step) -> _Term:
    return _Term(f"{step.symbol} ({step.title})", step.value, f"{step.symbol} is {_rough(step.value)}")


def _rough(value: float) -> str:
    return f"{float(f'{value:.3g}'):,g}"


@cache
def _example(model: Model) -> Prediction:
    return evaluate(model, model.example)
