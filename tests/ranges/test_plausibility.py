import runpy

import pytest

import nswc11
from fmeca.catalogue.bands import BANDS
from tests.support import ROOT, analysed, items, part, said

SERVO = {"id": "C", "type": "coupling", "inputs": {"operations_per_hour": 900}}


def implausible(analysis):
    return [text for text in said(analysis) if "implausible" in text]


def test_every_type_with_a_rate_has_a_band():
    assert BANDS.keys() == {name for name, model in nswc11.models().items() if model.base}


def test_ordinary_parts():
    outcomes = runpy.run_path(ROOT / "benchmarks" / "plausibility.py")["outcomes"]()
    wild, sound = ([each.flagged for each in outcomes if each.label == label] for label in ("wild", "sound"))
    assert sum(wild) >= 0.8 * len(wild) > 0
    assert sum(sound) <= 0.1 * len(sound)


def test_the_rate_stays_and_one_warning_names_the_cause_and_a_better_basis():
    analysis = analysed(SERVO, part("A", 50))
    (warning,) = implausible(analysis)
    assert all(words in warning for words in ("operations_per_hour", "far above", "maker's life", "0.5 to 30"))
    assert analysis.system.fpmh == pytest.approx(5.5 * 900 + 50)
    assert (analysis.system.implausible_parts, analysis.system.implausible_share) == (1, pytest.approx(0.99))
    assert [item["implausible"] for item in items(analysis).values()] == [False, True, False]


@pytest.mark.parametrize(
    ("type", "inputs", "words"),
    [
        ("static_seal", {"fluid": "air", "temperature": "20 °C"}, ("C_nu", "above")),
        ("solenoid", {"operations_per_hour": "1 / month"}, ("operations_per_hour", "below", "kind solenoid")),
        ("generic", {"kind": "solenoid valve", "operations_per_hour": 60}, ("Failures on demand", "above")),
    ],
)
def test_the_cause_is_what_differs_from_an_ordinary_part(type, inputs, words):
    usual = nswc11.models()[type].example if type != "generic" else {}
    (warning,) = implausible(analysed({"id": "A", "type": type, "inputs": {**usual, **inputs}}))
    assert all(word in warning for word in words)


def test_a_rate_that_service_bears_out_is_plausible():
    assert not implausible(analysed(SERVO | {"observed": {"failures": 50, "hours": "10000 h"}}))
    assert implausible(analysed(SERVO | {"observed": {"failures": 0, "hours": "10 h"}}))
