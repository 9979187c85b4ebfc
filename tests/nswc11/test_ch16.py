"""Chapter 16: the rows and limits that the worked cases miss."""

import pytest

from nswc11 import InputError
from tests.nswc11.variants import varied


def fastener(**given):
    return varied("threaded_fastener", {"grade": "sae_5", "major_diameter": 0.5, "thread_forming": "rolled"}, given)


# Every row of Table 16-5 at its upper end. The printed rate is 8.58 over the printed proof load, to three decimals.
# fmt: off
ROWS = [
    ("SAE 1", 1.5, 33), ("Grade 2", "19.05 mm", 55), ("Gr. 2", 1.5, 33), ("SAE 4", 1.5, 65),
    ("SAE grade 5", "25.4 mm", 85), ("SAE 5", 1.5, 74), ("SAE 5", 3, 55), ("SAE 7", 1.5, 105), ("SAE 8", 1.5, 120),
    ("ISO 4.6", 1.5, 33), ("Class 5.8", 1.5, 55), (8.8, 1.5, 85), ("10,9", 1.5, 120),
    ("A325", 1, 85), ("ASTM A325", 1.5, 74), ("A354 BB", 2.5, 80), ("ASTM A354, BB", 4, 75),
    ("A354 BC", 2.5, 105), ("A354 BC", 4, 95), ("A354 BD", 1.5, 120), ("A490", 1.5, 120),
]
# fmt: on


@pytest.mark.parametrize(("grade", "diameter", "proof_kpsi"), ROWS)
def test_base_rates(grade, diameter, proof_kpsi):
    result = fastener(grade=grade, major_diameter=diameter)
    assert result.base_rate == pytest.approx(8.58 / proof_kpsi, abs=0.00051)
    assert not result.warnings


@pytest.mark.parametrize(
    ("grade", "diameter", "rate", "warns"),
    [
        ("sae_5", 0.19, 0.101, False),
        ("sae_5", 4, 0.156, True),
        ("a325", 1.06, 0.116, False),
        (8.8, "3 mm", 0.101, False),
    ],
)
def test_diameters_outside_the_bands(grade, diameter, rate, warns):
    result = fastener(grade=grade, major_diameter=diameter)
    assert (result.base_rate, bool(result.warnings)) == (rate, warns)


@pytest.mark.parametrize(
    ("given", "symbol", "expected"),
    [
        ({"fastener_load": "bending"}, "C_L", 1.0),
        ({"fastener_load": "torsion"}, "C_L", 1.72),
        ({"tensile_strength": "220 ksi"}, "C_L", 1.09),
        ({"tensile_strength": "221 ksi"}, "C_L", 1.0),
        ({"fastener_load": "bending"}, "C_SZ", 1.0),
        ({"tested_base_rate": 0.1}, "C_SZ", 1.0),
        ({"tested_base_rate": 0.1, "fastener_load": "bending"}, "C_SZ", (0.185 / 0.3) ** -0.1133),
        ({"temperature": "160 F"}, "C_T", 1.0),
        ({"temperature": "780 F"}, "C_T", 2.0),
        ({"grade": "4.6"}, "C_K", 2.2),
        ({"grade": "5.8", "thread_forming": "cut"}, "C_K", 2.8),
        ({"grade": "sae_4", "thread_forming": "machined"}, "C_K", 3.8),
        ({"grade": None, "proof_strength": "60 ksi"}, "C_K", 2.2),
        ({"grade": None, "proof_strength": "61 ksi"}, "C_K", 3.0),
        ({"grade": "sae_2", "proof_strength": "85 ksi"}, "C_K", 2.2),
    ],
)
def test_factors(given, symbol, expected):
    assert fastener(**given).factors[symbol] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("shock", "row"),
    [
        ("none", [1, 1.5]),
        ("light", [1, 1.5]),
        ("medium", [1.25, 1.88]),
        ("heavy", [1.67, 2.5]),
        ("extreme", [2.5, 3.75]),
    ],
)
def test_impact_table(shock, row):
    assert [fastener(shock=shock, bolt_vibration=column).factors["C_I"] for column in ("normal", "high")] == row


@pytest.mark.parametrize(
    ("thread", "inches"),
    [
        *((name, 8 / 25.4) for name in ("M8", "m 8", "M8x1.25", "M8 × 1,25 × 30", "M8-6g", "M8 x 30 mm")),
        ("M2.5", 2.5 / 25.4),
        ("3/8-16", 0.375),
        ('1/2"-13 UNC-2A', 0.5),
        ("1-8 UNC", 1),
        ("1-1/4", 1.25),
        ("1 1/4-7", 1.25),
        ("#10-32", 0.19),
    ],
)
def test_a_thread_names_its_diameter(thread, inches):
    assert fastener(major_diameter=thread).values["major_diameter"] == pytest.approx(inches)


def test_an_unlisted_grade_is_rated_by_its_proof_strength():
    result = fastener(grade="12.9", proof_strength="143 ksi")
    assert (result.base_rate, result.factors["C_K"]) == pytest.approx((0.06, 3.0))


def test_a_test_wins_over_proof_strength_which_wins_over_grade():
    assert fastener(proof_strength=42_900).base_rate == pytest.approx(0.2)
    assert fastener(proof_strength=42_900, tested_base_rate=0.03).base_rate == 0.03


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"proof_strength": "970 ksi"}, "bolting steels"),
        ({"temperature": "401 F"}, "preload changes"),
        ({"temperature": "600 F"}, "relaxes"),
        ({"tensile_strength": "161 ksi"}, "embrittlement"),
        ({"tested_base_rate": 0.1, "fastener_load": "shear"}, "against its own text"),
        ({"tested_base_rate": 0.1, "fastener_load": "shear", "major_diameter": 2.5}, "above 2 in"),
    ],
)
def test_warnings(given, words):
    assert any(words in warning.text for warning in fastener(**given).warnings)


@pytest.mark.parametrize(
    ("given", "at"),
    [
        ({"grade": None}, "grade"),
        ({"grade": None, "tested_base_rate": 0.1}, "grade"),
        ({"grade": "12.9"}, "grade"),
        *(({"major_diameter": size}, "major_diameter") for size in (0, "M0", "M", "10-32", "1-64")),
        ({"tested_base_rate": -1}, "tested_base_rate"),
        ({"proof_strength": "100 ksi", "tensile_strength": "90 ksi"}, "proof_strength"),
    ],
)
def test_refusals(given, at):
    with pytest.raises(InputError) as caught:
        fastener(**given)
    assert [problem.input for problem in caught.value.problems] == [at]
