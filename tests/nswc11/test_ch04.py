"""Chapter 4: published results, and the tables, branches and limits that the worked cases miss."""

import pytest

import nswc11
from nswc11.common import SPRINGS
from nswc11.modes import Parts
from tests.nswc11.variants import rated

TABLE_1_1 = {"wire_diameter": 0.085, "coil_diameter": 0.58, "active_coils": 14, "deflection": 3.35 - 2.28}
TABLE_1_1 |= {"shear_modulus": 11.5e6, "tensile_strength": 245e3}
# Each of a Belleville washer's factors but C_S is 1 here.
REFERENCE_DISC = {"outer_diameter": 1.2, "inner_diameter": 0.6, "thickness": 0.025, "deflection": 0.055}
REFERENCE_DISC |= {"elastic_modulus": 28.5e6, "tensile_strength": 190e3, "operations_per_hour": "300 /min"}


def spring(kind="compression_spring", **changes):
    return rated(kind, **changes)


def test_the_spring_of_table_1_1():
    result = nswc11.predict("compression_spring_stress", **TABLE_1_1)
    assert round(result.fpmh, 2) == 1.04
    assert round(result.extras["load_lbf"], 1) == 29.4
    assert round(result.extras["stress_psi"], -2) == 86.2e3
    assert not result.warnings


@pytest.mark.parametrize(
    ("change", "symbol", "expected"),
    [
        ({"inner_diameter": 1.2 / 1.1}, "C_S", pytest.approx(0.16, abs=0.005)),
        ({"inner_diameter": 1.2 / 5.1}, "C_S", pytest.approx(3.2, abs=0.05)),
        ({"elastic_modulus": 57e6}, "C_E", 8),
        ({"thickness": 0.05}, "C_t", 8),
        ({"outer_diameter": 2.4}, "C_D", 1 / 64),
        ({"deflection": 0.11}, "C_f", 8),
        ({"tensile_strength": 95e3}, "C_Y", 8),
        ({"operations_per_hour": 0}, "C_CS", 0.1),
        ({"operations_per_hour": "30 /min"}, "C_CS", 0.1),
        ({"operations_per_hour": "150 /min"}, "C_CS", 0.5),
        ({"operations_per_hour": "10 Hz"}, "C_CS", 8),
        ({"corrosion_factor": 2}, "C_R", 2),
        ({"manufacturing_factor": 3}, "C_M", 3),
    ],
)
def test_belleville_factors_of_the_published_calculator(change, symbol, expected):
    result = nswc11.predict("belleville_washer", **REFERENCE_DISC | change)
    assert result.factors[symbol] == expected
    assert result.fpmh == pytest.approx(2.6 * result.factors["C_S"] * (1 if symbol == "C_S" else expected))


# The printed factor columns. Where R4.2 corrects a cell, the printed ratio is cubed here.
@pytest.mark.parametrize(
    ("material", "c_g", "c_e", "c_y"),
    [
        ("Music wire", 1.08, 1.05, 0.27),
        ("Hard drawn", 1.00, 1.00, 0.68),
        ("Spring temper steel", 1.00, 1.00, 0.47),
        ("Chrome silicon", 0.92, 1.05, 0.36),
        ("Chrome steel", 0.92, 1.05, None),
        ("Silicon-manganese", 0.83, 1.05, None),
        (302, (10 / 11.5) ** 3, (28 / 28.5) ** 3, 0.59),
        ("AISI 304", (10 / 11.5) ** 3, (28 / 28.5) ** 3, 0.59),
        ("316 SS", (10 / 11.5) ** 3, (28 / 28.5) ** 3, None),
        ("17-7 PH", 0.76, (29.5 / 28.5) ** 3, 0.74),
        ("Stainless 420", 0.88, 1.05, None),
        ("Stainless 431", 0.97, 1.11, None),
        ("Brass", 0.08, 0.15, 5.15),
        ("Phosphor bronze", 0.14, 0.15, 3.51),
        ("Copper-beryllium", 0.23, 0.21, 1.00),
        ("Inconel 600", 0.76, (31 / 28.5) ** 3, 1.74),
        ("Monel 400", 0.56, 0.76, 2.25),
        ("Monel K500", 0.56, 0.76, 1.28),
    ],
)
def test_tables_4_2_and_4_3(material, c_g, c_e, c_y):
    inputs = {"material": material, "tensile_strength": None if c_y else 190e3}
    found = spring(**inputs).factors | spring("torsion_spring", **inputs).factors
    assert [found["C_G"], found["C_E"], found["C_Y"]] == pytest.approx([c_g, c_e, c_y or 1], abs=0.005)


def test_table_4_4():
    found = [round(spring("wave_washer", waves=waves).factors["C_NW"], 2) for waves in range(3, 9)]
    assert found == [2.78, 1.56, 1.00, 0.69, 0.51, 0.39]


def test_the_screening_curve_and_environments():
    result = spring("spring_screening", exposure="mild")
    at_half = spring("spring_screening", tensile_strength=4 * result.extras["stress_psi"])
    assert result.factors["pi_E"] == 2
    assert round(at_half.base_rate, 4) == 0.0005


