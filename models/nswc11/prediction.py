"""What a run of a model leaves behind."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, NamedTuple

from nswc11.calculation import Basis, Caution
from nswc11.model import Model
from nswc11.reading import Reading


class Step(NamedTuple):
    """The base rate, a factor or the added term, as worked out."""

    symbol: str
    title: str
    source: str
    value: float
    overridden: bool = False


@dataclass(frozen=True, slots=True)
class Prediction:
    """One part's failure rate, with all that is needed to trace it."""

    model: Model
    source: str
    basis: Basis
    rate: float
    """Failures per million units of the basis."""
    fpmh: float
    """Failures per million operating hours."""
    per_hour: float
    """Units of the basis in an operating hour."""
    base_rate: float
    factors: dict[str, float]
    added: float
    extras: dict[str, float]
    steps: tuple[Step, ...]
    values: dict[str, Any]
    """The inputs in their declared units, defaults included."""
    used: frozenset[str]
    life_hours: float | None
    warnings: tuple[Caution, ...]
    notes: tuple[str, ...]
    readings: tuple[Reading, ...]
    whole: bool = False
    """Whether the rate is that of the whole item, so that the parts listed in it must not count again."""
