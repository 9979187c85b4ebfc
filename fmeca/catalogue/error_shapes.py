"""How a true rate may lie around a stated one: the distribution of their ratio."""

from __future__ import annotations

import math
from functools import lru_cache
from statistics import NormalDist
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

Z95 = NormalDist().inv_cdf(0.95)
"""The normal score of the 95th percentile."""

_SCORES = [Z95 * step / 16 for step in range(-40, 41)]


class Lognormal(NamedTuple):
    """The stated rate is its mean, so that the parts' rates still add up to the system's."""

    error_factor: float

    @property
    def range(self) -> tuple[float, float]:
        """The 5th and 95th percentiles.

        >>> [round(end, 3) for end in Lognormal(3).range]
        [0.267, 2.4]
        """
        return self._median / self.error_factor, self._median * self.error_factor

    def at(self, scores: NDArray[np.float64]) -> NDArray[np.float64]:
        """The quantiles of these normal scores."""
        import numpy as np

        return self._median * np.exp(self._sigma * scores)

    @property
    def _sigma(self) -> float:
        return math.log(self.error_factor) / Z95

    @property
    def _median(self) -> float:
        return math.exp(-(self._sigma**2) / 2)


class Gamma(NamedTuple):
    """What counted failures leave of the doubt."""

    shape: float
    mean: float = 1.0

    @property
    def error_factor(self) -> float:
        return self._quantile(0.95) / self._quantile(0.5)

    @property
    def range(self) -> tuple[float, float]:
        return self._quantile(0.05), self._quantile(0.95)

    def at(self, scores: NDArray[np.float64]) -> NDArray[np.float64]:
        """Interpolated, since each exact quantile is slow."""
        import numpy as np
        from scipy.special import gammaincinv, ndtr

        exact = np.log(gammaincinv(self.shape, ndtr(_SCORES)) * self.mean / self.shape)
        return np.exp(np.interp(scores, _SCORES, exact))

    def _quantile(self, chance: float) -> float:
        from scipy.special import gammaincinv

        return float(gammaincinv(self.shape, chance)) * self.mean / self.shape


Shape = Lognormal | Gamma


@lru_cache(maxsize=1024)
def gamma_shape(error_factor: float) -> float:
    """Of the gamma whose own 95th over 50th percentile is the factor.

    >>> round(gamma_shape(3), 4)
    1.7819
    """
    from scipy.optimize import brentq

    def excess(log_shape: float) -> float:
        return Gamma(math.exp(log_shape)).error_factor - error_factor

    least, most = math.log(0.02), math.log(1e12)
    return math.exp(most if excess(most) >= 0 else brentq(excess, least, most))
