"""A seal's hardness against its contact stress: C_H, and the conductance of Eq. 3-4."""

from __future__ import annotations

import math
from collections.abc import Callable
from statistics import NormalDist

from nswc11 import ageing
from nswc11.calculation import Calc
from nswc11.chapters.ch03_seals import readings
from nswc11.chapters.ch03_seals.fluid import pressure_drop
from nswc11.inputs import Number
from nswc11.trends import FALLS, RISES, Values

IDEAL_RATIO = 0.55  # M/C

HARDNESS_INPUTS = (
    Number(
        "shore_hardness",
        above=0,
        below=100,
        suffixes=ageing.SHORE_A,
        optional=True,
        trend=RISES,
        note="Shore A or IRHD, when new; gives M",
    ),
    Number(
        "elastic_modulus",
        "psi",
        symbol="M",
        above=0,
        optional=True,
        trend=RISES,
        note="Young's modulus or Meyer hardness; wins over shore_hardness",
    ),
)
CONTACT_STRESS = Number(
    "contact_stress",
    "psi",
    symbol="C",
    above=0,
    optional=True,
    trend=FALLS,
    note="on the sealing face in service; C_H is 1 at M / 0.55, or 11.6 MPa for 70 Shore A. Needs a hardness; "
    "wins over compression_force; with neither, C_H = 1",
)
COMPRESSION_FORCE = Number(
    "compression_force",
    "lbf",
    symbol="F_C",
    above=0,
    optional=True,
    trend=FALLS,
    note="needs a hardness and outer_diameter",
)
CONTACT_READINGS = (readings.FORCE_RULE, readings.HARDNESS_CURVE, readings.STRESS_FROM_FORCE)
HARDNESS_LIMIT = "Warns when M/C is outside 0.3 to 1.0, or the hardness is outside 40 to 90 Shore A."


def squeezed_by_force(values: Values) -> bool:
    return "compression_force" in values and "contact_stress" not in values


def ring_bore(values: Values) -> float:
    """A larger ring has more length to leak along. Under a given force it also has less area, and seals better."""
    return 0.0 if squeezed_by_force(values) else float(values["inner_diameter"])


def gasket_width(values: Values) -> float:
    """A wider gasket is a longer path for a leak, but spreads a given force more thinly."""
    return float(values["gasket_width"] if squeezed_by_force(values) else -values["gasket_width"])


def modulus_of(hardness: float) -> float:
    """Young's modulus in psi from Shore A, in place of Figure 3.4.

    >>> [round(modulus_of(hardness)) for hardness in (50, 60, 70, 80, 90)]
    [397, 598, 925, 1542, 3134]
    """
    z = NormalDist().inv_cdf
    return 925 * math.pow(10, 0.7 * (z(hardness / 100) - z(0.70)))


def hardness_factor(modulus: float, stress: float) -> float:
    """C_H, Figure 3.14."""
    return math.pow(modulus / stress / IDEAL_RATIO, 4.3)


def ring_stress(c: Calc, force: float) -> float:
    """C, Eq. 3-10; psi."""
    c.need("outer_diameter", why="with compression_force")
    inner, outer = radii(c)
    higher = max(c["upstream_pressure"], c["downstream_pressure"])
    lifting = higher * math.pi * inner**2 + pressure_drop(c) * (outer + inner) / 2 * (outer - inner)
    return (force - lifting) / (math.pi * (outer**2 - inner**2))


def gasket_stress(c: Calc, force: float) -> float:
    """C, Eq. 3-9; psi."""
    return force / (c["gasket_length"] * c["gasket_width"])


def radii(c: Calc) -> tuple[float, float]:
    inner, outer = c["inner_diameter"], c["outer_diameter"]
    if outer <= inner:
        c.refuse("outer_diameter", "outer_diameter is not above inner_diameter. Check both values and their units.")
    return inner / 2, outer / 2


def check_diameters(c: Calc) -> None:
    if c.has("inner_diameter", "outer_diameter"):
        radii(c)


def contact_factor(c: Calc, stress_from: Callable[[Calc, float], float]) -> float:
    """C_H. ``stress_from`` turns a compressing force into contact stress."""
    if c.has("contact_stress"):
        stress = c["contact_stress"]
    elif c.has("compression_force"):
        c.rely_on(readings.STRESS_FROM_FORCE)
        stress = stress_from(c, c["compression_force"])
        if stress <= 0:
            c.refuse(
                "compression_force",
                "compression_force is too small to hold the pressure: by Eq. 3-10 the joint opens. "
                "Check it, or give contact_stress.",
            )
    elif ageing.history(c):
        stress = _new_modulus(c) / IDEAL_RATIO
        c.note("C_H is taken as 1 for the new seal, and rises with its age. To rate its squeeze, give contact_stress.")
    else:
        return _without_stress(c)
    if any(period.celsius > ageing.WARMEST for period in ageing.history(c)):
        c.warn("C_T already charges for heat, so ageing through hot service counts it twice.")
    return hardness_factor(_modulus_against(c, stress), stress)


