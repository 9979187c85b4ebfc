"""Seals and gaskets: the published examples, and the branches, tables and limits that the worked cases miss."""

import math

import pytest
from pytest import approx

import nswc11
from nswc11.modes import Part, Parts
from tests.nswc11.variants import rated

# The worked example of a public NSWC-11 static seal calculator.
O_RING = {
    "inner_diameter": "0.778 in",
    "outer_diameter": "0.886 in",
    "upstream_pressure": "180 psi",
    "allowable_leakage": 0,
    "shore_hardness": "70 Shore A",
    "viscosity": 4.461e-9,
    "temperature": "150 °F",
    "rated_temperature": "300 °F",
}
TABLE_1_1 = {
    "inner_diameter": 0.34,
    "outer_diameter": 0.70,
    "upstream_pressure": 3000,
    "downstream_pressure": 15,
    "allowable_leakage": 0.06,
    "viscosity": 2e-8,
}
SHAFT = {"sliding_speed": None, "speed": 1800}


def test_calculator_o_ring():
    result = nswc11.predict("static_seal", **O_RING)
    assert f"{result.fpmh:.2f}" == "2.41"
    assert f"{result.extras['fpmh_with_rule_force']:.1e}" == "1.6e-04"
    squeezed = nswc11.predict("static_seal", **O_RING, compression_force=2.5 * 925)
    assert f"{squeezed.fpmh:.1e}" == "1.6e-04"
    assert round(squeezed.extras["contact_stress_psi"]) == 15_749


def test_table_1_1_seal():
    assert f"{nswc11.predict('static_seal_leakage', **TABLE_1_1, conductance=1.02e-4).fpmh:.2f}" == "1.20"


@pytest.mark.parametrize("kind", ["static_seal", "gasket", "static_seal_leakage", "dynamic_seal", "mechanical_seal"])
def test_examples_break_no_limit(kind):
    assert rated(kind).warnings == ()


@pytest.mark.parametrize(
    ("kind", "changes", "symbol", "expected"),
    [
        ("static_seal", {"upstream_pressure": 1500}, "C_P", 0.25),
        ("static_seal", {"upstream_pressure": 6100, "downstream_pressure": 100}, "C_P", 4),
        ("static_seal", {"allowable_leakage": 0.03}, "C_Q", 1.83),
        ("static_seal", {"surface_finish": "0.381 µm"}, "C_F", 0.25),
        ("static_seal", {"surface_finish": 16}, "C_F", 16**1.65 / 353),
        ("static_seal", {"temperature": "210 °F"}, "C_T", 2 ** (-40 / 18)),
        ("static_seal", {"temperature": "209 °F"}, "C_T", 0.21),
        ("static_seal", {"temperature": "268 °F"}, "C_T", 2),
        ("static_seal", {"temperature": "350 °F"}, "C_nu", 4.063),
        ("static_seal", {"fluid": "water", "temperature": "35 °F"}, "C_nu", 6.309),
        ("static_seal", {"viscosity": 1e-8, "kinematic_viscosity": 46}, "C_nu", 2),
        ("dynamic_seal", {"surface_finish": 48}, "C_F", 2),
        ("dynamic_seal", {**SHAFT, "speed": 799, "inner_diameter": 1}, "C_DL", 1.42),
        ("dynamic_seal", {**SHAFT, "speed": 800, "inner_diameter": 1}, "C_DL", 1),
        ("dynamic_seal", {"speed": 3000, "inner_diameter": 1}, "C_DL", 1.42),
        ("dynamic_seal", {"sliding_speed": "3.048 m/s", "upstream_pressure": 10, "design_pv": 12e3}, "C_PV", 0.5),
        ("dynamic_seal", {"design_pv": 1}, "C_PV", 1),
    ],
)
def test_branches(kind, changes, symbol, expected):
    assert rated(kind, **changes).factors[symbol] == approx(expected)


