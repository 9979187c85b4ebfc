"""Chapter 23: the rows and limits that the worked cases miss."""

import pytest

from nswc11 import InputError, models, predict
from nswc11.modes import Part, Parts

SCREW = {"operations_per_hour": 10, "travel_per_operation": 20, "axial_load": 500, "dynamic_load_rating": 1000}


def service(name, **inputs):
    return predict(name, **inputs).factors["C_SF"]


@pytest.mark.parametrize(
    ("loading", "shock", "row"),
    [
        ("Light", "none", [1.0, 1.5]),
        ("Light", "light", [1.0, 1.5]),
        ("Medium", "medium", [1.25, 1.88]),
        ("Heavy", "heavy", [1.67, 2.5]),
        ("Very heavy", "extreme", [2.5, 3.75]),
    ],
)
def test_bolt_table(loading, shock, row):
    for given in ({"bolt_loading": loading}, {"shock": shock}):
        assert [service("bolt", bolt_vibration=column, **given) for column in ("normal", "high")] == row
        assert not predict("bolt", **given).warnings


@pytest.mark.parametrize(("shock", "step"), [("none", 0), ("light", 1), ("medium", 2), ("heavy", 3), ("extreme", 3)])
def test_flywheel_table(shock, step):
    """Each printed row is the one above it plus 0.1."""
    row = [
        service("flywheel", shock=shock, torque_characteristic=torque, flywheel_velocity=velocity)
        for torque in ("normal", "high")
        for velocity in ("low", "high")
    ]
    assert row == pytest.approx([uniform + step / 10 for uniform in (1.1, 1.3, 1.2, 1.4)])


@pytest.mark.parametrize(
    ("given", "row"),
    [
        ({}, [1.0, 1.2]),
        ({"shock": "light"}, [1.2, 1.4]),
        ({"shock": "heavy"}, [1.5, 1.8]),
        ({"shock": "extreme"}, [1.5, 1.8]),
        ({"shock": "extreme", "setscrew_duty": "random"}, [1.2, 1.4]),
    ],
)
def test_setscrew_table(given, row):
    assert [service("setscrew", humidity_level=column, **given) for column in ("low", "high")] == row


def test_a_ball_screw_lasts_eight_million_inches_at_half_its_rating():
    assert predict("power_screw", **SCREW).life_hours == pytest.approx(8e6 / (10 * 20))
    assert predict("power_screw", **SCREW | {"operations_per_hour": 0}).life_hours is None


@pytest.mark.parametrize(
    ("name", "inputs", "words"),
    [
        ("flywheel", {"flywheel_velocity": "low", "shock": "extreme"}, "beyond Table 23-8"),
        ("power_screw", SCREW | {"axial_load": 1001}, "above its dynamic load rating"),
        ("power_screw", SCREW | {"dynamic_load_rating": "25kN"}, "Give rated_travel"),
        ("power_screw", SCREW | {"travel_per_operation": "600 mm"}, "Give rated_travel"),
        ("power_screw", SCREW | {"axial_load": 0}, "rate is zero"),
    ],
)
def test_warnings(name, inputs, words):
    (warning,) = predict(name, **inputs).warnings
    assert words in warning.text


def test_a_screw_with_a_rated_travel_or_in_inch_units_needs_no_warning():
    metric = predict("power_screw", **SCREW | {"travel_per_operation": "500 mm", "rated_travel": "5 km"})
    inch = predict("power_screw", **SCREW | {"travel_per_operation": "20 in", "dynamic_load_rating": "1 kip"})
    assert metric.life_hours == pytest.approx(8 * 5000 / (10 * 0.5))
    assert not metric.warnings
    assert not inch.warnings


def test_a_flywheel_takes_the_torque_names_of_a_coupling():
    assert service("flywheel", flywheel_velocity="low", torque_characteristic="non-uniform") == 1.2


def test_a_pillow_block_with_its_own_rate_needs_no_warning():
    assert not predict("pillow_block", base_rate=3).warnings


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("axial_load", -1),
        ("operations_per_hour", -1),
        ("dynamic_load_rating", 0),
        ("travel_per_operation", 0),
        ("rated_travel", 0),
    ],
)
def test_refusals(name, value):
    with pytest.raises(InputError, match=name):
        predict("power_screw", **SCREW | {name: value})


@pytest.mark.parametrize(
    ("name", "child", "row"), [("hinge", "torsion_spring", "Weak spring"), ("fitting", "static_seal", "Damaged seal")]
)
def test_a_listed_spring_or_seal_leads_to_its_row(name, child, row):
    model = models()[name]
    assert [mode.name for mode in model.assembly_modes if mode.follows_from(Part(child, {}), "any", Parts())] == [row]
    assert row in [mode.name for mode in model.modes]
