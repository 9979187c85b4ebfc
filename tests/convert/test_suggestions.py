from pathlib import Path

import pytest
import yaml

from fmeca.catalogue import models
from fmeca.descriptions import recognise

LABELLED = yaml.safe_load(Path(__file__).with_name("descriptions.yaml").read_text(encoding="utf-8"))
# Other ways to rate a part, which are the analyst's choice and which no description implies.
ALTERNATIVES = {"static_seal_leakage", "poppet_leakage", "compression_spring_stress", "spring_screening", "bolt"}
ALTERNATIVES |= {"sensor_assembly", "given_rate", "field_data", "weibull", "generic"}


@pytest.mark.parametrize("label", LABELLED)
def test_model_labelled_descriptions(label):
    found = {text: recognise(text).type or "none" for text in LABELLED[label]}
    assert found == dict.fromkeys(found, label)


def test_every_type_can_be_suggested():
    assert set(models()) - ALTERNATIVES == set(LABELLED) - {"none"}


@pytest.mark.parametrize(
    ("text", "assembly", "expected"),
    [
        ("Housing", "pump", "pump_casing"),
        ("BODY", "poppet_valve", "valve_housing"),
        ("Impeller", "compressor", "compressor_fluid_driver"),
        ("Bearing housing", "pump", None),
        ("Terminal housing", "electric_motor", None),
    ],
)
def test_the_assembly_settles_a_bare_noun(text, assembly, expected):
    assert recognise(text, within=assembly).type == expected