# Each row of Table 3-3: its first column in °F, then its cells.
@pytest.mark.parametrize(
    ("fluid", "row"),
    {
        "Air": "-50 554.0 503.4 462.9 430.1 402.6 379.4 359.5",
        "Oxygen": "-50 504.6 457.8 420.6 390.2 365.9 343.6 325.3",
        "Nitrogen": "-50 580.0 528.0 486.5 452.6 424.3 400.0 379.6",
        "Carbon Dioxide": "0 599.9 510.7 449.7 395.9 352.1",
        "Water": "50 6.309 12.15 19.43 27.30",
        "SAE 10 Oil": "50 0.060 0.250 0.750 1.690 2.650",
        "SAE 20 Oil": "50 0.0314 0.167 0.492 1.183 2.213 2.861 5.204",
        "SAE 30 Oil": "50 0.0297 0.1129 0.3519 0.8511 1.768 2.861 4.309",
        "SAE 40 Oil": "50 0.0122 0.0534 0.2462 0.6718 1.325 2.221 3.387",
        "SAE 50 Oil": "50 0.0037 0.0326 0.1251 0.3986 0.8509 1.657 2.654",
        "SAE 90 Oil": "50 0.0012 0.0189 0.0973 0.3322 0.7855 1.515 2.591",
        "Diesel Fuel": "-50 0.1617 0.7492 2.089 3.847 6.228 9.169 12.78 16.31",
        "MIL-H-83282": "-50 0.0031 0.0432 0.2137 0.6643 1.421 2.585 4.063",
        "MIL-H-5606": "-50 0.0188 0.0951 0.2829 0.6228 1.108 1.783 2.719 3.628 4.880",
    }.items(),
)
def test_table_3_3(fluid, row):
    first, *cells = map(float, row.split())
    results = [rated("static_seal", fluid=fluid, temperature=f"{first + 50 * n} °F") for n in range(len(cells))]
    assert [result.factors["C_nu"] for result in results] == approx(cells)


def test_table_3_4():
    table = {"Piston Pump": 0.017, "Gear Pump": 0.019, "Vane Pump": 0.006, "Cylinder": 0.008}
    for source, particles in (table | {"Sliding action valve": 0.0004, "Hose": 0.0013}).items():
        result = rated("static_seal", contaminant_source=source, filter_size=20, rated_flow=5)
        assert result.factors["C_N"] == approx(8 * 5 * particles)


def test_table_3_5():
    table = {
        160: ["Natural rubber"],
        200: ["Leather"],
        210: ["Polyurethane"],
        250: ["EPDM", "Neoprene", "Buna-N", "Butyl", "Impregnated poromeric"],
        300: ["Polyacrylate"],
        450: ["Fluorosilicone", "Silicone"],
        475: ["Viton"],
        500: ["Fluoroelastomer", "PTFE"],
    }
    for rating, materials in table.items():
        for material in materials:
            assert rated("static_seal", material=material, temperature=f"{rating - 18} °F").factors["C_T"] == 0.5


def test_table_3_7():
    table = {"hard faced stainless steel": 543, "ceramic": 543, "leaded bronze": 992, "nickel iron": 1142}
    for face, thousands in (table | {"tungsten carbide": 2570}).items():
        result = rated("mechanical_seal", face_materials=f"Carbon/{face}", inner_diameter=12, upstream_pressure=10)
        assert result.factors["C_PV"] == approx(math.pi * 10 * 2900 * 0.4 / (thousands * 1000))


@pytest.mark.parametrize(
    ("kind", "changes", "words"),
    [
        ("static_seal", {"contact_stress": None, "inner_diameter": 4, "outer_diameter": 4.3}, "far too low"),
        ("static_seal", {"contact_stress": None, "inner_diameter": 0.8, "outer_diameter": 1.2}, "far too low"),
        ("static_seal", {"contact_stress": 900}, "M/C"),
        ("static_seal", {"shore_hardness": 35, "contact_stress": 400}, "40 to 90"),
        ("static_seal", {"fluid": "water", "temperature": "96 °C"}, "last cell"),
        ("static_seal", {"fluid": "air"}, "field data"),
        ("static_seal", {"viscosity": 46}, "Check its unit"),
        ("static_seal", {"fluid": "air", "viscosity": "40 cP"}, "wins over fluid"),
        ("static_seal", {"contaminant_source": "hose", "filter_size": 3, "rated_flow": 5}, "hundredfold"),
        ("static_seal", {"rated_temperature": "50 °C"}, "above its rated"),
        ("static_seal_leakage", {"allowable_leakage": 1e-4}, "already above"),
        ("static_seal_leakage", {"upstream_pressure": 0}, "rate of zero"),
        ("dynamic_seal", {"sliding_speed": None}, "no speed"),
        ("dynamic_seal", {"surface_finish": 33}, "8 to 20"),
        ("dynamic_seal", {**SHAFT, "design_pv": 1000}, "above its design PV"),
        ("dynamic_seal", {**SHAFT, "design_pv": 1000, "upstream_pressure": 0}, "are zero"),
        ("gasket", {"gasket_length": "289 mm"}, "Figure 3.13 ends"),
        ("mechanical_seal", {"speed": 700}, "below both"),
    ],
)
def test_warnings(kind, changes, words):
    (warning,) = rated(kind, **changes).warnings
    assert words in warning.text


