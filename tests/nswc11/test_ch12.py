"""Brakes and clutches: the branches, limits and tables that the worked cases miss."""

import pytest

from nswc11 import InputError, models, predict
from nswc11.modes import Part, Parts
from tests.support import analysed, bom, errors, modes, part, said

BRAKE = {"operations_per_hour": 10, "brake_type": "caliper"}
LIFE = {"cycles_to_failure": 100000}
# 100 psi over 100 in of sliding, on 0.1 in of lining: the base rate is k_o × 1e11.
WEAR = {"load": 1000, "lining_area": 10, "sliding_speed": "50 in/s", "slip_time": 2, "lining_thickness": 0.1}


def brake(**inputs):
    return predict("brake_lining", **BRAKE | inputs)


def clutch(**inputs):
    return predict("clutch_lining", **{"operations_per_hour": 10, "disk_count": 1} | inputs)


@pytest.mark.parametrize(
    ("material", "rate", "at_70_degrees", "borrowed"),
    [
        ("asbestos type I", 6.46, 0.997, False),
        ("asbestos type II", 8.09, 0.997, False),
        ("carbon", 2.24, 0.999, False),
        ("Sintered bronze (dry)", 24.2, 1.005, False),
        ("non-asbestos", 99.0, 0.997, True),
        ("Sintered bronze (wet)", 0.0502, 1.005, False),
        ("sintered bronze composite", 9.31, 1.005, False),
        ("sintered resin", 3.03, 0.997, True),
    ],
)
def test_materials(material, rate, at_70_degrees, borrowed):
    result = brake(**WEAR, material=material, ambient_temperature="70 degF")
    assert result.base_rate == pytest.approx(rate)
    assert result.factors["C_T"] == pytest.approx(at_70_degrees, abs=5e-4)
    assert any("no temperature curve" in note for note in result.notes) == borrowed


@pytest.mark.parametrize(
    ("curve", "of_brake", "of_clutch"),
    [
        ("sintered", 1.26, 1.26),
        ("resin asbestos", 4.29, 4.29),
        ("carbon", 1.28, 1.29),
        ("resin asbestos truck", 10.69, 10.69),
    ],
)
def test_temperature_curves_where_x_is_1000(curve, of_brake, of_clutch):
    results = [rate(**LIFE, lining_type=curve, ambient_temperature="410 degF") for rate in (brake, clutch)]
    assert [result.factors["C_T"] for result in results] == pytest.approx([of_brake, of_clutch])
    assert all("outside" in result.warnings[0].text for result in results)


@pytest.mark.parametrize(
    ("resin", "expected"),
    [
        ("phenolic", 3.5),
        ("oil-modified phenolic", 1.2),
        ("rubber phenolic", 1.1),
        ("cashew", 1.1),
        ("oil-phenolic", 1.1),
    ],
)
def test_the_binder_counts_only_in_dust(resin, expected):
    assert [brake(**LIFE, binder_resin=resin, dusty=dusty).factors["C_RD"] for dusty in (True, False)] == [expected, 1]


def test_life_in_hours():
    assert brake(**LIFE | WEAR, brake_type="slotted annular disc").life_hours == pytest.approx(10000 / 1.25)
    assert brake(**LIFE, operations_per_hour=0).life_hours is None


def test_disks_multiply_the_rate_but_leave_the_life():
    result = clutch(**LIFE, disk_count=4)
    assert (result.fpmh, result.life_hours) == pytest.approx((400, 10000))
    assert [caution.input for caution in result.warnings] == ["disk_count"]


@pytest.mark.parametrize(
    ("rate", "inputs", "at_fault"),
    [
        (brake, {}, {"material", *WEAR}),
        (brake, WEAR | {"material": "carbon", "load": 0}, {"load"}),
        (brake, LIFE | {"dusty": "yes"}, {"binder_resin"}),
        (clutch, LIFE | {"ambient_temperature": "20 degC"}, {"lining_type"}),
        (clutch, LIFE | {"disk_count": 1.5}, {"disk_count"}),
    ],
)
def test_refusals(rate, inputs, at_fault):
    with pytest.raises(InputError) as caught:
        rate(**inputs)
    assert {problem.input for problem in caught.value.problems} == at_fault


def test_a_brake_sums_its_parts_and_names_their_effects():
    pads = {"id": "PAD", "type": "brake_lining", "quantity": 2, "inputs": BRAKE | LIFE}
    rotor = part("ROTOR", 5, modes=[{"mode": "Scoring"}])
    analysis = analysed(pads, rotor, type="brake")
    assert sum(mode["fpmh"] for mode in modes(analysis).values()) == pytest.approx(205)
    assert {mode["assembly_mode"] for mode in modes(analysis).values()} == {"Deteriorated lining", "Scoring"}
    assert any("no housing" in text for text in said(analysis))


def test_an_inherited_ambient_temperature_says_why_it_needs_a_curve():
    pad = {"id": "PAD", "type": "brake_lining", "inputs": BRAKE | LIFE}
    warm = {"ambient_temperature": "30 degC"}
    (error,) = errors(bom(pad, conditions=warm))
    assert "ambient_temperature, its own or inherited" in error.text
    assert analysed(pad | {"factors": {"C_T": 1}}, conditions=warm).system.fpmh == pytest.approx(100)


@pytest.mark.parametrize("assembly", ["brake", "clutch"])
@pytest.mark.parametrize(
    ("child", "mode", "expected"),
    [
        ("ball_bearing", "Bearing seizure", "Bearing failure"),
        ("bushing", "Structural failure", "Bearing failure"),
        ("ball_bearing", "Noisy bearing", "Worn bearing"),
        ("actuator", "External leakage", "Leaking cylinder"),
        ("actuator", "Jamming or seizure", "Sticking piston"),
    ],
)
def test_effects_of_parts(assembly, child, mode, expected):
    rows = models()[assembly].assembly_modes
    assert next(row.name for row in rows if row.follows_from(Part(child, {}), mode, Parts())) == expected
