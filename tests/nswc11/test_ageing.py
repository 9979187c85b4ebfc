"""O-ring ageing, and how it moves a seal's rate."""

import pytest
from pytest import approx

import nswc11
from nswc11 import ageing
from nswc11.periods import Periods
from tests.nswc11.test_ch03 import O_RING, TABLE_1_1
from tests.nswc11.variants import rated
from tests.support import analysed, errors, items
from tests.support import bom as bom_of

HISTORY = "5 years at 20 °C; 2 years at 33 °C"
OWN_TEST = {"reference_new": 70, "reference_aged": 78, "reference_age": "18 years", "reference_temperature": "20 °C"}


@pytest.mark.parametrize(
    ("age", "warmest", "years"), [(24, 25.171, 24.625), (22.5, 25.734, 23.086), (18, 27.699, 18.469)]
)
def test_the_studys_three_cases(age, warmest, years):
    found = ageing.shelf_life(storage_time=f"{age} years", reference_age=f"{age} years").extras
    assert found["max_storage_temperature_degC"] == approx(warmest, abs=1e-3)
    assert found["years_to_limit_at_reference_temperature"] == approx(years, abs=1e-3)


def test_storage_life_and_time_to_the_limit():
    assert ageing.shelf_life(storage_temperature="68 °F").extras["storage_life_years"] == approx(43.897, abs=1e-3)
    found = ageing.shelf_life(storage_temperature="25 °C").extras
    assert found["storage_life_years"] == approx(24.475, abs=1e-3)
    assert found["years_to_limit_at_storage_temperature"] == approx(10.297, abs=1e-3)
    assert found["years_to_limit_at_service_temperature"] == approx(4.207, abs=1e-3)


@pytest.mark.parametrize(
    ("changes", "hardness", "modulus", "c_h", "fpmh"),
    [
        ({"periods": "0 h at 20 °C"}, 70, 925, 1, 2.406),
        ({"storage_time": "5 years", "storage_temperature": "25 °C"}, 74.210, 1132.3, 2.385, 5.739),
        ({"periods": HISTORY, "elastic_modulus": 500}, 76.469, 1270.8, 3.919, 9.428),
        (
            {"storage_time": "60 months", "storage_temperature": "68 °F", "periods": "2 years at 33 °C"},
            *(76.469, 1270.8, 3.919, 9.428),
        ),
        ({"shore_hardness": 61.33, "periods": "18 years at 20 °C"}, 69.780, 915.6, 4.929, 11.86),
        ({"periods": "1 year at 65 °C"}, 95, 5629.4, 2358, 5673),
    ],
)
def test_the_calculators_o_ring_aged(changes, hardness, modulus, c_h, fpmh):
    result = nswc11.predict("static_seal", **O_RING | changes)
    found = result.extras["aged_hardness_shore_a"], result.extras["modulus_psi"], result.factors["C_H"], result.fpmh
    assert found == approx((hardness, modulus, c_h, fpmh), rel=4e-4)
    assert ageing.AGED_SEAL in result.readings
    assert set(result.readings) <= set(result.model.all_readings)


@pytest.mark.parametrize(("kind", "power"), [("static_seal", 4.3), ("gasket", 4.3), ("static_seal_leakage", 4.5)])
def test_the_new_seals_contact_stress_is_kept(kind, power):
    new = rated(kind)
    assert rated(kind, periods=HISTORY).fpmh / new.fpmh == approx((1270.8 / 925) ** power, rel=1e-3)
    assert not set(new.readings) & set(ageing.READINGS)


def test_a_given_conductance_ages_by_eq_3_4():
    result = nswc11.predict("static_seal_leakage", **TABLE_1_1, conductance=1.02e-4, shore_hardness=70, periods=HISTORY)
    assert result.fpmh == approx(1.203 * (1270.8 / 925) ** 4.5, rel=1e-3)


