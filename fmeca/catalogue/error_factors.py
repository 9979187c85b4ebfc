"""How far off each basis of a rate is taken to be. An error factor is the 95th over the 50th percentile."""

from __future__ import annotations

import math
from typing import Literal

RateBasis = Literal["observed", "given", "predicted", "generic", "estimated"]

GIVEN = 3.0
PREDICTED = 5.0
GUESS = 2.0
"""Of reading a part's kind from its description, and again of each assumed input."""
COMMON_SHARE = 1 / 3
"""Of the variance of ln(rate), the share that all rates from one document have in common."""

BASES: dict[RateBasis, str] = {
    "observed": "From the failures counted",
    "given": f"{GIVEN:g}",
    "predicted": f"{PREDICTED:g}",
    "generic": "That of its kind",
    "estimated": "That of its model, widened for each guess",
}
"""Best first, with the default error factor in words."""


def widened(error_factor: float, guesses: int) -> float:
    """Independent errors multiply, so their logarithms add in quadrature.

    >>> round(widened(5, 4), 2)
    8.37
    """
    return math.exp(math.hypot(math.log(error_factor), math.log(GUESS) * math.sqrt(guesses)))
