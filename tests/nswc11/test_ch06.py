"""Valves: Table 1-1, and the branches, tables and limits that the worked cases miss."""

import pytest
from pytest import approx

import nswc11
from nswc11.modes import Part, Parts
from tests.nswc11.variants import rated

TABLE_1_1 = {
    "operations_per_hour": 0.5,
    "allowable_leakage": 0.06,
    "seat_diameter": 1.69,
    "upstream_pressure": 3000,
    "downstream_pressure": 15,
    "viscosity": 2e-8,
    "seat_land_width": 0.85,
    "seat_stress": 4045,
}


def test_table_1_1_poppet_new_and_after_8000_hours():
    new, worn = (nswc11.predict("poppet_leakage", **TABLE_1_1, surface_finish=finish).fpmh for finish in (35, 55))
    assert (f"{new:.2f}", f"{new:.3f}", f"{worn:.2f}") == ("0.35", "0.348", "1.35")
    assert worn / new == approx((55 / 35) ** 3)


@pytest.mark.parametrize("kind", ["poppet", "poppet_leakage", "spool"])
def test_examples_break_no_limit(kind):
    assert rated(kind).warnings == ()


@pytest.mark.parametrize(
    ("kind", "changes", "symbol", "expected"),
    [
        ("poppet", {"upstream_pressure": 600}, "C_P", 0.04),
        ("spool", {"upstream_pressure": 10}, "C_P", (50 / 3000) ** 2),
        ("poppet", {"surface_finish": 4}, "C_F", 4**1.65 / 353),
        ("poppet", {"seat_stress": 9000}, "C_S", 0.26),
        ("poppet", {"seat_land_width": "8.636 mm"}, "C_SW", 0.280526),
        ("poppet", {"seat_land_width": 0.341}, "C_SW", 0.25),
        ("poppet", {"flow_rate": 0}, "C_W", 1),
        ("spool", {"spool_clearance": "12.7 µm"}, "C_B", 0.42),
        ("spool", {"spool_clearance": "600 µin"}, "C_B", 0.6),
        ("spool", {"friction_coefficient": 0.15}, "C_mu", 0.15),
    ],
)
def test_branches(kind, changes, symbol, expected):
    assert rated(kind, **changes).factors[symbol] == approx(expected, rel=1e-5)


def test_the_leakage_form_takes_the_true_drop():
    seat = {"upstream_pressure": 20, "seat_diameter": 1, "seat_land_width": 0.1, "stem_diameter": 0}
    assert rated("poppet_leakage", **seat).extras["seat_stress_psi"] == approx(20 * 1.21 / 0.4)
    assert rated("poppet", **seat).extras["seat_stress_psi"] == approx(50 * 1.21 / 0.4)


def test_table_6_7():
    table = {
        "Steel on steel": [0.8, 0.5],
        "Aluminium on steel": [0.6, 0.5],
        "Copper on steel": [0.5, 0.4],
        "Brass/steel": [0.5, 0.4],
        "Steel on cast iron": [0.4, 0.4],
        "Brass on nylon": [0.3, 0.3],
        "Steel on nylon": [0.3, 0.3],
        "PTFE on PTFE": [0.05, 0.04],
        "Hard carbon on carbon": [0.2, 0.1],
        "Copper on copper": [1.3, 0.8],
        "Aluminum on aluminum": [1.1, 1.1],
        "Nickel on nickel": [0.7, 0.3],
        "Brass on brass": [0.9, 0.6],
    }
    for pair, cells in table.items():
        assert [rated("spool", spool_materials=pair, lubricated=wet).factors["C_mu"] for wet in (False, True)] == cells


def test_the_carbon_dioxide_reading_shows_only_where_its_row_is_used():
    assert "R6.6" in [reading.id for reading in rated("spool", fluid="CO2").readings]
    assert "R6.6" not in [reading.id for reading in rated("spool", fluid="CO2", viscosity=2e-8).readings]


