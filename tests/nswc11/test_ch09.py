"""Chapter 9: the tables, branches and limits that the worked cases miss."""

import math

import pytest

import nswc11
from tests.nswc11.variants import rated

MODEL = nswc11.models()["actuator"]
SIDE = {"axial_load": 0, "side_load": 4000, "piston_contact_length": 1}


def actuator(**changes):
    return rated("actuator", **changes)


def test_hardness_table():
    printed = [140, 220, 640, 560, 170, 160, 520, 170, 210, 635, 470, 100, 120, 162, 140, 200, 25, 45, 50, 125, 32, 100]
    rows = MODEL.input_by_name["particle_material"].choices
    assert [actuator(particle_material=row, piston_hardness=1).extras["C_H"] for row in rows] == printed


def test_table_9_3_gives_the_low_end_of_each_range():
    rows = MODEL.input_by_name["softer_material"].choices
    for row, ksi in zip(rows, [30, 40, 40, 70, 50, 10, 35, 5, 15, 25, 8, 11], strict=True):
        tabulated = actuator(yield_strength=None, softer_material=row.replace("aluminum", "aluminium"))
        assert tabulated.rate == actuator(yield_strength=f"{ksi} ksi", softer_material="cast iron").rate
        assert "Give yield_strength" in tabulated.warnings[0].text


@pytest.mark.parametrize(
    ("changes", "c_h", "taken"),
    [
        ({"piston_material": "6061-T6"}, 1, "1"),
        ({"piston_material": "6061-T6", "cylinder_hardness": "400 HV"}, 1, "1"),
        ({"piston_hardness": 280, "cylinder_hardness": 1, "particle_material": 4340}, 2, "particle / piston"),
    ],
)
def test_the_hardness_ratio_follows_the_data(changes, c_h, taken):
    step = actuator(**changes).steps[1]
    assert (step.value, step.source) == (c_h, f"Eq. 9-19, C_H = {taken}")


def test_a_side_load_gives_hertzs_line_contact_stress():
    bore, piston, modulus = 2.5, 2.497, 30e6
    sizes = {"cylinder_diameter": bore, "piston_diameter": piston}
    result = actuator(**SIDE, **sizes, cylinder_modulus=modulus, piston_modulus=modulus)
    radius, contact_modulus = 1 / (2 / piston - 2 / bore), modulus / (2 * (1 - 0.3**2))
    assert result.extras["S_c_psi"] == pytest.approx(math.sqrt(4000 * contact_modulus / (math.pi * radius)), rel=0.003)


@pytest.mark.parametrize(("axial", "equation"), [(100, "Eq. 9-4"), (1e5, "Eq. 9-6")])
def test_the_worse_of_two_loads_governs(axial, equation):
    both = actuator(**SIDE | {"axial_load": axial})
    assert both.rate == max(actuator(**SIDE).rate, actuator(axial_load=axial).rate)
    assert both.steps[0].source.startswith(equation)


def test_the_ninth_power():
    assert actuator().rate / actuator(adhesive_wear="low").rate == pytest.approx((0.54 / 0.20) ** 9)


def test_at_the_reference_temperature_the_life_is_the_first_wear_phase():
    result = actuator(temperature="25.2 degC")
    assert result.factors == pytest.approx({"C_CP": 1, "C_T": 1})
    assert result.life_hours == pytest.approx(result.extras["N_o_cycles"] / 30)
    assert not result.warnings


def test_a_base_rate_from_tests_needs_no_geometry():
    result = nswc11.predict("actuator", base_rate=2, operations_per_hour=3, temperature="25.2 degC")
    assert (result.fpmh, result.life_hours) == (pytest.approx(6), None)


@pytest.mark.parametrize(
    ("changes", "warning"),
    [
        ({"axial_load": "1 kN"}, "List its seals"),
        ({"piston_diameter": "62.5 mm"}, "almost at once"),
        ({"piston_diameter": "62.8 mm"}, "above 100 fpmh"),
        ({"operations_per_hour": 6000}, "above 100 fpmh"),
        ({"particle_size_factor": 3}, "1 to 2"),
        ({"activation_ratio": 3}, "4 to 20"),
    ],
)
def test_warnings(changes, warning):
    (caution,) = actuator(**changes).warnings
    assert warning in caution.text


@pytest.mark.parametrize(
    ("changes", "at"),
    [
        ({"piston_diameter": "63 mm"}, ["piston_diameter"]),
        ({"cylinder_diameter": "3 in", "piston_diameter": "76.19999999999 mm"}, ["piston_diameter"]),
        ({"axial_load": 0}, ["side_load"]),
        ({"axial_load": -1}, ["axial_load"]),
        ({"side_load": 10, "yield_strength": None}, ["piston_contact_length", "yield_strength"]),
        ({"particle_hardness": 600}, ["piston_material"]),
        ({"piston_hardness": "55 HRC"}, ["piston_hardness"]),
        ({"piston_poisson_ratio": 0.6}, ["piston_poisson_ratio"]),
    ],
)
def test_refusals(changes, at):
    with pytest.raises(nswc11.InputError) as caught:
        actuator(**changes)
    assert sorted(problem.input for problem in caught.value.problems) == at
