"""Each redundant group's figures, and what they assume."""

from __future__ import annotations

import math
import operator
from typing import NamedTuple

from fmeca.engine.node import Node
from fmeca.rma.blocks import Group, Series
from fmeca.rma.figures import Figures


class Redundancy(NamedTuple):
    item: str
    label: str
    arrangement: str
    required: int
    size: int
    standby: bool
    series_reliability: float | None
    reliability: float | None
    unreliability: float | None
    mttf_hours: float | None
    exact: bool
    lower_bound: bool
    common_cause: float | None
    start_probability: float | None
    dormant_ratio: float | None
    assumes: str


def describe(group: Group, block: Series, figures: Figures) -> Redundancy:
    """``block`` is the group with all that can fail it."""
    node, hazard = group.node, figures.solver.hazard(block)
    unrated = any(member.node.lower_bound for member in group.members)
    known = bool(hazard) or not unrated
    in_series = _series_hazard(group, figures)
    bounded = figures.solver.mission.doubts(block) or any(cause.called is not None for cause in block.causes)
    return Redundancy(
        item=node.path,
        label=node.label,
        arrangement=group.arrangement,
        required=group.required,
        size=group.size,
        standby=group.standby,
        series_reliability=math.exp(-in_series) if in_series or known else None,
        reliability=math.exp(-hazard) if known else None,
        unreliability=-math.expm1(-hazard) if known else None,
        mttf_hours=figures.solver.mttf(block),
        exact=not (bounded or figures.structure.simplifies(node)),
        lower_bound=unrated,
        common_cause=node.item.common_cause,
        start_probability=node.item.start_probability,
        dormant_ratio=node.item.dormant_ratio,
        assumes=_assumptions(group, figures.evaluation.bom.project.repair_in_mission),
    )


def _series_hazard(group: Group, figures: Figures) -> float:
    """Were all its members running and needed."""
    hazards: dict[Node, float] = {}
    for member in group.members:
        for part, count in figures.structure.shares.within(member.node, whole=not group.of_units).items():
            hazard = math.fsum(map(operator.mul, count.units, figures.rates.hazards(part)))
            if part.twins and not group.node.twins:
                hazards[part.twins[0]] = max(hazard, hazards.get(part.twins[0], 0.0))
            else:
                hazards[part] = group.repeats * hazard
    return math.fsum(hazards.values())


def _assumptions(group: Group, repaired: bool) -> str:
    said = [f"Common cause {100 * group.common:.3g} %" if group.common else "No common cause"]
    if group.standby:
        said.append("spares always start" if group.starts == 1 else f"{100 * group.starts:.6g} % of starts succeed")
        waiting = f"fail at {100 * group.dormant:.3g} % of their rate" if group.dormant else "do not fail"
        said.append(f"waiting spares {waiting}")
    said.append("members are repaired while the others run" if repaired else "no repair in the mission")
    return "; ".join(said)
