"""Chapter 14: the tables, branches and limits that the worked cases miss."""

import pytest

import nswc11
from nswc11.evaluate import evaluate
from nswc11.modes import Part, Parts

ROOM = {"ambient_temperature": "25 degC"}


def winding(**inputs):
    return nswc11.predict("motor_winding", **{"motor_type": "dc", "ambient_temperature": "40 degC"} | inputs)


@pytest.mark.parametrize(("kind", "base"), [("DC", 2.17), ("BLDC", 1.75), ("single-phase", 6.9), ("3-phase", 10)])
@pytest.mark.parametrize(
    ("shock", "c_sf"), [("uniform", 1), ("light", 1.5), ("medium", 2), ("heavy", 3), ("extreme", 3)]
)
def test_tables_14_3_and_14_4(kind, base, shock, c_sf):
    result = nswc11.predict("electric_motor", motor_type=kind, shock=shock)
    assert result.fpmh == pytest.approx(base * c_sf)
    assert bool(result.warnings) == (shock == "extreme")


@pytest.mark.parametrize(
    ("kind", "child", "warns"),
    [
        ("dc", "motor_winding", True),
        ("dc", "motor_brush", False),
        ("dc_brushless", "motor_brush", True),
        ("ac_single_phase", "motor_brush", False),
    ],
)
def test_brushes_must_suit_the_motor(kind, child, warns):
    result = evaluate(nswc11.models()["electric_motor"], {"motor_type": kind}, parts=Parts([Part(child, {})]))
    assert bool(result.warnings) == warns


@pytest.mark.parametrize(("insulation", "allowed"), [("A", 60), ("Class B", 85), ("F", 110), ("H", 135)])
def test_each_ten_degrees_over_the_allowable_rise_halves_the_life(insulation, allowed):
    assert winding(insulation_class=insulation).life_hours == 25000
    assert winding(insulation_class=insulation, winding_temperature_rise=f"{allowed + 10} K").life_hours == 12500


@pytest.mark.parametrize(
    ("inputs", "symbol", "expected", "warning"),
    [
        ({"ambient_temperature": "20 degC"}, "C_T", 0.25, ""),
        ({"ambient_temperature": "-10 degC"}, "C_T", 1 / 32, "below 0 °C"),
        ({"ambient_temperature": "60 degC"}, "C_T", 4, "over 40 °C"),
        ({"insulation_class": "f", "winding_temperature_rise": "180 °F"}, "C_T", 0.5, ""),
        ({**ROOM, "insulation_class": "f", "winding_temperature_rise": 80}, "C_T", 2**-4.5, ""),
        ({**ROOM, "insulation_class": "h", "winding_temperature_rise": 80}, "C_T", 2**-7, "so cool for its class"),
        ({**ROOM, "insulation_class": "b", "winding_temperature_rise": 110}, "C_T", 2, "hotter than its insulation"),
        ({"voltage": 26.4, "rated_voltage": 24}, "C_V", 2, ""),
        ({"voltage": 19.2, "rated_voltage": 24}, "C_V", 4, "10 % from rated"),
        ({"motor_type": "polyphase", "voltage": 400}, "C_V", 1, ""),
        ({"motor_type": "polyphase", "voltage": 380, "rated_voltage": 400}, "C_V", 1, ""),
        ({"motor_type": "polyphase", "voltage_unbalance": "2.5 %"}, "C_V", 2, "recommended 1 %"),
        ({"motor_type": "polyphase", "voltage_unbalance": 10}, "C_V", 33, "should not run"),
        ({"altitude": 3300}, "C_alt", 1, ""),
        ({"altitude": 13300}, "C_alt", 1.8, ""),
    ],
)
def test_winding_factors_and_limits(inputs, symbol, expected, warning):
    result = winding(**inputs)
    assert result.factors[symbol] == pytest.approx(expected)
    assert [warning in caution.text for caution in result.warnings] == [True] * bool(warning)


@pytest.mark.parametrize(
    ("inputs", "at"),
    [
        ({"voltage": 24}, "rated_voltage"),
        ({"winding_temperature_rise": 80}, "insulation_class"),
        ({"winding_life": 0}, "winding_life"),
        ({"voltage_unbalance": -1}, "voltage_unbalance"),
    ],
)
def test_refusals(inputs, at):
    with pytest.raises(nswc11.InputError) as caught:
        winding(**inputs)
    assert [problem.input for problem in caught.value.problems] == [at]


def test_an_insulation_class_alone_is_said_to_change_nothing():
    cited = [{reading.id for reading in winding(**inputs).readings} for inputs in ({}, {"insulation_class": "F"})]
    assert cited[1] - cited[0] == {"R14.4"}
