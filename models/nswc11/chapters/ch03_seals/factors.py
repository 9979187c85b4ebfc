"""The factors for a seal's size, finish, temperature and motion, and the leakage of Eq. 3-5."""

from __future__ import annotations

import math
from dataclasses import replace

from nswc11 import ageing
from nswc11.calculation import Calc
from nswc11.chapters.ch03_seals import contact, fluid, readings
from nswc11.common import ATMOSPHERE, ratio, table_row
from nswc11.model import Factor, factor

FAST_RPM, FAST_FT_PER_MIN = 800, 600
K_1 = 3.27e-4  # Section 1.4.3

# Table 3-5: °F.
RATED_TEMPERATURES = {
    "natural_rubber": 160,
    "ethylene_propylene": 250,
    "neoprene": 250,
    "nitrile": 250,
    "polyacrylate": 300,
    "fluorosilicone": 450,
    "fluorocarbon": 475,
    "silicone_rubber": 450,
    "butyl_rubber": 250,
    "urethane": 210,
    "fluoroelastomer": 500,
    "fluoroplastic": 500,
    "leather": 200,
    "impregnated_poromeric": 250,
}
NEAREST_MATERIALS = {
    "compressed_fibre": "fluorosilicone",
    "graphite": "fluoroplastic",
    "cork": "nitrile",
    "hydrogenated_nitrile": "polyacrylate",
    "perfluoroelastomer": "fluoroelastomer",
}

# Table 3-7: psi·ft/min.
PV_LIMITS = {
    "carbon_vs_hard_faced_stainless_steel": 543_000,
    "carbon_vs_ceramic": 543_000,
    "carbon_vs_leaded_bronze": 992_000,
    "carbon_vs_nickel_iron": 1_142_000,
    "carbon_vs_tungsten_carbide": 2_570_000,
}
NEAREST_FACES = dict.fromkeys(
    (
        "carbon_vs_silicon_carbide",
        "silicon_carbide_vs_silicon_carbide",
        "silicon_carbide_vs_tungsten_carbide",
        "tungsten_carbide_vs_tungsten_carbide",
    ),
    "carbon_vs_ceramic",
)


@factor("C_P", "Fluid pressure", "Figure 3.10")
def pressure(c: Calc) -> float:
    drop = fluid.pressure_drop(c)
    return 0.25 if drop <= 1500 else (drop / 3000) ** 2


@factor("C_DL", "Seal size", "Figure 3.12")
def ring_size(c: Calc) -> float:
    return 1.1 * c["inner_diameter"] + 0.32


@factor("C_DL", "Gasket size", "Figure 3.13", readings.GASKET_WIDTH)
def gasket_size(c: Calc) -> float:
    length, width = c["gasket_length"], c["gasket_width"]
    if width > length:
        c.refuse("gasket_width", "gasket_width is above gasket_length. Give the narrowest width of the sealing strip.")
    if ratio(length, width) > 24:
        c.warn(
            "The gasket's length over width is past 24, where Figure 3.13 ends, so its rate may be far too high. "
            "Compare it with field data, or override C_DL with the figure's last value, 11.1.",
            f"L/w = {length / width:.3g}",
            at="gasket_length",
        )
    return 0.45 * length / width + 0.32


@factor("C_H", "Hardness and contact stress", "Figure 3.14", *contact.CONTACT_READINGS)
def ring_contact(c: Calc) -> float:
    return contact.contact_factor(c, contact.ring_stress)


ageing_ring_contact = replace(ring_contact, readings=(*ring_contact.readings, *ageing.SEAL_READINGS))


@factor("C_H", "Hardness and contact stress", "Figure 3.14", *ageing_ring_contact.readings)
def gasket_contact(c: Calc) -> float:
    return contact.contact_factor(c, contact.gasket_stress)


def roughness(finish: float) -> float:
    """The curve of Figure 3.15; µin."""
    return math.pow(finish, 1.65) / 353


@factor("C_F", "Surface finish", "Figure 3.15")
def static_finish(c: Calc) -> float:
    finish = c["surface_finish"]
    return 0.25 if finish <= 15 else roughness(finish)


@factor("C_F", "Surface finish", "Figure 3.17")
def moving_finish(c: Calc) -> float:
    finish = c["surface_finish"]
    return 1.0 if finish <= 10 else 1 / math.pow(2, (10 - finish) / 38)


@factor("C_T", "Temperature", "Eq. 3-11", readings.RATINGS_TABLE, readings.OTHER_MATERIALS)
def temperature(c: Calc) -> float:
    if c.has("rated_temperature"):
        rated = c["rated_temperature"]
    else:
        c.need("material", why="unless rated_temperature is given")
        rated = RATED_TEMPERATURES[table_row(c, "material", NEAREST_MATERIALS, readings.OTHER_MATERIALS)]
    margin = round(rated - c["temperature"], 7)
    if margin < 0:
        detail = f"{c['temperature']:.4g} against {rated:.4g} °F"
        c.warn("The seal runs above its rated temperature.", detail, at="temperature")
    return 1 / math.pow(2, margin / 18) if margin <= 40 else 0.21


