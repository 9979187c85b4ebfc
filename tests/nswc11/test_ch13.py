"""Compressors: the branches, limits and tables that the worked cases miss."""

import math

import pytest

from nswc11 import InputError, predict
from tests.support import analysed, modes, said

# Table 13-5, by column.
ROWS = ("high duty cycle", "extreme temperature", "unscheduled lubrication", "high vibration", "poor inlet air")
CENTRIFUGAL, ROTARY = (1.2, 1.1, 1.1, 1.2, 1.1), (1.2, 1.1, 1.2, 1.4, 1.4)
PISTON, DIAPHRAGM = (1.4, 1.4, 1.1, 1.3, 1.1), (1.2, 1.4, 1.2, 1.5, 1.3)

SHAPE = {"diaphragm_diameter": 4, "center_plate_diameter": 2, "diaphragm_thickness": 0.125, "shore_hardness": 60}
# A crank force of 5π lbf.
DRIVEN = SHAPE | {"shaft_power": math.pi**2 / 99, "eccentric_offset": 0.2, "speed": 2000}


def driver(kind, **inputs):
    return predict("compressor_fluid_driver", compressor_type=kind, **inputs)


def diaphragm(**inputs):
    return predict("compressor_diaphragm", **{"ozone_level": "high", "temperature": "20 degC"} | inputs)


@pytest.mark.parametrize(
    ("kinds", "rate", "column"),
    [
        ("radial flow, axial flow", 12.0, CENTRIFUGAL),
        ("single piston", 14.0, PISTON),
        ("double-acting piston, labyrinth", 16.5, PISTON),
        ("rubber diaphragm", 22.8, DIAPHRAGM),
        ("metal diaphragm", 28.5, DIAPHRAGM),
        ("vane, screw, lobe, liquid ring", 12.0, ROTARY),
    ],
)
def test_tables(kinds, rate, column):
    for kind in kinds.split(","):
        assert driver(kind, shock="medium").fpmh == rate
        assert tuple(driver(kind, service_conditions=row).factors["C_SF"] for row in ROWS) == column


def test_shock_and_vibration_count_once():
    result = driver("screw", service_conditions=", ".join(ROWS), shock="extreme")
    assert result.factors["C_SF"] == pytest.approx(math.prod(ROTARY))


def test_stress_against_the_clamped_plate_with_a_rigid_centre():
    per_lbf = 3 / (2 * math.pi * 0.125**2) * (2 * 4 * math.log(2) / (4 - 1) - 1)
    assert diaphragm(**DRIVEN).extras["sigma_r_psi"] == pytest.approx(5 * math.pi * per_lbf)
    assert diaphragm(**DRIVEN, rod_force=100).extras["sigma_r_psi"] == pytest.approx(100 * per_lbf / (2 * math.pi))


@pytest.mark.parametrize(
    ("hardness", "modulus"),
    [(20, 130), (35, 168), (40, 213), (45, 256), (52.5, 385), ("60 IRHD", 630), (65, 830), (70, 1040), (90, 1340)],
)
def test_modulus_table(hardness, modulus):
    extras = diaphragm(**DRIVEN | {"shore_hardness": hardness}).extras
    assert 100 * extras["sigma_r_psi"] / extras["strain_percent"] == pytest.approx(modulus)


@pytest.mark.parametrize(
    ("inputs", "symbol", "expected"),
    [
        ({"strain": 75, "speed": 0}, "C_P", 1),
        ({"strain": 90, "rod_force": 1}, "C_P", 1.2**1.8),
        ({"strain": "30 %", "antiozonant_coating": "yes"}, "C_AC", 3),
        ({"strain": 30, "temperature": "100 degC"}, "C_T", 1),
        ({"strain": 30, "temperature": "213 degF"}, "C_T", 6.7),
    ],
)
def test_branches(inputs, symbol, expected):
    result = diaphragm(**inputs)
    assert (result.factors[symbol], result.warnings) == (pytest.approx(expected), ())


@pytest.mark.parametrize(
    ("inputs", "at"),
    [
        ({"strain": 0.4}, "strain"),
        ({"strain": 101}, "strain"),
        ({"strain": 40, "temperature": "-32 degF"}, "temperature"),
        (SHAPE | {"rod_force": 90}, "rod_force"),
        (DRIVEN | {"shaft_power": 0.2}, "shaft_power"),
        (DRIVEN | {"shore_hardness": 80}, "shore_hardness"),
        (DRIVEN | {"center_plate_diameter": 0.2, "shaft_power": 0.01}, "center_plate_diameter"),
        (DRIVEN | {"diaphragm_thickness": 0.3}, "diaphragm_thickness"),
    ],
)
def test_warnings(inputs, at):
    assert [caution.input for caution in diaphragm(**inputs).warnings] == [at]


@pytest.mark.parametrize(
    ("inputs", "at_fault"),
    [
        ({}, {"strain"}),
        ({"shaft_power": 1}, {"eccentric_offset", "speed", *SHAPE}),
        (DRIVEN | {"center_plate_diameter": "101.6 mm"}, {"center_plate_diameter"}),
        (DRIVEN | {"speed": 0, "liquid_contaminant_factor": 0}, {"speed", "liquid_contaminant_factor"}),
    ],
)
def test_refusals(inputs, at_fault):
    with pytest.raises(InputError) as caught:
        diaphragm(**inputs)
    assert {problem.input for problem in caught.value.problems} == at_fault


@pytest.mark.parametrize(
    ("kind", "count", "filter_leak"),
    [
        ("radial_flow", 4, "Increased friction and wear"),
        ("single_piston", 9, "Increased friction and wear"),
        ("metal_diaphragm", 7, "Increased friction and wear"),
        ("vane", 7, "Oil and gas not separated"),
        ("screw", 10, "Oil and gas not separated"),
    ],
)
def test_modes_follow_the_kind_of_compressor(kind, count, filter_leak):
    stage = {"id": "D", "type": "compressor_fluid_driver", "inputs": {"compressor_type": kind}}
    screen = {"upstream_pressure": 1, "rated_pressure": 2, "pore_structure": "uniform"}
    analysis = analysed(stage, {"id": "F", "type": "filter", "inputs": screen}, type="compressor")
    rows = {mode["mode"]: mode["assembly_mode"] for mode in modes(analysis).values()}
    assert list(rows.values()).count("Loss of gas output") == count
    assert (rows["Plugging"], rows["Channeling"]) == ("Clogged filter assembly", filter_leak)


@pytest.mark.parametrize(("kind", "twice"), [("rubber diaphragm compressor", True), ("screw", False)])
def test_a_diaphragm_counted_twice_is_warned_of(kind, twice):
    stage = {"id": "D", "type": "compressor_fluid_driver", "inputs": {"compressor_type": kind}}
    rubber = {"strain": 40, "ozone_level": "low", "temperature": "20 degC"}
    analysis = analysed(stage, {"id": "R", "type": "compressor_diaphragm", "inputs": rubber}, type="compressor")
    assert any("counts both" in text for text in said(analysis)) == twice