@pytest.mark.parametrize(
    ("kind", "changes", "at"),
    [
        ("static_seal", {"outer_diameter": "19.8 mm"}, "outer_diameter"),
        ("static_seal", {"downstream_pressure": "208 bar"}, "downstream_pressure"),
        ("static_seal", {"shore_hardness": 100}, "shore_hardness"),
        ("static_seal", {"shore_hardness": "55 Shore D"}, "shore_hardness"),
        ("static_seal", {"shore_hardness": None}, "shore_hardness"),
        ("static_seal", {"contact_stress": None, "compression_force": 500}, "outer_diameter"),
        ("static_seal", {"contact_stress": None, "compression_force": 500, "outer_diameter": 1}, "compression_force"),
        ("static_seal", {"material": None}, "material"),
        ("static_seal", {"fluid": None}, "fluid"),
        ("static_seal", {"kinematic_viscosity": 46}, "specific_gravity"),
        ("static_seal", {"contaminant_source": "hose"}, "rated_flow"),
        ("gasket", {"gasket_width": "401 mm"}, "gasket_width"),
        ("static_seal_leakage", {"allowable_leakage": 0}, "allowable_leakage"),
        ("static_seal_leakage", {"surface_finish": None}, "surface_finish"),
        ("mechanical_seal", {"speed": None}, "speed"),
        ("mechanical_seal", {"face_materials": None, "downstream_pressure": "7 bar"}, "downstream_pressure"),
    ],
)
def test_refusals(kind, changes, at):
    with pytest.raises(nswc11.InputError) as caught:
        rated(kind, **changes)
    assert [problem.input for problem in caught.value.problems] == [at]


@pytest.mark.parametrize("kind", ["static_seal", "static_seal_leakage", "mechanical_seal", "poppet", "spool"])
def test_a_fluid_outside_the_table_needs_only_a_viscosity(kind):
    oil = {"kinematic_viscosity": 20, "specific_gravity": 0.87}
    assert rated(kind, fluid="Skydrol", **oil).fpmh == rated(kind, fluid=None, **oil).fpmh
    with pytest.raises(nswc11.InputError, match="For any other, give viscosity") as caught:
        rated(kind, fluid="Skydrol")
    assert [problem.input for problem in caught.value.problems] == ["fluid"]


def test_a_filter_accepts_the_same_inherited_fluid():
    assert rated("filter", fluid="Skydrol").fpmh == rated("filter").fpmh


def test_a_material_outside_the_table_needs_only_its_rating():
    assert rated("static_seal", material="PEEK", rated_temperature="158 °F").factors["C_T"] == approx(0.5)
    with pytest.raises(nswc11.InputError, match="give rated_temperature"):
        rated("static_seal", material="PEEK")


def test_a_missing_value_says_how_to_type_it():
    with pytest.raises(nswc11.InputError, match=r"(?s)bare number in inches.*temperature with its unit"):
        rated("static_seal", inner_diameter=None, temperature=None)


def test_an_overridden_factor_needs_no_inputs():
    result = rated("static_seal", fluid=None, shore_hardness=None, factors={"C_nu": 1, "C_H": 1})
    assert (result.factors["C_nu"], result.warnings) == (1, ())


@pytest.mark.parametrize("listed", [[], [Part("compression_spring", {})]])
def test_a_listed_spring_is_not_also_a_cause_of_leakage(listed):
    modes = nswc11.models()["mechanical_seal"].modes
    (leakage,) = (mode for mode in modes if mode.name == "Leakage" and mode.when({}, Parts(listed)))
    assert ("Spring failure" in leakage.mechanisms) == (not listed)