@pytest.mark.parametrize(
    ("kind", "changes", "warning"),
    [
        *((kind, {}, "not a handbook model" if kind == "spring_screening" else "") for kind in SPRINGS),
        ("compression_spring", {"deflection": "33 mm"}, ""),  # the shear stress reaches half of T_S at 34 mm
        ("compression_spring", {"deflection": "35 mm"}, "set or break"),
        ("compression_spring", {"deflection": 0}, "rate is zero"),
        ("compression_spring", {"deflection": 0, "factors": {"C_R": 2}}, "rate is zero"),
        ("compression_spring", {"material": "Elgiloy", "shear_modulus": 11e6, "tensile_strength": 250e3}, ""),
        ("compression_spring", {"coil_diameter": "24 mm"}, ""),
        ("compression_spring", {"coil_diameter": "25 mm"}, "4 to 12"),
        ("compression_spring", {"wire_diameter": "7 mm", "coil_diameter": "50 mm"}, "thicker wire"),
        ("compression_spring", {"wire_diameter": "3 mm", "tensile_strength": "1800 MPa"}, ""),
        ("compression_spring_stress", {"coil_diameter": "7 mm"}, "4 to 12"),
        ("torsion_spring", {"angular_deflection": 180}, ""),
        ("torsion_spring", {"angular_deflection": 270}, "set or break"),
        ("wave_washer", {"waves": 2}, "3 to 8"),
        ("wave_washer", {"waves": 6, "deflection": "0.3 mm"}, "Do not rely"),
        ("wave_washer", {"waves": 5}, "set or break"),
        ("belleville_washer", {"inner_diameter": "4 mm"}, "1.1 to 5.1"),
        ("belleville_washer", {"deflection": "1.2 mm"}, "set or break"),
        ("beam_spring", {"operations_per_hour": 30_000}, ""),
        ("beam_spring", {"operations_per_hour": 30_060}, "Figure 4.20 ends"),
        ("beam_spring", {"deflection": "12 mm"}, "set or break"),
    ],
)
def test_warnings(kind, changes, warning):
    assert [warning in caution.text for caution in spring(kind, **changes).warnings] == [True] * bool(warning)


@pytest.mark.parametrize(
    ("kind", "changes", "at"),
    [
        ("compression_spring", {"coil_diameter": "2 mm"}, ["coil_diameter"]),
        ("compression_spring", {"material": "316 SS"}, ["tensile_strength"]),
        ("compression_spring", {"material": "Elgiloy", "tensile_strength": 250e3}, ["material"]),
        ("compression_spring", {"material": None}, ["material"]),
        ("compression_spring", {"corrosion_factor": 0.5, "deflection": -1}, ["deflection", "corrosion_factor"]),
        ("compression_spring_stress", {"load": None}, ["deflection", "active_coils"]),
        ("belleville_washer", {"inner_diameter": "25 mm"}, ["inner_diameter"]),
        ("belleville_washer", {"poisson_ratio": 0.6}, ["poisson_ratio"]),
    ],
)
def test_refusals(kind, changes, at):
    with pytest.raises(nswc11.InputError) as caught:
        spring(kind, **changes)
    assert [problem.input for problem in caught.value.problems] == at


def test_an_overridden_factor_needs_no_inputs():
    assert spring(material="316 SS", factors={"C_Y": 0.8}).factors["C_Y"] == 0.8


@pytest.mark.parametrize(
    ("changes", "expected"),
    [({}, {"R4.2"}), ({"material": "chrome silicon"}, {"R4.1", "R4.2"}), ({"shear_modulus": 11e6}, set())],
)
def test_readings_of_the_material_tables_show_only_where_used(changes, expected):
    assert {reading.id for reading in spring(**changes).readings} & {"R4.1", "R4.2"} == expected


def test_modes_follow_the_duty_and_the_shape():
    def names(kind, **values):
        return {mode.name for mode in nswc11.models()[kind].modes if not mode.when or mode.when(values, Parts())}

    assert names("compression_spring", operations_per_hour=0) == {"Load loss", "Creep", "Set", "Yielding"}
    assert names("beam_spring") == {"Load loss", "Fracture", "Fatigue failure", "Complex stress change"}
    assert names("compression_spring") - names("beam_spring") == {"Surging", "Buckling"}
    assert names("extension_spring") - names("beam_spring") == {"Surging", "Damaged spring end"}


@pytest.mark.parametrize(
    ("outer", "inner", "thickness", "cone"),
    [(8, 4.2, 0.4, 0.2), (20, 10.2, 1.1, 0.45), (40, 20.4, 2.25, 0.9), (50, 25.4, 3, 1.1), (50, 25.4, 1.25, 1.6)],
)
def test_a_standard_disc_spring_at_three_quarters_is_not_overstressed(outer, inner, thickness, cone):
    """DIN 2093 sizes, in mm."""
    sizes = {"outer_diameter": outer, "inner_diameter": inner, "thickness": thickness, "deflection": 0.75 * cone}
    steel = {"elastic_modulus": "206 GPa", "tensile_strength": "1500 MPa"}
    assert not spring("belleville_washer", **{name: f"{mm} mm" for name, mm in sizes.items()}, **steel).warnings
