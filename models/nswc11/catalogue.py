"""Every model of the handbook, found in the chapter modules."""

from __future__ import annotations

import importlib
import pkgutil
from collections.abc import Mapping
from dataclasses import replace
from functools import cache
from types import MappingProxyType

from nswc11 import chapters
from nswc11.calculation import InputError, Problem
from nswc11.evaluate import evaluate
from nswc11.inputs import suggest
from nswc11.model import Model
from nswc11.prediction import Prediction


@cache
def models() -> Mapping[str, Model]:
    """The models by type, in the handbook's order."""
    found = {}
    for name in sorted(module.name for module in pkgutil.iter_modules(chapters.__path__)):
        module = importlib.import_module(f"{chapters.__name__}.{name}")
        for model in getattr(module, "MODELS", ()):
            found[model.type] = replace(model, chapter=int(name[2:4]))
    return MappingProxyType(found)


def predict(
    type: str, /, *, factors: Mapping[str, object] | None = None, base_rate: object = None, **inputs: object
) -> Prediction:
    """Rate one part. Raises InputError, which lists every problem.

    >>> predict("motor_winding", motor_type="AC polyphase", ambient_temperature="50 °C").fpmh
    80.0
    """
    if type not in models():
        raise InputError([Problem(None, f'There is no model "{type}".{suggest(type, models())}')])
    return evaluate(models()[type], inputs, factors=factors, base_rate=base_rate)
