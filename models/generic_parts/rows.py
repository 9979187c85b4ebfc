"""A component's row in a published table."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass, field

ANY = "any failure"
"""The one mode of a row that names none."""


@dataclass(frozen=True, eq=False)
class Row:
    """Rates by the source's own names for the modes."""

    document: str
    place: str
    component: str
    _: KW_ONLY
    hourly: Mapping[str, float] = field(default_factory=dict)
    """Failures per million hours."""
    per_foot: Mapping[str, float] = field(default_factory=dict)
    """Failures per million hours, for each foot."""
    per_demand: Mapping[str, float] = field(default_factory=dict)
    """The chance of failure at each demand."""
    error_factor: float | None = None
    """The source's own, for the mode that weighs most."""
    by_environment: Mapping[str, float] = field(default_factory=dict)
    """Failures per million hours in each environment for which the source has a figure."""

    def __str__(self) -> str:
        return f'{self.document}, {self.place}, "{self.component}"'

    def fpmh(self, feet: float) -> float:
        """Without the modes on demand."""
        return math.fsum((*self.hourly.values(), *(feet * rate for rate in self.per_foot.values())))
