"""Chapter 18: how a slider-crank sees its parts."""

import pytest

from nswc11 import models
from nswc11.evaluate import evaluate
from nswc11.modes import Part, Parts

JAM, TRAVEL = "Linkage does not move in intended direction", "Restricted linkage travel"


@pytest.mark.parametrize(
    ("child", "mode", "row"),
    [
        ("ball_bearing", "Bearing seizure", JAM),
        ("bushing", "Structural failure", JAM),
        ("bushing", "Loss of radial or axial movement", JAM),
        ("roller_bearing", "Fatigue damage", "Linkage alignment out of tolerance"),
        ("ball_bearing", "Noisy bearing", "Rough running"),
        ("bushing", "Loose on shaft", TRAVEL),
        ("actuator", "Jamming or seizure", JAM),
        ("actuator", "Internal leakage", TRAVEL),
        ("connecting_rod", "Fatigue fracture", "Broken linkage"),
        ("dynamic_seal", "Leakage", "Poor linkage response"),
    ],
)
def test_each_mode_leads_to_its_row(child, mode, row):
    rows = models()["slider_crank"].assembly_modes
    assert next(found.name for found in rows if found.follows_from(Part(child, {}), mode, Parts())) == row


@pytest.mark.parametrize(("child", "warns"), [("bushing", True), ("ball_bearing", False)])
def test_a_bushing_is_a_doubtful_journal_bearing(child, warns):
    result = evaluate(models()["slider_crank"], {}, parts=Parts([Part(child, {})]))
    assert (result.fpmh, any("oil film" in note for note in result.notes)) == (0, warns)
    assert ("R18.3" in [reading.id for reading in result.readings]) == warns
