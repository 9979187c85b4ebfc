"""The stress in each kind of spring, psi, and the limits on stress and shape."""

from __future__ import annotations

import math

from nswc11.calculation import Calc
from nswc11.chapters.ch04_springs.materials import property_of
from nswc11.chapters.ch04_springs.readings import DISC_STRESS
from nswc11.common import ratio
from nswc11.model import Check

OVERSTRESSED = "The spring's stress reaches its material's strength: it will set or break, whatever the rate says."


def spring_index(c: Calc) -> float:
    index = ratio(c["coil_diameter"], c["wire_diameter"])
    if index <= 1:
        c.refuse("coil_diameter", "coil_diameter must be larger than wire_diameter. Give the coil's mean diameter.")
    return index


def diameter_ratio(c: Calc) -> float:
    r = ratio(c["outer_diameter"], c["inner_diameter"])
    if r <= 1:
        c.refuse("inner_diameter", "inner_diameter must be smaller than outer_diameter. Check both.")
    return r


def wahl_factor(r: float) -> float:
    """K_W, Eq. 4-4."""
    return (4 * r - 1) / (4 * r - 4) + 0.615 / r


def coil_load(c: Calc) -> float:
    """P_L, Section 1.4.2; lbf."""
    c.need("deflection", "active_coils", why="unless load is given")
    stiffness = property_of(c, "shear_modulus") * c["wire_diameter"] ** 4 / (8 * c["coil_diameter"] ** 3)
    return stiffness * c["deflection"] / c["active_coils"]


def shear_stress(c: Calc, load: float) -> float:
    """S_G, Eq. 4-3."""
    c.extras["load_lbf"] = load
    return 8 * load * c["coil_diameter"] * wahl_factor(spring_index(c)) / (math.pi * c["wire_diameter"] ** 3)


def report(c: Calc, stress: float, *, in_shear: bool = False) -> float:
    """Record the stress and return it over T_S. The strength in shear is taken as half of T_S."""
    c.extras["stress_psi"] = stress
    strength = property_of(c, "tensile_strength")
    check_against(c, stress, strength / 2 if in_shear else strength)
    return stress / strength


def check_against(c: Calc, stress: float, limit: float) -> None:
    if stress >= limit:
        c.warn(OVERSTRESSED, f"{stress:.0f} psi against {limit:.0f} psi")


def check_coil_stress(c: Calc) -> None:
    report(c, shear_stress(c, coil_load(c)), in_shear=True)


def check_torsion_stress(c: Calc) -> None:
    """Eq. 4-10."""
    turns, modulus = c["angular_deflection"] / 360, property_of(c, "elastic_modulus")
    report(c, 3 * modulus * c["wire_diameter"] * turns / (math.pi * c["coil_diameter"] * c["active_coils"]))


def bending(c: Calc, span: str) -> float:
    """E f t / span², which Eq. 4-13 to 4-21 share."""
    return property_of(c, "elastic_modulus") * c["deflection"] * c["thickness"] / c[span] ** 2


def check_curved_stress(c: Calc) -> None:
    """Eq. 4-13."""
    report(c, 6 * bending(c, "outer_diameter"))


def check_wave_stress(c: Calc) -> None:
    """Eq. 4-15 wants the mean diameter. The outer one gives a lower bound, which can warn but is not reported."""
    least = 0.3 * math.pi * c["waves"] ** 2 * bending(c, "outer_diameter")
    if least >= (strength := property_of(c, "tensile_strength")):
        c.warn(OVERSTRESSED, f"over {least:.0f} psi against {strength:.0f} psi")


def check_belleville_stress(c: Calc) -> None:
    """Eq. 4-17, where a = OD / 2, is reported. The limit is on σ_OM."""
    r = diameter_ratio(c)
    plate = 4 * bending(c, "outer_diameter") / (1 - c["poisson_ratio"] ** 2)
    c.extras["stress_psi"] = plate * r
    k_1 = ((r - 1) / r) ** 2 / ((r + 1) / (r - 1) - 2 / math.log(r)) / math.pi
    c.rely_on(DISC_STRESS)
    check_against(c, plate / k_1 * 3 / math.pi, property_of(c, "tensile_strength"))


def check_cantilever_stress(c: Calc) -> None:
    """Eq. 4-19."""
    report(c, 3 / 2 * bending(c, "length"))


def check_beam_stress(c: Calc) -> None:
    """Eq. 4-21."""
    report(c, 6 * bending(c, "length"))


def check_index(c: Calc) -> None:
    if not 4 <= (index := spring_index(c)) <= 12:
        text = "The spring index, coil over wire diameter, is outside the usual 4 to 12."
        c.warn(text, f"{index:.3g}", at="coil_diameter")


def check_wire_size(c: Calc) -> None:
    from_table = c.has("material") and not c.has("tensile_strength") and "C_Y" not in c.overridden
    text = "Table 4-3's strength is for 0.1 in (2.54 mm) wire, and thicker wire is weaker. Give tensile_strength."
    if from_table and c["wire_diameter"] > 0.25:
        c.warn(text, f"{c['wire_diameter']:.3g} in", at="wire_diameter")
    elif from_table and c["wire_diameter"] > 0.1:
        c.note(text)


def check_diameter_ratio(c: Calc) -> None:
    if not 1.1 <= (r := diameter_ratio(c)) <= 5.1:
        text = "Outer over inner diameter is outside 1.1 to 5.1, the range of Figure 4.19."
        c.warn(text, f"{r:.3g}", at="inner_diameter")


def check_waves(c: Calc) -> None:
    waves = c["waves"]
    if not 3 <= waves <= 8:
        c.warn("The number of waves is outside 3 to 8, the range of Table 4-4.", f"{waves:g}", at="waves")
    if waves > 5:
        text = "With over 5 waves the rate falls although stress rises. Do not rely on it: use a given_rate."
        c.warn(text, f"{waves:g}", at="waves")


def check_loaded(c: Calc) -> None:
    if any(value == 0 and symbol not in c.overridden for symbol, value in c.factors.items()):
        c.warn("With no load or deflection a spring's rate is zero. Give the largest in service.")


COIL_CHECKS: tuple[Check, ...] = (check_index, check_wire_size)
