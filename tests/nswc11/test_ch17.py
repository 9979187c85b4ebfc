"""Couplings and universal joints: the tables, limits and sums that the worked cases miss."""

import pytest

import nswc11
from nswc11.evaluate import evaluate
from nswc11.modes import Part, Parts


def coupling(*parts, **inputs):
    children = Parts(Part(name, {}) for name in parts)
    return evaluate(nswc11.models()["coupling"], {"operations_per_hour": 2} | inputs, parts=children)


@pytest.mark.parametrize(
    ("torque", "column"), [("normal", [1.1, 1.2, 1.3, 1.4, 1.4]), ("high", [1.2, 1.3, 1.4, 1.5, 1.5])]
)
def test_table_17_3(torque, column):
    levels = ("none", "light", "medium", "heavy", "extreme")
    assert [coupling(shock=shock, torque_characteristic=torque).factors["C_SF"] for shock in levels] == column


@pytest.mark.parametrize(
    ("parts", "inputs", "words"),
    [
        ((), {"operations_per_hour": 1001}, "revolutions"),
        ((), {"operations_per_hour": 0}, "rate is zero"),
        ((), {"shock": "extreme"}, "Table 17-3"),
    ],
)
def test_warning(parts, inputs, words):
    (warning,) = coupling(*parts, **inputs).warnings
    assert words in warning.text


def test_a_makers_life_allows_fast_cycling():
    result = coupling(operations_per_hour=5000, cycles_to_failure=1e8)
    assert (result.life_hours, result.warnings) == (20_000, ())


def test_an_idle_coupling_claims_no_life():
    assert coupling(operations_per_hour=0, cycles_to_failure=1e8).life_hours is None


def test_readings_follow_the_parts():
    assert {reading.id for reading in coupling().readings} == {"R17.1", "R17.2"}
    assert {reading.id for reading in coupling("spline").readings} == {"R17.1", "R17.2", "R17.4", "R17.6"}


@pytest.mark.parametrize(
    ("name", "child", "mode", "words"),
    [
        ("coupling", "gear", "Tooth shear", "sheared"),
        ("coupling", "spline", "Tooth bending fatigue", "sheared"),
        ("coupling", "gear", "Abrasive wear", "Worn"),
        ("universal_joint", "roller_bearing", "Fatigue damage", "Loss of drive"),
        ("universal_joint", "bushing", "Structural failure", "Loss of drive"),
        ("universal_joint", "bushing", "Loss of radial or axial movement", "Loss of drive"),
        ("universal_joint", "bushing", "Loose on shaft", "Backlash"),
    ],
)
def test_a_grave_mode_leads_to_a_grave_row(name, child, mode, words):
    assert mode in [found.name for found in nswc11.models()[child].modes]
    rows = nswc11.models()[name].assembly_modes
    assert words in next(row.name for row in rows if row.follows_from(Part(child, {}), mode, Parts()))


@pytest.mark.parametrize("name", ["coupling", "universal_joint"])
def test_every_part_has_a_next_higher_effect(name):
    model = nswc11.models()[name]
    caught = {part for row in model.assembly_modes if not row.modes for part in row.types}
    assert caught == {part for term in model.terms for part in term.types}


def test_a_coupling_is_whole_unless_the_analyst_rates_its_own_term():
    assert coupling("gear").whole and coupling("gear", cycles_to_failure=1e6).whole
    assert not evaluate(nswc11.models()["coupling"], {"operations_per_hour": 1}, base_rate=1).whole
