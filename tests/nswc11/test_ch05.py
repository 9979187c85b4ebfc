"""Chapter 5: the tables, branches and limits that the worked cases miss."""

import math

import pytest

import nswc11
from tests.nswc11.variants import rated
from tests.support import analysed, modes

# 10 mil wire is 100 circular mils, so this pulse makes the exponent of Eq. 5-3 0.033.
PULSE = {"coil_temperature": None, "ambient_temperature": "66 degC", "wire_diameter": 0.01}
PULSE |= {"coil_current": 1, "on_time": 10, "insulation_class": "B"}


@pytest.mark.parametrize(("insulation", "rating"), [("A", 105), ("Class B", 130), ("F", 155), ("H", 180), ("C", 220)])
@pytest.mark.parametrize(("margin", "c_t"), [(20, 1), (10, 3.375), (0, 3.375**2)])
def test_temperature_factor(insulation, rating, margin, c_t):
    result = rated("solenoid", insulation_class=insulation, coil_temperature=f"{rating - margin} °C")
    assert result.factors["C_T"] == pytest.approx(c_t)
    assert not result.warnings


@pytest.mark.parametrize(
    ("shock", "row"),
    [
        ("uniform", [1.1, 1.3, 1.2, 1.4]),
        ("light", [1.2, 1.4, 1.3, 1.5]),
        ("medium", [1.3, 1.5, 1.4, 1.6]),
        ("heavy", [1.4, 1.6, 1.5, 1.7]),
        ("extreme", [1.4, 1.6, 1.5, 1.7]),
    ],
)
def test_table_5_2(shock, row):
    columns = [{"high_load": load, "extended_stroke": stroke} for load in (False, True) for stroke in (False, True)]
    assert [rated("solenoid", shock=shock, **column).factors["C_K"] for column in columns] == row


def test_self_heating_satisfies_onderdonks_equation():
    rise = rated("solenoid", **PULSE).extras["coil_temperature_degC"] - 66
    assert math.log10(rise / (234 + 66) + 1) == pytest.approx(0.033)


def test_a_cool_coil_quotes_the_rate_without_its_credit():
    (caution,) = rated("solenoid", coil_temperature="60 degC").warnings
    assert f"{2.77 * 1.1 * 6:.3g} with C_T = 1" in caution.detail
    assert not rated("solenoid", coil_temperature=None, factors={"C_T": 0.001}).warnings


@pytest.mark.parametrize(
    ("load", "source", "rate"),
    [("AC resistive", "Eq. 5-6", 1.1 * 3.5), ("AC inductive", "Eq. 5-7", 3.6 * 3.5 * 4), ("DC", "Eq. 5-8", 2.5 * 4.2)],
)
def test_contacts_at_their_ratings(load, source, rate):
    result = rated("contactor", contact_load=load, voltage=690, current=32, power_factor=1)
    assert (result.source, result.rate, result.warnings) == (source, pytest.approx(rate), ())


@pytest.mark.parametrize(
    ("kind", "changes", "warning"),
    [
        ("solenoid", {"rated_temperature": "119 degC"}, "above its rated"),
        ("solenoid", {"shock": "extreme"}, "beyond Table 5-2"),
        ("solenoid", PULSE | {"coil_current": "150 mA", "on_time": "10 min"}, "continuous duty"),
        ("contactor", {"voltage": "1 kV"}, "rated voltage"),
        ("contactor", {"current": 40}, "rated current"),
        ("contactor", {"power_factor": 0.4}, "power factor of 0.5"),
    ],
)
def test_warnings(kind, changes, warning):
    (caution,) = rated(kind, **changes).warnings
    assert warning in caution.text


@pytest.mark.parametrize(
    ("kind", "changes", "at"),
    [
        ("solenoid", {"insulation_class": None}, ["insulation_class"]),
        ("solenoid", {"coil_temperature": None}, ["coil_temperature"]),
        ("solenoid", {"coil_temperature": None, "insulation_class": None}, ["coil_temperature", "insulation_class"]),
        ("solenoid", {"coil_temperature": "1100 degC"}, ["coil_temperature"]),
        ("solenoid", PULSE | {"wire_diameter": None, "on_time": None}, ["on_time", "wire_diameter"]),
        ("solenoid", PULSE | {"coil_current": 1000}, ["coil_current"]),
        ("solenoid", PULSE | {"ambient_temperature": "20 K"}, ["ambient_temperature"]),
        ("solenoid", PULSE | {"operations_per_hour": 361}, ["on_time"]),
        ("contactor", {"power_factor": None}, ["power_factor"]),
        ("contactor", {"power_factor": 1.1, "current": 0}, ["current", "power_factor"]),
    ],
)
def test_refusals(kind, changes, at):
    with pytest.raises(nswc11.InputError) as caught:
        rated(kind, **changes)
    assert sorted(problem.input for problem in caught.value.problems) == at


def test_a_return_spring_under_a_solenoid_slows_its_plunger():
    def item(name, kind, **keys):
        return {"id": name, "type": kind, "inputs": dict(nswc11.models()[kind].example), **keys}

    found = modes(analysed(item("Y", "solenoid", children=[item("R", "compression_spring")])))
    assert found["S/Y/R:buckling"]["next_effect"].startswith("Poor response time")
    assert found["S/Y/R:fracture"]["next_effect"].startswith("Poor release time")
