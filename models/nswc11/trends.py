"""Which way physics says that a rate moves with an input. Advice is checked against it."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from enum import Enum
from typing import Any

from nswc11.reading import Reading

Values = Mapping[str, Any]
Severity = Callable[[Values], float]
"""A measure that the rate should rise with, for an input whose direction depends on the others."""


class Trend(Enum):
    RISES = 1
    FALLS = -1
    EITHER = 0
    """Physics pulls both ways, and the model's balance of the two stands."""
    FIXED = None
    """It defines failure or is a convention of the model, so changing it changes no design."""


RISES, FALLS, EITHER, FIXED = Trend

_ROUNDING = 0.002  # printed branches meet no more closely than this


def against_physics(trend: Trend | Severity | None, name: str, before: Values, value: float, rise: float) -> bool:
    """Whether the rate goes the wrong way when it rises by this fraction, as the input takes a new value."""
    if callable(trend):
        harsher = trend({**before, name: value}) - trend(before)
    else:
        harsher = (value - before[name]) * (trend.value or 0) if trend else 0.0
    return harsher * rise < 0 and abs(rise) > _ROUNDING


def reversal(id: str, where: str, printed: str, why: str) -> Reading:
    """A place where the handbook itself runs against physics. ``printed`` is shown in place of the advice."""
    used = "As printed. The sensitivity study marks it as misleading, and never offers it as advice."
    return Reading(id, where, printed=printed, used=used, why=why, sure="judgement", conditional=True)