@pytest.mark.parametrize(
    ("kind", "changes", "words"),
    [
        ("poppet", {"seat_stress": 4045}, "under 3 times"),
        ("poppet", {"surface_finish": 251}, "2 to 250"),
        ("poppet", {"flow_rate": "46 L/min"}, "rated flow"),
        ("poppet", {"temperature": "130 °C"}, "last cell"),
        ("poppet", {"fluid": "nitrogen"}, "field data"),
        ("spool", {"spool_materials": "steel on nylon"}, "dry one"),
        ("spool", {"contaminant_source": "hose", "filter_size": 3}, "lowers the rate"),
        ("spool", {"upstream_pressure": 60}, "understates sticking"),
        ("spool", {"allowable_leakage": 0.141}, "Figure 6.7 ends"),
        ("poppet", {"allowable_leakage": 0.141}, "Figure 6.7 ends"),
        ("poppet_leakage", {"surface_finish": 63}, "already above"),
    ],
)
def test_warnings(kind, changes, words):
    (warning,) = rated(kind, **changes).warnings
    assert words in warning.text


@pytest.mark.parametrize(
    ("kind", "changes", "at"),
    [
        ("poppet", {"downstream_pressure": "207 bar"}, "upstream_pressure"),
        ("spool", {"downstream_pressure": "208 bar"}, "downstream_pressure"),
        ("poppet", {"seat_land_width": "12 mm"}, "seat_land_width"),
        ("poppet", {"stem_diameter": "12.8 mm"}, "stem_diameter"),
        ("poppet", {"stem_diameter": None}, "stem_diameter"),
        ("poppet", {"temperature": None}, "temperature"),
        ("poppet", {"operations_per_hour": None}, "operations_per_hour"),
        ("poppet_leakage", {"allowable_leakage": 0}, "allowable_leakage"),
        ("poppet_leakage", {"downstream_pressure": -15}, "downstream_pressure"),
        ("spool", {"lubricated": None}, "lubricated"),
        ("spool", {"spool_clearance": 200}, "spool_clearance"),
    ],
)
def test_refusals(kind, changes, at):
    with pytest.raises(nswc11.InputError) as caught:
        rated(kind, **changes)
    assert [problem.input for problem in caught.value.problems] == [at]


@pytest.mark.parametrize(
    ("valve", "kind", "mode", "row"),
    [
        ("poppet_valve", "poppet", "Internal leakage", "Worn or damaged poppet seat"),
        ("poppet_valve", "poppet_leakage", "Poor response", "Damaged valve stem"),
        ("poppet_valve", "poppet", "External leakage", "External leakage"),
        ("poppet_valve", "gasket", "Leakage", "Seal leakage"),
        ("sliding_valve", "spool", "Internal leakage", "Worn or damaged spool"),
        ("sliding_valve", "spool", "Valve port fails to open", "Sticking valve piston"),
        ("sliding_valve", "spool", "External leakage", "Seal leakage"),
        ("sliding_valve", "dynamic_seal", "Slow mechanical response", "Sticking valve piston"),
        ("poppet_valve", "dynamic_seal", "Slow mechanical response", "Sticking valve piston"),
        ("sliding_valve", "dynamic_seal", "Leakage", "Seal leakage"),
        ("sliding_valve", "valve_housing", "Cracked housing", "Cracked fitting/housing"),
    ],
)
def test_table_6_1(valve, kind, mode, row):
    assert mode in [each.name for each in nswc11.models()[kind].modes]
    rows = nswc11.models()[valve].assembly_modes
    assert next(each.name for each in rows if each.follows_from(Part(kind, {}), mode, Parts())) == row


def test_an_analysts_own_spool_mode_is_not_taken_for_a_leak():
    rows = nswc11.models()["sliding_valve"].assembly_modes
    assert not any(row.follows_from(Part("spool", {}), "Spool seizes open", Parts()) for row in rows)


def test_a_listed_seal_takes_over_the_spools_external_leakage():
    (mode,) = (mode for mode in nswc11.models()["spool"].modes if mode.name == "External leakage")
    assert mode.when({}, Parts())
    assert not mode.when({}, Parts([Part("static_seal", {})]))
