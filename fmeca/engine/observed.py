"""Updates rates with the failures and hours seen in service, by Bayes's rule with a gamma prior."""

from __future__ import annotations

from typing import Literal, NamedTuple

from fmeca.bom.fields import hours
from fmeca.bom.messages import Messages
from fmeca.catalogue.error_shapes import Gamma, gamma_shape
from fmeca.engine.error_draws import ErrorDraws, percentiles
from fmeca.engine.errors import RateError, error_of
from fmeca.engine.mission import Mission
from fmeca.engine.node import Node
from fmeca.engine.observed_factor import as_observed
from fmeca.engine.rollup import roll_up
from fmeca.engine.tree import Tree

_SURPRISE = 0.05
"""Evidence contradicts a prediction that gives so many failures, or so few, less than this chance."""


class Update(NamedTuple):
    """Rates are in FPMH, of one unit while it works, with all that is below it."""

    predicted: float
    error_factor: float
    """The prediction's."""
    failures: int
    hours: float
    updated: float
    weight: float
    """The evidence's share of the result; the rest is the prediction's."""
    contradiction: Literal["more", "fewer"] | None
    """Set if there were more or fewer failures than the prediction allows for."""
    error: RateError

    @property
    def expected_failures(self) -> float:
        return self.predicted * self.hours / 1e6


def learn_from_service(tree: Tree, mission: Mission, messages: Messages) -> dict[Node, Update]:
    """Scales the cases of each item that has ``observed``, and of all below it. Inner items are updated first."""
    stating = [node for node in tree if node.item.observed]
    updates: dict[Node, Update] = {}
    errors: dict[Node, RateError] = {}
    for depth in sorted({node.depth for node in stating}, reverse=True):
        roll_up(tree, mission, Messages())
        for node in stating:
            if node.depth == depth and node.unit_fpmh:
                update = _update(node, _rated_parts(tree, node), errors)
                # The record of a shared item is that of its other listings too.
                for listing in (node, *(twin for twin in node.twins if not (twin.item.observed or twin in updates))):
                    updates[listing], errors[listing] = update, update.error
                    for part in _rated_parts(tree, listing):
                        _scale(part, update.updated / update.predicted)
    for node in stating:
        _report(node, updates, messages)
    return {node: updates[node] for node in tree if node in updates}


def _rated_parts(tree: Tree, node: Node) -> list[Node]:
    return [part for part in tree.subtree(node) if part.status == "rated"]


def _update(node: Node, parts: list[Node], errors: dict[Node, RateError]) -> Update:
    assert node.item.observed and node.unit_fpmh
    failures, exposure, predicted = node.item.observed.failures, hours(node.item.observed.hours), node.unit_fpmh
    error_factor = node.item.error_factor or _error_factor_of_sum(parts, errors)
    shape, expected = gamma_shape(error_factor), predicted * exposure / 1e6
    updated = predicted * (shape + failures) / (shape + expected)
    # Rows that have one prediction and one record, as from a library, have one error.
    error = RateError(f"observed {failures} in {exposure:.9g} h, of {predicted:.9g}", Gamma(shape + failures))
    weight = expected / (shape + expected)
    contradiction = _contradiction(failures, shape, weight)
    return Update(predicted, error_factor, failures, exposure, updated, weight, contradiction, error)


def _error_factor_of_sum(parts: list[Node], errors: dict[Node, RateError]) -> float:
    if len(parts) == 1:
        return error_of(parts[0], errors).shape.error_factor
    works = any(part.own_total_fpmh for part in parts)
    rates = [(error_of(part, errors), (part.own_total_fpmh if works else part.own_fpmh) or 0.0) for part in parts]
    median, high = percentiles(ErrorDraws(rates).total(rates), 50, 95)
    return float(f"{high / median:.6g}")


def _contradiction(failures: int, shape: float, weight: float) -> Literal["more", "fewer"] | None:
    """Before the evidence, the count of failures is negative binomial."""
    from scipy.special import betainc

    if failures and betainc(failures, shape, weight) < _SURPRISE:
        return "more"
    return "fewer" if 1 - betainc(failures + 1, shape, weight) < _SURPRISE else None


def _scale(part: Node, factor: float) -> None:
    part.observed_factor *= factor
    part.cases = tuple(
        case and case._replace(prediction=as_observed(case.prediction, factor), mean_fpmh=case.mean_fpmh * factor)
        for case in part.cases
    )


def _report(node: Node, updates: dict[Node, Update], messages: Messages) -> None:
    def warn(text: str, detail: str = "") -> None:
        messages.warn(text, node.path, node.locate("observed"), detail)

    update = updates.get(node)
    if update is None:
        warn("observed is not used, since the item has no rate to update. Rate it, or give it the type field_data.")
        return
    if update.contradiction:
        text = f"Service contradicts the prediction, with far {update.contradiction} failures than it allows for. "
        seen = f"{update.failures:,} in {update.hours:,.0f} h, where {update.expected_failures:.3g} were expected"
        warn(f"{text}Check the inputs and the record, or rate the item by field_data alone.", seen)
    if node.unrated_parts:
        warn("The item has unrated parts, so all its observed failures are laid on its rated ones.")
    outer = node.parent
    while outer and outer not in updates:
        outer = outer.parent
    if outer:
        text = "An assembly above has observed too, and the two records count as separate. If they overlap, remove one."
        warn(text, f"see {outer.path}")
