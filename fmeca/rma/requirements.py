"""Whether the project and its assemblies meet what is asked of them. What is in doubt never passes."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from fmeca.bom.fields import hours
from fmeca.bom.schema import Requirements
from fmeca.engine.evaluation import Evaluation
from fmeca.engine.node import Node
from fmeca.rma.downtime import Downtime
from fmeca.rma.figures import Figures
from fmeca.rma.rates import Scale
from fmeca.rma.single_points import IN_SERIES

Verdict = Literal["met", "missed", "not shown"]
_Finding = tuple[float, float | None, Verdict, str]
"""Required, achieved, verdict and reason."""

_TITLES = {
    "min_mtbf": ("Minimum MTBF", "h"),
    "min_reliability": ("Minimum mission reliability", ""),
    "min_availability": ("Minimum inherent availability", ""),
    "no_category_i_single_points": ("No category I single point of failure", "modes"),
}
_RESTS_ON = {
    "min_mtbf": (),
    "min_reliability": ("redundancy_covers", "test_interval"),
    "min_availability": ("redundancy_covers", "test_interval", "time_to_repair"),
    "no_category_i_single_points": ("redundancy_covers", "severity"),
}
"""The judgements that can change each verdict."""
_ROUNDING = 1 + 1e-12
_UNRATED = "Too few parts are rated to give a figure."


class Check(NamedTuple):
    item: str
    label: str
    requirement: str
    title: str
    unit: str
    required: float
    achieved: float | None
    margin: float | None
    verdict: Verdict
    reason: str


def stated_requirements(evaluation: Evaluation) -> list[tuple[Node, Requirements]]:
    """The project's are the top item's."""
    stated = [(evaluation.tree.top, evaluation.bom.project.requirements)]
    stated += [(node, node.item.requirements) for node in evaluation.tree if node.item.requirements]
    return [(node, requirements) for node, requirements in stated if requirements]


def check_requirements(rma: Figures) -> Iterator[Check]:
    for node, stated in stated_requirements(rma.evaluation):
        findings: dict[str, _Finding] = {}
        if stated.min_mtbf is not None:
            findings["min_mtbf"] = _mtbf(rma, node, hours(stated.min_mtbf))
        if stated.min_reliability is not None:
            findings["min_reliability"] = _reliability(rma, node, stated.min_reliability)
        if stated.min_availability is not None:
            findings["min_availability"] = _availability(rma, node, stated.min_availability)
        if stated.no_category_i_single_points:
            findings["no_category_i_single_points"] = _single_points(rma, node)
        for name, (required, achieved, verdict, reason) in findings.items():
            if verdict == "met" and (waiting := _unplaced(rma, node, name)):
                verdict, reason = "not shown", f"Analysts' entries that bear on it wait for their modes: {waiting}."
            margin = None
            if achieved is not None:
                margin = achieved - required if name.startswith("min_") else required - achieved
            yield Check(node.path, node.label, name, *_TITLES[name], required, achieved, margin, verdict, reason)


def meets(rma: Figures, check: Check, scale: Scale) -> NDArray[np.bool_] | None:
    if check.achieved is None or not check.requirement.startswith("min_"):
        return None
    node = rma.evaluation.tree.nodes[check.item]
    if check.requirement == "min_mtbf":
        return rma.fpmh_scaled(node, scale) * check.required <= 1e6 * _ROUNDING
    if check.requirement == "min_reliability":
        fails = -np.expm1(-rma.hazards_scaled(node, scale))
    else:
        down = rma.downtime_scaled(node, scale)
        fails = down / (1 + down)
    return fails <= (1 - check.required) * _ROUNDING


def _mtbf(rma: Figures, node: Node, required: float) -> _Finding:
    fpmh = node.unit_fpmh if node.parent else node.total_fpmh
    if fpmh is None:
        return required, None, "not shown", _UNRATED
    scope = "One unit while it works" if node.parent else "The whole system"
    achieved = 1e6 / fpmh if fpmh > 1e-290 else None
    enough = fpmh * required <= 1e6 * _ROUNDING
    return required, achieved, *_judge(rma, node, enough, f"{scope}, counting every failure.")


def _reliability(rma: Figures, node: Node, required: float) -> _Finding:
    fails = rma.unreliability(node)
    if fails is None:
        return required, None, "not shown", _UNRATED
    scope = f"{_scope(rma, node)}, over the mission of {rma.evaluation.mission.hours:,.10g} h."
    enough = fails <= (1 - required) * _ROUNDING
    return required, rma.reliability(node), *_judge(rma, node, enough, scope, rma.reliability_is_bound(node))


def _availability(rma: Figures, node: Node, required: float) -> _Finding:
    down = rma.repairs.downtime(node)
    if down is None:
        lacks_time = node.unit_fpmh and rma.mttr_hours(node) is None
        reason = "A time_to_repair is missing, so the figure is unknown." if lacks_time else _UNRATED
        return required, None, "not shown", reason
    scope = f"{_scope(rma, node)}."
    if node in rma.structure.redundant:
        # Where members are often down, sharing out a common cause can make k of n look better than it is without one.
        without = float(Downtime(rma.structure.block(node), rma.rates, rma.repairs.hours_down, common=False).ratios[0])
        if without > down * (1 + 1e-9):
            down, scope = without, f"{scope} It takes no credit for a common cause, which would raise the figure."
    enough = down / (1 + down) <= (1 - required) * _ROUNDING
    return required, 1 / (1 + down), *_judge(rma, node, enough, scope, rma.availability_is_bound(node))


def _single_points(rma: Figures, node: Node) -> _Finding:
    modes = rma.single_points_of(node)
    named = {mode: mode.id if why == IN_SERIES else f"{mode.id} ({why})" for mode, why in modes.items()}
    if severe := [name for mode, name in named.items() if mode.severity == "I"]:
        if rma.structure.simplifies(node):
            return (
                0,
                None,
                "not shown",
                f"Its logic is too large to solve, and these may be single points: {_some(severe)}.",
            )
        return 0, len(severe), "missed", f"Category I single points: {_some(severe)}."
    if unassigned := [name for mode, name in named.items() if mode.severity is None]:
        return 0, None, "not shown", f"Single points with no severity: {_some(unassigned)}."
    if estimated := _estimated(rma, node):
        return 0, 0, "not shown", f"{estimated}, so its modes are not known."
    if node.lacking_terms:
        return 0, 0, "not shown", f"{_lacking(node)}, so its modes are not all listed."
    return 0, 0, "met", "Every single point has a severity, and none is category I."


def _judge(rma: Figures, node: Node, enough: bool, scope: str, is_bound: bool = False) -> tuple[Verdict, str]:
    if estimated := _estimated(rma, node):
        return "not shown", f"{estimated}, so the figure, which {'suffices' if enough else 'falls short'}, is no proof."
    if enough and node.unrated_parts:
        return "not shown", f"{_parts_are(node.unrated_parts)} unrated, so the real figure is lower than this."
    if enough and node.lacking_terms:
        return "not shown", f"{_lacking(node)}, so the real figure is lower than this."
    if not enough and is_bound:
        return "not shown", "The figure falls short, but it is a bound on the safe side, so the real one may be higher."
    if enough and _has_uncounted_modes(rma, node):
        return "met", f"{scope} It leaves out the modes on demand of parts that have no operations_per_hour."
    return "met" if enough else "missed", scope


def _has_uncounted_modes(rma: Figures, node: Node) -> bool:
    uncounted = (mode.node for mode in rma.evaluation.modes if not mode.ratio and mode.ratio_basis == "published")
    return any(f"{part.path}/".startswith(f"{node.path}/") for part in uncounted)


def _estimated(rma: Figures, node: Node) -> str | None:
    """A part that an estimate calls negligible counts too."""
    if not rma.evaluation.bom.project.estimate:
        return None
    count = sum(bool(part.estimate and part.total_quantity) for part in rma.evaluation.tree.subtree(node))
    return f"{_parts_are(count)} estimated from a description" if count else None


def _unplaced(rma: Figures, node: Node, requirement: str) -> str:
    """The items in the node that have entries which were set aside, and which could fail the requirement."""
    items = dict.fromkeys(
        entry.item
        for entry in rma.evaluation.edits.unplaced
        if entry.field in _RESTS_ON[requirement]
        and (entry.field != "severity" or entry.value == "I")
        and (node.parent is None or f"{entry.item}/".startswith(f"{node.path}/"))
    )
    return _some(list(items))


def _lacking(node: Node) -> str:
    count = node.lacking_terms
    return (
        "An assembly lacks terms of its equation"
        if count == 1
        else f"{count:,} assemblies lack terms of their equations"
    )


def _parts_are(count: int) -> str:
    return "1 part is" if count == 1 else f"{count:,} parts are"


def _scope(rma: Figures, node: Node) -> str:
    quantity = node.item.quantity
    what = "The whole system" if not node.parent else "The item" if quantity == 1 else f"The {quantity:g} units"
    return f"{what}, with redundancy" if node in rma.structure.redundant else what


def _some(names: list[str], shown: int = 3) -> str:
    return ", ".join(names[:shown]) + (f" and {len(names) - shown:,} more" if len(names) > shown else "")