def conductance(c: Calc) -> float:
    """H, Eq. 3-4; in."""
    if c.has("conductance"):
        growth = math.pow(_modulus(c) / _new_modulus(c), 1.5) if ageing.history(c) else 1.0
        return c["conductance"] * growth
    c.need("contact_stress", "surface_finish", why="unless conductance is given")
    c.rely_on(readings.PRINTED_CONDUCTANCE)
    stress = c["contact_stress"]
    return 0.23 * math.pow(_modulus_against(c, stress) / stress, 1.5) * math.pow(c["surface_finish"] * 1e-6, 2 / 3)


def compare_contact_factors(c: Calc) -> None:
    """C_H moves the rate by orders of magnitude, so the rate without it, or by the handbook's rule, is shown too."""
    without = c.base_rate * math.prod(value for symbol, value in c.factors.items() if symbol != "C_H")
    if "contact_stress_psi" in c.extras:
        c.extras["fpmh_with_C_H_1"] = without
    if "rule_C_H" in c.extras:
        c.extras["fpmh_with_rule_force"] = without * c.extras["rule_C_H"]


def check_ageing(c: Calc) -> None:
    if c.has("storage_temperature") and not c.has("storage_time"):
        c.warn("storage_temperature has no effect without storage_time.", at="storage_temperature")
    if c.overridden & {"C_H", "Q_ratio"} and (c.has("periods") or c.has("storage_time")):
        c.warn("The seal's age has no effect, because the factor through which it acts is overridden.")


def _new_modulus(c: Calc) -> float:
    c.need("shore_hardness", why="to age the seal")
    if c["shore_hardness"] > ageing.HARDEST:
        c.refuse("shore_hardness", "shore_hardness is above 95, where the ageing model ends. Rate the seal unaged.")
    return modulus_of(c["shore_hardness"])


def _aged_modulus(c: Calc) -> float:
    c.extras["new_modulus_psi"] = _new_modulus(c)
    c.rely_on(ageing.AGED_SEAL)
    c.note("An aged seal is rated at the end of its periods, and keeps that rate throughout the mission.")
    if c.has("elastic_modulus"):
        c.warn("Ageing works from shore_hardness, so elastic_modulus is ignored.", at="elastic_modulus")
    if not ageing.has_own_data(c) and not (c.has("material") and c.value("material") == "nitrile"):
        c.warn(
            "The default ageing data is for nitrile, which the seal is not stated to be. Give material, or the "
            "compound's own activation_energy, reference_new, reference_aged, reference_age and reference_temperature.",
            at="material",
        )
    return _from_hardness(c, ageing.aged_hardness(c, c["shore_hardness"], ageing.history(c)))


def _modulus(c: Calc) -> float:
    if ageing.history(c):
        modulus = _aged_modulus(c)
    elif c.has("elastic_modulus"):
        modulus = c["elastic_modulus"]
    else:
        c.need("shore_hardness", why="with a contact stress or force, unless elastic_modulus is given")
        modulus = _from_hardness(c, c["shore_hardness"])
    c.extras["modulus_psi"] = modulus
    return modulus


def _from_hardness(c: Calc, hardness: float) -> float:
    c.rely_on(readings.HARDNESS_CURVE)
    if not 40 <= hardness <= 90:
        c.warn(
            "The hardness is outside 40 to 90 Shore A, where the modulus taken from it is unsure.",
            f"{hardness:.3g} Shore A",
            at="shore_hardness",
        )
    return modulus_of(hardness)


def _modulus_against(c: Calc, stress: float) -> float:
    modulus = _modulus(c)
    c.extras["contact_stress_psi"] = stress
    if not 0.3 <= round(modulus / stress, 9) <= 1.0:
        c.doubt(
            "Hardness over contact stress, M/C, is outside 0.3 to 1.0, where it moves the rate by orders of magnitude. "
            "Check both.",
            f"M/C = {modulus / stress:.3g}; the handbook's reference is {IDEAL_RATIO}",
            at=next((name for name in ("contact_stress", "compression_force") if c.has(name)), None),
        )
    return modulus


def _without_stress(c: Calc) -> float:
    c.rely_on(readings.FORCE_RULE)
    if c.has("outer_diameter") and (c.has("shore_hardness") or c.has("elastic_modulus")):
        c.rely_on(readings.STRESS_FROM_FORCE)
        modulus = _modulus(c)
        stress = ring_stress(c, 2.5 * modulus)
        if stress > 0:
            c.extras["rule_contact_stress_psi"] = stress
            c.extras["rule_C_H"] = hardness_factor(modulus, stress)
        if stress <= 0 or c.extras["rule_C_H"] > 1:
            c.warn(
                "C_H is left at 1, but the handbook's usual force of 2.5 × M gives a higher rate or an open joint. "
                "The rate may be far too low: give contact_stress or compression_force.",
                f"the rule gives C_H = {c.extras['rule_C_H']:.3g}" if stress > 0 else "by the rule the joint opens",
            )
            return 1.0
    c.note("C_H is left at 1. To rate the seal's squeeze, give a hardness and contact_stress or compression_force.")
    return 1.0
