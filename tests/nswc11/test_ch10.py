"""Chapter 10: the tables, branches and limits that the worked cases miss."""

import pytest

import nswc11
from nswc11.modes import Part, Parts
from tests.nswc11.variants import rated

DRIVER, PUMP = nswc11.models()["pump_fluid_driver"], nswc11.models()["pump"]


def driver(q=0.75, **changes):
    return rated(DRIVER.type, **{"flow_rate": f"{q * 45} L/min"} | changes)


def test_table_10_4():
    printed = {"axial flow": 0.20, "mixed flow": 0.12, "radial flow": 0.12, "peripheral": 0.20}
    printed |= {"reciprocating piston": 1.18, "plunger": 1.18, "diaphragm": 0.58, "vane": 0.4}
    printed |= {"rotary piston": 1.05, "gear": 0.75, "lobe": 0.45, "screw": 0.58}
    assert {row: driver(pump_type=row, casing_type="double volute").base_rate for row in printed} == printed


@pytest.mark.parametrize(
    ("casing", "q", "c_pf"),
    [
        ("ordinary volute", 0.05, 9.94 - 0.09 - 0.1 + 0.00177),
        ("ordinary volute", 0.5, 9.94 - 0.45 - 2.5 + 0.22125),
        ("ordinary volute", 1.0, 0.81),
        ("ordinary volute", 1.05, 1.0),
        ("ordinary volute", 1.1, -30.6 + 39.6 - 5.445 - 2.9282),
        ("ordinary volute", 3.0, -30.6 + 61.2 - 13.005 - 10.8086),
        ("modified volute", 0.5, 5.31 - 0.275 - 3 + 1.575 - 0.289375 + 0.02125),
        ("modified volute", 1.0, 1.41),
        ("double volute", 1.0, 0.77),
        ("double volute", 2.0, 1.03 - 0.51 + 0.1156),
    ],
)
def test_table_10_3_for_volutes(casing, q, c_pf):
    result = driver(q, pump_type="radial flow", casing_type=casing)
    assert result.factors["C_PF"] == pytest.approx(c_pf)
    held = not 0.1 <= q <= 1.7
    assert bool(result.warnings) == held == ("R10.5" in [reading.id for reading in result.readings])


@pytest.mark.parametrize(
    ("hours", "row"),
    [
        (["30 min"], [1.00, 1.00, 1.00, 1.25]),
        ([0.6, 2.9], [1.00, 1.00, 1.25, 1.50]),
        ([3, 10], [1.00, 1.25, 1.50, 1.75]),
        ([10.1, 24], [1.25, 1.50, 1.75, 2.00]),
    ],
)
def test_table_10_5(hours, row):
    for each in hours:
        shocks = ("uniform", "moderate", "heavy", "extreme", "light")
        assert [driver(hours_per_day=each, shock=shock).factors["C_SF"] for shock in shocks] == [*row, row[1]]


@pytest.mark.parametrize(
    ("changes", "symbol", "expected", "warnings"),
    [
        ({"q": 1}, "C_PF", 1.9, []),
        ({"q": 2}, "C_PF", 3.0, ["10 to 170 %", "more than its rated flow"]),
        ({"speed": "50 Hz"}, "C_PS", 5, []),
        ({"speed": 6000}, "C_PS", 5 * 2**1.3, ["maximum design speed"]),
        ({"speed": 0}, "C_PS", 0, ["zero speed"]),
        ({"filter_size": 40}, "C_C", 2.6, []),
        ({"filter_size": None}, "C_C", 1, []),
    ],
)
def test_factors_and_limits(changes, symbol, expected, warnings):
    result = driver(**changes)
    assert result.factors[symbol] == pytest.approx(expected)
    assert all(text in caution.text for text, caution in zip(warnings, result.warnings, strict=True))


@pytest.mark.parametrize(
    ("changes", "at"),
    [
        ({"pump_type": "axial flow"}, "casing_type"),
        ({"rated_flow": 0}, "rated_flow"),
        ({"max_speed": 0}, "max_speed"),
        ({"speed": -1}, "speed"),
        ({"hours_per_day": 25}, "hours_per_day"),
    ],
)
def test_refusals(changes, at):
    with pytest.raises(nswc11.InputError) as caught:
        driver(**changes)
    assert [problem.input for problem in caught.value.problems] == [at]


@pytest.mark.parametrize(
    ("part", "mode", "centrifugal", "displacement"),
    [
        (Part("gasket", {}), "Leakage", "Air leak through gasket", "External leakage"),
        (Part("mechanical_seal", {}), "Leakage", "External leakage", "External leakage"),
        (Part("shaft", {}), "Any", "Shaft deflection", "Shaft unbalance"),
        (Part("ball_bearing", {"axial_load": 50}), "Fatigue damage", "Thrust bearing failure", "Bearing failure"),
        (Part("ball_bearing", {}), "Bearing seizure", "Bearing failure", "Bearing failure"),
        (Part("ball_bearing", {}), "Noisy bearing", "Mechanical noise", "Mechanical noise"),
        (Part("shaft", {}), "Shaft fatigue or fracture", "Shaft failure", "Shaft failure"),
    ],
)
def test_the_driver_picks_table_10_1_or_10_2(part, mode, centrifugal, displacement):
    for kind, expected in ("radial_flow", centrifugal), ("gear", displacement):
        parts = Parts([Part(DRIVER.type, {"pump_type": kind}), part])
        assert next(row.name for row in PUMP.assembly_modes if row.follows_from(part, mode, parts)) == expected


@pytest.mark.parametrize(
    ("typed", "rate"), [("Gear pump", 0.75), ("axial-piston pump", 1.05), ("Axial flow pump", 0.2), ("gerotor", 0.75)]
)
def test_pumps_by_their_everyday_names(typed, rate):
    assert driver(pump_type=typed, casing_type="single volute").base_rate == rate


@pytest.mark.parametrize("typed", ["piston pump", "centrifugal"])
def test_a_name_that_fits_rows_with_different_rates_is_refused(typed):
    with pytest.raises(nswc11.InputError, match="not a choice"):
        driver(pump_type=typed)
