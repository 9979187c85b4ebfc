"""The multiplying factors of chapter 4. Lengths are in inches."""

from __future__ import annotations

import math

from nswc11.calculation import Calc
from nswc11.chapters.ch04_springs import readings, stress
from nswc11.chapters.ch04_springs.materials import modulus_for_factor, property_of
from nswc11.model import base_rate, factor

SCREENING = "screening calculator"
EXPOSURES = {"benign": 1.0, "mild": 2.0, "severe": 4.0}


@factor("C_G", "Modulus of rigidity", "Table 4-2", readings.EQUATIONS_NOT_COLUMNS)
def rigidity(c: Calc) -> float:
    return (modulus_for_factor(c, "shear_modulus") / 11.5e6) ** 3


@factor("C_E", "Modulus of elasticity", "Table 4-2", readings.EQUATIONS_NOT_COLUMNS)
def elasticity(c: Calc) -> float:
    return (modulus_for_factor(c, "elastic_modulus") / 28.5e6) ** 3


@factor("C_Y", "Tensile strength", "Table 4-3")
def strength(c: Calc) -> float:
    return (190e3 / property_of(c, "tensile_strength")) ** 3


@factor("C_DW", "Wire diameter", "Figure 4.10")
def wire_diameter(c: Calc) -> float:
    return (c["wire_diameter"] / 0.085) ** 3


@factor("C_DC", "Coil diameter", "Figure 4.11")
def coil_diameter(c: Calc) -> float:
    return (0.58 / c["coil_diameter"]) ** 6


@factor("C_N", "Active coils", "Figure 4.12")
def active_coils(c: Calc) -> float:
    return (14 / c["active_coils"]) ** 3


@factor("C_L", "Deflection", "Figure 4.13")
def coil_deflection(c: Calc) -> float:
    return (c["deflection"] / 1.07) ** 3


@factor("C_K", "Stress concentration", "Figure 4.14", readings.WAHL_CONSTANT)
def concentration(c: Calc) -> float:
    return (stress.wahl_factor(stress.spring_index(c)) / 1.219) ** 3


@factor("C_L", "Angular deflection", "Figure 4.15", readings.TORSION_FIGURES)
def angular_deflection(c: Calc) -> float:
    return (c["angular_deflection"] / 360 / 0.667) ** 3


@factor("C_t", "Thickness", "Figure 4.16")
def thickness(c: Calc) -> float:
    return (c["thickness"] / 0.025) ** 3


@factor("C_D", "Washer size", "Figure 4.17")
def washer_size(c: Calc) -> float:
    return (1.20 / c["outer_diameter"]) ** 6


@factor("C_f", "Deflection", "Figure 4.18")
def flat_deflection(c: Calc) -> float:
    return (c["deflection"] / 0.055) ** 3


@factor("C_S", "Compressive stress", "Figure 4.19", readings.DIAMETER_RATIO, readings.DISC_STRESS)
def compressive_stress(c: Calc) -> float:
    r = stress.diameter_ratio(c)
    return (6 / (math.pi * math.log(r))) ** 3 * ((r - 1) / math.log(r) - 1) * ((r - 1) / 2) * ((r - 1) / r) ** 2


@factor("C_CS", "Cycle rate", "Figure 4.20", readings.PER_HOUR)
def cycle_rate(c: Calc) -> float:
    per_minute = c["operations_per_hour"] / 60
    if per_minute > 500:
        c.warn(
            "The spring works past 500 cycles a minute, where Figure 4.20 ends, so its rate may be far too high. "
            "Use a maker's fatigue life or field data.",
            f"{per_minute:,.0f} a minute",
            at="operations_per_hour",
        )
    if per_minute <= 30:
        return 0.100
    return per_minute / 300 if per_minute <= 300 else (per_minute / 300) ** 3


@factor("C_DC", "Coil diameter", "Figure 4.21", readings.TORSION_FIGURES)
def torsion_coil_diameter(c: Calc) -> float:
    return (0.58 / c["coil_diameter"]) ** 3


@factor("C_L", "Length", "Figure 4.22")
def length(c: Calc) -> float:
    return (1.20 / c["length"]) ** 6


@factor("C_NW", "Number of waves", "Table 4-4", readings.WAVES_AS_PRINTED)
def waves(c: Calc) -> float:
    return (5 / c["waves"]) ** 2


@factor("C_R", "Corrosion", "Section 4.3.10")
def corrosion(c: Calc) -> float:
    return c["corrosion_factor"]


@factor("C_M", "Manufacturing", "Section 4.3.11")
def manufacturing(c: Calc) -> float:
    return c["manufacturing_factor"]


@factor("S_ratio_cubed", "Stress over tensile strength, cubed", "Eq. 4-5")
def stress_ratio_cubed(c: Calc) -> float:
    load = c["load"] if c.has("load") else stress.coil_load(c)
    return stress.report(c, stress.shear_stress(c, load), in_shear=True) ** 3


@base_rate(SCREENING)
def screening_rate(c: Calc) -> float:
    s = c.extras["stress_ratio"] = stress.report(c, stress.shear_stress(c, c["load"]), in_shear=True) / 0.5
    return 1e-4 * math.exp(8 * max(s - 0.3, 0))


@factor("pi_T", "Temperature", SCREENING)
def screening_temperature(c: Calc) -> float:
    return math.exp(0.01 * (c["temperature"] - 70))


@factor("pi_CY", "Cycle rate", SCREENING)
def screening_cycle_rate(c: Calc) -> float:
    return 1 + c["operations_per_hour"] / 60 / 1000


@factor("pi_E", "Environment", SCREENING)
def screening_exposure(c: Calc) -> float:
    return EXPOSURES[c.choice("exposure")]
