"""Every model, swept against the direction that is declared beside each of its inputs."""

from functools import cache
from itertools import pairwise

import pytest
import yaml

import nswc11
from nswc11 import InputError, Number
from nswc11.evaluate import evaluate
from nswc11.trends import FIXED, against_physics
from nswc11.units import TEMPERATURES
from tests.nswc11.test_cases import TYPES
from tests.nswc11.test_properties import typed, variations

MODELS = [model for model in nswc11.models().values() if any(isinstance(each, Number) for each in model.inputs)]
SCALES = (0.25, 0.4, 0.6, 0.8, 0.9, 1, 1.1, 1.25, 1.6, 2.5, 4)
# Parts that sit by a branch which the examples and worked cases are far from.
BY_A_BRANCH = yaml.safe_load("""
spool: [{spool_clearance: 0.000455}]
dynamic_seal: [{sliding_speed: 580}]
""")


def parts_of(model):
    (entry,) = (entry.values[0] for entry in TYPES if entry.values[0]["type"] == model.type)
    yield model.example
    yield from (case["inputs"] for case in entry["cases"])
    yield from ({**model.example, **changes} for changes in BY_A_BRANCH.get(model.type, ()))
    yield from list(variations(model))[:12]


def sweep(model, inputs, declared, value):
    """The predictions as one input rises from a quarter of its value to four times it, while the model allows it."""
    for scale in SCALES:
        moved = value + 100 * (scale - 1) if declared.unit in TEMPERATURES else value * scale
        try:
            moved = typed(declared, round(moved) if declared.whole else moved)
            result = evaluate(model, {**inputs, declared.name: moved})
        except InputError:
            continue
        if declared.reversal or declared.name not in [warning.input for warning in result.warnings]:
            yield result


@cache
def reversed_inputs(model):
    """Each input that somewhere moves the rate against its trend, with the first such step."""
    found = {}
    for inputs in parts_of(model):
        try:
            start = evaluate(model, inputs)
        except InputError:
            continue
        for name in sorted(start.used - found.keys()):
            declared = model.input_by_name[name]
            if not isinstance(declared, Number) or declared.trend is FIXED:
                continue
            results = list(sweep(model, inputs, declared, start.values[name]))
            for before, after in pairwise(results):
                rise = after.fpmh / before.fpmh - 1 if before.fpmh else after.fpmh
                if against_physics(declared.trend, name, before.values, after.values[name], rise):
                    found[name] = f"{before.values[name]:g} to {after.values[name]:g}: {rise:+.1%} in {inputs}"
    return found


@pytest.mark.parametrize("model", MODELS, ids=lambda model: model.type)
def test_the_rate_follows_physics_except_where_a_reading_says_otherwise(model):
    assert [each.name for each in model.inputs if isinstance(each, Number) and each.trend is None] == []
    found = reversed_inputs(model)
    assert {name: step for name, step in found.items() if not model.input_by_name[name].reversal} == {}


def test_every_recorded_reversal_happens():
    recorded = {each.reversal for model in MODELS for each in model.inputs if getattr(each, "reversal", None)}
    seen = {model.input_by_name[name].reversal for model in MODELS for name in reversed_inputs(model)}
    assert {reading.id for reading in recorded - seen} == set()


@pytest.mark.parametrize(
    "model", [model for model in nswc11.models().values() if "shock" in model.input_by_name], ids=lambda m: m.type
)
def test_more_shock_never_helps(model):
    rates = [evaluate(model, {**model.example, "shock": shock}).fpmh for shock in model.input_by_name["shock"].choices]
    assert rates == sorted(rates)
