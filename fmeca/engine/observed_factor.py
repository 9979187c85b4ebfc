"""Experience in service as one more factor of a prediction, so that all that builds on a prediction follows it."""

from __future__ import annotations

from dataclasses import replace

from nswc11 import Prediction
from nswc11.prediction import Step

SYMBOL = "C_obs"


def as_observed(prediction: Prediction, factor: float) -> Prediction:
    """The prediction times ``factor``. An added term is scaled where it stands, since factors do not reach it."""
    if factor == 1:
        return prediction
    whole = factor * prediction.factors.get(SYMBOL, 1.0)
    added = prediction.model.added.symbol if prediction.model.added else None
    steps = [step for step in prediction.steps if step.symbol not in (SYMBOL, added)]
    steps.append(Step(SYMBOL, "Experience in service", "observed: the updated over the predicted rate", whole))
    for step in prediction.steps:
        if step.symbol == added:
            source = f"{step.source.removesuffix(f', × {SYMBOL}')}, × {SYMBOL}"
            steps.append(step._replace(value=step.value * factor, source=source))
    return replace(
        prediction,
        rate=prediction.rate * factor,
        fpmh=prediction.fpmh * factor,
        added=prediction.added * factor,
        factors=prediction.factors | {SYMBOL: whole},
        steps=tuple(steps),
    )
