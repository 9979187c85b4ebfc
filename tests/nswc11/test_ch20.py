"""Shafts: the branches, tables and limits that the worked cases miss."""

import math

import pytest

from nswc11.calculation import InputError
from tests.nswc11.variants import varied

PLAIN = {
    "speed": 1000,
    "cycles_to_failure": 1e8,
    "radial_load": 100,
    "material": "alloy steel",
    "shaft_finish": "polished",
    "section_1_length": 3,
    "section_1_diameter": 1,
}
# F l³ / 3 E I, less the modulus.
BENDING = 100 * 27 / (3 * math.pi / 64)


def shaft(**changes):
    return varied("shaft", PLAIN, changes)


def groove(depth, sharpness):
    return {"groove_depth": depth, "groove_radius": depth / sharpness}


@pytest.mark.parametrize(
    ("depth", "row"),
    [
        (0.05, [1.10, 1.45, 1.60, 2.00, 2.05, 2.05, 2.05]),
        (0.10, [1.00, 1.27, 1.40, 1.70, 2.00, 2.25, 2.25]),
        (0.20, [1.00, 1.10, 1.20, 1.31, 1.60, 1.75, 2.00]),
        (0.30, [1.00, 1.10, 1.10, 1.20, 1.35, 1.48, 1.55]),
    ],
)
def test_table_20_4_with_blank_cells_held(depth, row):
    found = [shaft(**groove(depth, sharpness)).extras["C_SC_G"] for sharpness in (0.1, 0.5, 1, 2, 4, 6, 8)]
    assert found == pytest.approx(row)


@pytest.mark.parametrize(
    ("material", "kpsi", "modulus"),
    [
        ("42CrMo4", 100, 30e6),
        ("316 SS", 80, 29e6),
        ("high carbon steel", 90, 30e6),
        ("cast steel, carbon", 70, 30e6),
        ("low alloy cast steel", 70, 30e6),
        ("cast aluminium", 20, 10.3e6),
        ("wrought aluminum", 22, 10.3e6),
    ],
)
def test_table_20_5(material, kpsi, modulus):
    result = shaft(material=material, shaft_finish="hot rolled")
    assert result.factors["C_f"] == pytest.approx(0.94 - 0.0046 * kpsi + 8.37e-6 * kpsi**2)
    assert result.extras["deflection_in"] == pytest.approx(BENDING / modulus)


@pytest.mark.parametrize(
    ("application", "allowed"),
    [(None, 0.007), ("actuator", 0.007), ("compressor", 0.025), ("motor", 0.01), ("pump", 0.007)],
)
def test_table_20_6(application, allowed):
    assert shaft(shaft_application=application).factors["C_DY"] == pytest.approx(0.0129 * BENDING / 30e6 / allowed)


def test_an_unlisted_material_is_rated_by_its_modulus():
    assert shaft(material="C45", elastic_modulus=30e6).fpmh == shaft().fpmh


def test_own_strength_wins_over_material():
    result = shaft(material="cast aluminum", shaft_finish="cold drawn", tensile_strength="100 ksi")
    assert result.factors["C_f"] == pytest.approx(1.07 - 0.51 + 0.221 - 0.0357)


def test_a_step_up_is_a_shoulder_too():
    result = shaft(section_2_length=1, section_2_diameter=2, fillet_radius=0.3)
    assert result.factors["C_SC"] == pytest.approx(2**0.7 + 1)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"shaft_finish": "forged", "tensile_strength": 100e3}, "5.67 times"),
        ({"cycles_to_failure": 1e7}, "1e8"),
        ({"section_1_length": 7}, "deflects"),
        ({"shaft_finish": "machined", "tensile_strength": 100}, "20 to 240"),
        *[
            (groove(*cell), "Table 20-4")
            for cell in [(0.04, 1), (0.31, 1), (0.2, 0.05), (0.09, 4.1), (0.19, 6.1), (0.3, 8.1)]
        ],
    ],
)
def test_warning(changes, words):
    (warning,) = shaft(**changes).warnings
    assert words in warning.text + warning.detail


@pytest.mark.parametrize("cell", [(0.05, 4), (0.1, 6), (0.2, 8), (0.3, 0.1)])
def test_printed_groove_cells_do_not_warn(cell):
    assert not shaft(**groove(*cell)).warnings


@pytest.mark.parametrize(
    ("changes", "at"),
    [
        ({"section_2_length": 1}, "section_2_diameter"),
        ({"section_2_diameter": 2, "fillet_radius": 0.1}, "section_2_length"),
        ({"section_3_length": 1, "section_3_diameter": 2}, "section_3_length"),
        ({"section_2_length": 1, "section_2_diameter": 2}, "fillet_radius"),
        ({"groove_depth": 0.1}, "groove_radius"),
        ({"material": "C45"}, "material"),
        (groove(0.5, 1), "groove_depth"),
        ({"material": None}, "material"),
        ({"material": None, "elastic_modulus": "205 GPa", "shaft_finish": "forged"}, "material"),
        ({"shaft_finish": "machined", "tensile_strength": "500 ksi"}, "tensile_strength"),
        ({"radial_load": 0}, "radial_load"),
        ({"speed": 0}, "speed"),
    ],
)
def test_refusal(changes, at):
    with pytest.raises(InputError) as caught:
        shaft(**changes)
    assert [problem.input for problem in caught.value.problems] == [at]


def test_a_missing_life_offers_the_usual_one():
    with pytest.raises(InputError, match="1e8"):
        shaft(cycles_to_failure=None)


def test_a_shaft_cut_into_sections_deflects_as_before_and_says_what_that_implies():
    whole = shaft(section_1_length=2)
    halves = shaft(section_1_length=1, section_2_length=1, section_2_diameter="25.4 mm")
    assert halves.extras["deflection_in"] == pytest.approx(whole.extras["deflection_in"])
    assert halves.factors["C_DY"] == pytest.approx(whole.factors["C_DY"] / 4)
    merge, stepped = halves.warnings
    assert "Merge" in merge.text
    assert f"{whole.factors['C_DY']:.3g} by the true deflection" in stepped.detail


def test_a_fillet_larger_than_the_shaft_is_doubted():
    warnings = shaft(section_2_length=1, section_2_diameter=2, fillet_radius=2).warnings
    assert "fillet_radius" in [warning.input for warning in warnings]