@factor(
    "Q_ratio",
    "Predicted over allowable leakage",
    "Eq. 3-4, 3-5",
    readings.LEAKAGE_PRESSURES,
    readings.PRINTED_CONDUCTANCE,
    readings.HARDNESS_CURVE,
    *fluid.viscosity.readings,
    *ageing.SEAL_READINGS,
)
def leakage(c: Calc) -> float:
    drop = fluid.pressure_drop(c)
    if drop == 0:
        c.warn("With no pressure difference Eq. 3-5 gives a rate of zero. Use static_seal.", at="upstream_pressure")
    low = max(c["downstream_pressure"], ATMOSPHERE)
    high = low + drop
    inner, outer = contact.radii(c)
    conductance = c.extras["conductance_in"] = contact.conductance(c)
    viscosity = fluid.REFERENCE_VISCOSITY / fluid.viscosity_ratio(c)
    flow = K_1 * (high**2 - low**2) * conductance**3 / (viscosity * low) * (outer + inner) / (outer - inner)
    return fluid.leakage_ratio(c, flow)


def surface_speed(c: Calc) -> float:
    """ft/min."""
    if c.has("sliding_speed"):
        return c["sliding_speed"]
    return ratio(math.pi * c["inner_diameter"] * c["speed"], 12)


def is_fast(c: Calc) -> bool:
    if c.has("sliding_speed"):
        return surface_speed(c) >= FAST_FT_PER_MIN
    return c.has("speed") and (c["speed"] >= FAST_RPM or surface_speed(c) >= FAST_FT_PER_MIN)


def when_slow(term: Factor) -> Factor:
    """A static seal's factor as Eq. 3-14 takes it: 1 for a fast seal."""

    def equation(c: Calc) -> float | None:
        if is_fast(c):
            c.cite("Eq. 3-14: 1 for a fast seal")
            return 1.0
        return term.equation(c)

    return replace(term, equation=equation)


@factor("C_PV", "Pressure × velocity", "Eq. 3-13, 3-15", readings.LINEAR_PV, readings.DESIGN_PV, readings.OTHER_FACES)
def dynamic_pv(c: Calc) -> float:
    if not is_fast(c):
        c.cite("Eq. 3-14: 1 for a slow seal")
        return 1.0
    if c.has("sliding_speed"):
        c.rely_on(readings.LINEAR_PV)
    pv = _operating_pv(c)
    design = _design_pv(c)
    if design is None and not c.has("sliding_speed"):
        c.note("A dynamic seal with speed is rated as rotary. For a rod or piston seal, give sliding_speed.")
    return 1.0 if design is None else _pv_ratio(c, pv, design)


@factor("C_PV", "Pressure × velocity", "Eq. 3-13, 3-15", readings.DESIGN_PV, readings.OTHER_FACES)
def face_pv(c: Calc) -> float:
    design = _design_pv(c)
    if design is None:
        return 1.0
    c.need("inner_diameter", "speed", "upstream_pressure", why="with design_pv or face_materials")
    return _pv_ratio(c, _operating_pv(c), design)


def _operating_pv(c: Calc) -> float:
    pv = fluid.pressure_drop(c) * surface_speed(c) * (0.4 if c.flag("balanced") else 1.0)
    c.extras["pv_psi_ft_per_min"] = pv
    return pv


def _design_pv(c: Calc) -> float | None:
    if c.has("design_pv"):
        return c["design_pv"]
    c.rely_on(readings.DESIGN_PV)
    if c.has("face_materials"):
        c.cite("Eq. 3-13, 3-15, Table 3-7")
        return PV_LIMITS[table_row(c, "face_materials", NEAREST_FACES, readings.OTHER_FACES)]
    c.note("With no design PV, C_PV = 1 and speed and pressure count for nothing. Give design_pv or face_materials.")
    return None


def _pv_ratio(c: Calc, pv: float, design: float) -> float:
    if pv > design:
        c.warn("The seal runs above its design PV.", f"{pv:,.0f} against {design:,.0f} psi·ft/min")
    if pv == 0:
        c.warn(
            "With no pressure difference or no speed, C_PV and the rate are zero. Give the running values, "
            "or leave out design_pv and face_materials.",
            at="upstream_pressure",
        )
    return pv / design


def check_pressures(c: Calc) -> None:
    if c.has("upstream_pressure") and c.given("downstream_pressure"):
        fluid.pressure_drop(c)


def check_dynamic_seal(c: Calc) -> None:
    if not c.has("speed") and not c.has("sliding_speed"):
        c.warn("A dynamic seal with no speed is rated as a slow one. Give speed or sliding_speed.")
    if (finish := c["surface_finish"]) > 32:
        text = "A dynamic seal runs on a finish rougher than 32 µin (0.8 µm). Section 3.3.3.1 advises 8 to 20 µin."
        c.warn(text, f"{finish:.3g} µin", at="surface_finish")
    elif not 8 <= finish <= 20:
        c.note("A dynamic seal's surface finish is outside the 8 to 20 µin that Section 3.3.3.1 advises.")


def check_mechanical_seal(c: Calc) -> None:
    if not c.flag("balanced"):
        c.note("The mechanical seal is unbalanced, which counts only in C_PV. Eq. 3-16 assumes a balanced one.")
    if not is_fast(c) and c.has("speed"):
        text = "The mechanical seal is below both 800 rpm and 600 ft/min, so Eq. 3-16 may not hold. Try dynamic_seal."
        c.warn(text, f"{c['speed']:.4g} rpm", at="speed")