@pytest.mark.parametrize(
    "typed",
    [
        "1.5 years at 20 °C; 2 years at 35 °C;",
        "1,5 years at 20 C, 2 yr at 95 F",
        "18 months @ 20 degC\r\n17532 h @ +35 degC",
        "1.5 years at 20 °C, then 2 years at 35 °C",
        ["1.5 years at 20 °C", {"temperature": "35 °C", "time": "2 years"}],
    ],
)
def test_ways_to_type_periods(typed):
    assert Periods("periods").parse(typed) == ((1.5, 20), (2, 35))


@pytest.mark.parametrize(
    ("changes", "at", "words"),
    [
        ({"periods": "5 at 20 °C"}, "periods", "ambiguous"),
        ({"periods": [{"time": 5, "temperature": "20 °C"}]}, "periods", "ambiguous"),
        ({"storage_time": 5, "storage_temperature": "20 °C"}, "storage_time", "ambiguous"),
        ({"periods": "1 year at 20 °C; 5 years at 20"}, "periods", "entry 2: its temperature"),
        ({"periods": "5 years"}, "periods", "such as"),
        ({"periods": "5 years at 20 °C 2 years at 30 °C"}, "periods", "such as"),
        ({"periods": [{"time": "5 years"}]}, "periods", "two keys"),
        ({"periods": "-1 year at 20 °C"}, "periods", "at least 0"),
        ({"storage_time": "5 years"}, "storage_temperature", "missing"),
        ({"periods": HISTORY, "shore_hardness": None, "elastic_modulus": 900}, "shore_hardness", "to age the seal"),
        ({"periods": HISTORY, "shore_hardness": 96}, "shore_hardness", "above 95"),
        ({"periods": HISTORY, "reference_aged": 60}, "reference_aged", "not above"),
        ({"periods": HISTORY, "activation_energy": 85_000}, "activation_energy", "kJ/mol"),
    ],
)
def test_refusals(changes, at, words):
    with pytest.raises(nswc11.InputError) as caught:
        rated("static_seal", **changes)
    (problem,) = caught.value.problems
    assert (problem.input, words in problem.text) == (at, True)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, []),
        ({"periods": "none", "material": "EPDM"}, []),
        ({"material": "EPDM"}, ["for nitrile"]),
        ({"material": "HNBR", "rated_temperature": "150 °C"}, ["for nitrile"]),
        ({"material": "EPDM", "reference_new": 70, "reference_aged": 78}, ["part of an ageing test"]),
        ({"material": "EPDM", **OWN_TEST}, []),
        ({"periods": "1 month at 34 °C"}, ["twice", "range of the ageing data"]),
        ({"periods": "19 years at 20 °C"}, ["extrapolation"]),
        ({"periods": "60 years at 20 °C"}, ["extrapolation", "held there", "40 to 90", "M/C"]),
        ({"hardness_limit": 75}, ["hardness limit"]),
        ({"elastic_modulus": 900}, ["ignored"]),
        ({"contact_stress": None}, []),
        ({"storage_temperature": "20 °C"}, ["without storage_time"]),
        ({"factors": {"C_H": 1}}, ["overridden"]),
    ],
)
def test_warnings(changes, expected):
    warnings = rated("static_seal", **{"periods": HISTORY} | changes).warnings
    assert len(warnings) == len(expected)
    assert all(words in warning.text for words, warning in zip(expected, warnings, strict=True))


def test_a_bom_states_periods_as_a_list_or_passes_them_down():
    listed = [{"time": "5 years", "temperature": "20 °C"}, {"time": "2 years", "temperature": "33 °C"}]
    own = {"id": "A", "type": "static_seal", "inputs": O_RING | {"periods": listed}}
    heir = {"id": "B", "type": "static_seal", "inputs": O_RING}
    found = items(analysed(own, heir, conditions={"periods": "5 years at 25 °C"}))
    assert (found["S/A"]["unit_fpmh"], found["S/B"]["unit_fpmh"]) == approx((9.428, 5.739), rel=1e-3)
    (error,) = errors(bom_of(heir, conditions={"storage_time": 5, "storage_temperature": "25 °C"}))
    assert "ambiguous" in error.text
