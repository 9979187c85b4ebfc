"""Every type against its published interface and its worked cases."""

from pathlib import Path

import pytest
import yaml

import nswc11
from nswc11.evaluate import evaluate
from tests.nswc11.other_units import in_metric

TYPES = [
    pytest.param(entry, id=f"{path.stem}-{entry['type']}")
    for path in sorted(Path(__file__).with_name("cases").glob("*.yaml"))
    for entry in yaml.safe_load(path.read_text(encoding="utf-8"))
]
CASES = [
    pytest.param(entry.values[0]["type"], case, id=f"{entry.id}-{number}")
    for entry in TYPES
    for number, case in enumerate(entry.values[0]["cases"], 1)
]


@pytest.mark.parametrize("convert", [lambda value: value, in_metric], ids=["us", "metric"])
@pytest.mark.parametrize(("type_name", "case"), CASES)
def test_worked_case(type_name, case, convert):
    result = nswc11.predict(type_name, **{name: convert(value) for name, value in case["inputs"].items()})
    for name, expected in case["expect"].items():
        found = getattr(result, name)
        if name == "extras":
            found = {key: found.get(key) for key in expected}
        assert found == pytest.approx(expected, rel=1e-3, abs=0), name


@pytest.mark.parametrize("entry", TYPES)
def test_interface(entry):
    model = nswc11.models()[entry["type"]]
    assert model.basis == entry["basis"]
    assert set(entry["inputs"]) <= set(model.input_by_name)
    for name, expected in entry["inputs"].items():
        declared = model.input_by_name[name]
        assert declared.required == (expected["default"] == "required"), name
        if expected["default"] == "optional":
            assert declared.default is None, name
        elif expected["default"] != "required":
            assert declared.default == declared.parse(expected["default"]), name
        if "unit" in expected:
            assert declared.unit == expected["unit"], name
        if "choices" in expected:
            assert set(declared.choices) >= set(expected["choices"]), name
    terms = {term.name + "?" * term.optional: set(term.types) for term in model.terms}
    assert terms.keys() == entry.get("parts", {}).keys()
    for name, types in entry.get("parts", {}).items():
        assert set(types) <= terms[name], name


@pytest.mark.parametrize("model", nswc11.models().values(), ids=lambda model: model.type)
def test_declaration_is_complete(model):
    result = evaluate(model, model.example)
    assert (result.fpmh > 0) == bool(model.modes) == (model.base is not None)
    assert bool(model.terms) <= bool(model.assembly_modes)
    assert all(mode.causes and mode.effect for mode in model.modes)
    assert set(result.readings) <= set(model.all_readings)
