"""Belt and chain drives: the branches, tables and limits that the worked cases miss."""

import pytest

from nswc11.calculation import InputError
from tests.nswc11.variants import varied

SHOCKS = ("none", "light", "medium", "heavy", "extreme")
INPUTS = {
    "belt": {
        "transmitted_power": 4,
        "rated_power": 5,
        "temperature": "95 °F",
        "driven_pulley_diameter": 4.5,
        "belt_section": "A",
        "driven_machine": "fan",
    },
    # 2 ft/min for each rpm.
    "chain": {"speed": 20, "chain_pitch": 1, "sprocket_teeth": 24, "chain_lubrication": "drip"},
}


def drive(kind, **changes):
    return varied(f"{kind}_drive", INPUTS[kind], changes)


@pytest.mark.parametrize(
    ("kind", "symbol", "name", "table"),
    [
        ("belt", "C_BT", "belt_section", {"SPZ": 0.8, "SPA": 0.48, "SPB": 0.33, "SPC": 0.18, "Y": 9.09}),
        ("belt", "C_BT", "belt_section", {"Z": 4.16, "A": 0.93, "B section": 0.54, "C": 0.30, "D": 0.14}),
        ("belt", "C_BT", "belt_type_factor", {2.5: 2.5}),
        ("belt", "C_BL", "transmitted_power", {0: 0.3, 5.5: 1.3}),
        ("belt", "C_t", "temperature", {"-40 °F": 1, "40 °F": 1, "95 °F": 2, "150 °F": 4}),
        ("chain", "C_CS", "speed", {24.9: 1.0, 25: 1.2, 50: 1.2, 50.1: 1.4, 500: 1.4}),
        ("chain", "C_CT", "temperature", {"338 °F": 1.0, "171 °C": 1.5, "200 °C": 1.5, "393 °F": 2.0, "300 °C": 2.0}),
        ("chain", "C_CI", "chain_lubrication", {"manual": 1.5, "drip": 1.0, "oil bath": 0.8, "stream": 0.7}),
    ],
)
def test_factor(kind, symbol, name, table):
    assert {value: drive(kind, **{name: value}).factors[symbol] for value in table} == pytest.approx(table)


@pytest.mark.parametrize(
    ("machine", "row"),
    [
        *[(name, [1.0, 1.1, 1.2, 1.1, 1.2, 1.3]) for name in ("blower", "fan", "centrifugal pump", "compressor")],
        *[(name, [1.1, 1.2, 1.3, 1.2, 1.3, 1.4]) for name in ("generator", "machine tool", "rotary pump")],
    ],
)
def test_table_21_3(machine, row):
    assert row == [
        drive("belt", driven_machine=machine, torque_characteristic=torque, belt_service=service).factors["C_BV"]
        for torque in ("normal", "high")
        for service in ("intermittent", "normal", "continuous")
    ]


@pytest.mark.parametrize(
    ("kind", "symbol", "driver", "column"),
    [
        ("belt", "C_SV", {"torque_characteristic": "low"}, [1.1, 1.2, 1.3, 1.4, 1.4]),
        ("belt", "C_SV", {"torque_characteristic": "non-uniform"}, [1.2, 1.3, 1.5, 1.7, 1.7]),
        ("chain", "C_CV", {"chain_driver": "electric motor"}, [1.0, 1.4, 1.4, 1.8, 1.8]),
        ("chain", "C_CV", {"chain_driver": "slight shock"}, [1.1, 1.5, 1.5, 1.9, 1.9]),
        ("chain", "C_CV", {"chain_driver": "moderate shock"}, [1.3, 1.7, 1.7, 2.1, 2.1]),
    ],
)
def test_tables_21_4_and_21_7(kind, symbol, driver, column):
    assert [drive(kind, shock=shock, **driver).factors[symbol] for shock in SHOCKS] == column


def test_belt_life_leaves_out_the_pulleys():
    result = drive("belt", transmitted_power=0)
    assert result.life_hours == pytest.approx(25_000 / (0.3 * 2 * 2 * 0.93 * 1.1 * 1.1))


@pytest.mark.parametrize(
    ("kind", "changes", "words"),
    [
        ("belt", {"temperature": "-21 °F"}, "standard belts"),
        ("belt", {"temperature": "61 °C"}, "standard belts"),
        ("belt", {"transmitted_power": 5.1}, "rated power"),
        ("belt", {"driven_pulley_diameter": 1.7}, "Figure 21.8"),
        ("belt", {"driven_pulley_diameter": 20}, "optimistic"),
        ("belt", {"shock": "extreme"}, "Table 21-4"),
        ("belt", {"pulley_type": "flat"}, "belt_type_factor"),
        ("chain", {"speed": 1600}, "3000 ft/min"),
        ("chain", {"speed": 3001, "chain_pitch": 0.02}, "3000 rpm"),
        ("chain", {"temperature": "501 °F"}, "500 °F"),
        ("chain", {"sprocket_teeth": "10T"}, "15 to 25"),
    ],
)
def test_warning(kind, changes, words):
    (warning,) = drive(kind, **changes).warnings
    assert words in warning.text


@pytest.mark.parametrize(
    ("kind", "name", "value"),
    [
        ("belt", "belt_section", None),
        ("belt", "transmitted_power", -1),
        ("belt", "belt_type_factor", 0),
        ("chain", "sprocket_teeth", 17.5),
        ("chain", "speed", 0),
    ],
)
def test_refusal(kind, name, value):
    with pytest.raises(InputError) as caught:
        drive(kind, **{name: value})
    assert [problem.input for problem in caught.value.problems] == [name]
