"""Over life: failure rate against operating time, and parts that wear out before the equipment does."""

from __future__ import annotations

import math
from typing import NamedTuple

from fmeca.bom.fields import hours
from fmeca.bom.messages import Messages
from fmeca.engine.evaluation import Evaluation
from fmeca.engine.rating import knot_times, predict_at
from fmeca.engine.rollup import unit_hours_per_hour, worked_hours
from fmeca.studies.terms import Term, terms_of
from nswc11 import InputError

_INTERVALS = 20


class Point(NamedTuple):
    item: str | None
    """None for the whole system."""
    label: str
    hours: float
    unit_fpmh: float | None
    total_fpmh: float | None


class ShortLife(NamedTuple):
    item: str
    label: str
    type: str
    life_hours: float
    """In the part's own working hours."""
    needed_hours: float
    """How long it works within the service life."""
    lives: float


def horizon(evaluation: Evaluation) -> float:
    """The service life, or the mission where none is stated."""
    service_life = evaluation.bom.project.service_life
    return hours(service_life) if service_life else evaluation.mission.hours


def rate_curves(evaluation: Evaluation, messages: Messages) -> list[Point]:
    """The system's curve, then each ageing part's. With phases, a point is the rate of their mix at that age."""
    mission, top = evaluation.mission, evaluation.tree.top
    ageing = [node for node in evaluation.tree if node.status == "rated" and any(c and c.ages for c in node.cases)]
    if not ageing:
        return []
    knots = {time for node in ageing for case in node.cases if case for time in knot_times(case.settings)}
    end = max(*knots, horizon(evaluation), mission.hours)
    times = sorted({end * step / _INTERVALS for step in range(_INTERVALS + 1)} | (knots if len(knots) <= 50 else set()))
    changing = set(ageing)
    steady = math.fsum(node.own_total_fpmh or 0 for node in evaluation.tree if node not in changing)
    system: list[float | None] = [steady] * len(times)
    points = []
    for node in ageing:
        terms, exposure = list(terms_of(node, mission)), unit_hours_per_hour(node, mission)
        last = max(time for term in terms for time in knot_times(term.case.settings))
        if mission.hours <= last < end:
            text = "The over-life curve outlasts an over_time input, so its last value is held. Add a later point."
            messages.warn(text, node.path, node.locate("inputs"), f"it ends at {last:g} h")
        for index, time in enumerate(times):
            own, so_far = _rate_at(terms, time, messages), system[index]
            points.append(Point(node.path, node.label, time, own, own and own * exposure))
            system[index] = None if own is None or so_far is None else so_far + own * exposure
    return [Point(None, top.label, time, None, fpmh) for time, fpmh in zip(times, system, strict=True)] + points


def _rate_at(terms: list[Term], time: float, messages: Messages) -> float | None:
    node = terms[0].node
    try:
        rates = (node.weights[t.phase] * predict_at(node, t.case.settings, time).fpmh for t in terms)
        return math.fsum(rates)
    except InputError:
        text = "Late in life the model refuses this part's over_time inputs, so its curve has a gap. Check them."
        messages.warn(text, node.path, node.locate("inputs"))
        return None


def short_lives(evaluation: Evaluation) -> list[ShortLife]:
    """Parts that use up their own life within the service life, soonest first. Phases add up by Miner's rule."""
    found, mission, service = [], evaluation.mission, horizon(evaluation)
    for node in evaluation.tree:
        if node.status != "rated" or not node.model or not node.total_quantity:
            continue
        lives = (case and case.prediction.life_hours for case in node.cases)
        wear = sum(weight / life for weight, life in zip(node.weights, lives, strict=True) if life)
        needed = service * worked_hours(node, mission) / mission.hours
        if wear * needed > 1 + 1e-9:
            found.append(ShortLife(node.path, node.label, node.model.type, 1 / wear, needed, wear * needed))
    return sorted(found, key=lambda part: -part.lives)
