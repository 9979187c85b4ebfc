"""A Weibull part within one mission, where its rate is not its long-run average."""

from __future__ import annotations

import math
from typing import Literal, NamedTuple

import numpy as np

from fmeca.catalogue.other_models import weibull_rate
from fmeca.engine.mission import Mission
from fmeca.engine.node import Node
from fmeca.rma.logic import Array

Basis = Literal["age", "new", "long run"]
_HUGE = 1e30


class Ageing(NamedTuple):
    basis: Basis
    """Without an age, whichever of the other two gives the lower reliability."""
    means: Array
    """Its mean rate in each phase, over its long-run rate."""
    peaks: Array
    """The same of its highest rate, at any age that it or a replacement can have. With a falling rate, its mean."""
    rising: bool
    """Its rate never falls, so that a spare that starts late does no worse than its means."""
    falling: bool
    """A new part's rate has no upper limit, so that no repair can be credited."""


class Life(NamedTuple):
    """A Weibull life in one phase. Ages are in characteristic lives, so that they carry over between phases."""

    shape: float
    scale: float
    interval: float

    def hazard(self, age: float, hours: Array) -> Array:
        """Expected failures in these working hours, with a new part at each replacement."""
        limit, used = self.interval / self.scale, hours / self.scale
        age = age if age < limit else 0.0
        first = np.minimum(used, limit - age)
        with np.errstate(over="ignore"):
            if age:
                # Not a difference of powers, which would lose a short mission's digits.
                hazard = _power(age, self.shape) * np.expm1(self.shape * np.log1p(first / age))
            else:
                hazard = first**self.shape
            if math.isfinite(limit):
                whole, rest = np.divmod(used - first, limit)
                hazard = hazard + whole * _power(limit, self.shape) + rest**self.shape
        capped: Array = np.minimum(np.nan_to_num(hazard, nan=0.0), _HUGE)
        return capped


def is_weibull(node: Node) -> bool:
    return node.status == "rated" and node.model is not None and node.model.type == "weibull"


def life_in(node: Node, phase: int) -> Life | None:
    case = node.cases[phase]
    values = case.prediction.values if case else None
    return Life(values["shape"], values["scale"], values.get("replacement_interval") or math.inf) if values else None


def starting_age(node: Node) -> float | None:
    assert node.case
    values = node.case.prediction.values
    return None if values.get("age") is None else float(values["age"] / values["scale"])


def ageing_of(node: Node, mission: Mission) -> Ageing:
    stated, phases = starting_age(node), len(mission.spans)
    age, rising, falling = stated or 0.0, True, False
    means, peaks, long_run = np.ones(phases), np.ones(phases), np.zeros(phases)
    for phase, span in enumerate(mission.spans):
        hours = span.hours * node.working[phase]
        if not (life := life_in(node, phase)) or not hours or not (rate := weibull_rate(*life)):
            continue
        long_run[phase] = rate * hours
        means[phase] = life.hazard(age, np.array(hours)) / long_run[phase]
        end, limit = age + hours / life.scale, life.interval / life.scale
        steepest = life.shape / life.scale * _power(min(end, limit), life.shape - 1)
        peaks[phase] = min(steepest / rate, _HUGE) if life.shape >= 1 else means[phase]
        falling = falling or life.shape < 1
        rising = rising and not falling and end <= limit
        age = math.fmod(end, limit)
    if stated is None and means @ long_run <= long_run.sum() * (1 + 1e-12):
        return Ageing("long run", np.ones((phases, 1)), np.ones((phases, 1)), True, False)
    return Ageing("new" if stated is None else "age", means[:, None], peaks[:, None], rising, falling)


def progress(node: Node, mission: Mission, fractions: Array) -> Array:
    """The share of its hazard in a mission of one phase that it has met after working these fractions of it."""
    life, age, hours = life_in(node, 0), starting_age(node) or 0.0, mission.hours * node.working[0]
    assert life
    return life.hazard(age, fractions * hours) / (life.hazard(age, np.array(hours)) or 1.0)


def _power(base: float, exponent: float) -> float:
    return math.exp(min(exponent * math.log(base), math.log(_HUGE)))
