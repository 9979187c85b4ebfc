"""Bearings: the branches, tables and limits that the worked cases miss."""

import math

import pytest

import nswc11
from nswc11.calculation import InputError
from tests.nswc11.variants import varied

RATED = {"dynamic_load_rating": 5000, "radial_load": 500, "speed": 1000}
THRUST = {"radial_factor": 0.56, "thrust_factor": 2}


def bearing(element="ball", **changes):
    return varied(f"{element}_bearing", RATED, changes)


@pytest.mark.parametrize(
    ("changes", "symbol", "expected"),
    [
        *[({"reliability_percent": r}, "C_R", value) for r, value in {96: 1.88, 97: 2.29, 98: 3.01, 99: 4.79}.items()],
        ({"reliability_percent": "95 %"}, "C_R", 1.62),
        ({"reliability_percent": 100 / math.e}, "C_R", 0.223),
        ({"water_percent": "0.1 %"}, "C_CW", 3.3875),
        ({"water_percent": "1000 ppm"}, "C_CW", 3.3875),
        ({"water_percent": 0.8}, "C_CW", 11),
        ({"water_percent": 5}, "C_CW", 11),
        ({"temperature": "182 °C"}, "C_t", 1),
        ({"temperature": "366 °C"}, "C_t", 8),
        ({"bearing_diameter": "99.99 mm"}, "C_C", 1.8),
        ({"bearing_diameter": "100 mm"}, "C_C", 1.4),
        ({"bearing_drive": "precision gearing"}, "C_SF", 1.2),
        ({"bearing_drive": "commercial gearing"}, "C_SF", 1.3),
        ({"bearing_drive": "timing belt"}, "C_SF", 1.2),
        ({"bearing_drive": "flat belt", "shock": "heavy"}, "C_SF", 3.0),
        ({"bearing_drive": "V-belt", "shock": "heavy"}, "C_SF", 2.5),
    ],
)
def test_factor(changes, symbol, expected):
    assert bearing(**changes).factors[symbol] == pytest.approx(expected)


@pytest.mark.parametrize(("element", "column"), [("ball", [1, 1.5, 2, 2.5, 3]), ("roller", [1, 1, 1.3, 1.7, 2])])
def test_table_7_3(element, column):
    levels = ("none", "light", "medium", "heavy", "extreme")
    assert [bearing(element, shock=shock).factors["C_SF"] for shock in levels] == column


@pytest.mark.parametrize(("diameter", "column"), [(2, [1, 1.4, 1.8, 2.5, 5]), (5, [1, 1.2, 1.4, 2, 3.3])])
def test_table_7_4(diameter, column):
    rows = ("laboratory", "high", "normal", "slight", "severe")
    assert [bearing(lubricant_cleanliness=row, bearing_diameter=diameter).factors["C_C"] for row in rows] == column


def test_the_two_equations_agree_on_one_bearing():
    from_rating, from_life = bearing(), bearing(l10_life=1e6 / 60_000, speed=None)
    assert (from_rating.source, from_life.source) == ("Eq. 7-4", "Eq. 7-5")
    assert from_life.fpmh == pytest.approx(from_rating.fpmh)
    assert from_life.life_hours == pytest.approx(from_rating.life_hours) == 1e9 / 60_000


@pytest.mark.parametrize(
    "loads",
    [{"axial_load": 0, **THRUST}, {"radial_load": 0, "axial_load": 500, "radial_factor": 0, "thrust_factor": 1}],
)
def test_a_purely_radial_or_axial_load_is_taken_as_it_is(loads):
    result = bearing(**loads)
    assert (result.extras["equivalent_load_lbf"], result.warnings) == (500, ())


def test_a_given_base_rate_needs_no_load_and_claims_no_life():
    result = nswc11.predict("ball_bearing", base_rate=10)
    assert (result.fpmh, result.life_hours) == (pytest.approx(10 * 0.29 * 1.8), None)


def test_the_median_life_is_stated_only_when_used():
    assert "L50" in bearing().notes[0]
    assert not bearing(reliability_percent=90).notes


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"radial_load": 2501}, "above half"),
        ({"radial_load": 5001, "l10_life": 9000}, "above the one"),
        ({"axial_load": 501, **THRUST}, "30 %"),
        ({"radial_load": 0, "axial_load": 300, **THRUST}, "30 %"),
        ({"l10_life": 500}, "already allows"),
        ({"l10_life": 9000, "dynamic_load_rating": None}, "ignored"),
        ({"radial_load": 100}, "million hours"),
        ({"reliability_percent": 99.9}, "50 to 99"),
        ({"water_percent": 0.9}, "0.8 %"),
        ({"temperature": "251 °F"}, "250 °F"),
    ],
)
def test_warning(changes, words):
    (warning,) = bearing(**changes).warnings
    assert words in warning.text


@pytest.mark.parametrize(
    ("changes", "at"),
    [
        ({"dynamic_load_rating": None}, ["dynamic_load_rating"]),
        ({"radial_load": None, "speed": None}, ["radial_load", "speed"]),
        ({"radial_load": None, "l10_life": 9000}, ["radial_load"]),
        ({"axial_load": 10}, ["radial_factor", "thrust_factor"]),
        ({"radial_load": 0}, ["radial_load"]),
        ({"speed": 0}, ["speed"]),
        ({"lubricant_viscosity": 32}, ["specified_lubricant_viscosity"]),
        ({"reliability_percent": 0.9}, ["reliability_percent"]),
        ({"reliability_percent": 100}, ["reliability_percent"]),
    ],
)
def test_refusal(changes, at):
    with pytest.raises(InputError) as caught:
        bearing(**changes)
    assert [problem.input for problem in caught.value.problems] == at


def test_a_little_thrust_does_not_lighten_the_load():
    assert bearing(axial_load=10, **THRUST).fpmh == bearing().fpmh
