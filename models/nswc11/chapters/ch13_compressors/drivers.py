"""The kinds of fluid driver, their base rates and their service factor."""

from __future__ import annotations

import math

from nswc11.calculation import Calc
from nswc11.common import SHOCK
from nswc11.inputs import Choice, Choices
from nswc11.model import Reading, base_rate, factor

# fmt: off
# Table 13-4: failures per million hours for one stage, and the column of Table 13-5.
DRIVERS = {
    "radial_flow":          (12.0, "centrifugal"),
    "axial_flow":           (12.0, "centrifugal"),
    "single_piston":        (14.0, "reciprocating"),
    "double_acting_piston": (16.5, "reciprocating"),
    "labyrinth":            (16.5, "reciprocating"),
    "rubber_diaphragm":     (22.8, "diaphragm"),
    "metal_diaphragm":      (28.5, "diaphragm"),
    "vane":                 (12.0, "rotary"),
    "screw":                (12.0, "rotary"),
    "lobe":                 (12.0, "rotary"),
    "liquid_ring":          (12.0, "rotary"),
}

# Table 13-5.
FAMILIES = ("centrifugal", "rotary", "reciprocating", "diaphragm")
SERVICE_FACTORS = {
    "high_duty_cycle":         (1.2, 1.2, 1.4, 1.2),
    "extreme_temperature":     (1.1, 1.1, 1.4, 1.4),
    "unscheduled_lubrication": (1.1, 1.2, 1.1, 1.2),
    "high_vibration":          (1.2, 1.4, 1.3, 1.5),
    "poor_inlet_air":          (1.1, 1.4, 1.1, 1.3),
}
# fmt: on

COMPRESSOR_TYPE = Choice(
    "compressor_type",
    DRIVERS,
    aliases={
        "centrifugal": "radial_flow",
        "radial": "radial_flow",
        "axial": "axial_flow",
        "single-acting piston": "single_piston",
        "rotary vane": "vane",
        "sliding vane": "vane",
        "rotary screw": "screw",
        "rotary lobe": "lobe",
        "Roots": "lobe",
        "liquid ring pump": "liquid_ring",
        "liquid ring vacuum pump": "liquid_ring",
    }
    | {f"{name.replace('_', ' ')} compressor": name for name in DRIVERS},
    note="Table 13-4; the rate is for one stage",
)
SERVICE_INPUTS = (
    Choices(
        "service_conditions",
        SERVICE_FACTORS,
        aliases={"frequent starts": "high_duty_cycle", "vibration": "high_vibration", "dirty air": "poor_inlet_air"},
        optional=True,
        note="rows of Table 13-5, left out for normal service; high_duty_cycle is over 5 starts an hour",
    ),
    SHOCK.but(note="heavy or extreme selects the high_vibration row"),
)

DRIVER_ONLY = Reading(
    "R13.1",
    "Eq. 13-1",
    printed="C_SF stands in the assembly's equation, and λ_SE is defined twice.",
    used="C_SF is a factor of the fluid driver and of nothing else. The second λ_SE is the shaft's λ_SH.",
    why="The equation itself.",
    sure="certain",
)
ROWS_MULTIPLY = Reading(
    "R13.2",
    "Table 13-5",
    printed="No rule for several conditions at once.",
    used="The rows that apply are multiplied.",
    why="Section 13.7.1 takes each condition into account.",
    sure="judgement",
    conditional=True,
)
COLUMNS = Reading(
    "R13.3",
    "Table 13-5",
    printed="Four columns for the eleven drivers of Table 13-4.",
    used="Radial and axial flow are Centrifugal; vane, screw, lobe and liquid ring are Rotary; pistons and labyrinth "
    "are Reciprocating; every diaphragm is Diaphragm.",
    why="The grouping of Table 13-4.",
    sure="likely",
    conditional=True,
)
SHOCK_AND_CYCLES = Reading(
    "R13.4",
    "Table 13-5",
    printed="One row for vibration and shock, and one for over 5 cycles an hour.",
    used="Heavy or extreme shock selects the first, which counts once. The second means starts, and is never inferred.",
    why="The wording of the rows.",
    sure="judgement",
    conditional=True,
)
SERVICE_READINGS = (DRIVER_ONLY, ROWS_MULTIPLY, COLUMNS, SHOCK_AND_CYCLES)


def service_factor(c: Calc, family: str) -> float:
    rows = set(c.value("service_conditions") if c.has("service_conditions") else ())
    if c.choice("shock") in ("heavy", "extreme"):
        rows.add("high_vibration")
    if rows:
        c.rely_on(COLUMNS)
    if len(rows) > 1:
        c.rely_on(ROWS_MULTIPLY)
    if rows & {"high_vibration", "high_duty_cycle"}:
        c.rely_on(SHOCK_AND_CYCLES)
    return math.prod(cells[FAMILIES.index(family)] for row, cells in SERVICE_FACTORS.items() if row in rows)


def check_one_driver(c: Calc) -> None:
    kinds = [driver.values.get("compressor_type") for driver in c.parts.of("compressor_fluid_driver")]
    if "rubber_diaphragm" in kinds and c.parts.has("compressor_diaphragm"):
        c.warn(
            "A compressor_diaphragm replaces a rubber_diaphragm compressor_fluid_driver, but this compressor counts "
            "both. If they are the same stage, remove one."
        )


@base_rate("Table 13-4")
def driver_rate(c: Calc) -> float:
    return DRIVERS[c.choice("compressor_type")][0]


@factor("C_SF", "Service", "Table 13-5", *SERVICE_READINGS)
def driver_service(c: Calc) -> float:
    return service_factor(c, DRIVERS[c.choice("compressor_type")][1])


@factor("C_SF", "Service", "Table 13-5", *SERVICE_READINGS)
def diaphragm_service(c: Calc) -> float:
    return service_factor(c, "diaphragm")
