"""Filters: the branches, limits and tables that the worked cases miss."""

import math

import pytest

from nswc11 import InputError, predict
from tests.support import analysed, modes

FILTER = {"upstream_pressure": 80, "rated_pressure": 100, "pore_structure": "screen"}
OIL = {"fluid": "SAE 30", "temperature": "60 degC"}
VISCOSITIES = {"viscosity": "20 cP", "cold_start_viscosity": "80 cP"}


def rated(**inputs):
    return predict("filter", **FILTER | inputs)


@pytest.mark.parametrize(
    ("fluid", "cells", "x"),
    [
        ("Water", [1.8, 1.0, 0.75, 0.56, 0.35, 0.28], 0.2),
        ("Sea water", [1.9, 1.1, 0.87], 0.2),
        ("Gasoline", [0.51, 0.42, 0.35, 0.30], 0.3),
        ("Kerosene", [3.7, 2.3, 1.6, 1.2, 0.96], 0.2),
        ("Light lubricating oil", [390, 96, 34, 16, 8.7, 5.4], 0.2),
        ("Heavy lubricating oil", [3492, 500, 123, 43, 20, 10], 0.7),
        ("SAE 10 oil", [555, 122, 41, 14, 8.7, 5.4, 3.3, 2.2], 0.5),
        ("SAE 20 oil", [1141, 213, 65, 22, 11, 6.8, 4.4, 2.8], 0.6),
        ("SAE 30 oil", [2282, 358, 101, 33, 15, 9.4, 5.5, 3.6], 0.7),
        ("SAE 40 oil", [4640, 624, 137, 51, 26, 13, 7.8, 5.0], 0.8),
        ("SAE 50 oil", [8368, 1179, 251, 76, 32, 17, 9.5, 6.4], 0.9),
        ("SAE 60 oil", [15215, 2206, 380, 107, 38, 20, 11, 7.5], 1.0),
        ("SAE 70 oil", [23203, 2853, 456, 137, 49, 25, 14, 8.5], 1.1),
    ],
)
def test_each_cell_of_table_11_3(fluid, cells, x):
    for degrees, cell in zip((0, 20, 40, 60, 80, 100, 125, 150), cells, strict=False):
        result = rated(fluid=fluid, temperature=f"{degrees} degC", cold_start_temperature="0 degC")
        expected = (cells[0] / cell) ** x
        assert result.factors["C_CS"] == pytest.approx(expected)
        assert len(result.warnings) == (expected > 10)


@pytest.mark.parametrize(
    ("inputs", "symbol", "expected", "warning"),
    [
        (OIL | {"cold_start_temperature": "30 degC"}, "C_CS", (math.sqrt(358 * 101) / 33) ** 0.7, None),
        (OIL | {"cold_start_temperature": "40 degC", "viscosity": "1 cP"}, "C_CS", (101 / 33) ** 0.7, None),
        (OIL | VISCOSITIES | {"cold_start_temperature": "0 degC"}, "C_CS", 4**0.7, None),
        (OIL | VISCOSITIES | {"cold_start_exponent": 1.5}, "C_CS", 8, "0.2 to 1.1"),
        (OIL | {"cold_start_temperature": "80 degC"}, "C_CS", 1, "warmer"),
        (OIL | {"fluid": "water", "cold_start_temperature": "-5 degC"}, "C_CS", (1.8 / 0.56) ** 0.2, "nearest"),
        (OIL | {"fluid": "sea water", "cold_start_temperature": "20 degC"}, "C_CS", (1.1 / 0.87) ** 0.2, "nearest"),
        (OIL | {"fluid": "MIL-H-83282"}, "C_CS", 1, None),
        ({"surge_frequency": "6 /min"}, "C_CF", 1.0, None),
        ({"surge_frequency": 0.5}, "C_CF", 1.2, None),
        ({"surge_frequency": 2, "pore_structure": "depth"}, "C_CF", 1.5, "0.5 Hz"),
        ({"pore_structure": "non-uniform"}, "C_CF", 1.2, None),
        ({"upstream_pressure": 200}, "C_DP", 2.5, "above its rated"),
        ({"upstream_pressure": 0}, "C_DP", 0, "zero"),
        ({"upstream_pressure": 0.4}, "C_DP", 0.005, "zero"),
        ({"cold_start_exponent": 0.5}, "C_CS", 1, "no effect"),
    ],
)
def test_branches(inputs, symbol, expected, warning):
    result = rated(**inputs)
    assert result.factors[symbol] == pytest.approx(expected)
    assert [warning in caution.text for caution in result.warnings] == ([True] if warning else [])


@pytest.mark.parametrize(
    ("inputs", "at_fault"),
    [
        ({"upstream_pressure": -15, "filter_life": 0}, {"upstream_pressure", "filter_life"}),
        ({"cold_start_temperature": "0 degC"}, {"fluid", "temperature"}),
        (OIL | {"fluid": "MIL-H-5606", "cold_start_temperature": "0 degC"}, {"cold_start_temperature"}),
        (OIL | {"cold_start_viscosity": "80 cP"}, {"viscosity"}),
        (VISCOSITIES | {"fluid": "diesel fuel"}, {"cold_start_exponent"}),
        (VISCOSITIES, {"cold_start_exponent"}),
    ],
)
def test_refusals(inputs, at_fault):
    with pytest.raises(InputError) as caught:
        rated(**inputs)
    assert {problem.input for problem in caught.value.problems} == at_fault


@pytest.mark.parametrize(
    ("stated", "plugging", "cracks", "plugging_assumed"),
    [
        ({}, 0.33, 0.67 / 4, False),
        ({"Plugging": 0.6}, 0.6, 0.1, False),
        ({"Channeling": 0.37}, 0.33, 0.1, False),
        ({"Channeling": 0.8}, 0.05, 0.05, True),
    ],
)
def test_plugging_takes_the_handbooks_third_while_there_is_room(stated, plugging, cracks, plugging_assumed):
    entries = [{"mode": name, "ratio": ratio} for name, ratio in stated.items()]
    analysis = analysed({"id": "F", "type": "filter", "inputs": FILTER, "modes": entries})
    found = {mode["mode"]: (mode["ratio"], mode["ratio_assumed"]) for mode in modes(analysis).values()}
    assert found["Plugging"] == (pytest.approx(plugging), plugging_assumed)
    assert found["Fatigue cracks"] == (pytest.approx(cracks), True)
